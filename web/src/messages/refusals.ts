// Why the engine turned a text or a request down, from its code and arguments.
import { refusals } from "messages:refusals";
import type { CodedError, Place, PlayerErrorArgs, PlayerErrorCode } from "pencilmark";
import { list } from "./joining";
import { nameOf } from "./techniques/names";

/** Lists reach a message as text. */
type Worded<Args> = { [Name in keyof Args]: Args[Name] extends unknown[] ? string : Args[Name] };

/** By this type, a code without a message does not compile, nor a message that wants an argument which its code lacks. */
const causes: { [Code in PlayerErrorCode]: string | ((args: Worded<PlayerErrorArgs[Code]>) => string) } =
  refusals.causes;

const isForPlayers = (error: CodedError): error is CodedError & { code: PlayerErrorCode } => error.code in causes;

function wordedArguments({ args }: CodedError): object {
  return {
    ...args,
    ...("boxes" in args && { boxes: list(args.boxes.map(([rows, columns]) => refusals.box({ rows, columns }))) }),
    ...("known" in args && { known: list(args.known, "or") }),
    ...("technique" in args && { technique: nameOf(args.technique) }),
  };
}

function withPlace(cause: string, { line, column, part }: Place): string {
  const { place } = refusals;
  if (part) return withPlace(place.parts[part]({ column: column ?? 0, cause }), { line });
  if (line && column) return place.lineAndColumn({ line, column, cause });
  if (line) return place.line({ line, cause });
  return column ? place.column({ column, cause }) : cause;
}

/** A clause, to stand in a sentence. Only the lab meets the codes that are for programmers, and shows their `english`. */
export function causeOf(error: CodedError, english: string): string {
  if (!isForPlayers(error)) return english;
  const message = causes[error.code] as string | ((args: object) => string);
  return withPlace(typeof message === "string" ? message : message(wordedArguments(error)), error.place ?? {});
}
