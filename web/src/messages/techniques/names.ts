import type { TechniqueId } from "pencilmark";

const nakedSubset = (count: string) =>
  `${count} cells of one house have only ${count.toLowerCase()} digits between them.`;
const hiddenSubset = (count: string) => `${count} digits have only ${count.toLowerCase()} cells left in one house.`;
const fish = (count: string) => `In ${count} lines, one digit's places all lie in ${count} crossing lines.`;
const finned = (name: string) => `${name}, but for a few extra places in one box: the fin.`;
const sashimi = (name: string) => `${name} with a fin, and with a corner missing where the fin is.`;
const DEADLY_RECTANGLE = "Four cells in two boxes must not end up with just the same two digits.";
const DEADLY_LOOP = "A loop of cells must not end up with just the same two digits.";
const GRAVE = "The board must not end up with two candidates in every open cell.";

/** Each technique's name, and its idea in a line that gives away nothing about the board. */
export const techniques: Record<TechniqueId, [name: string, idea: string]> = {
  "full-house": ["Full House", "A row, column or box has just one empty cell."],
  "hidden-single": ["Hidden Single", "A digit has just one place left in a row, column or box."],
  "naked-single": ["Naked Single", "A cell has just one digit left that it can take."],
  "direct-pointing": ["Direct Pointing", "A digit's places in a box line up, and that leaves it one place elsewhere."],
  "direct-claiming": [
    "Direct Claiming",
    "A digit's places in a line share a box, and that leaves it one place elsewhere.",
  ],
  "direct-hidden-pair": ["Direct Hidden Pair", "Two digits take up two cells, and that leaves a third just one place."],
  "direct-hidden-triple": [
    "Direct Hidden Triple",
    "Three digits take up three cells, and that leaves a fourth just one place.",
  ],
  pointing: ["Pointing", "Within a box, all of a digit's places lie on one line."],
  claiming: ["Claiming", "Within a line, all of a digit's places lie in one box."],
  "naked-pair": ["Naked Pair", nakedSubset("Two")],
  "naked-triple": ["Naked Triple", nakedSubset("Three")],
  "naked-quad": ["Naked Quad", nakedSubset("Four")],
  "naked-subset": ["Naked Subset", "Some cells of one house have only as many digits as there are cells."],
  "hidden-pair": ["Hidden Pair", hiddenSubset("Two")],
  "hidden-triple": ["Hidden Triple", hiddenSubset("Three")],
  "hidden-quad": ["Hidden Quad", hiddenSubset("Four")],
  "hidden-subset": ["Hidden Subset", "Some digits have only as many cells left in a house as there are digits."],
  "x-wing": ["X-Wing", fish("two")],
  swordfish: ["Swordfish", fish("three")],
  jellyfish: ["Jellyfish", fish("four")],
  "large-fish": ["Large Fish", "In five or more lines, one digit's places all lie in as many crossing lines."],
  "finned-x-wing": ["Finned X-Wing", finned("An X-Wing")],
  "finned-swordfish": ["Finned Swordfish", finned("A Swordfish")],
  "finned-jellyfish": ["Finned Jellyfish", finned("A Jellyfish")],
  "sashimi-x-wing": ["Sashimi X-Wing", sashimi("An X-Wing")],
  "sashimi-swordfish": ["Sashimi Swordfish", sashimi("A Swordfish")],
  "sashimi-jellyfish": ["Sashimi Jellyfish", sashimi("A Jellyfish")],
  "franken-fish": ["Franken Fish", "A fish on one digit in which boxes stand in for some of the lines."],
  "mutant-fish": ["Mutant Fish", "A fish on one digit that mixes rows, columns and boxes freely."],
  skyscraper: ["Skyscraper", "Two parallel lines each have two places for a digit, and one pair of ends is level."],
  "two-string-kite": ["Two-String Kite", "A row and a column each have two places for a digit, and meet in a box."],
  "turbot-fish": ["Turbot Fish", "Two houses each have two places for a digit, and two of those see each other."],
  "empty-rectangle": [
    "Empty Rectangle",
    "A digit's places in a box form a cross, and one arm points at a line with two places.",
  ],
  "grouped-turbot-fish": ["Grouped Turbot Fish", "A Turbot Fish in which neighbouring cells act as one place."],
  "three-strong-links": ["Three Strong Links", "Three houses each have two places for a digit, joined end to end."],
  "simple-coloring": [
    "Simple Colouring",
    "Follow the houses with two places for a digit, and split the places into two camps.",
  ],
  "multi-coloring": ["Multi-Colouring", "Two separate colourings of one digit get in each other's way."],
  "xy-wing": ["XY-Wing", "A cell with two candidates sees two others, and forces the same digit in one or the other."],
  "xyz-wing": ["XYZ-Wing", "A cell with three candidates sees two with two, and all three share a digit."],
  "w-wing": ["W-Wing", "Two cells have the same two candidates, and a house stops both from taking one of them."],
  "wxyz-wing": ["WXYZ-Wing", "Four cells have four digits between them, and at most one digit can repeat."],
  "vwxyz-wing": ["VWXYZ-Wing", "Five cells have five digits between them, and at most one digit can repeat."],
  "unique-rectangle-1": ["Unique Rectangle, Type 1", `${DEADLY_RECTANGLE} Only one corner has a way out.`],
  "unique-rectangle-2": ["Unique Rectangle, Type 2", `${DEADLY_RECTANGLE} Two corners share one extra digit.`],
  "unique-rectangle-3": ["Unique Rectangle, Type 3", `${DEADLY_RECTANGLE} The extra digits join a naked subset.`],
  "unique-rectangle-4": ["Unique Rectangle, Type 4", `${DEADLY_RECTANGLE} One of the digits is tied to two corners.`],
  "unique-rectangle-5": ["Unique Rectangle, Type 5", `${DEADLY_RECTANGLE} Opposite corners share one extra digit.`],
  "unique-rectangle-6": ["Unique Rectangle, Type 6", `${DEADLY_RECTANGLE} One of the digits forms an X-Wing on them.`],
  "hidden-rectangle": ["Hidden Rectangle", `${DEADLY_RECTANGLE} Other candidates hide the pattern.`],
  "avoidable-rectangle": ["Avoidable Rectangle", `${DEADLY_RECTANGLE} Some are filled already, but none is a given.`],
  "unique-loop-1": ["Unique Loop, Type 1", `${DEADLY_LOOP} Only one cell has a way out.`],
  "unique-loop-2": ["Unique Loop, Type 2", `${DEADLY_LOOP} The ways out share one extra digit.`],
  "unique-loop-3": ["Unique Loop, Type 3", `${DEADLY_LOOP} The extra digits join a naked subset.`],
  "unique-loop-4": ["Unique Loop, Type 4", `${DEADLY_LOOP} One of the digits is tied to two of its cells.`],
  "bug-plus-one": ["BUG+1", `${GRAVE} Only one cell has more.`],
  "bug-2": ["BUG, Type 2", `${GRAVE} The cells with more share one extra digit.`],
  "bug-3": ["BUG, Type 3", `${GRAVE} The extra digits join a naked subset.`],
  "bug-4": ["BUG, Type 4", `${GRAVE} A digit is tied to the two cells with more.`],
  "aligned-pair-exclusion": [
    "Aligned Pair Exclusion",
    "Some ways of filling two cells would leave a neighbour with nothing.",
  ],
  "aligned-triple-exclusion": [
    "Aligned Triple Exclusion",
    "Some ways of filling three cells would leave a neighbour with nothing.",
  ],
  "sue-de-coq": ["Sue de Coq", "Where a line meets a box, the cells share out their digits with helpers in each."],
  "als-xz": ["ALS-XZ", "Two sets of cells, each with just one digit to spare, compete for a digit."],
  "als-xy-wing": ["ALS-XY-Wing", "Three sets of cells, each with just one digit to spare, are linked in a row."],
  "als-chain": ["ALS Chain", "Sets of cells, each with just one digit to spare, pass a loss along."],
  "death-blossom": ["Death Blossom", "Each candidate of one cell takes the spare digit from a different set of cells."],
  "remote-pair": ["Remote Pair", "A chain of cells with the same two candidates must alternate between them."],
  "x-cycle": ["X-Cycle", "A closed chain on one digit, whose places are true and false in turn."],
  "x-chain": ["X-Chain", "A chain on one digit: if one end is false, the other is true."],
  "xy-cycle": ["XY-Cycle", "A closed chain of cells with two candidates each."],
  "xy-chain": ["XY-Chain", "A chain of cells with two candidates each: if one end is false, the other is true."],
  aic: ["Alternating Inference Chain", "A chain through cells and houses: if one end is false, the other is true."],
  ring: ["Ring", "Houses with two places for a digit are joined end to end in a circle."],
  "grouped-aic": ["Grouped Chain", "An alternating chain in which several cells can act as one link."],
  "pattern-overlay": ["Pattern Overlay", "Some places of a digit fit no way of placing that digit on the whole board."],
  nishio: ["Nishio", "Suppose a digit in one cell, and follow only that digit to a contradiction."],
  "cell-forcing-chain": ["Cell Forcing Chains", "Every candidate of one cell leads to the same result."],
  "house-forcing-chain": ["House Forcing Chains", "Every place for a digit in one house leads to the same result."],
  "dynamic-forcing-chain": [
    "Dynamic Forcing Chains",
    "Follow a supposition, letting its consequences build on each other.",
  ],
  "dynamic-forcing-chain-plus": [
    "Dynamic Forcing Chains Plus",
    "Follow a supposition, using the simple patterns that appear on the way.",
  ],
  "nested-forcing-chain": ["Nested Forcing Chains", "Follow a supposition, and test further ones inside it."],
};

export const nameOf = (technique: TechniqueId) => techniques[technique][0];
export const ideaOf = (technique: TechniqueId) => techniques[technique][1];
