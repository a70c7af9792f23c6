import * as z from "zod";
import type { Finding } from "./finding.ts";
import { causeDigest } from "./fingerprint.ts";
import { likeness } from "./pairing.ts";

/** Text that is edited or re-wrapped round a finding keeps this much of its words; another occurrence does not. */
const LEAST_LIKENESS: number = 0.4;

/** As much of a finding as an inline comment remembers. `cause` is a digest of its root cause. */
export interface CitedFinding extends Pick<Finding, "rule" | "file" | "line" | "title" | "quote" | "explanation"> {
  readonly cause: string;
}

export const dismissalSchema = z.object({
  rule: z.string(),
  cause: z.string(),
  quote: z.string(),
  title: z.string(),
  by: z.string(),
  reason: z.string(),
  /** An ISO date and time. */
  at: z.string(),
});
export type Dismissal = z.infer<typeof dismissalSchema>;

export function isDismissed(finding: Finding, dismissed: readonly Dismissal[]): boolean {
  return dismissed.some(
    ({ rule, cause, quote }) =>
      rule === finding.rule &&
      cause === causeDigest(finding.root_cause_key) &&
      // A model's finding has a cause of its own, and its quote moves as it is followed up.
      (finding.source_kind === "llm" || quote === finding.quote || likeness(quote, finding.quote) >= LEAST_LIKENESS),
  );
}
