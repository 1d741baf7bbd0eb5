import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { EngineCaller } from "../../engine/engines";
import { cageAround } from "../../game/clues";
import { toEngineGame } from "../../game/game";
import type { Play } from "../play";
import type { Selection } from "./selection";

export interface SelectedCage {
  /** Its index among the clues. */
  clue: number;
  /** The sets of digits that it can still hold. Nothing until the engine has answered. */
  combinations: number[][] | undefined;
}

/** The cage with a sum that holds all the selected cells. */
export function followSelectedCage(
  engine: EngineCaller,
  { game, puzzle }: Play,
  { selection }: Selection,
): ReadonlySignal<SelectedCage | undefined> {
  const clue = computed(() => puzzle.value && cageAround(puzzle.value, selection.value));
  const answer = signal<{ cage: unknown; combinations: number[][] } | undefined>(undefined);
  const cage = computed(() => puzzle.value?.clues?.[clue.value ?? -1]);
  effect(() => {
    if (clue.value === undefined || !game.value) return;
    const asked = cage.value;
    // Not cancelled when the selection moves on: that would restart the worker, and the answers come in order.
    engine.call("cageCombinations", [toEngineGame(game.value), clue.value]).then(
      ({ remaining }) => (answer.value = { cage: asked, combinations: remaining }),
      // A broken engine is reported when the player asks it something.
      () => {},
    );
  });
  return computed(() => {
    const combinations = answer.value?.cage === cage.value ? answer.value?.combinations : undefined;
    return clue.value === undefined ? undefined : { clue: clue.value, combinations };
  });
}
