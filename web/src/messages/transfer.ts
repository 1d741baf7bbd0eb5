// The text of bringing puzzles in and taking them out.
import type { Alphabet, Box, ExportFormat, Grade } from "pencilmark";
import type { Kind } from "../game/variants";
import { counted } from "./words";

const KINDS: Record<Kind, string> = {
  classic: "Sudoku",
  diagonal: "diagonal Sudoku",
  windoku: "windoku",
  jigsaw: "jigsaw",
  latin: "Latin square",
};

const GRADES: Record<Grade["status"], string> = {
  unique: "Not rated",
  multiple: "Several solutions",
  none: "No solution",
  timeout: "Too hard to rate",
};

export const importing = {
  title: "Open a puzzle",
  menuItem: "Open a file or list",
  chooseFile: "Choose a file",
  fileHelp: "Or drop a file, or paste, anywhere on the page.",
  formats: "Lines, grids, pencil marks, spreadsheets, links, .sdk, .sdm, .sdx, .ss and OpenSudoku files all open.",
  drop: "Drop to open",
  play: "Play",
  resume: "Continue",
  preview: "What was read",
  board: (size: number, kind: Kind) => `${size}×${size} ${KINDS[kind]}`,
  boxes: ([rows, columns]: Box) => `Boxes of ${rows} rows and ${columns} columns`,
  givens: (count: number) => counted(count, "given"),
  entries: (count: number) => counted(count, "entry", "entries"),
  notes: (count: number) => `Notes in ${counted(count, "cell")}`,
  symbols: (alphabet: Alphabet, first: string, last: string) =>
    `${alphabet === "letters" ? "Letters" : alphabet === "from-zero" ? "Symbols" : "Numbers"} ${first} to ${last}`,
  otherBox: "Turn the boxes",
  question: "This text can be read in more than one way. Which is meant?",
  list: "Puzzles",
  summary: (good: number, bad: number) =>
    counted(good, "puzzle") + (bad > 0 ? `, ${bad.toLocaleString("en")} unreadable` : ""),
  truncated: "The file goes on. The command line reads files of any length.",
  graded: (count: number, total: number) => `Graded ${count.toLocaleString("en")} of ${total.toLocaleString("en")}`,
  grading: "Grading…",
  grades: GRADES,
  untitled: (size: number, givens: number) => `${size}×${size}, ${counted(givens, "given")}`,
  more: "Show more",
  exportAll: "Export all",
  tooLarge: (megabytes: number) =>
    `the page opens up to ${megabytes} MB at a time; the command line reads files of any length`,
  linkTooLong: (characters: number) => `a link may have up to ${characters.toLocaleString("en")} characters`,
};

export const exporting = {
  title: "Export",
  format: "Format",
  text: "Exported text",
  download: "Download",
  formats: {
    line: "Line",
    grid: "Grid",
    pencilmarks: "Pencil marks",
    csv: "CSV",
    json: "JSON",
    sdk: ".sdk",
    sdm: ".sdm",
    hodoku: "HoDoKu",
    opensudoku: "OpenSudoku",
    sudokuwiki: "SudokuWiki link",
    "sudoku-exchange": "Sudoku Exchange link",
  } satisfies Record<ExportFormat, string>,
  keeps: {
    givens: "Holds the givens only.",
    candidates: "Holds the givens, your entries and the candidates that are left.",
    notes: "Holds the givens, your entries and your notes.",
  },
  losesRules: "It does not record this board's extra rules; JSON does.",
};
