// Typing in a puzzle. The entries of the scratch board are its givens.
import { computed, effect, signal } from "@preact/signals";
import type { Diagnosis, Grade } from "pencilmark";
import { apply, newGame, shownDigits } from "../game/game";
import { linkOf } from "../game/link";
import { digitsIn, isLarge, type Layout, lineOf, type Puzzle, toPuzzle } from "../game/puzzle";
import { type BoardChoice, boardOptions } from "../game/variants";
import { readLocal, writeLocal } from "../storage/local";
import { activity, startActivity } from "./activity";
import { scratch } from "./current";
import { dialog } from "./dialog";
import { quickEngine, reportError, slowEngine } from "./engines";
import { openText } from "./opening";
import { runJob } from "./panel";
import { select } from "./selection";
import { settings } from "./settings";

const DRAFT = "pencilmark:draft:";
const PAUSE_BEFORE_GRADING_MS = 300;

/** What the engine says of the givens typed so far. Nothing while there are none. */
export const findings = signal<{ line: string; diagnosis: Diagnosis; grade?: Grade } | undefined>(undefined);

export const typedLine = computed(() =>
  activity.value?.kind === "editor" && scratch.value ? lineOf(shownDigits(scratch.value)) : undefined,
);

const draftKey = (blank: Puzzle) => DRAFT + linkOf({ ...blank, line: "" });

/** Opens a blank board of this shape, with what was last typed on one like it. */
export function openEditor({ size, box, houses, variant, alphabet }: Layout): void {
  const givens = Array.from({ length: size * size }, () => 0);
  const blank = { size, box, houses, variant, alphabet, givens, line: lineOf(givens) };
  const placements = digitsIn(readLocal(draftKey(blank)) ?? "")
    .map((digit, cell) => ({ cell, digit }))
    .filter(({ digit }) => digit > 0 && digit <= size);
  findings.value = undefined;
  startActivity({ kind: "editor" }, apply(newGame(blank), { type: "deduce", placements, eliminations: [] }), "digit");
  select(0);
}

export function openEditorOn(board: BoardChoice): void {
  dialog.value = undefined;
  void runJob(
    "read",
    (signal) => quickEngine.call("read", [".".repeat(board.size ** 2), boardOptions(board)], { signal }),
    (blank) => openEditor({ ...toPuzzle(blank), alphabet: isLarge(blank) ? settings.value.alphabet : undefined }),
  );
}

export function playTyped(): void {
  if (scratch.value && typedLine.value) void openText(`#${linkOf({ ...scratch.value.puzzle, line: typedLine.value })}`);
}

export function followEditor(): void {
  effect(() => {
    const line = typedLine.value;
    const blank = scratch.peek()?.puzzle;
    if (line === undefined || !blank) return;
    writeLocal(draftKey(blank), line === blank.line ? undefined : line);
    if (line === blank.line) {
      findings.value = undefined;
      return;
    }
    const asking = new AbortController();
    const ask = () =>
      examine(line, blank, asking.signal).catch((error: unknown) => asking.signal.aborted || reportError(error, ask));
    void ask();
    return () => asking.abort();
  });
}

async function examine(line: string, { box, houses }: Layout, signal: AbortSignal): Promise<void> {
  const typed = { puzzle: line, box, houses };
  const diagnosis = await slowEngine.call("diagnose", [typed], { signal });
  signal.throwIfAborted();
  findings.value = { line, diagnosis };
  if (diagnosis.status !== "unique") return;
  // A puzzle that is only partly typed can be very hard, and is not worth grading while the typing goes on.
  await new Promise((resolve) => setTimeout(resolve, PAUSE_BEFORE_GRADING_MS));
  const grade = await slowEngine.call("grade", [typed], { signal });
  if (!signal.aborted) findings.value = { line, diagnosis, grade };
}
