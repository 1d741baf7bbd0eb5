// Asking the browser never to clear the site's storage by itself. Safari does so after seven days without a visit.
import type { LocalStore } from "./local";

const LAST_ASKED = "pencilmark:persistence-asked";

/** Firefox puts the question to the player, who should not meet it at every visit. */
const ASK_AGAIN_AFTER_MS = 24 * 60 * 60 * 1000;

export interface Persistence {
  isGranted(): Promise<boolean>;
  /** Asks unless it has asked lately. */
  request(): Promise<boolean>;
  /** Asks in any case: the player has pressed a button, or installed the app. */
  insist(): Promise<boolean>;
}

/** A page served over plain HTTP has no `manager`. */
export function createPersistence(
  manager: Pick<StorageManager, "persist" | "persisted"> | undefined,
  local: LocalStore,
): Persistence {
  const isGranted = async () => (await manager?.persisted().catch(() => false)) ?? false;
  async function insist(): Promise<boolean> {
    local.write(LAST_ASKED, String(Date.now()));
    return (await manager?.persist().catch(() => false)) ?? false;
  }
  async function request(): Promise<boolean> {
    if (await isGranted()) return true;
    const hasAskedLately = Math.abs(Date.now() - Number(local.read(LAST_ASKED) ?? 0)) < ASK_AGAIN_AFTER_MS;
    return !hasAskedLately && insist();
  }
  return { isGranted, request, insist };
}
