/** A reason why Papergate cannot run. Its message is all that the user sees, so it names the cause and the place. */
export class PapergateError extends Error {
  override readonly name: string = "PapergateError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
