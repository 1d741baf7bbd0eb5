/** The puzzles with their rows, columns and digits permuted, so that no solver gains from how a file is sorted. */
export function reshuffled(puzzles, count) {
  let state = 1;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const shuffled = (items) => {
    const pool = [...items];
    return items.map(() => pool.splice(below(pool.length), 1)[0]);
  };
  const lineOrder = () => shuffled([0, 3, 6]).flatMap((first) => shuffled([first, first + 1, first + 2]));

  return Array.from({ length: count }, (_, index) => {
    const puzzle = puzzles[Math.floor((index * puzzles.length) / count)];
    const [rows, columns] = [lineOrder(), lineOrder()];
    const [down, across] = below(2) === 0 ? [9, 1] : [1, 9];
    const digits = shuffled([..."123456789"]);
    const cellAt = (row, column) => digits[puzzle[row * down + column * across] - 1] ?? ".";
    return rows.flatMap((row) => columns.map((column) => cellAt(row, column))).join("");
  });
}
