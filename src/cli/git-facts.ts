// What `init` asks git, so that the workflow's first run sees the paper as its authors do.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Paper } from "../paper/model.ts";
import { pathWithin } from "../paper/workspaces.ts";
import { filesOf, NOT_BUILT } from "../pipeline/examine.ts";
import { runGit } from "../pipeline/git.ts";
import type { CheckoutNeeds } from "./workflows.ts";

export interface GitFacts {
  readonly defaultBranch: string;
  readonly needs: CheckoutNeeds;
  /** Files that the papers read and that no clone will have. */
  readonly untracked: readonly string[];
  /** It has remotes, and all are Overleaf's own git server, which runs no workflows. */
  readonly isOnlyOnOverleaf: boolean;
}

const SUBMODULE_MODE: string = "160000";

export async function gitFacts(root: string, papers: readonly Paper[]): Promise<GitFacts> {
  const ask = (...args: string[]): Promise<string> => runGit(root, args).catch(() => "");
  const [remoteHead, usual, current, remotes, index, inLfs] = await Promise.all([
    ask("symbolic-ref", "--short", "refs/remotes/origin/HEAD"),
    ask("for-each-ref", "--count=1", "--format=%(refname:short)", "refs/heads/main", "refs/heads/master"),
    ask("symbolic-ref", "--short", "HEAD"),
    ask("remote", "--verbose"),
    ask("ls-files", "--stage", "-z"),
    ask("ls-files", "-z", "--", ":(attr:filter=lfs)"),
  ]);
  const entries = index.split("\0").map((line) => ({ line, path: line.slice(line.indexOf("\t") + 1) }));
  const submodules = entries.filter(({ line }) => line.startsWith(SUBMODULE_MODE)).map(({ path }) => `${path}/`);
  const isInSubmodule = (file: string): boolean => submodules.some((folder) => file.startsWith(folder));
  const [tracked, large] = [new Set(entries.map(({ path }) => path)), new Set(inLfs.split("\0"))];
  const files = [...new Set(papers.flatMap((paper) => filesOf(paper, NOT_BUILT)))];
  // Git knows a file that is reached through a link by its real path.
  const real = files.map((file) => pathWithin(root, realpathSync(join(root, file))) ?? file);
  return {
    defaultBranch: remoteHead.replace(/^origin\//, "") || usual || current || "main",
    needs: { lfs: real.some((file) => large.has(file)), submodules: real.some(isInSubmodule) },
    untracked: real.filter((file) => !tracked.has(file) && !isInSubmodule(file)),
    isOnlyOnOverleaf: remotes.split("\n").every((line) => line.includes("git.overleaf.com/")),
  };
}

/** Whether a .gitignore would keep `git add` from taking any of these paths. */
export async function isAnyIgnored(root: string, paths: readonly string[]): Promise<boolean> {
  return (await runGit(root, ["check-ignore", "--", ...paths]).catch(() => "")) !== "";
}
