/** Bad input, or a request that cannot be met. The message names the cause, and the engine stays usable. */
export class PencilmarkError extends Error {
  override name = "PencilmarkError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
