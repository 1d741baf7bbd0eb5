// The lab's names for things, each with what it means.
import type { Balance, Effort, StrategyId } from "pencilmark/lab";

export interface Term {
  name: string;
  about: string;
}

export const strategies: Record<StrategyId, Term> = {
  "forward-checking": {
    name: "Forward checking",
    about:
      "Tries each digit in the cell with the fewest candidates, and strikes it from the cells that see it. It looks no further, so even a cell with one candidate costs a node.",
  },
  "arc-consistency": {
    name: "Arc consistency",
    about:
      "Treats every two cells of a house as a constraint of their own. A cell that is down to one digit takes it from its neighbours, and so on until nothing changes.",
  },
  "hidden-variable": {
    name: "Hidden variables",
    about:
      "Gives each house a variable whose values are all the ways to fill it, and keeps it consistent with the cells. That prunes just what matching does, at a higher price.",
  },
  matching: {
    name: "Matching",
    about:
      "Régin’s filter pairs the open cells of a house with its missing digits, and removes each candidate that is in no such pairing. Nothing that looks at one house can remove more.",
  },
  "matching-weighted": {
    name: "Weighted matching",
    about: "The matching filter, branching first on the cells whose choices have failed most often.",
  },
  "overlapping-rules": {
    name: "Overlapping rules",
    about:
      "Adds to matching the rules that span several houses: locked candidates, wings, fish and rings. A dearer rule runs only when the cheaper ones find nothing.",
  },
  "mac-lookahead": {
    name: "Look-ahead",
    about:
      "Also asks where each digit goes in each row and column. It tries both sides of every two-way choice, drops a side that fails, and branches where both narrow the board most.",
  },
  "min-conflicts": {
    name: "Min-conflicts",
    about:
      "Fills the board at random, then gives one column after another the order with the fewest clashes. It may wander for ever, and it can prove nothing.",
  },
  "sat-2d": {
    name: "SAT, 2D",
    about:
      "Clause learning on the least that states the rules: each cell has a digit, and no house has one twice. The formula does not see hidden singles.",
  },
  "sat-3d": {
    name: "SAT, 3D",
    about:
      "Adds that each house has every digit, and no cell has two. These clauses change no solution, but far more follows from each choice.",
  },
  "clause-learning": {
    name: "Clause learning",
    about:
      "Pencilmark’s own solver for large boards. From each dead end it learns a clause that forbids its cause, and it takes “exactly one” whole, not as pairs.",
  },
};

export const measures: Record<keyof Effort, Term> = {
  nodes: { name: "Nodes", about: "Digits tried. For min-conflicts, columns repaired." },
  failures: { name: "Failures", about: "Dead ends. For min-conflicts, local minima." },
  removals: { name: "Removals", about: "Candidates ruled out, counted again each time that the search returns." },
  milliseconds: { name: "Time", about: "On this device. Unlike the counts, it varies from run to run." },
};

export const balances: Record<Balance, Term> = {
  random: { name: "Random", about: "The holes fall anywhere." },
  singly: { name: "Singly", about: "The holes are shared evenly among the rows, and among the columns." },
  doubly: { name: "Doubly", about: "They are shared evenly among the boxes too." },
  fully: { name: "Fully", about: "And among the rows and columns inside each box, which must be square." },
};

export const sweepTerms: Term[] = [
  {
    name: "Backbone",
    about:
      "The share of the holes that take the same digit in every solution. Look-ahead finds a part of it quickly; the exact one needs a search for each cell.",
  },
  {
    name: "Expected peak",
    about: "Where the formula of Ansótegui, Béjar, Fernández, Gomes and Mateu puts the hardest instances.",
  },
];
