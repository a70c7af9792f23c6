import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import { nameSet } from "../base/collections.ts";
import { isWithin } from "./job-folder.ts";

/** The repository may be somebody's whole home folder. */
const MOST_ENTRIES_LISTED: number = 50_000;
const UNRELATED_FOLDERS = nameSet("node_modules __pycache__ site-packages venv");

export interface Listing {
  /** Those of the working folder first, and shallow ones before deep ones. */
  readonly files: readonly string[];
  readonly workingFolders: readonly string[];
}

export function listFiles(root: string, workingFolder: string): Listing {
  const files: string[] = [];
  let entries = 0;
  const walk = (start: string, skipped: string | undefined): string[] => {
    const folders = [start];
    for (const folder of folders) {
      if (entries > MOST_ENTRIES_LISTED) break;
      for (const entry of entriesOf(root, folder)) {
        entries++;
        const path = posix.join(folder, entry.name);
        if (entry.name.startsWith(".") || UNRELATED_FOLDERS.has(entry.name) || path === skipped) continue;
        if (!entry.isSymbolicLink()) (entry.isDirectory() ? folders : files).push(path);
        else if (isFolderLink(root, path)) folders.push(path);
        else files.push(path);
      }
    }
    return folders;
  };
  const workingFolders = walk(workingFolder, undefined);
  if (workingFolder !== "") walk("", workingFolder);
  return { files, workingFolders };
}

/** A link to a folder of the repository, other than one that the path has already passed through. */
function isFolderLink(root: string, path: string): boolean {
  const target = locate(root, path);
  if (target === undefined || !statSync(target).isDirectory()) return false;
  for (let above = posix.dirname(path); ; above = posix.dirname(above)) {
    if (isWithin(target, locate(root, above) ?? target)) return false;
    if (above === ".") return true;
  }
}

export function entriesOf(root: string, folder: string): Dirent[] {
  const location = locate(root, folder);
  try {
    return location === undefined ? [] : readdirSync(location, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Where a path really leads, unless that is nowhere, out of the repository or into git's own files. */
export function locate(root: string, path: string): string | undefined {
  if (path.split("/").includes("..")) return undefined;
  try {
    const location = realpathSync.native(join(root, path));
    const inGit = relative(root, location).toLowerCase().split(sep).includes(".git");
    return isWithin(root, location) && !inGit ? location : undefined;
  } catch {
    return undefined;
  }
}
