"use strict";
let node_path = require("node:path");
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_core = require("./core.js");
const require_vendor_micromark = require("../vendor/micromark.js");
const require_vendor_micromark_extension_gfm = require("../vendor/micromark-extension-gfm.js");
const require_section_files = require("./paper.markdown.section-files.js");
// src/paper/markdown/events.ts
function eventsOf(text) {
	const tokenizer = require_vendor_micromark.parse({ extensions: [require_vendor_micromark_extension_gfm.gfm({ singleTilde: false })] }).document();
	return require_vendor_micromark.postprocess(tokenizer.write(require_vendor_micromark.preprocess()(text, void 0, true))).map(([side, { type, start, end }]) => ({
		enters: side === "enter",
		type,
		start: start.offset,
		end: end.offset
	}));
}
// src/paper/markdown/islands.ts
const MASK = "";
const BRACED = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}){0,2000}\}`;
const ARGUMENTS = String.raw`\*?(?:\[[^\]\n]{0,200}\]){0,2}${BRACED}(?:\[[^\]\n]{0,200}\]|${BRACED}){0,8}`;
const IN_PARAGRAPH = String.raw`(?:(?!\n[ \t]*\n)[^$\\]|\\[^])`;
const KEY = String.raw`@[\p{L}\p{N}_](?:[\p{L}\p{N}_]|[:.#&+/-](?=[\p{L}\p{N}_])){0,100}`;
const PATTERNS = [
	["front-matter", String.raw`(?<![^])---[ \t]*\n(?=(?:#.*\n|\n){0,20}[\p{L}\w-]+:)[^]{0,20000}?\n(?:---|\.\.\.)[ \t]*$`],
	[void 0, String.raw`^[ \t]{0,12}(?<fence>\x60{3,}(?![^\n]*\x60)|~{3,})[^]*?(?:^[ \t]*\k<fence>|(?![^]))`],
	[void 0, String.raw`(?<!\x60)(?<ticks>\x60{1,4})(?!\x60)(?:(?!\n\n)[^]){1,2000}?\k<ticks>|^<!--[^]*?(?:-->|(?![^]))`],
	[void 0, String.raw`<!--(?:(?!\n\n|<!--)[^]){0,2000}?-->|https?://[!-'*-;=?-Z_a-z]{1,2000}`],
	["display-math", String.raw`\$\$(?:[^$]|\$(?!\$)){1,4000}?\$\$|^\\\[[ \t]*\n[^]{1,4000}?\\\]`],
	["display-math", String.raw`\\begin\{(?<display>(?:equation|align|gather|multline|eqnarray)\*?)\}[^]{0,4000}?\\end\{\k<display>\}`],
	["math", String.raw`\$(?![\s$])${IN_PARAGRAPH}{1,1000}(?<!\s)\$(?!\d)`],
	["citation", String.raw`\[(?:[^\[\]@\n]{0,80}\s)?-?${KEY}[^\[\]]{0,500}\](?![(:])`],
	["citation", String.raw`(?<![\w.@/])@[a-zA-Z](?:\w|[:.-](?=\w)){0,100}`],
	["attributes", String.raw`\{(?:-|[#.][a-zA-Z][^{}\n]{0,200}|(?:width|height)=[^{}\n]{1,100})\}`],
	["definition", String.raw`\\(?:re)?new(?:command|environment)${ARGUMENTS}|\\(?:begin|end)${ARGUMENTS}`],
	["tex", String.raw`\\[a-zA-Z]{1,40}${ARGUMENTS}|\\(?:newpage|clearpage|pagebreak|noindent|lipsum)\b(?:\[[\d-]{1,9}\])?`],
	[void 0, String.raw`\\[^a-zA-Z]`]
];
const ISLAND = new RegExp(PATTERNS.map(([, source], index) => `(?<p${index}>${source})`).join("|"), "gmu");
const CITED_KEY = new RegExp(KEY, "gu");
function islandsOf(text) {
	const islands = [];
	for (const { index, 0: found, groups } of text.matchAll(ISLAND)) {
		const [kind] = PATTERNS.find((_, at) => groups?.[`p${at}`] !== void 0) ?? [];
		if (kind) islands.push({
			kind,
			start: index,
			end: index + found.length
		});
	}
	return islands;
}
function masked(text, islands) {
	return islands.map(({ kind, start, end }, index) => {
		const filler = kind === "front-matter" ? "\n" : MASK;
		return text.slice(islands[index - 1]?.end ?? 0, start) + filler.repeat(end - start);
	}).join("") + text.slice(islands.at(-1)?.end ?? 0);
}
function citedKeys(text, { start, end }) {
	return [...text.slice(start, end).matchAll(CITED_KEY)].map(({ 0: key, index }) => ({
		key: key.slice(1),
		start: start + index + 1
	}));
}
// src/paper/markdown/translate.ts
const WRAPPERS = {
	strong: "textbf",
	emphasis: "emph",
	strikethrough: "sout",
	gfmFootnoteDefinition: "footnotetext"
};
const ENVIRONMENTS = {
	listOrdered: "enumerate",
	listUnordered: "itemize",
	blockQuote: "quote"
};
const UNPRINTED = require_core.nameSet(`
  definition resource reference tableDelimiterRow gfmFootnoteCall gfmFootnoteDefinitionLabel thematicBreak`);
const CROSS_REFERENCE = /^(fig|tbl|eq|sec|lst)[:-]/i;
const HTML = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1>|$)|<[^<>]*>|&#?\w+;/gi;
function headingDepth({ type, start, end }, text) {
	if (type === "setextHeading") return text.slice(start, end).trimEnd().endsWith("=") ? 1 : 2;
	return type === "atxHeading" ? /^#*/.exec(text.slice(start, start + 6))?.[0].length : void 0;
}
var Translator = class {
	#out;
	#events;
	#islands;
	#translation;
	#index = 0;
	#cellsInRow = 0;
	constructor(out, events, islands, translation) {
		this.#out = out;
		this.#events = events;
		this.#islands = islands;
		this.#translation = translation;
	}
	run() {
		for (let event = this.#events[0]; event; event = this.#events[++this.#index]) if (event.enters) this.#enter(event);
		else this.#leave(event);
	}
	#enter(event) {
		const out = this.#out;
		const { type } = event;
		const depth = headingDepth(event, out.file.text);
		if (depth) out.open(this.#translation.headingName(depth), event);
		else if (WRAPPERS[type]) out.open(WRAPPERS[type], event);
		else if (ENVIRONMENTS[type]) out.begin(ENVIRONMENTS[type], event);
		else if (UNPRINTED.has(type)) this.#inside();
		else if (type === "data") this.#data(event);
		else if (type === "lineEnding" || type === "characterEscapeValue") out.text(event);
		else if (type === "characterReference") out.text(event, decoded(out.typed(event)));
		else if (type === "listItemPrefix") out.command("item", event);
		else if (/^code(Text|Fenced|Indented)$/.test(type)) this.#code(event);
		else if (type === "htmlFlow" || type === "htmlText") this.#html(event);
		else if (type === "autolink" || type === "literalAutolink") this.#address(event);
		else if (type === "image") this.#image(event);
		else if (type === "table") this.#table(event);
		else if (type === "tableRow") this.#cellsInRow = 0;
		else if ((type === "tableHeader" || type === "tableData") && this.#cellsInRow++ > 0) out.mark("tab", {
			start: event.start,
			end: event.start
		});
	}
	#leave(event) {
		const out = this.#out;
		const { type } = event;
		const isHeading = type === "atxHeading" || type === "setextHeading";
		if (isHeading || WRAPPERS[type]) out.close(event);
		if (ENVIRONMENTS[type]) out.end(ENVIRONMENTS[type], event);
		if (isHeading || type === "paragraph") out.mark("par", event);
		if (type === "tableRow") out.command("\\", {
			start: event.end,
			end: event.end
		});
		if (type === "tableHead") out.command("midrule", {
			start: event.end,
			end: event.end
		});
		if (type === "table") for (const name of ["tabular", "table"]) out.end(name, event);
	}
	#inside() {
		const held = [];
		for (let depth = 1; depth > 0;) {
			const event = this.#events[++this.#index];
			depth += event?.enters ? 1 : -1;
			if (event?.enters) held.push(event);
		}
		return held;
	}
	#data({ start, end }) {
		let from = start;
		const first = require_core.lastAtOrBefore(this.#islands, start - 1, (island) => island.start) + 1;
		for (let index = first, island = this.#islands[index]; island && island.end <= end; island = this.#islands[++index]) {
			this.#out.text({
				start: from,
				end: island.start
			});
			this.#island(island);
			from = island.end;
		}
		this.#out.text({
			start: from,
			end
		});
	}
	#island(island) {
		const out = this.#out;
		const { kind, start, end } = island;
		const typed = out.typed(island);
		if (kind === "math" || kind === "display-math") {
			const margin = kind === "math" ? 1 : typed.startsWith("\\begin") ? 0 : 2;
			out.math(island, {
				start: start + margin,
				end: end - margin
			}, kind === "display-math");
		} else if (kind === "tex") out.tex(island);
		else if (kind === "citation") this.#citation(island);
		else if (kind === "attributes") {
			const label = /#([^\s}]+)/.exec(typed)?.[1];
			if (label) out.call("label", island, label);
		}
	}
	#citation(island) {
		const out = this.#out;
		const keys = citedKeys(out.file.text, island);
		if (!this.#translation.hasBibliography && !keys.every(({ key }) => CROSS_REFERENCE.test(key))) {
			out.text(island);
			return;
		}
		const cite = out.typed(island).startsWith("[") ? "citep" : "citet";
		for (const { key, start } of keys) {
			const at = {
				start,
				end: start + key.length
			};
			const name = CROSS_REFERENCE.test(key) ? "cref" : cite;
			out.call(name, {
				start: start - 1,
				end: at.end
			}, name === "cref" ? key.replace(/^./, (c) => c.toLowerCase()) : key, at);
		}
	}
	#code(event) {
		const lines = this.#inside().filter(({ type }) => type === "codeTextData" || type === "codeFlowValue");
		this.#out.code(event, lines.map((line) => this.#out.typed(line)).join("\n"), event.type !== "codeText");
	}
	#address(event) {
		this.#inside();
		const typed = this.#out.typed(event);
		const end = event.start + (/[\u3000-\u9fff\uff00-\uffef]/.exec(typed)?.index ?? typed.length);
		this.#out.call("url", {
			start: event.start,
			end
		}, this.#out.typed({
			start: event.start,
			end
		}));
		this.#data({
			start: end,
			end: event.end
		});
	}
	#html(event) {
		this.#inside();
		const out = this.#out;
		let from = event.start;
		for (const { 0: markup, index } of out.typed(event).matchAll(HTML)) {
			const at = {
				start: event.start + index,
				end: event.start + index + markup.length
			};
			this.#data({
				start: from,
				end: at.start
			});
			if (markup.startsWith("<!--")) this.#translation.comments.push({
				file: out.file,
				...at
			});
			else if (markup.startsWith("&")) out.text(at, decoded(markup));
			else if (/^<\/?(br|p|t[dh]|li|div)\b/i.test(markup)) out.text(at, " ");
			from = at.end;
		}
		this.#data({
			start: from,
			end: event.end
		});
		if (event.type === "htmlFlow") out.mark("par", event);
	}
	#image(event) {
		const out = this.#out;
		const held = this.#inside();
		const label = held.find(({ type }) => type === "labelText");
		const destination = held.findLast(({ type }) => type === "resourceDestinationString");
		out.begin("figure", event);
		if (destination) {
			const name = out.typed(destination);
			this.#translation.onImage(out.call("includegraphics", event, name, destination), name);
		}
		if (label) {
			out.open("caption", label);
			this.#data(label);
			out.close(label);
		}
		out.end("figure", event);
	}
	#table(event) {
		let columns = 0;
		for (let at = this.#index; at < this.#events.length && this.#events[at]?.type !== "tableDelimiterRow"; at++) if (this.#events[at]?.enters && this.#events[at]?.type === "tableHeader") columns++;
		this.#out.begin("table", event);
		this.#out.begin("tabular", event, "l".repeat(columns));
	}
};
const ESCAPED = {
	"&amp;": "&",
	"&lt;": "<",
	"&gt;": ">",
	"&quot;": "\""
};
function decoded(reference) {
	return require_vendor_micromark.micromark(reference).replace(/<\/?p>/g, "").replace(/&\w+;/g, (name) => ESCAPED[name] ?? name);
}
// src/paper/markdown/tree-writer.ts
var TreeWriter = class {
	file;
	#tree;
	constructor(tree, file) {
		this.#tree = tree;
		this.file = file;
	}
	typed({ start, end }) {
		return this.file.text.slice(start, end);
	}
	text(at, text = this.typed(at)) {
		this.#tree.settle();
		if (text !== "") this.#add(text.trim() === "" ? "space" : "text", text, at);
	}
	mark(kind, { end }) {
		this.#add(kind, kind === "tab" ? "&" : "\n\n", {
			start: end,
			end
		});
	}
	command(name, at) {
		this.#tree.settle();
		this.#add("command", name, {
			start: at.start,
			end: at.start
		});
		return this.#tree.all.at(-1);
	}
	open(name, at) {
		if (name !== void 0) this.command(name, at);
		this.#add("open", "{", {
			start: at.start,
			end: at.start
		});
	}
	close({ end }) {
		this.#add("close", "}", {
			start: end,
			end
		});
	}
	call(name, at, text, inner = at) {
		const command = this.command(name, at);
		this.open(void 0, at);
		this.text(inner, text);
		this.close(at);
		return command;
	}
	begin(name, { start }, argument) {
		const at = {
			start,
			end: start
		};
		this.#tree.beginEnvironment(name, this.#token("command", "begin", at), argument === void 0 ? "" : "m");
		if (argument === void 0) return;
		this.open(void 0, at);
		this.text(at, argument);
		this.close(at);
	}
	end(name, { end }) {
		this.#tree.endEnvironment(name, this.#token("command", "end", {
			start: end,
			end
		}));
	}
	code(at, text, display) {
		this.#tree.addVerbatim(this.#token("text", text, at), display ? "verbatim" : "verb", text, display);
	}
	math(at, inner, display) {
		this.#add("command", display ? "[" : "(", {
			start: at.start,
			end: inner.start
		});
		this.tex(inner);
		this.#add("command", display ? "]" : ")", {
			start: inner.end,
			end: at.end
		});
	}
	tex(at) {
		const lexer = new require_core.Lexer(new require_core.SourceFile("", this.typed(at)), {
			atIsLetter: false,
			shortVerbatim: ""
		}, []);
		let depth = 0;
		for (let token = lexer.next(); token; token = lexer.next()) {
			const { kind, text, start, end } = token;
			if ((kind === "close" ? depth === 0 : kind === "command" && /^[()[\]]$/.test(text)) || kind === "dollar" || kind === "par") continue;
			depth += Number(kind === "open") - Number(kind === "close");
			this.#add(kind, text, {
				start: at.start + start,
				end: at.start + end
			});
		}
		for (; depth > 0; depth--) this.close(at);
		this.#tree.settle();
	}
	#add(kind, text, at) {
		this.#tree.add(this.#token(kind, text, at));
	}
	#token(kind, text, { start, end }) {
		return require_core.makeToken(kind, text, this.file, start, end);
	}
};
// src/paper/markdown/read.ts
const HEADINGS = [
	"section",
	"subsection",
	"subsubsection",
	"paragraph",
	"subparagraph"
];
const FIRST_SECTION = /^[#\s]*([\d（(]|[一二三四五六七八九十]+、|(abstract|introduction|摘\s*要|引\s*言)\s*$)/i;
const CITATION = /^(\[|\\cite)/;
const frontMatterSchema = require_vendor_zod.object({
	title: require_vendor_zod.string$1().optional().catch(void 0),
	abstract: require_vendor_zod.string$1().optional().catch(void 0),
	bibliography: require_vendor_zod.union([require_vendor_zod.string$1(), require_vendor_zod.array(require_vendor_zod.string$1())]).optional().catch(void 0)
}).catch({});
async function readMarkdown(workspace, entry, paperFrom) {
	const isFolder = entry.endsWith("/");
	const folder = node_path.posix.join(isFolder ? entry : node_path.posix.dirname(entry), ".").replace(/^\.\/?$|\/$/g, "");
	const paths = isFolder ? await require_section_files.sectionFiles(workspace, folder) : [entry];
	const [main] = paths;
	if (main === void 0) throw new require_cache.PapergateError(`There are no Markdown sections in ${folder || workspace.root}.`);
	const paper = await require_core.withDecoding(() => {
		const reader = new require_core.Reader(new require_core.FileFinder(workspace, main, folder), new require_core.TreeBuilder(() => {}), []);
		write(reader, paths.map((path) => parsed(reader.files.read(path))));
		return paperFrom(reader, main);
	});
	if (paper.sources.every(({ text }) => text.trim() === "")) throw new require_cache.PapergateError(`${isFolder ? `Every Markdown file in ${folder || workspace.root}` : main} is empty, so there is nothing to audit.`);
	return Object.assign(paper, {
		format: "markdown",
		sectionFolder: isFolder ? entry : void 0
	});
}
function parsed(file) {
	const islands = islandsOf(file.text);
	const [first] = islands;
	const yaml = first?.kind === "front-matter" ? file.text.slice(3, first.end).replace(/.*$/, "") : void 0;
	return {
		file,
		islands,
		events: eventsOf(masked(file.text, islands)),
		front: frontMatterOf(yaml)
	};
}
function frontMatterOf(yaml) {
	try {
		return yaml === void 0 ? {} : frontMatterSchema.parse(new require_core.YamlSource(yaml).toJS());
	} catch {
		return {};
	}
}
function write(reader, documents) {
	const headings = documents.flatMap(({ file, events }) => events.flatMap((event) => {
		const depth = event.enters ? headingDepth(event, file.text) : void 0;
		return depth ? [{
			depth,
			text: file.text.slice(event.start, event.end)
		}] : [];
	}));
	const [first, ...later] = headings;
	const least = (some) => some.reduce((low, { depth }) => Math.min(low, depth), 6);
	const isTitled = first !== void 0 && later.length > 0 && first.depth < least(later) && !FIRST_SECTION.test(first.text);
	const top = least(isTitled ? later : headings);
	const headingName = (depth) => depth < top ? "title" : HEADINGS[depth - top] ?? "subparagraph";
	const citing = documents.find(({ file, islands }) => islands.some(({ kind, start }) => (kind === "citation" || kind === "tex") && CITATION.test(file.text.slice(start, start + 5))));
	const cites = citing !== void 0;
	const databases = databasesOf(reader.files, documents, citing?.file);
	for (const [index, { file, islands, events, front }] of documents.entries()) {
		const out = new TreeWriter(reader.tree, file);
		if (index === 0) {
			out.begin("document", {
				start: 0,
				end: 0
			});
			if (front.title && !isTitled) out.call("title", placeOfSetting(file, "title"), front.title);
		}
		if (front.abstract) out.call("abstract", placeOfSetting(file, "abstract"), front.abstract);
		for (const { name } of databases.filter((database) => database.file === file)) request(reader.files, out.call("addbibresource", placeOfSetting(file, "bibliography"), name), "bibliography", name);
		if (file === citing?.file && databases.length === 0) {
			const node = out.call("addbibresource", {
				start: 0,
				end: 0
			}, "");
			reader.files.requests.push({
				kind: "bibliography",
				name: "",
				node,
				path: void 0,
				miss: "unknown",
				otherCase: void 0
			});
		}
		new Translator(out, events, islands, {
			headingName,
			hasBibliography: databases.length > 0 || cites,
			comments: reader.comments,
			onImage: (node, name) => request(reader.files, node, "graphic", name)
		}).run();
		const end = {
			start: file.text.length,
			end: file.text.length
		};
		out.mark("par", end);
		if (index === documents.length - 1) out.end("document", end);
	}
}
function databasesOf(files, documents, citing) {
	const named = documents.flatMap(({ file, front }) => [front.bibliography ?? []].flat().map((name) => ({
		file,
		name
	})));
	const beside = citing ? files.workspace.names(files.workingFolder).map((name) => ({
		file: citing,
		name
	})) : [];
	return (named.length > 0 ? named : beside).filter(({ name }) => /\.bib$/i.test(name));
}
function placeOfSetting(file, key) {
	const at = new RegExp(`^${key}:`, "m").exec(file.text)?.index ?? 0;
	return file.lineSpan(file.positionAt(at).line);
}
function request(files, node, kind, typed) {
	if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(typed)) return;
	const name = typed.replace(/[?#].*/, "").replace(/(%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll("%", ""), "hex").toString());
	const folders = [node_path.posix.dirname(node.file.path), ""].map((folder) => node_path.posix.relative(`/${files.workingFolder}`, `/${folder}`));
	const { path, otherCase, isOutside } = files.locate(name, [""], folders);
	const miss = path !== void 0 ? void 0 : isOutside ? "outside" : "absent";
	files.requests.push({
		kind,
		name,
		node,
		path,
		miss,
		otherCase
	});
}
exports.readMarkdown = readMarkdown;
