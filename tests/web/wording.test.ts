import type { Step, TechniqueId } from "pencilmark";
import { describe, expect, test } from "vitest";
import { type Game, shownDigits, toEngineGame } from "../../web/src/game/game";
import { messages } from "../../web/src/messages/page";
import { sentences, whereToLook } from "../../web/src/messages/techniques";
import { CELL_NAME, Words } from "../../web/src/messages/words";
import { focusOf } from "../../web/src/teach/focus";
import { lessonOf } from "../../web/src/teach/lesson";
import { Pattern } from "../../web/src/teach/pattern";
import { backward, follow, forward, type Page, type Trail } from "../../web/src/teach/trail";
import { gameFor } from "./positions";
import { classic, engine } from "./puzzles";

/** What a missing field leaves in a sentence. */
const GAP = /undefined|NaN|null|@| {2}| [.,;:]|\(\)|\b(in|of|be|and|or|the|from)[.,;]/;
const MOST_STEPS = 25;

function patternsOf(technique: TechniqueId): Pattern[] {
  const game: Game = gameFor(engine, technique);
  const steps: Step[] = engine.steps(toEngineGame(game), technique).steps.slice(0, MOST_STEPS);
  return steps.map((step) => new Pattern(step, game.puzzle, shownDigits(game)));
}

function pagesUnder(page: Page): Page[] {
  const inner = page.walks.flatMap((walk) => Array.from({ length: walk.length }, (_, index) => walk.page(index)));
  return [page, ...inner.flatMap(pagesUnder)];
}

const techniques = engine.techniques().map(({ id }) => id);

test("the page has a sentence for every technique of the engine, and no others", () => {
  expect(Object.keys(sentences).sort()).toEqual(techniques.toSorted());
});

describe.each(techniques)("%s", (technique) => {
  test("is explained in whole sentences about its own cells, and drawn in full", () => {
    const patterns = patternsOf(technique);
    expect(patterns.length).toBeGreaterThan(0);
    for (const pattern of patterns) {
      const { step, layout } = pattern;
      const words = new Words(layout);
      const lesson = lessonOf(pattern);
      const look = whereToLook(focusOf(pattern), words);
      for (const text of [look, ...pagesUnder(lesson).flatMap(({ text, conclusion }) => [text, conclusion ?? text])]) {
        expect(text).toMatch(/^\S.*\.$/);
        expect(text).not.toMatch(GAP);
      }
      expect(lesson.text).toMatch(/r\d+c\d+|(row|column|box)e?s? \d/i);

      const { marks, frames } = lesson.drawing;
      for (const { cell, digit } of step.placements)
        expect(marks).toContainEqual(expect.objectContaining({ cell, digit }));
      for (const removed of step.eliminations) {
        const mark = marks.find(({ cell, digit }) => cell === removed.cell && digit === removed.digit);
        expect(mark?.style === "removed" || mark?.isStruck).toBe(true);
      }
      const drawn = new Set([...marks, ...frames].map(({ cell }) => words.cell(cell)));
      for (const [name] of `${lesson.text} ${lesson.conclusion}`.matchAll(CELL_NAME)) expect(drawn).toContain(name);
    }
  });
});

test("Next visits every page of every branch once, and Previous goes back", () => {
  const [root] = patternsOf("cell-forcing-chain").map(lessonOf);
  if (!root) throw new Error("The position has no cell forcing chain");
  const seen: string[] = [];
  for (let trail: Trail = [{ walk: 0, index: 0 }]; trail.length > 0; trail = forward(root, trail)) {
    seen.push(follow(root, trail).page.text);
  }
  expect(seen).toEqual(
    pagesUnder(root)
      .slice(1)
      .map(({ text }) => text),
  );
  expect(backward([{ walk: 1, index: 2 }])).toEqual([{ walk: 1, index: 1 }]);
  expect(backward([{ walk: 1, index: 0 }])).toEqual([]);
});

test("cells, houses and removals are named as people read them", () => {
  const words = new Words(classic);
  expect(words.cells([31, 0], "or")).toBe("r1c1 or r4c5");
  expect(words.houses([4, 1, 24])).toBe("rows 2 and 5 and box 7");
  const removed = [
    { cell: 0, digit: 5 },
    { cell: 1, digit: 5 },
    { cell: 9, digit: 7 },
    { cell: 9, digit: 8 },
  ];
  expect(words.removals(removed)).toBe("5 from r1c1 and r1c2; 7 and 8 from r2c1");
});

test("a time gains its hours only when it needs them", () => {
  expect([5, 754, 3725].map(messages.duration)).toEqual(["0:05", "12:34", "1:02:05"]);
});
