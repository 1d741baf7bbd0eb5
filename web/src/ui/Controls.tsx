import { CircleCheck, Eraser, Lightbulb, ListTree, type LucideIcon, Pencil, Redo2, Route, Undo2 } from "lucide-preact";
import { check, hint, listMoves, showPath } from "../app/coach";
import { game, solved } from "../app/current";
import { panel } from "../app/panel";
import { canPlay, erase, input, inputMode, play, toggleNotes } from "../app/play";
import { digitsOf, symbolOf } from "../game/puzzle";
import { messages } from "../messages/page";
import { noteGrid } from "./board/geometry";

const MOST_KEYS_IN_A_ROW = 10;

const { buttons } = messages;

const canAsk = () => game.value !== undefined && !solved.value && panel.value.kind !== "flaw";

export function Pad() {
  const puzzle = game.value?.puzzle;
  if (!puzzle) return null;
  const half = Math.ceil(puzzle.size / 2);
  const shape = {
    "--slim": puzzle.size <= MOST_KEYS_IN_A_ROW ? puzzle.size : half,
    "--half": half,
    "--square": noteGrid(puzzle).columns,
  };
  return (
    <fieldset class="pad" aria-label={messages.board.pad} data-mode={inputMode.value} style={shape}>
      {digitsOf(puzzle).map((digit) => (
        <button key={digit} type="button" disabled={!canPlay.value} onClick={({ shiftKey }) => input(digit, shiftKey)}>
          {symbolOf(puzzle, digit)}
        </button>
      ))}
    </fieldset>
  );
}

export function Tools() {
  const has = (history: "undo" | "redo") => canPlay.value && (game.value?.[history].length ?? 0) > 0;
  const canEdit = canPlay.value && !solved.value;
  return (
    <fieldset class="tools" aria-label={messages.board.tools}>
      <Tool icon={Undo2} label={buttons.undo} isOn={has("undo")} onClick={() => play({ type: "undo" })} />
      <Tool icon={Redo2} label={buttons.redo} isOn={has("redo")} onClick={() => play({ type: "redo" })} />
      <Tool icon={Eraser} label={buttons.erase} isOn={canEdit} onClick={erase} />
      <Tool
        icon={Pencil}
        label={buttons.notes}
        isOn={canEdit}
        isPressed={inputMode.value === "note"}
        onClick={toggleNotes}
      />
      <Tool icon={CircleCheck} label={buttons.check} isOn={canAsk()} onClick={check} />
      <Tool icon={Lightbulb} label={buttons.hint} isOn={canAsk()} isAccent onClick={hint} />
    </fieldset>
  );
}

interface ToolProps {
  icon: LucideIcon;
  label: string;
  isOn: boolean;
  isPressed?: boolean;
  isAccent?: boolean;
  onClick: () => void;
}

function Tool({ icon: Icon, label, isOn, isPressed, isAccent, onClick }: ToolProps) {
  return (
    <button
      type="button"
      class={isAccent ? "tool accent" : "tool"}
      aria-disabled={!isOn}
      aria-pressed={isPressed}
      onClick={isOn ? onClick : undefined}
    >
      <Icon aria-hidden />
      {label}
    </button>
  );
}

export function Explore() {
  if (!canAsk()) return null;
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
