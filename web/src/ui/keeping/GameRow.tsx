import type { ComponentChildren } from "preact";
import { gameId, scratch } from "../../app/current";
import { dialog } from "../../app/dialog";
import { resume } from "../../app/switching";
import { type Game, isSolved } from "../../game/game";
import { housesOfKind } from "../../game/puzzle";
import { keeping } from "../../messages/keeping";
import { messages } from "../../messages/page";
import type { StoredGame } from "../../storage/games";
import { area, CELL, outline } from "../board/geometry";

/** A saved game, to be put back on the board. */
export function GameRow({ stored, children }: { stored: StoredGame; children?: ComponentChildren }) {
  const { id, game, elapsedMs, startedAt } = stored;
  const { puzzle, cells, hints } = game;
  const text = keeping.games;
  const isOnBoard = id === gameId.value && !scratch.value;
  const filled = cells.filter(({ entry }) => entry).length;
  const facts = [
    messages.duration(Math.floor(elapsedMs / 1000)),
    isSolved(game) ? text.help(hints) : messages.newGame.filled(filled, puzzle.givens.filter((given) => !given).length),
    isOnBoard ? text.onBoard : keeping.date(startedAt),
    ...(puzzle.daily ? [text.daily] : []),
  ];
  const open = () => {
    if (isOnBoard) dialog.value = undefined;
    else resume(stored);
  };
  return (
    <li class="game-row">
      <button type="button" class="game" onClick={open}>
        <Thumbnail game={game} />
        <b>{keeping.puzzleName(puzzle)}</b> <small>{facts.join(" · ")}</small>
      </button>
      {children}
    </li>
  );
}

function Thumbnail({ game: { puzzle, cells } }: { game: Game }) {
  const side = puzzle.size * CELL;
  const where = (has: (cell: number) => unknown) => area(puzzle, [...cells.keys()].filter(has));
  const boxes = housesOfKind(puzzle, "box").map((box) => outline(puzzle, box));
  return (
    <svg class="thumbnail" viewBox={`0 0 ${side} ${side}`} aria-hidden="true">
      <path class="givens" d={where((cell) => puzzle.givens[cell])} />
      <path class="entries" d={where((cell) => cells[cell]?.entry)} />
      <path class="edges" d={`M0 0h${side}v${side}H0z${boxes.join("")}`} />
    </svg>
  );
}
