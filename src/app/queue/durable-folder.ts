import { mkdir, open, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import type * as z from "zod";
import { messageOf } from "../../base/errors.ts";
import { parseStored } from "./stored-job.ts";

const UNFINISHED = ".tmp";

/** Runs `action` after each call, one run at a time. Calls that come during a run share the next one. */
export function coalesced(action: () => Promise<void>): () => Promise<void> {
  let current: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  return () => {
    next ??= current.then(() => {
      next = undefined;
      return action();
    });
    current = next.catch(() => undefined);
    return next;
  };
}

/** One of the spool's folders. Its files are private, and whole or absent even after a power cut. */
export class DurableFolder {
  readonly #path: string;
  readonly #onProblem: (message: string) => void;
  readonly #sync: () => Promise<void> = coalesced(() => syncFolder(this.#path));

  constructor(path: string, onProblem: (message: string) => void) {
    this.#path = path;
    this.#onProblem = onProblem;
  }

  /** Creates the folder if need be, clears away writes that a crash cut short, and gives the names in order. */
  async open(): Promise<string[]> {
    await mkdir(this.#path, { recursive: true, mode: 0o700 });
    await syncFolder(dirname(this.#path));
    const names = await readdir(this.#path);
    for (const name of names) if (name.endsWith(UNFINISHED)) await this.remove(name);
    return names.filter((name) => !name.endsWith(UNFINISHED)).sort();
  }

  /** Not write-file-atomic, which takes a short write on a full disk for a success and does not sync the folder. */
  async write(name: string, text: string): Promise<void> {
    const path = join(this.#path, name);
    try {
      await writeFile(path + UNFINISHED, text, { mode: 0o600, flush: true });
      await rename(path + UNFINISHED, path);
    } catch (error) {
      await this.remove(name + UNFINISHED);
      throw error;
    }
    await this.#sync();
  }

  /** A file that cannot be used is set aside and reported. */
  async read<Stored>(name: string, schema: z.ZodType<Stored>): Promise<Stored | undefined> {
    const path = join(this.#path, name);
    try {
      // The decoder drops the byte order mark that an editor may add to a mended file.
      return parseStored(new TextDecoder().decode(await readFile(path)), schema);
    } catch (error) {
      const aside = join(dirname(this.#path), "set-aside", `${basename(this.#path)}-${Date.now()}-${name}`);
      const fate = await mkdir(dirname(aside), { recursive: true, mode: 0o700 })
        .then(() => rename(path, aside))
        .then(
          () => `It is now ${aside}.`,
          (cause: unknown) => `It cannot be moved: ${messageOf(cause)}`,
        );
      this.#onProblem(`Cannot use ${path}: ${messageOf(error)}. ${fate}`);
      return undefined;
    }
  }

  remove(name: string): Promise<void> {
    return rm(join(this.#path, name), { force: true, recursive: true });
  }
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot sync a folder.
  if (process.platform === "win32") return;
  const handle = await open(path, "r");
  await handle.sync().finally(() => handle.close());
}
