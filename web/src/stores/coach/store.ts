import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Step } from "pencilmark";
import type { Engines } from "../../engine/engines";
import { hasClues } from "../../game/clues";
import { type Move, shownDigits } from "../../game/game";
import type { StoredGame } from "../../storage/games";
import type { Notices } from "../notices";
import type { Play } from "../play";
import type { SettingsStore } from "../settings";
import { readOnly } from "../signals";
import { confirmFullBoards } from "./completion";
import { type Findings, followFindings } from "./findings";
import { createPanelState, type FlawPanel, type PanelState, panelAfter } from "./panel";
import { createQuestions, type Questions } from "./questions";
import { deriveScene, type Scene } from "./scene";
import { followSolution, type SolutionFacts } from "./solution";

/** What the panel beside the board says, and what is drawn on the board to go with it. */
export interface Coach extends Omit<PanelState, "show">, Questions, Scene, SolutionFacts {
  readonly findings: ReadonlySignal<Findings | undefined>;
  /** The cell whose name the pointer is on in a sentence. */
  readonly spotlight: ReadonlySignal<number | undefined>;
  pointAt(cell: number | undefined): void;
  /** Opens one of the listed steps or, without an index, their list. */
  browseTo(index: number | undefined): void;
  /** Makes the shown step's move, and goes on to the hint's next step if it has one. Returns the step. */
  applyShownStep(): Step | undefined;
  /** Draws one of the exercise's steps on the exercise as it was set. */
  revealExercise(step: Step): void;
  reactTo(move: Move): void;
  showFlaw(flaw: Omit<FlawPanel, "kind">): void;
  mentionDisguise(earlier: StoredGame): void;
  showEarlierGame(earlier: StoredGame): void;
}

interface Needs {
  engines: Engines;
  play: Play;
  settings: SettingsStore;
  notices: Notices;
}

export function createCoach({ engines, play, settings, notices }: Needs): Coach {
  const state = createPanelState(notices);
  const { show, ...shared } = state;
  const { panel, close } = state;
  const questions = createQuestions(engines.quick, play, settings, state);
  const findings = followFindings(engines.slow, play, notices);
  const spotlight = signal<number | undefined>(undefined);

  confirmFullBoards(engines.quick, play, notices);

  // An open hint or check was made under the old settings.
  const advisingSettings = computed(() => `${settings.current.value.uniqueness} ${settings.current.value.mistakes}`);
  effect(() => {
    void advisingSettings.value;
    untracked(close);
  });

  return {
    ...shared,
    ...questions,
    ...deriveScene(play, state, findings),
    ...followSolution(engines, play, settings),
    findings,
    spotlight: readOnly(spotlight),
    pointAt(cell) {
      spotlight.value = cell;
    },
    browseTo(index) {
      const shown = panel.value;
      if (shown.kind === "moves" || shown.kind === "path") show({ ...shown, index });
    },
    applyShownStep() {
      const shown = panel.value;
      if ((shown.kind !== "hint" && shown.kind !== "moves") || shown.index === undefined) return undefined;
      const step = shown.steps[shown.index];
      if (!step) return undefined;
      const { placements, eliminations } = step;
      // A clue strikes most of a cell's digits at once, and its players note the few that are left.
      const marksWhatIsLeft = play.puzzle.value !== undefined && hasClues(play.puzzle.value);
      play.commit({ type: "deduce", placements, eliminations, marksWhatIsLeft });
      const index = shown.index + 1;
      const goesOn = shown.kind === "hint" && index < shown.steps.length;
      show(goesOn ? { ...shown, index, depth: "where", doubtfulCells: [] } : { kind: "idle" });
      return step;
    },
    revealExercise(step) {
      play.restartExercise();
      show({ kind: "hint", steps: [step], index: 0, depth: "pattern", doubtfulCells: [] });
    },
    reactTo(move) {
      if (!play.game.value) return;
      const digits = shownDigits(play.game.value);
      const next = panelAfter(move, panel.value, digits);
      if (next !== panel.value) show(next);
      // A full board that is not right deserves a word.
      const isAmiss = move.type === "enter" && !digits.includes(0) && !play.solved.value && play.isPlaying.value;
      if (isAmiss && settings.current.value.mistakes !== "never") questions.check();
    },
    showFlaw: (flaw) => show({ kind: "flaw", ...flaw }),
    mentionDisguise: (earlier) => show({ kind: "disguise", earlier }),
    showEarlierGame: (earlier) => show({ kind: "earlier", earlier }),
  };
}
