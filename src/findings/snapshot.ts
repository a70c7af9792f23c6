// The least that a re-audit needs of an earlier audit, small enough to hide in a comment.
import * as z from "zod";
import { clipped } from "../base/wording.ts";
import { type Finding, findingSchema } from "./finding.ts";
import type { Report } from "./report.ts";

const SNAPSHOT_VERSION = 1;

const traceSchema = findingSchema.pick({
  rule: true,
  file: true,
  line: true,
  title: true,
  quote: true,
  root_cause_key: true,
  severity: true,
  gate_blocker: true,
  source_kind: true,
  times_eased: true,
});
type Trace = z.infer<typeof traceSchema>;

export const snapshotSchema = z.object({
  version: z.literal(SNAPSHOT_VERSION),
  head: z.string(),
  papers: z.array(
    z.object({
      main: z.string(),
      findings: z.array(traceSchema),
      words: z.number(),
      body_lines: z.number().nullable(),
    }),
  ),
  /** Rules whose findings there was no room for. Nothing is known of what became of those. */
  untracked: z.array(z.string()),
});
export type Snapshot = z.infer<typeof snapshotSchema>;

/** Drops whole rules, the most talkative first and those with blockers last, until it fits. */
export function snapshotOf(report: Report, head: string, fits: (snapshot: Snapshot) => boolean): Snapshot | undefined {
  const weights = new Map<string, number>();
  for (const { rule, gate_blocker } of report.papers.flatMap(({ findings }) => findings))
    weights.set(rule, (weights.get(rule) ?? 0) + (gate_blocker ? 0.01 : 1));
  const rules = [...weights].sort(([, a], [, b]) => b - a).map(([rule]) => rule);
  for (let dropped = 0; dropped <= rules.length; dropped++) {
    const untracked = rules.slice(0, dropped);
    const papers = report.papers.map(({ main, findings, length: { words, body_lines } }) => ({
      main,
      findings: findings.filter(({ rule }) => !untracked.includes(rule)).map(traceOf),
      words,
      body_lines,
    }));
    const snapshot: Snapshot = { version: SNAPSHOT_VERSION, head, papers, untracked };
    if (fits(snapshot)) return snapshot;
  }
  return undefined;
}

function traceOf(finding: Finding): Trace {
  return { ...traceSchema.parse(finding), title: clipped(finding.title, 100), quote: clipped(finding.quote, 120) };
}

export function findingFrom(trace: Trace): Finding {
  return {
    ...trace,
    end_line: trace.line,
    subject: "",
    explanation: "",
    fingerprint: "",
    fails_gate: false,
    confidence: "high",
    quote_verified: true,
    comment_type: "presentation",
    source_section: null,
    related_sections: [],
    review_lane: null,
  };
}
