import { join } from "node:path";
import * as z from "zod";
import { digestOf } from "../../base/digest.ts";
import { coalesced, DurableFolder } from "./durable-folder.ts";
import type { Job, QueueOptions } from "./queue.ts";
import { MEMORY_SECONDS, storedJobSchema, toStored } from "./stored-job.ts";

const spooledSchema = storedJobSchema.extend({
  sequence: z.int().nonnegative(),
  attempts: z.int().nonnegative(),
  hasStarted: z.boolean(),
  notBefore: z.number(),
});
export type Spooled = z.infer<typeof spooledSchema> & { readonly name: string };

const tallySchema = z.object({ name: z.string(), value: z.number(), changed: z.number() });
const talliesSchema = z.object({ version: z.literal(1), tallies: z.array(tallySchema) });
const TALLIES = "all.json";

/** An empty file whose name says it all: the format's version, when a job ended, and the digest of its id. */
const SEEN_NAME = /^v1-(\d+)-(\w+)$/;

/** What the embedded queue keeps on disk: a file for each job, a mark for each that is over, and the counters. */
export class Spool {
  readonly #jobFolder: DurableFolder;
  readonly #seenFolder: DurableFolder;
  readonly #tallyFolder: DurableFolder;
  /** From the digest of an id to the time when its job ended, oldest first. */
  readonly #seen = new Map<string, number>();
  readonly #tallies = new Map<string, z.infer<typeof tallySchema>>();
  readonly #saveTallies: () => Promise<void> = coalesced(() =>
    this.#tallyFolder.write(TALLIES, JSON.stringify({ version: 1, tallies: [...this.#tallies.values()] })),
  );
  #sequence = 0;

  constructor({ folder, onProblem }: QueueOptions) {
    this.#jobFolder = new DurableFolder(join(folder, "jobs"), onProblem);
    this.#seenFolder = new DurableFolder(join(folder, "seen"), onProblem);
    this.#tallyFolder = new DurableFolder(join(folder, "tallies"), onProblem);
  }

  /** Gives the jobs that are not over, in the order in which they came. */
  async load(): Promise<Spooled[]> {
    for (const name of await this.#seenFolder.open()) {
      const [, time, digest] = SEEN_NAME.exec(name) ?? [];
      if (digest) this.#seen.set(digest, Number(time));
    }
    if ((await this.#tallyFolder.open()).includes(TALLIES)) {
      const stored = await this.#tallyFolder.read(TALLIES, talliesSchema);
      for (const tally of stored?.tallies ?? []) this.#tallies.set(tally.name, tally);
    }
    const jobs: Spooled[] = [];
    for (const name of await this.#jobFolder.open()) {
      const stored = await this.#jobFolder.read(name, spooledSchema);
      if (!stored) continue;
      this.#sequence = Math.max(this.#sequence, stored.sequence);
      if (this.isOver(stored.job.id)) await this.#jobFolder.remove(name);
      else jobs.push({ ...stored, name });
    }
    await this.#prune();
    return jobs.sort((a, b) => a.sequence - b.sequence);
  }

  isOver(id: string): boolean {
    return this.#seen.has(digestOf(id));
  }

  /** The job takes its place in the order at the call, however long its write takes. */
  async create(job: Job): Promise<Spooled> {
    const sequence = ++this.#sequence;
    const name = `${String(sequence).padStart(12, "0")}-${digestOf(job.id)}.json`;
    const spooled = { ...toStored(job), sequence, attempts: 0, hasStarted: false, notBefore: 0, name };
    await this.save(spooled);
    return spooled;
  }

  save({ name, ...stored }: Spooled): Promise<void> {
    return this.#jobFolder.write(name, JSON.stringify(stored));
  }

  /** The mark comes first, so that no crash leaves the id unknown. */
  async retire({ name, job }: Spooled): Promise<void> {
    const [digest, time] = [digestOf(job.id), Date.now()];
    this.#seen.set(digest, time);
    await this.#seenFolder.write(seenName(digest, time), "");
    await this.#jobFolder.remove(name);
    await this.#prune();
  }

  async tally(name: string, amount: number): Promise<number> {
    for (const tally of this.#tallies.values()) if (isForgotten(tally.changed)) this.#tallies.delete(tally.name);
    const value = (this.#tallies.get(name)?.value ?? 0) + amount;
    this.#tallies.set(name, { name, value, changed: Date.now() });
    await this.#saveTallies();
    return value;
  }

  async #prune(): Promise<void> {
    for (const [digest, time] of this.#seen) {
      if (!isForgotten(time)) return;
      this.#seen.delete(digest);
      await this.#seenFolder.remove(seenName(digest, time));
    }
  }
}

function seenName(digest: string, time: number): string {
  return `v1-${time}-${digest}`;
}

function isForgotten(time: number): boolean {
  return Date.now() - time > MEMORY_SECONDS * 1000;
}
