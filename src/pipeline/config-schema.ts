import * as z from "zod";
import { LEVELS, VISIBILITIES } from "../audit/rule.ts";
import { MOST_PANELS } from "../findings/panels.ts";
import { FAIL_ON } from "../findings/report.ts";
import { ownAgencySchema } from "../venue/agency-schema.ts";
import { STAGES } from "../venue/stage.ts";
import { PRESETS } from "./options.ts";

export const CONFIG_VERSION = 1;
export const RULE_LEVELS = ["off", ...LEVELS] as const;

const paperSchema = z.strictObject({
  main: z
    .string()
    .min(1)
    .optional()
    .describe("The main .tex file, a PDF, a Markdown file or a folder of them, from the repository's root."),
  venue: z
    .string()
    .optional()
    .describe("A venue or agency id such as neurips-2026 or nsfc-2026. Detected from the style if left out."),
  stage: z.enum(STAGES).optional().describe("Until it is set, draft/ and venue/ blockers do not fail a change."),
  "page-limit": z.number().positive().optional().describe("Pages of main body. Overrules the venue's limit."),
  engine: z.enum(["pdflatex", "xelatex", "lualatex", "latex"]).optional().describe("Detected if left out."),
  // Any value loads: the length command checks it, so that a bad budget stops no audit.
  budgets: z.unknown().optional().describe('By section title or file, such as "900 words" or "1.25 pages".'),
});
export type PaperConfig = z.infer<typeof paperSchema>;

const ruleSchema = z.strictObject({
  level: z.enum(RULE_LEVELS).optional(),
  options: z.record(z.string(), z.unknown()).optional(),
});

export const configSchema = z.strictObject({
  version: z.literal(CONFIG_VERSION).optional().describe("The version of this format."),
  papers: z.array(paperSchema).optional().describe("The papers to audit. Found by themselves if left out."),
  agencies: z
    .record(z.string(), z.lazy(ownAgencySchema))
    .optional()
    .describe("Your own funding agencies, by the id to give as the venue."),
  preset: z.enum(PRESETS).optional().describe("strict adds the rules about fine points."),
  "fail-on": z.enum(FAIL_ON).optional().describe("Which blockers fail a change."),
  visibility: z.enum(VISIBILITIES).optional().describe("Who will see the source."),
  rules: z
    .record(z.string(), z.union([z.enum(RULE_LEVELS), ruleSchema]))
    .optional()
    .describe('By rule id, or by family as "type/*": off, a level, or a level and options.'),
  ignore: z.array(z.string().min(1)).optional().describe("Globs of files whose findings are left out."),
  "max-comments": z.int().min(0).max(100).optional().describe("The most inline comments in one review."),
  review: z
    .strictObject({
      language: z.string().optional().describe("The language of the review. By default, the paper's."),
      focus: z.string().optional().describe("One committee role, such as methodology, in place of all the readers."),
      panels: z.int().min(1).max(MOST_PANELS).optional().describe("How many panels review it. 3 for a proposal."),
      "token-budget": z.int().positive().optional().describe("The most tokens that one run may use."),
      blocking: z.boolean().optional().describe("Whether a major finding of the model is a blocker."),
    })
    .optional()
    .describe("The model review. Which model it uses is never set here."),
});
export type Config = z.infer<typeof configSchema>;
