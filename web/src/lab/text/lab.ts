// The text of the lab.
import type { Candidate } from "pencilmark";
import type { Effort, Frame, HouseMatching, Run, StrategyId } from "pencilmark/lab";
import { type Puzzle, sharedHouses } from "../../game/puzzle";
import { balances, measures, strategies, sweepTerms } from "./terms";
import { capitalised, type PlainWords, spelled } from "./words";

type Measure = keyof Effort;

const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 1 });
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

/** Past this, removals are counted and the picture says which they are. */
const MOST_REMOVALS_NAMED = 8;

const count = (value: number) => (value < 100_000 ? WHOLE : SHORT).format(value);
const counted = (value: number, noun: string) => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
const percent = (share: number) => `${Math.round(100 * share)}%`;
const times = (shape: string) => shape.replace("x", "×");
const noun = (measure: Measure) => (measure === "milliseconds" ? measure : measures[measure].name.toLowerCase());

function duration(milliseconds: number): string {
  if (milliseconds >= 999.5) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 9.95 ? 1 : 0)} ms`;
}

function describeFrame(
  words: PlainWords,
  { kind, depth, choice, faults }: Frame,
  open: number,
  isRepair: boolean,
): string {
  const tried = choice && `${words.digit(choice.digit)} in ${words.cell(choice.cell)}`;
  const left = `${counted(open, "cell")} ${open === 1 ? "is" : "are"} open`;
  const clashing = `${counted(faults.length, "cell")} clash`;
  switch (kind) {
    case "start":
      return isRepair ? `The columns are filled at random, and ${clashing}.` : `Before any choice, ${left}.`;
    case "try":
      return `${tried}, at depth ${depth}. After propagation, ${left}.`;
    case "fail": {
      if (isRepair) return `Repairs have stopped helping while ${clashing}. Some columns will be shuffled.`;
      const [house] = faults.length === words.layout.size ? sharedHouses(words.layout, faults) : [];
      const place = faults.length > 0 ? ` in ${house === undefined ? words.cells(faults) : words.house(house)}` : "";
      return `${tried ? `Trying ${tried} leads` : "Propagation leads"} to a contradiction${place}.`;
    }
    case "learn":
      return `A new clause takes the search back to depth ${depth}, where ${left}.`;
    case "repair":
      return `A column takes its best order, and ${clashing}.`;
    case "solution":
      return tried ? `Trying ${tried} completes the board.` : "The board is full, and no digit repeats.";
  }
}

export const lab = {
  title: "Solver lab",
  pageTitle: "Solver lab: Pencilmark",
  back: "Back to the game",
  viewsLabel: "Parts of the lab",
  views: { compare: "Compare", matching: "Matching", sweep: "Sweep" },
  starting: "Starting…",
  progress: "Progress",
  cancel: "Cancel",
  stop: "Stop",

  strategies,
  measures,
  balances,
  aboutMeasures: "What is counted",
  statuses: {
    solved: "Solved",
    unique: "Unique",
    multiple: "Several",
    none: "No solution",
    timeout: "Timed out",
  } satisfies Record<Run["status"], string>,
  fields: {
    box: "Boxes",
    balance: "Balance",
    holes: "Holes",
    seed: "Seed",
    strategy: "Strategy",
    timeLimit: "Time limit",
  },

  shape: (shape: string, size: number) => `${times(shape)} (${size}×${size})`,
  seconds: (seconds: number) => `${seconds} s each`,
  amount: (measure: Measure, value: number, isLowerBound = false) =>
    `${isLowerBound ? "≥ " : ""}${measure === "milliseconds" ? duration(value) : count(value)}`,
  tick: (value: number) => SHORT.format(value),
  percent,

  puzzle: {
    title: "Puzzle",
    source: "Where it comes from",
    sources: { example: "Example", game: "Your game", pasted: "Text", instance: "Instance" },
    loading: "Loading…",
    summary: ({ size, givens }: Puzzle) => `${size}×${size}, ${counted(givens.filter(Boolean).length, "given")}`,
    paste: "A puzzle in any format, or its link",
    read: "Read",
    another: "Another instance",
  },

  compare: {
    strategies: "Strategies",
    strategiesToRun: "Which to run",
    chooseAll: "Choose all",
    chooseNone: "Choose none",
    aboutStrategies: "What the strategies do",
    goal: "Search for",
    goals: { first: "A solution", proof: "Uniqueness" },
    run: "Run",
    running: (id: StrategyId, place: number, total: number) => `${strategies[id].name}, ${place} of ${total}`,
    results: "Results",
    empty: "Choose a puzzle and some strategies, then press Run.",
    outcome: (done: number, total: number) => (done < total ? `Stopped after ${done} of ${total}` : `${done} done`),
    status: "Status",
    waiting: "Waiting",
    notRun: "Not run",
    refused: "Too large",
    takesNoClues: "Takes no clues",
    gaveUp: "Gave up",
    refusal: (id: StrategyId, reason: string) => `${strategies[id].name}: ${reason}.`,
    replay: (id: StrategyId) => `Replay ${strategies[id].name}`,
    chartOf: "Chart of",
    chart: (measure: Measure) => `Bar chart of ${noun(measure)} by strategy. The table has the numbers.`,
    axis: (measure: Measure) => `${capitalised(noun(measure))}, log scale`,
  },

  replay: {
    title: "Replay",
    empty: "After a run, press a strategy’s name in the results to watch its search.",
    noFrames: "The time ran out before the search had anything to show.",
    recording: (id: StrategyId) => `Recording: ${strategies[id].name}`,
    puzzleBoard: "The puzzle",
    board: "The board at this frame",
    kinds: {
      start: "Start",
      try: "Try",
      fail: "Dead end",
      learn: "Learn",
      repair: "Repair",
      solution: "Solution",
    } satisfies Record<Frame["kind"], string>,
    frame: describeFrame,
    cut: "The recording ends here; the search went on.",
    slider: "Frame",
    place: (place: number, total: number) => `${count(place)} of ${count(total)}`,
    first: "First frame",
    previous: "Previous frame",
    play: "Play",
    pause: "Pause",
    next: "Next frame",
    last: "Last frame",
    speed: "Frames a second",
    perSecond: (frames: number) => `${frames}/s`,
    key: { choice: "This choice", earlier: "Earlier choice", fault: "At fault", depth: "Depth, and dead ends" },
    toMatching: "Matching at this frame",
  },

  matching: {
    title: "Régin’s filter",
    about:
      "A house is filled by pairing its open cells with its missing digits. A candidate that is in no such pairing can go, and one pairing is enough to find them all.",
    position: "Position",
    givens: "The givens",
    frame: (place: number) => `Replay, frame ${count(place)}`,
    house: "House",
    option: (name: string, isFeasible: boolean, removals: number) =>
      isFeasible ? `${name}${removals > 0 ? `: ${counted(removals, "removal")}` : ""}` : `${name}: cannot be filled`,
    working: "Matching each house…",
    empty: "Choose a puzzle.",
    full: "This house has no open cell.",
    graphTitle: "Graph",
    boardTitle: "On the board",
    stage: "Step of the filter",
    stages: { graph: "Edges", matching: "Matching", components: "Components", removals: "Removals" },
    captions: {
      graph: (words: PlainWords, { cells, digits }: HouseMatching) =>
        `The house has ${counted(cells.length, "open cell")} and lacks ${words.digits(digits)}. An edge joins each cell to each of its candidates.`,
      matching:
        "The thick edges give each cell a digit of its own. Any other matching would lead to the same removals.",
      infeasible: (words: PlainWords, cells: number[]) =>
        `Even the largest matching leaves ${cells.length > 0 ? words.cells(cells) : "a cell"} without a digit, so this house cannot be filled.`,
      components: (total: number) =>
        `Cells that can pass their digits round a cycle form a strongly connected component. Here there ${total === 1 ? "is" : "are"} ${spelled(total)}.`,
      removals: (words: PlainWords, removed: Candidate[]) => {
        if (removed.length === 0) return "No edge joins two components, so the filter removes nothing here.";
        const which = removed.length > MOST_REMOVALS_NAMED ? `${removed.length} candidates` : words.removals(removed);
        return `${removed.length === 1 ? "The edge" : "Edges"} between components can be in no matching. This removes ${which}.`;
      },
    },
    cells: "Cells",
    digits: "Digits",
    picture: (house: string) => `The graph of cells and digits in ${house}. The table below lists its edges.`,
    board: (house: string) => `The board, with ${house} marked`,
    key: { plain: "Candidate", matched: "Matched", removed: "Removed", component: "Component" },
    asTable: "The graph as a table",
    columns: ["Cell", "Candidates", "Match", "Component", "Removed"],
    none: "–",
  },

  sweep: {
    title: "Instances",
    about: "With few holes everything is forced, and with many almost anything fits. The hard ones lie between.",
    backbone: "Backbone",
    backbones: { "look-ahead": "Look-ahead", exact: "Exact" },
    from: "Fewest holes",
    to: "Most holes",
    points: "Points",
    instances: "Instances a point",
    run: "Start the sweep",
    aboutTerms: "What the terms mean",
    terms: sweepTerms,
    results: "Hardness",
    empty: "Start the sweep, and the curves are drawn as its results arrive.",
    running: (done: number, total: number) => `${count(done)} of ${counted(total, "instance")}`,
    outcome: (done: number, total: number, timeouts: number) =>
      `${done < total ? `Stopped after ${count(done)} of ` : ""}${counted(total, "instance")}, ${timeouts === 0 ? "none" : count(timeouts)} timed out`,
    subject: (shape: string, id: StrategyId) => `${strategies[id].name} on ${times(shape)} boxes, to a first solution.`,
    effort: "Effort",
    export: "Export CSV",
    expectedPeak: (holes: number) => `Expected peak: ${holes} holes`,
    effortAxis: (measure: Measure) => `Median ${noun(measure)}, log scale`,
    backboneAxis: (method: string) => `Mean ${method} backbone`,
    effortChart: (measure: Measure) => `Chart of median ${noun(measure)} by holes. The table below has the numbers.`,
    backboneChart: "Chart of the backbone by holes. The table below has the numbers.",
    timeoutLane: "Cut",
    timeoutKey:
      "The “Cut” rows count the time-outs at each point. A hollow median falls on one, so it is only a lower bound. A hollow backbone is the mean of those that finished.",
    asTable: "The points as a table",
    columns: (measure: Measure) => ["Balance", "Holes", "Solved", measures[measure].name, "Backbone"],
    solved: (solved: number, total: number) => `${solved} of ${total}`,
    backboneShare: (share: number | undefined, timeouts: number) =>
      [share !== undefined && percent(share), timeouts > 0 && `${timeouts} timed out`].filter(Boolean).join(", "),
  },
};
