import { expect, test, vi } from "vitest";
import { newGame } from "../../../web/src/game/game";
import { describeError } from "../../../web/src/messages/errors";
import { gameSavedIn } from "../../../web/src/storage/games";
import { classic, small } from "../puzzles";
import { blanksOf, enter, openPage, type Page, playing, settle } from "./page";

const [first = 0, second = 0, third = 0] = blanksOf(classic);

/** Three begun games, all in the database. The classic one is on the board. */
async function withThreeGames(): Promise<Page> {
  const page = await playing(small);
  for (const puzzle of [small, classic]) {
    enter(page, blanksOf(small)[0], 1);
    page.puzzles.begin(newGame(puzzle));
  }
  enter(page, first, 5);
  await page.storage.flushJournal();
  return page;
}

const refuse = (name: string) => () => {
  throw new DOMException("Refused", name);
};

const breakDatabase = () => vi.spyOn(IDBDatabase.prototype, "transaction").mockImplementation(refuse("UnknownError"));
const fillDatabase = () => vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(refuse("QuotaExceededError"));
const gamesIn = ({ text }: { text: string }) => JSON.parse(text).games;

test("a connection that has closed without an event is opened again", async () => {
  const transaction = vi.spyOn(IDBDatabase.prototype, "transaction");
  const { library } = await withThreeGames();
  const closeSilently = () => (transaction.mock.contexts.at(-1) as IDBDatabase).close();
  closeSilently();
  expect(await library.list()).toMatchObject({ isWhole: true, games: { length: 3 } });
  closeSilently();
  expect(gamesIn(await library.backUp())).toHaveLength(3);
});

test("a request to open that is never answered is made again", async () => {
  const { localStorage } = await withThreeGames();
  vi.spyOn(indexedDB, "open").mockReturnValueOnce(new IDBOpenDBRequest());
  const listing = openPage({ localStorage }).library.list();
  await vi.advanceTimersByTimeAsync(4000);
  expect((await listing).games).toHaveLength(3);
});

test("a database that does not answer makes a list and a backup say so, until it answers", async () => {
  const { library } = await withThreeGames();
  const broken = breakDatabase();
  expect((await library.list()).isWhole).toBe(false);
  const part = await library.backUp();
  expect([part.isWhole, JSON.parse(part.text).incomplete]).toEqual([false, true]);
  broken.mockRestore();
  expect(await library.list()).toMatchObject({ isWhole: true, games: { length: 3 } });
  expect(await library.restore(part.text)).toMatchObject({ outcome: "restored", isWhole: false });
});

test("blocked storage is not taken for empty storage", async () => {
  vi.spyOn(indexedDB, "open").mockImplementation(refuse("SecurityError"));
  expect((await openPage().library.list()).isWhole).toBe(false);
});

test("nothing is restored or called deleted while the games cannot be read", async () => {
  const { library } = await withThreeGames();
  const [backup, { games }] = [await library.backUp(), await library.list()];
  const broken = breakDatabase();
  expect(await library.restore(backup.text)).toEqual({ outcome: "unread" });
  expect(await library.remove(games[0]?.id ?? "")).toBe(false);
  broken.mockRestore();
  expect((await library.list()).games).toHaveLength(3);
});

test("a game that could not be read on arriving is not displaced, and comes back on trying again", async () => {
  const { localStorage } = await withThreeGames();
  const broken = breakDatabase();
  const page = await playing(classic, { localStorage });
  expect(page.play.game.value?.cells[first]?.entry).toBe(0);
  broken.mockRestore();
  page.notices.trouble.value?.retry?.();
  await settle();
  expect(page.play.game.value?.cells[first]?.entry).toBe(5);
  expect((await page.library.list()).games).toHaveLength(3);
});

test("with a full quota the player is told, earlier moves stay saved, and a backup has the latest", async () => {
  const page = await playing(classic);
  fillDatabase();
  enter(page, first, 5);
  page.localStorage.isFull = true;
  enter(page, second, 6);
  await settle();
  expect(page.library.isSaving.value).toBe(false);
  const backup = await page.library.backUp();
  expect([backup.isWhole, gamesIn(backup)[0].cells.length]).toEqual([true, 2]);
  const later = await playing(classic, { localStorage: page.localStorage });
  expect(later.play.game.value?.cells[first]?.entry).toBe(5);
});

