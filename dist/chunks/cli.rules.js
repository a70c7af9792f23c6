"use strict";
const require_core = require("./core.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_cache = require("./cache.js");
// src/audit/reference.ts
function traitsOf({ needs, looksUp, fix }) {
	return [
		...needs ? ["needs a build"] : [],
		...looksUp ? ["needs look-ups"] : [],
		...fix ? [`${fix} fix`] : []
	];
}
function referenceFor(rule, depth = 1) {
	const heading = "#".repeat(depth);
	return `${[
		`${heading} ${rule.id}`,
		`${asText(rule.summary)}. Level: ${[rule.level, ...traitsOf(rule)].join("; ")}.`,
		asText(rule.description),
		...optionsOf(rule),
		`${heading}# Reported`,
		...rule.examples.invalid.flatMap(shown),
		`${heading}# Not reported`,
		...rule.examples.valid.flatMap(shown)
	].join("\n\n")}\n`;
}
function asText(text) {
	return text.replace(/\S*[\\$*_<`~]\S*?(?=[.,;:)]*(\s|$))/g, (word) => word.includes("`") ? `\`\`\` ${word} \`\`\`` : `\`${word}\``);
}
function optionsOf({ options }) {
	if (!(options instanceof require_vendor_zod.ZodObject)) return [];
	const defaults = options.parse({});
	const shape = options.shape;
	return [`Options:\n\n${Object.entries(shape).map(([name, { description }]) => `- \`${name}\` (default ${JSON.stringify(defaults[name])}): ${description ?? ""}`.trimEnd()).join("\n")}`];
}
function shown(example) {
	const { name, venue, stage, pageLimit, budgets, agencies, visibility, owner, earlier, standIns } = example;
	const settings = [
		venue && `venue ${venue}`,
		stage && `stage ${stage}`,
		pageLimit && `page limit ${pageLimit}`,
		budgets && `budgets ${JSON.stringify(budgets)}`,
		agencies && `agencies ${JSON.stringify(agencies)}`,
		visibility && `visibility ${visibility}`,
		owner && `repository owner ${owner}`,
		standIns && `with a stand-in for ${Object.keys(standIns).join(" and ")}`,
		"level" in example && `level: ${example.level}`
	].filter(Boolean);
	const fixed = "fixed" in example && example.fixed !== void 0 ? `% Fixed:\n${example.fixed}` : void 0;
	const records = (example.records ?? []).map(({ authors, title, venue, year, doi, arxiv, retracted }) => {
		const facts = [
			authors.join(", "),
			title,
			`${venue}, ${year}`,
			doi,
			arxiv && `arXiv:${arxiv}`
		];
		return `% On record${retracted ? ", as retracted" : ""}: ${facts.filter(Boolean).join(". ")}`;
	});
	const source = [
		earlier && `% Before the change:\n${sourceOf(earlier)}\n% After it:`,
		sourceOf(example),
		...records,
		fixed
	].filter(Boolean).join("\n");
	return [`${asText(name)}${settings.length > 0 ? ` (${settings.join(", ")})` : ""}:`, source.replace(/^(?=.)/gm, "    ")];
}
const MOST_LINES = 14;
const LONGEST_LINE = 200;
function sourceOf({ preamble, body, files = {} }) {
	return [
		preamble,
		body,
		...Object.entries(files).map(([path, text]) => `% ${path}\n${typeof text === "string" ? text : ""}`)
	].flatMap((part) => part ? [shortened(part)] : []).join("\n");
}
function shortened(text) {
	const lines = text.trimEnd().split("\n").map((line) => line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)} ...` : line.trimEnd());
	return (lines.length > MOST_LINES ? [
		...lines.slice(0, 9),
		"...",
		...lines.slice(-4)
	] : lines).join("\n");
}
// src/cli/rules.ts
function rulesCommand(format) {
	if (format === "json") {
		const rows = require_core.RULES.map(({ id, level, summary, needs, fix }) => ({
			id,
			level,
			summary,
			needs_build: needs !== void 0,
			fix: fix ?? null
		}));
		process.stdout.write(`${JSON.stringify({
			version: 1,
			rules: rows
		}, null, 2)}\n`);
		return;
	}
	const width = Math.max(...require_core.RULES.map(({ id }) => id.length));
	const lines = require_core.RULES.map((rule) => {
		const traits = traitsOf(rule);
		return `${rule.id.padEnd(width)}  ${rule.level.padEnd(7)}  ${rule.summary}${traits.length > 0 ? ` (${traits.join(", ")})` : ""}`;
	});
	process.stdout.write(`${lines.join("\n")}\n\n\`papergate explain RULE\` shows a rule's examples.\n`);
}
function explainCommand(id) {
	const rule = require_core.RULES.find((candidate) => candidate.id === id);
	if (rule === void 0) {
		const ids = require_core.RULES.map((candidate) => candidate.id);
		throw new require_cache.PapergateError(`There is no rule "${id}".${require_core.didYouMean(id, ids) || " `papergate rules` lists them."}`);
	}
	process.stdout.write(referenceFor(rule));
}
exports.explainCommand = explainCommand;
exports.rulesCommand = rulesCommand;
