import type { ExportFormat } from "pencilmark";
import type { exporting } from "../../messages/transfer";

interface FormatInfo {
  extension: string;
  keeps: keyof typeof exporting.keeps;
  /** It holds only classic 9×9 puzzles. */
  isNarrow?: boolean;
}

export const FORMATS: Record<ExportFormat, FormatInfo> = {
  line: { extension: "txt", keeps: "givens" },
  grid: { extension: "txt", keeps: "givens" },
  pencilmarks: { extension: "txt", keeps: "candidates" },
  csv: { extension: "csv", keeps: "givens" },
  json: { extension: "json", keeps: "notes" },
  sdk: { extension: "sdk", keeps: "givens", isNarrow: true },
  sdm: { extension: "sdm", keeps: "givens", isNarrow: true },
  hodoku: { extension: "txt", keeps: "candidates", isNarrow: true },
  opensudoku: { extension: "opensudoku", keeps: "notes", isNarrow: true },
  sudokuwiki: { extension: "txt", keeps: "candidates", isNarrow: true },
  "sudoku-exchange": { extension: "txt", keeps: "givens", isNarrow: true },
};

export function download(text: string, format: ExportFormat): void {
  // Without the mark, spreadsheets take a title's accents for another encoding.
  const content = format === "csv" ? `\uFEFF${text}` : text;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = `sudoku.${FORMATS[format].extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
