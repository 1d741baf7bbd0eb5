import { computed } from "@preact/signals";
import { scratch, solved } from "../app/current";
import { dialog } from "../app/dialog";
import { panel } from "../app/panel";
import { lesson } from "../app/scene";
import { isInLab } from "../app/screen";
import { Board } from "./board/Board";
import { Modes } from "./controls/Modes";
import { Pad } from "./controls/Pad";
import { Explore, Tools } from "./controls/Tools";
import { lazyDialog } from "./dialogs/lazy";
import { MenuDialog } from "./dialogs/MenuDialog";
import { NewGameDialog } from "./dialogs/NewGameDialog";
import { SettingsDialog } from "./dialogs/SettingsDialog";
import { ShortcutsDialog } from "./dialogs/ShortcutsDialog";
import { Header } from "./Header";
import { TransferDialogs } from "./import/TransferDialogs";
import { LazyLab } from "./LazyLab";
import { NoticeBar } from "./NoticeBar";
import { Panel } from "./panel/Panel";

const GamesDialog = lazyDialog(async () => (await import("./keeping/GamesDialog")).GamesDialog);
const StatisticsDialog = lazyDialog(async () => (await import("./keeping/StatisticsDialog")).StatisticsDialog);
const ShareDialog = lazyDialog(async () => (await import("./keeping/ShareDialog")).ShareDialog);
const PrintDialog = lazyDialog(async () => (await import("./keeping/PrintDialog")).PrintDialog);
const GuideDialog = lazyDialog(async () => (await import("./guide/GuideDialog")).GuideDialog);

/** How much of a small screen the panel needs. The pad gives way to it; the board never does. */
function roomNeeded(): "none" | "some" | "all" {
  const { kind } = panel.value;
  if (lesson.value || solved.value || kind === "moves" || kind === "path" || kind === "flaw") return "all";
  return kind === "idle" && !scratch.value ? "none" : "some";
}

// Derived, so that a move does not draw the whole page again.
const room = computed(roomNeeded);

export function App() {
  return isInLab.value ? <LazyLab /> : <GameScreen />;
}

function GameScreen() {
  return (
    <>
      <div class="app">
        <Header />
        <main>
          <Board />
          <div class="side" data-room={room.value}>
            <NoticeBar />
            <Panel />
            <Explore />
            <Modes />
            <Pad />
            <Tools />
          </div>
        </main>
      </div>
      {dialog.value === "new-game" && <NewGameDialog />}
      {dialog.value === "games" && <GamesDialog />}
      {dialog.value === "statistics" && <StatisticsDialog />}
      {dialog.value === "share" && <ShareDialog />}
      {dialog.value === "print" && <PrintDialog />}
      {dialog.value === "guide" && <GuideDialog />}
      {dialog.value === "menu" && <MenuDialog />}
      {dialog.value === "shortcuts" && <ShortcutsDialog />}
      {dialog.value === "settings" && <SettingsDialog />}
      <TransferDialogs />
    </>
  );
}
