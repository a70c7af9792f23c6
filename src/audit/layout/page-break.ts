import type { Command, Node } from "../../paper/latex/nodes.ts";
import { descendants, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { lastAtOrBefore } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { neighbour } from "../venue/settings.ts";
import { isAuthorKit } from "./design.ts";
import { isInFrontMatter, isInRunningText, isTyped, openingWords, orderOf, passageNear } from "./places.ts";
import { bannedByVenue } from "./venue-rules.ts";

/** With this many sections, a break before each of them is a design. */
const HABIT: number = 3;

export const pageBreak: Rule = {
  id: "layout/page-break",
  level: "strict",
  summary: "A forced page or column break inside the main body",
  description:
    "It leaves a gap as soon as the text above it changes. A break is fine in the front matter and appendices; " +
    "before a chapter, the references or a closing section such as Limitations; round a turned or included page; " +
    "and when every section starts a new page.",
  examples: {
    valid: [
      {
        name: "Before the references and the appendix",
        body: "\\section{Method}\nText.\n\\clearpage\n\\bibliography{works}\n\\newpage\n\\appendix\n\\section{Proofs}",
      },
      { name: "After the contents", body: "\\maketitle\n\\tableofcontents\n\\newpage\n\\section{Method}\nText." },
    ],
    invalid: [
      {
        name: "Between sections",
        body: "\\section{Method}\nText.\n\\newpage\n\\section{Results}\nText.",
        finds: ["\\newpage"],
      },
      { name: "Inside a paragraph", body: "\\section{Method}\nOne.\n\\pagebreak\nTwo.", finds: ["\\pagebreak"] },
    ],
  },
  check({ paper, target, report }: RuleContext): void {
    const candidates = paper
      .commands("newpage", "clearpage", "cleardoublepage", "pagebreak", "columnbreak", "eject")
      .filter((node) => isTyped(node) && isInRunningText(node) && !isInFrontMatter(node, paper))
      // Below 4, the argument only encourages a break.
      .filter((node) => !/^[0-3]$/.test(rawText(optionalArgument(node))));
    if (candidates.length === 0 || isAuthorKit({ paper, target })) return;

    const turns = pageTurns(paper);
    const banned = bannedByVenue({ paper, target });
    const breaks = candidates.flatMap((node) => {
      const next = textAfter(node, paper);
      if (!next || banned.has(node) || !isBody(node, paper) || !isBody(next.node, paper)) return [];
      const before = passageNear(node, 0, paper);
      const turn = turns[lastAtOrBefore(turns, next.node.order, (order) => order)] ?? -1;
      return turn >= (before ? orderOf(before) : 0) ? [] : [{ node, before: next.passage }];
    });
    const opened = new Set(breaks.flatMap(({ before }) => (before.kind === "heading" ? [before.section] : [])));
    const later = paper.sections
      .filter(({ level, role, numbered }) => level === 1 && role === "body" && numbered)
      .slice(1);
    const isDesign = later.length >= HABIT && later.every((section) => opened.has(section));
    for (const { node, before } of breaks) {
      if (isDesign && before.kind === "heading" && before.section?.level === 1) continue;
      report({
        at: node,
        subject: `\\${node.name} before "${openingWords(before)}"`,
        title: `\\${node.name} forces a break inside the main body`,
        explanation: "It leaves a gap as soon as the text above it changes. Remove it, and let TeX break the pages.",
      });
    }
  },
};

function isBody(node: Node, paper: Paper): boolean {
  return (paper.sectionOf(node)?.role ?? "body") === "body";
}

/** The rest of the paragraph, or else the next paragraph or heading. */
function textAfter(node: Command, paper: Paper): { passage: Passage; node: Node } | undefined {
  const around = passageNear(node, 0, paper);
  const last = around?.nodeAt(around.text.length - 1);
  if (around && last && last.order > node.order) return { passage: around, node: neighbour(node, 1, paper) ?? last };
  const passage = passageNear(node, 1, paper);
  return passage && { passage, node: passage.nodeAt(0) };
}

/** The orders of what starts a page of its own, or ends the body. */
function pageTurns(paper: Paper): number[] {
  return [
    ...paper.commands("chapter", "part", "appendix", "onecolumn", "twocolumn", "newgeometry", "restoregeometry"),
    ...paper.commands("includepdf", "maketitle", "tableofcontents", "listoffigures", "listoftables", "pagenumbering"),
    ...paper
      .environments("landscape", "longtable", "sidewaystable", "sidewaysfigure")
      .flatMap((node) => [node, descendants(node).at(-1) ?? node]),
    ...paper.sections.filter(({ role }) => role !== "body").map(({ node }) => node),
  ]
    .map(({ order }) => order)
    .sort((a, b) => a - b);
}
