// Files that outgrow a comment live on a ref of their own. It is no branch, so it starts no workflow and is not cloned.
import { PapergateError } from "../base/errors.ts";
import { inMegabytes } from "../base/limits.ts";
import { makeCommit } from "./commits.ts";
import type { History } from "./history.ts";

/** GitHub refuses a push with a larger file. */
const MOST_FILE_BYTES: number = 100 * 1024 * 1024;

export class RefFiles {
  readonly #history: History;
  readonly #ref: string;
  #commit: string | undefined;

  private constructor(history: History, ref: string, commit: string | undefined) {
    this.#history = history;
    this.#ref = ref;
    this.#commit = commit;
  }

  /** Only someone who may push can have written what it holds. */
  static async open(history: History, name: string): Promise<RefFiles> {
    const ref = `refs/papergate/${name}`;
    const commit = await history.remoteCommit(ref);
    if (commit !== undefined) await history.obtain(commit);
    return new RefFiles(history, ref, commit);
  }

  /** Undefined until something has been written. */
  get commit(): string | undefined {
    return this.#commit;
  }

  async read(name: string): Promise<Buffer | undefined> {
    if (this.#commit === undefined || (await this.#history.git(["ls-tree", this.#commit, "--", name])) === "")
      return undefined;
    return Buffer.from(
      await this.#history.git(["cat-file", "blob", `${this.#commit}:${name}`], { binary: true }),
      "latin1",
    );
  }

  /** All of the files or none. False if someone else has written since this was opened. */
  async write(files: Readonly<Record<string, string | Uint8Array | null>>): Promise<boolean> {
    const large = Object.entries(files).find(([, content]) => Buffer.byteLength(content ?? "") > MOST_FILE_BYTES);
    if (large) {
      throw new PapergateError(
        `${large[0]} is over GitHub's limit of ${inMegabytes(MOST_FILE_BYTES)}. Run the command on your own machine.`,
      );
    }
    const parent = this.#commit;
    const commit = await makeCommit(this.#history, {
      parent,
      message: "Save a command's files",
      files: new Map(Object.entries(files)),
      areSource: false,
    });
    const isPushed = await this.#history.push(commit, this.#ref, parent);
    if (isPushed) this.#commit = commit;
    return isPushed;
  }
}
