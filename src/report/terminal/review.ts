import type { PaperReport } from "../../findings/report.ts";
import { passage, plain } from "../escape.ts";
import { blocks } from "../groups.ts";
import {
  hasReview,
  modelFindings,
  reviewGaps,
  reviewHeadline,
  reviewLedger,
  screenChecks,
  screenHeadline,
  statusCounts,
} from "../review-wording.ts";
import { type EntryOptions, writeEntry } from "./entry.ts";
import { label, type Pen } from "./pen.ts";

export function writeScreen(pen: Pen, { review: { screen } }: PaperReport): void {
  if (screen === undefined) return;
  pen.gap();
  pen.paragraph(label("Editor", screen.verdict === "desk-reject" ? "red" : "green"), passage(screenHeadline(screen)));
  for (const [name, text] of screenChecks(screen)) pen.paragraph(label(""), [`${name}: `, "bold"], ` ${passage(text)}`);
}

/** Those that block stand among the blockers. */
export function writeModelFindings(pen: Pen, paper: PaperReport, options: EntryOptions): void {
  const findings = modelFindings(paper).filter((finding) => !blocks(finding));
  if (findings.length === 0) return;
  pen.gap();
  pen.paragraph("", [`Model review (${findings.length})`, "bold", "yellow"]);
  for (const finding of findings) writeEntry(pen, [finding], options);
}

export function writeReviewAccount(pen: Pen, paper: PaperReport): void {
  if (!hasReview(paper)) return;
  const { review } = paper;
  pen.paragraph(label("Review", review.status === "ok" ? "green" : "yellow"), passage(reviewHeadline(paper)));
  const [overall] = review.assessments ?? [];
  if (overall) pen.paragraph(label(""), passage(overall.text));
  for (const strength of review.strengths ?? []) pen.paragraph(`${label("")[0]}+ `, passage(strength));
  for (const gap of reviewGaps(review)) pen.paragraph(label(""), [passage(gap, 10_000), "yellow"]);
  if (review.tokens) pen.paragraph(label(""), [passage(reviewLedger(review)), "dim"]);
}

export function writeReAudit(pen: Pen, paper: PaperReport, options: EntryOptions): void {
  pen.paragraph(label("Re-audit"), statusCounts(paper));
  for (const { file, title, status_note } of paper.change?.fixed ?? []) {
    const place = plain(options.pathOf?.(file) ?? file);
    pen.paragraph([`${label("")[0]}✔ `, "green"], plain(title), [` ${place} ${passage(status_note ?? "")}`, "dim"]);
  }
}
