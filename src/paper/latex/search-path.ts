import { posix } from "node:path";
import { roughText } from "../decode.ts";
import type { Workspace } from "../workspace.ts";
import { leavesRoot } from "../workspaces.ts";

const LARGEST_SCRIPT: number = 100_000;
const MOST_FOLDERS: number = 200;

/** The folders that a latexmkrc adds to TEXINPUTS and its kin, from the working folder. It is read, never run. */
export function latexmkrcFolders(workspace: Workspace, workingFolder: string): string[] {
  const lines = ["latexmkrc", ".latexmkrc"]
    .map((name) => posix.join(workingFolder, name))
    .filter((path) => workspace.lookUp(path) === "file" && workspace.size(path) < LARGEST_SCRIPT)
    .flatMap((path) => roughText(workspace.read(path)).replace(/#.*/g, "").split("\n"));
  const words = lines.filter((line) => /(TEX|BIB|BST)INPUTS/.test(line)).flatMap((line) => line.split(/['":;]/));
  const namesIn = (folder: string): readonly string[] =>
    workspace.names(posix.join(workingFolder, folder).replace(/^\.\/?$|\/$/, ""));
  const isFolder = (folder: string): boolean =>
    !leavesRoot(posix.join(workingFolder, folder)) && namesIn(folder).length > 0;
  const folders = words.filter((word) => /^[\w.]/.test(word) && isFolder(word));
  // To kpathsea, a closing // stands for every folder below.
  for (const folder of folders) {
    if (!folder.endsWith("//") || folders.length > MOST_FOLDERS) continue;
    const names = namesIn(folder).filter((name) => !name.startsWith("."));
    folders.push(...names.map((name) => `${posix.join(folder, name)}//`).filter(isFolder));
  }
  return folders.slice(0, MOST_FOLDERS).map((folder) => posix.normalize(folder));
}
