"use strict";
const require_cache = require("./cache.js");
const require_core = require("./core.js");
// src/commands/rebuttal/reviews/pdf-text.ts
const MOST_PAGES = 200;
const FURNITURE = /^(?:(?:page )?\d+(?: ?(?:\/|of) ?\d+)?$|https?:\/\/|\d{1,4}[/.]\d\d?[/.]\d{1,4},? )/i;
const MARGIN_SHARE = .07;
async function pdfTextOf(name, bytes) {
	const unreadable = (error) => {
		throw new require_cache.PapergateError(`Cannot read the PDF ${name}: ${require_cache.messageOf(error)}`);
	};
	const document = await require_core.loadDocument(Buffer.from(new Uint8Array(bytes).buffer)).catch(unreadable);
	try {
		if (document.numPages > MOST_PAGES) throw new require_cache.PapergateError(`${name} has ${document.numPages} pages, and reviews may have at most ${MOST_PAGES}.`);
		const pages = [];
		for (let number = 1; number <= document.numPages; number++) {
			const { width, height, runs } = await require_core.readRuns(document, number).catch(unreadable);
			const lines = require_core.joinLines(runs, width);
			const isAtEdge = (line) => Math.min(line.baseline, height - line.baseline) < height * MARGIN_SHARE || line === lines.at(-1) && line.left > width / 3;
			pages.push(lines.filter((line) => !(isAtEdge(line) && FURNITURE.test(line.text))));
		}
		if (pages.flat().length === 0) throw new require_cache.PapergateError(`${name} has no text. If it is a scan, paste the reviews.`);
		return laidOut(pages.flat());
	} finally {
		await document.destroy();
	}
}
function laidOut(lines) {
	const margin = lines.reduce((least, { left }) => Math.min(least, left), Number.POSITIVE_INFINITY);
	const steps = lines.map((line, at) => line.baseline - (lines[at - 1]?.baseline ?? line.baseline));
	const downward = steps.filter((step) => step > 1).sort((a, b) => a - b);
	const leading = downward[downward.length >> 2] ?? 0;
	return lines.map(({ text, left, size }, at) => {
		const indent = Math.min(Math.round(2 * (left - margin) / Math.max(size, 1)), 40);
		return `${(steps[at] ?? 0) > leading * 1.25 ? "\n" : ""}${" ".repeat(indent)}${text}`;
	}).join("\n");
}
exports.pdfTextOf = pdfTextOf;
