import { r as nameSet } from "./collections.js";
import { a as sourceOf } from "./source.js";
import { t as decode } from "./decode.js";
import { t as LIMITS } from "./limits.js";
import { posix } from "node:path";
// src/build/latexmkrc.ts
const LARGEST_BYTES = 1048576;
function findLatexmkrc(paper) {
	const { workspace } = paper;
	const path = [
		paper.workingFolder,
		posix.dirname(paper.main.path),
		""
	].flatMap((folder) => [posix.join(folder, "latexmkrc"), posix.join(folder, ".latexmkrc")]).find((candidate) => workspace.lookUp(candidate) === "file" && workspace.size(candidate) <= LARGEST_BYTES);
	if (path === void 0) return void 0;
	return {
		path,
		text: new TextDecoder().decode(workspace.read(path)).replace(/^[ \t]*#.*/gm, "")
	};
}
// src/build/engine.ts
const LUA_PACKAGES = nameSet(`luacode luatexja luatexja-fontspec luatexja-preset luaotfload luamplib luatextra luacolor
  lua-ul lua-visual-debug lua-widow-control luatexko selnolig emoji chickenize ltjarticle ltjsarticle ltjsbook ltjbook`);
const XE_PACKAGES = nameSet("xeCJK xeCJKfntef xltxtra xunicode mathspec xepersian bidi xgreek xetexko zxjatype xecyr");
const UNICODE_PACKAGES = nameSet("fontspec unicode-math polyglossia fontsetup");
const CTEX_PACKAGES = nameSet("ctex ctexart ctexrep ctexbook ctexbeamer thuthesis ustcthesis sjtuthesis fduthesis");
const PDFTEX_PRIMITIVES = nameSet(`pdfinfo pdfoutput pdfcatalog pdfminorversion pdfcompresslevel pdfobjcompresslevel
  pdfgentounicode pdfliteral`);
const GUARD_REACH = 500;
const POSTSCRIPT_PACKAGES = nameSet("pstricks pstricks-add pst-all pst-node pst-plot pst-tree powerdot prosper");
const POSTSCRIPT_BRIDGES = nameSet("auto-pst-pdf pst-pdf pstool pdftricks pdftricks2");
const PROGRAMS = {
	pdflatex: "pdflatex",
	pdflatexmk: "pdflatex",
	xelatex: "xelatex",
	xelatexmk: "xelatex",
	xetex: "xelatex",
	lualatex: "lualatex",
	lualatexmk: "lualatex",
	luatex: "lualatex"
};
function detectEngine(paper) {
	const loads = [...paper.documentClass ? [paper.documentClass] : [], ...paper.packages].filter((load) => !load.node.maybe);
	const uses = (names) => loads.some((load) => names.has(load.name));
	const calls = (...names) => paper.commands(...names).some((command) => !command.maybe);
	const named = namedInComment(paper);
	if (named !== void 0 && named !== "pdflatex") return named;
	if (uses(LUA_PACKAGES) || calls("directlua", "RequireLuaTeX")) return "lualatex";
	if (uses(XE_PACKAGES) || calls("RequireXeTeX", "XeTeXlinebreaklocale")) return "xelatex";
	const configured = namedInLatexmkrc(paper);
	if (uses(UNICODE_PACKAGES) || calls("setmainfont", "babelfont", "RequireTUTeX")) return configured ?? "xelatex";
	if (named !== void 0) return named;
	if (configured !== void 0) return configured;
	if (uses(CTEX_PACKAGES)) return needsPdfTeX(paper) ? "pdflatex" : "xelatex";
	const drawsPostScript = calls("psfrag") || uses(POSTSCRIPT_PACKAGES) && (paper.environments("pspicture", "psmatrix", "slide").length > 0 || calls("pstree"));
	const asksForDvips = loads.some((load) => load.direct && load.options.includes("dvips"));
	const hasPdfGraphics = paper.requests.some((request) => /\.(pdf|png|jpe?g)$/i.test(request.path ?? ""));
	if ((drawsPostScript || asksForDvips) && !uses(POSTSCRIPT_BRIDGES)) {
		if (!hasPdfGraphics) return "latex";
		if (drawsPostScript && !calls("psfrag")) return "xelatex";
	}
	return "pdflatex";
}
function needsPdfTeX(paper) {
	return paper.commands(...PDFTEX_PRIMITIVES).some(({ file, start, maybe }) => {
		const above = file.text.slice(Math.max(0, start - GUARD_REACH), start).replace(/(?<!\\)%.*/g, "");
		return !maybe && !/\\if(pdf|(defined|x)\s*\\pdf)/i.test(above.split(/\\fi\b/).at(-1) ?? "");
	});
}
function namedInComment(paper) {
	const end = paper.document?.file === paper.main ? paper.document.start : paper.main.text.length;
	for (const comment of paper.comments) {
		if (comment.file !== paper.main || comment.start > end) continue;
		const name = /^%+\s*(?:!\s*TeX\s+(?:TS-)?program\s*=|arara:|&)\s*(\w+)/i.exec(sourceOf(comment))?.[1]?.toLowerCase();
		if (name !== void 0 && Object.hasOwn(PROGRAMS, name)) return PROGRAMS[name];
		if (name === "latex" && paper.requests.some((request) => /\.e?ps$/i.test(request.path ?? ""))) return "latex";
	}
}
function namedInLatexmkrc(paper) {
	const text = findLatexmkrc(paper)?.text ?? "";
	if (/\$pdf_mode\s*=\s*4|\$pdflatex\s*=\s*["']lualatex/.test(text)) return "lualatex";
	if (/\$pdf_mode\s*=\s*5|\$pdflatex\s*=\s*["']xelatex/.test(text)) return "xelatex";
}
// src/build/log/sources.ts
const NOWHERE = {
	file: void 0,
	line: void 0
};
function sourceAt(paper, path) {
	const known = paper.sources.find((source) => source.path === path) ?? paper.bibliography.files.find(({ source }) => source.path === path)?.source;
	if (known) return known;
	const { workspace } = paper;
	return workspace.lookUp(path) === "file" && workspace.size(path) <= LIMITS.sourceBytes ? decode(path, workspace.read(path)) : void 0;
}
function placeAt(span) {
	return span && {
		file: span.file.path,
		line: span.file.positionAt(span.start).line
	};
}
function codeOnLine(file, line) {
	if (line < 1 || line > file.lineCount) return "";
	const { start, end } = file.lineSpan(line);
	return file.text.slice(start, end).replace(/(?<!\\)%.*/, "");
}
function lastLineWith(file, text, from, to) {
	for (let line = Math.min(to, file.lineCount); line >= Math.max(from, 1); line--) if (holds(codeOnLine(file, line), text)) return line;
}
function firstPlaceWith(files, text) {
	for (const file of files) for (let at = file.text.indexOf(text); at >= 0; at = file.text.indexOf(text, at + 1)) {
		const { line } = file.positionAt(at);
		if (holds(codeOnLine(file, line), text)) return {
			file: file.path,
			line
		};
		at = Math.max(at, file.lineSpan(line).end);
	}
}
function holds(code, text) {
	const parts = code.split(text).slice(1);
	return /^\\[a-z]+$/i.test(text) ? parts.some((after) => !/^[a-z]/i.test(after)) : parts.length > 0;
}
function placeInBibliography(trail, name, line, clue) {
	const above = (trail.generated(name) ?? "").split("\n", line ?? 0).join("\n");
	const item = above.slice(Math.max(above.lastIndexOf("\\bibitem"), above.lastIndexOf("\\entry{"), 0));
	const key = /^\\(?:bibitem\s*(?:\[[\s\S]*?\])?[%\s]*|entry)\{([^{}]+)\}/.exec(item)?.[1];
	return placeOfEntry(trail.paper, key, clue) ?? placeOfBibliography(trail.paper);
}
function placeOfEntry(paper, key, clue) {
	const entry = key === void 0 ? void 0 : paper.bibliography.entry(key);
	if (!entry) return void 0;
	const found = clue ? entry.file.text.slice(entry.start, entry.end).indexOf(clue) : 0;
	return placeAt({
		...entry,
		start: entry.start + Math.max(found, 0)
	});
}
function placeOfBibliography(paper) {
	return placeAt(paper.commands("bibliography", "printbibliography", "addbibresource")[0]) ?? NOWHERE;
}
// src/build/log/errors.ts
const MOST_ERRORS = 10;
const LONGEST_ARGUMENT_LINES = 200;
const NOT_FOUND = /(?:File|file) [`'"](.+?)['"] (?:not found|is missing)|I can't find file `(.+)'|load picture or PDF file '(.+)'/;
const SELF_CONTAINED = /^Undefined control sequence|Unicode character|File `.+' not found: using draft/;
function tracedErrors(entries, trail) {
	const errors = new Map();
	for (const entry of entries) {
		if (entry.kind !== "error") continue;
		const contained = SELF_CONTAINED.test(entry.text);
		if (errors.size > 0 && !contained) break;
		const error = traced(entry, trail);
		const key = error.about ?? error.text;
		const sameLine = [...errors.values()].some(({ file, line }) => file === error.file && line === error.line);
		if (!errors.has(key) && !sameLine) errors.set(key, error);
		const inPackage = trail.source(entry.open[0] ?? "")?.path.endsWith(".tex") !== true;
		if (!contained || inPackage || errors.size === MOST_ERRORS) break;
	}
	return [...errors.values()];
}
function traced(entry, trail) {
	const text = entry.text.replace(/\s+/g, " ").trim();
	const missing = NOT_FOUND.exec(text)?.slice(1).find(Boolean)?.replaceAll("\"", "");
	const about = missing ?? culpritOf(text, entry.trace ?? "");
	return {
		kind: "error",
		tool: "tex",
		text,
		...(missing === void 0 ? void 0 : placeAt(requestFor(trail.paper, missing)?.node)) ?? placeOfError({
			...entry,
			text
		}, about, trail),
		endLine: void 0,
		context: entry.context.trim(),
		...about === void 0 ? {} : { about },
		...missing === void 0 ? {} : { notFound: true }
	};
}
function culpritOf(text, trace) {
	if (text.startsWith("Undefined control sequence")) return /(\\[^\\\s]+)\s*$/.exec(trace)?.[1];
	const code = /Unicode character .*\(U\+([0-9A-F]{4,5})\)/.exec(text)?.[1];
	if (code !== void 0) return String.fromCodePoint(Number.parseInt(code, 16));
	return /(?:Environment|Option clash for package) (\S+?)(?: undefined)?\.$/.exec(text)?.[1];
}
function requestFor(paper, name) {
	const wanted = posix.normalize(name);
	const stem = wanted.replace(/(-eps-converted-to)?\.\w+$/, "");
	const matching = paper.requests.filter((request) => {
		const asked = posix.normalize(request.name);
		return [
			wanted,
			stem,
			`${stem}.eps`
		].some((form) => form === asked || form.endsWith(`/${asked}`));
	});
	return matching.find((request) => request.path === void 0) ?? matching[0];
}
function placeOfError(entry, about, trail) {
	const { paper } = trail;
	if (entry.text.startsWith("File ended while scanning")) {
		const [ended = ""] = entry.closed;
		const file = trail.source(ended);
		if (file) return {
			file: file.path,
			line: startOfRunaway(file, entry, file.lineCount)
		};
		if (ended.endsWith(".bbl")) return placeInBibliography(trail, ended, void 0);
	}
	const depth = entry.open.findIndex((name) => trail.source(name) !== void 0);
	const file = trail.source(entry.open[depth] ?? "");
	if (!file) return NOWHERE;
	if (depth === 0) return placeAt(loadJustRead(file, entry, paper)) ?? placeInFile(file, entry, about, paper);
	const entered = entry.open[depth - 1] ?? "";
	if (entered.endsWith(".bbl")) {
		const clue = about ?? /[&#_^$]$/.exec(entry.context)?.[0];
		return placeInBibliography(trail, entered, depth === 1 ? entry.line : void 0, clue);
	}
	const { name } = posix.parse(entered);
	const loads = [paper.documentClass, ...paper.packages].filter((load) => load?.name === name);
	const load = loads.find((candidate) => candidate?.node.file === file) ?? loads[0];
	return (/\.(sty|cls)$/.test(entered) ? placeAt(load?.node) : void 0) ?? (about === void 0 ? void 0 : firstPlaceWith(paper.sources, about)) ?? (entered.startsWith("/") ? firstPlaceWith([file], name) : void 0) ?? (paper.document?.file === file ? placeAt(paper.document) : void 0) ?? {
		file: file.path,
		line: void 0
	};
}
function loadJustRead(file, { line = 0, context, text }, paper) {
	if (!/^\s*(\\[a-zA-Z@]+|.|\^\^M)?\s*$/.test(context) || !/Option clash|^(Package|Class) /.test(text)) return void 0;
	let above = line - 1;
	while (above > 1 && codeOnLine(file, above).trim() === "") above--;
	return [paper.documentClass, ...paper.packages].findLast((load) => load?.node.file === file && file.positionAt(load.node.end - 1).line === above)?.node;
}
function placeInFile(file, entry, about, paper) {
	const { line } = entry;
	if (line === void 0) return {
		file: file.path,
		line
	};
	if (entry.runaway !== void 0) return {
		file: file.path,
		line: startOfRunaway(file, entry, line) ?? line
	};
	const opened = /\\begin\{(.+?)\} on input line (\d+) ended by \\end\{document\}/.exec(entry.text);
	if (opened) {
		const begin = `\\begin{${opened[1]}}`;
		const home = [file, ...paper.sources].find((source) => codeOnLine(source, Number(opened[2])).includes(begin));
		if (home) return {
			file: home.path,
			line: Number(opened[2])
		};
	}
	if (about === void 0 || /^Undefined control|Unicode character/.exec(entry.text) === null) return {
		file: file.path,
		line
	};
	const code = codeOnLine(file, line);
	if (lastLineWith(file, about, line, line) !== void 0) return {
		file: file.path,
		line
	};
	if (/\\(maketitle|printbibliography)\b/.test(code)) return firstPlaceWith(code.includes("\\maketitle") ? paper.sources : paper.bibliography.files.map(({ source }) => source), about) ?? {
		file: file.path,
		line
	};
	const above = /(\\end\{[^}]*\}|[}\]])$/.test(entry.context.trim()) ? lastLineWith(file, about, line - LONGEST_ARGUMENT_LINES, line) : void 0;
	const isDefinition = above !== void 0 && /\\(def|\w*command)/.test(codeOnLine(file, above));
	return {
		file: file.path,
		line: above === void 0 || isDefinition ? line : above
	};
}
function startOfRunaway(file, entry, lastLine) {
	const squeezed = (text) => text.replace(/\\par\b|\\ETC\.$|\s+/g, "");
	const shown = squeezed(entry.runaway ?? "").replace(/^.*?->/, "");
	const starts = [];
	let code = "";
	for (let line = 1; line <= lastLine; line++) {
		starts.push(code.length);
		code += squeezed(codeOnLine(file, line));
	}
	for (const length of [
		60,
		25,
		10
	]) {
		const at = shown === "" ? -1 : code.lastIndexOf(shown.slice(0, length));
		if (at >= 0) return starts.findLastIndex((start) => start <= at) + 1;
	}
	const command = /(\\[a-zA-Z]+)/.exec(entry.text)?.[1];
	return command === void 0 ? void 0 : lastLineWith(file, command, 1, lastLine);
}
export { firstPlaceWith as a, placeInBibliography as c, sourceAt as d, detectEngine as f, codeOnLine as i, placeOfBibliography as l, tracedErrors as n, lastLineWith as o, findLatexmkrc as p, NOWHERE as r, placeAt as s, requestFor as t, placeOfEntry as u };
