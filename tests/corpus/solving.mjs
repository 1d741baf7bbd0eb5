import { dataLines, sample } from "./data.mjs";
import { runNative } from "./native.mjs";
import { isExplained, isSolutionOf } from "./oracle.mjs";

async function checkEach(command, puzzles, claim, isRight) {
  const verdicts = await runNative([command], puzzles, (result, index) => isRight(puzzles[index], result));
  const wrong = puzzles.filter((_, index) => !verdicts[index]);
  return {
    passed: wrong.length === 0,
    summary: `${puzzles.length - wrong.length} of ${puzzles.length} ${claim}`,
    details: wrong.slice(0, 10),
  };
}

export function checkSolving(file, expectedStatus, limit) {
  const isRight = (puzzle, { status, solution }) => status === expectedStatus && isSolutionOf(puzzle, solution);
  return checkEach("solve", sample(dataLines(file), limit), `${expectedStatus}, with a verified solution`, isRight);
}

export function checkExplaining(file, limit) {
  return checkEach("explain", sample(dataLines(file), limit), "explained to the end", isExplained);
}
