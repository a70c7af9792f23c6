import { t as PapergateError } from "./errors.js";
import { D as string, E as strictObject, T as record$1, _ as literal, a as _enum, l as array, p as int, u as boolean, w as preprocess, x as object } from "../vendor/zod.js";
import { t as readDataFile } from "./data-file.js";
import { n as lazy, r as nameSet, t as groupBy } from "./collections.js";
import { r as leavesRoot } from "./workspaces.js";
import { a as sourceOf, i as placeOf, n as lastAtOrBefore } from "./source.js";
import { n as withDecoding, t as decode } from "./decode.js";
import { n as inMegabytes, t as LIMITS } from "./limits.js";
import { C as ENVIRONMENTS, D as REFERENCE_COMMANDS, E as MULTIPLE_CITATION_COMMANDS, O as REFERENCE_RANGE_COMMANDS, S as COMMANDS, T as MATH_ENVIRONMENTS, _ as SYMBOLS, a as ancestor, b as CITATION_COMMANDS, c as descendants, d as listItems, f as optionalArgument, g as ACCENTS, h as requiredArguments, j as mayDropContent, k as TABLE_ENVIRONMENTS, l as fold, m as rawText, o as argument, p as plainText, r as floatsOf, s as childrenOf, t as FLOAT_ENVIRONMENTS, u as isNamed, v as argumentKinds, w as HEADING_LEVELS, x as CODE_ENVIRONMENTS, y as printedArguments } from "./floats.js";
import { posix } from "node:path";
// src/paper/bibtex/index-entries.ts
const HEAD = /@[ \t]*([a-zA-Z][\w.-]*)\s*[{(]\s*([^\s,{}]*)/g;
function indexEntries(database, knowsComments) {
	const { file } = database;
	const heads = [];
	HEAD.lastIndex = database.start;
	for (let match = HEAD.exec(file.text); match && match.index < database.end; match = HEAD.exec(file.text)) {
		const start = match.index;
		if (!startsEntry(file.text, start, knowsComments)) continue;
		const previous = heads.at(-1);
		if (previous) previous.end = start;
		heads.push({
			file,
			start,
			end: database.end,
			type: (match[1] ?? "").toLowerCase(),
			key: match[2] ?? ""
		});
	}
	return heads;
}
function startsEntry(text, at, knowsComments) {
	if (at === 0 || text[at - 1] === "\n") return true;
	const before = text.slice(Math.max(0, at - 200), at).replace(/^.*\n/s, "");
	if (/^\s*%/.test(before)) return !knowsComments;
	return /(^|[}),])\s*$/.test(before);
}
// src/paper/bibtex/parse-entry.ts
const NAME = /[^\s"#%'(),={}]+/y;
const UNABBREVIATED = /^(author|title|year)$/;
const RUNS_ON = /\n[ \t]*(?:[\w-]+[ \t]*=[ \t]*[{"\d]|\}$)/;
const BLANKS$1 = /\s*/y;
const BLANKS_AND_COMMENTS = /(?:\s|%.*)*/y;
function parseEntry(head, dialect) {
	return new EntryParser(head, dialect).parse();
}
var EntryParser = class {
	#head;
	#dialect;
	#text;
	#fields = new Map();
	#problems = [];
	#at;
	constructor(head, dialect) {
		this.#head = head;
		this.#dialect = dialect;
		this.#text = head.file.text.slice(0, head.end);
		this.#at = head.start;
	}
	parse() {
		this.#match(/[^{(]*/y);
		const closer = this.#text[this.#at++] === "{" ? "}" : ")";
		const hasKey = this.#head.type !== "string";
		if (hasKey) this.#at = this.#text.indexOf(this.#head.key, this.#at) + this.#head.key.length;
		let needsComma = hasKey;
		while (this.#field(closer, needsComma)) needsComma = true;
		const end = Math.min(this.#at, this.#head.end);
		return {
			...this.#head,
			end,
			fields: this.#fields,
			problems: this.#problems
		};
	}
	#field(closer, needsComma) {
		const previousEnd = this.#at;
		const hasComma = this.#take(",");
		if (hasComma && this.#head.type === "string" && !this.#dialect.knowsComments) return this.#fail(previousEnd, "BibTeX allows no comma in an @string");
		if (this.#take(closer)) return false;
		if (this.#at >= this.#text.length || this.#text[this.#at] === "@") return this.#fail(this.#head.start, `the entry has no closing ${closer}`);
		if (this.#text[this.#at] === "%") return this.#fail(this.#at, "BibTeX does not allow a % comment inside an entry");
		if (needsComma && !hasComma) return this.#unseparated(previousEnd);
		const start = this.#at;
		const name = this.#match(NAME).toLowerCase();
		if (name === "") return this.#fail(start, `a field name should stand where "${this.#text[start]}" does`);
		if (!this.#take("=")) return this.#fail(start, `"=" is missing after ${name}`);
		let value = "";
		let end = this.#at;
		do {
			const part = this.#valuePart(name);
			if (part === void 0) return false;
			value += part;
			end = this.#at;
		} while (this.#take("#"));
		this.#at = end;
		const field = {
			file: this.#head.file,
			start,
			end,
			value: value.replace(/\s+/g, " ").trim()
		};
		if (this.#fields.has(name)) this.#note(start, `${name} is given twice; the first is used`, false);
		else this.#fields.set(name, field);
		return true;
	}
	#unseparated(previousEnd) {
		if (/^[\w-]+\s*=/.test(this.#text.slice(this.#at, this.#at + 60))) return this.#fail(previousEnd - 1, "a comma is missing here");
		const last = [...this.#fields].at(-1);
		if (last === void 0) return this.#fail(previousEnd - 1, "a comma must follow the key, which cannot hold a space");
		return this.#fail(last[1].start, `text follows the value of ${last[0]}; check its braces or quotes`);
	}
	#valuePart(field) {
		this.#skipBlanks();
		const start = this.#at;
		const opener = this.#text[start];
		if (opener === "{" || opener === "\"") {
			let depth = 0;
			for (let at = start + 1; at < this.#text.length && depth >= 0; at++) {
				const character = this.#text[at];
				if (depth === 0 && character === (opener === "{" ? "}" : "\"")) {
					this.#at = at + 1;
					return this.#text.slice(start + 1, at);
				}
				if (character === "{") depth++;
				else if (character === "}") depth--;
			}
			this.#fail(start, `the value of ${field} is not closed`);
			return;
		}
		const word = this.#match(NAME);
		if (/^\d+$/.test(word)) return word;
		if (word === "" || /^\d/.test(word) && !this.#dialect.knowsComments) {
			this.#fail(start, word === "" ? `${field} has no value` : `the value of ${field} needs braces round it`);
			return;
		}
		const value = this.#dialect.abbreviation(word.toLowerCase());
		if (value === void 0 && UNABBREVIATED.test(field)) this.#note(start, `the value of ${field} has no braces, and no @string defines "${word}"`, false);
		return value ?? word;
	}
	#take(character) {
		this.#skipBlanks();
		if (this.#text[this.#at] !== character) return false;
		this.#at++;
		return true;
	}
	#skipBlanks() {
		this.#match(this.#dialect.knowsComments ? BLANKS_AND_COMMENTS : BLANKS$1);
	}
	#match(pattern) {
		pattern.lastIndex = this.#at;
		const text = pattern.exec(this.#text)?.[0] ?? "";
		this.#at += text.length;
		return text;
	}
	#fail(at, message) {
		const [name, last] = [...this.#fields].at(-1) ?? [];
		if (last && RUNS_ON.test(this.#text.slice(last.start, last.end))) this.#note(last.start, `the value of ${name} is not closed`, true);
		else this.#note(at, message, true);
		return false;
	}
	#note(at, message, fatal) {
		const start = Math.min(at, this.#head.end - 1);
		this.#problems.push({
			file: this.#head.file,
			start,
			end: start + 1,
			message,
			fatal
		});
	}
};
// src/paper/bibtex/bibliography.ts
const NOT_ENTRIES = new Set([
	"string",
	"comment",
	"preamble"
]);
const BBL_ITEM = /\\(?:bibitem\s*(?:\[(?:[^\]{]|\{(?:[^{}]|\{[^{}]*\})*\})*\])?[\s%]*|entry)\{([^}]+)\}/g;
function readBibliography(finder, packages, items, main) {
	const requests = finder.requests.filter(({ kind }) => kind === "bibliography");
	const biblatex = packages.find(({ name }) => name.startsWith("biblatex"));
	const usesBiber = (biblatex !== void 0 || requests.some(({ node }) => node.name !== "bibliography")) && !biblatex?.options.some((option) => /^backend\s*=\s*bibtex/.test(option));
	const backend = requests.length === 0 ? items.length > 0 ? "manual" : "none" : usesBiber ? "biber" : "bibtex";
	const unique = [...new Map(requests.map((request) => [request.path ?? request.name, request])).values()];
	const databases = unique.map((request) => databaseOf(finder, request));
	const files = parseLazily(databases.filter((database) => database !== void 0), usesBiber);
	const isMissing = unique.some(({ name }, index) => !databases[index] && !/^(IEEE(abrv|full)|mrabbrev)/.test(name));
	const compiled = isMissing ? committedBbl(finder, main) : void 0;
	const allItems = [...items, ...[...compiled?.text.matchAll(BBL_ITEM) ?? []].map((match) => match[1] ?? "")];
	const fold = (key) => usesBiber ? key : key.toLowerCase();
	const index = lazy(() => {
		const heads = new Map();
		for (const file of files) for (const head of file.heads) if (!heads.has(fold(head.key))) heads.set(fold(head.key), {
			file,
			head
		});
		return heads;
	});
	const itemKeys = new Set(allItems);
	const aliases = lazy(() => usesBiber ? aliasesIn(files) : new Set());
	return {
		backend,
		files,
		items: allItems,
		compiled: compiled?.path,
		complete: !isMissing || compiled !== void 0,
		has: (key) => itemKeys.has(key) || index().has(fold(key)) || aliases().has(key),
		entry(key) {
			const found = index().get(fold(key));
			return found?.file.parse(found.head);
		},
		*keys() {
			yield* allItems;
			for (const { head } of index().values()) yield head.key;
		}
	};
}
function databaseOf(finder, { name, path }) {
	const written = finder.written.get(name) ?? finder.written.get(`${name}.bib`);
	if (path === void 0) return written;
	const file = readLarge(finder, path);
	return {
		file,
		start: 0,
		end: file.text.length
	};
}
function readLarge(finder, path) {
	if (finder.workspace.size(path) > LIMITS.bibliographyBytes) throw new PapergateError(`${path} is over the limit of ${inMegabytes(LIMITS.bibliographyBytes)} for a bibliography.`);
	return decode(path, finder.workspace.read(path));
}
function committedBbl(finder, main) {
	const path = posix.join(posix.dirname(main.path), `${finder.jobName}.bbl`);
	return finder.workspace.lookUp(path) === "file" ? readLarge(finder, path) : void 0;
}
function parseLazily(databases, knowsComments) {
	const indexed = databases.map((database) => ({
		source: database.file,
		all: indexEntries(database, knowsComments)
	}));
	const abbreviations = lazy(() => {
		const values = new Map();
		const soFar = {
			abbreviation: (name) => values.get(name),
			knowsComments
		};
		for (const head of indexed.flatMap(({ all }) => all.filter(({ type }) => type === "string"))) for (const [name, { value }] of parseEntry(head, soFar).fields) values.set(name, value.slice(0, 1e4));
		return values;
	});
	const dialect = {
		abbreviation: (name) => abbreviations().get(name),
		knowsComments
	};
	return indexed.map(({ source, all }) => ({
		source,
		heads: all.filter(({ type }) => !NOT_ENTRIES.has(type)),
		parse: (head) => parseEntry(head, dialect)
	}));
}
function aliasesIn(files) {
	const lists = files.flatMap(({ source }) => [...source.text.matchAll(/\bids\s*=\s*[{"]([^}"]*)/gi)]);
	return new Set(lists.flatMap((match) => (match[1] ?? "").split(",").map((key) => key.trim())));
}
// src/paper/keys.ts
const LIST_REFERENCES = nameSet("cref Cref cpageref Cpageref labelcref labelcpageref zcref vref Vref");
const LABEL_OPTION = /\b(?:label|to name)\s*=\s*(?:\{([^{}]*)\}|([^,\]}]+))/g;
const LONGEST_KEY = 120;
const LABEL_IN_CODE = /(?:\\(?:new|ltx@)?label\s*\{|\blabel\s*=\s*\{?)([^{}\\#,\]\n]{1,120})([\\#])?/g;
const DEFINES_NOTHING = /^([gG]ls\w*|[aA]c[slfp]?p?|[aA]cr(short|long|full)\w*|acro|acrodef|newacro(nym)?|newglossaryentry|ding|faIcon)$/;
function collectKeys(nodes) {
	const keys = {
		labels: [],
		references: [],
		citations: [],
		items: [],
		possibleKeys: new Set()
	};
	for (const node of nodes) {
		if (node.type === "verbatim") addLabelsInCode(node.text, keys.possibleKeys);
		if (node.type !== "command" && node.type !== "environment") continue;
		const list = node.type === "command" ? listFor(node, keys) : void 0;
		if (isNamed(node, "lstset", "tcbset")) addLabelOptions(rawText(node), keys.possibleKeys);
		else if (list === void 0) addPossibleKeys(node, keys.possibleKeys);
		else if (!isStored(node)) {
			const isList = list === keys.citations || LIST_REFERENCES.has(node.name);
			const groups = node.name === "hyperref" ? [optionalArgument(node)] : requiredArguments(node);
			for (const group of groups) if (group) for (const use of keysIn(node, group, isList)) list.push(use);
		}
	}
	return keys;
}
function listFor({ name }, keys) {
	if (name === "label") return keys.labels;
	if (name === "bibitem") return keys.items;
	if (REFERENCE_COMMANDS.has(name) || REFERENCE_RANGE_COMMANDS.has(name) || name === "hyperref") return keys.references;
	return CITATION_COMMANDS.has(name) || MULTIPLE_CITATION_COMMANDS.has(name) ? keys.citations : void 0;
}
function isStored(node) {
	return ancestor(node, (group) => {
		const owner = group.parent;
		return group.type === "group" && owner?.type === "command" && argumentKinds(owner)?.[owner.args.indexOf(group)] === "i";
	}) !== void 0;
}
function keysIn(node, group, isList) {
	if (!group.call && !/[}\]]$/.test(sourceOf(group)) && group.opener !== "") return [];
	const raw = rawText(group).replace(/\s+/g, " ");
	const text = CITATION_COMMANDS.has(node.name) ? raw.replace(/(?<=^|,) ?\*?(?: ?\[[^[\]]*\]){0,2}/g, "") : raw;
	const isInNote = ancestor(node, (parent) => isNamed(parent, "todo")) !== void 0;
	const typed = group.call ? "" : sourceOf(group);
	let searchFrom = 0;
	return (isList ? text.split(",") : [text]).flatMap((part) => {
		const key = part.trim();
		if (key === "" && isList && raw.trim() !== "" || key === "*" || key.includes("#")) return [];
		const at = key === "" ? -1 : typed.indexOf(key, searchFrom);
		searchFrom = Math.max(searchFrom, at + key.length);
		const [start, end] = at < 0 ? [node.start, node.end] : [group.start + at, group.start + at + key.length];
		const maybe = node.maybe || isInNote || group.opener === "" || key.includes("\\") || group.children.some((child) => child.maybe);
		return [{
			file: at < 0 ? node.file : group.file,
			start,
			end,
			key,
			node,
			maybe
		}];
	});
}
function addLabelsInCode(code, possible) {
	addLabelOptions(code.slice(0, 2e3), possible);
	for (const match of code.matchAll(/\\[a-zA-Z]+\{([^{}]{1,120})\}/g)) possible.add(match[1] ?? "");
	const [head = ""] = code.slice(0, 500).split("\n");
	for (const match of head.matchAll(/[{[]([^{}[\]]+)[}\]]/g)) possible.add(match[1] ?? "");
}
function addLabelsOfUnfollowedCode(code, { references, possibleKeys }) {
	const prefixes = new Set();
	for (const [, start = "", goesOn] of code.flatMap((text) => [...text.matchAll(LABEL_IN_CODE)])) if (start.trim() !== "") (goesOn ? prefixes : possibleKeys).add(start.trim());
	if (prefixes.size === 0) return;
	for (const { key } of references) for (let length = 1; length <= Math.min(key.length, LONGEST_KEY); length++) if (prefixes.has(key.slice(0, length))) possibleKeys.add(key);
}
function addLabelOptions(options, possible) {
	for (const match of options.matchAll(LABEL_OPTION)) possible.add((match[1] ?? match[2] ?? "").trim());
}
function addPossibleKeys(node, possible) {
	if (node.args.length === 0 || node.inMath && !/label/i.test(node.name) || DEFINES_NOTHING.test(node.name)) return;
	const isUnknown = argumentKinds(node) === void 0;
	for (const group of node.args) {
		const isShort = group.children.length < 12 && group.children.every(({ type }) => type === "text" || type === "script");
		if (group.opener === "[" || isUnknown && group.children.some((child) => child.type === "text" && child.text.includes("label"))) addLabelOptions(rawText(group), possible);
		const text = isUnknown && isShort ? rawText(group).trim() : "";
		if (text !== "" && text.length <= LONGEST_KEY) possible.add(text);
	}
}
// src/paper/latex/arguments.ts
function roleAsArgument(token, awaiting, inMath) {
	if (awaiting.signature === void 0) return roleAfterUnknown(token, awaiting, inMath);
	const mustTouch = !/[^sOop]/.test(awaiting.signature) && awaiting.node.name !== "item";
	if (token.kind === "space" && !mustTouch) return { as: "space" };
	while (awaiting.signature !== "") {
		const kind = awaiting.signature.charAt(0);
		awaiting.signature = awaiting.signature.slice(1);
		const role = roleFor(token, kind, awaiting);
		if (role || !"sOop".includes(kind)) return role;
	}
}
function roleAfterUnknown(token, { node }, inMath) {
	if (token.kind === "open") return {
		as: "{",
		kind: "?"
	};
	if (token.kind !== "text" || inMath) return void 0;
	if (token.text === "[") return {
		as: "[",
		kind: "?"
	};
	return token.text === "*" && node.type === "command" ? {
		as: "star",
		of: node
	} : void 0;
}
function roleFor(token, kind, { node }) {
	const text = token.kind === "text" ? token.text : "";
	if (kind === "s") return text.startsWith("*") && node.type === "command" ? {
		as: "star",
		of: node
	} : void 0;
	if (kind === "o" || kind === "O") return text === "[" ? {
		as: "[",
		kind
	} : void 0;
	if (kind === "p") return text.startsWith("(") ? {
		as: "(",
		kind
	} : void 0;
	if (token.kind === "open") return {
		as: "{",
		kind
	};
	return token.kind === "command" || text !== "" ? {
		as: "",
		kind
	} : void 0;
}
// src/paper/latex/balance.ts
var Balance = class {
	problems = [];
	doubtful = false;
	implicitGroups = 0;
	#lastNoticed;
	leftOpen(frames, cause, at) {
		const open = frames.filter(({ node }) => !(node?.type === "group" && node.opener === "["));
		const frame = open.find(({ owner }) => owner) ?? open[0];
		const node = frame?.node;
		if (frame === void 0 || node === void 0 || open.some(({ blamed }) => blamed)) return;
		const line = at.file.positionAt(at.start).line;
		const ending = `before ${cause} (${at.file === node.file ? "line " : `${at.file.path}:`}${line})`;
		const isFinal = cause === "\\end{document}" || cause === "the end of the file";
		const subject = node.type === "environment" ? `\\begin{${node.name}${node.starred ? "*" : ""}}` : openerOf(frame, node.opener);
		const start = frame.owner?.type === "command" && frame.owner.file === node.file ? frame.owner.start : node.start;
		this.#add({
			file: node.file,
			start,
			end: Math.min(node.end, start + subject.length),
			subject,
			message: `${subject} is not closed ${isFinal ? "anywhere" : ending}`,
			certain: !node.maybe && !(frame.inUnknown && !(isFinal && node.type === "environment")),
			fatal: !(isFinal && node.type === "group" && frame.owner === void 0)
		}, at);
	}
	neverClosed(subject, at) {
		const message = `${subject} is not closed anywhere`;
		this.#add({
			file: at.file,
			start: at.start,
			end: at.end,
			subject,
			message,
			certain: true,
			fatal: true
		}, at);
		this.doubtful = true;
	}
	strayEnd(name, at, top) {
		const open = top.node?.type === "environment" && top.node.name !== "document" ? top.node : void 0;
		const ends = open ? `ends \\begin{${open.name}${open.starred ? "*" : ""}}` : `has no \\begin{${name}}`;
		if (open) top.blamed = true;
		this.#stray(`\\end{${name}}`, `\\end{${name}} ${ends}`, at, top);
	}
	strayCloser(closer, at, top) {
		this.#stray(closer, `${closer} closes nothing`, at, top);
	}
	#stray(subject, message, at, top) {
		const certain = !top.inUnknown;
		this.#add({
			file: at.file,
			start: at.start,
			end: at.end,
			subject,
			message,
			certain,
			fatal: true
		}, at);
	}
	#add(problem, at) {
		const previous = this.#lastNoticed;
		const isEcho = previous?.file === at.file && !at.file.text.slice(previous.start, at.start).includes("\n\n");
		this.#lastNoticed = at;
		if (this.implicitGroups > 0) this.doubtful = true;
		this.problems.push({
			...problem,
			certain: problem.certain && !at.maybe && !this.doubtful && !isEcho
		});
		if (!problem.certain || at.maybe || problem.subject.startsWith("\\begin")) this.doubtful = true;
	}
};
function openerOf(frame, opener) {
	return frame.owner?.type === "command" ? `\\${frame.owner.name}${opener}` : opener;
}
// src/paper/latex/frames.ts
function rootFrame() {
	return {
		node: void 0,
		owner: void 0,
		children: [],
		depth: 0,
		scope: 0,
		inDocument: false,
		inMath: false,
		isRaw: false,
		isInert: false,
		inUnknown: false,
		inUnknownArgument: false,
		maybe: false,
		brace: void 0,
		formula: void 0,
		endsAtParagraph: void 0,
		awaiting: void 0,
		halfClosed: false,
		blamed: false
	};
}
function frameInside(outer, node, kind, owner) {
	const isUnknown = kind === "?";
	const isDocument = node.type === "environment" && node.name === "document";
	const isText = kind === "m" || kind === "o" || node.type === "environment" && /^(tabular|minipage)/.test(node.name);
	const frame = {
		node,
		owner,
		children: node.children,
		depth: outer.depth + 1,
		scope: outer.scope + (owner || isDocument ? 0 : 1),
		inDocument: outer.inDocument || isDocument,
		inMath: kind === "e" || outer.inMath && !isText,
		isRaw: outer.isRaw || "Opkxiu".includes(kind),
		isInert: outer.isInert || kind === "i",
		inUnknown: outer.inUnknown || isUnknown,
		inUnknownArgument: outer.inUnknownArgument || isUnknown && owner !== void 0,
		maybe: outer.maybe || isUnknown && mayDropContent(owner?.name ?? (node.type === "environment" ? node.name : "")),
		brace: outer.brace,
		formula: void 0,
		endsAtParagraph: void 0,
		awaiting: void 0,
		halfClosed: false,
		blamed: false
	};
	if (node.type === "group" && node.opener === "{") frame.brace = frame;
	if (node.type === "math") frame.formula = frame;
	else if (!isText && !isUnknown && node.type === "group") frame.formula = outer.formula;
	const isStrayBracket = isUnknown && node.type === "group" && node.opener === "[";
	if (node.type === "math" || kind === "k" || kind === "p" || isStrayBracket) frame.endsAtParagraph = outer.endsAtParagraph ?? frame;
	else if (!isText && node.type === "group") frame.endsAtParagraph = outer.endsAtParagraph;
	return frame;
}
// src/paper/latex/tokens.ts
function makeToken(kind, text, file, start, end, expansion, maybe = false) {
	return {
		kind,
		text,
		file,
		start,
		end,
		expansion,
		maybe
	};
}
function standIn(token, kind, text) {
	return makeToken(kind, text, token.file, token.start, token.end, token.expansion, token.maybe);
}
function asMaybe(token) {
	return makeToken(token.kind, token.text, token.file, token.start, token.end, token.expansion, true);
}
function slice(token, from, to = token.text.length) {
	const text = token.text.slice(from, to);
	const [start, end] = token.end - token.start === token.text.length ? [token.start + from, token.start + to] : [token.start, token.end];
	return makeToken(/^[ \t\n]/.test(text) ? "space" : "text", text, token.file, start, end, token.expansion, token.maybe);
}
function remainder(token, from) {
	let wordStart = from;
	while (/[ \t\n]/.test(token.text.charAt(wordStart))) wordStart++;
	const parts = [];
	if (wordStart > from) parts.push(slice(token, from, wordStart));
	if (wordStart < token.text.length) parts.push(slice(token, wordStart));
	return parts;
}
function firstCharacterLength(token) {
	return (token.text.codePointAt(0) ?? 0) > 65535 ? 2 : 1;
}
function isCommand(token, name) {
	return token?.kind === "command" && token.text === name;
}
function spell(tokens) {
	let text = "";
	let afterWord = false;
	for (const token of tokens) {
		if (afterWord && token.kind === "text" && /^[a-z]/i.test(token.text)) text += " ";
		text += token.kind === "command" ? `\\${token.text}` : token.text;
		afterWord = token.kind === "command" && /^[a-z@]/i.test(token.text);
	}
	return text;
}
// src/paper/latex/builder.ts
var TreeBuilder = class {
	all = [];
	balance = new Balance();
	#root = rootFrame();
	#frames = [this.#root];
	#onCommand;
	#top = this.#root;
	undecided = false;
	constructor(onCommand) {
		this.#onCommand = onCommand;
	}
	get nodes() {
		return this.#root.children;
	}
	get frame() {
		return this.#top;
	}
	get awaitedArgument() {
		return this.#top.awaiting?.signature?.replace(/^[sOop]+/, "")[0];
	}
	add(token) {
		if (this.#top.awaiting && this.#offer(token, this.#top.awaiting)) return;
		const { node: parent, isRaw } = this.#top;
		if (token.kind === "open") this.#openGroup(token, "{");
		else if (token.kind === "close") this.#closeBrace(token);
		else if (token.kind === "command") this.#command(token);
		else if (token.kind === "par") this.#paragraph(token);
		else if (token.kind === "leave") this.endEnvironment(token.text, token);
		else if (token.text === "]" && parent?.type === "group" && parent.opener === "[") this.#close(token);
		else if (token.kind === "text" && parent?.type === "group" && parent.opener === "(" && token.text.includes(")")) this.#closeWith(token, token.text.indexOf(")") + 1);
		else if (token.kind === "dollar" && !isRaw) this.#dollar(token);
		else if ((token.kind === "tab" || token.kind === "script") && !isRaw) this.#append({
			type: token.kind,
			text: token.text,
			...this.#shared(token)
		});
		else this.#text(token);
	}
	addVerbatim(token, name, text, display) {
		this.settle();
		this.#append({
			type: "verbatim",
			name,
			text,
			display,
			...this.#shared(token)
		});
	}
	beginEnvironment(name, token, signature) {
		this.settle();
		const plainName = name.replace(/\*$/, "");
		const node = {
			type: "environment",
			name: plainName,
			starred: plainName !== name,
			args: [],
			children: [],
			...this.#shared(token)
		};
		this.#append(node);
		this.#enter(node, MATH_ENVIRONMENTS.has(plainName) ? "e" : signature === void 0 ? "?" : "M");
		if (signature !== "") this.#top.awaiting = {
			node,
			signature,
			spaces: []
		};
	}
	endEnvironment(name, token) {
		this.settle();
		const isMatch = ({ node }) => node?.type === "environment" && name === (node.starred ? `${node.name}*` : node.name);
		const frame = this.#frames.findLast(isMatch);
		if (frame === void 0) {
			if (token.expansion?.macro.fromPackage) this.balance.doubtful = true;
			this.balance.strayEnd(name, this.#where(token), this.#top);
			return;
		}
		this.#unwindTo(frame, token, `\\end{${name}}`);
		this.#close(token);
	}
	settle() {
		const { awaiting } = this.#top;
		if (awaiting === void 0) return;
		this.#top.awaiting = void 0;
		if (awaiting.node.type === "command") this.#onCommand(awaiting.node);
		for (const space of awaiting.spaces) this.#text(space);
	}
	finish(last) {
		this.settle();
		this.#unwindTo(this.#root, last, "the end of the file");
	}
	#offer(token, awaiting) {
		const role = roleAsArgument(token, awaiting, this.#top.inMath);
		if (role === void 0) this.settle();
		else if (role.as === "space") awaiting.spaces.push(token);
		else if (role.as === "star") {
			role.of.starred = true;
			this.#extend(role.of, slice(token, 0, 1));
			for (const rest of remainder(token, 1)) this.add(rest);
		} else if (role.as === "(") {
			this.#openGroup(slice(token, 0, 1), "(", awaiting, role.kind);
			this.add(token);
		} else if (role.as === "") {
			this.#openGroup(token.kind === "text" ? slice(token, 0, 1) : token, "", awaiting, role.kind);
			this.#closeWith(token, firstCharacterLength(token));
		} else this.#openGroup(token, role.as, awaiting, role.kind);
		return role !== void 0;
	}
	#closeWith(token, length) {
		const taken = token.kind === "text" ? slice(token, 0, length) : token;
		if (token.kind === "text") this.#text(taken);
		else this.#append({
			type: "command",
			name: token.text,
			starred: false,
			args: [],
			...this.#shared(token)
		});
		this.#close(taken);
		if (token.kind === "text") for (const rest of remainder(token, length)) this.add(rest);
	}
	#command(token) {
		const name = token.text;
		if (!this.#top.isRaw && (name === "(" || name === "[")) this.#openFormula(token, `\\${name}`);
		else if (!this.#top.isRaw && (name === ")" || name === "]")) this.#closeFormula(token, name === ")" ? "\\(" : "\\[");
		else {
			const node = {
				type: "command",
				name,
				starred: false,
				args: [],
				...this.#shared(token)
			};
			this.#append(node);
			const signature = COMMANDS.get(name) ?? (/^[a-z@]/i.test(name) ? void 0 : "");
			if (signature === "") this.#onCommand(node);
			else this.#top.awaiting = {
				node,
				signature,
				spaces: []
			};
		}
	}
	#text(token) {
		const last = this.#top.children.at(-1);
		if (last?.type === "text" && !last.call && !token.expansion && last.file === token.file) {
			if (last.end === token.start && last.maybe === this.#isMaybe(token)) {
				last.text += token.text;
				last.end = token.end;
				return;
			}
		}
		this.#append({
			type: "text",
			text: token.text,
			...this.#shared(token)
		});
	}
	#paragraph(token) {
		const { endsAtParagraph } = this.#top;
		if (endsAtParagraph) {
			const outside = this.#frames[endsAtParagraph.depth - 1] ?? this.#root;
			this.#unwindTo(outside, token, "a blank line");
		}
		this.#append({
			type: "par",
			text: token.text,
			...this.#shared(token)
		});
	}
	#dollar(token) {
		const frame = this.#top.formula;
		const formula = frame?.node;
		if (frame === void 0 || formula?.type !== "math" || formula.opener === "\\[") this.#openFormula(token, "$");
		else if (formula.opener === "$" && frame === this.#top && formula.children.length === 0) formula.opener = "$$";
		else if (formula.opener === "$$" && !frame.halfClosed) frame.halfClosed = true;
		else {
			this.#unwindTo(frame, token, "$");
			this.#close(token);
		}
	}
	#openFormula(token, opener) {
		const node = {
			type: "math",
			opener,
			children: [],
			...this.#shared(token)
		};
		this.#append(node);
		this.#enter(node, "e");
	}
	#closeFormula(token, opener) {
		const frame = this.#top.formula ?? this.#frames.findLast(({ node }) => node?.type === "math" && node.opener === opener);
		if (frame === void 0) this.balance.strayCloser(`\\${token.text}`, this.#where(token), this.#top);
		else {
			this.#unwindTo(frame, token, `\\${token.text}`);
			this.#close(token);
		}
	}
	#openGroup(token, opener, owner, kind) {
		const node = {
			type: "group",
			opener,
			children: [],
			...this.#shared(token, owner?.node)
		};
		if (owner) {
			owner.spaces = [];
			owner.node.args.push(node);
			this.all.push(node);
		} else this.#append(node);
		this.#enter(node, kind ?? "M", owner?.node);
	}
	#closeBrace(token) {
		const frame = this.#top.brace;
		if (frame === void 0) this.balance.strayCloser("}", this.#where(token), this.#top);
		else {
			this.#unwindTo(frame, token, "}");
			this.#close(token);
		}
	}
	#enter(node, kind, owner) {
		if (this.#frames.length > LIMITS.groupDepth) throw new PapergateError(`${placeOf(node)}: groups are nested deeper than the limit of ${LIMITS.groupDepth}.`);
		this.#top = frameInside(this.#top, node, kind, owner);
		this.#frames.push(this.#top);
	}
	#close(token) {
		const { node, owner } = this.#top;
		this.#frames.pop();
		this.#top = this.#frames.at(-1) ?? this.#root;
		if (node) this.#extend(node, token);
		if (owner) this.#extend(owner, token);
		if (this.#top.awaiting?.signature === "") this.settle();
	}
	#unwindTo(frame, token, cause) {
		const left = [];
		while (this.#top !== frame) {
			left.push(this.#top);
			this.#top.awaiting = void 0;
			this.#close(token);
			this.#top.awaiting = void 0;
		}
		if (left.length > 0) this.balance.leftOpen(left, cause, this.#where(token));
	}
	#append(node) {
		this.#top.children.push(node);
		this.all.push(node);
	}
	#extend(node, token) {
		const { file, end } = token.expansion?.call ?? token;
		if (file === node.file && end > node.end) node.end = end;
	}
	#isMaybe(token) {
		return token.maybe || this.undecided || this.#top.maybe;
	}
	#where(token) {
		const { file, start, end } = token.expansion?.call ?? token;
		return {
			file,
			start,
			end,
			maybe: this.#isMaybe(token)
		};
	}
	#shared(token, parent = this.#top.node) {
		const call = token.expansion?.call;
		const { file, start, end } = call ?? token;
		const origin = call && token;
		const maybe = this.#isMaybe(token);
		return {
			file,
			start,
			end,
			origin,
			call,
			order: this.all.length,
			parent,
			inMath: this.#top.inMath,
			maybe
		};
	}
};
// src/paper/latex/macros.ts
const NO_VALUE = "-NoValue-";
const DEEPEST_EXPANSION = 200;
const EXPANSIONS_PER_CALL = 2e4;
const BASE_FUEL = 1e6;
const FUEL_PER_CHARACTER = 10;
const PROGRAMMING = nameSet(`
  futurelet catcode afterassignment aftergroup loop setbox halign uppercase lowercase scantokens directlua`);
