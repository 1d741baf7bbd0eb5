// What a hint says before and after its explanation.
import { basics } from "messages:basics";
import { clueHints } from "messages:clue-hints";
import type { Step } from "pencilmark";
import type { Focus } from "../../teach/focus";
import { paragraph } from "../joining";
import type { Phrase } from "../phrase";
import type { Words } from "../words";
import { cluesTerm } from "./parts";

const MOST_CELLS_TO_NAME = 5;

export function whereToLook(focus: Focus, words: Words): Phrase {
  if (focus.clues) return whichClues(focus, words);
  const { houses, cells, digit, start } = focus;
  const { look } = basics;
  if (start) return look.whatFollows({ claim: words.claim(start, false) });
  if (cells.length > MOST_CELLS_TO_NAME) return look.markedCells({ count: cells.length });
  const place = houses.length > 0 ? words.houses(houses) : words.cells(cells);
  if (digit === undefined) return look.place({ place });
  return houses.length + cells.length > 0
    ? look.digitInPlace({ digit: words.digit(digit), place })
    : look.digit({ digit: words.digit(digit) });
}

function whichClues({ houses, cells, clues = [], isTotal }: Focus, words: Words): Phrase {
  const { look } = clueHints;
  const args = { clues: cluesTerm(words, clues), houses: words.houses(houses), cells: words.cells(cells) };
  if (isTotal) return clues.length > 0 ? look.totalAndClues(args) : look.total({ ...args, count: houses.length });
  if (houses.length > 0) return look.cluesInHouses(args);
  return cells.length > 0 ? look.cellsOnClues(args) : look.clues(args);
}

/** What a step comes to, as an instruction. */
export function conclusionOf({ placements, eliminations }: Step, words: Words): Phrase {
  const elsewhere = eliminations.filter(({ cell }) => placements.every((placed) => placed.cell !== cell));
  return paragraph(
    elsewhere.length > 0 && basics.remove({ removals: words.removals(elsewhere) }),
    ...placements.map(({ cell, digit }) => basics.place({ digit: words.digit(digit), cell: words.cell(cell) })),
  );
}
