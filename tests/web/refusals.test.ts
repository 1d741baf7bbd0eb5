import { refusals } from "messages:refusals";
import { type CodedFailure, PencilmarkError } from "pencilmark";
import { afterEach, expect, test } from "vitest";
import { Refusal } from "../../web/src/engine/engines";
import { Problem } from "../../web/src/game/problem";
import { describeError } from "../../web/src/messages/errors";
import { ENGLISH, setLanguage } from "../../web/src/messages/language";
import { causeOf } from "../../web/src/messages/refusals";
import { LATIN_WORD, pseudoLanguage } from "./pseudo-language";
import { classic, engine } from "./puzzles";

afterEach(() => setLanguage(ENGLISH));

function failureOf(text: string): CodedFailure {
  const failure = engine.readAll(text).records.find((record) => "error" in record);
  if (!failure) throw new Error(`The engine reads ${text}`);
  return failure;
}

test.each([
  ["a short line", classic.line.slice(1)],
  ["a stray symbol", `${classic.line.slice(0, 40)}§${classic.line.slice(41)}`],
  ["a stray symbol in a link", `https://example.org/#puzzle=${classic.line.slice(0, 40)}!${classic.line.slice(41)}`],
  ["a digit too large", "5...............\n"],
  ["a short row", "12..\n3..\n....\n...."],
])("%s is worded as the engine words it, and can be translated", (_, text) => {
  const failure = failureOf(text);
  expect(causeOf(failure, "")).toBe(failure.error);
  setLanguage(pseudoLanguage());
  expect(causeOf(failure, failure.error)).not.toMatch(LATIN_WORD);
});

test("no cause sends a player to an option of the command line", () => {
  const failure = {
    code: "ambiguous-boxes" as const,
    args: {
      boxes: [
        [2, 3],
        [3, 2],
      ] satisfies [number, number][],
    },
  };
  expect(causeOf(failure, "")).toBe("the givens make different puzzles with boxes of 2x3 and 3x2");
  expect(Object.values(refusals.causes).join()).not.toContain("--");
});

test("a refusal is a sentence alone, and a clause within a problem", () => {
  const refusal = new Refusal("", { code: "no-puzzle", args: {} });
  expect(describeError(refusal)).toBe("There is no puzzle in the input.");
  expect(describeError(new Problem("unreadable", { cause: refusal }))).toBe(
    "That is not a puzzle that can be read: there is no puzzle in the input.",
  );
});

test("an error that is meant for programmers keeps its English", () => {
  const { message, coded } = new PencilmarkError("a box has at least one row");
  expect(describeError(new Refusal(message, coded))).toBe("A box has at least one row.");
});
