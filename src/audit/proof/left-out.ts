// Proofs that the repository holds in a file which the paper does not read, such as an appendix that is switched off.
import type { Paper } from "../../paper/model.ts";
import type { Result } from "./results.ts";

const LARGEST_FILE: number = 1_000_000;
/** The rest of the line that opens a proof, where it says what it proves. */
const PROOF_HEAD: RegExp = /^[^%\n]{0,80}?(?:\\begin\{\w{0,20}proof\w{0,20}\}|\bproof of\b)(.{0,200})/gim;

/** The file that proves the most of these results, with those that it proves. It is not parsed: no paper includes it. */
export async function proofsLeftOut(
  { workspace, workingFolder, sources }: Paper,
  results: readonly Result[],
): Promise<{ path: string; proved: Result[] } | undefined> {
  if (results.every(({ keys }) => keys.length === 0)) return undefined;
  const read = new Set(sources.map(({ path }) => path));
  const byKey = new Map(results.flatMap((result) => result.keys.map((key) => [key, result] as const)));
  let best: { path: string; proved: Set<Result> } | undefined;
  for (const path of await workspace.find(workingFolder, ["tex"])) {
    if (read.has(path) || workspace.lookUp(path) !== "file") continue;
    const heads = [...workspace.readPart(path, 0, LARGEST_FILE).toString().matchAll(PROOF_HEAD)];
    const named = heads.flatMap(([, rest = ""]) => rest.split(/[{}[\],]/));
    const proved = new Set(named.flatMap((key) => byKey.get(key.trim()) ?? []));
    if (proved.size > (best?.proved.size ?? 0)) best = { path, proved };
  }
  return best && { path: best.path, proved: results.filter((result) => best.proved.has(result)) };
}
