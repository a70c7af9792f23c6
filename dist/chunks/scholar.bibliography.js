"use strict";
const require_core = require("./core.js");
const require_identify = require("./scholar.identify.js");
const require_identifiers = require("./scholar.identifiers.js");
// src/scholar/coverage.ts
const MINOR_VENUE = /\b(workshops?|poster|abstracts?|demos?|tutorial|talk|seminar|lecture notes(?! in)|course(ra)?|school|newsletter|tech\w*\.? rep\w*|memo|thesis|dissertation|manuscript|working paper|white ?paper|university|press|open ?review|tiny papers|(model|system) card|project report|citeseer|cited on|(cs|ee) ?\d{3}\w?)\b|@/i;
const NOT_A_PAPER = /^(lecture \d|introducing\b)|\b((model|system) card|white ?paper|version \d+\.|user'?s? (manual|guide))/i;
const NOT_A_JOURNAL = /\b(track|challenge|competition|magazine|news|times|post|guardian|chronicle|report|rep|forum|towards|lab(s|orator\w+)?|institute|office|department|ministry|corporation|inc|publish\w+|springer|wiley|google|microsoft|meta|facebook|ibm|nvidia)\b/i;
const SCHOLARLY = /\b(j|journal|trans\w*|lett\w*|rev\w*|proc\w*|conf\w*|symp\w*|ann\w*|adv\w*|acta|bull\w*|comm\w*|sci\w*|res|research|nature|cell|lancet|plos|frontiers|ieee|acm|siam|learning|intelligence|systems|comput\w*|neur\w*|phys\w*|chem\w*|med\w*ine|\w+(ics|ology))\b/i;
const CONFERENCE_NAME = "neurips|nips|icml|iclr|aistats|uai|colt|acl|emnlp|naacl|cvpr|iccv|eccv|aaai|ijcai|kdd|[jtp]mlr|[tp]?pami|pnas|jama|tacl";
const WELL_KNOWN = new RegExp(String.raw`\b(${CONFERENCE_NAME})\b`, "i");
const SATELLITE = new RegExp(String.raw`^(${CONFERENCE_NAME})[\W\d]+(?!.*\b(conf|proc|advances|meeting))\w+ \w+ \w+`, "i");
const FOREIGN_JOURNAL = /\b(zeitschrift|revista|revue|rivista|zhurnal|doklady|izvestiya|vestnik|teoriya|xuebao|actes|anais|actas)\b/i;
const FOREIGN_WORDS = require_core.nameSet(`der das und zur zum uber von fur eine einer des les une sur dans pour du
  et la le el los las del para por una uma em da dos della di delle sulla het een och az es dla oraz si ve icin`);
const INDEXED_HOST = /^(https?:\/\/)?([\w-]+\.)*((doi|arxiv|aclanthology|jmlr|dl\.acm|ieeexplore\.ieee|ojs\.aaai)\.org|(neurips|nips)\.cc|mlr\.press|(thecvf|sciencedirect|link\.springer|nature)\.com)\//i;
const WITHOUT_DOI = /\b(neurips|nips|icml|iclr|aistats|colt|uai|corl|colm|[jpt]mlr|usenix|osdi|nsdi)\b|neural inf|machine learning|learning (representations|theory)|intelligence and statistics|robot learning/i;
const WITH_DOI = /\b(ieee|acm|cvpr|iccv|eccv|icassp|icra|miccai|aaai|ijcai|kdd|sigir|acl|emnlp|naacl)\b|computer vision|association for computational linguistics|empirical methods/i;
const WITH_DOI_SINCE = 2017;
const INDEXED_SINCE = {
	article: 1980,
	conference: 2e3
};
function exemptionOf({ kind, title, authors, year, venue = "" }, own, thisYear) {
	if (kind === "informal") return "No index covers web pages, software or unpublished work";
	if (kind === "other") return "The indexes lack many books, chapters, theses and reports";
	if (require_identifiers.contentWords(title).length < 3) return "It has too little title to search for";
	if (authors.every(require_identify.isGroup)) return "It names no person as its author";
	if (!isEnglish(title, venue, own("language", "langid", "note"))) return "The indexes lack many works that are not in English";
	if (kind === "preprint" && !/rxiv|corr\b/i.test(`${venue} ${own("publisher", "howpublished", "eprint", "url", "archiveprefix", "note")}`)) return "The indexes lack many preprints";
	if (isMinorVenue(kind, venue, own) || kind !== "preprint" && NOT_A_PAPER.test(title)) return "The indexes lack many workshop papers, reports and news items";
	if (year === void 0 || kind !== "preprint" && year < INDEXED_SINCE[kind]) return "The indexes lack many older or undated works";
	if (year > thisYear || year === thisYear && !own("pages")) return "It may be too new for the indexes";
	const link = /(?:https?:|www\.)\S+/.exec(own("url", "howpublished", "note"))?.[0];
	return link && !INDEXED_HOST.test(link) ? "No index has it, but it gives an address of its own" : void 0;
}
function hasRegistry({ kind, venue = "", year = 0 }) {
	if (kind === "preprint") return true;
	if (WITHOUT_DOI.test(venue)) return false;
	return kind === "article" && !/\b(conf|symp|meeting|proc\b|proceedings)/i.test(venue) || WITH_DOI.test(venue) && year >= WITH_DOI_SINCE;
}
function isEnglish(title, venue = "", remarks = "") {
	if (!require_identifiers.isLatin(title) || !require_identifiers.isLatin(venue)) return false;
	if (/\b(chinese|russian|japanese|korean|n?german|french|spanish|portuguese|italian|polish|translat\w+)\b/i.test(`${remarks} ${/[([].*/.exec(title) ?? ""} ${venue}`)) return false;
	if (FOREIGN_JOURNAL.test(venue)) return false;
	const words = require_identifiers.wordsOf(title);
	if (words.some((word) => /^(the|of|and|for|with|from|via|using|towards?)$/.test(word))) return true;
	return !/\P{ASCII}/u.test(title.replace(/\P{sc=Latin}/gu, "")) && ![...words, ...require_identifiers.wordsOf(venue)].some((word) => FOREIGN_WORDS.has(word));
}
function isMinorVenue(kind, venue, own) {
	if (MINOR_VENUE.test(venue) || SATELLITE.test(venue)) return true;
	if (own("volume") && own("pages")) return false;
	if (NOT_A_JOURNAL.test(venue)) return true;
	return kind === "article" && !own("volume", "pages") && !SCHOLARLY.test(venue) && !WELL_KNOWN.test(venue);
}
// src/scholar/reference.ts
const MOST_AUTHOR_CHARACTERS = 1e4;
const INFORMAL_TYPES = /^(online|electronic|www|webpage|software.*|codefragment|dataset|data|manual|unpublished|patent|standard|video|audio)$/;
const FORTHCOMING = /\b(to appear|to be (published|presented)|in press|forthcoming|accepted|submitted|submission|under review|in review|in prep(aration)?|(personal|private) comm\w*|unpublished)\b/i;
const ON_THE_WEB = /\b(blog|github|gitlab|wikipedia|website|medium\.com|hugging ?face|kaggle|youtube|twitter|substack|alignment forum|lesswrong|thread|package|software available|retrieved|accessed)\b|https?:|www\./i;
function referenceOf(entry, bibliography) {
	const parent = bibliography?.entry(entry.fields.get("crossref")?.value ?? "");
	const own = (...names) => names.map((name) => entry.fields.get(name)?.value ?? "").filter(Boolean).join(" ");
	const inherited = (...names) => names.map((name) => entry.fields.get(name)?.value).find(Boolean) ?? names.map((name) => parent?.fields.get(name)?.value).find(Boolean) ?? "";
	const venue = require_identifiers.fromTex(inherited("journal", "journaltitle", "booktitle") || (parent?.fields.get("title")?.value ?? ""));
	const notes = own("note", "howpublished", "addendum", "pubstate");
	const links = own("url", "note", "howpublished");
	const ids = require_identifiers.idsOfDoi(require_identifiers.doiIn(own("doi")) ?? /(?:doi\.org\/|\bdoi:\s*)10\.\S+/i.exec(links)?.[0]);
	const isArxivEprint = /^(arxiv|$)/i.test(own("archiveprefix", "eprinttype"));
	const arxiv = ids.arxiv ?? (isArxivEprint ? require_identifiers.bareArxiv(own("eprint", "arxivid")) : void 0) ?? require_identifiers.arxivIn(own("journal", "journaltitle", "booktitle", "volume", "number", "pages")) ?? require_identifiers.arxivIn(own("eprint", "url", "howpublished", "note"));
	const title = require_identifiers.fromMarkup(require_identifiers.fromTex([own("title"), own("subtitle")].filter(Boolean).join(": ")));
	const authors = authorsIn(own("author"));
	const year = Number(/(?<!\d)(1[5-9]|20)\d\d(?!\d)/.exec(inherited("year", "date"))?.[0]) || void 0;
	const isForthcoming = FORTHCOMING.test(`${notes} ${venue} ${own("year", "volume", "pages")}`);
	const kind = kindOf(entry.type, {
		venue,
		links,
		arxiv,
		isForthcoming,
		publisher: own("publisher", "howpublished", "institution", "archiveprefix", "eprinttype") || (/^\W*arxiv\b/i.test(own("note")) && !isForthcoming ? "arXiv" : "")
	});
	const facts = {
		kind,
		title,
		authors,
		year,
		venue: venue || void 0
	};
	const thisYear = new Date().getFullYear();
	return {
		...facts,
		doi: ids.doi,
		arxiv,
		exemption: isForthcoming && kind !== "preprint" ? "It is not published yet" : exemptionOf(facts, own, thisYear),
		isNew: isForthcoming || (year ?? 0) >= thisYear,
		admitsRetraction: /\bretract(ed|ion)\b|撤稿/i.test(`${title} ${notes} ${own("annote")}`),
		namesPublication: /\b(published|accepted|appear(s|ed)?|presented|proceedings|(extended|full|long) version)\b/i.test(notes)
	};
}
function kindOf(type, { venue, links, publisher, arxiv, isForthcoming }) {
	const isLoose = /^(misc|article|online|unpublished|techreport|report|preprint)$/.test(type);
	if (venue ? require_identifiers.PREPRINT_SERVER.test(venue) : isLoose && (arxiv !== void 0 || require_identifiers.PREPRINT_SERVER.test(publisher))) return "preprint";
	if (INFORMAL_TYPES.test(type) || isForthcoming || ON_THE_WEB.test(venue)) return "informal";
	if (venue && /^(article|inproceedings|conference)$/.test(type)) return type === "article" ? "article" : "conference";
	return type === "misc" && ON_THE_WEB.test(`${links} ${publisher}`) ? "informal" : "other";
}
function authorsIn(field) {
	return require_core.peopleIn(field.slice(0, MOST_AUTHOR_CHARACTERS).replace(/,?[ ~]\{?et\.?[ ~]al\b\.?\}?/gi, "")).flatMap(({ name, commas, isOrganisation }) => {
		const text = require_identifiers.fromTex(name);
		if (/^(others|\W*)$/i.test(text)) return [];
		if (commas === 0) return [{
			name: text,
			isGroup: isOrganisation && require_identifiers.isLatin(text)
		}];
		const parts = text.split(/\s*,\s*/).filter(Boolean);
		if (commas > 2 || parts.length > 1 && parts.every((part) => /^\p{Lu}\..*\p{Ll}{2}/u.test(part))) return parts.map((part) => ({ name: part }));
		const [family = "", ...given] = parts;
		return [{
			name: [...given.reverse(), family].join(" "),
			family
		}];
	});
}
// src/scholar/compare/venues.ts
const COMMON_WORDS = [
	"proceedings",
	"advances",
	"annual",
	"international",
	"conference",
	"symposium",
	"volume"
];
const OTHER_FILLERS = require_core.nameSet("the of on in and for intl ieee acm cvf");
const ORDINAL = /^(\d.*|first|second|third|(four|fif|six|seven|eigh|nin|ten|eleven|twelf|\w+teen|\w+tie)th|(twen|thir|for|fif|six)ty)$/;
const ACRONYMS = {
	neurips: "neural information processing systems",
	nips: "neural information processing systems",
	aistats: "artificial intelligence and statistics",
	colt: "learning theory"
};
const MEETING = /\b(conf|symp)/i;
const JOURNAL = /\b(journal|trans(actions)?)\b/i;
const WORKSHOP = /workshop/i;
function isSameVenue(one, other) {
	if (one === void 0 || other === void 0 || WORKSHOP.test(one) !== WORKSHOP.test(other)) return false;
	return abbreviates(one, other) || abbreviates(other, one);
}
function ownWords(name) {
	const isCommon = (word) => word.length >= 3 && COMMON_WORDS.some((common) => common.startsWith(word));
	return require_identifiers.wordsOf(name).flatMap((word) => Object.hasOwn(ACRONYMS, word) ? require_identifiers.wordsOf(ACRONYMS[word] ?? "") : word).filter((word) => !OTHER_FILLERS.has(word) && !ORDINAL.test(word) && !isCommon(word));
}
function abbreviates(short, long) {
	if (JOURNAL.test(short) && MEETING.test(long) || MEETING.test(short) && JOURNAL.test(long)) return false;
	const own = ownWords(short.replace(/\(.*?\)/g, ""));
	const acronym = own.length === 1 ? own.find((word) => word.length >= 3) : void 0;
	const initials = require_identifiers.wordsOf(long).flatMap((word) => OTHER_FILLERS.has(word) ? [] : word.charAt(0)).join("");
	if (acronym && (initials.includes(acronym) || MEETING.test(long) && long.includes(acronym.toUpperCase()))) return true;
	if (own.length === 2 && MEETING.test(short) !== MEETING.test(long)) return false;
	return [long, ...long.split(/[,:(]| - /)].map(ownWords).some((others) => {
		const found = own.filter((word) => others.some((other) => other.startsWith(word))).length;
		return found >= .75 * own.length && found * 2 > others.length;
	});
}
// src/scholar/compare/match.ts
const YEAR_SLACK = 1;
const YEARS_IN_REVIEW = 4;
const YEARS_AS_PREPRINT = 2;
function matchOf(reference, work) {
	const isPreprint = reference.kind === "preprint";
	const title = require_identifiers.compareTitles(reference.title, work.titles);
	const isSameVersion = isPreprint || work.kind === "preprint" ? isPreprint && work.kind === "preprint" : reference.doi !== void 0 && reference.doi === work.doi || isSameVenue(reference.venue, work.venue);
	const arePublished = [reference, work].every(({ kind, venue }) => /article|conference/.test(kind) && venue);
	return {
		work,
		title,
		authors: require_identify.compareAuthors(reference.authors, work.authors, work.service === "Crossref"),
		fitsYear: fitsYear(reference, work),
		isSameVersion,
		isReworded: title === "close" && arePublished && !isSameVersion && work.titles.every((own) => require_identifiers.hasOtherWord(reference.title, own))
	};
}
function fitsYear({ year, kind }, work) {
	if (year === void 0 || work.years.length === 0) return true;
	const [first, last] = [Math.min(...work.years), Math.max(...work.years)];
	if (work.kind !== "preprint" && !work.isMerged) return work.years.some((own) => Math.abs(own - year) <= YEAR_SLACK);
	return year >= first - YEAR_SLACK && year <= last + (kind === "preprint" && work.service === "arXiv" ? YEARS_AS_PREPRINT : YEARS_IN_REVIEW);
}
function sharesAuthors({ authors }) {
	return authors !== "different" && authors !== "unknown";
}
function isSameWork(match) {
	const { title, authors, fitsYear } = match;
	return sharesAuthors(match) && (title === "same" || title === "close") || authors === "unknown" && title === "same" && fitsYear;
}
const OFTEN_SILENT = "Semantic Scholar";
function queryFor({ title, authors }) {
	const first = authors.find((author) => !require_identify.isGroup(author));
	return require_identifiers.contentWords(title).length < 4 && first ? {
		title,
		author: first.family ?? first.name.split(" ").at(-1)
	} : { title };
}
function matchesAmong(reference, works) {
	const wantsNotice = require_identifiers.isAboutAnother(reference.title);
	return works.filter(({ titles }) => require_identifiers.isAboutAnother(titles[0] ?? "") === wantsNotice).map((work) => matchOf(reference, work));
}
function agrees(match) {
	return isSameWork(match) && !match.isReworded && match.fitsYear && (match.authors === "agree" || match.authors === "unknown");
}
function indexesFor({ kind, venue = "" }) {
	if (kind === "other") return ["Crossref", "Semantic Scholar"];
	return kind === "preprint" || WITHOUT_DOI.test(venue) ? [
		"Semantic Scholar",
		"arXiv",
		"OpenAlex",
		"DBLP",
		"Crossref"
	] : [
		"Crossref",
		"Semantic Scholar",
		"OpenAlex",
		"DBLP",
		"arXiv"
	];
}
async function searchFor(scholar, reference, turn) {
	const query = queryFor(reference);
	const isKnownTo = (name) => scholar.recall(name, query) !== void 0;
	const indexes = indexesFor(reference).filter((name) => scholar.indexes.includes(name));
	const known = indexes.filter(isKnownTo);
	const search = {
		matches: [],
		answered: [],
		failures: [],
		isThorough: reference.kind !== "other"
	};
	const free = indexes.filter((name) => !scholar.isCrowded(name));
	const steps = [...new Set([
		...known,
		...free,
		...indexes
	])].map((name) => ({
		name,
		query
	}));
	const lead = /^(.{2,40}?):\s/.exec(reference.title)?.[1];
	if (lead && /article|conference/.test(reference.kind)) steps.push({
		name: "Crossref",
		query: queryFor({
			...reference,
			title: lead
		})
	});
	for (const { name, query } of steps) {
		const { works, failure } = await scholar.search(name, query, turn);
		if (failure === void 0) search.answered.push(name);
		else if (name !== "DBLP") {
			search.failures.push(failure);
			search.isThorough &&= name === OFTEN_SILENT;
		}
		search.matches.push(...matchesAmong(reference, works));
		if (search.matches.some(agrees)) break;
	}
	return {
		...search,
		answered: [...new Set(search.answered)]
	};
}
// src/scholar/standing.ts
const AFTER_ALL_ENTRIES = 1e6;
async function withStanding(scholar, reference, verdict, turn) {
	const { work } = verdict;
	if (work === void 0) return verdict;
	const [retraction, publication] = await Promise.all([retractionOf(scholar, reference, work, turn), publicationOf(scholar, reference, work, {
		...turn,
		rank: turn.rank + AFTER_ALL_ENTRIES
	})]);
	return {
		...verdict,
		retracted: retraction.works[0],
		published: publication.works[0],
		reason: verdict.reason ?? retraction.failure ?? publication.failure,
		open: [
			...verdict.open,
			...retraction.failure ? ["retracted"] : [],
			...publication.failure ? ["published"] : []
		]
	};
}
async function retractionOf(scholar, reference, work, turn) {
	if (reference.admitsRetraction || require_identifiers.isAboutAnother(reference.title) || work.service === "DataCite") return { works: [] };
	const { isSameVersion, fitsYear, title } = matchOf(reference, work);
	if (!isSameVersion && !(fitsYear && title === "same")) return { works: [] };
	const current = work.doi ? await scholar.lookUp("Crossref", {
		scheme: "doi",
		value: work.doi
	}, turn) : { works: [] };
	const record = current.works[0] ?? work;
	return record.retraction ? { works: [record] } : {
		...current,
		works: []
	};
}
async function publicationOf(scholar, reference, work, turn) {
	if (reference.kind !== "preprint" || reference.namesPublication) return { works: [] };
	const isPublished = ({ kind, venue }) => (kind === "article" || kind === "conference") && venue !== void 0;
	if (reference.doi !== void 0 && reference.doi === work.doi && isPublished(work)) return { works: [] };
	let failure;
	const heard = async (asking) => {
		const answer = await asking;
		failure ??= answer ? answer.failure : void 0;
		return answer ? answer.works : [];
	};
	const byDoi = (value) => heard(value && require_identify.identify(scholar, {
		scheme: "doi",
		value
	}, turn));
	const isLinked = (other) => isPublished(other) && sharesAuthors(matchOf(reference, other));
	const steps = [
		async () => [work].find(isPublished),
		async () => (await byDoi(work.publishedAs)).find(isLinked),
		async () => (await heard(work.arxiv && scholar.lookUp("Semantic Scholar", {
			scheme: "arxiv",
			value: work.arxiv
		}, turn))).find(isLinked),
		async () => matchesAmong(reference, await heard(scholar.search("Crossref", queryFor(reference), turn))).find((match) => isPublished(match.work) && isSameWork(match) && match.title === "same" && match.authors === "agree" && (match.work.years[0] ?? 0) >= (work.years[0] ?? 0))?.work
	];
	for (const step of steps) {
		const found = await step();
		if (found) return { works: [(found.isMerged ? (await byDoi(found.doi)).find(isLinked) : void 0) ?? found] };
	}
	return failure ? {
		works: [],
		failure
	} : { works: [] };
}
// src/scholar/verify.ts
const UNREGISTERED_PREFIX = /^10\.(5555|2307)\//;
async function verify(scholar, reference, turn) {
	const ids = ["doi", "arxiv"].flatMap((scheme) => {
		const value = reference[scheme];
		return value === void 0 ? [] : [{
			scheme,
			value
		}];
	});
	const identified = await Promise.all(ids.map(async (id) => {
		const { works, failure } = await require_identify.identify(scholar, id, turn);
		return {
			id,
			match: works[0] && matchOf(reference, works[0]),
			failure
		};
	}));
	const own = identified.find(({ match }) => match && isOwnRecord(match))?.match;
	const search = () => fromSearch(scholar, reference, identified, turn);
	let found = own ? fromOwnRecord(reference, own) : await search();
	if (own?.work.kind === "preprint" && found.outcome === "verified" && !agrees(own)) {
		const published = await search();
		if (published.outcome === "mismatch") found = published;
		if (published.outcome === "could-not-verify") found = {
			...found,
			reason: published.reason,
			open: ["mismatch"]
		};
	}
	const idFaults = identified.flatMap((one) => idFault(reference, one, found));
	const failures = identified.flatMap(({ failure }) => failure ?? []);
	return withStanding(scholar, reference, withIdentifiers(found, idFaults, failures), turn);
}
function isOwnRecord(match) {
	const { title } = match;
	return title === "same" || title === "close" && match.authors !== "different" || title !== "different" && sharesAuthors(match);
}
function fromOwnRecord(reference, match) {
	const { kind, service } = match.work;
	const isRelease = kind === "other" && (service !== "Crossref" || reference.kind === "informal");
	const isLoose = kind === "other" || kind === "volume";
	const faults = isRelease ? [] : faultsIn(match).filter((fault) => !isLoose || isOtherPeople(fault));
	return {
		outcome: faults.length > 0 ? "mismatch" : "verified",
		work: match.work,
		faults,
		open: []
	};
}
function isOtherPeople(fault) {
	return fault.field === "author" && fault.how === "different";
}
function faultsIn({ authors: how, fitsYear, isSameVersion }) {
	return [...how === "different" || isSameVersion && (how === "altered" || how === "reordered") ? [{
		field: "author",
		how
	}] : [], ...isSameVersion && !fitsYear ? [{ field: "year" }] : []];
}
async function fromSearch(scholar, reference, identified, turn) {
	const { kind, title, exemption } = reference;
	if (kind === "informal" && identified.length === 0 || require_identifiers.contentWords(title).length === 0) return notVerifiable(exemption);
	const search = await searchFor(scholar, reference, turn);
	const { matches, failures, isThorough } = search;
	const agreeing = best(matches.filter(agrees));
	if (agreeing) return {
		outcome: "verified",
		work: agreeing.work,
		faults: [],
		open: []
	};
	const isDecisive = ({ work, isSameVersion }) => failures.length === 0 || isThorough || work.service === "Crossref" && isSameVersion;
	const accused = best(matches.filter((match) => isEvidence(reference, match) && isDecisive(match)));
	if (accused) return {
		outcome: "mismatch",
		work: accused.work,
		faults: faultsIn(accused),
		open: []
	};
	const version = best(matches.filter(isSameWork));
	const isSettled = failures.length === 0 || isThorough && hasRegistry(reference);
	if (version) return failures.length > 0 && !(isSettled && version.isReworded) ? couldNotVerify(failures) : fromOtherVersion(reference, version);
	const absence = fromAbsence(reference, search, identified);
	if (failures.length === 0) return absence;
	if (absence.outcome !== "not-found") return couldNotVerify(failures);
	return isSettled ? absence : {
		...couldNotVerify(failures),
		searched: search.answered
	};
}
function fromOtherVersion({ exemption }, { work, isReworded }) {
	return isReworded && exemption === void 0 ? {
		outcome: "mismatch",
		work,
		faults: [{ field: "title" }],
		open: []
	} : {
		outcome: "verified",
		work,
		faults: [],
		open: []
	};
}
function isEvidence(reference, match) {
	const { kind, title } = reference;
	if (kind === "other" || kind === "informal" || match.work.kind === "volume" || faultsIn(match).length === 0) return false;
	if (sharesAuthors(match)) return match.title === "same" || match.title === "close" && match.fitsYear && match.authors === "reordered";
	const words = require_identifiers.contentWords(title).length;
	const isDistinctive = words >= 4 && (match.isSameVersion || reference.exemption === void 0);
	return match.title === "same" && words > 1 && [
		isDistinctive,
		match.fitsYear,
		match.isSameVersion
	].filter(Boolean).length >= 2;
}
function best(matches) {
	const merit = ({ title, isSameVersion, work }) => 4 * Number(title === "same") + 2 * Number(isSameVersion) + Number(work.retraction === void 0);
	return matches.toSorted((a, b) => merit(b) - merit(a))[0];
}
function fromAbsence({ exemption, kind, isNew }, { matches, answered }, identified) {
	if (identified.flatMap(({ match }) => match ?? []).some((match) => !isAnotherWork(match))) return notVerifiable("Its identifier exists, but the record cannot be matched with it");
	if (matches.some((match) => mayBeIt(match))) return notVerifiable("The indexes have a similar work, which may be this one");
	const hasFalseId = identified.some(({ match, failure }) => match === void 0 && failure === void 0);
	if (exemption !== void 0 && !(kind === "preprint" && hasFalseId && !isNew)) return notVerifiable(exemption);
	return {
		outcome: "not-found",
		searched: answered,
		faults: [],
		open: []
	};
}
function mayBeIt({ title, authors }) {
	return title === "same" || title === "close" && authors === "unknown" || title === "related" && authors === "agree";
}
function isAnotherWork({ title, authors, fitsYear }) {
	if (title === "unknown") return authors === "different" && !fitsYear;
	return title === "different" ? authors === "different" || authors === "unknown" : title !== "same" && authors === "different";
}
function idFault(reference, { id, match, failure }, { work }) {
	const { scheme: field, value } = id;
	if (failure !== void 0 || match && isOwnRecord(match)) return [];
	if (match === void 0) return work?.[field] === value || field === "doi" && (UNREGISTERED_PREFIX.test(value) || reference.isNew && !work?.doi) ? [] : [{
		field,
		value,
		other: void 0
	}];
	if (match.work.kind === "volume" && /same|close|related/.test(require_identifiers.compareTitles(reference.venue ?? "", match.work.titles)) || work?.[field] === value) return [];
	const hasOwnId = work?.[field] !== void 0 && match.title === "different";
	const isSure = isAnotherWork(match) && match.authors === "different" || isAnotherPaper(reference, match);
	return hasOwnId || isSure ? [{
		field,
		value,
		other: match.work
	}] : [];
}
function isAnotherPaper({ kind, title }, { title: likeness, work }) {
	const [other = ""] = work.titles;
	return /article|conference|preprint/.test(kind) && /article|conference/.test(work.kind) && likeness === "different" && [title, other].every((one) => isEnglish(one) && require_identifiers.contentWords(one).length >= 3);
}
function withIdentifiers(found, faults, failures) {
	if (faults.length > 0) {
		const outcome = found.outcome === "not-found" ? "not-found" : "mismatch";
		return {
			...found,
			outcome,
			faults: [...faults, ...found.faults],
			open: found.open.filter((one) => one !== "mismatch")
		};
	}
	if (failures.length === 0 || found.outcome === "mismatch" || found.outcome === "could-not-verify") return found;
	const unverified = couldNotVerify(failures);
	return found.outcome === "verified" ? {
		...found,
		reason: unverified.reason,
		open: ["mismatch"]
	} : unverified;
}
function notVerifiable(reason = "It has no title to search for") {
	return {
		outcome: "not-verifiable",
		reason,
		faults: [],
		open: []
	};
}
function couldNotVerify(failures) {
	return {
		outcome: "could-not-verify",
		reason: [...new Set(failures)].join("; "),
		faults: [],
		open: [
			"not-found",
			"mismatch",
			"retracted",
			"published"
		]
	};
}
// src/scholar/bibliography.ts
async function checkBibliography(scholar, now, before, signal) {
	const read = ({ paper, entries }) => entries.map((entry) => {
		const reference = referenceOf(entry, paper.bibliography);
		return {
			entry,
			reference,
			text: JSON.stringify(reference)
		};
	});
	const [current, earlier] = [read(now), before ? read(before) : []];
	const old = new Set(earlier.map(({ text }) => text));
	const verdicts = new Map();
	const verdictOn = ({ reference, text }) => {
		const verdict = verdicts.get(text) ?? verify(scholar, reference, {
			rank: verdicts.size,
			signal
		});
		verdicts.set(text, verdict);
		return verdict;
	};
	const urgency = ({ text, reference }) => 2 * Number(old.has(text)) + Number(reference.kind === "other");
	await Promise.all([...current.toSorted((a, b) => urgency(a) - urgency(b)), ...earlier].map(verdictOn));
	const checked = (all) => Promise.all(all.map(async (one) => ({
		entry: one.entry,
		reference: one.reference,
		verdict: await verdictOn(one)
	})));
	return {
		now: await checked(current),
		before: await checked(earlier)
	};
}
exports.checkBibliography = checkBibliography;
