import { starting } from "messages:starting";
import { play } from "../../app";
import { isSolved } from "../../game/game";
import { isBegun } from "../../game/statistics";
import { GameRow } from "../keeping/GameRow";
import { NotRead } from "../keeping/NotRead";
import { useStoredGames } from "../keeping/stored";

const MOST_SHOWN = 3;

/** The way back to a game that was lately left for another. */
export function UnfinishedGames() {
  const [found, refresh] = useStoredGames();
  if (found?.isWhole === false) return <NotRead onRetry={refresh} />;
  const games =
    found?.games.filter(({ id, game }) => id !== play.gameId.value && isBegun(game) && !isSolved(game)) ?? [];
  if (games.length === 0) return null;
  return (
    <>
      <h3>{starting.unfinished}</h3>
      <ul>
        {games.slice(0, MOST_SHOWN).map((stored) => (
          <GameRow key={stored.id} stored={stored} />
        ))}
      </ul>
    </>
  );
}
