// What LaTeX and Word print for a reference or a citation that leads nowhere.
import { clipped } from "../../base/wording.ts";
import { printOf } from "../../pdf-alone/pages.ts";
import type { RuleContext } from "../rule.ts";
import { type PrintedMatch, printedMatches, UNSURE } from "./places.ts";

const DOUBLE_MARK: RegExp = /(?<![?!\p{L}])\?\?(?![?!])|(?<=\p{sc=Han})\?\?(?![?!])/gu;
const WORD_ERROR: RegExp =
  /Error! (?:Reference source not found|Bookmark not defined|No text of specified style)|错误[!！] ?(?:未找到引用源|未定义书签)/g;
const NAMED: RegExp =
  /(?:\b(?:fig(?:ure)?|tab(?:le)?|sec(?:tion)?|eqn?|equation|alg(?:orithm)?|app(?:endix)?|chapter|theorem|thm|lemma|corollary|proposition|definition|listing|line|page|ref)s?\.?|[§图表式第节]) ?\(?$/i;
/** "[?]", "[3, ?]", "(?)", "(Smith, 2020; ?)", and natbib's "? ]". */
const LOST_CITATION: RegExp =
  /\[[\d ,–?]{0,40}\?[\d ,–?]{0,40}\]|\((?:[^()?]{0,200}; )?\?(?:[;,] ?\?)*(?:; [^()?]{0,200})?\)/g;

/** What natbib prints for a lost \citet: a bold question mark where a name would stand. */
const LOST_AUTHOR: RegExp = /(?<=[\p{L},.;] )\?(?= \p{Ll}{2}|[.,;] | \] )/gu;

function wordsBefore({ before }: PrintedMatch): string {
  return clipped(before.trim().split(/\s+/).slice(-4).join(" ").slice(-30), 30);
}

/** LaTeX sets the mark in bold, so it is a run of its own. An operator in a listing, or a typed question, is not. */
function boldMarks({ paper }: RuleContext): Set<number> {
  const { blocks, spanOf } = printOf(paper);
  const starts = blocks.flatMap(({ rows }) =>
    rows.flatMap((row) => {
      let at = 0;
      return row.runs.flatMap(({ text, font }) => {
        const from = row.text.indexOf(text, at);
        at = from + text.length;
        return /^\?[? ]*$/.test(text) && font !== row.font ? [spanOf(row).start + from] : [];
      });
    }),
  );
  return new Set(starts);
}

function isInProse({ paper }: RuleContext, { at }: PrintedMatch): boolean {
  const { blocks, spanOf } = printOf(paper);
  return blocks.some((block) => {
    const rows = block.kind === "float" ? block.caption.rows : block.kind === "display" ? [] : block.rows;
    return rows.some((row) => spanOf(row).start <= at.start && at.start < spanOf(row).end);
  });
}

/** Past this, each further one would cost a search and tell nothing new. */
const MOST_MARKS: number = 500;

export function checkReferences(context: RuleContext): void {
  const { paper, report } = context;
  const bold = boldMarks(context);
  for (const found of printedMatches(paper, DOUBLE_MARK).slice(0, MOST_MARKS)) {
    if (!NAMED.test(found.before) && !(bold.has(found.at.start) && isInProse(context, found))) continue;
    report({
      at: found.at,
      subject: `${wordsBefore(found)} ??`,
      title: 'A reference prints as "??"',
      explanation: "Its label does not exist, or LaTeX was not run often enough. Mend it, and build the PDF again.",
    });
  }
  for (const found of printedMatches(paper, WORD_ERROR)) {
    report({
      at: found.at,
      subject: `${wordsBefore(found)} ${found.match[0]}`,
      title: `A reference prints as "${found.match[0]}"`,
      explanation: "What it pointed to was deleted. Insert the cross-reference again, and export the PDF anew.",
    });
  }
}

export function checkCitations(context: RuleContext): void {
  const bold = boldMarks(context);
  const bracketed = printedMatches(context.paper, LOST_CITATION).slice(0, MOST_MARKS);
  const isApart = ({ at }: PrintedMatch): boolean =>
    bracketed.every((other) => at.start < other.at.start || at.start >= other.at.end);
  const bare = printedMatches(context.paper, LOST_AUTHOR).slice(0, MOST_MARKS).filter(isApart);
  for (const found of [...bracketed, ...bare]) {
    const [text] = found.match;
    const isBold = bold.has(found.at.start + text.indexOf("?"));
    // Authors do type "(?)" to show a doubt, and a regular expression may hold "[?]".
    if ((!isBold && !text.startsWith("[")) || !isInProse(context, found)) continue;
    context.report({
      at: found.at,
      subject: `${wordsBefore(found)} ?`,
      title: `A citation prints as "${clipped(text, 40)}"`,
      explanation: "Its key is not in the bibliography, or BibTeX was not run. Mend it, and build the PDF again.",
      ...(isBold && text !== "?" ? {} : UNSURE),
    });
  }
}
