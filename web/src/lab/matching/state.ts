// Régin's filter on every house of one position.
import { batch, computed, signal } from "@preact/signals";
import type { CellState, HouseMatching } from "pencilmark/lab";
import { type Puzzle, sharedHouses } from "../../game/puzzle";
import { inputOf, labEngine } from "../engine";
import { Job } from "../job";
import { positionOf } from "../replay/frames";
import { moment } from "../replay/state";
import { subject } from "../subject";
import { lab } from "../text/lab";
import { mostTellingHouse, type Stage } from "./graph";

export const ORIGINS = ["puzzle", "frame"] as const;

export interface Survey {
  puzzle: Puzzle;
  /** The board of a replay's frame. Without it, the position is the givens. */
  cells?: CellState[];
  /** By house. */
  matchings: HouseMatching[];
}

export const origin = signal<(typeof ORIGINS)[number]>("puzzle");
export const survey = signal<Survey | undefined>(undefined);
export const house = signal(0);
export const stage = signal<Stage>("removals");
export const surveyJob = new Job();

/** A full board, as in every frame of a repair, has nothing to match. */
export const canMatchFrame = computed(() => moment.value?.cells.some(({ digit }) => digit === 0) ?? false);
export const frameCells = computed(() =>
  origin.value === "frame" && canMatchFrame.value ? moment.value?.cells : undefined,
);

export async function takeSurvey(): Promise<void> {
  const [puzzle, cells] = [subject.value, frameCells.value];
  if (survey.value && survey.value.puzzle === puzzle && survey.value.cells === cells) return;
  survey.value = undefined;
  if (!puzzle) return surveyJob.cancel();
  const input = { ...inputOf(puzzle), ...(cells && positionOf(puzzle, cells)) };
  const faults = (cells && moment.value?.frame.faults) ?? [];
  await surveyJob.start(lab.matching.working, async (signal) => {
    const matchings: HouseMatching[] = [];
    for (const index of puzzle.houses.keys()) {
      matchings.push(await labEngine.call("matching", [input, index], { signal }));
    }
    signal.throwIfAborted();
    batch(() => {
      survey.value = { puzzle, cells, matchings };
      // A dead end is best explained by the house that the replay blamed for it.
      const blamed = faults.length > 0 ? sharedHouses(puzzle, faults) : [];
      house.value = blamed.find((index) => !matchings[index]?.feasible) ?? mostTellingHouse(matchings);
    });
  });
}
