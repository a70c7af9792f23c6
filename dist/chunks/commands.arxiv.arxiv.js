"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_papers = require("./commands.papers.js");
const require_open = require("./build.pdf.open.js");
let node_fs = require("node:fs");
const require_vendor_fflate = require("../vendor/fflate.js");
const require_cache = require("./cache.js");
const require_saved_file = require("./paper.saved-file.js");
// src/commands/arxiv/abstract.ts
const LEFT_OUT = [
	"footnote",
	"thanks",
	"footnotetext",
	"keywords",
	"keyword",
	"figure",
	"todo"
];
const IN_ASCII = {
	"“": "\"",
	"”": "\"",
	"‘": "'",
	"’": "'",
	"–": "-",
	"−": "-",
	"—": "--",
	"…": "...",
	"°": "$^\\circ$"
};
const ACCENT_NAMES = new Map([...require_core.ACCENTS].map(([name, mark]) => [mark, name]));
const SYMBOL_NAMES = new Map([...require_core.SYMBOLS].map(([name, sign]) => [sign, name]));
const GAP = "\0";
function abstractOf(paper) {
	const doubtful = new Set();
	const plain = inAscii(require_core.fold(contentOf(paper), (node) => {
		if (require_core.isNamed(node, ...LEFT_OUT)) return [];
		if (node.type === "text") return [require_core.withLigatures(node.text)];
		if (node.type === "verbatim") return [node.text];
		if (node.type === "math" || node.type === "environment" && require_core.MATH_ENVIRONMENTS.has(node.name)) return [formula(node.children)];
		if (node.type === "command") return partsOf(node, doubtful);
		return "children" in node ? node.children : [" "];
	})).split(GAP).map((part) => part.trimEnd()).join("").replace(/\s+/g, " ").replace(/ (?=[,.:;)](\s|$))/g, "").trim();
	return plain === "" ? void 0 : {
		text: plain,
		doubtful: [...doubtful]
	};
}
function contentOf(paper) {
	const [environment] = paper.environments("abstract");
	if (environment) return environment.children;
	const command = paper.commands("abstract").find(({ args }) => args.length > 0);
	if (command) return require_core.argument(command)?.children ?? [];
	const section = paper.sections.find(({ title }) => /^abstract$/i.test(title));
	if (section?.node.parent === void 0) return [];
	const { node, endOrder } = section;
	const isWithin = (part) => require_core.descendants([part]).every(({ order }) => order < endOrder);
	return require_core.childrenOf(section.node.parent).filter((part) => part.order > node.order && part.file === node.file && isWithin(part));
}
function formula(content) {
	return `$${require_core.rawText(content).replace(/\\(xspace|ensuremath|protect)\b ?/g, "").replace(/(\\[a-zA-Z]+) (?![a-zA-Z])/g, "$1").trim()}$`;
}
function partsOf(node, doubtful) {
	const { name } = node;
	const accent = require_core.ACCENTS.get(name);
	if (accent) return [...node.args, accent];
	if (name === "ensuremath") return [formula(require_core.argument(node)?.children ?? [])];
	if (name === "xspace") return [/^\s/.test(node.file.text.charAt(node.end)) ? " " : ""];
	if (name === "href") {
		const [address, label] = [require_core.rawText(require_core.argument(node)), require_core.argument(node, 1)];
		return label === void 0 || require_core.rawText(label).includes(address) ? [address] : [label, ` (${address})`];
	}
	if (name === "url") return [require_core.rawText(require_core.argument(node))];
	if (name === "item" || name === "par") return [" "];
	const isKeyed = require_core.CITATION_COMMANDS.has(name) || require_core.REFERENCE_COMMANDS.has(name);
	const symbol = require_core.SYMBOLS.get(name);
	if (isKeyed || /^(SI|qty|si|unit)$/.test(name) || symbol === void 0 && require_core.argumentKinds(node) === void 0) doubtful.add(`\\${name}`);
	if (isKeyed) return [GAP];
	return [symbol ?? "", ...require_core.printedArguments(node).flatMap((group, index) => index > 0 ? [" ", group] : [group])];
}
function inAscii(text) {
	return text.normalize("NFD").replace(/([a-zA-Z])(\p{M})/gu, (typed, letter, mark) => {
		const accent = ACCENT_NAMES.get(mark);
		return accent === void 0 ? typed : /\w/.test(accent) ? `\\${accent}{${letter}}` : `\\${accent}${letter}`;
	}).normalize("NFKC").replace(/\P{ASCII}/gu, (character) => {
		const name = SYMBOL_NAMES.get(character);
		if (name === void 0) return IN_ASCII[character] ?? character;
		return IN_ASCII[character] ?? (/[\p{sc=Greek}\p{Sm}·]/u.test(character) ? `$\\${name}$` : `{\\${name}}`);
	});
}
// src/commands/arxiv/cautions.ts
const OF_THE_ZIP = /^arxiv\/(bbl|figure-format|file-name|size)$/;
const OF_THE_SOURCE = /^(arxiv\/engine|draft\/.+|final\/leftover|venue\/mode|hygiene\/hidden-text)$/;
async function cautionsAbout({ open, upload, build, removedNotes }, pen) {
	const { paper, targetSettings, settings } = open;
	const findingsIn = async (version, wanted, built) => {
		const target = require_core.resolveTarget(version, {
			...targetSettings,
			stage: "preprint"
		});
		const rules = require_core.RULES.filter(({ id }) => wanted.test(id));
		return (await require_core.examine(version, target, built, settings, { rules })).findings.sort(require_core.worstFirst);
	};
	const isRemoved = ({ rule, file, line }) => rule.startsWith("draft/") && removedNotes.some((note) => note.file.path === file && note.file.positionAt(note.start).line === line);
	const inSource = (await findingsIn(paper, OF_THE_SOURCE, build)).filter((finding) => !isRemoved(finding));
	const inZip = await findingsIn(upload, OF_THE_ZIP, {
		...require_core.NOT_BUILT,
		...build.engine && { engine: build.engine }
	});
	const worded = ({ title, explanation, rule }) => `${pen.text(title)}. ${pen.text(explanation)} (${pen.code(rule)})`;
	const isAnonymous = require_core.resolveTarget(paper, { venue: targetSettings.venue }).anonymous;
	const today = paper.commands("today").find(({ maybe }) => !maybe);
	return [
		isAnonymous ? `${pen.strong("The paper is still anonymous.")} arXiv takes no anonymous paper, and the source in the zip shows any names that the PDF hides.` : "",
		build.detail ? pen.text(build.detail) : "",
		...inZip.map(worded),
		...inSource.map((finding) => `${pen.place(finding.file, finding.line)}: ${worded(finding)}`),
		today ? `${pen.place(today.file.path, today.file.positionAt(today.start).line)}: ${pen.code("\\today")} will print the day on which arXiv builds the paper. Type the date to keep it.` : ""
	].filter((caution) => caution !== "");
}
// src/commands/arxiv/compare.ts
async function printedLines(path) {
	const pdf = await require_open.openPdf(path);
	try {
		const pages = [];
		for (let page = 1; page <= pdf.pageCount; page++) pages.push((await pdf.text(page)).split("\n"));
		return pages;
	} finally {
		await pdf.close();
	}
}
function firstDifference(original, rebuilt) {
	for (let index = 0; index < Math.max(original.length, rebuilt.length); index++) {
		const [was = [], is = []] = [original[index], rebuilt[index]];
		for (let line = 0; line < Math.max(was.length, is.length); line++) if (was[line] !== is[line]) return {
			page: index + 1,
			original: was[line] ?? "",
			rebuilt: is[line] ?? ""
		};
	}
}
// src/commands/arxiv/splice.ts
function holds({ start, end }, offset) {
	return start <= offset && offset < end;
}
function outermost(ranges) {
	const kept = [];
	for (const range of ranges.toSorted((a, b) => a.start - b.start || b.end - a.end)) if (range.start >= (kept.at(-1)?.end ?? 0)) kept.push(range);
	return kept;
}
function spliced(content, source, splices) {
	const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
	if (splices.length === 0) return bytes;
	const chosen = outermost(splices);
	const result = applied(bytes, source, chosen) ?? appliedToDamaged(bytes, source, chosen);
	if (result) return result;
	const [{ start, end } = {
		start: 0,
		end: 0
	}] = chosen;
	throw new require_cache.PapergateError(`${require_core.placeOf({
		file: source,
		start,
		end
	})}: cannot edit this file. Save it as UTF-8.`);
}
function applied(bytes, source, splices) {
	const saved = new require_saved_file.SavedFile(bytes, source);
	const edits = [];
	for (const { start, end, content } of splices) {
		const isText = typeof content === "string";
		const edit = saved.editFor(source.positionAt(start), source.positionAt(end), isText ? content : "");
		if (edit === void 0) return void 0;
		edits.push(isText ? edit : {
			...edit,
			bytes: content
		});
	}
	return saved.with(edits);
}
function appliedToDamaged(bytes, source, splices) {
	const raw = new require_core.SourceFile(source.path, bytes.toString("latin1").replace(/\r\n?/g, "\n"), "latin1");
	const asciiIn = ({ text }) => [...text.matchAll(/\p{ASCII}/gu)].map(({ index }) => index);
	const [decoded, saved] = [asciiIn(source), asciiIn(raw)];
	if (decoded.length !== saved.length) return void 0;
	const places = new Map(decoded.map((offset, index) => [offset, saved[index] ?? 0]));
	const moved = (offset) => offset === source.text.length ? raw.text.length : places.get(offset) ?? (places.get(offset - 1) ?? -1) + 1;
	return applied(bytes, raw, splices.map(({ start, end, content }) => ({
		start: moved(start),
		end: moved(end),
		content
	})));
}
// src/commands/arxiv/strip/reading.ts
const PERCENT_AS_TEXT = /\\catcode\s*(?:`\\%|37)\s*=?\s*(?:1[123]\b|\\active|\\other)|\\@makeother\s*\{?\\%/;
const SPACED_PERCENT = /\s%|%[ \t]/;
const VERBATIM_NAME = /verbatim|^(lstlisting|minted|alltt|luacode|filecontents)\*?$/i;
var Reading = class {
	#reader;
	#verbatimNames;
	#nodes;
	constructor({ workspace, main, workingFolder }) {
		this.#reader = require_core.interpret(workspace, main.path, workingFolder);
		const { all } = this.#reader.tree;
		this.#verbatimNames = new Set(all.flatMap((node) => node.type === "verbatim" && node.display ? node.name : []));
		const sorted = all.toSorted((a, b) => typedAt(a).start - typedAt(b).start);
		this.#nodes = require_core.groupBy(sorted, (node) => typedAt(node).file.path);
	}
	meaningOf(name) {
		return this.#reader.meanings.get(name);
	}
	environmentKind(name) {
		const meaning = this.meaningOf(require_core.environmentKey(name));
		const command = this.meaningOf(name);
		if (command?.kind === "alias" && command.name === "comment") return "hidden";
		if (meaning?.kind === "verbatim") return meaning.prints ? "raw" : "hidden";
		if (meaning?.kind === "collector" && require_core.spell(meaning.macro.body).trim() === "") return "hidden";
		if (meaning?.kind === "environment") {
			const code = require_core.spell(meaning.begin.body);
			return PERCENT_AS_TEXT.test(code) || /\\(alltt|dospecials)\b|\{alltt\}/.test(code) ? "raw" : void 0;
		}
		if (meaning === void 0 && (name === "comment" || name === "CCSXML")) return "hidden";
		return this.#verbatimNames.has(name) || VERBATIM_NAME.test(name) ? "raw" : void 0;
	}
	takesRawArgument(name) {
		const meaning = this.meaningOf(name);
		return meaning?.kind === "macro" && meaning.parameters?.length === 0 && PERCENT_AS_TEXT.test(require_core.spell(meaning.body));
	}
	rawRanges(path) {
		const isRaw = (node) => node.type === "verbatim" ? !node.display : node.type === "text" && /(?<!\\)%/.test(node.text) && !SPACED_PERCENT.test(node.text);
		return outermost((this.#nodes.get(path) ?? []).filter((node) => !node.call && isRaw(node)));
	}
	nodesFrom(path, range) {
		const nodes = this.#nodes.get(path) ?? [];
		const indexBefore = (offset) => require_core.lastAtOrBefore(nodes, offset - 1, (node) => typedAt(node).start);
		return nodes.slice(indexBefore(range.start) + 1, indexBefore(range.end) + 1);
	}
	definesIn(path, range) {
		return this.#reader.definitions.some(({ file, start }) => file.path === path && holds(range, start));
	}
	callsIn(path, range) {
		return this.#reader.macroCalls.some(({ file, start }) => file.path === path && holds(range, start));
	}
};
function typedAt(node) {
	return node.origin ?? node;
}
// src/commands/arxiv/strip/scan.ts
const INLINE_CODE = require_core.nameSet("verb Verb spverb lstinline mintinline mint");
const ADDRESSES = require_core.nameSet("url nolinkurl path href doi burl showURL Eprint hyperbaseurl");
const LONGEST_INLINE = 4e3;
const NAMING = /\\(?:[gex]?def|newif|string|noexpand|expandafter|unless|ifdefined|\w*command\*?)\s*$|\\(?:let|ifx)\s*(?:\\[a-zA-Z@]+\s*=?\s*)?$|\\endcsname\s*=?\s*$/;
const BEFORE_STORED_CODE = /\\[gex]?def[^{}]*$|\\\w*(?:command|environment)\*?\s*(?:\{[^{}]*\}|\\[\w@]+)(?:\s*\[[^\]]*\])*[\s%]*$/i;
const WRITES_TEX = /^\s*(?:\[[^\]]*\])?\s*\{[^}]*\.(?:tex|sty|cls|tikz|def|cfg|bbl|bib)\}/;
function isStyle(path) {
	return /\.(sty|cls|clo|cfg|def|fd|ldf|[bcld]bx|rtx)$/i.test(path);
}
function scan(source, reading) {
	return new Scanner(source, reading).run();
}
function groupEnd(text, start, limit = text.length) {
	let depth = 0;
	for (let at = start; at < limit; at++) if (text[at] === "\\") at++;
	else if (text[at] === "{") depth++;
	else if (text[at] === "}" && --depth === 0) return at + 1;
}
function lineEndAt(text, offset) {
	const end = text.indexOf("\n", offset);
	return end < 0 ? text.length : end;
}
function textBefore(text, offset) {
	return text.slice(Math.max(0, offset - 200), offset);
}
var Scanner = class {
	#source;
	#text;
	#reading;
	#comments = [];
	#hidden = [];
	#code = [];
	#braces = [];
	#shortVerbatim = new Set();
	#addresses = new Set(ADDRESSES);
	#copied = 0;
	#depth = 0;
	#percentIsTextFrom;
	constructor(source, reading) {
		this.#source = source;
		this.#text = source.text;
		this.#reading = reading;
	}
	run() {
		const text = this.#text;
		const known = this.#reading.rawRanges(this.#source.path).toReversed();
		const token = /\\(?:[a-zA-Z@]+|[\s\S])|[{}%|!+"]/g;
		for (let match = token.exec(text); match; match = token.exec(text)) {
			while ((known.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= match.index) known.pop();
			const raw = known.at(-1);
			token.lastIndex = raw !== void 0 && raw.start <= match.index ? this.#mask(match.index, raw.end) : this.#take(match[0], match.index);
		}
		const code = this.#code.join("") + text.slice(this.#copied);
		return {
			source: this.#source,
			comments: this.#comments,
			hidden: this.#hidden,
			code
		};
	}
	#take(token, start) {
		const after = start + token.length;
		if (token === "%" && this.#percentIsTextFrom === void 0) {
			const end = lineEndAt(this.#text, start);
			this.#comments.push({
				start,
				end
			});
			return this.#mask(after, end, " ");
		}
		if (token === "%") return this.#mask(start, after);
		if (token === "{") this.#braces.push(start);
		if (token === "}") this.#braces.pop();
		if (/^(\{|\\(begin|begingroup|bgroup))$/.test(token)) this.#depth++;
		if (/^(\}|\\(end|endgroup|egroup))$/.test(token) && --this.#depth < (this.#percentIsTextFrom ?? this.#depth)) this.#percentIsTextFrom = void 0;
		if (this.#shortVerbatim.has(token)) return this.#delimited(start, false) ?? after;
		return (token.startsWith("\\") ? this.#command(token.slice(1), start, after) : void 0) ?? after;
	}
	#command(name, start, after) {
		const text = this.#text;
		const ahead = text.slice(after, after + 200);
		const skipping = (pattern) => after + (pattern.exec(ahead)?.[0].length ?? 0);
		if (name === "begin") return this.#environment(start, after, ahead);
		if (name === "catcode" || name === "@makeother") this.#changeCategory(start);
		else if (/^(Make|Define|lstMake)Short/.test(name)) {
			const [setting = "", character = ""] = /^\*?(?:\[[^\]]*\])?\{?\\?([|!+"])/.exec(ahead) ?? [];
			if (this.#braces.length === 0) this.#shortVerbatim.add(character);
			return after + setting.length;
		} else if (/^(Delete|Undefine|lstDelete)Short/.test(name)) this.#shortVerbatim.clear();
		else if (name === "DeclareUrlCommand") this.#addresses.add(/^\s*\{?\\(\w+)/.exec(ahead)?.[1] ?? "url");
		else if (name === "verb" && this.#source.path.endsWith(".bbl") && /^[ {]/.test(ahead)) return this.#mask(after, lineEndAt(text, after));
		else if (INLINE_CODE.has(name) && !NAMING.test(textBefore(text, start))) {
			const options = name.startsWith("mint") ? /^(\[[^\]]*\])?\{[^}]*\}/ : /^\*?(\[[^\]]*\])?/;
			return this.#delimited(skipping(name === "verb" ? /^\*?/ : options), name !== "verb");
		} else if (this.#addresses.has(name) || this.#reading.takesRawArgument(name)) {
			const opener = skipping(/^(\[[^\]]*\])? *(?=\{)/);
			if ((text[opener] === "{" || name === "url" && /^[|+!"]/.test(ahead)) && !NAMING.test(textBefore(text, start)) && !/^\{\s*(%\s|#|\\[a-z@])/i.test(text.slice(opener, opener + 20))) return this.#delimited(opener, true);
		}
	}
	#environment(start, after, ahead) {
		const [opener = "", name = ""] = /^ *\{([^{}]+)\}/.exec(ahead) ?? [];
		const kind = this.#reading.environmentKind(name);
		const closer = `\\end{${name}}`;
		const from = after + opener.length;
		const to = kind === void 0 || this.#isInStoredCode() ? -1 : this.#text.indexOf(closer, from);
		if (to < 0) return void 0;
		if (name.startsWith("filecontents") && WRITES_TEX.test(ahead.slice(opener.length))) {
			if (!/\.bib\}/.test(ahead)) return void 0;
			for (const { index, 0: line } of this.#text.slice(from, to).matchAll(/(?<=\n[ \t]*)%.*/g)) this.#comments.push({
				start: from + index,
				end: from + index + line.length
			});
		}
		if (kind === "hidden") this.#hidden.push({
			start,
			end: to + closer.length
		});
		return this.#mask(from, to);
	}
	#changeCategory(start) {
		const change = this.#text.slice(start, start + 40);
		if (/^\\catcode\s*(`\\%|37)\s*=?\s*14/.test(change)) this.#percentIsTextFrom = void 0;
		else if (PERCENT_AS_TEXT.exec(change)?.index === 0 && !this.#isInStoredCode()) {
			const brace = this.#braces.at(-1);
			if (!(brace !== void 0 && /[}\]\w@]$/.test(textBefore(this.#text, brace)))) this.#percentIsTextFrom ??= this.#depth;
		}
	}
	#isInStoredCode() {
		return this.#braces.some((brace) => BEFORE_STORED_CODE.test(textBefore(this.#text, brace)));
	}
	#delimited(start, bracesPair) {
		const text = this.#text;
		const opener = text.charAt(start);
		const lineEnd = lineEndAt(text, start);
		if (bracesPair && opener === "{") {
			const end = groupEnd(text, start, isStyle(this.#source.path) ? lineEnd : start + LONGEST_INLINE);
			const hasComment = end !== void 0 && end > lineEnd && SPACED_PERCENT.test(text.slice(start, end));
			return end === void 0 || hasComment ? void 0 : this.#mask(start + 1, end - 1) + 1;
		}
		const closer = /[\s\\}]/.test(opener) ? -1 : text.indexOf(opener, start + 1);
		return closer >= 0 && closer < lineEnd && !(opener === "%" && isStyle(this.#source.path)) ? this.#mask(start, closer + 1) : void 0;
	}
	#mask(start, end, filler = "\0") {
		this.#code.push(this.#text.slice(this.#copied, start), filler.repeat(end - start));
		this.#copied = end;
		return end;
	}
};
// src/commands/arxiv/flatten.ts
const STARTS_PAGE = /^(include|subfileinclude|(sub)?includefrom)$/;
const MOVES_FOLDER = /^(subfile\w*|(sub)?(import|inputfrom|includefrom))$/;
const NEEDS_OWN_FILE = /\\(makeatletter|catcode|verb|lstinline|ExplSyntaxOn)\b|verbatim|lstlisting|#|table[^{};]*\{\s*\n/i;
const LAST_LINE = /^[ \t]*\\endinput\s*%?\s*$(?![\s\S])/m;
const MARK = Buffer.from("﻿");
function paperIn(files, main) {
	return require_core.readPaper(require_core.memoryWorkspace(Object.fromEntries(files)), main);
}
async function flattened(files, main) {
	const paper = await paperIn(files, main);
	const flattener = new Flattener(paper);
	const flat = new Map(files).set(main, flattener.contentOf(paper.main, [], false));
	const stillNamed = new Set((await paperIn(flat, main)).requests.map(({ path }) => path));
	return new Map([...flat].filter(([path]) => !flattener.inlined.has(path) || stillNamed.has(path)));
}
var Flattener = class {
	inlined = new Set();
	#paper;
	#requests;
	#open = [];
	constructor(paper) {
		this.#paper = paper;
		const typed = paper.requests.filter(({ node, path }) => !node.call && path !== void 0);
		this.#requests = require_core.groupBy(typed, ({ node }) => node.file.path);
	}
	contentOf(file, trims, isImported) {
		this.#open.push(file);
		let lastEnd;
		const splices = (this.#requests.get(file.path) ?? []).flatMap((request) => {
			const inPlace = request.kind === "input" ? this.#inPlace(request, isImported, lastEnd) : void 0;
			lastEnd = inPlace?.end;
			return inPlace ?? (isImported ? renamed(request) : []);
		});
		this.#open.pop();
		return spliced(this.#paper.workspace.read(file.path), file, [...trims, ...splices]);
	}
	#inPlace({ node, path }, isImported, lastEnd) {
		const file = this.#paper.sources.find((source) => source.path === path);
		const trims = file && !this.#open.includes(file) ? trimsOf(file, node) : void 0;
		if (file === void 0 || trims === void 0) return void 0;
		this.inlined.add(file.path);
		const content = this.contentOf(file, trims, isImported || MOVES_FOLDER.test(node.name));
		const body = content.subarray(content.subarray(0, MARK.length).equals(MARK) ? MARK.length : 0);
		const { text } = node.file;
		const lineEnd = body.includes("\r\n") ? "\r\n" : "\n";
		const [opener, closer] = wrappersOf(node);
		const indent = node.start === lastEnd ? "" : /(?:^|\n)([ \t]*)$/.exec(textBefore(text, node.start))?.[1];
		const head = `${indent === void 0 ? "%\n" : ""}${opener}`;
		const isLineOpen = body.length > 0 && !/[\r\n]/.test(body.toString("latin1", body.length - 1));
		const blanks = /^[ \t]*\n?/.exec(text.slice(node.end, node.end + 200))?.[0] ?? "";
		const space = blanks !== "" && spaceCounts(node, file) ? "\\space\n" : "";
		const [before, after] = [head, `${isLineOpen ? "\n" : ""}${closer}${space}`].map((part) => Buffer.from(part.replaceAll("\n", lineEnd)));
		const isComment = blanks === "" && text.startsWith("%\n", node.end);
		return {
			start: node.start - (indent?.length ?? 0),
			end: node.end + (isComment ? 2 : blanks.length),
			content: Buffer.concat([
				before,
				body,
				after
			])
		};
	}
};
function trimsOf({ text, encoding }, node) {
	const holder = require_core.ancestor(node, (parent) => parent.type === "command");
	if (holder !== void 0 && (NEEDS_OWN_FILE.test(text) || /\n[ \t]*\n/.test(text.trimEnd())) || encoding.startsWith("utf-16") || node.name === "includestandalone") return void 0;
	if (/^[ \t]*\\documentclass/m.test(text) && require_core.ancestor(node, (parent) => parent.type === "environment")) {
		const opener = /\\begin\s*\{document\}[ \t]*%?\n?/.exec(text);
		const closer = /[ \t]*\\end\s*\{document\}\s*$/.exec(text);
		if (!opener || !closer || !node.name.startsWith("subfile")) return void 0;
		return [{
			start: 0,
			end: opener.index + opener[0].length,
			content: ""
		}, {
			start: closer.index,
			end: text.length,
			content: ""
		}];
	}
	const end = LAST_LINE.exec(text)?.index ?? (holder ? /(?<=\n)\s+$/.exec(text)?.index ?? text.length : text.length);
	return /\\endinput\b/.test(text.slice(0, end)) ? void 0 : [{
		start: end,
		end: text.length,
		content: ""
	}];
}
function wrappersOf({ name }) {
	const page = STARTS_PAGE.test(name) ? "\\clearpage\n" : "";
	return name.startsWith("subfile") ? [`${page}\\begingroup\n`, `\\endgroup\n${page}`] : [page, page];
}
function spaceCounts(node, file) {
	const ahead = node.file.text.slice(node.end, node.end + 200);
	if (STARTS_PAGE.test(node.name) || node.parent === void 0 || /^[ \t]*\n[ \t]*\n/.test(ahead)) return false;
	return !(node.parent.type === "environment" && node.parent.name === "document" && /^\s*(\\(input|include|subfile|\w*section|chapter|appendix|bibliography\w*|end|\w+page)\b|$)/.test(ahead) && !/%\s*$/.test(file.text.slice(-200)));
}
function renamed({ node, path = "", kind }) {
	const name = require_core.requiredArguments(node).at(-1);
	if (name?.opener !== "{" || kind === "package" || kind.startsWith("bibliography")) return [];
	if (MOVES_FOLDER.test(node.name)) {
		const { dir, base } = node_path.posix.parse(path);
		const command = node.name.startsWith("subfile") ? `\\${node.name}{${path}}` : `\\import{${dir || "."}/}{${base}}`;
		return [{
			start: node.start,
			end: node.end,
			content: command
		}];
	}
	return [{
		start: name.start + 1,
		end: name.end - 1,
		content: path
	}];
}
// src/commands/arxiv/placement.ts
const CONVERTED = /-eps-converted-to\.pdf$/;
const OF_THE_JOB = /\.(bbl|ind|gls|nls|acr)$/;
const UNFIT_NAME = /(?<=[{=,]\s*|\\input\s+)(?:[\w./-]*\/)?\.(?:\.(?=[/}])|(?=\w))[^\s{}\\#%,\]\0]*/g;
var Placement = class {
	main;
	places;
	#paper;
	#usesConversions;
	constructor(paper, paths) {
		this.#paper = paper;
		this.#usesConversions = canUseConversions(paper, paths);
		const { dir, name } = node_path.posix.parse(paper.main.path);
		const plain = name.normalize("NFD").replace(/\p{M}/gu, "").replace(/[^\w.+-]+|^\./g, "_");
		const job = /[a-z0-9]/i.test(plain) ? plain : "main";
		this.main = `${job}.tex`;
		const stems = [node_path.posix.join(dir, name), node_path.posix.join(paper.workingFolder, name)];
		const searched = searchedFolders(paper);
		const placeOf = (path) => {
			const extension = node_path.posix.extname(path);
			if (path === paper.main.path) return this.main;
			if (OF_THE_JOB.test(path) && stems.includes(path.slice(0, -extension.length))) return job + extension;
			const usable = this.#usesConversions ? path.replace(CONVERTED, ".pdf") : path;
			const folder = searched.findLast((candidate) => path.startsWith(candidate));
			return folder === void 0 ? this.#placeOf(usable) : usable.slice(folder.length);
		};
		const owners = new Map();
		for (const path of paths.filter((path) => !(this.#usesConversions && path.endsWith(".eps")))) {
			const place = placeOf(path);
			const rival = owners.get(place);
			if (rival) throw new require_cache.PapergateError(`${rival} and ${path} would both be ${place} in the zip. Rename one.`);
			owners.set(place, path);
		}
		this.places = new Map([...owners].map(([place, path]) => [path, place]));
	}
	rewritesIn({ code, source }) {
		const { workingFolder } = this.#paper;
		const paths = [...this.places.keys()];
		const moved = [...code.matchAll(UNFIT_NAME)].flatMap(({ 0: name, index: start }) => {
			if (/\\text\w+\{$/.test(textBefore(code, start))) return [];
			for (const base of [workingFolder, node_path.posix.dirname(source.path)]) {
				const prefix = node_path.posix.join(base, name).replace(/^\.\/?$/, "");
				if (!paths.some((path) => path.startsWith(prefix.replace(/\.eps$/, "")))) continue;
				const slash = name.endsWith("/") ? "/" : "";
				const target = node_path.posix.relative(`/${this.#placeOf(base)}`, `/${this.#placeOf(prefix)}`) || ".";
				return target + slash === name ? [] : {
					start,
					end: start + name.length,
					content: target + slash
				};
			}
			return [];
		});
		const extensions = this.#usesConversions ? [...code.matchAll(/\.eps(?=\s*[},\]])/g)] : [];
		const asPdf = ({ content, ...range }) => ({
			...range,
			content: this.#usesConversions ? String(content).replace(/\.eps$/, ".pdf") : content
		});
		return [...moved.map(asPdf), ...extensions.map(({ index }) => ({
			start: index,
			end: index + 4,
			content: ".pdf"
		}))];
	}
	#placeOf(path) {
		return node_path.posix.relative(`/${this.#paper.workingFolder}`, `/${path}`).split("/").map((part) => part === ".." ? "parent" : part.replace(/^\./, "_")).join("/");
	}
};
function canUseConversions({ requests }, paths) {
	const all = new Set(paths);
	const conversions = paths.filter((path) => CONVERTED.test(path));
	return conversions.length > 0 && paths.every((path) => !path.endsWith(".eps") || all.has(path.replace(/\.eps$/, "-eps-converted-to.pdf"))) && !conversions.some((path) => all.has(path.replace(CONVERTED, ".pdf"))) && !requests.some(({ node }) => require_core.sourceOf(node).includes("-eps-converted-to"));
}
function searchedFolders({ workspace, workingFolder, sources }) {
	return require_core.latexmkrcFolders(workspace, workingFolder).filter((folder) => !/^\.\/?$/.test(folder)).filter((folder) => !sources.some(({ text }) => text.includes(`${node_path.posix.basename(folder)}/`))).map((folder) => node_path.posix.join(workingFolder, folder, "/"));
}
// src/commands/arxiv/strip/cut.ts
const AFTER_CONTROL_WORD = /\\[a-zA-Z@]+$/;
function blanksEnd(text, from) {
	let end = from;
	while (text[end] === " " || text[end] === "	") end++;
	return end;
}
function cutWithBlanks(text, { start, end }) {
	const next = blanksEnd(text, end);
	if (next === text.length || text[next] === "\n") return {
		start,
		end: next,
		content: "%"
	};
	return {
		start,
		end: next,
		content: AFTER_CONTROL_WORD.test(textBefore(text, start)) ? " " : ""
	};
}
function cutExactly(text, { start, end }) {
	const before = textBefore(text, start);
	const isAfterWord = AFTER_CONTROL_WORD.test(before);
	if (!/\s/.test(text.charAt(end))) return {
		start,
		end,
		content: isAfterWord ? " " : ""
	};
	if (!isAfterWord && /\S$/.test(before)) return {
		start,
		end,
		content: ""
	};
	return /\n[ \t]*\n[ \t]*$/.test(before) || /^[ \t]*\n[ \t]*\n/.test(text.slice(end, end + 200)) ? cutWithBlanks(text, {
		start,
		end
	}) : {
		start,
		end,
		content: "\\space"
	};
}
function cutNeatly(text, { start, end }) {
	const before = textBefore(text, start);
	if (/(^|\s)$/.test(before) && /\s/.test(text.charAt(end))) return cutWithBlanks(text, {
		start,
		end
	});
	return {
		start: start - (/[.,;:]/.test(text.charAt(end)) ? /(?<=[^\s\\]) +$/.exec(before)?.[0].length ?? 0 : 0),
		end,
		content: AFTER_CONTROL_WORD.test(before) ? "{}" : ""
	};
}
function withEmptiedLines(cuts, { code }) {
	const joined = [];
	for (const cut of cuts) {
		const last = joined.at(-1);
		if (last?.end === cut.start && last.content === "") joined[joined.length - 1] = {
			...cut,
			start: last.start
		};
		else joined.push(cut);
	}
	return joined.map((cut) => {
		const start = cut.start === 0 ? 0 : code.lastIndexOf("\n", cut.start - 1) + 1;
		const end = lineEndAt(code, cut.end);
		const left = `${code.slice(start, cut.start)}${cut.content}${code.slice(cut.end, end)}`;
		return /^[ \t]*%[ %]*$/.test(left) ? {
			start,
			end: Math.min(end + 1, code.length),
			content: ""
		} : cut;
	});
}
// src/commands/arxiv/strip/branches.ts
const PRIMITIVE_TEST = /^if(x|num|dim|odd|case|cat|true|false|defined|csname|[hvm]mode)?$/;
const TEST_OPERANDS = {
	if: /^\s*(?:0|(?:\\[a-zA-Z]+\s*|\w){2})/,
	ifx: /^(?:\s*\\[a-zA-Z@]+){2}/,
	ifdefined: /^\s*\\[a-zA-Z@]+/,
	ifnum: /^\s*(?:\\[a-zA-Z]+|\d+)\s*[<=>]\s*(?:\\[a-zA-Z]+|\d+)/
};
const TEST_WITH_ARGUMENTS = /^(iftoggle|nottoggle|ifbool|notbool|ifthenelse|ifdef|ifundef)$/;
var Branches = class {
	#scan;
	#reading;
	#words = [];
	constructor(scan, reading) {
		this.#scan = scan;
		this.#reading = reading;
		const braces = [];
		for (const { 0: token, 1: name, index: start } of scan.code.matchAll(/\\(?:([a-zA-Z@]+)|[\s\S])|[{}]/g)) if (token === "{") braces.push(start);
		else if (token === "}") braces.pop();
		else if (name) this.#words.push({
			name,
			start,
			end: start + token.length,
			brace: braces.at(-1)
		});
	}
	tail() {
		const { code, source } = this.#scan;
		for (const [index, word] of this.#words.entries()) {
			const ending = word.name === "end" ? /^\s*\{document\}/.exec(code.slice(word.end, word.end + 20)) : null;
			if (!ending && word.name !== "endinput" || word.brace !== void 0 || this.#isNamed(word)) continue;
			const isFirstOnLine = /(^|\n)[ \t]*$/.test(textBefore(code, word.start));
			if (isStyle(source.path) && !isFirstOnLine || this.#isUnderTest(index)) continue;
			const start = ending ? word.end + ending[0].length : lineEndAt(code, word.end);
			return /\S/.test(source.text.slice(start)) ? {
				start,
				end: code.length,
				content: "\n"
			} : void 0;
		}
	}
	fixed() {
		const { source } = this.#scan;
		return this.#conditionals((name) => name === "iffalse" || name === "iftrue").flatMap((conditional) => {
			const { opener, otherwise, closer } = conditional;
			if (closer.brace !== opener.brace || otherwise && otherwise.brace !== opener.brace) return [];
			if (isStyle(source.path) && opener.brace !== void 0) return [];
			const isFalse = opener.name === "iffalse";
			if (!isFalse && !otherwise) return [];
			return [(isFalse ? [{
				start: opener.start,
				end: (otherwise ?? closer).end
			}, ...otherwise ? [closer] : []] : [opener, {
				start: (otherwise ?? closer).start,
				end: closer.end
			}]).map((range) => cutWithBlanks(source.text, range))];
		});
	}
	switchedOff() {
		const { code } = this.#scan;
		const isFollowed = (name) => Object.hasOwn(TEST_OPERANDS, name) || this.#reading.meaningOf(name)?.kind === "switch";
		const ofTex = this.#conditionals(isFollowed).flatMap(({ opener, otherwise, closer }) => {
			const operands = (TEST_OPERANDS[opener.name] ?? /^/).exec(code.slice(opener.end, opener.end + 100));
			if (!operands || !this.#isReached(opener)) return [];
			return [{
				start: opener.end + operands[0].length,
				end: (otherwise ?? closer).start
			}, ...otherwise ? [{
				start: otherwise.end,
				end: closer.start
			}] : []];
		});
		const ofLatex = this.#words.filter((word) => TEST_WITH_ARGUMENTS.test(word.name) && this.#isReached(word)).flatMap((word) => this.#groupsAfter(word.end, 3).slice(1));
		return [...ofTex, ...ofLatex].filter((range) => this.#isUnread(range)).map((range) => ({
			...range,
			content: " "
		}));
	}
	#isUnderTest(index) {
		const closer = this.#conditionalFrom(index)?.closer;
		if (closer === void 0) return false;
		const isOpener = (word, at) => this.#opens(word) && this.#conditionalFrom(at)?.closer === closer;
		return isStyle(this.#scan.source.path) || this.#words.slice(0, index).some(isOpener);
	}
	#groupsAfter(offset, most) {
		const { code } = this.#scan;
		const gap = /^[\s%]*\{/.exec(code.slice(offset, offset + 400))?.[0].length;
		const end = gap === void 0 || most === 0 ? void 0 : groupEnd(code, offset + gap - 1);
		return end === void 0 ? [] : [{
			start: offset + (gap ?? 0),
			end: end - 1
		}, ...this.#groupsAfter(end, most - 1)];
	}
	#isReached({ brace }) {
		if (brace === void 0) return true;
		return this.#reading.nodesFrom(this.#scan.source.path, {
			start: brace,
			end: brace + 1
		}).some((node) => !node.call);
	}
	#isUnread(range) {
		const { code, source } = this.#scan;
		const reading = this.#reading;
		const body = code.slice(range.start, range.end);
		let outer = body.replace(/\\[^a-zA-Z]/g, " ");
		for (let depth = 0; depth < 20; depth++) outer = outer.replace(/\{[^{}]*\}|\[[^[\]]*\]/g, " ");
		const names = [...outer.matchAll(/\\([a-zA-Z@]+)/g)].map(([, name = ""]) => name);
		const wouldShow = /\p{L}/u.test(outer.replace(/\\[a-zA-Z@]+/g, "")) || names.some((name) => name === "begin" || require_core.COMMANDS.has(name) || reading.meaningOf(name)?.kind === "macro");
		const isBalanced = groupEnd(`{${body}}`, 0) === body.length + 2;
		const isNoted = reading.nodesFrom(source.path, range).length > 0 || reading.definesIn(source.path, range) || reading.callsIn(source.path, range);
		return wouldShow && isBalanced && !isNoted && !/\\(expandafter|ExplSyntaxOn)\b/.test(body);
	}
	#conditionals(isWanted) {
		return this.#words.flatMap((word, index) => isWanted(word.name) && !this.#isNamed(word) ? this.#conditionalFrom(index) ?? [] : []);
	}
	#conditionalFrom(index) {
		const opener = this.#words[index];
		let otherwise;
		let depth = 0;
		for (let at = index + 1; at < this.#words.length; at++) {
			const word = this.#words[at];
			if (word.name === "fi" && depth-- === 0) return {
				opener,
				otherwise,
				closer: word
			};
			if (word.name === "repeat" && depth > 0) depth--;
			else if (word.name === "else" && depth === 0) otherwise ??= word;
			else if (this.#opens(word)) depth++;
		}
	}
	#opens({ name, start, end }) {
		if (!name.startsWith("if") || name === "iff") return false;
		if (PRIMITIVE_TEST.test(name)) return true;
		const { code } = this.#scan;
		if (/\\newif\s*$/.test(textBefore(code, start))) return false;
		const meaning = this.#reading.meaningOf(name);
		if (meaning) return meaning.kind === "switch" || meaning.kind === "alias";
		return !TEST_WITH_ARGUMENTS.test(name) && !/^\s*[{[]/.test(code.slice(end, end + 20));
	}
	#isNamed({ start }) {
		return NAMING.test(textBefore(this.#scan.code, start));
	}
};
// src/commands/arxiv/strip/comments.ts
const BIBLATEX_SIGNATURE = /^% \$ biblatex (auxiliary file|bbl format version [\d.]+) \$$/;
function commentCuts({ source: { text, path }, comments }) {
	return comments.flatMap(({ start, end }) => {
		if (path.endsWith(".bbl") && BIBLATEX_SIGNATURE.test(text.slice(start, end))) return [];
		const lineStart = text.lastIndexOf("\n", start) + 1;
		if (/^[ \t]*$/.test(text.slice(lineStart, start))) return {
			start: lineStart,
			end: Math.min(end + 1, text.length),
			content: ""
		};
		return end > start + 1 ? {
			start: start + 1,
			end,
			content: ""
		} : [];
	});
}
// src/commands/arxiv/strip/dropped-arguments.ts
const HAS_EFFECT = /\\(?:[a-zA-Z@]*(?:def|let)|(?:re)?new\w+|set\w+|\w*toggle\w+|bool\w+|csname|At\w+)\b/;
const SPACING = [
	"ignorespaces",
	"unskip",
	"xspace",
	"relax",
	"@bsphack",
	"@esphack",
	"protect"
];
var DroppedArguments = class {
	#paper;
	#reading;
	#silenced;
	constructor(paper, reading) {
		this.#paper = paper;
		this.#reading = reading;
		const printed = new Set(require_core.packageNotes(paper).map(({ node }) => node));
		const loads = (name) => paper.packages.some((load) => load.name === name);
		const changes = paper.packages.some(({ name, options }) => name === "changes" && options.includes("final"));
		const silenced = [
			...paper.commands("todo", "missingfigure").filter((node) => require_core.isDisabledTodo(node, paper)),
			...loads("fixme") ? paper.commands("fxnote", "fxwarning", "fxerror").filter((node) => !printed.has(node)) : [],
			...changes ? paper.commands("deleted", "chdeleted", "comment", "chcomment") : [],
			...changes ? paper.commands("replaced", "chreplaced").flatMap((node) => require_core.argument(node, 1) ?? []) : []
		];
		this.#silenced = new Map(silenced.map((node) => [node.order, node]));
	}
	cutsIn(scan) {
		const isHere = ({ file }) => file.path === scan.source.path;
		const ofPackages = [...this.#silenced.values()].filter((node) => isHere(node) && !node.call).map((node) => node.type === "command" ? emptiedNote(node) : [emptied(node)]);
		const ofMacros = this.#paper.macroCalls.filter(isHere).map((call) => this.#cutsOfCall(call, scan));
		return [...ofPackages, ...ofMacros].filter((cuts) => cuts.some(({ start, end }) => end > start));
	}
	#cutsOfCall(call, { code, source }) {
		const typed = typedArguments(call, code);
		const { definedAt } = call;
		const isDoubtful = this.#paper.definitions.some(({ name, maybe }) => name === call.name && maybe);
		if (typed.length === 0 || isDoubtful || this.#reading.definesIn(source.path, call)) return [];
		const meaning = this.#reading.meaningOf(call.name);
		const isSame = meaning?.kind === "macro" && meaning.definedAt.file.path === definedAt.file.path && meaning.definedAt.start === definedAt.start;
		if (isSame && meaning.maybe) return [];
		const body = isSame ? require_core.spell(meaning.body) : definedAt.file.text.slice(definedAt.start + 5, definedAt.end);
		if (this.#reading.nodesFrom(source.path, call).some((node) => !node.call && node.start === call.start)) return [];
		if (isSame && body === "") return [cutExactly(source.text, call)];
		const isSilent = !HAS_EFFECT.test(body) && call.output.every((node) => this.#isBlank(node));
		const parameters = isSame ? meaning.parameters ?? [] : [];
		const isPlain = parameters.every(({ kind }, index) => kind === "required" || kind === "optional" && index === 0);
		return typed.flatMap((range, index) => {
			const number = parameters.length - (typed.length - 1 - index);
			const isUnused = isSame && isPlain && !body.includes(`#${number}`);
			const isPrinted = this.#reading.nodesFrom(source.path, range).some((node) => !this.#isSilenced(node));
			return (isUnused || isSilent && !range.isOptional) && !isPrinted ? emptied(range) : [];
		});
	}
	#isSilenced(node) {
		return this.#silenced.has(node.order) || require_core.ancestor(node, ({ order }) => this.#silenced.has(order)) !== void 0;
	}
	#isBlank(node) {
		if (node.type === "group" || require_core.isNamed(node, ...SPACING) || this.#isSilenced(node)) return true;
		return node.type === "text" && node.text.trim() === "";
	}
};
function emptied({ start, end }) {
	return {
		start: start + 1,
		end: end - 1,
		content: ""
	};
}
function emptiedNote(node) {
	const [options, text] = [require_core.optionalArgument(node), require_core.argument(node)];
	if (text?.opener !== "{") return [];
	if (options === void 0) return [emptied(text)];
	const isOffHere = /\bdisable\b/.test(node.file.text.slice(options.start, options.end));
	return [{
		start: options.start,
		end: options.end,
		content: isOffHere ? "[disable]" : ""
	}, emptied(text)];
}
function typedArguments({ name, start, end }, code) {
	if (!code.startsWith(`\\${name}`, start)) return [];
	const typed = [];
	for (let at = start + name.length + 1; at < end;) {
		const isOptional = code[at] === "[";
		if (/[\s%*]/.test(code.charAt(at))) {
			at++;
			continue;
		}
		const closed = isOptional ? code.indexOf("]", at) + 1 : code[at] === "{" ? groupEnd(code, at, end) : void 0;
		if (!closed || closed > end) return [];
		typed.push({
			start: at,
			end: closed,
			isOptional
		});
		at = closed;
	}
	return typed;
}
// src/commands/arxiv/strip/strip.ts
const INFERRED = new Set(["switched off", "argument"]);
const TEX_FILE = /\.(tex|ltx|bbl|ind|gls|nls|acr|tikz|pgf|\w+_tex|pdf_t|pstex_t)$/i;
var Stripper = class {
	tally = {
		comment: 0,
		"comment environment": 0,
		iffalse: 0,
		tail: 0,
		"switched off": 0,
		argument: 0
	};
	#paper;
	#reading;
	#dropped;
	#infers;
	constructor(paper, infers) {
		this.#paper = paper;
		this.#reading = new Reading(paper);
		this.#dropped = new DroppedArguments(paper, this.#reading);
		this.#infers = infers;
	}
	isTex(path) {
		const { requests, sources } = this.#paper;
		if (requests.some(({ kind, path: listed, node }) => kind === "listing" && listed === path && node.name !== "ExecuteMetaData")) return false;
		return TEX_FILE.test(path) || isStyle(path) || sources.some((source) => source.path === path);
	}
	strip(path, content, rewrites) {
		const first = scan(require_core.decode(path, content), this.#reading);
		const found = this.#unprinted(first).filter(({ kind }) => this.#infers || !INFERRED.has(kind));
		const cuts = outermost(found.flatMap((finding) => finding.cuts));
		const made = new Set(cuts);
		for (const finding of found) this.tally[finding.kind] += Number(finding.cuts.some((cut) => made.has(cut)));
		const comments = commentCuts(first);
		this.tally.comment += comments.length;
		return spliced(content, first.source, [
			...withEmptiedLines(cuts, first),
			...comments,
			...rewrites(first)
		]);
	}
	#unprinted(file) {
		const { path, text } = file.source;
		const branches = new Branches(file, this.#reading);
		const tail = branches.tail();
		const each = (kind, groups) => groups.map((cuts) => ({
			kind,
			cuts
		}));
		const isInterpreted = !isStyle(path) && this.#paper.sources.some((source) => source.path === path);
		return [
			...each("tail", tail ? [[tail]] : []),
			...each("iffalse", branches.fixed()),
			...each("comment environment", file.hidden.map((range) => [cutWithBlanks(text, range)])),
			...each("switched off", isInterpreted ? branches.switchedOff().map((cut) => [cut]) : []),
			...each("argument", this.#dropped.cutsIn(file))
		];
	}
};
// src/commands/arxiv/package.ts
const FILE_TIME = new Date(2e3, 0, 1, 12);
const PICTURE_OR_FONT = /\.(pdf|png|jpe?g|e?ps|mps|[ot]tf|ttc|pfb|tfm|vf|map|enc)$/i;
async function packageOf(paper, build, { flatten, infers }) {
	const inputs = new Map([...await unrecordedFonts(paper, build), ...build.inputs ?? []]);
	const placement = new Placement(paper, [...inputs.keys()]);
	const { main, places } = placement;
	const { stripped, removed, untouched } = await require_core.withDecoding(() => {
		const stripper = new Stripper(paper, infers);
		const stripped = new Map();
		const untouched = [];
		for (const [path, place] of places) {
			const content = inputs.get(path);
			const isTex = stripper.isTex(path);
			stripped.set(place, isTex ? stripper.strip(path, content, (scan) => placement.rewritesIn(scan)) : content);
			if (!isTex && !PICTURE_OR_FONT.test(path)) untouched.push(place);
		}
		return {
			stripped,
			removed: stripper.tally,
			untouched
		};
	});
	const unsorted = flatten ? await flattened(stripped, main) : stripped;
	const files = new Map([...unsorted].sort(([a], [b]) => a < b ? -1 : 1));
	return {
		main,
		files,
		removed,
		untouched,
		zip: require_vendor_fflate.zipSync(Object.fromEntries(files), { mtime: FILE_TIME })
	};
}
async function unrecordedFonts(paper, { engine }) {
	if (engine !== "xelatex" && engine !== "lualatex") return [];
	const { workspace, sources } = paper;
	const code = sources.map(({ text }) => text.replace(/(?<!\\)%.*/g, "")).join("\n");
	const isNamed = (path) => {
		const { name } = node_path.posix.parse(path);
		const [family = "", face] = name.split(/-(?=[^-]+$)/);
		return code.includes(name) || code.includes(`{${family}`) && code.includes(`*-${face}`);
	};
	return (await workspace.find("", [
		"otf",
		"ttf",
		"ttc"
	])).filter(isNamed).map((path) => [path, workspace.read(path)]);
}
function unpacked({ zip, main }, scratch) {
	const root = (0, node_fs.mkdtempSync)((0, node_path.join)(scratch, "arxiv-"));
	for (const [path, content] of Object.entries(require_vendor_fflate.unzipSync(zip))) {
		(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(root, path)), { recursive: true });
		(0, node_fs.writeFileSync)((0, node_path.join)(root, path), content);
	}
	return require_core.readPaper(require_core.diskWorkspace(root), main);
}
// src/commands/arxiv/reply.ts
const MOST_ROWS = 60;
const REMOVALS = {
	comment: ["comment", "comments"],
	"comment environment": ["comment environment", "comment environments"],
	iffalse: ["\\iffalse block", "\\iffalse blocks"],
	"switched off": ["branch that is switched off", "branches that are switched off"],
	argument: ["unprinted note or argument", "unprinted notes or arguments"],
	tail: ["passage after the end of a file", "passages after the end of a file"]
};
function sizeOf({ length }) {
	return length < 1e6 ? `${Math.ceil(length / 1e3)} kB` : `${(length / 1e6).toFixed(1)} MB`;
}
function shortened(pen, items) {
	const rest = items.length - MOST_ROWS;
	return pen.bullets(rest > 0 ? [...items.slice(0, MOST_ROWS), `and ${rest} more`] : items);
}
function buildErrors(pen, { messages }, hasPlaces) {
	const errors = messages.filter(({ kind }) => kind === "error").slice(0, 3);
	return pen.bullets(errors.map(({ file, line = 1, text }) => {
		const place = file === void 0 ? "" : hasPlaces ? pen.place(file, line) : pen.code(file);
		return `${place}${place && ": "}${pen.text(text, 300)}`;
	}));
}
function differenceBlocks(pen, { page, original, rebuilt }) {
	const shown = (line) => line || "(no further line)";
	return [`The text first differs on page ${page}:`, pen.block(`Original: ${shown(original)}\nRebuilt:  ${shown(rebuilt)}`)];
}
function removalBlocks(pen, { removed, untouched }, notes) {
	const counts = Object.keys(REMOVALS).filter((kind) => removed[kind] > 0).map((kind) => pen.text(require_core.counted(removed[kind], ...REMOVALS[kind])));
	const places = notes.map((note) => `${pen.place(note.file.path, note.file.positionAt(note.start).line)} ${pen.code(require_core.sourceOf(note), 120)}`);
	const names = untouched.slice(0, 5).map((path) => pen.code(path));
	const more = untouched.length > names.length ? [`${untouched.length - names.length} more`] : [];
	return [
		counts.length > 0 ? `Removed ${require_core.listed(counts)}.` : "",
		notes.length > 0 ? `Removed ${require_core.counted(notes.length, "note")} that showed in the PDF. The comparison is with the original minus ${notes.length === 1 ? "it" : "these"}:` : "",
		shortened(pen, places),
		names.length > 0 ? `Listings and data are as they were, with any remarks in them: ${require_core.listed([...names, ...more])}.` : ""
	];
}
function abstractCautions(pen, abstract) {
	if (abstract === void 0) return ["No abstract was found, and arXiv's form needs one."];
	const excess = abstract.text.length - require_core.MOST_CHARACTERS;
	const foreign = [...new Set(abstract.text.match(/\P{ASCII}/gu))].slice(0, 8);
	const shown = (items) => require_core.listed(items.map((item) => pen.code(item)));
	return [
		...excess > 0 ? [`The abstract is ${require_core.counted(excess, "character")} too long for arXiv's form.`] : [],
		...foreign.length > 0 ? [`arXiv's form takes only ASCII: replace ${shown(foreign)} in the abstract.`] : [],
		...abstract.doubtful.length > 0 ? [`Check the abstract's text where the source has ${shown(abstract.doubtful)}: plain text cannot say the same.`] : []
	];
}
function abstractBlocks(pen, { text }, link) {
	const [length, limit] = [text.length, require_core.MOST_CHARACTERS].map((count) => count.toLocaleString("en-US"));
	return [`The abstract has ${length} of the ${limit} characters that arXiv takes: ${link}`, pen.block(text)];
}
function contentsBlock(pen, { files }) {
	const rows = [...files].map(([path, content]) => [path, sizeOf(content)]);
	const rest = rows.length - MOST_ROWS;
	return pen.fold("Files in the zip", [pen.table(["File", "Size"], rows.slice(0, MOST_ROWS)), rest > 0 ? `And ${rest} more.` : ""]);
}
// src/commands/arxiv/strip/printed-notes.ts
async function withoutPrintedNotes(paper) {
	const byFile = [...require_core.groupBy(removableNotes(paper), ({ file }) => file)];
	if (byFile.length === 0) return {
		paper,
		notes: []
	};
	const { workspace, main } = paper;
	const contents = byFile.map(([file, notes]) => {
		const cuts = joined(outermost(notes)).map((range) => cutNeatly(file.text, range));
		return [file.path, spliced(workspace.read(file.path), file, withEmptiedLines(cuts, { code: file.text }))];
	});
	return {
		paper: await require_core.readPaper(require_core.editedWorkspace(workspace, new Map(contents)), main.path),
		notes: byFile.flatMap(([, notes]) => outermost(notes))
	};
}
function removableNotes(paper) {
	const notes = require_core.notesOf(paper).filter(({ certain }) => certain);
	const placeOf = ({ file, start }) => `${file.path}:${start}`;
	const places = new Set(notes.map(placeOf));
	const macros = new Set(paper.macroCalls.filter((call) => places.has(placeOf(call))).map((call) => call.definedAt));
	const calls = paper.macroCalls.filter((call) => macros.has(call.definedAt) && call.output.length > 0 && !wrapsText(call) && !require_core.sourceOf(call).endsWith("["));
	const commands = [...notes.flatMap(({ node, name }) => node.type === "command" && node.name === name ? node : []), ...paper.commands("todo", "listoftodos").filter((node) => !require_core.isDisabledTodo(node, paper))];
	const callPlaces = new Set(paper.macroCalls.map(placeOf));
	return [...calls, ...commands.filter((node) => !node.call && !callPlaces.has(placeOf(node)))];
}
function wrapsText({ output }) {
	const isAside = (node) => node.type === "command" && require_core.MARGIN.has(node.name);
	const isOwnText = (node) => node.type === "text" && !node.call && node.text.trim() !== "";
	return output.some(isAside) && output.some((node) => isOwnText(node) && !require_core.ancestor(node, isAside));
}
function joined(notes) {
	const runs = [];
	for (const { file, start, end } of notes) {
		const last = runs.at(-1);
		if (last && /^[ \t]*$/.test(file.text.slice(last.end, start))) runs[runs.length - 1] = {
			...last,
			end
		};
		else runs.push({
			file,
			start,
			end
		});
	}
	return runs;
}
// src/commands/arxiv/arxiv.ts
const ZIP = "arxiv.zip";
const ABSTRACT = "abstract.txt";
async function run({ host, flags }) {
	const { pen } = host;
	const open = await require_papers.openPaper(host, {
		command: "arxiv",
		takesZip: true
	});
	const shelf = await host.shelf("arxiv");
	const { paper, notes } = await withoutPrintedNotes(open.paper);
	const job = {
		outFolder: (0, node_path.join)(host.scratch, "original"),
		engine: open.paperConfig.engine,
		clock: new Date()
	};
	const build = await require_papers.buildIn(host, paper, {
		...job,
		keepsInputs: true
	});
	if (build.pdf === void 0) {
		await shelf.write({
			[ZIP]: null,
			[ABSTRACT]: null
		});
		const withNotes = notes.length > 0 ? await require_papers.buildIn(host, open.paper, job) : build;
		const isOwnFault = withNotes.pdf === void 0;
		const failed = isOwnFault ? withNotes : build;
		return {
			outcome: "failed",
			headline: `The paper does not build${isOwnFault ? "" : " once its notes are removed"}, so there is no zip.`,
			blocks: [isOwnFault ? pen.text(failed.detail ?? "") : "Delete the notes yourself, and mend the text round them.", buildErrors(pen, failed, isOwnFault)]
		};
	}
	const original = {
		paper,
		build,
		job,
		pages: await printedLines(build.pdf)
	};
	const flatten = flags.flatten !== void 0;
	const thorough = await tryPackage(host, original, await packageOf(paper, build, {
		flatten,
		infers: true
	}));
	const inferred = thorough.pack.removed.argument + thorough.pack.removed["switched off"];
	const trial = thorough.failure && inferred > 0 ? await tryPackage(host, original, await packageOf(paper, build, {
		flatten,
		infers: false
	})) : thorough;
	const { pack, upload, failure } = trial;
	const abstract = abstractOf(paper);
	await shelf.write({
		[ZIP]: failure ? null : pack.zip,
		[ABSTRACT]: abstract ? `${abstract.text}\n` : null
	});
	const cautions = [
		...trial === thorough || failure ? [] : [hiddenTextStays(pen, inferred)],
		...await cautionsAbout({
			open,
			upload,
			build,
			removedNotes: notes
		}, pen),
		...flatten && !failure ? unflattened(pen, pack) : [],
		...abstractCautions(pen, abstract)
	];
	const cautionBlocks = cautions.length > 0 ? [pen.strong("Before you upload"), shortened(pen, cautions)] : [];
	if (failure) {
		const hint = flatten ? `It may work without ${pen.code("--flatten")}.` : "";
		return {
			outcome: "failed",
			headline: failure.headline,
			blocks: [
				...failure.blocks,
				hint,
				...cautionBlocks
			]
		};
	}
	return {
		outcome: "done",
		headline: `The zip for arXiv rebuilds to the same text${cautions.length > 0 ? `, with ${require_core.counted(cautions.length, "thing")} to check before you upload` : ""}.`,
		blocks: [
			`${shelf.link(ZIP)} has ${require_core.counted(pack.files.size, "file")} in ${sizeOf(pack.zip)}. Its main file is ${pen.code(pack.main)}. Built from the zip alone, with ${build.engine}${build.texlive ? ` of TeX Live ${build.texlive}` : ""} and no BibTeX or Biber, it matches the original line for line over ${require_core.counted(original.pages.length, "page")}.`,
			...cautionBlocks,
			...removalBlocks(pen, pack, notes),
			...abstract ? abstractBlocks(pen, abstract, shelf.link(ABSTRACT)) : [],
			contentsBlock(pen, pack)
		]
	};
}
async function tryPackage(host, original, pack) {
	const { pen, scratch } = host;
	host.progress("Rebuilding from the zip");
	const upload = await unpacked(pack, scratch);
	const job = {
		...original.job,
		outFolder: (0, node_path.join)(scratch, "rebuilt"),
		engine: original.build.engine,
		texOnly: true
	};
	const rebuild = await require_papers.buildIn(host, upload, job);
	if (rebuild.pdf === void 0) return {
		pack,
		upload,
		failure: {
			headline: "The package does not build on its own, so no zip was written.",
			blocks: ["It was built as arXiv builds: from its root, with no shell escape and no latexmkrc.", buildErrors(pen, rebuild, false)]
		}
	};
	const difference = firstDifference(original.pages, await printedLines(rebuild.pdf));
	return {
		pack,
		upload,
		failure: difference && {
			headline: "The package does not rebuild to the same text, so no zip was written.",
			blocks: differenceBlocks(pen, difference)
		}
	};
}
function hiddenTextStays(pen, places) {
	return `${pen.strong("The zip may still hold text that your macros or switches hide.")} Taking it out of ${require_core.counted(places, "place")} changed the paper, so it was left in. Read the source before you upload.`;
}
function unflattened(pen, { files, main, untouched }) {
	const left = [...files.keys()].filter((path) => path.endsWith(".tex") && path !== main && !untouched.includes(path));
	const names = require_core.listed(left.slice(0, 10).map((path) => pen.code(path)));
	return left.length > 0 ? [`${require_core.counted(left.length, "file")} could not be put into the main one: ${names}.`] : [];
}
exports.run = run;
