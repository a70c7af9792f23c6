// Missing files that were kept out of the repository together, as those that a script makes are.
import { posix } from "node:path";
import { argument, rawText } from "../../paper/latex/tree.ts";
import type { FileRequest, Paper } from "../../paper/model.ts";
import { gitIgnoreOf } from "../hygiene/git-ignore.ts";

export interface Absence {
  /** With a closing slash. */
  readonly folder: string;
  /** A .gitignore covers the file. Otherwise the whole folder is missing. */
  readonly isIgnored: boolean;
}

/** What TeX may add to a name that has no extension. */
const ADDED: Readonly<Record<FileRequest["kind"], readonly string[]>> = {
  input: [".tex"],
  graphic: [".pdf", ".png", ".jpg"],
  bibliography: [".bib"],
  "bibliography-style": [".bst"],
  listing: [""],
  package: [".sty"],
};

/** Gives a test of whether a missing file is ignored by git, or lacks its whole folder. */
export async function absenceTest(paper: Paper): Promise<(request: FileRequest) => Absence | undefined> {
  const ignores = await gitIgnoreOf(paper.workspace);
  const graphicsPath = paper.commands("graphicspath").at(-1);
  const graphicsFolders = (rawText(graphicsPath && argument(graphicsPath)).match(/[^{}]+/g) ?? [])
    .map((folder) => folder.trim())
    .filter(Boolean);
  const exists = (path: string): boolean => paper.workspace.names(folderOf(path)).length > 0;

  return ({ kind, name, node, miss, otherCase }: FileRequest): Absence | undefined => {
    if (miss !== "absent" || otherCase !== undefined) return undefined;
    const searched = kind === "graphic" ? graphicsFolders : [];
    const hasFolder = posix.dirname(name) !== ".";
    const paths = (hasFolder || searched.length === 0 ? ["", ...searched] : searched)
      .map((folder) => posix.join(paper.workingFolder, folder, name))
      .filter((path) => !/^(\.\.)?\//.test(path));
    const endings = /\.[a-z_]+$/i.test(name) ? [""] : ADDED[kind];
    const ignored = paths.find((path) => endings.every((ending) => ignores(path + ending)));
    // An imported file names others from its own folder.
    const beside = hasFolder ? [posix.join(posix.dirname(node.file.path), name)] : [];
    const path = ignored ?? ([...paths, ...beside].some(exists) ? undefined : paths[0]);
    return path === undefined ? undefined : { folder: `${posix.dirname(path)}/`, isIgnored: ignored !== undefined };
  };
}

function folderOf(path: string): string {
  return posix.dirname(path).replace(/^\.$/, "");
}
