import { posix } from "node:path";
import { groupBy, perObject } from "../base/collections.ts";
import type { Workspace } from "./workspace.ts";
import { leavesRoot } from "./workspaces.ts";

/** By folder, its names under their folded form. */
const indexesOf = perObject((_: Workspace) => new Map<string, Map<string, string[]>>());

/** macOS saves "é" as two characters and keyboards type it as one. Both look the same, so neither is a slip. */
export function isSameName(a: string, b: string): boolean {
  return a.normalize() === b.normalize();
}

/** The path under which a file is saved, if it differs from this one at most in case or in how accents are stored. */
export function savedPath(workspace: Workspace, path: string): string | undefined {
  if (leavesRoot(path)) return undefined;
  const indexes = indexesOf(workspace);
  const folded = (name: string): string => name.normalize().toLowerCase();
  let found = "";
  for (const wanted of path.split("/")) {
    const index = indexes.get(found) ?? groupBy(workspace.names(found), folded);
    indexes.set(found, index);
    const names = index.get(folded(wanted)) ?? [];
    const name = names.includes(wanted) ? wanted : (names.find((other) => isSameName(other, wanted)) ?? names[0]);
    if (name === undefined) return undefined;
    found = posix.join(found, name);
  }
  return workspace.lookUp(found) === "file" ? found : undefined;
}
