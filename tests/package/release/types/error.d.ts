import type { Choice } from "./types.js";
export declare class PencilmarkError extends Error {
    name: string;
    readonly choices: Choice[];
    constructor(message?: string, choices?: Choice[]);
}
export declare function messageOf(error: unknown): string;
