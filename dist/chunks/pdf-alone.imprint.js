"use strict";
const require_vendor_zod = require("../vendor/zod.js");
const require_core = require("./core.js");
// src/pdf-alone/imprint.ts
const noticeSchema = require_vendor_zod.strictObject({
	says: require_vendor_zod.string$1().transform((pattern) => new RegExp(pattern, "i")),
	venue: require_vendor_zod.string$1().optional(),
	stage: require_vendor_zod._enum([
		"anonymous",
		"preprint",
		"camera-ready"
	]).optional()
});
const notices = require_core.lazy(() => require_core.readDataFile("notices", require_vendor_zod.strictObject({
	version: require_vendor_zod.literal(1),
	notices: require_vendor_zod.array(noticeSchema)
})).notices);
const NO_NAMES = /^\W*anonym(?:ous|i[sz]ed)(?:$| (?:\w+ ){0,2}(?:authors?|submission|institution))|double[- ]blind review|^匿名/im;
const ONLY_A_NUMBER = /^(?:paper|submission) ?(?:id|#|no\.|number)\W*\d*$/i;
const SIDE_TRACK = /workshop|shared task|tutorial|student research|demonstrations?\b/i;
function imprintOf(pages, blocks) {
	const [first, second] = pages;
	const authors = blocks.filter(({ rows }) => rows[0]?.page === first).flatMap(({ kind, rows }) => kind === "author" ? rows.map(({ text }) => text) : []);
	const texts = [
		[first, second].flatMap((page) => page?.furniture.filter(({ kind }) => kind !== "line-number") ?? []).map(({ text }) => text).join(" "),
		...(first?.lines.filter((line) => line.rotated || isAtEdge(line.baseline / first.height)) ?? []).map(({ text }) => text),
		...authors,
		...first?.lines.map(({ text }) => text).filter((text) => /^ACM Reference format/i.test(text)) ?? []
	].map((text) => text.replace(/(?<=\p{L})- (?=\p{Ll})/gu, ""));
	const found = notices().flatMap((notice) => texts.flatMap((text) => {
		const match = notice.says.exec(text);
		return match ? [{
			...notice,
			text,
			sign: require_core.clipped(match[0], 90),
			year: match.groups?.year
		}] : [];
	}));
	const named = found.find(({ venue }) => venue !== void 0);
	const staged = found.find(({ stage }) => stage !== void 0);
	const withheld = (NO_NAMES.exec(authors.join("\n")) ?? ONLY_A_NUMBER.exec(authors.join("\n")))?.[0];
	return {
		venue: named?.venue === void 0 ? void 0 : {
			family: named.venue,
			year: named.year === void 0 ? void 0 : Number(named.year),
			sign: named.sign,
			isSideTrack: SIDE_TRACK.test(named.text)
		},
		stage: withheld ? {
			value: "anonymous",
			sign: withheld
		} : staged?.stage && {
			value: staged.stage,
			sign: staged.sign
		}
	};
}
function isAtEdge(shareOfHeight) {
	return shareOfHeight < .07 || shareOfHeight > .915;
}
Object.defineProperty(exports, "NO_NAMES", {
	enumerable: true,
	get: function() {
		return NO_NAMES;
	}
});
Object.defineProperty(exports, "imprintOf", {
	enumerable: true,
	get: function() {
		return imprintOf;
	}
});
