// What is wrong with a player's digits, or with a puzzle.
import { coaching } from "messages:coaching";
import type { BrokenClue, Diagnosis, Mistake } from "pencilmark";
import { clueTerm, describeBroken } from "./clues";
import { listOfTerms, paragraph } from "./joining";
import type { Phrase } from "./phrase";
import type { Words } from "./words";

/** The drawing marks them all. */
const MOST_CLUES_NAMED = 3;

export function describeMistakes(words: Words, all: Mistake[], brokenClues: BrokenClue[]): Phrase {
  const text = coaching.mistakes;
  // A digit that breaks a clue is spoken of with that clue.
  const mistakes = all.filter(({ cell }) => !brokenClues.some(({ cells }) => cells.includes(cell)));
  const broken = brokenClues.map((clue) => describeBroken(words, clue));
  const clashes = mistakes
    .filter(({ kind }) => kind === "clash")
    .map(({ cell, digit, clashesWith }) =>
      text.clash({ digit: words.digit(digit), cell: words.cell(cell), cells: words.cells(clashesWith) }),
    );
  const wrong = mistakes.filter(({ kind }) => kind === "wrong").map(({ cell }) => cell);
  return paragraph(
    ...broken,
    ...clashes,
    wrong.length > 0 && text.wrong({ count: wrong.length, cells: words.cells(wrong) }),
  );
}

export function describeFlaw(words: Words, { status, cells, singleFix, clues = [] }: Diagnosis): Phrase {
  const { texts } = coaching.flaw;
  if (clues.length > 0) {
    const named = listOfTerms(clues.slice(0, MOST_CLUES_NAMED).map((clue) => clueTerm(words, clue)));
    const sentence = (status === "clash" ? texts.givensBreakClues : texts.cluesOff)({ clues: named });
    return paragraph(sentence, cells.length > 0 && texts.givensInvolved({ cells: words.cells(cells) }));
  }
  if (status === "clash") return texts.clash({ cells: words.cells(cells) });
  if (status === "multiple") return texts.multiple({ cells: words.cells(cells) });
  if (status !== "none") return texts.timeout;
  if (cells.length === 0) return texts.none;
  return singleFix
    ? texts.oneGivenOff({ cells: words.cells(cells, "or") })
    : texts.someGivensOff({ cells: words.cells(cells) });
}
