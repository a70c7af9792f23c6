"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_imprint = require("./pdf-alone.imprint.js");
const require_pages = require("./pdf-alone.pages.js");
// src/pdf-alone/candidates.ts
const CHINESE_DIGITS = "一二三四五六七八九十";
const ROMAN = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX".split(" ");
const NUMBERS = [
	["chapter", /^(?:Chapter|CHAPTER) (\d+|[IVX]+)\b[.:]? ?|^第 ?([\d一二三四五六七八九十]+) ?章 ?/],
	["appendix", /^(?:Appendix|APPENDIX) ([IVX]+|[A-Z])\b[.:]? ?/],
	["arabic", /^(\d{1,2}(?:\.\d{1,2}){0,3})(?:\.? |[.．、] ?(?=\p{L})|(?=\p{sc=Han}))/u],
	["roman", /^([IVX]{1,5})\. /],
	["letter", /^([A-Z](?:\.\d{1,2}){0,3})\.? /],
	["chinese", /^([一二三四五六七八九十]{1,2}) ?[、.．] ?/],
	["bracketed", /^[（(] ?([一二三四五六七八九十]{1,2}) ?[）)] ?/]
];
const NOT_A_TITLE = /^[\p{L}‐-]+, \p{Lu}\.|https?:|^see /u;
const LEAST_WRAPPED_LINES = 15;
const RUNS_ON = /[\p{sc=Han}，、]$/u;
const MOST_LINES = 3;
const MOST_FORM_LINES = 8;
const LONGEST_TITLE = 250;
function findCandidates(rows, face, taken) {
	const candidates = [];
	const ofText = textStyles(rows, face);
	for (let index = 0; index < rows.length; index++) {
		const row = rows[index];
		const follows = candidates.at(-1)?.rows.at(-1) === rows[index - 1];
		if (taken.has(row) || require_core.opensWithMark(row) || !standsOut(row, face) || !(follows || isSetOff(rows, row))) continue;
		const candidate = candidateAt(rows, row, face);
		const isText = candidate && ofText.has(candidate.style) && !isCapitals(row) && !isSubsection(candidate);
		if (!candidate || isText || NOT_A_TITLE.test(candidate.title)) continue;
		candidates.push(candidate);
		index += candidate.rows.length - 1;
	}
	return candidates;
}
function isSubsection({ numbering }) {
	return numbering !== void 0 && (numbering.depth > 1 || numbering.kind === "letter");
}
function textStyles(rows, face) {
	const wrapped = rows.filter((row) => {
		const next = rows[row.index + 1];
		return row.right - row.left > 25 * row.size && require_core.isProse(row) && row.size < 1.2 * face.size && next !== void 0 && require_core.isNextLine(row, next) && next.font === row.font && next.size === row.size;
	});
	const styles = [...require_core.groupBy(wrapped, styleOf)];
	return new Set(styles.flatMap(([style, { length }]) => length >= LEAST_WRAPPED_LINES ? [style] : []));
}
function sizeOf(row) {
	const lettered = row.runs.filter(({ text }) => /\p{L}/u.test(text));
	return isCapitals(row) ? lettered.reduce((most, { size }) => Math.max(most, size), row.size) : row.size;
}
function isCapitals({ text }) {
	return /\p{Lu}{3}/u.test(text) && !/\p{Ll}{2}/u.test(text);
}
function styleOf(row) {
	const words = row.runs.filter(({ text }) => /\p{L}/u.test(text));
	return `${require_core.commonest(words, ({ font }) => font)} ${sizeOf(row)}`;
}
function standsOut(row, face) {
	if (row.rotated || row.letters.length < 2 || sizeOf(row) < .8 * face.size || require_core.isContentsLine(row)) return false;
	if (sizeOf(row) > 1.08 * face.size || isCapitals(row)) return true;
	return !row.runs.some(({ font, text }) => font === face.font && /\p{L}{3}|\p{sc=Han}/u.test(text));
}
function isSetOff(rows, row) {
	const above = rows[row.index - 1];
	if (above !== void 0 && require_core.isProse(above) && styleOf(above) === styleOf(row) && RUNS_ON.test(above.text) && require_core.isNextLine(above, row, 1.7) && !numberOf(row).numbering) return false;
	if (!above || !require_core.isNextLine(above, row, 1.35) || above.left > row.right) return true;
	return /[.!?。；]$/.test(above.text) && styleOf(above) !== styleOf(row);
}
function candidateAt(rows, first, face) {
	const { numbering, rest } = numberOf(first);
	const below = rows[first.index + 1];
	const isLabel = rest === "" && below !== void 0 && below.page === first.page && standsOut(below, face);
	const lead = isLabel ? below : first;
	const isOfForm = numbering !== void 0 && /\p{sc=Han}/u.test(rest);
	const own = isLabel ? [first, lead] : [first];
	for (let last = lead, next = rows[last.index + 1]; next; last = next, next = rows[last.index + 1]) {
		const isPrompt = isOfForm && hasOpenBracket(own) && next.size === last.size;
		const isAlike = isPrompt || styleOf(next) === styleOf(lead) && standsOut(next, face) && !numberOf(next).numbering;
		const isFull = last.right - last.left > 9 * last.size;
		if (!isAlike || !isFull || !require_core.isNextLine(last, next, isPrompt || RUNS_ON.test(last.text) ? 1.7 : 1.5)) break;
		if (own.push(next) > (isOfForm ? MOST_FORM_LINES : MOST_LINES + Number(isLabel))) return void 0;
	}
	const title = [rest, ...own.slice(1).map(textOf)].join("\n").replace(/(?<=\p{L})-\n(?=\p{Ll})|(?<=[\u2E80-\uFFEF])\s(?=[\u2E80-\uFFEF])/gu, "").replace(/\s+/g, " ").trim();
	if (title.length > LONGEST_TITLE || !numbering && (/^\p{Ll}/u.test(title) || require_core.widestGap(first) > 2.5)) return void 0;
	const next = rows.slice(first.index + own.length, first.index + own.length + 4);
	return {
		rows: own,
		title: title || textOf(first),
		numbering,
		style: styleOf(lead),
		size: sizeOf(lead),
		opensText: next.some((row, at) => require_core.isProse(row) && (at < 2 || numberOf(next[0]).numbering !== void 0))
	};
}
function hasOpenBracket(rows) {
	const text = rows.map((row) => row.text).join("");
	return text.split(/[（(]/).length > text.split(/[）)]/).length;
}
function numberOf(row) {
	const text = textOf(row);
	for (const [kind, pattern] of NUMBERS) {
		const match = pattern.exec(text);
		if (!match) continue;
		const parts = (match[1] ?? match[2] ?? "").split(".");
		const last = parts.at(-1) ?? "";
		if (kind === "letter" && !match[0].includes(".") && !(isApart(row) && /^. \P{Ll}/u.test(text))) break;
		return {
			numbering: {
				kind,
				value: /\d/.test(last) ? Number(last) : kind === "letter" || kind === "appendix" ? last.charCodeAt(0) - 64 : Math.max(ROMAN.indexOf(last), CHINESE_DIGITS.indexOf(last)) + 1,
				depth: parts.length
			},
			rest: text.slice(match[0].length)
		};
	}
	return { rest: text };
}
function isApart({ runs: [first, second] }) {
	return first?.text.length === 1 && second !== void 0 && second.left - first.right > .45 * first.size;
}
function textOf({ text, runs }) {
	if (!/(?:\p{Lu} ){4}/u.test(text) || /\p{L}{4}/u.test(text)) return text;
	return runs.map((run) => run.text.replaceAll(" ", "")).join(" ");
}
// src/pdf-alone/captions.ts
const WORDS = {
	figure: /^(?:fig(?:ure|ura|\.)?|abb(?:ildung|\.)|图)$/i,
	table: /^(?:tab(?:le|ela|elle|la|leau|\.)|表)$/i,
	algorithm: /^(?:algorithm|算法)$/i,
	listing: /^listing$/i
};
const LABEL = /^(?:Supplementary |Extended Data )?(\p{Lu}\p{L}{2,8}\.?|图|表|算法) ?((?:[A-Z][.-]?)?\d+(?:[.-]\d+)*|[IVXL]+\b)(\s*[:.|—–：](?!\d))?\s*(.?)/u;
const MOST_CAPTION_ROWS = 25;
function findCaptions(rows, face) {
	return rows.flatMap((row) => {
		const [, word = "", number = "", stop, next = ""] = LABEL.exec(row.text) ?? [];
		const kind = Object.keys(WORDS).find((each) => WORDS[each].test(word));
		if (kind === void 0 || !opensCaption(rows, row, face, stop?.trim(), next)) return [];
		const own = linesFrom(rows, row);
		return [{
			row,
			rows: own,
			kind,
			number,
			leads: kind === "algorithm" || kind !== "figure" && standsAbove(rows, own, face),
			counted: true,
			holdsText: kind !== "figure"
		}];
	});
}
function opensCaption(rows, row, face, stop, next) {
	const above = rows[row.index - 1];
	if (/(?:\. ?){4}/.test(row.text) || !stop && /[\p{Ll},;)(]/u.test(next)) return false;
	const standsOut = !require_core.hasSize(row, face.size) || row.runs[0]?.font !== face.font;
	const endsSentence = above !== void 0 && require_core.isProse(above) && !/[.!?:。]$/.test(above.text);
	if (endsSentence && require_core.isNextLine(above, row) && require_core.hasSize(row, above.size) && above.font === row.font) return false;
	if (stop === ".") return standsOut || next !== "" && !(endsSentence && require_core.isNextLine(above, row, 2.1));
	if (stop) return true;
	if (/^[图表算]/.test(row.text)) return /^\D+[\d.-]+ /.test(row.text) && !/所示|展示了|给出了|显示了|[，。].+[，。]/.test(row.text);
	return standsOut || next === "";
}
function linesFrom(rows, first) {
	const lines = [first];
	for (let last = first; lines.length < MOST_CAPTION_ROWS;) {
		const next = rows[last.index + 1];
		if (!next || !require_core.isNextLine(last, next, 1.4) || next.size > 1.1 * first.size || require_core.widestGap(next) > 1.6) break;
		if (next.right - next.left > last.right - last.left + 3 * last.size && last.text.length > 12) break;
		lines.push(next);
		last = next;
	}
	return lines;
}
function standsAbove(rows, own, face) {
	const [first, last] = [own[0], own.at(-1)];
	const distance = (row, gap) => {
		return row?.page === first.page && !(require_core.isProse(row) && require_core.hasSize(row, face.size)) && !/[.。]$/.test(row.text) && gap(row) > 0 ? gap(row) : Number.POSITIVE_INFINITY;
	};
	return distance(rows[last.index + 1], (row) => row.baseline - last.baseline) <= distance(rows[first.index - 1], (row) => first.baseline - row.baseline);
}
// src/pdf-alone/front.ts
const ABSTRACT_LABEL = /^(?:Abstract|ABSTRACT|摘 ?要)(?:$|\s*[.:—–：-]\s*|\s+(?=[\p{Lu}\p{Lo}]))/u;
const AFTER_ABSTRACT = /^(?:key ?words?|index terms|ccs concepts|acm reference|additional key|categories and subject|pacs|resumo|contents$|关 ?键 ?词)/i;
const MOST_AUTHOR_ROWS = 60;
function frontOf(rows) {
	const first = rows.filter((row) => row.page === rows[0]?.page && !row.rotated);
	const label = rows.find((row) => row.page.number <= 2 && ABSTRACT_LABEL.test(row.text));
	const textStart = label?.page === first[0]?.page ? label : first.find(isRunningText);
	const above = first.filter((row) => row.index < (textStart?.index ?? 1e400)).slice(0, MOST_AUTHOR_ROWS);
	const title = titleAmong(above);
	const titleEnd = title.at(-1)?.index ?? 1e400;
	const under = above.filter((row) => row.index > titleEnd);
	return {
		above,
		unheaded: label ? [...above, label] : [],
		isSure: (row) => title.includes(row) || under.slice(0, 3).includes(row) || row === label,
		kinds(firstHeading) {
			const end = firstHeading?.index ?? rows.length;
			const kinds = new Map();
			for (const row of title) if (row.index < end) kinds.set(row, "title");
			for (const row of under) if (row.index < end) kinds.set(row, "author");
			const isBounded = label && firstHeading && firstHeading.page.number <= label.page.number + 1;
			for (const row of isBounded ? rows.slice(label.index, end) : []) {
				if (AFTER_ABSTRACT.test(row.text) || row.page !== label?.page) break;
				if (!row.rotated && row.size > .85 * (rows[label.index + 1]?.size ?? 0)) kinds.set(row, "abstract");
			}
			return kinds;
		}
	};
}
function isRunningText({ text }) {
	return (text.match(/(?<=^| )(?!of |and |for |de )\p{Ll}{2,}(?=[ ,.]|$)/gu) ?? []).length >= 8 || /[，。]/.test(text) && (text.match(/\p{sc=Han}/gu) ?? []).length >= 22;
}
function titleAmong(rows) {
	const sizeOf = ({ runs }) => runs.reduce((most, { size }) => Math.max(most, size), 0);
	const worded = rows.filter(({ letters }) => letters.length >= 2);
	const largest = worded.reduce((most, row) => Math.max(most, sizeOf(row)), 0);
	const from = worded.findIndex((row) => sizeOf(row) > .95 * largest);
	const lines = worded.slice(from);
	const end = lines.findIndex((row, at) => {
		const step = row.baseline - (lines[at - 1] ?? row).baseline;
		return sizeOf(row) < .95 * largest || step > 2 * largest;
	});
	return end < 0 ? lines : lines.slice(0, end);
}
// src/pdf-alone/reference-list.ts
const YEAR$1 = /\b(?:1[89]|20)\d\d[a-z]?\b/;
const LOOSE_TITLE = /^(?:\w{1,3}[.)] ?)?(?:(?:list of|key|selected|cited) )?(?:references|bibliograph(?:y|ic)|literature(?! (?:review|survey))|cited works|citations)\b[^.]{0,60}$/i;
const ENTRY = /^(?:\[?\d{1,3}[\].)] ?)?\p{Lu}[\p{L}'’-]+(?:, \p{Lu}\.| \p{Lu}{1,2}[,.])/u;
const SAMPLE_ROWS = 30;
const LEAST_ENTRIES = 8;
function countBelow(rows, from, length, pattern) {
	return rows.slice(from.index, from.index + length).filter(({ text }) => pattern.test(text)).length;
}
function listsWorks(rows, heading) {
	return countBelow(rows, heading, 14, YEAR$1) > 0 || countBelow(rows, heading, 14, /^\[1\]/) > 0;
}
function findReferenceList(rows, face, lastSection) {
	const late = rows.slice(Math.floor(rows.length / 5));
	const title = late.find((row) => /^\P{Ll}/u.test(row.text) && LOOSE_TITLE.test(row.text) && countBelow(rows, row, 14, YEAR$1) >= 3);
	if (title) return {
		row: title,
		rows: [title]
	};
	const row = late.find((each) => {
		if (each.index <= (lastSection?.index ?? -1)) return false;
		if (/^(?:\[1\]|1\.? ?\p{Lu})/u.test(each.text) && require_core.opensReferenceList(rows, each, face)) return true;
		const isDense = (pattern) => countBelow(rows, each, SAMPLE_ROWS, pattern) >= LEAST_ENTRIES;
		return ENTRY.test(each.text) && isDense(ENTRY) && isDense(YEAR$1);
	});
	return row && {
		row,
		rows: []
	};
}
// src/pdf-alone/headings.ts
const USUAL_TITLE = /^(?:introduction|background|relatedworks?|methods?|methodology|materialsandmethods|experiments?|results|discussion|conclusions?|specificaims|researchstrategy|significance|innovation|approach|projectsummary|projectdescription|intellectualmerit|broaderimpacts|excellence|引言|绪论|结论)$/;
const OUTERMOST_FIRST = [
	"chapter",
	"chinese",
	"bracketed",
	"roman",
	"arabic",
	"letter"
];
const RUN_IN_LEVEL = 4;
function findHeadings(rows, face, candidates, bookmarks, { isFree, isAboveText }) {
	const marked = bookmarkedAmong(candidates, bookmarks);
	const anchors = new Set([
		...marked,
		...inSequence(candidates),
		...candidates.filter(hasUsualTitle)
	]);
	const top = topStyle([...anchors]);
	const styles = new Set([...anchors].map(({ style }) => style));
	const topLevel = candidates.some((each) => each.numbering?.kind === "chapter" && each.style === top?.style) ? 0 : 1;
	const headings = candidates.flatMap((candidate) => {
		const { numbering, style, size, opensText } = candidate;
		const title = candidate.title.replace(/[\s:：；;]+$/, "");
		const role = numbering?.kind === "appendix" ? "appendix" : require_core.roleOfTitle(title);
		const row = candidate.rows[0];
		if (role === "references" && !listsWorks(rows, row)) return [];
		const isLarge = size > 1.08 * face.size;
		const isShaped = styles.has(style) && (numbering ? isLarge || opensText : isBareHeading(candidate, rows, isLarge));
		const isNamed = role !== void 0 && (opensText || isLarge || role === "references");
		const isProminent = size > 1.2 * face.size && opensText && isBareHeading(candidate, rows, true);
		if (!anchors.has(candidate) && !isNamed && !isShaped && !isProminent) return [];
		if (isAboveText(row) && !numbering && !isNamed && !hasUsualTitle(candidate)) return [];
		const isPlain = (numbering?.depth ?? 1) === 1 && (role !== void 0 && !numbering || !isInner(candidate, top));
		const opensBackMatter = role === "references" || role === "appendix" && size >= (top?.size ?? 0);
		const isTop = isPlain && (top === void 0 || style === top.style || opensBackMatter || isProminent && size > top.size);
		const level = topLevel + (isTop ? 0 : Math.min(Math.max((numbering?.depth ?? 1) - 1, 1), 2));
		const isLettered = numbering?.kind === "letter" && top?.numbering?.kind !== "letter" && top?.numbering !== void 0;
		const isAppendix = isTop && (isLettered || numbering?.kind === "appendix");
		return [{
			row,
			rows: candidate.rows,
			title,
			level,
			numbered: numbering !== void 0,
			isAppendix
		}];
	});
	const used = new Set(headings.flatMap((heading) => heading.rows));
	const free = rows.filter((row) => !used.has(row) && isFree(row));
	const all = [...headings, ...free.flatMap((row) => runInHeading(rows, row, face))];
	const lastOfBody = all.findLast(({ numbered, isAppendix, level }) => numbered && !isAppendix && level === topLevel);
	const found = all.some(isReferences) ? void 0 : findReferenceList(rows, face, lastOfBody?.row);
	const holder = all.findLast(({ row, level }) => level === topLevel && row.index < (found?.row.index ?? 0));
	const list = found?.rows.length === 0 && /citations|references/i.test(holder?.title ?? "") ? void 0 : found;
	const kept = all.filter(({ row }) => row !== list?.row);
	if (list) kept.push({
		...list,
		title: "References",
		level: topLevel,
		numbered: false,
		isAppendix: false
	});
	return withInnerReferences(kept.sort((a, b) => a.row.index - b.row.index)).map((heading, index, sorted) => {
		const before = sorted[index - 1];
		return before?.level === topLevel && isReferences(before) && heading.level < RUN_IN_LEVEL ? {
			...heading,
			level: topLevel
		} : heading;
	});
}
function isInner({ numbering }, top) {
	const outer = top?.numbering?.kind;
	if (outer === "roman") return numbering?.kind === "letter" || numbering?.kind === "arabic";
	return (outer === "chinese" || outer === "bracketed") && numbering?.kind !== outer;
}
function isReferences({ title }) {
	return require_core.roleOfTitle(title) === "references";
}
function hasUsualTitle({ title, opensText }) {
	return opensText && (USUAL_TITLE.test(require_core.lettersOf(title)) || isReferences({ title }));
}
function isBareHeading({ title, opensText, rows: own }, rows, isLarge) {
	const next = rows[(own.at(-1)?.index ?? 0) + 1];
	if (!isLarge && /^\p{Ll}{2}/u.test(next?.text ?? "")) return false;
	return !/[.,。，]$|[=∈≤]|^\d+:/.test(title) && (opensText || isLarge && /\p{L}{4}|\p{sc=Han}/u.test(title));
}
function bookmarkedAmong(candidates, bookmarks) {
	const onPage = require_core.groupBy(bookmarks, ({ page }) => page);
	return candidates.filter(({ rows, title }) => {
		const [page, letters] = [rows[0]?.page.number ?? 0, require_core.lettersOf(title)];
		return [...onPage.get(page) ?? [], ...onPage.get(page - 1) ?? []].some((bookmark) => {
			const wanted = require_core.lettersOf(bookmark.title);
			return letters !== "" && wanted.endsWith(letters) && wanted.length - letters.length <= 9;
		});
	});
}
function inSequence(candidates) {
	const numbered = candidates.filter(({ numbering }) => numbering !== void 0);
	return [...require_core.groupBy(numbered, ({ style, numbering }) => `${style} ${numbering?.kind} ${numbering?.depth}`).values()].flatMap((group) => group.flatMap((candidate, index) => {
		const before = group[index - 1];
		return before && candidate.numbering?.value === (before.numbering?.value ?? 0) + 1 && (before.opensText || candidate.opensText) ? [before, candidate] : [];
	}));
}
function topStyle(anchors) {
	const plain = anchors.filter(({ numbering }) => (numbering?.depth ?? 1) === 1);
	const startOf = (candidate) => candidate?.rows[0]?.index ?? 0;
	const [best] = [...require_core.groupBy(plain.sort((a, b) => startOf(a) - startOf(b)), ({ style }) => style).values()].sort((a, b) => Math.min(b.length, 2) - Math.min(a.length, 2) || (b[0]?.size ?? 0) - (a[0]?.size ?? 0));
	return OUTERMOST_FIRST.flatMap((kind) => best?.find(({ numbering }) => numbering?.kind === kind) ?? [])[0] ?? best?.[0];
}
function runInHeading(rows, row, face) {
	const [, title = "", stop] = /^(\p{Lu}[\p{L} ]{5,40}?|致 ?谢)\s*([.:—–：])/u.exec(row.text) ?? [];
	const [first] = row.runs;
	const above = rows[row.index - 1];
	if (!first || require_core.isNextLine(above, row) && !/[.!?。]$/.test(above?.text ?? "")) return [];
	const isMarked = first.font !== face.font;
	const words = stop ? title : isMarked && row.runs.length > 1 ? first.text : "";
	const role = words === "" ? void 0 : require_core.roleOfTitle(words);
	const isUsual = stop !== void 0 && USUAL_TITLE.test(require_core.lettersOf(words));
	if (role === void 0 ? !isUsual : /^(references|appendix|checklist)$/.test(role)) return [];
	if (!isMarked && !/^ackn/i.test(words)) return [];
	return [{
		row,
		rows: [],
		title: words,
		level: RUN_IN_LEVEL,
		numbered: false,
		isAppendix: false
	}];
}
function withInnerReferences(headings) {
	const lastPart = headings.findLastIndex(({ numbered, isAppendix, title }) => numbered && !isAppendix && /\p{sc=Han}/u.test(title));
	const appendix = headings.findIndex(({ isAppendix, title }) => isAppendix || require_core.roleOfTitle(title) === "appendix");
	return headings.map((heading, index) => index < lastPart && !(appendix > index && appendix < lastPart) && isReferences(heading) ? {
		...heading,
		level: 2,
		numbered: false
	} : heading);
}
// src/pdf-alone/blocks.ts
const FACE_ROWS = 500;
const BULLET = /^(?:[•◦▪●■∗–-] |\(?(?:\d{1,2}|[a-z])[.)] |\[\d+\] |[（(]\d+[）)])/;
const SMALL_WORD = /\b(?:the|of|and|to|in|is|an?|we|for|with)\b|[，。]/i;
const SENTENCE_END = /[.!?:。！？：；][)”"’]?\d?$/;
function sortRows(pages, bookmarks) {
	const rows = [];
	for (const page of pages) for (const row of require_core.rowsOf(page, rows.length)) rows.push(row);
	const face = require_core.faceOf(rows.slice(0, Math.max(FACE_ROWS, rows.length / 3)));
	const captions = findCaptions(rows, face);
	const captioned = new Set(captions.flatMap((caption) => caption.rows));
	const front = frontOf(rows);
	const candidates = findCandidates(rows, face, new Set([...captioned, ...front.unheaded]));
	const headings = findHeadings(rows, face, candidates, bookmarks, {
		isFree: (row) => !captioned.has(row),
		isAboveText: (row) => front.above.includes(row)
	});
	const kinds = front.kinds(headings[0]?.row);
	const text = {
		kind: "text",
		counted: true
	};
	const known = new Map(headings.flatMap((heading) => [heading.row, ...heading.rows]).map(({ index }) => [index, text]));
	const parts = require_core.findBody({
		pages,
		rows,
		face,
		captions,
		known,
		backMatter: rows.length
	})?.parts ?? [];
	const headingAt = new Map(headings.map((heading) => [heading.row, heading]));
	const headed = new Set(headings.flatMap((heading) => heading.rows));
	const lone = new Set(candidates.filter((each) => standsAlone(each, rows)).flatMap((each) => each.rows.filter((row) => !kinds.has(row))));
	const floats = require_core.groupBy(captions.map((caption) => ({
		kind: "float",
		rows: [],
		caption
	})), ({ caption }) => caption.row.page);
	const blocks = [];
	let open;
	let note;
	for (const row of rows) {
		const heading = headingAt.get(row);
		if (heading) blocks.push({
			kind: "heading",
			rows: heading.rows,
			heading
		});
		if (heading) open = void 0;
		if (headed.has(row)) continue;
		const part = parts[row.index]?.kind;
		const frontKind = kinds.get(row);
		const float = captioned.has(row) || part === "float" && !front.isSure(row) ? nearestFloat(floats.get(row.page) ?? [], row) : void 0;
		if (float) {
			if (float.rows.push(row) === 1) blocks.push(float);
		} else if (part === "footnote" && frontKind !== "author") {
			if (note?.at(-1)?.index !== row.index - 1 || require_core.opensWithMark(row)) {
				note = [];
				blocks.push({
					kind: "footnote",
					rows: note
				});
			}
			note?.push(row);
		} else if (lone.has(row)) {
			blocks.push({
				kind: "line",
				rows: [row]
			});
			open = void 0;
		} else {
			const last = open?.rows.at(-1);
			const kind = frontKind ?? (isSentence(row, open?.kind === "paragraph" ? last : void 0) ? "paragraph" : "display");
			const isProseKind = kind === "paragraph" || kind === "abstract";
			if (!open || !last || open.kind !== kind || isProseKind && opensParagraph(rows, open.rows, row, face)) {
				open = {
					kind,
					rows: []
				};
				blocks.push(open);
			}
			open.rows.push(row);
		}
	}
	return {
		rows,
		blocks: blocks.map(unlessOnlyWords)
	};
}
function standsAlone({ rows: [row, more], opensText, title }, rows) {
	const next = row && rows[row.index + 1];
	const goesOn = next?.font === row?.font && require_core.isNextLine(row, next, 2.1);
	return opensText && !more && !goesOn && /^\P{Ll}.*[^,]$/u.test(title) && !/[=∈≤]/.test(title);
}
function unlessOnlyWords(block) {
	const isSaid = ({ text }) => SMALL_WORD.test(text) || BULLET.test(text) || /[.,:;?!](?: |$)|[^\0-\u024f]/.test(text);
	return block.kind === "paragraph" && !block.rows.some(isSaid) ? {
		...block,
		kind: "display"
	} : block;
}
function nearestFloat(floats, row) {
	const distance = ({ caption }) => {
		const step = row.index - caption.row.index;
		return caption.rows.includes(row) ? 0 : Math.abs(step) + (step > 0 === caption.leads ? 0 : 1e3);
	};
	return floats.reduce((best, each) => best && distance(best) <= distance(each) ? best : each, void 0);
}
function isSentence(row, last) {
	if (row.rotated || /(?:\. ?){5}/.test(row.text)) return false;
	if (/[，。；]/.test(row.text) && (row.text.match(/\p{sc=Han}/gu) ?? []).length >= 12) return true;
	const inWords = (row.text.match(/\p{L}{3,}|\p{sc=Han}/gu) ?? []).join("").length / row.text.length;
	const goesOn = last !== void 0 && require_core.hasSize(row, last.size) && !SENTENCE_END.test(last.text) && require_core.isNextLine(last, row, 2.1);
	const isTabular = row.runs.length > 3 && require_core.widestGap(row) > .95 && !SMALL_WORD.test(row.text);
	if (require_core.widestGap(row) > (goesOn ? 3 : 2) || isTabular && !goesOn) return false;
	if (goesOn && row.left < last.left + 2.5 * row.size) return true;
	const isWhole = SENTENCE_END.test(row.text) || BULLET.test(row.text) || row.right - row.left > 12 * row.size;
	return inWords > .4 && row.size >= 6 && isWhole;
}
function opensParagraph(rows, open, row, face) {
	const [last, before] = [open.at(-1), open.at(-2)];
	if (Math.abs(row.size - last.size) > .08 * face.size && require_core.isProse(row) && require_core.isProse(last)) return true;
	if (!SENTENCE_END.test(last.text)) return /^[•◦▪●■]/.test(row.text) || isCutShort(last, row, 6);
	const below = rows[row.index + 1];
	const isIndented = require_core.isNextLine(row, below, 2.1) && row.left - (below?.left ?? 0) > .6 * row.size;
	if (BULLET.test(row.text) || isIndented || isCutShort(last, before ?? row, 2)) return true;
	const step = row.baseline - last.baseline;
	const usual = before && require_core.isNextLine(before, last, 2.5) ? last.baseline - before.baseline : 1.25 * row.size;
	return row.page === last.page && step > usual + .25 * row.size;
}
function isCutShort(line, other, ems) {
	return Math.abs(line.left - other.left) < 4 * line.size && line.right < other.right - ems * line.size;
}
// src/pdf-alone/passages.ts
const YEAR = String.raw`(?:19|20)\d\d[a-z]?`;
const NAME = String.raw`\p{Lu}[\p{L}\p{M}'’-]{1,30}`;
const CITATION = new RegExp([
	String.raw`(?<![∈=×] ?|(?:range|interval|scale) |\p{L})\[(?!${YEAR})[1-9]\d{0,2}(?: ?[,–-] ?[1-9]\d{0,2}){0,20}\]`,
	String.raw`[([](?:e\.g\.,? |see |cf\. )?${NAME}[^()[\]]{0,200}?(?:,|al\.) ${YEAR}[^()[\]]{0,200}[)\]]`,
	String.raw`${NAME}(?: et al\.| (?:and|&) ${NAME}) [([]${YEAR}[)\]]`
].join("|"), "gu");
const ADDRESS = /\b(?:https?:\/\/|www\.)[^\s<>()[\]]*[^\s<>()[\].,;:]/g;
function passageOf({ kind, pieces }, section, transcript) {
	const passage = new require_core.PassageText(kind, section);
	const runs = pieces.flatMap(({ rows }) => rows.flatMap((row) => row.runs));
	const font = require_core.commonest(runs, (run) => run.font);
	for (const { node, rows } of pieces) {
		const formulas = kind === "cell" ? [] : rows.flatMap((row) => formulasIn(row, font, node, transcript));
		const insets = [
			...matchesOf(node, CITATION, require_core.PLACEHOLDER.citation),
			...matchesOf(node, ADDRESS, require_core.PLACEHOLDER.url),
			...formulas
		].sort((a, b) => a.from - b.from);
		let at = 0;
		for (const { from, to, placeholder } of insets) {
			if (from < at) continue;
			passage.addTyped(sliceOf(node, at, from));
			passage.add(placeholder, sliceOf(node, from, to));
			at = to;
		}
		passage.addTyped(at === 0 ? node : sliceOf(node, at, node.text.length));
	}
	return passage;
}
function sliceOf(node, from, to) {
	return {
		...node,
		text: node.text.slice(from, to),
		start: node.start + from,
		end: node.start + to
	};
}
function matchesOf({ text }, pattern, placeholder) {
	return [...text.matchAll(pattern)].map(({ 0: match, index }) => ({
		from: index,
		to: index + match.length,
		placeholder
	}));
}
function formulasIn(row, font, node, transcript) {
	const offset = transcript.spanOf(row).start - node.start;
	const stretches = [];
	let [at, isOpen] = [0, false];
	for (const run of row.runs) {
		const from = row.text.indexOf(run.text, at);
		at = from + run.text.length;
		const isMath = !/[a-zA-Z]{2}|\p{sc=Han}|\?\?/u.test(run.text) && (run.font !== font || Math.abs(run.baseline - row.baseline) > 1);
		const last = stretches.at(-1);
		if (isMath && isOpen && last) last.to = at;
		else if (isMath) stretches.push({
			from,
			to: at
		});
		isOpen = isMath;
	}
	return stretches.filter(({ from, to }) => /[\p{L}\p{Sm}]/u.test(row.text.slice(from, to)) && offset + from >= 0).map(({ from, to }) => ({
		from: offset + from,
		to: offset + to,
		placeholder: require_core.PLACEHOLDER.math
	}));
}
// src/pdf-alone/transcript.ts
const ACCENTS = {
	"´": "́",
	"¨": "̈",
	"˜": "̃",
	ˆ: "̂",
	ˇ: "̌",
	"¸": "̧"
};
const WIDE = /[\u2E80-\uFFEF]/;
const BROKEN_ADDRESS = /(?:https?:|www\.)\S*[/_=-]$|https?:$|https?:\/\/[\w.-]+\.$/;
function transcriptOf(path, pages, rows) {
	const compounds = new Set(rows.flatMap(({ text }) => text.toLowerCase().match(/\p{L}{1,30}-\p{L}{1,30}/gu) ?? []));
	const places = [];
	const pieces = [];
	let [length, index] = [0, 0];
	for (const page of pages) {
		for (let row = rows[index]; row?.page === page; row = rows[++index]) {
			const piece = cleaned(joining(row.text, rows[index + 1]?.text ?? "", compounds));
			places.push([length, length + piece.length]);
			pieces.push(piece);
			length += piece.length;
		}
		pieces.push("\n");
		length++;
	}
	const file = new require_core.SourceFile(path, pieces.join("").slice(0, -1));
	return {
		file,
		rowAt: (offset) => Math.max(0, require_core.lastAtOrBefore(places, offset, ([start]) => start)),
		spanOf(row) {
			const [start = 0, end = 0] = places[row.index] ?? [];
			return {
				file,
				start,
				end
			};
		}
	};
}
function cleaned(text) {
	return text.replace(/([´¨˜ˆˇ¸])(\p{L})/gu, (_, accent, letter) => letter + ACCENTS[accent]).replace(/[\p{Cc}\u2028\u2029\uE000-\uE006]/gu, "�");
}
function joining(text, next, compounds) {
	if (BROKEN_ADDRESS.test(text) && /^[a-z/]|^\S*[/_]/.test(next)) return text;
	if (/https?:\S*\w$/.test(text) && /^(?!https?:|and\/or)[\w.-]*\/\S/.test(next)) return text;
	const stem = /\p{L}{1,30}-$/u.exec(text)?.[0];
	if (stem === void 0) return WIDE.test(text.at(-1) ?? "") && WIDE.test(next.charAt(0)) ? text : `${text} `;
	const rest = /^\p{Ll}+/u.exec(next)?.[0];
	return rest === void 0 || compounds.has(`${stem}${rest}`.toLowerCase()) ? text : text.slice(0, -1);
}
// src/pdf-alone/tree.ts
const HEADINGS = [
	"chapter",
	"section",
	"subsection",
	"subsubsection",
	"paragraph"
];
var Tree = class {
	all = [];
	stretches = [];
	document;
	#transcript;
	#abstract;
	#inAppendix = false;
	constructor(transcript, blocks) {
		const { file } = transcript;
		this.#transcript = transcript;
		this.document = this.#environment(void 0, "document", {
			file,
			start: 0,
			end: file.text.length
		});
		for (const block of withBodyFloatsFirst(blocks)) this.#add(block);
	}
	#add(block) {
		const { document } = this;
		const span = this.#spanOver(block.kind === "heading" ? [block.heading.row] : block.rows);
		if (block.kind === "heading") {
			const { level, numbered, title, isAppendix } = block.heading;
			if (isAppendix && !this.#inAppendix) this.#command(document, "appendix", span);
			this.#inAppendix ||= isAppendix;
			const group = this.#argument(this.#command(document, HEADINGS[level] ?? "paragraph", span, !numbered));
			const node = this.#node(group, span, {
				type: "text",
				text: title
			});
			const whole = block.rows.length > 0 ? this.#spanOver(block.rows) : void 0;
			const printed = whole && {
				...node,
				...whole,
				text: require_core.sourceOf(whole)
			};
			if (printed) this.stretches.push({
				kind: "heading",
				pieces: [{
					node: printed,
					rows: []
				}]
			});
		} else if (block.kind === "float") this.#float(block);
		else if (block.kind === "abstract") {
			this.#abstract ??= this.#environment(document, "abstract", span);
			const label = ABSTRACT_LABEL.exec(block.rows[0]?.text ?? "")?.[0] ?? "";
			this.#text(this.#abstract, "abstract", block.rows, label.length);
			this.#node(this.#abstract, span, {
				type: "par",
				text: "\n\n"
			});
		} else if (block.kind === "paragraph" || block.kind === "line") this.#text(document, "paragraph", block.rows);
		else if (block.kind === "display") this.#lines(document, block.rows);
		else {
			const [first] = block.rows;
			const mark = block.kind === "footnote" && first && require_core.opensWithMark(first) ? first.runs[0] : void 0;
			const group = this.#argument(this.#command(document, block.kind, span));
			this.#text(group, block.kind === "author" ? void 0 : block.kind, block.rows, mark?.text.length);
		}
		this.#node(document, span, {
			type: "par",
			text: "\n\n"
		});
	}
	#float({ caption, rows }) {
		const span = this.#spanOver(caption.rows);
		const float = this.#environment(this.document, caption.kind, span);
		const content = rows.filter((row) => !caption.rows.includes(row));
		const addCaption = () => this.#text(this.#argument(this.#command(float, "caption", span)), "caption", caption.rows);
		if (caption.leads) addCaption();
		const holder = this.#environment(float, caption.kind === "figure" ? "picture" : "tabular", span);
		this.#lines(holder, content);
		if (!caption.leads) addCaption();
	}
	#lines(parent, rows) {
		for (const row of rows) {
			this.#text(parent, "cell", [row]);
			this.#command(parent, "\\", this.#spanOver([row]));
		}
	}
	#text(parent, kind, rows, skip = 0) {
		const runs = [];
		for (const row of rows) {
			const last = runs.at(-1)?.at(-1);
			if (last?.page === row.page && last.index === row.index - 1) runs.at(-1)?.push(row);
			else runs.push([row]);
		}
		const pieces = runs.map((run, index) => {
			const whole = this.#spanOver(run);
			const span = {
				...whole,
				start: whole.start + (index === 0 ? skip : 0)
			};
			const text = require_core.sourceOf(span);
			return {
				node: this.#node(parent, span, {
					type: "text",
					text
				}),
				rows: run
			};
		});
		if (kind) this.stretches.push({
			kind,
			pieces
		});
	}
	#spanOver(rows) {
		const [first, last] = [rows[0], rows.at(-1)];
		return {
			...this.#transcript.spanOf(first),
			end: this.#transcript.spanOf(last).end
		};
	}
	#environment(parent, name, span) {
		return this.#node(parent, span, {
			type: "environment",
			name,
			starred: false,
			args: [],
			children: []
		});
	}
	#command(parent, name, span, starred = false) {
		return this.#node(parent, span, {
			type: "command",
			name,
			starred,
			args: []
		});
	}
	#argument(command) {
		return this.#node(command, command, {
			type: "group",
			opener: "{",
			children: []
		});
	}
	#node(parent, { file, start, end }, own) {
		const node = {
			origin: void 0,
			call: void 0,
			inMath: false,
			maybe: false,
			file,
			start,
			end,
			order: this.all.length,
			parent,
			...own
		};
		this.all.push(node);
		if (parent?.type === "command") parent.args.push(node);
		else parent?.children.push(node);
		return node;
	}
};
function withBodyFloatsFirst(blocks) {
	const roleOf = (block) => block.kind === "heading" && block.heading.level <= 1 ? require_core.roleOfTitle(block.heading.title) ?? "other" : void 0;
	const pageOf = (block) => block?.kind === "heading" ? block.heading.row.page.number : 0;
	const references = blocks.findIndex((block) => roleOf(block) === "references");
	if (references < 0) return blocks;
	const next = blocks.find((block, index) => index > references && roleOf(block) !== void 0);
	const endPage = next?.kind === "heading" ? next.heading.row.page.number : 1e400;
	const lastEntry = blocks.findLast((block, index) => index > references && block.kind === "paragraph" && (block.rows[0]?.page.number ?? 0) < endPage);
	const lastPage = Math.min(endPage - 1, lastEntry?.rows.at(-1)?.page.number ?? 0);
	const opening = pageOf(blocks[references]);
	const sharesPage = blocks.slice(0, references).some(({ kind, rows }) => kind === "paragraph" && rows.at(-1)?.page.number === opening);
	const isLate = (block, index) => {
		if (index <= references) return false;
		if (block.kind === "footnote") return sharesPage && block.rows[0]?.page.number === opening;
		return block.kind === "float" && block.caption.row.page.number <= lastPage && /^[\dIVXL]/.test(block.caption.number);
	};
	const lastOfBody = blocks.findLastIndex((block, index) => index < references && roleOf(block) === "other");
	const closing = blocks.findIndex((block, index) => index > lastOfBody && roleOf(block) !== void 0 && (index === references || pageOf(block) >= opening - 1));
	const rest = blocks.filter((block, index) => !isLate(block, index));
	return [
		...rest.slice(0, closing),
		...blocks.filter(isLate),
		...rest.slice(closing)
	];
}
// src/pdf-alone/read.ts
async function readPdfPaper(workspace, path) {
	const read = await require_pages.readPages((0, node_path.join)(workspace.root, path), path);
	const { rows, blocks } = sortRows(read.pages, read.bookmarks);
	const transcript = transcriptOf(path, read.pages, rows);
	const { all, document, stretches } = new Tree(transcript, blocks);
	const sections = require_core.outlineOf(all, false);
	const sectionOf = (node) => sections[require_core.lastAtOrBefore(sections, node.order, (section) => section.node.order)];
	const environments = named(all.filter((node) => node.type === "environment"));
	const passages = require_core.lazy(() => stretches.map((stretch) => passageOf(stretch, sectionOf(stretch.pieces[0]?.node ?? document), transcript)).filter(({ text, section, kind }) => text !== "" && (section?.role !== "references" || kind === "caption")));
	const paper = {
		format: "pdf",
		imprint: require_imprint.imprintOf(read.pages, blocks),
		workspace,
		main: transcript.file,
		workingFolder: node_path.posix.dirname(path).replace(/^\.$/, ""),
		sources: [transcript.file],
		nodes: [document],
		document,
		commands: named(all.filter((node) => node.type === "command")),
		environments,
		sections,
		sectionOf,
		floats: require_core.floatsOf(environments(...require_core.FLOAT_ENVIRONMENTS), [], []),
		get passages() {
			return passages();
		},
		...ONLY_IN_SOURCE
	};
	require_pages.keepPages(paper, {
		...read,
		...transcript,
		blocks
	});
	return paper;
}
const ONLY_IN_SOURCE = {
	requests: [],
	documentClass: void 0,
	packages: [],
	macroCalls: [],
	definitions: [],
	switchValue: () => void 0,
	comments: [],
	syntaxProblems: [],
	tables: [],
	labels: [],
	references: [],
	citations: [],
	possibleKeys: new Set(),
	bibliography: {
		backend: "none",
		files: [],
		items: [],
		compiled: void 0,
		complete: false,
		has: () => false,
		entry: () => void 0,
		keys: () => []
	}
};
function named(nodes) {
	const groups = require_core.groupBy(nodes, ({ name }) => name);
	return (...names) => [...new Set(names)].flatMap((name) => groups.get(name) ?? []).sort((a, b) => a.order - b.order);
}
exports.readPdfPaper = readPdfPaper;
