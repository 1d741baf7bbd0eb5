// How a sentence names the parts of one board.
import type { Candidate, ChainNode } from "pencilmark";
import { columnOf, houseKind, type Layout, rowOf, symbolOf } from "../game/puzzle";

type Joiner = "and" | "or";

const FORMATS = {
  and: new Intl.ListFormat("en-GB", { type: "conjunction" }),
  or: new Intl.ListFormat("en-GB", { type: "disjunction" }),
};
const HOUSE_NOUNS = {
  row: ["row", "rows"],
  column: ["column", "columns"],
  box: ["box", "boxes"],
  region: ["region", "regions"],
  window: ["window", "windows"],
  diagonal: ["diagonal", "diagonals"],
  extra: ["extra region", "extra regions"],
} as const;
const NUMBERS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

/** Past this many, cells are counted and the drawing says which they are. */
const MOST_CELLS_NAMED = 8;

/** Matches a cell's name in a sentence. */
export const CELL_NAME = /\br(\d+)c(\d+)\b/g;

export const list = (items: string[], joiner: Joiner = "and") => FORMATS[joiner].format(items);
export const number = (count: number) => NUMBERS[count] ?? String(count);
export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const plural = (items: { length: number }, one: string, many: string) => (items.length === 1 ? one : many);
export const counted = (count: number, noun: string, nouns = `${noun}s`) =>
  `${count.toLocaleString("en")} ${count === 1 ? noun : nouns}`;
export const setLetter = (index: number) => String.fromCharCode("A".charCodeAt(0) + index);

const ascending = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);

export class Words {
  constructor(readonly layout: Layout) {}

  cell(cell: number): string {
    return `r${rowOf(this.layout, cell) + 1}c${columnOf(this.layout, cell) + 1}`;
  }

  cells(cells: number[], joiner: Joiner = "and"): string {
    const names = ascending(cells).map((cell) => this.cell(cell));
    if (names.length <= MOST_CELLS_NAMED) return list(names, joiner);
    const named = names.slice(0, MOST_CELLS_NAMED / 2);
    return list([...named, `${number(names.length - named.length)} more marked cells`], joiner);
  }

  digit(digit: number): string {
    return symbolOf(this.layout, digit);
  }

  digits(digits: number[], joiner: Joiner = "and"): string {
    return list(
      ascending(digits).map((digit) => this.digit(digit)),
      joiner,
    );
  }

  house(house: number): string {
    return this.houses([house]);
  }

  /** A cell's regions, windows and diagonals, which its row and column do not tell a listener. */
  unusualHouses(cell: number): string {
    const { houses, size } = this.layout;
    const unusual = [...houses.keys()].slice(2 * size).filter((house) => this.nounOf(house) !== "box");
    return this.houses(unusual.filter((house) => houses[house]?.includes(cell)));
  }

  kindOf(house: number): string {
    return HOUSE_NOUNS[this.nounOf(house)][0];
  }

  private nounOf(house: number): keyof typeof HOUSE_NOUNS {
    const kind = houseKind(this.layout, house);
    const { variant } = this.layout;
    if (kind === "box" && variant === "jigsaw") return "region";
    if (kind === "extra" && variant === "windoku") return "window";
    return kind === "extra" && variant === "diagonal" ? "diagonal" : kind;
  }

  /** "rows 2 and 5", or "row 2 and box 7". */
  houses(houses: number[]): string {
    const kinds = new Map<keyof typeof HOUSE_NOUNS, string[]>();
    for (const house of ascending(houses)) {
      const kind = this.nounOf(house);
      kinds.set(kind, [...(kinds.get(kind) ?? []), String((house % this.layout.size) + 1)]);
    }
    return list(
      [...kinds].map(([kind, numbers]) => {
        if (kind !== "diagonal") return `${HOUSE_NOUNS[kind][numbers.length === 1 ? 0 : 1]} ${list(numbers)}`;
        return numbers.length > 1 ? "both diagonals" : `the ${numbers[0] === "1" ? "falling" : "rising"} diagonal`;
      }),
    );
  }

  /** "Box 4 has room for 9 only in r4c2 and r4c3." */
  room(houses: number[], digits: number[], cells: number[]): string {
    return `${capitalised(this.houses(houses))} has room for ${this.digits(digits)} only in ${this.cells(cells)}.`;
  }

  /** The cells of a chain's node, as one place: "r1c2/r1c3". */
  place({ cells }: ChainNode): string {
    return cells.map((cell) => this.cell(cell)).join("/");
  }

  /** "r1c2 is 5", "r1c2 is not 5", "5 is in r1c2/r1c3". */
  claim(subject: ChainNode | Candidate, holds = true): string {
    const node = "cells" in subject ? subject : { cells: [subject.cell], digit: subject.digit };
    const verb = holds ? "is" : "is not";
    return node.cells.length === 1
      ? `${this.place(node)} ${verb} ${this.digit(node.digit)}`
      : `${this.digit(node.digit)} ${verb} in ${this.place(node)}`;
  }

  /** "5 from r1c2 and r1c3; 7 and 8 from r4c4". */
  removals(candidates: Candidate[]): string {
    const digitsByCells = new Map<string, number[]>();
    for (const digit of ascending(candidates.map((candidate) => candidate.digit))) {
      const cells = this.cells(candidates.filter((other) => other.digit === digit).map(({ cell }) => cell));
      digitsByCells.set(cells, [...(digitsByCells.get(cells) ?? []), digit]);
    }
    return [...digitsByCells].map(([cells, digits]) => `${this.digits(digits)} from ${cells}`).join("; ");
  }
}