const FOLLOWED_INTERNALS = nameSet("@ @ifstar @ifnextchar @ifundefined @nameuse @namedef @empty @bsphack @esphack");
var Call = class {
	file;
	start;
	end;
	name;
	definedAt;
	expansions = 0;
	#nodes;
	#firstOrder;
	#endOrder;
	constructor(token, name, macro, nodes) {
		this.file = token.file;
		this.start = token.start;
		this.end = token.end;
		this.name = name;
		this.definedAt = macro.definedAt;
		this.#nodes = nodes;
		this.#firstOrder = nodes.length;
		this.#endOrder = nodes.length;
	}
	get output() {
		return this.#nodes.slice(this.#firstOrder, this.#endOrder);
	}
	noteOutput = () => {
		this.#endOrder = this.#nodes.length;
	};
};
function usesInternals(body, isDefined) {
	return body.some(({ kind, text }) => kind === "command" && (PROGRAMMING.has(text) || text.includes("@") && !FOLLOWED_INTERNALS.has(text) && !isDefined(text)));
}
function isWorthExpanding(reader, macro) {
	if (!usesInternals(macro.body, (name) => !macro.fromPackage || reader.meanings.get(name) !== void 0)) return true;
	return macro.body.some(({ kind, text }) => kind === "command" && (/^(label|input|include.*)$/.test(text) || REFERENCE_COMMANDS.has(text) || CITATION_COMMANDS.has(text)));
}
function expand(reader, token, macro, name, content) {
	const outer = token.expansion;
	const call = outer ? outer.call : new Call(token, name, macro, reader.builder.all);
	if (!outer && !reader.context.package) reader.macroCalls.push(call);
	if (macro.parameters === void 0 || !isWorthExpanding(reader, macro) || isRunaway(reader, token, macro, call)) {
		forgetSwitchesSetBy(reader, macro, token);
		return false;
	}
	const args = readArguments(reader, macro.parameters, token);
	if (args === void 0) return false;
	for (const { last } of args) if (!last.expansion && last.file === call.file) call.end = Math.max(call.end, last.end);
	const values = args.map(({ tokens }) => tokens);
	const collected = content?.();
	const expansion = {
		call,
		macro,
		outer,
		depth: (outer?.depth ?? 0) + 1
	};
	const maybe = token.maybe || macro.maybe;
	const fuel = BASE_FUEL + FUEL_PER_CHARACTER * reader.files.sourceBytes - reader.stream.replayed;
	const tokens = [];
	for (const part of macro.body) {
		const value = part.kind === "parameter" && /\d/.test(part.text) ? values[Number(part.text[1]) - 1] ?? collected : part.text === "BODY" ? collected : void 0;
		if (tokens.length + (value?.length ?? 0) > fuel) throw outOfFuel(call);
		if (value) for (const piece of value) tokens.push(maybe ? {
			...piece,
			maybe
		} : piece);
		else tokens.push(makeToken(part.kind, part.text, part.file, part.start, part.end, expansion, maybe));
	}
	reader.stream.push(joinDoubledHashes(tokens), call.noteOutput);
	return true;
}
function outOfFuel(call) {
	return new PapergateError(`${placeOf(call)}: the paper's macros expand past the limit of ${BASE_FUEL.toLocaleString("en-US")} tokens and ${FUEL_PER_CHARACTER} more per character of source, here at \\${call.name}. Does a macro call itself?`);
}
function joinDoubledHashes(tokens) {
	if (!tokens.some(({ kind, text }) => kind === "parameter" && text === "##")) return tokens;
	const joined = [];
	for (const token of tokens) {
		const last = joined.at(-1);
		if (last?.kind === "parameter" && last.text === "##" && token.kind === "text" && /^[1-9]/.test(token.text)) {
			joined[joined.length - 1] = standIn(last, "parameter", `#${token.text[0]}`);
			if (token.text.length > 1) joined.push(standIn(token, "text", token.text.slice(1)));
		} else joined.push(token);
	}
	return joined;
}
function isRunaway(reader, token, macro, call) {
	if (++call.expansions > EXPANSIONS_PER_CALL) return true;
	let isRecursive = false;
	for (let link = token.expansion; link && !isRecursive; link = link.outer) isRecursive = link.macro === macro;
	if (!isRecursive) return false;
	if (token.maybe || reader.builder.undecided) return true;
	if ((token.expansion?.depth ?? 0) < DEEPEST_EXPANSION) return false;
	call.expansions = EXPANSIONS_PER_CALL;
	const { file, start, end } = call;
	const subject = `\\${token.text}`;
	const certain = macro.parameters?.length === 0 && !macro.fromPackage && !/\\(@?if|let|[egx]?def)/i.test(spell(macro.body));
	const message = `${subject} calls itself without end`;
	reader.builder.balance.problems.push({
		file,
		start,
		end,
		subject,
		message,
		certain,
		fatal: true
	});
	return true;
}
function forgetSwitchesSetBy(reader, macro, token) {
	for (const { kind, text } of macro.body) {
		const meaning = kind === "command" ? reader.meanings.get(text) : void 0;
		if (meaning?.kind === "setter") reader.setSwitch(meaning.target, meaning.value, {
			...token,
			maybe: true
		});
	}
}
function readArguments(reader, parameters, call) {
	const { stream } = reader;
	const args = [];
	const given = (kind, text, last = call) => ({
		tokens: [standIn(call, kind, text)],
		last
	});
	for (const parameter of parameters) {
		let argument;
		if (parameter.kind === "literal") {
			if (parameter.token.kind === "command") stream.nextSingle();
			else for (const character of parameter.token.text.trim()) stream.take(character);
			continue;
		}
		if (parameter.kind === "required") argument = stream.argument();
		else if (parameter.kind === "delimited") argument = stream.until(parameter.delimiter);
		else if (parameter.kind === "flag") {
			const flag = stream.take(parameter.character);
			argument = given("command", flag ? "BooleanTrue" : "BooleanFalse", flag);
		} else {
			const { opener, closer, fallback } = parameter;
			argument = stream.optional(opener, closer) ?? (fallback ? defaultOf(fallback, call) : given("text", "-NoValue-"));
		}
		if (argument === void 0) {
			putBack(reader, args, call);
			return;
		}
		args.push(argument);
	}
	return args;
}
function defaultOf(fallback, call) {
	return {
		tokens: fallback.map(({ kind, text }) => standIn(call, kind, text)),
		last: call
	};
}
function putBack(reader, args, call) {
	const typed = args.filter(({ last }) => last !== call);
	reader.stream.push(typed.flatMap(({ tokens, last }) => [
		standIn(call, "open", "{"),
		...tokens,
		standIn(last, "close", "}")
	]));
}
function expandSimple(reader, tokens) {
	const result = [];
	const pending = tokens.toReversed();
	let fuel = 1e3;
	for (let token = pending.pop(); token; token = pending.pop()) {
		const meaning = token.kind === "command" ? reader.meanings.get(token.text) : void 0;
		if (meaning?.kind === "macro" && meaning.parameters?.length === 0 && !meaning.maybe && meaning.body.length < fuel) {
			fuel -= meaning.body.length + 1;
			pending.push(...meaning.body.toReversed());
		} else result.push(token);
	}
	return result;
}
function textOf(reader, tokens) {
	const expanded = tokens && expandSimple(reader, tokens);
	return expanded?.every(({ kind }) => kind !== "command" && kind !== "parameter") ? spell(expanded).trim() : void 0;
}
// src/paper/latex/meanings.ts
const environmentKey = (name) => `environment ${name}`;
const toggleKey = (name) => `toggle ${name}`;
var Meanings = class {
	#current = new Map();
	#saved = [];
	get(name) {
		return this.#current.get(name);
	}
	set(name, meaning, scope) {
		if (scope > 0) this.#saved.push({
			name,
			meaning: this.#current.get(name),
			scope
		});
		else if (this.#saved.length > 0) this.#saved = this.#saved.filter((saved) => saved.name !== name);
		this.#assign(name, meaning);
	}
	leaveScopesAbove(scope) {
		for (let saved = this.#saved.at(-1); saved && saved.scope > scope; saved = this.#saved.at(-1)) {
			this.#assign(saved.name, saved.meaning);
			this.#saved.pop();
		}
	}
	#assign(name, meaning) {
		if (meaning) this.#current.set(name, meaning);
		else this.#current.delete(name);
	}
};
// src/paper/latex/stream.ts
var TokenStream = class {
	#files = [];
	replayed = 0;
	get fileDepth() {
		return this.#files.length;
	}
	get lexer() {
		return this.#files.at(-1)?.lexer;
	}
	get rawLexer() {
		const file = this.#files.at(-1);
		return file?.lists.every((list) => list.index >= list.tokens.length) ? file.lexer : void 0;
	}
	openFile(lexer, onEnd) {
		this.#files.push({
			lexer,
			lists: [],
			onEnd
		});
	}
	closeFile() {
		this.#files.pop()?.onEnd();
	}
	push(tokens, onEnd) {
		this.#files.at(-1)?.lists.push({
			tokens,
			index: 0,
			onEnd
		});
	}
	next() {
		const file = this.#files.at(-1);
		if (file === void 0) return void 0;
		for (let list = file.lists.at(-1); list; list = file.lists.at(-1)) {
			const token = list.tokens[list.index++];
			if (token) {
				this.replayed++;
				return token;
			}
			file.lists.pop();
			list.onEnd?.();
		}
		return file.lexer.next();
	}
	nextSingle() {
		let token = this.next();
		while (token?.kind === "space") token = this.next();
		return token?.kind === "text" ? this.#cut(token, firstCharacterLength(token)) : token;
	}
	peek() {
		const seen = [];
		let token = this.next();
		for (; token?.kind === "space"; token = this.next()) seen.push(token);
		this.push(token ? [...seen, token] : seen);
		return token;
	}
	take(character) {
		const token = this.peek();
		return token && token.kind !== "command" && token.text.startsWith(character) ? this.nextSingle() : void 0;
	}
	takeMatch(pattern) {
		const ahead = this.peek();
		const match = ahead?.kind === "text" ? pattern.exec(ahead.text)?.[0] : void 0;
		if (ahead === void 0 || !match) return void 0;
		while (this.next() !== ahead);
		return this.#cut(ahead, match.length).text;
	}
	argument() {
		const first = this.nextSingle();
		if (first === void 0) return void 0;
		if (first.kind === "close" || first.kind === "leave") {
			this.push([first]);
			return;
		}
		if (first.kind !== "open") return {
			tokens: [first],
			last: first
		};
		return this.#delimitedBy(first, (token) => token.kind === "close");
	}
	optional(opener = "[", closer = "]") {
		const first = this.take(opener);
		return first && this.#delimitedBy(first, (token) => this.#closingText(token, closer));
	}
	until(delimiter) {
		if (delimiter.kind === "text") return this.#delimitedBy(void 0, (t) => this.#closingText(t, delimiter.text));
		const isBlank = delimiter.kind === "space";
		return this.#delimitedBy(void 0, (token) => isBlank && token.kind === "text" ? this.#closingText(token, /\s/.exec(token.text)?.[0] ?? " ") : token.kind === delimiter.kind && (token.kind !== "command" || token.text === delimiter.text));
	}
	#delimitedBy(opener, closes) {
		const tokens = [];
		let depth = 0;
		for (let token = this.next(); token; token = this.next()) {
			const closing = depth === 0 && closes(token);
			if (closing === true) return {
				tokens,
				last: token
			};
			tokens.push(closing || token);
			if (closing) return {
				tokens,
				last: closing
			};
			if (token.kind === "open") depth++;
			else if (token.kind === "close" && --depth < 0) break;
		}
		this.push(opener ? [opener, ...tokens] : tokens);
	}
	#closingText(token, closer) {
		const at = token.kind === "text" ? token.text.indexOf(closer) : -1;
		if (at < 0) return false;
		if (at + closer.length < token.text.length) this.push(remainder(token, at + closer.length));
		return at === 0 || slice(token, 0, at);
	}
	#cut(token, length) {
		if (length >= token.text.length) return token;
		this.push(remainder(token, length));
		return slice(token, 0, length);
	}
};
// src/paper/latex/reader.ts
var Reader = class {
	stream = new TokenStream();
	meanings = new Meanings();
	lexerState = {
		atIsLetter: false,
		shortVerbatim: ""
	};
	conditionals = [];
	files;
	comments = [];
	macroCalls = [];
	definitions = [];
	packages = [];
	passedOptions = new Map();
	unfollowedCode = [];
	finalCode = [];
	preambleEndCode = [];
	flagsLeftOff = {
		names: new Set(),
		commentsRead: 0
	};
	tree;
	documentClass;
	includeOnly;
	context;
	completed;
	later = [];
	semiSimpleGroups = 0;
	globalNext = false;
	finished = false;
	constructor(files, tree, completed) {
		this.files = files;
		this.tree = tree;
		this.completed = completed;
		this.context = {
			importFolders: [],
			openFiles: [],
			package: void 0,
			builder: tree,
			isSubdocument: false
		};
	}
	get builder() {
		return this.context.builder;
	}
	get scope() {
		return this.builder.frame.scope + this.semiSimpleGroups;
	}
	isDoubtful(token) {
		return token.maybe || this.builder.undecided || this.builder.frame.inUnknownArgument;
	}
	define(name, meaning, global = false) {
		this.meanings.set(name, meaning, global || this.globalNext ? 0 : this.scope);
		this.globalNext = false;
	}
	setSwitch(key, value, token) {
		const old = this.meanings.get(key);
		const isUnchanged = old?.kind === "switch" && old.value === value;
		this.define(key, {
			kind: "switch",
			value: isUnchanged || !this.isDoubtful(token) ? value : void 0
		});
	}
};
function each(names, primitive) {
	return [...nameSet(names)].map((name) => [name, primitive]);
}
// src/paper/latex/conditionals.ts
const NOT_TEX_CONDITIONALS = /^if(f|thenelse|toggle|bool|boolexpr|blank|language|(un)?def(empty|macro|string|void|equal)?|cs(un)?def|csempty|csstring|str\w+|num(comp|equal|greater|less|odd)|dim(comp|equal|greater|less)|inlist\w*|field\w+|entrytype|name\w+|list\w+|cite\w+)$/;
const UNDEFINED_NAMES = nameSet("undefined @undefined UNDEFINED Undefined relax");
function negated(truth) {
	return truth === void 0 ? void 0 : !truth;
}
const FLAG_DEFINITION = /^[%\s]*\\(?:g?def|newcommand\*?)\s*\{?\\([a-zA-Z]+)\}?\s*\{(?:|\d|true|yes|on)\}/i;
function isFlagLeftOff({ comments, flagsLeftOff: flags }, name) {
	for (const comment of comments.slice(flags.commentsRead)) {
		const flag = FLAG_DEFINITION.exec(sourceOf(comment))?.[1];
		if (flag) flags.names.add(flag);
	}
	flags.commentsRead = comments.length;
	return flags.names.has(name);
}
function isDefined(reader, name) {
	if (name === void 0) return void 0;
	if (UNDEFINED_NAMES.has(name)) return false;
	if (reader.meanings.get(name) !== void 0 || COMMANDS.has(name)) return true;
	return isFlagLeftOff(reader, name) ? false : void 0;
}
function compare(left, relation, right) {
	if (Number.isNaN(left) || Number.isNaN(right)) return void 0;
	return relation === "<" ? left < right : relation === ">" ? left > right : left === right;
}
function opensConditional(reader, name) {
	const meaning = reader.meanings.get(name);
	if (meaning) return meaning.kind === "switch" || meaning.kind === "alias" && TESTS.has(meaning.name);
	if (TESTS.has(name)) return true;
	if (!name.startsWith("if") || NOT_TEX_CONDITIONALS.test(name)) return false;
	const next = reader.stream.peek();
	return next?.kind !== "open" && next?.text !== "[" && (reader.stream.lexer?.file.text.includes("\\fi") || next?.expansion !== void 0);
}
function openConditional(reader, truth, opener) {
	const stop = truth === false ? skipBranch(reader, "else") : "else";
	if (stop === "end" && opener?.text === "iffalse" && !opener.expansion && !reader.isDoubtful(opener)) reader.builder.balance.neverClosed("\\iffalse", opener);
	if (stop !== "else") return;
	reader.conditionals.push({
		decided: truth !== void 0,
		treeDepth: reader.builder.frame.depth
	});
	if (truth === void 0) reader.builder.undecided = true;
}
function closeConditionals(reader, count) {
	if (reader.conditionals.splice(count).every(({ decided }) => decided)) return;
	reader.builder.undecided = reader.conditionals.some(({ decided }) => !decided);
}
function skipBranch(reader, stopAt) {
	const { stream } = reader;
	let depth = 0;
	let hasGuessed = false;
	let previous;
	for (let token = stream.next(); token; previous = token, token = stream.next()) {
		if (token.kind !== "command") continue;
		const meaning = reader.meanings.get(token.text);
		const name = meaning?.kind === "alias" ? meaning.name : token.text;
		if ((name === "fi" || name === "repeat" && meaning?.kind !== "macro") && depth-- === 0) return "fi";
		if (depth === 0 && (name === "else" && stopAt !== "fi" || name === "or" && stopAt === "or")) return name;
		if (isCommand(previous, "newif") || !opensConditional(reader, token.text)) continue;
		depth++;
		hasGuessed ||= meaning === void 0 && !TESTS.has(name);
	}
	if (hasGuessed) reader.builder.balance.doubtful = true;
	return "end";
}
function endOfBranch(reader, token) {
	const open = reader.conditionals.at(-1);
	if (open === void 0) return;
	if (!open.decided) {
		reader.builder.settle();
		if (reader.builder.frame.depth !== open.treeDepth) reader.builder.balance.doubtful = true;
	} else if (token.text !== "fi") skipBranch(reader, "fi");
	if (open.decided || token.text === "fi") closeConditionals(reader, reader.conditionals.length - 1);
}
function readNumber(reader) {
	const { stream } = reader;
	const digits = stream.takeMatch(/^[+-]?\d+ ?/);
	if (digits !== void 0) return Number(digits);
	const ahead = stream.peek();
	const text = ahead?.kind === "command" ? textOf(reader, [ahead]) : void 0;
	if (text === void 0 || !/^[+-]?\d+$/.test(text)) return NaN;
	stream.nextSingle();
	return Number(text);
}
function sameMeaning(reader) {
	const [a, b] = [reader.stream.nextSingle(), reader.stream.nextSingle()];
	if (a === void 0 || b === void 0) return void 0;
	if (a.kind === b.kind && a.text === b.text) return true;
	if (a.kind !== "command" || b.kind !== "command") return false;
	if (UNDEFINED_NAMES.has(a.text)) return negated(isDefined(reader, b.text));
	if (UNDEFINED_NAMES.has(b.text)) return negated(isDefined(reader, a.text));
	const [first, second] = [a, b].map(({ text }) => {
		const meaning = reader.meanings.get(text);
		if (meaning?.kind === "macro" && meaning.parameters && !meaning.maybe) return spell(meaning.body);
		return text === "empty" || text === "@empty" ? "" : void 0;
	});
	return first === void 0 || second === void 0 ? void 0 : first === second;
}
function sameCharacter(reader) {
	let characters = "";
	while (characters.length < 2) {
		const token = reader.stream.nextSingle();
		const text = token && textOf(reader, [token]);
		if (text === void 0) return characters === "0" ? false : void 0;
		characters += text || " ";
	}
	return characters[0] === characters[1];
}
const TESTS = new Map([
	["iftrue", () => true],
	["iffalse", () => false],
	["ifmmode", (reader) => reader.builder.frame.inMath],
	["ifx", sameMeaning],
	["if", sameCharacter],
	["ifdefined", (reader) => isDefined(reader, reader.stream.nextSingle()?.text)],
	["ifcsname", (reader) => isDefined(reader, readUntilEndcsname(reader))],
	["ifnum", (reader) => {
		const left = readNumber(reader);
		const relation = Number.isNaN(left) ? void 0 : reader.stream.takeMatch(/^[<=>]/);
		return relation === void 0 ? void 0 : compare(left, relation, readNumber(reader));
	}],
	["ifodd", (reader) => compare(Math.abs(readNumber(reader) % 2), "=", 1)],
	...[..."ifcase ifdim ifcat ifvoid ifhbox ifvbox ifeof ifvmode ifhmode ifinner".split(" ")].map((name) => [name, () => void 0])
]);
function readUntilEndcsname(reader) {
	const first = reader.stream.peek();
	return first && textOf(reader, reader.stream.until({
		...first,
		kind: "command",
		text: "endcsname"
	})?.tokens);
}
function evaluate(reader, name) {
	const meaning = reader.meanings.get(name);
	if (meaning?.kind === "switch") return meaning.value;
	const test = TESTS.get(meaning?.kind === "alias" ? meaning.name : name);
	if (test) return test(reader);
	const option = /^ifCLASSOPTION(.+)/.exec(name)?.[1];
	if (option === void 0) return void 0;
	if (reader.documentClass?.options.includes(option)) return true;
	return /^(compsoc|comsoc|conference|peerreview|transmag|captionsoff|draftcls)$/.test(option) ? false : void 0;
}
const CONDITIONALS = [
	...each("else or fi", endOfBranch),
	...each("unless", (reader) => {
		const test = reader.stream.nextSingle();
		if (test) openConditional(reader, negated(evaluate(reader, test.text)));
	}),
	...each("ifcase", (reader) => {
		let remaining = readNumber(reader);
		if (Number.isNaN(remaining)) {
			openConditional(reader, void 0);
			return;
		}
		for (; remaining !== 0; remaining--) {
			const stop = skipBranch(reader, "or");
			if (stop === "fi" || stop === "end") return;
			if (stop === "else") break;
		}
		openConditional(reader, true);
	}),
	...each("repeat", (reader, token) => endOfBranch(reader, {
		...token,
		text: "fi"
	}))
];
// src/paper/latex/xparse.ts
const SPECIFIER = /[\s+!b]+|([mso])|O\{([^{}]*)\}|t(.)|[dr](.)(.)|[DR](.)(.)\{([^{}]*)\}/y;
function xparseParameters(specification) {
	if (specification === void 0) return void 0;
	const text = spell(specification);
	const fallback = (value) => (value.match(/\\[a-zA-Z]+|[^\\]+/g) ?? []).flatMap((part) => specification.slice(0, 1).map((at) => part.startsWith("\\") ? standIn(at, "command", part.slice(1)) : standIn(at, "text", part)));
	const optional = (opener = "[", closer = "]", value) => value === void 0 ? {
		kind: "optional",
		opener,
		closer
	} : {
		kind: "optional",
		opener,
		closer,
		fallback: fallback(value)
	};
	const parameters = [];
	SPECIFIER.lastIndex = 0;
	while (SPECIFIER.lastIndex < text.length) {
		const match = SPECIFIER.exec(text);
		if (match === null) return void 0;
		const [, letter, bracketDefault, flag, opener, closer, defaultOpener, defaultCloser, delimitedDefault] = match;
		if (letter === "m") parameters.push({ kind: "required" });
		else if (letter === "s" || flag) parameters.push({
			kind: "flag",
			character: flag ?? "*"
		});
		else if (letter === "o" || bracketDefault !== void 0) parameters.push(optional("[", "]", bracketDefault));
		else if (opener ?? defaultOpener) parameters.push(optional(opener ?? defaultOpener, closer ?? defaultCloser, delimitedDefault));
	}
	return parameters;
}
// src/paper/latex/definitions.ts
const FREE_NAMES = nameSet("todo missingfigure hl fref Fref Autoref Nameref fullref");
const STRUCTURE = nameSet(`
  begin end maketitle appendix title author caption item bibitem bibliography thebibliography document abstract
  figure table equation \\ ${[...HEADING_LEVELS.keys()].filter((name) => !name.includes("paragraph")).join(" ")}`);
