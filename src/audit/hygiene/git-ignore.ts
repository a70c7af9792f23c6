import { posix } from "node:path";
import type { Ignore } from "ignore";
import { LIMITS } from "../../base/limits.ts";
import type { Workspace } from "../../paper/workspace.ts";

/** The folders that hold a path, from the root down. */
export function foldersAbove(path: string): string[] {
  const names = path.split("/");
  return names.map((_, depth) => names.slice(0, depth).join("/"));
}

/** Tells the files that a .gitignore keeps on the author's machine. A folder's path ends in a slash. */
export async function gitIgnoreOf(workspace: Workspace): Promise<(path: string) => boolean> {
  const { default: ignore } = await import("ignore");
  const lists = new Map<string, Ignore>();
  const listIn = (folder: string): Ignore => {
    const known = lists.get(folder);
    if (known) return known;
    const path = posix.join(folder, ".gitignore");
    const isReadable = workspace.lookUp(path) === "file" && workspace.size(path) <= LIMITS.sourceBytes;
    const list = ignore({ allowRelativePaths: true }).add(
      isReadable ? new TextDecoder().decode(workspace.read(path)) : "",
    );
    lists.set(folder, list);
    return list;
  };
  return (path: string): boolean =>
    foldersAbove(path.replace(/\/$/, "")).reduce((isIgnored: boolean, folder) => {
      const { ignored, unignored } = listIn(folder).test(folder === "" ? path : path.slice(folder.length + 1));
      return ignored || (isIgnored && !unignored);
    }, false);
}
