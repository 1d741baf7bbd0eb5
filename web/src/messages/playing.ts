// The text of the controls, the menu and the settings of play.
import type { Mode } from "../game/keys";
import { counted } from "./words";

const COLOUR_NAMES = ["yellow", "green", "blue", "purple", "pink", "grey"];
const colour = (number: number) => COLOUR_NAMES[number - 1] ?? "";

export const playing = {
  modesLabel: "What a digit writes",
  modes: { digit: "Digit", corner: "Corner", centre: "Centre", colour: "Colour" } satisfies Record<Mode, string>,
  selectMany: "Select several cells",
  zoom: "Zoom",
  pause: "Pause",
  resume: "Resume",
  paused: "Paused",
  pausedText: "The clock is stopped.",
  prompts: {
    digit: {
      order: { "cell-first": "Pick a cell, then a digit.", "digit-first": "Pick a digit, then its cells." },
      help: "Stuck? A hint starts with where to look, and tells more only if you ask.",
    },
    corner: {
      order: { "cell-first": "Pick cells, then a corner mark.", "digit-first": "Pick a corner mark, then its cells." },
      help: "Each digit has its own place in the cell. Press it again to take it out.",
    },
    centre: {
      order: { "cell-first": "Pick cells, then a centre mark.", "digit-first": "Pick a centre mark, then its cells." },
      help: "These stand together in the middle: good for the last few digits that a cell can take.",
    },
    colour: {
      order: { "cell-first": "Pick cells, then a colour.", "digit-first": "Pick a colour, then its cells." },
      help: "Colour whole cells, or one candidate in them. Press it again to take it off.",
    },
  } satisfies Record<Mode, unknown>,
  remaining: (count: number) => (count === 0 ? "All placed" : `${count} left`),
  colour,
  tinted: (symbol: string, number: number) => `${symbol} in ${colour(number)}`,
  centreMarks: (symbols: string[]) => `centre marks ${symbols.join(" ")}`,
  paintOn: "Put colour on",
  wholeCells: "Whole cells",
  candidate: (symbol: string) => `Candidate ${symbol}`,
  daily: "Daily",
  activities: { editing: "Editor", practising: "Practice" },
  rewind: "Rewind",

  finish: { time: "Time", hints: "Hints", level: "Level", needed: "This puzzle needed" },

  menu: {
    title: "Menu",
    thisPuzzle: "This puzzle",
    more: "More",
    restart: "Restart",
    rewind: "Rewind past mistakes",
    editor: "Type in a puzzle",
  },

  settings: {
    inputOrder: "Input",
    inputOrders: { "cell-first": "Cell first", "digit-first": "Digit first" },
    mistakes: "Show mistakes",
    mistakeTimes: { "at-once": "At once", "on-request": "On request", never: "Never" },
    switches: {
      autoClear: ["Clear notes automatically", "A digit takes itself out of the notes that see it."],
      highlightPeers: ["Highlight the cells in sight", "Those that share a house with the selected cell."],
      highlightAlike: ["Highlight the chosen digit", "Wherever it stands, notes included."],
      remainingCounts: ["Count what is left", "The pad shows how many of each digit are missing."],
      uniqueness: ["Use uniqueness techniques", "Rectangles, loops and BUGs rely on there being one solution."],
    },
  },

  shortcuts: {
    title: "Keyboard shortcuts",
    note: "A letter that is a symbol of the board is never a shortcut. Cmd serves for Ctrl.",
    groups: {
      Writing: [
        ["1–9, A–Z", "Enter a digit; type both figures of 10 and up"],
        ["Shift + digit", "Corner mark"],
        ["Ctrl + digit", "Centre mark"],
        ["Ctrl + Shift + digit", "Colour"],
        ["Z, X, C, V", "Digit, corner, centre or colour mode"],
        ["Space", "Next mode"],
        ["N", "Between digit and corner mode"],
        ["Delete", "Erase"],
        ["F", "Fill in all notes"],
      ],
      Selecting: [
        ["Arrows", "Move"],
        ["Shift + arrows", "Extend the selection"],
        ["Drag, Ctrl + click", "Select several cells"],
        ["Double click", "Select like cells"],
        ["Ctrl + A", "Select all"],
      ],
      "The game": [
        ["H, /", "Hint, and again for more"],
        ["Ctrl + Z, Ctrl + Y", "Undo, redo"],
        ["P", "Pause"],
        ["Ctrl + V", "Open a copied puzzle"],
        ["Escape", "Close the hint"],
        ["?", "This sheet"],
      ],
    } satisfies Record<string, [keys: string, effect: string][]>,
  },

  editor: {
    titles: {
      empty: "Type in the givens",
      unique: "One solution",
      multiple: "More than one solution",
      none: "No solution",
      clash: "The givens clash",
      timeout: "Too hard to tell",
    },
    givens: (count: number) => counted(count, "given"),
    texts: {
      empty: "The solutions are counted as you type. For another size or variant, start from New game.",
      unique: "Grading…",
      multiple: "It needs more givens.",
      none: "The marked givens cannot all be right.",
      clash: "A digit stands twice in a house.",
      timeout: "The engine reached its limit of work.",
    },
    graded: (level: string, rating: string, technique: string) =>
      `${level}, rated ${rating}. Hardest step: ${technique}.`,
    play: "Play it",
    clear: "Clear",
    leave: "Back to my game",
  },
};
