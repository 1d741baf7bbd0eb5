import type { Pattern } from "../../teach/pattern";
import type { Phrase } from "../phrase";
import type { Words } from "../words";

/** Chooses the messages that explain a step, and fills in their arguments. */
export type Explanation = (pattern: Pattern, words: Words) => Phrase;
