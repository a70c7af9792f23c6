import { groupBy } from "../base/collections.ts";
import { type Finding, worstFirst } from "../findings/finding.ts";
import type { PaperReport, Report } from "../findings/report.ts";

/** What a blocker means for this run, in the order in which readers need to know. */
export const STANDINGS = ["fails", "unstaged", "tolerated", "existing"] as const;
export type Standing = (typeof STANDINGS)[number];

export function standingOf(blocker: Finding, paper: PaperReport, report: Report): Standing {
  if (blocker.fails_gate) return "fails";
  if (blocker.status !== undefined && blocker.status !== "NEW") return "existing";
  const waitsForStage = !paper.stage_configured && /^(?:draft|venue)\//.test(blocker.rule);
  return waitsForStage && report.gate.fail_on !== "never" ? "unstaged" : "tolerated";
}

export function blocks(finding: Finding): boolean {
  return finding.gate_blocker || finding.fails_gate;
}

export function newAmong(findings: readonly Finding[]): number {
  return findings.filter((finding) => finding.status === "NEW").length;
}

/** Every paper's findings, worst first. Papers that share a file find its faults twice; here each stands once. */
export function distinctFindings(report: Report): Finding[] {
  const all = report.papers.flatMap((paper) => paper.findings).sort(worstFirst);
  const alike = groupBy(all, ({ rule, file, line, column, subject, title }) =>
    JSON.stringify([rule, file, line, column, subject, title]),
  );
  return [...alike.values()].flatMap((findings) => findings.slice(0, 1));
}

/** Findings that are read as one entry, worst first. */
export type Group = readonly [Finding, ...Finding[]];

/** A script's findings under one rule are one habit. A model's each make a point of their own. */
export function groupByRule(findings: readonly Finding[]): Group[] {
  const groups = groupBy(findings.toSorted(worstFirst), (finding) =>
    finding.source_kind === "llm" ? finding : `${finding.severity} ${finding.rule}`,
  );
  // Nothing else can be checked in the PDF until the paper builds.
  const stopsBuild = ([first]: Group): number => Number(blocks(first) && first.rule.startsWith("build/"));
  return [...groups.values()]
    .map(([first, ...rest]): Group => [first as Finding, ...rest])
    .sort((a, b) => stopsBuild(b) - stopsBuild(a));
}

/** The text, if the whole group has the same, so that it need be said only once. */
export function shared(group: Group, field: "title" | "explanation"): string | undefined {
  return group.every((finding) => finding[field] === group[0][field]) ? group[0][field] : undefined;
}

export function skippedByReason(paper: PaperReport): { reason: string; checks: string[] }[] {
  return [...groupBy(paper.skipped, ({ reason }) => reason)].map(([reason, entries]) => ({
    reason,
    checks: [...new Set(entries.map(({ check }) => check))],
  }));
}

/** A rule that was skipped, even in part, has not passed. */
export function passedRules(paper: PaperReport): string[] {
  const others = new Set([...paper.skipped.map(({ check }) => check), ...paper.findings.map(({ rule }) => rule)]);
  return paper.passed.filter((rule) => !others.has(rule));
}
