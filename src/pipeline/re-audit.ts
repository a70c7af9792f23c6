// The static half of a re-audit. A model's findings are followed up in review/recheck.ts.
import { compareFindings } from "../findings/compare.ts";
import type { Finding } from "../findings/finding.ts";
import { causeDigest } from "../findings/fingerprint.ts";
import type { PaperMemo } from "../findings/memo.ts";
import { pairFindings } from "../findings/pairing.ts";
import { wasLookedUp } from "../findings/references.ts";
import type { PaperReport } from "../findings/report.ts";
import { isFromModel } from "../findings/review.ts";

/** Gives each finding its status against an earlier audit. One whose check did not run this time stays open. */
export function againstEarlier(report: PaperReport, earlier: PaperMemo | undefined): PaperReport {
  const before = earlier?.findings.filter((finding) => !isFromModel(finding)) ?? [];
  const skipped = new Set(report.skipped.map(({ check }) => check));
  const ran = new Set([...report.passed, ...[...report.findings, ...report.silenced].map(({ rule }) => rule)]);
  const silenced = new Set(report.silenced.map(({ root_cause_key }) => root_cause_key));
  const isUnchecked = ({ rule, root_cause_key }: Finding): boolean =>
    !(wasLookedUp(report.references, rule, causeDigest(root_cause_key)) ?? (ran.has(rule) && !skipped.has(rule)));
  const { findings, fixed } = compareFindings(
    before,
    report.findings,
    (one) => isUnchecked(one) || silenced.has(one.root_cause_key),
  );

  const { kept, gone } = pairFindings(before, report.findings);
  // For the gate, a warning that has become a blocker is new. Here it is the old fault, made worse.
  const statuses = findings.map(
    (finding, index): Finding =>
      finding.status === "NEW" && kept.has(report.findings[index] as Finding)
        ? { ...finding, status: "NOT_ADDRESSED" }
        : finding,
  );
  const unchecked = gone.filter(isUnchecked).map(
    ({ fix: _stale, ...finding }): Finding => ({
      ...finding,
      status: "NOT_ADDRESSED",
      status_note: "Its check did not run this time.",
    }),
  );
  const [lines, linesBefore] = [report.length.body_lines, earlier?.body_lines ?? null];
  return {
    ...report,
    findings: [...statuses, ...unchecked],
    change: earlier
      ? {
          fixed,
          body_lines: lines === null || linesBefore === null ? null : Math.round(lines - linesBefore),
          words: report.length.words - earlier.words,
        }
      : null,
  };
}
