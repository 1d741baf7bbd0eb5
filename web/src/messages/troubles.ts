// What is wrong with a player's digits, or with a puzzle.
import { coaching } from "messages:coaching";
import type { Diagnosis, Mistake } from "pencilmark";
import { paragraph } from "./joining";
import type { Phrase } from "./phrase";
import type { Words } from "./words";

export function describeMistakes(words: Words, mistakes: Mistake[]): Phrase {
  const text = coaching.mistakes;
  const clashes = mistakes
    .filter(({ kind }) => kind === "clash")
    .map(({ cell, digit, clashesWith }) =>
      text.clash({ digit: words.digit(digit), cell: words.cell(cell), cells: words.cells(clashesWith) }),
    );
  const wrong = mistakes.filter(({ kind }) => kind === "wrong").map(({ cell }) => cell);
  return paragraph(...clashes, wrong.length > 0 && text.wrong({ count: wrong.length, cells: words.cells(wrong) }));
}

export function describeFlaw(words: Words, { status, cells, singleFix }: Diagnosis): Phrase {
  const { texts } = coaching.flaw;
  if (status === "clash") return texts.clash({ cells: words.cells(cells) });
  if (status === "multiple") return texts.multiple({ cells: words.cells(cells) });
  if (status !== "none") return texts.timeout;
  if (cells.length === 0) return texts.none;
  return singleFix
    ? texts.oneGivenOff({ cells: words.cells(cells, "or") })
    : texts.someGivensOff({ cells: words.cells(cells) });
}
