import { posix } from "node:path";
import { roughText } from "../paper/decode.ts";
import type { Paper } from "../paper/model.ts";

const LARGEST_BYTES: number = 1024 * 1024;

export interface Latexmkrc {
  readonly path: string;
  /** Without comment lines. It is Perl: searched for hints, and run only when the user opts in. */
  readonly text: string;
}

export function findLatexmkrc(paper: Paper): Latexmkrc | undefined {
  const { workspace } = paper;
  const path = [paper.workingFolder, posix.dirname(paper.main.path), ""]
    .flatMap((folder) => [posix.join(folder, ".latexmkrc"), posix.join(folder, "latexmkrc")])
    .find((candidate) => workspace.lookUp(candidate) === "file" && workspace.size(candidate) <= LARGEST_BYTES);
  if (path === undefined) return undefined;
  return { path, text: roughText(workspace.read(path)).replace(/^[ \t]*#.*/gm, "") };
}
