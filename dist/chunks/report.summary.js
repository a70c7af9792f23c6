"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_status = require("./report.status.js");
const require_references_wording = require("./report.references-wording.js");
const require_layout = require("./report.summary.layout.js");
const require_review = require("./report.summary.review.js");
// src/report/summary/background.ts
const BAR_CELLS = 20;
function backgroundFold(paper, layout) {
	const passed = require_core.counted(require_status.passedRules(paper).length, "check");
	const skipped = new Set(paper.skipped.map(({ check }) => check)).size;
	const unrun = skipped === 0 ? "" : `, ${skipped} ${layout.pending ? "waiting" : "skipped"}`;
	const tex = require_status.texPhrase(paper);
	return require_layout.fold(`Details: ${paper.length.sections.length > 0 ? "section lengths, " : ""}${passed} passed${unrun}`, [
		sectionTable(paper, layout),
		layout.pending ? "" : skippedList(paper, layout),
		assumptionList(paper, layout),
		tex && `**TeX:** ${require_catalogue.markdownText(tex, 100)}`
	]);
}
function sectionTable({ length }, layout) {
	const rows = require_status.sectionRows(length, BAR_CELLS);
	if (rows.length === 0) return "";
	const measured = rows.some(({ pages }) => pages !== "");
	const columns = (cells) => measured ? cells : cells.toSpliced(2, 1);
	const body = rows.slice(0, layout.rows).map((row) => columns([
		require_catalogue.tableText(row.title, 60),
		row.bar && `\`${row.bar}\``,
		row.pages,
		row.words
	]));
	const notes = [
		`The body has ${require_core.counted(length.words, "word")}.`,
		length.total_pages === null ? "" : `The whole PDF has ${require_core.counted(length.total_pages, "page")}.`,
		rows.some((row) => !row.counted) ? "`░` does not count towards the length." : ""
	];
	return require_layout.stack([
		require_layout.table(columns([
			"Section",
			"Length",
			"Pages",
			"Words"
		]), columns([
			":--",
			":--",
			"--:",
			"--:"
		]), body),
		require_layout.leftOut(rows.length, layout.rows, "section"),
		notes.filter(Boolean).join(" ")
	]);
}
function skippedList(paper, layout) {
	const reasons = require_status.skippedByReason(paper);
	if (reasons.length === 0) return "";
	const items = reasons.slice(0, layout.rows).map(({ reason, checks }) => {
		const names = checks.slice(0, layout.rows).map((check) => require_catalogue.markdownCode(check, 80));
		return `${require_catalogue.markdownText(reason)}<br>${names.join(", ")} ${require_layout.leftOut(checks.length, layout.rows, "check")}`.trimEnd();
	});
	return require_layout.stack([
		"**Skipped**",
		require_layout.bullets(items),
		require_layout.leftOut(reasons.length, layout.rows, "reason")
	]);
}
function assumptionList({ assumptions }, layout) {
	if (assumptions.length === 0) return "";
	const items = assumptions.slice(0, layout.rows).map((assumption) => require_catalogue.markdownText(assumption));
	return require_layout.stack([
		"**Assumed**",
		require_layout.bullets(items),
		require_layout.leftOut(assumptions.length, layout.rows, "assumption")
	]);
}
// src/report/summary.ts
var summary_exports = require_rolldown_runtime.__exportAll({ renderSummary: () => renderSummary });
const LONGEST_TITLE = 255;
function renderSummary(report, options) {
	const fits = (markdown) => Buffer.byteLength(markdown) <= options.maxBytes;
	let fullest;
	for (const detail of options.maxBytes === 1e400 ? require_layout.DETAILS.slice(0, 1) : require_layout.DETAILS.toReversed()) {
		const markdown = `${summaryAt(report, {
			...options,
			...detail
		})}\n\n`;
		if (!fits(markdown)) break;
		fullest = markdown;
	}
	if (fullest !== void 0) return fullest;
	const note = `_Left out for space: ${require_core.counted(report.papers.flatMap((paper) => paper.findings).length, "finding")} and all else. See the ${require_catalogue.markdownLink("full report", options.reportUrl)}._`;
	const verdict = heading(report, options);
	return [
		`${verdict}\n\n${note}\n`,
		`${verdict}\n`,
		report.gate.verdict
	].find(fits) ?? "";
}
function summaryAt(report, layout) {
	const papers = report.papers.slice(0, layout.rows);
	const advisories = papers.flatMap(({ findings }) => findings.filter((finding) => !require_status.blocks(finding)));
	return require_layout.stack([
		heading(report, layout),
		require_review.overviewTable(report, layout),
		require_review.linkLine(report, layout),
		require_review.noticeQuotes(report, layout),
		...papers.toSorted(failingFirst).map((paper) => paperSection(paper, report, layout)),
		layout.folds ? "" : `_Left out for space: ${require_core.counted(advisories.length, "advisory", "advisories")} and the details._`
	]);
}
function failingFirst(a, b) {
	const fails = ({ findings }) => Number(findings.some((finding) => finding.fails_gate));
	return fails(b) - fails(a);
}
function paperSection(paper, report, layout) {
	const references = require_references_wording.referencesPhrase(paper.references);
	return require_layout.stack([
		report.papers.length > 1 ? `#### ${require_catalogue.markdownCode(paper.main)}` : "",
		require_review.buildQuote(paper, layout),
		require_review.screenQuote(paper),
		require_review.blockerLists(paper, report, layout),
		layout.folds ? require_review.newWarningList(paper, layout) : "",
		require_review.reviewSection(paper, layout),
		references && `**References:** ${references}.`,
		...layout.folds ? [
			require_review.advisoriesFold(paper, layout),
			require_review.fixedFold(paper, layout),
			backgroundFold(paper, layout)
		] : []
	]);
}
function heading(report, { subject, pending }) {
	const several = subject === "paper" && report.papers.length > 1;
	const who = subject === "paper" ? `The paper${several ? "s" : ""}` : `This ${subject}`;
	const s = several ? "" : "s";
	const reasons = require_status.failureReasons(report);
	if (report.gate.verdict === "FAIL") {
		const soFar = pending ? " so far" : "";
		return `### ${require_review.ICONS.bad} Papergate · ${who} fail${s}${reasons && `: ${reasons}`}${soFar}`;
	}
	if (pending) return `### ${require_review.ICONS.pending} Papergate · Still building; no failure so far`;
	if (require_status.toolingFailed(report)) return `### ${require_review.ICONS.unsure} Papergate · TeX could not start, so only the source was checked`;
	const passes = `Papergate · ${who} pass${several ? "" : "es"}`;
	const untouched = report.papers.every(({ build }) => build.status === "ok" || build.cause === "untouched");
	const partly = !report.gate.complete && !(untouched && report.papers.some(({ build }) => build.status !== "ok"));
	if (require_status.isWaived(report)) return `### ${require_review.ICONS.unsure} ${passes}, as the gate is set never to fail`;
	return partly ? `### ${require_review.ICONS.unsure} ${passes} the checks that could run` : `### ${require_review.ICONS.good} ${passes}`;
}
function summaryTitle(report) {
	const reasons = require_status.failureReasons(report);
	const fails = `Fails${reasons && `: ${reasons}`}`;
	const failed = report.gate.verdict === "FAIL";
	if (require_status.toolingFailed(report)) {
		const title = "Tooling problem: TeX could not start";
		return failed && reasons ? `${title}. Also fails: ${reasons}` : title;
	}
	const [only] = report.papers.length === 1 ? report.papers : [];
	const parts = [
		failed ? fails : "Passes",
		failed ? "" : readinessPhrase(report),
		only && only.length.body_pages !== null ? require_status.lengthPhrase(only) : ""
	];
	return require_catalogue.plain(parts.filter(Boolean).join(" · "), LONGEST_TITLE);
}
function readinessPhrase(report) {
	const all = report.papers.map((paper) => require_status.readinessOf(paper, report));
	const [first] = all;
	if (first === void 0 || all.length > 1) return `${all.filter(({ tone }) => tone === "good").length} of ${all.length} papers known to be ready`;
	if (first.tone === "good") return "ready to submit";
	return `${first.answer === "Unknown" ? "not fully checked" : "not ready to submit"} (${first.reason})`;
}
Object.defineProperty(exports, "renderSummary", {
	enumerable: true,
	get: function() {
		return renderSummary;
	}
});
Object.defineProperty(exports, "summaryTitle", {
	enumerable: true,
	get: function() {
		return summaryTitle;
	}
});
Object.defineProperty(exports, "summary_exports", {
	enumerable: true,
	get: function() {
		return summary_exports;
	}
});
