// Games live in IndexedDB. Its writes can be lost to a reload, so each goes first to a journal in localStorage,
// which is synchronous. What the database will not take stays in the journal, and what neither takes stays in memory.
import type { Connection, Database } from "./database";
import { type LocalStore, parseJson } from "./local";
import { decode, encode, type SavedGame, type Unreadable } from "./record";

const JOURNAL = "pencilmark:journal:";
const CURRENT = "pencilmark:current";

/** The journal has the game safe, so the database gets only the last of a quick run of moves. */
const COMMIT_DELAY_MS = 1000;

export interface StoredGame extends SavedGame {
  id: string;
}

export interface Found {
  /** The latest first. */
  games: StoredGame[];
  unreadable: Unreadable[];
  /** False if the database did not answer, so that there may be more. */
  isWhole: boolean;
}

export interface GameStorage {
  /** Saves a game as the current one. It is safe from a reload once this returns; false if no store took it. */
  save(stored: StoredGame): Promise<boolean>;
  /** Stores a record under a new key, without making it the current game. False if no store took it. */
  add(record: unknown): Promise<boolean>;
  /** False if the game may still be there. */
  remove(id: string): Promise<boolean>;
  /** Moves what is pending, also from a closed page, into the database. False if that refused. */
  flushJournal(): Promise<boolean>;
  /** Starts with the game that was saved last. */
  findCurrent(): Promise<Found>;
  findById(id: string): Promise<Found>;
  findByLink(link: string): Promise<Found>;
  findAll(): Promise<Found>;
  /** Every record as it is stored, readable or not. */
  allRecords(): Promise<{ records: unknown[]; isWhole: boolean }>;
}

export type Change = Pick<StorageEvent, "key" | "newValue">;

/** Which records to read. */
interface Query {
  idsIn(games: ReturnType<typeof reading>): Promise<string[]>;
  wants(id: string, text: string): boolean;
}

const reading = (connection: Connection) => connection.transaction("games").store;
const EVERYTHING: Query = { idsIn: (games) => games.getAllKeys(), wants: () => true };
const withId = (id: string): Query => ({ idsIn: (games) => games.getAllKeys(id), wants: (other) => other === id });
const isReadable = (record: unknown) => typeof decode(record) !== "string";

/** Not `crypto.randomUUID`, which a page served over plain HTTP lacks. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("-");
}

/** The game that another tab has saved, if that is what this change to localStorage, or this announcement, is. */
export function gameSavedIn({ key, newValue }: Change): StoredGame | undefined {
  if (!key?.startsWith(JOURNAL) || newValue === null) return undefined;
  const saved = decode(parseJson(newValue));
  return typeof saved === "string" ? undefined : { ...saved, id: key.slice(JOURNAL.length) };
}

/** Other tabs learn of a save from the journal. `announce` tells them of one that it refused. */
export function createGameStorage(
  database: Database,
  local: LocalStore,
  announce: (change: Change) => void,
): GameStorage {
  /** By id, the text of each save that the journal refused and the database has not taken yet. */
  const inMemory = new Map<string, string>();
  const journalled = (id: string) => local.read(JOURNAL + id);
  const pendingText = (id: string) => inMemory.get(id) ?? journalled(id);
  const pendingIds = () =>
    new Set([...local.keys(JOURNAL).map((key) => key.slice(JOURNAL.length)), ...inMemory.keys()]);

  /** Writes unless `isOutdated` by the time that its turn comes. False if the database refused. */
  async function put(id: string, text: string, isOutdated = () => false): Promise<boolean> {
    const write = async (connection: Connection) => {
      const { store, done } = connection.transaction("games", "readwrite");
      const replace = async () => {
        const previous = await store.get(id);
        if (isOutdated()) return;
        if (previous !== undefined && !isReadable(previous)) await store.put(previous, newId());
        await store.put(JSON.parse(text), id);
      };
      await Promise.all([replace(), done]);
      return true;
    };
    return database.use(write).catch(() => false);
  }

  /** Moves a pending save into the database. This tab or another may save the game again meanwhile. */
  async function commit(id: string, text: string): Promise<boolean> {
    const isOutdated = () => pendingText(id) !== text;
    if (!isOutdated() && !(await put(id, text, isOutdated))) return false;
    if (!isOutdated()) forgetPending(id);
    return true;
  }

  function forgetPending(id: string): void {
    inMemory.delete(id);
    local.write(JOURNAL + id, undefined);
  }

  async function read({ idsIn, wants }: Query): Promise<{ records: Map<string, unknown>; isWhole: boolean }> {
    // Taken first, since an entry may leave the journal just after the database has been read without it.
    const pending = [...pendingIds()].map((id) => [id, pendingText(id) ?? ""] as const);
    const committed = await database
      .use(async (connection) => {
        const games = reading(connection);
        const entries = async () =>
          Promise.all((await idsIn(games)).map(async (id) => [id, await games.get(id)] as const));
        return (await Promise.all([entries(), games.transaction.done]))[0];
      })
      .catch(() => undefined);
    const records = new Map<string, unknown>(committed);
    for (const [id, text] of pending) if (wants(id, text)) records.set(id, parseJson(text));
    return { records, isWhole: committed !== undefined || !database.exists() };
  }

  async function find(query: Query): Promise<Found> {
    const { records, isWhole } = await read(query);
    const found: Found = { games: [], unreadable: [], isWhole };
    for (const [id, record] of records) {
      const saved = decode(record);
      if (typeof saved === "string") found.unreadable.push(saved);
      else found.games.push({ ...saved, id });
    }
    found.games.sort((a, b) => b.savedAt - a.savedAt);
    return found;
  }

  return {
    async save({ id, ...saved }) {
      const text = JSON.stringify(encode(saved));
      const isJournalled = local.write(JOURNAL + id, text);
      if (!local.write(CURRENT, id)) local.write(CURRENT, undefined);
      if (isJournalled) {
        inMemory.delete(id);
        setTimeout(() => commit(id, text), COMMIT_DELAY_MS);
        return true;
      }
      // An older entry stays in the journal until this one is safe, since it may be the only copy.
      inMemory.set(id, text);
      announce({ key: JOURNAL + id, newValue: text });
      return commit(id, text);
    },
    async add(record) {
      const [id, text] = [newId(), JSON.stringify(record)];
      return (await put(id, text)) || local.write(JOURNAL + id, text);
    },
    async remove(id) {
      try {
        if (database.exists()) await database.use((connection) => connection.delete("games", id));
      } catch {
        return false;
      }
      forgetPending(id);
      return true;
    },
    async flushJournal() {
      for (const id of pendingIds()) {
        const text = pendingText(id) ?? "";
        if (isReadable(parseJson(text)) && !(await commit(id, text))) return false;
      }
      return true;
    },
    findCurrent() {
      const id = local.read(CURRENT);
      // A blocked or full localStorage cannot name the game, but the database still knows the latest.
      return find(id === undefined ? EVERYTHING : withId(id));
    },
    findById: (id) => find(withId(id)),
    findByLink: (link) =>
      find({
        idsIn: (games) => games.index("link").getAllKeys(link),
        wants: (_, text) => text.includes(JSON.stringify(link)),
      }),
    findAll: () => find(EVERYTHING),
    async allRecords() {
      const { records, isWhole } = await read(EVERYTHING);
      return { records: [...records.values()], isWhole };
    },
  };
}
