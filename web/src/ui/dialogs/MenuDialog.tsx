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
import { coach, input, navigation, play, puzzles } from "../../app";
import { keeping } from "../../messages/keeping";
import { labDoor } from "../../messages/lab-door";
import { learning } from "../../messages/learning";
import { messages } from "../../messages/page";
import { playing } from "../../messages/playing";
import { exporting, importing } from "../../messages/transfer";
import type { DialogName } from "../../stores/navigation";
import { Dialog } from "./Dialog";

const open = (name: DialogName) => () => navigation.openDialog(name);

export function MenuDialog() {
  const text = playing.menu;
  const layout = play.game.value?.puzzle;
  const isGame = layout !== undefined && play.isPlaying.value;
  return (
    <Dialog title={text.title}>
      <h3>{text.thisPuzzle}</h3>
      <div class="menu">
        <Item icon={RotateCcw} label={text.restart} isOn={input.canPlay.value} run={puzzles.restart} />
        <Item
          icon={Shuffle}
          label={messages.buttons.reshuffle}
          isOn={isGame}
          run={() => layout && puzzles.replayReshuffled(layout)}
        />
        <Item icon={History} label={text.rewind} isOn={coach.canAsk.value} run={coach.rewind} />
        <Item icon={ListTree} label={messages.buttons.allMoves} isOn={coach.canAsk.value} run={coach.listMoves} />
        <Item icon={Route} label={messages.buttons.path} isOn={coach.canAsk.value} run={coach.showPath} />
        <Item icon={Link} label={keeping.share.title} isOn={isGame} run={open("share")} />
        <Item icon={Printer} label={keeping.print.title} isOn={isGame} run={open("print")} />
        <Item icon={FileOutput} label={exporting.title} isOn={isGame} run={open("export")} />
      </div>
      <h3>{text.more}</h3>
      <div class="menu">
        <Item icon={BookOpen} label={learning.guide.menuItem} run={() => navigation.openGuide()} />
        <Item icon={Library} label={keeping.games.title} run={open("games")} />
        <Item icon={ChartColumn} label={keeping.statistics.title} run={open("statistics")} />
        <Item
          icon={PencilRuler}
          label={text.editor}
          isOn={layout !== undefined}
          run={() => layout && puzzles.edit(layout)}
        />
        <Item icon={FolderOpen} label={importing.menuItem} run={open("import")} />
        <Item icon={FlaskConical} label={labDoor.menuItem} run={navigation.openLab} />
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
    navigation.closeDialog();
    run();
  };
  return (
    <button type="button" disabled={!isOn} onClick={choose}>
      <Icon aria-hidden />
      {label}
    </button>
  );
}
