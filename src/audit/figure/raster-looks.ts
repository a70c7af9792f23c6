// Decoding is slow, so each file is decoded once, and only so many pixels in all.
import { perObject } from "../../base/collections.ts";
import { counted } from "../../base/wording.ts";
import { decodeRaster } from "../../paper/graphics/raster.ts";
import type { Paper } from "../../paper/model.ts";
import type { RuleContext } from "../rule.ts";
import { picturesOf } from "./pictures.ts";
import { type PlotLook, plotLookOf } from "./plot-look.ts";

const MOST_PIXELS: number = 16e6;
const MOST_PIXELS_IN_ALL: number = 200e6;
const LARGEST_COLOUR_PROFILE: number = 600_000;
const LEAST_SIDE: number = 100;

interface Looks {
  readonly byPath: ReadonlyMap<string, PlotLook | undefined>;
  readonly leftOut: number;
}

const looksOf: (paper: Paper) => Promise<Looks> = perObject(async (paper) => {
  const byPath = new Map<string, PlotLook | undefined>();
  let [room, leftOut] = [MOST_PIXELS_IN_ALL, 0];
  for (const picture of picturesOf(paper)) {
    const header = byPath.has(picture.path) ? undefined : await picture.header();
    if (header === undefined) continue;
    byPath.set(picture.path, undefined);
    const { width, height } = header.pixels;
    // A plot has wide blank areas, and never takes as many bytes a pixel as a photograph does.
    const isDense = paper.workspace.size(picture.path) > width * height * 1.2 + LARGEST_COLOUR_PROFILE;
    if (isDense || Math.min(width, height) < LEAST_SIDE) continue;
    if (width * height > Math.min(MOST_PIXELS, room)) {
      leftOut++;
      continue;
    }
    room -= width * height;
    const pixels = await decodeRaster(picture.bytes(), header);
    byPath.set(picture.path, pixels && plotLookOf(pixels));
  }
  return { byPath, leftOut };
});

/** By path. */
export async function rasterLooks({ paper, skip }: RuleContext): Promise<Looks["byPath"]> {
  const { byPath, leftOut } = await looksOf(paper);
  if (leftOut > 0) {
    const limits = `${MOST_PIXELS / 1e6} megapixels each and ${MOST_PIXELS_IN_ALL / 1e6} in all`;
    skip(`The limit of ${limits} left ${counted(leftOut, "image")} unexamined.`);
  }
  return byPath;
}
