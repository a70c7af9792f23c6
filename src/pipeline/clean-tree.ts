import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { roughText } from "../paper/decode.ts";
import type { Paper } from "../paper/model.ts";
import { runGit } from "./git.ts";

/**
 * The tree of HEAD, if the folder holds just what a checkout of it as a base would: no change, no other file even if
 * git ignores it, no submodule and nothing that a sparse checkout leaves out.
 */
export async function cleanTreeOf(root: string): Promise<string | undefined> {
  try {
    // Without this, a status may rewrite the user's index.
    const status = ["--no-optional-locks", "status", "--porcelain", "--ignored", "--untracked-files=normal"];
    if ((await runGit(root, status)) !== "") return undefined;
    const entries = await runGit(root, ["ls-files", "-v", "--stage"]);
    return /^(?!H 1[02]0)./m.test(entries) ? undefined : await runGit(root, ["rev-parse", "HEAD^{tree}"]);
  } catch {
    return undefined;
  }
}

/**
 * A folder that is clean now may not have been when it was read: an undo, a stash or a checkout takes a moment. File
 * times lag the clock by a few milliseconds, so what was read first, the source, is also compared by its text.
 */
export function areUnchangedSince(time: number, { workspace, sources }: Paper, paths: readonly string[]): boolean {
  const at = (path: string): string => join(workspace.root, path);
  const isOld = (path: string): boolean =>
    (statSync(at(path), { throwIfNoEntry: false })?.ctimeMs ?? Infinity) < time + 1;
  const onDisk = new Set(paths);
  const comparable = sources.filter(({ path, encoding }) => onDisk.has(path) && encoding === "utf-8");
  return paths.every(isOld) && comparable.every(({ path, text }) => roughText(readFileSync(at(path))) === text);
}
