// Arguments about the ways to fill a cage, a sum from the rule of 45 or any other clue, alone or with what is beside it.
import { clueHints as text } from "messages:clue-hints";
import { working } from "messages:working";
import type { Part } from "pencilmark";
import type { Pattern } from "../../teach/pattern";
import { joined, paragraph } from "../joining";
import type { Phrase } from "../phrase";
import { numberText } from "../values";
import type { Words } from "../words";
import type { Explanation } from "./explanation";
import { demandOf, letteredParts, originOf, partTerm } from "./parts";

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

export const waysLeft: Explanation = (pattern, words) => {
  const { part } = pattern;
  const demand = demandOf(pattern, words, part);
  if (!demand) return text.left.unmet({ clue: partTerm(words, part), count: part.ways.length });
  return paragraph(demand, whatIsLeft(pattern, words, part));
};

function whatIsLeft(pattern: Pattern, words: Words, part: Part): Phrase {
  const { cells, combinations, ways } = part;
  if (combinations.length > 0 && !pattern.isMatterOfOrder(part)) {
    return text.left.inNoSet({ count: combinations.length, digits: words.digits(pattern.step.digits, "or") });
  }
  if (combinations.length > 0 && ways.length === 0) return text.left.inNoOrder;
  return text.left.inNoWay({ count: ways.length, cells: words.cells(cells) });
}

export const mustHold: Explanation = (pattern, words) => {
  const { part, step } = pattern;
  const digits = words.digits(step.digits);
  return paragraph(
    demandOf(pattern, words, part),
    part.combinations.length > 0 && part.filled.every((cell) => !step.digits.includes(pattern.digits[cell] ?? 0))
      ? text.mustHold.inEverySet({ count: part.combinations.length, digits })
      : text.mustHold.inEveryWay({ cells: words.cells(part.cells), clue: partTerm(words, part), digits }),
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
    count: pattern.digitsOf("witness").length,
    part: partTerm(words, pattern.part),
  }),
);

export const clueInSight = afterOrigins(({ part }, words) => text.inSight({ part: partTerm(words, part) }));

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
  return text.clash({ parts: letteredParts(pattern, words), isShared: shared.length > 0, cells: words.cells(shared) });
});

export const crowdedHouse = afterOrigins((pattern, words) =>
  text.crowded({ parts: letteredParts(pattern, words), house: words.houses(pattern.houses("base")) }),
);

export const cluePointing: Explanation = (pattern, words) => {
  const places = pattern.placesInBase([pattern.digit]).map(({ cell }) => cell);
  return paragraph(
    words.room(pattern.houses("base"), [pattern.digit], places),
    text.pointing({ digit: words.digit(pattern.digit) }),
  );
};

export const cluePeerSubset: Explanation = (pattern, words) =>
  text.peerSubset({ cells: words.cells(pattern.cells("subset")), digits: words.digits(pattern.step.digits) });
