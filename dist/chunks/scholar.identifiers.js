"use strict";
const require_core = require("./core.js");
const require_vendor_fastest_levenshtein = require("../vendor/fastest-levenshtein.js");
const require_vendor_entities = require("../vendor/entities.js");
// src/scholar/text.ts
var import_fastest_levenshtein = require_vendor_fastest_levenshtein.require_fastest_levenshtein();
const LONGEST_TEXT = 1e3;
const ABSTRACT_LENGTH = {
	least: 80,
	most: 3e3
};
const ACCENTED = /\\(?:(['`^"~=.])|([cvuHrkdb])(?![a-zA-Z]))\s*\{?\s*(?:\\([ij])(?![a-zA-Z])\s*|([a-zA-Z]))/g;
const SILENT = /^(text[a-z]{0,6}|math[a-z]{2,4}|emph|em|it|bf|rm|sc|tt|sf|sl|cal|bm|[a-z]{2}(shape|series|family)|[mh]box|url|ensuremath|protect|relax|xspace|boldsymbol|operatorname|left|right|bar|hat|tilde|(ov|und)erline|vec|sqrt|frac|enquote|mkbib[a-z]+|NoCaseChange|Make[A-Za-z]+|(upp|low)ercase)$/;
const MARKUP = /<\/?(?:(?:mml|jats):[\w-]+|i|b|u|em|strong|su[bp]|inf|scp?|tt|span|font|p|br|title|italic|bold|math|m[a-z]{1,6}|(?:inline-)?formula|tex(?:-math)?)(?:\s[^<>]*)?\/?>/gi;
function fromTex(tex) {
	return tidied(tex.slice(0, LONGEST_TEXT).replace(/\\(?:href|noopsort|SortNoop|vphantom)\s*\{[^{}]*\}/g, "").replace(ACCENTED, (_, sign, word, dotless, letter) => `${dotless ?? letter}${require_core.ACCENTS.get(sign ?? word ?? "") ?? ""}`).replace(/\\(?:([a-zA-Z]+)\s*|(.))|[{}$^]|~|---?/g, (found, word, sign) => {
		if (word) return require_core.SYMBOLS.get(word) ?? (SILENT.test(word) ? "" : `${word} `);
		if (sign) return require_core.SYMBOLS.get(sign) ?? "";
		return found === "~" ? " " : found.startsWith("-") ? "–" : "";
	}));
}
function fromMarkup(markup) {
	const text = require_vendor_entities.decodeHTML(require_vendor_entities.decodeHTML(markup.slice(0, LONGEST_TEXT * 10))).replace(MARKUP, "");
	return /[\\$]/.test(text) ? fromTex(text) : tidied(text.slice(0, LONGEST_TEXT));
}
function abstractFrom(markup) {
	const spaced = (markup ?? "").slice(0, LONGEST_TEXT * 10).replace(/<\/(jats:)?(p|title)>/g, " ");
	const text = tidied(require_vendor_entities.decodeHTML(spaced).replace(MARKUP, "")).replace(/^Abstract[.:]? /i, "");
	return text.length >= ABSTRACT_LENGTH.least && text.length <= ABSTRACT_LENGTH.most ? text : void 0;
}
function tidied(text) {
	return text.replace(/[\s\p{Cc}]+/gu, " ").replace(/[\p{Cf}\p{Cs}]/gu, "").normalize().trim();
}
const SPELLED = {
	ß: "ss",
	ø: "o",
	ł: "l",
	æ: "ae",
	œ: "oe",
	ı: "i",
	đ: "d",
	ð: "d",
	þ: "th",
	"&": " and ",
	"+": " plus "
};
function wordsOf(text) {
	return text.normalize("NFKD").toLowerCase().replace(/[\p{M}'’ʼ`]/gu, "").replace(/[ßøłæœıđðþ&+]/g, (sign) => SPELLED[sign] ?? sign).match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{N}])+/gu) ?? [];
}
function isLatin(text) {
	return (text.match(/\p{sc=Latin}/gu)?.length ?? 0) * 2 >= (text.match(/\p{L}/gu)?.length ?? 0);
}
// src/scholar/compare/titles.ts
const LIKENESSES = [
	"same",
	"close",
	"related",
	"unknown",
	"different"
];
const SMALL_WORDS = require_core.nameSet("a an the of and in on for to with by from at via using as is are its");
const GREEK = Object.fromEntries("αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau φphi χchi ψpsi ωomega".split(" ").map((pair) => [pair.charAt(0), pair.slice(1)]));
const SUBTITLE = /[:?!.]\s|：|\s?[—–]\s?|\s-\s|\s[([]/;
const PART_NUMBER = /^(\d+|[ivx]{1,4}|plus)$/;
const ABOUT_ANOTHER = /^\W*(?:(?:authors?|publishers?)\W*s? )?(?:(?:errat(?:um|a)|corrigend(?:um|a)|addendum|retraction(?: not(?:e|ice))?|withdrawn|faculty opinions|decision letter|peer review|book review)\b|(?:corrections?|comments?|commentary|discussion|reply|response|rejoinder|review)(?: (?:to|on|of|for))?\s*[:"“‘'])/i;
function contentWords(title) {
	return titleWords(title).filter((word) => !SMALL_WORDS.has(word));
}
function titleWords(title) {
	return wordsOf(title).map((word) => word.replace(/[α-ω]/g, (letter) => GREEK[letter] ?? letter));
}
function isAboutAnother(title) {
	return ABOUT_ANOTHER.test(title);
}
function compareTitles(title, titles) {
	const found = titles.map((other) => likenessOf(title, other));
	return LIKENESSES.find((likeness) => found.includes(likeness)) ?? "unknown";
}
function likenessOf(one, other) {
	const [a, b] = [contentWords(one), contentWords(other)];
	if (a.length === 0 || b.length === 0 || isLatin(one) !== isLatin(other)) return "unknown";
	if (titleWords(one).join("") === titleWords(other).join("")) return "same";
	const [first, second] = [a.join(""), b.join("")];
	const shorter = Math.min(first.length, second.length);
	const edits = (0, import_fastest_levenshtein.distance)(first, second);
	const numbersIn = (words) => words.filter((word) => PART_NUMBER.test(word)).join();
	if (edits <= Math.min(2, shorter / 25) && numbersIn(a) === numbersIn(b)) return "same";
	const shared = sharedWords(a, b);
	const share = 2 * shared / (a.length + b.length);
	if (edits <= shorter / 8 || share >= .8 || isPartOf(first, other) || isPartOf(second, one)) return "close";
	const [main, otherMain] = [one, other].map((title) => partsOf(title)[0]);
	return share >= .5 || shared >= .8 * Math.min(a.length, b.length) || main === otherMain ? "related" : "different";
}
function hasOtherWord(one, other) {
	const [a, b] = [contentWords(one), contentWords(other)];
	const isOther = (word, place) => {
		const there = b[place] ?? "";
		return word.length > 3 && !b.includes(word) && word.slice(0, 3) !== there.slice(0, 3) && (0, import_fastest_levenshtein.distance)(word, there) > 2;
	};
	return a.length === b.length && a.some(isOther);
}
function partsOf(title) {
	return title.split(SUBTITLE).map((part) => contentWords(part).join(""));
}
function isPartOf(squeezed, other) {
	const parts = partsOf(other);
	return parts.some((_, cut) => [parts.slice(0, cut), parts.slice(cut)].some((some) => some.join("") === squeezed));
}
function sharedWords(a, b) {
	const left = [...b];
	return a.filter((word) => {
		const at = left.findIndex((other) => other === word || word.length > 4 && (0, import_fastest_levenshtein.distance)(word, other) <= 1);
		return at >= 0 && left.splice(at, 1).length > 0;
	}).length;
}
// src/scholar/identifiers.ts
const NEW_ARXIV = String.raw`\d\d(?:0[1-9]|1[0-2])\.\d{4,5}(?!\d)`;
const OLD_ARXIV = String.raw`(?:[a-z]+-[a-z]+|math|cs|physics|nlin|stat)(?:\.[a-z]{2})?/\d\d(?:0[1-9]|1[0-2])\d{3}(?!\d)`;
const BARE_ARXIV = new RegExp(String.raw`^\s*(${NEW_ARXIV}|${OLD_ARXIV})`, "i");
const NAMED_ARXIV = new RegExp(String.raw`(?:arxiv|\bcorr\b|\babs/)[^\d]{0,30}?(?<![\w-])(${NEW_ARXIV}|${OLD_ARXIV})|arxiv(${NEW_ARXIV})`, "i");
const ARXIV_PREFIX = "10.48550/arxiv.";
function doiIn(text) {
	const unescaped = text.slice(0, 2e3).replace(/\\text(underscore|less|greater)\s*/g, (_, name) => ({
		less: "<",
		greater: ">"
	})[name] ?? "_").replace(/[\\{}$]/g, "").replace(/%([2-7][\da-f])/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))).replace(/[‐‑–]/g, "-");
	const doi = /\b10\.\d{4,9}\/[!#-~]{1,200}/.exec(unescaped)?.[0].replace(/\?.*|[.,;:/]+$/, "");
	const closed = doi && !/[([]/.test(doi) ? doi.replace(/[)\].,;]+$/, "") : doi;
	return closed && /\/.*\w/.test(closed) ? closed.toLowerCase() : void 0;
}
function arxivIn(text) {
	const match = NAMED_ARXIV.exec(text.slice(0, 2e3).replace(/[\\{}]/g, ""));
	return canonical(match?.[1] ?? match?.[2]);
}
function bareArxiv(text) {
	return canonical(BARE_ARXIV.exec(text)?.[1]);
}
function canonical(id) {
	return id?.toLowerCase().replace(/\.[a-z]{2}\//, "/");
}
function arxivDoi(id) {
	return ARXIV_PREFIX + id;
}
function idsOfDoi(text) {
	const doi = doiIn(text ?? "");
	const arxiv = doi?.startsWith(ARXIV_PREFIX) ? bareArxiv(doi.slice(15)) : void 0;
	return arxiv ? { arxiv } : doi ? { doi } : {};
}
const PREPRINT_SERVER = /rxiv|\bcorr\b|pre-?print|\be-?prints?\b|\bssrn\b|research square|computing research repository/i;
Object.defineProperty(exports, "PREPRINT_SERVER", {
	enumerable: true,
	get: function() {
		return PREPRINT_SERVER;
	}
});
Object.defineProperty(exports, "abstractFrom", {
	enumerable: true,
	get: function() {
		return abstractFrom;
	}
});
Object.defineProperty(exports, "arxivDoi", {
	enumerable: true,
	get: function() {
		return arxivDoi;
	}
});
Object.defineProperty(exports, "arxivIn", {
	enumerable: true,
	get: function() {
		return arxivIn;
	}
});
Object.defineProperty(exports, "bareArxiv", {
	enumerable: true,
	get: function() {
		return bareArxiv;
	}
});
Object.defineProperty(exports, "compareTitles", {
	enumerable: true,
	get: function() {
		return compareTitles;
	}
});
Object.defineProperty(exports, "contentWords", {
	enumerable: true,
	get: function() {
		return contentWords;
	}
});
Object.defineProperty(exports, "doiIn", {
	enumerable: true,
	get: function() {
		return doiIn;
	}
});
Object.defineProperty(exports, "fromMarkup", {
	enumerable: true,
	get: function() {
		return fromMarkup;
	}
});
Object.defineProperty(exports, "fromTex", {
	enumerable: true,
	get: function() {
		return fromTex;
	}
});
Object.defineProperty(exports, "hasOtherWord", {
	enumerable: true,
	get: function() {
		return hasOtherWord;
	}
});
Object.defineProperty(exports, "idsOfDoi", {
	enumerable: true,
	get: function() {
		return idsOfDoi;
	}
});
Object.defineProperty(exports, "isAboutAnother", {
	enumerable: true,
	get: function() {
		return isAboutAnother;
	}
});
Object.defineProperty(exports, "isLatin", {
	enumerable: true,
	get: function() {
		return isLatin;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
	}
});
