import type { Rule, RuleContext } from "../rule.ts";
import { drawnWhenRead, examplePlot, examplePng } from "./example-images.ts";
import { otherPanels, picturesByFloat } from "./pictures.ts";
import { rasterLooks } from "./raster-looks.ts";

export const rasterPlot: Rule = {
  id: "figure/raster-plot",
  level: "strict",
  summary: "A plot saved as pixels",
  description:
    "Its lines and numbers blur when a reader zooms in, and its text cannot be searched. An image counts as a plot " +
    "when it is mostly blank and has two axes, with ticks or numbers along them; photographs and " +
    "diagrams do not. Reported once for each figure.",
  examples: {
    valid: [
      {
        name: "A photograph",
        body: "\\includegraphics{sky}",
        files: drawnWhenRead("sky.png", () => examplePng(200, 150, (x, y) => (x + y) / 2)),
      },
    ],
    invalid: [
      {
        name: "A curve in a PNG",
        body: "\\includegraphics{loss}",
        files: drawnWhenRead("loss.png", () => examplePlot(255)),
        finds: ["{loss}"],
      },
    ],
  },
  async check(context: RuleContext): Promise<void> {
    const looks = await rasterLooks(context);
    for (const panels of picturesByFloat(context.paper)) {
      const [first, ...others] = panels.filter(({ path }) => looks.get(path)?.isPlot);
      if (first === undefined) continue;
      context.report({
        at: first.node,
        subject: first.path,
        title: `${first.name} is a plot saved as pixels`,
        explanation: `Save it as a PDF from the program that drew it, so that it stays sharp.${otherPanels(others.length)}`,
        confidence: "medium",
      });
    }
  },
};
