// The lab is in English only, and builds its sentences from plain text.
import { formats } from "messages:formats";
import type { Candidate } from "pencilmark";
import type { Layout } from "../../game/puzzle";
import { plainText } from "../../messages/phrase";
import { Words } from "../../messages/words";

export const spelled = (count: number): string => formats.spelled({ count });
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export class PlainWords {
  private readonly words: Words;

  constructor(readonly layout: Layout) {
    this.words = new Words(layout);
  }

  cell = (cell: number): string => plainText(this.words.cell(cell));
  cells = (cells: number[]): string => plainText(this.words.cells(cells).inForm("plain"));
  digit = (digit: number): string => this.words.digit(digit);
  digits = (digits: number[]): string => this.words.digits(digits);
  house = (house: number): string => this.words.house(house).inForm("plain");
  removals = (candidates: Candidate[]): string => plainText(this.words.removals(candidates));
}
