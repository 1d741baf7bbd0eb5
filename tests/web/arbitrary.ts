import fc from "fast-check";
import type { Move } from "../../web/src/game/game";
import type { Layout } from "../../web/src/game/puzzle";

export const SEEDED = { seed: 20, numRuns: 150 };

/** Runs of moves on any cells, givens among them. */
export function runsOfMoves({ size }: Layout): fc.Arbitrary<Move[]> {
  const cell = fc.nat(size * size - 1);
  const cells = fc.uniqueArray(cell, { minLength: 1, maxLength: 4 });
  const digit = fc.integer({ min: 1, max: size });
  const candidates = (maxLength: number) => fc.array(fc.record({ cell, digit }), { maxLength });
  const move = fc.oneof(
    fc.record({ type: fc.constantFrom("enter", "note", "note"), cells, digit }),
    fc.record({ type: fc.constant("erase"), cells }),
    fc.record({ type: fc.constant("deduce"), placements: candidates(1), eliminations: candidates(5) }),
    fc.record({ type: fc.constantFrom("undo", "redo") }),
  );
  return fc.array(move, { maxLength: 80, size: "max" });
}
