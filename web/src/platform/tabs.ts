// Two tabs on one game follow each other.
import { type Change, gameSavedIn, type StoredGame } from "../storage/games";
import type { Stores } from "../stores";

const channel = new BroadcastChannel("pencilmark:saves");

export const announceSave = (change: Change): void => channel.postMessage(change);

export function followOtherTabs({ library, play, coach }: Stores): void {
  const adopt = (stored: StoredGame | undefined) => stored && play.adopt(stored) && coach.close();
  addEventListener("storage", (change) => adopt(gameSavedIn(change)));
  channel.addEventListener("message", ({ data }: MessageEvent<Change>) => adopt(gameSavedIn(data)));
  // A tab that the browser had frozen has heard nothing.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden && play.gameId.value) void library.reread(play.gameId.value).then(adopt);
  });
}
