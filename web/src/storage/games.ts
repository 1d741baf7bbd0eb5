// Games live in IndexedDB. Its writes can be lost to a reload, so each goes first to a journal in localStorage,
// which is synchronous. Where IndexedDB is missing, the journal simply stays.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import { localKeys, parseJson, readLocal, writeLocal } from "./local";
import { decode, encode, type SavedGame, type Unreadable } from "./record";

const JOURNAL = "pencilmark:journal:";
const CURRENT = "pencilmark:current";

/** The journal has the game safe, so the database gets only the last of a quick run of moves. */
const COMMIT_DELAY_MS = 1000;

interface Schema extends DBSchema {
  games: { key: string; value: unknown; indexes: { link: string } };
}

export interface StoredGame extends SavedGame {
  id: string;
}

export interface Found {
  /** The latest first. */
  games: StoredGame[];
  unreadable: Unreadable[];
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function database(): Promise<IDBPDatabase<Schema>> {
  // No version is named, so that a database that a later release has upgraded still opens.
  connection ??= openDB<Schema>("pencilmark", undefined, {
    upgrade: (db) => db.createObjectStore("games").createIndex("link", "link"),
    blocking: (_current, _wanted, event) => {
      (event.target as IDBDatabase).close();
      connection = undefined;
    },
    terminated: () => {
      connection = undefined;
    },
  });
  return connection;
}

/** Not `crypto.randomUUID`, which a page served over plain HTTP lacks. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("-");
}

/** Saves a game as the current one. It is safe from a reload once this returns; false if no store took it. */
export async function saveGame({ id, ...saved }: StoredGame): Promise<boolean> {
  const record = encode(saved);
  const text = JSON.stringify(record);
  const isJournalled = writeLocal(JOURNAL + id, text);
  writeLocal(CURRENT, id);
  if (isJournalled) {
    const isOutdated = () => readLocal(JOURNAL + id) !== text;
    setTimeout(() => isOutdated() || commit(id, text, isOutdated), COMMIT_DELAY_MS);
    return true;
  }
  // An older entry would hide the record that is about to be written.
  writeLocal(JOURNAL + id, undefined);
  return commit(id, text);
}

/** Moves what a closed page left in the journal into the database. */
export async function flushJournal(): Promise<void> {
  for (const [id, text] of journal()) {
    // The entry may be that of an open tab, which can save again before this write has its turn.
    if (typeof decode(parseJson(text)) !== "string") await commit(id, text, () => readLocal(JOURNAL + id) !== text);
  }
}

/** The game that was saved last. */
export async function findCurrent(): Promise<Found> {
  const id = readLocal(CURRENT);
  if (id === undefined) return { games: [], unreadable: [] };
  return find(
    (db) => db.getAllKeys("games", id),
    (other) => other === id,
  );
}

export function findByLink(link: string): Promise<Found> {
  return find(
    (db) => db.getAllKeysFromIndex("games", "link", link),
    (_, text) => text.includes(JSON.stringify(link)),
  );
}

export function findAll(): Promise<Found> {
  return find(
    (db) => db.getAllKeys("games"),
    () => true,
  );
}

/** Every record as it is stored, readable or not. */
export async function allRecords(): Promise<unknown[]> {
  const records = await recordsOf(
    (db) => db.getAllKeys("games"),
    () => true,
  );
  return [...records.values()];
}

/** Stores a record under a new key, without making it the current game. False if no store took it. */
export async function addRecord(record: unknown): Promise<boolean> {
  const [id, text] = [newId(), JSON.stringify(record)];
  return (await commit(id, text)) || writeLocal(JOURNAL + id, text);
}

/** False if the game is still there. */
export async function deleteGame(id: string): Promise<boolean> {
  writeLocal(JOURNAL + id, undefined);
  try {
    await (await database()).delete("games", id);
  } catch {
    // Without a database, the journal held the only copy.
  }
  return !(await findAll()).games.some((stored) => stored.id === id);
}

/** Tells of each game that another tab saves. */
export function watchOtherTabs(onSaved: (stored: StoredGame) => void): void {
  addEventListener("storage", ({ key, newValue }) => {
    if (!key?.startsWith(JOURNAL) || newValue === null) return;
    const saved = decode(parseJson(newValue));
    if (typeof saved !== "string") onSaved({ ...saved, id: key.slice(JOURNAL.length) });
  });
}

function journal(): [id: string, text: string][] {
  return localKeys(JOURNAL).map((key) => [key.slice(JOURNAL.length), readLocal(key) ?? ""]);
}

async function commit(id: string, text: string, isOutdated = () => false): Promise<boolean> {
  try {
    const { store, done } = (await database()).transaction("games", "readwrite");
    const write = async () => {
      const previous = await store.get(id);
      if (isOutdated()) return;
      if (previous !== undefined && typeof decode(previous) === "string") await store.put(previous, newId());
      await store.put(JSON.parse(text), id);
    };
    await Promise.all([write(), done]);
  } catch {
    return false;
  }
  if (readLocal(JOURNAL + id) === text) writeLocal(JOURNAL + id, undefined);
  return true;
}

async function recordsOf(
  idsInDatabase: (db: IDBPDatabase<Schema>) => Promise<string[]>,
  isWantedFromJournal: (id: string, text: string) => boolean,
): Promise<Map<string, unknown>> {
  const pending = journal().filter(([id, text]) => isWantedFromJournal(id, text));
  const records = new Map<string, unknown>();
  try {
    const db = await database();
    await Promise.all((await idsInDatabase(db)).map(async (id) => records.set(id, await db.get("games", id))));
  } catch {
    // Without a database the journal is all there is.
  }
  for (const [id, text] of pending) records.set(id, parseJson(text));
  return records;
}

async function find(...wanted: Parameters<typeof recordsOf>): Promise<Found> {
  const found: Found = { games: [], unreadable: [] };
  for (const [id, record] of await recordsOf(...wanted)) {
    const saved = decode(record);
    if (typeof saved === "string") found.unreadable.push(saved);
    else found.games.push({ ...saved, id });
  }
  found.games.sort((a, b) => b.savedAt - a.savedAt);
  return found;
}
