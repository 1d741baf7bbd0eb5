// Wings, and the patterns made of almost locked sets.
import { sets } from "messages:sets";
import { list, paragraph } from "../joining";
import { setLetter } from "../words";
import type { Explanation } from "./explanation";

const pivotChoices: Explanation = (pattern, words) =>
  sets.pivot({ cell: words.cells(pattern.cells("pivot")), digits: words.digits(pattern.digitsOf("pivot"), "or") });

const pincerCases: Explanation = (pattern, words) => {
  const cases = pattern.groups("pincer").map(({ cells, digits }) => {
    const shared = digits.filter((digit) => digit !== pattern.digit);
    return sets.pincerCase({
      digits: words.digits(shared, "or"),
      pincer: words.cells(cells),
      digit: words.digit(pattern.digit),
    });
  });
  return paragraph(...cases);
};

export const xyWing: Explanation = (pattern, words) =>
  paragraph(
    pivotChoices(pattern, words),
    pincerCases(pattern, words),
    sets.xyWing({ digit: words.digit(pattern.digit) }),
  );

export const xyzWing: Explanation = (pattern, words) =>
  paragraph(
    pivotChoices(pattern, words),
    pincerCases(pattern, words),
    sets.xyzWing({ digit: words.digit(pattern.digit) }),
  );

export const wWing: Explanation = (pattern, words) =>
  sets.wWing({
    pincers: words.cells(pattern.cells("pincer")),
    digits: words.digits(pattern.step.digits, "or"),
    linking: words.digits(pattern.step.digits.slice(1)),
    house: words.houses(pattern.houses("base")),
    digit: words.digit(pattern.digit),
  });

const introduceSets: Explanation = (pattern, words) => {
  const named = pattern
    .groups("set")
    .map(({ cells }, index) => sets.setWithCells({ set: setLetter(index), cells: words.cells(cells) }));
  return sets.introduction({ sets: list(named) });
};

export const linkedSets: Explanation = (pattern, words) => {
  const [first, ...later] = pattern.step.links
    .filter(({ strong }) => strong)
    .map((link) => ({
      set: setLetter(pattern.setOfLink(link)),
      lost: words.digit(link.from.digit),
      held: words.digit(link.to.digit),
    }));
  const last = later.at(-1);
  if (!first || !last) return "";
  const laterLosses = later.map((loss) => sets.laterLoss(loss));
  return paragraph(
    introduceSets(pattern, words),
    sets.losses(first),
    ...laterLosses,
    pattern.isLoop
      ? sets.circle
      : sets.ends({ sets: list([first.set, last.set], "or"), digits: words.digits(pattern.step.digits) }),
  );
};

export const largeWing: Explanation = (pattern, words) =>
  paragraph(
    sets.largeWing({ count: new Set(pattern.cells("set")).size, digits: words.digits(pattern.digitsOf("set")) }),
    linkedSets(pattern, words),
  );

export const deathBlossom: Explanation = (pattern, words) => {
  const losses = pattern.step.links.map(({ to }) =>
    sets.digitFromSet({ digit: words.digit(to.digit), set: setLetter(pattern.setOfNode(to)) }),
  );
  const cell = words.cells(pattern.cells("pivot"));
  return paragraph(
    introduceSets(pattern, words),
    sets.deathBlossom({ cell, losses: list(losses, "or"), digit: words.digit(pattern.digit) }),
  );
};

export const sueDeCoq: Explanation = (pattern, words) => {
  const rivals = pattern.groups("set").map(({ cells, digits }, index) =>
    sets.rival({
      set: setLetter(index),
      cells: words.cells(cells),
      digits: words.digits(digits),
      house: words.houses(pattern.houses("cover").slice(index, index + 1)),
    }),
  );
  const shared = sets.sueDeCoq({
    cells: words.cells(pattern.cells("pivot")),
    digits: words.digits(pattern.digitsOf("pivot")),
  });
  return paragraph(shared, ...rivals, sets.justEnough);
};

export const alignedExclusion: Explanation = (pattern, words) => {
  const withCandidates = (cell: number) =>
    sets.cellWithCandidates({ cell: words.cell(cell), digits: words.digits(pattern.candidatesOf(cell), "or") });
  const removed = pattern.step.eliminations.map(({ cell, digit }) => words.digitsInCells([digit], [cell]));
  return sets.alignedExclusion({
    cells: list(pattern.cells("pivot").map(withCandidates)),
    removed: list(removed, "or"),
    emptied: list(pattern.cells("pincer").map(withCandidates), "or"),
  });
};
