import { groupBy } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import type { Paper, Passage, Section } from "../../paper/model.ts";
import { ANY_PLACEHOLDER } from "../../paper/prose.ts";
import type { Span } from "../../paper/source.ts";
import { isInAuthorField } from "../../venue/authors.ts";
import { saysWithheld } from "../../venue/placeholders.ts";
import type { Target } from "../../venue/target.ts";
import type { Evidence, Rule } from "../rule.ts";
import { isHiddenByStyle, PrintedText } from "./printed.ts";
import { FUNDING_STATEMENT, givesCredit, isInTitleNote, namesSomebody } from "./thanks.ts";

/** The kits' sample papers thank those who wrote the kit, and give advice on acknowledgements. */
const KIT_CREDIT: RegExp = /\.sty\b|\bthese instructions\b|\bthis document has been adapted\b|\bBibTeX\b/i;
const ABOUT_ITSELF: RegExp = /\backnowledge?ments?\b/i;
const ABOUT_FORM: RegExp = /\b(sections?|head(ed|ings?)|spelling|unnumbered|optional)\b/i;

/** Tells "supported by the NSF" from "supported by Theorem 2". */
const FUNDER: RegExp =
  /\b(funded|financed|sponsored|[Gg]rants?|Foundation|Council|Program|in part|partially|\p{Lu}{3})/u;

interface Credit {
  readonly at: Span;
  readonly text: string;
  readonly passage: Passage;
  readonly isHeaded: boolean;
  /** It names people or funders, so it tells who the authors are. */
  readonly reveals: boolean;
}

export const acknowledgements: Rule = {
  id: "anon/acknowledgements",
  level: "blocker",
  formats: ["latex", "markdown", "pdf"],
  summary: "Thanks or grant numbers show in an anonymous paper.",
  description:
    "Colleagues and grants identify the authors as surely as their names. NeurIPS's ack, ACM's acks and AISTATS's " +
    "\\acknowledgments are hidden by the style, but a heading typed by hand always prints. A section that is empty, " +
    "says that it is withheld, or still holds the kit's text is fine; one that names nobody only warns, and only " +
    "where the venue bans it. After a build, what the PDF really shows decides.",
  appliesTo: (target) => target.anonymous,

  async check(context): Promise<void> {
    const { paper, target, report } = context;
    for (const credit of [...headedCredits(paper, target), ...looseCredits(paper)]) {
      if (!(await prints(credit, context))) continue;
      report({
        at: credit.at,
        subject: credit.isHeaded ? "acknowledgements" : "funding",
        title: `${credit.isHeaded ? "The acknowledgements show" : "A funding statement shows"} in an anonymous paper`,
        explanation: `Reviewers will read "${clipped(credit.text.replace(ANY_PLACEHOLDER, "…"), 80)}". ${remedy(target)}`,
        level: credit.reveals ? "blocker" : "warning",
      });
    }
  },

  examples: {
    valid: [
      {
        name: "The style hides its own environment",
        preamble: "\\usepackage{neurips_2026}",
        body: "Text.\n\\begin{ack}\nWe thank B. Colleague.\n\\end{ack}",
      },
      {
        name: "Withheld by hand",
        preamble: "\\usepackage[review]{acl}",
        body: "\\section*{Acknowledgments}\nOmitted for anonymous review.",
      },
      {
        name: "A camera-ready",
        preamble: "\\usepackage[final]{acl}",
        body: "\\section*{Acknowledgments}\nWe thank B. Colleague.",
      },
    ],
    invalid: [
      {
        name: "A heading typed by hand, which no style hides",
        preamble: "\\usepackage{neurips_2026}",
        body: "\\section*{Acknowledgments}\nWe thank B. Colleague. This work was funded by grant 12345.",
        finds: ["Acknowledgments"],
        says: "\\begin{ack}",
      },
      {
        name: "Funding in a footnote",
        preamble: "\\usepackage{icml2026}",
        body: "\\section{Introduction}\nText.\\footnote{This work was supported by the Somewhere Foundation.}",
        finds: ["Somewhere Foundation"],
      },
    ],
  },
};

