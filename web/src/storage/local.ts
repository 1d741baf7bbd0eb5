/** localStorage throws when it is blocked or full. This says so by its results instead. */
export interface LocalStore {
  read(key: string): string | undefined;
  /** Removes the key when there is no text. False if the store refused. */
  write(key: string, text: string | undefined): boolean;
  keys(prefix: string): string[];
}

/** `storage` is a function because even naming a blocked localStorage throws. */
export function createLocalStore(storage: () => Storage): LocalStore {
  function attempt<Result>(work: (opened: Storage) => Result, otherwise: Result): Result {
    try {
      return work(storage());
    } catch {
      return otherwise;
    }
  }
  return {
    read: (key) => attempt((opened) => opened.getItem(key) ?? undefined, undefined),
    write: (key, text) =>
      attempt((opened) => {
        if (text === undefined) opened.removeItem(key);
        else opened.setItem(key, text);
        return true;
      }, false),
    keys: (prefix) =>
      attempt((opened) => Array.from({ length: opened.length }, (_, index) => opened.key(index) ?? ""), []).filter(
        (key) => key.startsWith(prefix),
      ),
  };
}

/** Text that is not JSON comes back as it is, for a schema to turn down. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
