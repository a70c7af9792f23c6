import type { Page } from "../../build/pdf.ts";
import { isBibliography } from "../../length/scope.ts";
import type { Paper } from "../../paper/model.ts";
import { openingOf, type Span } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isOwnDesign } from "./design.ts";
import { FILLER } from "./example-text.ts";
import { flowOf } from "./places.ts";
import { wordAt } from "./printed-text.ts";

/** Of the page's height. */
const UNEVEN: number = 0.2;
/** With fewer lines of text, the last page is one of floats, or has too little to balance. */
const FEWEST_LINES: number = 12;

const BODY: string = "\\twocolumn\n\\filler{45}\n\nThat ends the study.";

export const columnBalance: Rule = {
  id: "layout/column-balance",
  level: "strict",
  summary: "The two columns of the last page are far from even",
  description:
    "It reports columns whose ends are more than a fifth of the page apart. A venue's style or a publisher's class " +
    "decides for itself, and some forbid the packages that balance.",
  needs: "pdf",
  examples: {
    valid: [{ name: "Balanced", preamble: `\\usepackage{flushend}\n${FILLER}`, body: BODY }],
    invalid: [{ name: "One full column", preamble: FILLER, body: BODY, finds: ["That ends"], says: "flushend" }],
  },
  async check({ paper, target, pdf, report }: RuleContext): Promise<void> {
    if (!pdf || !endsInTwoColumns(paper) || !isOwnDesign({ paper, target })) return;
    const page = await pdf.page(pdf.pageCount);
    const at = endOfText(paper);
    if (!at || !isUneven(page)) return;
    report({
      at,
      subject: "last page",
      title: `The columns of the last page, ${page.number}, are uneven`,
      explanation: "Load the flushend package, or the balance package with \\balance in the last page's first column.",
    });
  },
};

function endsInTwoColumns(paper: Paper): boolean {
  const last = paper.commands("onecolumn", "twocolumn").at(-1);
  if (last) return last.name === "twocolumn" && !last.maybe;
  return paper.documentClass?.options.some((option) => /^twocolumn(=true)?$/.test(option)) ?? false;
}

function isUneven({ lines, width, height }: Page): boolean {
  const upright = lines.filter(({ rotated }) => !rotated);
  const left = upright.filter((line) => line.right < 0.54 * width);
  const right = upright.filter((line) => line.left > 0.46 * width);
  if (left.length < FEWEST_LINES) return false;
  const endOf = (column: typeof left): number => column.reduce((end, { baseline }) => Math.max(end, baseline), 0);
  const top = left.reduce((start, { baseline }) => Math.min(start, baseline), height);
  return endOf(left) - Math.max(endOf(right), top) > UNEVEN * height;
}

function endOfText(paper: Paper): Span | undefined {
  const section = paper.sections.at(-1);
  if (section && isBibliography(section)) return openingOf(section.node);
  const last = flowOf(paper).at(-1);
  return last && wordAt(last, 1);
}
