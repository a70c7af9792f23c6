// The files that `\includegraphics` prints, each read at most once for all the rules.
import { posix } from "node:path";
import { groupBy, lazy, perObject } from "../../base/collections.ts";
import { floatAround } from "../../paper/floats.ts";
import { graphicSettings, type NaturalSize, type Scaling, scalingOf } from "../../paper/graphics/printed-size.ts";
import { type RasterHeader, rasterHeader } from "../../paper/graphics/raster.ts";
import { possibleTextBlocks, type TextBlock } from "../../paper/graphics/text-block.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import type { Paper } from "../../paper/model.ts";
import type { Evidence } from "../rule.ts";

export interface Picture {
  readonly node: Command;
  readonly path: string;
  /** The file's name, for titles. */
  readonly name: string;
  readonly format: "raster" | "pdf" | "eps" | "other";
  /** Of a PDF. */
  readonly page: number;
  /** Empty for a file that is too large to look into. */
  bytes(): Buffer;
  header(): Promise<RasterHeader | undefined>;
}

/** Reading all of a larger picture would hold up the audit. */
const LARGEST_FILE: number = 12 * 1024 * 1024;

export const picturesOf: (paper: Paper) => readonly Picture[] = perObject((paper) => {
  const { workspace, document } = paper;
  const headers = new Map<string, Picture["header"]>();
  return paper.requests.flatMap(({ kind, node, path }): Picture[] => {
    if (kind !== "graphic" || node.name !== "includegraphics" || path === undefined || node.maybe) return [];
    if (node.order < (document?.order ?? 0) && floatAround(node) === undefined) return [];
    const extension = posix.extname(path).slice(1).toLowerCase();
    const format = /^(png|jpe?g)$/.test(extension)
      ? "raster"
      : extension === "pdf" || extension === "eps"
        ? extension
        : "other";
    const bytes = (): Buffer => workspace.readPart(path, 0, workspace.size(path) > LARGEST_FILE ? 0 : LARGEST_FILE);
    const header =
      headers.get(path) ?? lazy(async () => (format === "raster" ? rasterHeader(workspace, path) : undefined));
    headers.set(path, header);
    const page = Number(graphicSettings(node).get("page") ?? 1);
    return [{ node, path, name: posix.basename(path), format, page, bytes, header }];
  });
});

/** The panels of one float together; a picture outside any float stands alone. */
export const picturesByFloat: (paper: Paper) => readonly (readonly Picture[])[] = perObject((paper) => [
  ...groupBy(picturesOf(paper), ({ node }) => floatAround(node) ?? node).values(),
]);

export const textBlocksOf: (evidence: Pick<Evidence, "paper" | "target">) => readonly TextBlock[] = perObject(
  ({ paper, target }) =>
    // A configured venue says nothing of the columns until the paper uses its style.
    possibleTextBlocks(
      paper,
      target.style?.family === target.venue?.styleFamily ? target.venue?.layout.columns?.value : undefined,
    ),
);

/** How the picture is scaled in each text block that the paper may have; empty when that is not known. */
export function possibleScalings(evidence: Evidence, { node }: Picture, natural: NaturalSize): Scaling[] {
  const scalings = textBlocksOf(evidence).map((block) => scalingOf(evidence.paper, node, natural, block));
  return scalings.every((scaling) => scaling !== undefined) ? scalings : [];
}

/** A sentence on the other panels of a figure that share a fault. */
export function otherPanels(count: number): string {
  if (count === 0) return "";
  return ` The same holds for ${count === 1 ? "one more picture" : `${count} more pictures`} in this figure.`;
}
