import { messageOf } from "../base/errors.ts";
import { type GitOptions, runGit } from "../pipeline/git.ts";
import { GitHubError } from "./errors.ts";
import { ToolingError } from "./outcome.ts";
import type { Repository } from "./repository.ts";

/** Git would wait for ever on a connection that has gone silent. */
const STALL: Readonly<Record<string, string>> = { GIT_HTTP_LOW_SPEED_LIMIT: "1", GIT_HTTP_LOW_SPEED_TIME: "120" };

/** The token as git sends it. A host that masks secrets must mask this too. */
export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString("base64");
}

/** A checkout, which may be shallow and hold no credentials, and the commits that an audit needs in it. */
export class History {
  readonly root: string;
  readonly #env: Record<string, string>;

  constructor(root: string, serverUrl: string, token: string | undefined) {
    this.root = root;
    this.#env = { GIT_TERMINAL_PROMPT: "0", ...STALL, ...(token && authorization(serverUrl, token)) };
  }

  /** One commit of a repository, in a new folder. */
  static async clone(folder: string, serverUrl: string, name: string, token: string, commit: string): Promise<History> {
    const history = new History(folder, serverUrl, token);
    await history.#git("init", "--quiet", "--template=");
    await history.#git("remote", "add", "origin", `${serverUrl}/${name}.git`);
    await history.#fetch(["--depth=1"], [commit]);
    await history.switchTo(commit);
    return history;
  }

  async head(): Promise<string> {
    return (await this.#git("rev-parse", "HEAD")).trim();
  }

  /** Fetches a commit that is missing, without its ancestors if the checkout has none. No ref moves. */
  async obtain(commit: string): Promise<void> {
    const present = await this.#git("cat-file", "-e", `${commit}^{commit}`).then(
      () => true,
      () => false,
    );
    // A depth would cut a full clone's history short for the steps that follow.
    if (!present) await this.#fetch((await this.#isShallow()) ? ["--depth=1"] : [], [commit]);
  }

  /** `base` is a commit or a branch on GitHub. Git needs the whole history for this, so the API is asked first. */
  async mergeBase(repository: Repository, base: string, head: string): Promise<string> {
    try {
      return await repository.mergeBase(base, head);
    } catch (error) {
      if (!(error instanceof GitHubError) || !/^[0-9a-f]{40,}$/.test(base)) throw error;
      try {
        if (await this.#isShallow()) await this.#fetch(["--unshallow"], [base, head]);
        for (const commit of [base, head]) await this.obtain(commit);
        return (await this.#git("merge-base", base, head)).trim();
      } catch {
        throw error;
      }
    }
  }

  /** Keeps what earlier steps changed, unless it is in the way. */
  async switchTo(commit: string): Promise<void> {
    await this.obtain(commit);
    const checkout = ["-c", "core.hooksPath=/dev/null", "checkout", "--quiet", "--detach", "--no-recurse-submodules"];
    await this.#git(...checkout, commit).catch(() => this.#git(...checkout, "--force", commit));
  }

  /** Where a ref stands on GitHub. Undefined if there is none. */
  async remoteCommit(ref: string): Promise<string | undefined> {
    const list = (): Promise<string> => this.#git("ls-remote", "origin", ref);
    const lines = (await list().catch(list)).split("\n");
    return lines.find((line) => line.endsWith(`\t${ref}`))?.split("\t")[0];
  }

  /** Moves a ref on GitHub, if it still stands at `expected`. False if it does not. */
  async push(commit: string, ref: string, expected: string | undefined): Promise<boolean> {
    const quietly = ["--quiet", "--no-verify", "--no-signed", "--no-follow-tags", "--no-recurse-submodules"];
    for (let tries = 1; ; tries++) {
      try {
        await this.#git(
          "push",
          ...quietly,
          `--force-with-lease=${ref}:${expected ?? ""}`,
          "origin",
          `${commit}:${ref}`,
        );
        return true;
      } catch (error) {
        const now = await this.remoteCommit(ref);
        if (now !== expected) return now === commit;
        if (/error: 403|denied|not granted/i.test(messageOf(error)))
          throw new GitHubError("forbidden", `Could not push ${ref}. Commands need the permission contents: write.`);
        if (tries === 2) throw error;
      }
    }
  }

  async git(args: readonly string[], options: GitOptions = {}): Promise<string> {
    try {
      return await runGit(this.root, args, { ...options, env: { ...this.#env, ...options.env } });
    } catch (error) {
      throw new ToolingError(messageOf(error));
    }
  }

  async #isShallow(): Promise<boolean> {
    return (await this.#git("rev-parse", "--is-shallow-repository")).trim() === "true";
  }

  async #fetch(depth: readonly string[], commits: readonly string[]): Promise<void> {
    const quietly = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head", "--no-auto-gc"];
    const fetch = (): Promise<string> => this.#git("fetch", ...quietly, ...depth, "origin", ...commits);
    try {
      await fetch().catch(fetch);
    } catch (error) {
      throw new ToolingError(`Could not fetch commit ${commits[0]?.slice(0, 7)}: ${messageOf(error)}`);
    }
  }

  #git(...args: string[]): Promise<string> {
    return this.git(args);
  }
}

/** Through the environment, so that the token is in no command line and no file, and goes to this server alone. */
function authorization(serverUrl: string, token: string): Record<string, string> {
  const key = `http.${new URL(serverUrl).origin}/.extraheader`;
  // An empty value drops the header that the checkout may have kept. GitHub refuses a request with two.
  return gitSetting(key, ["", `Authorization: basic ${basicCredential(token)}`]);
}

/** The variables that give git a setting, on top of those that the environment gives it already. */
export function gitSetting(key: string, values: readonly string[]): Record<string, string> {
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const variables = values.flatMap((value, index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { GIT_CONFIG_COUNT: String(first + values.length), ...Object.fromEntries(variables) };
}
