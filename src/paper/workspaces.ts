import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, posix, relative, sep } from "node:path";
import { perObject } from "../base/collections.ts";
import { messageOf, PapergateError } from "../base/errors.ts";
import { findFiles } from "./find-files.ts";
import type { Workspace } from "./workspace.ts";

export function leavesRoot(path: string): boolean {
  return path === ".." || path.startsWith("../") || posix.isAbsolute(path) || /^([a-z]:|~)[\\/]/i.test(path);
}

/** The path from `root` to `target` with forward slashes, or undefined if it lies outside. */
export function pathWithin(root: string, target: string): string | undefined {
  const path = relative(root, target);
  const portable = path.split(sep).join("/");
  return isAbsolute(path) || leavesRoot(portable) ? undefined : portable;
}

export function diskWorkspace(folder: string): Workspace {
  // Only the native call spells out Windows's short names, and gives each folder's own case.
  const root = realpathSync.native(folder);
  const listings = new Map<string, ReadonlySet<string>>();

  /** Git's own folder can hold credentials, so it counts as outside. */
  const isInside = (real: string): boolean => {
    const path = pathWithin(root, real);
    return path !== undefined && !path.split("/").includes(".git");
  };
  const listing = (path: string): ReadonlySet<string> => {
    let names = listings.get(path);
    if (names === undefined) {
      const real = attempt(() => realpathSync.native(join(root, path)));
      names = new Set(real !== undefined && isInside(real) ? attempt(() => readdirSync(real)) : []);
      listings.set(path, names);
    }
    return names;
  };
  const asList = perObject((names: ReadonlySet<string>): readonly string[] => [...names]);
  const lookUp = (path: string): "file" | "absent" | "outside" => {
    if (leavesRoot(path)) return "outside";
    let parent = "";
    let real = root;
    for (const name of path.split("/")) {
      if (!listing(parent).has(name)) return "absent";
      parent = posix.join(parent, name);
      const resolved = attempt(() => realpathSync.native(join(real, name)));
      if (resolved === undefined) return "absent";
      if (!isInside(resolved)) return "outside";
      real = resolved;
    }
    return statSync(real).isFile() ? "file" : "absent";
  };
  const reading = (path: string, read: (file: string) => Buffer): Buffer => {
    if (lookUp(path) !== "file") throw new PapergateError(`${path} is not a file of this repository.`);
    try {
      return read(join(root, path));
    } catch (error) {
      throw new PapergateError(`Cannot read ${path}: ${messageOf(error)}`);
    }
  };

  return {
    root,
    lookUp,
    size: (path: string): number => statSync(join(root, path)).size,
    names: (path: string): readonly string[] => asList(listing(path === "." ? "" : path)),
    read: (path: string): Uint8Array => reading(path, (file) => readFileSync(file)),
    readPart: (path: string, start: number, length: number): Buffer =>
      reading(path, (file) => readPartOf(file, start, length)),
    async find(below: string, extensions: readonly string[]): Promise<string[]> {
      return findFiles(root, below, extensions)
        .filter((path) => lookUp(path) === "file")
        .sort();
    },
  };
}

function readPartOf(file: string, start: number, length: number): Buffer {
  const part = Buffer.alloc(Math.max(0, Math.min(length, statSync(file).size - start)));
  const descriptor = openSync(file, "r");
  try {
    return part.subarray(0, readSync(descriptor, part, 0, part.length, start));
  } finally {
    closeSync(descriptor);
  }
}

function partOf(content: Uint8Array, start: number, length: number): Buffer {
  return Buffer.from(content.buffer, content.byteOffset, content.length).subarray(start, start + length);
}

/** For the rules' examples, which have no folder. */
export function memoryWorkspace(files: Readonly<Record<string, string | Uint8Array>>): Workspace {
  const contents = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]));
  const below = (folder: string): string[] => {
    const prefix = folder === "" || folder === "." ? "" : `${folder}/`;
    return [...contents.keys()].filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  };
  const read = (path: string): Uint8Array => {
    const content = contents.get(path);
    if (content === undefined) throw new PapergateError(`${path} is not a file of this repository.`);
    return content;
  };
  return {
    root: "/",
    lookUp: (path: string) => (leavesRoot(path) ? "outside" : contents.has(path) ? "file" : "absent"),
    size: (path: string): number => read(path).length,
    read,
    readPart: (path: string, start: number, length: number): Buffer => partOf(read(path), start, length),
    names: (folder: string): string[] => [...new Set(below(folder).map((path) => path.replace(/\/.*/s, "")))],
    find: async (folder: string, extensions: readonly string[]): Promise<string[]> =>
      below(folder)
        .filter((path) => extensions.includes(posix.extname(path).slice(1).toLowerCase()))
        .map((path) => posix.join(folder, path))
        .sort(),
  };
}

/** A workspace as it would be with these files' contents replaced. */
export function editedWorkspace(workspace: Workspace, contents: ReadonlyMap<string, Uint8Array>): Workspace {
  return {
    ...workspace,
    edited: new Map([...(workspace.edited ?? []), ...contents]),
    size: (path: string): number => contents.get(path)?.length ?? workspace.size(path),
    read: (path: string): Uint8Array => contents.get(path) ?? workspace.read(path),
    readPart(path: string, start: number, length: number): Buffer {
      const edited = contents.get(path);
      return edited ? partOf(edited, start, length) : workspace.readPart(path, start, length);
    },
  };
}

/** A folder that cannot be listed and a link that leads nowhere both mean "no such file" to TeX. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
