import { type Action, type Command, commandFor } from "../game/keys";
import { LONGEST_LINK } from "./brought";
import { hint } from "./coach";
import { game } from "./current";
import { dialog, draft } from "./dialog";
import { erase, fillNotes, input, inputMode, nextMode, setMode, typeNumeral } from "./input";
import { openText } from "./opening";
import { closePanel } from "./panel";
import { play, togglePause } from "./play";
import { isInLab } from "./screen";
import { heldDigit, moveCursor, selectAll, selection } from "./selection";

export function listenToKeysAndPastes(): void {
  document.addEventListener("keydown", onKey);
  document.addEventListener("paste", onPaste);
}

function onKey(event: KeyboardEvent): void {
  if (isInLab.value || dialog.value || !game.value || isWithin(event, "select")) return;
  const { key, code, shiftKey, ctrlKey, metaKey, altKey } = event;
  const press = { key, code, shiftKey, ctrlKey, metaKey, altKey, numLock: event.getModifierState("NumLock") };
  const command = commandFor(press, game.value.puzzle);
  if (!command) return;
  // Space presses a focused button, and arrows work a slider or scroll a long text.
  if (key === " " && isWithin(event, "button, summary")) return;
  if (command.type === "move" && isWithin(event, "input, .panel-text")) return;
  event.preventDefault();
  run(command);
}

const ACTIONS: Record<Action, () => void> = {
  erase: () => erase(),
  hint: () => hint(),
  close: letGo,
  undo: () => play({ type: "undo" }),
  redo: () => play({ type: "redo" }),
  "next-mode": () => nextMode(),
  "toggle-notes": () => setMode(inputMode.value === "digit" ? "corner" : "digit"),
  "select-all": () => selectAll(),
  fill: () => fillNotes(),
  pause: () => togglePause(),
  shortcuts: () => (dialog.value = "shortcuts"),
};

function run(command: Command): void {
  if (command.type === "digit") input(command.digit, command.mode);
  else if (command.type === "numeral") typeNumeral(command.numeral, command.mode);
  else if (command.type === "move") moveCursor(command.rows, command.columns, command.extends);
  else if (command.type === "mode") setMode(command.mode);
  else ACTIONS[command.type]();
}

function letGo(): void {
  closePanel();
  heldDigit.value = undefined;
  selection.value = selection.value.slice(-1);
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain");
  if (!text || isInLab.value || isWithin(event, ":read-write")) return;
  event.preventDefault();
  dialog.value = undefined;
  draft.value = text.length > LONGEST_LINK ? "" : text;
  void openText(text);
}

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}
