import type { Engine, TechniqueId } from "pencilmark";
import type { Game } from "../../web/src/game/game";
import { exampleGame, exampleText } from "../../web/src/teach/examples";

/** A game, without notes, in which the technique applies. */
export function gameFor(engine: Engine, technique: TechniqueId): Game {
  return exampleGame(technique, engine.read(...exampleText(technique)));
}
