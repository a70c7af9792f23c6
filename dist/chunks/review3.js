import { D as string, a as _enum, b as number, l as array, u as boolean, x as object } from "../vendor/zod.js";
import { t as digestOf } from "./digest.js";
import { n as counted, t as clipped } from "./wording.js";
import { n as roleFor, t as briefs } from "./briefs2.js";
import { i as perObject, n as lazy, r as nameSet } from "./collections.js";
import { _ as SYMBOLS, a as ancestor, g as ACCENTS, h as requiredArguments, m as rawText, o as argument, p as plainText, t as FLOAT_ENVIRONMENTS, u as isNamed, v as argumentKinds, w as HEADING_LEVELS, y as printedArguments } from "./floats.js";
import { n as lastAtOrBefore } from "./source.js";
import { t as SEVERITIES } from "./finding.js";
import { n as estimateTokens } from "./tokens.js";
import { a as rootCauseOf, i as fingerprintOf, o as likeness, t as editOf } from "./to-finding.js";
import { t as diffArrays } from "../vendor/diff.js";
import { n as SCREEN_CHECKS } from "./review.js";
// src/review/account.ts
const STRENGTHS_SHOWN = 4;
const OVERRULED = {
	verdict: "send-to-review",
	reason: "The editor would have desk-rejected it, but the ground for that was not confirmed."
};
function accountOf(reading, opinions, screen, isRejected) {
	const { failures, unread, answers, manuscript } = reading;
	const [trouble] = [...failures, ...unread];
	const undecided = {
		section: `${counted(manuscript.undecidedWords, "word")} of conditional text`,
		reason: "Papergate cannot tell whether some text is printed."
	};
	const inTurns = [0, 1].flatMap((turn) => opinions.flatMap(({ strengths }) => strengths[turn] ?? []));
	return {
		status: trouble === void 0 ? "ok" : answers > 0 ? "partial" : "failed",
		...trouble ? { reason: trouble.reason } : {},
		desk_reject: isRejected,
		assessments: opinions.flatMap(({ lane, assessment }) => assessment ? [{
			role: lane,
			text: assessment
		}] : []),
		strengths: inTurns.slice(0, STRENGTHS_SHOWN),
		...screen ? { screen: screen.verdict === "desk-reject" && !isRejected ? {
			...screen,
			...OVERRULED
		} : screen } : {},
		failures,
		unread: [...unread, ...manuscript.undecidedWords > 0 ? [undecided] : []],
		abridged: reading.parts.filter((part) => reading.abridged.has(part)).map(({ title }) => title),
		dropped: reading.dropped
	};
}
// src/paper/manuscript.ts
const LEFT_OUT = nameSet(`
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
const WRAPPERS = nameSet("resizebox scalebox adjustbox rotatebox raisebox mbox makebox textcolor");
const SILENT_ENVIRONMENTS = nameSet("document center minipage small footnotesize adjustbox CJK");
const DRAWINGS = nameSet("tikzpicture pgfpicture picture pspicture circuitikz forest");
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
		return this.paragraphs[lastAtOrBefore(this.paragraphs, index, ({ start }) => start)];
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
		const isPrinted = (inner) => inner.parent?.type !== "command" || argumentKinds(inner.parent) !== void 0 && printedArguments(inner.parent).some((group) => group === inner);
		const isProse = !node.inMath && ancestor(node, (parent) => !isPrinted(parent)) === void 0;
		return node === last.node && first.typedAt !== void 0 && isProse ? this.spanOf(from, to) : void 0;
	}
	#pieceAt(index) {
		return this.#pieces[lastAtOrBefore(this.#pieces, index, ({ at }) => at)];
	}
};
const manuscriptOf = perObject((paper) => new Manuscript(paper));
function isReviewed(node, paper) {
	const section = paper.sectionOf(node);
	if (section === void 0 || !NOT_REVIEWED.test(section.role)) return true;
	if (paper.commands("appendix").some(({ order }) => section.node.order < order && order < node.order)) return true;
	const isFloat = (one) => one.type === "environment" && FLOAT_ENVIRONMENTS.includes(one.name);
	return isFloat(node) || ancestor(node, isFloat) !== void 0;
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
	if (WRAPPERS.has(name)) return requiredArguments(node).at(-1)?.children ?? [];
	if (name === "par") return [PARAGRAPH];
	if (name === "xspace" || name.trim() === "") return [" "];
	if (name === "\\" || name === "tabularnewline") return [
		" ",
		"\\\\",
		"\n"
	];
	if (name === "includegraphics") return [`[image ${rawText(argument(node)).replace(/.*\//, "")}]`];
	if (name === "twocolumn") return args.flatMap(({ children }) => children);
	return [
		HEADING_LEVELS.has(name) || /title$|^abstract$/.test(name) ? PARAGRAPH : name === "item" ? "\n" : "",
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
	const [gap, args] = FLOAT_ENVIRONMENTS.includes(name) || isNamed(node, "abstract") ? [PARAGRAPH, []] : ["\n", node.args];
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
// src/review/exhibits.ts
const TAGS = /<(\/?(?:paper|section|notes|added|removed|before|now|findings?|references|checks))\b/gi;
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
		const size = estimateTokens(textOf(item));
		if (size > room) return false;
		room -= size;
		return true;
	});
}
function notesOn(reading, parts, tokens) {
	const gistOf = (part) => `[${part.title}] ${reading.notes.get(part)?.gist ?? "(Not summarised.)"}`;
	const quotesOf = (part) => (reading.notes.get(part)?.quotes ?? []).map((quote) => `\n- ${quote}`).join("");
	const named = fitting(parts, tokens / 2, gistOf);
	const quoted = new Set(fitting(named, tokens - estimateTokens(named.map(gistOf).join("")), quotesOf));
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
	const notes = notesOn(reading, abridged, viewTokens - estimateTokens([...whole].map(({ text }) => text).join("")));
	return {
		text: joined(["The paper is too long to show whole. Of a section marked NOTES ONLY you have a summary and some exact passages, which you may quote. Whatever you do not see may be there, so do not take it to be missing.", tagged("paper", joined(parts.map((part) => whole.has(part) ? part.text : notes.get(part)?.replace(/^/, "NOTES ONLY ") ?? "")))]),
		abridged
	};
}
function referenceList({ grounds, viewTokens }) {
	const lines = grounds.works.cited().map(({ key, fields }) => {
		const field = (name) => fields.get(name)?.value.replace(/[{}]/g, "") ?? "";
		return `${key}: ${clipped(field("author").replace(/ and .*/, " et al."), 50)} (${field("year") || field("date")}). ${clipped(field("title"), 160)}`;
	});
	const shown = fitting(lines, viewTokens / 4, (line) => line);
	return tagged("references", [...shown, ...shown.length < lines.length ? ["(The list is cut short.)"] : []].join("\n"));
}
function knownFindings({ setting }) {
	const lines = setting.known.filter(({ comment_type, rule }) => comment_type !== "presentation" && /^(numbers|proof|refs|cite)\//.test(rule)).toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity)).map(({ title }) => `- ${title}`);
	const list = tagged("checks", [...new Set(lines)].slice(0, MOST_KNOWN_FINDINGS).join("\n"));
	return list && `Automatic checks have reported these already, so do not repeat them:\n${list}`;
}
// src/review/drafts.ts
const remarkSchema = lazy(() => object({
	quote: string(),
	evidence: array(string()),
	explanation: string(),
	kind: _enum(Object.keys(briefs().conduct.kinds)),
	severity: _enum(SEVERITIES),
	title: string(),
	remedy: string()
}));
const MOST_REMARKS = 12;
const MOST_EVIDENCE$1 = 3;
const QUOTED_WORDS = /["“]((?:[^\s"“”]+ ){4,}[^"“”]+|[^\s"“”]*\p{sc=Han}{8}[^"“”]*)["”]/gu;
function draftsFrom(reading, lane, remarks, near) {
	const { grounds, dropped } = reading;
	dropped.unchecked += Math.max(0, remarks.length - MOST_REMARKS);
	return remarks.slice(0, MOST_REMARKS).flatMap((remark) => {
		const at = grounds.quotes.find(remark.quote, near);
		const cited = remark.evidence.filter((quote) => quote.trim() !== "").slice(0, MOST_EVIDENCE$1);
		const evidence = cited.flatMap((quote) => grounds.quotes.find(quote, near) ?? []);
		if (at === void 0 || cited.length > 0 && evidence.length === 0) {
			dropped.unquoted++;
			return [];
		}
		const [title, explanation, remedy] = [
			clipped(remark.title, 160),
			clipped(remark.explanation, 900),
			clipped(remark.remedy, 400)
		];
		const quoted = [at, ...evidence].map((stretch) => reading.quoteAt(stretch)).join(" ");
		const unsourced = grounds.unsourcedIn(`${explanation} ${title}. ${remedy}`, quoted);
		if (title === "" || explanation === "" || unsourced.some(({ kind }) => kind !== "number")) {
			dropped.unsourced++;
			return [];
		}
		const misquotes = [...explanation.matchAll(QUOTED_WORDS)].filter(([, words = ""]) => !grounds.quotes.find(words));
		const doubtful = [...unsourced.map(({ text }) => text), ...misquotes.map(([words]) => clipped(words, 40))];
		const { kind, severity } = remark;
		return [{
			at,
			evidence,
			kind,
			severity,
			title,
			explanation,
			remedy,
			lanes: [lane],
			unsourced: [...new Set(doubtful)]
		}];
	});
}
function sourcedSentences({ grounds }, text) {
	return clipped(text, 1e3).split(/(?<=[.!?](?<!\bal\.|e\.g\.|i\.e\.|vs\.) |[。！？])/).filter((sentence) => grounds.unsourcedIn(sentence).length === 0).join("").trim();
}
// src/review/paper-lanes.ts
const BUDGET_SHARE$1 = .85;
const ONLY_FINDINGS = "Leave `strengths` and `assessment` empty, and `desk_reject` false.";
const replySchema$5 = lazy(() => object({
	worksheet: string(),
	findings: array(remarkSchema()),
	strengths: array(string()),
	assessment: string(),
	desk_reject: boolean()
}));
function committee(focus) {
	const { task, roles } = briefs().committee;
	return Object.entries(roles).filter(([lane, { optional }]) => focus === void 0 ? !optional : lane === focus).map(([lane, { brief, references }]) => ({
		lane,
		references,
		brief: joined([task, brief])
	}));
}
function crossLanes() {
	return Object.entries(briefs().lanes.lanes).map(([lane, reader]) => laneAssignment(lane, reader));
}
function laneAssignment(lane, { brief, references }, material = "") {
	return {
		lane,
		references,
		brief: joined([
			material,
			brief,
			`${briefs().lanes.task} ${ONLY_FINDINGS}`
		])
	};
}
async function readAcross(reading, assignments, wanted = []) {
	const view = viewOf(reading, wanted);
	const { venue } = reading.setting;
	const consult = async ({ lane, brief, references }) => {
		const own = joined([
			venue ? `The paper is meant for ${venue}.` : "",
			references ? referenceList(reading) : "",
			brief
		]);
		const reply = await reading.ask(lane, {
			shared: view.text,
			task: joined([knownFindings(reading), own]),
			schema: replySchema$5(),
			cacheKey: [view.text, own],
			budgetShare: BUDGET_SHARE$1
		});
		if (reply === void 0) return [];
		for (const part of view.abridged) reading.abridged.add(part);
		const drafts = draftsFrom(reading, lane, reply.findings);
		return [{
			lane,
			drafts: lane === "editor" && reply.desk_reject ? withRejection(drafts) : drafts,
			strengths: reply.strengths.map((strength) => sourcedSentences(reading, strength)).filter(Boolean),
			assessment: sourcedSentences(reading, reply.assessment)
		}];
	};
	const [first, ...others] = assignments;
	return [...first ? await consult(first) : [], ...(await Promise.all(others.map(consult))).flat()];
}
function withRejection(drafts) {
	const ground = drafts.find(({ severity }) => severity === "major");
	return drafts.map((draft) => draft === ground ? {
		...draft,
		rejects: true
	} : draft);
}
function textDigest(text) {
	return digestOf(text, 10);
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
	const lanes = Object.entries(briefs().sections.lanes);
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
	return paragraphs.reduce((sum, { text }) => sum + estimateTokens(text) + 1, 0);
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
	if (estimateTokens(text) <= mostTokens) return [paragraph];
	const longest = Math.floor(mostTokens / 1.2);
	return [...text.matchAll(new RegExp(`[^]{1,${longest - 1}}(?:[\\n。]|\\. |$)|[^]{1,${longest}}`, "gu"))].map(({ 0: piece, index }) => ({
		text: piece,
		start: start + index,
		section
	}));
}
// src/review/change.ts
function oldDigests({ partTokens }, base, seen) {
	const manuscript = base && manuscriptOf(base);
	const texts = manuscript ? [...partsOf(manuscript, partTokens), ...manuscript.paragraphs] : [];
	return new Set([...seen, ...texts.map(({ text }) => textDigest(text))]);
}
function removedFrom(base, { manuscript }) {
	const current = new Set(manuscript.paragraphs.map(({ text }) => text));
	return (base ? manuscriptOf(base).paragraphs : []).map(({ text }) => text).filter((text) => !current.has(text));
}
function removalDigest(text) {
	return textDigest(`removed ${text}`);
}
function seenAfter(reading, read, base, seen) {
	const [before, isRead] = [new Set(seen), new Set(read)];
	const digests = [...reading.parts, ...reading.manuscript.paragraphs].filter(({ start, text }) => isRead.has(reading.partAt({
		start,
		end: start
	})) || before.has(textDigest(text))).map(({ text }) => textDigest(text));
	return [...new Set([...digests, ...removedFrom(base, reading).map(removalDigest)])];
}
function changeSince(reading, base, old) {
	const parts = reading.parts.filter(({ digest }) => !old.has(digest));
	const added = reading.manuscript.paragraphs.map(({ text }) => text).filter((text) => !old.has(textDigest(text)));
	const removed = removedFrom(base, reading);
	if (parts.length === 0 && removed.every((text) => old.has(removalDigest(text)))) return {
		parts,
		pass: void 0
	};
	const listOf = (texts) => {
		const shown = fitting(texts, reading.viewTokens / 5, (text) => text);
		return joined([...shown, shown.length < texts.length ? "(There are more than can be listed.)" : ""]);
	};
	const material = joined([tagged("added", listOf(added)), tagged("removed", listOf(removed))]);
	return {
		parts,
		pass: laneAssignment("change", briefs().lanes.change, material)
	};
}
const textOnOneLine = perObject((paper) => manuscriptOf(paper).text.replace(/\s+/g, " "));
function holds(paper, words) {
	return textOnOneLine(paper).includes(words.replace(/\s+/g, " "));
}
function isBroughtBy(base, finding) {
	if (base === void 0 || finding.raised_by?.includes("change")) return true;
	return [finding, ...finding.evidence ?? []].some(({ quote }) => !holds(base, quote));
}
// src/review/consolidate.ts
const ALIKE = .5;
const MOST_EVIDENCE = 3;
function overlaps(a, b) {
	return a.start < b.end && b.start < a.end;
}
function saysTheSame(a, b) {
	if (!overlaps(a.at, b.at)) return false;
	const sharesEvidence = a.evidence.some((one) => b.evidence.some((other) => overlaps(one, other)));
	const alike = likeness(a.title.toLowerCase(), b.title.toLowerCase());
	return alike >= ALIKE || a.kind === b.kind && (sharesEvidence || alike >= ALIKE / 2);
}
function merged(kept, other) {
	const places = [kept.at, ...kept.evidence];
	const more = [other.at, ...other.evidence].filter((one) => !places.some((place) => overlaps(one, place)));
	return {
		...kept,
		severity: SEVERITIES.find((level) => level === kept.severity || level === other.severity) ?? kept.severity,
		evidence: [...kept.evidence, ...more].slice(0, MOST_EVIDENCE),
		lanes: [kept.lanes[0], ...new Set([...kept.lanes, ...other.lanes].filter((lane) => lane !== kept.lanes[0]))],
		rejects: kept.rejects === true || other.rejects === true
	};
}
function consolidate(drafts) {
	const distinct = [];
	for (const draft of drafts) {
		const index = distinct.findIndex((other) => saysTheSame(other, draft));
		const twin = distinct[index];
		if (twin === void 0) distinct.push(draft);
		else distinct[index] = draft.evidence.length > twin.evidence.length ? merged(draft, twin) : merged(twin, draft);
	}
	return distinct.sort((a, b) => a.at.start - b.at.start);
}
// src/model/grounding/folding.ts
const TOKEN = /\\(?:label|begin|end)\s*\{[^{}]*\}|\\([a-zA-Z]+|.)|[^\s]/gsu;
const MARKUP$1 = nameSet(`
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
	if (command !== void 0 && (MARKUP$1.has(command) || ACCENTS.has(command))) return "";
	const same = command && SAME_COMMANDS.find(([pattern]) => pattern.test(command))?.[1];
	const printed = command === void 0 ? token : same || (SYMBOLS.get(command) ?? command);
	return [...printed === "≠" ? printed : printed.normalize("NFKD").replace(/\P{sc=Greek}+/gu, (run) => run.toLowerCase())].filter((letter) => KEPT.test(letter)).join("");
}
function foldedText(text) {
	return folded(text).letters;
}
// src/review/to-finding.ts
const LONGEST_PASSAGE = 1500;
function placementOf(reading, at, evidence) {
	const { manuscript } = reading;
	const sectionAt = (stretch) => manuscript.paragraphAt(stretch.start).section?.title ?? reading.partAt(stretch).title;
	const placeOf = (stretch) => {
		const { file, start, end } = manuscript.spanOf(stretch.start, stretch.end);
		const [from, to] = [file.positionAt(start), file.positionAt(end)];
		const quote = reading.quoteAt(stretch).slice(0, LONGEST_PASSAGE);
		return {
			file: file.path,
			line: from.line,
			column: from.column,
			end_line: to.line,
			end_column: to.column,
			quote
		};
	};
	return {
		...placeOf(at),
		source_section: sectionAt(at),
		related_sections: [...new Set(evidence.map(sectionAt))].filter((title) => title !== sectionAt(at)),
		evidence: evidence.map(placeOf).map(({ file, line, quote }) => ({
			file,
			line,
			quote
		})),
		passages: [...new Set([at, ...evidence].map((stretch) => passageAround(reading, stretch)))]
	};
}
function passageAround({ manuscript }, { start, end }) {
	const paragraph = manuscript.paragraphAt(start);
	if (paragraph.text.length <= LONGEST_PASSAGE) return paragraph.text;
	const margin = Math.max(100, (LONGEST_PASSAGE - (end - start)) / 2);
	const from = Math.max(0, start - paragraph.start - margin);
	return paragraph.text.slice(from, from + LONGEST_PASSAGE).replace(from > 0 ? /^\S{0,40}\s|\s\S{0,40}$/g : /\s\S{0,40}$/, "");
}
function findingOf(reading, draft, rootCause) {
	const { at, evidence, kind, lanes, unsourced } = draft;
	const identity = rootCauseOf(`review/${kind}`, digestOf(foldedText(reading.quoteAt(at)), 16));
	const caveat = unsourced.length > 0 ? `(The model's own, not in the paper: ${unsourced.join(", ")}.)` : "";
	return {
		rule: `review/${lanes[0]}`,
		...placementOf(reading, at, evidence),
		subject: clipped(reading.quoteAt(at), 60),
		title: draft.title,
		explanation: [
			draft.explanation,
			draft.remedy,
			caveat
		].filter(Boolean).join(" "),
		fingerprint: fingerprintOf(reading.setting.paper.main.path, identity, 0),
		severity: draft.severity,
		gate_blocker: false,
		fails_gate: false,
		confidence: unsourced.length > 0 ? "low" : lanes.length > 1 || evidence.length > 0 ? "high" : "medium",
		source_kind: "llm",
		quote_verified: true,
		comment_type: briefs().conduct.kinds[kind]?.type ?? "presentation",
		root_cause_key: rootCause ?? identity,
		review_lane: lanes[0],
		issue_kind: kind,
		raised_by: [...lanes]
	};
}
// src/review/polish.ts
const replySchema$4 = object({ edits: array(object({
	quote: string(),
	replacement: string(),
	reason: string()
})) });
const MOST_EDITS = 8;
const WORD = /\\[a-zA-Z]+|\p{sc=Han}|\d+(?:[.,]\d+)*|(?:(?!\p{sc=Han})[\p{L}\p{M}])+|\s+|\S/gu;
const MARKUP = /[\\{}$%&#_^~<>=]/;
const FACTS = new RegExp([
	String.raw`[-+−]?\.?\d+(?:[-–.,:/]+\d+)*`,
	String.raw`\b(?:zero|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|for|fif|six|seven|eigh|nine|twen)(?:teen|ty)|hundred|thousand|[mb]illion|dozen|half|twice)s?\b`,
	String.raw`n['’]t\b|\b(?:not|no|non|none|nor|neither|never|nothing|cannot|without|unless|hardly)\b`,
	"[不没无未非二两三四五六七八九十百千万亿]"
].join("|"), "gi");
function factsOf(text) {
	return (text.match(FACTS) ?? []).join(" ").toLowerCase().replace(/n['’]t|cannot/g, "not");
}
async function polish(reading, parts) {
	return (await Promise.all(parts.map((part) => polishPart(reading, part)))).flat();
}
async function polishPart(reading, part) {
	const request = {
		task: joined([tagged("section", part.text), briefs().checks.polish]),
		schema: replySchema$4
	};
	const reply = await reading.ask("polish", request, part);
	const taken = [];
	return (reply?.edits ?? []).slice(0, MOST_EDITS).flatMap((edit) => {
		const [quote, replacement] = [edit.quote, edit.replacement].map((text) => text.trim().replace(/\s+/g, " "));
		const flat = part.text.replaceAll("\n", " ");
		const offset = flat.indexOf(quote);
		if (quote === "" || offset < 0 || flat.includes(quote, offset + 1)) return dropping(reading, "unquoted");
		const at = {
			start: part.start + offset,
			end: part.start + offset + quote.length
		};
		const edits = editsFor(reading, at.start, quote, replacement);
		if (edits === void 0 || factsOf(quote) !== factsOf(replacement) || reading.grounds.unsourcedIn(replacement).length > 0) return dropping(reading, "unsourced");
		if (edits.length === 0 || taken.some((other) => overlaps(at, other))) return [];
		taken.push(at);
		return [{
			...findingOf(reading, {
				at,
				evidence: [],
				kind: "wording",
				severity: "minor",
				title: clipped(sourcedSentences(reading, edit.reason), 160) || "Wording",
				remedy: "",
				unsourced: [],
				explanation: `→ ${replacement}`,
				lanes: ["polish"]
			}),
			fix: {
				safe: false,
				edits
			}
		}];
	});
}
function dropping({ dropped }, cause) {
	dropped[cause]++;
	return [];
}
function editsFor({ manuscript }, start, quote, replacement) {
	const hunks = [];
	let at = start;
	for (const { added, removed, value } of diffArrays([...quote.match(WORD) ?? []], [...replacement.match(WORD) ?? []])) {
		const text = value.join("");
		const last = hunks.at(-1);
		const hunk = last?.to === at ? last : {
			from: at,
			to: at,
			text: ""
		};
		if (added) hunk.text += text;
		else at += text.length;
		if (removed) hunk.to = at;
		if ((added || removed) && hunk !== last) hunks.push(hunk);
	}
	const edits = hunks.map(({ from, to, text }) => {
		if (MARKUP.test(`${manuscript.text.slice(from, to)} ${text}`)) return void 0;
		const isSpace = (index) => /\s/.test(manuscript.text[index] ?? "");
		const [left, right] = [from === to || isSpace(from) ? isSpace(from - 1) ? 2 : 1 : 0, isSpace(to - 1) ? 1 : 0];
		const span = manuscript.typedSpanOf(from - left, to + right);
		return span && editOf({
			at: span,
			text: manuscript.text.slice(from - left, from) + text + manuscript.text.slice(to, to + right)
		});
	});
	const isApart = (edit, index) => {
		const before = edits[index - 1];
		return edit !== void 0 && (before === void 0 || before.end_line < edit.line || before.end_column <= edit.column);
	};
	return edits.every(isApart) ? edits : void 0;
}
// src/model/failure.ts
const WORDING = {
	"rate-limit": "The provider's rate limit was reached",
	outage: "The model's server could not be reached, or failed",
	timeout: "The model did not answer in time (PAPERGATE_MODEL_TIMEOUT)",
	"cut-off": "The model's reply was cut off",
	refusal: "The model refused to answer",
	"bad-reply": "The model's reply was not the JSON that was asked for",
	"too-long": "The request did not fit the model's context. Set PAPERGATE_MODEL_CONTEXT to its real size",
	rejected: "The provider rejected the request",
	access: "The provider refused the key, the model's name or the account",
	budget: "The token budget was spent (review.token-budget)"
};
function describeFailure({ fault, detail }) {
	return `${WORDING[fault]}${detail ? ` (${detail})` : ""}.`;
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
		const isKnown = ({ value }) => this.#values.some((known) => Math.abs(known - value) < 1e-9);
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
// src/model/grounding/works.ts
const NAME = String.raw`\p{Lu}[\p{L}'’-]+`;
const YEAR = String.raw`(?:19|20)\d\d`;
const CITE_COMMAND = /\\[a-zA-Z]*cite[a-zA-Z]*\*?(?:\[[^\]]*\])*\{([^{}]*)\}/g;
const IDENTIFIER = /\b10\.\d{4,9}\/[^\s,;)}]*[^\s,;.)}]|(?<=arXiv[: ]{0,2})\d{4}\.\d{4,5}/gi;
const AUTHOR_AND_YEAR = new RegExp(String.raw`(${NAME})(?:[ ~]et[ ~]al\b\.?(?:,?[ ~]\(?(${YEAR})[a-z]?\)?)?| ?等人(?:[（(](${YEAR})[）)])?|(?: (?:and|&) ${NAME})?(?:[ ~]\((${YEAR})[a-z]?\)|, (${YEAR})[a-z]?(?=[);])))`, "gu");
function nameOf(text) {
	return foldedText(text).toLowerCase();
}
var KnownWorks = class {
	#paper;
	#text;
	cited;
	constructor(paper, sources) {
		this.#paper = paper;
		const keys = [...new Set(paper.citations.map(({ key }) => key))];
		this.cited = lazy(() => keys.flatMap((key) => paper.bibliography.entry(key) ?? []));
		const typedList = paper.environments("thebibliography").map(({ file, start, end }) => file.text.slice(start, end));
		const { compiled } = paper.bibliography;
		this.#text = lazy(() => {
			const bbl = compiled === void 0 ? "" : new TextDecoder().decode(paper.workspace.read(compiled));
			return nameOf([
				...sources,
				...typedList,
				bbl
			].join(" "));
		});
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
			...failing(AUTHOR_AND_YEAR, ([whole, name = "", ...years]) => this.#hasAuthor(whole, name, years.find(Boolean)))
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
			return [name, plainText(output.filter(({ parent }) => parent === void 0 || !inside.has(parent)))];
		});
		this.quotes = new QuoteFinder(text, new Map(printed.filter(([name]) => !text.includes(`\\${name}`))));
		this.works = new KnownWorks(paper, sources);
		const years = this.works.cited().flatMap(({ fields }) => fields.get("year")?.value ?? []);
		this.#numbers = new KnownNumbers([...sources.map(withoutNames), ...years]);
		this.#links = new Set(sources.flatMap((source) => source.match(LINK) ?? []).map(addressOf));
	}
	unsourcedIn(text, beside = "") {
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
// src/review/reading.ts
const PART_TOKENS = 5e3;
const VIEW_TOKENS = 48e3;
const SECTION_COST = 3;
const VIEWS_IN_BUDGET = 24;
var Reading = class {
	setting;
	manuscript;
	parts;
	grounds;
	viewTokens;
	partTokens;
	isShownWhole;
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
	constructor(setting, client) {
		this.setting = setting;
		this.#client = client;
		this.manuscript = manuscriptOf(setting.paper);
		this.grounds = new Grounds(setting.paper, setting.base?.paper ? [manuscriptOf(setting.base.paper).text] : []);
		const room = client?.promptRoom ?? Number.POSITIVE_INFINITY;
		this.partTokens = Math.floor(Math.min(PART_TOKENS, room / 4));
		this.parts = partsOf(this.manuscript, this.partTokens);
		const size = estimateTokens(this.manuscript.text);
		const affordable = Math.max(2 * this.partTokens, ((client?.budget.limit ?? 0) - SECTION_COST * size) / VIEWS_IN_BUDGET);
		this.viewTokens = Math.floor(Math.min(VIEW_TOKENS, room * .55, affordable));
		this.isShownWhole = size <= this.viewTokens;
		this.#system = systemPrompt(setting.language);
	}
	async ask(step, request, part) {
		this.setting.onProgress?.(`Reviewing: ${part?.title ?? step}`);
		const answer = await this.#client?.ask({
			...request,
			system: this.#system
		});
		if (answer && !answer.failure) {
			this.answers++;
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
		return this.parts[lastAtOrBefore(this.parts, start, (part) => part.start)];
	}
	quoteAt({ start, end }) {
		const { text } = this.manuscript;
		const opening = /(?:\\[a-zA-Z]+\{|[${])*$/.exec(text.slice(Math.max(0, start - 30), start))?.[0] ?? "";
		const closing = /^(?:\{\*+\}|[$})\]*])*/.exec(text.slice(end, end + 12))?.[0] ?? "";
		return (opening + text.slice(start, end) + closing).replace(/\s+/g, " ");
	}
};
function systemPrompt(language) {
	const { conduct, severities, kinds } = briefs().conduct;
	return [
		conduct,
		["Severity", ...Object.entries(severities).map(([name, meaning]) => `- ${name}: ${meaning}`)].join("\n"),
		["Kinds of fault", ...Object.entries(kinds).map(([name, { is }]) => `- ${name}: ${is}`)].join("\n"),
		`Write in ${language ?? "the language of the paper"}, and leave quotes as they are. Answer with JSON alone.`
	].join("\n\n");
}
// src/review/recheck.ts
const replySchema$3 = object({
	reasoning: string(),
	status: _enum([
		"fixed",
		"partly",
		"unchanged",
		"worse"
	]),
	quote: string()
});
async function recheck(reading, earlier, seen) {
	const { grounds, manuscript } = reading;
	const passages = earlier.passages ?? [earlier.quote];
	const homes = passages.map((passage) => likeliestPlace(reading, passage));
	const home = homes[0];
	const quoted = grounds.quotes.find(earlier.quote, home);
	const evidence = (earlier.evidence ?? []).flatMap(({ quote }) => grounds.quotes.find(quote) ?? []);
	const open = (at, changes) => {
		const { fix: _fix, status_note: _note, ...rest } = earlier;
		const finding = {
			...rest,
			...placementOf(reading, at, evidence),
			status: "NOT_ADDRESSED",
			...changes
		};
		return {
			finding,
			draft: draftOf(finding, at, evidence)
		};
	};
	const isNew = ({ text }) => !seen.has(textDigest(text));
	const isEdited = passages.some((passage) => !holds(reading.setting.paper, passage));
	const related = (briefs().conduct.kinds[earlier.issue_kind ?? ""]?.omission === true && seen.size > 0 ? manuscript.paragraphs.filter(isNew) : []).filter((paragraph) => isRelated(reading, paragraph, earlier, homes));
	if (!isEdited && related.length === 0) return open(quoted ?? home, {});
	const places = [
		...homes,
		...quoted ? [quoted] : [],
		...related.map(stretchOf)
	];
	const parts = fitting(new Set(places.map((place) => reading.partAt(place))), reading.viewTokens, ({ text }) => text);
	const reply = await reading.ask("re-audit", {
		task: joined([
			tagged("finding", `title: ${earlier.title}\nquote: ${earlier.quote}\nexplanation: ${earlier.explanation}`),
			tagged("before", joined(passages)),
			tagged("now", joined(parts.sort((a, b) => a.start - b.start).map(({ text }) => text))),
			briefs().checks.recheck
		]),
		schema: replySchema$3,
		isCheck: true
	});
	const undecided = (status_note) => open(quoted ?? home, {
		passages,
		status_note,
		...quoted ? {} : {
			quote: earlier.quote,
			quote_verified: false
		}
	});
	if (reply === void 0) return undecided("Its text has changed, but it could not be checked again.");
	const at = grounds.quotes.find(reply.quote, home);
	const status_note = sourcedSentences(reading, reply.reasoning);
	if (reply.status === "unchanged" || reply.status === "worse") return open(at ?? quoted ?? home, {
		status_note,
		quote_verified: true
	});
	const wasDeleted = reply.quote.trim() === "" && quoted === void 0;
	const showsChange = at !== void 0 && (isEdited || isNew(manuscript.paragraphAt(at.start)) || reply.status === "partly");
	if (!wasDeleted && !showsChange) return undecided("The model took it for mended, but could not show where.");
	if (reply.status === "partly") return open(at ?? home, {
		status: "PARTIALLY_ADDRESSED",
		status_note,
		quote_verified: true
	});
	return {
		finding: {
			...earlier,
			status: "FULLY_ADDRESSED",
			status_note,
			fails_gate: false
		},
		draft: void 0
	};
}
function isRelated(reading, paragraph, { title, quote }, homes) {
	if (homes.some((home) => reading.partAt(home) === reading.partAt(stretchOf(paragraph)))) return true;
	const terms = new Set(`${title} ${quote}`.toLowerCase().match(/\p{sc=Han}{2}|\p{L}{6,}/gu));
	const text = foldedText(paragraph.text);
	return [...terms].filter((term) => text.includes(term)).length >= Math.max(2, terms.size / 3);
}
function stretchOf({ start, text }) {
	return {
		start,
		end: start + text.length
	};
}
function likeliestPlace({ grounds, manuscript }, passage) {
	const scored = () => manuscript.paragraphs.map((paragraph) => ({
		paragraph,
		score: likeness(passage, paragraph.text)
	}));
	return grounds.quotes.find(passage) ?? stretchOf(scored().reduce((a, b) => b.score > a.score ? b : a).paragraph);
}
function draftOf(finding, at, evidence) {
	const { issue_kind: kind = "", severity, title, explanation, review_lane } = finding;
	return {
		at,
		evidence,
		kind,
		severity,
		title: clipped(title, 160),
		explanation,
		remedy: "",
		lanes: [review_lane ?? "review"],
		unsourced: []
	};
}
// src/review/sceptic.ts
const MOST_IN_A_CALL = 30;
const verdictSchema = object({
	id: number(),
	reasoning: string(),
	verdict: _enum([
		"stands",
		"trivial",
		"refuted"
	]),
	severity: _enum(SEVERITIES),
	same_as: number().nullable(),
	same_cause_as: number().nullable()
});
const replySchema$2 = object({ verdicts: array(verdictSchema) });
async function challenge(reading, drafts, posted) {
	const survivors = [];
	for (const batch of batchesOf(reading, drafts)) {
		const earlier = fitting([...posted, ...survivors], reading.viewTokens / 10, ({ draft }) => mention(reading, draft));
		const list = tagged("findings", joined([...earlier.map(({ draft }) => `posted\n${mention(reading, draft)}`), ...batch.map((draft) => `draft\n${exhibit(reading, draft)}`)].map((text, index) => `id ${index + 1}, ${text}`)));
		const view = viewOf(reading, batch.flatMap((draft) => partsFor(reading, draft))).text;
		const { sceptic } = briefs().checks;
		const isWhole = ({ verdicts }) => batch.every((_, index) => verdicts.some(({ id }) => id === earlier.length + index + 1));
		const reply = await reading.ask("sceptic", {
			shared: view,
			task: joined([
				knownFindings(reading),
				sceptic,
				list
			]),
			schema: replySchema$2,
			cacheKey: [
				view,
				sceptic,
				list
			],
			isCheck: true,
			isWhole
		});
		if (reply && !isWhole(reply)) reading.failures.push({
			step: "sceptic",
			reason: "The model gave no verdict on some findings."
		});
		survivors.push(...applyVerdicts(reading, earlier, batch, reply?.verdicts));
	}
	return survivors;
}
function applyVerdicts(reading, earlier, batch, verdicts) {
	const byId = new Map(earlier.map((survivor, index) => [index + 1, survivor]));
	const judged = batch.flatMap((draft, index) => {
		const verdict = verdicts?.find(({ id }) => id === earlier.length + index + 1);
		if (verdict?.verdict === "stands") return [{
			verdict,
			draft: {
				...draft,
				severity: verdict.severity
			}
		}];
		reading.dropped[verdict ? "refuted" : "unchecked"]++;
		return [];
	});
	const survivors = [];
	for (const { verdict, draft } of judged.toSorted((a, b) => Number(a.verdict.same_as !== null) - Number(b.verdict.same_as !== null))) {
		const twin = byId.get(verdict.same_as ?? 0);
		if (twin && sharesParagraph(reading, twin.draft, draft)) {
			twin.draft = merged(twin.draft, draft);
			byId.set(verdict.id, twin);
			continue;
		}
		const survivor = {
			draft,
			cause: twin ?? byId.get(verdict.same_cause_as ?? 0)
		};
		byId.set(verdict.id, survivor);
		survivors.push(survivor);
	}
	return survivors;
}
function sharesParagraph({ manuscript }, a, b) {
	const paragraphsOf = ({ at, evidence }) => [at, ...evidence].map(({ start }) => manuscript.paragraphAt(start));
	return paragraphsOf(a).some((paragraph) => paragraphsOf(b).includes(paragraph));
}
function partsFor(reading, { at, evidence }) {
	return [at, ...evidence].map((stretch) => reading.partAt(stretch));
}
function batchesOf(reading, drafts) {
	const { viewTokens, isShownWhole } = reading;
	const fits = (batch) => {
		const parts = new Set(isShownWhole ? [] : batch.flatMap((draft) => partsFor(reading, draft)));
		return batch.length <= MOST_IN_A_CALL && estimateTokens(batch.map((draft) => exhibit(reading, draft)).join("")) <= viewTokens * .4 && estimateTokens([...parts].map(({ text }) => text).join("")) <= viewTokens * .7;
	};
	const batches = [];
	for (const draft of drafts) {
		const last = batches.at(-1);
		if (last && fits([...last, draft])) last.push(draft);
		else batches.push([draft]);
	}
	return batches;
}
function mention(reading, { title, at }) {
	return `title: ${title}\nquote: ${reading.quoteAt(at)}`;
}
function exhibit(reading, draft) {
	const { evidence, explanation, unsourced, rejects } = draft;
	return [
		mention(reading, draft),
		...evidence.map((stretch) => `evidence: ${reading.quoteAt(stretch)}`),
		`explanation: ${explanation}`,
		...unsourced.length > 0 ? [`not found in the paper, so check with care: ${unsourced.join("; ")}`] : [],
		...rejects ? ["the editor would desk-reject for this: call it major only if that is right, be it admitted or not"] : []
	].join("\n");
}
// src/review/screen.ts
const replySchema$1 = lazy(() => object({
	pitch: string(),
	venue_fit: string(),
	fatal_flaws: string(),
	presentation: string(),
	findings: array(remarkSchema()),
	reason: string(),
	score: number(),
	desk_reject: boolean()
}));
const ABSTRACT = /^(abstract|summary|摘\s*要|zusammenfassung)/i;
const INTRODUCTION = /introduc|einleitung|引\s*言|绪\s*论|前\s*言/i;
const LONGEST_FRONT = 4e3;
function openingOf(parts) {
	const sectionOf = ({ title }) => title.replace(/ \(\d+ of \d+\)$/, "");
	const front = parts.filter((part, index) => index === 0 || sectionOf(part) === "Title and abstract" || ABSTRACT.test(part.title));
	const rest = parts.filter((part) => !front.includes(part));
	const hasUnheaded = front.reduce((sum, { text }) => sum + text.length, 0) > LONGEST_FRONT;
	const first = rest.find(({ title }) => INTRODUCTION.test(title)) ?? (hasUnheaded ? void 0 : rest[0]);
	return [...front, ...rest.filter((part) => first && sectionOf(part) === sectionOf(first))];
}
async function screenOpening(reading) {
	const { parts, setting, viewTokens } = reading;
	const opening = openingOf(parts);
	const shown = fitting(opening, viewTokens, ({ text }) => text);
	for (const { title } of opening.filter((part) => !shown.includes(part))) reading.unread.push({
		section: title,
		reason: "The introduction is too long to be screened whole."
	});
	const material = joined([
		tagged("paper", joined(shown.map(({ text }) => text))),
		setting.venue ? `It is submitted to ${setting.venue}.` : "No venue is named.",
		briefs().checks.screen
	]);
	const reply = await reading.ask("editor", {
		task: joined([knownFindings(reading), material]),
		schema: replySchema$1(),
		cacheKey: material,
		budgetShare: .5
	});
	if (reply === void 0) return void 0;
	const drafts = draftsFrom(reading, "editor", reply.findings);
	const checks = Object.fromEntries(SCREEN_CHECKS.map((name) => [name, sourcedSentences(reading, reply[name])]));
	return {
		screen: {
			verdict: reply.desk_reject ? "desk-reject" : "send-to-review",
			score: Math.min(10, Math.max(1, Math.round(reply.score * 10) / 10)),
			reason: sourcedSentences(reading, reply.reason),
			checks
		},
		drafts: reply.desk_reject ? withRejection(drafts) : drafts
	};
}
// src/review/section-lanes.ts
const BUDGET_SHARE = .6;
const SUMMARY_TOKENS = 4e3;
const MOST_NOTES = 15;
const replySchema = lazy(() => object({
	worksheet: string(),
	findings: array(remarkSchema()),
	gist: string(),
	notes: array(string())
}));
async function readSections(reading, isWanted) {
	const { task, lanes } = briefs().sections;
	const drafts = [];
	for (const [index, part] of reading.parts.entries()) {
		const brief = joined([task, lanes[part.lane].brief]);
		const request = {
			task: joined([
				runningSummary(reading, index),
				tagged("section", part.text),
				knownFindings(reading),
				brief
			]),
			schema: replySchema(),
			cacheKey: [brief, part.text],
			budgetShare: BUDGET_SHARE
		};
		const reply = isWanted(part) ? await reading.ask(part.lane, request, part) : reading.recall(request);
		if (reply === void 0) continue;
		const quotes = reply.notes.filter((quote) => reading.grounds.quotes.find(quote, part)).slice(0, MOST_NOTES);
		reading.notes.set(part, {
			gist: clipped(reply.gist, 400),
			quotes: quotes.map((quote) => clipped(quote, 400))
		});
		if (isWanted(part)) drafts.push(...draftsFrom(reading, part.lane, reply.findings, part));
	}
	return drafts;
}
function runningSummary(reading, index) {
	const before = reading.parts.slice(0, index);
	return tagged("notes", joined([...notesOn(reading, [...before.slice(0, 1), ...before.slice(1).reverse()], Math.min(SUMMARY_TOKENS, reading.viewTokens / 3)).values()]));
}
// src/review/review.ts
async function reviewPaper(order, client) {
	const reading = new Reading(order, client);
	const { base, earlier, mode } = order;
	if (reading.parts.length === 0) return {
		review: {
			status: "skipped",
			reason: "The paper has no text to review."
		},
		findings: [...earlier?.findings ?? []],
		fixed: []
	};
	const seen = earlier?.seen ?? [];
	const old = oldDigests(reading, base?.paper, seen);
	const rechecked = await Promise.all((earlier?.findings ?? []).map((finding) => recheck(reading, finding, old)));
	const findings = new Map();
	const isOpen = (draft) => [...findings.keys()].some((open) => saysTheSame(open.draft, draft));
	for (const { finding, draft } of rechecked) if (draft && !isOpen(draft)) findings.set({
		draft,
		cause: void 0
	}, finding);
	const harvested = client ? await harvest(reading, order, old) : { drafts: [] };
	const survivors = await challenge(reading, consolidate(harvested.drafts).filter((draft) => !isOpen(draft)), [...findings.keys()]);
	for (const survivor of survivors) {
		const finding = findingOf(reading, survivor.draft, survivor.cause && findings.get(survivor.cause)?.root_cause_key);
		findings.set(survivor, earlier ? {
			...finding,
			status: "NEW"
		} : finding);
	}
	const rejection = survivors.find(({ draft }) => draft.rejects && draft.severity === "major");
	const deskReject = mode === "gate" && rejection ? findings.get(rejection) : void 0;
	const judged = (finding) => ({
		...finding,
		gate_blocker: finding === deskReject || order.blocking && finding.severity === "major",
		...base ? { status: isBroughtBy(base.paper, finding) ? "NEW" : "NOT_ADDRESSED" } : {}
	});
	const read = reading.failures.some(({ step }) => step === "sceptic" || step === "change") ? void 0 : harvested.read;
	return {
		review: {
			...accountOf(reading, harvested.opinions ?? [], harvested.screen, rejection !== void 0),
			scope: scopeOf(order),
			seen: read ? seenAfter(reading, read, base?.paper, seen) : [...seen]
		},
		findings: withDistinctFingerprints([...findings.values(), ...harvested.suggestions ?? []].map(judged)),
		fixed: rechecked.flatMap(({ finding, draft }) => draft ? [] : [finding])
	};
}
function scopeOf({ mode, base, earlier, focus }) {
	if (mode === "gate") return "opening";
	if (base?.paper !== void 0 || earlier?.seen.length) return "change";
	if (mode === "re-audit") return "follow-up";
	return focus !== void 0 && mode === "deep-review" ? "focus" : "paper";
}
async function harvest(reading, order, old) {
	const scope = scopeOf(order);
	if (scope === "opening") return await screenOpening(reading) ?? { drafts: [] };
	if (scope === "follow-up") return { drafts: [] };
	const change = scope === "change" ? changeSince(reading, order.base?.paper, old) : void 0;
	const parts = change?.parts ?? reading.parts;
	if (order.mode === "polish") return {
		drafts: [],
		suggestions: await polish(reading, parts)
	};
	const wanted = new Set(scope === "focus" && reading.isShownWhole ? [] : parts);
	const inSections = await readSections(reading, (part) => wanted.has(part));
	const everyone = order.focus === void 0 ? [...committee(void 0), ...crossLanes()] : committee(roleFor(order.focus));
	const opinions = await readAcross(reading, change ? [change.pass ?? []].flat() : everyone, change?.parts);
	return {
		drafts: [...inSections, ...opinions.flatMap((opinion) => opinion.drafts)],
		opinions,
		read: [...wanted].filter((part) => reading.notes.has(part))
	};
}
function withDistinctFingerprints(findings) {
	const taken = new Set();
	return findings.map((finding) => {
		let { fingerprint } = finding;
		while (taken.has(fingerprint)) fingerprint = digestOf(fingerprint, fingerprint.length);
		taken.add(fingerprint);
		const isOwnCause = fingerprint !== finding.fingerprint && !findings.some((other) => other.fingerprint !== finding.fingerprint && other.root_cause_key === finding.root_cause_key);
		return {
			...finding,
			fingerprint,
			root_cause_key: finding.root_cause_key + (isOwnCause ? `:${fingerprint}` : "")
		};
	});
}
export { reviewPaper };
