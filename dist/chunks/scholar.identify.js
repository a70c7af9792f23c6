"use strict";
const require_core = require("./core.js");
const require_vendor_fastest_levenshtein = require("../vendor/fastest-levenshtein.js");
const require_identifiers = require("./scholar.identifiers.js");
// src/scholar/compare/authors.ts
var import_fastest_levenshtein = require_vendor_fastest_levenshtein.require_fastest_levenshtein();
const PARTICLES = require_core.nameSet("van von der den de del della di da dos la le el al bin ibn ter ten zu");
const SUFFIXES = require_core.nameSet("jr sr ii iii iv phd md");
const GROUP = /\b(collaborations?|consortium|team|group|project|committee|commission|organi[sz]ation|institute|association|society|council|agency|university|foundation|cent(er|re)|network|initiative|investigators|contributors|developers|authors|community|research|labs?|inc|ltd|corporation|anonymous)\b|-AI\b/i;
const MOST_COMPARED = 60;
const SHORT_LIST = 6;
const LARGE_TEAM = 20;
function isGroup(author) {
	return author.isGroup === true || GROUP.test(author.name) || require_identifiers.isLatin(author.name) && !/[\s.]/.test(author.name);
}
function evened(word) {
	return word.replace(/([aou])e/g, "$1").replace(/[yj]/g, "i").replace(/w|ff$/g, "v").replace(/kh/g, "h").replace(/t?s?ch|sh/g, "sh").replace(/t[sz]/g, "c").replace(/(.)\1/g, "$1");
}
function personOf({ name, family }) {
	const partsOf = (text) => {
		const all = require_identifiers.wordsOf(text).filter((word) => !SUFFIXES.has(word) && !/^\d+$/.test(word) && (word.length > 1 || !require_identifiers.isLatin(word)));
		const main = all.filter((word) => !PARTICLES.has(word));
		return [
			...main.length > 0 ? main : all,
			all.slice(-2).join(""),
			all.slice(-3).join("")
		].filter(Boolean).map(evened);
	};
	const last = name.split(" ").findLast((word) => partsOf(word).length > 0) ?? "";
	const surnames = partsOf(family && partsOf(family).length > 0 ? family : last);
	return {
		surnames,
		words: [...partsOf(name), ...surnames],
		given: require_identifiers.wordsOf(name)[0] ?? ""
	};
}
function isAlike(a, b) {
	const length = Math.max(a.length, b.length);
	return a === b || length >= 5 && (0, import_fastest_levenshtein.distance)(a, b) <= (length >= 9 ? 2 : 1);
}
function isSamePerson(a, b) {
	const holds = ({ words }, { surnames }) => surnames.some((surname) => words.some((word) => isAlike(word, surname)));
	return holds(a, b) || holds(b, a);
}
function hasSurname(authors, surname) {
	const wanted = personOf({ name: surname });
	return authors.some((author) => personOf(author).surnames.some((own) => wanted.surnames.includes(own)));
}
function compareAuthors(cited, recorded, isRegistry) {
	const peopleIn = (authors) => authors.filter((author) => !isGroup(author)).map(personOf).filter(({ surnames }) => surnames.length > 0);
	const [ours, theirs] = [peopleIn(cited.slice(0, MOST_COMPARED)), peopleIn(recorded)];
	const isAmong = (person, people) => people.some((other) => isSamePerson(person, other));
	const [first, theirFirst] = [ours[0], theirs[0]];
	const scriptsIn = (authors) => [...new Set(authors.map(({ name }) => require_identifiers.isLatin(name)))].sort().join();
	const hasGroup = [...cited, ...recorded].some(isGroup);
	if (first === void 0 || theirFirst === void 0 || scriptsIn(cited) !== scriptsIn(recorded)) {
		const everyone = recorded.map(personOf);
		return cited.slice(0, MOST_COMPARED).some((author) => isAmong(personOf(author), everyone)) ? "agree" : "unknown";
	}
	if (ours.filter((person) => isAmong(person, theirs)).length === 0) return hasGroup && Math.min(ours.length, theirs.length) === 1 ? "unknown" : "different";
	const isRenamed = (person, place) => person.given.length > 2 && person.given === theirs[place]?.given;
	const strangers = ours.filter((person, place) => !isAmong(person, theirs) && !isRenamed(person, place));
	const absent = theirs.slice(0, ours.length).filter((person) => !isAmong(person, ours)).length;
	const replaced = Math.min(strangers.length, absent);
	const compared = Math.min(ours.length, theirs.length);
	if (replaced * 2 > compared) return "different";
	if (hasGroup) return "agree";
	if (replaced > 0 && (compared <= SHORT_LIST || strangers.includes(first))) return "altered";
	if (isSamePerson(first, theirFirst)) return first.given === theirs[1]?.given && theirFirst.given === ours[1]?.given && first.given !== theirFirst.given ? "reordered" : "agree";
	if (theirs.length >= LARGE_TEAM && !isAmong(theirFirst, ours)) return "agree";
	return isAmong(first, theirs) || isRegistry && isAmong(theirFirst, ours) ? "reordered" : "agree";
}
// src/scholar/identify.ts
const DATACITE_PREFIX = /^10\.(5281|6084|5061|4230|7910)\//;
function sourcesFor({ scheme, value }) {
	if (scheme === "arxiv") return ["arXiv", "DataCite"];
	return [
		...DATACITE_PREFIX.test(value) ? ["DataCite", "Crossref"] : ["Crossref", "DataCite"],
		"doi.org",
		"OpenAlex"
	];
}
async function identify(scholar, id, turn) {
	let failure;
	let untitled;
	for (const name of sourcesFor(id)) {
		const answer = await scholar.lookUp(name, id, turn);
		if (answer.works.some(({ titles }) => titles.length > 0)) return answer;
		if (answer.works.length > 0) untitled ??= answer;
		if (name === "doi.org" && answer.failure === void 0 && untitled === void 0) return answer;
		failure ??= answer.failure;
	}
	return failure ? {
		works: [],
		failure
	} : untitled ?? { works: [] };
}
Object.defineProperty(exports, "compareAuthors", {
	enumerable: true,
	get: function() {
		return compareAuthors;
	}
});
Object.defineProperty(exports, "hasSurname", {
	enumerable: true,
	get: function() {
		return hasSurname;
	}
});
Object.defineProperty(exports, "identify", {
	enumerable: true,
	get: function() {
		return identify;
	}
});
Object.defineProperty(exports, "isGroup", {
	enumerable: true,
	get: function() {
		return isGroup;
	}
});
