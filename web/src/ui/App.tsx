import { solved } from "../app/current";
import { dialog } from "../app/dialog";
import { panel } from "../app/panel";
import { lesson } from "../app/scene";
import { Board } from "./board/Board";
import { Explore, Pad, Tools } from "./Controls";
import { NewGameDialog } from "./dialogs/NewGameDialog";
import { SettingsDialog } from "./dialogs/SettingsDialog";
import { Header } from "./Header";
import { NoticeBar } from "./NoticeBar";
import { Panel } from "./panel/Panel";

/** How much of a small screen the panel needs. The pad gives way to it; the board never does. */
function roomNeeded(): "none" | "some" | "all" {
  const { kind } = panel.value;
  if (lesson.value || solved.value || kind === "moves" || kind === "path" || kind === "flaw") return "all";
  return kind === "idle" ? "none" : "some";
}

export function App() {
  return (
    <>
      <div class="app">
        <Header />
        <main>
          <Board />
          <div class="side" data-room={roomNeeded()}>
            <NoticeBar />
            <Panel />
            <Explore />
            <Pad />
            <Tools />
          </div>
        </main>
      </div>
      {dialog.value === "new-game" && <NewGameDialog />}
      {dialog.value === "settings" && <SettingsDialog />}
    </>
  );
}
