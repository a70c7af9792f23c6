"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_core = require("./core.js");
const require_tokens = require("./model.tokens.js");
const require_identifiers = require("./scholar.identifiers.js");
const require_identify = require("./scholar.identify.js");
const require_briefs = require("./review.briefs.js");
// src/model/grounding/folding.ts
const TOKEN = /\\(?:label|begin|end)\s*\{[^{}]*\}|\\([a-zA-Z]+|.)|[^\s]/gsu;
const MARKUP = require_core.nameSet(`
  textbf textit textsl textsc textrm textsf texttt textup textnormal text emph underline uline bf it em rm sc tt sf
  bfseries itshape boldmath mathbf mathrm mathit mathsf mathtt bm boldsymbol operatorname ensuremath left right big Big
  bigl bigr displaystyle nonumber notag item midrule hline caption section subsection subsubsection paragraph chapter
  footnote title enquote xspace`);
const SAME_COMMANDS = [
	[/^(cite[a-z]*|(paren|text|auto)cite)$/i, "cite"],
	[/^(eq|auto|c)?ref$/i, "ref"],
	[/^[dt]frac$/, "frac"],
	[/^neq?$/, "≠"],
	[/^leqslant$/, "≤"],
	[/^geqslant$/, "≥"]
];
const KEPT = /[\p{L}\p{N}<>=+≤≥≠±×%↑↓/^]/u;
function folded(text) {
	let [letters, last] = ["", ""];
	const places = [];
	for (const { 0: token, 1: command, index: start } of text.matchAll(TOKEN)) {
		const kept = token.length > 2 && command === void 0 ? "" : meaningOf(token, command, text, start);
		const added = /^\d/.test(kept) && /\d/.test(last) && /[\s&]/.test(text.slice(places.at(-1)?.end, start)) ? `|${kept}` : kept;
		letters += added;
		last = kept.at(-1) ?? last;
		for (let count = 0; count < added.length; count++) places.push({
			start,
			end: start + token.length
		});
	}
	return {
		letters,
		places
	};
}
function meaningOf(token, command, text, at) {
	const [before, after] = [text.slice(Math.max(0, at - 24), at), text.slice(at + token.length, at + token.length + 2)];
	if (token === ".") return /\d$/.test(before) && /^\d/.test(after) ? "." : "";
	if (/^[-−–—]$/.test(token)) {
		if (/\d-?$/.test(before) && /^-?\d/.test(after)) return before.endsWith("-") ? "" : "|";
		return /^(\p{L}{2}|-)/u.test(after) || /(-|(?<![\\\p{L}])\p{L}{2,})$/u.test(before) || /[–—]/.test(token) ? "" : "-";
	}
	if (/^[B-HJ-Z]$/.test(token) && !/(?<![\\\p{L}])\p{L}+$/u.test(before) && !/^\p{L}/u.test(after)) return token;
	if (command !== void 0 && (MARKUP.has(command) || require_core.ACCENTS.has(command))) return "";
	const same = command && SAME_COMMANDS.find(([pattern]) => pattern.test(command))?.[1];
	const printed = command === void 0 ? token : same || (require_core.SYMBOLS.get(command) ?? command);
	return [...printed === "≠" ? printed : printed.normalize("NFKD").replace(/\P{sc=Greek}+/gu, (run) => run.toLowerCase())].filter((letter) => KEPT.test(letter)).join("");
}
function foldedText(text) {
	return folded(text).letters;
}
// src/model/grounding/quotes.ts
const SHORTEST_QUOTE = 12;
const LONGEST_GAP = 600;
const SHORT_NEGATION = /^.{0,15}(not|never|no|nt|不|没|未).{0,15}$/;
var QuoteFinder = class {
	#letters;
	#places;
	#macros;
	constructor(text, macros = new Map()) {
		this.#macros = macros;
		({letters: this.#letters, places: this.#places} = folded(text));
	}
	find(quote, preferred) {
		const expanded = quote.replace(/^\s*[-*] /, "").replace(/\\([a-zA-Z]+)/g, (typed, name) => this.#macros.get(name) ?? typed);
		const [whole, pieces] = [[expanded], expanded.split(/\[?(?:\.{3}|…|\\l?dots\b)\]?/)].map((parts) => parts.map(foldedText).filter(Boolean));
		const weightOf = (piece) => piece.length + 2 * (piece.match(/\p{sc=Han}/gu)?.length ?? 0);
		let matches = [];
		for (const parts of [whole, pieces]) if (matches.length === 0 && parts.some((piece) => weightOf(piece) >= SHORTEST_QUOTE)) matches = this.#all(parts);
		if (matches.length === 0 && /[\d<>=≤≥≠]/.test(whole[0] ?? "") && (whole[0]?.length ?? 0) >= 3) {
			const [only, other] = this.#all(whole);
			return other ? void 0 : only;
		}
		return matches.find(({ start }) => preferred && start >= preferred.start && start < preferred.end) ?? matches[0];
	}
	#all([first = "", ...rest]) {
		const matches = [];
		for (let at = this.#next(first, 0); at >= 0; at = this.#next(first, at + 1)) {
			let end = at + first.length;
			if (rest.every((piece) => {
				const next = this.#next(piece, end);
				const isNear = next >= 0 && next - end <= LONGEST_GAP && !SHORT_NEGATION.test(this.#letters.slice(end, next));
				end = next + piece.length;
				return isNear;
			})) matches.push({
				start: this.#placeOf(at).start,
				end: this.#placeOf(end - 1).end
			});
		}
		return matches;
	}
	#next(piece, from) {
		const joins = (at) => {
			const pair = this.#letters.slice(Math.max(0, at - 1), at + 1);
			if (/^([\d.-]\d|\d\.)$/.test(pair)) return true;
			const [left, right] = [this.#placeOf(at - 1), this.#placeOf(at)];
			return /^[a-z]{2}$/.test(pair) && left.end === right.start && right.end - right.start === 1;
		};
		let at = this.#letters.indexOf(piece, from);
		while (at >= 0 && (joins(at) || joins(at + piece.length))) at = this.#letters.indexOf(piece, at + 1);
		return at;
	}
	#placeOf(index) {
		return this.#places[index];
	}
};
// src/review/exhibits.ts
const TAGS = /<(\/?(?:paper|section|notes|added|removed|before|now|findings?|references|abstracts|checks|reviews?|board|evidence|draft|argument|critique|faults|instructions))\b/gi;
const MOST_KNOWN_FINDINGS = 15;
function tagged(tag, text) {
	return text === "" ? "" : `<${tag}>\n${text.replace(TAGS, "< $1")}\n</${tag}>`;
}
function joined(blocks) {
	return blocks.filter(Boolean).join("\n\n");
}
function fitting(items, tokens, textOf) {
	let room = tokens;
	return [...items].filter((item) => {
		const size = require_tokens.estimateTokens(textOf(item));
		if (size > room) return false;
		room -= size;
		return true;
	});
}
function notesOn(reading, parts, tokens) {
	const gistOf = (part) => `[${part.title}] ${reading.notes.get(part)?.gist ?? "(Not summarised.)"}`;
	const quotesOf = (part) => (reading.notes.get(part)?.quotes ?? []).map((quote) => `\n- ${quote}`).join("");
	const named = fitting(parts, tokens / 2, gistOf);
	const quoted = new Set(fitting(named, tokens - require_tokens.estimateTokens(named.map(gistOf).join("")), quotesOf));
	return new Map(named.toSorted((a, b) => a.start - b.start).map((part) => [part, gistOf(part) + (quoted.has(part) ? quotesOf(part) : "")]));
}
function viewOf(reading, wanted = []) {
	const { parts, manuscript, viewTokens } = reading;
	if (reading.isShownWhole) return {
		text: tagged("paper", manuscript.text),
		abridged: []
	};
	const inLanes = (...lanes) => parts.filter(({ lane }) => lanes.includes(lane));
	const ranked = new Set([
		...wanted,
		...parts.slice(0, 2),
		...inLanes("discussion", "results", "introduction"),
		...parts
	]);
	const whole = new Set(fitting(ranked, viewTokens * .7, ({ text }) => text));
	const abridged = parts.filter((part) => !whole.has(part));
	const notes = notesOn(reading, abridged, viewTokens - require_tokens.estimateTokens([...whole].map(({ text }) => text).join("")));
	return {
		text: joined(["The paper is too long to show whole. Of a section marked NOTES ONLY you have a summary and some exact passages, which you may quote. Whatever you do not see may be there, so do not take it to be missing.", tagged("paper", joined(parts.map((part) => whole.has(part) ? part.text : notes.get(part)?.replace(/^/, "NOTES ONLY ") ?? "")))]),
		abridged
	};
}
function referenceList({ grounds, viewTokens }) {
	const lines = grounds.works.cited().map(({ key, fields }) => {
		const field = (name) => fields.get(name)?.value.replace(/[{}]/g, "") ?? "";
		return `${key}: ${require_core.clipped(field("author").replace(/ and .*/, " et al."), 50)} (${field("year") || field("date")}). ${require_core.clipped(field("title"), 160)}`;
	});
	const shown = fitting(lines, viewTokens / 4, (line) => line);
	return tagged("references", [...shown, ...shown.length < lines.length ? ["(The list is cut short.)"] : []].join("\n"));
}
function knownFindings({ setting }) {
	const lines = setting.known.filter(({ comment_type, rule }) => comment_type !== "presentation" && /^(numbers|proof|refs|cite)\//.test(rule)).toSorted((a, b) => require_core.SEVERITIES.indexOf(a.severity) - require_core.SEVERITIES.indexOf(b.severity)).map(({ title }) => `- ${title}`);
	const list = tagged("checks", [...new Set(lines)].slice(0, MOST_KNOWN_FINDINGS).join("\n"));
	return list && `Automatic checks have reported these already, so do not repeat them:\n${list}`;
}
// src/model/failure.ts
const WORDING = {
	"rate-limit": "The provider's rate limit was reached",
	outage: "The model's server could not be reached, or failed",
	timeout: "The model did not answer in time (PAPERGATE_MODEL_TIMEOUT)",
	"cut-off": "The model's reply was cut off",
	refusal: "The model refused to answer",
	"bad-reply": "The model's reply was not the JSON that was asked for",
	"too-long": "The request did not fit the model's context, or the account's tokens for a minute. Set PAPERGATE_MODEL_CONTEXT to the smaller",
	rejected: "The provider rejected the request",
	access: "The provider refused the key, the model's name or the account, or its quota is spent",
	budget: "The token budget was spent (review.token-budget)"
};
function describeFailure({ fault, detail }) {
	return `${WORDING[fault]}${detail ? ` (${detail})` : ""}.`;
}
// src/paper/manuscript.ts
const LEFT_OUT = require_core.nameSet(`
  author thanks date affiliation affil address email institute orcid authornote authorrunning titlerunning affiliations
  emails icmlauthor icmlaffiliation icmlcorrespondingauthor icmltitlerunning icmlsetsymbol icmlauthorlist
  printAffiliationsAndNotice aistatsauthor aistatsaddress runningauthor IEEEauthorblockN IEEEauthorblockA markboth
  IEEEbiography IEEEbiographynophoto CCSXML ccsdesc todo missingfigure marginpar marginnote
  bibliography bibliographystyle printbibliography thebibliography nocite maketitle tableofcontents addcontentsline
  vspace hspace vfill hfill smallskip medskip bigskip centering raggedright noindent newpage clearpage pagebreak
  FloatBarrier setlength addtolength setcounter captionsetup pagestyle thispagestyle phantom hphantom vphantom
  color cellcolor rowcolor rowcolors definecolor addlinespace cmidrule cline toprule bottomrule protect relax
  tiny scriptsize footnotesize small normalsize large Large fontsize selectfont onecolumn begingroup endgroup
  input include subfile import subimport`);
const WRAPPERS = require_core.nameSet("resizebox scalebox adjustbox rotatebox raisebox mbox makebox textcolor");
const SILENT_ENVIRONMENTS = require_core.nameSet("document center minipage small footnotesize adjustbox CJK");
const DRAWINGS = require_core.nameSet("tikzpicture pgfpicture picture pspicture circuitikz forest");
const NOT_REVIEWED = /^(acknowledgements|checklist|contributions)$/;
const PARAGRAPH = "\n\n";
var Manuscript = class {
	text;
	paragraphs;
	undecidedWords;
	#pieces = [];
	constructor(paper) {
		const pending = [...[...paper.commands("title", "abstract", "teaser"), ...paper.environments("abstract", "teaserfigure")].filter(({ order }) => order < (paper.document?.order ?? 0)).sort((a, b) => a.order - b.order), ...paper.document ? [paper.document] : []].reverse();
		const written = [];
		let [length, gap, undecided] = [
			0,
			"",
			0
		];
		const write = (text, node, typedAt) => {
			if (text.trim() === "") {
				if (text > "" && gap !== PARAGRAPH && (text !== " " || gap === "")) gap = text;
				return;
			}
			const space = gap || (/^[a-z]/i.test(text) && /\\[a-z]+$/i.test(written.at(-1) ?? "") ? " " : "");
			const before = length > 0 ? space : "";
			this.#pieces.push({
				at: length + before.length,
				node,
				typedAt
			});
			written.push(before + text);
			[length, gap] = [length + before.length + text.length, ""];
		};
		for (let step = pending.pop(); step; step = pending.pop()) if (!("type" in step)) write(step.text, step.node);
		else if (step.maybe && step.type === "text") undecided += step.text.match(/\p{L}{2,}/gu)?.length ?? 0;
		else if (!isReviewed(step, paper)) continue;
		else if (step.type === "text") for (const word of wordsOf(step)) write(word.text, step, word.typedAt);
		else for (const next of stepsOf(step).reverse()) if (!step.maybe || "type" in next) pending.push(next);
		this.text = written.join("");
		this.undecidedWords = undecided;
		this.paragraphs = [...this.text.matchAll(/[^\n]+(?:\n[^\n]+)*/g)].map(({ 0: text, index: start }) => ({
			text,
			start,
			section: paper.sectionOf(this.nodeAt(start))
		}));
	}
	nodeAt(index) {
		return this.#pieceAt(index).node;
	}
	paragraphAt(index) {
		return this.paragraphs[require_core.lastAtOrBefore(this.paragraphs, index, ({ start }) => start)];
	}
	spanOf(from, to) {
		const [first, last] = [this.#pieceAt(from), this.#pieceAt(to - 1)];
		const { file } = first.node;
		const start = first.typedAt === void 0 ? first.node.start : first.typedAt + from - first.at;
		const end = last.typedAt === void 0 ? last.node.start + 1 : last.typedAt + to - last.at;
		return {
			file,
			start,
			end: last.node.file === file && end > start ? end : file.lineSpan(file.positionAt(start).line).end
		};
	}
	typedSpanOf(from, to) {
		const [first, last] = [this.#pieceAt(from), this.#pieceAt(to - 1)];
		const { node } = first;
		const isPrinted = (inner) => inner.parent?.type !== "command" || require_core.argumentKinds(inner.parent) !== void 0 && require_core.printedArguments(inner.parent).some((group) => group === inner);
		const isProse = !node.inMath && require_core.ancestor(node, (parent) => !isPrinted(parent)) === void 0;
		return node === last.node && first.typedAt !== void 0 && isProse ? this.spanOf(from, to) : void 0;
	}
	#pieceAt(index) {
		return this.#pieces[require_core.lastAtOrBefore(this.#pieces, index, ({ at }) => at)];
	}
};
const manuscriptOf = require_core.perObject((paper) => new Manuscript(paper));
function isReviewed(node, paper) {
	const section = paper.sectionOf(node);
	if (section === void 0 || !NOT_REVIEWED.test(section.role)) return true;
	if (paper.commands("appendix").some(({ order }) => section.node.order < order && order < node.order)) return true;
	const isFloat = (one) => one.type === "environment" && require_core.FLOAT_ENVIRONMENTS.includes(one.name);
	return isFloat(node) || require_core.ancestor(node, isFloat) !== void 0;
}
function wordsOf({ text, start, end, call }) {
	const isTyped = call === void 0 && end - start === text.length;
	return [...text.matchAll(/(?<=[\u2E80-\uFFEF])(\s*\n\s*)(?=[\u2E80-\uFFEF])|(\s+)|\S+/g)].flatMap(({ 0: word, 1: wrap, 2: space, index }) => wrap ? [] : [{
		text: space ? " " : word,
		typedAt: isTyped ? start + index : void 0
	}]);
}
function stepsOf(node) {
	const steps = (...parts) => parts.map((part) => typeof part === "string" ? {
		text: part,
		node
	} : part);
	switch (node.type) {
		case "par": return steps(PARAGRAPH);
		case "tab": return steps(" ", "&", " ");
		case "script": return steps(node.text);
		case "verbatim": return node.display ? steps("\n", "\\begin{verbatim}", "\n", node.text.trim().replace(/\n\s*\n/g, "\n"), "\n", "\\end{verbatim}", "\n") : steps(`\\texttt{${node.text}}`);
		case "math": return /\$\$|\[/.test(node.opener) ? steps("\\[", ...node.children, "\\]") : steps("$", ...node.children, "$");
		case "group": {
			const [opener = "", closer = ""] = {
				"{": "{}",
				"[": "[]",
				"(": "()",
				"": "{}"
			}[node.opener];
			return node.children.length === 0 && node.parent?.type !== "command" ? [] : steps(opener, ...node.children, closer);
		}
		case "command": return steps(...commandParts(node));
		case "environment": return steps(...environmentParts(node));
	}
}
function commandParts(node) {
	const { name, args } = node;
	if (LEFT_OUT.has(name)) return [];
	if (WRAPPERS.has(name)) return require_core.requiredArguments(node).at(-1)?.children ?? [];
	if (name === "par") return [PARAGRAPH];
	if (name === "xspace" || name.trim() === "") return [" "];
	if (name === "\\" || name === "tabularnewline") return [
		" ",
		"\\\\",
		"\n"
	];
	if (name === "includegraphics") return [`[image ${require_core.rawText(require_core.argument(node)).replace(/.*\//, "")}]`];
	if (name === "twocolumn") return args.flatMap(({ children }) => children);
	return [
		require_core.HEADING_LEVELS.has(name) || /title$|^abstract$/.test(name) ? PARAGRAPH : name === "item" ? "\n" : "",
		`\\${name}${node.starred ? "*" : ""}`,
		...args
	];
}
function environmentParts(node) {
	const { name, children } = node;
	if (LEFT_OUT.has(name)) return [];
	if (DRAWINGS.has(name)) return ["[drawing]"];
	if (SILENT_ENVIRONMENTS.has(name)) return [
		" ",
		...children,
		" "
	];
	const [gap, args] = require_core.FLOAT_ENVIRONMENTS.includes(name) || require_core.isNamed(node, "abstract") ? [PARAGRAPH, []] : ["\n", node.args];
	return [
		gap,
		`\\begin{${name}}`,
		...args,
		"\n",
		...children,
		"\n",
		`\\end{${name}}`,
		gap
	];
}
// src/model/grounding/numbers.ts
const NUMBER = /(?<![a-zA-Z\d_^.]|[a-zA-Z]-|[_^]\{)(?:\d{1,3}(?:(?:,|\{,\}|\\,)\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.(\d+))?/g;
const LARGEST_COUNT = 10;
const MOST_OPERANDS = 12;
function figuresIn(text) {
	return [...text.replace(/\\[a-zA-Z]+/g, (command) => " ".repeat(command.length)).matchAll(NUMBER)].map(({ 0: typed, 1: decimals = "", index }) => ({
		text: typed,
		value: Number(typed.replace(/[^\d.]/g, "")),
		slack: .5 * 10 ** -decimals.length + 1e-9,
		start: index,
		end: index + typed.length
	}));
}
var KnownNumbers = class {
	#values;
	constructor(sources) {
		this.#values = [...new Set(sources.flatMap((source) => figuresIn(source).map(({ value }) => value)))];
	}
	unsourcedIn(text, beside = "") {
		const isKnown = ({ value }) => this.#has(value);
		const isPercent = ({ end }) => /^\s*(\\,)?\\?%/.test(text.slice(end, end + 5));
		const figures = figuresIn(text);
		const results = resultsOf([...new Set([...figures, ...figuresIn(beside)].filter(isKnown).map(({ value }) => value))].slice(0, MOST_OPERANDS));
		return figures.filter((figure) => {
			const { value, slack } = figure;
			if (isKnown(figure) || isPercent(figure) && isKnown({
				...figure,
				value: value / 100
			})) return false;
			if (Number.isInteger(value) && value <= LARGEST_COUNT && slack > .5 && !isPercent(figure)) return false;
			return !(isPercent(figure) ? [...results.plain, ...results.percentages] : results.plain).some((result) => Math.abs(result - value) <= slack);
		});
	}
	strictlyUnsourcedIn(sentence) {
		const figures = figuresIn(sentence);
		const operands = figures.map(({ value }) => value).filter((value) => this.#has(value));
		const pairs = operands.flatMap((a) => operands.filter((b) => b !== a).map((b) => [a, b]));
		return figures.filter(({ value, slack, end }) => {
			const isPercent = /^\s*%/.test(sentence.slice(end, end + 3));
			const isFactor = /^[ -]?(?:times|fold|[x×倍])(?![a-z])/.test(sentence.slice(end, end + 8));
			const isChange = ([a, b]) => Math.abs(a - b - value) < 1e-9 || isFactor && Math.abs(a / b - value) <= Math.min(slack, .05 * value) || isPercent && Math.abs(100 * Math.abs(a - b) / b - value) <= slack;
			return !this.#has(value) && !(isPercent && this.#has(value / 100)) && !pairs.some(isChange);
		});
	}
	#has(value) {
		return this.#values.some((known) => Math.abs(known - value) < 1e-9);
	}
};
function resultsOf(operands) {
	const pairs = operands.flatMap((a) => operands.filter((b) => b !== a).map((b) => [a, b]));
	const sums = operands.flatMap((_, from) => operands.slice(from + 1).map((__, more) => operands.slice(from, from + more + 2))).map((run) => [run.reduce((sum, value) => sum + value), run.length]);
	return {
		plain: [
			...operands,
			...pairs.flatMap(([a, b]) => [
				a - b,
				a + b,
				a * b,
				a / b
			]),
			...sums.flatMap(([sum, count]) => [sum, sum / count])
		],
		percentages: pairs.flatMap(([a, b]) => [100 * a / b, 100 * Math.abs(a - b) / b])
	};
}
// src/model/grounding/works.ts
const NAME = String.raw`\p{Lu}[\p{L}'’-]+`;
const YEAR = String.raw`(?:19|20)\d\d`;
const CITE_COMMAND = /\\[a-zA-Z]*cite[a-zA-Z]*\*?(?:\[[^\]]*\])*\{([^{}]*)\}/g;
const IDENTIFIER = /\b10\.\d{4,9}\/[^\s,;)}]*[^\s,;.)}]|(?<=arXiv[: ]{0,2})\d{4}\.\d{4,5}/gi;
const AUTHOR_AND_YEAR = new RegExp(String.raw`(${NAME})(?:[ ~]et[ ~]al\b\.?(?:,?[ ~]\(?(${YEAR})[a-z]?\)?)?| ?等人(?:[（(](${YEAR})[）)])?|(?: (?:and|&) ${NAME})?(?:[ ~]\((${YEAR})[a-z]?\)|, (${YEAR})[a-z]?(?=[);])))`, "gu");
const COAUTHOR = new RegExp(`(?<= (?:and|&) )${NAME}`, "u");
const CREDITED = new RegExp(String.raw`(?:${NAME} (?:and|&) |(?<=\b(?:[Aa]s|that|but|since) ))${NAME}(?= (?:have |has |already )?(?:show(?:ed|n)|proved|proposed|introduced|demonstrated|found|reported)\b)`, "gu");
function nameOf(text) {
	return foldedText(text).toLowerCase();
}
var KnownWorks = class {
	#paper;
	#text;
	#admitted = [];
	cited;
	constructor(paper, sources) {
		this.#paper = paper;
		const keys = [...new Set(paper.citations.map(({ key }) => key))];
		this.cited = require_core.lazy(() => keys.flatMap((key) => paper.bibliography.entry(key) ?? []));
		const typedList = paper.environments("thebibliography").map(({ file, start, end }) => file.text.slice(start, end));
		const { compiled } = paper.bibliography;
		this.#text = require_core.lazy(() => {
			const bbl = compiled === void 0 ? "" : require_core.roughText(paper.workspace.read(compiled));
			return nameOf([
				...sources,
				...typedList,
				bbl
			].join(" "));
		});
	}
	admit(parts) {
		this.#admitted.push(parts);
	}
	withoutAdmitted(text) {
		return this.#admitted.filter((parts) => parts.every((part) => text.includes(part))).flat().reduce((rest, part) => rest.replaceAll(part, " ".repeat(part.length)), text);
	}
	unconfirmedIn(text) {
		const failing = (pattern, isConfirmed) => [...text.matchAll(pattern)].filter((match) => !isConfirmed(match)).map(({ 0: found, index }) => ({
			text: found,
			start: index,
			end: index + found.length
		}));
		return [
			...failing(CITE_COMMAND, ([, keys = ""]) => keys.split(",").every((key) => this.#paper.bibliography.has(key.trim()))),
			...failing(IDENTIFIER, ([id]) => this.#isMentioned(id) || this.#someEntry((field) => [
				field("doi"),
				field("eprint"),
				field("url"),
				field("journal")
			].some((value) => value.includes(nameOf(id))))),
			...failing(AUTHOR_AND_YEAR, ([whole, name = "", ...years]) => [name, ...COAUTHOR.exec(whole) ?? []].every((one) => this.#hasAuthor(whole, one, years.find(Boolean)))),
			...failing(CREDITED, ([names]) => names.split(/ (?:and|&) /).every((name) => this.#hasAuthor(name, name, void 0)))
		];
	}
	#hasAuthor(whole, name, year) {
		const surname = nameOf(name);
		const inEntry = this.#someEntry((field, entry) => {
			const names = (entry.fields.get("author") ?? entry.fields.get("editor"))?.value.split(/[\s,~]+/) ?? [];
			return (year === void 0 || (field("year") || field("date")).startsWith(year)) && (names.some((one) => nameOf(one) === surname) || field("title").startsWith(surname));
		});
		const inText = (this.cited().length === 0 || !/et[ ~]al|等人/.test(whole)) && this.#isMentioned(name) && this.#isMentioned(year ?? "");
		return inEntry || inText || this.#isMentioned(whole);
	}
	#isMentioned(text) {
		return this.#text().includes(nameOf(text));
	}
	#someEntry(test) {
		return this.cited().some((entry) => test((name) => nameOf(entry.fields.get(name)?.value ?? ""), entry));
	}
};
// src/model/grounding/grounds.ts
const LINK = /\b(?:https?:\/\/|www\.)[^\s<>{}"'“”，。)\]]*[^\s<>{}"'“”，。)\].,;:!?]/gi;
const KEY_ARGUMENT = /\\(?:[a-zA-Z]*(?:ref|cite[a-z]*)|label|includegraphics)\*?(?:\[[^\]]*\])*\{[^{}]*\}/g;
var Grounds = class {
	quotes;
	works;
	#numbers;
	#links;
	constructor(paper, input = []) {
		const { text } = manuscriptOf(paper);
		const sources = [text, ...input];
		const isBare = ({ start, end, name }) => end - start <= name.length + 3;
		const printed = [...new Map(paper.macroCalls.filter(isBare).map((call) => [call.name, call]))].map(([name, { output }]) => {
			const inside = new Set(output);
			return [name, require_core.plainText(output.filter(({ parent }) => parent === void 0 || !inside.has(parent)))];
		});
		this.quotes = new QuoteFinder(text, new Map(printed.filter(([name]) => !text.includes(`\\${name}`))));
		this.works = new KnownWorks(paper, sources);
		const years = this.works.cited().flatMap(({ fields }) => fields.get("year")?.value ?? []);
		this.#numbers = new KnownNumbers([...sources.map(withoutNames), ...years]);
		this.#links = new Set(sources.flatMap((source) => source.match(LINK) ?? []).map(addressOf));
	}
	unsourcedIn(whole, beside = "") {
		const text = this.works.withoutAdmitted(whole);
		const found = [
			...[...text.matchAll(LINK)].filter(([link]) => !this.#links.has(addressOf(link))).map(({ 0: link, index }) => ({
				text: link,
				start: index,
				end: index + link.length
			})).map((link) => ({
				...link,
				kind: "link"
			})),
			...this.works.unconfirmedIn(text).map((work) => ({
				...work,
				kind: "citation"
			})),
			...this.#numbers.unsourcedIn(withoutNames(text), withoutNames(beside)).map(({ text, start, end }) => ({
				text,
				start,
				end,
				kind: "number"
			}))
		];
		return found.filter((one, index) => !found.slice(0, index).some((other) => other.start < one.end && one.start < other.end)).sort((a, b) => a.start - b.start);
	}
	withGapsMarked(text) {
		return this.unsourcedIn(text).reduceRight((marked, { start, end, kind }) => `${marked.slice(0, start)}[NEEDS INPUT: ${kind}]${marked.slice(end)}`, text);
	}
};
function withoutNames(text) {
	const blank = (found) => " ".repeat(found.length);
	return text.replace(KEY_ARGUMENT, blank).replace(LINK, blank).replace(IDENTIFIER, blank);
}
function addressOf(link) {
	return link.replace(/^(https?:\/\/)?(www\.)?|\\|\/$/gi, "").toLowerCase();
}
// src/scholar/named-works.ts
const MOST_LOOK_UPS = 20;
const MILLISECONDS_EACH = 15e3;
const INDEXES = [
	"Semantic Scholar",
	"Crossref",
	"OpenAlex"
];
const QUOTED = /["“《]([^"“”《》]{12,250})["”》]/g;
const NEARBY = 30;
var NamedWorks = class {
	#scholar;
	#grounds;
	#left = MOST_LOOK_UPS;
	constructor(scholar, grounds) {
		this.#scholar = scholar;
		this.#grounds = grounds;
	}
	async confirm(text) {
		const doubtful = new Set(this.#grounds.works.unconfirmedIn(text).map(({ start }) => start));
		if (doubtful.size === 0) return;
		const names = mentionsIn(text, AUTHOR_AND_YEAR);
		const ids = mentionsIn(text, IDENTIFIER);
		const titles = mentionsIn(text, QUOTED).filter((title) => !this.#grounds.quotes.find(title.text.slice(1, -1)));
		for (const lead of [...ids, ...names].filter(({ start }) => doubtful.has(start))) {
			const [id, name, title] = [
				ids,
				names,
				titles
			].map((all) => nearest(all, lead));
			const parts = [
				id,
				name,
				title
			].flatMap((part) => part?.text ?? []);
			if (parts.length < 2 || this.#left-- <= 0) continue;
			const turn = {
				rank: 0,
				signal: AbortSignal.timeout(MILLISECONDS_EACH)
			};
			const words = title?.text.slice(1, -1);
			const fits = (work) => (words === void 0 || /same|close/.test(require_identifiers.compareTitles(words, work.titles))) && (name === void 0 || isBy(work, name.text));
			if (await this.#exists(id?.text, words, fits, turn)) this.#grounds.works.admit(parts);
		}
	}
	async #exists(id, title = "", fits, turn) {
		if (id !== void 0) {
			const { doi, arxiv = require_identifiers.bareArxiv(id) } = require_identifiers.idsOfDoi(id);
			const value = doi ?? arxiv;
			return value !== void 0 && (await require_identify.identify(this.#scholar, {
				scheme: doi ? "doi" : "arxiv",
				value
			}, turn)).works.some(fits);
		}
		for (const index of INDEXES) if ((await this.#scholar.search(index, { title }, turn)).works.some(fits)) return true;
		return false;
	}
};
function mentionsIn(text, pattern) {
	return [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
		text: found,
		start: index,
		end: index + found.length
	}));
}
function nearest(mentions, lead) {
	const gap = ({ start, end }) => Math.max(0, start - lead.end, lead.start - end);
	return mentions.filter((mention) => gap(mention) <= NEARBY).sort((a, b) => gap(a) - gap(b))[0];
}
function isBy({ authors, years }, mention) {
	const [first = "", ...others] = mention.match(/\p{Lu}[\p{L}'’-]+/gu) ?? [];
	const year = Number(require_identifiers.wordsOf(mention).find((word) => /^\d{4}/.test(word))?.slice(0, 4));
	return (Number.isNaN(year) || years.some((own) => Math.abs(own - year) <= 1)) && require_identify.hasSurname(authors.slice(0, 1), first) && others.every((other) => require_identify.hasSurname(authors, other));
}
// src/review/panels/briefs.ts
const text = require_vendor_zod.string$1().trim().min(1);
const weights = require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.number$1().positive());
const schema = require_vendor_zod.strictObject({
	conduct: text,
	severities: require_vendor_zod.record(require_vendor_zod._enum(require_core.SEVERITIES), text),
	task: text,
	experts: require_vendor_zod.record(require_vendor_zod.string$1(), text),
	backgrounds: require_vendor_zod.array(text).min(5),
	chair: text,
	criteria: require_vendor_zod.object({ default: weights }).catchall(weights)
});
const panelBriefs = require_core.lazy(() => require_core.readDataFile("reviewers/panels", schema));
function criteriaOf(family) {
	const { criteria } = panelBriefs();
	return family !== void 0 && Object.hasOwn(criteria, family) && criteria[family] || criteria.default;
}
// src/review/parts.ts
const FRONT_TITLE = "Title and abstract";
function textDigest(text) {
	return require_cache.digestOf(text, 10);
}
function partsOf(manuscript, mostTokens) {
	const sections = runsOf(manuscript.paragraphs, ({ section }) => outermost(section));
	return sections.flatMap((paragraphs) => {
		const section = outermost(paragraphs[0]?.section);
		const packs = packed(runsOf(paragraphs, (paragraph) => headingAt(paragraph.section, (section?.level ?? 0) + 1)).flatMap((run) => tokensOf(run) <= mostTokens ? [run] : run.flatMap((one) => cut(one, mostTokens)).map((one) => [one])), mostTokens);
		return packs.map((pack, index) => {
			const [first, last] = [pack[0], pack.at(-1)];
			const [start, end] = [first.start, last.start + last.text.length];
			const text = manuscript.text.slice(start, end);
			const name = section?.title ?? (sections.length > 1 ? "Title and abstract" : "The paper");
			return {
				title: packs.length > 1 ? `${name} (${index + 1} of ${packs.length})` : name,
				lane: laneOf(section, first.section),
				text,
				start,
				end,
				digest: textDigest(text)
			};
		});
	});
}
function outermost(section) {
	let outer = section;
	while (outer?.parent && outer.parent.level >= 0) outer = outer.parent;
	return outer;
}
function headingAt(section, level) {
	let heading = section;
	while (heading && heading.level > level) heading = heading.parent;
	return heading;
}
function laneOf(outer, inner) {
	if (outer === void 0) return "introduction";
	if (outer.inAppendix || outer.role === "appendix") return "appendix";
	const lanes = Object.entries(require_briefs.briefs().sections.lanes);
	const matching = ({ title }) => lanes.find(([, { titles }]) => titles?.test(title))?.[0];
	return matching(outer) ?? (inner && matching(inner)) ?? "method";
}
function runsOf(paragraphs, keyOf) {
	const runs = [];
	for (const paragraph of paragraphs) {
		const run = runs.at(-1);
		if (run && keyOf(run[0]) === keyOf(paragraph)) run.push(paragraph);
		else runs.push([paragraph]);
	}
	return runs;
}
function tokensOf(paragraphs) {
	return paragraphs.reduce((sum, { text }) => sum + require_tokens.estimateTokens(text) + 1, 0);
}
function packed(pieces, mostTokens) {
	const packs = [];
	let room = 0;
	for (const piece of pieces) {
		if (tokensOf(piece) > room) {
			packs.push([]);
			room = mostTokens;
		}
		packs.at(-1)?.push(...piece);
		room -= tokensOf(piece);
	}
	return packs;
}
function cut(paragraph, mostTokens) {
	const { text, start, section } = paragraph;
	if (require_tokens.estimateTokens(text) <= mostTokens) return [paragraph];
	const longest = Math.floor(mostTokens / 1.2);
	return [...text.matchAll(new RegExp(`[^]{1,${longest - 1}}(?:[\\n。]|\\. |$)|[^]{1,${longest}}`, "gu"))].map(({ 0: piece, index }) => ({
		text: piece,
		start: start + index,
		section
	}));
}
// src/review/reading.ts
const PART_TOKENS = 5e3;
const VIEW_TOKENS = 48e3;
const SECTION_COST = 3;
const VIEWS_IN_BUDGET = 24;
const CHINESE = /^zh\b|chinese|中文|汉语|漢語/i;
var Reading = class {
	setting;
	manuscript;
	parts;
	grounds;
	viewTokens;
	partTokens;
	isShownWhole;
	isInChinese;
	notes = new Map();
	failures = [];
	unread = [];
	abridged = new Set();
	dropped = {
		unquoted: 0,
		unsourced: 0,
		refuted: 0,
		unchecked: 0
	};
	answers = 0;
	#client;
	#system;
	#namedWorks;
	constructor(setting, client) {
		this.setting = setting;
		this.#client = client;
		this.manuscript = manuscriptOf(setting.paper);
		this.grounds = new Grounds(setting.paper, setting.base?.paper ? [manuscriptOf(setting.base.paper).text] : []);
		this.#namedWorks = setting.scholar && new NamedWorks(setting.scholar, this.grounds);
		const room = client?.promptRoom ?? Number.POSITIVE_INFINITY;
		this.partTokens = Math.floor(Math.min(PART_TOKENS, room / 4));
		this.parts = partsOf(this.manuscript, this.partTokens);
		const size = require_tokens.estimateTokens(this.manuscript.text);
		const affordable = Math.max(2 * this.partTokens, ((client?.budget.limit ?? 0) - SECTION_COST * size) / VIEWS_IN_BUDGET);
		const forPanels = setting.panels && Math.min(room * .7, (client?.budget.limit ?? 0) / (2 * setting.panels + 2));
		this.viewTokens = Math.floor(forPanels || Math.min(VIEW_TOKENS, room * .55, affordable));
		this.isShownWhole = size <= this.viewTokens;
		const isProposal = setting.agency !== void 0 || setting.panels !== void 0;
		this.isInChinese = isProposal && (setting.language ? CHINESE.test(setting.language) : isMostlyChinese(this.manuscript.text));
		this.#system = systemPrompt(setting.language ?? (this.isInChinese ? "Chinese" : void 0), isProposal);
		if (setting.paper.format === "pdf") this.#system += `\n\n${require_briefs.briefs().conduct.extracted}`;
	}
	modelAt(turn) {
		return this.#client?.modelFor({ turn }).id ?? "";
	}
	get checker() {
		return this.#client?.modelFor({ isCheck: true }).id ?? "";
	}
	async ask(step, request, part) {
		this.setting.onProgress?.(`Reviewing: ${part?.title ?? step}`);
		const answer = await this.#client?.ask({
			...request,
			system: this.#system
		});
		if (answer && !answer.failure) {
			this.answers++;
			for (const text of remarksIn(answer.reply)) await this.#namedWorks?.confirm(text);
			return answer.reply;
		}
		const reason = answer ? describeFailure(answer.failure) : "No model is configured.";
		if (part) this.unread.push({
			section: part.title,
			reason
		});
		else this.failures.push({
			step,
			reason
		});
	}
	recall(request) {
		return this.#client?.recall({
			...request,
			system: this.#system
		});
	}
	partAt({ start }) {
		return this.parts[require_core.lastAtOrBefore(this.parts, start, (part) => part.start)];
	}
	quoteAt({ start, end }) {
		const { text } = this.manuscript;
		const opening = /(?:\\[a-zA-Z]+\{|[${])*$/.exec(text.slice(Math.max(0, start - 30), start))?.[0] ?? "";
		const closing = /^(?:\{\*+\}|[$})\]*])*/.exec(text.slice(end, end + 12))?.[0] ?? "";
		return (opening + text.slice(start, end) + closing).replace(/\s+/g, " ");
	}
};
function remarksIn(value) {
	if (typeof value !== "object" || value === null) return [];
	const { explanation, title, remedy } = value;
	return typeof explanation === "string" ? [`${explanation} ${title}. ${remedy}`] : Object.values(value).flatMap(remarksIn);
}
function isMostlyChinese(text) {
	const count = (pattern) => text.match(pattern)?.length ?? 0;
	const han = count(/[\u4e00-\u9fff]/g);
	return han > 2 * count(/(?<![\\a-z])[a-z]+/gi) && count(/[\u3040-\u30ff]/g) < han / 10;
}
function systemPrompt(language, isProposal) {
	const { kinds } = require_briefs.briefs().conduct;
	const { conduct, severities } = isProposal ? panelBriefs() : require_briefs.briefs().conduct;
	return [
		conduct,
		["Severity", ...Object.entries(severities).map(([name, meaning]) => `- ${name}: ${meaning}`)].join("\n"),
		["Kinds of fault", ...Object.entries(kinds).map(([name, { is }]) => `- ${name}: ${is}`)].join("\n"),
		`Write in ${language ?? "the language of the paper"}, and leave quotes as they are. Answer with JSON alone.`
	].join("\n\n");
}
Object.defineProperty(exports, "AUTHOR_AND_YEAR", {
	enumerable: true,
	get: function() {
		return AUTHOR_AND_YEAR;
	}
});
Object.defineProperty(exports, "FRONT_TITLE", {
	enumerable: true,
	get: function() {
		return FRONT_TITLE;
	}
});
Object.defineProperty(exports, "Grounds", {
	enumerable: true,
	get: function() {
		return Grounds;
	}
});
Object.defineProperty(exports, "KnownNumbers", {
	enumerable: true,
	get: function() {
		return KnownNumbers;
	}
});
Object.defineProperty(exports, "LINK", {
	enumerable: true,
	get: function() {
		return LINK;
	}
});
Object.defineProperty(exports, "QuoteFinder", {
	enumerable: true,
	get: function() {
		return QuoteFinder;
	}
});
Object.defineProperty(exports, "Reading", {
	enumerable: true,
	get: function() {
		return Reading;
	}
});
Object.defineProperty(exports, "criteriaOf", {
	enumerable: true,
	get: function() {
		return criteriaOf;
	}
});
Object.defineProperty(exports, "describeFailure", {
	enumerable: true,
	get: function() {
		return describeFailure;
	}
});
Object.defineProperty(exports, "figuresIn", {
	enumerable: true,
	get: function() {
		return figuresIn;
	}
});
Object.defineProperty(exports, "fitting", {
	enumerable: true,
	get: function() {
		return fitting;
	}
});
Object.defineProperty(exports, "foldedText", {
	enumerable: true,
	get: function() {
		return foldedText;
	}
});
Object.defineProperty(exports, "joined", {
	enumerable: true,
	get: function() {
		return joined;
	}
});
Object.defineProperty(exports, "knownFindings", {
	enumerable: true,
	get: function() {
		return knownFindings;
	}
});
Object.defineProperty(exports, "manuscriptOf", {
	enumerable: true,
	get: function() {
		return manuscriptOf;
	}
});
Object.defineProperty(exports, "notesOn", {
	enumerable: true,
	get: function() {
		return notesOn;
	}
});
Object.defineProperty(exports, "panelBriefs", {
	enumerable: true,
	get: function() {
		return panelBriefs;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "referenceList", {
	enumerable: true,
	get: function() {
		return referenceList;
	}
});
Object.defineProperty(exports, "tagged", {
	enumerable: true,
	get: function() {
		return tagged;
	}
});
Object.defineProperty(exports, "textDigest", {
	enumerable: true,
	get: function() {
		return textDigest;
	}
});
Object.defineProperty(exports, "viewOf", {
	enumerable: true,
	get: function() {
		return viewOf;
	}
});
Object.defineProperty(exports, "withoutNames", {
	enumerable: true,
	get: function() {
		return withoutNames;
	}
});
