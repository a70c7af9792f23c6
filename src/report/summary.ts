import { counted } from "../base/wording.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { markdownCode, markdownLink, plain } from "./escape.ts";
import { blocks } from "./groups.ts";
import { lengthPhrase } from "./length-wording.ts";
import { referencesPhrase } from "./references-wording.ts";
import { failureReasons, isWaived, readinessOf, toolingFailed } from "./status.ts";
import { backgroundFold } from "./summary/background.ts";
import { advisoriesFold, blockerLists, fixedFold, newWarningList } from "./summary/findings.ts";
import { DETAILS, type Layout, type SummaryOptions, stack } from "./summary/layout.ts";
import { buildQuote, ICONS, linkLine, noticeQuotes, overviewTable } from "./summary/overview.ts";
import { reviewSection, screenQuote } from "./summary/review.ts";

export type { SummaryOptions };

const LONGEST_TITLE: number = 255;

/** GitHub Markdown of at most `maxBytes`. It lists as much as fits, so no block is ever cut through. */
export function renderSummary(report: Report, options: SummaryOptions): string {
  const fits = (markdown: string): boolean => Buffer.byteLength(markdown) <= options.maxBytes;
  let fullest: string | undefined;
  // From the leanest up, so that the work depends on the room and not on the size of the report.
  for (const detail of options.maxBytes === Infinity ? DETAILS.slice(0, 1) : DETAILS.toReversed()) {
    // The blank line ends the last fold's HTML, so that whatever is appended is Markdown again.
    const markdown = `${summaryAt(report, { ...options, ...detail })}\n\n`;
    if (!fits(markdown)) break;
    fullest = markdown;
  }
  if (fullest !== undefined) return fullest;

  const findings = counted(report.papers.flatMap((paper) => paper.findings).length, "finding");
  const note = `_Left out for space: ${findings} and all else. See the ${markdownLink("full report", options.reportUrl)}._`;
  const verdict = heading(report, options);
  return [`${verdict}\n\n${note}\n`, `${verdict}\n`, report.gate.verdict].find(fits) ?? "";
}

function summaryAt(report: Report, layout: Layout): string {
  const papers = report.papers.slice(0, layout.rows);
  const advisories = papers.flatMap(({ findings }) => findings.filter((finding) => !blocks(finding)));
  return stack([
    heading(report, layout),
    overviewTable(report, layout),
    linkLine(report, layout),
    noticeQuotes(report, layout),
    ...papers.toSorted(failingFirst).map((paper) => paperSection(paper, report, layout)),
    layout.folds
      ? ""
      : `_Left out for space: ${counted(advisories.length, "advisory", "advisories")} and the details._`,
  ]);
}

function failingFirst(a: PaperReport, b: PaperReport): number {
  const fails = ({ findings }: PaperReport): number => Number(findings.some((finding) => finding.fails_gate));
  return fails(b) - fails(a);
}

function paperSection(paper: PaperReport, report: Report, layout: Layout): string {
  const references = referencesPhrase(paper.references);
  return stack([
    report.papers.length > 1 ? `#### ${markdownCode(paper.main)}` : "",
    buildQuote(paper, layout),
    screenQuote(paper),
    blockerLists(paper, report, layout),
    layout.folds ? newWarningList(paper, layout) : "",
    reviewSection(paper, layout),
    references && `**References:** ${references}.`,
    ...(layout.folds ? [advisoriesFold(paper, layout), fixedFold(paper, layout), backgroundFold(paper, layout)] : []),
  ]);
}

function heading(report: Report, { subject, pending }: SummaryOptions): string {
  const several = subject === "paper" && report.papers.length > 1;
  const who = subject === "paper" ? `The paper${several ? "s" : ""}` : `This ${subject}`;
  const s = several ? "" : "s";
  const reasons = failureReasons(report);
  if (report.gate.verdict === "FAIL") {
    const soFar = pending ? " so far" : "";
    return `### ${ICONS.bad} Papergate · ${who} fail${s}${reasons && `: ${reasons}`}${soFar}`;
  }
  if (pending) return `### ${ICONS.pending} Papergate · Still building; no failure so far`;
  if (toolingFailed(report))
    return `### ${ICONS.unsure} Papergate · TeX could not start, so only the source was checked`;
  const passes = `Papergate · ${who} pass${several ? "" : "es"}`;
  const untouched = report.papers.every(({ build }) => build.status === "ok" || build.cause === "untouched");
  const partly = !report.gate.complete && !(untouched && report.papers.some(({ build }) => build.status !== "ok"));
  if (isWaived(report)) {
    return `### ${ICONS.unsure} ${passes}, as the gate is set never to fail`;
  }
  return partly ? `### ${ICONS.unsure} ${passes} the checks that could run` : `### ${ICONS.good} ${passes}`;
}

/** One plain line for the check run. */
export function summaryTitle(report: Report): string {
  const reasons = failureReasons(report);
  const fails = `Fails${reasons && `: ${reasons}`}`;
  const failed = report.gate.verdict === "FAIL";
  if (toolingFailed(report)) {
    const title = "Tooling problem: TeX could not start";
    return failed && reasons ? `${title}. Also fails: ${reasons}` : title;
  }
  const [only] = report.papers.length === 1 ? report.papers : [];
  const parts = [
    failed ? fails : "Passes",
    failed ? "" : readinessPhrase(report),
    only && only.length.body_pages !== null ? lengthPhrase(only) : "",
  ];
  return plain(parts.filter(Boolean).join(" · "), LONGEST_TITLE);
}

function readinessPhrase(report: Report): string {
  const all = report.papers.map((paper) => readinessOf(paper, report));
  const [first] = all;
  if (first === undefined || all.length > 1) {
    return `${all.filter(({ tone }) => tone === "good").length} of ${all.length} papers known to be ready`;
  }
  if (first.tone === "good") return "ready to submit";
  return `${first.answer === "Unknown" ? "not fully checked" : "not ready to submit"} (${first.reason})`;
}
