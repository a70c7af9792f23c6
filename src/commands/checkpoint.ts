// How a long command survives a crash, and waits for a person.
import * as z from "zod";
import { messageOf, PapergateError } from "../base/errors.ts";
import type { Host, Invocation, Shelf } from "./host.ts";

const CHECKPOINT_VERSION = 1;
const FILE: string = "checkpoint.json";

const storedSchema = z.object({
  version: z.literal(CHECKPOINT_VERSION),
  command: z.string(),
  /** One that is "running" with no process behind it has crashed. */
  status: z.enum(["running", "paused", "finished", "stopped"]),
  /** The id of the command that saved it. */
  by: z.string(),
  saved: z.string(),
  /** What `/continue` runs it with. */
  flags: z.record(z.string(), z.union([z.string(), z.literal(true)]).optional()),
  state: z.unknown(),
});
export type StoredCheckpoint = z.infer<typeof storedSchema>;

export type Files = Parameters<Shelf["write"]>[0];

/** Another run has written to the shelf. Commands resume from their checkpoints, so the host just runs this one again. */
export class ShelfConflict extends PapergateError {
  override readonly name: string = "ShelfConflict";
}

/** Undefined if the command has never run here. One that cannot be read is left as it is. */
export async function readCheckpoint(shelf: Shelf, command: string): Promise<StoredCheckpoint | undefined> {
  const bytes = await shelf.read(FILE);
  if (bytes === undefined) return undefined;
  const stored = parsed(command, () => storedSchema.parse(JSON.parse(bytes.toString().replace(/^\uFEFF/, ""))));
  return stored.command === command ? stored : undefined;
}

export function writeCheckpoint(shelf: Shelf, stored: StoredCheckpoint, files: Files = {}): Promise<void> {
  // Last, so that it never tells of files that were not written.
  return shelf.write({ ...files, [FILE]: `${JSON.stringify(stored, null, 1)}\n` });
}

function parsed<Value>(command: string, parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const cause =
      issue?.path[0] === "version"
        ? "a newer Papergate wrote it"
        : issue
          ? `${issue.path.join(".")}: ${issue.message}`
          : messageOf(error);
    throw new PapergateError(`The ${FILE} of ${command} cannot be read (${cause}). It has been left as it is.`);
  }
}

/** One command's saved state, with the files that go with it. */
export class Checkpoint<State> {
  readonly shelf: Shelf;
  /** As it was last saved by an earlier run. */
  readonly state: State | undefined;
  readonly #host: Host;
  readonly #head: Pick<StoredCheckpoint, "command" | "flags">;

  private constructor(command: string, { host, flags }: Invocation, shelf: Shelf, state: State | undefined) {
    this.shelf = shelf;
    this.state = state;
    this.#host = host;
    this.#head = { command, flags };
  }

  static async open<State>(
    command: string,
    invocation: Invocation,
    schema: z.ZodType<State>,
  ): Promise<Checkpoint<State>> {
    const { host } = invocation;
    const shelf = await host.shelf(command);
    const stored = await readCheckpoint(shelf, command);
    if (stored?.status === "stopped" && stored.by === host.commandId) throw new PapergateError("It was stopped.");
    return new Checkpoint(command, invocation, shelf, stored && parsed(command, () => schema.parse(stored.state)));
  }

  /** `phase` says what has just been done, for a notice. */
  async save(status: "running" | "paused" | "finished", phase: string, state: State, files: Files = {}): Promise<void> {
    const saved = new Date().toISOString();
    const by = this.#host.commandId;
    await writeCheckpoint(this.shelf, { version: CHECKPOINT_VERSION, ...this.#head, status, by, saved, state }, files);
    if (status === "running") await this.#host.notify(phase);
  }
}
