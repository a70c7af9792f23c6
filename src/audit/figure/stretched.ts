import * as z from "zod";
import { graphicSettings } from "../../paper/graphics/printed-size.ts";
import { ancestor, isNamed, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { drawnWhenRead, examplePng } from "./example-images.ts";
import { otherPanels, type Picture, picturesByFloat, possibleScalings } from "./pictures.ts";
import { vectorSize } from "./vector-file.ts";

interface Options {
  readonly percent: number;
}

/** A strip this long is a colour bar or a rule, which is meant to be stretched. */
const LONGEST_SHAPE: number = 8;

const photo: Record<string, Uint8Array> = drawnWhenRead("rig.png", () => examplePng(400, 300));

export const stretched: Rule<Options> = {
  id: "figure/stretched",
  level: "minor",
  summary: "A picture whose width and height distort it",
  description:
    "Given both a width and a height, LaTeX stretches the picture to fill them, so that circles become ovals and " +
    "letters are squeezed. The rule compares the two with the file's own proportions, after any trimming, and reports " +
    "a difference of more than 10%, once for each figure.",
  options: z.strictObject({ percent: z.number().positive().default(10) }),
  examples: {
    valid: [
      { name: "The file's own proportions", body: "\\includegraphics[width=8cm, height=6cm]{rig}", files: photo },
      {
        name: "Bounds to fit within",
        body: "\\includegraphics[width=\\linewidth, height=3cm, keepaspectratio]{rig}",
        files: photo,
      },
    ],
    invalid: [
      {
        name: "Flattened to save space",
        body: "\\includegraphics[width=8cm, height=4cm]{rig}",
        files: photo,
        finds: ["{rig}"],
        says: "50% too wide",
      },
    ],
  },
  async check(context: RuleContext<Options>): Promise<void> {
    for (const panels of picturesByFloat(context.paper)) {
      const distorted: { picture: Picture; percent: number; shape: string }[] = [];
      for (const picture of panels.filter(hasTwoSizes)) {
        const ratios = await widenings(context, picture);
        const [wider, taller] = [Math.min(...ratios), 1 / Math.max(...ratios)];
        const percent = Math.round((Math.max(wider, taller) - 1) * 100);
        if (ratios.length > 0 && percent > context.options.percent)
          distorted.push({ picture, percent, shape: wider > taller ? "wide" : "tall" });
      }
      const [worst] = distorted.sort((a, b) => b.percent - a.percent);
      if (worst === undefined) continue;
      context.report({
        at: worst.picture.node,
        subject: worst.picture.path,
        title: `${worst.picture.name} is stretched: at least ${worst.percent}% too ${worst.shape}`,
        explanation:
          "Give only a width or only a height, or add keepaspectratio. To change its shape, draw it again at that " +
          `shape.${otherPanels(distorted.length - 1)}`,
      });
    }
  },
};

/** No other picture can be distorted, so no other file is opened. */
function hasTwoSizes({ node }: Picture): boolean {
  const settings = graphicSettings(node);
  const box = ancestor(node, (parent) => isNamed(parent, "resizebox", "adjustbox"));
  const isSizedBox =
    box !== undefined && "args" in box && requiredArguments(box).every((size) => rawText(size) !== "!");
  return isSizedBox || (settings.has("width") && (settings.has("height") || settings.has("totalheight")));
}

/** By how much it is wider than its own shape, in each text block that the paper may have. */
async function widenings(context: RuleContext<Options>, picture: Picture): Promise<number[]> {
  const natural = (await picture.header())?.natural ?? (await vectorSize(picture));
  if (natural === undefined) return [];
  const isStrip = Math.max(natural.width / natural.height, natural.height / natural.width) > LONGEST_SHAPE;
  return isStrip ? [] : possibleScalings(context, picture, natural).map(({ across, down }) => across / down);
}
