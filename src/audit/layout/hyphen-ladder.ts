import * as z from "zod";
import { isNextLine } from "../../length/rows.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isAuthorKit, loadsOf } from "./design.ts";
import { openingWords } from "./places.ts";
import { bodyLayout, type TextLine, textLines, wordAt } from "./printed-text.ts";

interface Options {
  /** How many lines in a row may end in a hyphen. */
  readonly most: number;
}

const LINES: readonly string[] = [
  "We trained each model for three days on a single machine, with a fixed con",
  "figuration, and kept the checkpoint whose loss was lowest during the evalu",
  "ation. Nothing else was tuned, since a much wider search over the archi",
  "tectures would have cost far more than was allowed for the whole experi",
];
const ladder = (rungs: number): string =>
  `${LINES.map((line, index) => (index < rungs ? `${line}-\\linebreak\n` : line)).join("")}ment.`;

export const hyphenLadder: Rule<Options> = {
  id: "layout/hyphen-ladder",
  level: "strict",
  summary: "Too many lines in a row end in a hyphen",
  description: "Up to three are fine; the option `most` changes that. Only the running text of the main body is read.",
  needs: "pdf",
  options: z.strictObject({ most: z.int().min(1).default(3) }),
  examples: {
    valid: [{ name: "Two in a row", body: ladder(2) }],
    invalid: [{ name: "Four in a row", body: ladder(4), finds: ["We trained"], says: "4 lines" }],
  },
  async check(context: RuleContext<Options>): Promise<void> {
    const layout = isAuthorKit(context) ? undefined : await bodyLayout(context);
    const remedy =
      loadsOf(context.paper, "microtype").length > 0 ? "" : " The microtype package also makes hyphens rarer.";
    for (const rungs of ladders(layout ? textLines(layout) : [])) {
      const known = rungs.find(({ paragraph }) => paragraph);
      if (rungs.length <= context.options.most || !known?.paragraph) continue;
      context.report({
        at: wordAt(known.paragraph, known.share),
        subject: openingWords(known.paragraph),
        title: `${rungs.length} lines in a row end in a hyphen on page ${known.row.page.number}`,
        explanation: `Reword a little, or keep one of the words whole with \\mbox.${context.target.style ? "" : remedy}`,
      });
    }
  },
};

function ladders(lines: readonly TextLine[]): TextLine[][] {
  const found: TextLine[][] = [];
  for (const line of lines) {
    if (!/\p{L}[-\u00AD\u2010]$/u.test(line.row.text)) continue;
    const open = found.at(-1);
    const above = open?.at(-1)?.row;
    if (open && above?.index === line.row.index - 1 && isNextLine(above, line.row, 2.6)) open.push(line);
    else found.push([line]);
  }
  return found;
}
