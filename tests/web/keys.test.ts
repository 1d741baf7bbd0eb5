import type { Alphabet } from "pencilmark";
import { expect, test } from "vitest";
import { commandFor, type KeyPress } from "../../web/src/game/keys";

function press(key: string, code: string, held: Partial<KeyPress> = {}, size = 9, alphabet?: Alphabet) {
  const released = { shiftKey: false, ctrlKey: false, metaKey: false, altKey: false, numLock: false };
  return commandFor({ key, code, ...released, ...held }, { size, box: [1, size], houses: [], alphabet });
}

const entry = (digit: number) => ({ type: "digit", digit, mode: undefined });
const note = (digit: number, mode = "corner") => ({ type: "digit", digit, mode });

test("Shift makes a corner mark, Ctrl or Cmd a centre mark, and both a colour", () => {
  expect(press("5", "Digit5")).toEqual(entry(5));
  expect(press("%", "Digit5", { shiftKey: true })).toEqual(note(5));
  expect(press("5", "Digit5", { ctrlKey: true })).toEqual(note(5, "centre"));
  expect(press("5", "Digit5", { metaKey: true })).toEqual(note(5, "centre"));
  expect(press("%", "Digit5", { ctrlKey: true, shiftKey: true })).toEqual(note(5, "colour"));
});

test("on AZERTY a digit is entered with or without Shift", () => {
  expect(press("é", "Digit2")).toEqual(entry(2));
  expect(press("2", "Digit2", { shiftKey: true })).toEqual(entry(2));
  expect(press("é", "Digit2", { ctrlKey: true })).toEqual(note(2, "centre"));
});

test("undo follows the letter on AZERTY, and the key's position on a Cyrillic layout", () => {
  expect(press("z", "KeyW", { ctrlKey: true })).toEqual({ type: "undo" });
  expect(press("w", "KeyZ", { ctrlKey: true })).toBeUndefined();
  expect(press("я", "KeyZ", { ctrlKey: true })).toEqual({ type: "undo" });
  expect(press("Z", "KeyZ", { metaKey: true, shiftKey: true })).toEqual({ type: "redo" });
});

test("Shift with the numpad makes a note, though Windows hides the Shift", () => {
  expect(press("4", "Numpad4", { numLock: true })).toEqual(entry(4));
  expect(press("ArrowLeft", "Numpad4", { numLock: true })).toEqual(note(4));
  expect(press("ArrowLeft", "Numpad4")).toEqual(entry(4));
});

test("a key without a code is read by its character", () => {
  expect(press("7", "")).toEqual(entry(7));
});

test("a letter that is a symbol of the board is never a shortcut", () => {
  expect(press("h", "KeyH")).toEqual({ type: "hint" });
  expect(press("h", "KeyH", {}, 25)).toEqual(entry(17));
  expect(press("G", "KeyG", { shiftKey: true }, 16)).toEqual(note(16));
});

test("the browser keeps its own keys, and digits beyond the board do nothing", () => {
  expect(press("f", "KeyF", { ctrlKey: true }, 16)).toBeUndefined();
  expect(press("ArrowLeft", "ArrowLeft", { altKey: true })).toBeUndefined();
  expect(press("7", "Digit7", {}, 6)).toBeUndefined();
});

test("the modes and letter symbols work on a layout without Latin letters", () => {
  expect(press("с", "KeyC")).toEqual({ type: "mode", mode: "centre" });
  expect(press("с", "KeyC", {}, 16)).toEqual(entry(12));
});

test("keys follow the board's alphabet", () => {
  expect(press("0", "Digit0", {}, 16)).toEqual({ type: "erase" });
  expect(press("0", "Digit0", {}, 16, "from-zero")).toEqual(entry(1));
  expect(press("p", "KeyP", {}, 16, "letters")).toEqual(entry(16));
  expect(press("0", "Digit0", {}, 16, "numbers")).toEqual({ type: "numeral", numeral: "0", mode: undefined });
  expect(press("h", "KeyH", {}, 25, "numbers")).toEqual({ type: "hint" });
});
