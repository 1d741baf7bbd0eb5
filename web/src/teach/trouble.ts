// Drawings of what is wrong with a game or a puzzle.
import type { BrokenClue, Diagnosis, Mistake } from "pencilmark";
import { type CellStyle, type Drawing, drawing, framed } from "./drawing";

export function drawMistakes(mistakes: Mistake[], brokenClues: BrokenClue[] = []): Drawing {
  const clashing = new Set(
    mistakes.flatMap(({ kind, cell, clashesWith }) => (kind === "clash" ? [cell, ...clashesWith] : [])),
  );
  const wrong = mistakes.filter(({ kind }) => kind === "wrong").map(({ cell }) => cell);
  return drawing({
    frames: [...framed([...clashing], "clash"), ...framed(wrong, "wrong")],
    clues: brokenClues.map(({ clue }) => clue),
  });
}

export function drawDiagnosis({ status, cells, clues = [] }: Diagnosis): Drawing {
  const styles: Partial<Record<Diagnosis["status"], CellStyle>> = { clash: "clash", multiple: "ambiguous" };
  return drawing({ frames: framed(cells, styles[status] ?? "suspect"), clues });
}
