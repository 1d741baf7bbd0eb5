// Arguments about the ways to fill a cage, a sum from the rule of 45 or any other clue, alone or with what is beside it.
import { clueHints as text } from "messages:clue-hints";
import { working } from "messages:working";
import type { Part } from "pencilmark";
import { cellsOf } from "../../game/puzzle";
import type { Pattern } from "../../teach/pattern";
import { joined, paragraph } from "../joining";
import type { Phrase } from "../phrase";
import { numberText } from "../values";
import type { Words } from "../words";
import type { Explanation } from "./explanation";
import { demandOf, firstRemoval, letteredParts, likewise, originOf, partTerm } from "./parts";

export const lastCell: Explanation = (pattern, words) => {
  const { part, target } = pattern;
  if (part.clue === undefined) return originOf(pattern, words, part);
  const args = { cell: words.cell(target.cell), clue: partTerm(words, part) };
  const [own] = part.sum?.addends ?? [];
  if (!own) return text.lastCell.ofNumber({ ...args, digit: words.digit(target.digit) });
  if (own.minus.length === 0) return text.lastCell.ofSum(args);
  const shown = (cell: number) => (cell === target.cell ? words.cell(cell) : numberText(pattern.digits[cell] ?? 0));
  const side = (cells: number[]) => joined(working.plus, cells.map(shown));
  return text.lastCell.ofEquation({
    ...args,
    equation: working.equation({ first: side(own.cells), second: side(own.minus) }),
  });
};

export const waysLeft: Explanation = (pattern, words) =>
  paragraph(demandOf(pattern, words, pattern.part), whatIsLeft(pattern, words, pattern.part));

function whatIsLeft(pattern: Pattern, words: Words, part: Part): Phrase {
  const { combinations, ways, sum } = part;
  if (combinations.length > 0 && !pattern.isMatterOfOrder(part)) {
    return text.left.inNoSet({ count: combinations.length, digits: words.digits(pattern.step.digits, "or") });
  }
  if (ways.length === 0) return paragraph(firstRefuted(pattern, words, part), likewise(pattern));
  return sum
    ? text.left.inNoWay({ count: ways.length })
    : text.left.unmet({ count: ways.length, clue: partTerm(words, part) });
}

function firstRefuted(pattern: Pattern, words: Words, part: Part): Phrase {
  const { sum, cells } = part;
  const args = firstRemoval(pattern, words);
  const isPlainTotal = sum && sum.subtracted.length === 0 && sum.added.length === cells.length;
  if (!isPlainTotal) return text.suppose.unmet({ ...args, part: partTerm(words, part) });
  const rest = sum.total - pattern.target.digit;
  return rest > 0 ? text.suppose.rest({ ...args, rest }) : text.suppose.tooMuch(args);
}

export const mustHold: Explanation = (pattern, words) => {
  const { part, step } = pattern;
  const digits = words.digits(step.digits);
  return paragraph(
    demandOf(pattern, words, part),
    part.combinations.length > 0 && part.filled.every((cell) => !step.digits.includes(pattern.digits[cell] ?? 0))
      ? text.mustHold.inEverySet({ count: part.combinations.length, digits })
      : text.mustHold.inEveryWay({ cells: words.cells(part.cells), digits }),
    step.placements.length > 0
      ? text.mustHold.onePlace({ cell: words.cell(pattern.target.cell) })
      : text.mustHold.seen({ count: step.digits.length, digits }),
  );
};

/** Says first where any sum from the rule of 45 comes from. */
const afterOrigins =
  (explain: Explanation): Explanation =>
  (pattern, words) =>
    paragraph(...pattern.parts.map((part) => originOf(pattern, words, part)), explain(pattern, words));

export const houseOverlap = afterOrigins((pattern, words) => {
  const { digits } = pattern.step;
  return text.overlap({
    house: words.houses(pattern.houses("base")),
    digits: words.digits(digits),
    count: digits.length,
    cells: words.cells(pattern.placesInBase(digits).map(({ cell }) => cell)),
    part: partTerm(words, pattern.part),
  });
});

export const blockedCombination = afterOrigins((pattern, words) =>
  text.blocked({
    cell: words.cells(pattern.cells("witness")),
    digits: words.digits(pattern.digitsOf("witness"), "or"),
    cells: words.cells(pattern.cells("witness").flatMap((cell) => pattern.seenFrom(cell, pattern.part.cells))),
    count: pattern.digitsOf("witness").length,
    part: partTerm(words, pattern.part),
  }),
);

export const clueInSight: Explanation = (pattern, words) => {
  const { part, target } = pattern;
  const places = part.cells.filter((cell) => pattern.candidatesOf(cell).includes(target.digit));
  const cells = words.cells(pattern.seenFrom(target.cell, places), "or");
  return paragraph(
    demandOf(pattern, words, part),
    text.suppose.inSight({ ...firstRemoval(pattern, words), cells, part: partTerm(words, part) }),
    likewise(pattern),
  );
};

export const killerPair = afterOrigins((pattern, words) => {
  const args = { digits: words.digits(pattern.step.digits), count: pattern.step.digits.length };
  if (pattern.parts.length > 1) return text.killerPair.ofTwo({ ...args, parts: letteredParts(pattern, words) });
  return text.killerPair.withCell({
    ...args,
    cell: words.cells(pattern.cells("witness")),
    choices: words.digits(pattern.digitsOf("witness"), "or"),
    part: partTerm(words, pattern.part),
  });
});

export const clashingClues = afterOrigins((pattern, words) => {
  const shared = pattern.part.cells.filter((cell) => pattern.parts[1]?.cells.includes(cell));
  return paragraph(
    text.clash({ parts: letteredParts(pattern, words), isShared: shared.length > 0, cells: words.cells(shared) }),
    text.suppose.together(firstRemoval(pattern, words)),
    likewise(pattern),
  );
});

export const crowdedHouse = afterOrigins((pattern, words) => {
  const inside = pattern.houses("base").flatMap((house) => cellsOf(pattern.layout, house));
  const isWatched = pattern.parts.some(({ cells }) => !cells.some((cell) => inside.includes(cell)));
  return paragraph(
    (isWatched ? text.watched : text.crowded)({
      ...firstRemoval(pattern, words),
      count: pattern.parts.length,
      parts: letteredParts(pattern, words),
      house: words.houses(pattern.houses("base")),
    }),
    likewise(pattern),
  );
});

export const cluePointing: Explanation = (pattern, words) => {
  const places = pattern.placesInBase([pattern.digit]).map(({ cell }) => cell);
  return paragraph(
    words.room(pattern.houses("base"), [pattern.digit], places),
    text.pointing({ digit: words.digit(pattern.digit) }),
  );
};

export const cluePeerSubset: Explanation = (pattern, words) =>
  text.peerSubset({ cells: words.cells(pattern.cells("subset")), digits: words.digits(pattern.step.digits) });
