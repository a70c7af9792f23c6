import { isProse } from "../../build/pdf/lines.ts";
import { lettersOf, stretchesOf } from "../../length/letters.ts";
import { hasSize, type Row } from "../../length/rows.ts";
import type { Passage } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isAuthorKit } from "./design.ts";
import { openingWords } from "./places.ts";
import { bodyLayout, type TextLine, textLines, wordAt } from "./printed-text.ts";

/** Letters that show a line to be a paragraph's first or last. */
const ENOUGH: number = 12;

const FOUR_LINES: string =
  "We trained each model for three days on a single machine, and kept the checkpoint whose loss on the held-out " +
  "set was lowest. Nothing else was tuned, since a wider search would have cost far more than our budget allowed " +
  "for this\nsmall study.";
/** The paragraph starts this many lines above the foot of the page. */
const page = (lines: number): string => `\\widowpenalty=0 \\vspace*{${536 - 12 * lines}pt}\n${FOUR_LINES}`;

export const widow: Rule = {
  id: "layout/widow",
  level: "strict",
  summary: "One line of a paragraph stands alone at the top or foot of a page or column",
  description:
    "A last line at the top is a widow; a first line at the foot is an orphan. Only the main body is read. Both " +
    "come and go with each edit, so mend them last.",
  needs: "pdf",
  examples: {
    valid: [{ name: "Two lines on each page", body: page(2) }],
    invalid: [{ name: "The last line runs over", body: page(3), finds: ["small study"] }],
  },
  async check(context: RuleContext): Promise<void> {
    const layout = isAuthorKit(context) ? undefined : await bodyLayout(context);
    const lines = layout ? textLines(layout) : [];
    for (const [index, foot] of lines.entries()) {
      const { paragraph } = foot;
      const top = lines[index + 1];
      if (!paragraph || !top || !opensColumn(top.row, foot.row) || !isProse(foot.row)) continue;
      if (hasLostNeighbour(foot.row) || hasLostNeighbour(top.row)) continue;
      const where = top.row.page === foot.row.page ? "a column on page" : "page";
      if (endsParagraph(top, foot, paragraph) && lines[index + 2]?.paragraph !== paragraph) {
        context.report({
          at: wordAt(paragraph, 1),
          subject: `end of "${openingWords(paragraph)}"`,
          title: `A paragraph's last line stands alone at the top of ${where} ${top.row.page.number}`,
          explanation:
            "Once the text is final, shorten the paragraph by a line. \\widowpenalty=10000 forbids such breaks.",
        });
      } else if (top.paragraph === paragraph && opensParagraph(foot, paragraph)) {
        context.report({
          at: wordAt(paragraph, 0),
          subject: `start of "${openingWords(paragraph)}"`,
          title: `A paragraph's first line stands alone at the foot of ${where} ${foot.row.page.number}`,
          explanation: "Once the text is final, cut a line above it. \\clubpenalty=10000 forbids such breaks.",
        });
      }
    }
  },
};

function opensColumn(row: Row, before: Row): boolean {
  return row.page !== before.page || (row.page.columns === 2 && row.left > before.right);
}

/** In double-spaced text, a page's outermost line can pass for a running head or foot. */
function hasLostNeighbour(row: Row): boolean {
  return row.page.furniture.some(
    (line) => isProse(line) && hasSize(line, row.size) && Math.abs(line.baseline - row.baseline) < 2.8 * row.size,
  );
}

function opensParagraph({ row, share }: TextLine, paragraph: Passage): boolean {
  const [opening = ""] = stretchesOf(paragraph.text);
  return share === 0 && opening.length >= ENOUGH && row.letters.includes(opening.slice(0, ENOUGH));
}

function endsParagraph({ row }: TextLine, above: TextLine, paragraph: Passage): boolean {
  if (!/[.!?][)\]”’"\d]*$/.test(row.text) || !/[.!?][)\]'"”]*$/.test(paragraph.text)) return false;
  const letters = stretchesOf(paragraph.text).join("");
  const ending = letters.slice(-ENOUGH);
  if (above.row.letters.endsWith(ending) && /[.!?]$/.test(above.row.text)) return false;
  if ((above.row.letters + row.letters).endsWith(ending)) return true;
  // A closing citation or formula prints letters that the source lacks, so count what was left to print.
  const left = letters.length * (1 - above.share) - lettersOf(above.row.text).length;
  const isShort = row.right - row.left < 0.9 * (above.row.right - above.row.left);
  return (
    isShort &&
    left < row.letters.length &&
    /[\uE000-\uE006][^\p{L}]*$/u.test(paragraph.text.slice(-ENOUGH)) &&
    !/[.!?]$/.test(above.row.text)
  );
}
