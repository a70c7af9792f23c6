// A re-audit's view of a report that was made against a base, whose own statuses say only what the change brought.
import type { Finding } from "../findings/finding.ts";
import { earlierPaper } from "../findings/memo.ts";
import { pairFindings } from "../findings/pairing.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { isFromModel } from "../findings/review.ts";
import { findingFrom, type Snapshot } from "../findings/snapshot.ts";
import { againstEarlier } from "./re-audit.ts";

interface Followed {
  readonly open: Finding[];
  readonly fixed: Finding[];
}

export function sinceSnapshot(report: Report, { papers, untracked }: Snapshot): Report {
  const isTracked = ({ rule }: Finding): boolean => !untracked.includes(rule);
  const compared = report.papers.map((paper): PaperReport => {
    const earlier = earlierPaper(papers, paper.main, report.papers.length);
    const before = earlier?.findings.map(findingFrom) ?? [];
    const findings = paper.findings.filter((finding) => isTracked(finding) && !isFromModel(finding));
    const scripts = againstEarlier({ ...paper, findings }, earlier && { ...earlier, findings: before, seen: [] });
    const now = paper.findings.filter(isFromModel);
    const models =
      report.mode === "re-audit"
        ? { open: now, fixed: paper.change?.fixed.filter(isFromModel) ?? [] }
        : followed(before.filter(isFromModel), now.filter(isTracked), paper);
    return {
      ...scripts,
      findings: [...scripts.findings, ...models.open],
      change: scripts.change && { ...scripts.change, fixed: [...scripts.change.fixed, ...models.fixed] },
    };
  });
  return { ...report, mode: "re-audit", papers: compared };
}

/** Each push follows up a model's findings and drops only those that are fixed, so here absence does prove it. */
function followed(before: readonly Finding[], now: readonly Finding[], { review, silenced }: PaperReport): Followed {
  const { kept, gone } = pairFindings(before, now);
  const open = now.map((finding): Finding => {
    const earlier = kept.get(finding);
    const isEased = (finding.times_eased ?? 0) > (earlier?.times_eased ?? 0);
    return { ...finding, status: earlier === undefined ? "NEW" : isEased ? "PARTIALLY_ADDRESSED" : "NOT_ADDRESSED" };
  });
  const quiet = new Set(silenced.map(({ root_cause_key }) => root_cause_key));
  const absent = gone.filter(({ root_cause_key }) => !quiet.has(root_cause_key));
  if (review.seen !== undefined) return { open, fixed: absent.map((one) => ({ ...one, status: "FULLY_ADDRESSED" })) };
  const status_note = "There was no model review this time.";
  return {
    open: [...open, ...absent.map((one): Finding => ({ ...one, status: "NOT_ADDRESSED", status_note }))],
    fixed: [],
  };
}
