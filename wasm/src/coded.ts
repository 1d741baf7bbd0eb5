// What the engine says to a person, as codes with arguments, for a program that has its own words.

import type { ChoiceArgs, NoArgs, PlayerErrorArgs, ProgrammerErrorArgs, RemarkArgs } from "./codes.js";
import type { Choice, Collection, ReadFailure, ReadPuzzle } from "./types.js";

/** A union with one member for each code, so that a test of `code` narrows `args`. */
export type Coded<Args> = { [Code in keyof Args]: { code: Code; args: Args[Code] } }[keyof Args];

/** Only its English says what it is. */
interface UncodedArgs {
  other: NoArgs;
}

export interface ErrorArgs extends PlayerErrorArgs, ProgrammerErrorArgs, UncodedArgs {}

export type ErrorCode = keyof ErrorArgs;
/** The errors that pasting, opening, exporting or generating a puzzle can give. A translation needs just these. */
export type PlayerErrorCode = keyof PlayerErrorArgs;
export type ChoiceCode = keyof ChoiceArgs;
export type RemarkCode = keyof RemarkArgs;

/** Where in a text an error is. An error whose own `args` name the line has no place. */
export interface Place {
  /** From 1. */
  line?: number;
  /** From 1, within `part` if there is one, and otherwise within the line. */
  column?: number;
  /** The cells in a link, in an OpenSudoku game's `data`, or in a game's `puzzle` field. */
  part?: "linked-puzzle" | "game-data" | "puzzle-field";
}

export type CodedError = Coded<ErrorArgs> & { place?: Place };
export type CodedRemark = Coded<RemarkArgs>;
/** The engine's own choices never have the code "other". */
export type CodedChoice = Choice & Coded<ChoiceArgs & UncodedArgs>;

export type CodedFailure = CodedError & Omit<ReadFailure, "choices"> & { choices: CodedChoice[] };

export interface CodedCollection extends Collection {
  records: (ReadPuzzle | CodedFailure)[];
}
