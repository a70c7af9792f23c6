import { D as string, T as record, a as _enum, b as number, l as array, p as int, u as boolean, x as object } from "../vendor/zod.js";
import { n as findingSchema } from "./finding.js";
// src/findings/review.ts
const MODES = [
	"quick-audit",
	"deep-review",
	"gate",
	"re-audit",
	"polish"
];
const SCREEN_CHECKS = [
	"pitch",
	"venue_fit",
	"fatal_flaws",
	"presentation"
];
const screenSchema = object({
	verdict: _enum(["send-to-review", "desk-reject"]),
	score: number(),
	reason: string(),
	checks: record(_enum(SCREEN_CHECKS), string())
});
const reviewSchema = object({
	reason: string(),
	scope: _enum([
		"paper",
		"focus",
		"change",
		"opening",
		"follow-up"
	]),
	models: array(string()),
	score: number(),
	desk_reject: boolean(),
	assessments: array(object({
		role: string(),
		text: string()
	})),
	strengths: array(string()),
	screen: screenSchema,
	failures: array(object({
		step: string(),
		reason: string()
	})),
	unread: array(object({
		section: string(),
		reason: string()
	})),
	abridged: array(string()),
	dropped: object({
		unquoted: int(),
		unsourced: int(),
		refuted: int(),
		unchecked: int()
	}),
	tokens: object({
		input: number(),
		output: number(),
		budget: number()
	}),
	calls: object({
		made: int(),
		cached: int()
	}),
	muted: array(findingSchema),
	seen: array(string())
}).partial().extend({ status: _enum([
	"ok",
	"partial",
	"skipped",
	"failed"
]) });
const COST = {
	major: 1.5,
	moderate: .7,
	minor: .2
};
const [BEST, WORST, BEST_IF_REJECTED] = [
	9,
	1,
	4
];
function isFromModel({ source_kind }) {
	return source_kind === "llm";
}
function scoreOf(findings, isRejected) {
	const left = findings.filter(isFromModel).reduce((score, { severity }) => score - COST[severity], BEST);
	return Math.round(10 * Math.max(WORST, Math.min(left, isRejected ? BEST_IF_REJECTED : BEST))) / 10;
}
export { scoreOf as a, reviewSchema as i, SCREEN_CHECKS as n, isFromModel as r, MODES as t };
