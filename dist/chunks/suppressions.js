import { t as groupBy } from "./collections.js";
import { a as sourceOf } from "./source.js";
// src/audit/suppressions.ts
const DIRECTIVE = /^%+\s*papergate-(ignore|disable|enable)(?![\w-])(.*)/;
function matchesRule(pattern, rule) {
	return pattern === rule || pattern.endsWith("*") && rule.startsWith(pattern.slice(0, -1));
}
function suppressionsOf(paper) {
	const comments = [...paper.comments, ...paper.bibliography.files.flatMap(({ source }) => directivesIn(source))];
	const suppressions = [];
	for (const [file, inFile] of groupBy(comments, (comment) => comment.file)) {
		let open = [];
		for (const comment of new Map(inFile.map((span) => [span.start, span])).values()) {
			const [, action, rest = ""] = DIRECTIVE.exec(sourceOf(comment)) ?? [];
			if (action === void 0) continue;
			const { line } = file.positionAt(comment.start);
			const rules = rulesNamed(rest);
			if (action === "enable") {
				const closed = open.filter(({ rule }) => rules.some((pattern) => matchesRule(pattern, rule)));
				for (const suppression of closed) suppression.lastLine = line;
				open = open.filter((suppression) => !closed.includes(suppression));
				continue;
			}
			const lastLine = action === "disable" ? file.lineCount : ignoredLine(comment, line);
			const text = sourceOf(file.lineSpan(ignoredLine(comment, line)));
			const added = rules.map((rule) => ({
				rule,
				file: file.path,
				line,
				text,
				firstLine: line,
				lastLine
			}));
			suppressions.push(...added);
			if (action === "disable") open.push(...added);
		}
	}
	return suppressions;
}
function directivesIn(file) {
	if (!file.text.includes("papergate-")) return [];
	return [...file.text.matchAll(/%+\s*papergate-.*/g)].map(({ index, 0: text }) => ({
		file,
		start: index,
		end: index + text.length
	}));
}
function rulesNamed(text) {
	const words = text.replace(/^\s*:/, "").trim().split(/[\s,]+/);
	const reasonAt = words.findIndex((word) => !/^[a-z]+\/[a-z*-]+:?$/.test(word));
	const rules = (reasonAt < 0 ? words : words.slice(0, reasonAt)).map((word) => word.replace(/:$/, ""));
	return rules.length > 0 ? rules : [words[0] === "" || words[0] === "--" ? "*" : words[0] ?? "*"];
}
function ignoredLine(comment, line) {
	const { file } = comment;
	if (file.text.slice(file.lineSpan(line).start, comment.start).trim() !== "") return line;
	let next = line + 1;
	while (next < file.lineCount && /^\s*%/.test(sourceOf(file.lineSpan(next)))) next++;
	return next;
}
export { suppressionsOf as n, matchesRule as t };
