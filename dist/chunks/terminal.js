import { t as groupBy } from "./collections.js";
import { n as counted } from "./wording.js";
import { r as isFromModel } from "./review.js";
import { c as plain, r as logLine, s as passage } from "./escape.js";
import { _ as passedRules, a as readinessOf, b as standingOf, d as sectionRows, f as STANDINGS, g as newAmong, h as groupByRule, i as isWaived, l as isOverLimit, m as distinctFindings, n as buildNoteOf, o as targetPhrase, p as blocks, r as failureReasons, s as texPhrase, t as HOW_TO_SET_STAGE, u as lengthPhrase, v as shared, y as skippedByReason } from "./status.js";
import { a as reviewGaps, c as screenChecks, i as modelFindings, l as screenHeadline, o as reviewHeadline, r as hasReview, s as reviewLedger, t as STATUS_NAMES, u as statusCounts } from "./review-wording.js";
import { styleText } from "node:util";
function label(text, ...styles) {
	return [
		text.padEnd(10),
		"bold",
		...styles
	];
}
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff01-\uff60\p{Emoji_Presentation}]/gu;
function cellsOf(text) {
	if (/^[ -~]*$/.test(text)) return text.length;
	return [...text].length + (text.match(WIDE)?.length ?? 0) - (text.match(/\p{Mn}/gu)?.length ?? 0);
}
function fitted(text, cells) {
	if (cellsOf(text) <= cells) return text;
	let kept = "";
	let used = 1;
	for (const character of text) {
		used += cellsOf(character);
		if (used > cells) break;
		kept += character;
	}
	return `${kept.trimEnd()}…`;
}
var Pen = class {
	width;
	colour;
	lines = [];
	constructor(width, colour) {
		this.width = width;
		this.colour = colour;
	}
	gap() {
		if (this.lines.length > 0 && this.lines.at(-1) !== "") this.lines.push("");
	}
	line(...runs) {
		const styled = runs.map((run) => {
			if (typeof run === "string") return run;
			const [text, ...styles] = run;
			return this.colour && text !== "" ? styleText(styles, text, { validateStream: false }) : text;
		});
		this.lines.push(logLine(styled.join("").trimEnd()));
	}
	paragraph(lead, ...runs) {
		const indent = cellsOf(typeof lead === "string" ? lead : lead[0]);
		let line = [lead];
		let used = indent;
		for (const run of runs) {
			const [text, ...styles] = typeof run === "string" ? [run] : run;
			let pending = "";
			for (const word of text.match(/ *(?:\p{sc=Han}\p{P}*|[^ \p{sc=Han}]+)/gu) ?? []) {
				if (used > indent && used + cellsOf(word) > this.width) {
					this.line(...line, [pending, ...styles]);
					[line, used, pending] = [
						[" ".repeat(indent)],
						indent,
						""
					];
				}
				const piece = used === indent ? word.trimStart() : word;
				pending += piece;
				used += cellsOf(piece);
			}
			line.push([pending, ...styles]);
		}
		this.line(...line);
	}
	toString() {
		return `${this.lines.join("\n")}\n`;
	}
};
// src/report/terminal/entry.ts
const BLOCKER_PLACES = 10;
const HABIT_PLACES = 3;
const INDENT = "    ";
function writeEntry(pen, group, options) {
	const [first] = group;
	const most = blocks(first) ? BLOCKER_PLACES : HABIT_PLACES;
	const shown = options.verbose || group.length <= most + 1 ? group : group.slice(0, most);
	const title = shared(group, "title");
	const explanation = shared(group, "explanation");
	const under = title === void 0 ? `${INDENT}  ` : INDENT;
	const tags = tagsOf(group, options).map((tag) => `  ${tag}`);
	pen.gap();
	if (title === void 0) pen.paragraph(markOf(first), [plain(first.rule, 80), "bold"], [tags.join(""), "dim"]);
	else pen.paragraph(markOf(first), [plain(title), "bold"], [`  ${plain(first.rule, 80)}${tags.join("")}`, "dim"]);
	for (const finding of shown) {
		const place = placeOf(finding, options);
		if (title === void 0) pen.paragraph(INDENT, [place, "cyan"], `  ${plain(finding.title)}`);
		const room = pen.width - 4 - cellsOf(place) - 3;
		const quote = plain(finding.quote);
		if (title !== void 0 && group.length > 1 && room >= Math.min(40, quote.length)) pen.line(INDENT, [place, "cyan"], [quote && ` │ ${fitted(quote, room)}`, "dim"]);
		else {
			if (title !== void 0) pen.line(INDENT, [place, "cyan"]);
			if (quote !== "") pen.paragraph([`${under}│ `, "dim"], [quote, "dim"]);
		}
		if (explanation === void 0 && finding.explanation) pen.paragraph(under, passage(finding.explanation));
	}
	const hidden = group.length - shown.length;
	if (hidden > 0) pen.line(INDENT, [`… and ${hidden.toLocaleString("en-US")} more (--verbose lists all)`, "dim"]);
	if (explanation) pen.paragraph(INDENT, passage(explanation, 2e3));
	for (const evidence of first.evidence ?? []) pen.paragraph(INDENT, [placeOf(evidence, options), "cyan"], [` │ ${plain(evidence.quote, 200)}`, "dim"]);
	if (options.showsStatus && first.status_note) pen.paragraph(INDENT, [passage(first.status_note), "yellow"]);
}
function markOf(finding) {
	if (blocks(finding)) return ["  ✖ ", "red"];
	return finding.severity === "minor" ? "  • " : ["  ▲ ", "yellow"];
}
function tagsOf(group, { showsStatus }) {
	const statuses = [...groupBy(group, ({ status }) => status)].flatMap(([status, { length }]) => status === "NEW" || status && showsStatus ? [`${length === group.length ? "" : `${length} `}${STATUS_NAMES[status]}`] : []);
	return [
		...group[0].source_kind === "llm" ? [`[LLM] ${group[0].severity}`] : [],
		...group.length > 1 ? [`(${counted(group.length, "place")})`] : [],
		...statuses
	];
}
function placeOf({ file, line, column }, options) {
	return `${plain(options.pathOf?.(file) ?? file)}:${line}:${column ?? 1}`;
}
// src/report/terminal/review.ts
function writeScreen(pen, { review: { screen } }) {
	if (screen === void 0) return;
	pen.gap();
	pen.paragraph(label("Editor", screen.verdict === "desk-reject" ? "red" : "green"), passage(screenHeadline(screen)));
	for (const [name, text] of screenChecks(screen)) pen.paragraph(label(""), [`${name}: `, "bold"], ` ${passage(text)}`);
}
function writeModelFindings(pen, paper, options) {
	const findings = modelFindings(paper).filter((finding) => !blocks(finding));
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
	if (!hasReview(paper)) return;
	const { review } = paper;
	pen.paragraph(label("Review", review.status === "ok" ? "green" : "yellow"), passage(reviewHeadline(paper)));
	const [overall] = review.assessments ?? [];
	if (overall) pen.paragraph(label(""), passage(overall.text));
	for (const strength of review.strengths ?? []) pen.paragraph(`${label("")[0]}+ `, passage(strength));
	for (const gap of reviewGaps(review)) pen.paragraph(label(""), [passage(gap, 1e4), "yellow"]);
	if (review.tokens) pen.paragraph(label(""), [passage(reviewLedger(review)), "dim"]);
}
function writeReAudit(pen, paper, options) {
	pen.paragraph(label("Re-audit"), statusCounts(paper));
	for (const { file, title, status_note } of paper.change?.fixed ?? []) {
		const place = plain(options.pathOf?.(file) ?? file);
		pen.paragraph([`${label("")[0]}✔ `, "green"], plain(title), [` ${place} ${passage(status_note ?? "")}`, "dim"]);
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
	const pen = new Pen(Math.min(WIDEST, Math.max(NARROWEST, options.width || 80)), options.colour);
	for (const paper of report.papers) {
		pen.gap();
		pen.paragraph("", [pathOf(paper.main, options), "bold"], [`  ${plain(targetPhrase(paper))}`, "dim"]);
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
	for (const notice of report.notices) pen.paragraph(label("Notice", "yellow"), passage(notice));
	pen.gap();
	writeVerdict(pen, report, options);
	return pen.toString();
}
function pathOf(file, options) {
	return plain(options.pathOf?.(file) ?? file);
}
function writeFindings(pen, paper, report, options) {
	const findings = paper.findings.filter((finding) => blocks(finding) || !isFromModel(finding));
	const sections = groupBy(findings, (finding) => blocks(finding) ? standingOf(finding, paper, report) : "improvements");
	for (const section of [...STANDINGS, "improvements"]) {
		const findings = sections.get(section);
		if (findings === void 0) continue;
		const heading = section === "improvements" ? "Improvements" : BLOCKER_HEADINGS[section];
		const count = findings.length.toLocaleString("en-US");
		pen.gap();
		pen.paragraph("", [
			`${heading} (${count})`,
			"bold",
			section === "fails" ? "red" : "yellow"
		]);
		if (section === "unstaged") pen.paragraph("", [HOW_TO_SET_STAGE, "dim"]);
		for (const group of groupByRule(findings)) writeEntry(pen, group, options);
	}
}
function writeCoverage(pen, paper, options) {
	const passed = passedRules(paper);
	if (passed.length > 0) pen.paragraph(label("Passed", "green"), counted(passed.length, "check"), [`: ${ruleList(passed, options)}`, "dim"]);
	for (const [index, { reason, checks }] of skippedByReason(paper).entries()) {
		const lead = label(index === 0 ? "Skipped" : "", "yellow");
		pen.paragraph(lead, passage(reason), [` Not run: ${ruleList(checks, options)}`, "dim"]);
	}
	for (const [index, assumption] of paper.assumptions.entries()) pen.paragraph(label(index === 0 ? "Assumed" : ""), passage(assumption));
	const note = buildNoteOf(paper);
	const tex = plain(texPhrase(paper));
	const pdf = paper.build.pdf === null ? "" : pathOf(paper.build.pdf, options);
	const outcome = [
		note?.headline,
		passage(note?.detail ?? ""),
		pdf
	].filter(Boolean).join(" ") || "OK";
	pen.paragraph(label("Build", COLOURS[note?.tone ?? "good"]), outcome, [tex && ` (${tex})`, "dim"]);
}
function writeChange(pen, { findings, change }) {
	if (change) pen.paragraph(label("Change"), `${counted(newAmong(findings), "new finding")}, ${change.fixed.length} fixed`);
}
function ruleList(rules, options) {
	if (options.verbose || rules.length <= MOST_NAMED_RULES) return rules.map((rule) => plain(rule, 80)).join(", ");
	return [...groupBy(rules, (rule) => rule.replace(/\/.*/s, ""))].map(([family, members]) => `${plain(family, 80)} (${members.length})`).join(", ");
}
function writeLength(pen, paper) {
	const { length } = paper;
	const over = isOverLimit(length);
	const totals = ` (${counted(length.words, "word")}; ${counted(length.total_pages ?? 0, "page")} in all)`;
	const lead = over ? label("Length", "red") : label("Length");
	pen.paragraph(lead, lengthPhrase(paper), [length.total_pages === null ? "" : totals, "dim"]);
	const barCells = pen.width < 70 ? 4 : 16;
	const rows = sectionRows(length, barCells).filter((row) => row.counted);
	const room = Math.max(8, Math.min(36, pen.width - 10 - barCells - 26));
	const titles = rows.map((row) => fitted(plain(row.title), room));
	const titleCells = titles.reduce((widest, title) => Math.max(widest, cellsOf(title)), 0);
	for (const [index, row] of rows.entries()) {
		const title = titles[index] ?? "";
		const words = `${row.words.padStart(6)} words`;
		const pages = `${row.pages.padStart(4)} pages`;
		const wordsToo = pen.width >= 60 ? ` ${words}` : "";
		pen.line(`${" ".repeat(10)}${title}${" ".repeat(titleCells - cellsOf(title) + 2)}`, [row.bar.padEnd(barCells), "cyan"], [` ${row.pages === "" ? words : pages + wordsToo}`, "dim"]);
	}
}
function writeFixes(pen, report) {
	const applied = report.applied_fixes;
	if (applied === void 0) {
		const fixable = distinctFindings(report).filter(({ fix }) => fix?.safe).length;
		if (fixable > 0) pen.paragraph(label("Fixable"), `--fix mends ${counted(fixable, "finding")}.`);
		return;
	}
	const files = counted(new Set(applied.map(({ file }) => file)).size, "file");
	const rules = [...groupBy(applied, ({ rule }) => rule)].map(([rule, { length }]) => `${rule} (${length})`);
	const done = `${counted(applied.length, "finding")} in ${files}: ${rules.join(", ")}`;
	pen.paragraph(label("Fixed", "green"), applied.length > 0 ? done : "Nothing was changed.");
}
function writeVerdict(pen, report, options) {
	for (const paper of report.papers) {
		const { tone, answer, reason } = readinessOf(paper, report);
		const which = report.papers.length > 1 ? ` (${pathOf(paper.main, options)})` : "";
		pen.paragraph(label("Ready", COLOURS[tone]), `${answer}: ${reason}`, [which, "dim"]);
	}
	if (report.gate.verdict === "FAIL") {
		const reasons = failureReasons(report);
		pen.paragraph(label("FAIL", "red"), `The gate fails${reasons && `: ${reasons}`}.`);
		return;
	}
	const incomplete = report.gate.complete ? "" : " Some checks that could block did not run.";
	pen.paragraph(label("PASS", report.gate.complete ? "green" : "yellow"), passReason(report) + incomplete);
}
function passReason(report) {
	if (isWaived(report)) return "The gate is set never to fail.";
	return report.papers.some(({ findings }) => findings.some(blocks)) ? "No blocker fails this change." : "No blocker was found.";
}
export { renderTerminal };
