// How rules check a PDF alone, where the source's way does not serve. It is loaded only for a PDF.
import type { Rule, RuleContext } from "../rule.ts";
import { checkAuthors, checkLeftovers, checkProperties } from "./anonymity.ts";
import { checkFormSections, checkPageLimit, inBodyOnly, withPrintedRequirements } from "./outline.ts";
import { checkFonts, checkMargins, checkPaperSize } from "./page-format.ts";
import { checkChatResidue, checkDraftMarks, checkInstructions, checkNotes } from "./text.ts";
import { checkCitations, checkReferences } from "./undefined.ts";

/** It is given the rule's own check, which it may use. */
export type PdfCheck = (context: RuleContext, own: Rule["check"]) => void | Promise<void>;

const CHECKS: Readonly<Record<string, PdfCheck>> = {
  "refs/undefined": checkReferences,
  "cite/undefined": checkCitations,
  "draft/todo": checkDraftMarks,
  "draft/author-note": checkNotes,
  "prose/duplicate": inBodyOnly,
  "venue/page-limit": checkPageLimit,
  "proposal/section-missing": checkFormSections,
  "venue/required-section": withPrintedRequirements,
  "venue/paper-size": checkPaperSize,
  "venue/margins": checkMargins,
  "venue/fonts": checkFonts,
  "anon/author": checkAuthors,
  "anon/metadata": checkProperties,
  "final/leftover": checkLeftovers,
  "hygiene/hidden-text": checkInstructions,
  "prose/chat-residue": checkChatResidue,
};

export function forPdfAlone(rule: Rule): Rule {
  const check = CHECKS[rule.id];
  return check ? { ...rule, formats: ["pdf"], check: (context) => check(context, rule.check) } : rule;
}
