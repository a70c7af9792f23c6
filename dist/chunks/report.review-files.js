"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_status = require("./report.status.js");
const require_panel_words = require("./findings.panel-words.js");
const require_review_wording = require("./report.review-wording.js");
const require_review = require("./report.summary.review.js");
const require_layout = require("./report.summary.layout.js");
// src/report/panel-report.ts
function panelReport(paper, account, report, layout) {
	const words = require_panel_words.PANEL_WORDS[account.language];
	const { headings, sentences } = words;
	const section = (heading, parts) => require_layout.stack(parts) && require_layout.stack([`## ${heading}`, ...parts]);
	const findings = require_review_wording.modelFindings(paper);
	const heard = account.panels.filter(({ lost }) => lost === void 0);
	const agreed = findings.filter(({ panel }) => panel?.consensus).map((one) => issueBlock(one, words, layout));
	const others = [...require_core.groupBy(findings.filter(({ panel }) => !panel?.consensus), ({ panel }) => panel?.panels[0] ?? 0)].sort(([a], [b]) => a - b).flatMap(([number, own]) => [number > 0 ? `### ${words.panel(number)}` : "", ...own.map((finding) => issueBlock(finding, words, layout))]);
	return require_layout.stack([
		`# ${headings.title}: ${require_catalogue.markdownCode(paper.main)}`,
		`**${require_catalogue.markdownText(require_review_wording.reviewHeadline(paper))}**`,
		`_${sentences.caveat}_`,
		section(headings.consensus, heard.length === 1 ? [sentences.lone] : [words.quorum(account.quorum), require_layout.stack(agreed) || sentences.none]),
		section(headings.others, others),
		section(headings.grade, gradeBlocks(account, words)),
		section(headings.own, account.panels.map((panel) => ownReview(panel, words, layout))),
		section(headings.audit, [require_review.blockerLists(paper, report, layout), require_review.advisoriesFold(paper, layout)]),
		section(headings.coverage, [...require_review_wording.reviewGaps(paper.review), require_review_wording.reviewLedger(paper.review)].map((text) => require_catalogue.markdownText(text, 1e4))),
		section(headings.order, [orderOfEdits(paper, words, layout) || sentences.noOrder])
	]);
}
function issueBlock(finding, words, layout) {
	const { panel, severity, quote, evidence = [], confidence, source_section } = finding;
	const { labels } = words;
	const field = (label, markdown) => markdown ? [`${labels[label]}${markdown}`] : [];
	const standing = [
		panel ? words.raisedBy(panel.panels, panel.consensus) : "",
		panel && panel.raised_as !== severity ? words.risen(require_panel_words.PRIORITIES[panel.raised_as]) : "",
		panel && confidence === "high" ? words.sentences.agreed : ""
	];
	const place = [
		require_catalogue.markdownText(source_section ?? "", 80),
		require_review.placeLink(finding, layout),
		require_catalogue.markdownCode(quote, 300)
	];
	return require_layout.stack([`**${require_panel_words.PRIORITIES[severity]} · ${require_review.titleOf(finding)}** ${standing.filter(Boolean).join(words.space)}`, require_layout.bullets([
		...field("place", place.filter(Boolean).join(" · ")),
		...evidence.flatMap((one) => field("see", `${require_review.placeLink({
			...one,
			end_line: one.line
		}, layout)} · ${require_catalogue.markdownCode(one.quote)}`)),
		...field("problem", require_catalogue.markdownText(panel?.problem ?? finding.explanation, 2e3)),
		...[
			"effect",
			"remedy",
			"check"
		].flatMap((name) => field(name, require_catalogue.markdownText(panel?.[name] ?? "")))
	])]);
}
function gradeBlocks(account, words) {
	if (account.grade === void 0) return [];
	const rows = account.grade.criteria.map(({ name, weight, score }) => [
		require_catalogue.tableText(words.names[name] ?? name, 40),
		`${weight}%`,
		score.toFixed(1)
	]);
	return [
		words.sentences.unofficial,
		require_catalogue.markdownText(require_review_wording.gradeLine(account)),
		require_layout.table(words.columns, [
			":--",
			"--:",
			"--:"
		], rows)
	];
}
function ownReview(panel, words, layout) {
	const heading = `### ${words.panel(panel.number)} · ${require_catalogue.markdownCode(panel.model)}`;
	if (panel.lost !== void 0) return require_layout.stack([heading, `${words.sentences.lost} ${require_catalogue.markdownText(panel.lost)}`]);
	const nameOf = (id) => require_catalogue.markdownText(words.names[id] ?? id, 40);
	const issues = panel.issues.map(({ severity, title, problem, outcome, ...place }) => {
		const verdict = outcome === "stands" ? "" : ` _(${nameOf(outcome)})_`;
		const at = require_review.placeLink({
			...place,
			end_line: place.line
		}, layout);
		return `${require_panel_words.PRIORITIES[severity]} · ${require_catalogue.markdownText(title)}${verdict} · ${at}<br>${require_catalogue.markdownText(problem)}`;
	});
	return require_layout.stack([
		heading,
		require_catalogue.markdownText(panel.assessment),
		require_layout.bullets(panel.experts.map(({ role, text }) => `**${nameOf(role)}** · ${require_catalogue.markdownText(text)}`)),
		panel.strengths.length > 0 ? `${words.labels.strengths}${require_catalogue.markdownText(panel.strengths.join(words.space), 3e3)}` : "",
		require_layout.bullets(issues)
	]);
}
function orderOfEdits(paper, words, layout) {
	const serious = require_review_wording.modelFindings(paper).filter(({ severity }) => severity !== "minor");
	const steps = [...require_core.groupBy(serious, ({ passages, fingerprint }) => passages?.[0] ?? fingerprint).values()].map((own) => {
		const edits = own.map((one) => `${require_panel_words.PRIORITIES[one.severity]} · ${require_catalogue.markdownText(one.panel?.remedy || one.title)}`);
		return [require_review.placeLink(own[0], layout), ...edits].join("<br>");
	});
	return [...paper.findings.some((finding) => finding.source_kind === "script" && require_status.blocks(finding)) ? [words.sentences.blockers] : [], ...steps].map((step, at) => `${at + 1}. ${step}`).join("\n");
}
// src/report/review-files.ts
var review_files_exports = require_rolldown_runtime.__exportAll({ reviewFiles: () => reviewFiles });
const WHOLE = {
	...require_layout.DETAILS[0],
	maxBytes: Number.POSITIVE_INFINITY,
	subject: "paper"
};
const CAVEAT = "A model wrote this review. Code checked its quotes against the paper; its judgement is yours to check.";
function reviewFiles(report) {
	const each = (render) => `${require_layout.stack(report.papers.map((paper) => render(paper, report)))}\n`;
	return {
		"final_issues.json": require_catalogue.inertJson(report.papers.flatMap(({ findings }) => findings)),
		"overall_assessment.txt": each(assessment),
		"review_report.md": `${each(reviewReport)}\n${require_core.memoBlock(report)}`,
		"revision_roadmap.md": each(roadmap)
	};
}
function readiness(paper, report) {
	const { answer, reason } = require_status.readinessOf(paper, report);
	return `Ready to submit? ${answer}: ${reason}.${paper.review.desk_reject ? " The editor would desk-reject it." : ""}`;
}
function assessment(paper, report) {
	const { review } = paper;
	const list = (heading, lines) => lines.length > 0 ? [heading, ...lines].join("\n") : "";
	return require_layout.stack([
		require_catalogue.plain(`${paper.main} (${require_status.targetPhrase(paper)})`),
		require_catalogue.passage(`${require_review_wording.reviewHeadline(paper)} ${readiness(paper, report)}`),
		require_catalogue.passage(review.assessments?.[0]?.text ?? ""),
		list("Strengths", (review.strengths ?? []).map((strength) => `- ${require_catalogue.passage(strength)}`)),
		list("Fix first", require_review_wording.fixFirst(paper).map(({ title, file, line }, index) => `${index + 1}. ${require_catalogue.plain(`${title} (${require_core.placeName(file, line)})`)}`)),
		...require_review_wording.reviewGaps(review).map((gap) => require_catalogue.passage(gap, 1e4)),
		CAVEAT
	]);
}
function section(heading, blocks) {
	return require_layout.stack(blocks) && require_layout.stack([`## ${heading}`, ...blocks]);
}
function reviewReport(paper, report) {
	const { review } = paper;
	if (review.panels && review.status !== "failed") return panelReport(paper, review.panels, report, WHOLE);
	const bySeverity = require_core.groupBy(require_review_wording.modelFindings(paper), ({ severity }) => severity);
	return require_layout.stack([
		`# Review of ${require_catalogue.markdownCode(paper.main)}`,
		`**${require_catalogue.markdownText(require_review_wording.reviewHeadline(paper))}** ${readiness(paper, report)}`,
		`_${CAVEAT}_`,
		section("Fix first", [require_layout.bullets(require_review_wording.fixFirst(paper).map((finding) => `${require_review.titleOf(finding)} · ${require_review.placeLink(finding, WHOLE)}`))]),
		section("Strengths", [require_layout.bullets((review.strengths ?? []).map((strength) => require_catalogue.markdownText(strength)))]),
		section("The committee", (review.assessments ?? []).map(({ role, text }) => `**${require_catalogue.markdownText(require_review_wording.titled(role))}.** ${require_catalogue.markdownText(text)}`)),
		...require_core.SEVERITIES.map((severity) => section(`${require_review_wording.titled(severity)} findings`, (bySeverity.get(severity) ?? []).map((finding) => require_review.modelFinding(finding, WHOLE)))),
		section("The static audit", [require_review.blockerLists(paper, report, WHOLE), require_review.advisoriesFold(paper, WHOLE)]),
		section("Coverage", [
			...require_review_wording.reviewGaps(review).map((gap) => require_catalogue.markdownText(gap, 1e4)),
			require_catalogue.markdownText(require_review_wording.reviewLedger(review)),
			review.abridged?.length ? require_catalogue.markdownText(`As notes: ${review.abridged.join("; ")}.`, 1e4) : ""
		])
	]);
}
function roadmap(paper) {
	const step = (findings) => {
		const [first] = findings;
		const places = findings.slice(0, 5).map((finding) => require_review.placeLink(finding, WHOLE));
		const more = findings.length > places.length ? ` and ${findings.length - places.length} more` : "";
		const told = first.source_kind === "llm" ? findings : [first];
		return `- [ ] ${places.join(", ")}${more}${told.map((one) => `<br>**${require_review.titleOf(one)}** ${require_catalogue.markdownText(one.explanation, 2e3)}`).join("")}`;
	};
	const advice = require_review_wording.modelFindings(paper).filter((finding) => !require_status.blocks(finding));
	const causes = [...require_core.groupBy(advice, ({ root_cause_key }) => root_cause_key).values()];
	const statics = require_status.groupByRule(paper.findings.filter((finding) => !require_status.blocks(finding) && finding.source_kind === "script"));
	const steps = (groups) => [groups.map(step).join("\n")];
	const at = (severity) => steps([...causes, ...statics].filter(([first]) => first?.severity === severity));
	return require_layout.stack([
		`# Revision roadmap for ${require_catalogue.markdownCode(paper.main)}`,
		paper.findings.length === 0 ? "Nothing was found to revise." : "",
		section("Before you submit", steps(require_status.groupByRule(paper.findings.filter(require_status.blocks)))),
		section("What could decide the review", at("major")),
		section("What a referee would raise", at("moderate")),
		section("If there is time", at("minor"))
	]);
}
Object.defineProperty(exports, "reviewFiles", {
	enumerable: true,
	get: function() {
		return reviewFiles;
	}
});
Object.defineProperty(exports, "review_files_exports", {
	enumerable: true,
	get: function() {
		return review_files_exports;
	}
});
