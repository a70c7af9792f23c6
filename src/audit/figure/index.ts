import type { Rule } from "../rule.ts";
import { background } from "./background.ts";
import { captionMissing } from "./caption-missing.ts";
import { figureCaptionPosition } from "./caption-position.ts";
import { manualSublabels } from "./manual-sublabels.ts";
import { rasterPlot } from "./raster-plot.ts";
import { resolution } from "./resolution.ts";
import { smallText } from "./small-text.ts";
import { stretched } from "./stretched.ts";

export const figureRules: readonly Rule[] = [
  figureCaptionPosition,
  captionMissing,
  resolution,
  stretched,
  smallText,
  rasterPlot,
  manualSublabels,
  background,
];
