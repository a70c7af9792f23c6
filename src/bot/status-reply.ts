// What `/re-audit` says: each finding under its status.
import { listed } from "../base/wording.ts";
import type { Reply } from "../commands/host.ts";
import type { Pen } from "../commands/pen.ts";
import { type Finding, worstFirst } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import type { Snapshot } from "../findings/snapshot.ts";
import { levelName } from "../report/inline.ts";
import { STATUS_NAMES, statusCounts, titled } from "../report/review-wording.ts";
import { leftOut, stack } from "../report/summary/layout.ts";

const OPEN_FINDINGS: number = 8;
const MOST_FINDINGS: number = 40;
const ICONS: Readonly<Record<string, string>> = {
  FULLY_ADDRESSED: "✅",
  PARTIALLY_ADDRESSED: "🟡",
  NOT_ADDRESSED: "❌",
  NEW: "🆕",
};

/** `report` has its statuses against `earlier`. */
export function statusReply(report: Report, earlier: Snapshot, pen: Pen): Pick<Reply, "headline" | "blocks"> {
  const findings = report.papers
    .flatMap((paper) => [...paper.findings, ...(paper.change?.fixed ?? [])])
    .sort(worstFirst);
  const sections = Object.entries(STATUS_NAMES).map(([status, name]) => {
    const own = findings.filter((finding) => finding.status === status);
    const items = own.slice(0, MOST_FINDINGS).map((finding) => itemOf(finding, pen));
    if (own.length === 0) return "";
    return stack([
      `${ICONS[status]} **${titled(name)} (${own.length})**`,
      pen.bullets(items.slice(0, OPEN_FINDINGS)),
      pen.fold("More", [pen.bullets(items.slice(OPEN_FINDINGS)), leftOut(own.length, MOST_FINDINGS, "finding")]),
    ]);
  });
  const untracked = earlier.untracked.map((rule) => pen.code(rule));
  return {
    headline: statusCounts({ findings, change: null }),
    blocks: [
      `Compared with the audit of ${pen.code(earlier.head.slice(0, 7))}.`,
      ...sections,
      untracked.length > 0 ? `There were too many findings to follow under ${listed(untracked)}.` : "",
    ],
  };
}

function itemOf(finding: Finding, pen: Pen): string {
  const { title, file, line, rule, status, status_note, explanation } = finding;
  // The line of a finding that is gone, or was not looked for, is the earlier commit's.
  const place = status === "FULLY_ADDRESSED" || explanation === "" ? pen.code(file) : pen.place(file, line);
  const level = levelName(finding) === "Blocker" ? "**Blocker:** " : "";
  const note = status_note ? `<br>${pen.text(status_note, 300)}` : "";
  return `${level}${pen.text(title, 200)} · ${place} <sub>${pen.text(rule)}</sub>${note}`;
}
