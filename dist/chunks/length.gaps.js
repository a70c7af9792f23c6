"use strict";
const require_core = require("./core.js");
// src/length/gaps.ts
const MOST_CAUSES = 3;
const MERE_ANSWER = 5;
function gapOf(size, { unit, least, most }) {
	const amount = size[unit];
	return amount === void 0 ? void 0 : rounded(amount - Math.min(Math.max(rounded(amount), least), most));
}
function gapsOf({ budgets }) {
	const gaps = [...budgets].flatMap(([size, own]) => {
		const measured = own.flatMap((budget) => {
			const by = gapOf(size, budget);
			return by === void 0 ? [] : [{
				size,
				budget,
				by,
				within: void 0
			}];
		});
		const broken = measured.find(({ budget, by }) => budget.hard && by > 0);
		if (broken) return [broken];
		const advice = measured.filter(({ budget }) => !budget.hard);
		const [missed] = advice.every(({ by }) => by !== 0) ? advice : [];
		if (!missed) return [];
		const limit = measured.find(({ budget }) => budget.hard && budget.unit === missed.budget.unit);
		return [{
			...missed,
			within: missed.by > 0 ? limit?.budget : void 0
		}];
	});
	const units = new Set(gaps.flatMap(({ budget }) => budget.hard ? [] : budget.unit));
	const sizeOf = (gap) => gap.budget.hard || units.size > 1 ? shareOf(gap) : Math.abs(gap.by);
	return gaps.sort((a, b) => Number(!a.budget.hard) - Number(!b.budget.hard) || sizeOf(b) - sizeOf(a));
}
function shareOf({ budget, by }) {
	return Math.abs(by) / (by > 0 ? budget.most : budget.least);
}
function causesOf({ size, budget: { unit }, by }, sizes) {
	const inside = partsOf(size, sizes).filter(({ words }) => by > 0 || words > MERE_ANSWER);
	const shown = inside.every((part) => part[unit] !== void 0) ? unit : "words";
	const named = inside.toSorted((a, b) => Math.sign(by) * ((b[shown] ?? 0) - (a[shown] ?? 0))).slice(0, MOST_CAUSES).map((part) => `"${part.name}" (${inUnit(part[shown] ?? 0, shown)})`);
	return named.length < 2 ? "" : `Its ${by > 0 ? "largest" : "smallest"} parts are ${require_core.listed(named)}.`;
}
function partsOf(size, { whole, sections, subsections }) {
	if (size === whole) return sections.filter((part) => part.counted);
	const titled = [...sections, ...subsections].filter(({ section }) => section && section.role !== "references");
	const inFile = titled.filter(({ at }) => at.file.path === size.name);
	const held = new Set(inFile.map(({ section }) => section));
	const childrenOf = ({ section }) => titled.filter((part) => part.section?.parent === section);
	let parts = size.section ? childrenOf(size) : inFile.filter(({ section }) => !held.has(section?.parent));
	while (parts.length === 1 && parts[0]) parts = childrenOf(parts[0]);
	return parts;
}
function amountPhrase({ unit, least, most }) {
	return `${least > 0 ? `${figure(least)}-` : ""}${inUnit(most, unit)}`;
}
function inUnit(amount, unit) {
	return require_core.counted(rounded(amount), require_core.UNIT_NAMES[unit]);
}
function figure(amount) {
	return rounded(amount).toLocaleString("en-US");
}
function rounded(amount) {
	return Math.round(100 * amount) / 100 || 0;
}
exports.amountPhrase = amountPhrase;
exports.causesOf = causesOf;
exports.figure = figure;
exports.gapOf = gapOf;
exports.gapsOf = gapsOf;
exports.inUnit = inUnit;
exports.shareOf = shareOf;
