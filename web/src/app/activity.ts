// What the player is doing on the scratch board, when it stands in the game's place.
import { batch, computed, signal } from "@preact/signals";
import type { Game } from "../game/game";
import type { Mode } from "../game/keys";
import type { Exercise } from "../teach/attempt";
import { paused, scratch } from "./current";
import { dialog } from "./dialog";
import { setMode } from "./input";
import { closePanel } from "./panel";
import { resetSelection } from "./selection";

export type Activity = { kind: "editor" } | ({ kind: "practice" } & Exercise);

const latest = signal<Activity | undefined>(undefined);

export const activity = computed(() => (scratch.value ? latest.value : undefined));

export function startActivity(next: Activity, board: Game, mode: Mode): void {
  batch(() => {
    latest.value = next;
    scratch.value = board;
    paused.value = false;
    dialog.value = undefined;
    closePanel();
    resetSelection();
    setMode(mode);
  });
}

export function restartExercise(): void {
  if (activity.value?.kind === "practice") scratch.value = activity.value.start;
}

export function leaveActivity(): void {
  batch(() => {
    scratch.value = undefined;
    closePanel();
    resetSelection();
    setMode("digit");
  });
}
