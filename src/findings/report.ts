import * as z from "zod";
import { BUILD_CAUSES } from "../build/build.ts";
import { lengthSchema } from "../length/length.ts";
import { STAGES } from "../venue/stage.ts";
import { type Finding, findingSchema } from "./finding.ts";
import { referencesSchema } from "./references.ts";
import { MODES, reviewSchema } from "./review.ts";

export const REPORT_VERSION = 1;

export const FAIL_ON = ["new", "all", "never"] as const;
export type FailOn = (typeof FAIL_ON)[number];

const paperReportSchema = z.object({
  main: z.string(),
  /** A report without it is of LaTeX. */
  format: z.enum(["latex", "markdown", "pdf"]).optional(),
  /** The zip that the paper came in. Its paths are then those inside the zip. */
  archive: z.string().optional(),
  /** An id such as "neurips-2026". */
  venue: z.string().nullable(),
  /** For people: "NeurIPS 2026". */
  venue_name: z.string().nullable(),
  stage: z.enum(STAGES).nullable(),
  /** False when the stage was only detected: draft/ and venue/ blockers then fail no change. */
  stage_configured: z.boolean(),
  /** Sentences that say what was detected or borrowed rather than configured. */
  assumptions: z.array(z.string()),
  /** The repository's files that the paper reads. */
  files: z.array(z.string()),
  build: z.object({
    status: z.enum(["ok", "failed", "skipped", "unavailable"]),
    cause: z.enum(BUILD_CAUSES).nullable(),
    detail: z.string().nullable(),
    engine: z.string().nullable(),
    texlive: z.number().nullable(),
    pdf: z.string().nullable(),
  }),
  length: lengthSchema,
  review: reviewSchema,
  /** Only where the references were looked up. */
  references: referencesSchema.optional(),
  /** Checks that apply to this paper but could not run. `check` is a rule id. */
  skipped: z.array(z.object({ check: z.string(), reason: z.string() })),
  /** Rules that ran and found nothing. */
  passed: z.array(z.string()),
  /** Worst first. With a base, each has a status. */
  findings: z.array(findingSchema),
  /** Found, but silenced by a comment or by `ignore`. */
  silenced: z.array(findingSchema.pick({ rule: true, file: true, line: true, root_cause_key: true })),
  /** Against the base, or in a re-audit the earlier audit. Null without one, or when it does not have this paper. */
  change: z
    .object({
      /** The base's findings that are gone, at their places in the base. */
      fixed: z.array(findingSchema),
      /** Null unless both were built. */
      body_lines: z.number().nullable(),
      words: z.number(),
    })
    .nullable(),
});
export type PaperReport = z.infer<typeof paperReportSchema>;

export function silencedEntry({ rule, file, line, root_cause_key }: Finding): PaperReport["silenced"][number] {
  return { rule, file, line, root_cause_key };
}

export const reportSchema = z.object({
  version: z.literal(REPORT_VERSION),
  /** A report without it is a quick audit. */
  mode: z.enum(MODES).optional(),
  gate: z.object({
    verdict: z.enum(["PASS", "FAIL"]),
    /** No paper has a blocker. */
    ready: z.boolean(),
    /** Every check that could block did run. */
    complete: z.boolean(),
    fail_on: z.enum(FAIL_ON),
  }),
  /** The commit that the findings were compared with. */
  base: z.string().nullable(),
  /** Sentences about the run that a reviewer should see: the change edits the config, or adds a suppression. */
  notices: z.array(z.string()),
  papers: z.array(paperReportSchema),
  /** Only with `--fix`: the fixes that were made before this audit. */
  applied_fixes: z.array(findingSchema.pick({ rule: true, file: true, line: true, title: true })).optional(),
});
export type Report = z.infer<typeof reportSchema>;
