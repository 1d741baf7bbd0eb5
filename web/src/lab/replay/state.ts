// A recorded search, and the place in it.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Frame, RunOptions, StrategyId } from "pencilmark/lab";
import type { Puzzle } from "../../game/puzzle";
import { inputOf, labEngine } from "../engine";
import { Job } from "../job";
import { lab } from "../text/lab";
import { momentAt } from "./frames";

/** A frame may list every cell, so a larger board gets fewer frames. */
const MOST_CELLS_RECORDED = 400_000;
const LONGEST_RECORDING_SECONDS = 5;

/** In frames a second. */
export const SPEEDS = [1, 4, 15, 60] as const;

export interface Replay {
  puzzle: Puzzle;
  strategy: StrategyId;
  frames: Frame[];
  /** The search was not over at the last frame. */
  isCut: boolean;
}

export const replay = signal<Replay | undefined>(undefined);
export const frameIndex = signal(0);
export const isPlaying = signal(false);
export const speed = signal<number>(4);
export const replayJob = new Job();

export const lastIndex = computed(() => (replay.value?.frames.length ?? 1) - 1);
export const moment = computed(() => replay.value && momentAt(replay.value.frames, frameIndex.value));

effect(() => {
  if (!isPlaying.value) return;
  const timer = setInterval(() => {
    frameIndex.value = Math.min(frameIndex.value + 1, lastIndex.value);
    if (frameIndex.value === lastIndex.value) isPlaying.value = false;
  }, 1000 / speed.value);
  return () => clearInterval(timer);
});

export async function record(puzzle: Puzzle, options: RunOptions & { timeoutSeconds: number }): Promise<void> {
  const { strategy } = options;
  const limits = {
    frames: Math.ceil(MOST_CELLS_RECORDED / puzzle.givens.length),
    timeoutSeconds: Math.min(options.timeoutSeconds, LONGEST_RECORDING_SECONDS),
  };
  isPlaying.value = false;
  await replayJob.start(lab.replay.recording(strategy), async (signal) => {
    const run = await labEngine.call("run", [inputOf(puzzle), { ...options, ...limits }], { signal });
    signal.throwIfAborted();
    batch(() => {
      replay.value = { puzzle, strategy, frames: run.frames, isCut: run.truncated || run.status === "timeout" };
      goTo(0);
    });
  });
}

export function forgetReplay(): void {
  batch(() => {
    replayJob.cancel();
    replay.value = undefined;
    isPlaying.value = false;
  });
}

export function goTo(index: number): void {
  batch(() => {
    isPlaying.value = false;
    frameIndex.value = Math.max(0, Math.min(index, lastIndex.value));
  });
}

export function togglePlaying(): void {
  if (!isPlaying.value && frameIndex.value === lastIndex.value) frameIndex.value = 0;
  isPlaying.value = !isPlaying.value;
}
