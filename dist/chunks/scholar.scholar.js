"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_identifiers = require("./scholar.identifiers.js");
let node_timers_promises = require("node:timers/promises");
const require_vendor_rgrove_parse_xml = require("../vendor/rgrove-parse-xml.js");
const require_core = require("./core.js");
const require_variables = require("./scholar.variables.js");
// src/scholar/service.ts
var NoAnswer = class extends Error {
	name = "NoAnswer";
};
function rowsFor(query) {
	return "title" in query ? 8 : 20;
}
function termsOf(query) {
	return ("title" in query ? query.title : query.words).slice(0, 300).toLowerCase().replace(/[^\p{L}\p{M}\p{N}'.]+/gu, " ").trim();
}
function doiPath(doi) {
	return encodeURIComponent(doi).replace("%2F", "/");
}
// src/scholar/http.ts
var import_dist = require_vendor_rgrove_parse_xml.require_dist();
const MOST_BYTES = 20971520;
const MOST_REDIRECTS = 4;
const release = require_core.lazy(require_cache.version);
async function get({ url, headers, contact, origins, signal }) {
	const agent = `Papergate/${release()}${contact ? ` (mailto:${contact})` : ""}`;
	for (let [address, hops] = [url, 0];; hops++) {
		const response = await fetch(address, {
			headers: {
				"user-agent": agent,
				...headers
			},
			redirect: "manual",
			signal
		});
		const { status } = response;
		const location = status >= 300 && status < 400 ? response.headers.get("location") : null;
		const next = location !== null && URL.canParse(location, address.href) ? new URL(location, address) : void 0;
		if (next === void 0 || hops === MOST_REDIRECTS || ![url.origin, ...origins].includes(next.origin)) return {
			status,
			headers: response.headers,
			text: await textOf(response)
		};
		await response.body?.cancel();
		address = next;
	}
}
async function textOf({ body }) {
	const chunks = [];
	let bytes = 0;
	for await (const chunk of body ?? []) {
		bytes += chunk.length;
		if (bytes > MOST_BYTES) return "";
		chunks.push(chunk);
	}
	return Buffer.concat(chunks).toString();
}
function retryAfter({ headers }) {
	const text = headers.get("retry-after")?.trim() ?? "";
	const wait = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1e3 : Date.parse(text) - Date.now();
	return Number.isNaN(wait) ? void 0 : Math.max(0, wait);
}
function isWebPage({ text }) {
	return /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body|script)/i.test(text.slice(0, 500));
}
// src/scholar/channel.ts
const MOST_FAILURES = 3;
const FIRST_BACKOFF = 500;
const LONGEST_WAIT = 3e4;
var Channel = class {
	name;
	#url;
	#settings;
	#queue = [];
	#isServing = false;
	#freeAt = 0;
	#failures = 0;
	#givenUp;
	constructor(name, defaultUrl, settings) {
		this.name = name;
		this.#url = settings.urls[name] ?? defaultUrl;
		this.#settings = settings;
	}
	ask(request, turn) {
		return new Promise((resolve, reject) => {
			this.#queue.push({
				request,
				turn,
				resolve: (value) => resolve(value),
				reject,
				attempts: 0
			});
			if (!this.#isServing) this.#serve();
		});
	}
	async #serve() {
		this.#isServing = true;
		for (let next = this.#mostUrgent(); next; next = this.#mostUrgent()) {
			const wait = this.#freeAt - performance.now();
			if (wait > 0) await (0, node_timers_promises.setTimeout)(wait, void 0, { signal: next.turn.signal }).catch(() => {});
			else await this.#attempt(next);
		}
		this.#isServing = false;
	}
	#mostUrgent() {
		const isHopeless = ({ turn }) => this.#givenUp !== void 0 || turn.signal.aborted;
		for (const { reject } of this.#queue.filter(isHopeless)) reject(new NoAnswer(this.#givenUp ?? "the time for look-ups ran out"));
		this.#queue = this.#queue.filter((waiting) => !isHopeless(waiting));
		return this.#queue.reduce((a, b) => a && a.turn.rank <= b.turn.rank ? a : b, void 0);
	}
	async #attempt(waiting) {
		const { pace } = this.#settings;
		const sentAt = performance.now();
		const result = await this.#send(waiting);
		if (result !== UNREACHED) this.#freeAt = sentAt + waiting.request.pause * pace;
		if ("value" in result) {
			this.#failures = 0;
			this.#queue.splice(this.#queue.indexOf(waiting), 1);
			waiting.resolve(result.value);
			return;
		}
		if (waiting.turn.signal.aborted) return;
		const reason = `${this.name} ${result.reason}`;
		this.#failures += result.weight;
		const wait = result.wait ?? FIRST_BACKOFF * this.#failures * pace;
		this.#freeAt = Math.max(this.#freeAt, performance.now() + wait);
		if (this.#failures >= MOST_FAILURES || wait > LONGEST_WAIT) this.#givenUp = reason;
		if (result.weight === 1 && ++waiting.attempts < 2) return;
		this.#queue.splice(this.#queue.indexOf(waiting), 1);
		waiting.reject(new NoAnswer(reason));
	}
	#missingKey() {
		const variables = require_variables.SCHOLAR_KEY_VARIABLES;
		return this.#settings.keys[this.name] ? void 0 : variables[this.name];
	}
	async #send({ request, turn }) {
		const { path, query = {}, headers = {}, origins = [], statuses = [] } = request;
		const { contact, requestMilliseconds } = this.#settings;
		const url = new URL(this.#url + path);
		for (const [name, value] of Object.entries(typeof query === "function" ? query() : query)) if (value !== void 0) url.searchParams.set(name, `${value}`);
		const stop = new AbortController();
		const abort = () => stop.abort();
		const timer = setTimeout(abort, requestMilliseconds);
		turn.signal.addEventListener("abort", abort);
		const reply = await get({
			url,
			headers,
			contact,
			origins,
			signal: stop.signal
		}).catch(() => void 0);
		clearTimeout(timer);
		turn.signal.removeEventListener("abort", abort);
		if (reply === void 0) return stop.signal.aborted ? {
			reason: "did not answer in time",
			weight: MOST_FAILURES / 2
		} : UNREACHED;
		if (reply.status !== 200 && !statuses.includes(reply.status)) return failureOf(reply, this.#missingKey());
		try {
			return { value: request.read(reply) };
		} catch {
			return isWebPage(reply) ? CHALLENGE : {
				reason: "sent a reply that could not be read",
				weight: 1
			};
		}
	}
};
const UNREACHED = {
	reason: "could not be reached",
	weight: 1,
	wait: 200
};
const CHALLENGE = {
	reason: "sent a web page, such as a bot challenge",
	weight: MOST_FAILURES
};
function failureOf(reply, missingKey) {
	const { status } = reply;
	const remedy = missingKey ? `, which a free key in ${missingKey} would raise` : "";
	if (status === 429) return {
		reason: `limited the rate (HTTP 429)${remedy}`,
		weight: 1,
		wait: retryAfter(reply)
	};
	if (status >= 500) return {
		reason: `is down (HTTP ${status})`,
		weight: 1,
		wait: retryAfter(reply)
	};
	if (status === 400 || status === 414 || status === 403 && /invalid query/i.test(reply.text.slice(0, 200))) return {
		reason: `refused the query (HTTP ${status})`,
		weight: 0,
		wait: 0
	};
	if (status !== 404 && isWebPage(reply)) return CHALLENGE;
	return {
		reason: `refused the request (HTTP ${status})`,
		weight: MOST_FAILURES
	};
}
// src/scholar/services/arxiv.ts
const PAUSE$2 = 3e3;
const MOST_NUMBERS = 50;
const MOST_TITLES = 8;
const FEWEST_WORDS$1 = 3;
const BATCH_ROWS = 100;
const entrySchema = require_vendor_zod.object({
	arxiv: require_vendor_zod.string$1(),
	title: require_vendor_zod.string$1().min(1),
	published: require_vendor_zod.string$1().regex(/^\d{4}/),
	updated: require_vendor_zod.string$1().optional(),
	doi: require_vendor_zod.string$1().optional(),
	authors: require_vendor_zod.array(require_vendor_zod.string$1())
});
function arxiv(settings) {
	const channel = new Channel("arXiv", "https://export.arxiv.org", settings);
	const ask = (query, turn) => channel.ask({
		path: "/api/query",
		query,
		pause: PAUSE$2,
		read: worksIn$1
	}, turn);
	const batched = (most, queryOf) => {
		let open;
		return (item, turn) => {
			if (open === void 0 || open.items.length === most || open.turn.signal !== turn.signal) {
				const items = [];
				const close = () => {
					if (open?.items === items) open = void 0;
				};
				const query = () => {
					close();
					return queryOf(items);
				};
				open = {
					items,
					turn,
					works: (0, node_timers_promises.setImmediate)().then(() => ask(query, turn)).finally(close)
				};
			}
			open.items.push(item);
			return open.works;
		};
	};
	const byNumber = batched(MOST_NUMBERS, (ids) => ({
		id_list: ids.join(","),
		max_results: ids.length
	}));
	const byTitle = batched(MOST_TITLES, (titles) => ({
		search_query: titles.join(" OR "),
		max_results: BATCH_ROWS
	}));
	return {
		name: channel.name,
		schemes: ["arxiv"],
		async lookUp({ value }, turn) {
			return isWellFormed(value) ? (await byNumber(value, turn)).filter((work) => work.arxiv === value) : [];
		},
		async search(query, turn) {
			const [terms, max_results] = [termsOf(query), rowsFor(query)];
			if ("words" in query) return ask({
				search_query: terms.replace(/\S+/g, "all:$&").replaceAll(" ", " AND "),
				max_results
			}, turn);
			const search_query = `ti:"${terms}"`;
			if (require_identifiers.contentWords(query.title).length >= FEWEST_WORDS$1) {
				const works = await byTitle(search_query, turn);
				const own = works.filter(({ titles }) => require_identifiers.compareTitles(query.title, titles) !== "different");
				if (own.some(({ titles }) => require_identifiers.compareTitles(query.title, titles) === "same") || works.length < BATCH_ROWS) return own;
			}
			return ask({
				search_query,
				max_results
			}, turn);
		}
	};
}
function isWellFormed(id) {
	const [, month, serial] = /^(\d{4})\.(\d+)$/.exec(id) ?? [];
	return month === void 0 || month >= "0704" && serial?.length === (month >= "1501" ? 5 : 4);
}
function childrenOf(element, name) {
	return element.children.filter((child) => child instanceof import_dist.XmlElement && child.name === name);
}
function worksIn$1({ text }) {
	const { root } = (0, import_dist.parseXml)(text);
	if (root?.name !== "feed") throw new Error("Not an Atom feed.");
	return childrenOf(root, "entry").map((element) => {
		const field = (name) => childrenOf(element, name)[0]?.text.trim();
		const entry = entrySchema.parse({
			arxiv: require_identifiers.arxivIn(field("id") ?? ""),
			title: field("title"),
			published: field("published"),
			updated: field("updated"),
			doi: field("arxiv:doi"),
			authors: childrenOf(element, "author").map((author) => childrenOf(author, "name")[0]?.text)
		});
		return {
			service: "arXiv",
			kind: "preprint",
			titles: [require_identifiers.fromMarkup(entry.title)],
			authors: entry.authors.map((name) => ({ name: require_identifiers.fromMarkup(name) })),
			years: [...new Set([entry.published, entry.updated].map((date) => Number(date?.slice(0, 4))).filter(Boolean))],
			arxiv: entry.arxiv,
			abstract: require_identifiers.abstractFrom(field("summary")),
			publishedAs: require_identifiers.idsOfDoi(entry.doi).doi
		};
	});
}
// src/scholar/services/csl.ts
const text$3 = require_vendor_zod.string$1().nullish();
const texts = require_vendor_zod.union([require_vendor_zod.string$1(), require_vendor_zod.array(require_vendor_zod.string$1())]).nullish().transform((value) => [value ?? []].flat().map(require_identifiers.fromMarkup).filter(Boolean));
const numberOrText$1 = require_vendor_zod.union([require_vendor_zod.number$1(), require_vendor_zod.string$1()]).nullish();
const year = require_vendor_zod.object({ "date-parts": require_vendor_zod.array(require_vendor_zod.array(numberOrText$1)).nullish() }).nullish().transform((date) => Number(date?.["date-parts"]?.[0]?.[0]) || void 0);
const people = require_vendor_zod.array(require_vendor_zod.object({
	given: text$3,
	family: text$3,
	name: text$3,
	literal: text$3
})).nullish();
const cslSchema = require_vendor_zod.object({
	DOI: require_vendor_zod.string$1(),
	type: text$3,
	title: texts,
	subtitle: texts,
	"original-title": texts,
	"container-title": texts,
	abstract: text$3.catch(void 0),
	author: people,
	issued: year,
	"published-print": year,
	"published-online": year,
	volume: numberOrText$1,
	page: numberOrText$1,
	"updated-by": require_vendor_zod.array(require_vendor_zod.object({
		type: text$3,
		DOI: text$3,
		updated: year
	})).nullish(),
	relation: require_vendor_zod.object({ "is-preprint-of": require_vendor_zod.array(require_vendor_zod.object({ id: text$3 })).nullish() }).nullish()
});
const KINDS$2 = [
	[/^(journal-article|article-journal)$/, "article"],
	[/^(proceedings-article|paper-conference|(book-)?chapter)$/, "conference"],
	[/^posted-content$/, "preprint"],
	[/^((edited-|reference-)?book|monograph|proceedings|journal-issue)$/, "volume"]
];
const MARKED_RETRACTED = /^(RETRACTED( ARTICLE| CHAPTER)?|Retracted [Aa]rticle)\s*:\s*/;
function workOfCsl(record, service) {
	const [first = "", ...translations] = record.title;
	const [title, subtitle] = [first.replace(MARKED_RETRACTED, ""), record.subtitle[0]];
	const whole = subtitle && !title.includes(subtitle) ? `${title}: ${subtitle}` : title;
	const type = record.type ?? (record["container-title"].length > 0 ? "journal-article" : "");
	const years = [
		record["published-print"],
		record.issued,
		record["published-online"]
	];
	return {
		service,
		kind: KINDS$2.find(([pattern]) => pattern.test(type))?.[1] ?? "other",
		titles: [...new Set([
			whole,
			title,
			...translations,
			...record["original-title"]
		])].filter(Boolean),
		authors: (record.author ?? []).flatMap(({ given, family, name, literal }) => authorOf(given, family, name ?? literal)),
		years: [...new Set(years.filter((one) => one !== void 0))],
		venue: record["container-title"].at(/chapter/.test(type) ? -1 : 0),
		volume: record.volume?.toString(),
		pages: record.page?.toString(),
		...require_identifiers.idsOfDoi(record.DOI),
		publishedAs: require_identifiers.doiIn(record.relation?.["is-preprint-of"]?.[0]?.id ?? ""),
		abstract: require_identifiers.abstractFrom(record.abstract),
		retraction: retractionOf(record)
	};
}
function authorOf(...[given, family, whole]) {
	if (family) return [{
		name: require_identifiers.fromMarkup(`${given ?? ""} ${family}`),
		family: require_identifiers.fromMarkup(family)
	}];
	return whole ? [{
		name: require_identifiers.fromMarkup(whole),
		isGroup: true
	}] : [];
}
function retractionOf({ "updated-by": updates, title }) {
	if (updates?.some(({ type }) => type === "reinstatement")) return void 0;
	const notice = updates?.find(({ type }) => type === "retraction");
	if (notice) return {
		notice: require_identifiers.doiIn(notice.DOI ?? ""),
		year: notice.updated
	};
	return MARKED_RETRACTED.test(title[0] ?? "") ? {} : void 0;
}
// src/scholar/services/crossref.ts
const oneSchema$1 = require_vendor_zod.object({ message: cslSchema });
const listSchema$3 = require_vendor_zod.object({ message: require_vendor_zod.object({ items: require_vendor_zod.array(cslSchema) }) });
function crossref(settings) {
	const channel = new Channel("Crossref", "https://api.crossref.org", settings);
	const { name } = channel;
	const { contact: mailto } = settings;
	return {
		name,
		schemes: ["doi"],
		lookUp: ({ value }, turn) => channel.ask({
			path: `/works/${doiPath(value)}`,
			query: { mailto },
			pause: mailto ? 100 : 200,
			statuses: [404],
			read: ({ status, text }) => status === 404 ? [] : [workOfCsl(oneSchema$1.parse(JSON.parse(text)).message, name)]
		}, turn),
		search: (query, turn) => channel.ask({
			path: "/works",
			query: {
				..."title" in query ? {
					"query.title": termsOf(query),
					"query.author": query.author
				} : { query: termsOf(query) },
				rows: rowsFor(query),
				mailto
			},
			pause: mailto ? 334 : 1e3,
			read: ({ text }) => listSchema$3.parse(JSON.parse(text)).message.items.map((item) => workOfCsl(item, name))
		}, turn)
	};
}
// src/scholar/services/datacite.ts
const text$2 = require_vendor_zod.string$1().nullish();
const numberOrText = require_vendor_zod.union([require_vendor_zod.number$1(), require_vendor_zod.string$1()]).nullish();
const recordSchema$2 = require_vendor_zod.object({ attributes: require_vendor_zod.object({
	doi: require_vendor_zod.string$1(),
	titles: require_vendor_zod.array(require_vendor_zod.object({ title: text$2 })).nullish(),
	creators: require_vendor_zod.array(require_vendor_zod.object({
		name: text$2,
		givenName: text$2,
		familyName: text$2
	})).nullish(),
	descriptions: require_vendor_zod.array(require_vendor_zod.object({
		description: text$2,
		descriptionType: text$2
	})).nullish().catch(void 0),
	publicationYear: numberOrText,
	dates: require_vendor_zod.array(require_vendor_zod.object({ date: numberOrText })).nullish(),
	types: require_vendor_zod.object({ resourceTypeGeneral: text$2 }).nullish()
}) });
const oneSchema = require_vendor_zod.object({ data: recordSchema$2 });
const listSchema$2 = require_vendor_zod.object({ data: require_vendor_zod.array(recordSchema$2) });
const KINDS$1 = new Map([
	["Preprint", "preprint"],
	["JournalArticle", "article"],
	["ConferencePaper", "conference"],
	["Book", "volume"]
]);
function datacite(settings) {
	const channel = new Channel("DataCite", "https://api.datacite.org", settings);
	const pause = settings.contact ? 300 : 600;
	return {
		name: channel.name,
		schemes: ["doi", "arxiv"],
		lookUp: ({ scheme, value }, turn) => channel.ask({
			path: `/dois/${doiPath(scheme === "arxiv" ? require_identifiers.arxivDoi(value) : value)}`,
			pause,
			statuses: [404],
			read: ({ status, text }) => status === 404 ? [] : [workOf$3(oneSchema.parse(JSON.parse(text)).data)]
		}, turn),
		search: (query, turn) => channel.ask({
			path: "/dois",
			query: {
				query: "title" in query ? `titles.title:"${termsOf(query)}"` : termsOf(query),
				"page[size]": rowsFor(query)
			},
			pause,
			read: ({ text }) => listSchema$2.parse(JSON.parse(text)).data.map(workOf$3)
		}, turn)
	};
}
function workOf$3({ attributes }) {
	const { doi, titles, creators, publicationYear, dates, types, descriptions } = attributes;
	const ids = require_identifiers.idsOfDoi(doi);
	const years = [publicationYear, ...(dates ?? []).map(({ date }) => date)].map((date) => Number(`${date}`.slice(0, 4)));
	return {
		service: "DataCite",
		kind: ids.arxiv ? "preprint" : KINDS$1.get(types?.resourceTypeGeneral ?? "") ?? "other",
		titles: (titles ?? []).map(({ title }) => require_identifiers.fromMarkup(title ?? "")).filter(Boolean),
		authors: (creators ?? []).flatMap(({ name, givenName, familyName }) => {
			const [family, given] = name?.includes(",") ? name.split(",") : [];
			return authorOf(givenName ?? given, familyName ?? family, name);
		}),
		years: [...new Set(years.filter(Boolean))],
		abstract: require_identifiers.abstractFrom(descriptions?.find(({ descriptionType }) => descriptionType === "Abstract")?.description),
		...ids
	};
}
// src/scholar/services/dblp.ts
function listOf(item) {
	return require_vendor_zod.preprocess((value) => [value ?? []].flat(), require_vendor_zod.array(item));
}
const infoSchema = require_vendor_zod.object({
	title: require_vendor_zod.string$1(),
	authors: require_vendor_zod.object({ author: listOf(require_vendor_zod.object({ text: require_vendor_zod.string$1() })) }).optional(),
	venue: listOf(require_vendor_zod.string$1()).optional(),
	volume: require_vendor_zod.string$1().optional(),
	pages: require_vendor_zod.string$1().optional(),
	year: require_vendor_zod.string$1().optional(),
	type: require_vendor_zod.string$1().optional(),
	doi: require_vendor_zod.string$1().optional()
});
const replySchema = require_vendor_zod.object({ result: require_vendor_zod.object({ hits: require_vendor_zod.object({
	"@total": require_vendor_zod.string$1(),
	hit: listOf(require_vendor_zod.object({ info: infoSchema })).optional()
}) }) });
const KINDS = new Map([
	["Journal Articles", "article"],
	["Conference and Workshop Papers", "conference"],
	["Books and Theses", "volume"],
	["Editorship", "volume"]
]);
function dblp(settings) {
	const channel = new Channel("DBLP", "https://dblp.org", settings);
	return {
		name: channel.name,
		schemes: [],
		search: (query, turn) => channel.ask({
			path: "/search/publ/api",
			query: {
				q: termsOf(query),
				format: "json",
				h: rowsFor(query)
			},
			pause: 2e3,
			read: ({ text }) => (replySchema.parse(JSON.parse(text)).result.hits.hit ?? []).map(({ info }) => workOf$2(info))
		}, turn)
	};
}
function workOf$2({ title, authors, venue, volume, pages, year, type, doi }) {
	const arxiv = require_identifiers.arxivIn(volume ?? "");
	return {
		service: "DBLP",
		kind: arxiv ? "preprint" : KINDS.get(type ?? "") ?? "other",
		titles: [require_identifiers.fromMarkup(title).replace(/\.$/, "")],
		authors: (authors?.author ?? []).map(({ text }) => ({ name: require_identifiers.fromMarkup(text).replace(/ \d{4}$/, "") })),
		years: Number(year) ? [Number(year)] : [],
		venue: require_identifiers.fromMarkup(venue?.[0] ?? "") || void 0,
		volume,
		pages,
		...arxiv ? { arxiv } : require_identifiers.idsOfDoi(doi)
	};
}
// src/scholar/services/doi-org.ts
const PAUSE$1 = 300;
const REDIRECTS = [
	301,
	302,
	303,
	307,
	308
];
const REGISTRARS = [
	"https://api.crossref.org",
	"https://data.crossref.org",
	"https://api.datacite.org",
	"https://data.crosscite.org",
	"https://data.medra.org"
];
const handleSchema = require_vendor_zod.object({ responseCode: require_vendor_zod.literal([
	1,
	100,
	200
]) });
function doiOrg(settings) {
	const channel = new Channel("doi.org", "https://doi.org", settings);
	const { name } = channel;
	const readRecord = ({ status, text }) => status === 200 ? [workOfCsl(cslSchema.parse(JSON.parse(text)), name)] : [];
	return {
		name,
		schemes: ["doi"],
		async lookUp({ value: doi }, turn) {
			const described = await channel.ask({
				path: `/${doiPath(doi)}`,
				headers: { accept: "application/vnd.citationstyles.csl+json" },
				pause: PAUSE$1,
				statuses: [
					204,
					400,
					404,
					406,
					...REDIRECTS
				],
				origins: settings.urls[name] === void 0 ? REGISTRARS : [],
				read: readRecord
			}, turn);
			if (described.length > 0) return described;
			return await channel.ask({
				path: `/api/handles/${doiPath(doi)}`,
				pause: PAUSE$1,
				statuses: [404],
				read: ({ status, text }) => status === 200 && handleSchema.parse(JSON.parse(text)).responseCode !== 100
			}, turn) ? [{
				service: name,
				kind: "other",
				titles: [],
				authors: [],
				years: [],
				doi
			}] : [];
		}
	};
}
// src/scholar/services/openalex.ts
const PAUSE = 100;
const FEWEST_WORDS = 4;
const text$1 = require_vendor_zod.string$1().nullish();
const recordSchema$1 = require_vendor_zod.object({
	id: require_vendor_zod.string$1(),
	doi: text$1,
	title: text$1,
	type: text$1,
	publication_year: require_vendor_zod.number$1().nullish(),
	is_retracted: require_vendor_zod.boolean().nullish(),
	abstract_inverted_index: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.array(require_vendor_zod.number$1())).nullish().catch(void 0),
	indexed_in: require_vendor_zod.array(require_vendor_zod.string$1()).nullish(),
	authorships: require_vendor_zod.array(require_vendor_zod.object({
		raw_author_name: text$1,
		author: require_vendor_zod.object({ display_name: text$1 }).nullish()
	})).nullish(),
	primary_location: require_vendor_zod.object({
		raw_source_name: text$1,
		source: require_vendor_zod.object({
			display_name: text$1,
			type: text$1
		}).nullish()
	}).nullish()
});
const listSchema$1 = require_vendor_zod.object({ results: require_vendor_zod.array(recordSchema$1) });
function openAlex(settings) {
	const channel = new Channel("OpenAlex", "https://api.openalex.org", settings);
	const api_key = settings.keys.OpenAlex;
	return {
		name: channel.name,
		schemes: ["doi", "arxiv"],
		lookUp: ({ scheme, value }, turn) => channel.ask({
			path: `/works/doi:${doiPath(scheme === "arxiv" ? require_identifiers.arxivDoi(value) : value)}`,
			query: { api_key },
			pause: PAUSE,
			statuses: [404],
			read: ({ status, text }) => status === 404 ? [] : [workOf$1(recordSchema$1.parse(JSON.parse(text)))]
		}, turn),
		search: (query, turn) => channel.ask({
			path: "/works",
			query: {
				..."title" in query ? { filter: `title.search:${plainWords(query.title)}` } : { search: termsOf(query) },
				"per-page": rowsFor(query),
				api_key
			},
			pause: PAUSE,
			read: ({ text }) => listSchema$1.parse(JSON.parse(text)).results.map(workOf$1)
		}, turn)
	};
}
function plainWords(title) {
	const plain = title.split(/[\s/–—-]+/).filter((word) => /^[("“]*[a-z]+[)"”,:;?!.]*$/i.test(word)).join(" ");
	return termsOf({ title: require_identifiers.contentWords(plain).length >= FEWEST_WORDS ? plain : title });
}
function abstractOf(index) {
	const placed = Object.entries(index ?? {}).flatMap(([word, places]) => places.map((place) => ({
		word,
		place
	})));
	return require_identifiers.abstractFrom(placed.sort((a, b) => a.place - b.place).map(({ word }) => word).join(" "));
}
function workOf$1(record) {
	const { source, raw_source_name } = record.primary_location ?? {};
	const venue = require_identifiers.fromMarkup(source?.display_name ?? raw_source_name ?? "") || void 0;
	const title = require_identifiers.fromMarkup(record.title ?? "").replace(/^RETRACTED( ARTICLE)?: /, "");
	return {
		service: "OpenAlex",
		kind: kindOf(record.type ?? "", source?.type ?? "", venue),
		titles: title ? [title] : [],
		authors: (record.authorships ?? []).flatMap(({ raw_author_name, author }) => {
			const [first = "", given] = require_identifiers.fromMarkup(raw_author_name ?? author?.display_name ?? "").split(/, ?/);
			return given ? {
				name: `${given} ${first}`,
				family: first
			} : first ? { name: first } : [];
		}),
		years: record.publication_year ? [record.publication_year] : [],
		isMerged: record.indexed_in?.includes("arxiv"),
		venue,
		...require_identifiers.idsOfDoi(record.doi),
		abstract: abstractOf(record.abstract_inverted_index),
		retraction: record.is_retracted ? {} : void 0
	};
}
function kindOf(type, sourceType, venue) {
	if (type === "preprint" || require_identifiers.PREPRINT_SERVER.test(venue ?? "")) return "preprint";
	if (type === "book") return "volume";
	if (venue === void 0 || sourceType === "repository" || !/article|review|letter|chapter|conference/.test(type)) return "other";
	return sourceType === "journal" ? "article" : "conference";
}
// src/scholar/services/semantic-scholar.ts
const FIELDS = "title,authors,year,venue,externalIds,abstract";
const text = require_vendor_zod.string$1().nullish();
const recordSchema = require_vendor_zod.object({
	title: require_vendor_zod.string$1(),
	authors: require_vendor_zod.array(require_vendor_zod.object({ name: text })).nullish(),
	year: require_vendor_zod.number$1().nullish(),
	venue: text,
	abstract: text,
	externalIds: require_vendor_zod.object({
		DOI: text,
		ArXiv: text,
		DBLP: text
	}).nullish()
});
const listSchema = require_vendor_zod.union([require_vendor_zod.object({ data: require_vendor_zod.array(recordSchema) }), require_vendor_zod.object({ total: require_vendor_zod.literal(0) })]);
const missSchema = require_vendor_zod.object({ error: require_vendor_zod.string$1() });
function semanticScholar(settings) {
	const channel = new Channel("Semantic Scholar", "https://api.semanticscholar.org", settings);
	const key = settings.keys[channel.name];
	const shared = {
		headers: key ? { "x-api-key": key } : {},
		pause: 1e3,
		statuses: [404]
	};
	return {
		name: channel.name,
		schemes: ["doi", "arxiv"],
		lookUp: ({ scheme, value }, turn) => channel.ask({
			...shared,
			path: `/graph/v1/paper/${scheme.toUpperCase()}:${doiPath(value)}`,
			query: { fields: FIELDS },
			read: ({ status, text }) => status === 404 ? [] : [workOf(recordSchema.parse(JSON.parse(text)))]
		}, turn),
		search: (query, turn) => channel.ask({
			...shared,
			path: `/graph/v1/paper/search${"title" in query ? "/match" : ""}`,
			query: {
				query: termsOf(query),
				fields: FIELDS,
				limit: "title" in query ? void 0 : rowsFor(query)
			},
			read: worksIn
		}, turn)
	};
}
function worksIn({ status, text }) {
	const reply = (status === 404 ? missSchema : listSchema).parse(JSON.parse(text));
	return "data" in reply ? reply.data.map(workOf) : [];
}
function workOf({ title, authors, year, venue, externalIds, abstract }) {
	const ids = require_identifiers.idsOfDoi(externalIds?.DOI);
	const arxiv = require_identifiers.bareArxiv(externalIds?.ArXiv ?? "") ?? ids.arxiv;
	const isPublished = Boolean(venue) && !require_identifiers.PREPRINT_SERVER.test(venue ?? "");
	const isInProceedings = externalIds?.DBLP?.startsWith("conf/") || /conference|symposium|workshop|meeting/i.test(venue ?? "");
	return {
		service: "Semantic Scholar",
		kind: isPublished ? isInProceedings ? "conference" : "article" : arxiv || venue ? "preprint" : "other",
		titles: [require_identifiers.fromMarkup(title)],
		authors: (authors ?? []).flatMap(({ name }) => name ? { name: require_identifiers.fromMarkup(name) } : []),
		years: year ? [year] : [],
		isMerged: arxiv !== void 0,
		venue: require_identifiers.fromMarkup(venue ?? "") || void 0,
		abstract: require_identifiers.abstractFrom(abstract),
		doi: ids.doi,
		arxiv
	};
}
// src/scholar/settings.ts
const URL_VARIABLES = {
	Crossref: "PAPERGATE_CROSSREF_URL",
	DataCite: "PAPERGATE_DATACITE_URL",
	"doi.org": "PAPERGATE_DOI_URL",
	arXiv: "PAPERGATE_ARXIV_URL",
	OpenAlex: "PAPERGATE_OPENALEX_URL",
	"Semantic Scholar": "PAPERGATE_SEMANTIC_SCHOLAR_URL",
	DBLP: "PAPERGATE_DBLP_URL"
};
const DEFAULT_SECONDS = 90;
const REQUEST_MILLISECONDS = 1e4;
const baseUrl = require_vendor_zod.url({
	protocol: /^https?$/,
	abort: true
}).refine((url) => !/[?#@]/.test(url)).transform((url) => url.replace(/\/+$/, ""));
function scholarSettingsFrom(variables) {
	const read = (name, schema, expected) => {
		const text = variables[name]?.trim();
		if (!text) return void 0;
		const parsed = schema.safeParse(text);
		if (!parsed.success) throw new require_cache.PapergateError(`${name} must be ${expected}.`);
		return parsed.data;
	};
	const each = (names, schema, expected) => Object.fromEntries(Object.entries(names).map(([service, name]) => [service, read(name, schema, expected)]));
	const seconds = require_vendor_zod.number().positive().max(3600);
	return {
		urls: each(URL_VARIABLES, baseUrl, "an http or https address, with no query and no password"),
		keys: each(require_variables.SCHOLAR_KEY_VARIABLES, require_vendor_zod.string$1().regex(/^[!-~]+$/), "a key, with no spaces"),
		contact: read("PAPERGATE_CONTACT", require_vendor_zod.email(), "an email address"),
		seconds: read("PAPERGATE_LOOKUP_SECONDS", seconds, "a number of seconds, above 0 and up to 3600") ?? DEFAULT_SECONDS,
		requestMilliseconds: REQUEST_MILLISECONDS,
		pace: 1
	};
}
// src/scholar/work.ts
const SERVICE_NAMES = [
	"Crossref",
	"DataCite",
	"doi.org",
	"arXiv",
	"OpenAlex",
	"Semantic Scholar",
	"DBLP"
];
const authorSchema = require_vendor_zod.object({
	name: require_vendor_zod.string$1(),
	family: require_vendor_zod.string$1().optional(),
	isGroup: require_vendor_zod.boolean().optional()
});
const workSchema = require_vendor_zod.object({
	service: require_vendor_zod._enum(SERVICE_NAMES),
	kind: require_vendor_zod._enum([
		"article",
		"conference",
		"preprint",
		"volume",
		"other"
	]),
	titles: require_vendor_zod.array(require_vendor_zod.string$1()),
	authors: require_vendor_zod.array(authorSchema),
	years: require_vendor_zod.array(require_vendor_zod.number$1()),
	isMerged: require_vendor_zod.boolean().optional(),
	venue: require_vendor_zod.string$1().optional(),
	volume: require_vendor_zod.string$1().optional(),
	pages: require_vendor_zod.string$1().optional(),
	abstract: require_vendor_zod.string$1().optional(),
	doi: require_vendor_zod.string$1().optional(),
	arxiv: require_vendor_zod.string$1().optional(),
	publishedAs: require_vendor_zod.string$1().optional(),
	retraction: require_vendor_zod.object({
		notice: require_vendor_zod.string$1().optional(),
		year: require_vendor_zod.number$1().optional()
	}).optional()
});
// src/scholar/scholar.ts
const CACHE_VERSION = 1;
const HOUR = 36e5;
const LIFETIMES = {
	missing: HOUR,
	retractable: 24 * HOUR,
	found: 336 * HOUR
};
const CROWDS = {
	arXiv: 80,
	DBLP: 15
};
const USUAL_CROWD = 30;
const storedSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(CACHE_VERSION),
	expires: require_vendor_zod.number$1(),
	works: require_vendor_zod.array(workSchema)
});
var Scholar = class Scholar {
	settings;
	#services;
	#answers = new Map();
	#searching = new Map();
	constructor(settings) {
		this.settings = settings;
		const clients = [
			crossref,
			datacite,
			doiOrg,
			arxiv,
			openAlex,
			semanticScholar,
			...settings.urls.DBLP ? [dblp] : []
		];
		this.#services = clients.map((client) => client(settings));
	}
	static from(variables) {
		return new Scholar(scholarSettingsFrom(variables));
	}
	get indexes() {
		return this.#services.filter(({ search }) => search).map(({ name }) => name);
	}
	lookUp(name, id, turn) {
		return this.#answer(name, id, ({ schemes, lookUp }) => schemes.includes(id.scheme) ? lookUp?.(id, turn) : void 0);
	}
	search(name, query, turn) {
		const count = (change) => void this.#searching.set(name, (this.#searching.get(name) ?? 0) + change);
		return this.#answer(name, query, ({ search }) => {
			count(1);
			return search?.(query, turn).finally(() => count(-1));
		});
	}
	isCrowded(name) {
		return (this.#searching.get(name) ?? 0) >= (CROWDS[name] ?? USUAL_CROWD);
	}
	recall(name, question) {
		const stored = require_cache.readCached("references", this.#keyOf(name, question), storedSchema);
		return stored && stored.expires > Date.now() ? stored.works : void 0;
	}
	#keyOf(name, question) {
		return [
			name,
			this.settings.urls[name],
			question
		];
	}
	#answer(name, question, ask) {
		const key = JSON.stringify([name, question]);
		const answer = this.#answers.get(key) ?? this.#fetch(name, question, ask);
		this.#answers.set(key, answer);
		return answer.then((given) => {
			if (given.failure) this.#answers.delete(key);
			return given;
		});
	}
	async #fetch(name, question, ask) {
		const cached = this.recall(name, question);
		if (cached) return { works: cached };
		try {
			const service = this.#services.find((one) => one.name === name);
			const works = await (service && ask(service));
			if (works === void 0) return {
				works: [],
				failure: `${name} cannot be asked that`
			};
			const expires = Date.now() + lifetimeOf(question, works);
			require_cache.writeCached("references", this.#keyOf(name, question), {
				version: CACHE_VERSION,
				expires,
				works
			});
			return { works };
		} catch (error) {
			if (error instanceof NoAnswer) return {
				works: [],
				failure: error.message
			};
			throw error;
		}
	}
};
function lifetimeOf(question, works) {
	if (!("title" in question ? works.some(({ titles }) => /same|close/.test(require_identifiers.compareTitles(question.title, titles))) : works.length > 0)) return LIFETIMES.missing;
	return "words" in question || "scheme" in question && question.scheme === "doi" ? LIFETIMES.retractable : LIFETIMES.found;
}
exports.Scholar = Scholar;
