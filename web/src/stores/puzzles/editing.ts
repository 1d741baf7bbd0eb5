// Typing in a puzzle. The entries on the editor's board are its givens.
import { effect } from "@preact/signals";
import { apply, newGame } from "../../game/game";
import { linkOf } from "../../game/link";
import { digitsIn, isLarge, type Layout, lineOf, type Puzzle, toPuzzle } from "../../game/puzzle";
import { type BoardChoice, boardOptions, ownHouses } from "../../game/variants";
import type { Needs } from "./needs";
import type { Opening } from "./opening";
import type { Switcher } from "./switching";

export interface Editing {
  /** Opens a blank board of this shape and without its clues, with what was last typed on one like it. */
  edit(layout: Layout): void;
  editBlank(board: BoardChoice): void;
  playTyped(): void;
}

const draftKey = (blank: Puzzle) => `pencilmark:draft:${linkOf({ ...blank, line: "" })}`;

export function createEditing(
  { engines, local, settings, navigation, play, coach, input }: Needs,
  { changeBoard }: Switcher,
  { openText }: Opening,
): Editing {
  effect(() => {
    const [line, blank] = [play.typedLine.value, play.puzzle.value];
    if (line !== undefined && blank) local.write(draftKey(blank), line === blank.line ? undefined : line);
  });

  function edit(model: Layout): void {
    const { size, box, variant, alphabet } = model;
    const givens = Array.from({ length: size * size }, () => 0);
    const blank = { size, box, houses: ownHouses(model), variant, alphabet, givens, line: lineOf(givens) };
    const placements = digitsIn(local.read(draftKey(blank)) ?? "")
      .map((digit, cell) => ({ cell, digit }))
      .filter(({ digit }) => digit > 0 && digit <= size);
    changeBoard(() => play.startEditing(apply(newGame(blank), { type: "deduce", placements, eliminations: [] })));
    input.select(0);
  }

  return {
    edit,
    editBlank(board) {
      navigation.closeDialog();
      void coach.runJob(
        "read",
        (signal) => engines.quick.call("read", [".".repeat(board.size ** 2), boardOptions(board)], { signal }),
        (blank) => edit({ ...toPuzzle(blank), alphabet: isLarge(blank) ? settings.current.value.alphabet : undefined }),
      );
    },
    playTyped() {
      const [line, blank] = [play.typedLine.value, play.puzzle.value];
      if (line && blank) void openText(`#${linkOf({ ...blank, line })}`);
    },
  };
}
