"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs_promises = require("node:fs/promises");
const require_core = require("./core.js");
const require_cache = require("./cache.js");
// src/build/pdf/bookmarks.ts
const MOST_BOOKMARKS = 2e3;
async function readBookmarks(document) {
	const items = [...await document.getOutline().catch(() => null) ?? []];
	const bookmarks = [];
	for (let index = 0; index < Math.min(items.length, MOST_BOOKMARKS); index++) {
		const { title, dest, items: children } = items[index];
		items.push(...children.slice(0, MOST_BOOKMARKS));
		try {
			const [target] = (typeof dest === "string" ? await document.getDestination(dest) : dest) ?? [];
			bookmarks.push({
				title,
				page: await document.getPageIndex(target) + 1
			});
		} catch {}
	}
	return bookmarks;
}
// src/build/pdf/line-numbers.ts
function separateLineNumbers(runs) {
	const isNumber = (run) => !run.rotated && /^\d{1,5}$/.test(run.text);
	const words = runs.filter((run) => !run.rotated && !isNumber(run));
	const textSize = require_core.commonest(words, (run) => run.size) ?? 0;
	const found = new Set();
	for (const strip of stripsOf(runs.filter(isNumber))) {
		const left = Math.min(...strip.map((run) => run.left));
		const right = Math.max(...strip.map((run) => run.right));
		const leftOfText = words.every((run) => run.left > right + 3);
		const rightOfText = words.every((run) => run.right < left - 3);
		const small = strip.every((run) => run.size < .85 * textSize);
		if (rightOfText && !small) continue;
		const inMargin = small ? leftOfText || rightOfText : leftOfText && strip.length >= 2;
		const crossings = words.filter((run) => run.left < right + 1 && run.right > left - 1).length;
		const clear = strip.length >= 5 && crossings < strip.length / 4;
		const overprinted = strip.length >= 5 && small && !sharesFace(strip, words);
		if ((clear || overprinted || inMargin) && countsUp(strip)) for (const run of strip) found.add(run);
	}
	return {
		text: runs.filter((run) => !found.has(run)),
		lineNumbers: [...found]
	};
}
function stripsOf(numbers) {
	const strips = [];
	const open = new Map();
	for (const run of numbers.toSorted((one, other) => one.left - other.left)) {
		const face = faceOf(run);
		const strip = open.get(face);
		const [first] = strip ?? [];
		if (strip && first && (run.left - first.left < 1.5 || Math.abs(run.right - first.right) < 1.5)) strip.push(run);
		else {
			const started = [run];
			open.set(face, started);
			strips.push(started);
		}
	}
	return strips.map((strip) => strip.sort((one, other) => one.baseline - other.baseline));
}
function countsUp(strip) {
	const steps = strip.slice(1).map((run, index) => Number(run.text) - Number(strip[index]?.text));
	return steps.filter((step) => step >= 1 && step <= 5).length >= .75 * steps.length;
}
function sharesFace(strip, words) {
	const [first, last] = [strip[0], strip.at(-1)];
	if (!first || !last) return false;
	const face = faceOf(first);
	return words.some((run) => run.baseline >= first.baseline && run.baseline <= last.baseline && faceOf(run) === face);
}
function faceOf(run) {
	return `${run.font} ${run.size}`;
}
// src/build/pdf/pictures.ts
const NEARLY_WHITE = 245;
const NEARLY_CLEAR = 16;
async function readPictures(document, page) {
	const { extractImages } = await Promise.resolve().then(() => require("../vendor/unpdf.js")).then((n) => n.dist_exports);
	return (await extractImages(document, page)).map(({ data, width, height, channels }) => ({
		width,
		height,
		inked: inkedPart(data, width, height, channels)
	}));
}
function inkedPart(data, width, height, channels) {
	let [left, right, top, bottom] = [
		width,
		0,
		height,
		0
	];
	for (let at = 0; at < data.length; at++) {
		if ((data[at] ?? 0) >= NEARLY_WHITE) continue;
		const pixel = Math.floor(at / channels);
		if (channels === 4 && (at % 4 === 3 || (data[pixel * 4 + 3] ?? 0) < NEARLY_CLEAR)) continue;
		const x = pixel % width;
		const y = (pixel - x) / width;
		left = Math.min(left, x);
		right = Math.max(right, x + 1);
		top = Math.min(top, y);
		bottom = y + 1;
	}
	return {
		left: left / width,
		right: right / width,
		top: top / height,
		bottom: bottom / height
	};
}
// src/build/pdf/open.ts
var open_exports = require_rolldown_runtime.__exportAll({
	loadPdfReaders: () => loadPdfReaders,
	openPdf: () => openPdf
});
async function loadPdfReaders() {
	await (await Promise.resolve().then(() => require("../vendor/unpdf.js")).then((n) => n.dist_exports)).getResolvedPDFJS();
	await Promise.resolve().then(() => require("./build.pdf.structure.js"));
}
async function openPdf(path) {
	const unreadable = (error) => {
		throw new require_cache.PapergateError(`Cannot read the PDF ${path}: ${require_cache.messageOf(error)}`);
	};
	const { size } = await (0, node_fs_promises.stat)(path).catch(unreadable);
	if (size > require_core.LIMITS.pdfBytes) throw new require_cache.PapergateError(`The PDF ${path} is ${require_core.inMegabytes(size)}, over the limit of ${require_core.inMegabytes(require_core.LIMITS.pdfBytes)}. Shrink its largest figures.`);
	const document = await (0, node_fs_promises.readFile)(path).then(require_core.loadDocument).catch(unreadable);
	const sheet = oncePerPage((number) => readSheet(document, number).catch(unreadable));
	return {
		pageCount: document.numPages,
		text: async (number) => (await sheet(number)).lines.map((line) => line.text).join("\n"),
		page: oncePerPage(async (number) => {
			const own = await sheet(number);
			const neighbours = [
				number - 2,
				number - 1,
				number + 1,
				number + 2
			].filter((other) => other >= 1 && other <= document.numPages).map((other) => () => sheet(other));
			const kinds = await require_core.findFurniture(own, neighbours);
			const text = own.lines.filter((line) => !kinds.has(line));
			return {
				number,
				width: own.width,
				height: own.height,
				...require_core.placeInColumns(text, own.width),
				furniture: [...[...kinds].map(([line, kind]) => ({
					...line,
					kind
				})), ...own.lineNumbers.map((run) => ({
					...run,
					runs: [run],
					kind: "line-number"
				}))]
			};
		}),
		structure: require_core.lazy(async () => {
			const { readStructure } = await Promise.resolve().then(() => require("./build.pdf.structure.js"));
			return (0, node_fs_promises.readFile)(path).then(readStructure).catch(unreadable);
		}),
		pictures: oncePerPage((number) => readPictures(document, number).catch(unreadable)),
		bookmarks: () => readBookmarks(document),
		close: () => document.destroy()
	};
}
async function readSheet(document, number) {
	const { width, height, runs } = await require_core.readRuns(document, number);
	const { text, lineNumbers } = separateLineNumbers(runs);
	return {
		number,
		width,
		height,
		lines: require_core.joinLines(text, width),
		lineNumbers
	};
}
function oncePerPage(read) {
	const known = new Map();
	return (page) => {
		const value = known.get(page) ?? read(page);
		known.set(page, value);
		return value;
	};
}
Object.defineProperty(exports, "openPdf", {
	enumerable: true,
	get: function() {
		return openPdf;
	}
});
Object.defineProperty(exports, "open_exports", {
	enumerable: true,
	get: function() {
		return open_exports;
	}
});
