import { problems } from "messages:problems";
import type { CodedFailure } from "pencilmark";
import { EngineFailure, Refusal } from "../engine/engines";
import { Problem } from "../game/problem";
import { list } from "./joining";
import { causeOf } from "./refusals";

/** A sentence for the player, whatever was thrown. */
export function describeError(error: unknown): string {
  if (error instanceof Problem) return describeProblem(error);
  if (error instanceof Refusal) return problems.refused({ cause: causeOf(error.coded, error.message) });
  const cause = error instanceof Error ? error.message : String(error);
  return error instanceof EngineFailure ? problems.engineFailed({ cause }) : problems.unexpected({ cause });
}

/** For a record of a file that could not be read. */
export const describeFailure = (failure: CodedFailure): string =>
  problems.refused({ cause: causeOf(failure, failure.error) });

function describeProblem({ id, args }: Problem): string {
  const message = problems[id];
  if (typeof message === "string") return message;
  const worded = Object.entries(args).map(([name, value]) => {
    if (value instanceof Refusal) return [name, causeOf(value.coded, value.message)];
    return [name, Array.isArray(value) ? list<string>(value, "or") : value];
  });
  // The constructor of Problem has checked the arguments against the message.
  return (message as (args: object) => string)(Object.fromEntries(worded));
}
