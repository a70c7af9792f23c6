"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_cache = require("./cache.js");
const require_open = require("./build.pdf.open.js");
// src/pdf-alone/pages.ts
const LEAST_LETTERS = 20;
const LEAST_SHARE_OF_PAGES = .25;
const LEAST_SHARE_OF_LETTERS = .4;
const prints = new WeakMap();
function keepPages(paper, print) {
	prints.set(paper.main, print);
}
function printOf(paper) {
	const print = prints.get(paper.main);
	if (!print) throw new Error(`${paper.main.path} was not read from a PDF.`);
	return print;
}
async function readPages(file, name) {
	const unreadable = (error) => {
		const reason = /^Cannot read the PDF/.test(require_cache.messageOf(error)) ? require_cache.messageOf(error).split(`${file}: `)[1] : void 0;
		if (reason === void 0 || /^E[A-Z]+:/.test(reason)) throw error;
		throw new require_cache.PapergateError(/password/i.test(reason) ? `${name} is encrypted, and needs a password. Save a copy without one.` : `${name} is damaged, cut short or not a PDF (${reason.replace(/\.$/, "")}). Export or download it again.`);
	};
	const pdf = await require_open.openPdf(file).catch(unreadable);
	try {
		if (pdf.pageCount > require_core.LIMITS.pdfPages) throw new require_cache.PapergateError(`${name} has ${require_core.grouped(pdf.pageCount)} pages, over the limit of ${require_core.grouped(require_core.LIMITS.pdfPages)}.`);
		const [pages, texts] = [[], []];
		let length = 0;
		for (let number = 1; number <= pdf.pageCount; number++) {
			pages.push(await pdf.page(number).catch(unreadable));
			texts.push(await pdf.text(number));
			length += texts.at(-1)?.length ?? 0;
			if (length > require_core.LIMITS.sourceBytes) throw new require_cache.PapergateError(`${name} has over 20 million characters of text.`);
		}
		refuseTextless(pages, name);
		return {
			pages: withHeadingsRestored(pages),
			texts,
			bookmarks: await pdf.bookmarks?.() ?? []
		};
	} finally {
		await pdf.close();
	}
}
function withHeadingsRestored(pages) {
	const tops = pages.flatMap(({ lines }) => lines.filter(require_core.isProse).map(({ baseline }) => baseline).sort((a, b) => a - b).slice(0, 1)).sort((a, b) => a - b);
	const top = tops[tops.length >> 2] ?? Number.POSITIVE_INFINITY;
	const heads = require_core.groupBy(pages.flatMap(({ furniture }) => furniture), ({ text }) => text.replace(/\d/g, ""));
	const isText = ({ kind, baseline, size, text }) => kind === "running-head" && baseline > top - size && heads.get(text.replace(/\d/g, ""))?.length === 1;
	return pages.map((page) => ({
		...page,
		lines: [...page.furniture.filter(isText).map((line) => ({
			...line,
			column: "full"
		})), ...page.lines],
		furniture: page.furniture.filter((line) => !isText(line))
	}));
}
function hasText({ lines }) {
	return lines.reduce((sum, { text }) => sum + text.length, 0) >= LEAST_LETTERS;
}
function refuseTextless(pages, name) {
	const remedy = "Export it again from its source, or run it through text recognition (OCR).";
	const written = pages.filter(hasText);
	if (written.length === 0 || written.length < LEAST_SHARE_OF_PAGES * pages.length) throw new require_cache.PapergateError(`${name} has ${written.length > 0 ? "hardly any" : "no"} text: its pages are scans, pictures or blank. ${remedy}`);
	const sample = written.slice(0, 20).flatMap(({ lines }) => lines.map(({ text }) => text)).join("").replace(/[\s\d.]/g, "");
	if ((sample.match(/\p{L}/gu)?.length ?? 0) < LEAST_SHARE_OF_LETTERS * sample.length) throw new require_cache.PapergateError(`The text of ${name} cannot be read: its fonts do not say which letters they draw. ${remedy}`);
}
async function reopen(paper) {
	const { pages, texts, rowAt } = printOf(paper);
	const { path } = paper.main;
	const pdf = await require_open.openPdf((0, node_path.join)(paper.workspace.root, path));
	return {
		...pdf,
		rowAt,
		page: async (number) => pages[number - 1] ?? pdf.page(number),
		text: async (number) => texts[number - 1] ?? pdf.text(number),
		structure: () => pdf.structure().catch((error) => {
			const why = /encrypted/.test(require_cache.messageOf(error)) ? "is encrypted against copying or editing" : "is damaged in part";
			throw new require_cache.PapergateError(`${path} ${why}, so only its text could be read.`);
		})
	};
}
exports.keepPages = keepPages;
exports.printOf = printOf;
exports.readPages = readPages;
exports.reopen = reopen;
