"use strict";
const require_core = require("./core.js");
// src/audit/bib/records/fixes.ts
const PLAIN_TEXT = /^[\p{L}\p{M}\p{N} .,:;'’()/&#_+!?–—-]+$/u;
const PLAIN_DOI = /^[\w./():;<>[\]+-]+$/;
const MOST_AUTHORS = 50;
function asTex(text) {
	return text !== void 0 && PLAIN_TEXT.test(text) ? text.replace(/[&#_]/g, "\\$&") : void 0;
}
function doiOf({ doi }) {
	return doi !== void 0 && PLAIN_DOI.test(doi) ? doi : void 0;
}
function authorsOf({ authors }) {
	const names = authors.slice(0, MOST_AUTHORS).map(({ name, family, isGroup }) => {
		const given = family && name.slice(0, -family.length).trim();
		const text = asTex(given ? `${family}, ${given}` : name);
		return text && (isGroup || / and /i.test(text) ? `{${text}}` : text);
	});
	if (names.length === 0 || names.includes(void 0)) return void 0;
	return [...names, ...authors.length > MOST_AUTHORS ? ["others"] : []].join(" and ");
}
function fieldFix(entry, name, work) {
	const at = entry.fields.get(name);
	if (name === "arxiv" || at === void 0) return void 0;
	const year = work.isMerged ? void 0 : work.years[0]?.toString();
	const value = {
		author: authorsOf(work),
		year,
		doi: doiOf(work)
	}[name];
	const lead = /^[^=]*=\s*/.exec(at.file.text.slice(at.start, at.end))?.[0];
	return value === void 0 ? void 0 : {
		at,
		text: `${lead}{${value}}`
	};
}
function publishedFix(entry, work) {
	const { file, start, end, key, fields, problems } = entry;
	const [venue, year] = [asTex(work.venue), work.years[0]];
	if (venue === void 0 || year === void 0 || work.isMerged || problems.length > 0) return void 0;
	const isArticle = work.kind === "article";
	const facts = {
		[isArticle ? "journal" : "booktitle"]: venue,
		volume: asTex(work.volume),
		pages: asTex(work.pages)?.replace(/[-–]+/, "--"),
		year: `${year}`,
		doi: doiOf(work)
	};
	const outdated = /^(journal|journaltitle|booktitle|volume|number|pages|year|month|date|doi|url|publisher|howpublished)$/;
	const lines = [...[...fields].filter(([name]) => !outdated.test(name)).map(([, field]) => file.text.slice(field.start, field.end)), ...Object.entries(facts).flatMap(([name, value]) => value === void 0 ? [] : `${name} = {${value}}`)];
	const text = `@${isArticle ? "article" : "inproceedings"}{${key},\n${lines.map((line) => `  ${line},\n`).join("")}}`;
	return {
		at: {
			file,
			start,
			end
		},
		text
	};
}
// src/audit/bib/records/problems.ts
const MOST_NAMED = 6;
const FIELD_NAMES = {
	title: "title",
	author: "authors",
	year: "year",
	doi: "DOI",
	arxiv: "arXiv number"
};
function namesIn({ authors }, most = MOST_NAMED) {
	const names = authors.slice(0, most).map(({ name }) => require_core.clipped(name, 40));
	return require_core.listed(authors.length > most ? [...names, "others"] : names);
}
function described(work) {
	const [title = "", year] = [work.titles[0], work.years[0]];
	return `"${require_core.clipped(title, 120)}"${work.authors.length > 0 ? ` by ${namesIn(work, 2)}` : ""}${year ? ` (${year})` : ""}`;
}
function sentenceOn(fault, work) {
	if ("value" in fault) {
		const { field, value, other } = fault;
		const id = `${field === "doi" ? "The DOI " : "arXiv:"}${require_core.clipped(value, 80)}`;
		const own = work?.[field] ? ` ${work.service} gives ${require_core.clipped(work[field], 80)} for this work.` : "";
		return `${id} ${other ? `is that of ${described(other)}` : "does not exist"}.${own}`;
	}
	if (work === void 0) return "";
	if (fault.field !== "author") return fault.field === "year" ? `${work.service} gives the year ${work.years[0]}.` : `No index has this title. ${work.service} has ${described(work)}, in ${require_core.clipped(work.venue ?? "", 120)}.`;
	return `${work.service} lists ${namesIn(work)}${fault.how === "reordered" ? ", in that order" : ""}.`;
}
function placeOf(entry, fault) {
	const names = {
		title: ["title"],
		author: ["author"],
		year: ["year", "date"],
		doi: ["doi"],
		arxiv: ["eprint"]
	}[fault.field];
	const holder = "value" in fault ? [...entry.fields.values()].find(({ value }) => value.toLowerCase().includes(fault.value)) : void 0;
	return names.map((name) => entry.fields.get(name)).find(Boolean) ?? holder ?? require_core.headLine(entry);
}
function notFoundIn({ entry, reference, verdict: { outcome, searched = [], faults } }) {
	if (outcome !== "not-found") return void 0;
	return {
		at: require_core.headLine(entry),
		title: `No record of "${entry.key}" was found`,
		explanation: [
			`${require_core.listed(searched)} have no work like "${require_core.clipped(reference.title, 120)}".`,
			...faults.map((fault) => sentenceOn(fault, void 0)),
			"Check the entry against the work itself. If it is right, add its DOI, or the URL of an author's copy."
		].join(" "),
		confidence: faults.length > 0 ? "high" : "medium"
	};
}
function mismatchIn({ entry, verdict: { outcome, faults, work } }) {
	const [first] = faults;
	if (outcome !== "mismatch" || first === void 0) return void 0;
	const isPlural = faults.length > 1 || first.field === "author";
	const what = `The ${require_core.listed(faults.map(({ field }) => FIELD_NAMES[field]))} of "${entry.key}"`;
	return {
		at: placeOf(entry, first),
		title: `${what} ${isPlural ? "do" : "does"} not match the record`,
		explanation: [...faults.map((fault) => sentenceOn(fault, work)), "Check the entry against the work itself."].join(" "),
		confidence: "value" in first || work?.service !== "OpenAlex" && work?.service !== "Semantic Scholar" ? "high" : "medium",
		fix: faults.flatMap(({ field }) => (work && field !== "title" ? fieldFix(entry, field, work) : void 0) ?? [])
	};
}
function retractionIn({ entry, verdict: { retracted } }) {
	if (retracted === void 0) return void 0;
	const { notice, year } = retracted.retraction ?? {};
	return {
		at: require_core.headLine(entry),
		title: `"${entry.key}" has been retracted`,
		explanation: `${retracted.service} marks ${described(retracted)} as retracted${year ? ` in ${year}` : ""}${notice ? `; the notice has the DOI ${require_core.clipped(notice, 80)}` : ""}. Check what rests on it. To cite it all the same, add note = {Retracted} to the entry.`
	};
}
function publicationIn({ entry, verdict: { published } }) {
	if (published === void 0) return void 0;
	const { service, venue = "", years, isMerged, doi } = published;
	const fix = publishedFix(entry, published);
	return {
		at: fix ? entry : require_core.headLine(entry),
		title: `The preprint "${entry.key}" has been published`,
		explanation: `${service} has it in ${require_core.clipped(venue, 120)}${isMerged || !years[0] ? "" : ` (${years[0]})`}${doi ? `, with the DOI ${require_core.clipped(doi, 80)}` : ""}. Cite that version, unless you rely on the preprint's text.`,
		...fix && { fix: [fix] }
	};
}
exports.mismatchIn = mismatchIn;
exports.notFoundIn = notFoundIn;
exports.publicationIn = publicationIn;
exports.retractionIn = retractionIn;
