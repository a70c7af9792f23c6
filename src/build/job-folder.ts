import {
  closeSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  rmSync,
  type Stats,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { onExit } from "signal-exit";

/** The copy of the repository, inside the job's folder. */
export const COPY = "repository";

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The temporary folder of one build. What TeX leaves in it is untrusted, so it is read only through this class. */
export class JobFolder {
  readonly root: string = realpathSync(mkdtempSync(join(tmpdir(), "papergate-build-")));
  readonly copy: string = join(this.root, COPY);
  readonly #forgetExit: () => void = onExit(() => this.#delete(), { alwaysLast: true });

  constructor() {
    for (const name of [COPY, "home", "tmp", "var"]) mkdirSync(join(this.root, name));
  }

  /** A regular file of the copy. A link that leads out of it, a pipe or a device counts as absent. */
  find(path: string): { readonly location: string; readonly stats: Stats } | undefined {
    try {
      const location = realpathSync(join(this.copy, path));
      const stats = lstatSync(location);
      return isWithin(this.copy, location) && stats.isFile() ? { location, stats } : undefined;
    } catch {
      return undefined;
    }
  }

  /** At most the first `limit` bytes. */
  read(path: string, limit: number): Buffer | undefined {
    const file = this.find(path);
    if (!file) return undefined;
    const bytes = Buffer.alloc(Math.min(file.stats.size, limit));
    const descriptor = openSync(file.location, "r");
    try {
      return bytes.subarray(0, readSync(descriptor, bytes));
    } finally {
      closeSync(descriptor);
    }
  }

  /** The room that it takes on disk, with a block for each entry so that a flood of empty files counts too. */
  size(): number {
    let bytes = 0;
    const folders = [this.root];
    for (const folder of folders) {
      try {
        for (const name of readdirSync(folder)) {
          const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
          bytes += 4096 + (stats?.size ?? 0);
          if (stats?.isDirectory()) folders.push(join(folder, name));
        }
      } catch {
        // TeX is running, and may have just removed the folder.
      }
    }
    return bytes;
  }

  remove(): void {
    this.#forgetExit();
    this.#delete();
  }

  #delete(): void {
    try {
      rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // A folder left in the temporary directory is no reason to lose the result.
    }
  }
}
