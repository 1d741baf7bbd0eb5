// Judges results on 9×9 boards without any of the engine's code.

const nine = [...Array(9).keys()];
const houses = nine.flatMap((house) => [
  nine.map((index) => 9 * house + index),
  nine.map((index) => 9 * index + house),
  nine.map((index) => 27 * Math.floor(house / 3) + 3 * (house % 3) + 9 * Math.floor(index / 3) + (index % 3)),
]);

export function isSolutionOf(puzzle, solution) {
  return (
    /^[1-9]{81}$/.test(solution) &&
    [...solution].every((digit, cell) => ".0".includes(puzzle[cell]) || puzzle[cell] === digit) &&
    houses.every((cells) => new Set(cells.map((cell) => solution[cell])).size === 9)
  );
}

/** The step concludes something, and nothing that the solution denies. */
export function isSound({ placements, eliminations }, solution) {
  const isTrue = ({ cell, digit }) => Number.parseInt(solution[cell], 36) === digit;
  return placements.length + eliminations.length > 0 && placements.every(isTrue) && !eliminations.some(isTrue);
}

/** The placements fill the grid to a solution, and every step agrees with it. */
export function isExplained(puzzle, { status, steps }) {
  const cells = [...puzzle];
  for (const { cell, digit } of steps.flatMap((step) => step.placements)) cells[cell] = digit;
  const solution = cells.join("");
  return status === "ok" && isSolutionOf(puzzle, solution) && steps.every((step) => isSound(step, solution));
}
