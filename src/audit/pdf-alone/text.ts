// Checks of a PDF's words. Extracted text shows no boxes, colours or listings, so a mark in doubt only warns.

import { clipped, counted } from "../../base/wording.ts";
import type { Span } from "../../paper/source.ts";
import { definedAbbreviations, markersIn } from "../draft/markers.ts";
import { isTypedNote } from "../draft/name-tags.ts";
import { visibleInstructions } from "../hygiene/hidden/instructions.ts";
import { matchesIn, ownPassages } from "../own-prose.ts";
import { isAboutLanguageModels } from "../prose/transcripts.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { UNSURE } from "./places.ts";

const PLAIN_MARK: RegExp = /todo|to-do|fixme|tbd|lorem|verify|citation needed|needs input|x%/i;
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
