import { type Command, commandFor } from "../game/keys";
import { hint } from "./coach";
import { game } from "./current";
import { dialog, draft } from "./dialog";
import { openText } from "./opening";
import { closePanel } from "./panel";
import { erase, input, inputMode, moveSelection, play, toggleNotes } from "./play";

export function listenToKeysAndPastes(): void {
  document.addEventListener("keydown", onKey);
  document.addEventListener("paste", onPaste);
}

function onKey(event: KeyboardEvent): void {
  if (dialog.value || !game.value) return;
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

function run(command: Command): void {
  const actions = {
    erase,
    hint,
    close: closePanel,
    undo: () => play({ type: "undo" }),
    redo: () => play({ type: "redo" }),
    "toggle-notes": toggleNotes,
    "digit-mode": () => (inputMode.value = "digit"),
    "note-mode": () => (inputMode.value = "note"),
  };
  if (command.type === "digit") input(command.digit, command.asNote);
  else if (command.type === "move") moveSelection(command.rows, command.columns);
  else actions[command.type]();
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain");
  if (!text || isWithin(event, "textarea")) return;
  event.preventDefault();
  dialog.value = undefined;
  draft.value = text;
  void openText(text);
}

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}
