import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readFile } from "node:fs/promises";
// src/build/pdf/character-maps.ts
var CharacterMaps = class {
	async fetch({ kind, filename }) {
		if (kind !== "cMapUrl") throw new Error(`${filename} is not needed to read text.`);
		const name = basename(filename);
		const bundled = join(fileURLToPath(import.meta.url), "..", "..", "cmaps", name);
		const path = existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`pdfjs-dist/cmaps/${name}`);
		return new Uint8Array(await readFile(path));
	}
};
// src/build/pdf/runs.ts
const ERRORS_ONLY = 0;
async function loadDocument(bytes) {
	supplyBufferTransfer();
	const { getDocumentProxy } = await import("./dist7.js");
	return getDocumentProxy(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength), {
		verbosity: ERRORS_ONLY,
		BinaryDataFactory: CharacterMaps,
		cMapPacked: true
	});
}
function supplyBufferTransfer() {
	if ("transferToFixedLength" in ArrayBuffer.prototype) return;
	Object.defineProperty(ArrayBuffer.prototype, "transferToFixedLength", {
		configurable: true,
		writable: true,
		value(length = this.byteLength) {
			const copy = new Uint8Array(length);
			copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
			return copy.buffer;
		}
	});
}
async function readRuns(document, number) {
	const page = await document.getPage(number);
	const viewport = page.getViewport({ scale: 1 });
	const [a, b, c, d, e, f] = viewport.transform;
	const runs = [];
	for (const item of (await page.getTextContent()).items) {
		if (!("str" in item) || item.str.trim() === "") continue;
		const [alongX, alongY, upX, upY, x, y] = item.transform;
		const rotated = Math.abs(b * alongX + d * alongY) > .05 * (a * alongX + c * alongY);
		const left = a * x + c * y + e;
		runs.push({
			text: item.str.trim(),
			left,
			right: rotated ? left : left + item.width,
			baseline: b * x + d * y + f,
			size: Math.round(Math.hypot(upX, upY) * 10) / 10,
			font: item.fontName,
			rotated
		});
	}
	page.cleanup();
	return {
		width: viewport.width,
		height: viewport.height,
		runs
	};
}
// src/build/pdf/lines.ts
const WORD_SPACE = .15;
function joinLines(runs, width) {
	const lines = [];
	let open = [];
	let lead;
	for (const run of runs) {
		if (lead && !continues(lead, open.at(-1) ?? lead, run, width)) {
			lines.push(lineOf(open));
			open = [];
			lead = void 0;
		}
		open.push(run);
		if (!lead || run.size * run.text.length > lead.size * lead.text.length) lead = run;
	}
	if (lead) lines.push(lineOf(open));
	return lines;
}
function continues(lead, last, run, width) {
	if (run.rotated !== lead.rotated) return false;
	const em = Math.max(lead.size, run.size);
	if (run.rotated) return Math.abs(run.left - lead.left) < .7 * em;
	const shift = Math.abs(run.baseline - lead.baseline);
	if (last.right < .52 * width && run.left > Math.max(.49 * width, last.right + .9 * em) && shift > .5) return false;
	if (shift < .7 * em) return run.left > last.left - 2 * em;
	return shift < 1.1 * em && run.left > last.right - .1 * em && run.left < last.right + em;
}
function lineOf(runs) {
	let text = "";
	let left = Number.POSITIVE_INFINITY;
	let right = Number.NEGATIVE_INFINITY;
	for (const run of runs) {
		if (text !== "" && (run.rotated || run.left - right > WORD_SPACE * run.size)) text += " ";
		text += run.text;
		left = Math.min(left, run.left);
		right = Math.max(right, run.right);
	}
	return {
		text,
		left,
		right,
		baseline: commonest(runs, (run) => run.baseline) ?? 0,
		size: commonest(runs, (run) => run.size) ?? 0,
		font: commonest(runs, (run) => run.font) ?? "",
		rotated: runs.some((run) => run.rotated),
		runs
	};
}
function commonest(items, valueFor) {
	const counts = new Map();
	let best;
	let most = 0;
	for (const item of items) {
		const value = valueFor(item);
		const count = (counts.get(value) ?? 0) + item.text.length;
		counts.set(value, count);
		if (count > most) [best, most] = [value, count];
	}
	return best;
}
function widestGap(line) {
	let widest = 0;
	let right = line.right;
	for (const [index, run] of line.runs.entries()) {
		widest = Math.max(widest, run.left - right);
		right = index === 0 ? run.right : Math.max(right, run.right);
	}
	return widest / line.size;
}
function isProse(line) {
	return !line.rotated && line.size >= 6 && line.right - line.left > 14 * line.size && widestGap(line) < 1.6;
}
// src/build/pdf/furniture.ts
const PAGE_NUMBER = /^(?:page |[-–—] ?|第 ?)?(?:\d+(?::\d+)?|(?=[ivx])x{0,3}(?:ix|iv|v?i{0,3}))(?: ?(?:of|\/) ?\d+| ?[-–—]| ?页)?$/i;
const CAPTION = /^(?:fig(?:ure|\.)|table|algorithm|listing) ?[A-Z]?[\dIVX]/i;
const NOTICE = new RegExp([
	/^(?:Submitted to|Preprint\b|Preliminary work\.|Under review|Proceedings of the|To appear in|Accepted (?:at|to|for))/,
	/^(?:Permission to make|This work is licensed|Copyright\b|©|c ?(?:©|○|\u20dd))/,
	/^\d+(?:st|nd|rd|th) (?:\w+ ){0,2}Conference|^97[89]-[\d-]+\//
].map((part) => part.source).join("|"), "u");
async function findFurniture(sheet, neighbours) {
	const kinds = new Map();
	for (const edge of ["top", "bottom"]) {
		const band = outerBand(sheet, edge);
		if (band.length === 0 || !(holdsPageNumber(band, sheet) || await recurs(band, sheet, edge, neighbours))) continue;
		const kind = edge === "top" ? "running-head" : "running-foot";
		for (const line of band) kinds.set(line, PAGE_NUMBER.test(line.text) ? "page-number" : kind);
	}
	const last = sheet.lines.at(-1);
	if (last?.text === String(sheet.number) && last.baseline > .8 * sheet.height) kinds.set(last, "page-number");
	if (sheet.number === 1) {
		for (const line of noticeLines(sheet)) if (!kinds.has(line)) kinds.set(line, "notice");
	}
	return kinds;
}
function outerBand(sheet, edge) {
	const depthOf = (line) => edge === "top" ? line.baseline : sheet.height - line.baseline;
	const lines = sheet.lines.filter((line) => !line.rotated).sort((one, other) => depthOf(one) - depthOf(other));
	const [first] = lines;
	if (!first || depthOf(first) > (edge === "top" ? .17 : .2) * sheet.height) return [];
	for (const [index, line] of lines.entries()) {
		if (depthOf(line) - depthOf(first) > 2.7 * first.size) break;
		const next = lines[index + 1];
		if (!next || depthOf(next) - depthOf(line) > 1.75 * line.size) {
			const band = lines.slice(0, index + 1);
			return band.some((member) => CAPTION.test(member.text)) ? [] : band;
		}
	}
	return [];
}
function holdsPageNumber(band, sheet) {
	if (band.every((line) => PAGE_NUMBER.test(line.text))) return true;
	const printed = String(sheet.number);
	return band.some(({ runs, size }) => {
		const [first, second] = runs;
		const [beforeLast, last] = runs.slice(-2);
		if (!first || !second || !beforeLast || !last) return false;
		return first.text === printed && second.left - first.right > 3 * size || last.text === printed && last.left - beforeLast.right > 3 * size;
	});
}
async function recurs(band, sheet, edge, neighbours) {
	const [first] = band;
	if (!first) return false;
	const textSize = commonest(sheet.lines.filter(isProse), (line) => line.size) ?? first.size;
	const words = wordsOf(band);
	const isOneRow = (lines) => lines.every((line) => Math.abs(line.baseline - first.baseline) < .5);
	const mayChange = edge === "top" && isOneRow(band) && first.size <= 1.13 * textSize;
	let places = 0;
	for (const read of neighbours) {
		const neighbour = await read();
		const other = outerBand(neighbour, edge);
		if (!other[0] || !isOneRow([other[0]]) || Math.abs(other[0].size - first.size) > .25 * first.size) continue;
		if (wordsOf(other) === words && first.size <= 1.3 * textSize && (edge === "top" || !opensWithMark(first))) return true;
		if (mayChange && isOneRow(other) && (++places >= 2 || isFarAbove(first, sheet, neighbour))) return true;
	}
	const isSmallAndHigh = first.size < .95 * textSize && first.baseline < .09 * sheet.height;
	return mayChange && neighbours.length <= 2 && (isSmallAndHigh || isFarAbove(first, sheet));
}
function isFarAbove(head, ...sheets) {
	return sheets.every((sheet) => {
		const gap = (sheet.lines.filter((line) => !line.rotated && line.baseline > head.baseline + 1)[0]?.baseline ?? 0) - head.baseline;
		return gap > 3.2 * head.size && gap < 4.5 * head.size && head.baseline < .13 * sheet.height;
	});
}
function wordsOf(band) {
	return band.map((line) => line.text.replace(/[\d\s]/g, "")).join("");
}
function opensWithMark(line) {
	const [mark] = line.runs;
	return mark !== void 0 && mark.text.length <= 3 && mark.size < line.size && mark.baseline < line.baseline - 1;
}
function noticeLines(sheet) {
	const textSize = commonest(sheet.lines.filter(isProse), (line) => line.size) ?? 0;
	const notice = [];
	for (const line of sheet.lines) {
		const last = notice.at(-1);
		const small = line.size < textSize - .3 && line.baseline > .6 * sheet.height;
		const follows = last && line.baseline > last.baseline && line.baseline - last.baseline < 2.5 * line.size;
		if (small && (follows || NOTICE.test(line.text))) notice.push(line);
	}
	return notice;
}
// src/build/pdf/columns.ts
const ENOUGH_LINES = 3;
const HALF_GUTTER = 4;
function placeInColumns(lines, width) {
	const columns = findColumns(lines, width);
	return {
		columns: columns?.count,
		lines: lines.map((line) => ({
			...line,
			column: columnOf(line, columns)
		}))
	};
}
function findColumns(lines, width) {
	const prose = lines.filter(isProse);
	const size = commonest(prose, (line) => line.size) ?? 0;
	const running = prose.filter((line) => Math.abs(line.size - size) < .15 * size);
	const narrow = running.filter((line) => line.right - line.left > .25 * width);
	const left = narrow.filter((line) => line.right < .54 * width);
	const right = narrow.filter((line) => line.left > .46 * width);
	const wide = running.filter((line) => line.left < .4 * width && line.right > .6 * width);
	const sided = Math.min(left.length, right.length) >= ENOUGH_LINES;
	if (!((sided ? left : left.filter((line) => line.right > .44 * width)).length + right.length >= Math.max(ENOUGH_LINES, wide.length * (sided ? 1 : 3)))) return wide.length >= ENOUGH_LINES ? { count: 1 } : void 0;
	return {
		count: 2,
		gutter: right.length >= ENOUGH_LINES ? Math.min(...right.map((line) => line.left)) - HALF_GUTTER : Math.max(.49 * width, (commonest(left, (line) => Math.round(line.right)) ?? 0) + HALF_GUTTER)
	};
}
function columnOf(line, columns) {
	if (columns?.count !== 2) return "full";
	const { gutter } = columns;
	const slack = .2 * (line.right - line.left);
	if (line.right - gutter <= slack) return "left";
	return gutter - line.left <= slack ? "right" : "full";
}
export { opensWithMark as a, joinLines as c, readRuns as d, findFurniture as i, widestGap as l, findColumns as n, commonest as o, placeInColumns as r, isProse as s, columnOf as t, loadDocument as u };
