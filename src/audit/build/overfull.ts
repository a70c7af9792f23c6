import { groupBy } from "../../base/collections.ts";
import { FLOAT_ENVIRONMENTS } from "../../paper/floats.ts";
import { possibleTextBlocks } from "../../paper/graphics/text-block.ts";
import { ancestor, descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import type { Rule } from "../rule.ts";
import { type Box, boxesOf } from "./box-problems.ts";
import { overhangTest } from "./overhang.ts";

/** Less than this is hard to see on the page. */
const VISIBLE_POINTS: number = 10;
const CELL: string = "A cell of this table";
const FIGURE: string = "This figure";
const FORMULA: string = "This formula";
const DISPLAYS: readonly string[] = [
  "equation",
  "align",
  "gather",
  "multline",
  "eqnarray",
  "displaymath",
  "alignat",
  "flalign",
];

export const overfull: Rule = {
  id: "build/overfull",
  level: "warning",
  summary: "Text, a table, a figure or a formula sticks out of its column",
  description:
    `TeX's overfull boxes, each with its likely cause. Up to ${VISIBLE_POINTS} pt they show only under the strict ` +
    "preset, and so do those that leave no ink beyond the column, those inside a box that is then scaled, and a " +
    "figure that is given both columns with \\onecolumn. Boxes that the style makes, in the title block, " +
    "headers, footers and a long table's caption, are left out. The parts of one figure make one finding.",
  needs: "pdf",
  examples: {
    valid: [{ name: "A rule that fits", body: "\\noindent\\rule{\\linewidth}{1pt}" }],
    invalid: [
      {
        name: "A table wider than the text, in a file of its own",
        body: "Text.\n\n\\input{table}\n\nMore text.",
        files: { "table.tex": "% Made-up results.\n\\begin{tabular}{p{9cm}p{9cm}}\na & b\n\\end{tabular}\n" },
        finds: ["\\begin{tabular}"],
        says: "table",
      },
      {
        name: "A name that cannot be broken",
        body: "The setting\nis named\n\\texttt{a\\_very\\_long\\_name\\_that\\_cannot\\_be\\_broken\\_anywhere\\_at\\_all\\_by\\_the\\_typesetter}\nin the code.",
        finds: ["\\texttt"],
        says: "\\allowbreak",
      },
    ],
  },
  async check({ paper, build, pdf, target, report }) {
    const boxes = (await boxesOf({ paper, build }, "overfull")).filter((box) => !isLongTableCaption(box, paper));
    const mayShow = boxes.some(({ amount }) => amount > VISIBLE_POINTS);
    const overhangs = pdf && mayShow ? await overhangTest(pdf, paper, target) : undefined;
    for (const parts of groupBy(boxes, (box) => figureAround(box, paper) ?? box).values()) {
      const box = parts.reduce((worst, each) => (each.amount > worst.amount ? each : worst));
      const [what, remedy] = likelyCause(box, paper);
      const isTall = box.message.text.includes("\\vbox");
      // A cell runs into its neighbour, and a formula's small marks pass for line numbers, so the margin cannot tell.
      const isBeyondTelling =
        isTall || what === CELL || what === FORMULA || (what === "A line" && box.message.context.includes("$"));
      const isHarmless = isInScaledBox(box, what, paper) || (what === FIGURE && hasBothColumns(box, paper));
      const shows =
        !isHarmless && box.amount > VISIBLE_POINTS && (isBeyondTelling || overhangs?.(box.amount) !== false);
      const size = box.amount < 1 ? "under 1 pt" : `${Math.round(box.amount)} pt`;
      report({
        at: box.at,
        subject: box.subject,
        title: `${what} is ${size} too ${isTall ? "tall" : "wide"}`,
        explanation: parts.length > 1 ? `${remedy} ${parts.length} of its rows are too wide.` : remedy,
        level: shows ? "warning" : "strict",
      });
    }
  },
};

function overlaps(one: Span, other: Span): boolean {
  return one.file === other.file && one.start <= other.end && one.end >= other.start;
}

/** longtable centres its caption from a box of no width, which TeX may then call overfull. */
function isLongTableCaption({ at, message }: Box, paper: Paper): boolean {
  return (
    !/\p{L}{3}/u.test(message.context) &&
    paper
      .commands("caption")
      .some(
        (node) =>
          overlaps(node, at) && ancestor(node, (parent) => isNamed(parent, "longtable", "xltabular", "longtabu")),
      )
  );
}

/** TeX measures what is inside before it is scaled. The scaled box itself, which shows no words, may still be too wide. */
function isInScaledBox({ at, message }: Box, what: string, paper: Paper): boolean {
  const hasWords = /\p{L}{3}/u.test(message.context);
  const holders = what === FORMULA ? DISPLAYS : hasWords ? ["minipage", "parbox", "tabular", "tabularx"] : [];
  return [...paper.commands("resizebox", "scalebox", "adjustbox"), ...paper.environments("adjustbox")].some(
    (node) => overlaps(node, at) && descendants(node).some((inner) => isNamed(inner, ...holders)),
  );
}

/** The author has widened the float on purpose, and the picture ends within the second column. */
function hasBothColumns(box: Box, paper: Paper): boolean {
  const float = figureAround(box, paper);
  return (
    float !== undefined &&
    paper.commands("onecolumn").some((node) => overlaps(node, float)) &&
    possibleTextBlocks(paper, 2).every(({ width, columns }) => columns === 2 && box.amount <= width / 2)
  );
}

function figureAround(box: Box, paper: Paper): Span | undefined {
  const float = paper.environments(...FLOAT_ENVIRONMENTS).find((node) => overlaps(node, box.at));
  return float && likelyCause(box, paper)[0] === FIGURE ? float : undefined;
}

/** The log marks where words may be hyphenated, and shows formulas and boxes as signs. */
function lastWords(context: string, source: string): string | undefined {
  // Where a formula is on the line, the last words may stand well before its end.
  if (context.includes("$")) return undefined;
  const compounds = new Map(source.split(/[^\p{L}-]+/u).map((word) => [word.replaceAll("-", ""), word]));
  const words = context
    .slice(-200)
    .replace(/(?<=\p{L})-(?=\p{Ll})/gu, "")
    .match(/\p{L}{2,}(?:,? \p{L}+){0,40}/gu);
  return words
    ?.at(-1)
    ?.split(" ")
    .slice(-5)
    .map((word) => compounds.get(word) ?? word)
    .join(" ");
}

function likelyCause({ at, message }: Box, paper: Paper): [what: string, remedy: string] {
  const touches = (span: Span): boolean => overlaps(span, at);
  const uses = (...names: string[]): boolean => paper.commands(...names).some(touches);
  const hasWords = /\p{L}{3}/u.test(message.context);
  if (message.text.includes("\\vbox"))
    return ["A box", "Its contents need more height than it has. Enlarge it or shorten them."];
  if (at.file.path.endsWith(".bib")) {
    return [
      "A line of this reference",
      "A long URL or DOI is the usual cause. The xurl package lets them break anywhere.",
    ];
  }
  if (paper.tables.some(({ node }) => !node.inMath && touches(node))) {
    return hasWords
      ? [CELL, "Widen its column, or let the text break."]
      : ["This table", "Shorten the headers, reduce \\tabcolsep, or wrap text in p columns."];
  }
  if (
    !hasWords &&
    (uses("includegraphics") || paper.environments("tikzpicture", "subfigure", "figure").some(touches))
  ) {
    const hasParts =
      paper.commands("includegraphics").filter(touches).length > 1 ||
      paper.environments("subfigure", "minipage").some(touches);
    return [
      FIGURE,
      hasParts
        ? "Make the widths add up to at most \\linewidth, counting the spaces between the parts."
        : "Make it at most \\linewidth wide.",
    ];
  }
  if (paper.environments(...DISPLAYS).some(touches) || /\\\]|\$\$/.test(sourceOf(at))) {
    if (!message.text.includes("in paragraph"))
      return [FORMULA, "Break its longest line, with multline, split or aligned."];
  }
  if (uses("url", "href")) return ["A line with a URL", "The xurl package lets a URL break anywhere."];
  if (message.typewriter) {
    return [
      "A line with code",
      "TeX does not break code. Shorten or split the line; inside \\texttt, add \\allowbreak where it may break.",
    ];
  }
  const ending = lastWords(message.context, sourceOf(at));
  const shown = ending ? `The line's last words are "${ending}". ` : "";
  return ["A line", `${shown}Reword it, or allow a break: \\- in a word, \\allowbreak in a formula.`];
}
