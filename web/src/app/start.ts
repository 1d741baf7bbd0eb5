import { effect } from "@preact/signals";
import { linkIn } from "../game/link";
import { boardOptions, kindOf, nearestBoard } from "../game/variants";
import { findCurrent, flushJournal } from "../storage/games";
import { followAnswers } from "./answer";
import { game, keepCurrent } from "./current";
import { followEditor } from "./editor";
import { quickEngine, reportError } from "./engines";
import { makeAhead, makeGame } from "./making";
import { renewKeptLab } from "./offline-lab";
import { latestOf, openText } from "./opening";
import { closePanel, panel } from "./panel";
import { followAddress } from "./screen";
import { settings } from "./settings";
import { listenToKeysAndPastes } from "./shortcuts";
import { resume, showLink } from "./switching";
import { offerUpdates } from "./updates";

export async function start(): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = settings.value.theme;
  });
  keepCurrent(closePanel);
  listenToKeysAndPastes();
  followAnswers();
  followEditor();
  offerUpdates();
  void renewKeptLab();
  warmUp();
  await flushJournal();
  followAddress(openAddress);
  await openAddress();

  // However a link's puzzle comes to be dismissed, the player is left with a game, and its address.
  effect(() => {
    if (panel.value.kind !== "idle") return;
    if (game.peek()) showLink();
    else queueMicrotask(openLastOrFirstGame);
  });
}

/** Has the engine ready for the first hint, and finds out early if it cannot load. */
function warmUp(): void {
  quickEngine.call("techniques", []).catch((error: unknown) => reportError(error, recover));
}

function recover(): void {
  warmUp();
  if (!game.value) void openLastOrFirstGame();
}

async function openAddress(): Promise<void> {
  if (linkIn(location.hash) !== undefined) await openText(location.hash);
}

async function openLastOrFirstGame(): Promise<void> {
  const last = latestOf(await findCurrent());
  if (game.value) return;
  if (!last) return makeGame({ level: "easy" }).catch((error: unknown) => reportError(error, recover));
  resume(last);
  const { puzzle } = last.game;
  const board = nearestBoard({ kind: kindOf(puzzle), size: puzzle.size });
  if (puzzle.level) makeAhead({ ...boardOptions(board), level: puzzle.level });
}
