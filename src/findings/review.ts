import * as z from "zod";
import { type Finding, findingSchema, type Severity } from "./finding.ts";
import { panelReviewSchema } from "./panels.ts";

export const MODES = ["quick-audit", "deep-review", "gate", "re-audit", "polish"] as const;
export type Mode = (typeof MODES)[number];

export const SCREEN_CHECKS = ["pitch", "venue_fit", "fatal_flaws", "presentation"] as const;

const screenSchema = z.object({
  verdict: z.enum(["send-to-review", "desk-reject"]),
  /** The editor's own, from 1 to 10. */
  score: z.number(),
  reason: z.string(),
  checks: z.record(z.enum(SCREEN_CHECKS), z.string()),
});
export type Screen = z.infer<typeof screenSchema>;

/** A review that did not run has only a status, and a reason if it was asked for. */
export const reviewSchema = z
  .object({
    /** Why it was skipped, or the first thing that went wrong. */
    reason: z.string(),
    scope: z.enum(["paper", "focus", "change", "opening", "follow-up"]),
    models: z.array(z.string()),
    score: z.number(),
    desk_reject: z.boolean(),
    assessments: z.array(z.object({ role: z.string(), text: z.string() })),
    strengths: z.array(z.string()),
    screen: screenSchema,
    panels: panelReviewSchema,
    /** Lanes and checks that gave no answer. */
    failures: z.array(z.object({ step: z.string(), reason: z.string() })),
    unread: z.array(z.object({ section: z.string(), reason: z.string() })),
    /** Sections that the lanes across a long paper saw only as notes. */
    abridged: z.array(z.string()),
    /** The model's findings that were not posted, by cause. */
    dropped: z.object({ unquoted: z.int(), unsourced: z.int(), refuted: z.int(), unchecked: z.int() }),
    tokens: z.object({ input: z.number(), output: z.number(), budget: z.number() }),
    calls: z.object({ made: z.int(), cached: z.int() }),
    /** Findings that a comment or `ignore` keeps quiet. They are followed up like any other, in case that ends. */
    muted: z.array(findingSchema),
    /** Digests of the text that has been reviewed. */
    seen: z.array(z.string()),
  })
  .partial()
  .extend({ status: z.enum(["ok", "partial", "skipped", "failed"]) });
export type Review = z.infer<typeof reviewSchema>;

const COST: Readonly<Record<Severity, number>> = { major: 1.5, moderate: 0.7, minor: 0.2 };
const [BEST, WORST, BEST_IF_REJECTED] = [9, 1, 4];

export function isFromModel({ source_kind }: Finding): boolean {
  return source_kind === "llm";
}

export function scoreOf(findings: readonly Finding[], isRejected: boolean): number {
  const left = findings.filter(isFromModel).reduce((score, { severity }) => score - COST[severity], BEST);
  return Math.round(10 * Math.max(WORST, Math.min(left, isRejected ? BEST_IF_REJECTED : BEST))) / 10;
}