/** One for each acknowledgements section, by its most telling paragraph. */
function headedCredits(paper: Paper, { venue }: Target): Credit[] {
  const isBanned = venue?.acknowledgementsInReview?.value === false;
  const paragraphs = paper.passages.filter(({ kind }) => kind === "paragraph");
  return [...groupBy(paragraphs, ({ section }) => acknowledgementsOf(section))].flatMap(([section, passages]) => {
    if (!section) return [];
    const own = passages
      .filter((passage) => !passage.nodeAt(0).maybe)
      .map((passage) => ({ passage, text: passage.text.replace(/^\s*acknowledge?ments?\b\W*/i, "") }))
      .filter(({ text }) => /\p{L}/u.test(text));
    const telling = own.find(({ text }) => isTelling(text));
    const other = own.some(({ text }) => KIT_CREDIT.test(text) || ABOUT_ITSELF.test(text))
      ? undefined
      : own.find(({ text }) => !saysWithheld(withoutReviewers(text)) && (isBanned || namesSomebody(text)));
    const found = telling ?? other;
    return found ? [{ ...found, at: section.node, isHeaded: true, reveals: telling !== undefined }] : [];
  });
}

function isTelling(text: string): boolean {
  if (!givesCredit(text) || KIT_CREDIT.test(text)) return false;
  if (ABOUT_ITSELF.test(text)) return !ABOUT_FORM.test(text) && namesSomebody(text);
  return namesSomebody(text) || thanksOthers(text);
}

function acknowledgementsOf(section: Section | undefined): Section | undefined {
  if (section?.role !== "acknowledgements") return undefined;
  return acknowledgementsOf(section.parent) ?? section;
}

function withoutReviewers(text: string): string {
  return text.replace(/(anonymous )?(reviewer|referee)s?/gi, "");
}

/** "We thank our colleagues in the lab", but not the usual thanks to the reviewers. */
function thanksOthers(text: string): boolean {
  return withoutReviewers(text) === text && !saysWithheld(text) && !/(thank|by)\W*(\.\.\.|…|X+\b)/.test(text);
}

function looseCredits(paper: Paper): Credit[] {
  return paper.passages.flatMap((passage) => {
    const isProse = passage.kind === "paragraph" || passage.kind === "footnote" || passage.kind === "abstract";
    const start = isProse && passage.section?.role !== "acknowledgements" ? passage.text.search(FUNDING_STATEMENT) : -1;
    if (start === -1) return [];
    const node = passage.nodeAt(start);
    const text = passage.text.slice(start, start + 200);
    // anon/author has the notes of the title and the authors.
    if (node.maybe || isInAuthorField(node) || isInTitleNote(node) || !namesSomebody(text)) return [];
    const reveals = passage.kind === "footnote" || FUNDER.test(text);
    return [{ at: passage.spanOf(start, start + text.length), text, passage, isHeaded: false, reveals }];
  });
}

async function prints({ passage, text }: Credit, { paper, target, pdf, length }: Evidence): Promise<boolean> {
  const isExpected = !isHiddenByStyle(passage.nodeAt(passage.text.length - 1), paper, target);
  if (!pdf) return isExpected;
  // Acknowledgements close the body, so the other pages are read only for text that should be there and is not.
  const end = length.body_pages ?? 1;
  const near = (await PrintedText.of(pdf, end - 1, length.body_pages === null ? Infinity : end + 2))?.hasMostOf(text);
  if (near || !isExpected) return near ?? false;
  return (await PrintedText.of(pdf, 1, Infinity))?.hasMostOf(text) ?? true;
}

function remedy({ style }: Target): string {
  const [environment] = style?.hides.environments ?? [];
  const command = style?.hides.commands.find((name) => name.startsWith("ack"));
  const wrapper = environment ? `\\begin{${environment}}...\\end{${environment}}` : command && `\\${command}{...}`;
  return wrapper
    ? `Put it in ${wrapper}, with no heading of your own: the style hides that until the camera-ready.`
    : "Take it out until the camera-ready.";
}
