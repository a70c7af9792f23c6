"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_cache = require("./cache.js");
const require_core = require("./core.js");
const require_papers = require("./commands.papers.js");
let node_path = require("node:path");
const require_vendor_iconv_lite = require("../vendor/iconv-lite.js");
const require_latexmk = require("./build.latexmk.js");
const require_toolchain = require("./build.toolchain.js");
const require_process = require("./build.process.js");
let node_crypto = require("node:crypto");
// src/commands/diff/concessions.ts
var import_lib = require_rolldown_runtime.__toESM(require_vendor_iconv_lite.require_lib(), 1);
const DRAWINGS = [...require_core.CODE_ENVIRONMENTS].filter((name) => !/^(?:algorithmic|CCSXML)$/.test(name));
const HOLDERS = require_core.nameSet(`title subtitle icmltitle aistatstitle keywords twocolumn resizebox
  scalebox adjustbox multicolumn multirow makecell thead centerline`);
const CONCESSIONS = [
	{
		name: "arguments",
		loss: "Headings, footnotes, the title and the arguments of the paper's own macros have no marks."
	},
	{
		name: "figures",
		loss: "Pictures have no marks, and deleted ones are left out.",
		symptom: /\b(?:settobox|letltxmacro)\b/
	},
	{
		name: "underlining",
		loss: "Nothing is underlined or struck out: deleted text is small and red.",
		symptom: /\bulem\b/
	},
	{
		name: "math",
		loss: "Displayed equations are shown as they are now, with no marks."
	},
	{
		name: "floats",
		loss: "Figures, tables and algorithms are shown as they are now, with no marks, even in captions."
	}
];
function calledFor(left, error) {
	return left.find(({ symptom }) => symptom?.test(error?.text ?? ""));
}
function latexdiffOptions(made, wrappers) {
	const has = (wanted) => made.some(({ name }) => name === wanted);
	const untouched = [
		...DRAWINGS,
		"CCSXML",
		"DIFnomarkup",
		...has("floats") ? require_core.FLOAT_ENVIRONMENTS : []
	];
	const inArguments = has("arguments") ? ["--exclude-textcmd=part,chapter,(sub)*section\\*?,(sub)?paragraph\\*?,footnote,href", "--replace-context2cmd=none"] : [`--append-context1cmd=${[
		"abstract",
		"captionof",
		...wrappers
	].join(",")}`, `--replace-context2cmd=${[...HOLDERS].join(",")}`];
	return [
		"--encoding=utf8",
		"--no-label",
		`--type=${has("underlining") ? "CFONT" : "UNDERLINE"}`,
		`--graphics-markup=${has("figures") ? "none" : "both"}`,
		`--math-markup=${has("math") ? "off" : "coarse"}`,
		`--config=PICTUREENV=(?:${untouched.join("|")})[*]?`,
		...inArguments
	];
}
// src/commands/diff/latexdiff.ts
const NOT_FOUND = 127;
const LARGEST_RESULT = 5 * require_core.LIMITS.sourceBytes;
const SCRIPT = "ulimit -c 0; ulimit -t \"$0\"; exec latexdiff \"$@\" earlier.tex current.tex >marked.tex";
const LOADS_ULEM = "\\RequirePackage[normalem]{ulem} %DIF PREAMBLE";
async function runLatexdiff(runner, { earlier, current }, options, seconds) {
	const folder = new require_toolchain.JobFolder();
	try {
		(0, node_fs.writeFileSync)((0, node_path.join)(folder.copy, "earlier.tex"), earlier);
		(0, node_fs.writeFileSync)((0, node_path.join)(folder.copy, "current.tex"), current);
		const signal = AbortSignal.timeout(Math.ceil(seconds * 1e3));
		const command = [
			"sh",
			"-c",
			SCRIPT,
			String(Math.ceil(seconds) + 30),
			...options
		];
		const env = require_latexmk.texEnvironment(runner.rootOf(folder), "paranoid");
		const outcome = await runner.run({
			folder,
			cwd: require_toolchain.COPY,
			command,
			env,
			signal
		});
		const marked = folder.read("marked.tex", LARGEST_RESULT)?.toString("utf8");
		if (outcome.exitCode === 0 && marked) return marked.replace(LOADS_ULEM, "\\ifdefined\\ULon\\else$&\n\\fi");
		if (outcome.exitCode === NOT_FOUND) throw new require_cache.PapergateError(missing(runner));
		throw new require_cache.PapergateError(signal.aborted ? `latexdiff was stopped at its time limit of ${require_core.counted(seconds, "second")}.` : `latexdiff failed with ${runner.name}: ${require_core.clipped(require_process.lastWords(outcome), 300)}`);
	} finally {
		folder.remove();
	}
}
function missing({ kind, name }) {
	return kind === "local" ? "The local TeX has no latexdiff. Install it (apt install latexdiff, or tlmgr install latexdiff), or use --tex container." : `The image ${name} has no latexdiff. Use one with a full TeX Live, as the default image is.`;
}
// src/commands/diff/passed-over.ts
const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*\}`;
const ADDITION = /\\DIFaddbegin(?:FL)?\b([\s\S]*?)\\DIFaddend/g;
const DEALT_WITH = new RegExp(String.raw`(?<!\\)%.*|\\DIFadd(?:FL)?${GROUP}|\\begin\{(${DRAWINGS.join("|")})\}[\s\S]*?\\end\{\1\}`, "g");
const CALL = new RegExp(String.raw`\\([a-zA-Z]+)((?:\[[^\]]*\]|${GROUP})+)`, "g");
const NOT_PROSE = /^(?:\w*author|label|index|includegraphics|Description|\w*(?:command|setup|set))$/;
function passedOver(marked) {
	const worded = [...marked.slice(marked.indexOf("%DIF END PREAMBLE EXTENSION")).matchAll(ADDITION)].flatMap(([, text = ""]) => [...text.replace(DEALT_WITH, "").matchAll(CALL)]).filter(([, , args = ""]) => /(?<![\\\p{L}])\p{L}{2,} \p{L}{2,}/u.test(args));
	return [...new Set(worded.map(([, name = ""]) => name))].filter((name) => !NOT_PROSE.test(name));
}
// src/commands/diff/repair.ts
const NOTICE = "[Changed, but not marked]";
const UNBROKEN = new Set([
	...require_core.FLOAT_ENVIRONMENTS,
	...require_core.CODE_ENVIRONMENTS,
	...require_core.MATH_ENVIRONMENTS,
	...require_core.TABLE_ENVIRONMENTS
]);
const TOKEN = /\\DIFdel(begin|end)|\\(begin|end)\{(\w+)\*?\}|\\verb\*?(.).*?\4|\\.|%.*|[{}]/g;
const DELETION = /\\DIFdelbegin(?:FL)?\b[\s\S]*?\\DIFdelend(?:FL)?\b ?/g;
const BRACKET = /\\DIF(?:add|del)(?:begin|end)(?:FL)?\b ?/g;
const GAP = "";
const ONLY_GAPS = /^[ \t]*\uE0FF[\uE0FF \t]*$/gm;
const LOOK_BACK = 3;
function unmarkAround(marked, line) {
	const lines = marked.split("\n");
	const starts = passageStarts(lines);
	const index = starts.findLastIndex((start) => start < line);
	for (let at = index; at >= Math.max(0, index - LOOK_BACK); at--) {
		const [from, to] = [starts[at] ?? 0, starts[at + 1] ?? lines.length];
		const passage = lines.slice(from, to).join("\n");
		if (!/\\DIF(?:add(?:FL)?\{|delbegin)/.test(passage)) continue;
		const bracket = passage.match(/\\DIFadd(?:begin|end)(?:FL)?\b/g)?.at(-1) ?? "";
		const notice = `\\ifvmode\\noindent\\fi{\\color{blue}\\bfseries ${NOTICE}}\\par`;
		const plain = asItIsNow(passage);
		const parts = /^\s*\\(?:bib)?item\b/.test(plain) ? [plain, notice] : [notice, plain];
		return [
			...lines.slice(0, from),
			`\\DIFaddend ${parts.join("\n")}`,
			`${bracket}%`,
			...lines.slice(to)
		].join("\n");
	}
}
function passageStarts(lines) {
	const starts = [];
	let [inDocument, isDeleted, groups, unbroken, hasEnded] = [
		false,
		false,
		0,
		0,
		false
	];
	for (const [index, line] of lines.entries()) {
		const opensFloat = require_core.FLOAT_ENVIRONMENTS.includes(/^\s*(?:\\DIFaddbegin )?\\begin\{(\w+)/.exec(line)?.[1] ?? "");
		if (inDocument && !isDeleted && groups === 0 && unbroken === 0 && line.trim() !== "" && (hasEnded || opensFloat)) starts.push(index);
		hasEnded = line.trim() === "";
		for (const [token, deletion, side, name = ""] of line.matchAll(TOKEN)) {
			if (name === "document") [inDocument, hasEnded] = [true, true];
			else if (!inDocument) continue;
			else if (deletion) isDeleted = deletion === "begin";
			else if (isDeleted) continue;
			else if (token === "{" || token === "}") groups = Math.max(0, groups + (token === "{" ? 1 : -1));
			else if (UNBROKEN.has(name)) unbroken = Math.max(0, unbroken + (side === "begin" ? 1 : -1));
			hasEnded ||= side === "end" && require_core.FLOAT_ENVIRONMENTS.includes(name);
		}
	}
	return starts;
}
function asItIsNow(passage) {
	const text = passage.replace(DELETION, GAP).replace(BRACKET, GAP);
	const isMark = [];
	return text.replace(/\\DIFadd(?:FL)?\{|\\.|%.*|[{}]/g, (token) => {
		if (token === "}") return isMark.pop() ? GAP : token;
		if (token === "{" || token.startsWith("\\DIFadd")) isMark.push(token !== "{");
		return token.startsWith("\\DIFadd") ? GAP : token;
	}).replace(ONLY_GAPS, "%").replace(/(\\[a-zA-Z]+)\uE0FF+(?=[a-zA-Z])/g, "$1 ").replaceAll(GAP, "");
}
function withoutIdleBrackets(marked) {
	const from = marked.indexOf("%DIF END PREAMBLE EXTENSION");
	const change = /\\DIF(add|del)begin(?:FL)?\b(?:(?!\\DIF\1begin)[\s\S])*?\\DIF\1end(?:FL)?\b/g;
	const idle = (text) => text.includes("\\includegraphics") ? text : text.replace(/\\DIF(?:add|del)(?:begin|end)(?:FL)?\b/g, "\\empty");
	return marked.slice(0, from) + marked.slice(from).replace(change, idle);
}
// src/commands/diff/tables.ts
const BOXED = [...require_core.TABLE_ENVIRONMENTS].filter((name) => !/long|xltab|super/.test(name));
const DELIMITER = new RegExp(String.raw`\\(begin|end)\{(?:${BOXED.join("|")})\*?\}|\\.|%.*`, "g");
const STRUCTURE = /\\(?:multi(?:column|row)\{[^}]*\}|[a-z]*(?:line|rule)\b|(?:row|cell)color|begin|\\)|(?<!\\)&/g;
const STAND_IN = /\\papergateTable\{(\d+)\}/g;
const ALIKE = .3;
function setTablesAside(earlier, current) {
	const [before, now] = [tablesIn(earlier), tablesIn(current)];
	const paired = new Set(before.filter((table) => now.includes(table)));
	for (const old of before.filter((table) => !paired.has(table))) {
		const successor = now.find((table) => !paired.has(table) && isMarkable(old, table));
		if (successor !== void 0) paired.add(old).add(successor);
	}
	const tables = [...new Set([...before, ...now])].filter((table) => !paired.has(table));
	const withStandIns = (text) => tables.reduce((rest, table, index) => rest.replaceAll(table, () => `\\papergateTable{${index}}`), text);
	function restoreLine(line) {
		const at = line.indexOf("%DIFDELCMD");
		const [live, deleted] = at < 0 ? [line, ""] : [line.slice(0, at), line.slice(at)];
		const shown = [...deleted.matchAll(STAND_IN)].map(([, index]) => `\n${inRed(tables[Number(index)] ?? "")}%`);
		const inBlue = (_, index) => `{\\leavevmode\\color{blue}${tables[Number(index)]}}`;
		return live.replace(STAND_IN, inBlue) + deleted + shown.join("");
	}
	return {
		earlier: withStandIns(earlier),
		current: withStandIns(current),
		restore: (marked) => marked.split("\n").map(restoreLine).join("\n")
	};
}
function inRed(table) {
	const fitted = String.raw`\ifdim\wd0>\linewidth\ifdefined\resizebox\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi\fi`;
	return String.raw`\endgraf{\sbox0{\color{red}${table}}${fitted}\noindent\usebox0}\endgraf`;
}
function tablesIn(text) {
	const from = text.indexOf("\\begin{document}");
	const tables = [];
	let [start, depth] = [0, 0];
	for (const { 0: whole, 1: side, index } of text.matchAll(DELIMITER)) {
		if (index < from) continue;
		if (side === "begin" && depth++ === 0) start = index;
		if (side === "end" && depth > 0 && --depth === 0) tables.push(text.slice(start, index + whole.length));
	}
	return tables.filter((table) => !text.slice(0, from).includes(table) && !/(?<!\\)#/.test(table));
}
function isMarkable(old, table) {
	const columns = (text) => /^\\begin(?:\s*(?:\[[^\]]*\]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})){2}/.exec(text)?.[0].replace(/\s/g, "") ?? "";
	const structure = table.match(STRUCTURE) ?? [];
	let at = 0;
	for (const part of old.match(STRUCTURE) ?? []) {
		at = structure.indexOf(part, at) + 1;
		if (at === 0) return false;
	}
	const words = (text) => new Set(text.replace(/\\[a-zA-Z]+/g, "").match(/\p{L}{2,}/gu));
	const [before, now] = [words(old), words(table)];
	return columns(old) === columns(table) && [...before].filter((word) => now.has(word)).length >= ALIKE * before.size;
}
// src/commands/diff/marked-build.ts
const MOST_REPAIRS = 20;
const STOP_AT_ERROR = "\\errorstopmode ";
const MARK = /^(?!.*%DIF PREAMBLE).*\\DIF(?:add|del)/m;
async function buildMarked(host, { paper, paperConfig }, versions) {
	const options = require_papers.buildOptionsOf(host);
	const runner = await require_toolchain.prepareTex(options);
	if (runner.kind === "unavailable") throw new require_cache.PapergateError(runner.detail);
	const seconds = Math.min(options.timeoutSeconds ?? require_core.LIMITS.buildSeconds, require_core.LIMITS.buildSeconds);
	const job = {
		outFolder: (0, node_path.join)(host.scratch, "diff"),
		engine: paperConfig.engine ?? require_core.detectEngine(paper)
	};
	const tables = setTablesAside(versions.earlier, versions.current);
	const made = [];
	let commands = [];
	const mark = async () => {
		const output = await runLatexdiff(runner, tables, latexdiffOptions(made, versions.wrappers), seconds);
		commands = passedOver(output);
		return tables.restore(output);
	};
	const sourceOf = (marked) => encoded(withoutIdleBrackets(marked), paper);
	let ownBuild;
	async function attempt(marked) {
		const root = (0, node_fs.mkdtempSync)((0, node_path.join)(host.scratch, "marked-"));
		try {
			const files = new Map([...versions.files, [paper.main.path, sourceOf(STOP_AT_ERROR + marked)]]);
			return await require_papers.buildIn(host, await copyTo(root, paper, files, ownBuild?.answers?.files ?? []), job);
		} finally {
			(0, node_fs.rmSync)(root, {
				recursive: true,
				force: true
			});
		}
	}
	host.progress("Marking the changes");
	let marked = await mark();
	if (!MARK.test(marked)) return { kind: "unmarked" };
	let repairs = 0;
	for (let failures = 0;; failures++) {
		const build = await attempt(marked);
		if (build.pdf !== void 0) return {
			kind: "built",
			pdf: build.pdf,
			losses: {
				concessions: made,
				repairs,
				commands
			}
		};
		const error = build.messages.find(({ kind }) => kind === "error");
		const left = CONCESSIONS.filter((concession) => !made.includes(concession));
		const called = calledFor(left, error);
		const isSpent = repairs === MOST_REPAIRS || build.cause === "timeout";
		const line = error?.file === paper.main.path && !called && !isSpent ? error.line : void 0;
		const repaired = line === void 0 ? void 0 : unmarkAround(marked, line);
		if (!ownBuild && (repaired === void 0 || failures === 2)) {
			ownBuild = await require_papers.buildIn(host, paper, job);
			if (ownBuild.status !== "ok") return {
				kind: "paper-fails",
				build: ownBuild
			};
		}
		if (repaired === void 0 && left.length === 0) return {
			kind: "marks-fail",
			build,
			source: sourceOf(marked)
		};
		host.progress("The marked paper does not build: marking less");
		if (repaired === void 0) made.push(...called ? [called] : isSpent ? left : left.slice(0, 1));
		repairs = repaired === void 0 ? 0 : repairs + 1;
		marked = repaired ?? await mark();
	}
}
function encoded(text, { sources, packages }) {
	const own = sources.filter((source) => !packages.some((load) => load.source === source));
	const legacy = own.find(({ encoding }) => !encoding.startsWith("utf"))?.encoding;
	const declared = packages.find(({ name }) => name === "inputenc")?.options.at(-1) ?? "";
	if (declared.startsWith("utf8")) return Buffer.from(text);
	const isAscii = own.every((source) => !/\P{ASCII}/u.test(source.text));
	return import_lib.default.encode(text, legacy ?? (isAscii && import_lib.default.encodingExists(declared) ? declared : "utf-8"));
}
async function copyTo(root, paper, files, alsoNeeded) {
	const layout = new require_latexmk.Layout(paper);
	const latexmkrc = require_core.findLatexmkrc(paper)?.path;
	new require_latexmk.RepositoryCopy(paper, layout, [...alsoNeeded, ...latexmkrc ? [latexmkrc] : []]).writeTo(root);
	for (const [path, content] of files) {
		(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(root, path)), { recursive: true });
		(0, node_fs.writeFileSync)((0, node_path.join)(root, path), content);
		if (layout.renamed && path === paper.main.path) (0, node_fs.writeFileSync)((0, node_path.join)(root, layout.output("tex")), content);
	}
	return {
		...await require_core.readPaper(require_core.diskWorkspace(root), paper.main.path),
		workingFolder: paper.workingFolder
	};
}
// src/commands/diff/figures.ts
const EARLIER_FOLDER = "papergate-earlier";
function pairFigures(earlier, current) {
	const named = foundIn(current).map((request) => ({
		request,
		name: nameFrom(current, request)
	}));
	const typed = named.filter(({ request }) => isTyped(request));
	const byContent = new Map(typed.map(({ request, name }) => [digestOf(current, request), name]));
	const files = new Map();
	function earlierName(request) {
		if (request.node.name !== "includegraphics") return nameFrom(earlier, request);
		const digest = digestOf(earlier, request);
		const same = typed.find(({ request: { path } }) => path === request.path);
		const kept = same && digestOf(current, same.request) === digest ? same.name : byContent.get(digest);
		if (kept !== void 0) return kept;
		const name = `${EARLIER_FOLDER}/${digest.slice(0, 16)}${node_path.posix.extname(request.path).toLowerCase()}`;
		files.set(node_path.posix.join(current.workingFolder, name), earlier.workspace.read(request.path));
		return name;
	}
	const untyped = named.filter(({ request }) => !isTyped(request));
	return {
		current: typed.flatMap(({ request, name }) => renamed(request, name)),
		earlier: foundIn(earlier).flatMap((request) => isTyped(request) ? renamed(request, earlierName(request)) : []),
		files,
		paths: typed.flatMap(({ request }) => request.node.name === "includegraphics" ? request.path : []),
		folders: [...new Set(untyped.flatMap(({ request, name }) => folderBefore(name, request.name) || []))]
	};
}
function foundIn({ requests }) {
	return requests.filter((request) => request.path !== void 0 && (request.kind === "graphic" || request.kind === "listing" || /\.(?:pgf|\w+_tex)$/.test(request.path)));
}
function isTyped({ node }) {
	const group = require_core.requiredArguments(node).at(-1);
	return node.call === void 0 && group?.opener === "{";
}
function nameFrom({ workingFolder }, { name, path }) {
	return node_path.posix.join(node_path.posix.relative(`/${workingFolder}`, `/${node_path.posix.dirname(path)}`), node_path.posix.basename(name));
}
function folderBefore(full, typed) {
	const name = node_path.posix.normalize(typed);
	return full.endsWith(name) ? full.slice(0, -name.length) : "";
}
function renamed({ node }, name) {
	const group = require_core.requiredArguments(node).at(-1);
	return group ? [{
		file: group.file,
		start: group.start,
		end: group.end,
		text: `{${name}}`
	}] : [];
}
function digestOf({ workspace }, { path }) {
	return (0, node_crypto.createHash)("sha256").update(workspace.read(path)).digest("hex");
}
// src/commands/diff/flatten.ts
const OPENS_PAGE = /^(?:include|subfileinclude|includefrom|subincludefrom)$/;
const DRAWING = /\.(?:pgf|pdf_tex|eps_tex|pdf_t|pstex_t)$/;
const CONDITIONAL = /\\(?:(if(?!f\b)[a-zA-Z@]*)(?![a-zA-Z@{])|(fi|else)(?![a-zA-Z@])|.)|%.*/g;
function flatten(paper, rewrites) {
	const paths = new Set();
	const edits = require_core.groupBy([...rewrites, ...paper.comments.map(withoutComment)], ({ file }) => file);
	const inputs = require_core.groupBy(paper.requests.filter(({ kind }) => kind === "input"), ({ node }) => node.file);
	const nodes = require_core.groupBy(require_core.descendants(paper.nodes), ({ file }) => file);
	function inlined({ node, path }, open) {
		const source = paper.sources.find((each) => each.path === path);
		if (!source || open.includes(source) || DRAWING.test(source.path) || node.name === "includestandalone") return [];
		if (node.call && !isOnlyInput(node.call, node, source)) return [];
		const extent = extentOf(source, source === paper.document?.file);
		if (!extent) return [];
		const text = textOf(extent, [...open, source]);
		const { file, start, end } = node.call ?? node;
		const lineEnd = /^[ \t]*\n/.exec(file.text.slice(end, end + 200))?.[0].length ?? 0;
		const paged = OPENS_PAGE.test(node.name) ? `\\clearpage\n${text}\\clearpage\n` : text;
		return [{
			file,
			start,
			end: end + lineEnd,
			text: paged
		}];
	}
	function textOf({ file, start, end }, open) {
		paths.add(file.path);
		const own = [
			...(inputs.get(file) ?? []).flatMap((request) => inlined(request, open)),
			...hiddenBlocks(file, nodes.get(file) ?? []),
			...edits.get(file) ?? []
		].sort((one, other) => one.start - other.start);
		let text = "";
		let from = start;
		for (const edit of own) {
			if (edit.start < from || edit.start >= end) continue;
			text += file.text.slice(from, edit.start) + edit.text;
			from = edit.end;
		}
		text += file.text.slice(from, Math.max(from, end));
		return text.endsWith("\n") ? text : `${text}${text.trim() === "" || /\n[ \t]+$/.test(text) ? "%" : ""}\n`;
	}
	const { main } = paper;
	return {
		text: textOf({
			file: main,
			start: 0,
			end: main.text.length
		}, [main]),
		paths
	};
}
function withoutComment({ file, start, end }) {
	const lineStart = file.lineSpan(file.positionAt(start).line).start;
	if (file.text.slice(lineStart, start).trim() !== "") return {
		file,
		start,
		end,
		text: "%"
	};
	return {
		file,
		start: lineStart,
		end: Math.min(end + 1, file.text.length),
		text: ""
	};
}
function isOnlyInput({ output }, input, source) {
	const own = new Set(require_core.descendants([input]));
	return output.every((node) => own.has(node) || node.file === source || node.type === "text" && !node.text.trim());
}
function extentOf(file, holdsDocument) {
	const first = (command) => new RegExp(String.raw`^((?:[^%\\\n]|\\.)*?)\\${command}`, "m").exec(file.text);
	const opening = !holdsDocument && first("documentclass") && first(String.raw`begin\s*\{document\}[ \t]*\n?`);
	const closing = opening && first(String.raw`end\s*\{document\}`);
	if (opening && closing) return {
		file,
		start: opening.index + opening[0].length,
		end: closing.index + (closing[1]?.length ?? 0)
	};
	const stop = first("endinput(?![a-zA-Z@])");
	if (stop?.[1]?.includes("\\if")) return void 0;
	return {
		file,
		start: 0,
		end: stop ? stop.index + (stop[1]?.length ?? 0) : file.text.length
	};
}
function hiddenBlocks(file, nodes) {
	const blocks = [];
	let start = 0;
	let depth = 0;
	for (const { 0: whole, 1: opener, 2: closer, index } of file.text.matchAll(CONDITIONAL)) if (depth === 0) {
		const isNamed = /\\let\s*\\[a-zA-Z@]+\s*=?\s*$/.test(file.text.slice(Math.max(0, index - 60), index));
		if (opener === "iffalse" && !isNamed) [start, depth] = [index, 1];
	} else if (opener) depth++;
	else if (closer === "else" && depth === 1) depth = 0;
	else if (closer === "fi" && --depth === 0) blocks.push({
		file,
		start,
		end: index + whole.length,
		text: "%\n"
	});
	const isHidden = ({ start, end }) => !nodes.some((node) => [node, node.origin].some((at) => at?.file === file && at.start >= start && at.start < end));
	return blocks.filter((block) => /\n/.test(file.text.slice(block.start, block.end)) && isHidden(block)).map((block) => ({
		...block,
		end: block.end + Number(file.text[block.end] === "\n")
	}));
}
// src/commands/diff/lost-keys.ts
const WITH_KEYS = /^(\\[a-zA-Z]+\*?\s*(?:\[[^\]]*\]\s*)*)\{([^{}]*)\}$/;
function spellLostKeys(earlier, current) {
	const cited = keysOf(current.citations);
	const known = keysOf([...current.labels, ...current.references]);
	return [...spelled(earlier.citations, cited, (key) => workName(earlier, key)), ...spelled(earlier.references, known, (key) => key)];
}
function keysOf(uses) {
	return new Set(uses.map(({ key }) => key));
}
function spelled(uses, kept, nameOf) {
	return [...require_core.groupBy(uses, ({ node }) => node.call ?? node)].flatMap(([place, own]) => {
		const lost = [...keysOf(own)].filter((key) => !kept.has(key));
		const [, command, list = ""] = WITH_KEYS.exec(require_core.sourceOf(place)) ?? [];
		if (lost.length === 0 || command === void 0) return [];
		const others = list.split(",").filter((key) => kept.has(key.trim()));
		const names = lost.map((key) => nameOf(key).replace(/[^\p{L}\p{N}:.-]+/gu, " "));
		const printed = command === "\\nocite" ? "" : `\\mbox{(${names.join(")} \\mbox{(")})}`;
		const text = others.length > 0 ? `${command}{${others.join(",")}} ${printed}` : printed;
		return [{
			file: place.file,
			start: place.start,
			end: place.end,
			text
		}];
	});
}
function workName({ bibliography }, key) {
	const fields = bibliography.entry(key)?.fields;
	const surname = require_core.peopleIn(fields?.get("author")?.value ?? "")[0]?.surname ?? "";
	const year = /\d{4}/.exec((fields?.get("year") ?? fields?.get("date"))?.value ?? "")?.[0];
	if (!year || !/^[\w -]+$/.test(surname)) return key;
	return `${surname.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())} ${year}`;
}
// src/commands/diff/macros.ts
const PLAIN_BODY = /^(?:[^\\#&]|\\(?:[%,; ]|xspace|text\w+|math\w+|emph|ensuremath|pm|times|num))*$/;
const NAME = /^[a-zA-Z]+$/;
function compareMacros(earlier, current) {
	const [before, now] = [definitionsOf(earlier), definitionsOf(current)];
	const bodies = (list = []) => list.map(({ body }) => body.replace(/\s+/g, " ")).join();
	const changed = [...before.keys()].filter((name) => now.has(name) && bodies(now.get(name)) !== bodies(before.get(name)));
	const plain = changed.filter((name) => isPlain(before.get(name)) && isPlain(now.get(name)));
	const gone = [...before.keys()].filter((name) => !now.has(name));
	const used = new Set(callsInText(current).map(({ name }) => name));
	const operators = earlier.commands("DeclareMathOperator").map((node) => [require_core.rawText(require_core.argument(node)), node]);
	const lost = [...gone.map((name) => [`\\${name}`, before.get(name)?.[0]]), ...operators];
	return {
		earlier: writtenOut(earlier, plain, before),
		current: writtenOut(current, plain, now),
		lost: lost.flatMap(([command, place]) => {
			const [name, source] = [command.trim().slice(1), place ? require_core.sourceOf(place) : ""];
			return NAME.test(name) && source.includes(`\\${name}`) && !/^\\(?:re|Re|let)/.test(source) ? [`\\@ifundefined{${name}}{${source}}{}`] : [];
		}),
		wrappers: [...new Set([earlier, current].flatMap(callsInText).filter(wrapsProse).map(({ name }) => name))],
		unmarked: changed.filter((name) => used.has(name) && !plain.includes(name))
	};
}
function definitionsOf({ definitions }) {
	return require_core.groupBy(definitions, ({ name }) => name);
}
function isPlain([only, other] = []) {
	if (!only || other || only.maybe || !PLAIN_BODY.test(only.body)) return false;
	return !/^\\let|#|\[\d\]/.test(require_core.sourceOf(only));
}
function callsInText({ macroCalls, document }) {
	return macroCalls.filter(({ name, output }) => NAME.test(name) && output.some(({ order }) => order > (document?.order ?? 0)));
}
function writtenOut(paper, names, definitions) {
	return callsInText(paper).flatMap((call) => {
		const body = names.includes(call.name) ? definitions.get(call.name)?.[0]?.body : void 0;
		const { file, start, name } = call;
		if (body === void 0 || !file.text.startsWith(`\\${name}`, start)) return [];
		const end = start + name.length + 1;
		const text = body.replace(/\\xspace\s*/g, "");
		const touches = /(?:\\[a-zA-Z]+|[_^])$/.test(file.text.slice(Math.max(0, start - 30), start));
		return [{
			file,
			start,
			end: file.text.startsWith("{}", end) ? end + 2 : end,
			text: touches ? `{${text}}` : text
		}];
	});
}
function wrapsProse(call) {
	const last = call.output.findLast((node) => node.type === "text" && node.origin === void 0);
	if (last?.type !== "text" || last.inMath || last.file !== call.file) return false;
	return last.end === call.end - 1 && call.file.text[last.end] === "}" && /\p{L}+\s+\p{L}+\s+\p{L}/u.test(last.text);
}
// src/commands/diff/versions.ts
async function earlierPaper(paper, base) {
	await base.shareUntracked(require_core.filesOf(paper, require_core.NOT_BUILT));
	const workspace = await base.workspace();
	const main = base.renamed.get(paper.main.path) ?? paper.main.path;
	const namesake = workspace.lookUp(main) === "file" ? await require_core.readPaper(workspace, main) : void 0;
	if (namesake?.document) return namesake;
	const found = await require_core.findPapers(workspace, "").catch((error) => {
		if (error instanceof require_cache.PapergateError) return [];
		throw error;
	});
	const words = wordsOf(paper);
	const likeness = (other) => {
		const own = wordsOf(other);
		return [...own].filter((word) => words.has(word)).length / Math.max(own.size, words.size, 1);
	};
	const [best] = found.map((each) => ({
		paper: each.paper,
		likeness: likeness(each.paper)
	})).sort((one, other) => other.likeness - one.likeness);
	const isGone = best && paper.workspace.lookUp(best.paper.main.path) !== "file";
	return best && (isGone || best.likeness > .5) ? best.paper : void 0;
}
function wordsOf({ passages }) {
	return new Set(passages.flatMap(({ text }) => text.split(/\P{L}+/u)));
}
function versionsOf(earlier, current, changed) {
	const figures = pairFigures(earlier, current);
	const macros = compareMacros(earlier, current);
	const additions = [...macros.lost, ...figures.folders.map(searchFolder)];
	const before = flatten(earlier, [
		...figures.earlier,
		...macros.earlier,
		...spellLostKeys(earlier, current),
		...closingPreamble(earlier, additions)
	]);
	const now = flatten(current, [
		...figures.current,
		...macros.current,
		...closingPreamble(current, additions)
	]);
	const drawn = drawingsOf(earlier);
	const compared = new Set([...now.paths, ...figures.paths]);
	return {
		earlier: before.text,
		current: now.text,
		files: figures.files,
		wrappers: macros.wrappers,
		unmarked: {
			paths: require_core.filesOf(current, require_core.NOT_BUILT).filter((path) => changed.has(path) && !compared.has(path)),
			macros: macros.unmarked,
			authors: authorsOf(earlier) !== authorsOf(current),
			drawings: [...drawingsOf(current)].filter((drawing) => !drawn.has(drawing)).length
		}
	};
}
function authorsOf(paper) {
	return require_core.rawText(paper.commands("author", "icmlauthor", "aistatsauthor")).replace(/\s+/g, "");
}
function drawingsOf(paper) {
	const outermost = paper.environments(...DRAWINGS).filter((node) => !require_core.ancestor(node, (parent) => require_core.isNamed(parent, ...DRAWINGS)));
	return new Set(outermost.map((node) => require_core.rawText([node]).replace(/\s+/g, "")));
}
function searchFolder(folder) {
	const extended = (list) => `\\@ifundefined{${list}}{\\def\\${list}{}}{}\\g@addto@macro\\${list}{{${folder}}}`;
	return extended("input@path") + extended("Ginput@path");
}
function closingPreamble({ document }, lines) {
	if (!document || lines.length === 0) return [];
	const { file, start } = document;
	return [{
		file,
		start,
		end: start,
		text: `\\makeatletter\n${lines.join("\n")}\n\\makeatother\n`
	}];
}
// src/commands/diff/diff.ts
const MOST_NAMED = 10;
async function run({ host, input }) {
	const { pen } = host;
	const revision = input.trim().split(/\s+/)[0]?.replace(/^`(.+)`$/, "$1") || void 0;
	require_papers.buildOptionsOf(host);
	const open = await require_papers.openPaper(host, { command: "diff" });
	const commit = await host.commitAt(revision);
	const short = commit.slice(0, 7);
	const versions = await versionsAt(open, commit);
	const marking = versions.earlier === versions.current ? { kind: "unmarked" } : await buildMarked(host, open, versions);
	const shelf = await host.shelf("diff");
	await shelf.write({
		"diff.pdf": marking.kind === "built" ? (0, node_fs.readFileSync)(marking.pdf) : null,
		"diff.tex": marking.kind === "marks-fail" ? marking.source : null
	});
	const named = revision === void 0 || commit.startsWith(revision) ? short : `${pen.code(revision, 80)} (${short})`;
	const compared = `${pen.code(open.paper.main.path)} against ${revision === void 0 ? `the base (${short})` : named}`;
	switch (marking.kind) {
		case "unmarked": return {
			outcome: "done",
			headline: `No changes to the text since ${short}`,
			blocks: [`${compared}: there is nothing to mark, so there is no PDF.`, unmarkedBlock(pen, versions)]
		};
		case "built": return {
			outcome: "done",
			headline: `The changes since ${short} are marked`,
			blocks: [`${shelf.link("diff.pdf")} shows ${compared}. Added text is blue, and deleted text is red.`, unmarkedBlock(pen, versions, marking.losses)]
		};
		case "paper-fails": return {
			outcome: "failed",
			headline: "The paper does not build, so its changes cannot be marked",
			blocks: [...errorBlocks(host, marking.build, true), `${pen.command("audit")} lists every error.`]
		};
		case "marks-fail": return {
			outcome: "failed",
			headline: "The paper builds, but not with its changes marked",
			blocks: [`Even with the fewest marks, ${compared} fails. ${shelf.link("diff.tex")} is the marked source, to mend by hand and build in place of the main file.`, ...errorBlocks(host, marking.build, false)]
		};
	}
}
async function versionsAt({ paper, location }, commit) {
	const base = await require_core.checkOutBase(location, commit, true);
	try {
		const earlier = await earlierPaper(paper, base);
		if (earlier) return versionsOf(earlier, paper, base.changed);
		throw new require_cache.PapergateError(`${paper.main.path} is new since ${commit.slice(0, 7)}, so there is nothing to compare it with. Name a later tag or commit.`);
	} finally {
		await base.remove();
	}
}
function unmarkedBlock(pen, { unmarked }, losses) {
	const { concessions = [], repairs = 0, commands = [] } = losses ?? {};
	const naming = (opening, names, prefix = "") => {
		const named = names.slice(0, MOST_NAMED).map((name) => pen.code(prefix + name));
		const rest = names.length > MOST_NAMED ? [require_core.counted(names.length - MOST_NAMED, "other")] : [];
		return names.length > 0 ? `${opening} ${require_core.listed([...named, ...rest])}.` : "";
	};
	const items = [
		...concessions.map(({ loss }) => loss),
		repairs > 0 ? `${require_core.counted(repairs, "passage")} that did not build with marks. The PDF says ${pen.code(NOTICE)} there.` : "",
		unmarked.drawings > 0 ? `${require_core.counted(unmarked.drawings, "new or changed drawing")}.` : "",
		unmarked.authors ? "The change to the authors." : "",
		naming("New wording inside", commands, "\\"),
		naming("The new meaning of", unmarked.macros, "\\"),
		naming("The changes to", unmarked.paths)
	].filter((item) => item !== "");
	if (items.length === 0) return "";
	return `${concessions.length > 0 ? "With every mark it did not build. " : ""}Not marked:\n\n${pen.bullets(items)}`;
}
function errorBlocks({ pen }, { messages, detail }, isOwn) {
	const error = messages.find(({ kind }) => kind === "error");
	if (!error) return [pen.text(detail ?? "")];
	const { file, line, text } = error;
	return [(file === void 0 || line === void 0 ? "" : `${isOwn ? pen.place(file, line) : `Line ${line}`}: `) + pen.text(text, 400), detail === text ? "" : pen.text(detail ?? "")];
}
exports.run = run;
