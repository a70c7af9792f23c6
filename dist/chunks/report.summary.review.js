"use strict";
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_status = require("./report.status.js");
const require_review_wording = require("./report.review-wording.js");
const require_layout = require("./report.summary.layout.js");
// src/report/inline.ts
const MOST_FINDING_CHARACTERS = 2e4;
const MOST_SUGGESTION_CHARACTERS = 3e4;
const LONGEST_ANNOTATION_TITLE = 255;
const UNFIT_TO_SUGGEST = /`{100}|<!--|##\[|[\u202a-\u202e\u2066-\u2069]|(?![\t\n])[\p{Cc}\p{Cs}]/u;
function levelName(finding) {
	if (require_status.blocks(finding)) return "Blocker";
	return finding.severity === "minor" ? "Minor" : "Warning";
}
const LEVEL_ICONS = {
	Blocker: "❌",
	Warning: "⚠️",
	Minor: "💡"
};
function ruleTag(finding) {
	return `<sub>${require_catalogue.markdownText(finding.rule, 80)}</sub>`;
}
function sourceTag(finding) {
	return finding.source_kind === "llm" ? "[LLM]" : "[Script]";
}
function renderInlineComment(findings, suggestion) {
	const paragraphs = [];
	const distinct = new Set(findings.toSorted(require_core.worstFirst).map(findingParagraph));
	let characters = 0;
	for (const text of distinct) {
		characters += text.length;
		if (characters > MOST_FINDING_CHARACTERS) break;
		paragraphs.push(text);
	}
	const leftOut = distinct.size - paragraphs.length;
	if (leftOut > 0) paragraphs.push(`…and ${require_core.counted(leftOut, "more finding")} here, in the full report.`);
	const block = suggestion === void 0 ? void 0 : suggestionBlock(suggestion);
	if (block !== void 0) {
		if (findings.some(({ fix }) => fix?.safe === false)) paragraphs.push("Check this suggestion before you commit it:");
		paragraphs.push(block);
	}
	return paragraphs.join("\n\n");
}
function findingParagraph(finding) {
	const level = levelName(finding);
	const heading = `${LEVEL_ICONS[level]} ${sourceTag(finding)} **${level}: ${require_catalogue.markdownText(finding.title, 300) || require_catalogue.markdownCode(finding.rule)}**`;
	const evidence = (finding.evidence ?? []).map(({ file, line, quote }) => `<br>See ${require_catalogue.markdownCode(require_core.placeName(file, line))}: ${require_catalogue.markdownCode(quote)}`);
	return `${heading} ${ruleTag(finding)}<br>${require_catalogue.markdownText(finding.explanation, 2e3)}${evidence.join("")}`;
}
function suggestionBlock(suggestion) {
	const text = suggestion.replaceAll("\r\n", "\n");
	const fence = require_catalogue.fenceFor(text, 3);
	const block = `${fence}suggestion\n${text === "" ? "" : `${text}\n`}${fence}`;
	return block.length > MOST_SUGGESTION_CHARACTERS || UNFIT_TO_SUGGEST.test(text) ? void 0 : block;
}
function renderAnnotation(finding) {
	const level = levelName(finding);
	const title = `${sourceTag(finding)} ${level}: ${require_catalogue.plain(finding.rule, LONGEST_ANNOTATION_TITLE / 3)}`;
	const message = [(finding.page === void 0 ? "" : `Page ${finding.page}: `) + (require_catalogue.plain(finding.title) || require_catalogue.plain(finding.rule)), require_catalogue.passage(finding.explanation, 2e3)].filter(Boolean).map(require_catalogue.logLine).join("\n") || title;
	if (finding.fails_gate) return {
		title,
		message,
		level: "failure"
	};
	return {
		title,
		message,
		level: level === "Minor" ? "notice" : "warning"
	};
}
// src/report/summary/findings.ts
const OPEN_BLOCKERS = {
	fails: 6,
	unstaged: 3,
	tolerated: 3,
	existing: 3
};
const STATUS_MARKS = {
	NEW: " **new**",
	PARTIALLY_ADDRESSED: " _partly addressed_"
};
const OPEN_WARNINGS = 4;
const OPEN_PLACES = 5;
function blockerHeading(standing, layout) {
	const run = layout.subject === "paper" ? "the gate" : `this ${layout.subject}`;
	switch (standing) {
		case "fails": return `Blockers that fail ${run}`;
		case "unstaged": return "Blockers that fail nothing until a stage is set";
		case "tolerated": return `Blockers that do not fail ${run}`;
		case "existing": return "Blockers that were already there";
	}
}
function blockerLists(paper, report, layout) {
	const byStanding = require_core.groupBy(paper.findings.filter(require_status.blocks), (finding) => require_status.standingOf(finding, paper, report));
	return require_layout.stack(require_status.STANDINGS.flatMap((standing) => {
		const all = inTurns(require_status.groupByRule(byStanding.get(standing) ?? []));
		if (all.length === 0) return [];
		const heading = `**${blockerHeading(standing, layout)} (${all.length.toLocaleString("en-US")})**`;
		const items = all.slice(0, layout.blockers).map((finding) => blockerItem(finding, standing, layout));
		return [
			standing === "unstaged" ? `${heading}<br>${require_status.HOW_TO_SET_STAGE}` : heading,
			foldedList(items, OPEN_BLOCKERS[standing], "blocker"),
			require_layout.leftOut(all.length, layout.blockers, "blocker")
		];
	}));
}
function inTurns(groups) {
	return groups.flatMap((group) => group.map((finding, turn) => ({
		finding,
		turn
	}))).sort((a, b) => a.turn - b.turn).map(({ finding }) => finding);
}
function blockerItem(finding, standing, layout) {
	const line = `${titleOf(finding)} · ${placeLink(finding, layout)} ${ruleTag(finding)}`;
	if (standing === "existing" || finding.explanation === "") return line;
	return `${line}<br>${require_catalogue.markdownText(finding.explanation)}`;
}
function titleOf(finding) {
	return `${finding.source_kind === "llm" ? "[LLM] " : ""}${require_catalogue.markdownText(finding.title, 300)}`;
}
function placeLink({ file, line, end_line }, layout) {
	const url = !/^[/\\]|(?:^|[/\\])\.\.(?:[/\\]|$)/.test(file) ? layout.fileUrl?.(require_catalogue.wellFormed(file), line, Math.max(line, end_line)) : void 0;
	return require_catalogue.markdownLink(require_catalogue.markdownCode(require_core.placeName(file, line)), url);
}
function foldedList(items, open, noun) {
	if (items.length <= open + 1) return require_layout.bullets(items);
	const rest = items.slice(open);
	return `${require_layout.bullets(items.slice(0, open))}\n\n<ul>${require_layout.fold(require_core.counted(rest.length, `more ${noun}`), [require_layout.bullets(rest)])}</ul>`;
}
function advisoriesOf({ findings }) {
	return findings.filter((finding) => !require_status.blocks(finding) && !require_core.isFromModel(finding));
}
function newWarningList(paper, layout) {
	const fresh = advisoriesOf(paper).filter((one) => one.severity !== "minor" && one.status === "NEW");
	if (paper.change === null || fresh.length === 0) return "";
	const shown = inTurns(require_status.groupByRule(fresh)).slice(0, Math.min(OPEN_WARNINGS, layout.places));
	const rest = fresh.length - shown.length;
	return require_layout.stack([`**New warnings (${fresh.length.toLocaleString("en-US")})**`, require_layout.bullets([...shown.map((finding) => `${titleOf(finding)} · ${placeLink(finding, layout)} ${ruleTag(finding)}`), ...rest > 0 ? [`…and ${rest.toLocaleString("en-US")} more, among the advisories`] : []])]);
}
function advisoriesFold(paper, layout) {
	const advisories = advisoriesOf(paper);
	const groups = require_status.groupByRule(advisories);
	const fresh = require_status.newAmong(advisories);
	const fixable = advisories.filter(({ fix }) => fix?.safe).length;
	return require_layout.fold(`${require_core.counted(advisories.length, "advisory", "advisories")}${fresh > 0 ? `, ${fresh} new` : ""}`, [
		...groups.slice(0, layout.rows).map((group) => advisoryGroup(group, layout)),
		require_layout.leftOut(groups.length, layout.rows, "rule"),
		fixable > 0 ? `\`papergate audit --fix\` mends ${fixable.toLocaleString("en-US")} of these.` : ""
	]);
}
function advisoryGroup(group, layout) {
	const [first] = group;
	const title = require_status.shared(group, "title") === void 0 ? "" : titleOf(first);
	const explanation = require_status.shared(group, "explanation");
	const items = group.slice(0, layout.places).map((finding) => {
		const what = title === "" ? titleOf(finding) : finding.quote && require_catalogue.markdownCode(finding.quote, 100);
		const line = `${placeLink(finding, layout)} ${what}${STATUS_MARKS[finding.status ?? "NOT_ADDRESSED"] ?? ""}`;
		return explanation === void 0 ? `${line}<br>${require_catalogue.markdownText(finding.explanation)}` : line;
	});
	const count = group.length > 1 ? ` (${require_core.counted(group.length, "place")})` : "";
	const name = title === "" ? `**${require_catalogue.markdownCode(first.rule, 80)}**` : `**${title}** ${ruleTag(first)}`;
	const heading = `${LEVEL_ICONS[levelName(first)]} ${name}${count}`;
	return require_layout.stack([
		explanation ? `${heading}<br>${require_catalogue.markdownText(explanation)}` : heading,
		foldedList(items, OPEN_PLACES, "place"),
		require_layout.leftOut(group.length, layout.places, "place")
	]);
}
function fixedFold(paper, layout) {
	const fixed = paper.change?.fixed ?? [];
	return require_layout.fold(`${require_core.counted(fixed.length, "finding")} fixed`, [require_layout.bullets(fixed.slice(0, layout.places).map((finding) => `${require_catalogue.markdownCode(finding.file)} ${titleOf(finding)}`)), require_layout.leftOut(fixed.length, layout.places, "finding")]);
}
// src/report/summary/overview.ts
const ICONS = {
	good: "✅",
	bad: "❌",
	unsure: "⚠️",
	pending: "⏳"
};
function overviewTable(report, layout) {
	if (report.papers.length === 0) return "";
	const compared = report.base !== null || report.mode === "re-audit";
	const header = [
		"Paper",
		"Ready to submit?",
		"Length",
		...compared ? ["Findings"] : []
	];
	const rows = report.papers.slice(0, layout.rows).map((paper) => [
		`${require_catalogue.tableText(paper.main, 120, require_catalogue.markdownCode)}<br><sub>${require_catalogue.tableText(require_status.targetPhrase(paper), 100)}</sub>`,
		readinessCell(paper, report, layout),
		lengthCell(paper, layout),
		...compared ? [report.mode === "re-audit" ? require_review_wording.statusCounts(paper) : changeCell(paper)] : []
	]);
	const alignments = header.map(() => ":--");
	return require_layout.stack([require_layout.table(header, alignments, rows), require_layout.leftOut(report.papers.length, layout.rows, "paper")]);
}
function isBuilding(paper, layout) {
	return layout.pending === true && paper.build.status === "skipped" && paper.build.cause === "not-requested";
}
function readinessCell(paper, report, layout) {
	const { tone, answer, reason } = require_status.readinessOf(paper, report);
	if (tone !== "bad" && isBuilding(paper, layout)) return `${ICONS.pending} Still building`;
	return `${ICONS[tone]} **${answer}**: ${reason}`;
}
function lengthCell(paper, layout) {
	if (isBuilding(paper, layout)) return `${ICONS.pending} Still building`;
	return require_status.isOverLimit(paper.length) ? `**${require_status.lengthPhrase(paper)}**` : require_status.lengthPhrase(paper).replace("; ", "<br>");
}
function changeCell({ findings, change }) {
	const fresh = `${require_status.newAmong(findings).toLocaleString("en-US")} new`;
	return change ? `${fresh}, ${change.fixed.length.toLocaleString("en-US")} fixed` : `${fresh} (a new paper)`;
}
function linkLine(report, layout) {
	const pdfs = report.papers.filter(({ build }) => build.status === "ok").length;
	const commit = layout.commit === void 0 ? "" : `commit ${require_catalogue.markdownCode(layout.commit.slice(0, 7))}`;
	const base = report.base === null ? "" : `against ${require_catalogue.markdownCode(report.base.replace(/^([0-9a-f]{7})[0-9a-f]{33,}$/, "$1"))}`;
	return [
		layout.pdfUrl && pdfs > 0 ? `📄 ${require_catalogue.markdownLink(`**Download the PDF${pdfs > 1 ? "s" : ""}**`, layout.pdfUrl)}` : "",
		layout.reportUrl ? require_catalogue.markdownLink("Full report", layout.reportUrl) : "",
		[commit || base && "compared", base].filter(Boolean).join(" ")
	].filter(Boolean).join(" · ");
}
function noticeQuotes({ notices }, layout) {
	return require_layout.stack([...notices.slice(0, layout.rows).map((notice) => `> 🔔 ${require_catalogue.markdownText(notice)}`), require_layout.leftOut(notices.length, layout.rows, "notice")]);
}
function buildQuote(paper, layout) {
	const note = require_status.buildNoteOf(paper);
	if (note === void 0 || isBuilding(paper, layout)) return "";
	if (paper.build.status === "skipped") return `> ${note.headline}`;
	return `> ${ICONS[note.tone]} **${note.headline}**${note.detail && `<br>${require_catalogue.markdownText(note.detail)}`}`;
}
// src/report/summary/review.ts
const LEDGER_LINE = /^<sub>Model: .*<\/sub>$/gm;
function screenQuote({ review: { screen } }) {
	if (screen === void 0) return "";
	const icon = ICONS[screen.verdict === "desk-reject" ? "bad" : "good"];
	return require_layout.stack([`${icon} **The editor's screen [LLM]:** ${require_catalogue.markdownText(require_review_wording.screenHeadline(screen))}`, require_layout.bullets(require_review_wording.screenChecks(screen).map(([name, text]) => `**${name}:** ${require_catalogue.markdownText(text)}`))]);
}
function reviewSection(paper, layout) {
	if (!require_review_wording.hasReview(paper)) return "";
	const { review } = paper;
	const headline = `**Model review:** ${require_catalogue.markdownText(require_review_wording.reviewHeadline(paper))}`;
	if (!layout.folds) return headline;
	const findings = require_review_wording.modelFindings(paper);
	const first = require_review_wording.fixFirst(paper).filter((finding) => !require_status.blocks(finding));
	const most = Math.min(layout.rows, layout.places * 5);
	const ledger = require_review_wording.reviewLedger(review);
	return require_layout.stack([
		headline,
		first.map((finding, index) => `${index + 1}. ${titleOf(finding)} · ${placeLink(finding, layout)}`).join("\n"),
		...require_review_wording.reviewGaps(review).slice(0, layout.rows).map((gap) => `> ${ICONS.unsure} ${require_catalogue.markdownText(gap, 200 * Math.min(layout.places, 50) + 200)}`),
		require_layout.fold(`The review in full: ${require_core.counted(findings.length, "finding")}`, [
			require_layout.bullets((review.assessments ?? []).map(({ role, text }) => `**${require_catalogue.markdownText(require_review_wording.titled(role), 40)}:** ${require_catalogue.markdownText(text)}`)),
			review.strengths?.length ? "**Strengths**" : "",
			require_layout.bullets((review.strengths ?? []).map((strength) => require_catalogue.markdownText(strength))),
			...findings.slice(0, most).map((finding) => modelFinding(finding, layout)),
			require_layout.leftOut(findings.length, most, "finding"),
			ledger && `<sub>Model: ${require_catalogue.markdownText(ledger)}</sub>`
		])
	]);
}
function modelFinding(finding, layout) {
	const { severity, status, status_note, quote, explanation, evidence = [] } = finding;
	const tags = [severity, ...status !== void 0 && (status_note !== void 0 || layout.subject === "paper") ? [require_review_wording.STATUS_NAMES[status]] : []].join(", ");
	return [
		`**${titleOf(finding)}** (${tags}) · ${placeLink(finding, layout)} ${ruleTag(finding)}`,
		require_catalogue.markdownCode(quote, 300),
		require_catalogue.markdownText(explanation, 2e3),
		...evidence.map((one) => `See ${placeLink({
			...one,
			end_line: one.line
		}, layout)}: ${require_catalogue.markdownCode(one.quote, 200)}`),
		...status_note ? [`_${require_catalogue.markdownText(status_note)}_`] : []
	].join("<br>");
}
Object.defineProperty(exports, "ICONS", {
	enumerable: true,
	get: function() {
		return ICONS;
	}
});
Object.defineProperty(exports, "LEDGER_LINE", {
	enumerable: true,
	get: function() {
		return LEDGER_LINE;
	}
});
Object.defineProperty(exports, "advisoriesFold", {
	enumerable: true,
	get: function() {
		return advisoriesFold;
	}
});
Object.defineProperty(exports, "blockerLists", {
	enumerable: true,
	get: function() {
		return blockerLists;
	}
});
Object.defineProperty(exports, "buildQuote", {
	enumerable: true,
	get: function() {
		return buildQuote;
	}
});
Object.defineProperty(exports, "fixedFold", {
	enumerable: true,
	get: function() {
		return fixedFold;
	}
});
Object.defineProperty(exports, "levelName", {
	enumerable: true,
	get: function() {
		return levelName;
	}
});
Object.defineProperty(exports, "linkLine", {
	enumerable: true,
	get: function() {
		return linkLine;
	}
});
Object.defineProperty(exports, "modelFinding", {
	enumerable: true,
	get: function() {
		return modelFinding;
	}
});
Object.defineProperty(exports, "newWarningList", {
	enumerable: true,
	get: function() {
		return newWarningList;
	}
});
Object.defineProperty(exports, "noticeQuotes", {
	enumerable: true,
	get: function() {
		return noticeQuotes;
	}
});
Object.defineProperty(exports, "overviewTable", {
	enumerable: true,
	get: function() {
		return overviewTable;
	}
});
Object.defineProperty(exports, "placeLink", {
	enumerable: true,
	get: function() {
		return placeLink;
	}
});
Object.defineProperty(exports, "renderAnnotation", {
	enumerable: true,
	get: function() {
		return renderAnnotation;
	}
});
Object.defineProperty(exports, "renderInlineComment", {
	enumerable: true,
	get: function() {
		return renderInlineComment;
	}
});
Object.defineProperty(exports, "reviewSection", {
	enumerable: true,
	get: function() {
		return reviewSection;
	}
});
Object.defineProperty(exports, "screenQuote", {
	enumerable: true,
	get: function() {
		return screenQuote;
	}
});
Object.defineProperty(exports, "titleOf", {
	enumerable: true,
	get: function() {
		return titleOf;
	}
});
