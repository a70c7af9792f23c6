import { counted } from "../../base/wording.ts";
import type { Finding } from "../../findings/finding.ts";
import type { PaperReport } from "../../findings/report.ts";
import { markdownCode, markdownText } from "../escape.ts";
import { blocks } from "../groups.ts";
import { ruleTag } from "../inline.ts";
import {
  fixFirst,
  hasReview,
  modelFindings,
  reviewGaps,
  reviewHeadline,
  reviewLedger,
  STATUS_NAMES,
  screenChecks,
  screenHeadline,
  titled,
} from "../review-wording.ts";
import { placeLink, titleOf } from "./findings.ts";
import { bullets, fold, type Layout, leftOut, stack } from "./layout.ts";
import { ICONS } from "./overview.ts";

/** The one line of a summary that differs between two runs on the same commit. */
export const LEDGER_LINE: RegExp = /^<sub>Model: .*<\/sub>$/gm;

export function screenQuote({ review: { screen } }: PaperReport): string {
  if (screen === undefined) return "";
  const icon = ICONS[screen.verdict === "desk-reject" ? "bad" : "good"];
  return stack([
    `${icon} **The editor's screen [LLM]:** ${markdownText(screenHeadline(screen))}`,
    bullets(screenChecks(screen).map(([name, text]) => `**${name}:** ${markdownText(text)}`)),
  ]);
}

/** The score and the things to fix first; folded below, every finding and the committee's words. */
export function reviewSection(paper: PaperReport, layout: Layout): string {
  if (!hasReview(paper)) return "";
  const { review } = paper;
  const headline = `**Model review:** ${markdownText(reviewHeadline(paper))}`;
  if (!layout.folds) return headline;
  const findings = modelFindings(paper);
  const first = fixFirst(paper).filter((finding) => !blocks(finding));
  const most = Math.min(layout.rows, layout.places * 5);
  const ledger = reviewLedger(review);
  return stack([
    headline,
    first.map((finding, index) => `${index + 1}. ${titleOf(finding)} · ${placeLink(finding, layout)}`).join("\n"),
    ...reviewGaps(review)
      .slice(0, layout.rows)
      .map((gap) => `> ${ICONS.unsure} ${markdownText(gap, 200 * Math.min(layout.places, 50) + 200)}`),
    fold(`The review in full: ${counted(findings.length, "finding")}`, [
      bullets(
        (review.assessments ?? []).map(
          ({ role, text }) => `**${markdownText(titled(role), 40)}:** ${markdownText(text)}`,
        ),
      ),
      review.strengths?.length ? "**Strengths**" : "",
      bullets((review.strengths ?? []).map((strength) => markdownText(strength))),
      ...findings.slice(0, most).map((finding) => modelFinding(finding, layout)),
      leftOut(findings.length, most, "finding"),
      ledger && `<sub>Model: ${markdownText(ledger)}</sub>`,
    ]),
  ]);
}

export function modelFinding(finding: Finding, layout: Layout): string {
  const { severity, status, status_note, quote, explanation, evidence = [] } = finding;
  const isFollowedUp = status !== undefined && (status_note !== undefined || layout.subject === "paper");
  const tags = [severity, ...(isFollowedUp ? [STATUS_NAMES[status]] : [])].join(", ");
  return [
    `**${titleOf(finding)}** (${tags}) · ${placeLink(finding, layout)} ${ruleTag(finding)}`,
    markdownCode(quote, 300),
    markdownText(explanation, 2_000),
    ...evidence.map(
      (one) => `See ${placeLink({ ...one, end_line: one.line }, layout)}: ${markdownCode(one.quote, 200)}`,
    ),
    ...(status_note ? [`_${markdownText(status_note)}_`] : []),
  ].join("<br>");
}
