import { signal } from "@preact/signals";
import type { Game } from "pencilmark";
import type { Lab, Strategy } from "pencilmark/lab";
import wasmUrl from "pencilmark/lab.wasm?url";
import { WorkerClient } from "../engine/client";
import { type Puzzle, toEnginePuzzle } from "../game/puzzle";

const spawn = () => new Worker(new URL("./lab-worker.ts", import.meta.url), { type: "module" });

/** One worker for the whole lab, so that no measurement shares the processor with another. */
export const labEngine = new WorkerClient<Lab>({ wasmUrl, spawn }, () => {});

/** Empty until the module has loaded. */
export const strategies = signal<Strategy[]>([]);

export const inputOf = (puzzle: Puzzle): Game => toEnginePuzzle(puzzle);
