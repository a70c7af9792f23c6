"use strict";
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_status = require("./report.status.js");
const require_references_wording = require("./report.references-wording.js");
const require_review_wording = require("./report.review-wording.js");
const require_pen = require("./report.terminal.pen.js");
// src/report/terminal/entry.ts
const BLOCKER_PLACES = 10;
const HABIT_PLACES = 3;
const INDENT = "    ";
function writeEntry(pen, group, options) {
	const [first] = group;
	const most = require_status.blocks(first) ? BLOCKER_PLACES : HABIT_PLACES;
	const shown = options.verbose || group.length <= most + 1 ? group : group.slice(0, most);
	const title = require_status.shared(group, "title");
	const explanation = require_status.shared(group, "explanation");
	const under = title === void 0 ? `${INDENT}  ` : INDENT;
	const tags = tagsOf(group, options).map((tag) => `  ${tag}`);
	pen.gap();
	if (title === void 0) pen.paragraph(markOf(first), [require_catalogue.plain(first.rule, 80), "bold"], [tags.join(""), "dim"]);
	else pen.paragraph(markOf(first), [require_catalogue.plain(title), "bold"], [`  ${require_catalogue.plain(first.rule, 80)}${tags.join("")}`, "dim"]);
	for (const finding of shown) {
		const place = placeOf(finding, options);
		if (title === void 0) pen.paragraph(INDENT, [place, "cyan"], `  ${require_catalogue.plain(finding.title)}`);
		const room = pen.width - 4 - require_pen.cellsOf(place) - 3;
		const quote = require_catalogue.plain(finding.quote);
		if (title !== void 0 && group.length > 1 && room >= Math.min(40, quote.length)) pen.line(INDENT, [place, "cyan"], [quote && ` │ ${require_pen.fitted(quote, room)}`, "dim"]);
		else {
			if (title !== void 0) pen.line(INDENT, [place, "cyan"]);
			if (quote !== "") pen.paragraph([`${under}│ `, "dim"], [quote, "dim"]);
		}
		if (explanation === void 0 && finding.explanation) pen.paragraph(under, require_catalogue.passage(finding.explanation));
	}
	const hidden = group.length - shown.length;
	if (hidden > 0) pen.line(INDENT, [`… and ${require_core.grouped(hidden)} more (--verbose lists all)`, "dim"]);
	if (explanation) pen.paragraph(INDENT, require_catalogue.passage(explanation, 2e3));
	for (const evidence of first.evidence ?? []) pen.paragraph(INDENT, [placeOf(evidence, options), "cyan"], [` │ ${require_catalogue.plain(evidence.quote, 200)}`, "dim"]);
	if (options.showsStatus && first.status_note) pen.paragraph(INDENT, [require_catalogue.passage(first.status_note), "yellow"]);
}
function markOf(finding) {
	if (require_status.blocks(finding)) return ["  ✖ ", "red"];
	return finding.severity === "minor" ? "  • " : ["  ▲ ", "yellow"];
}
function tagsOf(group, { showsStatus }) {
	const statuses = [...require_core.groupBy(group, ({ status }) => status)].flatMap(([status, { length }]) => status === "NEW" || status && showsStatus ? [`${length === group.length ? "" : `${length} `}${require_review_wording.STATUS_NAMES[status]}`] : []);
	return [
		...group[0].source_kind === "llm" ? [`[LLM] ${group[0].severity}`] : [],
		...group.length > 1 ? [`(${require_core.counted(group.length, "place")})`] : [],
		...statuses
	];
}
function placeOf({ file, line, column }, options) {
	const place = require_core.placeName(require_catalogue.plain(options.pathOf?.(file) ?? file), line);
	return require_core.isPaged(file) ? place : `${place}:${column ?? 1}`;
}
// src/report/terminal/review.ts
function writeScreen(pen, { review: { screen } }) {
	if (screen === void 0) return;
	pen.gap();
	pen.paragraph(require_pen.label("Editor", screen.verdict === "desk-reject" ? "red" : "green"), require_catalogue.passage(require_review_wording.screenHeadline(screen)));
	for (const [name, text] of require_review_wording.screenChecks(screen)) pen.paragraph(require_pen.label(""), [`${name}: `, "bold"], ` ${require_catalogue.passage(text)}`);
}
function writeModelFindings(pen, paper, options) {
	const findings = require_review_wording.modelFindings(paper).filter((finding) => !require_status.blocks(finding));
	if (findings.length === 0) return;
	pen.gap();
	pen.paragraph("", [
		`Model review (${findings.length})`,
		"bold",
		"yellow"
	]);
	for (const finding of findings) writeEntry(pen, [finding], options);
}
function writeReviewAccount(pen, paper) {
	if (!require_review_wording.hasReview(paper)) return;
	const { review } = paper;
	pen.paragraph(require_pen.label("Review", review.status === "ok" ? "green" : "yellow"), require_catalogue.passage(require_review_wording.reviewHeadline(paper)));
	const [overall] = review.assessments ?? [];
	if (overall) pen.paragraph(require_pen.label(""), require_catalogue.passage(overall.text));
	for (const strength of review.strengths ?? []) pen.paragraph(`${require_pen.label("")[0]}+ `, require_catalogue.passage(strength));
	for (const gap of require_review_wording.reviewGaps(review)) pen.paragraph(require_pen.label(""), [require_catalogue.passage(gap, 1e4), "yellow"]);
	if (review.tokens) pen.paragraph(require_pen.label(""), [require_catalogue.passage(require_review_wording.reviewLedger(review)), "dim"]);
}
function writeReAudit(pen, paper, options) {
	pen.paragraph(require_pen.label("Re-audit"), require_review_wording.statusCounts(paper));
	for (const { file, title, status_note } of paper.change?.fixed ?? []) {
		const place = require_catalogue.plain(options.pathOf?.(file) ?? file);
		pen.paragraph([`${require_pen.label("")[0]}✔ `, "green"], require_catalogue.plain(title), [` ${place} ${require_catalogue.passage(status_note ?? "")}`, "dim"]);
	}
}
// src/report/terminal.ts
const NARROWEST = 40;
const WIDEST = 120;
const MOST_NAMED_RULES = 8;
const COLOURS = {
	good: "green",
	bad: "red",
	unsure: "yellow"
};
const BLOCKER_HEADINGS = {
	fails: "Blockers",
	unstaged: "Blockers that fail nothing until a stage is set",
	tolerated: "Blockers that do not fail this run",
	existing: "Blockers that were already there"
};
function renderTerminal(report, options) {
	const pen = new require_pen.Pen(Math.min(WIDEST, Math.max(NARROWEST, options.width || 80)), options.colour);
	for (const paper of report.papers) {
		pen.gap();
		const zip = paper.archive === void 0 ? "" : ` in ${require_catalogue.plain(paper.archive)}`;
		pen.paragraph("", [pathOf(paper.main, options), "bold"], [`${zip}  ${require_catalogue.plain(require_status.targetPhrase(paper))}`, "dim"]);
		const entries = {
			...options,
			showsStatus: report.mode === "re-audit"
		};
		writeScreen(pen, paper);
		writeFindings(pen, paper, report, entries);
		writeModelFindings(pen, paper, entries);
		pen.gap();
		writeCoverage(pen, paper, options);
		if (entries.showsStatus) writeReAudit(pen, paper, entries);
		else writeChange(pen, paper);
		writeLength(pen, paper);
		writeReviewAccount(pen, paper);
	}
	pen.gap();
	writeFixes(pen, report);
	for (const notice of report.notices) pen.paragraph(require_pen.label("Notice", "yellow"), require_catalogue.passage(notice));
	pen.gap();
	writeVerdict(pen, report, options);
	return pen.toString();
}
function pathOf(file, options) {
	return require_catalogue.plain(options.pathOf?.(file) ?? file);
}
function writeFindings(pen, paper, report, options) {
	const findings = paper.findings.filter((finding) => require_status.blocks(finding) || !require_core.isFromModel(finding));
	const sections = require_core.groupBy(findings, (finding) => require_status.blocks(finding) ? require_status.standingOf(finding, paper, report) : "improvements");
	for (const section of [...require_status.STANDINGS, "improvements"]) {
		const findings = sections.get(section);
		if (findings === void 0) continue;
		const heading = section === "improvements" ? "Improvements" : BLOCKER_HEADINGS[section];
		const count = require_core.grouped(findings.length);
		pen.gap();
		pen.paragraph("", [
			`${heading} (${count})`,
			"bold",
			section === "fails" ? "red" : "yellow"
		]);
		if (section === "unstaged") pen.paragraph("", [require_status.HOW_TO_SET_STAGE, "dim"]);
		for (const group of require_status.groupByRule(findings)) writeEntry(pen, group, options);
	}
}
function ranInPart({ findings, references }, check) {
	return findings.some(({ rule }) => rule === check) || check.startsWith("bib/") && Boolean(references?.verified);
}
function writeCoverage(pen, paper, options) {
	const passed = require_status.passedRules(paper);
	if (passed.length > 0) pen.paragraph(require_pen.label("Passed", "green"), require_core.counted(passed.length, "check"), [`: ${ruleList(passed, options)}`, "dim"]);
	const references = require_references_wording.referencesPhrase(paper.references);
	if (references) pen.paragraph(require_pen.label("Cited"), references);
	for (const [index, { reason, checks }] of require_status.skippedByReason(paper).entries()) {
		const lead = require_pen.label(index === 0 ? "Skipped" : "", "yellow");
		const state = checks.some((check) => ranInPart(paper, check)) ? "Not run in full" : "Not run";
		pen.paragraph(lead, require_catalogue.passage(reason), [` ${state}: ${ruleList(checks, options)}`, "dim"]);
	}
	for (const [index, assumption] of paper.assumptions.entries()) pen.paragraph(require_pen.label(index === 0 ? "Assumed" : ""), require_catalogue.passage(assumption));
	const note = require_status.buildNoteOf(paper);
	const tex = require_catalogue.plain(require_status.texPhrase(paper));
	const pdf = paper.build.pdf === null ? "" : pathOf(paper.build.pdf, options);
	const outcome = [
		note?.headline,
		require_catalogue.passage(note?.detail ?? ""),
		pdf
	].filter(Boolean).join(" ") || "OK";
	pen.paragraph(require_pen.label("Build", COLOURS[note?.tone ?? "good"]), outcome, [tex && ` (${tex})`, "dim"]);
}
function writeChange(pen, { findings, change }) {
	if (change) pen.paragraph(require_pen.label("Change"), `${require_core.counted(require_status.newAmong(findings), "new finding")}, ${change.fixed.length} fixed`);
}
function ruleList(rules, options) {
	if (options.verbose || rules.length <= MOST_NAMED_RULES) return rules.map((rule) => require_catalogue.plain(rule, 80)).join(", ");
	return [...require_core.groupBy(rules, (rule) => rule.replace(/\/.*/s, ""))].map(([family, members]) => `${require_catalogue.plain(family, 80)} (${members.length})`).join(", ");
}
function writeLength(pen, paper) {
	const { length } = paper;
	const over = require_status.isOverLimit(length);
	const totals = ` (${require_core.counted(length.words, "word")}; ${require_core.counted(length.total_pages ?? 0, "page")} in all)`;
	const lead = over ? require_pen.label("Length", "red") : require_pen.label("Length");
	pen.paragraph(lead, require_status.lengthPhrase(paper), [length.total_pages === null ? "" : totals, "dim"]);
	const barCells = pen.width < 70 ? 4 : 16;
	const rows = require_status.sectionRows(length, barCells).filter((row) => row.counted);
	const room = Math.max(8, Math.min(36, pen.width - 10 - barCells - 26));
	const titles = rows.map((row) => require_pen.fitted(require_catalogue.plain(row.title), room));
	const titleCells = titles.reduce((widest, title) => Math.max(widest, require_pen.cellsOf(title)), 0);
	for (const [index, row] of rows.entries()) {
		const title = titles[index] ?? "";
		const words = `${row.words.padStart(6)} words`;
		const pages = `${row.pages.padStart(4)} pages`;
		const wordsToo = pen.width >= 60 ? ` ${words}` : "";
		pen.line(`${" ".repeat(10)}${title}${" ".repeat(titleCells - require_pen.cellsOf(title) + 2)}`, [row.bar.padEnd(barCells), "cyan"], [` ${row.pages === "" ? words : pages + wordsToo}`, "dim"]);
	}
}
function writeFixes(pen, report) {
	const applied = report.applied_fixes;
	if (applied === void 0) {
		const fixable = require_status.distinctFindings(report).filter(({ fix }) => fix?.safe).length;
		if (fixable > 0) pen.paragraph(require_pen.label("Fixable"), `--fix mends ${require_core.counted(fixable, "finding")}.`);
		return;
	}
	const files = require_core.counted(new Set(applied.map(({ file }) => file)).size, "file");
	const rules = [...require_core.groupBy(applied, ({ rule }) => rule)].map(([rule, { length }]) => `${rule} (${length})`);
	const done = `${require_core.counted(applied.length, "finding")} in ${files}: ${rules.join(", ")}`;
	pen.paragraph(require_pen.label("Fixed", "green"), applied.length > 0 ? done : "Nothing was changed.");
}
function writeVerdict(pen, report, options) {
	for (const paper of report.papers) {
		const { tone, answer, reason } = require_status.readinessOf(paper, report);
		const which = report.papers.length > 1 ? ` (${pathOf(paper.main, options)})` : "";
		pen.paragraph(require_pen.label("Ready", COLOURS[tone]), `${answer}: ${reason}`, [which, "dim"]);
	}
	if (report.gate.verdict === "FAIL") {
		const reasons = require_status.failureReasons(report);
		pen.paragraph(require_pen.label("FAIL", "red"), `The gate fails${reasons && `: ${reasons}`}.`);
		return;
	}
	const incomplete = report.gate.complete ? "" : " Some checks that could block did not run.";
	pen.paragraph(require_pen.label("PASS", report.gate.complete ? "green" : "yellow"), passReason(report) + incomplete);
}
function passReason(report) {
	if (require_status.isWaived(report)) return "The gate is set never to fail.";
	return report.papers.some(({ findings }) => findings.some(require_status.blocks)) ? "No blocker fails this change." : "No blocker was found.";
}
exports.renderTerminal = renderTerminal;