function keepsKnownMeaning(reader, name, isKnown, body) {
	const isTaken = isKnown && !FREE_NAMES.has(name) || /^[[\]()]$/.test(name);
	const keeps = STRUCTURE.has(name) || isTaken && (reader.context.package !== void 0 || usesInternals(body, () => false));
	if (keeps) reader.unfollowedCode.push(spell(body));
	return keeps;
}
function spanOf(first, last) {
	const { file, start, end } = first.expansion?.call ?? first;
	return {
		file,
		start,
		end: !first.expansion && !last.expansion && last.file === file ? Math.max(end, last.end) : end
	};
}
function macroOf(reader, token, key, parameters, body) {
	const maybe = reader.isDoubtful(token) && reader.meanings.get(key) !== void 0;
	const fromPackage = reader.context.package !== void 0;
	return {
		kind: "macro",
		parameters,
		body: body.tokens,
		definedAt: spanOf(token, body.last),
		fromPackage,
		maybe
	};
}
function record(reader, token, name, last, body) {
	if (reader.context.package) return;
	reader.definitions.push({
		...spanOf(token, last),
		name,
		body: spell(body),
		maybe: reader.isDoubtful(token)
	});
}
function defineMacro(reader, token, name, parameters, body) {
	record(reader, token, name, body.last, body.tokens);
	if (token.expansion?.macro.fromPackage) reader.unfollowedCode.push(spell(body.tokens));
	if (/^provide/i.test(token.text) && (reader.meanings.get(name) || COMMANDS.has(name) && !FREE_NAMES.has(name)) || keepsKnownMeaning(reader, name, COMMANDS.has(name), body.tokens)) reader.globalNext = false;
	else reader.define(name, macroOf(reader, token, name, parameters, body), /^(cs)?[gx]def$/.test(token.text));
}
function readCommandName(reader) {
	reader.stream.take("*");
	const tokens = reader.stream.argument()?.tokens.filter(({ kind }) => kind !== "space");
	return tokens?.length === 1 && tokens[0]?.kind === "command" ? tokens[0].text : void 0;
}
function readName(reader) {
	return textOf(reader, reader.stream.argument()?.tokens);
}
function readLatexParameters(reader) {
	const count = Math.min(Number(textOf(reader, reader.stream.optional()?.tokens)) || 0, 9);
	const fallback = count > 0 ? reader.stream.optional()?.tokens : void 0;
	return Array.from({ length: count }, (_, index) => index === 0 && fallback ? {
		kind: "optional",
		opener: "[",
		closer: "]",
		fallback
	} : { kind: "required" });
}
function readTexParameters(reader) {
	const parameters = [];
	for (let token = reader.stream.next(); token; token = reader.stream.next()) {
		if (token.kind === "open" || token.kind === "close") {
			reader.stream.push([token]);
			break;
		}
		if (token.kind === "parameter") parameters.push({ kind: "required" });
		else if (parameters.at(-1)?.kind === "required") parameters.splice(-1, 1, {
			kind: "delimited",
			delimiter: token
		});
		else parameters.push({
			kind: "literal",
			token
		});
	}
	return parameters;
}
function commandDefinition(readTarget, readParameters) {
	return (reader, token) => {
		const name = readTarget(reader);
		const parameters = readParameters(reader);
		const body = reader.stream.argument();
		if (name === void 0 || body === void 0) return;
		const isExpanded = /^(protected@|cs)?[ex]def$/.test(token.text);
		const tokens = isExpanded ? expandSimple(reader, body.tokens) : body.tokens;
		defineMacro(reader, token, name, isExpanded && tokens.some(({ kind }) => kind === "command") ? void 0 : parameters, {
			tokens,
			last: body.last
		});
	};
}
const readXparseParameters = (reader) => xparseParameters(reader.stream.argument()?.tokens);
function readSingleCommand(reader) {
	const token = reader.stream.nextSingle();
	return token?.kind === "command" ? token.text : void 0;
}
function copyMeaning(reader, token, name, source) {
	if (name === void 0 || source === void 0) return;
	record(reader, token, name, source, []);
	const old = reader.meanings.get(name);
	const meaning = source.kind === "command" ? reader.meanings.get(source.text) : void 0;
	if (source.text === "iftrue" || source.text === "iffalse") reader.setSwitch(name, source.text === "iftrue", token);
	else if (meaning?.kind === "switch") reader.setSwitch(name, meaning.value, token);
	else if (/^(relax|@?undefined)$/.test(source.text)) reader.define(name, void 0);
	else if (keepsKnownMeaning(reader, name, COMMANDS.has(name), meaning || source.text === "@gobble" ? [] : [source])) reader.globalNext = false;
	else if (meaning?.kind === "macro") reader.define(name, old && reader.isDoubtful(token) ? {
		...meaning,
		maybe: true
	} : meaning);
	else if (source.kind === "command") reader.define(name, meaning ?? {
		kind: "alias",
		name: source.text
	});
}
function defineEnvironment(reader, name, meaning, code) {
	if (name === void 0 || keepsKnownMeaning(reader, name, ENVIRONMENTS.has(name.replace(/\*$/, "")), code)) return;
	reader.define(environmentKey(name), meaning);
}
function environmentDefinition(readParameters) {
	return (reader, token) => {
		reader.stream.take("*");
		const name = readName(reader);
		const collects = token.text.endsWith("Environ") || /^\s*\{[^{}]*b\s*\}/.test(reader.stream.rawLexer?.rest.slice(0, 80) ?? "");
		const parameters = readParameters(reader);
		const begin = reader.stream.argument();
		const end = token.text.endsWith("Environ") ? reader.stream.optional() : reader.stream.argument();
		if (name === void 0 || begin === void 0) return;
		const key = environmentKey(name);
		const macro = macroOf(reader, token, key, parameters, begin);
		const code = spell(begin.tokens);
		if (/\\(comment|setbox\W*\w*=?\\vbox\\bgroup)\b/.test(code)) defineEnvironment(reader, name, {
			kind: "verbatim",
			prints: false
		}, []);
		else if (/\\(verbatim|Verbatim|VerbatimEnvironment|minted|lstlisting)\b/.test(code)) defineEnvironment(reader, name, {
			kind: "verbatim",
			prints: true
		}, []);
		else if (collects) defineEnvironment(reader, name, {
			kind: "collector",
			macro
		}, begin.tokens);
		else if (end) defineEnvironment(reader, name, {
			kind: "environment",
			begin: macro,
			end: macroOf(reader, token, key, [], end)
		}, begin.tokens);
	};
}
function environmentDeclaration(meaning, storedArguments) {
	return (reader, token) => {
		const chosen = textOf(reader, reader.stream.optional()?.tokens);
		const given = readName(reader);
		const name = token.text === "newminted" ? chosen ?? `${given}code` : given;
		if (storedArguments > 0) readLatexParameters(reader);
		for (let count = 0; count < storedArguments; count++) reader.unfollowedCode.push(spell(reader.stream.argument()?.tokens ?? []));
		if (name !== void 0) reader.define(environmentKey(name), meaning);
	};
}
const DEFINITIONS = [
	...each("newcommand renewcommand providecommand DeclareRobustCommand newrobustcmd renewrobustcmd providerobustcmd", commandDefinition(readCommandName, readLatexParameters)),
	...each("def gdef edef xdef protected@edef protected@xdef", commandDefinition(readSingleCommand, readTexParameters)),
	...each("@namedef csdef csgdef csedef csxdef", commandDefinition(readName, readTexParameters)),
	...each(`NewDocumentCommand RenewDocumentCommand ProvideDocumentCommand DeclareDocumentCommand
    NewExpandableDocumentCommand`, commandDefinition(readCommandName, readXparseParameters)),
	...each("newcommandx renewcommandx", (reader, token) => {
		const name = readCommandName(reader);
		const count = Number(textOf(reader, reader.stream.optional()?.tokens)) || 0;
		const defaults = spell(reader.stream.optional()?.tokens ?? []);
		const parameters = Array.from({ length: Math.min(count, 9) }, (_, index) => {
			return new RegExp(`(^|,)\\s*${index + 1}\\b`).test(defaults) ? {
				kind: "optional",
				opener: "[",
				closer: "]",
				fallback: []
			} : { kind: "required" };
		});
		const body = reader.stream.argument();
		if (name !== void 0 && body) defineMacro(reader, token, name, parameters, body);
	}),
	...each("let", (reader, token) => {
		const name = readSingleCommand(reader);
		if (reader.stream.peek()?.kind === "text") reader.stream.take("=");
		copyMeaning(reader, token, name, reader.stream.nextSingle());
	}),
	...each("NewCommandCopy RenewCommandCopy DeclareCommandCopy LetLtxMacro", (reader, token) => {
		const name = readCommandName(reader);
		const source = readCommandName(reader);
		copyMeaning(reader, token, name, source === void 0 ? void 0 : standIn(token, "command", source));
	}),
	...each("global", (reader) => {
		reader.globalNext = /^(def|edef|let|long|.+(true|false))$/.test(reader.stream.peek()?.text ?? "");
	}),
	...each("long protected outer", () => void 0),
	...each("newenvironment renewenvironment NewEnviron RenewEnviron", environmentDefinition(readLatexParameters)),
	...each("NewDocumentEnvironment RenewDocumentEnvironment DeclareDocumentEnvironment", environmentDefinition(readXparseParameters)),
	...each("excludecomment excludeversion", environmentDeclaration({
		kind: "verbatim",
		prints: false
	}, 0)),
	...each("includecomment includeversion", environmentDeclaration({ kind: "plain" }, 0)),
	...each("newminted newtcblisting", environmentDeclaration({
		kind: "verbatim",
		prints: true
	}, 1)),
	...each("lstnewenvironment DefineVerbatimEnvironment CustomVerbatimEnvironment NewTCBListing DeclareTCBListing", environmentDeclaration({
		kind: "verbatim",
		prints: true
	}, 2)),
	...each("newmintinline", (reader) => {
		const chosen = textOf(reader, reader.stream.optional()?.tokens);
		reader.define(chosen ?? `${readName(reader)}inline`, {
			kind: "alias",
			name: "lstinline"
		});
	})
];
// src/paper/latex/choices.ts
function choose(reader, truth, branches = "TF") {
	const yes = branches.includes("T") && reader.stream.argument()?.tokens || [];
	const no = branches.includes("F") && reader.stream.argument()?.tokens || [];
	if (truth === void 0) return [...yes, ...no].map(asMaybe);
	return truth ? yes : no;
}
function choice(test) {
	return (reader, token) => {
		reader.stream.push(choose(reader, test(reader), /[a-z](TF|T|F)$/.exec(token.text)?.[1]));
	};
}
function switchValue(reader, key) {
	const meaning = reader.meanings.get(key);
	return meaning?.kind === "switch" ? meaning.value : void 0;
}
const readTyped = (reader) => spell(reader.stream.argument()?.tokens ?? []).trim();
const readDefined = (reader) => isDefined(reader, readTyped(reader).slice(1));
function equalTexts(a, b) {
	return a === void 0 || b === void 0 ? void 0 : a === b;
}
function ifThenTest(reader) {
	const { stream } = reader;
	const condition = stream.argument();
	if (condition === void 0) return void 0;
	const end = standIn(condition.last, "command", "end of test");
	stream.push([...condition.tokens, end]);
	const isNegated = /^not$/i.test(stream.peek()?.text ?? "") && stream.nextSingle() !== void 0;
	const head = stream.peek();
	const test = head?.kind === "command" && Object.hasOwn(IFTHEN_TESTS, head.text) ? IFTHEN_TESTS[head.text] : void 0;
	if (test) stream.nextSingle();
	let truth = test?.(reader);
	const rest = stream.until(end)?.tokens ?? [];
	if (test && spell(rest).trim() !== "") truth = void 0;
	const numbers = test ? void 0 : /^(-?\d+)\s*([<=>])\s*(-?\d+)$/.exec(textOf(reader, rest) ?? "");
	if (numbers) truth = compare(Number(numbers[1]), numbers[2] ?? "", Number(numbers[3]));
	return isNegated ? negated(truth) : truth;
}
const IFTHEN_TESTS = {
	boolean: (reader) => switchValue(reader, `if${readName(reader)}`),
	equal: (reader) => equalTexts(readName(reader), readName(reader)),
	isundefined: (reader) => negated(readDefined(reader)),
	isempty: (reader) => readTyped(reader) === ""
};
function fileExists(reader, name) {
	if (name === void 0) return void 0;
	if (reader.files.locate(name, ["", ".tex"], reader.context.importFolders).path !== void 0) return true;
	return /\.(tex|pdf|png|jpe?g|bib)$|\//.test(name) ? false : void 0;
}
const CHOICES = [
	...each("ifthenelse", choice(ifThenTest)),
	...each("iftoggle", choice((reader) => switchValue(reader, toggleKey(readName(reader) ?? "")))),
	...each("nottoggle", choice((reader) => negated(switchValue(reader, toggleKey(readName(reader) ?? ""))))),
	...each("ifbool", choice((reader) => switchValue(reader, `if${readName(reader)}`))),
	...each("notbool", choice((reader) => negated(switchValue(reader, `if${readName(reader)}`)))),
	...each("ifdef", choice(readDefined)),
	...each("ifundef", choice((reader) => negated(readDefined(reader)))),
	...each("ifcsdef", choice((reader) => isDefined(reader, readName(reader)))),
	...each("@ifundefined ifcsundef", choice((reader) => negated(isDefined(reader, readName(reader))))),
	...each("ifstrempty ifblank IfBlankTF IfBlankT IfBlankF", choice((reader) => readTyped(reader) === "")),
	...each("ifstrequal", choice((reader) => equalTexts(readTyped(reader), readTyped(reader)))),
	...each("ifdefempty", choice((reader) => equalTexts(readName(reader), ""))),
	...each("ifdefstring IfStrEq", choice((reader) => equalTexts(readName(reader), readName(reader)))),
	...each("IfBooleanTF IfBooleanT IfBooleanF", choice((reader) => readTyped(reader) === "\\BooleanTrue")),
	...each("IfNoValueTF IfNoValueT IfNoValueF", choice((reader) => readTyped(reader) === NO_VALUE)),
	...each("IfValueTF IfValueT IfValueF", choice((reader) => readTyped(reader) !== NO_VALUE)),
	...each("IfFileExists", choice((reader) => fileExists(reader, readName(reader)))),
	...each("@firstoftwo", choice(() => true)),
	...each("@secondoftwo", choice(() => false)),
	...each("@gobble", (reader) => void reader.stream.argument()),
	...each("@ifpackageloaded IfPackageLoadedTF", choice((reader) => {
		const name = readName(reader);
		return reader.packages.some((load) => load.name === name && !load.node.maybe) || void 0;
	})),
	...each("InputIfFileExists", (reader, token) => {
		const name = reader.stream.argument()?.tokens ?? [];
		const exists = fileExists(reader, textOf(reader, name));
		const input = [
			standIn(token, "command", "input"),
			standIn(token, "open", "{"),
			...name,
			standIn(token, "close", "}")
		];
		reader.stream.push([...choose(reader, exists), ...exists ? input : []]);
	}),
	...each("@ifstar @ifnextchar", (reader, token) => {
		const { stream } = reader;
		const wanted = token.text === "@ifstar" ? "*" : stream.nextSingle()?.text ?? "";
		const [yes, no] = [stream.argument()?.tokens, stream.argument()?.tokens];
		const ahead = stream.peek();
		const isNext = wanted === "bgroup" ? ahead?.kind === "open" : ahead?.text.startsWith(wanted);
		if (isNext && token.text === "@ifstar") stream.nextSingle();
		stream.push((isNext ? yes : no) ?? []);
	})
];
// src/paper/latex/environments.ts
const VERBATIM = nameSet(`
  verbatim Verbatim BVerbatim LVerbatim SaveVerbatim VerbatimOut spverbatim boxedverbatim lstlisting minted
  tcblisting pyconsole pycode pyverbatim sagesilent sageblock luacode asy gnuplot markdown Sinput Soutput verbatimtab
  verbatimwrite tcbverbatimwrite`);
