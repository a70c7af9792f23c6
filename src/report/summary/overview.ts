import type { PaperReport, Report } from "../../findings/report.ts";
import { markdownCode, markdownLink, markdownText, tableText } from "../escape.ts";
import { newAmong } from "../groups.ts";
import { isOverLimit, lengthPhrase } from "../length-wording.ts";
import { statusCounts } from "../review-wording.ts";
import { buildNoteOf, readinessOf, type Tone, targetPhrase } from "../status.ts";
import { type Layout, leftOut, stack, table } from "./layout.ts";

export const ICONS: Readonly<Record<Tone | "pending", string>> = { good: "✅", bad: "❌", unsure: "⚠️", pending: "⏳" };

/** One row a paper: is it ready, does it fit, and what did the change do. */
export function overviewTable(report: Report, layout: Layout): string {
  if (report.papers.length === 0) return "";
  const compared = report.base !== null || report.mode === "re-audit";
  const header = ["Paper", "Ready to submit?", "Length", ...(compared ? ["Findings"] : [])];
  const rows = report.papers
    .slice(0, layout.rows)
    .map((paper) => [
      `${tableText(paper.main, 120, markdownCode)}<br><sub>${tableText(targetPhrase(paper), 100)}</sub>`,
      readinessCell(paper, report, layout),
      lengthCell(paper, layout),
      ...(compared ? [report.mode === "re-audit" ? statusCounts(paper) : changeCell(paper)] : []),
    ]);
  const alignments = header.map(() => ":--");
  return stack([table(header, alignments, rows), leftOut(report.papers.length, layout.rows, "paper")]);
}

function isBuilding(paper: PaperReport, layout: Layout): boolean {
  return layout.pending === true && paper.build.status === "skipped" && paper.build.cause === "not-requested";
}

function readinessCell(paper: PaperReport, report: Report, layout: Layout): string {
  const { tone, answer, reason } = readinessOf(paper, report);
  if (tone !== "bad" && isBuilding(paper, layout)) return `${ICONS.pending} Still building`;
  return `${ICONS[tone]} **${answer}**: ${reason}`;
}

function lengthCell(paper: PaperReport, layout: Layout): string {
  if (isBuilding(paper, layout)) return `${ICONS.pending} Still building`;
  return isOverLimit(paper.length) ? `**${lengthPhrase(paper)}**` : lengthPhrase(paper).replace("; ", "<br>");
}

function changeCell({ findings, change }: PaperReport): string {
  const fresh = `${newAmong(findings).toLocaleString("en-US")} new`;
  return change ? `${fresh}, ${change.fixed.length.toLocaleString("en-US")} fixed` : `${fresh} (a new paper)`;
}

export function linkLine(report: Report, layout: Layout): string {
  const pdfs = report.papers.filter(({ build }) => build.status === "ok").length;
  const commit = layout.commit === undefined ? "" : `commit ${markdownCode(layout.commit.slice(0, 7))}`;
  const base =
    report.base === null ? "" : `against ${markdownCode(report.base.replace(/^([0-9a-f]{7})[0-9a-f]{33,}$/, "$1"))}`;
  const parts = [
    layout.pdfUrl && pdfs > 0 ? `📄 ${markdownLink(`**Download the PDF${pdfs > 1 ? "s" : ""}**`, layout.pdfUrl)}` : "",
    layout.reportUrl ? markdownLink("Full report", layout.reportUrl) : "",
    [commit || (base && "compared"), base].filter(Boolean).join(" "),
  ];
  return parts.filter(Boolean).join(" · ");
}

export function noticeQuotes({ notices }: Report, layout: Layout): string {
  return stack([
    ...notices.slice(0, layout.rows).map((notice) => `> 🔔 ${markdownText(notice)}`),
    leftOut(notices.length, layout.rows, "notice"),
  ]);
}

export function buildQuote(paper: PaperReport, layout: Layout): string {
  const note = buildNoteOf(paper);
  if (note === undefined || isBuilding(paper, layout)) return "";
  if (paper.build.status === "skipped") return `> ${note.headline}`;
  return `> ${ICONS[note.tone]} **${note.headline}**${note.detail && `<br>${markdownText(note.detail)}`}`;
}
