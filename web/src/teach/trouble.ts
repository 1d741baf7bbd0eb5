// Drawings of what is wrong with a game or a puzzle.
import type { Diagnosis, Mistake } from "pencilmark";
import { type CellStyle, type Drawing, drawing, framed } from "./drawing";

export function drawMistakes(mistakes: Mistake[]): Drawing {
  const clashing = new Set(
    mistakes.flatMap(({ kind, cell, clashesWith }) => (kind === "clash" ? [cell, ...clashesWith] : [])),
  );
  const wrong = mistakes.filter(({ kind }) => kind === "wrong").map(({ cell }) => cell);
  return drawing({ frames: [...framed([...clashing], "clash"), ...framed(wrong, "wrong")] });
}

export function drawDiagnosis({ status, cells }: Diagnosis): Drawing {
  const styles: Partial<Record<Diagnosis["status"], CellStyle>> = { clash: "clash", multiple: "ambiguous" };
  return drawing({ frames: framed(cells, styles[status] ?? "suspect") });
}