test("with only localStorage full, a later visit has the latest game and move", async () => {
  const page = await playing(small);
  page.localStorage.isFull = true;
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1000);
  page.puzzles.begin(newGame(classic));
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1000);
  enter(page, first, 5);
  await settle();
  const later = openPage({ localStorage: page.localStorage });
  await later.puzzles.arrive();
  await settle();
  expect(later.play.game.value?.cells).toEqual(page.play.game.value?.cells);
  expect(page.notices.trouble.value).toBeUndefined();
});

test("the browser is asked to keep the games once one is worth keeping, and not at every visit", async () => {
  const page = await playing(classic);
  enter(page, first, 1);
  await settle();
  expect(page.manager.persist).not.toHaveBeenCalled();
  for (const cell of [second, third, first]) enter(page, cell, 2);
  await settle();
  expect(page.manager.persist).toHaveBeenCalledOnce();
  expect(page.library.isProtected.value).toBe(false);

  const later = await playing(classic, { localStorage: page.localStorage });
  await settle();
  expect(later.manager.persist).not.toHaveBeenCalled();
  later.manager.persist.mockResolvedValue(true);
  await later.library.protect();
  expect(later.library.isProtected.value).toBe(true);
});

test("moves made on a stand-in do not hide the game that could not be read", async () => {
  const { localStorage } = await withThreeGames();
  const broken = breakDatabase();
  const page = await playing(classic, { localStorage });
  enter(page, second, 7);
  broken.mockRestore();
  page.notices.trouble.value?.retry?.();
  await settle();
  expect(page.play.game.value?.cells[first]?.entry).toBe(5);
});

test("a database that another tab keeps locked counts as not answering", async () => {
  const { library } = await withThreeGames();
  const transaction = vi.spyOn(IDBDatabase.prototype, "transaction");
  await library.list();
  const store = (transaction.mock.contexts.at(-1) as IDBDatabase)
    .transaction("games", "readwrite")
    .objectStore("games");
  let isHeld = true;
  const hold = () => isHeld && store.count().addEventListener("success", hold);
  hold();
  const listing = library.list();
  await vi.advanceTimersByTimeAsync(8000);
  expect((await listing).isWhole).toBe(false);
  isHeld = false;
});

test("an update waits for a backup of moves that no storage took, and the warning goes when one does", async () => {
  const page = await playing(classic);
  const full = fillDatabase();
  page.localStorage.isFull = true;
  enter(page, first, 5);
  page.puzzles.begin(newGame(small));
  await settle();
  page.parts.offerUpdate();
  page.notices.update.value?.();
  expect(page.host.update).not.toHaveBeenCalled();
  expect(describeError(page.notices.trouble.value?.cause)).toMatch(/backup first/);
  await page.library.backUp(() => true);
  page.notices.update.value?.();
  expect(page.host.update).toHaveBeenCalledOnce();

  full.mockRestore();
  enter(page, blanksOf(small)[0], 1);
  await settle();
  expect(page.library.isSaving.value).toBe(true);
  const later = await playing(classic, { localStorage: page.localStorage });
  expect(later.play.game.value?.cells[first]?.entry).toBe(5);
});

test("a tab that was left behind writes nothing over another's moves, and hears of them without the journal", async () => {
  const behind = await playing(classic);
  behind.play.setVisible(false);
  const ahead = await playing(classic, { localStorage: behind.localStorage });
  ahead.localStorage.isFull = true;
  enter(ahead, first, 5);
  await settle();
  behind.play.save();
  await settle();
  expect((await behind.library.reread(behind.play.gameId.value ?? ""))?.game.cells[first]?.entry).toBe(5);
  expect(ahead.announced.map((change) => gameSavedIn(change)?.game.cells[first]?.entry)).toContain(5);
});

test("what is no record at all is not restored as a game", async () => {
  const backup = JSON.stringify({ format: "pencilmark-backup", version: 1, settings: {}, games: [null, 1, "x"] });
  expect(await openPage().library.restore(backup)).toMatchObject({ added: 0, known: 0 });
});
