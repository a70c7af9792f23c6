import * as z from "zod";
import { panelIssueSchema } from "./panels.ts";

const position = z.int().min(1);

/** Replaces a stretch of a file. Lines and columns count from 1, columns in UTF-16 units; the end is exclusive. */
export const editSchema = z.object({
  file: z.string(),
  line: position,
  column: position,
  end_line: position,
  end_column: position,
  text: z.string(),
});
export type Edit = z.infer<typeof editSchema>;

export const SEVERITIES = ["major", "moderate", "minor"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const findingSchema = z.object({
  rule: z.string(),
  file: z.string(),
  line: position,
  end_line: position,
  /** Only in a PDF, where `line` is the page too. */
  page: position.optional(),
  column: position.optional(),
  end_column: position.optional(),
  /** The label, key, file or number at issue. */
  subject: z.string(),
  /** Title and explanation are plain text, never Markdown. */
  title: z.string(),
  /** The source at the finding, on one line. */
  quote: z.string(),
  explanation: z.string(),
  fix: z.object({ safe: z.boolean(), edits: z.array(editSchema) }).optional(),
  fingerprint: z.string(),
  severity: z.enum(SEVERITIES),
  /** Counts against `gate.ready`. */
  gate_blocker: z.boolean(),
  /** Is a reason for this run's FAIL. */
  fails_gate: z.boolean(),
  confidence: z.enum(["high", "medium", "low"]),
  source_kind: z.enum(["script", "llm"]),
  quote_verified: z.boolean(),
  comment_type: z.enum(["methodology", "claim_accuracy", "presentation", "missing_information"]),
  source_section: z.string().nullable(),
  related_sections: z.array(z.string()),
  /** Shared by every occurrence of one fault. */
  root_cause_key: z.string(),
  review_lane: z.string().nullable(),
  /** Only after a comparison. */
  status: z.enum(["NEW", "NOT_ADDRESSED", "PARTIALLY_ADDRESSED", "FULLY_ADDRESSED"]).optional(),
  /** Why it has that status, where the status alone would not tell. */
  status_note: z.string().optional(),
  /** The rest are a model finding's only. */
  issue_kind: z.string().optional(),
  raised_by: z.array(z.string()).optional(),
  evidence: z.array(z.object({ file: z.string(), line: position, quote: z.string() })).optional(),
  /** How many follow-ups have found it partly addressed. */
  times_eased: z.int().optional(),
  /** The paragraphs that it concerns, by which a re-audit knows whether they have changed. */
  passages: z.array(z.string()).optional(),
  panel: panelIssueSchema.optional(),
});
export type Finding = z.infer<typeof findingSchema>;

/** What fails the gate, then other blockers, then by severity; new before existing; then by place. */
export function worstFirst(a: Finding, b: Finding): number {
  return (
    Number(b.fails_gate) - Number(a.fails_gate) ||
    Number(b.gate_blocker) - Number(a.gate_blocker) ||
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    Number(b.status === "NEW") - Number(a.status === "NEW") ||
    (a.file < b.file ? -1 : Number(a.file > b.file)) ||
    a.line - b.line ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
