import { createEngine } from "pencilmark";
import { toPuzzle } from "../../web/src/game/puzzle";

export const engine = await createEngine();

export const classic = toPuzzle(engine.generate({ level: "easy", seed: 1 }));
export const small = toPuzzle(engine.generate({ box: [2, 3], level: "beginner", seed: 1 }));
