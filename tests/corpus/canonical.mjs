import { dataLines, sample } from "./data.mjs";
import { runNative } from "./native.mjs";
import { reshuffled } from "./reshuffle.mjs";

/** No two puzzles of the 17-clue list are disguises of each other. */
export async function checkCanonicalForms(limit) {
  const puzzles = sample(dataLines("17-clue.txt"), limit);
  const formsOf = (lines) => runNative(["canon"], lines, ({ puzzle }) => puzzle);
  const forms = await formsOf(puzzles);
  const afterShuffling = await formsOf(reshuffled(puzzles, puzzles.length));
  const changed = puzzles.filter((_, index) => forms[index] !== afterShuffling[index]);
  const distinct = new Set(forms).size;
  return {
    passed: distinct === puzzles.length && changed.length === 0,
    summary: `${distinct} distinct forms of ${puzzles.length} puzzles, ${changed.length} changed by shuffling`,
    details: changed.slice(0, 10),
  };
}
