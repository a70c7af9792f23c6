import * as z from "zod";
import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import type { Problem, Rule } from "../rule.ts";
import { bannedUses } from "./banned-uses.ts";
import { isInBody, marginChanges, typeChanges } from "./layout-changes.ts";
import { heightOf, isAuthors, negativeSpaces, neighbour } from "./settings.ts";
import { bansOf, isForVenue } from "./standing.ts";

interface Options {
  /** This many negative vertical spaces in the main body are reported. */
  readonly "negative-spaces": number;
}

interface Space {
  readonly node: Node;
  readonly points: number;
}

/** In points. */
const ONE_LINE: number = 12;
const STYLE: string = "\\usepackage{neurips_2026}";

export const squeezing: Rule<Options> = {
  id: "venue/squeezing",
  level: "warning",
  summary: "Margins, line spacing or the body's font size are changed, or negative spaces abound.",
  description:
    "Venues may reject a paper that gains room by altering their style. Small type in tables, figures, references " +
    "and appendices is fine, and so is whatever the style does itself. Negative spaces are reported once, at the " +
    "largest, when the main body has as many as the option negative-spaces; one that a positive space beside it " +
    "cancels does not count, and a paper that adds more space than it takes hears of it only under strict. A preprint, or a paper with no known " +
    "venue, may be laid out freely.",
  options: z.strictObject({ "negative-spaces": z.int().min(1).default(8) }),
  appliesTo: isForVenue,

  check({ paper, target, options, report }): void {
    const bans = bansOf(target).filter(({ adviceOnly }) => !adviceOnly);
    const banned = new Set(bans.flatMap((ban) => bannedUses(ban, paper, target)).map(({ at }) => at));
    for (const { at, what, changes } of [...marginChanges(paper, target), ...typeChanges(paper, target)]) {
      if (banned.has(at)) continue;
      report({
        at,
        subject: what,
        title: `${what} changes ${changes}`,
        explanation: `${target.venue?.event} expects the layout that its style gives. Remove this, and shorten the text instead.`,
      });
    }
    const spaces = uncancelled(negativeSpaces(paper), paper)
      .filter(({ node }) => !banned.has(node) && isInBody(node, paper, target))
      .filter((space) => !isOverlay(space, paper));
    if (spaces.length < options["negative-spaces"]) return;
    // Authors who add more space than they take are arranging things, not gaining room.
    const inBody = paper.commands("vspace", "vskip").filter((node) => isAuthors(node) && isInBody(node, paper, target));
    const balance = inBody.reduce((sum, node) => sum + (heightOf(node, paper) ?? 0), 0);
    report({ ...manySpaces(spaces), ...(balance >= 0 ? { level: "strict" } : {}) });
  },

  examples: {
    valid: [
      {
        name: "Small type in a table and the references",
        preamble: STYLE,
        body: "\\section{Results}\nText.\n\\begin{table}\\small\\vspace{-2mm}\\end{table}\n{\\small\\bibliography{works}}",
      },
      {
        name: "Captions that are moved, with no room gained",
        preamble: STYLE,
        body: `\\section{Results}\n${"\\begin{figure}\\vspace{-1mm}\\caption{A heap.}\\vspace{1mm}\\end{figure}\n".repeat(8)}`,
      },
      { name: "A preprint", preamble: "\\usepackage[preprint]{neurips_2026}\n\\usepackage[margin=1in]{geometry}" },
    ],
    invalid: [
      {
        name: "Margins and line spacing",
        preamble: `${STYLE}\n\\addtolength{\\textheight}{1cm}\n\\renewcommand{\\baselinestretch}{0.96}`,
        finds: ["\\textheight", "\\baselinestretch"],
        says: "margins",
      },
      { name: "Small body text", preamble: STYLE, body: "\\small\n\\section{Method}\nText.", finds: ["\\small"] },
      {
        name: "Many negative spaces",
        preamble: `${STYLE}\n\\newcommand{\\tight}{\\vspace{-2mm}}`,
        body: `\\section{Method}\n${"Text.\\tight\n".repeat(7)}\\vspace{-1cm}`,
        finds: ["-1cm"],
        says: "8 negative spaces",
      },
      {
        name: "More space is added than taken",
        preamble: STYLE,
        body: `\\section{Method}\n${"Text.\\vspace{-2mm} More.\\vspace{4mm}\n".repeat(8)}`,
        finds: ["-2mm"],
        level: "strict",
      },
    ],
  },
};

/** What is left of each after a positive space beside it, or just across a caption, has given room back. */
function uncancelled(spaces: readonly Space[], paper: Paper): Space[] {
  const spent = new Set<Node>();
  return spaces.flatMap(({ node, points }) => {
    let left = points;
    for (const step of [1, -1] as const) {
      let other = neighbour(node, step, paper);
      while (isNamed(other, "caption", "subcaption", "label")) other = neighbour(other, step, paper);
      const height = heightOf(other, paper) ?? 0;
      if (!other || height <= 0 || left >= 0 || spent.has(other)) continue;
      spent.add(other);
      left += height;
    }
    return left < 0 ? [{ node, points: left }] : [];
  });
}

/** It moves a picture or a label onto what stands above: sideways too, or further than any gap is tall. */
function isOverlay({ node, points }: Space, paper: Paper): boolean {
  const next = neighbour(node, 1, paper);
  const previous = neighbour(node, -1, paper);
  if (isShift(next) && (points < -ONE_LINE || isPicture(next && neighbour(next, 1, paper)))) return true;
  // After a picture that was moved into place, it takes the text back to where it was.
  const shift = previous && isPicture(previous) ? neighbour(previous, -1, paper) : undefined;
  if (shift && isShift(shift) && isNamed(neighbour(shift, -1, paper), "vspace")) return true;
  return isPicture(next) && previous?.type === "environment" && points < -3 * ONE_LINE;
}

function isShift(node: Node | undefined): boolean {
  return isNamed(node, "hspace", "hskip", "llap", "rlap", "raisebox", "put");
}

function isPicture(node: Node | undefined): boolean {
  return isNamed(node, "includegraphics", "tikz", "tikzpicture");
}

function manySpaces(spaces: readonly Space[]): Problem {
  const largest = spaces.reduce((best, space) => (space.points < best.points ? space : best));
  const total = -spaces.reduce((sum, { points }) => sum + points, 0);
  return {
    at: largest.node,
    subject: "negative spaces",
    title: `The main body has ${spaces.length} negative spaces, about ${Math.round(total)} pt in all`,
    explanation:
      `The largest of those that close a gap is ${clipped(sourceOf(largest.node), 40)}. So many read as changing the ` +
      "style to gain room. Shorten the text instead, and crop any figure that has a blank border.",
  };
}
