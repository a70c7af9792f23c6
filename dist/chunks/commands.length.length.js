"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_budgets = require("./length.budgets.js");
const require_gaps = require("./length.gaps.js");
const require_sizes = require("./length.sizes.js");
const require_papers = require("./commands.papers.js");
// src/commands/length/cuts.ts
const USUAL_SHORT_LINES = 12;
const MOST_SHORT_LINES = 40;
const MOST_FLOATS = 5;
const SHRINKING = .1;
function cutBlocks(pen, shortLines, floats, over) {
	const lines = shortLines.slice(0, Math.min(Math.max(over, USUAL_SHORT_LINES), MOST_SHORT_LINES));
	const largest = floats.toSorted((one, other) => other.lines - one.lines).slice(0, MOST_FLOATS);
	const place = ({ file, start }) => require_core.isPaged(file.path) ? "" : `${pen.place(file.path, file.positionAt(start).line)}, `;
	const lineItems = lines.map(({ at, kind, page, text, saves }) => {
		const cut = `cut ${require_core.counted([...text].length + 1, "character")} to save ${require_core.counted(saves, "line")}`;
		return `${place(at)}${kind} on page ${page}, ends with ${pen.code(text, 60)}: ${cut}`;
	});
	const floatItems = largest.map((size) => {
		const saving = shrunk(size) > 0 ? `; a tenth smaller saves ${shrunk(size)}` : "";
		return `${place(size.float.node)}${pen.text(size.name, 40)} on page ${size.page}: ${require_core.counted(size.lines, "line")}${saving}`;
	});
	const share = lines.length < shortLines.length ? ` (the shortest ${lines.length} of ${shortLines.length})` : "";
	return [
		over > 0 ? sumOf(pen, lines, largest, over) : "",
		lines.length > 0 ? `${pen.strong("Short last lines")}${share}\n\n${pen.numbered(lineItems)}` : "No paragraph of the body ends in a very short line.",
		largest.length > 0 ? `${pen.strong("Largest floats")}, in lines of text\n\n${pen.numbered(floatItems)}` : ""
	];
}
function shrunk({ float, contentLines }) {
	return float.kind === "figure" ? Math.floor(SHRINKING * contentLines) : 0;
}
function sumOf(pen, lines, floats, over) {
	const caveat = "Pages break anew after each cut, so measure again.";
	let byLines = 0;
	for (const [index, { saves }] of lines.entries()) {
		byLines += saves;
		const first = index === 0 ? "The first short last line below saves" : `The first ${index + 1} short last lines below save`;
		if (byLines >= over) return `${first} the ${require_core.counted(over, "line")} needed. ${caveat}`;
	}
	const byFigures = floats.reduce((sum, size) => sum + shrunk(size), 0);
	const left = over - byLines - byFigures;
	const savings = `Of the ${require_core.counted(over, "line")} needed, the short last lines below save ${byLines}, and making the figures below a tenth smaller saves ${byFigures}.`;
	if (left <= 0) return `${savings} That is enough. ${caveat}`;
	const enough = floats.findLast((size) => size.lines - shrunk(size) >= left);
	const move = enough ? `, or move ${pen.text(enough.name, 40)} to an appendix` : "";
	return `${savings} Cut ${require_core.counted(left, "more line")} of text${move}. ${caveat}`;
}
// src/commands/length/short-lines.ts
const SHORT = .3;
const ENOUGH = 12;
const LOOK_BACK = 3;
function shortLastLines({ survey, body }, ruling) {
	const counted = survey.rows.filter((row) => body.parts[row.index]?.counted && !row.rotated);
	const found = new Map();
	for (const [part, rows] of require_core.groupBy(counted, (row) => body.parts[row.index]?.kind)) for (const [index, row] of rows.entries()) {
		const above = rows[index - 1];
		if (!above || !isShortAfter(above, row, part === "text")) continue;
		const recent = rows.slice(Math.max(0, index - LOOK_BACK), index + 1);
		const traced = recent.findLast((each) => survey.origins.has(each.index));
		const origin = traced && survey.origins.get(traced.index);
		if (!origin || origin.passage.kind === "cell" || origin.passage.kind === "title") continue;
		const { passage, share } = origin;
		const end = endAfter(passage, share);
		const printed = recent.slice(recent.indexOf(traced));
		if (!closes(passage.text.slice(0, end), share * require_core.stretchesOf(passage.text).join("").length, printed, above)) continue;
		const at = end < passage.text.length ? passage.spanOf(end - 1, end) : require_core.wordAt(passage, 1);
		const saves = above.right - above.left > 1.5 * ruling.width ? ruling.columns : 1;
		const key = `${at.file.path}:${at.start}`;
		if (!found.has(key)) found.set(key, {
			at,
			kind: passage.kind,
			page: row.page.number,
			text: row.text,
			saves
		});
	}
	return [...found.values()].sort((one, other) => one.text.length / one.saves - other.text.length / other.saves);
}
function isShortAfter(above, row, mayChangeColumn) {
	if (!require_core.isProse(above) || !require_core.hasSize(row, above.size) || row.right - row.left > SHORT * (above.right - above.left)) return false;
	if (require_core.isNextLine(above, row, 2.6)) return Math.abs(row.left - above.left) < 3 * row.size;
	return mayChangeColumn && row.letters !== "" && (row.page !== above.page || row.left > above.right);
}
function endAfter({ text }, share) {
	let left = share * require_core.stretchesOf(text).join("").length;
	let start = 0;
	for (const piece of text.split(require_core.PLACEHOLDER.displayMath)) {
		left -= require_core.stretchesOf(piece).join("").length;
		if (left < -12) return start + piece.trimEnd().length;
		start += piece.length + 1;
	}
	return text.length;
}
function closes(text, from, rows, above) {
	const row = rows.at(-1);
	const letters = require_core.stretchesOf(text).join("");
	const printed = rows.map((each) => each.letters).join("");
	if (!row || letters.length - from > printed.length + ENOUGH) return false;
	const tail = text.slice(-24);
	const ending = letters.slice(-12);
	const stop = /[.!?:。](?=[)'"”]*$)/.exec(text)?.[0];
	const hasStop = (line) => /[.!?:。][)\]”’"\d]*$/.test(line.text);
	if (stop !== void 0 && !hasStop(row)) return false;
	if (row.letters !== "" && (above.letters + row.letters).endsWith(ending)) return true;
	return (tail.search(require_core.ANY_PLACEHOLDER) >= 0 || /\d/.test(tail)) && require_core.isNextLine(above, row, 2.6) && row.left < above.left + row.size && (!hasStop(above) || /\bal\.$/.test(above.text));
}
// src/commands/length/size-tables.ts
function sizeTable(pen, heading, sizes, budgets) {
	const own = sizes.flatMap((size) => budgets.get(size) ?? []);
	const isChinese = sizes.some(({ cjk, words }) => 2 * cjk > words) || own.some(({ unit }) => unit === "cjk");
	const shown = [
		[
			heading,
			true,
			({ name, counted }) => counted ? name : `${name} (not counted)`
		],
		[
			"Words",
			true,
			({ words }) => require_gaps.figure(words)
		],
		[
			"CJK",
			isChinese,
			({ cjk }) => require_gaps.figure(cjk)
		],
		[
			"Characters",
			own.some(({ unit }) => unit === "characters"),
			({ characters }) => require_gaps.figure(characters)
		],
		[
			"Pages",
			sizes.some(({ pages }) => pages !== void 0),
			({ pages }) => pages?.toFixed(2) ?? ""
		],
		[
			"Budget",
			own.length > 0,
			(size) => budgetCell(size, budgets.get(size) ?? [])
		]
	].filter(([, isShown]) => isShown);
	return pen.table(shown.map(([title]) => title), sizes.map((size) => shown.map(([, , cell]) => cell(size))));
}
function gapList(pen, gaps, sizes) {
	if (gaps.length < 2 && gaps.every((gap) => require_gaps.causesOf(gap, sizes) === "")) return "";
	const lines = gaps.map((gap) => {
		const { size, budget, by } = gap;
		const miss = `${require_gaps.inUnit(Math.abs(by), budget.unit)} ${by > 0 ? "over" : "short"}`;
		return pen.text(`${size.name}: ${miss}. ${require_gaps.causesOf(gap, sizes)}`.trim(), 400);
	});
	return `Missed, the worst first:\n\n${pen.bullets(lines)}`;
}
function budgetCell(size, budgets) {
	const measured = budgets.filter((budget) => budget.hard || require_gaps.gapOf(size, budget) !== void 0);
	return (measured.length > 0 ? measured : budgets).map((budget) => budgetPhrase(size, budget)).join("; ");
}
function budgetPhrase(size, budget) {
	const amount = `${budget.hard ? "at most " : ""}${require_gaps.amountPhrase(budget)}`;
	const gap = require_gaps.gapOf(size, budget);
	if (gap === void 0) return `${amount}: not measured`;
	if (gap !== 0) return `${amount}: ${require_gaps.figure(Math.abs(gap))} ${gap > 0 ? "over" : "short"}`;
	return `${amount}: ${require_gaps.figure(budget.most - (size[budget.unit] ?? 0))} left`;
}
// src/commands/length/length.ts
const NEEDS_PAGES = "Pages, page budgets and the cheapest cuts need a build";
async function run({ host }) {
	const papers = await require_papers.openPapers(host);
	const blocks = [];
	for (const open of papers) {
		const own = replyFor(host.pen, open, await measure(host, open));
		if (papers.length === 1) return own;
		blocks.push(`${host.pen.strong(open.paper.main.path)}: ${own.headline}`, ...own.blocks);
	}
	return {
		outcome: "done",
		headline: `The length of ${require_core.counted(papers.length, "paper")}`,
		blocks
	};
}
async function measure(host, { paper, target, paperConfig }) {
	const { pen, options } = host;
	const inWords = async (note) => ({
		length: await require_core.measureLength(paper, target, void 0),
		note
	});
	if (paper.format === "markdown") return inWords("Markdown has no pages, so only words and characters are counted.");
	if (paper.format === "pdf") return measureIn(await (await Promise.resolve().then(() => require("./pdf-alone.pages.js"))).reopen(paper), pen, paper, target);
	if (!options.build) return inWords(`${NEEDS_PAGES}, and builds are turned off.`);
	const [{ buildPaper }, { openPdf }] = await Promise.all([Promise.resolve().then(() => require("./build.latexmk.js")).then((n) => n.latexmk_exports), Promise.resolve().then(() => require("./build.pdf.open.js")).then((n) => n.open_exports)]);
	const build = await buildPaper(paper, options.build, {
		outFolder: (0, node_path.join)(host.scratch, "length"),
		engine: paperConfig.engine,
		onProgress: (step) => host.progress(step)
	});
	if (build.pdf === void 0) return inWords(`${NEEDS_PAGES}. ${whyUnbuilt(pen, build)}`);
	return measureIn(await openPdf(build.pdf), pen, paper, target);
}
async function measureIn(pdf, pen, paper, target) {
	try {
		const length = await require_core.measureLength(paper, target, pdf);
		const layout = await require_core.layoutOf(paper, target, pdf);
		if (!layout) return {
			length,
			note: "The end of the main body could not be found in the PDF, so only words are counted."
		};
		const float = length.limit === null ? void 0 : (await require_core.findOverrun(paper, target, pdf, length.limit))?.float;
		const place = float && pen.place(float.node.file.path, float.node.file.positionAt(float.node.start).line);
		const note = float ? `The text fits, but the ${float.kind} at ${place} lands past the limit. Placing it earlier may do.` : "";
		return {
			length,
			printed: require_sizes.printedOf(layout),
			note
		};
	} finally {
		await pdf.close();
	}
}
function whyUnbuilt(pen, { status, detail, messages }) {
	if (status !== "failed") return pen.text(detail ?? "");
	const [error] = messages;
	return `The paper does not build${error?.file && error.line ? ` at ${pen.place(error.file, error.line)}` : ""}: ${pen.text(error?.text ?? detail ?? "", 300)}`;
}
function replyFor(pen, { paper, target }, { length, printed, note }) {
	const sizes = require_sizes.sizesOf(paper, target, length, printed);
	const budgeting = require_budgets.budgetsOf(paper, target, sizes);
	const { budgets } = budgeting;
	const unused = budgeting.problems.map((problem) => pen.text(problem, 300));
	const gaps = require_gaps.gapsOf(budgeting);
	const missed = gaps.length;
	const sections = budgets.has(sizes.whole) ? [...sizes.sections, sizes.whole] : sizes.sections;
	const subsections = sizes.subsections.filter((size) => budgets.has(size) || target.agency && size.section?.level === 2 && size.section.role === "body");
	const files = sizes.files.filter((size) => sizes.files.length > 1 || budgets.has(size));
	const over = Math.max(0, -(length.lines_left ?? 0));
	const isAssumed = target.pageLimit?.certain === false;
	return {
		outcome: "done",
		headline: `${bodyPhrase(length)}${missed > 0 ? `; ${require_core.counted(missed, "budget")} missed` : ""}`,
		blocks: [
			note,
			target.agency ? pen.text(target.doubt ?? "", 300) : "",
			isAssumed && !target.agency ? "The limit is assumed: check the call for papers, and set the stage or page-limit." : "",
			unused.length > 0 ? `Budgets in ${pen.code(require_core.CONFIG_PATH)} that were left out:\n\n${pen.bullets(unused)}` : "",
			sizeTable(pen, "Section", sections, budgets),
			gapList(pen, gaps, sizes),
			sizeTable(pen, "Subsection", subsections, budgets),
			sizeTable(pen, "File", files, budgets),
			...printed ? cutBlocks(pen, shortLastLines(printed.layout, printed.ruling), printed.floats, over) : []
		]
	};
}
function bodyPhrase({ words, body_extent, limit, lines_left }) {
	const inWords = `The main body has ${require_core.counted(words, "word")}`;
	const allowed = limit === null ? "" : `the limit of ${require_core.counted(limit, "page")}`;
	if (body_extent === null) return allowed ? `${inWords}, not measured against ${allowed}` : inWords;
	const inPages = `${inWords} on ${body_extent.toFixed(1)} pages`;
	if (lines_left === null) return `${inPages}, and no page limit`;
	if (lines_left === 0) return `${inPages}, and just fits ${allowed}`;
	return `${inPages}, ${require_core.counted(Math.abs(lines_left), "line")} ${lines_left < 0 ? "over" : "under"} ${allowed}`;
}
exports.run = run;
