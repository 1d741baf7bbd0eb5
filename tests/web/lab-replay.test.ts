import { createEngine } from "pencilmark";
import { createLab, type HouseMatching } from "pencilmark/lab";
import { describe, expect, test } from "vitest";
import { shownDigits } from "../../web/src/game/game";
import { lineOf, toPuzzle } from "../../web/src/game/puzzle";
import { EXAMPLE } from "../../web/src/lab/example";
import { drawMatching, graphOf, mostTellingHouse, removalsOf } from "../../web/src/lab/matching/graph";
import { gameOf, momentAt, positionOf } from "../../web/src/lab/replay/frames";
import { lab as text } from "../../web/src/lab/text/lab";
import { PlainWords } from "../../web/src/lab/text/words";

const lab = await createLab();
const puzzle = toPuzzle((await createEngine()).read(EXAMPLE));

function momentsOf(strategy: keyof typeof text.strategies) {
  const run = lab.run(EXAMPLE, { strategy, first: true, frames: 2000, timeoutSeconds: 30 });
  return { run, moments: run.frames.flatMap((_, index) => momentAt(run.frames, index) ?? []) };
}

describe("a replay", () => {
  test.each(["matching", "mac-lookahead", "clause-learning"] as const)(
    "of %s shows one earlier choice for each level, each on the board, and ends on the solution",
    (strategy) => {
      const { run, moments } = momentsOf(strategy);
      expect(run.stats.failures).toBeGreaterThan(0);
      for (const { frame, earlier, cells } of moments) {
        expect(earlier).toHaveLength(frame.depth - (frame.choice ? 1 : 0));
        for (const { cell, digit } of earlier) expect(cells[cell]?.digit).toBe(digit);
      }
      expect(lineOf(shownDigits(gameOf(puzzle, moments.at(-1)?.cells ?? [])))).toBe(run.solution);
    },
  );

  test.each(lab.strategies().map(({ id }) => id))("of %s has a whole sentence for every frame", (strategy) => {
    const { frames } = lab.run(EXAMPLE, { strategy, first: true, frames: 200, timeoutSeconds: 0.5 });
    expect(frames.length).toBeGreaterThan(0);
    for (const frame of frames) {
      const sentence = text.replay.frame(new PlainWords(puzzle), frame, 5, strategy === "min-conflicts");
      expect(sentence).toMatch(/^\w.*\.$/);
      expect(sentence).not.toMatch(/undefined|NaN/);
    }
  });

  test("hands the filter just the candidates of a frame", () => {
    const cells = momentsOf("matching").moments[1]?.cells ?? [];
    const input = { puzzle: EXAMPLE, ...positionOf(puzzle, cells) };
    const seen = puzzle.houses.slice(0, puzzle.size).flatMap((_, row) => lab.matching(input, row).cells);
    const open = cells.filter(({ digit }) => digit === 0);
    expect(open.length).toBeGreaterThan(0);
    expect(seen).toMatchObject(open.map(({ cell, candidates }) => ({ cell, candidates })));
  });
});

describe("a house's graph", () => {
  // Cells 0 and 2 are a naked pair on 1 and 2, which takes 2 from cell 1.
  const pair: HouseMatching = {
    feasible: true,
    digits: [1, 2, 3],
    cells: [
      { cell: 0, candidates: [1, 2], matched: 2, component: 0, removed: [] },
      { cell: 1, candidates: [2, 3], matched: 3, component: 1, removed: [2] },
      { cell: 2, candidates: [1, 2], matched: 1, component: 0, removed: [] },
    ],
  };
  const stuck: HouseMatching = {
    feasible: false,
    digits: [1, 2],
    cells: [
      { cell: 0, candidates: [1], matched: 1, component: 0, removed: [] },
      { cell: 1, candidates: [1], matched: 0, component: 0, removed: [] },
    ],
  };
  const full: HouseMatching = { feasible: true, digits: [], cells: [] };

  test("groups its components, with each digit opposite its cell", () => {
    expect(graphOf(pair, "removals")).toMatchObject({ cells: [0, 2, 1], digits: [2, 1, 3], bands: [2, 1] });
    expect(graphOf(pair, "matching")).toMatchObject({ cells: [0, 1, 2], digits: [1, 2, 3], bands: [] });
  });

  test("gives away nothing of a later step", () => {
    const kinds = (stage: Parameters<typeof graphOf>[1]) => new Set(graphOf(pair, stage).edges.map(({ kind }) => kind));
    expect(kinds("graph")).toEqual(new Set(["plain"]));
    expect(kinds("components")).toEqual(new Set(["plain", "matched"]));
    expect(kinds("removals")).toEqual(new Set(["plain", "matched", "removed"]));
  });

  test("has no components when the house cannot be filled, and marks the cell left over", () => {
    expect(graphOf(stuck, "removals")).toMatchObject({ digits: [1, 2], bands: [] });
    expect(drawMatching(stuck, 0, "removals").frames).toEqual([{ cell: 1, style: "clash" }]);
  });

  test("is first shown for a house that fails, or else for one where the filter removes something", () => {
    expect(mostTellingHouse([full, pair, stuck])).toBe(2);
    expect(mostTellingHouse([full, pair])).toBe(1);
    const matchings = puzzle.houses.map((_, house) => lab.matching(EXAMPLE, house));
    expect(removalsOf(matchings[mostTellingHouse(matchings)] ?? full)).not.toEqual([]);
  });
});
