// The connection to IndexedDB. A browser may close it at any time without an event, as iOS does to background tabs.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";

const ATTEMPTS = 2;

/** Safari sometimes never answers a request to open, yet answers the next. A frozen tab can hold a lock for good. */
const PATIENCE_MS = 4000;

interface Schema extends DBSchema {
  games: { key: string; value: unknown; indexes: { link: string } };
}

export type Connection = IDBPDatabase<Schema>;

export interface Database {
  /** False in a browser that has no IndexedDB at all, and so no games in it. */
  exists(): boolean;
  /** Work that fails is done again on a new connection, so it must be safe to repeat. Rejects if that fails too. */
  use<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result>;
}

export function createDatabase(): Database {
  let current: Promise<Connection> | undefined;

  function drop(opening: Promise<Connection>): void {
    if (current === opening) current = undefined;
    // Transactions that are under way still finish.
    opening.then((connection) => connection.close()).catch(() => {});
  }

  function open(): Promise<Connection> {
    // No version is named, so that a database that a later release has upgraded still opens.
    const opening: Promise<Connection> = openDB<Schema>("pencilmark", undefined, {
      upgrade: (connection) => connection.createObjectStore("games").createIndex("link", "link"),
      blocking: () => drop(opening),
      terminated: () => drop(opening),
    });
    return opening;
  }

  /** The limit is on a first answer and not on the work, which may rightly be long. */
  function answering(opening: Promise<Connection>): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("IndexedDB did not answer")), PATIENCE_MS);
      const probe = (connection: Connection) => connection.count("games", "").then(() => connection);
      opening
        .then(probe)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  return {
    exists() {
      try {
        return Boolean(globalThis.indexedDB);
      } catch {
        // Blocked, which is not the same as empty.
        return true;
      }
    },
    async use(work) {
      for (let attempt = 1; ; attempt++) {
        current ??= open();
        const opening = current;
        try {
          return await work(await answering(opening));
        } catch (error) {
          drop(opening);
          if (attempt === ATTEMPTS) throw error;
        }
      }
    },
  };
}
