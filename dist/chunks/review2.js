import { n as counted } from "./wording.js";
import { a as markdownLink, c as plain, i as markdownCode, l as tableText, o as markdownText, r as logLine, s as passage, t as fenceFor, u as wellFormed } from "./escape.js";
import { a as readinessOf, b as standingOf, f as STANDINGS, g as newAmong, h as groupByRule, l as isOverLimit, n as buildNoteOf, o as targetPhrase, p as blocks, t as HOW_TO_SET_STAGE, u as lengthPhrase, v as shared } from "./status.js";
import { r as worstFirst } from "./finding.js";
import { a as reviewGaps, c as screenChecks, d as titled, i as modelFindings, l as screenHeadline, n as fixFirst, o as reviewHeadline, r as hasReview, s as reviewLedger, t as STATUS_NAMES, u as statusCounts } from "./review-wording.js";
import { t as groupBy } from "./collections.js";
import { r as isFromModel } from "./review.js";
// src/report/summary/layout.ts
const DETAILS = [
	{
		blockers: 1e400,
		places: 1e400,
		rows: 1e400,
		folds: true
	},
	{
		blockers: 1e3,
		places: 100,
		rows: 200,
		folds: true
	},
	{
		blockers: 200,
		places: 25,
		rows: 200,
		folds: true
	},
	{
		blockers: 200,
		places: 5,
		rows: 200,
		folds: true
	},
	{
		blockers: 100,
		places: 3,
		rows: 200,
		folds: true
	},
	{
		blockers: 100,
		places: 1,
		rows: 200,
		folds: true
	},
	{
		blockers: 50,
		places: 1,
		rows: 50,
		folds: true
	},
	{
		blockers: 25,
		places: 1,
		rows: 20,
		folds: true
	},
	{
		blockers: 10,
		places: 1,
		rows: 10,
		folds: true
	},
	{
		blockers: 10,
		places: 0,
		rows: 10,
		folds: false
	},
	{
		blockers: 3,
		places: 0,
		rows: 3,
		folds: false
	},
	{
		blockers: 1,
		places: 0,
		rows: 1,
		folds: false
	},
	{
		blockers: 0,
		places: 0,
		rows: 1,
		folds: false
	}
];
function stack(blocks) {
	return blocks.filter(Boolean).join("\n\n");
}
function fold(title, blocks) {
	const body = stack(blocks);
	return body && `<details>\n<summary>${title}</summary>\n<p></p>\n\n${body}\n\n</details>`;
}
function leftOut(total, most, noun, plural = `${noun}s`) {
	return total > most ? `_${counted(total - most, `more ${noun}`, `more ${plural}`)} left out for space._` : "";
}
function bullets(items) {
	return items.map((item) => `- ${item}`).join("\n");
}
function table(header, alignments, rows) {
	return [
		header,
		alignments,
		...rows
	].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
// src/report/inline.ts
const MOST_FINDING_CHARACTERS = 2e4;
const MOST_SUGGESTION_CHARACTERS = 3e4;
const LONGEST_ANNOTATION_TITLE = 255;
const UNFIT_TO_SUGGEST = /`{100}|<!--|##\[|[\u202a-\u202e\u2066-\u2069]|(?![\t\n])[\p{Cc}\p{Cs}]/u;
function levelName(finding) {
	if (blocks(finding)) return "Blocker";
	return finding.severity === "minor" ? "Minor" : "Warning";
}
const LEVEL_ICONS = {
	Blocker: "❌",
	Warning: "⚠️",
	Minor: "💡"
};
function ruleTag(finding) {
	return `<sub>${markdownText(finding.rule, 80)}</sub>`;
}
function sourceTag(finding) {
	return finding.source_kind === "llm" ? "[LLM]" : "[Script]";
}
function renderInlineComment(findings, suggestion) {
	const paragraphs = [];
	const distinct = new Set(findings.toSorted(worstFirst).map(findingParagraph));
	let characters = 0;
	for (const text of distinct) {
		characters += text.length;
		if (characters > MOST_FINDING_CHARACTERS) break;
		paragraphs.push(text);
	}
	const leftOut = distinct.size - paragraphs.length;
	if (leftOut > 0) paragraphs.push(`…and ${counted(leftOut, "more finding")} here, in the full report.`);
	const block = suggestion === void 0 ? void 0 : suggestionBlock(suggestion);
	if (block !== void 0) {
		if (findings.some(({ fix }) => fix?.safe === false)) paragraphs.push("Check this suggestion before you commit it:");
		paragraphs.push(block);
	}
	return paragraphs.join("\n\n");
}
function findingParagraph(finding) {
	const level = levelName(finding);
	const heading = `${LEVEL_ICONS[level]} ${sourceTag(finding)} **${level}: ${markdownText(finding.title, 300) || markdownCode(finding.rule)}**`;
	const evidence = (finding.evidence ?? []).map(({ file, line, quote }) => `<br>See ${markdownCode(`${file}:${line}`)}: ${markdownCode(quote)}`);
	return `${heading} ${ruleTag(finding)}<br>${markdownText(finding.explanation, 2e3)}${evidence.join("")}`;
}
function suggestionBlock(suggestion) {
	const text = suggestion.replaceAll("\r\n", "\n");
	const fence = fenceFor(text, 3);
	const block = `${fence}suggestion\n${text === "" ? "" : `${text}\n`}${fence}`;
	return block.length > MOST_SUGGESTION_CHARACTERS || UNFIT_TO_SUGGEST.test(text) ? void 0 : block;
}
function renderAnnotation(finding) {
	const level = levelName(finding);
	const title = `${sourceTag(finding)} ${level}: ${plain(finding.rule, LONGEST_ANNOTATION_TITLE / 3)}`;
	const message = [plain(finding.title) || plain(finding.rule), passage(finding.explanation, 2e3)].filter(Boolean).map(logLine).join("\n") || title;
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
	const byStanding = groupBy(paper.findings.filter(blocks), (finding) => standingOf(finding, paper, report));
	return stack(STANDINGS.flatMap((standing) => {
		const all = inTurns(groupByRule(byStanding.get(standing) ?? []));
		if (all.length === 0) return [];
		const heading = `**${blockerHeading(standing, layout)} (${all.length.toLocaleString("en-US")})**`;
		const items = all.slice(0, layout.blockers).map((finding) => blockerItem(finding, standing, layout));
		return [
			standing === "unstaged" ? `${heading}<br>${HOW_TO_SET_STAGE}` : heading,
			foldedList(items, OPEN_BLOCKERS[standing], "blocker"),
			leftOut(all.length, layout.blockers, "blocker")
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
	return `${line}<br>${markdownText(finding.explanation)}`;
}
function titleOf(finding) {
	return `${finding.source_kind === "llm" ? "[LLM] " : ""}${markdownText(finding.title, 300)}`;
}
function placeLink({ file, line, end_line }, layout) {
	const url = !/^[/\\]|(?:^|[/\\])\.\.(?:[/\\]|$)/.test(file) ? layout.fileUrl?.(wellFormed(file), line, Math.max(line, end_line)) : void 0;
	return markdownLink(markdownCode(`${file}:${line}`), url);
}
function foldedList(items, open, noun) {
	if (items.length <= open + 1) return bullets(items);
	const rest = items.slice(open);
	return `${bullets(items.slice(0, open))}\n\n<ul>${fold(counted(rest.length, `more ${noun}`), [bullets(rest)])}</ul>`;
}
function advisoriesOf({ findings }) {
	return findings.filter((finding) => !blocks(finding) && !isFromModel(finding));
}
function newWarningList(paper, layout) {
	const fresh = advisoriesOf(paper).filter((one) => one.severity !== "minor" && one.status === "NEW");
	if (paper.change === null || fresh.length === 0) return "";
	const shown = inTurns(groupByRule(fresh)).slice(0, Math.min(OPEN_WARNINGS, layout.places));
	const rest = fresh.length - shown.length;
	return stack([`**New warnings (${fresh.length.toLocaleString("en-US")})**`, bullets([...shown.map((finding) => `${titleOf(finding)} · ${placeLink(finding, layout)} ${ruleTag(finding)}`), ...rest > 0 ? [`…and ${rest.toLocaleString("en-US")} more, among the advisories`] : []])]);
}
function advisoriesFold(paper, layout) {
	const advisories = advisoriesOf(paper);
	const groups = groupByRule(advisories);
	const fresh = newAmong(advisories);
	const fixable = advisories.filter(({ fix }) => fix?.safe).length;
	return fold(`${counted(advisories.length, "advisory", "advisories")}${fresh > 0 ? `, ${fresh} new` : ""}`, [
		...groups.slice(0, layout.rows).map((group) => advisoryGroup(group, layout)),
		leftOut(groups.length, layout.rows, "rule"),
		fixable > 0 ? `\`papergate audit --fix\` mends ${fixable.toLocaleString("en-US")} of these.` : ""
	]);
}
function advisoryGroup(group, layout) {
	const [first] = group;
	const title = shared(group, "title") === void 0 ? "" : titleOf(first);
	const explanation = shared(group, "explanation");
	const items = group.slice(0, layout.places).map((finding) => {
		const what = title === "" ? titleOf(finding) : finding.quote && markdownCode(finding.quote, 100);
		const line = `${placeLink(finding, layout)} ${what}${STATUS_MARKS[finding.status ?? "NOT_ADDRESSED"] ?? ""}`;
		return explanation === void 0 ? `${line}<br>${markdownText(finding.explanation)}` : line;
	});
	const count = group.length > 1 ? ` (${counted(group.length, "place")})` : "";
	const name = title === "" ? `**${markdownCode(first.rule, 80)}**` : `**${title}** ${ruleTag(first)}`;
	const heading = `${LEVEL_ICONS[levelName(first)]} ${name}${count}`;
	return stack([
		explanation ? `${heading}<br>${markdownText(explanation)}` : heading,
		foldedList(items, OPEN_PLACES, "place"),
		leftOut(group.length, layout.places, "place")
	]);
}
function fixedFold(paper, layout) {
	const fixed = paper.change?.fixed ?? [];
	return fold(`${counted(fixed.length, "finding")} fixed`, [bullets(fixed.slice(0, layout.places).map((finding) => `${markdownCode(finding.file)} ${titleOf(finding)}`)), leftOut(fixed.length, layout.places, "finding")]);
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
		`${tableText(paper.main, 120, markdownCode)}<br><sub>${tableText(targetPhrase(paper), 100)}</sub>`,
		readinessCell(paper, report, layout),
		lengthCell(paper, layout),
		...compared ? [report.mode === "re-audit" ? statusCounts(paper) : changeCell(paper)] : []
	]);
	return stack([table(header, header.map(() => ":--"), rows), leftOut(report.papers.length, layout.rows, "paper")]);
}
function isBuilding(paper, layout) {
	return layout.pending === true && paper.build.status === "skipped" && paper.build.cause !== "untouched";
}
function readinessCell(paper, report, layout) {
	const { tone, answer, reason } = readinessOf(paper, report);
	if (tone !== "bad" && isBuilding(paper, layout)) return `${ICONS.pending} Still building`;
	return `${ICONS[tone]} **${answer}**: ${reason}`;
}
function lengthCell(paper, layout) {
	if (isBuilding(paper, layout)) return `${ICONS.pending} Still building`;
	return isOverLimit(paper.length) ? `**${lengthPhrase(paper)}**` : lengthPhrase(paper).replace("; ", "<br>");
}
function changeCell({ findings, change }) {
	const fresh = `${newAmong(findings).toLocaleString("en-US")} new`;
	return change ? `${fresh}, ${change.fixed.length.toLocaleString("en-US")} fixed` : `${fresh} (a new paper)`;
}
function linkLine(report, layout) {
	const pdfs = report.papers.filter(({ build }) => build.status === "ok").length;
	const commit = layout.commit === void 0 ? "" : `commit ${markdownCode(layout.commit.slice(0, 7))}`;
	const base = report.base === null ? "" : `against ${markdownCode(report.base.replace(/^([0-9a-f]{7})[0-9a-f]{33,}$/, "$1"))}`;
	return [
		layout.pdfUrl && pdfs > 0 ? `📄 ${markdownLink(`**Download the PDF${pdfs > 1 ? "s" : ""}**`, layout.pdfUrl)}` : "",
		layout.reportUrl ? markdownLink("Full report", layout.reportUrl) : "",
		[commit || base && "compared", base].filter(Boolean).join(" ")
	].filter(Boolean).join(" · ");
}
function noticeQuotes({ notices }, layout) {
	return stack([...notices.slice(0, layout.rows).map((notice) => `> 🔔 ${markdownText(notice)}`), leftOut(notices.length, layout.rows, "notice")]);
}
function buildQuote(paper, layout) {
	const note = buildNoteOf(paper);
	if (note === void 0 || isBuilding(paper, layout)) return "";
	if (paper.build.status === "skipped") return `> ${note.headline}`;
	return `> ${ICONS[note.tone]} **${note.headline}**${note.detail && `<br>${markdownText(note.detail)}`}`;
}
// src/report/summary/review.ts
const LEDGER_LINE = /^<sub>Model: .*<\/sub>$/gm;
function screenQuote({ review: { screen } }) {
	if (screen === void 0) return "";
	return stack([`${ICONS[screen.verdict === "desk-reject" ? "bad" : "good"]} **The editor's screen [LLM]:** ${markdownText(screenHeadline(screen))}`, bullets(screenChecks(screen).map(([name, text]) => `**${name}:** ${markdownText(text)}`))]);
}
function reviewSection(paper, layout) {
	if (!hasReview(paper)) return "";
	const { review } = paper;
	const headline = `**Model review:** ${markdownText(reviewHeadline(paper))}`;
	if (!layout.folds) return headline;
	const findings = modelFindings(paper);
	const first = fixFirst(paper).filter((finding) => !blocks(finding));
	const most = Math.min(layout.rows, layout.places * 5);
	const ledger = reviewLedger(review);
	return stack([
		headline,
		first.map((finding, index) => `${index + 1}. ${titleOf(finding)} · ${placeLink(finding, layout)}`).join("\n"),
		...reviewGaps(review).slice(0, layout.rows).map((gap) => `> ${ICONS.unsure} ${markdownText(gap, 200 * Math.min(layout.places, 50) + 200)}`),
		fold(`The review in full: ${counted(findings.length, "finding")}`, [
			bullets((review.assessments ?? []).map(({ role, text }) => `**${markdownText(titled(role), 40)}:** ${markdownText(text)}`)),
			review.strengths?.length ? "**Strengths**" : "",
			bullets((review.strengths ?? []).map((strength) => markdownText(strength))),
			...findings.slice(0, most).map((finding) => modelFinding(finding, layout)),
			leftOut(findings.length, most, "finding"),
			ledger && `<sub>Model: ${markdownText(ledger)}</sub>`
		])
	]);
}
function modelFinding(finding, layout) {
	const { severity, status, status_note, quote, explanation, evidence = [] } = finding;
	const tags = [severity, ...status !== void 0 && (status_note !== void 0 || layout.subject === "paper") ? [STATUS_NAMES[status]] : []].join(", ");
	return [
		`**${titleOf(finding)}** (${tags}) · ${placeLink(finding, layout)} ${ruleTag(finding)}`,
		markdownCode(quote, 300),
		markdownText(explanation, 2e3),
		...evidence.map((one) => `See ${placeLink({
			...one,
			end_line: one.line
		}, layout)}: ${markdownCode(one.quote, 200)}`),
		...status_note ? [`_${markdownText(status_note)}_`] : []
	].join("<br>");
}
export { table as C, stack as S, renderInlineComment as _, ICONS as a, fold as b, noticeQuotes as c, blockerLists as d, fixedFold as f, renderAnnotation as g, titleOf as h, screenQuote as i, overviewTable as l, placeLink as m, modelFinding as n, buildQuote as o, newWarningList as p, reviewSection as r, linkLine as s, LEDGER_LINE as t, advisoriesFold as u, DETAILS as v, leftOut as x, bullets as y };
