// What the board and the panel show, derived from the game and the panel's state.
import { computed, type ReadonlySignal } from "@preact/signals";
import { afterStep, type Game, newGame, shownDigits } from "../../game/game";
import { type Drawing, drawing, framed } from "../../teach/drawing";
import { drawFocus, focusOf } from "../../teach/focus";
import { lessonOf } from "../../teach/lesson";
import { Pattern } from "../../teach/pattern";
import { follow, type Page } from "../../teach/trail";
import { drawDiagnosis, drawMistakes } from "../../teach/trouble";
import type { Play } from "../play";
import type { Findings } from "./findings";
import type { PanelState } from "./panel";

export interface Scene {
  /** The player's game, or the position that is being shown in its place. */
  readonly shownGame: ReadonlySignal<Game | undefined>;
  readonly pattern: ReadonlySignal<Pattern | undefined>;
  /** Only once the pattern itself is on show. */
  readonly lesson: ReadonlySignal<Page | undefined>;
  /** The lesson's page at the end of the trail, and the walks that lead there. */
  readonly place: ReadonlySignal<ReturnType<typeof follow> | undefined>;
  readonly shownDrawing: ReadonlySignal<Drawing | undefined>;
}

export function deriveScene(
  play: Play,
  { panel, trail }: PanelState,
  findings: ReadonlySignal<Findings | undefined>,
): Scene {
  const shownGame = computed(() => {
    const shown = panel.value;
    if (shown.kind === "flaw") return newGame(shown.puzzle);
    if (shown.kind === "earlier") return shown.earlier.game;
    if (shown.kind === "path") return shown.steps.slice(0, shown.index ?? 0).reduce(afterStep, shown.start);
    return shown.kind === "moves" ? shown.start : play.game.value;
  });

  const pattern = computed(() => {
    const shown = panel.value;
    const step = "steps" in shown && shown.index !== undefined ? shown.steps[shown.index] : undefined;
    return step && shownGame.value && new Pattern(step, shownGame.value.puzzle, shownDigits(shownGame.value));
  });

  const lesson = computed(() => {
    const isHeldBack = panel.value.kind === "hint" && panel.value.depth !== "pattern";
    return pattern.value && !isHeldBack ? lessonOf(pattern.value) : undefined;
  });

  const place = computed(() => lesson.value && follow(lesson.value, trail.value));

  const shownDrawing = computed((): Drawing | undefined => {
    const shown = panel.value;
    if (place.value) return place.value.page.drawing;
    switch (shown.kind) {
      case "hint": {
        const focus = pattern.value ? drawFocus(focusOf(pattern.value)) : drawing();
        return { ...focus, frames: [...focus.frames, ...framed(shown.doubtfulCells, "doubtful")] };
      }
      case "mistakes":
        return drawMistakes(shown.mistakes, shown.brokenClues);
      case "notes":
        return drawing({ frames: framed(shown.cells, "doubtful") });
      case "flaw":
        return drawDiagnosis(shown.diagnosis);
      default: {
        const diagnosis = findings.value?.diagnosis;
        return diagnosis && ["clash", "none"].includes(diagnosis.status) ? drawDiagnosis(diagnosis) : undefined;
      }
    }
  });

  return { shownGame, pattern, lesson, place, shownDrawing };
}
