import { clipped } from "../../base/wording.ts";
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { ancestor, argument, childrenOf, isNamed, optionalArgument, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { lastAtOrBefore, sourceOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { negativeSpaces, neighbour } from "../venue/settings.ts";
import { isAuthorKit } from "./design.ts";
import { isInFrontMatter, isInRunningText, isTyped, openingWords, passageNear } from "./places.ts";
import { spacesLeftToVenue } from "./venue-rules.ts";

interface Space {
  readonly node: Command;
  readonly title: string;
  readonly explanation: string;
}

const SET_ONCE: string =
  "It stays behind when the text moves, and makes the spacing uneven. Remove it, and leave the spacing to the class.";

export const manualSpace: Rule = {
  id: "layout/manual-space",
  level: "strict",
  summary: "Space added or taken away by hand",
  description:
    "It finds \\vspace, \\hspace, \\bigskip and their kin in running text, negative space at the edge or caption of " +
    "a float, and \\\\ used to end a paragraph or to make a blank line. Title pages, math, tables, boxes, space " +
    "between the parts of a figure and the authors' own macros are fine. What venue/squeezing or venue/forbidden " +
    "reports is not repeated.",
  examples: {
    valid: [
      {
        name: "Between the parts of a figure",
        body: "\\begin{figure}\n\\fbox{A}\\hspace{1em}\\fbox{B}\\\\\n\\vspace{2mm}\n\\fbox{C}\n\\end{figure}",
      },
      { name: "Set once, in a macro", preamble: "\\newcommand{\\step}{\\medskip\\noindent}", body: "A.\n\n\\step B." },
      { name: "On the title page", body: "\\maketitle\n\\vspace{1cm}\n\\section{Method}\nText." },
    ],
    invalid: [
      { name: "Round a heading", body: "\\section{Method}\n\\vspace{-2mm}\nText.", finds: ["\\vspace"] },
      {
        name: "Under a caption",
        body: "\\begin{figure}\n\\caption{Loss.}\n\\vspace{-1em}\n\\end{figure}",
        finds: ["\\vspace"],
      },
      { name: "A line break for a paragraph", body: "One.\\\\\n\nTwo.", finds: ["One."], says: "blank line" },
    ],
  },
  check({ paper, target, report }: RuleContext): void {
    if (isAuthorKit({ paper, target })) return;
    const leftToVenue = spacesLeftToVenue({ paper, target });
    const spaces = [...skips(paper), ...squeezesInFloats(paper), ...lineBreaks(paper)];
    for (const { node, ...wording } of spaces.sort((a, b) => a.node.order - b.node.order)) {
      if (!isTyped(node) || leftToVenue.has(node)) continue;
      if (isInFrontMatter(node, paper) && !pullsUpText(node, paper)) continue;
      if (/^(references|checklist)$/.test(paper.sectionOf(node)?.role ?? "")) continue;
      const subject = `${shown(node)} after "${openingWords(passageNear(node, 0, paper))}"`;
      report({ at: node, subject, ...wording });
    }
  },
};

function shown(node: Command): string {
  return clipped(node.args.length > 0 ? sourceOf(node) : `\\${node.name}`, 40);
}

/** A negative space under an article's title or abstract is there to gain room, not to lay out a title page. */
function pullsUpText(node: Command, paper: Paper): boolean {
  const above = neighbour(node, -1, paper);
  return isNamed(above, "maketitle", "abstract") && rawText(argument(node)).trim().startsWith("-");
}

function skips(paper: Paper): Space[] {
  return paper
    .commands("vspace", "vskip", "hspace", "hskip", "smallskip", "medskip", "bigskip")
    .filter((node) => isInRunningText(node) && !isStretchOrNothing(node) && !isKerning(node))
    .map((node) => ({ node, title: `${shown(node)} spaces the text by hand`, explanation: SET_ONCE }));
}

/** `\hspace*{\fill}` aligns, and `\hspace{0pt}` allows a break. */
function isStretchOrNothing(node: Command): boolean {
  return /\\fill|\\stretch|^\s*0+\s*[a-z]{2}\s*$/.test(rawText(argument(node)));
}

/** A hair of space between two characters. */
function isKerning(node: Command): boolean {
  return node.name === "hspace" && /^-?(0?\.[0-3]\d*(em|ex)|[0-2](\.\d+)?pt|0?\.\d+mm)$/.test(rawText(argument(node)));
}

/** Between the panels of a figure, a negative space may be needed; so it is in a wrapped figure. */
function squeezesInFloats(paper: Paper): Space[] {
  return negativeSpaces(paper)
    .filter(({ node }) => isNamed(node.parent, "figure", "table", "algorithm") || isInCaption(node))
    .filter(({ node }) => isInCaption(node) || isAtEdgeOrCaption(node, -1) || isAtEdgeOrCaption(node, 1))
    .filter(({ node }) => !ancestor(node, (parent) => isNamed(parent, "wrapfigure", "wraptable", "subfigure")))
    .filter(({ node, points }) => !isKitsTableSkip(node, points))
    .map(({ node }) => ({ node, title: `${shown(node)} tightens a float by hand`, explanation: SET_ONCE }));
}

function isInCaption(node: Node): boolean {
  return isNamed(node.parent?.parent, "caption");
}

/** ICML's template closes each table with `\vskip -0.1in`. */
function isKitsTableSkip(node: Command, points: number): boolean {
  return node.name === "vskip" && isNamed(node.parent, "table") && Math.abs(points + 7.2) < 0.1;
}

function isAtEdgeOrCaption(node: Command, step: 1 | -1): boolean {
  for (const sibling of siblingsFrom(node, step)) {
    if (isNamed(sibling, "caption")) return true;
    const isLength = sibling.type === "text" && /^[\s\d.-]*([a-z]{2}\s*)?$/.test(sibling.text);
    if (!isLength && sibling.type !== "par" && !isNamed(sibling, "label", "centering", "small")) return false;
  }
  return true;
}

function* siblingsFrom(node: Node, step: 1 | -1): Generator<Node> {
  const { parent } = node;
  const siblings = !parent ? [] : "children" in parent ? parent.children : childrenOf(parent);
  const start = lastAtOrBefore(siblings, node.order, ({ order }) => order);
  for (let at = start + step; at >= 0 && at < siblings.length; at += step) yield siblings[at] as Node;
}

function adjacent(node: Node, step: 1 | -1): Node | undefined {
  for (const sibling of siblingsFrom(node, step)) {
    if (sibling.type !== "text" || !/^[\s~]*$/.test(sibling.text)) return sibling;
  }
  return undefined;
}

function lineBreaks(paper: Paper): Space[] {
  return paper.commands("\\", "newline").flatMap((node) => {
    if (!isInRunningText(node) || isNamed(adjacent(node, -1), "\\", "newline")) return [];
    const next = adjacent(node, 1);
    const makesSpace = optionalArgument(node) || next?.type === "par" || isNamed(next, "\\", "newline", "par");
    const explanation = "A blank line alone starts a new paragraph, with the spacing that the class gives it.";
    return makesSpace ? [{ node, title: `${shown(node)} is used to make vertical space`, explanation }] : [];
  });
}
