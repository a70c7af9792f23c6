import * as z from "zod";
import { groupBy } from "../../base/collections.ts";
import { POINTS_PER_INCH } from "../../paper/graphics/lengths.ts";
import type { Extent } from "../../paper/graphics/printed-size.ts";
import type { Paper } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { drawnWhenRead, examplePng } from "./example-images.ts";
import { captionText, floatOf } from "./float-content.ts";
import { otherPanels, type Picture, picturesByFloat, possibleScalings } from "./pictures.ts";

interface Options {
  readonly dpi: number;
  readonly "strict-dpi": number;
}

interface Measured {
  readonly picture: Picture;
  readonly pixels: Extent;
  /** The most that it can be. */
  readonly dpi: number;
  readonly isExact: boolean;
}

/** Anything smaller on the page is an icon. */
const LEAST_POINTS: number = 30;
/** The sides of the images that models take and make. Those have no sharper original. */
const SAMPLE_SIDES: ReadonlySet<number> = new Set([28, 32, 48, 64, 84, 96, 112, 128, 224, 256, 299, 384, 512]);
const LEAST_SAMPLES: number = 3;
/** Nobody exports a plot or a diagram this small. */
const LARGEST_THUMBNAIL: number = 256;
const LARGEST_SAMPLE: number = 640;
const SHOWS_DATA: RegExp = /\b(?:examples?|samples?|qualitative|frames?|patch(?:es)?|crops?|generated|pixels?)\b/i;

const small: Record<string, Uint8Array> = drawnWhenRead("map.png", () => examplePng(400, 300));

export const resolution: Rule<Options> = {
  id: "figure/resolution",
  level: "minor",
  summary: "A raster image with too few pixels for its printed size",
  description:
    "It prints blurred. The printed size follows from the class, the columns and the boxes round the picture; where " +
    "the source leaves it open, the smallest size is assumed. Under 150 dpi is reported, and under 300 dpi at the " +
    "strict preset: once for each figure, at its worst picture. Icons and grids of data samples are left alone. " +
    "What may be data at its native size (a thumbnail, a small square, small panels of one size, or a small " +
    "picture shown as an example) is for the " +
    "strict preset too.",
  options: z.strictObject({
    dpi: z.number().positive().default(150),
    "strict-dpi": z.number().positive().default(300),
  }),
  examples: {
    valid: [
      {
        name: "A small image in a narrow box",
        body: "\\begin{minipage}{0.25\\textwidth}\n\\includegraphics[width=\\textwidth]{map}\n\\end{minipage}",
        files: small,
      },
    ],
    invalid: [
      {
        name: "400 pixels across the page",
        body: "\\begin{figure}\n\\includegraphics[width=\\linewidth]{map}\n\\caption{Sites.}\n\\end{figure}",
        files: small,
        finds: ["{map}"],
        says: "84 dpi",
      },
      {
        name: "Enough for a screen, but not for print",
        body: "\\includegraphics[width=2in]{map}",
        files: small,
        finds: ["{map}"],
        level: "strict",
      },
    ],
  },
  async check(context: RuleContext<Options>): Promise<void> {
    const { paper, options, report } = context;
    for (const panels of picturesByFloat(paper)) {
      const measured: Measured[] = [];
      for (const picture of panels) measured.push(...(await measure(context, picture)));
      const isGrid = measured.filter(isSample).length >= LEAST_SAMPLES;
      const candidates = measured.filter((each) => !(isGrid && isSample(each))).sort((a, b) => a.dpi - b.dpi);
      const sizes = groupBy(measured, sizeOf);
      const isNative = (each: Measured): boolean => mayBeNative(paper, each, sizes.get(sizeOf(each))?.length ?? 1);
      const faulty = candidates.filter((each) => each.dpi < options.dpi && !isNative(each));
      const worst = faulty[0] ?? candidates[0];
      if (worst === undefined) continue;
      const isTrifle = worst.dpi >= options.dpi;
      const wanted = isTrifle ? options["strict-dpi"] : options.dpi;
      // A shortfall within the error of the page's width is no fault.
      const coarse = (faulty.length > 0 ? faulty : candidates).filter(
        ({ dpi }) => dpi < wanted * (isTrifle ? 0.95 : 1),
      );
      if (coarse.length === 0) continue;
      const { picture, pixels, dpi, isExact } = worst;
      const needed = Math.ceil((pixels.width * options["strict-dpi"]) / dpi / 50) * 50;
      report({
        at: picture.node,
        subject: picture.path,
        title: `${picture.name} prints at ${isExact ? "about" : "no more than"} ${dpi} dpi`,
        explanation:
          `It has ${pixels.width} × ${pixels.height} pixels. Export it as a PDF, or at least ${needed} pixels wide ` +
          `for ${options["strict-dpi"]} dpi. If there is no larger original, print it smaller.${otherPanels(coarse.length - 1)}`,
        level: faulty.length > 0 ? "minor" : "strict",
      });
    }
  },
};

async function measure(context: RuleContext<Options>, picture: Picture): Promise<Measured[]> {
  const header = await picture.header();
  if (header === undefined) return [];
  const { pixels, natural } = header;
  const scalings = possibleScalings(context, picture, natural);
  const isIcon = scalings.some(({ printed }) => Math.min(printed.width, printed.height) < LEAST_POINTS);
  if (scalings.length === 0 || isIcon) return [];
  const ownDpi = (pixels.width / natural.width) * POINTS_PER_INCH;
  const dpis = scalings.map(({ across, down }) => Math.max(1, Math.round(ownDpi / Math.max(across, down))));
  return [{ picture, pixels, dpi: Math.max(...dpis), isExact: new Set(dpis).size === 1 }];
}

function sizeOf({ pixels }: Measured): string {
  return `${pixels.width}x${pixels.height}`;
}

/** `alike` counts the panels of its figure that have its size. */
function mayBeNative(paper: Paper, { picture, pixels: { width, height } }: Measured, alike: number): boolean {
  const float = floatOf(paper, picture.node);
  const isExhibit = float !== undefined && (float.captions.length === 0 || SHOWS_DATA.test(captionText(float)));
  const mayBeSample = isExhibit || width === height || alike >= LEAST_SAMPLES;
  return Math.max(width, height) <= (mayBeSample ? LARGEST_SAMPLE : LARGEST_THUMBNAIL);
}

function isSample({ pixels }: Measured): boolean {
  return pixels.width === pixels.height && SAMPLE_SIDES.has(pixels.width);
}
