import {
  CircleCheck,
  Eraser,
  Lightbulb,
  ListTree,
  type LucideIcon,
  Redo2,
  Route,
  Undo2,
  WandSparkles,
} from "lucide-preact";
import { canAsk, check, hint, listMoves, showPath } from "../../app/coach";
import { game, scratch, solved } from "../../app/current";
import { erase, fillNotes } from "../../app/input";
import { canPlay, play } from "../../app/play";
import { messages } from "../../messages/page";

const { buttons } = messages;

export function Tools() {
  const has = (history: "undo" | "redo") => canPlay.value && (game.value?.[history].length ?? 0) > 0;
  const canEdit = canPlay.value && !solved.value;
  return (
    <fieldset class="tools" aria-label={messages.board.tools}>
      <Tool icon={Undo2} label={buttons.undo} isOn={has("undo")} onClick={() => play({ type: "undo" })} />
      <Tool icon={Redo2} label={buttons.redo} isOn={has("redo")} onClick={() => play({ type: "redo" })} />
      <Tool icon={Eraser} label={buttons.erase} isOn={canEdit} onClick={erase} />
      <Tool icon={WandSparkles} label={buttons.fill} isOn={canEdit && !scratch.value} onClick={fillNotes} />
      <Tool icon={CircleCheck} label={buttons.check} isOn={canAsk.value} onClick={check} />
      <Tool icon={Lightbulb} label={buttons.hint} isOn={canAsk.value} isAccent onClick={hint} />
    </fieldset>
  );
}

interface ToolProps {
  icon: LucideIcon;
  label: string;
  isOn: boolean;
  isAccent?: boolean;
  onClick: () => void;
}

function Tool({ icon: Icon, label, isOn, isAccent, onClick }: ToolProps) {
  return (
    <button
      type="button"
      class={isAccent ? "tool accent" : "tool"}
      aria-disabled={!isOn}
      onClick={isOn ? onClick : undefined}
    >
      <Icon aria-hidden />
      {label}
    </button>
  );
}

export function Explore() {
  if (!canAsk.value || scratch.value) return null;
  return (
    <div class="explore">
      <button type="button" class="button quiet" onClick={listMoves}>
        <ListTree aria-hidden />
        {buttons.allMoves}
      </button>
      <button type="button" class="button quiet" onClick={showPath}>
        <Route aria-hidden />
        {buttons.path}
      </button>
    </div>
  );
}
