import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PapergateError } from "../../src/base/errors.ts";
import { clipped } from "../../src/base/wording.ts";
import { findPapers } from "../../src/paper/discovery/find-papers.ts";
import type { Paper } from "../../src/paper/model.ts";
import { diskWorkspace } from "../../src/paper/workspaces.ts";

/** A folder with a .tex file of its own is one paper. Any other holds a paper in each subfolder. */
export async function* papersIn(folder: string): AsyncGenerator<Paper> {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  const roots = entries.some(({ name }) => name.endsWith(".tex"))
    ? [folder]
    : entries.filter((entry) => !entry.isFile()).map(({ name }) => join(folder, name));
  for (const root of roots) {
    try {
      for (const { paper } of await findPapers(diskWorkspace(root), "")) yield paper;
    } catch (error) {
      if (!(error instanceof PapergateError)) throw error;
      console.error(`Left out ${root}: ${clipped(error.message, 160)}`);
    }
  }
}
