import { n as counted } from "./wording.js";
import { a as markdownLink, c as plain, i as markdownCode, l as tableText, o as markdownText } from "./escape.js";
import { _ as passedRules, a as readinessOf, c as toolingFailed, d as sectionRows, i as isWaived, p as blocks, r as failureReasons, s as texPhrase, u as lengthPhrase, y as skippedByReason } from "./status.js";
import { C as table, S as stack, a as ICONS, b as fold, c as noticeQuotes, d as blockerLists, f as fixedFold, i as screenQuote, l as overviewTable, o as buildQuote, p as newWarningList, r as reviewSection, s as linkLine, u as advisoriesFold, v as DETAILS, x as leftOut, y as bullets } from "./review2.js";
// src/report/summary/background.ts
const BAR_CELLS = 20;
function backgroundFold(paper, layout) {
	const passed = counted(passedRules(paper).length, "check");
	const skipped = new Set(paper.skipped.map(({ check }) => check)).size;
	const unrun = skipped === 0 ? "" : `, ${skipped} ${layout.pending ? "waiting" : "skipped"}`;
	const tex = texPhrase(paper);
	return fold(`Details: ${paper.length.sections.length > 0 ? "section lengths, " : ""}${passed} passed${unrun}`, [
		sectionTable(paper, layout),
		layout.pending ? "" : skippedList(paper, layout),
		assumptionList(paper, layout),
		tex && `**TeX:** ${markdownText(tex, 100)}`
	]);
}
function sectionTable({ length }, layout) {
	const rows = sectionRows(length, BAR_CELLS);
	if (rows.length === 0) return "";
	const measured = rows.some(({ pages }) => pages !== "");
	const columns = (cells) => measured ? cells : cells.toSpliced(2, 1);
	const body = rows.slice(0, layout.rows).map((row) => columns([
		tableText(row.title, 60),
		row.bar && `\`${row.bar}\``,
		row.pages,
		row.words
	]));
	const notes = [
		`The body has ${counted(length.words, "word")}.`,
		length.total_pages === null ? "" : `The whole PDF has ${counted(length.total_pages, "page")}.`,
		rows.some((row) => !row.counted) ? "`░` does not count towards the length." : ""
	];
	return stack([
		table(columns([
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
		leftOut(rows.length, layout.rows, "section"),
		notes.filter(Boolean).join(" ")
	]);
}
function skippedList(paper, layout) {
	const reasons = skippedByReason(paper);
	if (reasons.length === 0) return "";
	const items = reasons.slice(0, layout.rows).map(({ reason, checks }) => {
		const names = checks.slice(0, layout.rows).map((check) => markdownCode(check, 80));
		return `${markdownText(reason)}<br>${names.join(", ")} ${leftOut(checks.length, layout.rows, "check")}`.trimEnd();
	});
	return stack([
		"**Skipped**",
		bullets(items),
		leftOut(reasons.length, layout.rows, "reason")
	]);
}
function assumptionList({ assumptions }, layout) {
	if (assumptions.length === 0) return "";
	const items = assumptions.slice(0, layout.rows).map((assumption) => markdownText(assumption));
	return stack([
		"**Assumed**",
		bullets(items),
		leftOut(assumptions.length, layout.rows, "assumption")
	]);
}
// src/report/summary.ts
const LONGEST_TITLE = 255;
function renderSummary(report, options) {
	const fits = (markdown) => Buffer.byteLength(markdown) <= options.maxBytes;
	let fullest;
	for (const detail of options.maxBytes === 1e400 ? DETAILS.slice(0, 1) : DETAILS.toReversed()) {
		const markdown = `${summaryAt(report, {
			...options,
			...detail
		})}\n\n`;
		if (!fits(markdown)) break;
		fullest = markdown;
	}
	if (fullest !== void 0) return fullest;
	const note = `_Left out for space: ${counted(report.papers.flatMap((paper) => paper.findings).length, "finding")} and all else. See the ${markdownLink("full report", options.reportUrl)}._`;
	const verdict = heading(report, options);
	return [
		`${verdict}\n\n${note}\n`,
		`${verdict}\n`,
		report.gate.verdict
	].find(fits) ?? "";
}
function summaryAt(report, layout) {
	const papers = report.papers.slice(0, layout.rows);
	const advisories = papers.flatMap(({ findings }) => findings.filter((finding) => !blocks(finding)));
	return stack([
		heading(report, layout),
		overviewTable(report, layout),
		linkLine(report, layout),
		noticeQuotes(report, layout),
		...papers.toSorted(failingFirst).map((paper) => paperSection(paper, report, layout)),
		layout.folds ? "" : `_Left out for space: ${counted(advisories.length, "advisory", "advisories")} and the details._`
	]);
}
function failingFirst(a, b) {
	const fails = ({ findings }) => Number(findings.some((finding) => finding.fails_gate));
	return fails(b) - fails(a);
}
function paperSection(paper, report, layout) {
	return stack([
		report.papers.length > 1 ? `#### ${markdownCode(paper.main)}` : "",
		buildQuote(paper, layout),
		screenQuote(paper),
		blockerLists(paper, report, layout),
		layout.folds ? newWarningList(paper, layout) : "",
		reviewSection(paper, layout),
		...layout.folds ? [
			advisoriesFold(paper, layout),
			fixedFold(paper, layout),
			backgroundFold(paper, layout)
		] : []
	]);
}
function heading(report, { subject, pending }) {
	const several = subject === "paper" && report.papers.length > 1;
	const who = subject === "paper" ? `The paper${several ? "s" : ""}` : `This ${subject}`;
	const s = several ? "" : "s";
	const reasons = failureReasons(report);
	if (report.gate.verdict === "FAIL") {
		const soFar = pending ? " so far" : "";
		return `### ${ICONS.bad} Papergate · ${who} fail${s}${reasons && `: ${reasons}`}${soFar}`;
	}
	if (pending) return `### ${ICONS.pending} Papergate · Still building; no failure so far`;
	if (toolingFailed(report)) return `### ${ICONS.unsure} Papergate · TeX could not start, so only the source was checked`;
	const passes = `Papergate · ${who} pass${several ? "" : "es"}`;
	const untouched = report.papers.every(({ build }) => build.status === "ok" || build.cause === "untouched");
	const partly = !report.gate.complete && !(untouched && report.papers.some(({ build }) => build.status !== "ok"));
	if (isWaived(report)) return `### ${ICONS.unsure} ${passes}, as the gate is set never to fail`;
	return partly ? `### ${ICONS.unsure} ${passes} the checks that could run` : `### ${ICONS.good} ${passes}`;
}
function summaryTitle(report) {
	const reasons = failureReasons(report);
	const fails = `Fails${reasons && `: ${reasons}`}`;
	const failed = report.gate.verdict === "FAIL";
	if (toolingFailed(report)) {
		const title = "Tooling problem: TeX could not start";
		return failed && reasons ? `${title}. Also fails: ${reasons}` : title;
	}
	const [only] = report.papers.length === 1 ? report.papers : [];
	const parts = [
		failed ? fails : "Passes",
		failed ? "" : readinessPhrase(report),
		only && only.length.body_pages !== null ? lengthPhrase(only) : ""
	];
	return plain(parts.filter(Boolean).join(" · "), LONGEST_TITLE);
}
function readinessPhrase(report) {
	const all = report.papers.map((paper) => readinessOf(paper, report));
	const [first] = all;
	if (first === void 0 || all.length > 1) return `${all.filter(({ tone }) => tone === "good").length} of ${all.length} papers known to be ready`;
	if (first.tone === "good") return "ready to submit";
	return `${first.answer === "Unknown" ? "not fully checked" : "not ready to submit"} (${first.reason})`;
}
export { summaryTitle as n, renderSummary as t };
