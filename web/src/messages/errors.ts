import { problems } from "messages:problems";
import { EngineFailure, Refusal } from "../engine/engines";
import { Problem } from "../game/problem";
import { list } from "./joining";

/** A sentence for the player, whatever was thrown. */
export function describeError(error: unknown): string {
  if (error instanceof Problem) return describeProblem(error);
  if (error instanceof Refusal) return problems.refused({ cause: error.message });
  const cause = error instanceof Error ? error.message : String(error);
  return error instanceof EngineFailure ? problems.engineFailed({ cause }) : problems.unexpected({ cause });
}

function describeProblem({ id, args }: Problem): string {
  const message = problems[id];
  if (typeof message === "string") return message;
  const worded = Object.entries(args).map(([name, value]) => {
    if (value instanceof Error) return [name, value.message];
    return [name, Array.isArray(value) ? list<string>(value, "or") : value];
  });
  // The constructor of Problem has checked the arguments against the message.
  return (message as (args: object) => string)(Object.fromEntries(worded));
}
