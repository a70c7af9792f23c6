import * as z from "zod";
import { PapergateError } from "../../base/errors.ts";
import type { Job } from "./queue.ts";

/** How long ids and counters are remembered. GitHub can send a delivery again for three days. */
export const MEMORY_SECONDS: number = 4 * 24 * 60 * 60;

const VERSION = 1;

export const storedJobSchema = z.object({
  version: z.literal(VERSION),
  job: z.object({
    id: z.string(),
    lane: z.string(),
    tenant: z.string(),
    replaces: z.string().optional(),
    payload: z.unknown().default(null),
  }),
});

export interface StoredJob {
  readonly version: typeof VERSION;
  readonly job: Job;
}

/** A copy of the job as it will be read back, whatever the caller does with its own afterwards. */
export function toStored(job: Job): StoredJob {
  return parseStored(JSON.stringify({ version: VERSION, job }), storedJobSchema);
}

/** The error says what is wrong without quoting the text, which may be private. */
export function parseStored<Stored>(text: string, schema: z.ZodType<Stored>): Stored {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new PapergateError("it is not JSON");
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const place = result.error.issues[0]?.path.join(".");
  throw new PapergateError(place === "version" ? "its version is unknown" : `its ${place || "content"} is not valid`);
}
