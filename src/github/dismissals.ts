// The findings that people have dismissed. They hold for the whole repository, and outlast the pull request.
import * as z from "zod";
import { PapergateError } from "../base/errors.ts";
import { type Dismissal, dismissalSchema } from "../findings/dismissal.ts";
import type { History } from "./history.ts";
import { RefFiles } from "./ref-files.ts";

const DISMISSALS_VERSION = 1;
const REF: string = "dismissed";
const FILE: string = "dismissed.json";

const storedSchema = z.object({ version: z.literal(DISMISSALS_VERSION), findings: z.array(dismissalSchema) });

export async function readDismissals(history: History): Promise<Dismissal[]> {
  return dismissalsIn(await RefFiles.open(history, REF));
}

/** False if someone else added theirs at the same moment. */
export async function addDismissals(history: History, added: readonly Dismissal[]): Promise<boolean> {
  const files = await RefFiles.open(history, REF);
  const stored = await dismissalsIn(files);
  const fresh = added.filter((one) => !stored.some(({ cause, quote }) => cause === one.cause && quote === one.quote));
  const text = JSON.stringify({ version: DISMISSALS_VERSION, findings: [...stored, ...fresh] }, null, 1);
  return fresh.length === 0 || files.write({ [FILE]: `${text}\n` });
}

async function dismissalsIn(files: RefFiles): Promise<Dismissal[]> {
  const bytes = await files.read(FILE);
  try {
    return bytes === undefined ? [] : storedSchema.parse(JSON.parse(bytes.toString().replace(/^\uFEFF/, ""))).findings;
  } catch {
    throw new PapergateError(`${FILE} on refs/papergate/${REF} is damaged, or a newer Papergate wrote it.`);
  }
}
