import { t as clipped } from "./wording.js";
import { t as groupBy } from "./collections.js";
import { n as lastAtOrBefore } from "./source.js";
import { createHash } from "node:crypto";
// src/findings/pairing.ts
const MOST_COMPARISONS = 1e4;
function pairFindings(earlier, current) {
	const kept = new Map();
	const taken = new Set();
	const pair = (before, now) => {
		if (kept.has(now) || taken.has(before)) return;
		kept.set(now, before);
		taken.add(before);
	};
	const forEachGroup = (keyOf, visit) => {
		const before = groupBy(earlier.filter((item) => !taken.has(item)), keyOf);
		for (const [key, now] of groupBy(current.filter((item) => !kept.has(item)), keyOf)) visit(before.get(key) ?? [], now);
	};
	const pairInOrder = (before, now) => {
		for (const [index, item] of before.slice(0, now.length).entries()) pair(item, now[index]);
	};
	const pairByLikeness = (before, now) => {
		if (before.length * now.length > MOST_COMPARISONS) return;
		const candidates = before.flatMap((a) => now.map((b) => ({
			a,
			b,
			likeness: likeness(a.quote, b.quote)
		})));
		for (const { a, b } of candidates.sort((x, y) => y.likeness - x.likeness)) pair(a, b);
	};
	forEachGroup((item) => `${item.root_cause_key}\0${item.quote.replace(/\s+/g, "")}`, pairInOrder);
	forEachGroup((item) => item.root_cause_key, pairByLikeness);
	forEachGroup((item) => item.root_cause_key, pairInOrder);
	return {
		kept,
		gone: earlier.filter((item) => !taken.has(item)),
		fresh: current.filter((item) => !kept.has(item))
	};
}
function likeness(a, b) {
	const wordsOf = (quote) => new Set(quote.match(/\p{sc=Han}|[^\p{sc=Han}\s\p{P}]+/gu));
	const [first, second] = [wordsOf(a), wordsOf(b)];
	const shared = [...first].filter((word) => second.has(word)).length;
	return shared / (first.size + second.size - shared || 1);
}
// src/findings/fingerprint.ts
function fingerprintOf(main, rootCause, occurrence) {
	return createHash("sha256").update(`${main}\0${rootCause}\0${occurrence}`).digest("hex").slice(0, 16);
}
function rootCauseOf(rule, subject) {
	return `${rule}:${subject.replace(/\s+/g, " ").trim()}`;
}
// src/audit/to-finding.ts
const SEVERITY = {
	blocker: "major",
	warning: "moderate",
	minor: "minor",
	strict: "minor"
};
const QUOTE_MARGIN = 50;
const LONGEST_QUOTE = 200;
function toFinding(rule, problem, level, section) {
	const { at, subject, title, explanation, fix } = problem;
	const start = at.file.positionAt(at.start);
	const end = at.file.positionAt(Math.max(at.start, at.file.text[at.end - 1] === "\n" ? at.end - 1 : at.end));
	return {
		rule: rule.id,
		file: at.file.path,
		line: start.line,
		end_line: end.line,
		column: start.column,
		end_column: end.column,
		subject,
		title,
		quote: quoteAt(at, start.line),
		explanation,
		...fix?.length ? { fix: {
			safe: rule.fix === "safe" && problem.fixNeedsJudgement !== true,
			edits: fix.map(editOf)
		} } : {},
		fingerprint: "",
		severity: SEVERITY[level],
		gate_blocker: level === "blocker",
		fails_gate: false,
		confidence: problem.confidence ?? "high",
		source_kind: "script",
		quote_verified: true,
		comment_type: rule.commentType ?? "presentation",
		source_section: section ?? null,
		related_sections: [],
		root_cause_key: rootCauseOf(rule.id, subject),
		review_lane: null
	};
}
function editOf({ at, text }) {
	const [start, end] = [at.file.positionAt(at.start), at.file.positionAt(at.end)];
	return {
		file: at.file.path,
		line: start.line,
		column: start.column,
		end_line: end.line,
		end_column: end.column,
		text
	};
}
function quoteAt(at, lineNumber) {
	const line = at.file.lineSpan(lineNumber);
	const from = Math.max(line.start, at.start - QUOTE_MARGIN);
	const to = Math.min(line.end, at.end + QUOTE_MARGIN, from + 400);
	const middle = Math.min(at.end, to);
	const before = at.file.text.slice(from, at.start);
	const after = at.file.text.slice(middle, to);
	const text = (from > line.start ? before.replace(/^\S{0,20}\s|^[\uDC00-\uDFFF]/, "") : before) + at.file.text.slice(at.start, middle) + (to < line.end ? after.replace(/\s\S{0,20}$|[\uD800-\uDBFF]$/, "") : after);
	return clipped(text, LONGEST_QUOTE);
}
function sectionFinder(paper) {
	const marks = [...paper.sections.map((section) => ({
		at: section.node,
		title: section.title
	})), ...paper.requests.flatMap(({ kind, path, node }) => {
		const file = kind === "input" ? paper.sources.find((source) => source.path === path) : void 0;
		return file ? [{
			at: {
				file,
				start: 0,
				end: 0
			},
			title: paper.sectionOf(node)?.title
		}] : [];
	})];
	const byFile = groupBy(marks.sort((a, b) => a.at.start - b.at.start || a.at.end - b.at.end), ({ at }) => at.file);
	return (at) => {
		const inFile = byFile.get(at.file) ?? [];
		return inFile[lastAtOrBefore(inFile, at.start, (mark) => mark.at.start)]?.title;
	};
}
export { rootCauseOf as a, fingerprintOf as i, sectionFinder as n, likeness as o, toFinding as r, pairFindings as s, editOf as t };
