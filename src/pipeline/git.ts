import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { PapergateError } from "../base/errors.ts";

export interface GitOptions {
  /** Added to the process's environment. */
  readonly env?: Readonly<Record<string, string>> | undefined;
  /** Gives every byte that git prints, each as one character. */
  readonly binary?: boolean | undefined;
}

/** Runs git and returns what it prints. */
export function runGit(root: string, args: readonly string[], { env, binary }: GitOptions = {}): Promise<string> {
  // Windows would otherwise run a git.exe that lies in the paper's folder.
  if (process.platform === "win32") process.env.NoDefaultCurrentDirectoryInExePath = "1";
  const options = {
    cwd: root,
    env: { ...process.env, GIT_TERMINAL_PROMPT: "0", ...env },
    encoding: binary ? "latin1" : "utf8",
    maxBuffer: 2 ** 29,
    windowsHide: true,
  } as const;
  return new Promise((resolve, reject) => {
    execFile("git", args, options, (error, stdout, stderr) => {
      if (!error) return resolve(binary ? stdout : stdout.replace(/\r?\n$/, ""));
      if (error.code === "ENOENT") return reject(new PapergateError("git is needed for this, and is not on the PATH."));
      const command = args.find((word) => /^[a-z][a-z-]*$/.test(word));
      reject(
        new PapergateError(`git ${command} failed: ${stderr.trim() || `it ended with ${error.signal ?? error.code}`}`),
      );
    }).stdin?.end();
  });
}

/** The nearest folder at or above this one that is a git work tree. */
export function gitRootOf(folder: string): string | undefined {
  for (let at = folder; ; at = dirname(at)) {
    if (existsSync(join(at, ".git"))) return at;
    if (at === dirname(at)) return undefined;
  }
}

/** The account that the repository belongs to: the one that a workflow runs for, else the one in its origin's address. */
export async function ownerOf(root: string): Promise<string | undefined> {
  const inWorkflow = process.env.GITHUB_REPOSITORY?.split("/")[0];
  if (inWorkflow || gitRootOf(root) === undefined) return inWorkflow || undefined;
  const address = await runGit(root, ["config", "--get", "remote.origin.url"]).catch(() => "");
  return /^(?:\w+:\/\/[^/]+\/|[^/:]+@[^/:]+:\/?)([^/]+)\/[^/]/.exec(address)?.[1];
}
