import { nameSet } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isInBody } from "./body.ts";
import type { Fix } from "./places.ts";
import {
  endsScope,
  following,
  isBlank,
  isInCode,
  isInFragileArgument,
  isTable,
  numericTableTest,
  sibling,
  within,
} from "./surroundings.ts";

interface Successors {
  readonly declaration?: string;
  readonly text?: string;
  readonly math?: string;
}

const SUCCESSORS: Readonly<Record<string, Successors>> = {
  bf: { declaration: "bfseries", text: "textbf", math: "mathbf" },
  it: { declaration: "itshape", text: "textit", math: "mathit" },
  rm: { declaration: "rmfamily", text: "textrm", math: "mathrm" },
  sf: { declaration: "sffamily", text: "textsf", math: "mathsf" },
  tt: { declaration: "ttfamily", text: "texttt", math: "mathtt" },
  sc: { declaration: "scshape", text: "textsc" },
  sl: { declaration: "slshape", text: "textsl" },
  cal: { math: "mathcal" },
};
/** With more uses of \rm and \cal in math than this, they are how the authors write. */
const MOST_LAPSES: number = 3;
/** These leave the font as it is. */
const KEEPS_FONT: ReadonlySet<string> = nameSet(`
  document itemize enumerate center flushleft flushright minipage table figure wraptable wrapfigure subtable subfigure
  threeparttable adjustbox resizebox scalebox rotatebox multicolumn multirow makecell shortstack mbox parbox textcolor
  underline footnote small footnotesize scriptsize centerline`);
const FONT_DECLARATION: RegExp = /^(bf|it|rm|sf|tt|sc|sl|em|(bf|md)series|\w\wshape|\w\wfamily|selectfont)$/;

const followsDeclaration = following((node) => node.type === "command" && FONT_DECLARATION.test(node.name));
const mayBeInOtherFont = within((node) => {
  if (followsDeclaration(node)) return true;
  if (isTable(node) && node.type === "environment")
    return node.args.some((group) => /\\(bf|it|sc|sf|tt|em)/.test(sourceOf(group)));
  const holdsOthers = node.type === "environment" || (node.type === "command" && node.args.length > 0);
  return holdsOthers && !KEEPS_FONT.has(node.name);
});
/** A box that Papergate does not know sets text, even inside math. */
const isInBox = within((node) => node.type === "command" && node.inMath && /box|stack$|^text[a-z]/.test(node.name));

export const oldFont: Rule = {
  id: "type/old-font",
  level: "minor",
  summary: "An obsolete font command, such as \\bf",
  description:
    "\\bf, \\it, \\rm, \\sf, \\tt, \\sc, \\sl and \\cal do not combine, and some classes refuse them. Each also " +
    "resets the font, so where another font may be in force the fix adds \\normalfont and the page stays as it " +
    "was. The title block and the reference list, which come from a template or from BibTeX, are left alone. " +
    "In math, \\rm and \\cal do no harm, so a paper that writes them throughout hears of it only under the strict preset.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Today's commands", body: "\\textbf{Bold}, {\\itshape italic} and $\\mathrm{d}x$." },
      { name: "A macro's body", preamble: "\\newcommand{\\best}[1]{{\\bf #1}}", body: "\\best{91.2}" },
    ],
    invalid: [
      { name: "In text", body: "A {\\bf bold} claim.", finds: ["bold"], fixed: "{\\bfseries bold}" },
      {
        name: "Inside another font",
        body: "\\emph{A {\\bf bold} claim.}",
        finds: ["bold"],
        fixed: "{\\normalfont\\bfseries bold}",
      },
      {
        name: "In math",
        body: "$x_{\\rm in} + {\\bf v}$",
        finds: ["x_"],
        fixed: "$x_{\\mathrm{in}} + \\mathbf{v}$",
      },
      {
        name: "Taken for a command with an argument",
        body: "A \\bf{bold} claim.",
        finds: ["bold"],
        says: "past",
        fixed: "\\textbf{bold}",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const isHabit = paper.commands("rm", "cal").filter(({ inMath, call }) => inMath && !call).length > MOST_LAPSES;
    for (const node of paper.commands(...Object.keys(SUCCESSORS))) {
      const { declaration, text, math } = SUCCESSORS[node.name] ?? {};
      const successor = node.inMath ? math : text;
      if (node.call || successor === undefined || !isInBody(paper, node) || isInCode(node)) continue;
      if (sourceOf(node) !== `\\${node.name}`) continue;
      const runsOn = runsPastBraces(node);
      const words = node.file.text.slice(node.end, node.end + 60).match(/[\p{L}\d.]+/u)?.[0] ?? "";
      report({
        at: node,
        subject: `\\${node.name} ${clipped(words, 30)}`,
        level: isHabit && node.inMath && /rm|cal/.test(node.name) && !runsOn ? "strict" : "minor",
        title: runsOn ? `\\${node.name} takes no argument, and runs on past the braces` : `\\${node.name} is obsolete`,
        explanation: `Write \\${successor}{...}${node.inMath || runsOn ? "" : `, or \\${declaration} to the end of the group`}.`,
        ...(runsOn
          ? { fix: [{ at: node, text: `\\${successor}` }], fixNeedsJudgement: true }
          : node.inMath
            ? mathFix(node, successor)
            : textFix(paper, node, declaration ?? "")),
      });
    }
  },
};

