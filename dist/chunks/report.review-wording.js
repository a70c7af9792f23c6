"use strict";
const require_core = require("./core.js");
const require_panel_words = require("./findings.panel-words.js");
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
	const rank = ({ severity }) => require_core.SEVERITIES.indexOf(severity);
	return findings.filter(require_core.isFromModel).sort((a, b) => rank(a) - rank(b) || byPanels(a, b) || (b.raised_by?.length ?? 0) - (a.raised_by?.length ?? 0));
}
function byPanels({ panel: a }, { panel: b }) {
	if (a === void 0 || b === void 0) return Number(a === void 0) - Number(b === void 0);
	return require_core.SEVERITIES.indexOf(a.raised_as) - require_core.SEVERITIES.indexOf(b.raised_as) || b.panels.length - a.panels.length || a.rank - b.rank;
}
function fixFirst(paper) {
	return [...require_core.groupBy(modelFindings(paper), ({ root_cause_key }) => root_cause_key).values()].flatMap((findings) => findings.slice(0, 1)).slice(0, FIX_FIRST);
}
function reviewHeadline(paper) {
	const { status, reason = "", score, scope = "paper" } = paper.review;
	if (status === "skipped") return `Not run. ${reason}`;
	if (status === "failed") return `Failed, through no fault of the paper. ${reason}`;
	const findings = modelFindings(paper);
	if (paper.review.panels) return panelHeadline(paper.review.panels, findings);
	const counts = [...require_core.groupBy(findings, ({ severity }) => severity)].map(([severity, { length }]) => `${length} ${severity}`);
	const found = findings.length === 0 ? "no findings" : `${require_core.listed(counts)} finding${findings.length > 1 ? "s" : ""}`;
	if (status === "partial") return `Incomplete: ${found} so far${score === void 0 ? "" : `, and at most ${score.toFixed(1)} of 10`}.`;
	return `${score === void 0 ? "Read" : `${score.toFixed(1)} of 10 for`} ${SCOPES[scope]}: ${found}.`;
}
function panelHeadline(account, findings) {
	const { language, panels } = account;
	const levels = [...require_core.groupBy(findings, ({ severity }) => require_panel_words.PRIORITIES[severity])].map(([level, { length }]) => [length, level]);
	const heard = panels.filter(({ lost }) => lost === void 0).length;
	const agreed = findings.filter(({ panel }) => panel?.consensus).length;
	const isUnchecked = panels.some(({ issues }) => issues.some(({ outcome }) => outcome === "unchecked"));
	const { headline, sentences, space } = require_panel_words.PANEL_WORDS[language];
	const counts = isUnchecked && findings.length === 0 ? "" : headline(heard, panels.length, levels, agreed);
	return [
		isUnchecked ? sentences.unchecked : "",
		counts,
		gradeLine(account)
	].filter(Boolean).join(space);
}
function gradeLine({ language, grade }) {
	const { score, names } = require_panel_words.PANEL_WORDS[language];
	return grade ? score(grade.score, grade.advice.map((advice) => names[advice] ?? advice)) : "";
}
function screenHeadline({ verdict, score, reason }) {
	return `${verdict === "desk-reject" ? "Desk reject" : "Send to review"} (${score} of 10). ${reason}`;
}
function screenChecks({ checks }) {
	return require_core.SCREEN_CHECKS.filter((name) => checks[name] !== "").map((name) => [titled(name), checks[name]]);
}
function titled(id) {
	return id.charAt(0).toUpperCase() + id.slice(1).replace(/[-_]/g, " ");
}
function reviewGaps({ unread = [], failures = [] }) {
	const sentences = (lead, gaps) => [...require_core.groupBy(gaps, ({ reason }) => reason)].map(([reason, some]) => `${reason} ${lead}: ${[...new Set(some.map(({ name }) => name))].join("; ")}.`);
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
		`${require_core.listed(models)}: ${require_core.counted(tokens.input + tokens.output, "token")} of ${tokens.budget.toLocaleString("en-US")}`,
		` in ${require_core.counted(calls.made, "call")}${calls.cached > 0 ? `, and ${require_core.counted(calls.cached, "reply", "replies")} from the cache` : ""}.`,
		held.length > 0 ? ` Findings held back: ${held.join(", ")}.` : "",
		abridged.length > 0 ? ` The lanes across the paper saw ${require_core.counted(abridged.length, "part")} of it only as notes.` : ""
	].join("");
}
function statusCounts({ findings, change }) {
	const all = [...findings, ...change?.fixed ?? []];
	return Object.entries(STATUS_NAMES).map(([status, name]) => `${all.filter((finding) => finding.status === status).length} ${name}`).join(", ");
}
Object.defineProperty(exports, "STATUS_NAMES", {
	enumerable: true,
	get: function() {
		return STATUS_NAMES;
	}
});
Object.defineProperty(exports, "fixFirst", {
	enumerable: true,
	get: function() {
		return fixFirst;
	}
});
Object.defineProperty(exports, "gradeLine", {
	enumerable: true,
	get: function() {
		return gradeLine;
	}
});
Object.defineProperty(exports, "hasReview", {
	enumerable: true,
	get: function() {
		return hasReview;
	}
});
Object.defineProperty(exports, "modelFindings", {
	enumerable: true,
	get: function() {
		return modelFindings;
	}
});
Object.defineProperty(exports, "reviewGaps", {
	enumerable: true,
	get: function() {
		return reviewGaps;
	}
});
Object.defineProperty(exports, "reviewHeadline", {
	enumerable: true,
	get: function() {
		return reviewHeadline;
	}
});
Object.defineProperty(exports, "reviewLedger", {
	enumerable: true,
	get: function() {
		return reviewLedger;
	}
});
Object.defineProperty(exports, "screenChecks", {
	enumerable: true,
	get: function() {
		return screenChecks;
	}
});
Object.defineProperty(exports, "screenHeadline", {
	enumerable: true,
	get: function() {
		return screenHeadline;
	}
});
Object.defineProperty(exports, "statusCounts", {
	enumerable: true,
	get: function() {
		return statusCounts;
	}
});
Object.defineProperty(exports, "titled", {
	enumerable: true,
	get: function() {
		return titled;
	}
});
