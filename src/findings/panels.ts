// What the panels of a proposal's review add to a report.
import * as z from "zod";

export const MOST_PANELS: number = 5;
export const ADVICE = ["fund", "fund-if-possible", "decline"] as const;
const severity = z.enum(["major", "moderate", "minor"]);

/** On a finding that panels raised. */
export const panelIssueSchema = z.object({
  /** Their numbers, from 1. */
  panels: z.array(z.int()),
  consensus: z.boolean(),
  /** Its severity before a consensus raised it. */
  raised_as: severity,
  /** Its mean place, from 1, in the lists of those panels. It orders issues that a consensus has put on one level. */
  rank: z.number(),
  problem: z.string(),
  effect: z.string(),
  remedy: z.string(),
  check: z.string(),
});

const panelSchema = z.object({
  number: z.int(),
  model: z.string(),
  /** Why it gave no review. */
  lost: z.string().optional(),
  assessment: z.string(),
  strengths: z.array(z.string()),
  experts: z.array(z.object({ role: z.string(), text: z.string() })),
  /** In its own words and at its own levels. */
  issues: z.array(
    z.object({
      title: z.string(),
      severity,
      role: z.string(),
      file: z.string(),
      line: z.int(),
      problem: z.string(),
      outcome: z.enum(["stands", "trivial", "refuted", "unchecked"]),
    }),
  ),
});
export type Panel = z.infer<typeof panelSchema>;

export const panelReviewSchema = z.object({
  /** Of the report's own wording. */
  language: z.enum(["en", "zh"]),
  /** How many panels make a consensus. */
  quorum: z.int(),
  panels: z.array(panelSchema),
  /** Only on request, and unofficial. */
  grade: z
    .object({
      /** Of 100. */
      score: z.number(),
      /** Each is the panels' mean, of 10, with its weight in percent. */
      criteria: z.array(z.object({ name: z.string(), weight: z.number(), score: z.number() })),
      advice: z.array(z.enum(ADVICE)),
    })
    .optional(),
});
export type PanelReview = z.infer<typeof panelReviewSchema>;
