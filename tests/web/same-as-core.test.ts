// The page draws and resumes a saved game before the engine has loaded, so it knows links, variants and kinds of house
// by itself. These properties hold that knowledge to the core's.
import fc from "fast-check";
import type { Variant } from "pencilmark";
import { expect, test } from "vitest";
import { marksOf } from "../../web/src/game/cell";
import { apply, newGame, toEngineGame } from "../../web/src/game/game";
import { linkOf, parseLink } from "../../web/src/game/link";
import { positionLinkOf } from "../../web/src/game/position";
import { digitsIn, houseKind, type Puzzle, toPuzzle } from "../../web/src/game/puzzle";
import { boardOptions, KINDS, kindOf, range, SIZES } from "../../web/src/game/variants";
import { runsOfMoves, SEEDED } from "./arbitrary";
import { engine, small } from "./puzzles";

const blankBoard = (size: number, options: { box: [number, number]; variant?: Variant }) =>
  toPuzzle(engine.read(".".repeat(size * size), options));

/** A Latin square with further houses that one of its solutions obeys. They may or may not tile the board. */
const oddBoards: fc.Arbitrary<Puzzle> = fc.integer({ min: 4, max: 6 }).chain((size) => {
  const latin = blankBoard(size, { box: [1, size] });
  const solution = digitsIn(engine.solve({ puzzle: latin.line, box: latin.box }, { first: true }).solution ?? "");
  const places = range(1, size).map((digit) => [...solution.keys()].filter((cell) => solution[cell] === digit));
  const tiling = fc
    .tuple(...places.map((cells) => fc.shuffledSubarray(cells, { minLength: size })))
    .map((orders) => range(0, size - 1).map((house) => orders.map((cells) => cells[house] ?? 0)));
  const anyHouses = fc.array(fc.tuple(...places.map((cells) => fc.constantFrom(...cells))), { maxLength: size + 2 });
  return fc
    .tuple(fc.oneof(tiling, fc.constant([])), anyHouses)
    .map((added) =>
      toPuzzle(engine.read(JSON.stringify({ puzzle: latin.line, houses: [...latin.houses, ...added.flat()] }))),
    );
});

test.each(KINDS.filter((kind) => kind !== "jigsaw"))(
  "the page recognises each %s board that the core makes",
  (kind) => {
    const kinds = SIZES[kind].map((size) => kindOf(blankBoard(size, boardOptions({ kind, size }))));
    expect(kinds).toEqual(SIZES[kind].map(() => kind));
  },
);

test("the page and the core call the same houses boxes", () => {
  const RATING_IN_A_BOX = 1.2;
  fc.assert(
    fc.property(oddBoards, (puzzle) => {
      const house = 2 * puzzle.size;
      const others = puzzle.houses[house]?.slice(1);
      fc.pre(others !== undefined);
      // The core gives its view away by how it rates a hidden single there.
      const eliminated = others.map((cell) => ({ cell, digit: 1 }));
      const [step] = engine.steps({ ...toEngineGame(newGame(puzzle)), eliminated }, "hidden-single").steps;
      fc.pre(step !== undefined);
      expect(houseKind(puzzle, house) === "box").toBe(step.rating === RATING_IN_A_BOX);
    }),
    SEEDED,
  );
});

test("the page and the core read the same board from a link", () => {
  const shapes = KINDS.filter((kind) => kind !== "jigsaw").flatMap((kind) =>
    SIZES[kind].map((size) => blankBoard(size, boardOptions({ kind, size }))),
  );
  fc.assert(
    fc.property(fc.oneof(oddBoards, fc.constantFrom(...shapes)), (puzzle) => {
      const { text, options } = parseLink(linkOf(puzzle));
      expect(engine.read(text, options).houses).toEqual(puzzle.houses);
      expect(engine.read(`#${linkOf(puzzle)}`).houses).toEqual(puzzle.houses);
    }),
    SEEDED,
  );
});

test("the core reads the position that the page puts in a link", () => {
  fc.assert(
    fc.property(runsOfMoves(small), (moves) => {
      const game = moves.reduce(apply, newGame(small));
      const { entries, notes, eliminated = [] } = engine.read(`#${positionLinkOf(game)}`);
      const read = game.cells.map((_, cell) => [entries?.[cell] ?? 0, notes?.[cell] ?? []]);
      expect(read).toEqual(game.cells.map((state) => [state.entry, marksOf(state)]));
      expect(eliminated).toEqual(
        game.cells.flatMap(({ ruledOut }, cell) => ruledOut.map((digit) => ({ cell, digit }))),
      );
    }),
    SEEDED,
  );
});
