import { PencilmarkError } from "./error.js";
import type { Engine, EngineOptions } from "./types.js";
export type * from "./step.js";
export type * from "./types.js";
export { PencilmarkError };
export declare function createEngine(options?: EngineOptions): Promise<Engine>;
