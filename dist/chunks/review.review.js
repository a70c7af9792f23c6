"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_core = require("./core.js");
const require_briefs = require("./review.briefs.js");
const require_reading = require("./review.reading.js");
const require_panel_words = require("./findings.panel-words.js");
const require_tokens = require("./model.tokens.js");
const require_vendor_diff = require("../vendor/diff.js");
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
		section: `${require_core.counted(manuscript.undecidedWords, "word")} of conditional text`,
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
const CITATION = /\\[a-zA-Z]*[cC]ite[a-zA-Z]*\*?(?:\[[^\]]*\])*\{([^{}]*)\}/g;
const LONGEST_SENTENCE = 500;
const MOST_FOR_A_DRAFT = 3;
function abstractsIn({ setting }, ...texts) {
	const keys = texts.flatMap((text) => [...text.matchAll(CITATION)].map(([, list = ""]) => list.split(",").map((key) => key.trim())).sort((a, b) => a.length - b.length).flat());
	return [...new Set(keys)].flatMap((key) => {
		const abstract = setting.abstracts?.get(key);
		return abstract ? `${key}: ${abstract}` : [];
	});
}
function abstractsForLane(reading) {
	const shown = require_reading.fitting(abstractsIn(reading, reading.manuscript.text), reading.viewTokens / 4, (line) => line);
	return shown.length === 0 ? "" : require_reading.joined([require_reading.tagged("abstracts", shown.join("\n")), require_briefs.briefs().lanes.abstracts]);
}
function abstractsForDraft(reading, { at, lanes }) {
	if (!lanes.includes("prior-art")) return [];
	const { text } = reading.manuscript;
	const paragraph = reading.manuscript.paragraphAt(at.start)?.text ?? "";
	return abstractsIn(reading, text.slice(at.start, at.end) + (/^.*?(?:\.\s|$)/s.exec(text.slice(at.end, at.end + LONGEST_SENTENCE))?.[0] ?? ""), paragraph).slice(0, MOST_FOR_A_DRAFT).map((line) => `the published abstract of ${line}`);
}
// src/review/drafts.ts
const remarkSchema = require_core.lazy(() => require_vendor_zod.object({
	quote: require_vendor_zod.string$1(),
	evidence: require_vendor_zod.array(require_vendor_zod.string$1()),
	explanation: require_vendor_zod.string$1(),
	kind: require_vendor_zod._enum(Object.keys(require_briefs.briefs().conduct.kinds)),
	severity: require_vendor_zod._enum(require_core.SEVERITIES),
	title: require_vendor_zod.string$1(),
	remedy: require_vendor_zod.string$1()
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
			require_core.clipped(remark.title, 160),
			require_core.clipped(remark.explanation, 900),
			require_core.clipped(remark.remedy, 400)
		];
		const quoted = [at, ...evidence].map((stretch) => reading.quoteAt(stretch)).join(" ");
		const unsourced = grounds.unsourcedIn(`${explanation} ${title}. ${remedy}`, quoted);
		if (title === "" || explanation === "" || unsourced.some(({ kind }) => kind !== "number")) {
			dropped.unsourced++;
			return [];
		}
		const misquotes = [...grounds.works.withoutAdmitted(explanation).matchAll(QUOTED_WORDS)].filter(([, words = ""]) => !grounds.quotes.find(words));
		const doubtful = [...unsourced.map(({ text }) => text), ...misquotes.map(([words]) => require_core.clipped(words, 40))];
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
	return require_core.clipped(text, 1e3).split(/(?<=[.!?](?<!\bal\.|e\.g\.|i\.e\.|vs\.) |[。！？])/).filter((sentence) => grounds.unsourcedIn(sentence).length === 0).join("").trim();
}
// src/review/paper-lanes.ts
const BUDGET_SHARE$2 = .85;
const ONLY_FINDINGS = "Leave `strengths` and `assessment` empty, and `desk_reject` false.";
const replySchema$6 = require_core.lazy(() => require_vendor_zod.object({
	worksheet: require_vendor_zod.string$1(),
	findings: require_vendor_zod.array(remarkSchema()),
	strengths: require_vendor_zod.array(require_vendor_zod.string$1()),
	assessment: require_vendor_zod.string$1(),
	desk_reject: require_vendor_zod.boolean()
}));
function committee(focus) {
	const { task, roles } = require_briefs.briefs().committee;
	return Object.entries(roles).filter(([lane, { optional }]) => focus === void 0 ? !optional : lane === focus).map(([lane, { brief, references }]) => ({
		lane,
		references,
		brief: require_reading.joined([task, brief])
	}));
}
function crossLanes() {
	return Object.entries(require_briefs.briefs().lanes.lanes).map(([lane, reader]) => laneAssignment(lane, reader));
}
function laneAssignment(lane, { brief, references }, material = "") {
	return {
		lane,
		references,
		brief: require_reading.joined([
			material,
			brief,
			`${require_briefs.briefs().lanes.task} ${ONLY_FINDINGS}`
		])
	};
}
async function readAcross(reading, assignments, wanted = []) {
	const view = require_reading.viewOf(reading, wanted);
	const { venue } = reading.setting;
	const consult = async ({ lane, brief, references }) => {
		const own = require_reading.joined([
			venue ? `The paper is meant for ${venue}.` : "",
			references ? require_reading.referenceList(reading) : "",
			lane === "prior-art" ? abstractsForLane(reading) : "",
			brief
		]);
		const reply = await reading.ask(lane, {
			shared: view.text,
			task: require_reading.joined([require_reading.knownFindings(reading), own]),
			schema: replySchema$6(),
			cacheKey: [view.text, own],
			budgetShare: BUDGET_SHARE$2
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
// src/review/change.ts
function oldDigests({ partTokens }, base, seen) {
	const manuscript = base && require_reading.manuscriptOf(base);
	const texts = manuscript ? [...require_reading.partsOf(manuscript, partTokens), ...manuscript.paragraphs] : [];
	return new Set([...seen, ...texts.map(({ text }) => require_reading.textDigest(text))]);
}
function removedFrom(base, { manuscript }) {
	const current = new Set(manuscript.paragraphs.map(({ text }) => text));
	return (base ? require_reading.manuscriptOf(base).paragraphs : []).map(({ text }) => text).filter((text) => !current.has(text));
}
function removalDigest(text) {
	return require_reading.textDigest(`removed ${text}`);
}
function seenAfter(reading, read, base, seen) {
	const [before, isRead] = [new Set(seen), new Set(read)];
	const digests = [...reading.parts, ...reading.manuscript.paragraphs].filter(({ start, text }) => isRead.has(reading.partAt({
		start,
		end: start
	})) || before.has(require_reading.textDigest(text))).map(({ text }) => require_reading.textDigest(text));
	return [...new Set([...digests, ...removedFrom(base, reading).map(removalDigest)])];
}
function changeSince(reading, base, old) {
	const parts = reading.parts.filter(({ digest }) => !old.has(digest));
	const added = reading.manuscript.paragraphs.map(({ text }) => text).filter((text) => !old.has(require_reading.textDigest(text)));
	const removed = removedFrom(base, reading);
	if (parts.length === 0 && removed.every((text) => old.has(removalDigest(text)))) return {
		parts,
		pass: void 0
	};
	const listOf = (texts) => {
		const shown = require_reading.fitting(texts, reading.viewTokens / 5, (text) => text);
		return require_reading.joined([...shown, shown.length < texts.length ? "(There are more than can be listed.)" : ""]);
	};
	const material = require_reading.joined([require_reading.tagged("added", listOf(added)), require_reading.tagged("removed", listOf(removed))]);
	return {
		parts,
		pass: laneAssignment("change", require_briefs.briefs().lanes.change, material)
	};
}
const textOnOneLine = require_core.perObject((paper) => require_reading.manuscriptOf(paper).text.replace(/\s+/g, " "));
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
	const alike = require_core.likeness(a.title.toLowerCase(), b.title.toLowerCase());
	return alike >= ALIKE || a.kind === b.kind && (sharesEvidence || alike >= ALIKE / 2);
}
function merged(kept, other) {
	const places = [kept.at, ...kept.evidence];
	const more = [other.at, ...other.evidence].filter((one) => !places.some((place) => overlaps(one, place)));
	return {
		...kept,
		severity: require_core.SEVERITIES.find((level) => level === kept.severity || level === other.severity) ?? kept.severity,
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
// src/review/section-lanes.ts
const BUDGET_SHARE$1 = .6;
const SUMMARY_TOKENS = 4e3;
const MOST_NOTES = 15;
const replySchema$5 = require_core.lazy(() => require_vendor_zod.object({
	worksheet: require_vendor_zod.string$1(),
	findings: require_vendor_zod.array(remarkSchema()),
	gist: require_vendor_zod.string$1(),
	notes: require_vendor_zod.array(require_vendor_zod.string$1())
}));
async function readSections(reading, isWanted) {
	const { task, lanes } = require_briefs.briefs().sections;
	const drafts = [];
	for (const [index, part] of reading.parts.entries()) {
		const brief = require_reading.joined([task, lanes[part.lane].brief]);
		const request = {
			task: require_reading.joined([
				runningSummary(reading, index),
				require_reading.tagged("section", part.text),
				require_reading.knownFindings(reading),
				brief
			]),
			schema: replySchema$5(),
			cacheKey: [brief, part.text],
			budgetShare: BUDGET_SHARE$1
		};
		const reply = isWanted(part) ? await reading.ask(part.lane, request, part) : reading.recall(request);
		if (reply === void 0) continue;
		const quotes = reply.notes.filter((quote) => reading.grounds.quotes.find(quote, part)).slice(0, MOST_NOTES);
		reading.notes.set(part, {
			gist: require_core.clipped(reply.gist, 400),
			quotes: quotes.map((quote) => require_core.clipped(quote, 400))
		});
		if (isWanted(part)) drafts.push(...draftsFrom(reading, part.lane, reply.findings, part));
	}
	return drafts;
}
function runningSummary(reading, index) {
	const before = reading.parts.slice(0, index);
	const ranked = [...before.slice(0, 1), ...before.slice(1).reverse()];
	const notes = require_reading.notesOn(reading, ranked, Math.min(SUMMARY_TOKENS, reading.viewTokens / 3));
	return require_reading.tagged("notes", require_reading.joined([...notes.values()]));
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
	const identity = require_core.rootCauseOf(`review/${kind}`, require_cache.digestOf(require_reading.foldedText(reading.quoteAt(at)), 16));
	const caveat = unsourced.length > 0 ? `(The model's own, not in the paper: ${unsourced.join(", ")}.)` : "";
	return {
		rule: `review/${lanes[0]}`,
		...placementOf(reading, at, evidence),
		subject: require_core.clipped(reading.quoteAt(at), 60),
		title: draft.title,
		explanation: [
			draft.explanation,
			draft.remedy,
			caveat
		].filter(Boolean).join(" "),
		fingerprint: require_core.fingerprintOf(reading.setting.paper.main.path, identity, 0),
		severity: draft.severity,
		gate_blocker: false,
		fails_gate: false,
		confidence: unsourced.length > 0 ? "low" : lanes.length > 1 || evidence.length > 0 ? "high" : "medium",
		source_kind: "llm",
		quote_verified: true,
		comment_type: require_briefs.briefs().conduct.kinds[kind]?.type ?? "presentation",
		root_cause_key: rootCause ?? identity,
		review_lane: lanes[0],
		issue_kind: kind,
		raised_by: [...lanes]
	};
}
// src/review/sceptic.ts
const MOST_IN_A_CALL = 30;
const verdictSchema = require_vendor_zod.object({
	id: require_vendor_zod.number$1(),
	reasoning: require_vendor_zod.string$1(),
	verdict: require_vendor_zod._enum([
		"stands",
		"trivial",
		"refuted"
	]),
	severity: require_vendor_zod._enum(require_core.SEVERITIES),
	same_as: require_vendor_zod.number$1().nullable(),
	same_cause_as: require_vendor_zod.number$1().nullable()
});
const replySchema$4 = require_vendor_zod.object({ verdicts: require_vendor_zod.array(verdictSchema) });
async function challenge(reading, drafts, posted) {
	const survivors = [];
	for (const batch of batchesOf(reading, drafts)) {
		const earlier = require_reading.fitting([...posted, ...survivors], reading.viewTokens / 10, ({ draft }) => mention(reading, draft));
		const exhibits = [...earlier.map(({ draft }) => `posted\n${mention(reading, draft)}`), ...batch.map((draft) => `draft\n${exhibit(reading, draft)}`)];
		const list = require_reading.tagged("findings", require_reading.joined(exhibits.map((text, index) => `id ${index + 1}, ${text}`)));
		const view = require_reading.viewOf(reading, batch.flatMap((draft) => partsFor(reading, draft))).text;
		const { sceptic } = require_briefs.briefs().checks;
		const isWhole = ({ verdicts }) => batch.every((_, index) => verdicts.some(({ id }) => id === earlier.length + index + 1));
		const reply = await reading.ask("sceptic", {
			shared: view,
			task: require_reading.joined([
				require_reading.knownFindings(reading),
				sceptic,
				list
			]),
			schema: replySchema$4,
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
		return batch.length <= MOST_IN_A_CALL && require_tokens.estimateTokens(batch.map((draft) => exhibit(reading, draft)).join("")) <= viewTokens * .4 && require_tokens.estimateTokens([...parts].map(({ text }) => text).join("")) <= viewTokens * .7;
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
		...abstractsForDraft(reading, draft),
		...unsourced.length > 0 ? [`not found in the paper, so check with care: ${unsourced.join("; ")}`] : [],
		...rejects ? ["the editor would desk-reject for this: call it major only if that is right, be it admitted or not"] : []
	].join("\n");
}
// src/review/panels/chair.ts
const LEAST_ALIKE = .2;
const replySchema$3 = require_vendor_zod.object({ groups: require_vendor_zod.array(require_vendor_zod.object({
	ids: require_vendor_zod.array(require_vendor_zod.number$1()),
	reasoning: require_vendor_zod.string$1(),
	verdict: require_vendor_zod._enum([
		"stands",
		"trivial",
		"refuted"
	])
})) });
async function collate(reading, view, issues) {
	if (issues.length === 0) return [];
	const list = require_reading.joined(issues.map(({ draft }, index) => `id ${index + 1}\n${exhibit(reading, draft)}`));
	const isWhole = ({ groups }) => issues.every((_, index) => groups.some(({ ids }) => ids.includes(index + 1)));
	const reply = await reading.ask("chair", {
		shared: view,
		task: require_reading.joined([require_reading.panelBriefs().chair, require_reading.tagged("findings", list)]),
		schema: replySchema$3,
		isCheck: true,
		isWhole
	});
	if (reply && !isWhole(reply)) reading.failures.push({
		step: "chair",
		reason: "The model gave no verdict on some findings."
	});
	const left = new Set(issues);
	const groups = [];
	for (const { ids, verdict } of reply?.groups ?? []) {
		const own = [];
		for (const issue of ids.flatMap((id) => issues[id - 1] ?? []).filter((one) => left.delete(one))) {
			const home = own.find((group) => group.issues.some((other) => mayBeOne(reading, issue, other))) ?? groups.find((group) => group.outcome === verdict && saysTheSame(group.issues[0].draft, issue.draft));
			if (home) home.issues.push(issue);
			else own.push({
				issues: [issue],
				outcome: verdict
			});
		}
		groups.push(...own);
	}
	return [...groups, ...[...left].map((issue) => ({
		issues: [issue],
		outcome: "unchecked"
	}))];
}
function mayBeOne({ manuscript }, { draft: a }, { draft: b }) {
	const [here = [], there = []] = [a, b].map(({ at, evidence }) => [at, ...evidence].map(({ start }) => manuscript.paragraphAt(start).section));
	return require_core.likeness(a.title.toLowerCase(), b.title.toLowerCase()) >= LEAST_ALIKE || here.some((section) => there.includes(section));
}
// src/review/panels/panel.ts
const MOST_ISSUES = 12;
const BUDGET_SHARE = .85;
async function hearPanel(reading, view, number$1) {
	const { task, experts, backgrounds } = require_reading.panelBriefs();
	const { agency } = reading.setting;
	const criteria = Object.keys(require_reading.criteriaOf(agency?.family));
	const roles = Object.keys(experts);
	const schema = require_vendor_zod.object({
		experts: require_vendor_zod.array(require_vendor_zod.object({
			role: require_vendor_zod._enum(roles),
			view: require_vendor_zod.string$1()
		})),
		issues: require_vendor_zod.array(require_vendor_zod.object({
			role: require_vendor_zod._enum(roles),
			quote: require_vendor_zod.string$1(),
			evidence: require_vendor_zod.array(require_vendor_zod.string$1()),
			explanation: require_vendor_zod.string$1(),
			effect: require_vendor_zod.string$1(),
			kind: require_vendor_zod._enum(Object.keys(require_briefs.briefs().conduct.kinds)),
			severity: require_vendor_zod._enum(require_core.SEVERITIES),
			title: require_vendor_zod.string$1(),
			remedy: require_vendor_zod.string$1(),
			check: require_vendor_zod.string$1()
		})),
		strengths: require_vendor_zod.array(require_vendor_zod.string$1()),
		assessment: require_vendor_zod.string$1(),
		scores: require_vendor_zod.object(Object.fromEntries(criteria.map((name) => [name, require_vendor_zod.number$1()]))),
		advice: require_vendor_zod._enum(require_core.ADVICE)
	});
	const order = roles.map((_, index) => roles[(index + number$1 - 1) % roles.length]);
	const own = require_reading.joined([
		agency ? `The proposal is for ${agency.name}.` : "",
		require_reading.referenceList(reading),
		task,
		`You are panel ${number$1}. ${backgrounds[number$1 - 1]}`,
		order.map((role) => `- ${role}: ${experts[role]}`).join("\n")
	]);
	const step = `panel ${number$1}`;
	const model = reading.modelAt(number$1 - 1);
	const reply = await reading.ask(step, {
		shared: view,
		task: own,
		schema,
		turn: number$1 - 1,
		budgetShare: BUDGET_SHARE
	});
	if (reply === void 0) return {
		number: number$1,
		model,
		lost: reading.failures.findLast((failure) => failure.step === step)?.reason ?? "",
		assessment: "",
		strengths: [],
		experts: [],
		issues: []
	};
	reading.dropped.unchecked += Math.max(0, reply.issues.length - MOST_ISSUES);
	return {
		number: number$1,
		model,
		issues: reply.issues.slice(0, MOST_ISSUES).flatMap(({ role, ...remark }, index) => {
			const [effect, check] = [require_core.clipped(remark.effect, 400), require_core.clipped(remark.check, 400)];
			const unsourced = reading.grounds.unsourcedIn(`${effect} ${check}`, remark.explanation);
			if (unsourced.some(({ kind }) => kind !== "number")) {
				reading.dropped.unsourced++;
				return [];
			}
			return draftsFrom(reading, role, [remark]).map((draft) => {
				const doubtful = [...new Set([...draft.unsourced, ...unsourced.map(({ text }) => text)])];
				return {
					panel: number$1,
					rank: index + 1,
					model,
					role,
					effect,
					check,
					draft: {
						...draft,
						unsourced: doubtful
					}
				};
			});
		}),
		assessment: sourcedSentences(reading, reply.assessment),
		strengths: reply.strengths.map((strength) => sourcedSentences(reading, strength)).filter(Boolean),
		experts: roles.flatMap((role) => {
			const text = sourcedSentences(reading, reply.experts.find((one) => one.role === role)?.view ?? "");
			return text ? [{
				role,
				text
			}] : [];
		}),
		scores: reply.scores,
		advice: reply.advice
	};
}
// src/review/panels/panels.ts
const CONSENSUS_SHARE = .6;
const LEAST_CONSENSUS = 2;
async function runPanels(reading, count, isGraded) {
	if (!reading.isShownWhole) await readSections(reading, () => true);
	const view = require_reading.viewOf(reading);
	for (const part of view.abridged) reading.abridged.add(part);
	const hear = (number) => hearPanel(reading, view.text, number);
	const sittings = [await hear(1), ...await Promise.all(Array.from({ length: count - 1 }, (_, at) => hear(at + 2)))];
	const heard = sittings.filter(({ lost }) => lost === void 0);
	const groups = await collate(reading, view.text, heard.flatMap(({ issues }) => issues));
	for (const { outcome, issues } of groups) if (outcome !== "stands") reading.dropped[outcome === "unchecked" ? "unchecked" : "refuted"] += issues.length;
	const quorum = Math.max(LEAST_CONSENSUS, Math.ceil(CONSENSUS_SHARE * heard.length));
	const language = reading.isInChinese ? "zh" : "en";
	const standing = groups.filter(({ outcome }) => outcome === "stands");
	return {
		account: {
			language,
			quorum,
			panels: sittings.map((sitting) => ownReview(reading, sitting, groups)),
			...isGraded && heard.length > 0 ? { grade: gradeOf(heard, reading.setting.agency?.family) } : {}
		},
		opinions: heard.map(({ number, assessment, strengths }, index) => ({
			lane: `panel ${number}`,
			drafts: [],
			assessment,
			strengths: index === 0 ? strengths : []
		})),
		findings: new Map(standing.map((group) => concluded(reading, group, quorum, language)))
	};
}
function concluded(reading, { issues }, quorum, language) {
	const [{ draft: lead, effect, check }] = issues;
	const panels = [...new Set(issues.map(({ panel }) => panel))].sort();
	const consensus = panels.length >= quorum;
	const { raised, final } = levelsOf(issues, panels, consensus);
	const draft = {
		...issues.map((issue) => issue.draft).reduce(merged),
		severity: final
	};
	const models = new Set([...issues.map(({ model }) => model), ...lead.evidence.length > 0 ? [reading.checker] : []]);
	const rank = Math.round(10 * issues.reduce((sum, issue) => sum + issue.rank, 0) / issues.length) / 10;
	const words = require_panel_words.PANEL_WORDS[language];
	const caveat = lead.unsourced.length > 0 ? words.unsourced(lead.unsourced.join(", ")) : "";
	const problem = [lead.explanation, caveat].filter(Boolean).join(words.space);
	const labelled = Object.entries({
		effect,
		remedy: lead.remedy,
		check
	}).flatMap(([name, text]) => text ? `${words.labels[name]}${text}` : []);
	return [draft, {
		...findingOf(reading, draft),
		rule: "review/panel",
		review_lane: "panel",
		explanation: [
			words.raisedBy(panels, consensus),
			problem,
			...labelled
		].join(words.space),
		confidence: caveat ? "low" : models.size > 1 ? "high" : "medium",
		panel: {
			panels,
			consensus,
			raised_as: raised,
			rank,
			problem,
			effect,
			remedy: lead.remedy,
			check
		}
	}];
}
function levelsOf(issues, panels, isConsensus) {
	const rankBy = (number) => Math.min(...issues.filter(({ panel }) => panel === number).map(({ draft }) => require_core.SEVERITIES.indexOf(draft.severity)));
	const ranks = panels.map(rankBy).sort();
	const raised = ranks[isConsensus ? Math.floor(ranks.length / 2) : 0];
	const final = Math.max(0, Math.min(raised - Number(isConsensus), ...ranks));
	return {
		raised: require_core.SEVERITIES[raised],
		final: require_core.SEVERITIES[final]
	};
}
function ownReview(reading, sitting, groups) {
	const { scores: _scores, advice: _advice, issues, ...rest } = sitting;
	return {
		...rest,
		issues: issues.map((issue) => {
			const { title, severity, explanation, at } = issue.draft;
			const { file, line } = placementOf(reading, at, []);
			const outcome = groups.find((group) => group.issues.includes(issue))?.outcome ?? "unchecked";
			return {
				title,
				severity,
				role: issue.role,
				file,
				line,
				problem: explanation,
				outcome
			};
		})
	};
}
function gradeOf(heard, family) {
	const sum = (values) => values.reduce((total, value) => total + value, 0);
	const weights = Object.entries(require_reading.criteriaOf(family));
	const criteria = weights.map(([name, weight]) => ({
		name,
		weight: 100 * weight / sum(weights.map(([, one]) => one)),
		score: sum(heard.map(({ scores }) => Math.min(10, Math.max(0, scores?.[name] ?? 0)))) / heard.length
	}));
	return {
		score: Math.round(sum(criteria.map(({ weight, score }) => weight * score)) / 10),
		criteria: criteria.map(({ name, weight, score }) => ({
			name,
			weight: Math.round(weight),
			score: Math.round(10 * score) / 10
		})),
		advice: heard.flatMap(({ advice }) => advice ?? [])
	};
}
// src/review/polish.ts
const replySchema$2 = require_vendor_zod.object({ edits: require_vendor_zod.array(require_vendor_zod.object({
	quote: require_vendor_zod.string$1(),
	replacement: require_vendor_zod.string$1(),
	reason: require_vendor_zod.string$1()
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
		task: require_reading.joined([require_reading.tagged("section", part.text), require_briefs.briefs().checks.polish]),
		schema: replySchema$2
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
				title: require_core.clipped(sourcedSentences(reading, edit.reason), 160) || "Wording",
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
	for (const { added, removed, value } of require_vendor_diff.diffArrays([...quote.match(WORD) ?? []], [...replacement.match(WORD) ?? []])) {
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
		return span && require_core.editOf({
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
// src/review/recheck.ts
const replySchema$1 = require_vendor_zod.object({
	reasoning: require_vendor_zod.string$1(),
	status: require_vendor_zod._enum([
		"fixed",
		"partly",
		"unchanged",
		"worse"
	]),
	quote: require_vendor_zod.string$1()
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
	const isNew = ({ text }) => !seen.has(require_reading.textDigest(text));
	const isEdited = passages.some((passage) => !holds(reading.setting.paper, passage));
	const related = (require_briefs.briefs().conduct.kinds[earlier.issue_kind ?? ""]?.omission === true && seen.size > 0 ? manuscript.paragraphs.filter(isNew) : []).filter((paragraph) => isRelated(reading, paragraph, earlier, homes));
	if (!isEdited && related.length === 0) return open(quoted ?? home, {});
	const places = [
		...homes,
		...quoted ? [quoted] : [],
		...related.map(stretchOf)
	];
	const parts = require_reading.fitting(new Set(places.map((place) => reading.partAt(place))), reading.viewTokens, ({ text }) => text);
	const reply = await reading.ask("re-audit", {
		task: require_reading.joined([
			require_reading.tagged("finding", `title: ${earlier.title}\nquote: ${earlier.quote}\nexplanation: ${earlier.explanation}`),
			require_reading.tagged("before", require_reading.joined(passages)),
			require_reading.tagged("now", require_reading.joined(parts.sort((a, b) => a.start - b.start).map(({ text }) => text))),
			require_briefs.briefs().checks.recheck
		]),
		schema: replySchema$1,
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
		quote_verified: true,
		times_eased: (earlier.times_eased ?? 0) + 1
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
	const text = require_reading.foldedText(paragraph.text);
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
		score: require_core.likeness(passage, paragraph.text)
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
		title: require_core.clipped(title, 160),
		explanation,
		remedy: "",
		lanes: [review_lane ?? "review"],
		unsourced: []
	};
}
// src/review/screen.ts
const replySchema = require_core.lazy(() => require_vendor_zod.object({
	pitch: require_vendor_zod.string$1(),
	venue_fit: require_vendor_zod.string$1(),
	fatal_flaws: require_vendor_zod.string$1(),
	presentation: require_vendor_zod.string$1(),
	findings: require_vendor_zod.array(remarkSchema()),
	reason: require_vendor_zod.string$1(),
	score: require_vendor_zod.number$1(),
	desk_reject: require_vendor_zod.boolean()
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
	const shown = require_reading.fitting(opening, viewTokens, ({ text }) => text);
	for (const { title } of opening.filter((part) => !shown.includes(part))) reading.unread.push({
		section: title,
		reason: "The introduction is too long to be screened whole."
	});
	const material = require_reading.joined([
		require_reading.tagged("paper", require_reading.joined(shown.map(({ text }) => text))),
		setting.venue ? `It is submitted to ${setting.venue}.` : "No venue is named.",
		require_briefs.briefs().checks.screen
	]);
	const reply = await reading.ask("editor", {
		task: require_reading.joined([require_reading.knownFindings(reading), material]),
		schema: replySchema(),
		cacheKey: material,
		budgetShare: .5
	});
	if (reply === void 0) return void 0;
	const drafts = draftsFrom(reading, "editor", reply.findings);
	const checks = Object.fromEntries(require_core.SCREEN_CHECKS.map((name) => [name, sourcedSentences(reading, reply[name])]));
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
// src/review/review.ts
async function reviewPaper(order, client) {
	const hasPanels = order.mode === "deep-review" && scopeOf(order) === "paper";
	const reading = new require_reading.Reading({
		...order,
		panels: hasPanels ? order.panels : void 0
	}, client);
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
	const fresh = consolidate(harvested.drafts).filter((draft) => !isOpen(draft));
	const fromPanels = [...harvested.panelled?.findings ?? []].filter(([draft]) => !isOpen(draft));
	const survivors = await challenge(reading, fresh, [...findings.keys()]);
	const add = (survivor, finding) => void findings.set(survivor, earlier ? {
		...finding,
		status: "NEW"
	} : finding);
	for (const survivor of survivors) add(survivor, findingOf(reading, survivor.draft, survivor.cause && findings.get(survivor.cause)?.root_cause_key));
	for (const [draft, finding] of fromPanels) add({
		draft,
		cause: void 0
	}, finding);
	const rejection = survivors.find(({ draft }) => draft.rejects && draft.severity === "major");
	const deskReject = mode === "gate" && rejection ? findings.get(rejection) : void 0;
	const judged = (finding) => ({
		...finding,
		gate_blocker: finding === deskReject || order.blocking && finding.severity === "major",
		...base ? { status: isBroughtBy(base.paper, finding) ? "NEW" : "NOT_ADDRESSED" } : {}
	});
	const read = reading.failures.some(({ step }) => /^(sceptic|change|chair)$/.test(step)) ? void 0 : harvested.read;
	return {
		review: {
			...accountOf(reading, harvested.opinions ?? [], harvested.screen, rejection !== void 0),
			...harvested.panelled && { panels: harvested.panelled.account },
			scope: scopeOf(order),
			seen: read ? seenAfter(reading, read, base?.paper, seen) : [...seen]
		},
		findings: withDistinctFingerprints([...findings.values(), ...harvested.suggestions ?? []].map(judged)),
		fixed: rechecked.flatMap(({ finding, draft }) => draft ? [] : [finding])
	};
}
function scopeOf({ mode, base, earlier, focus, reviewsAll }) {
	if (mode === "gate") return "opening";
	if (!reviewsAll && (base?.paper !== void 0 || earlier?.seen.length)) return "change";
	if (mode === "re-audit") return "follow-up";
	return focus !== void 0 && mode === "deep-review" ? "focus" : "paper";
}
async function harvest(reading, order, old) {
	const scope = scopeOf(order);
	if (scope === "opening") return await screenOpening(reading) ?? { drafts: [] };
	if (scope === "follow-up") return { drafts: [] };
	if (reading.setting.panels !== void 0) {
		const panelled = await runPanels(reading, reading.setting.panels, order.grade ?? false);
		const { opinions } = panelled;
		return {
			drafts: [],
			panelled,
			opinions,
			read: opinions.length > 0 ? reading.parts : []
		};
	}
	const change = scope === "change" ? changeSince(reading, order.base?.paper, old) : void 0;
	const parts = change?.parts ?? reading.parts;
	if (order.mode === "polish") return {
		drafts: [],
		suggestions: await polish(reading, parts)
	};
	const wanted = new Set(scope === "focus" && reading.isShownWhole ? [] : parts);
	const inSections = await readSections(reading, (part) => wanted.has(part));
	const everyone = order.focus === void 0 ? [...committee(void 0), ...crossLanes()] : committee(require_briefs.roleFor(order.focus));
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
		while (taken.has(fingerprint)) fingerprint = require_cache.digestOf(fingerprint, fingerprint.length);
		taken.add(fingerprint);
		const isOwnCause = fingerprint !== finding.fingerprint && !findings.some((other) => other.fingerprint !== finding.fingerprint && other.root_cause_key === finding.root_cause_key);
		return {
			...finding,
			fingerprint,
			root_cause_key: finding.root_cause_key + (isOwnCause ? `:${fingerprint}` : "")
		};
	});
}
exports.reviewPaper = reviewPaper;
