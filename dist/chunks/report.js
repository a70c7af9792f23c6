import { D as string, _ as literal, a as _enum, b as number, l as array, u as boolean, x as object } from "../vendor/zod.js";
import { o as lengthSchema } from "./rule.js";
import { n as findingSchema } from "./finding.js";
import { i as reviewSchema, t as MODES } from "./review.js";
// src/build/build.ts
const BUILD_CAUSES = [
	"paper",
	"missing-package",
	"shell-escape",
	"latexmkrc",
	"timeout",
	"no-tex",
	"no-container",
	"image",
	"not-requested",
	"untouched"
];
// src/venue/stage.ts
const STAGES = [
	"draft",
	"anonymous",
	"preprint",
	"camera-ready"
];
const FAIL_ON = [
	"new",
	"all",
	"never"
];
const paperReportSchema = object({
	main: string(),
	venue: string().nullable(),
	venue_name: string().nullable(),
	stage: _enum(STAGES).nullable(),
	stage_configured: boolean(),
	assumptions: array(string()),
	files: array(string()),
	build: object({
		status: _enum([
			"ok",
			"failed",
			"skipped",
			"unavailable"
		]),
		cause: _enum(BUILD_CAUSES).nullable(),
		detail: string().nullable(),
		engine: string().nullable(),
		texlive: number().nullable(),
		pdf: string().nullable()
	}),
	length: lengthSchema,
	review: reviewSchema,
	skipped: array(object({
		check: string(),
		reason: string()
	})),
	passed: array(string()),
	findings: array(findingSchema),
	silenced: array(findingSchema.pick({
		rule: true,
		file: true,
		line: true,
		root_cause_key: true
	})),
	change: object({
		fixed: array(findingSchema),
		body_lines: number().nullable(),
		words: number()
	}).nullable()
});
const reportSchema = object({
	version: literal(1),
	mode: _enum(MODES).optional(),
	gate: object({
		verdict: _enum(["PASS", "FAIL"]),
		ready: boolean(),
		complete: boolean(),
		fail_on: _enum(FAIL_ON)
	}),
	base: string().nullable(),
	notices: array(string()),
	papers: array(paperReportSchema),
	applied_fixes: array(findingSchema.pick({
		rule: true,
		file: true,
		line: true,
		title: true
	})).optional()
});
export { reportSchema as n, STAGES as r, FAIL_ON as t };
