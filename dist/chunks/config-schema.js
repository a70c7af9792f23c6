import { A as union, D as string, E as strictObject, T as record, _ as literal, a as _enum, b as number, j as unknown, l as array, p as int, u as boolean } from "../vendor/zod.js";
import { l as STAGES, n as VISIBILITIES, o as FAIL_ON, t as LEVELS } from "./rule.js";
import { t as PRESETS } from "./options.js";
const RULE_LEVELS = ["off", ...LEVELS];
const paperSchema = strictObject({
	main: string().min(1).optional().describe("The main .tex file, from the repository's root."),
	venue: string().optional().describe("A venue id such as neurips-2026. Detected from the style if left out."),
	stage: _enum(STAGES).optional().describe("Until it is set, draft/ and venue/ blockers do not fail a change."),
	"page-limit": number().positive().optional().describe("Pages of main body. Overrules the venue's limit."),
	engine: _enum([
		"pdflatex",
		"xelatex",
		"lualatex",
		"latex"
	]).optional().describe("Detected if left out."),
	budgets: unknown().optional().describe("Reserved for length budgets by section; not read yet.")
});
const ruleSchema = strictObject({
	level: _enum(RULE_LEVELS).optional(),
	options: record(string(), unknown()).optional()
});
const configSchema = strictObject({
	version: literal(1).optional().describe("The version of this format."),
	papers: array(paperSchema).optional().describe("The papers to audit. Found by themselves if left out."),
	preset: _enum(PRESETS).optional().describe("strict adds the rules about fine points."),
	"fail-on": _enum(FAIL_ON).optional().describe("Which blockers fail a change."),
	visibility: _enum(VISIBILITIES).optional().describe("Who will see the source."),
	rules: record(string(), union([_enum(RULE_LEVELS), ruleSchema])).optional().describe("By rule id, or by family as \"type/*\": off, a level, or a level and options."),
	ignore: array(string().min(1)).optional().describe("Globs of files whose findings are left out."),
	"max-comments": int().min(0).max(100).optional().describe("The most inline comments in one review."),
	review: strictObject({
		language: string().optional().describe("The language of the review. By default, the paper's."),
		focus: string().optional().describe("One committee role, such as methodology, in place of all the readers."),
		"token-budget": int().positive().optional().describe("The most tokens that one run may use."),
		blocking: boolean().optional().describe("Whether a major finding of the model is a blocker.")
	}).optional().describe("The model review. Which model it uses is never set here.")
});
export { configSchema as t };