const UNPRINTED = nameSet("comment filecontents CCSXML");
const WRITES_FILE = /^(filecontents|VerbatimOut|(tcb)?verbatimwrite)/;
function readDelimiter(reader, token) {
	if (reader.builder.frame.isRaw || reader.stream.peek()?.kind !== "open") return void 0;
	const argument = reader.stream.argument();
	if (argument === void 0) return void 0;
	return {
		name: textOf(reader, argument.tokens) ?? spell(argument.tokens),
		token: !token.expansion && !argument.last.expansion && argument.last.file === token.file ? {
			...token,
			end: Math.max(token.end, argument.last.end)
		} : token
	};
}
function takeContent(reader, name, closer = "end") {
	const { stream } = reader;
	const tokens = [];
	let depth = 0;
	for (let token = stream.next(); token; token = stream.next()) {
		const argument = (isCommand(token, "begin") || isCommand(token, "end")) && stream.peek()?.kind === "open" ? stream.argument() : void 0;
		const parts = argument ? [
			token,
			standIn(token, "open", "{"),
			...argument.tokens,
			argument.last
		] : [token];
		if (argument && spell(argument.tokens) === name) {
			if (token.text !== closer) depth++;
			else if (depth-- === 0) {
				stream.push(parts);
				break;
			}
		}
		for (const part of parts) tokens.push(part);
	}
	return tokens;
}
function dropDelimiter(reader) {
	if (reader.stream.next()) reader.stream.argument();
}
function readVerbatim(reader, { name, token }, prints) {
	const lexer = reader.stream.rawLexer;
	const closer = `\\end{${name}}`;
	const length = lexer?.rest.indexOf(closer) ?? -1;
	if (lexer === void 0 || length < 0) {
		const text = spell(takeContent(reader, name));
		dropDelimiter(reader);
		if (prints) reader.builder.addVerbatim(token, name, text, true);
		if (lexer && !token.expansion) reader.builder.balance.neverClosed(`\\begin{${name}}`, token);
		return;
	}
	const content = lexer.takeRaw(length);
	const { end } = lexer.takeRaw(closer.length);
	if (WRITES_FILE.test(name)) reader.files.noteWritten(content, name.startsWith("filecontents"));
	if (prints) reader.builder.addVerbatim(token.expansion ? token : {
		...token,
		end
	}, name, content.text, true);
}
function meaningOf(reader, name) {
	const command = reader.meanings.get(name);
	return command?.kind === "alias" && command.name === "comment" ? {
		kind: "verbatim",
		prints: false
	} : reader.meanings.get(environmentKey(name));
}
function spelledAgain({ name, token }) {
	return [
		token,
		standIn(token, "open", "{"),
		standIn(token, "text", name),
		standIn(token, "close", "}")
	];
}
function runPreambleEndCode(reader, token) {
	const own = reader.context;
	const enter = (context) => {
		reader.builder.settle();
		reader.context = context;
	};
	for (const { code, context } of reader.preambleEndCode.splice(0).reverse()) if (context.package === void 0) reader.stream.push(code);
	else {
		reader.stream.push([...code, standIn(token, "command", "relax")], () => enter(own));
		reader.stream.push([], () => enter(context));
	}
}
function begin(reader, command) {
	const delimiter = readDelimiter(reader, command);
	if (delimiter === void 0) {
		reader.builder.add(command);
		return;
	}
	const { name, token } = delimiter;
	const plainName = name.replace(/\*$/, "");
	const meaning = meaningOf(reader, name);
	if (meaning?.kind === "verbatim") {
		readVerbatim(reader, delimiter, meaning.prints);
		return;
	}
	if (!meaning && (VERBATIM.has(plainName) || UNPRINTED.has(plainName))) {
		readVerbatim(reader, delimiter, VERBATIM.has(plainName));
		return;
	}
	if (name === "document" && reader.builder.frame.inDocument) return;
	if (name === "document" && reader.preambleEndCode.length > 0) {
		reader.stream.push(spelledAgain(delimiter));
		runPreambleEndCode(reader, token);
		return;
	}
	const macro = meaning?.kind === "environment" ? meaning.begin : meaning?.kind === "collector" ? meaning.macro : void 0;
	if (macro?.parameters && isWorthExpanding(reader, macro)) {
		reader.builder.beginEnvironment(name, token, "");
		expand(reader, token, macro, name, meaning?.kind === "collector" ? () => takeContent(reader, name) : void 0);
		return;
	}
	const known = ENVIRONMENTS.get(name) ?? ENVIRONMENTS.get(plainName);
	reader.builder.beginEnvironment(name, token, known ?? (meaning?.kind === "plain" ? "o" : void 0));
}
function end(reader, command) {
	const delimiter = readDelimiter(reader, command);
	if (delimiter === void 0) {
		reader.builder.add(command);
		return;
	}
	const { name, token } = delimiter;
	if (name === "document") {
		if (reader.context.isSubdocument) reader.stream.closeFile();
		else if (reader.finalCode.length > 0 && !reader.isDoubtful(token)) reader.stream.push([...reader.finalCode.splice(0).flat(), ...spelledAgain(delimiter)]);
		else if (!reader.isDoubtful(token) || !reader.stream.lexer?.rest.includes("\\end{document}")) {
			reader.builder.endEnvironment(name, token);
			reader.finished = reader.context.package === void 0;
		}
		return;
	}
	const meaning = reader.meanings.get(environmentKey(name));
	reader.stream.push([standIn(token, "leave", name)]);
	if (meaning?.kind === "environment" && meaning.begin.parameters && isWorthExpanding(reader, meaning.begin)) expand(reader, token, meaning.end, `end${name}`);
}
const ENVIRONMENT_DELIMITERS = [...each("begin", begin), ...each("end", end)];
// src/paper/latex/search-path.ts
const LARGEST_SCRIPT = 1e5;
const MOST_FOLDERS = 200;
function latexmkrcFolders(workspace, workingFolder) {
	const words = ["latexmkrc", ".latexmkrc"].map((name) => posix.join(workingFolder, name)).filter((path) => workspace.lookUp(path) === "file" && workspace.size(path) < LARGEST_SCRIPT).flatMap((path) => new TextDecoder().decode(workspace.read(path)).replace(/#.*/g, "").split("\n")).filter((line) => /(TEX|BIB|BST)INPUTS/.test(line)).flatMap((line) => line.split(/['":;]/));
	const namesIn = (folder) => workspace.names(posix.join(workingFolder, folder).replace(/^\.\/?$|\/$/, ""));
	const isFolder = (folder) => !leavesRoot(posix.join(workingFolder, folder)) && namesIn(folder).length > 0;
	const folders = words.filter((word) => /^[\w.]/.test(word) && isFolder(word));
	for (const folder of folders) {
		if (!folder.endsWith("//") || folders.length > MOST_FOLDERS) continue;
		const names = namesIn(folder).filter((name) => !name.startsWith("."));
		folders.push(...names.map((name) => `${posix.join(folder, name)}//`).filter(isFolder));
	}
	return folders.slice(0, MOST_FOLDERS).map((folder) => posix.normalize(folder));
}
// src/paper/latex/files.ts
var FileFinder = class {
	workspace;
	workingFolder;
	requests = [];
	sources = new Map();
	written = new Map();
	generated = new Set();
	graphicsFolders = [];
	listingFolders = [];
	sourceBytes = 0;
	#jobName;
	#searchPath;
	constructor(workspace, main, workingFolder) {
		this.workspace = workspace;
		this.workingFolder = workingFolder;
		this.#jobName = posix.parse(main).name;
		this.#searchPath = latexmkrcFolders(workspace, workingFolder);
	}
	get jobName() {
		return this.#jobName;
	}
	read(path) {
		this.sourceBytes += this.workspace.size(path);
		if (this.sourceBytes > LIMITS.sourceBytes) throw new PapergateError(`With ${path}, the paper's source is over the limit of ${inMegabytes(LIMITS.sourceBytes)}.`);
		const source = this.sources.get(path) ?? decode(path, this.workspace.read(path));
		this.sources.set(path, source);
		if (this.sources.size > LIMITS.sourceFiles) throw new PapergateError(`With ${path}, the paper has more than the limit of ${LIMITS.sourceFiles} source files.`);
		return source;
	}
	noteWritten(content, isAsTyped) {
		const head = /^\s*(?:\[[^\]]*\])?\s*\{([^}]*)\}/.exec(content.file.text.slice(content.start, content.start + 300));
		const name = head?.[1]?.replace(/\\jobname\s*/, this.#jobName);
		if (!head || !name) return;
		if (isAsTyped) this.written.set(name, {
			...content,
			start: content.start + head[0].length
		});
		else this.generated.add(name);
	}
	locate(name, extensions, folders) {
		const candidates = extensions.flatMap((extension) => [
			...folders,
			"",
			...this.#searchPath
		].map((folder) => this.#pathOf(folder, name + extension)));
		let isOutside = false;
		for (const path of candidates) {
			const found = this.workspace.lookUp(path);
			if (found === "file") return {
				path,
				otherCase: void 0,
				isOutside: false
			};
			isOutside ||= found === "outside";
		}
		for (const path of candidates) {
			const otherCase = this.#inAnyCase(path);
			if (otherCase === void 0) continue;
			return {
				path: posix.dirname(otherCase) === posix.dirname(path) ? otherCase : void 0,
				otherCase,
				isOutside: false
			};
		}
		return {
			path: void 0,
			otherCase: void 0,
			isOutside
		};
	}
	#pathOf(folder, name) {
		const isAbsolute = (path) => leavesRoot(path) && !path.startsWith("..");
		if (isAbsolute(name)) return name;
		return isAbsolute(folder) ? posix.join(folder, name) : posix.join(this.workingFolder, folder, name);
	}
	#inAnyCase(path) {
		if (leavesRoot(path)) return void 0;
		let found = "";
		for (const wanted of path.split("/")) {
			const names = this.workspace.names(found);
			const folded = wanted.toLowerCase();
			const name = names.includes(wanted) ? wanted : names.find((other) => other.toLowerCase() === folded);
			if (name === void 0) return void 0;
			found = posix.join(found, name);
		}
		return this.workspace.lookUp(found) === "file" ? found : void 0;
	}
};
// src/paper/latex/lexer.ts
const SINGLE = {
	"{": "open",
	"}": "close",
	$: "dollar",
	"&": "tab",
	"^": "script",
	_: "script",
	"[": "text",
	"]": "text"
};
const TEXT_END = /[\\{}$&^_#%[\]]|\n[ \t]*\n/g;
const BLANKS = /[ \t]*(?:\n[ \t]*)?/y;
const EMPTY_LINES = /[ \t\n]*/y;
const INDENT = /[ \t]*/y;
const LETTERS = /[a-zA-Z]+/y;
const LETTERS_AND_AT = /[a-zA-Z@]+/y;
var Lexer = class {
	file;
	#state;
	#comments;
	#position = 0;
	#limit;
	#atLineStart = true;
	constructor(file, state, comments) {
		this.file = file;
		this.#state = state;
		this.#comments = comments;
		this.#limit = file.text.length;
	}
	get rest() {
		return this.file.text.slice(this.#position, this.#limit);
	}
	next() {
		const { text } = this.file;
		while (text[this.#position] === "%") this.#skipComment();
		const start = this.#position;
		if (start >= this.#limit) return void 0;
		const character = text.charAt(start);
		const atLineStart = this.#atLineStart;
		this.#atLineStart = false;
		if (character === "\\") return this.#command();
		if (character === " " || character === "	" || character === "\n") {
			const end = this.#matchEnd(BLANKS, start);
			return Number(atLineStart) + Number(text.slice(start, end).includes("\n")) + Number(text[end] === "\n") > 1 ? this.#take("par", this.#matchEnd(EMPTY_LINES, start)) : this.#take("space", end);
		}
		if (character === "#") return this.#take("parameter", start + (/[1-9#]/.test(text.charAt(start + 1)) ? 2 : 1));
		const single = SINGLE[character];
		if (single) return this.#take(single, start + 1);
		if (this.#state.shortVerbatim.includes(character)) return makeToken("command", "verb", this.file, start, start);
		return this.#take("text", this.#textEnd());
	}
	takeRaw(length) {
		this.#atLineStart = false;
		return this.#take("text", Math.min(this.#position + length, this.#limit));
	}
	stopAfterLine() {
		const lineEnd = this.#atLineStart ? this.#position : this.file.text.indexOf("\n", this.#position);
		if (lineEnd >= 0) this.#limit = lineEnd;
	}
	#take(kind, end) {
		const start = this.#position;
		this.#position = end;
		const text = this.file.text.slice(start, end);
		if (kind === "text" || kind === "space" || kind === "par") this.#atLineStart = /\n[ \t]*$/.test(text.slice(-80));
		return makeToken(kind, text, this.file, start, end);
	}
	#textEnd() {
		TEXT_END.lastIndex = this.#position;
		let end = Math.min(TEXT_END.exec(this.file.text)?.index ?? this.#limit, this.#limit);
		for (const delimiter of this.#state.shortVerbatim) {
			const at = this.file.text.slice(this.#position, end).indexOf(delimiter);
			if (at >= 0) end = this.#position + at;
		}
		return end;
	}
	#command() {
		const { text } = this.file;
		const start = this.#position;
		const wordEnd = this.#matchEnd(this.#state.atIsLetter ? LETTERS_AND_AT : LETTERS, start + 1);
		if (wordEnd > start + 1) {
			this.#position = this.#matchEnd(BLANKS, wordEnd);
			this.#atLineStart = text.slice(wordEnd, this.#position).includes("\n");
			return makeToken("command", text.slice(start + 1, wordEnd), this.file, start, wordEnd);
		}
		const symbol = start + 1 < text.length ? String.fromCodePoint(text.codePointAt(start + 1) ?? 32) : "";
		this.#position = start + 1 + symbol.length;
		this.#atLineStart = symbol === "\n";
		return makeToken("command", symbol.trim() || " ", this.file, start, this.#position);
	}
	#skipComment() {
		const lineEnd = this.file.text.indexOf("\n", this.#position);
		const end = lineEnd < 0 ? this.file.text.length : lineEnd;
		this.#comments.push({
			file: this.file,
			start: this.#position,
			end
		});
		this.#position = this.#matchEnd(INDENT, Math.min(end + 1, this.file.text.length));
		this.#atLineStart = true;
	}
	#matchEnd(pattern, from) {
		pattern.lastIndex = from;
		return pattern.test(this.file.text) ? pattern.lastIndex : from;
	}
};
// src/paper/latex/tex-tree.ts
const INPUTS = nameSet(`
  glyphtounicode glyphtounicode-cmr epsf epsfig psfig xy xypic pdfcolor colordvi pictex prepictex postpictex amssym
  insbox random tikz pgf pgfplots pstricks ulem xstring binhex miniltx qcircuit Qcircuit diagrams ot1patch pdf-trans
  supp-pdf texnames listofitems simplekv multido tracklang kantlipsum-text knuth tufte zapf story ushyphex`);
const INPUT_PATTERN = /\.(sty|def|cfg|fd|clo|ldf|cls|ltx|dfu|code\.tex|aux|bbl|toc|ind|gls|nls|w18)$|^(pst-|tikzlibrary|pgf)/;
const BIBLIOGRAPHY_PATTERN = /^(IEEE(abrv|full|example)|xampl|biblatex-examples|tugboat|texbook\d|mrabbrev)(\.bib)?$/;
const DISTRIBUTED = nameSet(`
  IEEEtran IEEEconf ieeeconf acmart llncs svjour3 elsarticle natbib fancyhdr algorithm algorithmic algorithmicx
  algorithm2e algpseudocode eso-pic everyshi lineno url hyperref cleveref caption subcaption subfigure booktabs
  microtype xcolor cite todonotes comment multirow wrapfig`);
const LARGEST_OWN_PACKAGE = 12e4;
function mayComeWithTex(kind, name) {
	if (kind === "package" || kind === "bibliography-style") return !name.includes("/");
	if (kind === "graphic") return /^example-(image|grid|movie)/.test(name);
	if (kind === "bibliography") return BIBLIOGRAPHY_PATTERN.test(name) || /^\w+:\/\/|[*?]/.test(name);
	return !name.includes("/") && (INPUTS.has(name.replace(/\.tex$/, "")) || INPUT_PATTERN.test(name));
}
function isDistributed(source) {
	const name = source.path.replace(/^.*\/|\.\w+$/g, "");
	return DISTRIBUTED.has(name) || source.text.length > LARGEST_OWN_PACKAGE || source.text.slice(0, 400).includes("generated with the docstrip utility");
}
// src/paper/latex/includes.ts
const GRAPHIC_EXTENSIONS = "pdf png jpg mps jpeg jbig2 jb2 PDF PNG JPG JPEG eps ps ai bmp".split(" ").map((extension) => `.${extension}`);
function openSource(reader, source, changes = {}) {
	const outer = reader.context;
	const { atIsLetter } = reader.lexerState;
	const conditionals = reader.conditionals.length;
	const semiSimpleGroups = reader.semiSimpleGroups;
	const isPackage = changes.package !== void 0;
	reader.context = {
		...outer,
		isSubdocument: false,
		openFiles: [...outer.openFiles, source],
		...changes
	};
	if (isPackage) reader.lexerState.atIsLetter = true;
	const lexer = new Lexer(source, reader.lexerState, reader.context.package ? [] : reader.comments);
	reader.stream.openFile(lexer, () => {
		reader.builder.settle();
		closeConditionals(reader, conditionals);
		reader.context = outer;
		if (!isPackage) return;
		reader.lexerState.atIsLetter = atIsLetter;
		reader.semiSimpleGroups = semiSimpleGroups;
	});
}
function fileName(text) {
	return text.replace(/\\(?:string|detokenize|protect|relax)\b\s*/g, "").replace(/\\space\s*/g, " ").replace(/[{}"]/g, "").trim();
}
function lastArgument(command) {
	return fileName(rawText(requiredArguments(command).at(-1)));
}
function inputPath(reader) {
	const meaning = reader.meanings.get("input@path");
	const folders = meaning?.kind === "macro" ? spell(expandSimple(reader, meaning.body)).split(/[{}]/) : [];
	return folders.some((folder) => folder.trim() !== "") ? ["", ...folders.map((folder) => folder.trim())] : [];
}
function request(reader, node, kind, name, extensions, folders = reader.context.importFolders) {
	const { files } = reader;
	const { path, otherCase, isOutside } = files.locate(name, extensions, [...folders, ...inputPath(reader)]);
	const isUnknowable = /^$|^\||[\\#]/.test(name) || folders.some((folder) => folder.includes("\\")) || requiredArguments(node).some(({ opener }) => opener === "") || extensions.some((extension) => files.written.has(name + extension) || files.generated.has(name + extension)) || reader.context.package !== void 0 || otherCase === void 0 && mayComeWithTex(kind, name);
	const miss = path !== void 0 ? void 0 : isOutside ? "outside" : isUnknowable ? "unknown" : "absent";
	files.requests.push({
		kind,
		name,
		node,
		path,
		miss,
		otherCase
	});
	return path;
}
function input$1(reader, command, name, importFolder) {
	const inherited = reader.context.importFolders;
	const importFolders = importFolder === void 0 ? inherited : [importFolder, ...inherited];
	const searched = command.name.startsWith("subfile") ? inherited : importFolders;
	const path = request(reader, command, "input", name, name.endsWith(".tex") ? [""] : [".tex", ""], searched);
	if (path === void 0) {
		if (reader.builder.frame.inDocument) reader.builder.balance.doubtful = true;
		return;
	}
	const { openFiles } = reader.context;
	if (openFiles.filter((file) => file.path === path).length > 1) {
		const { file, start, end, maybe } = command;
		const message = `${path} includes itself without end`;
		const certain = !maybe && reader.conditionals.length === 0;
		reader.builder.balance.problems.push({
			file,
			start,
			end,
			subject: path,
			message,
			certain,
			fatal: true
		});
	} else if (openFiles.length > LIMITS.includeDepth) throw new PapergateError(`${placeOf(command)}: files are included deeper than the limit of ${LIMITS.includeDepth}.`);
	else {
		if (command.maybe) reader.conditionals.push({
			decided: false,
			treeDepth: reader.builder.frame.depth
		});
		const outerCount = reader.conditionals.length - Number(command.maybe);
		reader.stream.push([], () => closeConditionals(reader, outerCount));
		reader.builder.undecided ||= command.maybe;
		openSource(reader, reader.files.read(path), { importFolders });
	}
}
function importFile(reader, command) {
	const folder = fileName(rawText(argument(command)));
	const base = command.name.startsWith("sub") ? reader.context.importFolders[0] ?? "" : "";
	input$1(reader, command, lastArgument(command), posix.join(base, folder));
}
function loadPackage(reader, node, name, extension) {
	const path = request(reader, node, "package", name, [extension]);
	const isNew = path !== void 0 && !reader.files.sources.has(path);
	const source = path === void 0 ? void 0 : reader.files.sources.get(path) ?? reader.files.read(path);
	const typed = listItems(rawText(optionalArgument(node)));
	const passed = reader.passedOptions.get(posix.basename(name)) ?? [];
	const options = [...passed.filter(({ byStyle }) => byStyle).map(({ option }) => option), ...typed];
	const load = {
		name: posix.basename(name),
		options,
		node,
		source,
		direct: reader.context.package === void 0
	};
	if (source && isNew && !isDistributed(source)) {
		const builder = new TreeBuilder((command) => reader.completed.push(command));
		builder.undecided = node.maybe;
		openSource(reader, source, {
			builder,
			package: {
				options: [
					...reader.documentClass?.options ?? [],
					...passed.map(({ option }) => option),
					...typed
				],
				declared: new Map()
			}
		});
	}
	return load;
}
function passOptions(reader, command) {
	const byStyle = reader.context.package !== void 0;
	if (byStyle && command.maybe) return;
	for (const name of listItems(rawText(argument(command, 1)))) {
		const passed = reader.passedOptions.get(name) ?? [];
		for (const option of listItems(rawText(argument(command)))) passed.push({
			option,
			byStyle
		});
		reader.passedOptions.set(name, passed);
	}
}
function usePackages(reader, command) {
	const [first, ...rest] = listItems(rawText(argument(command)));
	const load = (name, remaining) => {
		if (name === void 0) return;
		if (remaining.length > 0) reader.stream.push([], () => reader.later.push(() => load(remaining[0], remaining.slice(1))));
		reader.packages.push(loadPackage(reader, command, name, ".sty"));
	};
	load(first, rest);
}
function documentClass(reader, command) {
	if (reader.documentClass === void 0 || command.maybe && !reader.builder.frame.inDocument) reader.documentClass = loadPackage(reader, command, lastArgument(command), ".cls");
	else if (reader.stream.fileDepth > 1 && reader.builder.frame.inDocument) {
		takeContent(reader, "document", "begin");
		dropDelimiter(reader);
		reader.context.isSubdocument = true;
	}
}
function graphic(reader, command) {
	const { importFolders } = reader.context;
	const { graphicsFolders } = reader.files;
	const imported = importFolders.flatMap((base) => [base, ...graphicsFolders.map((folder) => posix.join(base, folder))]);
	const extensions = command.name === "includesvg" ? ["", ".svg"] : [
		...GRAPHIC_EXTENSIONS,
		"",
		".tikz"
	];
	const name = lastArgument(command);
	const ordered = extensions.includes(posix.extname(name)) && posix.extname(name) !== "" ? ["", ...extensions] : extensions;
	const folders = [
		...imported,
		"",
		...graphicsFolders
	];
	const exists = (file, endings) => reader.files.locate(file, endings, folders).path !== void 0;
	const converted = name.replace(/\.eps$/, "-eps-converted-to.pdf");
	request(reader, command, "graphic", converted !== name && !exists(name, ordered) && exists(converted, [""]) ? converted : name, ordered, folders);
}
function standalone(reader, command) {
	const name = lastArgument(command);
	const { files, context } = reader;
	const has = (extensions) => files.locate(name, extensions, context.importFolders).path !== void 0;
	if (!has([".tex", ""]) && has([".pdf"])) graphic(reader, command);
	else input$1(reader, command, name);
}
function listing(reader, command) {
	const folders = [
		...listingFolder(command),
		...reader.files.listingFolders,
		...reader.context.importFolders
	];
	request(reader, command, "listing", lastArgument(command), ["", ".tex"], folders);
}
function listingFolder(command) {
	return /\binputpath\s*=\s*\{?([^,\]}]+)/.exec(rawText(command))?.slice(1).map(fileName) ?? [];
}
function actions(names, action) {
	return [...nameSet(names)].map((name) => [name, action]);
}
const FILE_ACTIONS = new Map([
	...actions("input", (reader, command) => input$1(reader, command, lastArgument(command))),
	...actions("includestandalone", standalone),
	...actions("PassOptionsToPackage", passOptions),
	...actions("include", (reader, command) => {
		const name = lastArgument(command);
		if (reader.includeOnly?.includes(name.replace(/\.tex$/, "")) !== false) input$1(reader, command, name);
	}),
	...actions("includeonly", (reader, command) => {
		if (!command.maybe) reader.includeOnly = listItems(lastArgument(command)).map((name) => name.replace(/\.tex$/, ""));
	}),
	...actions("subfile subfileinclude", (reader, command) => {
		const name = lastArgument(command);
		input$1(reader, command, name, posix.join(reader.context.importFolders[0] ?? "", posix.dirname(name)));
	}),
	...actions("import subimport inputfrom subinputfrom includefrom subincludefrom", importFile),
	...actions("usepackage RequirePackage", usePackages),
	...actions("documentclass documentstyle", documentClass),
	...actions("LoadClass", (reader, command) => {
		reader.packages.push(loadPackage(reader, command, lastArgument(command), ".cls"));
	}),
	...actions("includegraphics includesvg includepdf", graphic),
	...actions("graphicspath svgpath", (reader, command) => {
		const groups = argument(command)?.children.filter((node) => node.type === "group") ?? [];
		const folders = (groups.length > 0 ? groups : [argument(command)]).map((group) => fileName(rawText(group)));
		reader.files.graphicsFolders = [...new Set([...folders, ...reader.files.graphicsFolders])];
	}),
	...actions("lstinputlisting inputminted verbatiminput VerbatimInput", listing),
	...actions("lstset lstdefinestyle", (reader, command) => {
		reader.files.listingFolders = [...new Set([...listingFolder(command), ...reader.files.listingFolders])];
	}),
	...actions("ExecuteMetaData", (reader, command) => {
		const name = fileName(rawText(optionalArgument(command)));
		if (name !== "") request(reader, command, "listing", name, ["", ".tex"]);
	}),
	...actions("Opensolutionfile", (reader, command) => {
		reader.files.generated.add(`${fileName(rawText(optionalArgument(command) ?? argument(command)))}.tex`);
	}),
	...actions("bibliography addbibresource addglobalbib", (reader, command) => {
		for (const name of listItems(lastArgument(command))) request(reader, command, "bibliography", name, name.endsWith(".bib") ? [""] : [".bib", ""]);
	}),
	...actions("bibliographystyle", (reader, command) => {
		request(reader, command, "bibliography-style", lastArgument(command), [".bst", ""]);
	}),
	...actions("newtheorem declaretheorem", (reader, command) => {
		reader.define(environmentKey(rawText(argument(command)).trim()), { kind: "plain" }, true);
	})
]);
// src/paper/latex/switches.ts
function newSwitch(reader, name) {
	if (name === void 0) return;
	reader.define(`if${name}`, {
		kind: "switch",
		value: false
	});
	for (const value of [true, false]) reader.define(`${name}${value}`, {
		kind: "setter",
		target: `if${name}`,
		value
	});
}
function switchSetter(keyOf, fixed) {
	return (reader, token) => {
		const name = readName(reader);
		const word = fixed === void 0 ? readName(reader)?.toLowerCase() : String(fixed);
		if (name !== void 0) reader.setSwitch(keyOf(name), word === void 0 ? void 0 : word === "true", token);
	};
}
const ifKey = (name) => `if${name}`;
const SWITCHES = [
	...each("newif", (reader) => newSwitch(reader, readSingleCommand(reader)?.slice(2))),
	...each("newbool newboolean", (reader) => newSwitch(reader, readName(reader))),
	...each("providebool provideboolean", (reader) => {
		const name = readName(reader);
		if (!reader.meanings.get(`if${name}`)) newSwitch(reader, name);
	}),
	...each("newtoggle providetoggle", (reader) => {
		const key = toggleKey(readName(reader) ?? "");
		if (!reader.meanings.get(key)) reader.define(key, {
			kind: "switch",
			value: false
		});
	}),
	...each("setbool setboolean", switchSetter(ifKey)),
	...each("booltrue", switchSetter(ifKey, true)),
	...each("boolfalse", switchSetter(ifKey, false)),
	...each("settoggle", switchSetter(toggleKey)),
	...each("toggletrue", switchSetter(toggleKey, true)),
	...each("togglefalse", switchSetter(toggleKey, false))
];
// src/paper/latex/verbatim.ts
const LONGEST_INLINE = 4e3;
function delimitedLength(text, bracesPair) {
	if (!(bracesPair && text.startsWith("{"))) {
		const closer = text.indexOf(text.charAt(0), 1);
		return closer < 0 || text.lastIndexOf("\n", closer) >= 0 ? void 0 : closer + 1;
	}
	let depth = 0;
	for (let at = 0; at < text.length; at++) if (text[at] === "{") depth++;
	else if (text[at] === "}" && --depth === 0) return at + 1;
}
function inlineCode(takesLanguage) {
	return (reader, token) => {
		const { stream, builder } = reader;
		const isVerb = token.text === "verb";
		const isInMacro = stream.rawLexer === void 0;
		if (isInMacro && !isVerb) stream.optional();
		if (isInMacro && takesLanguage) stream.argument();
		const lexer = stream.rawLexer;
		if (lexer === void 0) {
			builder.addVerbatim(token, token.text, tokenizedCode(reader), false);
			return;
		}
		const text = lexer.rest.slice(0, LONGEST_INLINE);
		const skipped = (isVerb ? /^\*?/ : takesLanguage && !isInMacro ? /^(\[[^\]]*\])?\{[^}]*\}/ : /^\*?(\[[^\]]*\])?/).exec(text)?.[0].length ?? 0;
		const length = delimitedLength(text.slice(skipped), !isVerb);
		if (length !== void 0) {
			const { end } = lexer.takeRaw(skipped + length);
			const code = text.slice(skipped + 1, skipped + length - 1);
			builder.addVerbatim(token.expansion ? token : {
				...token,
				end
			}, token.text, code, false);
		} else if (token.start === token.end) builder.add(lexer.takeRaw(1));
	};
}
function tokenizedCode({ stream }) {
	if (stream.peek()?.kind === "open") return spell(stream.argument()?.tokens ?? []);
	const delimiter = stream.nextSingle();
	return spell((delimiter && stream.until(delimiter)?.tokens) ?? []);
}
function readUrl(reader) {
	const lexer = reader.stream.rawLexer;
	const text = lexer?.rest.slice(0, LONGEST_INLINE) ?? "";
	const length = text.startsWith("{") ? delimitedLength(text, true) : void 0;
	if (lexer === void 0 || length === void 0 || /^\{\s*\\[a-z]/i.test(text)) return;
	reader.builder.add(standIn(lexer.takeRaw(1), "open", "{"));
	if (length > 2) reader.builder.add(lexer.takeRaw(length - 2));
	reader.builder.add(standIn(lexer.takeRaw(1), "close", "}"));
}
const VERBATIM_COMMANDS = [
	...each("verb Verb spverb lstinline", inlineCode(false)),
	...each("mintinline mint", inlineCode(true)),
	...each("MakeShortVerb DefineShortVerb lstMakeShortInline", (reader) => {
		reader.stream.optional();
		reader.lexerState.shortVerbatim += reader.stream.argument()?.tokens[0]?.text.charAt(0) ?? "";
	}),
	...each("DeleteShortVerb UndefineShortVerb lstDeleteShortInline", (reader) => {
		reader.lexerState.shortVerbatim = "";
		reader.stream.argument();
	}),
	...each("ExplSyntaxOn ProvidesExplPackage ProvidesExplClass", (reader) => {
		const lexer = reader.stream.rawLexer;
		const length = lexer?.rest.indexOf("\\ExplSyntaxOff") ?? -1;
		if (lexer && (length >= 0 || reader.context.package)) reader.unfollowedCode.push(lexer.takeRaw(length < 0 ? Number.POSITIVE_INFINITY : length).text);
	})
];
// src/paper/latex/interpreter.ts
function interpret(workspace, main, workingFolder) {
	const completed = [];
	const tree = new TreeBuilder((command) => completed.push(command));
	const reader = new Reader(new FileFinder(workspace, main, workingFolder), tree, completed);
	const source = reader.files.read(main);
	openSource(reader, source);
	while (!reader.finished && reader.stream.fileDepth > 0) {
		const token = reader.stream.next();
		if (reader.later.length > 0) {
			if (token) reader.stream.push([token]);
			reader.later.shift()?.();
		} else if (token === void 0) reader.stream.closeFile();
		else if (token.kind === "command") run(reader, token);
		else reader.builder.add(token);
		for (let command = completed.shift(); command; command = completed.shift()) if (!reader.builder.frame.isInert) FILE_ACTIONS.get(command.name)?.(reader, command);
		reader.meanings.leaveScopesAbove(reader.scope);
	}
	tree.finish(makeToken("text", "", source, source.text.length, source.text.length));
	return reader;
}
function run(reader, typed) {
	const { builder } = reader;
	if (builder.frame.isInert || builder.awaitedArgument === "i") {
		builder.add(typed);
		return;
	}
	const meaning = reader.meanings.get(typed.text);
	if (meaning?.kind === "setter") {
		reader.setSwitch(meaning.target, meaning.value, typed);
		return;
	}
	if (meaning?.kind === "macro") {
		if (!expand(reader, typed, meaning, typed.text)) builder.add(typed);
		return;
	}
	const token = meaning?.kind === "alias" ? standIn(typed, "command", meaning.name) : typed;
	const primitive = PRIMITIVES.get(token.text);
	if (primitive) primitive(reader, token);
	else if (opensConditional(reader, typed.text)) {
		builder.settle();
		openConditional(reader, evaluate(reader, typed.text), typed);
	} else {
		builder.add(token);
		if (builder.awaitedArgument === "u") readUrl(reader);
	}
}
function input(reader, token) {
	const { stream } = reader;
	reader.builder.add(standIn(token, "command", "input"));
	if (stream.peek()?.kind === "open") return;
	const name = readBareName(reader);
	stream.push([
		standIn(token, "open", "{"),
		...name,
		standIn(name.at(-1) ?? token, "close", "}")
	]);
}
function readBareName(reader) {
	const { stream } = reader;
	const name = [];
	for (let next = stream.next(); next; next = stream.next()) {
		const isExpanded = next.kind === "command" && (name.length === 0 || next.text === "jobname" || Boolean(textOf(reader, [next])));
		const space = next.kind === "text" || next.kind === "script" || isExpanded ? next.text.search(/\s/) : 0;
		if (space !== 0) name.push(space < 0 ? next : slice(next, 0, space));
		if (space >= 0) {
			stream.push(space === 0 ? [next] : remainder(next, space));
			break;
		}
	}
	return name;
}
function openOut(reader) {
	const { stream, files } = reader;
	stream.nextSingle();
	stream.take("=");
	const first = stream.nextSingle();
	stream.push(first ? [first] : []);
	const name = readBareName(reader).map((part) => isCommand(part, "jobname") ? standIn(part, "text", files.jobName) : part);
	files.generated.add(textOf(reader, name) ?? "");
}
function catcode(reader, token) {
	const lexer = reader.stream.rawLexer;
	const harmless = /^`\\?([^{}$%\\\s]) *=? *(11|12)\b/.exec(lexer?.rest.slice(0, 20) ?? "");
	reader.builder.add(token);
	if (harmless === null) reader.builder.balance.doubtful = true;
	else lexer?.takeRaw(harmless[0].length);
	if (harmless?.[1] === "@") reader.lexerState.atIsLetter = harmless[2] === "11" || reader.context.package !== void 0;
}
function box(reader, token) {
	const { stream, builder } = reader;
	const hasWidth = (token.text === "hbox" || builder.frame.inMath) && stream.takeMatch(/^(to|spread)/) !== void 0;
	const isWidth = (next) => next?.kind === "text" || next?.kind === "command" && next.text !== "bgroup";
	while (hasWidth && isWidth(stream.peek())) stream.nextSingle();
	builder.add(token);
}
function expandAfter(reader) {
	const { stream } = reader;
	const [first, second] = [stream.nextSingle(), stream.nextSingle()];
	if (first === void 0) return;
	const meaning = second?.kind === "command" ? reader.meanings.get(second.text) : void 0;
	if (second && meaning?.kind === "macro") {
		if (!expand(reader, second, meaning, second.text)) stream.push([second]);
	} else if (second && [
		"csname",
		"else",
		"fi"
	].some((name) => isCommand(second, name))) run(reader, second);
	else if (second) stream.push([second]);
	stream.push([first]);
}
function runOptions(reader, options, token) {
	const code = [...reader.context.package?.declared ?? []].flatMap(([option, tokens]) => options.includes(option) ? tokens : []);
	reader.stream.push(code.map((part) => ({
		...part,
		maybe: token.maybe
	})));
}
const READING = [
	...each("input @input @@input", input),
	...each("endinput", (reader, token) => {
		if (!reader.isDoubtful(token)) reader.stream.lexer?.stopAfterLine();
	}),
	...each("makeatletter makeatother", (reader, token) => {
		reader.lexerState.atIsLetter = token.text === "makeatletter" || reader.context.package !== void 0;
	}),
	...each("jobname", (reader, token) => reader.stream.push([standIn(token, "text", reader.files.jobName)])),
	...each("expandafter", expandAfter),
	...each("csname @nameuse csuse", (reader, token) => {
		const name = token.text === "csname" ? readUntilEndcsname(reader) : readName(reader);
		reader.stream.push([standIn(token, "command", name || "computed name")]);
	}),
	...each("string noexpand meaning", (reader) => {
		const next = reader.stream.nextSingle();
		if (next) reader.builder.add(/^(newlabel|bibcite)$/.test(next.text) ? next : standIn(next, "text", spell([next])));
	}),
	...each("begingroup endgroup", (reader, token) => {
		reader.semiSimpleGroups = Math.max(0, reader.semiSimpleGroups + (token.text === "begingroup" ? 1 : -1));
		reader.builder.add(token);
	}),
	...each("catcode", catcode),
	...each("openout", openOut),
	...each("hbox vbox vtop vcenter", box),
	...each("bgroup egroup", (reader, token) => {
		const { balance } = reader.builder;
		balance.implicitGroups += token.text === "bgroup" ? 1 : -1;
		if (balance.implicitGroups < 0) balance.doubtful = true;
		reader.builder.add(token);
	}),
	...each("AtEndDocument", (reader, token) => {
		const code = reader.stream.argument()?.tokens ?? [];
		if (reader.context.package || reader.isDoubtful(token)) reader.unfollowedCode.push(spell(code));
		else reader.finalCode.push(code);
	}),
	...each("AtEndPreamble", (reader, token) => {
		const maybe = reader.isDoubtful(token);
		const code = (reader.stream.argument()?.tokens ?? []).map((part) => maybe ? {
			...part,
			maybe
		} : part);
		if (reader.tree.frame.inDocument) reader.stream.push(code);
		else reader.preambleEndCode.push({
			code,
			context: reader.context
		});
	}),
	...each("pdfliteral", (reader, token) => {
		reader.stream.takeMatch(/^(direct|page)\s*/);
		reader.builder.add(token);
	}),
	...each("AtBeginDocument AfterPreamble AtEndOfPackage AtEndOfClass", (reader) => {
		reader.stream.push(reader.stream.argument()?.tokens ?? []);
	}),
	...each("foreach", (reader, token) => {
		reader.builder.add(token);
		while (reader.stream.peek()?.kind === "command") {
			const variable = reader.stream.nextSingle()?.text ?? "";
			if (reader.meanings.get(variable)) reader.define(variable, {
				kind: "alias",
				name: "loopvariable"
			});
			if (!reader.stream.take("/")) break;
		}
	}),
	...each("DeclareOption", (reader) => {
		const name = reader.stream.take("*") ? void 0 : readName(reader);
		const code = reader.stream.argument()?.tokens;
		if (name !== void 0 && code) reader.context.package?.declared.set(name, code);
	}),
	...each("ExecuteOptions", (reader, token) => runOptions(reader, listItems(readName(reader) ?? ""), token)),
	...each("ProcessOptions ProcessKeyvalOptions ProcessOptionsX", (reader, token) => runOptions(reader, reader.context.package?.options ?? [], token))
];
const PRIMITIVES = new Map([
	...READING,
	...DEFINITIONS,
	...SWITCHES,
	...CONDITIONALS,
	...CHOICES,
	...ENVIRONMENT_DELIMITERS,
	...VERBATIM_COMMANDS
]);
// src/paper/section-roles.ts
const ROLES = [
	["references", /references?( cited)?|bibliograph(y|ie|ical references)|(literature|works) cited|literatur(verzeichnis)?|r[eé]f[eé]rences|refer[eê]ncias|参考文献/],
	["acknowledgements", /ac?kn?owledge?ments?( (and|of) .*)?|funding( (information|statement|sources?|and .*))?|danksagung(en)?|remerciements|agradecim(i?entos)|致\s*谢/],
	["appendix", /(technical |online |supplementary )?(appendix|appendices)\b.*|supplement(ary|al) (materials?|information)\b.*|anhang|附\s*录.*/],
	["limitations", /(\w+ )?limitations?( (and|of (the|our|this)) .*)?|(risks|discussion of|ethic\w+( \w+)?|broader impacts?) (and )?limitations|局限性?/],
	["ethics", /(statement (of|on) )?ethic(s|al)?( (statements?|considerations?|concerns|impacts?|implications|discussion|issues|review|approval))*( and .*)?|伦理声明/],
	["impact", /(potential )?(negative )?(broader|societal|social|broader societal) impacts?( statements?)?( and ethic.*)?|impact statements?/],
	["checklist", /(.* )?checklist/],
	["reproducibility", /(statement (of|on) )?reproducibility( statement)?/],
	["ai-use", /((statement|declaration|disclosure) (of|on) )?(the )?((use|usage) of (generative )?(ai|llms?|large language models?)\b.{0,40}|(generative |gen)?(ai|llms?|large language models?)( tools?| assistance)?[ -](use|usage|disclosure)( (statement|disclosure|declaration))?)/],
	["open-science", /open science( (policy|statement))?|compliance with (the )?open science policy/],
	["contributions", /authors?['’]?s?['’]? contributions?( statement)?|credit authorship.*/]
].map(([role, title]) => [role, new RegExp(`^(?:${title.source})$`, "u")]);
function roleOfTitle(title) {
	const words = title.toLowerCase().replace(/&/g, "and").replace(/^(\d+|[a-z]|[ivx]+)[.)]?\s+|[\s.:]+$/g, "");
	return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}
// src/paper/outline.ts
const REFERENCES = /^(bibliography|printbibliography|thebibliography)$/;
const ACKNOWLEDGEMENTS = /^(acks?|acknowledge?ments?)$/;
const APPENDIX_START = /^(appendix|appendices|maketitlesupplementary|beginsupplement|beginappendix)$/;
const END_MATTER = new Set([
	"acknowledgements",
	"contributions",
	"ai-use"
]);
function outlineOf(nodes, usesBiblatex) {
	const topLevel = nodes.some((node) => isNamed(node, "chapter")) ? 0 : 1;
	const sections = [];
	const open = [];
	let inAppendix = false;
	let followsReferences = false;
	for (const node of nodes) {
		if ((node.type === "command" || node.type === "environment") && APPENDIX_START.test(node.name)) inAppendix = true;
		const heading = headingAt(node, usesBiblatex);
		if (heading === void 0) continue;
		const level = heading.level ?? topLevel;
		for (let last = open.at(-1); last && (last.level >= level || last.endOrder <= node.order); last = open.at(-1)) {
			last.endOrder = Math.min(last.endOrder, node.order);
			open.pop();
		}
		const parent = open.at(-1);
		const isTopLevel = level <= topLevel;
		const titled = ownRole(heading, isTopLevel, parent);
		if (isTopLevel && (titled === "appendix" || followsReferences && !titled)) inAppendix = true;
		if (isTopLevel && topLevel === 1 && titled === "references" && sections.length > 0) followsReferences = true;
		const inherited = parent && parent.level >= topLevel ? parent.role : inAppendix ? "appendix" : "body";
		const endOrder = node.type === "environment" ? node.order + descendants(node).length : Number.MAX_SAFE_INTEGER;
		const { title, numbered } = heading;
		const section = {
			node: heading.node,
			level,
			title,
			numbered,
			role: titled ?? inherited,
			inAppendix,
			parent,
			endOrder
		};
		sections.push(section);
		open.push(section);
	}
	return sections;
}
function ownRole({ title, numbered, node }, isTopLevel, parent) {
	const role = parent?.role === "checklist" ? void 0 : roleOfTitle(title);
	if (role === "references") return isTopLevel || isNamed(node, "subsection") && !numbered ? role : void 0;
	if (role === "appendix") return isTopLevel && (!numbered || /^(appendi|anhang|附)/i.test(title)) ? role : void 0;
	return role && (isTopLevel || !numbered || END_MATTER.has(role)) ? role : void 0;
}
function headingAt(node, usesBiblatex) {
	if (node.type === "group") return node.opener === "{" && isNamed(node.children[0], "bf", "bfseries") ? runIn(node, node) : void 0;
	if (node.type !== "command" && node.type !== "environment") return void 0;
	const level = node.type === "command" ? HEADING_LEVELS.get(node.name) : void 0;
	if (level !== void 0) {
		const title = argument(node);
		const numbered = !node.starred && level < 4 && !node.name.startsWith("add");
		return title?.opener === "{" ? {
			node,
			level,
			title: plainText(title),
			numbered
		} : void 0;
	}
	if (REFERENCES.test(node.name) && !(usesBiblatex && node.name === "bibliography")) return {
		node,
		level: void 0,
		title: "References",
		numbered: false
	};
	if (ACKNOWLEDGEMENTS.test(node.name)) return {
		node,
		level: void 0,
		title: "Acknowledgements",
		numbered: false
	};
	return node.name === "textbf" ? runIn(node, argument(node)) : void 0;
}
function runIn(node, content) {
	if (content === void 0 || content.children.length > 6) return void 0;
	if (!content.children.flatMap((child) => [child, ...childrenOf(child)]).flatMap((child) => [child, ...childrenOf(child)]).some((child) => child.type === "text" && /^\s*(ac?kn|funding)/i.test(child.text))) return void 0;
	const title = plainText(content).replace(/[\s.:]+$/, "");
	if (roleOfTitle(title) !== "acknowledgements") return void 0;
	return ancestor(node, (parent) => parent.type === "command" || isNamed(parent, "tabular", "itemize", "enumerate")) ? void 0 : {
		node,
		level: 4,
		title,
		numbered: false
	};
}
// src/paper/passage.ts
var PassageText = class {
	kind;
	section;
	text = "";
	#pieces = [];
	#space;
	#spaceIsOptional = false;
	constructor(kind, section) {
		this.kind = kind;
		this.section = section;
	}
	addTyped(node) {
		const isTyped = !node.call && node.end - node.start === node.text.length;
		for (const match of node.text.matchAll(/([ \t\n]+)|[^ \t\n]+(?:[ \t\n][^ \t\n]+)*/g)) {
			const offset = isTyped ? node.start + match.index : void 0;
			if (match[1]) this.#holdSpace({
				node,
				offset
			}, false);
			else this.#append(match[0].replace(/[\t\n]/g, " ").replaceAll("~", "\xA0"), node, offset);
		}
	}
	add(text, node) {
		if (text === " ") this.#holdSpace({
			node,
			offset: void 0
		}, false);
		else if (text !== "") this.#append(text, node, void 0);
	}
	addOptionalSpace(node) {
		this.#holdSpace({
			node,
			offset: void 0
		}, true);
	}
	nodeAt(index) {
		return this.#pieceAt(index).node;
	}
	spanOf(from, to) {
		const first = this.#pieceAt(from);
		const last = this.#pieceAt(Math.max(from, to - 1));
		const { file } = first.node;
		const start = first.offset === void 0 ? first.node.start : first.offset + from - first.at;
		const end = last.offset === void 0 ? last.node.end : last.offset + to - last.at;
		return {
			file,
			start,
			end: last.node.file === file && end >= start ? end : Math.max(start, first.node.end)
		};
	}
	isLiteral(from, to) {
		const first = this.#pieceAt(from);
		return first.offset !== void 0 && first.node === this.#pieceAt(Math.max(from, to - 1)).node;
	}
	#holdSpace(space, isOptional) {
		this.#spaceIsOptional = isOptional && this.#space === void 0;
		this.#space ??= space;
	}
	#append(text, node, offset) {
		const isDropped = this.text === "" || this.#spaceIsOptional && /^[,.:;!?'’/)\u00A0-]/.test(text);
		if (this.#space && !isDropped) {
			this.#pieces.push({
				at: this.text.length,
				...this.#space
			});
			this.text += " ";
		}
		this.#space = void 0;
		this.#pieces.push({
			at: this.text.length,
			node,
			offset
		});
		this.text += text;
	}
	#pieceAt(index) {
		return this.#pieces[Math.max(0, lastAtOrBefore(this.#pieces, index, ({ at }) => at))];
	}
};
// src/paper/settings.ts
const TAKES_BARE_LENGTH = nameSet(`
  vskip hskip kern looseness penalty itemsep parsep topsep parskip parindent tabcolsep arraycolsep baselineskip
  lineskip leftskip rightskip hangindent hsize vsize fboxsep fboxrule arrayrulewidth unitlength emergencystretch vglue
  hglue raise lower moveleft moveright vrule hrule abovedisplayskip belowdisplayskip`);
const UNIT = "(?:true ?)?(?:pt|in|[cm]m|e[mx]|bp|pc|sp|mu|fil{1,3})";
const NUMBER = String.raw`[-+]?\s?[\d.]{1,12}`;
const MORE_LENGTHS = String.raw`(?:\s{0,9}${"(?:to|by|spread|width|height|depth|plus|minus)"}\s?${NUMBER}\s?${UNIT}){0,4}`;
const BARE_LENGTH = new RegExp(String.raw`^(?:\s?=?\s{0,9}${NUMBER}\s?(?:${UNIT})?)?${MORE_LENGTHS}`);
const ASSIGNED_LENGTH = new RegExp(String.raw`^=\s?${NUMBER}${UNIT}\b${MORE_LENGTHS}`);
const OPENS_LIST = /^\s{0,40}(?:\+?=\s{0,40})?\[/;
const KEY = /(?:^|[[,])\s{0,40}[a-z][a-z ./-]{2,30}=/;
const LONGEST_LIST = 60;
function bareLengthAt({ text }, setter) {
	if (setter.type === "environment") return 0;
	return (TAKES_BARE_LENGTH.has(setter.name) ? BARE_LENGTH : ASSIGNED_LENGTH).exec(text)?.[0].length ?? 0;
}
function isKeyList({ children: [first] }) {
	return first?.type === "text" && KEY.test(first.text.slice(0, 80)) && !/\p{L} \p{L}+ \p{L}+ \p{L}/u.test(first.text);
}
function bracketedSettings(first, setter, ahead) {
	if (!OPENS_LIST.test(first.text)) return void 0;
	let hasKey = setter.name === "tikzstyle";
	for (let distance = 0; distance < LONGEST_LIST; distance++) {
		const node = distance === 0 ? first : ahead(distance);
		if (node === void 0 || node.parent !== first.parent || node.type === "par") return void 0;
		if (node.type !== "text") continue;
		const end = node.text.indexOf("]") + 1;
		hasKey ||= KEY.test(end > 0 ? node.text.slice(0, end) : node.text);
		if (end > 0) return hasKey ? {
			last: node,
			distance,
			end
		} : void 0;
	}
}
// src/paper/prose.ts
const PLACEHOLDER = {
	math: "",
	displayMath: "",
	citation: "",
	reference: "",
	code: "",
	url: "",
	unknown: ""
};
const ANY_PLACEHOLDER = /[\uE000-\uE006]/g;
const OWN_PASSAGE = new Map([
	...[...HEADING_LEVELS.keys()].map((name) => [name, "heading"]),
	...[
		"title",
		"subtitle",
		"icmltitle",
		"aistatstitle"
	].map((name) => [name, "title"]),
	...[
		"caption",
		"captionof",
		"subcaption"
	].map((name) => [name, "caption"]),
	...[
		"footnote",
		"footnotetext",
		"tablefootnote",
		"marginpar",
		"marginnote"
	].map((name) => [name, "footnote"]),
	["abstract", "abstract"]
]);
const NOT_PROSE = nameSet(`
  author thanks date affiliation affil address email institute keywords icmlauthor icmlaffiliation icmlkeywords
  icmlcorrespondingauthor icmltitlerunning aistatsauthor aistatsaddress affiliations emails authornote orcid
  authorrunning titlerunning ccsdesc Description todo missingfigure nocite tag`);
const PARAGRAPH_BREAKS = nameSet("item par bibitem maketitle newpage clearpage");
function passagesOf(roots, sectionOf) {
	return new ProseWalk(sectionOf).run(roots);
}
var ProseWalk = class {
	#sectionOf;
	#passages = [];
	#pending = [];
	#kind = "paragraph";
	#current;
	#setter;
	constructor(sectionOf) {
		this.#sectionOf = sectionOf;
	}
	run(roots) {
		this.#queue(roots);
		for (let item = this.#pending.pop(); item; item = this.#pending.pop()) if (typeof item === "function") item();
		else this.#visit(item);
		return this.#passages.filter(({ text }) => /[^\s\uE006]/.test(text));
	}
	#visit(node) {
		const setter = this.#setter;
		this.#setter = void 0;
		if (node.type === "text") this.#text(node, setter);
		else if (node.type === "par" || node.type === "tab") this.#current = void 0;
		else if (node.type === "group") this.#queue(setter && isKeyList(node) ? [] : node.children);
		else if (node.type === "command") this.#command(node);
		else if (node.type === "environment") this.#environment(node);
		else if (node.type === "math") this.#add(/\$\$|\[/.test(node.opener) ? PLACEHOLDER.displayMath : PLACEHOLDER.math, node);
		else if (node.type === "verbatim" && node.display) this.#current = void 0;
		else if (node.type === "verbatim") this.#add(PLACEHOLDER.code, node);
	}
	#text(first, setter) {
		let [node, skipped] = [first, setter ? bareLengthAt(first, setter) : 0];
		const list = setter && bracketedSettings(first, setter, (distance) => this.#ahead(distance));
		if (list) {
			this.#pending.length -= list.distance;
			[node, skipped] = [list.last, list.end];
		}
		const rest = skipped > 0 ? {
			...node,
			text: node.text.slice(skipped),
			start: Math.min(node.start + skipped, node.end)
		} : node;
		const isBlank = rest.text.trim() === "";
		if (isBlank) this.#setter = setter;
		if (this.#current || !isBlank) this.#into(node).addTyped(rest);
	}
	#ahead(distance) {
		const item = this.#pending.at(-distance);
		return typeof item === "function" ? void 0 : item;
	}
	#command(node) {
		const { name } = node;
		const kind = OWN_PASSAGE.get(name);
		const placeholder = placeholderFor(name);
		if (kind) {
			if (kind === "heading") this.#current = void 0;
			this.#aside(kind, requiredArguments(node).slice(-1));
		} else if (NOT_PROSE.has(name)) return;
		else if (placeholder) this.#add(placeholder, node);
		else if (PARAGRAPH_BREAKS.has(name) || name === "twocolumn") {
			this.#current = void 0;
			if (name !== "bibitem") this.#queue([...node.args, () => this.#current?.add(" ", node)]);
		} else if (name === "\\" && this.#kind === "cell") this.#current = void 0;
		else if (name === "xspace") this.#current?.addOptionalSpace(node);
		else if (ACCENTS.has(name)) this.#add(plainText(node), node);
		else if (SYMBOLS.has(name)) this.#add(SYMBOLS.get(name) ?? "", node);
		else if (TAKES_BARE_LENGTH.has(name)) this.#setter = node;
		else if (argumentKinds(node) === void 0) this.#unknown(node);
		else if (name === "captionbox" || name === "subcaptionbox") {
			this.#queue(requiredArguments(node).slice(1));
			this.#aside("caption", requiredArguments(node).slice(0, 1));
		} else {
			this.#queue(printedArguments(node));
			const subcaption = /^sub(float|figure|table)$/.test(name) ? optionalArgument(node) : void 0;
			if (subcaption) this.#aside("caption", [subcaption]);
		}
	}
	#unknown(node) {
		this.#add(PLACEHOLDER.unknown, node);
		const [last] = printedArguments(node);
		const words = last?.children.flatMap((child) => child.type === "text" ? [child.text] : []).join(" ") ?? "";
		if (last && /\p{L}\s+\p{L}+,?\s+\p{L}|\p{sc=Han}{4}/u.test(words) && !words.includes("=")) this.#queue(last.children);
		else this.#setter = node;
	}
	#environment(node) {
		const { name } = node;
		if (MATH_ENVIRONMENTS.has(name)) this.#add(name === "math" ? PLACEHOLDER.math : PLACEHOLDER.displayMath, node);
		else if (CODE_ENVIRONMENTS.has(name) || name === "thebibliography") return;
		else if (name === "algorithm") this.#aside("caption", node.children.filter((child) => child.type === "command" && child.name === "caption"));
		else if (TABLE_ENVIRONMENTS.has(name)) this.#aside("cell", node.children);
		else if (FLOAT_ENVIRONMENTS.includes(name)) this.#aside("caption", node.children);
		else if (name === "abstract") this.#aside("abstract", node.children);
		else if (name === "subequations") this.#queue(node.children);
		else {
			this.#current = void 0;
			this.#setter = node;
			this.#queue([...node.children, () => this.#current = void 0]);
		}
	}
	#aside(kind, nodes) {
		const [outerKind, outer] = [this.#kind, this.#current];
		[this.#kind, this.#current] = [kind, void 0];
		this.#queue([...nodes, () => [this.#kind, this.#current] = [outerKind, outer]]);
	}
	#add(text, node) {
		if (this.#current || text !== " ") this.#into(node).add(text, node);
	}
	#into(node) {
		if (this.#current === void 0) {
			this.#current = new PassageText(this.#kind, this.#sectionOf(node));
			this.#passages.push(this.#current);
		}
		return this.#current;
	}
	#queue(items) {
		for (let index = items.length - 1; index >= 0; index--) this.#pending.push(items[index]);
	}
};
function placeholderFor(name) {
	if (CITATION_COMMANDS.has(name) || MULTIPLE_CITATION_COMMANDS.has(name)) return PLACEHOLDER.citation;
	if (REFERENCE_COMMANDS.has(name) || REFERENCE_RANGE_COMMANDS.has(name)) return PLACEHOLDER.reference;
	if (/^(url|nolinkurl|doi)$/.test(name)) return PLACEHOLDER.url;
	if (/^(texttt|path)$/.test(name)) return PLACEHOLDER.code;
	return /^(ensuremath|num|SI|si|qty|unit|ang)$/.test(name) ? PLACEHOLDER.math : void 0;
}
// src/paper/tables.ts
const RULES = nameSet("hline cline toprule midrule bottomrule cmidrule specialrule Xhline hhline hdashline cdashline addlinespace");
const BETWEEN_ROWS = nameSet("rowcolor noalign arrayrulecolor endhead endfirsthead endfoot endlastfoot");
const MOST_COLUMNS = 500;
function tableOf(node) {
	const specification = columnLetters(specificationOf(node));
	const rows = [];
	let rules = [];
	let cells = [[]];
	const endRow = () => {
		if (cells.length > 1 || cells[0]?.some(isContent)) {
			rows.push({
				rules,
				cells: placed(cells)
			});
			rules = [];
		}
		cells = [[]];
	};
	for (const child of node.children) if (child.type === "tab") cells.push([]);
	else if (child.type === "command" && (child.name === "\\" || child.name === "tabularnewline")) endRow();
	else if (child.type === "command" && RULES.has(child.name)) rules.push(child);
	else if (!(child.type === "command" && BETWEEN_ROWS.has(child.name))) cells.at(-1)?.push(child);
	endRow();
	return {
		node,
		columns: [...specification.replace(/[^a-z]/gi, "")],
		hasVerticalRules: specification.includes("|"),
		rows,
		closingRules: rules
	};
}
function specificationOf(node) {
	const typed = rawText(requiredArguments(node).at(-1));
	if (!node.name.endsWith("tblr") || !typed.includes("=")) return typed;
	return listItems(typed).find((item) => item.startsWith("colspec"))?.replace(/^colspec\s*=\s*\{?|\}$/g, "") ?? "";
}
function isContent(node) {
	return node.type !== "par" && !(node.type === "text" && node.text.trim() === "");
}
function placed(cells) {
	let column = 0;
	return cells.map((content) => {
		const across = unwrapped(content, "multicolumn");
		const down = unwrapped(across.nodes, "multirow");
		const columnSpan = Math.min(Math.max(across.count, 1), MOST_COLUMNS);
		column += columnSpan;
		return {
			column: column - columnSpan,
			columnSpan,
			rowSpan: down.count,
			nodes: down.nodes
		};
	});
}
function unwrapped(nodes, name) {
	const wrapper = nodes.find((node) => isNamed(node, name));
	if (wrapper?.type !== "command") return {
		count: 1,
		nodes
	};
	const inner = requiredArguments(wrapper).at(-1)?.children ?? [];
	return {
		count: Math.round(Number(rawText(argument(wrapper)))) || 1,
		nodes: nodes.flatMap((node) => node === wrapper ? inner : [node])
	};
}
function columnLetters(specification) {
	let text = specification.replace(/\\[a-zA-Z]+/g, "");
	for (let round = 0; round < 20 && text.includes("{"); round++) text = text.replace(/\*\s*(?:\{\s*(\d+)\s*\}|(\d))\s*(?:\{([^{}]*)\}|([a-z]))/gi, (_, braced, bare, group, letter) => String(group ?? letter).repeat(Math.min(Number(braced ?? bare), MOST_COLUMNS))).replace(/(?<!\*\s*|\*\s*\{\s*\d+\s*\}\s*|\*\s*\d\s*)\{[^{}]*\}/g, "").slice(0, MOST_COLUMNS * 20);
	return text.replace(/\[[^\]]*\]/g, "");
}
// src/paper/read.ts
function readPaper(workspace, main) {
	return withDecoding(() => paperFrom(readFromBestFolder(workspace, main), main));
}
function readFromBestFolder(workspace, main) {
	const parentOf = (path) => posix.dirname(path).replace(/^\.$/, "");
	const missesOf = (reader) => reader.files.requests.filter(({ miss }) => miss === "absent" || miss === "outside").map(({ name }) => name);
	let folder = parentOf(main);
	let best = interpret(workspace, main, folder);
	while (folder !== "" && missesOf(best).length > 0) {
		folder = parentOf(folder);
		const other = interpret(workspace, main, folder);
		const foundBy = (reader) => reader.files.requests.filter(({ path }) => path !== void 0).length;
		if (foundBy(other) > foundBy(best)) best = other;
	}
	return best;
}
function byName(nodes) {
	const groups = groupBy(nodes, ({ name }) => name);
	return (...names) => {
		const found = [...new Set(names)].flatMap((name) => groups.get(name) ?? []);
		return names.length > 1 ? found.sort((a, b) => a.order - b.order) : found;
	};
}
function paperFrom(reader, mainPath) {
	const { files, tree, packages } = reader;
	const main = files.sources.get(mainPath) ?? files.read(mainPath);
	const commands = byName(tree.all.filter((node) => node.type === "command"));
	const environments = byName(tree.all.filter((node) => node.type === "environment"));
	const [document] = environments("document");
	const keys = collectKeys(tree.all);
	addLabelsOfUnfollowedCode(reader.unfollowedCode, keys);
	const { labels, references, citations, items, possibleKeys } = keys;
	for (const { kind, path } of files.requests) {
		if (kind !== "listing" || path === void 0 || files.workspace.size(path) > LIMITS.sourceBytes) continue;
		addLabelsInCode(new TextDecoder().decode(files.workspace.read(path)), possibleKeys);
	}
	const usesBiblatex = packages.some(({ name }) => name === "biblatex");
	const sections = outlineOf(tree.all.slice(document?.order ?? 0), usesBiblatex);
	const sectionOf = (node) => {
		let section = sections[lastAtOrBefore(sections, node.order, (candidate) => candidate.node.order)];
		while (section?.parent && section.endOrder <= node.order) section = section.parent;
		return section;
	};
	const tables = lazy(() => environments(...TABLE_ENVIRONMENTS).map(tableOf));
	const floats = lazy(() => floatsOf(environments(...FLOAT_ENVIRONMENTS), labels, tables()));
	const passages = lazy(() => {
		if (document === void 0) return passagesOf(tree.nodes, sectionOf);
		return passagesOf([...[...commands("title", "subtitle", "abstract"), ...environments("abstract")].filter(({ order }) => order < document.order), document], sectionOf);
	});
	return {
		workspace: files.workspace,
		main,
		workingFolder: files.workingFolder,
		sources: [...files.sources.values()],
		requests: files.requests,
		documentClass: reader.documentClass,
		packages,
		nodes: tree.nodes,
		document,
		commands,
		environments,
		macroCalls: reader.macroCalls,
		definitions: reader.definitions,
		switchValue(name) {
			const meaning = reader.meanings.get(`if${name}`) ?? reader.meanings.get(toggleKey(name));
			return meaning?.kind === "switch" ? meaning.value : void 0;
		},
		comments: reader.comments,
		syntaxProblems: tree.balance.problems,
		sections,
		sectionOf,
		get floats() {
			return floats();
		},
		get tables() {
			return tables();
		},
		labels,
		references,
		citations,
		possibleKeys,
		bibliography: readBibliography(files, packages, items.map(({ key }) => key), main),
		get passages() {
			return passages();
		}
	};
}
// src/venue/placeholders.ts
const WITHHELD = /\banon(ym\p{L}*)?\b|\bblind(ed)?\b|withheld|omitted|redacted|\b(removed|hidden|suppressed) for\b|under review|\b(paper|submission|manuscript)\s*(id\b|no\b|number|#|:?\s*\d)|匿名/iu;
const FILLER = nameSet(`
  author authors coauthor name names firstname lastname surname given family first second third fourth fifth sixth
  seventh eighth ninth tenth eleventh twelfth last middle one two three four st nd rd th your here other others et al
  affiliation affiliations aff institution institutions institute university organization organisation company school
  department dept address addresses street city state region country location zip line email mail orcid domain example
  com org edu net www http https contact list paper papers submission submitted manuscript id no number track research
  regular full short long main technical page pages total conference review unknown none tbd tba todo
  reference references refs bibliography appendix appendices supplementary material body content figures tables words
  plus excluding including excl incl without category type experience cycle round draft version confidential
  please do not distribute
  equal equally contribution contributions contributed these both all this work corresponding correspondence
  作者 第一作者 第二作者 第三作者 姓名 作者姓名 单位 作者单位
  received revised january february march april may june july august september october november december
  of or and for to the in at is are with by`);
const YEAR = String.raw`(?:20\d\d|['’]\d\d)\b`;
const VENUE_NOTES = [
	/^\W*(?:\p{L}+ ){0,3}(?:submitted|submission|consideration|for review|for publication) (?:to|for|at|in)\b/iu,
	new RegExp(String.raw`${YEAR}.{0,30}\b(?:submission|track|cycle)\b`, "i"),
	new RegExp(String.raw`^\W*(?:\d+\w\w )?(?:IEEE|ACM|USENIX)\b.{0,80}${YEAR}\W*$`),
	new RegExp(String.raw`^\W*\p{Lu}\p{Ll}*[\p{Lu}&][\p{L}&-]* ?${YEAR}\W*$`, "u")
];
const SENDER = /\b(?:by|from|universit\p{L}*|institut\p{L}*|college|school|faculty|department)\b|@/iu;
const EMAIL = /[\w.+}-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63})+/i;
function saysWithheld(text) {
	return WITHHELD.test(text);
}
function namesOnlyVenue(text) {
	return VENUE_NOTES.some((note) => note.test(text)) && !SENDER.test(text);
}
function identifies(part) {
	if (saysWithheld(part) || namesOnlyVenue(part)) return false;
	return (part.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).some((word) => !/^[a-z]$|^([xyz])\1+$/i.test(word) && !FILLER.has(word.toLowerCase()));
}
// src/venue/authors.ts
const NAME_FIELDS = nameSet("author icmlauthor aistatsauthor");
const ONLY_ARGUMENT = {
	icmlauthor: 0,
	icmlaffiliation: 1
};
const FIELDS = nameSet(`
  author icmlauthor aistatsauthor affiliation affiliations affil institute address email emails authornote
  icmlaffiliation icmlcorrespondingauthor aistatsaddress authorrunning runningauthor ead`);
const NEXT_AUTHOR = nameSet("and And AND");
const NEXT_PART = nameSet("\\ newline par quad qquad hfill affiliations emails addr");
const PART = nameSet(`
  email institution department city state country IEEEauthorblockN IEEEauthorblockA`);
const SILENT = nameSet(`
  textsuperscript inst footnotemark orcidID orcidlink IEEEauthorrefmark IEEEmembership label vspace hspace rule
  includegraphics color fontsize phantom vphantom hphantom`);
const NOTES = [
	"thanks",
	"Thanks",
	"footnote",
	"IEEEcompsocitemizethanks"
];
const AUTHOR_BREAK = "\f";
const PART_BREAK = "\v";
function authorFields(paper) {
	return paper.commands(...FIELDS).filter((node) => !node.maybe && (NAME_FIELDS.has(node.name) || isFrontMatter(node, paper)) && !isInAuthorField(node)).map((node) => {
		const required = requiredArguments(node);
		const only = ONLY_ARGUMENT[node.name];
		const groups = only === void 0 ? required : required.slice(only, only + 1);
		if (node.name === "authornote") return {
			node,
			parts: [],
			names: [],
			notes: [plainText(groups)]
		};
		const notes = descendants(groups).flatMap((each) => isNamed(each, ...NOTES) && !each.maybe ? [plainText(argument(each))] : []);
		const authors = groups.flatMap(({ children }) => authorsIn(children));
		const names = NAME_FIELDS.has(node.name) ? authors.flatMap((parts) => parts.slice(0, 1)) : [];
		return {
			node,
			parts: authors.flat(),
			names,
			notes
		};
	});
}
function isAnonymisedByHand(paper) {
	const fields = authorFields(paper);
	return fields.some(({ parts }) => parts.some(saysWithheld)) && !fields.some(({ names }) => names.some(identifies));
}
function isInAuthorField(node) {
	return ancestor(node, (parent) => parent.type === "command" && FIELDS.has(parent.name)) !== void 0;
}
function isFrontMatter(node, paper) {
	return node.order < (paper.sections.find(({ level }) => level <= 1)?.node.order ?? Number.POSITIVE_INFINITY);
}
function authorsIn(nodes) {
	return fold(nodes, piecesOf).split(AUTHOR_BREAK).map((author) => author.split(/[\v,;，；、]/).map((part) => part.normalize().replace(/^\s*[a-z]+\s*=/, "").replace(/\s+/g, " ").trim()).filter((part) => /\p{L}/u.test(part)));
}
function piecesOf(node) {
	if (node.maybe || node.type === "math") return [];
	if (node.type === "text" || node.type === "verbatim") return [node.text.replaceAll("~", " ")];
	if (node.type === "group" || node.type === "environment") return node.children;
	if (node.type !== "command") return [PART_BREAK];
	if (SILENT.has(node.name) || NOTES.includes(node.name)) return [];
	if (ACCENTS.has(node.name)) return [plainText(node)];
	const printed = COMMANDS.has(node.name) && !/^(url|email)$/.test(node.name) ? printedArguments(node) : requiredArguments(node);
	if (NEXT_AUTHOR.has(node.name)) return [AUTHOR_BREAK, ...printed];
	if (NEXT_PART.has(node.name)) return [PART_BREAK, ...printed];
	return PART.has(node.name) ? [
		PART_BREAK,
		...printed,
		PART_BREAK
	] : [SYMBOLS.get(node.name) ?? "", ...printed];
}
// src/venue/venue.ts
const STANDINGS = [
	"official",
	"second-hand",
	"unverified"
];
const PRACTICES = [
	"negative-space",
	"graphics-trim",
	"coloured-text",
	"line-spacing"
];
const MODES = [
	"anonymous",
	"signed",
	"preprint",
	"camera-ready"
];
// src/venue/schema.ts
const SECTION_ROLES = [
	"references",
	"acknowledgements",
	"appendix",
	"limitations",
	"ethics",
	"impact",
	"reproducibility",
	"checklist",
	"ai-use",
	"open-science",
	"contributions"
];
const POINTS = {
	in: 72,
	mm: 72 / 25.4
};
const NAMED_SIZES = {
	letter: {
		name: "US Letter",
		width: 612,
		height: 792
	},
	a4: {
		name: "A4",
		width: 595.276,
		height: 841.89
	}
};
function sizeOf(text) {
	const [width, , height, unit = ""] = text.split(" ");
	const scale = POINTS[unit] ?? 0;
	return NAMED_SIZES[text] ?? {
		name: text,
		width: Number(width) * scale,
		height: Number(height) * scale
	};
}
function fact(value) {
	const marked = (written) => {
		const [only, ...others] = typeof written === "object" && written !== null && !Array.isArray(written) ? Object.entries(written) : [];
		return only && others.length === 0 ? {
			standing: only[0],
			value: only[1]
		} : {
			standing: "official",
			value: written
		};
	};
	return preprocess(marked, object({
		standing: _enum(STANDINGS),
		value
	}));
}
function mapping(shape) {
	const camel = (key) => key.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
	const known = (key) => camel(key) in shape ? camel(key) : key;
	const renamed = (written) => typeof written === "object" && written !== null && !Array.isArray(written) ? Object.fromEntries(Object.entries(written).map(([key, value]) => [known(key), value])) : written;
	return preprocess(renamed, strictObject(shape));
}
const indexSchema = lazy(() => {
	const id = string().regex(/^[a-z]+(-[a-z]+)*$/, "expected lower-case letters and hyphens");
	const ids = array(id).default([]);
	const entry = strictObject({
		packages: ids,
		classes: ids,
		aliases: record$1(id, string()).default({})
	});
	return strictObject({
		version: literal(1),
		venues: record$1(id, entry)
	});
});
const familySchema = lazy(() => {
	const text = string().min(1);
	const names = array(text).default([]);
	const flag = boolean().default(false);
	const year = int().min(1950).max(2099).optional();
	const standing = _enum(STANDINGS).default("official");
	const stages = array(_enum(["anonymous", "camera-ready"])).default(["anonymous", "camera-ready"]);
	const count = fact(int().min(1)).optional();
	const yesOrNo = fact(boolean()).optional();
	const side = fact(_enum(["above", "below"])).optional();
	const size = fact(string().regex(/^(letter|a4|\d+(\.\d+)? x \d+(\.\d+)? (mm|in))$/, "expected letter, a4 or a size such as \"146 x 217 mm\"").transform(sizeOf));
	const modes = record$1(text, _enum(MODES)).default({});
	const requirement = mapping({
		section: _enum(SECTION_ROLES).optional(),
		command: text.optional(),
		title: text,
		advice: text,
		stages,
		beforeReferences: flag,
		ownSection: flag,
		overPages: int().min(1).optional(),
		unless: names,
		shownBy: names,
		since: year,
		standing
	}).refine((entry) => entry.section === void 0 !== (entry.command === void 0), "give a section or a command");
	const ban = mapping({
		packages: names,
		commands: names,
		environments: names,
		practices: array(_enum(PRACTICES)).default([]),
		stages,
		directOnly: flag,
		unlessOption: text.optional(),
		unlessOn: names,
		adviceOnly: flag,
		why: text,
		standing
	});
	const rules = {
		pages: mapping({
			submission: count,
			cameraReady: count
		}).optional(),
		exempt: array(fact(_enum([...SECTION_ROLES, "appendix-after-references"]))).optional(),
		acknowledgementsInReview: yesOrNo,
		required: array(requirement).optional(),
		layout: mapping({
			paper: size.optional(),
			paperByOption: record$1(text, size).optional(),
			textBlock: size.optional(),
			textOrigin: size.optional(),
			columns: count,
			font: fact(text).optional(),
			tableCaption: side,
			figureCaption: side,
			figureDescriptions: yesOrNo
		}).optional(),
		abstract: mapping({
			leastWords: count,
			mostWords: count,
			advisedWords: count,
			oneParagraph: yesOrNo,
			citations: yesOrNo
		}).optional(),
		pdf: mapping({
			engines: fact(array(_enum([
				"pdflatex",
				"xelatex",
				"lualatex",
				"latex"
			]))).optional(),
			type3Fonts: yesOrNo,
			unembeddedFonts: yesOrNo,
			inkInMargins: yesOrNo,
			bookmarks: yesOrNo,
			pageNumbers: yesOrNo,
			postscriptFigures: yesOrNo,
			submissionMegabytes: count,
			cameraReadyMegabytes: count
		}).optional(),
		forbidden: array(ban).optional()
	};
	const override = mapping(rules);
	const style = mapping({
		yearless: flag,
		yearMacro: text.optional(),
		yearOption: text.optional(),
		nameMacro: text.optional(),
		hides: strictObject({
			authors: flag,
			environments: names,
			commands: names
		}).prefault({}),
		sideTracks: record$1(text, text).default({}),
		switches: array(mapping({
			from: year,
			until: year,
			bare: _enum(MODES),
			options: modes,
			commands: modes,
			cameraReadyNeeds: names,
			standing
		})).default([])
	});
	return mapping({
		version: literal(1),
		name: text,
		sources: array(text).min(1),
		since: year,
		style: style.optional(),
		usesStyle: text.optional(),
		...rules,
		years: record$1(string().regex(/^\d{4}$/), override.nullable()).default({}),
		tracks: record$1(string().regex(/^[a-z]+$/), override).default({})
	});
});
// src/venue/files.ts
const venueIndex = lazy(() => new Map(Object.entries(readDataFile("venues/index", indexSchema()).venues)));
const families = new Map();
function readFamily(name) {
	const family = families.get(name) ?? readDataFile(`venues/${name}`, familySchema());
	families.set(name, family);
	return family;
}
// src/venue/side-track.ts
const WORKSHOP = /(?<![\\@\w])workshop\b/i;
const NOTICE_MACRO = /notice|appearing|track|venue|^@?conf/i;
const NOTICE_COMMANDS = [
	"lhead",
	"chead",
	"fancyhead",
	"acmConference",
	"acmBooktitle"
];
const SHARED_TASK_TITLES = [
	/(?:\sat\s|@\s?)(?:the\s)?#?\p{Lu}[\p{L}\d-]{1,20}[\s-]?20\d\d\s?(?::|(?:shared\s)?task)/iu,
	/^\W*SemEval[\s-]?20\d\d\sTask\b/i,
	/\b(?:at|submissions?\s(?:to|for)|systems?\sfor|(?:findings|overview)\sof)\s[^:]{0,80}\bshared\stask\b/i,
	/\b(?:at|to|for)\s(?:the\s)?(?:WMT|IWSLT)\s?'?\d\d/
];
const STYLE_VARIANT = "set in a variant of the style";
function findSideTrack(paper, style, facts, venueName) {
	const option = Object.keys(facts.sideTracks).find((name) => style.options.includes(name));
	if (option !== void 0) return facts.sideTracks[option];
	if (/workshop/.test(style.variant) || namesWorkshop(paper) || printsWorkshop(style)) return "a workshop paper";
	const title = plainText(paper.commands("title").flatMap((node) => argument(node) ?? []));
	if (SHARED_TASK_TITLES.some((form) => form.test(title))) return "written for a shared task";
	if (style.variant !== "") return STYLE_VARIANT;
	const eventName = (paper.definitions.findLast(({ name, maybe }) => name === facts.nameMacro && !maybe)?.body)?.replace(/\\[a-zA-Z]+|[{}]/g, "").trim() ?? "";
	return eventName === "" || eventName.replace(/[\s\d'~]+$/, "").toLowerCase() === venueName.toLowerCase() ? void 0 : "for another event that shares the style";
}
function namesWorkshop(paper) {
	const isTitled = ({ name }) => name === "workshoptitle";
	return paper.commands("workshoptitle").length > 0 || paper.macroCalls.some(isTitled) || paper.definitions.some(({ name, body }) => NOTICE_MACRO.test(name) && WORKSHOP.test(body)) || paper.commands(...NOTICE_COMMANDS).some(({ args }) => args.some(({ children }) => WORKSHOP.test(rawText(children))));
}
function printsWorkshop({ isClass, code }) {
	if (isClass || code === void 0) return false;
	return code.split("\n").some((line) => WORKSHOP.test(line) && !/workshoptitle|Warning|Error|Option/.test(line));
}
// src/venue/style-name.ts
const USUAL_ENDING = /^(|conference|submission|submit_?e|\d\d|v\d[\d._]*)$/;
function findStyleName(paper) {
	const packages = paper.packages.flatMap((load) => recognise(load, false) ?? []);
	return packages.find(({ variant, load }) => variant === "" && !load.node.maybe) ?? packages[0] ?? (paper.documentClass && recognise(paper.documentClass, true));
}
function recognise(load, isClass) {
	const name = load.name.toLowerCase();
	for (const [family, entry] of venueIndex()) for (const stem of isClass ? entry.classes : entry.packages) {
		const rest = name.startsWith(stem) ? readRest(name.slice(stem.length)) : void 0;
		if (rest) return {
			load,
			isClass,
			family,
			alias: aliasOf(stem, entry),
			...rest
		};
	}
}
function readRest(rest) {
	if (/^([-_]conference)?$/.test(rest)) return {
		year: void 0,
		variant: ""
	};
	const [, before = "", digits, after = ""] = /^(?:[-_]([a-z]+))?[-_]?((?:19|20)?\d\d)(?!\d)[-_]?(.*)$/.exec(rest) ?? [];
	if (digits === void 0) return void 0;
	const number = Number(digits);
	return {
		year: number > 99 ? number : number + (number > 79 ? 1900 : 2e3),
		variant: [before, after].filter((word) => !USUAL_ENDING.test(word)).join("_")
	};
}
function aliasOf(stem, entry) {
	const aliases = Object.keys(entry.aliases);
	return aliases.length > 1 ? aliases.find((alias) => stem.startsWith(alias)) : void 0;
}
// src/venue/switch.ts
function readSwitch(paper, facts, clues) {
	const { year, newestYear, options, code } = clues;
	if (facts.hides.authors && code !== void 0 && alwaysPrintsAuthors(code)) return void 0;
	const declared = code === void 0 ? void 0 : facts.switches.find((each) => declares(code, each));
	const chosen = declared ?? expectedSwitch(paper, facts, year);
	if (!chosen) return void 0;
	const option = Object.keys(chosen.options).findLast((name) => options.includes(name));
	const command = commandUsed(paper, chosen);
	const isFuture = year !== void 0 && year > (newestYear ?? year);
	return {
		switch: chosen,
		mode: chosen.commands[command?.name ?? ""] ?? chosen.options[option ?? ""] ?? chosen.bare,
		option,
		command,
		certain: !isFuture && (declared !== void 0 || chosen.standing === "official")
	};
}
function onlyHintsAtPreprint(setting) {
	return setting?.mode === "preprint" && !/preprint|arxiv|authorversion/.test(setting.option ?? "");
}
function isUndecided(paper, facts, code) {
	return facts.switches.flatMap(({ commands }) => Object.keys(commands)).some((name) => {
		const flag = flagOf(name);
		return code?.includes(`\\newif\\if${flag}`) && paper.switchValue(flag) === void 0 || paper.commands(name).some(({ maybe }) => maybe);
	});
}
function flagOf(command) {
	return command.replace(/copy$/, "");
}
function alwaysPrintsAuthors(code) {
	return /\\@author(?![a-zA-Z@])/.test(code) && !/anonym|blind/i.test(code);
}
function declares(code, { options, commands }) {
	const declared = new Set([...code.matchAll(/\\Declare\w*Option\w*\s*\{([^{}]*)\}/g)].map(([, name]) => name));
	return Object.keys(options).every((name) => declared.has(name)) && Object.keys(commands).every((name) => code.includes(`\\${name}`));
}
function expectedSwitch(paper, facts, year) {
	const called = facts.switches.find((each) => each.until !== void 0 && commandUsed(paper, each));
	if (called) return called;
	if (year === void 0) return facts.yearless ? facts.switches[0] : void 0;
	return facts.switches.find(({ from, until }) => from !== void 0 && from <= year && year <= (until ?? year));
}
function commandUsed(paper, { commands }) {
	for (const name of Object.keys(commands)) {
		const flag = flagOf(name);
		const names = [name, `${flag}true`];
		const uses = [...paper.commands(...names).filter(({ maybe }) => !maybe), ...paper.macroCalls.filter((call) => names.includes(call.name))];
		if (paper.switchValue(flag) ?? uses.length > 0) return {
			name,
			uses
		};
	}
}
// src/venue/style.ts
const NOTHING = {
	authors: false,
	environments: [],
	commands: []
};
function findStyle(paper) {
	const name = findStyleName(paper);
	const family = name && readFamily(name.family);
	const facts = family?.style;
	if (!name || !facts) return void 0;
	const options = optionsOf(paper, name);
	const newestYear = Object.keys(family.years).map(Number).at(-1);
	const dated = newestYear !== void 0 || family.since !== void 0;
	const year = dated ? name.year ?? statedYear(paper, facts, options) : void 0;
	const code = name.load.source && withoutComments(name.load.source.text);
	const undecided = name.load.node.maybe || isUndecided(paper, facts, code);
	const setting = undecided ? void 0 : readSwitch(paper, facts, {
		year,
		newestYear,
		options,
		code
	});
	return {
		...name,
		year,
		options,
		setting,
		undecided,
		hides: undecided || setting?.mode === "anonymous" ? facts.hides : NOTHING,
		canHideAuthors: setting !== void 0 && facts.hides.authors,
		sideTrack: findSideTrack(paper, {
			...name,
			options,
			code
		}, facts, family.name),
		outdated: dated && year === void 0 && (!facts.yearless || setting?.switch.until !== void 0)
	};
}
function withoutComments(code) {
	return code.replace(/\\.|%.*/g, (match) => match.startsWith("%") ? "" : match);
}
function optionName(written) {
	const option = written.replace(/[\s{}]/g, "");
	return option.endsWith("=false") ? void 0 : option.replace(/=true$/, "");
}
function optionsOf(paper, { load, isClass }) {
	const passed = paper.commands(isClass ? "PassOptionsToClass" : "PassOptionsToPackage").flatMap(({ args, maybe }) => {
		const [options = [], targets = []] = args.map((group) => listItems(rawText(group)));
		return !maybe && targets.some((target) => target.split("/").at(-1) === load.name) ? options : [];
	});
	const all = [
		...paper.documentClass?.options ?? [],
		...passed,
		...load.options
	];
	return [...new Set(all.flatMap((option) => optionName(option) ?? []))];
}
function statedYear(paper, facts, options) {
	const stated = options.find((option) => facts.yearOption !== void 0 && option.startsWith(`${facts.yearOption}=`)) ?? paper.definitions.findLast(({ name, maybe }) => name === facts.yearMacro && !maybe)?.body;
	const digits = /\b20\d\d\b/.exec(stated ?? "")?.[0];
	return digits === void 0 ? void 0 : Number(digits);
}
// src/venue/target.ts
function doubtAbout(target, fact) {
	return target.doubt ?? (fact.standing === "official" ? void 0 : `This rule is ${fact.standing}, so it only warns.`);
}
function mayBePreprint({ stage, stageConfigured, style }) {
	const isFinalByDefault = stage === "camera-ready" && !style?.setting?.option && !style?.setting?.command;
	return !stageConfigured && (isFinalByDefault || style?.undecided === true);
}
// src/venue/references.ts
function referencesOrder(paper) {
	const sections = paper.sections.filter(({ role }) => role === "references");
	return (sections.find(({ node }) => isNamed(node, "bibliography", "printbibliography", "thebibliography")) ?? sections.findLast(({ numbered }) => !numbered))?.node.order ?? Number.POSITIVE_INFINITY;
}
export { PLACEHOLDER as C, indexEntries as D, Lexer as E, ANY_PLACEHOLDER as S, PassageText as T, EMAIL as _, optionName as a, saysWithheld as b, findStyleName as c, venueIndex as d, NAMED_SIZES as f, isInAuthorField as g, isAnonymisedByHand as h, findStyle as i, STYLE_VARIANT as l, authorFields as m, doubtAbout as n, withoutComments as o, SECTION_ROLES as p, mayBePreprint as r, onlyHintsAtPreprint as s, referencesOrder as t, readFamily as u, identifies as v, passagesOf as w, readPaper as x, namesOnlyVenue as y };
