// What the engine says of a puzzle while it is being typed in.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { Diagnosis, Grade } from "pencilmark";
import type { EngineCaller } from "../../engine/engines";
import { type Puzzle, toEnginePuzzle } from "../../game/puzzle";
import type { Notices } from "../notices";
import type { Play } from "../play";
import { cancellingEffect, readOnly } from "../signals";

const PAUSE_BEFORE_GRADING_MS = 300;

export interface Findings {
  diagnosis: Diagnosis;
  grade?: Grade;
}

/** Nothing outside the editor, and while no given has been typed. */
export function followFindings(
  engine: EngineCaller,
  play: Play,
  notices: Notices,
): ReadonlySignal<Findings | undefined> {
  const findings = signal<Findings | undefined>(undefined);

  async function examine(puzzle: Puzzle, signal: AbortSignal): Promise<void> {
    const typed = toEnginePuzzle(puzzle);
    const diagnosis = await engine.call("diagnose", [typed], { signal });
    signal.throwIfAborted();
    findings.value = { diagnosis };
    if (diagnosis.status !== "unique") return;
    // A puzzle that is only partly typed can be very hard, and is not worth grading while the typing goes on.
    await new Promise((resolve) => setTimeout(resolve, PAUSE_BEFORE_GRADING_MS));
    const grade = await engine.call("grade", [typed], { signal });
    if (!signal.aborted) findings.value = { diagnosis, grade };
  }

  let examinedBoard: Puzzle | undefined;
  cancellingEffect((cancelled) => {
    const [line, blank] = [play.typedLine.value, play.puzzle.value];
    const isEmpty = line === undefined || line === blank?.line;
    // On one board, the last findings stay until the next are ready, so that the panel does not flicker.
    if (isEmpty || blank !== examinedBoard) findings.value = undefined;
    examinedBoard = blank;
    if (isEmpty || !blank) return;
    const ask = () =>
      examine({ ...blank, line }, cancelled).catch((error: unknown) => cancelled.aborted || notices.report(error, ask));
    void ask();
  });
  return readOnly(findings);
}
