import type { Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import type { Rule } from "../rule.ts";
import { type Box, boxesOf } from "./box-problems.ts";

/** Less than this is hard to see on the page. */
const VISIBLE_POINTS: number = 10;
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
    "preset. Boxes that the style makes, in the title block, headers and footers, are left out.",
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
  async check({ paper, build, report }) {
    for (const box of await boxesOf({ paper, build }, "overfull")) {
      const [what, remedy] = likelyCause(box, paper);
      const size = box.amount < 1 ? "under 1 pt" : `${Math.round(box.amount)} pt`;
      report({
        at: box.at,
        subject: box.subject,
        title: `${what} is ${size} too ${box.message.text.includes("\\vbox") ? "tall" : "wide"}`,
        explanation: remedy,
        level: box.amount > VISIBLE_POINTS ? "warning" : "strict",
      });
    }
  },
};

function likelyCause({ at, message }: Box, paper: Paper): [what: string, remedy: string] {
  const touches = (span: Span): boolean => span.file === at.file && span.start <= at.end && span.end >= at.start;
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
      ? ["A cell of this table", "Widen its column, or let the text break."]
      : ["This table", "Shorten the headers, reduce \\tabcolsep, wrap text in p columns, or let it span both columns."];
  }
  if (
    !hasWords &&
    (uses("includegraphics") || paper.environments("tikzpicture", "subfigure", "figure").some(touches))
  ) {
    return ["This figure", "Make the widths add up to at most \\linewidth, counting the spaces between the parts."];
  }
  if (paper.environments(...DISPLAYS).some(touches) || /\\\]|\$\$/.test(sourceOf(at))) {
    if (!message.text.includes("in paragraph"))
      return ["This formula", "Break it over several lines, with multline, split or aligned."];
  }
  if (uses("url", "href")) return ["A line with a URL", "The xurl package lets a URL break anywhere."];
  if (message.typewriter) {
    return [
      "A line with code",
      "TeX does not break code. Shorten or split the line; inside \\texttt, add \\allowbreak where it may break.",
    ];
  }
  const shown = hasWords ? `The line ends in "${[...message.context].slice(-40).join("")}". ` : "";
  return ["A line", `${shown}Reword it, or allow a break: \\- in a word, \\allowbreak in a formula.`];
}
