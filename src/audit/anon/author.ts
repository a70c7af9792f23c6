import { clipped } from "../../base/wording.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import { argument, plainText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { type AuthorField, authorFields, isInAuthorField } from "../../venue/authors.ts";
import { EMAIL, identifies } from "../../venue/placeholders.ts";
import { withoutComments } from "../../venue/style.ts";
import type { Target } from "../../venue/target.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isHiddenByStyle, PrintedText } from "./printed.ts";
import { isInTitleNote, namesSomebody, TITLE_NOTES } from "./thanks.ts";

/** A title page may come first, and running heads start on the second page. */
const FRONT_PAGES: number = 3;

const FULL_NAME: RegExp = /\p{L}\.? \p{L}|\p{sc=Han}{2}/u;
/** The letters of a name this short can occur by chance inside other words. */
const SHORT_NAME: number = 8;

export const ABOUT_AUTHORS: RegExp =
  /\bcorresponding authors?\b|(^\W*|\. )correspondence\b|\b(work|research) (\w+ ){0,3}(done|performed|conducted|completed) (\w+ ){0,2}(while|during|when)\b[^.]{0,80}\b(at|with) |^(now|currently) at |通讯作者/i;

export const author: Rule = {
  id: "anon/author",
  level: "blocker",
  summary: "Names, affiliations or e-mail addresses show in an anonymous paper.",
  description:
    "A submission that names its authors is rejected without review. Names that the style hides are fine, and so " +
    "are placeholders such as Anonymous Author(s). Most styles do not hide a \\thanks in the title, or a footnote " +
    "about the corresponding author. After a build, what the PDF really shows decides.",
  appliesTo: (target) => target.anonymous,

  async check(context): Promise<void> {
    await checkAuthorBlock(context);
    await checkNotes(context);
  },

  examples: {
    valid: [
      {
        name: "The style hides the authors",
        preamble: "\\usepackage{neurips_2026}\n\\title{A Title}\n\\author{A. Writer\\\\University of Somewhere}",
        body: "\\maketitle",
      },
      {
        name: "Anonymised by hand",
        preamble: "\\title{A Title}\n\\author{Anonymous Author(s)\\\\Paper ID 123}\n% \\author{A. Writer}",
        body: "\\maketitle",
        stage: "anonymous",
      },
    ],
    invalid: [
      {
        name: "A class that hides nothing",
        preamble: "\\title{A Title}\n\\author{A. Writer\\\\University of Somewhere}",
        body: "\\maketitle",
        stage: "anonymous",
        finds: ["\\author"],
        says: "A. Writer",
      },
      {
        name: "A note on the title, which the style prints",
        preamble:
          "\\usepackage{neurips_2026}\n\\title{A Title\\thanks{Work done at Somewhere Labs.}}\n\\author{A. Writer}",
        body: "\\maketitle",
        finds: ["\\thanks"],
        says: "Somewhere Labs",
      },
    ],
  },
};

/** One finding for the whole block, since one edit mends it. */
async function checkAuthorBlock({ paper, target, pdf, report }: RuleContext): Promise<void> {
  const fields = authorFields(paper).filter((field) => tellingParts(field).length > 0);
  if (fields.length === 0) return;
  const isExpected = (field: AuthorField): boolean =>
    !target.style?.hides.authors && isTypeset(field, paper) && !isHiddenByStyle(field.node, paper, target);
  const printed = pdf && (await PrintedText.of(pdf, 1, fields.some(isExpected) ? FRONT_PAGES : 1));
  const mayHide = mayHideAuthors(paper, target);
  const shown = fields
    .map((field) => ({ field, parts: shownParts(field, isExpected(field), mayHide, printed) }))
    .filter(({ parts }) => parts.length > 0);
  const [first] = shown;
  if (!first) return;

  const isUnsure = !printed && mayHide;
  report({
    at: first.field.node,
    subject: "author",
    title: `The author block shows "${clipped(shown.flatMap(({ parts }) => parts).join(", "), 60)}"`,
    explanation: `${remedy(target)}${isUnsure ? " This style may hide it; only a build can tell." : ""}`,
    level: isUnsure ? "warning" : "blocker",
    confidence: isUnsure ? "low" : "high",
  });
}

