// Clues that mark whole cells.
import type { ComponentChildren } from "preact";
import { cluesOf } from "../../../game/clues";
import { columnOf, type Layout, rowOf, symbolOf } from "../../../game/puzzle";
import { setLetter } from "../../../messages/words";
import { area, CELL, centreOf, cornerOf, markRadius, outline, pointText, spotOf } from "../geometry";
import type { Drawer } from "./drawer";

function inEach(layout: Layout, cells: number[], mark: (cell: number) => ComponentChildren): ComponentChildren {
  return cells.map((cell) => (
    <g key={cell} transform={`translate(${pointText(centreOf(layout, cell))})`}>
      {mark(cell)}
    </g>
  ));
}

export const disc: Drawer = ({ cells }, layout) => ({
  under: inEach(layout, cells, () => <circle class="solid" r={38} />),
});

export const square: Drawer = ({ cells }, layout) => ({
  under: inEach(layout, cells, () => <path class="solid" d="M-36-36h72v72h-72z" />),
});

export const frame: Drawer = ({ cells }, layout) => ({
  under: inEach(layout, cells, () => <path class="line" d="M-40-40h80v80h-80z" />),
});

/** Along the way that an indexer looks: a row's number stands somewhere in its column. */
export const band: Drawer = ({ kind, cells }, layout) => ({
  under: inEach(layout, cells, () => (
    <path class="solid" d={kind === "row-indexer" ? "M-32-50h64v100h-64z" : "M-50-32h100v64h-100z"} />
  )),
});

export const extraRegion: Drawer = ({ cells, houses }, layout) =>
  houses.length > 0
    ? {}
    : {
        under: <path class="extra-houses" d={area(layout, cells)} />,
        over: <path class="extra-edges" d={outline(layout, cells)} />,
      };

export const clone: Drawer = (clue, layout) => {
  const letter = setLetter(
    cluesOf(layout)
      .filter(({ kind }) => kind === "clone")
      .indexOf(clue) % 26,
  );
  const shapes = [clue.cells, clue.copy].map((cells) => {
    const { x, y } = cornerOf(layout, Math.max(...cells));
    return { cells, x: x + CELL, y: y + CELL };
  });
  return {
    under: shapes.map(({ cells }) => <path key={cells} class="solid" d={area(layout, cells)} />),
    over: shapes.map(({ cells, x, y }) => (
      <g key={cells}>
        <path class="thin" d={outline(layout, cells)} />
        <circle class="backing" cx={x - 4} cy={y - 4} r={12} />
        <text class="small" x={x - 4} y={y - 4}>
          {letter}
        </text>
      </g>
    )),
  };
};

/** A minimum or a maximum. Each arrow points at the smaller digit. */
export const extreme: Drawer = ({ kind, cells }, layout) => {
  const marked = cluesOf(layout).flatMap((clue) => (clue.kind === kind ? clue.cells : []));
  const arrows = (cell: number) =>
    [
      [-1, 0],
      [0, 1],
      [1, 0],
      [0, -1],
    ].map(([down = 0, right = 0], turns) => {
      const [row, column] = [rowOf(layout, cell) + down, columnOf(layout, cell) + right];
      const isOnBoard = Math.min(row, column) >= 0 && Math.max(row, column) < layout.size;
      const d = kind === "maximum" ? "M-10-37 0-45 10-37" : "M-10-45 0-37 10-45";
      const isCompared = isOnBoard && !marked.includes(row * layout.size + column);
      return isCompared && <path key={turns} class="sign" d={d} transform={`rotate(${90 * turns})`} />;
    });
  return { under: <path class="solid" d={area(layout, cells)} />, over: inEach(layout, cells, arrows) };
};

/** In the places of the player's own notes, which cover them. */
export const printedMarks: Drawer = ({ cells, digits }, layout) => ({
  under: cells.flatMap((cell) =>
    digits.map((digit) => {
      const radius = markRadius(layout, cell);
      return (
        <g key={`${cell}:${digit}`} transform={`translate(${pointText(spotOf(layout, { cell, digit }))})`}>
          <circle class="solid" r={0.95 * radius} />
          <text font-size={1.65 * radius}>{symbolOf(layout, digit)}</text>
        </g>
      );
    }),
  ),
});
