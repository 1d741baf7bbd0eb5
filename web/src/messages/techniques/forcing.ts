// Forcing chains: the whole, and inference by inference.
import { clueHints } from "messages:clue-hints";
import { forcing } from "messages:forcing";
import { terms } from "messages:terms";
import type { Branch, Inference } from "pencilmark";
import type { Pattern } from "../../teach/pattern";
import { clueTerm } from "../clues";
import { listOfTerms, paragraph } from "../joining";
import { type Phrase, plainText, type Term } from "../phrase";
import type { Words } from "../words";
import type { Explanation } from "./explanation";
import { nameOf } from "./names";
import { originOf, partTerm } from "./parts";

/** What a kind of forcing chain may use. */
type Method = "oneDigit" | "chain" | "net" | "patterns" | "nested";

const MOST_REMOVALS_CLAIMED = 2;

const claimOf = (words: Words, inference: Inference) => words.claim(inference, inference.holds);
const denialOf = (words: Words, inference: Inference) => words.claim(inference, !inference.holds);

export function branchLabel(words: Words, { inferences: [assumption] }: Branch): string {
  return assumption ? plainText(forcing.branch({ claim: claimOf(words, assumption) })) : "";
}

export const forcingChain =
  (method: Method): Explanation =>
  (pattern, words) => {
    const { branches } = pattern.step;
    const assumptions = branches.flatMap(({ inferences }) => inferences.slice(0, 1));
    const [first] = assumptions;
    const last = branches[0]?.inferences.at(-1);
    if (!first || !last) return "";
    const digit = words.digit(pattern.target.digit);
    if (branches.length === 1) {
      const clash = { cell: words.cell(last.cell), clashing: words.digit(last.digit) };
      return forcing.contradiction({ claim: claimOf(words, first), method, digit, ...clash });
    }
    const result = branches.find(({ contradiction }) => !contradiction)?.inferences.at(-1) ?? last;
    return paragraph(
      cases(pattern, words, first, assumptions),
      forcing.everyCase({ method, digit, result: claimOf(words, result) }),
    );
  };

function cases(pattern: Pattern, words: Words, first: Inference, assumptions: Inference[]): Phrase {
  if (assumptions.some(({ holds }) => !holds)) return forcing.cases.eitherWay({ claim: words.claim(first) });
  const cells = assumptions.map(({ cell }) => cell);
  const digits = assumptions.map(({ digit }) => digit);
  return new Set(cells).size === 1
    ? forcing.cases.ofCell({ cell: words.cell(first.cell), digits: words.digits(digits, "or") })
    : words.room(pattern.houses("base"), [first.digit], cells);
}

const someHouse: Term = { inForm: (form) => terms.someHouse({ form }) };

/** `causes` are the inferences that this one follows from. */
export function inferenceSentence(pattern: Pattern, words: Words, inference: Inference, causes: Inference[]): Phrase {
  const text = forcing.inference;
  const effect = claimOf(words, inference);
  const digit = words.digit(inference.digit);
  const house = inference.house === undefined ? someHouse : words.house(inference.house);
  const because = listOfTerms(causes.map((cause) => claimOf(words, cause)));
  // What stands in the position itself follows from no earlier inference.
  if (causes.length === 0 && (inference.reason === "last-in-cell" || inference.reason === "last-in-house")) {
    return inference.house === undefined ? text.onlyCandidate({ effect }) : text.onlyPlace({ effect, house });
  }
  switch (inference.reason) {
    case "assumption":
      return text.assumption({ effect });
    case "same-cell":
      return text.sameCell({ causes: because, digit });
    case "same-house":
      return text.sameHouse({ causes: because, effect, house });
    case "last-in-cell": {
      const lost = causes.map((cause) => cause.digit);
      return text.lastInCell({ cell: words.cell(inference.cell), lost: words.digits(lost), digit });
    }
    case "last-in-house": {
      const lost = causes.map((cause) => cause.cell);
      return text.lastInHouse({ house, digit, cells: words.cells(lost, "or"), effect });
    }
    case "same-clue":
      return clueHints.inference.inSight({ causes: because, effect, clue: clueTerm(words, inference.clue ?? -1) });
    case "clue":
      return throughPart(pattern, words, inference, causes);
    case "pattern":
      return paragraph(innerPattern(words, inference, causes), text.patternResult({ effect }));
    case "refuted":
      return text.refuted({ effect });
  }
}

function throughPart(pattern: Pattern, words: Words, inference: Inference, causes: Inference[]): Phrase {
  const text = clueHints.inference;
  const part = pattern.partOf(inference) ?? pattern.part;
  const args = { effect: claimOf(words, inference), part: partTerm(words, part) };
  const origin = originOf(pattern, words, part);
  if (causes.length === 0) return paragraph(origin, text.asItStands(args));
  const removed = causes.filter(({ holds }) => !holds);
  const claims = (named: Inference[]) => listOfTerms(named.map((cause) => claimOf(words, cause)));
  if (removed.length <= MOST_REMOVALS_CLAIMED)
    return paragraph(origin, text.unmet({ ...args, causes: claims(causes) }));
  const placed = causes.filter(({ holds }) => holds);
  return paragraph(
    origin,
    text.unmetByMany({
      ...args,
      hasCauses: placed.length > 0,
      causes: claims(placed),
      removals: words.removalsByCell(removed),
    }),
  );
}

function innerPattern(words: Words, { technique, premises = [] }: Inference, causes: Inference[]): Phrase {
  const args = {
    hasRemovals: causes.length > 0,
    removals: words.removals(causes),
    isNamed: Boolean(technique),
    technique: technique ? nameOf(technique) : "",
  };
  const cells = premises.flatMap((premise) => ("cell" in premise ? [premise.cell] : []));
  const inHouses = premises.flatMap((premise) => ("house" in premise ? [premise] : []));
  if (inHouses.length === 0) return forcing.inference.patternInCells({ ...args, cells: words.cells(cells) });
  return forcing.inference.patternInHouses({
    ...args,
    digits: words.digits(inHouses.map(({ digit }) => digit)),
    houses: words.houses(inHouses.map(({ house }) => house)),
  });
}

/** Follows the sentence of a branch's last inference. */
export function branchEnd(words: Words, branch: Branch, otherBranches: number): Phrase {
  const [assumption] = branch.inferences;
  const last = branch.inferences.at(-1);
  if (!assumption || !last) return "";
  return branch.contradiction
    ? forcing.end.contradiction({ opposite: denialOf(words, last), result: denialOf(words, assumption) })
    : forcing.end.agreement({ count: otherBranches });
}
