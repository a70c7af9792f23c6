import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { lazy } from "../base/collections.ts";
import { PapergateError } from "../base/errors.ts";
import type { Workspace } from "../paper/workspace.ts";
import { diskWorkspace } from "../paper/workspaces.ts";
import { runGit } from "./git.ts";
import type { Location } from "./location.ts";
import { temporaryFolder } from "./temporary-folder.ts";

/** The commit that a change is compared with. */
export interface BaseCommit {
  readonly commit: string;
  /** Identifies its content, whichever commit has it. */
  readonly tree: string;
  /** Its files, which the first call checks out into a temporary folder. */
  workspace(): Promise<Workspace>;
  /** The paths that differ in the work tree, under their old and new names. */
  readonly changed: ReadonlySet<string>;
  /** From the new name to the old. */
  readonly renamed: ReadonlyMap<string, string>;
  /** Gives the base those of these files that git does not track: a submodule's, or ones that a workflow made. */
  shareUntracked(paths: readonly string[]): Promise<string[]>;
  remove(): Promise<void>;
}

export async function checkOutBase(
  { workspace, isGit }: Location,
  revision: string,
  isExact: boolean,
): Promise<BaseCommit> {
  if (!isGit) throw new PapergateError(`Cannot compare with "${revision}": the paper is not in a git repository.`);
  const { root } = workspace;
  const commit = await resolveBase(root, revision, isExact);
  const [tree, difference, untracked] = await Promise.all([
    runGit(root, ["rev-parse", `${commit}^{tree}`]),
    runGit(root, ["diff", "--name-status", "--find-renames", "--no-ext-diff", "-z", commit, "--"]),
    runGit(root, ["ls-files", "--others", "--exclude-standard", "-z"]),
  ]);
  const { changed, renamed } = parseDifference(difference);
  for (const path of untracked.split("\0")) if (path !== "") changed.add(path);
  const tracked = lazy(async () => new Set((await runGit(root, ["ls-files", "-z"])).split("\0")));
  const folder = await temporaryFolder("papergate-base-");
  let view: Promise<Workspace> | undefined;
  const checkedOut = (): Promise<Workspace> => {
    view ??= checkOut(root, commit, folder.path);
    return view;
  };
  return {
    commit,
    tree,
    changed,
    renamed,
    workspace: checkedOut,
    async shareUntracked(paths: readonly string[]): Promise<string[]> {
      const [known, files] = await Promise.all([tracked(), checkedOut()]);
      const isMissing = (path: string): boolean =>
        files.lookUp(path) === "absent" && !existsSync(join(files.root, path));
      const shared = paths.filter((path) => !known.has(path) && !changed.has(path) && isMissing(path));
      for (const path of shared) cpSync(join(root, path), join(files.root, path), { dereference: true });
      view = Promise.resolve(diskWorkspace(files.root));
      return shared;
    },
    async remove(): Promise<void> {
      await Promise.allSettled([view]);
      folder.remove();
    },
  };
}

async function checkOut(root: string, commit: string, folder: string): Promise<Workspace> {
  const copy = mkdtempSync(join(folder, "tree-"));
  // An index of its own leaves the user's repository as it is.
  const env = { GIT_INDEX_FILE: join(folder, "index") };
  await runGit(root, ["-c", "core.sparseCheckout=false", "read-tree", commit], { env });
  await runGit(root, ["checkout-index", "--all", `--prefix=${copy}/`], { env });
  return diskWorkspace(copy);
}

export async function resolveBase(root: string, revision: string, isExact: boolean): Promise<string> {
  const commit = await runGit(root, ["rev-parse", "--verify", "--end-of-options", `${revision}^{commit}`]).catch(
    (error) => {
      if (!/Needed a single revision/.test(String(error))) throw error;
      throw new PapergateError(
        `The base "${revision}" is not a commit of this clone. Check the name, or fetch it first.`,
      );
    },
  );
  // A shallow clone may have no common history, and the commit itself is then the best base there is.
  return isExact ? commit : runGit(root, ["merge-base", commit, "HEAD"]).catch(() => commit);
}

function parseDifference(output: string): { changed: Set<string>; renamed: Map<string, string> } {
  const changed = new Set<string>();
  const renamed = new Map<string, string>();
  const fields = output.split("\0");
  for (let at = 0; at + 1 < fields.length; at += 2) {
    const [status = "", path = ""] = fields.slice(at, at + 2);
    changed.add(path);
    if (!/^[RC]/.test(status)) continue;
    const newPath = fields[at++ + 2] ?? "";
    changed.add(newPath);
    renamed.set(newPath, path);
  }
  return { changed, renamed };
}