/** `\bf{word} and more`, where the author meant only the word. */
function runsPastBraces(node: Command): boolean {
  const next = sibling(node, 1);
  if (next?.type !== "group" || next.start !== node.end) return false;
  const previous = sibling(node, -1);
  if (previous === undefined && node.parent?.type === "group") return false;
  const second = sibling(node, 2);
  const after = second && isBlank(second) ? sibling(node, 3) : second;
  return after !== undefined && !endsScope(after);
}

function textFix(paper: Paper, node: Command, declaration: string): Fix {
  const reset = mayBeInOtherFont(node) ? "\\normalfont" : "";
  return {
    fix: [{ at: node, text: `${reset}\\${declaration}` }],
    fixNeedsJudgement: isInFragileArgument(node) || numericTableTest(paper)(node),
  };
}

/** The declaration becomes a command round the rest of its group, which it must open. */
function mathFix(node: Command, successor: string): Fix {
  const { parent, file } = node;
  const next = sibling(node, 1);
  if ((parent?.type !== "group" && parent?.type !== "math") || parent.call || parent.file !== file) return {};
  const { opener, children } = parent;
  const [start, end] = [parent.start + opener.length, parent.end - opener.length];
  const isPlain = (child: Node): boolean => child.type !== "tab" && !isNamed(child, "\\", "over", "atop", "choose");
  if (opener === "" || start > node.start || file.text.slice(start, node.start).trim() !== "") return {};
  if (next === undefined || !children.every(isPlain) || !/[}$)\]]/.test(file.text.charAt(parent.end - 1))) return {};
  const fixNeedsJudgement = isInBox(node);
  const first = Math.max(node.end, Math.min(next.start, end));
  const keepsComment = file.text.slice(node.end, first).includes("%");
  const name = { file, start: node.start, end: keepsComment ? node.end : first };
  if (next.type === "group" && !next.call && sibling(node, 2) === undefined) {
    return { fix: [{ at: node, text: `\\${successor}` }], fixNeedsJudgement };
  }
  if (opener === "{" && standsAlone(parent)) {
    return { fix: [{ at: { ...name, start: parent.start }, text: `\\${successor}{` }], fixNeedsJudgement };
  }
  const closer = { at: { file, start: end, end }, text: "}" };
  return { fix: [{ at: name, text: `\\${successor}{` }, closer], fixNeedsJudgement };
}

/** Braces that are certainly no script and no argument, so that the new command can take them over. */
function standsAlone(group: Node): boolean {
  if (group.parent?.type !== "math" && group.parent?.type !== "environment") return false;
  const previous = sibling(group, -1);
  return previous === undefined || (previous.type === "text" && !previous.call && !isBlank(previous));
}
