import type { Paper } from "../paper/model.ts";
import { readPaper } from "../paper/read.ts";
import type { Workspace } from "../paper/workspace.ts";

/** Reads a main file in the format that its name gives. */
export async function readDocument(workspace: Workspace, main: string): Promise<Paper> {
  if (/\.pdf$/i.test(main)) return (await import("../pdf-alone/read.ts")).readPdfPaper(workspace, main);
  return readPaper(workspace, main);
}
