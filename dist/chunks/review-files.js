import { t as groupBy } from "./collections.js";
import { t as SEVERITIES } from "./finding.js";
import { t as memoBlock } from "./memo.js";
import { c as plain, i as markdownCode, n as inertJson, o as markdownText, s as passage } from "./escape.js";
import { a as readinessOf, h as groupByRule, o as targetPhrase, p as blocks } from "./status.js";
import { a as reviewGaps, d as titled, i as modelFindings, n as fixFirst, o as reviewHeadline, s as reviewLedger } from "./review-wording.js";
import { S as stack, d as blockerLists, h as titleOf, m as placeLink, n as modelFinding, u as advisoriesFold, v as DETAILS, y as bullets } from "./review2.js";
// src/report/review-files.ts
const WHOLE = {
	...DETAILS[0],
	maxBytes: Number.POSITIVE_INFINITY,
	subject: "paper"
};
const CAVEAT = "A model wrote this review. Code checked its quotes against the paper; its judgement is yours to check.";
function reviewFiles(report) {
	const each = (render) => `${stack(report.papers.map((paper) => render(paper, report)))}\n`;
	return {
		"final_issues.json": inertJson(report.papers.flatMap(({ findings }) => findings)),
		"overall_assessment.txt": each(assessment),
		"review_report.md": `${each(reviewReport)}\n${memoBlock(report)}`,
		"revision_roadmap.md": each(roadmap)
	};
}
function readiness(paper, report) {
	const { answer, reason } = readinessOf(paper, report);
	return `Ready to submit? ${answer}: ${reason}.${paper.review.desk_reject ? " The editor would desk-reject it." : ""}`;
}
function assessment(paper, report) {
	const { review } = paper;
	const list = (heading, lines) => lines.length > 0 ? [heading, ...lines].join("\n") : "";
	return stack([
		plain(`${paper.main} (${targetPhrase(paper)})`),
		passage(`${reviewHeadline(paper)} ${readiness(paper, report)}`),
		passage(review.assessments?.[0]?.text ?? ""),
		list("Strengths", (review.strengths ?? []).map((strength) => `- ${passage(strength)}`)),
		list("Fix first", fixFirst(paper).map(({ title, file, line }, index) => `${index + 1}. ${plain(`${title} (${file}:${line})`)}`)),
		...reviewGaps(review).map((gap) => passage(gap, 1e4)),
		CAVEAT
	]);
}
function section(heading, blocks) {
	return stack(blocks) && stack([`## ${heading}`, ...blocks]);
}
function reviewReport(paper, report) {
	const { review } = paper;
	const bySeverity = groupBy(modelFindings(paper), ({ severity }) => severity);
	return stack([
		`# Review of ${markdownCode(paper.main)}`,
		`**${markdownText(reviewHeadline(paper))}** ${readiness(paper, report)}`,
		`_${CAVEAT}_`,
		section("Fix first", [bullets(fixFirst(paper).map((finding) => `${titleOf(finding)} · ${placeLink(finding, WHOLE)}`))]),
		section("Strengths", [bullets((review.strengths ?? []).map((strength) => markdownText(strength)))]),
		section("The committee", (review.assessments ?? []).map(({ role, text }) => `**${markdownText(titled(role))}.** ${markdownText(text)}`)),
		...SEVERITIES.map((severity) => section(`${titled(severity)} findings`, (bySeverity.get(severity) ?? []).map((finding) => modelFinding(finding, WHOLE)))),
		section("The static audit", [blockerLists(paper, report, WHOLE), advisoriesFold(paper, WHOLE)]),
		section("Coverage", [
			...reviewGaps(review).map((gap) => markdownText(gap, 1e4)),
			markdownText(reviewLedger(review)),
			review.abridged?.length ? markdownText(`As notes: ${review.abridged.join("; ")}.`, 1e4) : ""
		])
	]);
}
function roadmap(paper) {
	const step = (findings) => {
		const [first] = findings;
		const places = findings.slice(0, 5).map((finding) => placeLink(finding, WHOLE));
		const more = findings.length > places.length ? ` and ${findings.length - places.length} more` : "";
		const told = first.source_kind === "llm" ? findings : [first];
		return `- [ ] ${places.join(", ")}${more}${told.map((one) => `<br>**${titleOf(one)}** ${markdownText(one.explanation, 2e3)}`).join("")}`;
	};
	const advice = modelFindings(paper).filter((finding) => !blocks(finding));
	const causes = [...groupBy(advice, ({ root_cause_key }) => root_cause_key).values()];
	const statics = groupByRule(paper.findings.filter((finding) => !blocks(finding) && finding.source_kind === "script"));
	const steps = (groups) => [groups.map(step).join("\n")];
	const at = (severity) => steps([...causes, ...statics].filter(([first]) => first?.severity === severity));
	return stack([
		`# Revision roadmap for ${markdownCode(paper.main)}`,
		paper.findings.length === 0 ? "Nothing was found to revise." : "",
		section("Before you submit", steps(groupByRule(paper.findings.filter(blocks)))),
		section("What could decide the review", at("major")),
		section("What a referee would raise", at("moderate")),
		section("If there is time", at("minor"))
	]);
}
export { reviewFiles };
