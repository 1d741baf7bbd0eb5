import type { Lab, LabOptions } from "./types.js";
export { PencilmarkError } from "../error.js";
export type * from "./types.js";
export declare function createLab(options?: LabOptions): Promise<Lab>;
