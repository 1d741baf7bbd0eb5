import { setLetter } from "../../messages/words";
import { lab } from "../text/lab";
import type { PlainWords } from "../text/words";
import type { Graph } from "./graph";

const WIDTH = 360;
const ROW = 38;
const BAND_GAP = 12;
const HEAD = 24;
const CELL_X = 72;
const CELL_WIDTH = 60;
const DIGIT_X = WIDTH - 28;
const RADIUS = 14;
const TONES = 4;
const [LEFT, RIGHT] = [CELL_X + CELL_WIDTH / 2, DIGIT_X - RADIUS];

/** Cells on the left, digits on the right, and each component in a band of its own. */
export function GraphPicture({ graph, words, label }: { graph: Graph; words: PlainWords; label: string }) {
  const { cells, digits, bands, edges } = graph;
  const starts = bands.map((_, band) => bands.slice(0, band).reduce((sum, rows) => sum + rows, 0));
  const gapsAbove = (row: number) => starts.filter((start) => start > 0 && start <= row).length;
  const topOf = (row: number) => HEAD + row * ROW + gapsAbove(row) * BAND_GAP;
  const middleOf = (row: number) => topOf(row) + ROW / 2;
  const height = topOf(Math.max(cells.length, digits.length)) + 4;
  const layered = (["plain", "removed", "matched"] as const).flatMap((layer) =>
    edges.filter(({ kind }) => kind === layer),
  );
  return (
    <svg class="lab-graph" viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label={label}>
      <g class="column-names">
        <text x={CELL_X} y={8}>
          {lab.matching.cells}
        </text>
        <text x={DIGIT_X} y={8}>
          {lab.matching.digits}
        </text>
      </g>
      {starts.map((start, band) => (
        <g key={start} class={`band tone-${band % TONES}`} transform={`translate(0 ${topOf(start)})`}>
          <rect x={1} y={-2} width={WIDTH - 2} height={(bands[band] ?? 0) * ROW + 4} rx={10} />
          <text x={21} y={((bands[band] ?? 0) * ROW) / 2}>
            {setLetter(band)}
          </text>
        </g>
      ))}
      {layered.map(({ cell, digit, kind }) => (
        <path
          key={`${cell}:${digit}`}
          class={`lab-edge ${kind}`}
          d={`M${LEFT} ${middleOf(cells.indexOf(cell))}L${RIGHT} ${middleOf(digits.indexOf(digit))}`}
        />
      ))}
      {cells.map((cell, row) => (
        <g key={cell} class="node" transform={`translate(${CELL_X} ${middleOf(row)})`}>
          <rect x={-CELL_WIDTH / 2} y={-RADIUS} width={CELL_WIDTH} height={2 * RADIUS} rx={7} />
          <text>{words.cell(cell)}</text>
        </g>
      ))}
      {digits.map((digit, row) => (
        <g key={digit} class="node" transform={`translate(${DIGIT_X} ${middleOf(row)})`}>
          <circle r={RADIUS} />
          <text>{words.digit(digit)}</text>
        </g>
      ))}
    </svg>
  );
}
