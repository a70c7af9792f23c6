import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runGit } from "../pipeline/git.ts";
import type { Lines } from "./repository.ts";

/** GitHub does not load a larger diff of one file, and refuses a whole review that comments on it. */
const MOST_DIFF_LINES: number = 20_000;
const MOST_DIFF_BYTES: number = 500_000;

/** Spelled out, so that a runner's own git config cannot make the hunks wider than GitHub's. */
const DIFF: readonly string[] = [
  "--literal-pathspecs",
  "diff",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "--no-relative",
  "--find-renames",
  "--diff-algorithm=myers",
  "--indent-heuristic",
  "--inter-hunk-context=0",
];

export interface ChangedFile {
  /** The lines that take comments: added ones and their context. */
  readonly hunks: readonly Lines[];
  /** The file at the head. Undefined where a suggestion would damage it, as it would a file that is not UTF-8. */
  readonly lines: readonly string[] | undefined;
}

export type Diff = ReadonlyMap<string, ChangedFile>;

/** How these files changed from `base` to the commit that is checked out. The API has no patch for a large change. */
export async function readDiff(root: string, base: string, files: ReadonlySet<string>): Promise<Diff> {
  const diff = new Map<string, ChangedFile>();
  if (files.size === 0) return diff;
  // What an earlier step rewrote was audited as it is now, so its line numbers are not GitHub's.
  const rewritten = new Set((await runGit(root, [...DIFF, "--name-only", "-z", "HEAD", "--"])).split("\0"));
  for (const paths of changedPaths(await runGit(root, [...DIFF, "--name-status", "-z", base, "HEAD", "--"]))) {
    const file = paths.at(-1) ?? "";
    if (!files.has(file) || rewritten.has(file)) continue;
    if (!lstatSync(join(root, file), { throwIfNoEntry: false })?.isFile()) continue;
    const content = readFileSync(join(root, file));
    // TeX ends a line at a lone CR and git does not, so the two would count differently.
    if (/\r(?!\n)/.test(content.toString("latin1"))) continue;
    const patch = await runGit(root, [...DIFF, "--unified=3", base, "HEAD", "--", ...paths]);
    const hunks = Buffer.byteLength(patch) > MOST_DIFF_BYTES ? [] : hunksOf(patch.split("\n"));
    if (hunks.length > 0) diff.set(file, { hunks, lines: linesOf(content) });
  }
  return diff;
}

/** Each change's path, or for a rename its old and new paths. */
function* changedPaths(listing: string): Generator<string[]> {
  const fields = listing.split("\0");
  for (let at = 0; at + 1 < fields.length; ) {
    const count = /^[RC]/.test(fields[at] ?? "") ? 2 : 1;
    yield fields.slice(at + 1, at + 1 + count);
    at += 1 + count;
  }
}

function hunksOf(patch: readonly string[]): Lines[] {
  if (patch.length > MOST_DIFF_LINES) return [];
  return patch.flatMap((line) => {
    const [, start, count = "1"] = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (start === undefined || count === "0") return [];
    return [{ start: Number(start), end: Number(start) + Number(count) - 1 }];
  });
}

function linesOf(content: Uint8Array): string[] | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(content).split(/\r?\n/);
  } catch {
    return undefined;
  }
}

/** One anchor outside the hunks, or across two, makes GitHub refuse the whole review. */
export function takesComment(file: ChangedFile | undefined, { start, end }: Lines): boolean {
  return file?.hunks.some((hunk) => hunk.start <= start && end <= hunk.end) ?? false;
}
