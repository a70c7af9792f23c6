"use strict";
const require_vendor_zod = require("../vendor/zod.js");
const require_core = require("./core.js");
const require_options = require("./pipeline.options.js");
const RULE_LEVELS = ["off", ...require_core.LEVELS];
const paperSchema = require_vendor_zod.strictObject({
	main: require_vendor_zod.string$1().min(1).optional().describe("The main .tex file, a PDF, a Markdown file or a folder of them, from the repository's root."),
	venue: require_vendor_zod.string$1().optional().describe("A venue or agency id such as neurips-2026 or nsfc-2026. Detected from the style if left out."),
	stage: require_vendor_zod._enum(require_core.STAGES).optional().describe("Until it is set, draft/ and venue/ blockers do not fail a change."),
	"page-limit": require_vendor_zod.number$1().positive().optional().describe("Pages of main body. Overrules the venue's limit."),
	engine: require_vendor_zod._enum([
		"pdflatex",
		"xelatex",
		"lualatex",
		"latex"
	]).optional().describe("Detected if left out."),
	budgets: require_vendor_zod.unknown().optional().describe("By section title or file, such as \"900 words\" or \"1.25 pages\".")
});
const ruleSchema = require_vendor_zod.strictObject({
	level: require_vendor_zod._enum(RULE_LEVELS).optional(),
	options: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.unknown()).optional()
});
const configSchema = require_vendor_zod.strictObject({
	version: require_vendor_zod.literal(1).optional().describe("The version of this format."),
	papers: require_vendor_zod.array(paperSchema).optional().describe("The papers to audit. Found by themselves if left out."),
	agencies: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.lazy(require_core.ownAgencySchema)).optional().describe("Your own funding agencies, by the id to give as the venue."),
	preset: require_vendor_zod._enum(require_options.PRESETS).optional().describe("strict adds the rules about fine points."),
	"fail-on": require_vendor_zod._enum(require_core.FAIL_ON).optional().describe("Which blockers fail a change."),
	visibility: require_vendor_zod._enum(require_core.VISIBILITIES).optional().describe("Who will see the source."),
	rules: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.union([require_vendor_zod._enum(RULE_LEVELS), ruleSchema])).optional().describe("By rule id, or by family as \"type/*\": off, a level, or a level and options."),
	ignore: require_vendor_zod.array(require_vendor_zod.string$1().min(1)).optional().describe("Globs of files whose findings are left out."),
	"max-comments": require_vendor_zod.int().min(0).max(100).optional().describe("The most inline comments in one review."),
	review: require_vendor_zod.strictObject({
		language: require_vendor_zod.string$1().optional().describe("The language of the review. By default, the paper's."),
		focus: require_vendor_zod.string$1().optional().describe("One committee role, such as methodology, in place of all the readers."),
		panels: require_vendor_zod.int().min(1).max(5).optional().describe("How many panels review it. 3 for a proposal."),
		"token-budget": require_vendor_zod.int().positive().optional().describe("The most tokens that one run may use."),
		blocking: require_vendor_zod.boolean().optional().describe("Whether a major finding of the model is a blocker.")
	}).optional().describe("The model review. Which model it uses is never set here.")
});
Object.defineProperty(exports, "configSchema", {
	enumerable: true,
	get: function() {
		return configSchema;
	}
});
