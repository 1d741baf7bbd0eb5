import type { ReadPuzzle } from "pencilmark";
import { housesOfKind, symbolOf, toPuzzle } from "../../game/puzzle";
import { kindOf, range } from "../../game/variants";
import { importing as text } from "../../messages/transfer";
import { area, CELL, outline } from "../board/geometry";

/** A small picture of a puzzle as it was read, and the same in words. */
export function Preview({ read }: { read: ReadPuzzle }) {
  return (
    <figure class="read-preview" aria-label={text.preview}>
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
    text.board(size, kindOf(puzzle)),
    box[0] !== box[1] && !box.includes(1) && text.boxes(box),
    alphabet && text.symbols(alphabet, symbolOf(puzzle, 1), symbolOf(puzzle, size)),
    text.givens(read.givens.filter(Boolean).length),
    entries > 0 && text.entries(entries),
    noted > 0 && text.notes(noted),
  ].filter((fact) => typeof fact === "string");
}

function Picture({ read }: { read: ReadPuzzle }) {
  const puzzle = toPuzzle(read);
  const { size } = puzzle;
  const side = size * CELL;
  const thin = range(1, size - 1).map((index) => `M0 ${index * CELL}h${side}M${index * CELL} 0v${side}`);
  const thick = housesOfKind(puzzle, "box").map((cells) => outline(puzzle, cells));
  return (
    <svg viewBox={`0 0 ${side} ${side}`} font-size={0.64 * CELL} aria-hidden="true">
      <path class="shaded" d={area(puzzle, [...new Set(housesOfKind(puzzle, "extra").flat())])} />
      <path class="thin" d={thin.join("")} />
      <path class="thick" d={`M0 0h${side}v${side}H0z${thick.join("")}`} />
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
