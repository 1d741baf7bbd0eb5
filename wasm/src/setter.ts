/** What a link holds that is neither shown nor obeyed. */
export type Unread =
  /** Rules that are not supported; `unknownKeys` names them. */
  | "unknown-keys"
  /** A clue with text in place of its number, such as a cage of "<10". A cage is kept, without a sum. */
  | "clue-text"
  /** Lines, shapes, text or cages that are only pictures. The setter's `rules` may give them a meaning. */
  | "drawings"
  /** Coloured cells. */
  | "colours"
  /** All clues are in plain sight. */
  | "fog"
  /** There are `rules`, but no stored solution to confirm that the clues have their usual meanings. */
  | "unconfirmed-rules";

/** What comes with a puzzle. All of it is plain text from the input: never treat it as markup. Empty fields are left out. */
export interface SettersNotes {
  title?: string;
  author?: string;
  /** The setter's own words, with line breaks. They may state rules that `clues` does not. */
  rules?: string;
  unread?: Unread[];
  unknownKeys?: string[];
}
