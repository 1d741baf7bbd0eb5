// Fish, patterns of strong links, colouring and overlay.
import { singleDigit } from "messages:single-digit";
import { terms } from "messages:terms";
import type { Link } from "pencilmark";
import { cellsOf } from "../../game/puzzle";
import type { Pattern } from "../../teach/pattern";
import { list, paragraph } from "../joining";
import type { Term } from "../phrase";
import type { Words } from "../words";
import type { Explanation } from "./explanation";

export const fish: Explanation = (pattern, words) => {
  const fins = pattern.cells("fin");
  const args = {
    digit: words.digit(pattern.digit),
    bases: words.houses(pattern.houses("base")),
    covers: words.houses(pattern.houses("cover")),
    count: pattern.houses("base").length,
  };
  if (fins.length === 0) return singleDigit.fish(args);
  const targets = words.cells(pattern.step.eliminations.map(({ cell }) => cell));
  return singleDigit.finnedFish({ ...args, fins: words.cells(fins), finCount: fins.length, targets });
};

export const unusualFish =
  (kind: keyof typeof singleDigit.fishKinds): Explanation =>
  (pattern, words) =>
    paragraph(singleDigit.fishKinds[kind], fish(pattern, words));

const oneHouse: Term = { inForm: (form) => terms.oneHouse({ form }) };

/** Strong links on one digit, end to end. `joint` is how two ends meet. */
export const strongLinks =
  (joint: keyof typeof singleDigit.strongLinks.joints): Explanation =>
  (pattern, words) => {
    const text = singleDigit.strongLinks;
    const { links } = pattern.step;
    const digit = words.digit(pattern.digit);
    const argsOf = ({ from, to, house }: Link) => ({
      from: words.place(from),
      to: words.place(to),
      house: house === undefined ? oneHouse : words.house(house),
    });
    const places = links.filter(({ strong }) => strong).map((link) => text.places({ ...argsOf(link), digit }));
    const joints = links
      .filter(({ strong }) => !strong)
      .map((link, index) =>
        text.joints[link.clue === undefined ? joint : "inSight"]({ ...argsOf(link), digit, isFirst: index === 0 }),
      );
    const circle = links.some(({ clue }) => clue !== undefined) ? text.circleInSight : text.circle;
    const ends = [links[0]?.from, links.at(-1)?.to].flatMap((node) => (node ? [words.place(node)] : []));
    return paragraph(
      ...places,
      ...joints,
      pattern.isLoop ? circle({ digit }) : text.ends({ digit, ends: list(ends, "or") }),
    );
  };

const SHAPES = { "color-a": "circle", "color-b": "square", "color-c": "diamond", "color-d": "ring" } as const;
type Colour = keyof typeof SHAPES;

/** The colour that the step removes from all of its cells, if there is one. */
function falseColour(pattern: Pattern): Colour | undefined {
  const isRemoved = (cell: number) => pattern.step.eliminations.some((removed) => removed.cell === cell);
  return (Object.keys(SHAPES) as Colour[]).find(
    (colour) => pattern.cells(colour).length > 0 && pattern.cells(colour).every(isRemoved),
  );
}

const seenByTarget = (pattern: Pattern, words: Words, colour: Colour) =>
  words.cells(pattern.seenFrom(pattern.target.cell, pattern.cells(colour)).slice(0, 1));

export const simpleColouring: Explanation = (pattern, words) => {
  const text = singleDigit.colouring;
  const camps = text.camps({ digit: words.digit(pattern.digit) });
  const [house] = pattern.houses("cover");
  const colour = falseColour(pattern);
  if (house === undefined && colour) {
    const twins = pattern.cells(colour).filter((cell) => pattern.seenFrom(cell, pattern.cells(colour)).length > 0);
    return paragraph(camps, text.seeEachOther({ shape: SHAPES[colour], cells: words.cells(twins) }));
  }
  if (house === undefined || !colour) {
    const [circle, square] = [seenByTarget(pattern, words, "color-a"), seenByTarget(pattern, words, "color-b")];
    return paragraph(camps, text.seesBoth({ cell: words.cell(pattern.target.cell), circle, square }));
  }
  const twins = pattern.cells(colour).filter((cell) => cellsOf(pattern.layout, house).includes(cell));
  return paragraph(
    camps,
    text.shareHouse({ shape: SHAPES[colour], cells: words.cells(twins), house: words.house(house) }),
  );
};

export const multiColouring: Explanation = (pattern, words) => {
  const text = singleDigit.colouring;
  const digit = words.digit(pattern.digit);
  const colour = falseColour(pattern);
  const result = colour
    ? text.seeOtherPair({ shape: SHAPES[colour], cells: words.cells(pattern.cells(colour)), digit })
    : text.seesSurvivors({
        digit,
        cell: words.cell(pattern.target.cell),
        square: seenByTarget(pattern, words, "color-b"),
        ring: seenByTarget(pattern, words, "color-d"),
      });
  return paragraph(text.fourCamps({ digit }), result);
};

export const patternOverlay: Explanation = (pattern, words) => {
  const text = singleDigit.overlay;
  const digit = words.digit(pattern.digit);
  const bases = pattern.houses("base");
  const never = pattern.step.eliminations.map(({ cell }) => cell);
  const always = pattern.step.placements.map(({ cell }) => cell);
  return paragraph(
    bases.length > 0 ? text.someHouses({ houses: words.houses(bases), digit }) : text.everyHouse({ digit }),
    never.length > 0 && text.never({ digit, cells: words.cells(never, "or") }),
    always.length > 0 && text.always({ cells: words.cells(always) }),
  );
};
