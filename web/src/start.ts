// Ties the stores to the browser, and puts the first game on the board.
import { effect } from "@preact/signals";
import { library, puzzles, settings, stores } from "./app";
import { keepTime } from "./platform/clock";
import { followInstalling } from "./platform/installing";
import { renewKeptLab } from "./platform/offline-lab";
import { listenToKeysAndPastes } from "./platform/shortcuts";
import { offerUpdates } from "./platform/updates";

export async function start(): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = settings.current.value.theme;
  });
  keepTime(stores);
  listenToKeysAndPastes(stores);
  followInstalling(library);
  offerUpdates(stores.notices);
  void renewKeptLab();
  await puzzles.arrive();
}
