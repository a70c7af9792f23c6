// The four files that a deep review leaves.

import { groupBy } from "../base/collections.ts";
import { placeName } from "../base/place.ts";
import { type Finding, SEVERITIES } from "../findings/finding.ts";
import { memoBlock } from "../findings/memo.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { inertJson, markdownCode, markdownText, passage, plain } from "./escape.ts";
import { blocks, groupByRule } from "./groups.ts";
import { panelReport } from "./panel-report.ts";
import { fixFirst, modelFindings, reviewGaps, reviewHeadline, reviewLedger, titled } from "./review-wording.ts";
import { readinessOf, targetPhrase } from "./status.ts";
import { advisoriesFold, blockerLists, placeLink, titleOf } from "./summary/findings.ts";
import { bullets, DETAILS, type Detail, type Layout, stack } from "./summary/layout.ts";
import { modelFinding } from "./summary/review.ts";

const WHOLE: Layout = { ...(DETAILS[0] as Detail), maxBytes: Number.POSITIVE_INFINITY, subject: "paper" };
const CAVEAT: string =
  "A model wrote this review. Code checked its quotes against the paper; its judgement is yours to check.";

export function reviewFiles(report: Report): Record<string, string> {
  const each = (render: (paper: PaperReport, report: Report) => string): string =>
    `${stack(report.papers.map((paper) => render(paper, report)))}\n`;
  return {
    "final_issues.json": inertJson(report.papers.flatMap(({ findings }) => findings)),
    "overall_assessment.txt": each(assessment),
    "review_report.md": `${each(reviewReport)}\n${memoBlock(report)}`,
    "revision_roadmap.md": each(roadmap),
  };
}

function readiness(paper: PaperReport, report: Report): string {
  const { answer, reason } = readinessOf(paper, report);
  return `Ready to submit? ${answer}: ${reason}.${paper.review.desk_reject ? " The editor would desk-reject it." : ""}`;
}

function assessment(paper: PaperReport, report: Report): string {
  const { review } = paper;
  const list = (heading: string, lines: readonly string[]): string =>
    lines.length > 0 ? [heading, ...lines].join("\n") : "";
  return stack([
    plain(`${paper.main} (${targetPhrase(paper)})`),
    passage(`${reviewHeadline(paper)} ${readiness(paper, report)}`),
    passage(review.assessments?.[0]?.text ?? ""),
    list(
      "Strengths",
      (review.strengths ?? []).map((strength) => `- ${passage(strength)}`),
    ),
    list(
      "Fix first",
      fixFirst(paper).map(
        ({ title, file, line }, index) => `${index + 1}. ${plain(`${title} (${placeName(file, line)})`)}`,
      ),
    ),
    ...reviewGaps(review).map((gap) => passage(gap, 10_000)),
    CAVEAT,
  ]);
}

function section(heading: string, blocks: readonly string[]): string {
  return stack(blocks) && stack([`## ${heading}`, ...blocks]);
}

function reviewReport(paper: PaperReport, report: Report): string {
  const { review } = paper;
  if (review.panels && review.status !== "failed") return panelReport(paper, review.panels, report, WHOLE);
  const bySeverity = groupBy(modelFindings(paper), ({ severity }) => severity);
  return stack([
    `# Review of ${markdownCode(paper.main)}`,
    `**${markdownText(reviewHeadline(paper))}** ${readiness(paper, report)}`,
    `_${CAVEAT}_`,
    section("Fix first", [
      bullets(fixFirst(paper).map((finding) => `${titleOf(finding)} · ${placeLink(finding, WHOLE)}`)),
    ]),
    section("Strengths", [bullets((review.strengths ?? []).map((strength) => markdownText(strength)))]),
    section(
      "The committee",
      (review.assessments ?? []).map(({ role, text }) => `**${markdownText(titled(role))}.** ${markdownText(text)}`),
    ),
    ...SEVERITIES.map((severity) =>
      section(
        `${titled(severity)} findings`,
        (bySeverity.get(severity) ?? []).map((finding) => modelFinding(finding, WHOLE)),
      ),
    ),
    section("The static audit", [blockerLists(paper, report, WHOLE), advisoriesFold(paper, WHOLE)]),
    section("Coverage", [
      ...reviewGaps(review).map((gap) => markdownText(gap, 10_000)),
      markdownText(reviewLedger(review)),
      review.abridged?.length ? markdownText(`As notes: ${review.abridged.join("; ")}.`, 10_000) : "",
    ]),
  ]);
}

/** A checklist in the order of work. Findings with one root cause make one step, as do those of one static rule. */
function roadmap(paper: PaperReport): string {
  const step = (findings: readonly Finding[]): string => {
    const [first] = findings as [Finding];
    const places = findings.slice(0, 5).map((finding) => placeLink(finding, WHOLE));
    const more = findings.length > places.length ? ` and ${findings.length - places.length} more` : "";
    const told = first.source_kind === "llm" ? findings : [first];
    return `- [ ] ${places.join(", ")}${more}${told.map((one) => `<br>**${titleOf(one)}** ${markdownText(one.explanation, 2_000)}`).join("")}`;
  };
  const advice = modelFindings(paper).filter((finding) => !blocks(finding));
  const causes = [...groupBy(advice, ({ root_cause_key }) => root_cause_key).values()];
  const statics = groupByRule(paper.findings.filter((finding) => !blocks(finding) && finding.source_kind === "script"));
  const steps = (groups: readonly (readonly Finding[])[]): string[] => [groups.map(step).join("\n")];
  const at = (severity: string): string[] =>
    steps([...causes, ...statics].filter(([first]) => first?.severity === severity));
  return stack([
    `# Revision roadmap for ${markdownCode(paper.main)}`,
    paper.findings.length === 0 ? "Nothing was found to revise." : "",
    section("Before you submit", steps(groupByRule(paper.findings.filter(blocks)))),
    section("What could decide the review", at("major")),
    section("What a referee would raise", at("moderate")),
    section("If there is time", at("minor")),
  ]);
}
