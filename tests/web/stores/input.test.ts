import { expect, test } from "vitest";
import { newGame } from "../../../web/src/game/game";
import { toPuzzle } from "../../../web/src/game/puzzle";
import { classic, engine } from "../puzzles";
import { blanksOf, enter, playing } from "./page";

const [first = 0, second = 0] = blanksOf(classic);

test("with the digit first, a tap writes the held digit and a second tap takes it out", async () => {
  const { input, settings, play } = await playing(classic);
  settings.change({ inputOrder: "digit-first" });
  input.pressPad(7);
  for (const cell of [first, second, first]) input.pressCell(cell, false);
  expect([first, second].map((cell) => play.game.value?.cells[cell]?.entry)).toEqual([0, 7]);
  input.setMode("colour");
  expect(input.heldDigit.value).toBeUndefined();
});

test("two numerals make one number and one move", async () => {
  const { input, puzzles, play } = await playing(classic);
  const large = toPuzzle(engine.generate({ box: [3, 4], level: "beginner", seed: 1 }));
  const [blank = 0] = blanksOf(large);
  puzzles.begin(newGame({ ...large, alphabet: "numbers" }));
  input.select(blank);
  input.typeNumeral("1");
  input.typeNumeral("2");
  expect(play.game.value).toMatchObject({ cells: { [blank]: { entry: 12 } }, undo: { length: 1 } });
});

test("the cursor wraps, and another game starts with nothing in hand", async () => {
  const { input, puzzles } = await playing(classic);
  input.select(0);
  input.moveCursor(-1, 0, true);
  expect(input.selection.value).toEqual([0, 72]);
  input.setMode("centre");
  puzzles.begin(newGame(classic));
  expect([input.selection.value, input.mode.value]).toEqual([[], "digit"]);
});

test("a paused game takes no move", async () => {
  const page = await playing(classic);
  page.input.togglePause();
  enter(page, first, 1);
  expect(page.play.game.value?.undo).toEqual([]);
});
