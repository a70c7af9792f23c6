// Checks of a PDF's words. Extracted text shows no boxes, colours or listings, so a mark in doubt only warns.

import { clipped, counted } from "../../base/wording.ts";
import { lettersOf } from "../../length/letters.ts";
import type { Span } from "../../paper/source.ts";
import { printOf } from "../../pdf-alone/pages.ts";
import { bareTitle } from "../../venue/form-headings.ts";
import { definedAbbreviations, markersIn } from "../draft/markers.ts";
import { isTypedNote } from "../draft/name-tags.ts";
import { visibleInstructions } from "../hygiene/hidden/instructions.ts";
import { matchesIn, ownPassages } from "../own-prose.ts";
import { isAboutLanguageModels } from "../prose/transcripts.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";

const UNSURE: Partial<Problem> = { level: "warning", confidence: "medium" };
const PLAIN_MARK: RegExp = /todo|to-do|fixme|tbd|lorem|verify|citation needed|needs input/i;
/** The instructions above NeurIPS's checklist name its marks. */
const ANSWERED: RegExp = /(?:Answer|Justification): ?\[?$/;

export function checkDraftMarks({ paper, report }: RuleContext): void {
  const abbreviations = definedAbbreviations(paper.passages.map(({ text }) => text));
  const unanswered: Span[] = [];
  for (const passage of paper.passages) {
    const { text, kind, section } = passage;
    for (const { word, from, to } of markersIn(text)) {
      const isChecklist = section?.role === "checklist";
      if (abbreviations.has(word) || (isChecklist && !ANSWERED.test(text.slice(0, from).slice(-20)))) continue;
      if (isChecklist) {
        unanswered.push(passage.spanOf(from, to));
        continue;
      }
      const isShown = kind === "cell";
      if (isShown && !PLAIN_MARK.test(word)) continue;
      const isSure = PLAIN_MARK.test(word) && !isShown && !section?.inAppendix;
      report({
        at: passage.spanOf(from, to),
        subject: word,
        title: `"${word}" shows in the PDF`,
        explanation: "Finish the text, or take the mark out.",
        ...(isSure ? {} : UNSURE),
      });
    }
  }
  const [at] = unanswered;
  if (!at) return;
  report({
    at,
    subject: "checklist",
    title: `The checklist still shows [TODO] in ${counted(unanswered.length, "place")}`,
    explanation: "This is the first. A checklist that is not filled in can get the paper rejected.",
  });
}

export function checkNotes({ paper, report }: RuleContext): void {
  const prose = ownPassages(paper).filter(({ kind }) => kind !== "cell");
  for (const { at, match } of matchesIn(paper, prose, /\[\p{Lu}\p{L}{1,12} ?[:：][^[\]]{1,400}\]/gu)) {
    if (!isTypedNote(match[0])) continue;
    const text = clipped(match[0], 60);
    const explanation = "If it is a note between authors, settle it and delete it.";
    report({ at, subject: text, title: `A note shows in the PDF: "${text}"`, explanation, ...UNSURE });
  }
}

/** Hidden text is extracted like any other, so an instruction in it is found. Whether it is hidden is not known. */
export function checkInstructions({ paper, report, skip }: RuleContext): void {
  for (const { at, passage, match } of visibleInstructions(paper)) {
    const text = clipped(passage.text.slice(match.index), 60);
    report({
      at,
      subject: text,
      title: `An instruction aimed at a model reviewer: "${text}"`,
      explanation: "Venues treat that as misconduct, and may reject the paper unread. Delete it.",
    });
  }
  skip("In a PDF, instructions to a model reviewer are looked for, but other hidden text is not.");
}

export function checkChatResidue(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, report } = context;
  if (!isAboutLanguageModels(paper)) return own(context);
  // Such a paper prints a model's replies in boxes, above all in its appendix.
  return own({
    ...context,
    report: (problem) => void (problem.level === "blocker" && report({ ...problem, ...UNSURE })),
  });
}

/** What a source asks for by a command, such as ACM's keywords, shows in the PDF under its title. */
export function withPrintedRequirements(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, target } = context;
  const front = lettersOf(printOf(paper).texts.slice(0, 2).join(""));
  const { venue } = target;
  const required = venue?.required.filter(({ command, title }) => !command || !front.includes(lettersOf(title))) ?? [];
  const waivable = required.map((each) =>
    each.unless.length > 0 ? { ...each, standing: "unverified" as const } : each,
  );
  return own({ ...context, target: { ...target, venue: venue && { ...venue, required: waivable } } });
}

/** Letters, forms and CVs that are bound in after the body repeat each other by their nature. */
export function inBodyOnly(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, report } = context;
  const end = paper.sections.find(({ role, parent }) => role === "references" && !parent)?.node.start ?? Infinity;
  const isInBody = ({ at }: Problem): boolean => at.start < end;
  return own({ ...context, report: (problem) => void (isInBody(problem) && report(problem)) });
}

/** References whose heading was not recognised would count as body. */
export function checkPageLimit(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, target, report } = context;
  if (!target.exempt.has("references") || paper.sections.some(({ role }) => role === "references")) return own(context);
  const doubt = "No list of references was found in the PDF, so every page counts. Check by eye.";
  return own({
    ...context,
    report: (problem) => report({ ...problem, ...UNSURE, explanation: `${problem.explanation} ${doubt}` }),
  });
}

/** A heading that is printed is not missing, although its look did not put it in the outline. */
export function checkFormSections(context: RuleContext, own: Rule["check"]): void | Promise<void> {
  const { paper, report } = context;
  const rows = printOf(paper).blocks.flatMap((block) => block.rows);
  const isPrinted = ({ subject }: Problem): boolean => {
    const title = lettersOf(bareTitle(subject));
    return rows.some(({ text, runs, font, index }, at) => {
      const bare = bareTitle(text);
      const letters = lettersOf(bare) + (rows[at + 1]?.index === index + 1 ? rows[at + 1]?.letters : "");
      const isSetOff = !text.startsWith(bare) || lettersOf(bare) === title || runs[0]?.font !== font;
      return isSetOff && /^\P{Ll}/u.test(bare) && letters.startsWith(title);
    });
  };
  return own({ ...context, report: (problem) => void (isPrinted(problem) || report(problem)) });
}
