import { WHOLE_PROPOSAL } from "../length/length.ts";
import { type Finding, worstFirst } from "./finding.ts";
import type { FailOn, PaperReport, Report } from "./report.ts";

export interface GatePolicy {
  readonly failOn: FailOn;
  readonly hasBase: boolean;
}

/** The paper's report with `fails_gate` set on the findings that fail this run, worst first. */
export function gatePaper(paper: PaperReport, policy: GatePolicy): PaperReport {
  const findings = paper.findings.map((finding) => ({ ...finding, fails_gate: fails(finding, paper, policy) }));
  return { ...paper, findings: findings.sort(worstFirst) };
}

function fails(finding: Finding, paper: PaperReport, { failOn, hasBase }: GatePolicy): boolean {
  if (!finding.gate_blocker || failOn === "never") return false;
  if (failOn === "all" || !hasBase) return true;
  if (paper.build.status === "failed" && finding.rule.startsWith("build/")) return true;
  // Detection cannot tell a draft from a submission, and a draft may have all of these.
  if (!paper.stage_configured && /^(draft|venue)\//.test(finding.rule)) return false;
  const isWhole =
    finding.rule === "venue/page-limit" || (finding.rule === "proposal/budget" && finding.subject === WHOLE_PROPOSAL);
  const grewLonger = isWhole && (paper.change?.body_lines ?? 0) > 0;
  return finding.status === "NEW" || grewLonger;
}

/** `papers` have been through `gatePaper`. A broken build counts even when its findings are silenced. */
export function gateOf(papers: readonly PaperReport[], failOn: FailOn, complete: boolean): Report["gate"] {
  const findings = papers.flatMap((paper) => paper.findings);
  const isBroken = papers.some(({ build }) => build.status === "failed");
  const failed = failOn !== "never" && (isBroken || findings.some(({ fails_gate }) => fails_gate));
  const ready = !isBroken && !findings.some(({ gate_blocker }) => gate_blocker);
  return { verdict: failed ? "FAIL" : "PASS", ready, complete, fail_on: failOn };
}
