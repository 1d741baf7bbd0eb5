import type { problems } from "messages:problems";

type Problems = typeof problems;

/** In place of text, an argument may be a list of alternatives, or the refusal behind this one. */
type ArgumentsOf<Id extends keyof Problems> = Problems[Id] extends (args: infer Args) => unknown
  ? [args: { [Name in keyof Args]: Args[Name] extends number ? number : string | readonly string[] | Error }]
  : [];

/** Something to tell the player, as the id of a message in the topic "problems". `describeError` words it. */
export class Problem<Id extends keyof Problems = keyof Problems> extends Error {
  readonly args: Readonly<Record<string, unknown>>;

  constructor(
    readonly id: Id,
    ...[args]: ArgumentsOf<Id>
  ) {
    super(id);
    this.args = args ?? {};
  }
}
