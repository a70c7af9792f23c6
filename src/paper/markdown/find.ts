import type { FoundPaper } from "../discovery/find-papers.ts";
import { readPaper } from "../read.ts";
import type { Workspace } from "../workspace.ts";
import { looksScholarly, sectionFiles } from "./section-files.ts";

/** The document in a folder that has no LaTeX main file. `isMeant` says that the user chose this very folder. */
export async function findMarkdown(workspace: Workspace, folder: string, isMeant: boolean): Promise<FoundPaper[]> {
  const paths = await sectionFiles(workspace, folder);
  const hasTex = (await workspace.find(folder, ["tex"])).length > 0;
  if (paths.length === 0 || !((isMeant && !hasTex) || looksScholarly(workspace, paths))) return [];
  const paper = await readPaper(workspace, `${folder || "."}/`);
  const [first, last] = [paths[0], paths.at(-1)];
  const assumption = `Read ${paths.length} Markdown files as one document, from ${first} to ${last}.`;
  return [{ paper, assumptions: paths.length > 1 ? [assumption] : [] }];
}
