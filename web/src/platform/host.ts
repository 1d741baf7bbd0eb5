import type { Host } from "../stores/parts";
import { installUpdate, isUpdateReady } from "./service-worker";

const PLACE_KEY = "pencilmark:reloaded-for";
const PATIENCE_MS = 8000;

/** Leaves a place, or none, for this tab's next page. Returns the one that was there. */
function swapPlace(next?: string): string | undefined {
  try {
    const place = sessionStorage.getItem(PLACE_KEY) ?? undefined;
    if (next === undefined) sessionStorage.removeItem(PLACE_KEY);
    else sessionStorage.setItem(PLACE_KEY, next);
    return place;
  } catch {
    // With storage blocked, the player opens the place again by hand.
    return undefined;
  }
}

/** The main script of the release that the site now serves. Its hash changes with any part's. */
async function servedEntry(): Promise<string> {
  const response = await fetch("release.json", { cache: "no-store", signal: AbortSignal.timeout(PATIENCE_MS) });
  const { entry }: { entry: string } = await response.json();
  return new URL(entry, location.href).href;
}

export const browserHost: Host = {
  async check() {
    try {
      const running = document.querySelector<HTMLScriptElement>("script[type=module]")?.src;
      return (await servedEntry()) === running ? "current" : "outdated";
    } catch {
      // A release that waits is whole, so it helps even offline.
      return isUpdateReady() ? "outdated" : "unreachable";
    }
  },
  reload(place) {
    swapPlace(place);
    location.reload();
  },
  async update(place) {
    swapPlace(place || undefined);
    const isUnderWay = await installUpdate();
    if (!isUnderWay) swapPlace();
    return isUnderWay;
  },
  reloadedFor: swapPlace(),
};
