import { digitFor, type Layout } from "./puzzle";

export type KeyPress = Pick<KeyboardEvent, "key" | "code" | "shiftKey" | "ctrlKey" | "metaKey" | "altKey"> & {
  numLock: boolean;
};

export type Command =
  | { type: "digit"; digit: number; asNote: boolean }
  | { type: "move"; rows: number; columns: number }
  | { type: "erase" | "undo" | "redo" | "hint" | "close" | "toggle-notes" | "digit-mode" | "note-mode" };

const PLAIN_KEYS: Record<string, Command> = {
  arrowup: { type: "move", rows: -1, columns: 0 },
  arrowdown: { type: "move", rows: 1, columns: 0 },
  arrowleft: { type: "move", rows: 0, columns: -1 },
  arrowright: { type: "move", rows: 0, columns: 1 },
  backspace: { type: "erase" },
  delete: { type: "erase" },
  "0": { type: "erase" },
  escape: { type: "close" },
  " ": { type: "toggle-notes" },
  n: { type: "toggle-notes" },
  z: { type: "digit-mode" },
  x: { type: "note-mode" },
  h: { type: "hint" },
  "?": { type: "hint" },
};

/** What a key press means on this board. A letter that is one of its symbols is never a shortcut. */
export function commandFor(press: KeyPress, layout: Layout): Command | undefined {
  // Alt belongs to the browser, and to AltGr characters.
  if (press.altKey) return undefined;
  const control = press.ctrlKey || press.metaKey;
  const [, block, number] = /^(Digit|Numpad)([1-9])$/.exec(press.code) ?? [];
  if (number) {
    const digit = Number(number);
    const asNote = control || isShifted(press, block === "Numpad", number);
    return digit <= layout.size ? { type: "digit", digit, asNote } : undefined;
  }
  if (control) return historyCommand(press);
  const digit = digitFor(layout, press.key);
  return digit ? { type: "digit", digit, asNote: press.shiftKey } : PLAIN_KEYS[press.key.toLowerCase()];
}

function isShifted({ key, shiftKey, numLock }: KeyPress, onNumpad: boolean, number: string): boolean {
  // Windows hides Shift on the numpad, and sends the key's other meaning instead.
  if (onNumpad) return shiftKey || (numLock && key !== number);
  // On AZERTY, Shift is how the digit itself is typed.
  return shiftKey && key !== number;
}

function historyCommand({ key, code, shiftKey }: KeyPress): Command | undefined {
  // A layout without Latin letters is read by the key's position.
  const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace("Key", "");
  if (letter === "Z") return { type: shiftKey ? "redo" : "undo" };
  return letter === "Y" ? { type: "redo" } : undefined;
}
