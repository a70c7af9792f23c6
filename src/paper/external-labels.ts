import { posix } from "node:path";
import { argument, optionalArgument, rawText } from "./latex/tree.ts";
import type { Paper } from "./model.ts";
import { readPaper } from "./read.ts";

/**
 * The labels that the xr package brings in from other documents, which are not built with this one.
 * Undefined if one of those documents is not in the repository.
 */
export async function externalLabels(paper: Paper): Promise<ReadonlySet<string> | undefined> {
  const keys = new Set<string>();
  for (const command of paper.commands("externaldocument")) {
    const path = posix.join(paper.workingFolder, `${rawText(argument(command)).trim()}.tex`);
    if (paper.workspace.lookUp(path) !== "file") return undefined;
    const prefix = rawText(optionalArgument(command));
    for (const { key } of (await readPaper(paper.workspace, path)).labels) keys.add(prefix + key);
  }
  return keys;
}
