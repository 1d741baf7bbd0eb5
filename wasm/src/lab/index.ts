import { call } from "../call.js";
import createModule from "../lab.js";
import { load } from "../load.js";
import type { Game } from "../types.js";
import type { Lab, LabInput, LabOptions } from "./types.js";

export { PencilmarkError } from "../error.js";
export type * from "./types.js";

const asGame = (input: LabInput): Game => (typeof input === "string" ? { puzzle: input } : input);

/** Loads the lab, a module apart from the engine. */
export async function createLab(options: LabOptions = {}): Promise<Lab> {
  const module = await load(createModule, options.wasm ?? new URL("../lab.wasm", import.meta.url));
  return {
    strategies: () => call(module, "strategies"),
    run: (input, options) => call(module, "runStrategy", asGame(input), options),
    matching: (input, house) => call(module, "matching", asGame(input), { house }),
    instance: (options) => call(module, "makeInstance", undefined, options),
    hardestHoles: (box) => call(module, "hardestHoles", undefined, { box }),
    backbone: (input, options) => call(module, "backbone", asGame(input), options),
  };
}
