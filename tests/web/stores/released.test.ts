// The fixtures were written by release 0.1.0 and are never edited: every later release must open them whole.
import { expect, test } from "vitest";
import { apply } from "../../../web/src/game/game";
import { encode } from "../../../web/src/storage/record";
import backup from "../fixtures/every-board-backup-v1.json";
import links from "../fixtures/every-board-links-v1.json";
import { MemoryStorage, openPage } from "./page";

const boards = backup.games.map((record, index) => ({ record, name: record.link.slice(0, 50), ...links[index] }));

test("a released backup brings back its settings and every game", async () => {
  const { library, settings } = openPage();
  expect(await library.restore(JSON.stringify(backup))).toMatchObject({ added: backup.games.length, isWhole: true });
  expect(settings.current.value).toMatchObject(backup.settings);
  const { games } = await library.list();
  expect(games.toReversed().map(encode)).toMatchObject(backup.games.map(({ version: _, ...fields }) => fields));
});

test("released settings are read from where that release kept them", () => {
  const localStorage = new MemoryStorage();
  localStorage.setItem("pencilmark:settings", JSON.stringify(backup.settings));
  expect(openPage({ localStorage }).settings.current.value).toMatchObject(backup.settings);
});

test.each(boards)("a released link resumes its saved game, history and all: $name", async ({ record, puzzle }) => {
  const localStorage = new MemoryStorage();
  localStorage.setItem("pencilmark:journal:released", JSON.stringify(record));
  const { puzzles, play } = openPage({ localStorage, fragment: `#${puzzle}` });
  await puzzles.arrive();
  const game = play.game.value;
  expect([play.gameId.value, game?.undo.length]).toEqual(["released", record.undo.length]);
  expect(game && apply(game, { type: "redo" }).cells.filter(({ entry }) => entry)).toHaveLength(2);
});

test.each(boards)("a released link to a position opens it: $name", async ({ record, position }) => {
  const { puzzles, library } = openPage({ fragment: `#${position}` });
  await puzzles.arrive();
  const { givens, houses } = record.puzzle;
  const { games } = await library.list();
  expect(games.map(encode)).toMatchObject([{ puzzle: { givens, houses }, cells: record.cells }]);
});
