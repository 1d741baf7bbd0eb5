import { preview } from "messages:preview";
import type { ReadPuzzle } from "pencilmark";
import { givenCount, symbolOf, toPuzzle } from "../../game/puzzle";
import { kindOf } from "../../game/variants";
import { boxLines, CELL, cellLines, extraArea } from "../board/geometry";

/** A small picture of a puzzle as it was read, and the same in words. */
export function Preview({ read }: { read: ReadPuzzle }) {
  return (
    <figure class="read-preview" aria-label={preview.label}>
      <Picture read={read} />
      <figcaption>
        {read.title && <b>{read.title}</b>}
        <ul>
          {factsOf(read).map((fact) => (
            <li key={fact}>{fact}</li>
          ))}
        </ul>
      </figcaption>
    </figure>
  );
}

function factsOf(read: ReadPuzzle): string[] {
  const puzzle = toPuzzle(read);
  const { size, box, alphabet } = puzzle;
  const entries = read.entries?.filter(Boolean).length ?? 0;
  const noted = read.notes?.filter(({ length }) => length > 0).length ?? 0;
  return [
    preview.boards[kindOf(puzzle)]({ size }),
    box[0] !== box[1] && !box.includes(1) && preview.boxes({ rows: box[0], columns: box[1] }),
    alphabet &&
      preview.symbols[alphabet === "letters" ? "letters" : alphabet === "from-zero" ? "mixed" : "numbers"]({
        first: symbolOf(puzzle, 1),
        last: symbolOf(puzzle, size),
      }),
    preview.givens({ count: givenCount(read) }),
    entries > 0 && preview.entries({ count: entries }),
    noted > 0 && preview.notes({ count: noted }),
  ].filter((fact) => typeof fact === "string");
}

function Picture({ read }: { read: ReadPuzzle }) {
  const puzzle = toPuzzle(read);
  const { size } = puzzle;
  const side = size * CELL;
  return (
    <svg viewBox={`0 0 ${side} ${side}`} font-size={0.64 * CELL} aria-hidden="true">
      <path class="shaded" d={extraArea(puzzle)} />
      <path class="thin" d={cellLines(puzzle)} />
      <path class="thick" d={boxLines(puzzle)} />
      {puzzle.givens.map((given, cell) => {
        const digit = given || read.entries?.[cell];
        const [x, y] = [((cell % size) + 0.5) * CELL, (Math.floor(cell / size) + 0.5) * CELL];
        return digit ? (
          <text key={cell} x={x} y={y} class={given ? undefined : "entered"}>
            {symbolOf(puzzle, digit)}
          </text>
        ) : null;
      })}
    </svg>
  );
}
