import { optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { drawnWhenRead, examplePlot } from "./example-images.ts";
import { floatName, floatOf, isTyped } from "./float-content.ts";
import { otherPanels, type Picture, picturesByFloat } from "./pictures.ts";
import { rasterLooks } from "./raster-looks.ts";
import { inPdfFigure } from "./vector-file.ts";
import { hasGreyPanel } from "./vector-panel.ts";

/** Reading the drawing operations of a larger PDF takes seconds. */
const LARGEST_PDF: number = 1024 * 1024;
const GREY_AXIS: RegExp =
  /axis background\/\.(?:append )?style\s*=\s*\{[^{}]{0,100}fill\s*=\s*(?:(?:light)?gr[ae]y|black!)/;

export const background: Rule = {
  id: "figure/background",
  level: "strict",
  summary: "A plot on a grey background",
  description:
    "The grey panel of ggplot2's, seaborn's and Plotly's default themes lowers contrast and prints muddy. The rule " +
    "looks at PNG and JPEG files, PDF files up to 1 MB, and pgfplots axes, and reports once for each figure.",
  examples: {
    valid: [
      { name: "On white", body: "\\includegraphics{loss}", files: drawnWhenRead("loss.png", () => examplePlot(255)) },
    ],
    invalid: [
      {
        name: "A default theme",
        body: "\\includegraphics{loss}",
        files: drawnWhenRead("loss.png", () => examplePlot(235)),
        finds: ["{loss}"],
      },
      {
        name: "pgfplots",
        body: "\\begin{tikzpicture}\n\\begin{axis}[axis background/.style={fill=gray!15}]\n\\end{axis}\n\\end{tikzpicture}",
        finds: ["fill=gray"],
      },
    ],
  },
  async check(context: RuleContext): Promise<void> {
    const { paper, report } = context;
    const looks = await rasterLooks(context);
    const isGrey = async (picture: Picture): Promise<boolean | undefined> =>
      picture.format === "pdf" && paper.workspace.size(picture.path) <= LARGEST_PDF
        ? inPdfFigure(picture, (document) => hasGreyPanel(document, picture.page))
        : looks.get(picture.path)?.hasGreyPanel;
    for (const panels of picturesByFloat(paper)) {
      const grey: Picture[] = [];
      for (const picture of panels) if (await isGrey(picture)) grey.push(picture);
      const [first, ...others] = grey;
      if (first === undefined) continue;
      report({
        at: first.node,
        subject: first.path,
        title: `${first.name} has a grey background`,
        explanation:
          'Draw it on white: theme_bw() in ggplot2, the style "whitegrid" in seaborn, the template "plotly_white" ' +
          `in Plotly.${otherPanels(others.length)}`,
        confidence: "medium",
      });
    }
    for (const axis of paper.environments("axis", "semilogxaxis", "semilogyaxis", "loglogaxis", "groupplot")) {
      const options = optionalArgument(axis);
      if (!options || !isTyped(axis) || !GREY_AXIS.test(rawText(options))) continue;
      const float = floatOf(paper, axis);
      report({
        at: options,
        subject: float ? floatName(float) : "axis",
        title: "The plot has a grey background",
        explanation: 'Take the fill out of "axis background".',
      });
    }
  },
};
