import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { argument, isNamed } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import { matchesIn, ownPassages } from "../own-prose.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import type { Fix } from "./places.ts";
import { isInCode, isInFragileArgument, isInHeading, isInTypewriter, loads, within } from "./surroundings.ts";

const START: string = String.raw`(?:https?|ftp)://|www\.(?=\w)|(?:[a-z\d-]{1,40}\.){1,3}(?:com|org|net|edu|gov|io|co)/(?=\w)`;
const ADDRESS: RegExp = new RegExp(String.raw`(?<![\w@./-])(?:${START})[!#-&(-;=?-[\]_a-z~\u0303]*[\w/=]`, "g");
const WHOLE_ADDRESS: RegExp = /^(https?:\/\/|www\.)\S+$/;
/** Nobody is meant to visit these. */
const SPECIMEN: RegExp = /localhost|127\.0\.0\.1|[<*]|\\\{|\.\.\./;
/** With no scheme and no path, it may name a site and not point to one. */
const HOST_ALONE: RegExp = /^www\.[^/]*$/;
/** After a space or a line end, a word with a path's marks, or with digits among its letters. */
const MORE_PATH: RegExp = /^[-_.=?&#]?\s+(?!https?:|www\.)[\w.~-]*(?:[/_=#&]|\w\.[a-z]{2}|[a-z]\d|\d[a-z])/i;
const SENTENCE_GOES_ON: RegExp = /^\s+(?:[^\w\s]|(?:and|or|for|in|at|to|with|under|which|where|is|on|as)\s)/;

const isInLink = within((node) => isNamed(node, "href", "hyperlink", "hyperref"));
const isInCaption = within((node) => isNamed(node, "caption", "captionof", "subcaption", "subfloat", "subfigure"));

export const bareUrl: Rule = {
  id: "type/bare-url",
  level: "minor",
  summary: "A web address outside \\url",
  description:
    "As plain text or in \\texttt, an address cannot break across lines and is not a link. There is a fix only when " +
    "the paper loads a package that provides \\url, and the address holds no % or # and plainly ends where it seems to. " +
    "A host name alone, and an address in a macro of the authors', are reported only under the strict preset.",
  fix: "safe",
  examples: {
    valid: [
      { name: "In \\url or a link", body: "See \\url{https://data.org/a} or \\href{https://data.org}{www.data.org}." },
      { name: "A specimen", body: "The server listens on \\texttt{http://localhost:8000}." },
    ],
    invalid: [
      {
        name: "Plain text",
        preamble: "\\usepackage{hyperref}",
        body: "The data are at https://data.org/our\\_set.",
        finds: ["data.org"],
        fixed: "at \\url{https://data.org/our_set}.",
      },
      { name: "No package provides \\url", body: "See www.data.org/sets.", finds: ["data.org"], says: "Load" },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = ownPassages(paper);
    for (const { at, node, match, passage } of matchesIn(paper, passages, ADDRESS)) {
      const rest = passage.text.charAt(match.index + match[0].length);
      const isWhole =
        !mayGoOn(passage.text, match.index + match[0].length) &&
        passage.nodeAt(match.index + match[0].length - 1).parent === node.parent &&
        !/[\u00A0\uE000-\uE006]/.test(rest);
      if (isAddress(node, match[0])) report(problemAt(paper, node, at, isWhole ? sourceOf(at) : undefined, match[0]));
    }
    for (const { node, passage, match } of matchesIn(paper, passages, /\uE004/g)) {
      const group = isNamed(node, "texttt") ? argument(node) : undefined;
      const typed = group ? sourceOf(group).slice(1, -1) : "";
      if (WHOLE_ADDRESS.test(typed) && !typed.includes("\\url") && isAddress(node, typed))
        report(
          problemAt(
            paper,
            node,
            node,
            /[-_=/]$/.test(typed) && /^\s?\uE004/.test(passage.text.substr(match.index + 1, 2)) ? undefined : typed,
            typed,
          ),
        );
    }
  },
};

/** Authors break a long address by hand, and a link to its first part leads elsewhere. */
function mayGoOn(text: string, end: number): boolean {
  const rest = text.slice(end, end + 120);
  const stops = /^\S?\s+./.exec(rest)?.[0] ?? "";
  const seam = text.charAt(end - 1) + stops;
  return MORE_PATH.test(rest) || /[-_=&]\s/.test(seam) || (/^\/\s/.test(seam) && !SENTENCE_GOES_ON.test(rest));
}

function isAddress(node: Node, address: string): boolean {
  return (
    !isInLink(node) &&
    !isInCode(node) &&
    !SPECIMEN.test(address) &&
    (!isInTypewriter(node) || /^(http|www)/.test(address))
  );
}

function problemAt(paper: Paper, node: Node, at: Span, typed: string | undefined, address: string): Problem {
  const hasLinks = loads(paper, "hyperref", "acmart", "beamer");
  const hasUrl = hasLinks || loads(paper, "url", "xurl", "biblatex", "revtex4-1", "revtex4-2");
  const plain = typed?.replace(/\\([_&])/g, "$1");
  const canWrap = hasUrl && plain !== undefined && !/[\\%#{}~\s]/.test(plain) && at.file.text.charAt(at.end) !== "%";
  // An author's own macro round the address may be their style for links.
  const isStyled = node.parent?.type === "group" && node.parent.call !== undefined;
  const isDoubtful = isStyled || HOST_ALONE.test(address);
  const fix: Fix = {
    // Without hyperref, \url is fragile.
    fix: [{ at, text: `${!hasLinks && isInCaption(node) ? "\\protect" : ""}\\url{${plain}}` }],
    fixNeedsJudgement: isDoubtful || isInHeading(node) || isInFragileArgument(node) || !/^(http|ftp|www)/.test(address),
  };
  return {
    at,
    level: isDoubtful ? "strict" : "minor",
    subject: clipped(address, 120),
    title: `${clipped(address, 60)} is not in \\url`,
    explanation: `${hasUrl ? "Put" : "Load url or hyperref, and put"} it in \\url{...}, where it can break.`,
    ...(canWrap ? fix : {}),
  };
}
