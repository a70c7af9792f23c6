import * as z from "zod";
import { groupBy } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import type { Pdf } from "../../build/pdf.ts";
import { captionAt, captionsOf } from "../../length/captions.ts";
import { type Row, rowsOf } from "../../length/rows.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { descendants, rawText } from "../../paper/latex/tree.ts";
import type { Float, Paper } from "../../paper/model.ts";
import { openingOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { floatName, isDrawing } from "./float-content.ts";
import { picturesOf } from "./pictures.ts";
import { vectorText } from "./vector-file.ts";

interface Options {
  readonly points: number;
}

/** Less than this is a stray mark, not lettering that a reader needs. */
const LEAST_CHARACTERS: number = 12;
/** Figures carry invisible text of about this size. */
const LEAST_VISIBLE_POINTS: number = 1;
/** Sizes are rounded, and `\tiny` itself is 4.98 PDF points. */
const SLACK: number = 0.3;

const diagram = (scale: number): string =>
  `\\begin{figure}\n\\scalebox{${scale}}{\\begin{tikzpicture}\n\\node at (0,0) {Encoder network};\n` +
  "\\node at (0,1) {Decoder network};\n\\end{tikzpicture}}\n\\caption{The two halves.}\n\\end{figure}\nText.";

export const smallText: Rule<Options> = {
  id: "figure/small-text",
  level: "strict",
  summary: "Lettering in a figure that is too small to read",
  description:
    "Scaling a figure down shrinks its labels too. The rule measures the text of vector figures and drawings in the " +
    "built PDF, and reports once for each figure with words or numbers under about 5 pt. Subscripts do not count, and " +
    "lettering in a raster image cannot be measured.",
  needs: "pdf",
  options: z.strictObject({ points: z.number().positive().default(5) }),
  examples: {
    valid: [{ name: "Slightly reduced", preamble: "\\usepackage{tikz}", body: diagram(0.8) }],
    invalid: [
      {
        name: "Reduced to a third",
        preamble: "\\usepackage{tikz}",
        body: diagram(0.33),
        finds: ["tikzpicture"],
        says: "3.3 pt",
      },
    ],
  },
  async check({ paper, pdf, options, report }: RuleContext<Options>): Promise<void> {
    const pictures = groupBy(picturesOf(paper), ({ node }): Node => node);
    if (pdf === undefined || !paper.floats.some(({ kind }) => kind === "figure")) return;
    for (const [float, rows] of await smallRowsByFigure(paper, pdf, options.points - SLACK)) {
      const candidates: { node: Node; rows: Row[] }[] = [];
      for (const node of descendants(float.node, (inner) => !isDrawing(inner))) {
        const [picture] = pictures.get(node) ?? [];
        // What is cropped away still comes out of the page as text, and so does a table next to the figure.
        const lettering = squeezed((picture ? await vectorText(picture) : isDrawing(node) && rawText([node])) || "");
        const own = lettering === "" ? [] : rows.filter(({ text }) => lettering.includes(squeezed(text)));
        if (charactersIn(own) >= LEAST_CHARACTERS) candidates.push({ node, rows: own });
      }
      const [worst] = candidates.sort((a, b) => charactersIn(b.rows) - charactersIn(a.rows));
      const sample = worst?.rows.toSorted((a, b) => lettersIn(b) - lettersIn(a))[0];
      if (worst === undefined || sample === undefined) continue;
      report({
        at: openingOf(worst.node),
        subject: floatName(float),
        title: `Text in the figure prints at ${sample.size} pt`,
        explanation:
          `See "${clipped(sample.text, 30)}" on page ${sample.page.number}. Draw the figure at the size at which it ` +
          "prints, with lettering of 7 pt or more, or give it more room.",
      });
    }
  },
};

/** A small line goes to the figure whose caption is nearest on its page. */
async function smallRowsByFigure(paper: Paper, pdf: Pdf, leastPoints: number): Promise<Map<Float, Row[]>> {
  const captions = captionsOf(paper).filter(({ float }) => float.kind === "figure");
  const found = new Map<Float, Row[]>();
  for (let number = 1; number <= pdf.pageCount; number++) {
    const rows = rowsOf(await pdf.page(number), 0);
    const small = rows.filter(
      ({ size, text }) => size < leastPoints && size > LEAST_VISIBLE_POINTS && /\p{L}{3}|\d[.,]?\d/u.test(text),
    );
    if (charactersIn(small) < LEAST_CHARACTERS) continue;
    const placed = rows.flatMap((row) => {
      const caption = captionAt(rows, row, captions);
      return caption ? [{ row, ...caption }] : [];
    });
    const byFloat = groupBy(small, (line) => {
      const sameSide = placed.filter(({ row, leads }) => row.baseline > line.baseline !== leads);
      const distance = ({ row }: { row: Row }): number =>
        Math.abs(row.baseline - line.baseline) + 10 * Math.max(0, row.left - line.right, line.left - row.right);
      return sameSide.sort((a, b) => distance(a) - distance(b))[0]?.float;
    });
    for (const [float, lines] of byFloat) if (float) found.set(float, [...(found.get(float) ?? []), ...lines]);
  }
  return found;
}

function squeezed(text: string): string {
  return text.normalize("NFKC").replace(/[^\p{L}\d]/gu, "");
}

function charactersIn(rows: readonly Row[]): number {
  return rows.reduce((sum, { text }) => sum + squeezed(text).length, 0);
}

function lettersIn({ text }: Row): number {
  return text.replace(/\P{L}/gu, "").length;
}
