import * as z from "zod";
import { inMegabytes } from "../../base/limits.ts";
import { listed } from "../../base/wording.ts";
import { rasterHeader } from "../../paper/graphics/raster.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isPreprint, topOf, uploadsOf } from "./upload.ts";

const options = z.strictObject({
  megabytes: z.number().positive().default(50).describe("The largest upload."),
});

const MOST_MEGAPIXELS: number = 34;

/** The start of a PNG file, which is all that is read of it. */
function pngOf(side: number): Uint8Array {
  const bytes = Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR".padEnd(33, "\0"), "latin1");
  for (const offset of [16, 20]) bytes.writeUInt32BE(side, offset);
  return bytes;
}

export const size: Rule<z.infer<typeof options>> = {
  id: "arxiv/size",
  level: "warning",
  summary: "An upload, or an image, that is too large for arXiv",
  description:
    "At stage preprint. It adds up the files that the paper reads, uncompressed; the limit of 50 MB is second-hand. " +
    "It also finds images of over 34 megapixels, about which arXiv warns.",
  options,
  appliesTo: isPreprint,
  examples: {
    valid: [
      {
        name: "An image of 2,000 by 2,000 pixels",
        stage: "preprint",
        body: "\\includegraphics{map.png}",
        files: { "map.png": pngOf(2_000) },
      },
    ],
    invalid: [
      {
        name: "An image of 8,000 by 8,000 pixels",
        stage: "preprint",
        body: "\\includegraphics{map.png}",
        files: { "map.png": pngOf(8_000) },
        finds: ["map.png"],
        says: "64 megapixels",
      },
    ],
  },
  async check({ paper, options: { megabytes }, report }: RuleContext<z.infer<typeof options>>): Promise<void> {
    const { workspace, main } = paper;
    const files = uploadsOf(paper).map((upload) => ({ ...upload, bytes: workspace.size(upload.path) }));
    const total = files.reduce((sum, { bytes }) => sum + bytes, workspace.size(main.path));
    if (total > megabytes * 2 ** 20) {
      const largest = files.toSorted((a, b) => b.bytes - a.bytes).slice(0, 3);
      const names = listed(largest.map(({ path, bytes }) => `${path} (${inMegabytes(bytes)})`));
      report({
        at: largest[0]?.node ?? topOf(paper),
        subject: "total",
        confidence: "medium",
        title: `The paper's files take ${inMegabytes(total)}, over arXiv's ${megabytes} MB`,
        explanation: `Shrink the largest: ${names || main.path}.`,
      });
    }
    for (const { path, node } of files) {
      if (!/\.(png|jpe?g)$/i.test(path)) continue;
      const { width = 0, height = 0 } = (await rasterHeader(workspace, path))?.pixels ?? {};
      const megapixels = (width * height) / 1e6;
      if (megapixels <= MOST_MEGAPIXELS) continue;
      report({
        at: node,
        subject: path,
        title: `${path} has ${Math.ceil(megapixels)} megapixels`,
        explanation: `arXiv warns about images over ${MOST_MEGAPIXELS}. Scale it down from ${width} × ${height}.`,
      });
    }
  },
};
