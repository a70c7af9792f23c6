import { t as groupBy } from "./collections.js";
import { n as counted, r as listed } from "./wording.js";
import { t as SEVERITIES } from "./finding.js";
import { n as SCREEN_CHECKS, r as isFromModel } from "./review.js";
// src/report/review-wording.ts
const FIX_FIRST = 3;
const SCOPES = {
	paper: "the whole paper",
	focus: "the whole paper, by one reviewer",
	"follow-up": "the earlier findings only",
	change: "the changed sections",
	opening: "the title, abstract and introduction"
};
const STATUS_NAMES = {
	FULLY_ADDRESSED: "fully addressed",
	PARTIALLY_ADDRESSED: "partly addressed",
	NOT_ADDRESSED: "not addressed",
	NEW: "new"
};
function hasReview({ review }) {
	return review.status !== "skipped" || review.reason !== void 0;
}
function modelFindings({ findings }) {
	const rank = ({ severity }) => SEVERITIES.indexOf(severity);
	return findings.filter(isFromModel).sort((a, b) => rank(a) - rank(b) || (b.raised_by?.length ?? 0) - (a.raised_by?.length ?? 0));
}
function fixFirst(paper) {
	return [...groupBy(modelFindings(paper), ({ root_cause_key }) => root_cause_key).values()].flatMap((findings) => findings.slice(0, 1)).slice(0, FIX_FIRST);
}
function reviewHeadline(paper) {
	const { status, reason = "", score, scope = "paper" } = paper.review;
	if (status === "skipped") return `Not run. ${reason}`;
	if (status === "failed") return `Failed, through no fault of the paper. ${reason}`;
	const findings = modelFindings(paper);
	const counts = [...groupBy(findings, ({ severity }) => severity)].map(([severity, { length }]) => `${length} ${severity}`);
	const found = findings.length === 0 ? "no findings" : `${listed(counts)} finding${findings.length > 1 ? "s" : ""}`;
	if (status === "partial") return `Incomplete: ${found} so far${score === void 0 ? "" : `, and at most ${score.toFixed(1)} of 10`}.`;
	return `${score === void 0 ? "Read" : `${score.toFixed(1)} of 10 for`} ${SCOPES[scope]}: ${found}.`;
}
function screenHeadline({ verdict, score, reason }) {
	return `${verdict === "desk-reject" ? "Desk reject" : "Send to review"} (${score} of 10). ${reason}`;
}
function screenChecks({ checks }) {
	return SCREEN_CHECKS.filter((name) => checks[name] !== "").map((name) => [titled(name), checks[name]]);
}
function titled(id) {
	return id.charAt(0).toUpperCase() + id.slice(1).replace(/[-_]/g, " ");
}
function reviewGaps({ unread = [], failures = [] }) {
	const sentences = (lead, gaps) => [...groupBy(gaps, ({ reason }) => reason)].map(([reason, some]) => `${reason} ${lead}: ${[...new Set(some.map(({ name }) => name))].join("; ")}.`);
	return [...sentences("Not read", unread.map(({ section, reason }) => ({
		name: section,
		reason
	}))), ...sentences("Not run", failures.map(({ step, reason }) => ({
		name: step,
		reason
	})))];
}
function reviewLedger({ models = [], tokens, calls, dropped, abridged = [] }) {
	if (tokens === void 0 || calls === void 0) return "";
	const held = [
		[dropped?.refuted, "refuted or trivial"],
		[dropped?.unquoted, "misquoting the paper"],
		[dropped?.unsourced, "not grounded in it"],
		[dropped?.unchecked, "not checked"]
	].flatMap(([count, cause]) => count ? [`${count} ${cause}`] : []);
	return [
		`${listed(models)}: ${counted(tokens.input + tokens.output, "token")} of ${tokens.budget.toLocaleString("en-US")}`,
		` in ${counted(calls.made, "call")}${calls.cached > 0 ? `, and ${counted(calls.cached, "reply", "replies")} from the cache` : ""}.`,
		held.length > 0 ? ` Findings held back: ${held.join(", ")}.` : "",
		abridged.length > 0 ? ` The lanes across the paper saw ${counted(abridged.length, "part")} of it only as notes.` : ""
	].join("");
}
function statusCounts({ findings, change }) {
	const all = [...findings, ...change?.fixed ?? []];
	return Object.entries(STATUS_NAMES).map(([status, name]) => `${all.filter((finding) => finding.status === status).length} ${name}`).join(", ");
}
export { reviewGaps as a, screenChecks as c, titled as d, modelFindings as i, screenHeadline as l, fixFirst as n, reviewHeadline as o, hasReview as r, reviewLedger as s, STATUS_NAMES as t, statusCounts as u };
