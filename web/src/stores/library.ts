import { type ReadonlySignal, signal } from "@preact/signals";
import { Problem } from "../game/problem";
import { isBegun } from "../game/statistics";
import { type Backup, type Restoring, restoreBackup, writeBackup } from "../storage/backup";
import type { Found, GameStorage, StoredGame } from "../storage/games";
import type { Persistence } from "../storage/persistence";
import type { Notices } from "./notices";
import type { SettingsStore } from "./settings";
import { readOnly } from "./signals";

const MOVES_WORTH_KEEPING = 3;

/** All the player's games: saving, finding, backing up, and protecting them from the browser. */
export interface Library {
  /** Whether the browser has promised not to clear the games. Unknown until they have been listed. */
  readonly isProtected: ReadonlySignal<boolean | undefined>;
  /** Starts installing the app, where the browser lets a page do so. */
  readonly installer: ReadonlySignal<(() => void) | undefined>;
  save(stored: StoredGame): void;
  /** Moves what a closed page left in the journal into the database. */
  tidyUp(): void;
  list(): Promise<Found>;
  /**
   * The latest game of this link or, without one, the game last played. If the games cannot be read, a notice offers
   * to try again, and `onFoundLater` gets what that finds.
   */
  latest(link: string | undefined, onFoundLater: (stored: StoredGame) => void): Promise<StoredGame | undefined>;
  /** False if the game may still be there. */
  remove(id: string): Promise<boolean>;
  backUp(): Promise<Backup>;
  restore(text: string): Promise<Restoring>;
  offerInstalling(install: (() => void) | undefined): void;
  /** Asks the browser again, after something that may have changed its mind. */
  protect(): Promise<void>;
}

interface Needs {
  storage: GameStorage;
  persistence: Persistence;
  settings: SettingsStore;
  notices: Notices;
}

export function createLibrary({ storage, persistence, settings, notices }: Needs): Library {
  const isProtected = signal<boolean | undefined>(undefined);
  const installer = signal<(() => void) | undefined>(undefined);
  let isSaving = true;
  let hasRequestedProtection = false;
  let mayHaveMissedGame = false;
  /** Games that were begun in the place of one that could not be read. */
  const standIns = new Set<string>();

  function requestProtection(): void {
    if (hasRequestedProtection) return;
    hasRequestedProtection = true;
    void persistence.request().then((isGranted) => (isProtected.value = isGranted));
  }

  const latest: Library["latest"] = async (link, onFoundLater) => {
    const { games, unreadable, isWhole } = await (link === undefined
      ? storage.findCurrent()
      : storage.findByLink(link));
    mayHaveMissedGame = games.length === 0 && !isWhole;
    if (mayHaveMissedGame) {
      const retry = () => void latest(link, onFoundLater).then((stored) => stored && onFoundLater(stored));
      notices.show({ cause: new Problem("gamesNotRead"), retry });
    } else if (games.length === 0 && unreadable[0]) {
      notices.show({ cause: unreadable[0] === "newer" ? new Problem("newerGame") : new Problem("damagedGame") });
    }
    return games[0];
  };

  return {
    isProtected: readOnly(isProtected),
    installer: readOnly(installer),
    latest,
    remove: storage.remove,
    tidyUp: () => void storage.flushJournal(),
    backUp: () => writeBackup(storage, settings.current.value),
    save(stored) {
      if (mayHaveMissedGame) standIns.add(stored.id);
      // An untouched board must not take the missed game's place as the latest.
      if (standIns.has(stored.id) && !isBegun(stored.game)) return;
      if (stored.game.undo.length >= MOVES_WORTH_KEEPING) requestProtection();
      void storage.save(stored).then((isSaved) => {
        if (isSaving && !isSaved) notices.show({ cause: new Problem("notSaving") });
        isSaving = isSaved;
      });
    },
    async list() {
      const [found, isGranted] = await Promise.all([storage.findAll(), persistence.isGranted()]);
      isProtected.value = isGranted;
      return found;
    },
    async restore(text) {
      const restoring = await restoreBackup(storage, text);
      if (restoring.outcome === "restored") {
        settings.change(restoring.settings);
        requestProtection();
      }
      return restoring;
    },
    offerInstalling(install) {
      installer.value = install;
    },
    async protect() {
      isProtected.value = await persistence.insist();
    },
  };
}
