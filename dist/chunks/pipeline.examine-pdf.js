"use strict";
const require_core = require("./core.js");
const require_imprint = require("./pdf-alone.imprint.js");
const require_pages = require("./pdf-alone.pages.js");
// src/audit/pdf-alone/places.ts
const UNSURE = {
	level: "warning",
	confidence: "medium"
};
const CONTEXT = 60;
function pageAt({ main }, page) {
	const { end } = main.lineSpan(page);
	return {
		file: main,
		start: end,
		end
	};
}
function printedMatches({ main }, pattern) {
	return [...main.text.matchAll(pattern)].map((match) => {
		const [start, end] = [match.index, match.index + match[0].length];
		const before = main.text.slice(Math.max(0, start - CONTEXT), start);
		return {
			match,
			at: {
				file: main,
				start,
				end
			},
			before,
			after: main.text.slice(end, end + CONTEXT)
		};
	});
}
// src/audit/pdf-alone/anonymity.ts
const AFFILIATION = /\b(?:universi\p{L}+|institut\p{L}*|college|school of|department|dept\.|laborator\p{L}+|academy|inc\.)|大学|学院|研究[所院]/iu;
const NAME = /^(?:\p{Lu}[\p{L}\p{M}.'’-]* ){1,3}\p{Lu}[\p{L}\p{M}'’-]+$/u;
const NAME_ROWS = 2;
function holdsAddress(text) {
	return require_core.identifies(require_core.EMAIL.exec(text)?.[0] ?? "");
}
function namesIn({ runs }) {
	return runs.flatMap(({ text }) => text.split(/,|\band\b|&|[\d*∗†‡§]/)).map((part) => part.trim()).filter((part) => NAME.test(part) && require_core.identifies(part));
}
function checkAuthors({ paper, report }) {
	const { blocks, spanOf } = require_pages.printOf(paper);
	const rows = blocks.flatMap((block) => block.kind === "author" ? block.rows : []);
	const addresses = rows.filter(({ text }) => holdsAddress(text) || AFFILIATION.test(text) && require_core.identifies(text));
	const named = rows.some(({ text }) => require_core.saysWithheld(text)) ? [] : rows.slice(0, NAME_ROWS).filter((row) => namesIn(row).length > 0);
	const [first] = [...named, ...addresses];
	if (first) {
		const isSure = addresses.length > 0 || named.flatMap(namesIn).length > 1;
		report({
			at: spanOf(first),
			subject: "author",
			title: `The author block shows "${require_core.clipped(first.text, 60)}"`,
			explanation: "Switch the style to its anonymous mode, or put placeholders for names and addresses.",
			...isSure ? {} : {
				level: "warning",
				confidence: "medium"
			}
		});
	}
	const notes = blocks.filter(({ kind, rows: [row] }) => kind === "footnote" && row?.page.number === 1);
	for (const { rows: lines } of notes) {
		const text = lines.map((line) => line.text).join(" ");
		if (require_core.saysWithheld(text) || !(holdsAddress(text) || require_core.ABOUT_AUTHORS.test(text) && require_core.namesSomebody(text))) continue;
		report({
			at: spanOf(lines[0]),
			subject: "note",
			title: `A note on the authors shows: "${require_core.clipped(text, 60)}"`,
			explanation: "Take this note out until the review is over."
		});
	}
}
async function checkProperties({ paper, pdf, report }) {
	for (const property of (await pdf?.structure())?.properties() ?? []) {
		const leak = require_core.leakIn(property);
		if (!leak) continue;
		report({
			at: pageAt(paper, 1),
			subject: property.isOfFigure ? leak : property.name,
			title: `${property.isOfFigure ? "The properties of a figure in the PDF" : "The PDF's properties"} show ${leak}`,
			explanation: "Make the PDF again without them, or clear them with a tool such as mat2."
		});
	}
}
function checkLeftovers({ paper, target, report }) {
	const { pages, blocks, spanOf } = require_pages.printOf(paper);
	const problems = require_core.reviewTraces(paper, target);
	const nameless = blocks.flatMap(({ kind, rows }) => kind === "author" ? rows : []).find(({ text }) => require_imprint.NO_NAMES.test(text));
	if (nameless) {
		const title = `The author block still says "${require_core.clipped(nameless.text, 50)}"`;
		problems.push({
			at: spanOf(nameless),
			subject: "author",
			title,
			explanation: "Put in the real names and affiliations."
		});
	}
	if (pages.slice(0, 2).every(({ furniture, lines }) => furniture.filter(({ kind }) => kind === "line-number").length > lines.length / 3)) problems.push({
		at: pageAt(paper, 1),
		subject: "line numbers",
		title: "Review line numbers are still on",
		explanation: "Switch them off."
	});
	for (const problem of problems) {
		const explanation = `${problem.explanation} It only warns until the stage is configured.`;
		report(target.stageConfigured ? problem : {
			...problem,
			level: "warning",
			explanation
		});
	}
}
// src/audit/pdf-alone/outline.ts
function withPrintedRequirements(context, own) {
	const { paper, target } = context;
	const front = require_core.lettersOf(require_pages.printOf(paper).texts.slice(0, 2).join(""));
	const { venue } = target;
	const waivable = (venue?.required.filter(({ command, title }) => !command || !front.includes(require_core.lettersOf(title))) ?? []).map((each) => each.unless.length > 0 ? {
		...each,
		standing: "unverified"
	} : each);
	return own({
		...context,
		target: {
			...target,
			venue: venue && {
				...venue,
				required: waivable
			}
		}
	});
}
function inBodyOnly(context, own) {
	const { paper, report } = context;
	const end = paper.sections.find(({ role, parent }) => role === "references" && !parent)?.node.start ?? 1e400;
	const isInBody = ({ at }) => at.start < end;
	return own({
		...context,
		report: (problem) => void (isInBody(problem) && report(problem))
	});
}
function checkPageLimit(context, own) {
	const { paper, target, report } = context;
	if (!target.exempt.has("references") || paper.sections.some(({ role }) => role === "references")) return own(context);
	const doubt = "No list of references was found in the PDF, so every page counts. Check by eye.";
	return own({
		...context,
		report: (problem) => report({
			...problem,
			...UNSURE,
			explanation: `${problem.explanation} ${doubt}`
		})
	});
}
function checkFormSections(context, own) {
	const { paper, report } = context;
	const rows = require_pages.printOf(paper).blocks.flatMap((block) => block.rows);
	const isPrinted = ({ subject }) => {
		const title = require_core.lettersOf(require_core.bareTitle(subject));
		return rows.some(({ text, runs, font, index }, at) => {
			const bare = require_core.bareTitle(text);
			const letters = require_core.lettersOf(bare) + (rows[at + 1]?.index === index + 1 ? rows[at + 1]?.letters : "");
			return (!text.startsWith(bare) || require_core.lettersOf(bare) === title || runs[0]?.font !== font) && /^\P{Ll}/u.test(bare) && letters.startsWith(title);
		});
	};
	return own({
		...context,
		report: (problem) => void (isPrinted(problem) || report(problem))
	});
}
// src/audit/pdf-alone/page-format.ts
const RECURRING_PAGES = 3;
const NOTE_WIDTH = 40;
async function checkPaperSize({ paper, target, pdf, report }) {
	const { paper: wanted, paperByOption = {} } = target.venue?.layout ?? {};
	const allowed = [...wanted ? [wanted] : [], ...Object.values(paperByOption)];
	const sizes = (await pdf?.structure())?.sizes ?? [];
	const page = sizes.findIndex((size) => !allowed.some(({ value }) => require_core.matches(size, value)));
	const size = sizes[page];
	if (!wanted || !size) return;
	const asks = require_core.doubtAbout(target, wanted) ? "may ask" : "asks";
	const excuse = page > 0 ? "As the first page is right, it only warns." : void 0;
	report({
		at: pageAt(paper, page + 1),
		subject: "paper size",
		title: `${page === 0 ? "The PDF" : `Page ${page + 1}`} is ${require_core.nameOfSize(size)}, but ${target.venue?.event} ${asks} for ${wanted.value.name}`,
		...require_core.verdict(target, wanted, `Set the paper size to ${wanted.value.name}, and make the PDF again.`, excuse)
	});
}
async function checkMargins(context) {
	const { paper, target, pdf, length, report } = context;
	if (!pdf) return;
	const limits = require_core.limitsAt(target);
	const all = await require_core.overflowsOf(pdf, paper, target, limits.reported);
	const relaid = new Set(all.filter(require_core.isRunningText).map(({ page }) => page));
	if (relaid.size > Math.max(1, pdf.pageCount / 2)) {
		const worst = require_core.worstOf(all.filter(require_core.isRunningText));
		report({
			at: pageAt(paper, worst.page),
			subject: "layout",
			title: `The text reaches up to ${Math.round(worst.points)} pt into the margins, on ${require_core.counted(relaid.size, "page")}`,
			explanation: "Check that the paper uses the venue's own template, unchanged.",
			level: "warning"
		});
		return;
	}
	const recurring = [...require_core.groupBy(all, ({ side, points }) => `${side} ${Math.round(points)}`).values()].filter((alike) => new Set(alike.map(({ page }) => page)).size >= RECURRING_PAGES && require_core.worstOf(alike).points > NOTE_WIDTH);
	for (const alike of recurring) {
		const { page, side, points } = alike[0];
		report({
			at: pageAt(paper, page),
			subject: `${side} margin`,
			title: `Something reaches ${Math.round(points)} pt into the ${side} margin on ${require_core.counted(new Set(alike.map((each) => each.page)).size, "page")}`,
			explanation: "If these are notes between authors or for reviewers, take them out before you submit.",
			level: "warning"
		});
	}
	const noted = new Set(recurring.flat());
	for (const [page, overflows] of require_core.groupBy(all.filter((each) => !noted.has(each)), (overflow) => overflow.page)) {
		const worst = require_core.worstOf(overflows);
		const what = require_core.isGraphic(worst.mark) ? "A figure" : worst.mark.kind === "text" ? "Text" : "A table, box or drawing";
		const advice = /left|right/.test(worst.side) ? "Make it narrower." : "Make it shorter, or move it.";
		report({
			at: pageAt(paper, page),
			subject: `page ${page}`,
			title: `${what} reaches ${Math.round(worst.points)} pt into the ${worst.side} margin of page ${page}`,
			...page > (length.body_pages ?? 0) ? {
				level: "warning",
				explanation: advice
			} : require_core.judged(worst, advice, limits, context)
		});
	}
}
async function checkFonts({ paper, target, pdf, length, report }) {
	const all = (await pdf?.structure())?.fonts() ?? [];
	for (const fault of require_core.faultsAt(target)) {
		const found = all.filter(fault.has).sort((a, b) => a.page - b.page);
		const [first] = found;
		if (!first) continue;
		const fact = target.venue?.pdf[fault.fact] ?? { standing: "unverified" };
		const remedy = first.isInFigure ? `They come with a figure on that page. ${fault.remedy}` : "Make the PDF again with outline fonts, all embedded.";
		const explanation = `${require_core.doubtAbout(target, fact) ? "Publishers often ask" : `${target.venue?.event} asks`} for a PDF without them. ${remedy}`;
		const mayBlock = fault.blocksInFigure && !require_core.doubtAbout(target, fact) && first.page <= (length.body_pages ?? 0);
		report({
			at: pageAt(paper, first.page),
			subject: fault.name,
			title: `The PDF has ${fault.name}${require_core.namesOf(found)}, first on page ${first.page}`,
			...mayBlock ? require_core.verdict(target, fact, explanation) : {
				level: "warning",
				explanation
			}
		});
	}
}
// src/audit/pdf-alone/text.ts
const PLAIN_MARK = /todo|to-do|fixme|tbd|lorem|verify|citation needed|needs input|x%/i;
const ANSWERED = /(?:Answer|Justification): ?\[?$/;
function checkDraftMarks({ paper, report }) {
	const abbreviations = require_core.definedAbbreviations(paper.passages.map(({ text }) => text));
	const unanswered = [];
	for (const passage of paper.passages) {
		const { text, kind, section } = passage;
		for (const { word, from, to } of require_core.markersIn(text)) {
			const isChecklist = section?.role === "checklist";
			if (abbreviations.has(word) || isChecklist && !ANSWERED.test(text.slice(0, from).slice(-20))) continue;
			if (isChecklist) {
				unanswered.push(passage.spanOf(from, to));
				continue;
			}
			const isShown = kind === "cell";
			if (isShown && !PLAIN_MARK.test(word)) continue;
			const isSure = PLAIN_MARK.test(word) && !isShown && !section?.inAppendix;
			report({
				at: passage.spanOf(from, to),
				subject: word,
				title: `"${word}" shows in the PDF`,
				explanation: "Finish the text, or take the mark out.",
				...isSure ? {} : UNSURE
			});
		}
	}
	const [at] = unanswered;
	if (!at) return;
	report({
		at,
		subject: "checklist",
		title: `The checklist still shows [TODO] in ${require_core.counted(unanswered.length, "place")}`,
		explanation: "This is the first. A checklist that is not filled in can get the paper rejected."
	});
}
function checkNotes({ paper, report }) {
	const prose = require_core.ownPassages(paper).filter(({ kind }) => kind !== "cell");
	for (const { at, match } of require_core.matchesIn(paper, prose, /\[\p{Lu}\p{L}{1,12} ?[:：][^[\]]{1,400}\]/gu)) {
		if (!require_core.isTypedNote(match[0])) continue;
		const text = require_core.clipped(match[0], 60);
		report({
			at,
			subject: text,
			title: `A note shows in the PDF: "${text}"`,
			explanation: "If it is a note between authors, settle it and delete it.",
			...UNSURE
		});
	}
}
function checkInstructions({ paper, report, skip }) {
	for (const { at, passage, match } of require_core.visibleInstructions(paper)) {
		const text = require_core.clipped(passage.text.slice(match.index), 60);
		report({
			at,
			subject: text,
			title: `An instruction aimed at a model reviewer: "${text}"`,
			explanation: "Venues treat that as misconduct, and may reject the paper unread. Delete it."
		});
	}
	skip("In a PDF, instructions to a model reviewer are looked for, but other hidden text is not.");
}
function checkChatResidue(context, own) {
	const { paper, report } = context;
	if (!require_core.isAboutLanguageModels(paper)) return own(context);
	return own({
		...context,
		report: (problem) => void (problem.level === "blocker" && report({
			...problem,
			...UNSURE
		}))
	});
}
// src/audit/pdf-alone/undefined.ts
const DOUBLE_MARK = /(?<![?!\p{L}])\?\?(?![?!])|(?<=\p{sc=Han})\?\?(?![?!])/gu;
const WORD_ERROR = /Error! (?:Reference source not found|Bookmark not defined|No text of specified style)|错误[!！] ?(?:未找到引用源|未定义书签)/g;
const NAMED = /(?:\b(?:fig(?:ure)?|tab(?:le)?|sec(?:tion)?|eqn?|equation|alg(?:orithm)?|app(?:endix)?|chapter|theorem|thm|lemma|corollary|proposition|definition|listing|line|page|ref)s?\.?|[§图表式第节]) ?\(?$/i;
const LOST_CITATION = /\[[\d ,–?]{0,40}\?[\d ,–?]{0,40}\]|\((?:[^()?]{0,200}; )?\?(?:[;,] ?\?)*(?:; [^()?]{0,200})?\)/g;
const LOST_AUTHOR = /(?<=[\p{L},.;] )\?(?= \p{Ll}{2}|[.,;] | \] )/gu;
function wordsBefore({ before }) {
	return require_core.clipped(before.trim().split(/\s+/).slice(-4).join(" ").slice(-30), 30);
}
function boldMarks({ paper }) {
	const { blocks, spanOf } = require_pages.printOf(paper);
	const starts = blocks.flatMap(({ rows }) => rows.flatMap((row) => {
		let at = 0;
		return row.runs.flatMap(({ text, font }) => {
			const from = row.text.indexOf(text, at);
			at = from + text.length;
			return /^\?[? ]*$/.test(text) && font !== row.font ? [spanOf(row).start + from] : [];
		});
	}));
	return new Set(starts);
}
function isInProse({ paper }, { at }) {
	const { blocks, spanOf } = require_pages.printOf(paper);
	return blocks.some((block) => {
		return (block.kind === "float" ? block.caption.rows : block.kind === "display" ? [] : block.rows).some((row) => spanOf(row).start <= at.start && at.start < spanOf(row).end);
	});
}
const MOST_MARKS = 500;
function checkReferences(context) {
	const { paper, report } = context;
	const bold = boldMarks(context);
	for (const found of printedMatches(paper, DOUBLE_MARK).slice(0, MOST_MARKS)) {
		if (!NAMED.test(found.before) && !(bold.has(found.at.start) && isInProse(context, found))) continue;
		report({
			at: found.at,
			subject: `${wordsBefore(found)} ??`,
			title: "A reference prints as \"??\"",
			explanation: "Its label does not exist, or LaTeX was not run often enough. Mend it, and build the PDF again."
		});
	}
	for (const found of printedMatches(paper, WORD_ERROR)) report({
		at: found.at,
		subject: `${wordsBefore(found)} ${found.match[0]}`,
		title: `A reference prints as "${found.match[0]}"`,
		explanation: "What it pointed to was deleted. Insert the cross-reference again, and export the PDF anew."
	});
}
function checkCitations(context) {
	const bold = boldMarks(context);
	const bracketed = printedMatches(context.paper, LOST_CITATION).slice(0, MOST_MARKS);
	const isApart = ({ at }) => bracketed.every((other) => at.start < other.at.start || at.start >= other.at.end);
	const bare = printedMatches(context.paper, LOST_AUTHOR).slice(0, MOST_MARKS).filter(isApart);
	for (const found of [...bracketed, ...bare]) {
		const [text] = found.match;
		const isBold = bold.has(found.at.start + text.indexOf("?"));
		if (!isBold && !text.startsWith("[") || !isInProse(context, found)) continue;
		context.report({
			at: found.at,
			subject: `${wordsBefore(found)} ?`,
			title: `A citation prints as "${require_core.clipped(text, 40)}"`,
			explanation: "Its key is not in the bibliography, or BibTeX was not run. Mend it, and build the PDF again.",
			...isBold && text !== "?" ? {} : UNSURE
		});
	}
}
// src/audit/pdf-alone/index.ts
const CHECKS = {
	"refs/undefined": checkReferences,
	"cite/undefined": checkCitations,
	"draft/todo": checkDraftMarks,
	"draft/author-note": checkNotes,
	"prose/duplicate": inBodyOnly,
	"venue/page-limit": checkPageLimit,
	"proposal/section-missing": checkFormSections,
	"venue/required-section": withPrintedRequirements,
	"venue/paper-size": checkPaperSize,
	"venue/margins": checkMargins,
	"venue/fonts": checkFonts,
	"anon/author": checkAuthors,
	"anon/metadata": checkProperties,
	"final/leftover": checkLeftovers,
	"hygiene/hidden-text": checkInstructions,
	"prose/chat-residue": checkChatResidue
};
function forPdfAlone(rule) {
	const check = CHECKS[rule.id];
	return check ? {
		...rule,
		formats: ["pdf"],
		check: (context) => check(context, rule.check)
	} : rule;
}
// src/pipeline/examine-pdf.ts
const PDF_GIVEN = {
	status: "skipped",
	cause: "pdf-given",
	messages: []
};
async function examinePdf(paper, target, settings, rules) {
	const pdf = await require_pages.reopen(paper);
	try {
		const length = await require_core.measureLength(paper, target, pdf);
		const evidence = {
			paper,
			earlier: void 0,
			target,
			build: PDF_GIVEN,
			pdf,
			length
		};
		return {
			...await require_core.runRules(rules.map(forPdfAlone), evidence, settings),
			build: PDF_GIVEN,
			length,
			files: [paper.main.path]
		};
	} finally {
		await pdf.close();
	}
}
exports.examinePdf = examinePdf;
