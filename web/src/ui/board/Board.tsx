// biome-ignore-all lint/a11y/useSemanticElements: an ARIA grid, since a table cannot be held to square cells
// biome-ignore-all lint/a11y/useFocusableInteractive: its cells take the focus, not its rows
import { useEffect, useMemo, useRef } from "preact/hooks";
import { solved } from "../../app/current";
import { making } from "../../app/making";
import { canPlay, selected } from "../../app/play";
import { shownDrawing, shownGame } from "../../app/scene";
import { EMPTY_CELL, type Game, shownDigits } from "../../game/game";
import { digitsOf, type Layout, peersOf } from "../../game/puzzle";
import { messages } from "../../messages/page";
import type { Drawing } from "../../teach/drawing";
import { Cell } from "./Cell";
import { NOTE_INSET, noteGrid } from "./geometry";
import { Overlay, Underlay } from "./Layers";

export function Board() {
  const game = shownGame.value;
  if (!game) {
    return (
      <div class="stage">
        <p class="board placeholder">{making.value ? messages.board.making : ""}</p>
      </div>
    );
  }
  const { puzzle } = game;
  const drawing = shownDrawing.value;
  const { columns, rows } = noteGrid(puzzle);
  const shape = {
    "--size": puzzle.size,
    "--note-columns": columns,
    "--note-rows": rows,
    "--note-inset": `${NOTE_INSET}%`,
  };
  return (
    <div
      class="stage"
      style={shape}
      data-drawn={drawing !== undefined}
      data-intricate={isIntricate(drawing)}
      data-solved={solved.value && canPlay.value}
    >
      <Ruler layout={puzzle} axis="columns" />
      <Ruler layout={puzzle} axis="rows" />
      <div class="board">
        <Underlay layout={puzzle} drawing={drawing} />
        <Grid game={game} />
        <Overlay layout={puzzle} drawing={drawing} />
      </div>
    </div>
  );
}

/** Whether the drawing is about candidates, so that the placed digits should step back. */
function isIntricate(drawing: Drawing | undefined): boolean {
  return drawing?.marks.some(({ style }) => style !== "placed") ?? false;
}

/** The numbers that names like r4c5 refer to. */
function Ruler({ layout, axis }: { layout: Layout; axis: "rows" | "columns" }) {
  return (
    <div class={`ruler ${axis}`} aria-hidden="true">
      {digitsOf(layout).map((number) => (
        <span key={number}>{number}</span>
      ))}
    </div>
  );
}

function Grid({ game }: { game: Game }) {
  const { puzzle } = game;
  const grid = useRef<HTMLDivElement>(null);
  const chosen = canPlay.value ? selected.value : undefined;
  const drawing = shownDrawing.value;
  const digits = shownDigits(game);
  // Under a drawing, these highlights would compete with its own.
  const origin = drawing ? undefined : chosen;
  const peers = useMemo(() => (origin === undefined ? undefined : peersOf(puzzle, origin)), [puzzle, origin]);
  const chosenDigit = origin === undefined ? 0 : (digits[origin] ?? 0);

  useEffect(() => {
    if (chosen !== undefined) grid.current?.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  }, [chosen]);

  return (
    <div ref={grid} class="grid" role="grid" aria-label={messages.board.label} aria-readonly={!canPlay.value}>
      {puzzle.houses.slice(0, puzzle.size).map((row) => (
        <div key={row[0]} class="row" role="row">
          {row.map((cell) => (
            <Cell
              key={cell}
              puzzle={puzzle}
              cell={cell}
              state={game.cells[cell] ?? EMPTY_CELL}
              drawing={drawing}
              chosenDigit={chosenDigit}
              isSelected={cell === chosen}
              isPeer={peers?.has(cell) ?? false}
              isTabStop={cell === (chosen ?? 0)}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
