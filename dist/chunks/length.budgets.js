"use strict";
const require_vendor_zod = require("../vendor/zod.js");
let node_path = require("node:path");
const require_core = require("./core.js");
// src/length/budgets.ts
function readBudgets(value) {
	const entries = require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.unknown()).safeParse(value ?? {}).data;
	if (!entries) return {
		budgets: [],
		problems: ["budgets must map titles or files to amounts, as in \"Introduction: 1.25 pages\"."]
	};
	const budgets = [];
	const problems = [];
	for (const [name, written] of Object.entries(entries)) {
		const amount = typeof written === "string" ? require_core.parseAmount(written) : void 0;
		if (amount) budgets.push({
			name,
			...amount
		});
		else problems.push(`"${name}" needs ${require_core.AMOUNT_FORMS}.`);
	}
	return {
		budgets,
		problems
	};
}
function budgetsOf(paper, { agency, budgets: written }, sizes) {
	const budgets = agency ? agencyBudgets(paper, agency, sizes) : new Map();
	const given = readBudgets(written);
	const problems = [...given.problems];
	const taken = new Map();
	for (const { name, ...amount } of given.budgets) {
		const size = sizeNamed(name, sizes, paper);
		const names = [
			...sizes.sections,
			...sizes.subsections,
			...sizes.files
		].map((each) => each.name);
		if (!size) problems.push(`"${name}" is not a section, nor a file with text of the paper.${require_core.didYouMean(name, names)}`);
		else if (taken.has(size)) problems.push(`"${name}" has a budget already, as "${taken.get(size)}".`);
		else {
			taken.set(size, name);
			const kept = budgets.get(size)?.filter(({ hard, unit }) => hard && !(amount.hard && amount.unit === unit));
			budgets.set(size, [...kept ?? [], amount]);
		}
	}
	return {
		budgets,
		problems
	};
}
function agencyBudgets(paper, agency, sizes) {
	const titled = [...sizes.sections, ...sizes.subsections];
	const parts = [...require_core.outlinedFor(paper, agency).found].map(([form, section]) => [titled.find((size) => size.section === section), form]);
	return new Map([[sizes.whole, agency], ...parts].flatMap(([size, { limit, advised }]) => size && (limit || advised.length > 0) ? [[size, [...limit ? [limit] : [], ...advised]]] : []));
}
function sizeNamed(name, sizes, { main, sectionFolder }) {
	const titled = [...sizes.sections, ...sizes.subsections];
	const fold = (title) => title.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
	const paths = ["", sectionFolder ?? node_path.posix.dirname(main.path)].flatMap((folder) => [
		"",
		".tex",
		".md"
	].map((ending) => node_path.posix.join(folder, name + ending).normalize()));
	return titled.find((each) => fold(each.name) === fold(name)) ?? sizes.files.find((each) => paths.includes(each.name.normalize())) ?? titled.find((each) => fold(require_core.bareTitle(each.name)) === fold(require_core.bareTitle(name)));
}
exports.budgetsOf = budgetsOf;
exports.readBudgets = readBudgets;
