import type { exporting } from "messages:exporting";
import type { ExportFormat } from "pencilmark";

interface FormatInfo {
  extension: string;
  keeps: keyof typeof exporting.keeps;
  /** It holds only classic 9×9 puzzles. */
  isNarrow?: boolean;
  /** It holds clues, and houses of any shape. */
  holdsRules?: boolean;
}

export const FORMATS: Record<ExportFormat, FormatInfo> = {
  line: { extension: "txt", keeps: "givens" },
  grid: { extension: "txt", keeps: "givens" },
  pencilmarks: { extension: "txt", keeps: "candidates" },
  csv: { extension: "csv", keeps: "givens" },
  json: { extension: "json", keeps: "notes", holdsRules: true },
  sdk: { extension: "sdk", keeps: "givens", isNarrow: true },
  sdm: { extension: "sdm", keeps: "givens", isNarrow: true },
  hodoku: { extension: "txt", keeps: "candidates", isNarrow: true },
  opensudoku: { extension: "opensudoku", keeps: "notes", isNarrow: true },
  sudokuwiki: { extension: "txt", keeps: "candidates", isNarrow: true },
  "sudoku-exchange": { extension: "txt", keeps: "givens", isNarrow: true },
  fpuzzles: { extension: "txt", keeps: "givens", holdsRules: true },
};
