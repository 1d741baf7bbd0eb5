import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { gameId } from "../../app/current";
import { resume } from "../../app/switching";
import { type Game, isSolved } from "../../game/game";
import { messages } from "../../messages/page";
import { findAll, type StoredGame } from "../../storage/games";

/** The way back to a game that was left for another. */
export function UnfinishedGames() {
  const games = useSignal<StoredGame[]>([]);
  useEffect(() => {
    void findAll().then((found) => {
      games.value = found.games.filter(
        ({ id, game }) => id !== gameId.value && game.undo.length > 0 && !isSolved(game),
      );
    });
  }, []);
  if (games.value.length === 0) return null;
  return (
    <>
      <h3>{messages.newGame.unfinished}</h3>
      <ul class="unfinished">
        {games.value.map((stored) => (
          <li key={stored.id}>
            <button type="button" onClick={() => resume(stored)}>
              <b>{titleOf(stored.game)}</b> <span>{progressOf(stored.game)}</span>{" "}
              <span>{messages.duration(Math.floor(stored.elapsedMs / 1000))}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

function titleOf({ puzzle: { level, size } }: Game): string {
  return `${messages.shape(size)} ${level ? messages.levels[level].name : ""}`;
}

function progressOf({ puzzle, cells }: Game): string {
  return messages.newGame.filled(
    cells.filter(({ entry }) => entry).length,
    puzzle.givens.filter((given) => !given).length,
  );
}
