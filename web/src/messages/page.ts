// The page's own text. Sentences about techniques are in techniques/.

import type { Diagnosis, Level, Mistake } from "pencilmark";
import type { Kind } from "../game/variants";
import { capitalised, counted, list, number, plural, type Words } from "./words";

const levels: Record<Level, { name: string; needs: string }> = {
  beginner: { name: "Beginner", needs: "Scan the boxes" },
  easy: { name: "Easy", needs: "Singles only" },
  medium: { name: "Medium", needs: "Pairs and pointing" },
  hard: { name: "Hard", needs: "Triples, fish, wings" },
  expert: { name: "Expert", needs: "Chains" },
  extreme: { name: "Extreme", needs: "Forcing nets" },
};

const kinds: Record<Kind, { name: string; rule: string }> = {
  classic: { name: "Classic", rule: "Each digit once in every row, column and box." },
  diagonal: { name: "Diagonal", rule: "Each digit once in every row, column and box, and on both diagonals." },
  windoku: { name: "Windoku", rule: "Each digit once in every row, column, box and shaded window." },
  jigsaw: { name: "Jigsaw", rule: "Each digit once in every row, column and outlined region." },
  latin: { name: "Latin square", rule: "Each digit once in every row and column. There are no boxes." },
};

export const messages = {
  kinds,
  appName: "Pencilmark",
  levels,
  asSentence: (text: string) => capitalised(/[.!?]$/.test(text) ? text : `${text}.`),
  rating: (rating: number) => rating.toFixed(1),
  ratingTitle: "Rating on the Sudoku Explainer scale",
  shape: (size: number) => `${size}×${size}`,
  timer: "Time played",
  duration(seconds: number): string {
    const pad = (value: number) => String(value).padStart(2, "0");
    const minutes = Math.floor(seconds / 60);
    const start = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${pad(minutes % 60)}`;
    return `${start}:${pad(seconds % 60)}`;
  },

  // "New game", "Hint", "Check", "Undo" and "Redo" must each occur in the name of just one button.
  buttons: {
    newGame: "New game",
    hint: "Hint",
    check: "Check",
    undo: "Undo",
    redo: "Redo",
    erase: "Erase",
    fill: "Autofill",
    apply: "Apply",
    close: "Close",
    cancel: "Cancel",
    dismiss: "Dismiss",
    retry: "Try again",
    settings: "Settings",
    allMoves: "All moves here",
    path: "Show the solution path",
    another: "Play another",
    reshuffle: "Replay reshuffled",
  },

  board: {
    label: "Sudoku board",
    pad: "Digits",
    tools: "Tools",
    making: "Making your puzzle…",
    cell: (row: number, column: number, facts: string[]) => [`Row ${row}`, `column ${column}`, ...facts].join(", "),
    empty: "empty",
    given: (symbol: string) => `${symbol}, given`,
    notes: (symbols: string[]) => `notes ${symbols.join(" ")}`,
    ruledOut: (symbols: string[]) => `ruled out ${symbols.join(" ")}`,
  },

  panel: {
    label: "Coach",
  },

  busy: {
    hint: "Thinking…",
    moves: "Looking for every move…",
    explain: "Working out the path…",
    check: "Looking over your digits…",
    practice: "Finding a position…",
    read: "Reading the puzzle…",
    reshuffle: "Reshuffling…",
  },

  verdicts: {
    correct: { title: "So far, so good", text: "Every digit that you have entered is right." },
    noClashes: {
      title: "No clashes",
      text: "This puzzle has more than one solution, so there is no single one to compare your digits with.",
    },
    multiple: { title: "Logic ends here", text: "This puzzle has more than one solution. From here you must choose." },
    none: { title: "No solution", text: "This position cannot be completed." },
    timeout: { title: "Too hard to tell", text: "The engine reached its limit of work without an answer." },
    amiss: { title: "Something is wrong", text: "One of your digits is not right. As you have set, it is not shown." },
    rewound: {
      title: "Back on track",
      text: "This is your last position without a mistake. Redo retraces your moves.",
    },
    noRewind: { title: "Nothing to rewind to", text: "Without a single solution, no digit can be called wrong." },
    noStep: { title: "No step found", text: "None of the techniques that are switched on applies here." },
  },

  solved: {
    title: "Solved",
    text: (hints: number) => (hints === 0 ? "Well done, and all by yourself." : "Well done."),
  },

  mistakes: {
    title: (count: number) => (count === 1 ? "One mistake" : `${capitalised(number(count))} mistakes`),
    describe(w: Words, mistakes: Mistake[]): string {
      const wrong = mistakes.filter(({ kind }) => kind === "wrong").map(({ cell }) => cell);
      const clashes = mistakes
        .filter(({ kind }) => kind === "clash")
        .map(
          ({ cell, digit, clashesWith }) =>
            `The ${w.digit(digit)} in ${w.cell(cell)} clashes with ${w.cells(clashesWith)}.`,
        );
      const digits = `${plural(wrong, "digit", "digits")} in ${w.cells(wrong)} ${plural(wrong, "is", "are")}`;
      const quiet = `The ${digits} wrong, though nothing repeats yet.`;
      return [...clashes, ...(wrong.length > 0 ? [quiet] : [])].join(" ");
    },
    remove: (count: number) => (count === 1 ? "Take it out" : "Take them out"),
  },

  doubtfulNotes: {
    title: "Look at your notes",
    text: (w: Words, cells: number[]) => `Your notes in ${w.cells(cells)} leave out the digit that belongs there.`,
    clear: "Clear these cells",
  },

  hint: {
    where: "Where to look",
    deeper: { where: "Name the technique", name: "Show me" },
    progress: (index: number, count: number) => `Step ${index + 1} of ${count}`,
  },

  steps: {
    moves: "All moves here",
    path: "Solution path",
    movesIntro: (count: number) => (count === 1 ? "One move found." : `${count} moves found, simplest first.`),
    pathIntro: (count: number) => `${counted(count, "step")}. Your game stays as it is.`,
    count: (count: number) => counted(count, "move"),
    partial: "The path stops short of a solution.",
    list: "List",
    position: (index: number, count: number) => `${index + 1} / ${count}`,
    previous: "Previous step",
    next: "Next step",
    slider: "Step",
  },

  walk: {
    previous: "Previous",
    next: "Next",
    leave: "Back",
    within: (labels: string[]) => `Within: ${labels.join(" › ")}`,
  },

  flaw: {
    titles: {
      clash: "The givens clash",
      none: "This puzzle has no solution",
      multiple: "This puzzle has more than one solution",
      timeout: "This puzzle is too hard to verify",
      unique: "This puzzle has one solution",
    } satisfies Record<Diagnosis["status"], string>,
    describe(w: Words, { status, cells, singleFix }: Diagnosis): string {
      if (status === "clash") return `A digit stands twice where it may stand once: see ${w.cells(cells)}.`;
      if (status === "multiple") return `Two of its solutions differ in ${w.cells(cells)}. A given may be missing.`;
      if (status !== "none") return "The engine reached its limit of work before it could count the solutions.";
      if (cells.length === 0) return "No digit repeats, but the givens cannot all be right.";
      return singleFix
        ? `No digit repeats, but a given is off. Taking out ${w.cells(cells, "or")} would make it solvable.`
        : `No digit repeats, but the givens in ${w.cells(cells)} cannot all be right.`;
    },
    edit: "Edit the text",
    playAnyway: "Play anyway",
  },

  newGame: {
    title: "Start a puzzle",
    variant: "Variant",
    size: "Size",
    daily: "Or today's puzzle",
    dailyHelp: "The same 9×9 for everyone.",
    playDaily: "Play it",
    technique: (name: string, rating: number) => `${name} (${rating.toFixed(1)})`,
    byTechnique: "Or one that needs this technique",
    make: "Make it",
    paste: "Or paste your own",
    pasteHelp: "A line or a grid, with . or 0 for a blank",
    open: "Open",
    typeIn: "Type one in",
    unfinished: "Or continue",
    filled: (done: number, total: number) => `${done} of ${total} filled`,
    makingLevel: (level: Level) => `Making ${/^[aeiou]/.test(level) ? "an" : "a"} ${level} puzzle…`,
    makingTechnique: (name: string) => `Searching for a puzzle that needs ${name}…`,
    progress: "Share of the search that is spent",
  },

  open: {
    unreadable: (cause: string) => `That is not a puzzle that can be read: ${cause}`,
    badRegions: "A jigsaw's link needs its regions: one name for each cell, and as many regions as each has cells.",
    badHouses: "The link's houses should be lists of cells, such as 0.1.4.5_2.3.6.7.",
    badPosition: (part: string) => `The link's position has a part, "${part}", that does not fit its board.`,
    badBox: (box: string) => `The link's box shape "${box}" should be rows and columns, such as 2x3.`,
    badVariant: (variant: string, known: string[]) => `The link's variant "${variant}" should be ${list(known, "or")}.`,
  },

  settings: {
    title: "Settings",
    symbols: "Symbols on large boards",
    alphabet: (first: string, last: string) => `${first} to ${last}`,
    theme: "Theme",
    themes: { system: "Automatic", light: "Light", dark: "Dark" },
  },

  engine: {
    restarted: "The engine stopped and has been restarted. Your game is kept.",
    failed: (cause: string) => `The engine failed to load or run (${cause}). Your game is kept.`,
  },

  copying: {
    copy: "Copy",
    outcome: (isCopied: boolean) =>
      isCopied ? "Copied." : "The browser would not copy it. It is selected, for you to copy.",
  },

  update: { text: "A new version of Pencilmark is ready. Your games stay as they are.", accept: "Update" },
  screenFailed: "That screen could not be loaded. Your game is kept.",
  reload: "Reload",

  storage: {
    unavailable: "This browser is not saving your game: its storage is full or switched off.",
    damaged: "A saved game is damaged and cannot be opened. It has been kept as it is.",
    newer: "A saved game comes from a newer version of Pencilmark. It has been kept for that version.",
  },
};
