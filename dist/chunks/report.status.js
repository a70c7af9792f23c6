"use strict";
const require_core = require("./core.js");
// src/report/groups.ts
const STANDINGS = [
	"fails",
	"unstaged",
	"tolerated",
	"existing"
];
function standingOf(blocker, paper, report) {
	if (blocker.fails_gate) return "fails";
	if (blocker.status !== void 0 && blocker.status !== "NEW") return "existing";
	return !paper.stage_configured && /^(?:draft|venue)\//.test(blocker.rule) && report.gate.fail_on !== "never" ? "unstaged" : "tolerated";
}
function blocks(finding) {
	return finding.gate_blocker || finding.fails_gate;
}
function newAmong(findings) {
	return findings.filter((finding) => finding.status === "NEW").length;
}
function distinctFindings(report) {
	const all = report.papers.flatMap((paper) => paper.findings).sort(require_core.worstFirst);
	return [...require_core.groupBy(all, ({ rule, file, line, column, subject, title }) => JSON.stringify([
		rule,
		file,
		line,
		column,
		subject,
		title
	])).values()].flatMap((findings) => findings.slice(0, 1));
}
function groupByRule(findings) {
	const groups = require_core.groupBy(findings.toSorted(require_core.worstFirst), (finding) => finding.source_kind === "llm" ? finding : `${finding.severity} ${finding.rule}`);
	const stopsBuild = ([first]) => Number(blocks(first) && first.rule.startsWith("build/"));
	return [...groups.values()].map(([first, ...rest]) => [first, ...rest]).sort((a, b) => stopsBuild(b) - stopsBuild(a));
}
function shared(group, field) {
	return group.every((finding) => finding[field] === group[0][field]) ? group[0][field] : void 0;
}
function skippedByReason(paper) {
	return [...require_core.groupBy(paper.skipped, ({ reason }) => reason)].map(([reason, entries]) => ({
		reason,
		checks: [...new Set(entries.map(({ check }) => check))]
	}));
}
function passedRules(paper) {
	const others = new Set([...paper.skipped.map(({ check }) => check), ...paper.findings.map(({ rule }) => rule)]);
	return paper.passed.filter((rule) => !others.has(rule));
}
// src/report/length-wording.ts
function isOverLimit({ limit, lines_left, body_pages }) {
	return limit !== null && (lines_left === null ? (body_pages ?? 0) > limit : lines_left < 0);
}
function lengthPhrase({ length, change }) {
	const pages = pagesPhrase(length);
	if (pages === void 0) {
		const growth = change?.words ? `, ${signed(change.words, "word")}` : "";
		return `${require_core.counted(length.words, "word")}${growth}; pages not measured`;
	}
	const growth = Math.round(change?.body_lines ?? 0);
	const parts = [pages];
	if (growth !== 0) parts.push(signed(growth, "line"));
	else if (change?.body_lines === null && change.words !== 0) parts.push(signed(change.words, "word"));
	if (length.limit === null) parts.push("no limit");
	else if (length.lines_left !== null) {
		const over = length.lines_left < 0;
		const lines = over ? Math.ceil(-length.lines_left) : Math.floor(length.lines_left);
		parts.push(`${growth === 0 ? require_core.counted(lines, "line") : require_core.grouped(lines)} ${over ? "over" : "left"}`);
	}
	return parts.join(", ");
}
function pagesPhrase(length) {
	const { limit } = length;
	const extent = length.body_extent ?? length.body_pages;
	if (extent === null) return void 0;
	if (limit === null) return `${extent.toFixed(1)} pages`;
	return `${(isOverLimit(length) ? Math.max(extent, limit + .1) : extent).toFixed(1)} of ${require_core.counted(limit, "page")}`;
}
function signed(amount, unit) {
	return `${amount < 0 ? "−" : "+"}${require_core.counted(Math.abs(amount), unit)}`;
}
function sectionRows({ sections }, barWidth) {
	const inPages = sections.some(({ pages }) => pages !== null);
	const sizeOf = (section) => inPages ? section.pages ?? 0 : section.words;
	const longest = sections.reduce((most, section) => Math.max(most, section.counted ? sizeOf(section) : 0), 0);
	return sections.map((section) => {
		const cells = Math.min(barWidth, Math.max(1, Math.round(sizeOf(section) / (longest || 1) * barWidth)));
		return {
			title: section.title,
			bar: section.counted ? "█".repeat(sizeOf(section) > 0 ? cells : 0) : "░".repeat(cells),
			pages: section.pages?.toFixed(1) ?? "",
			words: section.words === 0 && !section.counted ? "" : require_core.grouped(section.words),
			counted: section.counted
		};
	});
}
// src/report/status.ts
function readinessOf(paper, report) {
	const blockers = paper.findings.filter(blocks).length;
	if (blockers > 0) return {
		tone: "bad",
		answer: "No",
		reason: require_core.counted(blockers, "blocker")
	};
	if (isBroken(paper)) return {
		tone: "bad",
		answer: "No",
		reason: "the build failed"
	};
	if (paper.build.status !== "ok" && paper.format !== "pdf" && paper.format !== "markdown") return {
		tone: "unsure",
		answer: "Unknown",
		reason: "not built"
	};
	if (isOverLimit(paper.length)) return {
		tone: "unsure",
		answer: "Not yet",
		reason: "over the page limit"
	};
	if (!report.gate.complete && (paper.skipped.length > 0 || !report.papers.some(lacksChecks))) return {
		tone: "unsure",
		answer: "Unknown",
		reason: "some checks did not run"
	};
	if (paper.stage === "draft") return {
		tone: "unsure",
		answer: "Not yet",
		reason: "no blockers for a draft"
	};
	return {
		tone: "good",
		answer: "Yes",
		reason: paper.venue !== null || paper.length.limit !== null ? "no blockers" : "no blockers (no venue checked)"
	};
}
function isBroken(paper) {
	return paper.build.status === "failed";
}
function isWaived({ gate, papers }) {
	return gate.fail_on === "never" && papers.some((paper) => isBroken(paper) || paper.findings.some(blocks));
}
function lacksChecks(paper) {
	return paper.build.status !== "ok" || paper.skipped.length > 0;
}
function failureReasons(report) {
	const failing = report.papers.flatMap((paper) => paper.findings.filter((finding) => finding.fails_gate).map((finding) => ({
		paper,
		finding
	})));
	const broken = failing.filter(({ paper, finding }) => isBroken(paper) && /^build\//.test(finding.rule));
	const long = failing.filter(({ finding }) => finding.rule === "venue/page-limit");
	const named = new Set([...broken, ...long]);
	const others = failing.filter((entry) => !named.has(entry)).map(({ finding }) => finding);
	const kind = others.every(({ status }) => status === "NEW") ? "new blocker" : "blocker";
	return [
		...report.papers.some(isBroken) ? ["broken build"] : [],
		...long.length > 0 ? ["over the page limit"] : [],
		...others.length > 0 ? [require_core.counted(others.length, named.size > 0 ? "other blocker" : kind)] : []
	].join(", ");
}
function toolingFailed(report) {
	return report.papers.some(({ build }) => build.status === "unavailable");
}
function buildNoteOf({ build, findings }) {
	const detail = build.detail ?? "";
	switch (build.status) {
		case "ok": return detail === "" ? void 0 : {
			tone: "unsure",
			headline: "Built, with a caveat.",
			detail
		};
		case "failed":
			if (build.cause !== "paper") return {
				tone: "bad",
				headline: "The build failed.",
				detail
			};
			return {
				tone: "bad",
				headline: "The paper does not build.",
				detail: findings.some((finding) => finding.rule === "build/error" && blocks(finding)) ? "" : detail
			};
		case "unavailable": return {
			tone: "unsure",
			headline: "TeX could not start. This is a tooling problem, not a fault in the paper.",
			detail
		};
		case "skipped":
			if (build.cause === "pdf-given") return {
				tone: "unsure",
				headline: "Not built: only the PDF was checked.",
				detail: ""
			};
			return {
				tone: "unsure",
				headline: build.cause === "untouched" ? "Not built: this change touches nothing that the paper reads." : "Not built: only the source was checked.",
				detail: ""
			};
	}
}
function targetPhrase(paper) {
	const stage = paper.stage && `${paper.stage}${paper.stage_configured ? "" : " (detected)"}`;
	return [paper.venue_name ?? paper.venue, stage].filter(Boolean).join(", ") || "no known venue";
}
function texPhrase({ build }) {
	return [build.engine, build.texlive === null ? null : `TeX Live ${build.texlive}`].filter(Boolean).join(", ");
}
const HOW_TO_SET_STAGE = "Set the paper's stage in .github/papergate.yml to enforce these.";
Object.defineProperty(exports, "HOW_TO_SET_STAGE", {
	enumerable: true,
	get: function() {
		return HOW_TO_SET_STAGE;
	}
});
Object.defineProperty(exports, "STANDINGS", {
	enumerable: true,
	get: function() {
		return STANDINGS;
	}
});
Object.defineProperty(exports, "blocks", {
	enumerable: true,
	get: function() {
		return blocks;
	}
});
Object.defineProperty(exports, "buildNoteOf", {
	enumerable: true,
	get: function() {
		return buildNoteOf;
	}
});
Object.defineProperty(exports, "distinctFindings", {
	enumerable: true,
	get: function() {
		return distinctFindings;
	}
});
Object.defineProperty(exports, "failureReasons", {
	enumerable: true,
	get: function() {
		return failureReasons;
	}
});
Object.defineProperty(exports, "groupByRule", {
	enumerable: true,
	get: function() {
		return groupByRule;
	}
});
Object.defineProperty(exports, "isOverLimit", {
	enumerable: true,
	get: function() {
		return isOverLimit;
	}
});
Object.defineProperty(exports, "isWaived", {
	enumerable: true,
	get: function() {
		return isWaived;
	}
});
Object.defineProperty(exports, "lengthPhrase", {
	enumerable: true,
	get: function() {
		return lengthPhrase;
	}
});
Object.defineProperty(exports, "newAmong", {
	enumerable: true,
	get: function() {
		return newAmong;
	}
});
Object.defineProperty(exports, "passedRules", {
	enumerable: true,
	get: function() {
		return passedRules;
	}
});
Object.defineProperty(exports, "readinessOf", {
	enumerable: true,
	get: function() {
		return readinessOf;
	}
});
Object.defineProperty(exports, "sectionRows", {
	enumerable: true,
	get: function() {
		return sectionRows;
	}
});
Object.defineProperty(exports, "shared", {
	enumerable: true,
	get: function() {
		return shared;
	}
});
Object.defineProperty(exports, "skippedByReason", {
	enumerable: true,
	get: function() {
		return skippedByReason;
	}
});
Object.defineProperty(exports, "standingOf", {
	enumerable: true,
	get: function() {
		return standingOf;
	}
});
Object.defineProperty(exports, "targetPhrase", {
	enumerable: true,
	get: function() {
		return targetPhrase;
	}
});
Object.defineProperty(exports, "texPhrase", {
	enumerable: true,
	get: function() {
		return texPhrase;
	}
});
Object.defineProperty(exports, "toolingFailed", {
	enumerable: true,
	get: function() {
		return toolingFailed;
	}
});
