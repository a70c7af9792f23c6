import { type Finding, SEVERITIES } from "./finding.ts";
import { pairFindings } from "./pairing.ts";

export interface Comparison {
  /** The current findings, each with its status. */
  readonly findings: Finding[];
  readonly fixed: Finding[];
}

/**
 * `unseen` tells of an earlier finding whether this run could not have shown it, because its check did not run or
 * it is silenced. Such a finding is not called fixed.
 */
export function compareFindings(
  earlier: readonly Finding[],
  current: readonly Finding[],
  unseen: (finding: Finding) => boolean,
): Comparison {
  const { kept, gone } = pairFindings(earlier, current);
  const fixed = gone.filter((finding) => !unseen(finding));
  const shrunk = new Set(fixed.map(({ root_cause_key }) => root_cause_key));
  const statusOf = (finding: Finding): Finding["status"] => {
    const before = kept.get(finding);
    // A warning that has turned into a blocker is one that the change brings.
    if (before === undefined || (finding.gate_blocker && !before.gate_blocker)) return "NEW";
    const isMilder = SEVERITIES.indexOf(finding.severity) > SEVERITIES.indexOf(before.severity);
    return isMilder || shrunk.has(finding.root_cause_key) ? "PARTIALLY_ADDRESSED" : "NOT_ADDRESSED";
  };
  return {
    findings: current.map((finding) => ({ ...finding, status: statusOf(finding) })),
    fixed: fixed.map((finding) => ({ ...finding, status: "FULLY_ADDRESSED" })),
  };
}