function tellingParts({ parts, notes }: AuthorField): string[] {
  return [...parts.filter(identifies), ...notes.filter(namesSomebody)];
}

function shownParts(
  field: AuthorField,
  isExpected: boolean,
  mayHide: boolean,
  printed: PrintedText | undefined,
): string[] {
  const parts = tellingParts(field);
  if (!printed) return isExpected ? parts : [];
  if (isExpected && !mayHide) return parts.filter((part) => printed.hasMostOf(part) ?? true);
  // It takes a full name or an address to show that a style failed to hide: the text may well mention an institution.
  return parts
    .filter((part) => EMAIL.test(part) || (field.names.includes(part) && FULL_NAME.test(part)))
    .filter((part) => printed.hasWords(part) || (isExpected && part.length > SHORT_NAME && printed.hasMostOf(part)));
}

/** `\author` only stores the names. */
function isTypeset({ node }: AuthorField, paper: Paper): boolean {
  const makesTitle = (name: string): boolean => /maketitle/i.test(name);
  const isLast = paper.commands("author").findLast(({ maybe }) => !maybe) === node;
  // The standard classes keep only the last \author; others, and authblk, collect them.
  const collects =
    !/^(article|report|book|IEEEtran|llncs)$/.test(paper.documentClass?.name ?? "") ||
    paper.packages.some(({ name }) => name === "authblk");
  if (node.name === "author" && !isLast && !collects) return false;
  return (
    /^(icml|aistats)/.test(node.name) ||
    paper.commands("maketitle", "@maketitle").length > 0 ||
    paper.environments("frontmatter").length > 0 ||
    paper.macroCalls.some(({ name }) => makesTitle(name))
  );
}

/** A style that Papergate does not know, but that has an anonymous mode or is asked for one. */
function mayHideAuthors(paper: Paper, { style }: Target): boolean {
  if (style?.setting) return false;
  const loads = [...(paper.documentClass ? [paper.documentClass] : []), ...paper.packages];
  return loads.some(({ name, options, source }) => {
    if (style?.isClass && name === style.load.name) return false;
    const code = withoutComments(source?.text ?? "");
    return (
      options.some((option) => /anon|blind/i.test(option)) ||
      (/author/.test(code) && /anonym|blind|withheld/i.test(code))
    );
  });
}

function remedy({ style }: Target): string {
  if (style?.undecided) return `Switch ${style.load.name} to its anonymous mode.`;
  if (style?.hides.authors)
    return `${style.load.name} should hide it, but the PDF shows it. Check for a changed style.`;
  return style?.canHideAuthors
    ? `Switch ${style.load.name} to its anonymous mode, which hides the block.`
    : "Nothing hides it here. Replace names, affiliations and addresses with placeholders until the review is over.";
}

/** Notes outside the author block, which a style's anonymous mode leaves alone. */
async function checkNotes({ paper, target, pdf, report }: RuleContext): Promise<void> {
  const notes = paper
    .commands(...TITLE_NOTES, "footnote", "footnotetext")
    .filter((node) => !node.maybe && !isInAuthorField(node) && !isInTitleNote(node))
    .map((node) => ({ node, text: plainText(argument(node)) }))
    .filter(({ node, text }) => isAboutAuthors(node, text, paper) && namesSomebody(text));
  const printed = notes.length > 0 && pdf ? await PrintedText.of(pdf, 1, FRONT_PAGES) : undefined;
  for (const { node, text } of notes) {
    if (!(printed?.hasMostOf(text) ?? !isHiddenByStyle(node, paper, target))) continue;
    report({
      at: node,
      subject: "note",
      title: `A note on the authors shows: "${clipped(text, 60)}"`,
      explanation: "An anonymous mode hides only the author block. Take this note out until the review is over.",
    });
  }
}

function isAboutAuthors(note: Command, text: string, paper: Paper): boolean {
  const isFrontMatter = paper.sectionOf(note) === undefined;
  return TITLE_NOTES.includes(note.name) || ABOUT_AUTHORS.test(text) || (isFrontMatter && EMAIL.test(text));
}
