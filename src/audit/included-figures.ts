// The files of a paper's figures, for rules that look inside them.
import { posix } from "node:path";
import { groupBy, perObject } from "../base/collections.ts";
import type { PdfStructure } from "../build/pdf.ts";
import type { Command } from "../paper/latex/nodes.ts";
import type { Paper } from "../paper/model.ts";

/** A larger figure is not opened. */
const LARGEST_FIGURE: number = 50 * 1024 * 1024;

export interface IncludedFigure {
  readonly path: string;
  /** Where it is first included. */
  readonly node: Command;
}

export const includedFigures: (paper: Paper) => readonly IncludedFigure[] = perObject((paper) => {
  const found = paper.requests.flatMap(({ kind, path, node }) =>
    kind === "graphic" && path !== undefined && !node.maybe ? [{ path, node }] : [],
  );
  return [...groupBy(found, ({ path }) => path).values()].flatMap((uses) => uses.slice(0, 1));
});

/** The figure that TeX, in its working folder, knew by this name. */
export function figureNamed(paper: Paper, name: string): IncludedFigure | undefined {
  const source = name.replace(/-eps-converted-to\.pdf$/, ".eps");
  const path = posix.join(paper.workingFolder, source);
  const figures = includedFigures(paper);
  return (
    figures.find((figure) => figure.path === path) ??
    figures.find((figure) => posix.basename(figure.path) === posix.basename(source))
  );
}

export function bytesOfFigure({ workspace }: Paper, { path }: IncludedFigure): Buffer {
  return workspace.readPart(path, 0, workspace.size(path) > LARGEST_FIGURE ? 0 : LARGEST_FIGURE);
}

/** Undefined for another kind of file, and for a damaged one, which is the build's to report. */
export async function structureOfFigure(bytes: Buffer): Promise<PdfStructure | undefined> {
  if (!bytes.subarray(0, 1024).includes("%PDF-")) return undefined;
  const { readStructure } = await import("../build/pdf/structure.ts");
  return readStructure(bytes).catch(() => undefined);
}
