import { posix } from "node:path";
import { roughText } from "../decode.ts";
import type { Workspace } from "../workspace.ts";

const BUILD_SCRIPTS: readonly string[] = [
  "latexmkrc",
  ".latexmkrc",
  "Makefile",
  "makefile",
  "build.sh",
  "compile.sh",
  "00README.json",
];
const LARGEST_SCRIPT: number = 100_000;

/** The roots that a build script beside them, or in the folder searched, names. The scripts are read, never run. */
export function namedMains(workspace: Workspace, folder: string, roots: readonly string[]): Set<string> {
  const scriptsIn = (place: string): string =>
    BUILD_SCRIPTS.map((name) => posix.join(place, name))
      .filter((path) => workspace.lookUp(path) === "file" && workspace.size(path) < LARGEST_SCRIPT)
      .map((path) => roughText(workspace.read(path)).replace(/#.*/g, ""))
      .join("\n");
  const isNamedIn = (place: string, root: string): boolean => {
    const name = posix.relative(place, root).replace(/\.\w+$/, "");
    return scriptsIn(place)
      .split(/[\s=:;,'"()]+/)
      .some((word) => word.replace(/^\.\/|\.(tex|pdf)$/g, "") === name);
  };
  return new Set(roots.filter((root) => isNamedIn(posix.dirname(root), root) || isNamedIn(folder, root)));
}
