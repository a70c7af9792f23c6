// What a watch looks at. Files are polled: events miss an editor's rename, and do not cross a network or container mount.
import { statSync } from "node:fs";
import { join, posix, resolve, sep } from "node:path";
import { LEDGER_NAME } from "../audit/final/ledger.ts";
import { entryOf } from "../paper/markdown/entry.ts";
import type { Paper } from "../paper/model.ts";
import { readPaper } from "../paper/read.ts";
import type { Workspace } from "../paper/workspace.ts";
import { leavesRoot } from "../paper/workspaces.ts";
import { CONFIG_PATHS, readConfig } from "../pipeline/config.ts";
import { locate } from "../pipeline/location.ts";
import { selectPapers } from "../pipeline/selection.ts";

/** An argument that looks like a file's name, such as a plot's table, which only TeX reads. */
const FILE_NAME: RegExp = /\{([^{}\\\n]{1,200}\.[a-z]\w{0,9})\}/gi;
const ABSENT: string = "absent";
const FOLDER: string = "folder";
const STALE: string = "stale";

/** Absolute paths, each with the state that it had when it was first looked at. */
export class WatchedFiles {
  readonly #states = new Map<string, string>();

  add(path: string): void {
    if (!this.#states.has(path)) this.#states.set(path, stateOf(path).text);
  }

  /** For a file that turns out to have been read at some time since then. */
  addSince(path: string, time: number): void {
    const { text, changedAt } = stateOf(path);
    if (!this.#states.has(path)) this.#states.set(path, changedAt >= time ? STALE : text);
  }

  remove(path: string): void {
    this.#states.delete(path);
  }

  /** Those that have changed since the last call, or since they were added. */
  takeChanges(): string[] {
    const changed: string[] = [];
    for (const [path, before] of this.#states) {
      const { text } = stateOf(path);
      if (text !== before) changed.push(path);
      this.#states.set(path, text);
    }
    return changed;
  }
}

function stateOf(path: string): { text: string; changedAt: number } {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // A folder changes with each of an editor's swap files. Only a path that ends in a separator asks about that.
    if (stats?.isDirectory() && !path.endsWith(sep)) return { text: FOLDER, changedAt: 0 };
    if (stats) return { text: [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join(), changedAt: stats.ctimeMs };
  } catch {
    // Such as a path that leads through a file.
  }
  return { text: ABSENT, changedAt: 0 };
}

/** Every file that reading the papers at `path` asks for, found or not, and the files in `known`. */
export async function filesToWatch(path: string, known: Iterable<string>): Promise<WatchedFiles> {
  const [needed, searched] = [new WatchedFiles(), new WatchedFiles()];
  for (const file of known) for (const files of [needed, searched]) files.add(file);
  for (const ending of ["", ".tex", sep]) searched.add(`${resolve(path)}${ending}`);
  try {
    const location = locate(process.cwd(), path);
    const searching = recording(location.workspace, searched);
    const reading = recording(searching, needed);
    for (const config of CONFIG_PATHS) reading.lookUp(config);
    const papers = await selectPapers({ ...location, workspace: searching }, (await readConfig(searching)) ?? {});
    for (const { paper } of papers) {
      if (paper.format === "pdf") reading.lookUp(paper.main.path);
      else lookUpNamedFiles(await readPaper(reading, entryOf(paper)));
    }
    return needed;
  } catch {
    // The audit will say what is wrong. Any file that the search saw, or a new one in the folder, may mend it.
    return searched;
  }
}

function recording(workspace: Workspace, files: WatchedFiles): Workspace {
  const note = (path: string): string => {
    if (!leavesRoot(path)) files.add(join(workspace.root, path));
    return path;
  };
  return {
    ...workspace,
    lookUp: (path: string) => workspace.lookUp(note(path)),
    size: (path: string): number => workspace.size(note(path)),
    read: (path: string): Uint8Array => workspace.read(note(path)),
  };
}

function lookUpNamedFiles({ sources, workspace, workingFolder, main }: Paper): void {
  for (const folder of ["", posix.dirname(main.path)]) workspace.lookUp(posix.join(folder, LEDGER_NAME));
  for (const { text } of sources)
    for (const [, name = ""] of text.matchAll(FILE_NAME)) workspace.lookUp(posix.join(workingFolder, name.trim()));
}
