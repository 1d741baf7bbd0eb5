import {
  BookOpen,
  ChartColumn,
  FileOutput,
  FlaskConical,
  FolderOpen,
  History,
  Keyboard,
  Library,
  Link,
  ListTree,
  type LucideIcon,
  PencilRuler,
  Printer,
  RotateCcw,
  Route,
  Settings,
  Shuffle,
} from "lucide-preact";
import { rewind } from "../../app/answer";
import { canAsk, listMoves, showPath } from "../../app/coach";
import { game, scratch } from "../../app/current";
import { type DialogName, dialog, openGuide } from "../../app/dialog";
import { replayCurrent } from "../../app/disguises";
import { openEditor } from "../../app/editor";
import { canPlay, play } from "../../app/play";
import { openLab } from "../../app/screen";
import { keeping } from "../../messages/keeping";
import { labDoor } from "../../messages/lab-door";
import { learning } from "../../messages/learning";
import { messages } from "../../messages/page";
import { playing } from "../../messages/playing";
import { exporting, importing } from "../../messages/transfer";
import { Dialog } from "./Dialog";

const open = (name: DialogName) => () => (dialog.value = name);

export function MenuDialog() {
  const text = playing.menu;
  const layout = game.value?.puzzle;
  const isGame = layout !== undefined && !scratch.value;
  return (
    <Dialog title={text.title}>
      <h3>{text.thisPuzzle}</h3>
      <div class="menu">
        <Item icon={RotateCcw} label={text.restart} isOn={canPlay.value} run={() => play({ type: "restart" })} />
        <Item icon={Shuffle} label={messages.buttons.reshuffle} isOn={isGame} run={replayCurrent} />
        <Item icon={History} label={text.rewind} isOn={canAsk.value} run={rewind} />
        <Item icon={ListTree} label={messages.buttons.allMoves} isOn={canAsk.value} run={listMoves} />
        <Item icon={Route} label={messages.buttons.path} isOn={canAsk.value} run={showPath} />
        <Item icon={Link} label={keeping.share.title} isOn={isGame} run={open("share")} />
        <Item icon={Printer} label={keeping.print.title} isOn={isGame} run={open("print")} />
        <Item icon={FileOutput} label={exporting.title} isOn={isGame} run={open("export")} />
      </div>
      <h3>{text.more}</h3>
      <div class="menu">
        <Item icon={BookOpen} label={learning.guide.menuItem} run={() => openGuide()} />
        <Item icon={Library} label={keeping.games.title} run={open("games")} />
        <Item icon={ChartColumn} label={keeping.statistics.title} run={open("statistics")} />
        <Item
          icon={PencilRuler}
          label={text.editor}
          isOn={layout !== undefined}
          run={() => layout && openEditor(layout)}
        />
        <Item icon={FolderOpen} label={importing.menuItem} run={open("import")} />
        <Item icon={FlaskConical} label={labDoor.menuItem} run={openLab} />
        <Item icon={Keyboard} label={playing.shortcuts.title} run={open("shortcuts")} />
        <Item icon={Settings} label={messages.buttons.settings} run={open("settings")} />
      </div>
    </Dialog>
  );
}

interface ItemProps {
  icon: LucideIcon;
  label: string;
  isOn?: boolean;
  run: () => void;
}

function Item({ icon: Icon, label, isOn = true, run }: ItemProps) {
  const choose = () => {
    dialog.value = undefined;
    run();
  };
  return (
    <button type="button" disabled={!isOn} onClick={choose}>
      <Icon aria-hidden />
      {label}
    </button>
  );
}
