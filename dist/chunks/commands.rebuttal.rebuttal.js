"use strict";
const require_core = require("./core.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_checkpoint = require("./commands.checkpoint.js");
const require_papers = require("./commands.papers.js");
const require_cache = require("./cache.js");
const require_spoken_lines = require("./commands.spoken-lines.js");
const require_steering = require("./commands.steering.js");
const require_reading = require("./review.reading.js");
let node_path = require("node:path");
const require_latexmk = require("./build.latexmk.js");
let node_util = require("node:util");
let node_fs = require("node:fs");
const require_open = require("./build.pdf.open.js");
const require_catalogue = require("./commands.catalogue.js");
const require_layout = require("./report.summary.layout.js");
const require_pen = require("./commands.pen.js");
// src/commands/rebuttal/briefs.ts
const text = require_vendor_zod.string$1().trim().min(1);
const phrases = require_vendor_zod.array(text).transform((sources, context) => {
	try {
		return new RegExp(sources.map((source) => `(?<![a-z])(?:${source})(?![a-z])`).join("|"), "iu");
	} catch {
		context.addIssue("Each must be a regular expression.");
		return require_vendor_zod.NEVER;
	}
});
const promptsSchema = require_vendor_zod.strictObject({
	conduct: text,
	board: text,
	strategy: text,
	draft: text,
	followup: text,
	repair: text,
	attack: text,
	revise: text,
	recheck: text,
	reconsider: text
});
const wordingSchema = require_vendor_zod.strictObject({
	promise: phrases,
	future: phrases,
	revision: phrases,
	done: phrases,
	deed: phrases,
	act: phrases,
	outcome: phrases,
	studies: require_vendor_zod.record(require_vendor_zod.string$1(), phrases),
	supposition: phrases,
	hearsay: phrases,
	commonNames: phrases,
	openers: phrases,
	denial: phrases,
	courtesy: phrases,
	attribution: phrases,
	results: phrases,
	units: require_vendor_zod.record(require_vendor_zod.string$1(), phrases),
	filler: phrases,
	tone: phrases,
	identity: phrases
});
const venuesSchema = require_vendor_zod.strictObject({
	version: require_vendor_zod.literal(1),
	venues: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.strictObject({
		limit: require_vendor_zod.string$1().optional(),
		year: require_vendor_zod.int().optional(),
		links: require_vendor_zod._enum(["none", "anonymous"]).optional(),
		standing: require_vendor_zod._enum(require_core.STANDINGS)
	}))
});
const prompts = require_core.lazy(() => require_core.readDataFile("rebuttal/prompts", promptsSchema));
const wording$1 = require_core.lazy(() => require_core.readDataFile("rebuttal/wording", wordingSchema));
const venueTerms = require_core.lazy(() => require_core.readDataFile("rebuttal/venues", venuesSchema));
// src/commands/rebuttal/state.ts
const STATE_VERSION = 1;
const CONCERN_TYPES = [
	"assumptions",
	"rigour",
	"novelty",
	"evidence",
	"baselines",
	"complexity",
	"significance",
	"clarity",
	"reproducibility",
	"other"
];
const APPROACHES = [
	"clarify",
	"cite evidence",
	"contrast with nearest work",
	"rank assumptions",
	"concede narrowly",
	"leave to future work"
];
const reviewSchema = require_vendor_zod.object({
	label: require_vendor_zod.string$1(),
	name: require_vendor_zod.string$1(),
	text: require_vendor_zod.string$1(),
	rating: require_vendor_zod.string$1().optional(),
	stance: require_vendor_zod._enum([
		"positive",
		"swing",
		"negative",
		"unknown"
	]),
	points: require_vendor_zod.array(require_vendor_zod.object({
		start: require_vendor_zod.int(),
		end: require_vendor_zod.int(),
		kind: require_vendor_zod._enum([
			"weakness",
			"question",
			"other"
		]),
		mustAnswer: require_vendor_zod.boolean()
	})),
	splitBy: require_vendor_zod._enum(["model", "code"]).optional()
});
const concernSchema = require_vendor_zod.object({
	id: require_vendor_zod.string$1(),
	reviewer: require_vendor_zod.string$1(),
	quotes: require_vendor_zod.array(require_vendor_zod.string$1()),
	summary: require_vendor_zod.string$1(),
	type: require_vendor_zod._enum(CONCERN_TYPES),
	severity: require_vendor_zod._enum(require_core.SEVERITIES),
	approach: require_vendor_zod._enum(APPROACHES),
	follows: require_vendor_zod.string$1().optional(),
	isAside: require_vendor_zod.boolean().optional()
});
const questionSchema = require_vendor_zod.object({
	kind: require_vendor_zod._enum(["evidence", "approval"]),
	concerns: require_vendor_zod.array(require_vendor_zod.string$1()),
	text: require_vendor_zod.string$1()
});
const strategySchema = require_vendor_zod.object({
	themes: require_vendor_zod.array(require_vendor_zod.object({
		title: require_vendor_zod.string$1(),
		concerns: require_vendor_zod.array(require_vendor_zod.string$1()),
		line: require_vendor_zod.string$1()
	})),
	questions: require_vendor_zod.array(questionSchema),
	experiments: require_vendor_zod.array(require_vendor_zod.object({
		concerns: require_vendor_zod.array(require_vendor_zod.string$1()),
		design: require_vendor_zod.string$1(),
		decides: require_vendor_zod.string$1()
	}))
});
const decisionSchema = require_vendor_zod.object({
	kind: require_vendor_zod._enum([
		"evidence",
		"approval",
		"deferral"
	]),
	concerns: require_vendor_zod.array(require_vendor_zod.string$1()),
	text: require_vendor_zod.string$1(),
	by: require_vendor_zod.string$1()
});
const answerSchema = require_vendor_zod.object({
	concerns: require_vendor_zod.array(require_vendor_zod.string$1()),
	title: require_vendor_zod.string$1(),
	text: require_vendor_zod.string$1(),
	sources: require_vendor_zod.array(require_vendor_zod.string$1())
});
const draftSchema = require_vendor_zod.object({
	opener: require_vendor_zod.string$1(),
	shared: require_vendor_zod.array(answerSchema),
	replies: require_vendor_zod.array(require_vendor_zod.object({
		reviewer: require_vendor_zod.string$1(),
		thanks: require_vendor_zod.string$1(),
		answers: require_vendor_zod.array(answerSchema)
	})),
	close: require_vendor_zod.string$1()
});
const attackSchema = require_vendor_zod.object({
	impression: require_vendor_zod.string$1(),
	objections: require_vendor_zod.array(require_vendor_zod.object({
		kind: require_vendor_zod._enum([
			"unsupported",
			"overpromise",
			"unanswered",
			"inconsistent",
			"tone",
			"weak"
		]),
		quote: require_vendor_zod.string$1(),
		problem: require_vendor_zod.string$1(),
		remedy: require_vendor_zod.string$1()
	}))
});
const workSchema = require_vendor_zod.object({
	basis: require_vendor_zod.string$1(),
	lessons: require_vendor_zod.array(require_vendor_zod.string$1()),
	drafts: require_vendor_zod.array(draftSchema),
	attack: attackSchema.optional(),
	attacked: require_vendor_zod.int().optional(),
	recheck: attackSchema.optional(),
	rechecked: require_vendor_zod.int().optional(),
	chosen: draftSchema.optional(),
	faults: require_vendor_zod.array(require_vendor_zod.string$1()).optional()
});
const roundSchema = require_vendor_zod.object({
	raw: require_vendor_zod.array(require_vendor_zod.string$1()),
	reviews: require_vendor_zod.array(reviewSchema),
	concerns: require_vendor_zod.array(concernSchema),
	strategy: strategySchema.optional(),
	askedBy: require_vendor_zod.string$1().optional(),
	isReleased: require_vendor_zod.boolean(),
	instructions: require_vendor_zod.array(require_vendor_zod.string$1()),
	work: workSchema.optional(),
	risks: require_vendor_zod.array(require_vendor_zod.string$1()).optional(),
	ready: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.string$1())
});
const stateSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(STATE_VERSION),
	taken: require_vendor_zod.array(require_vendor_zod.string$1()),
	isCleared: require_vendor_zod.boolean(),
	held: require_vendor_zod.string$1().optional(),
	venue: require_vendor_zod.string$1().optional(),
	limit: require_vendor_zod.string$1().optional(),
	rounds: require_vendor_zod.array(roundSchema),
	decisions: require_vendor_zod.array(decisionSchema),
	numbering: require_vendor_zod.object({
		paper: require_vendor_zod.string$1(),
		numbers: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.string$1())
	}).optional()
});
function newState() {
	return {
		version: STATE_VERSION,
		taken: [],
		isCleared: false,
		rounds: [],
		decisions: []
	};
}
function allConcerns({ rounds }) {
	return rounds.flatMap(({ concerns }) => concerns);
}
function decisionsOn(state, kind, concerns) {
	return state.decisions.filter((one) => one.kind === kind && one.concerns.some((id) => concerns.includes(id)));
}
function openQuestions(state, { strategy }) {
	return (strategy?.questions ?? []).map((question, index) => ({
		...question,
		number: index + 1
	})).filter(({ kind, concerns }) => [kind, "deferral"].every((one) => decisionsOn(state, one, concerns).length === 0));
}
function isDeferred(state, id) {
	const has = (kind) => decisionsOn(state, kind, [id]).length > 0;
	return has("deferral") && !has("evidence") && !has("approval");
}
function answersOf({ shared, replies }) {
	return [...shared, ...replies.flatMap(({ answers }) => answers)];
}
// src/commands/rebuttal/answers.ts
const ANSWER = /^(?:\/(?:papergate\s+)?rebuttal\s+)?(evidence|approve|defer)(?=\s|$)/i;
const CONCERN_IDS = /^(?:[\s,`*]*(?:and\s+)?R\d+[-–‑]C\d+[`*]*)+:?/i;
const COMMAND = /^\/(?:papergate\s+)?([a-z-]+)(?=\s|$)/i;
const LIMIT_OPTION = /^(?:--|[—–])limit[= ]+(\S+)/i;
function takeAnswers(state, input, by) {
	const starts = [...require_spoken_lines.spokenLines(input)].filter(({ line, start }) => start === 0 || COMMAND.test(line));
	for (const [index, { start }] of starts.entries()) {
		const part = input.slice(start, starts[index + 1]?.start).trim();
		const [typed = "", name = "rebuttal"] = COMMAND.exec(part) ?? [];
		const rest = part.slice(typed.length).trim();
		const [option = "", limit] = LIMIT_OPTION.exec(rest) ?? [];
		const answer = rest.slice(option.length).trim();
		state.limit = limit ?? state.limit;
		if (/^continue$/i.test(name)) takeSteering(state, require_steering.steeringIn(answer), by);
		else if (!/^rebuttal$/i.test(name) || answer !== "" && !ANSWER.test(answer)) throw new require_cache.PapergateError(`"${require_core.clipped(part, 60)}" needs a comment of its own. Nothing in this one was taken.`);
		else if (answer !== "") takeAnswer(state, answer, by);
	}
}
function takeSteering(state, { instructions, skip }, by) {
	const round = state.rounds.at(-1);
	const open = openQuestions(state, round);
	for (const number of skip) {
		const question = open.find((one) => one.number === number);
		if (question === void 0) throw new require_cache.PapergateError(`There is no open question ${number} to skip.`);
		state.decisions.push({
			kind: "deferral",
			concerns: question.concerns,
			text: "",
			by
		});
	}
	if (instructions !== "") round.instructions.push(instructions);
	if (round.strategy) round.isReleased = true;
}
function takeAnswer(state, answer, by) {
	const [typed = "", word = ""] = ANSWER.exec(answer) ?? [];
	const kind = {
		evidence: "evidence",
		approve: "approval",
		defer: "deferral"
	}[word.toLowerCase()];
	const rest = answer.slice(typed.length).trim();
	const open = openQuestions(state, state.rounds.at(-1));
	if (kind === "approval" && /^all[.!]?(?:,? thanks?(?: you)?[.!]?)?$/i.test(rest)) {
		for (const question of open) if (question.kind === kind) state.decisions.push({
			...question,
			kind,
			by
		});
		return;
	}
	const [named = ""] = CONCERN_IDS.exec(rest) ?? [];
	const ids = [...named.matchAll(/R(\d+)\WC(\d+)/gi)].map(([, reviewer, concern]) => `R${reviewer}-C${concern}`);
	const text = rest.slice(named.length).trim();
	const known = allConcerns(state).map(({ id }) => id);
	const unknown = ids.find((id) => !known.includes(id));
	if (ids.length === 0) throw new require_cache.PapergateError(`Name a concern after "${word}", such as ${known[0] ?? "R1-C1"}.`);
	if (unknown) throw new require_cache.PapergateError(`There is no concern ${unknown}. The board has ${require_core.listed(known)}.`);
	if (kind === "evidence" && text === "") throw new require_cache.PapergateError(`Give the evidence itself after ${ids.at(-1)}.`);
	const asked = state.rounds.flatMap(({ strategy }) => strategy?.questions ?? []).filter((question) => (kind === "deferral" || question.kind === kind) && question.concerns.some((id) => ids.includes(id)));
	const concerns = [...new Set([...ids, ...asked.flatMap((question) => question.concerns)])];
	const isOutdated = (one) => one.concerns.some((id) => concerns.includes(id)) && (one.kind === kind ? kind !== "evidence" : [one.kind, kind].every((which) => which !== "evidence"));
	const isOwnWording = kind !== "approval" || text.split(/\s+|\p{sc=Han}/u).length >= 4;
	if (kind === "approval" && isOwnWording && !wording$1().promise.test(text) && !wording$1().revision.test(text)) throw new require_cache.PapergateError(`The words after "approve ${ids.join(", ")}" would be pasted as the promise, and do not read as one. Leave them out, or begin "We will".`);
	if (!isOwnWording && asked.length === 0) throw new require_cache.PapergateError(`No promise is proposed for ${require_core.listed(ids)}. Word one yourself: approve ${ids[0]} We will ...`);
	const added = isOwnWording ? [{
		concerns,
		text
	}] : asked;
	state.decisions = [...state.decisions.filter((one) => !isOutdated(one)), ...added.map((one) => ({
		kind,
		concerns: one.concerns,
		text: one.text,
		by
	}))];
}
// src/commands/rebuttal/exhibits.ts
function reviewExhibit({ label, name, text, stance, points }, withPoints = false) {
	const marks = points.flatMap(({ start, end, mustAnswer }, index) => mustAnswer ? `${label}-P${index + 1}: ${text.slice(start, Math.min(end, start + 70)).replace(/\s+/g, " ")}...` : []);
	const list = withPoints && marks.length > 0 ? `Points that need a concern:\n${marks.join("\n")}` : "";
	return require_reading.tagged("review", require_reading.joined([
		`${label}: ${name} (stance: ${stance})`,
		text,
		list
	]));
}
function boardExhibit(state, concerns) {
	const lines = concerns.filter(({ isAside }) => !isAside).map(({ id, type, severity, approach, summary, follows }) => {
		return `${id} (${[
			type,
			severity,
			approach,
			...follows ? [`follows ${follows}`] : [],
			...isDeferred(state, id) ? ["DEFERRED by the authors"] : []
		].join("; ")}): ${summary}`;
	});
	return require_reading.tagged("board", lines.join("\n"));
}
function decisionsExhibit(state, round) {
	const list = (heading, items) => items.length === 0 ? "" : [heading, ...items.map(({ concerns, text }) => `- ${concerns.join(", ")}: ${text}`)].join("\n");
	const decided = (kind) => state.decisions.filter((one) => one.kind === kind && one.text !== "");
	const unanswered = openQuestions(state, round).filter(({ kind }) => kind === "evidence");
	const blocks = require_reading.joined([
		list("Evidence that the authors have confirmed", decided("evidence")),
		list("Promises that the authors have approved, word for word", decided("approval")),
		list("Why the authors defer a concern", decided("deferral")),
		list("Asked of the authors and NOT supplied", unanswered)
	]);
	return require_reading.tagged("evidence", blocks || "The authors have supplied no evidence and approved no promise.");
}
function sentExhibit(state, round) {
	const sent = state.rounds.filter((other) => other !== round).flatMap(({ ready }) => Object.values(ready));
	return require_reading.tagged("before", require_reading.joined(sent));
}
function numberingExhibit({ numbering }) {
	const entries = Object.entries(numbering?.numbers ?? {}).map(([key, number]) => `${key} = ${number}`);
	if (entries.length === 0) return "The numbers of the paper's sections and floats are not known. Use only those that a review uses.";
	return `What the paper's labels print: ${entries.join("; ")}. Name anything else by its title.`;
}
// src/commands/rebuttal/board.ts
const replySchema$2 = require_vendor_zod.object({
	concerns: require_vendor_zod.array(require_vendor_zod.object({
		reviewer: require_vendor_zod.string$1(),
		quotes: require_vendor_zod.array(require_vendor_zod.string$1()),
		summary: require_vendor_zod.string$1(),
		type: require_vendor_zod._enum(CONCERN_TYPES),
		severity: require_vendor_zod._enum(require_core.SEVERITIES),
		approach: require_vendor_zod._enum(APPROACHES),
		follows: require_vendor_zod.string$1()
	})),
	asides: require_vendor_zod.array(require_vendor_zod.string$1())
});
function unsplitReviews(state, round, hasModel) {
	const isAnswered = state.decisions.some(({ concerns }) => round.concerns.some(({ id }) => concerns.includes(id)));
	return round.reviews.filter(({ splitBy }) => splitBy === void 0 || splitBy === "code" && hasModel && !isAnswered);
}
async function splitIntoConcerns(desk, state, round) {
	const reviews = unsplitReviews(state, round, desk.hasModel);
	const earlier = state.rounds.filter((other) => other !== round).flatMap(({ concerns }) => concerns);
	const task = [
		boardExhibit(state, earlier),
		...reviews.map((review) => reviewExhibit(review, true)),
		prompts().board
	];
	const proposed = desk.hasModel ? await desk.ask("Reading the reviews", replySchema$2, task) : {
		concerns: [],
		asides: []
	};
	round.concerns = round.concerns.filter(({ reviewer }) => !reviews.some(({ label }) => label === reviewer));
	for (const review of reviews) {
		const { label, text } = review;
		const count = allConcerns(state).filter(({ reviewer }) => reviewer === label).length;
		const concerns = concernsIn(review, proposed).map(({ places, follows, ...rest }, index) => ({
			...rest,
			id: `${label}-C${count + index + 1}`,
			reviewer: label,
			quotes: places.map(({ start, end }) => text.slice(start, end).replace(/\s+/g, " ")),
			follows: earlier.find(({ id }) => id === follows)?.id
		}));
		round.concerns.push(...concerns);
		review.splitBy = desk.hasModel ? "model" : "code";
	}
}
function concernsIn({ label, text, points }, { concerns, asides }) {
	const finder = new require_reading.QuoteFinder(text);
	const placed = concerns.filter(({ reviewer }) => reviewer.trim().toUpperCase() === label).map(({ reviewer: _, quotes, summary, ...rest }) => {
		const places = quotes.flatMap((quote) => finder.find(quote) ?? []).map((place) => withPunctuation(place, text));
		return {
			...rest,
			summary: require_core.clipped(summary, 300),
			places
		};
	}).filter(({ places }) => places.length > 0);
	const covered = new Set(placed.flatMap(({ places }) => places.map((place) => pointAt(place, points))));
	const isAside = (point, index) => point.kind === "other" && asides.includes(`${label}-P${index + 1}`);
	const missed = points.flatMap((point, index) => {
		if (!point.mustAnswer || covered.has(point)) return [];
		const summary = require_core.clipped(text.slice(point.start, point.end), 200);
		const severity = point.kind === "weakness" ? "moderate" : "minor";
		return [{
			places: [point],
			summary,
			type: "other",
			severity,
			approach: "clarify",
			isAside: isAside(point, index)
		}];
	});
	return [...placed, ...missed].sort((a, b) => (a.places[0]?.start ?? 0) - (b.places[0]?.start ?? 0));
}
function pointAt({ start, end }, points) {
	const overlap = (point) => Math.min(end, point.end) - Math.max(start, point.start);
	return points.filter((point) => overlap(point) > 0).sort((a, b) => overlap(b) - overlap(a))[0];
}
function withPunctuation({ start, end }, text) {
	const [opening = ""] = /["“(]*$/.exec(text.slice(Math.max(0, start - 2), start)) ?? [];
	const [closing = ""] = /^[.?!"”)。？]*/.exec(text.slice(end, end + 3)) ?? [];
	return {
		start: start - opening.length,
		end: end + closing.length
	};
}
// src/commands/rebuttal/desk.ts
var Desk = class {
	host;
	open;
	reading;
	#client;
	constructor(host, open, client) {
		this.host = host;
		this.open = open;
		this.#client = client;
		const setting = {
			paper: open.paper,
			venue: open.target.venue?.name,
			known: [],
			language: void 0,
			base: void 0
		};
		this.reading = new require_reading.Reading(setting, client);
	}
	get hasModel() {
		return this.#client !== void 0;
	}
	async ask(step, schema, task, isCheck = false) {
		if (this.#client === void 0) throw new require_cache.PapergateError(require_core.whyNoModel(this.host.options.model));
		this.host.progress(step);
		const shared = require_reading.joined([require_reading.viewOf(this.reading).text, require_reading.referenceList(this.reading)]);
		const answer = await this.#client.ask({
			system: prompts().conduct,
			shared,
			task: require_reading.joined(task),
			schema,
			isCheck
		});
		if (!answer.failure) return answer.reply;
		throw new require_cache.PapergateError(`${step} failed. ${require_reading.describeFailure(answer.failure)} Nothing is lost: give the command again.`);
	}
	async numberLabels(state) {
		const { paper, paperConfig } = this.open;
		const { build } = this.host.options;
		const digest = require_cache.digestOf(require_reading.manuscriptOf(paper).text);
		if (state.numbering?.paper === digest) return;
		this.host.progress("Building the paper, for the numbers of its sections and floats");
		const built = paper.format !== "latex" ? void 0 : build && await require_latexmk.buildPaper(paper, build, {
			outFolder: (0, node_path.join)(this.host.scratch, "paper"),
			engine: paperConfig.engine
		});
		const printed = paper.labels.flatMap(({ key }) => {
			const number = built?.answers?.labels.get(key)?.number.replace(/\\[a-zA-Z]+|[{}\s]/g, "");
			return number ? [[key, number]] : [];
		});
		state.numbering = built?.answers && {
			paper: digest,
			numbers: Object.fromEntries(printed)
		};
	}
};
// src/commands/rebuttal/gates/gate.ts
const GATES = [
	"Provenance",
	"Commitment",
	"Coverage",
	"Tone",
	"Consistency",
	"Anonymity",
	"Links",
	"Limit"
];
function passagesOf(draft, { concerns }) {
	const answers = answersOf(draft);
	const general = {
		concerns: concerns.map(({ id }) => id),
		sources: answers.flatMap(({ sources }) => sources)
	};
	return [...[
		draft.opener,
		...draft.replies.map(({ thanks }) => thanks),
		draft.close
	].map((text) => ({
		...general,
		text
	})), ...answers.flatMap((answer) => [{
		...answer,
		text: answer.title,
		isTitle: true
	}, answer])];
}
function sentencesOf$1(text) {
	return text.split("\n").flatMap((line) => {
		const starts = [0, ...require_core.sentenceStarts(line)];
		return starts.map((start, index) => line.slice(start, starts[index + 1]).trim()).filter(Boolean);
	});
}
function clausesOf(sentence) {
	return sentence.split(/[,;:] |[，；：]| (?:and|but|while) (?=(?:we|it|the|our|this)\b)/i);
}
function isAuthorsOwn(sentence, { decisions }) {
	const own = decisions.filter(({ kind }) => kind !== "deferral").flatMap(({ text }) => sentencesOf$1(text));
	const folded = require_reading.foldedText(sentence);
	return own.some((one) => require_reading.foldedText(one) === folded);
}
// src/commands/rebuttal/gates/topics.ts
const STEM_LETTERS = 5;
const WORD$1 = /(?=(\p{sc=Han}{2}))|[^\P{L}\p{sc=Han}]{4,}/gu;
function stemsOf(text) {
	const words = [...text.toLowerCase().matchAll(WORD$1)].map(([word, pair]) => pair ?? word);
	return new Set(words.flatMap((word) => wording$1().filler.test(word) ? [] : word.replace(/s$/, "").slice(0, STEM_LETTERS)));
}
function shareIn(text, sources) {
	const [own, known] = [[...stemsOf(text)], stemsOf(sources.join("\n"))];
	return own.length === 0 ? 1 : own.filter((stem) => known.has(stem)).length / own.length;
}
// src/commands/rebuttal/gates/commitment.ts
const LEAST_SHARED = .5;
function commitmentFaults(draft, { state, round }, sources) {
	const { revision, done, deed, act, outcome, denial, courtesy } = wording$1();
	const messages = passagesOf(draft, round).flatMap((passage) => {
		const { paper, evidence } = sources.of(passage);
		const tellsOfWork = (text) => sentencesOf$1(text).some((one) => !denial.test(one));
		const shown = evidence.filter(tellsOfWork);
		const confirmed = decisionsOn(state, "evidence", passage.concerns).filter(({ text }) => tellsOfWork(text));
		const answered = allConcerns(state).filter(({ id }) => confirmed.some(({ concerns }) => concerns.includes(id)));
		const newWork = [...shown, ...answered.flatMap(({ quotes }) => quotes)];
		const isUnconfirmed = (clause) => {
			if (revision.test(clause)) return !shown.some((text) => revision.test(text));
			const claim = done.exec(clause) ?? deed.exec(clause) ?? act.exec(clause);
			if (namesUnmadeStudy(clause, [...shown, ...paper])) return true;
			if (claim === null) return isOutcome(clause) && !isBorneOut(clause.replace(outcome, " "), [...newWork, ...paper]);
			const backing = done.test(clause) ? newWork : [...newWork, ...paper];
			const [object = ""] = clause.slice(claim.index + claim[0].length).split(/ (?:and|because|which|so) /);
			return !isBorneOut(object, backing);
		};
		return sentencesOf$1(passage.text).flatMap((sentence) => {
			if (isAuthorsOwn(sentence, state)) return [];
			const quoted = `"${require_core.clipped(sentence, 200)}"`;
			const plain = sentence.replace(new RegExp(courtesy, "giu"), " ");
			if (isPromise(plain)) return [`${quoted} promises what the authors have not approved in these words.`];
			return clausesOf(plain).some(isUnconfirmed) ? [`${quoted} tells of work that neither the evidence nor that answer's sources confirm.`] : [];
		});
	});
	return [...new Set(messages)].map((message) => ({
		gate: "Commitment",
		message
	}));
}
function isBorneOut(words, backing) {
	return backing.length > 0 && shareIn(words, backing) >= LEAST_SHARED;
}
function asserts(clause, kind) {
	const { supposition, attribution, future } = wording$1();
	const at = clause.search(kind);
	const before = clause.slice(0, at);
	return at >= 0 && !supposition.test(before) && !attribution.test(before) && !future.test(clause);
}
function isOutcome(clause) {
	return asserts(clause, wording$1().outcome);
}
function namesUnmadeStudy(clause, backing) {
	return Object.values(wording$1().studies).some((study) => asserts(clause, study) && !clause.includes(`${study.exec(clause)?.[0]} would `) && !backing.some((text) => study.test(text)));
}
function isPromise(sentence) {
	const { promise, future, revision } = wording$1();
	return sentence.split(/[;；]|,? (?:and|but|while) (?=we |will )/i).some((clause) => {
		const [promised, excuse] = [clause.search(promise), clause.search(future)];
		if (promised < 0) return false;
		return excuse < 0 || revision.test(clause) || / (?:and|but) /.test(clause.slice(promised, excuse));
	});
}
function withApprovedPromises(draft, state, { concerns }) {
	const copy = structuredClone(draft);
	for (const { text, concerns: ids } of decisionsOn(state, "approval", concerns.map(({ id }) => id))) {
		const answers = answersOf(copy).filter((answer) => answer.concerns.some((id) => ids.includes(id)));
		const has = (answer, sentence) => require_reading.foldedText(answer.text).includes(require_reading.foldedText(sentence));
		const lacking = sentencesOf$1(text).filter((sentence) => !answers.some((answer) => has(answer, sentence)));
		const [first] = answers;
		if (first && lacking.length > 0) first.text = [first.text.trim(), ...lacking].join(" ");
	}
	return copy;
}
// src/commands/rebuttal/layout.ts
function lettersOf(draft, { reviews, concerns }, isPerReview) {
	const raisedBy = ({ concerns: ids }) => reviews.filter(({ label }) => concerns.some(({ id, reviewer }) => reviewer === label && ids.includes(id)));
	const replyTo = ({ label }) => {
		const own = draft.replies.filter(({ reviewer }) => reviewer === label);
		return {
			thanks: own[0]?.thanks ?? "",
			answers: own.flatMap(({ answers }) => answers)
		};
	};
	const numbered = (answers) => answers.map((answer, index) => item(`${index + 1}.`, answer.title, answer));
	if (isPerReview || reviews.length === 1) return reviews.map((review) => {
		const { thanks, answers } = replyTo(review);
		const shared = draft.shared.filter((answer) => raisedBy(answer).includes(review));
		const opening = paragraph([thanks, draft.opener].filter(Boolean).join(" "));
		return letter(isPerReview ? review : void 0, [
			opening,
			...numbered([...shared, ...answers]),
			paragraph(draft.close)
		]);
	});
	const markOf = (answer) => `S${draft.shared.indexOf(answer) + 1}`;
	const shared = draft.shared.map((answer) => {
		const names = raisedBy(answer).map(({ name }) => name);
		return item(`${markOf(answer)}.`, `${withoutStop(answer.title)} (${names.join(", ")})`, answer);
	});
	const own = reviews.flatMap((review) => {
		const { thanks, answers } = replyTo(review);
		const marks = draft.shared.filter((answer) => raisedBy(answer).includes(review)).map(markOf);
		const pointer = marks.length > 0 ? `Please see also ${require_core.listed(marks)}.` : "";
		return [
			{
				kind: "heading",
				text: review.name
			},
			paragraph(`${thanks} ${pointer}`),
			...numbered(answers)
		];
	});
	const heading = shared.length > 0 ? [{
		kind: "heading",
		text: "Shared points"
	}] : [];
	return [letter(void 0, [
		paragraph(draft.opener),
		...heading,
		...shared,
		...own,
		paragraph(draft.close)
	])];
}
function withoutStop(title) {
	return title.trim().replace(/[.:。]$/, "");
}
function item(mark, title, { text }) {
	const words = withoutStop(title);
	return {
		kind: "paragraph",
		lead: `${mark} ${words}${/[?？]$|^$/.test(words) ? "" : "."}`.trim(),
		text: text.trim()
	};
}
function paragraph(text) {
	return {
		kind: "paragraph",
		text: text.trim()
	};
}
function letter(to, all) {
	const blocks = all.filter(({ text }) => text !== "");
	return {
		to,
		blocks,
		text: blocks.map(({ kind, lead, text }) => kind === "heading" ? `[${text}]` : [lead, text].filter(Boolean).join(" ")).join("\n\n")
	};
}
// src/report/tex.ts
const SPECIAL = {
	"\\": "\\textbackslash{}",
	"^": "\\textasciicircum{}",
	"~": "\\textasciitilde{}",
	"<": "\\textless{}",
	">": "\\textgreater{}",
	"|": "\\textbar{}",
	"`": "\\textasciigrave{}",
	"−": "$-$"
};
const MATH = /[\p{sc=Greek}←-⋿]/u;
const commandFor = require_core.lazy(() => new Map([...require_core.SYMBOLS].map(([name, symbol]) => [symbol, name])));
function texText(text) {
	return text.replace(/[\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}\s]+/gu, " ").replace(/(^|[\s([])"/g, "$1“").replaceAll("\"", "”").replace(/[^\p{sc=Latin}\d ]/gu, (character) => {
		if (/[#$%&_{}]/.test(character)) return `\\${character}`;
		const command = MATH.test(character) ? commandFor().get(character) : void 0;
		return SPECIAL[character] ?? (command ? `$\\${command}$` : character);
	});
}
// src/commands/rebuttal/page.ts
const PLAIN_LAYOUT = String.raw`\usepackage[textwidth=6.875in,textheight=8.875in,columnsep=0.3125in]{geometry}
\usepackage{mathptmx}
\pagestyle{empty}`;
function rebuttalStyleOf({ packages }) {
	return packages.find(({ name, source }) => /^[\w-]+$/.test(name) && source?.text.includes("\\DeclareOption{rebuttal}"));
}
async function typeset(letters, { host, open }, pages) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(host.scratch, "page-"));
	const style = rebuttalStyleOf(open.paper);
	if (style?.source) (0, node_fs.writeFileSync)((0, node_path.join)(folder, `${style.name}.sty`), open.paper.workspace.read(style.source.path));
	const settings = [
		"paperID",
		"confName",
		"confYear"
	].map((name) => {
		return `\\def\\${name}{${texText(open.paper.definitions.findLast((one) => one.name === name)?.body ?? "")}}`;
	});
	const source = [
		String.raw`\documentclass[10pt,twocolumn,letterpaper]{article}`,
		String.raw`\usepackage[T1]{fontenc}`,
		...style ? [`\\usepackage[rebuttal]{${style.name}}`, ...settings] : [PLAIN_LAYOUT],
		String.raw`\begin{document}`,
		letters.flatMap(({ blocks }) => blocks.map(paragraphOf)).join("\n\n"),
		String.raw`\end{document}`
	];
	(0, node_fs.writeFileSync)((0, node_path.join)(folder, "rebuttal.tex"), source.join("\n"));
	const build = await require_papers.buildIn(host, await require_core.readPaper(require_core.diskWorkspace(folder), "rebuttal.tex"), {
		outFolder: (0, node_path.join)(folder, "out"),
		engine: "pdflatex"
	});
	const spoiled = build.messages.find(({ kind }) => kind === "error" || kind === "missing-glyph");
	if (build.pdf === void 0 || spoiled) return { problems: [`The page cannot be typeset: ${require_core.clipped(spoiled?.text ?? build.detail ?? "", 200)}`] };
	const pdf = await require_open.openPdf(build.pdf);
	try {
		if (pdf.pageCount <= pages) return {
			pdf: (0, node_fs.readFileSync)(build.pdf),
			problems: []
		};
		const over = (await pdf.text(pages + 1)).length;
		return { problems: [`The text takes ${require_core.counted(pdf.pageCount, "page")}: at least ${require_core.counted(over, "character")} must go.`] };
	} finally {
		await pdf.close();
	}
}
function paragraphOf({ kind, lead, text }) {
	if (kind === "heading") return `\\smallskip\\noindent\\textbf{\\large ${texText(text)}}\\par\\nopagebreak`;
	return `\\noindent ${lead ? `\\textbf{${texText(lead)}} ` : ""}${texText(text)}`;
}
// src/commands/rebuttal/terms.ts
const LIMIT = /^(\d{1,3}(?:[,_ ]\d{3})+|\d+)(k)?[ -]?(?:(c|w|p)(?:har(?:acter)?|ord|age)?s?)?(?:\s*(?:\/|per)[ -]?(review(?:er)?))?$/i;
const CHARACTERS = {
	character: 1,
	word: 6,
	page: 5e3
};
function limitFrom(text) {
	const [, digits = "", thousands, letter = "c", perReview] = LIMIT.exec(text.trim()) ?? [];
	const amount = Number(digits.replace(/\D/g, "")) * (thousands ? 1e3 : 1);
	const unit = {
		w: "word",
		p: "page"
	}[letter.toLowerCase()] ?? "character";
	if (amount > 0 && !(unit === "page" && perReview)) return {
		amount,
		unit,
		isPerReview: perReview !== void 0
	};
	throw new require_cache.PapergateError(`--limit takes a form such as 5000, 5000/review, 500words or 1page, not "${require_core.clipped(text, 40)}".`);
}
function termsFor(venue, given) {
	const { limit, year, links, standing } = (venue && venueTerms().venues[venue.family]) ?? {};
	const known = limit === void 0 ? void 0 : limitFrom(limit);
	if (given !== void 0) {
		const own = limitFrom(given);
		const isPerReview = own.isPerReview || /^[\d,_ ]+k?$/i.test(given) && known?.isPerReview === true;
		return {
			limit: {
				...own,
				isPerReview
			},
			links,
			caveat: void 0
		};
	}
	if (venue === void 0 || known === void 0) return {
		limit: void 0,
		links,
		caveat: void 0
	};
	if (year !== void 0 && venue.year !== year) return {
		limit: void 0,
		links,
		caveat: `In ${year} it was ${limitPhrase(known)}.`
	};
	const caveat = `The limit of ${limitPhrase(known)} is ${standing}. Check it against the chairs' message.`;
	return {
		limit: known,
		links,
		caveat: standing === "official" ? void 0 : caveat
	};
}
function limitPhrase({ amount, unit, isPerReview }) {
	return `${require_core.counted(amount, unit)}${unit === "page" ? "" : isPerReview ? " for each review" : " in all"}`;
}
function roomInCharacters({ amount, unit }) {
	return amount * CHARACTERS[unit];
}
function sizeOf(text, unit) {
	return unit === "character" ? text.length : text.match(/\p{sc=Han}|[^\s\p{sc=Han}]+/gu)?.length ?? 0;
}
// src/commands/rebuttal/gates/coverage.ts
const LEAST_WORDS = 4;
function answerTo({ id, reviewer, quotes, summary }, { shared, replies }) {
	const isOnTopic = ({ concerns, title, text }) => concerns.length === 1 || shareIn([summary, ...quotes].join("\n"), [title, text]) > 0;
	return [...shared, ...replies.flatMap((reply) => reply.reviewer === reviewer ? reply.answers : [])].find((answer) => answer.concerns.includes(id) && sizeOf(answer.text, "word") >= LEAST_WORDS * answer.concerns.length && isOnTopic(answer));
}
function coverageFaults(draft, { state, round }) {
	const skipped = round.concerns.filter((concern) => !concern.isAside && !isDeferred(state, concern.id) && !answerTo(concern, draft));
	const isAddressed = (label) => draft.replies.some(({ reviewer, thanks, answers }) => reviewer === label && (thanks.trim() !== "" || answers.length > 0));
	const stray = answersOf(draft).filter(({ concerns }) => !round.concerns.some(({ id }) => concerns.includes(id)));
	return [
		...skipped.map(({ id, summary }) => `${id} has no answer: ${require_core.clipped(summary, 160)}`),
		...round.reviews.filter(({ label }) => !isAddressed(label)).map(({ label, name }) => `${name} (${label}) gets no reply.`),
		...stray.map(({ title }) => `"${require_core.clipped(title, 80)}" answers no concern on the board.`)
	].map((message) => ({
		gate: "Coverage",
		message
	}));
}
// src/commands/rebuttal/gates/manners.ts
const ANONYMOUS_LINK = /^(?:https?:\/\/)?(?:[\w-]*anon[\w.-]*\.\w+|(?:www\.)?(?:openreview\.net|arxiv\.org|doi\.org))(?:\/|$)|[?&]view_only=/i;
const BARE_LINK = /(?<![\w/.@-])(?:[\w-]+\.)+(?:com|org|io|net|edu|science|ly|co|ai)\/[^\s)]*[^\s).,;]/gi;
const EMAIL = /[\w.+-]{1,64}@[\w-]{1,63}\.[\w.-]*\w/g;
const OUR_MARKUP = /\bR\d+-[CP]\d+\b|\\(?:[a-zA-Z]*ref|cite[a-z]*|label)\b(?:\{[^{}]*\})?/g;
function mannersFaults(draft, { desk, round, terms }) {
	const { paper, target } = desk.open;
	const text = passagesOf(draft, round).map((passage) => passage.text).join("\n");
	const faults = (gate, found, problem) => [...new Set(found ?? [])].map((words) => ({
		gate,
		message: `"${words}" ${problem}`
	}));
	const every = (pattern) => text.match(new RegExp(pattern, "giu")) ?? [];
	const links = [...text.match(require_reading.LINK) ?? [], ...text.match(BARE_LINK) ?? []];
	const traceable = links.filter((link) => !ANONYMOUS_LINK.test(link));
	const isBlind = !target.stageConfigured || target.stage === "anonymous" || target.stage === "draft";
	const giveaways = [
		...require_core.authorFields(paper).flatMap(({ parts }) => parts).filter((part) => require_core.identifies(part) && /\S\s+\S|\p{sc=Han}{2}/u.test(part) && text.toLowerCase().includes(part.toLowerCase())),
		...every(wording$1().identity),
		...text.match(EMAIL) ?? [],
		...terms.links ? [] : traceable
	];
	return [
		...faults("Tone", every(wording$1().tone), "would put a reviewer's back up."),
		...faults("Tone", text.match(OUR_MARKUP), "means nothing to a reviewer."),
		...faults("Anonymity", isBlind ? giveaways : [], "may tell who the authors are."),
		...faults("Links", terms.links === "none" ? links : [], "is a link, and this venue allows none."),
		...faults("Links", terms.links === "anonymous" ? traceable : [], "is not an anonymous link, as this venue requires.")
	];
}
// src/model/grounding/spelled.ts
const ONES = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const VALUES = new Map([
	...ONES.map((word, index) => [word, index + 1]),
	...TENS.map((word, index) => [word, 10 * (index + 2)]),
	...Object.entries({
		dozen: 12,
		hundred: 100,
		thousand: 1e3,
		million: 1e6,
		billion: 1e9
	})
]);
const ENGLISH$1 = new RegExp(String.raw`\b(?:(?:${TENS.join("|")})[ -](?:${ONES.slice(0, 9).join("|")})|${[...VALUES.keys()].slice(1).join("|")})(?=\b|fold\b)`, "gi");
const PARTS = "half third quarter fifth sixth seventh eighth ninth tenth".split(" ");
const FRACTION = new RegExp(String.raw`\b(?:(an?|one|first|last|two|three)[ -](${PARTS.join("|")})s?(?= of\b)|half(?= (?:of|the|as)\b))`, "gi");
const ROUGHLY = /\b(?:a couple|(dozen|hundred|thousand|million|billion)s) of\b/gi;
const SUFFIXES = {
	k: 1e3,
	K: 1e3,
	M: 1e6,
	B: 1e9
};
const HAN_DIGITS = "零一二三四五六七八九";
const HAN_POWERS = {
	十: 10,
	百: 100,
	千: 1e3
};
const CHINESE$1 = /(百分之)([零一二三四五六七八九十百]+)|(?!一[个次])[一二两三四五六七八九十][零一二三四五六七八九十百千]*(?=[个次倍])/g;
function inDigits(text, isWanted = () => true) {
	return text.replace(FRACTION, (_, count = "", part = "half") => {
		const share = (VALUES.get(count.toLowerCase()) ?? 1) / (PARTS.indexOf(part.toLowerCase()) + 2);
		return `${Math.round(100 * share)}%`;
	}).replace(/\b(?:an|one)(?= order of magnitude)/gi, "1").replace(/(?<![\w.,-])(\d+(?:\.\d+)?)([kKMB])\b/g, (_, digits, suffix) => String(Math.round(Number(digits) * (SUFFIXES[suffix] ?? 1)))).replace(ROUGHLY, (words, size, at, whole) => isWanted(0, whole.slice(at + words.length)) ? String(VALUES.get(size?.toLowerCase() ?? "two")) : words).replace(ENGLISH$1, (words, at, whole) => {
		const value = words.split(/[ -]/).reduce((sum, word) => sum + (VALUES.get(word.toLowerCase()) ?? 0), 0);
		return isWanted(value, whole.slice(at + words.length)) ? String(value) : words;
	}).replace(/\b(?:twice|double)(?= (?:as|the)\b)/gi, "2 times").replace(CHINESE$1, (all, percent, share) => `${hanValue(share ?? all)}${percent ? "%" : ""}`).replace(/[０-９％]|(?<=[０-９])．/g, (character) => character.normalize("NFKC")).replace(/(?<![\w])x(\d+(?:\.\d+)?)\b/g, "$1×");
}
function hanValue(numeral) {
	let [total, digit] = [0, 0];
	for (const character of numeral.replace("两", "二")) {
		const power = HAN_POWERS[character];
		if (power === void 0) digit = HAN_DIGITS.indexOf(character);
		else [total, digit] = [total + (digit || 1) * power, 0];
	}
	return total + digit;
}
// src/commands/rebuttal/gates/places.ts
const NUMBER$1 = String.raw`\(?(?:[A-Z]?\d+(?:\.\d+)*[a-z]?|[A-Z](?:\.\d+)*|[IVX]+(?:-[A-Z])?)\)?(?![\w%]|\.\d)`;
const PLACE = new RegExp(String.raw`(?:\b(${"[Ss]ec(?:tion)?|[Aa]pp(?:endix|endices)?|[Tt]ab(?:le)?|[Ff]ig(?:ure)?|[Ee]q(?:uation|n)?|[Aa]lg(?:orithm)?|[Tt]heorem|Thm|[Ll]emma|[Pp]roposition|[Cc]orollary|[Dd]efinition|[Aa]ssumption|[Cc]hapter|[Ll]ine|[Pp]age"})s?(?:\.\s?|\s)|(§)\s?)(${NUMBER$1}(?:(?:,\s|,?\sand\s|[-–])(?=\(?\d)${NUMBER$1})*)`, "g");
const DEEPEST_NUMBERED = 3;
function kindOf$1(word) {
	const short = word.slice(0, 3).toLowerCase();
	return /^(§|app|cha)/.test(short) ? "sec" : short.replace(/^eq.?/, "eq").replace("thm", "the");
}
function* placesIn(text) {
	for (const [typed, word, sign, numbers = ""] of text.matchAll(PLACE)) for (const [number] of numbers.matchAll(new RegExp(NUMBER$1, "g"))) yield {
		typed,
		kind: kindOf$1(word ?? sign ?? ""),
		number: number.replace(/[()]/g, "")
	};
}
function subsectionNumbers(paper, printed) {
	const below = (section, number) => paper.sections.filter(({ parent, numbered, level }) => parent === section && numbered && level <= DEEPEST_NUMBERED).flatMap((child, index) => [`${number}.${index + 1}`, ...below(child, `${number}.${index + 1}`)]);
	return paper.sections.filter(({ parent, numbered }) => parent === void 0 && numbered).flatMap((section) => {
		const label = paper.labels.find(({ node }) => node.parent === section.node.parent && paper.sectionOf(node) === section);
		const number = label && printed[label.key];
		return number ? below(section, number) : [];
	});
}
function mayLabel({ node }, kind) {
	const around = require_core.ancestor(node, (parent) => parent.type === "environment" && parent.name !== "document");
	const isMath = around?.type === "environment" && require_core.MATH_ENVIRONMENTS.has(around.name.replace("*", ""));
	if (/^(lin|pag)$/.test(kind)) return false;
	if (kind === "eq") return around !== void 0;
	return !isMath && (kind === "sec" || around !== void 0);
}
function placeFaults(text, paper, { numbering }, inputs) {
	const floats = new Map(paper.floats.flatMap(({ kind, labels }) => labels.map(({ key }) => [key, kindOf$1(kind)])));
	const named = inputs.flatMap((input) => [...placesIn(input)]);
	const exists = (kind, number) => named.some((one) => one.kind === kind && one.number === number) || kind === "sec" && subsectionNumbers(paper, numbering?.numbers ?? {}).includes(number) || paper.labels.some((label) => {
		const [key, printed] = [label.key, numbering?.numbers[label.key]];
		return (/^(tab|fig|alg)$/.test(kind) ? floats.get(key) === kind : !floats.has(key) && mayLabel(label, kind)) && (printed === number || printed === number.replace(/[a-z]$/, ""));
	});
	return [...new Set([...placesIn(text)].filter(({ kind, number }) => !exists(kind, number)).map(({ typed }) => typed))];
}
// src/commands/rebuttal/gates/figures.ts
const BRACKET_CITATION = /(?<![\w\]])\[(?:\d{1,3}(?:\s*[,–-]\s*\d{1,3})*|\p{Lu}[\p{L}+]{1,20} ?\d{2,4}[a-z]?)\]/gu;
const NAMING = /\bReview(?:er)?s? #?\w+(?:(?:,| and|, and) #?\d\w*(?= [a-z]|[,.]))*|(?<=^|[\s:;])\(\d\)(?= )|\b(?:point|answer|question|weakness|item) \d\b|\b(?:make|raises?|these|those|your|first|last) \w+ points\b/gi;
const POINTING = /\b(?:the|these|those|other|remaining|all) (?:two|three)\b(?! (?:\w+ )?(?:seed|run|trial)s)/gi;
const OUT_OF = /^ (?:out )?of (?:the |our )?(?:\d+|three|four|five|six|seven|eight|nine|ten)\b/;
const NEXT_WORDS = /^\s?[%×]|^(?:[ -]?(?!(?:and|or|on|in|of|for|over|to|with|than|against|per)\b)\p{L}+\b){1,3}/iu;
const LARGEST_IDIOM = 10;
function unitAt(text, end) {
	const words = NEXT_WORDS.exec(text.slice(end, end + 60).replace(OUT_OF, ""))?.[0] ?? "";
	return Object.entries(wording$1().units).map(([unit, pattern]) => ({
		unit,
		at: words.search(pattern)
	})).filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at)[0]?.unit;
}
var SourcedFigures = class {
	#known;
	#units = new Map();
	constructor(sources) {
		const texts = sources.map((text) => inDigits(require_reading.withoutNames(text).replaceAll("\\%", "%")));
		this.#known = new require_reading.KnownNumbers(texts);
		for (const text of texts) for (const { value, end } of require_reading.figuresIn(text)) this.#units.set(value, (this.#units.get(value) ?? new Set()).add(unitAt(text, end)));
	}
	lackingIn(sentence) {
		const text = inDigits([
			PLACE,
			require_reading.AUTHOR_AND_YEAR,
			NAMING,
			POINTING,
			BRACKET_CITATION
		].reduce((text, pattern) => text.replace(pattern, " "), require_reading.withoutNames(sentence)), (value, rest) => value > LARGEST_IDIOM || unitAt(rest, 0) !== void 0);
		const unsourced = new Set(this.#known.strictlyUnsourcedIn(text).map(({ start }) => start));
		const isOfAnotherThing = ({ value, end }) => {
			const [unit, known] = [unitAt(text, end), this.#units.get(value)];
			return unit !== void 0 && known !== void 0 && !known.has(unit) && !known.has(void 0);
		};
		return require_reading.figuresIn(text).filter((figure) => unsourced.has(figure.start) || isOfAnotherThing(figure));
	}
};
// src/commands/rebuttal/gates/provenance.ts
const QUOTATION = /["“]([^"“”]{12,})["”]/g;
const POSSESSIVE_YEAR = /(\p{Lu}[\p{L}-]+(?: et al\.)?)['’]s ((?:19|20)\d\d)\b/gu;
function provenanceFaults(draft, rebuttal, sources) {
	const { desk, state, round } = rebuttal;
	const messages = passagesOf(draft, round).flatMap((passage) => {
		const backing = sources.of(passage);
		const { paper, evidence, wishes, missing } = backing;
		const numberFaults = numberCheck(passage, backing);
		const inSentence = (written) => {
			const where = `in "${require_core.clipped(written, 160)}"`;
			if (/\[NEEDS INPUT/i.test(written)) return [`Only the authors can fill the gap ${where}.`];
			if (isAuthorsOwn(written, state)) return [];
			const sentence = written.replace(POSSESSIVE_YEAR, "$1 ($2)");
			return [
				...numberFaults(sentence, where),
				...sources.grounds.unsourcedIn(sentence).filter(({ kind }) => kind !== "number").map(({ kind, text }) => `The ${kind} "${text}" is not in the paper, its bibliography, the reviews or the evidence.`),
				...(passage.isTitle ? [] : sources.names.lackingIn(sentence)).map((name) => `The name "${name}" is not in the paper, its bibliography, the reviews or the evidence.`),
				...isHearsay(sentence, backing) ? [`No work is named for the claim ${where}.`] : [],
				...(sentence.match(BRACKET_CITATION) ?? []).filter((mark) => ![
					...paper,
					...evidence,
					...wishes
				].some((text) => text.includes(mark))).map((mark) => `The citation ${mark} ${where} cannot be checked. Name the work by author and year.`),
				...placeFaults(sentence, desk.open.paper, state, sources.inputs).map((place) => `The paper is not known to have a ${place}.`),
				...[...sentence.matchAll(QUOTATION)].flatMap(([, quote = ""]) => quote.split(/\s+/).length < 4 || sources.has(quote) ? [] : [`The quotation "${require_core.clipped(quote, 120)}" is in no source.`])
			];
		};
		return [...missing.map((quote) => `The source "${require_core.clipped(quote, 120)}" is not in the paper, the reviews or the evidence.`), ...sentencesOf$1(passage.text).flatMap(inSentence)];
	});
	return [...new Set(messages)].map((message) => ({
		gate: "Provenance",
		message
	}));
}
function isHearsay(sentence, { paper, evidence }) {
	const { hearsay } = wording$1();
	const isNamed = sentence.search(require_reading.AUTHOR_AND_YEAR) >= 0;
	return hearsay.test(sentence) && !isNamed && shareIn(sentence.replace(hearsay, " "), [...paper, ...evidence]) < 1;
}
function numberCheck({ isTitle }, backing) {
	const { paper, evidence, wishes } = backing;
	const { attribution, denial, results, done } = wording$1();
	const own = new SourcedFigures([...paper, ...evidence]);
	const any = new SourcedFigures([
		...paper,
		...evidence,
		...wishes
	]);
	const isRepetition = (clause) => isTitle ? shareIn(clause, wishes) === 1 : (attribution.test(clause) || denial.test(clause)) && !results.test(clause) && !done.test(clause);
	return (sentence, where) => {
		const numbersIn = (text, known) => known.lackingIn(text).map((one) => one.text);
		const lacking = numbersIn(sentence, own);
		if (lacking.length === 0) return [];
		const unknown = numbersIn(sentence, any);
		const claimed = clausesOf(sentence).flatMap((clause) => isRepetition(clause) ? [] : numbersIn(clause, own));
		return lacking.flatMap((number) => {
			if (unknown.includes(number)) return [`The number ${number} ${where} is in none of that answer's sources, or stands there for something else.`];
			return claimed.includes(number) ? [`The number ${number} ${where} rests on a review or a promise alone, but is given as the authors' result.`] : [];
		});
	};
}
// src/commands/rebuttal/gates/names.ts
const WORD = /[\p{sc=Latin}\d]+/gu;
const CAPITALISED_RUN = /(?<![\p{L}\d'’-])\p{Lu}[\p{sc=Latin}\d]+(?:[ -]\p{Lu}[\p{sc=Latin}\d]+)*/gu;
const ENGLISH = /\b(?:the|and|of|is|are|to|we|that|by|with|for|but|this|it|on)\b/i;
const COLLEAGUES = /^ and (?:\w+ )?(?:colleagues|co-?workers|co-?authors)/;
const LABEL = /\bReview(?:er)?s? #?\w+|\b[RSQW]\d+\b/g;
const singular = (word) => word.replace(/s$/, "");
const spaced = (text) => ` ${(text.match(WORD) ?? []).map(singular).join(" ")} `;
var KnownNames = class {
	#asTyped;
	#lowered;
	constructor(sources) {
		this.#asTyped = spaced(sources.join(" "));
		this.#lowered = this.#asTyped.toLowerCase();
	}
	lackingIn(sentence) {
		if (!ENGLISH.test(sentence)) return [];
		const bare = [
			PLACE,
			require_reading.AUTHOR_AND_YEAR,
			LABEL
		].reduce((text, pattern) => text.replace(pattern, "_"), sentence);
		return [...bare.matchAll(CAPITALISED_RUN)].flatMap(({ 0: run, index }) => {
			const words = run.split(/[ -]/);
			const isOpening = /(?:^\W*|[:.?!]\W+|["“])$/.test(bare.slice(0, index));
			const isCredited = COLLEAGUES.test(bare.slice(index + run.length));
			if (isOpening && !isCredited && this.#hasCapitalByPlace(words)) words.shift();
			const name = words.filter((word) => wording$1().commonNames.exec(word)?.[0] !== word);
			return this.#has(name.join(" ")) || name.every((word) => this.#has(word) && !this.#isPlain(word)) ? [] : [run.slice(run.indexOf(words[0] ?? ""))];
		});
	}
	#hasCapitalByPlace([first = "", second]) {
		if (/.[\p{Lu}\d]/u.test(first)) return false;
		return second === void 0 || !this.#isPlain(second) || wording$1().openers.test(first);
	}
	#has(name) {
		return this.#lowered.includes(spaced(name).toLowerCase());
	}
	#isPlain(word) {
		return this.#asTyped.includes(spaced(word.toLowerCase()));
	}
};
// src/commands/rebuttal/gates/sources.ts
var Sources = class {
	grounds;
	names;
	inputs;
	#case;
	#inEvidence;
	#inInputs;
	#inTitles;
	constructor(rebuttal) {
		const { desk, state } = rebuttal;
		const finderOf = (texts) => new require_reading.QuoteFinder(texts.join("\n\n"));
		this.#case = rebuttal;
		this.inputs = [...state.rounds.flatMap(({ reviews }) => reviews), ...state.decisions].map(({ text }) => text);
		this.grounds = new require_reading.Grounds(desk.open.paper, this.inputs);
		const references = this.grounds.works.cited().flatMap(({ fields }) => [...fields.values()].map(({ value }) => value)).map((value) => value.replace(/[{}]/g, ""));
		const authors = require_core.authorFields(desk.open.paper).flatMap(({ parts }) => parts);
		this.names = new KnownNames([
			desk.reading.manuscript.text,
			...authors,
			...references,
			...this.inputs
		]);
		this.#inEvidence = finderOf(state.decisions.flatMap(({ kind, text }) => kind === "evidence" ? text : []));
		this.#inInputs = finderOf(this.inputs);
		this.#inTitles = finderOf(this.grounds.works.cited().map(({ fields }) => fields.get("title")?.value));
	}
	has(quote) {
		return [
			this.grounds.quotes,
			this.#inInputs,
			this.#inTitles
		].some((finder) => finder.find(quote));
	}
	of({ concerns, sources }) {
		const { desk, state } = this.#case;
		const decided = (kind) => decisionsOn(state, kind, concerns).map(({ text }) => text);
		const asked = allConcerns(state).flatMap(({ id, quotes }) => concerns.includes(id) ? quotes : []);
		const [paper, missing] = [[], []];
		const [evidence, wishes] = [decided("evidence"), [
			...asked,
			...decided("approval"),
			...decided("deferral")
		]];
		for (const quote of sources) {
			const at = this.grounds.quotes.find(quote);
			const paragraphs = at ? [at.start, at.end - 1].map((place) => desk.reading.manuscript.paragraphAt(place).text) : [];
			if (at) paper.push(...new Set(paragraphs), quote);
			else (this.#inEvidence.find(quote) ? evidence : this.#inInputs.find(quote) ? wishes : missing).push(quote);
		}
		return {
			paper,
			evidence,
			wishes,
			missing
		};
	}
};
// src/commands/rebuttal/gates/judge.ts
const BINDING = {
	unsupported: "Provenance",
	overpromise: "Commitment",
	unanswered: "Coverage",
	inconsistent: "Consistency"
};
async function judge(draft, rebuttal, limit) {
	const letters = lettersOf(draft, rebuttal.round, limit.isPerReview);
	const { pdf, problems } = limit.unit === "page" ? await typeset(letters, rebuttal.desk, limit.amount) : {
		pdf: void 0,
		problems: excessOf(letters, limit)
	};
	const sources = new Sources(rebuttal);
	return {
		draft,
		letters,
		faults: [
			...[
				provenanceFaults,
				commitmentFaults,
				coverageFaults,
				mannersFaults
			].flatMap((gate) => gate(draft, rebuttal, sources)),
			...problems.map((message) => ({
				gate: "Limit",
				message
			})),
			...standingObjections(draft, letters, rebuttal)
		],
		pdf
	};
}
function excessOf(letters, { amount, unit }) {
	return letters.flatMap(({ to, text }) => {
		const size = sizeOf(text, unit === "word" ? unit : "character");
		const what = to ? `The reply to ${to.name}` : "The text";
		return size > amount ? [`${what} has ${require_core.counted(size, unit)}, ${(size - amount).toLocaleString("en-US")} over the limit.`] : [];
	});
}
function standingObjections(draft, letters, { round, state }) {
	const { attack, attacked = 0, recheck, rechecked = 0, drafts = [] } = round.work ?? {};
	const text = require_reading.foldedText(letters.map((letter) => letter.text).join(" "));
	const asked = require_reading.foldedText(round.reviews.map((review) => review.text).join(" "));
	return [[attack, drafts[attacked - 1]], [recheck, drafts[rechecked - 1]]].flatMap(([reading, read]) => (reading?.objections ?? []).flatMap(({ kind, quote, problem }) => {
		const [gate, words] = [BINDING[kind], require_reading.foldedText(quote)];
		const isSkipped = kind === "unanswered" && asked.includes(words) && (0, node_util.isDeepStrictEqual)(draft, read);
		const stands = words !== "" && text.includes(words) && !sentencesOf$1(quote).every((one) => isAuthorsOwn(one, state));
		return gate && (stands || isSkipped) ? [{
			gate,
			message: `The stress test objects to "${require_core.clipped(quote, 160)}": ${require_core.clipped(problem, 400)}`
		}] : [];
	}));
}
// src/commands/rebuttal/strategy.ts
const MOST_THEMES = 4;
const SHARES = {
	opener: .12,
	answers: .8,
	close: .08
};
const HEADROOM = .88;
const WEIGHTS = {
	major: 3,
	moderate: 2,
	minor: 1
};
const ids = require_vendor_zod.array(require_vendor_zod.string$1());
const replySchema$1 = require_vendor_zod.object({
	themes: require_vendor_zod.array(require_vendor_zod.object({
		title: require_vendor_zod.string$1(),
		concerns: ids,
		line: require_vendor_zod.string$1()
	})),
	evidence_needed: require_vendor_zod.array(require_vendor_zod.object({
		concerns: ids,
		request: require_vendor_zod.string$1()
	})),
	promises: require_vendor_zod.array(require_vendor_zod.object({
		concerns: ids,
		sentence: require_vendor_zod.string$1()
	})),
	experiments: require_vendor_zod.array(require_vendor_zod.object({
		concerns: ids,
		design: require_vendor_zod.string$1(),
		decides: require_vendor_zod.string$1()
	}))
});
async function planStrategy(desk, state, round) {
	if (round.concerns.length === 0) return {
		themes: [],
		questions: [],
		experiments: []
	};
	const reply = await desk.ask("Planning the answers", replySchema$1, [
		...round.reviews.map((review) => reviewExhibit(review)),
		sentExhibit(state, round),
		boardExhibit(state, round.concerns),
		decisionsExhibit(state, round),
		numberingExhibit(state),
		prompts().strategy
	]);
	const onBoard = (items) => items.map((item) => ({
		...item,
		concerns: round.concerns.map(({ id }) => id).filter((id) => item.concerns.includes(id))
	})).filter(({ concerns }) => concerns.length > 0);
	const inputs = [...state.rounds.flatMap(({ raw }) => raw), ...state.decisions.map(({ text }) => text)];
	const grounds = new require_reading.Grounds(desk.open.paper, [...inputs, Object.values(state.numbering?.numbers ?? {}).join(" ")]);
	const promiseOf = (sentence) => placeFaults(sentence, desk.open.paper, state, inputs).reduce((text, place) => text.replaceAll(place, "[NEEDS INPUT: place]"), grounds.withGapsMarked(require_core.clipped(sentence, 400)));
	const questions = [...onBoard(reply.evidence_needed).map(({ concerns, request }) => ({
		kind: "evidence",
		concerns,
		text: require_core.clipped(request, 600)
	})), ...onBoard(reply.promises).map(({ concerns, sentence }) => ({
		kind: "approval",
		concerns,
		text: promiseOf(sentence)
	}))];
	return {
		themes: onBoard(reply.themes).slice(0, MOST_THEMES).map((theme) => ({
			...theme,
			line: grounds.withGapsMarked(theme.line)
		})),
		questions: merged(questions),
		experiments: onBoard(reply.experiments)
	};
}
function merged(questions) {
	const kept = [];
	for (const question of questions) {
		const same = kept.find(({ kind, concerns }) => kind === question.kind && concerns.some((id) => question.concerns.includes(id)));
		if (same === void 0) kept.push({ ...question });
		else Object.assign(same, {
			concerns: [...new Set([...same.concerns, ...question.concerns])],
			text: `${same.text} ${question.text}`
		});
	}
	return kept;
}
function budgetFor(limit, { reviews, concerns }) {
	const room = roomInCharacters(limit) * HEADROOM;
	const weightOf = (label) => concerns.reduce((sum, { reviewer, severity }) => sum + (label === void 0 || reviewer === label ? WEIGHTS[severity] : 0), 0);
	const shareOf = (label) => limit.isPerReview ? 1 : (weightOf(label) + 1) / (weightOf() + reviews.length);
	const rounded = (share) => Math.round(room * share / 10) * 10;
	return {
		opener: rounded(SHARES.opener),
		close: rounded(SHARES.close),
		answers: new Map(reviews.map(({ label }) => [label, rounded(SHARES.answers * shareOf(label))]))
	};
}
// src/commands/rebuttal/drafting.ts
const MOST_BEFORE_ATTACK = 2;
const MOST_IN_ALL = 3;
function basisOf({ desk, state, round, terms }) {
	const concerns = round.concerns.map(({ id, quotes }) => [id, quotes]);
	const decisions = state.decisions.map(({ kind, concerns, text }) => [
		kind,
		concerns,
		text
	]);
	return require_cache.digestOf([
		require_reading.manuscriptOf(desk.open.paper).text,
		concerns,
		decisions,
		round.instructions,
		terms
	]);
}
function faultLines(faults) {
	return faults.map(({ gate, message }) => `${gate}: ${message}`);
}
async function writeRebuttal(rebuttal, limit, save) {
	const { desk, state, round } = rebuttal;
	const work = round.work;
	const material = materialOf(rebuttal);
	const brief = briefOf(rebuttal, limit);
	const write = async (step, more) => {
		const draft = await desk.ask(step, draftSchema, [
			...material,
			...brief,
			...more
		]);
		work.drafts.push(withApprovedPromises(tidied(draft), state, round));
		await save(`Draft ${work.drafts.length} is written`);
		return judge(work.drafts.at(-1), rebuttal, limit);
	};
	const shown = ({ draft }) => require_reading.tagged("draft", JSON.stringify(draft, null, 1));
	const repair = (failed) => write("Repairing the draft", [
		shown(failed),
		sizesOf(failed),
		require_reading.tagged("faults", faultLines(failed.faults).join("\n")),
		prompts().repair
	]);
	const attack = (step, { letters }, more = []) => {
		const texts = letters.map(({ to, text }) => require_reading.tagged("draft", require_reading.joined([to ? `To ${to.name}` : "", text])));
		return desk.ask(step, attackSchema, [
			...material,
			...texts,
			prompts().attack,
			...more
		], true);
	};
	const last = work.drafts.at(-1);
	const lessons = work.lessons.length > 0 ? ["An earlier try was stopped for these faults.", require_reading.tagged("faults", work.lessons.join("\n"))] : [];
	let verdict = last ? await judge(last, rebuttal, limit) : await write("Drafting", lessons);
	if (work.attack === void 0) {
		if (verdict.faults.length > 0 && work.drafts.length < MOST_BEFORE_ATTACK) verdict = await repair(verdict);
		work.attack = await attack("Attacking the draft", verdict);
		work.attacked = work.drafts.length;
		await save("The stress test is done");
		verdict = await judge(verdict.draft, rebuttal, limit);
	}
	if (work.drafts.length === work.attacked && (work.attack.objections.length > 0 || verdict.faults.length > 0)) verdict = await write("Revising", [
		shown(verdict),
		sizesOf(verdict),
		critiqueOf(work.attack),
		require_reading.tagged("faults", faultLines(verdict.faults).join("\n")),
		prompts().revise
	]);
	if (work.recheck === void 0) {
		if (verdict.faults.length > 0 && work.drafts.length < MOST_IN_ALL) verdict = await repair(verdict);
		if (verdict.faults.length === 0 && work.drafts.length !== work.attacked) {
			work.recheck = await attack("Checking the revision", verdict, [critiqueOf(work.attack), prompts().recheck]);
			work.rechecked = work.drafts.length;
			await save("The revision is checked");
			verdict = await judge(verdict.draft, rebuttal, limit);
		}
	}
	if (verdict.faults.length === 0) return verdict;
	const attacked = await judge(work.drafts[(work.attacked ?? 1) - 1], rebuttal, limit);
	return attacked.faults.length === 0 ? attacked : verdict;
}
function materialOf({ state, round }) {
	return [
		...round.reviews.map((review) => reviewExhibit(review)),
		sentExhibit(state, round),
		boardExhibit(state, round.concerns),
		decisionsExhibit(state, round),
		numberingExhibit(state)
	];
}
function briefOf({ state, round, terms }, limit) {
	const { opener, close, answers } = budgetFor(limit, round);
	const shares = [...answers].map(([label, characters]) => `${characters} for ${label}`).join(", ");
	const themes = round.strategy?.themes.map(({ title, concerns, line }) => `- ${title} (${concerns.join(", ")}): ${line}`) ?? [];
	const form = limit.isPerReview ? "Each reviewer gets a text of their own: their thanks, the opener, the shared answers that concern them, their own answers, the close." : round.reviews.length === 1 ? "The text runs: thanks, opener, answers, close." : "Everyone reads one text: the opener, the shared answers, each reviewer's thanks and answers, the close.";
	return [
		themes.length > 0 ? `The plan's themes:\n${themes.join("\n")}` : "",
		prompts().draft,
		round === state.rounds[0] ? "" : prompts().followup,
		`${form} The limit is ${limitPhrase(limit)}. In characters, use at most ${opener} for the opener and ${close} for the close, and for thanks and answers, shared ones included, ${shares}. Six characters make about a word. Shorter is better.`,
		terms.links === "none" ? "This venue allows no links." : "",
		round.instructions.length > 0 ? require_reading.joined(["The authors add:", require_reading.tagged("instructions", round.instructions.join("\n"))]) : ""
	];
}
function critiqueOf({ impression, objections }) {
	const lines = objections.map(({ kind, quote, problem, remedy }) => `- ${kind}: "${quote}" ${problem} ${remedy}`);
	return require_reading.tagged("critique", require_reading.joined([impression, lines.join("\n")]));
}
function sizesOf({ letters }) {
	return `As laid out it has ${letters.map(({ to, text }) => `${text.length} characters${to ? ` for ${to.label}` : ""}`).join(", ")}.`;
}
function tidied(draft) {
	const clean = (_key, value) => typeof value === "string" ? value.replace(/(?!\n)[\p{Cc}\p{Zs}]/gu, " ").replace(/[\p{Cs}\p{Cf}]/gu, "").trim() : value;
	return draftSchema.parse(JSON.parse(JSON.stringify(draft), clean));
}
// src/commands/rebuttal/files.ts
const LONGEST_TEXT = 2e4;
const DECIDED = {
	evidence: "Evidence",
	approval: "Approved",
	deferral: "Deferred"
};
const pen = require_pen.markdownPen();
function workingFiles(state, terms) {
	const file = (title, sectionOf) => {
		const sections = state.rounds.map((round, index) => {
			const body = require_layout.stack(sectionOf(round));
			return body && require_layout.stack([index === 0 ? "" : `# Follow-up ${index}`, body]);
		});
		return require_layout.stack(sections) ? `${require_layout.stack([`# ${title}`, ...sections])}\n` : null;
	};
	return {
		"REVIEWS_RAW.md": file("The reviews, as they were given", ({ raw }) => raw.map((text) => `${require_catalogue.fenceFor(text, 3)}text\n${text}\n${require_catalogue.fenceFor(text, 3)}`)),
		"ISSUE_BOARD.md": file("Issue board", (round) => boardSection(state, round)),
		"STRATEGY_PLAN.md": file("Strategy", (round) => strategySection(round, terms)),
		"REBUTTAL_DRAFT_rich.md": file("The draft, with its sources", draftSection),
		"STRESS_TEST.md": file("A second model's attack on the draft", attackSection),
		"REMAINING_RISKS.md": file("Remaining risks", ({ risks = [] }) => [pen.bullets(risks.map((risk) => pen.text(risk)))])
	};
}
function statusOf(concern, state, round) {
	const draft = round.work?.chosen;
	if (isDeferred(state, concern.id)) return "deferred";
	if (draft && answerTo(concern, draft) && round.work?.faults?.length === 0) return "answered";
	if (openQuestions(state, round).some(({ concerns }) => concerns.includes(concern.id))) return "waiting on the authors";
	return concern.isAside ? "nothing to answer" : "open";
}
function boardTable(state, round, writer) {
	const rows = round.concerns.map((concern) => {
		const { id, reviewer, summary, type, severity, approach, follows } = concern;
		const stance = round.reviews.find(({ label }) => label === reviewer)?.stance ?? "unknown";
		return [
			id,
			`${summary}${follows ? ` (follows ${follows})` : ""}`,
			type,
			severity,
			stance,
			approach,
			statusOf(concern, state, round)
		];
	});
	return writer.table([
		"Id",
		"Concern",
		"Type",
		"Severity",
		"Stance",
		"Way to answer",
		"Status"
	], rows);
}
function reviewerList({ reviews }, writer) {
	return writer.bullets(reviews.map(({ label, name, rating, stance }) => `${label} is ${writer.text(name)}: ${stance}${rating ? ` (${writer.text(rating, 80)})` : ""}`));
}
function boardSection(state, round) {
	const details = round.concerns.flatMap(({ id, quotes }) => [
		`## ${id}`,
		...quotes.map((quote) => `> ${pen.text(quote, LONGEST_TEXT)}`),
		pen.bullets(Object.keys(DECIDED).flatMap((kind) => decisionsOn(state, kind, [id])).map(({ kind, text, by }) => `${DECIDED[kind]} (${pen.code(by)})${text && `: ${pen.text(text, LONGEST_TEXT)}`}`))
	]);
	return [
		reviewerList(round, pen),
		boardTable(state, round, pen),
		...details
	];
}
function strategySection(round, { limit }) {
	if (round.strategy === void 0) return [];
	const { themes, questions, experiments } = round.strategy;
	const section = (title, body) => body && `## ${title}\n\n${body}`;
	const budget = limit && budgetFor(limit, round);
	const parts = budget ? [
		["Opener", budget.opener],
		...[...budget.answers].map(([label, size]) => [`Answers to ${label}`, size]),
		["Close", budget.close]
	] : [];
	return [
		section("Themes", pen.bullets(themes.map(({ title, concerns, line }) => `${pen.strong(title)} (${concerns.join(", ")}): ${pen.text(line)}`))),
		section("Budget", limit ? require_layout.stack([`The limit is ${limitPhrase(limit)}. Some is held in reserve.`, pen.table(["Part", "Characters"], parts.map((row) => row.map(String)))]) : ""),
		section("What only the authors can supply", pen.numbered(questions.map(({ kind, concerns, text }) => `${kind === "evidence" ? "Evidence" : "A promise"} for ${concerns.join(", ")}: ${pen.text(text)}`))),
		section("Experiments that would settle a concern", pen.numbered(experiments.map(({ concerns, design, decides }) => `For ${concerns.join(", ")}: ${pen.text(design)} ${pen.text(decides)}`)))
	];
}
function draftSection({ work, reviews }) {
	const draft = work?.chosen;
	if (draft === void 0) return [];
	const faults = work?.faults ?? [];
	const words = (text) => pen.text(text, LONGEST_TEXT);
	const answer = ({ concerns, title, text, sources }) => require_layout.stack([
		`### ${words(title)} (${words(concerns.join(", "))})`,
		words(text),
		...sources.map((quote) => `> ${words(quote)}`)
	]);
	return [
		faults.length > 0 ? `**Do not paste this.** It has ${require_core.counted(faults.length, "fault")}:` : "",
		pen.bullets(faults.map((fault) => pen.text(fault))),
		words(draft.opener),
		...draft.shared.length > 0 ? ["## Shared points", ...draft.shared.map(answer)] : [],
		...draft.replies.flatMap(({ reviewer, thanks, answers }) => [
			`## ${words(reviews.find(({ label }) => label === reviewer)?.name ?? reviewer)}`,
			words(thanks),
			...answers.map(answer)
		]),
		draft.close && `## Close\n\n${words(draft.close)}`
	];
}
function attackSection({ work }) {
	const reading = (lead, attack) => {
		if (attack === void 0) return [];
		const items = attack.objections.map(({ kind, quote, problem, remedy }) => `**${kind}**: “${pen.text(quote)}” ${pen.text(problem)} ${pen.text(remedy)}`);
		return [`${pen.strong(lead)} ${pen.text(attack.impression, LONGEST_TEXT)}`, pen.numbered(items)];
	};
	return [...reading("On the draft:", work?.attack), ...reading("On the revision:", work?.recheck)];
}
const RULE = /^(?:[-=_*~#+—─═ ]{3,}|(?:`{3,}|~{3,}) ?[\w-]*)$/;
const LIST_MARKER = /^(?:[-*+–—]{1,3}\s+|[-+–](?=[A-Za-z][a-z]{2})|\[[ xX]\]\s+|\*(?=[A-Z][^*]*$)|[.*]\)\s+|[•●◦▪·‣○■]\s*|\([-+]\)\s*|(?:\*\*)?(?:\d\d?(?:\.\d\d?)?\\?[.)](?![\d,;]|\.)|\d\d?[、．）]|[(（]\d\d?[)）]|[①-⑳]|\(?(?:[a-h]|[ivx]{1,4})\)(?=\s)|[a-h]\.(?=\s)|[[(]?[WQCDSML]-?\d\d?(?:\.\d)?(?:[\]).:：]{1,2}|(?=\s|\*)))(?:\*\*)?\s*)/;
function linesOf(text, from = 0) {
	const raws = text.slice(from).split("\n");
	let offset = from;
	return raws.map((raw, index) => {
		const own = raw.trim();
		const indent = raw.length - raw.trimStart().length;
		const start = offset + indent;
		offset += raw.length + 1;
		const opening = own.slice(0, 700);
		const isRule = RULE.test(opening);
		return {
			start,
			end: start + own.length,
			indent,
			text: own,
			plain: isRule ? "" : undecorated(opening),
			heading: isRule || own === "" ? void 0 : headingMark(opening, raws[index + 1]?.trim() ?? ""),
			isRule
		};
	});
}
function headingMark(line, next) {
	if (/^(?:-{3,}|={3,})$/.test(next) && Math.abs(next.length - line.length) <= 2 || /^(?:==[+*]==|(?:-{4,}|[=+]{3,}) ?\w)/.test(line)) return "ruled";
	if (/^#{1,6}\s/.test(line)) return "hash";
	return /^(\*\*|__)[^*_]+\1[:：]?$/.test(line) ? "bold" : void 0;
}
function undecorated(line) {
	return line.replace(/\*\*|__|<\/?(?:b|strong|summary|details|h\d)>|\\(?=[#.*_[\]-])/g, "").replace(/\s+/g, " ").replace(/^(?:==[-+*]==|#+|[-=*+]{2,}|[*_【](?=\S)) ?/, "").replace(/(?<![-=*#_+])(?:[-=#]{2,}|(?<= )\+{3,}|[*_】]+)(?=[:：]?$)/, "").trim();
}
function markerOf({ text }) {
	return LIST_MARKER.exec(text.slice(0, 40))?.[0];
}
function endsSentence(text) {
	return /[.!?:。！？：；][)"'”’*_\]]{0,3}$/.test(text.slice(-5));
}
function wrapWidthOf(lines) {
	const long = lines.filter(({ text, isRule }) => !isRule && text.length >= 45);
	const broken = lines.filter(({ text, indent }, index) => {
		const next = lines[index + 1];
		const goesOn = next !== void 0 && /^[a-z]/.test(next.text) && (next.indent !== 1 || indent > 0);
		return text.length >= 45 && text.length <= 160 && !endsSentence(text) && goesOn;
	});
	if (broken.length * 5 < long.length) return void 0;
	return broken.map(({ text, indent }) => indent + text.length).sort((a, b) => a - b)[broken.length >> 1];
}
function runsOn(line, next, width) {
	if (line.heading === "hash" || line.heading === "bold") return false;
	const nextWord = /^\S*/.exec(next.text)?.[0] ?? "";
	if (width !== void 0 && line.indent + line.text.length + nextWord.length >= width * .9 || /^(?:[,.;)\]]|[-=]+>|→)/.test(next.text)) return true;
	if (endsSentence(line.text)) return false;
	return line.text.length >= 25 && /[\p{sc=Han}，、]$/u.test(line.text.slice(-2)) || /^[\p{Ll}($\\=-]/u.test(next.text) || next.indent > line.indent || /(?:,| (?:an?|the|and|or|of|to|in|as|by|for|with|that|is|are))$/.test(line.text.slice(-6));
}
function unquoted(text) {
	let result = text;
	for (let depth = 0; depth < 4; depth++) {
		if (result.split("\n").filter((line) => /^ {0,3}>/.test(line)).join("\n").length < result.length * .6) break;
		result = result.replace(/^ {0,3}> ?/gm, "");
	}
	return result;
}
// src/commands/rebuttal/reviews/remarks.ts
const LONGEST_EMPTY_REMARK = 140;
const wording = require_core.lazy(() => {
	const list = require_vendor_zod.array(require_vendor_zod.string$1());
	const data = require_core.readDataFile("rebuttal/remarks", require_vendor_zod.strictObject({
		criticism: list,
		hints: list,
		turns: list,
		praise: list,
		denials: list,
		empty: list,
		"lead-ins": list,
		summaries: list,
		stances: require_vendor_zod.array(require_vendor_zod.tuple([require_vendor_zod._enum([
			"positive",
			"swing",
			"negative"
		]), require_vendor_zod.string$1()]))
	}));
	const words = (entries) => `(?:(?<![a-z])|(?![a-z])|(?=n't))(?:${entries.join("|")})(?:(?![a-z])|(?<![a-z]))`;
	return {
		criticism: new RegExp(words(data.criticism), "i"),
		hint: new RegExp(words(data.hints), "i"),
		turn: new RegExp(words(data.turns), "i"),
		praise: new RegExp(words(data.praise), "i"),
		denial: new RegExp(words(data.denials), "gi"),
		empty: new RegExp(`^(?:${data.empty.join("|")})$`, "i"),
		leadIn: new RegExp(words(data["lead-ins"]), "i"),
		summary: new RegExp(`^${words(data.summaries)}`, "i"),
		stances: data.stances.map(([stance, entry]) => [stance, new RegExp(words([entry]), "i")])
	};
});
function wordsOf(text) {
	return text.replace(/[*_`]/g, "").replaceAll("’", "'").replace(/\s+/g, " ").replace(/[\w-]{40,}/g, "x").trim();
}
function wordCount(words) {
	return words.match(/\p{sc=Han}{1,2}|[^\s\p{sc=Han}]+/gu)?.length ?? 0;
}
function sentencesOf(words) {
	return words.split(/(?<=[.!?]) (?=[A-Z])|(?<=[。！？])(?=.)/);
}
function asks(words) {
	return /[?？](?![\w=])/.test(words);
}
function criticises(words) {
	return wording().criticism.test(words.replace(wording().denial, ""));
}
function turns(words) {
	return wording().turn.test(words);
}
function afterTurn(words) {
	const at = words.search(wording().turn);
	return at < 0 ? "" : words.slice(at);
}
function hintsAtFault(words) {
	return turns(words) || wording().hint.test(words.replace(wording().denial, ""));
}
function onlyPraises(words) {
	const { praise, denial, turn } = wording();
	if (asks(words) || criticises(words) || turn.test(words)) return false;
	const sentences = sentencesOf(words).filter((sentence) => !saysNothing(sentence));
	const kind = new Set(sentences.filter((sentence) => sentence.search(denial) >= 0 || praise.test(sentence) && !/\b(not|no|only|if)\b|n't/i.test(sentence)));
	const others = sentences.filter((sentence) => !kind.has(sentence));
	return kind.size > 0 && others.length * 2 <= sentences.length && !others.some(hintsAtFault);
}
function saysNothing(words) {
	if (!/\p{L}/u.test(words)) return true;
	return words.length <= LONGEST_EMPTY_REMARK && wording().empty.test(words.replace(/^[([ ]+|[.!。)\] ]+$/g, ""));
}
function announcesList(words) {
	return wording().leadIn.test(words);
}
function summarises(words) {
	return wording().summary.test(words);
}
function stanceInWords(rating) {
	return wording().stances.find(([, words]) => words.test(rating))?.[0];
}
// src/commands/rebuttal/reviews/blocks.ts
const REFERENCE = /^(?:[-*] )?(?:\[\w{1,12}\]:? (?=.{0,400}(?:\b(?:19|20)\d\d\b|ar[Xx]iv|https?:|et al))(?![a-z]+ )|<?https?:\/\/\S+$|@[A-Za-z]+\{)/;
const REFERENCES = /^(?:references?|refs?|citations|bibliography|参考文献)[:：]?$/i;
const LONGEST_CODE = 30;
function blocksOf(lines, width) {
	const blocks = [];
	let previous;
	let isAfterGap = true;
	let isInReferences = false;
	for (let at = 0; at < lines.length; at++) {
		const line = lines[at];
		const block = blocks.at(-1);
		const closing = block ? endOfCode(lines, at) : void 0;
		if (block && closing !== void 0) {
			block.end = lines[closing].end;
			at = closing;
		}
		if (line.plain === "") {
			isAfterGap = true;
			continue;
		}
		const marker = !isAfterGap && previous && isBrokenAtNumber(previous, line, width) ? void 0 : markerOf(line);
		const goesOn = previous !== void 0 && marker === void 0 && continues(previous, line, isAfterGap, width, block);
		const isCited = REFERENCES.test(line.plain) || REFERENCE.test(line.plain) && !/[?？]|\b(?:I|should|authors)\b(?!\.)/.test(line.plain);
		isInReferences = goesOn && isInReferences ? true : isCited && (isInReferences || !goesOn || /^[[@]/.test(line.text));
		if (block && goesOn && !isInReferences) {
			block.end = line.end;
			block.isTitle = false;
		} else if (!isInReferences || block === void 0 && !REFERENCES.test(line.plain)) {
			isInReferences = false;
			blocks.push(opened(line, marker));
		}
		previous = line;
		isAfterGap = false;
	}
	return blocks;
}
function isBrokenAtNumber(previous, line, width) {
	return /^\(?\d/.test(line.text) && width !== void 0 && /(?:\b(?:figures?|tables?|sections?|equations?|lines?|pages?|theorem|lemma|and|of|in|to)|\d,)$/i.test(previous.text.slice(-12)) && runsOn(previous, line, width);
}
function opened(line, marker) {
	const skipped = marker?.split("**").length === 2 ? 0 : (marker ?? /^#{1,6}\s+/.exec(line.text)?.[0] ?? "").length;
	const isBold = /^\*\*[^*]+\*\*[:：.]?$/.test(line.text.slice(skipped));
	const isLabel = /[:：]$/.test(line.plain) && wordCount(line.plain) <= 5;
	const isCaption = /^\W*[WQ]\d/.test(marker ?? "") && !endsSentence(line.text) && wordCount(line.plain) <= 12;
	const isPlace = /^(?:section|page|appendix) [\w.]{1,6}$/i.test(line.plain);
	const isTitle = line.heading !== void 0 || isPlace || isBold || isLabel || isCaption;
	return {
		start: line.start + skipped,
		end: line.end,
		marker,
		indent: line.indent,
		isTitle
	};
}
function continues(previous, line, isAfterGap, width, block) {
	if (line.heading) return false;
	if (line.text.startsWith(">") && previous.text.startsWith(">")) return !isAfterGap && (width !== void 0 || runsOn(previous, line, width));
	if (previous.text.startsWith(">") || /^["“].*["”]$/.test(previous.text)) return true;
	if (/^[>"“]/.test(line.text) && /[:：]$/.test(previous.text)) return true;
	if (line.text.startsWith(">")) return false;
	if (block?.isTitle || isExhibit(line.plain)) return true;
	if (block?.marker !== void 0 && line.indent > block.indent + 1) return true;
	if (!isAfterGap) return runsOn(previous, line, width);
	return !endsSentence(previous.text) && /^[\p{Ll},.;)]/u.test(line.text) && !/^\w+\.? ?\d/.test(line.text);
}
function isExhibit(line) {
	if (/^(?:\$\$|\\\[|\|)/.test(line) || line.includes("=") && !/(?<![\\\w])[a-z]{4}/i.test(line)) return true;
	return /^\p{Lu}[\p{L}'-]+(?:, \p{Lu}\.| et al\.?, ["“])/u.test(line) && /\b(?:19|20)\d\d\b/.test(line) && !asks(line) && !criticises(line);
}
function endOfCode(lines, from) {
	const isFence = (line) => line?.isRule === true && line.text.startsWith("```");
	if (!isFence(lines[from])) return void 0;
	const length = lines.slice(from + 1, from + LONGEST_CODE).findIndex(isFence);
	return length < 0 ? void 0 : from + 1 + length;
}
// src/commands/rebuttal/reviews/forms.ts
const ROLES = [
	"weakness",
	"question",
	"comments",
	"general",
	"summary",
	"strength",
	"rating",
	"aspect",
	"form"
];
const LONGEST_NAME = 100;
const forms = require_core.lazy(() => {
	const patterns = require_vendor_zod.array(require_vendor_zod.string$1());
	const data = require_core.readDataFile("rebuttal/forms", require_vendor_zod.strictObject({
		names: require_vendor_zod.record(require_vendor_zod._enum(ROLES), patterns),
		keywords: require_vendor_zod.array(require_vendor_zod.tuple([require_vendor_zod._enum(ROLES), require_vendor_zod.string$1()])),
		prompts: patterns,
		boilerplate: patterns
	}));
	const whole = (list) => new RegExp(`^(?:${list.join("|")})$`, "i");
	return {
		names: ROLES.map((role) => [role, whole(data.names[role])]),
		keywords: data.keywords.map(([role, words]) => [role, new RegExp(words, "i")]),
		prompt: new RegExp(data.prompts.join("|"), "i"),
		boilerplate: whole(data.boilerplate)
	};
});
function roleNamed(label) {
	if (label.length > LONGEST_NAME) return void 0;
	const name = label.replace(/ \([^()]*\)|（[^（）]*）/g, "").replace(/\(s\)/gi, "s").replace(/ ?[&/] ?/g, " and ").replaceAll("’", "'").replace(/[[\]:：.*]/g, "").replace(/[\s_]+/g, " ").trim();
	return forms().names.find(([, names]) => names.test(name))?.[0];
}
function roleSuggested(prompt) {
	const opening = openingOf(prompt);
	const byKeyword = (text) => forms().keywords.find(([, words]) => words.test(text))?.[0];
	return roleNamed(opening) ?? byKeyword(opening) ?? byKeyword(prompt);
}
function openingOf(prompt) {
	return prompt.replace(/^\[/, "").split(/[\].:?]| \(| [-–—]+ | Please | List | Describe /, 1)[0] ?? "";
}
function soundsLikePrompt(text) {
	return forms().prompt.test(text);
}
function isBoilerplate(line) {
	return forms().boilerplate.test(line);
}
function asksForAnswers(role) {
	return role === "weakness" || role === "question" || role === "comments";
}
// src/commands/rebuttal/reviews/fields.ts
const NUMBER = /^(?:Q?\d\d?[.):]|[A-Z]\.|[一二三四五六七八九十]、) ?/;
const SCORE = /^(?:SCORE: )?(?:[-+]?\d+(?:\.\d)?(?:$| ?[:=/(]| -| out of)|\(\d\).{0,30}$)/;
const GRADE = /^(?:yes|no|(?:very |medium )?(?:high|low|good)|medium|moderate|fair|poor|average|excellent)$/i;
const WIDEST_GAP = 6;
const LONGEST_OPTION = 60;
function fieldsOf(lines, width, shared) {
	let field = {
		label: "",
		role: "general",
		value: void 0,
		lines: []
	};
	const fields = [field];
	const isNumberedForm = hasNumberedPrompts(lines, shared);
	const counts = {
		form: 0,
		own: 0
	};
	for (let at = 0; at < lines.length; at++) {
		const line = lines[at];
		const isPrompt = isNumberedForm && countsAsPrompt(line, counts, shared);
		const heading = isPrompt ? promptOf(line) : headingOf(line, lines[at - 1], width);
		if (heading === void 0 || isTopic(heading, field, lines[at + 1])) {
			if (!isBoilerplate(line.plain) && !line.text.startsWith("==-==")) field.lines.push(line);
			continue;
		}
		if (isPrompt) at = endOfPrompt(lines, at, shared);
		field = {
			label: heading.label,
			role: heading.role,
			value: void 0,
			lines: heading.rest ? [heading.rest] : []
		};
		fields.push(field);
	}
	for (const each of fields) takeValue(each, width);
	return fields;
}
function hasNumberedPrompts(lines, shared) {
	const [first, second] = lines.filter(({ plain }) => plain !== "" && !isBoilerplate(plain));
	const line = first?.plain === "Questions" ? second : first;
	if (line === void 0 || !/^Q?\d[.:] /.test(line.plain)) return false;
	const prompt = line.plain.replace(NUMBER, "");
	if (soundsLikePrompt(prompt)) return true;
	return line === second && (shared.has(line.plain) || roleNamed(openingOf(prompt)) !== void 0 || !endsSentence(prompt));
}
function countsAsPrompt({ plain }, counts, shared) {
	const number = Number(/^Q?(\d\d?)[.:] /.exec(plain)?.[1]);
	if (Number.isNaN(number)) return false;
	const prompt = plain.replace(NUMBER, "");
	const role = roleNamed(openingOf(prompt));
	const isNamed = role !== void 0 && (role !== "aspect" || roleNamed(prompt) !== void 0);
	const isNext = number === counts.form + 1 && number !== counts.own + 1 && !plain.startsWith("Q");
	const isKnown = isNamed || shared.has(plain) || soundsLikePrompt(prompt);
	const isPrompt = counts.form === 0 || isNext || isKnown && number > counts.form && number <= counts.form + WIDEST_GAP;
	Object.assign(counts, isPrompt ? {
		form: number,
		own: 0
	} : { own: number });
	return isPrompt;
}
function endOfPrompt(lines, from, shared) {
	let at = endOfRun(lines, from, void 0);
	const isPromptToo = (next) => next !== void 0 && lines[at].text.length > LONGEST_OPTION && next.plain.length > LONGEST_OPTION && shared.has(next.plain) && !NUMBER.test(next.plain) && soundsLikePrompt(next.plain);
	while (isPromptToo(lines[at + 1])) at = endOfRun(lines, at + 1, void 0);
	return at;
}
function promptOf({ plain }) {
	const label = plain.replace(NUMBER, "");
	return {
		label,
		role: roleSuggested(label) ?? "aspect",
		isPrompt: true
	};
}
function headingOf(line, before, width) {
	if (line.plain === "" || line.text.startsWith("==-==")) return void 0;
	const label = line.plain.replace(NUMBER, "").replace(/^[-*+•] /, "");
	const isItem = markerOf(line) !== void 0 && !line.heading;
	const isMidSentence = before?.plain && !before.heading && !endsSentence(before.text) && runsOn(before, line, width);
	if (!line.heading && /^\p{Ll}/u.test(label) && isMidSentence && !label.includes(":")) return void 0;
	const whole = /[:：]./.test(label) ? void 0 : roleNamed(label);
	if (whole && (whole !== "form" || !isItem)) return {
		label,
		role: whole,
		isPrompt: line.heading === "ruled"
	};
	if (line.heading === "ruled") return {
		label,
		role: roleSuggested(label) ?? "aspect",
		isPrompt: true
	};
	const colon = label.search(/[:：]/);
	const name = label.slice(0, Math.max(colon, 0));
	const value = label.slice(colon + 1).trim();
	const role = roleNamed(name) ?? (isScore(name, value) && !isItem ? "aspect" : void 0);
	const isOfForm = role === "rating" || role === "form" || SCORE.test(value) || /^(strengths|weaknesses|ethic)/i.test(name);
	if (role && (!isItem || isOfForm)) return {
		label: name,
		role,
		rest: restOf(line)
	};
	if (isItem || line.text.length >= 700) return void 0;
	if (soundsLikePrompt(label) && !label.startsWith("[") && /[:?]$/.test(label) && !/\b(I|my)\b/.test(label)) {
		const suggested = roleSuggested(label);
		if (suggested && !/\byour\b/i.test(label)) return {
			label,
			role: suggested,
			isPrompt: true
		};
	}
}
function isScore(name, value) {
	const isName = /^[A-Z][A-Za-z ,/&'-]{2,60}(?:\([\w -]{1,20}\))?$/.test(name);
	const isPlace = /\b(page|line|table|figure|eq\w*)s?$/i.test(name);
	const isGlossed = /^\d(?:\.5)? (?:= |\(.*\)$)/.test(value);
	return isName && !isPlace && (GRADE.test(value) || isGlossed || SCORE.test(value) && value.length <= 20);
}
function restOf(line) {
	const label = /^[^:：]*[:：][*_]*\s*/.exec(line.text)?.[0] ?? line.text;
	const [rest] = linesOf(line.text.slice(label.length));
	if (!rest?.text) return void 0;
	return {
		...rest,
		start: line.start + label.length,
		end: line.end,
		indent: line.indent + label.length
	};
}
function isTopic({ role, rest, isPrompt, label }, field, next) {
	if (isPrompt) return false;
	const value = (rest ?? next)?.plain ?? "";
	if (SCORE.test(value)) return false;
	const isWritten = field.role !== "form" && (field.label !== "" || field.lines.length > 3);
	if (/^(title|authors|reviewer|paper|to|from|date|subject|add|submission)$/i.test(label)) return isWritten;
	if (role === "comments" && rest && /^(note|comment|remark|point|details)$/i.test(label)) return true;
	if (!asksForAnswers(field.role)) return false;
	if (role === "rating") return rest !== void 0 && value.length > LONGEST_OPTION && !stanceInWords(value);
	const isOption = field.role === "comments" && rest !== void 0 && /^[A-Z][\w /]{1,45}$/.test(value) && label.includes(" ");
	if (role === "aspect") return !isOption && !/^(ethic|paper formatting|scores|ratings|additional)/i.test(label);
	return /^(evaluation|discussion|conclusions?|text|contributions|overview|supplementary material)\W*$/i.test(label);
}
function endOfRun(lines, from, width) {
	let at = from;
	for (let next = lines[at + 1]; next?.plain && !markerOf(next); next = lines[at + 1]) {
		const line = lines[at];
		if (line.text.length < 45 || !runsOn(line, next, width)) break;
		at++;
	}
	return at;
}
function takeValue(field, width) {
	const { role, lines } = field;
	const from = lines.findIndex(({ plain }) => plain !== "");
	const first = lines[from];
	if (first === void 0 || role !== "rating" && role !== "aspect" && role !== "form") return;
	const isSentence = /[?？]/.test(first.text) || role === "aspect" && / \S+ \S+[.。]$/.test(first.text.slice(-60));
	const isShort = first.text.length <= LONGEST_OPTION && !isSentence && !markerOf(first);
	const isOwnList = first.plain.startsWith("1. ") && (isSentence || lines.some(({ plain }) => plain.startsWith("2. ")));
	const isOption = SCORE.test(first.plain) || /^(?:\d|[A-Z])\. /.test(first.plain) && !isOwnList || isShort;
	const isVerdict = role === "rating" && stanceInWords(first.plain.slice(0, 30)) !== void 0;
	if (!isOption && !isVerdict && role !== "form") return;
	field.value = lines.splice(0, endOfRun(lines, from, width) + 1).map(({ plain }) => plain).join(" ").trim();
}
// src/commands/rebuttal/reviews/posts.ts
const META_REVIEW = "Meta-review";
const SIGNATURE = String.raw`(AnonReviewer\d+|(?:Ethics |Senior )?(?:Reviewer|Area Chair|Action Editor|Program Committee)[ _]?(?:\w{4}|\d\d?))`;
const OPENREVIEW = [
	new RegExp(String.raw`^(?:(?:Official|Meta|Ethics)[ -]?)?(?:Review|Comment|Rebuttal (?:Acknowledge?ment|Comment))(?: of \w+ ?\d*)? ?by:? ${SIGNATURE}`, "i"),
	new RegExp(String.raw`^(?:[\w.]+ ){1,5}(?:Paper|Submission)\d+ ${SIGNATURE}(?:\W|\d\d |$)`),
	new RegExp(String.raw`^(?:\[[^\]]+\] )?(?:Your submission.{0,200})?${SIGNATURE} (?:commented on|posted)`)
];
const NOT_A_REVIEW = /^(?:(?:Official |Author |Public )?(?:Rebuttal|Comment|Response|Final Remarks|Withdrawal)(?: Comment)? ?by (?:the )?(?:Authors?|Program Chairs?)|Paper Decision$|Decision ?by Program Chairs|Public Comment ?by |(?:[\w.]+ ){1,5}(?:Paper|Submission)\d+ Authors|Authors?'? (?:Response|Rebuttal|Feedback)s?$|(?:Rebuttal )?Response by .{0,80}Author)/i;
const ID = String.raw`(?:#? ?\d{1,5}[A-Z]{0,2}|#?[A-Z]|I{1,3}|IV|One|Two|Three|Four|Five)`;
const NUMBERED = new RegExp(String.raw`^(?:(?:Comments?|Reports?|Reviews?|Feedback) (?:from|of|by) (?:the )?|(?:Masked )?Reviewer ID: |Submitted by |Submission #?\d+, |\d\d?\. )?` + String.raw`((?:Assigned[ _]|Anonymous |Meta[-_ ]?|External )?(?:Reviewer|Referee|Review|Report)(?:[ _:]{1,2}(?:No\. ?|Report )?|(?=[#\d]))${ID}|(?:First|Second|Third|Fourth|Fifth) (?:Reviewer|Referee|Review))(?!\w)(?:'s)?(?: (?:comments?|report|review|evaluation)s?(?: to (?:the )?authors?)?)?(.*)$`, "i");
const CODED = /^(?:(?:Review(?: \d)?|R\d)(?: by| from|:| [-–—]) )?(Reviewer[ _](?![A-Z]?[a-z]{3,4}:)[A-Za-z\d]{4}|AnonReviewer\d+)(?!\w)(.*)$/;
const HOTCRP = /^(?:\S+ ){0,4}(Review #\d+[A-Z]{1,2})$|^(Comment @[A-Z]*\d+)(?: by .{1,80})?$/;
const CHINESE = /^((?:审稿人|评审人|评阅人|(?:评审|审稿|外审)?专家|(?:审稿|评审)意见) ?#?(?:\d\d?|[一二三四五六A-F])|第[一二三四五六\d]位?(?:审稿人|评审专家|专家))(?:的?(?:审稿|评审)?意见)?(.*)$/;
const META = /^(?:Meta[- ]?Review(?:er)?s?(?: Questions)?|(?:Area Chair|AC|(?:Associate |Handling |Senior )?Editor)(?:'s)?(?: (?:comments?|report|meta-?review))?(?: to (?:the )?authors?)?|(?:编辑|主编)意见)(?: \([^()]*\))?[:：]?$/i;
function postsOf(text) {
	const lines = linesOf(text);
	const cuts = [];
	for (const [index, line] of lines.entries()) {
		const header = headerOf(line);
		const last = cuts.at(-1);
		const repeats = header?.name === last?.header.name && index - (last?.index ?? 0) <= 2 && last && !header?.rest;
		const isField = header?.name === "Meta-review" && /meta|chair|editor/i.test(last?.header.name ?? "");
		if (header && !repeats && !isField) cuts.push({
			header,
			index
		});
	}
	const opening = lines.slice(0, cuts[0]?.index);
	const isLetter = opening.some(({ plain }) => /^Dear /.test(plain));
	const nameOf = (at) => cuts.length === 0 ? `Reviewer ${at + 1}` : isLetter ? META_REVIEW : `Unnamed reviewer ${at + 1}`;
	return [...cuts.length === 0 || opening.some(opensCriticism) ? unsignedReviews(opening).map((own, at) => postOf(text, own, nameOf(at), void 0)) : [], ...cuts.map(({ header: { name, rest = "" }, index }, at) => name === void 0 ? void 0 : postOf(text, lines.slice(index, cuts[at + 1]?.index), name, rest))].filter((post) => post !== void 0);
}
function headerOf(line) {
	const { plain, heading } = line;
	if (plain === "") return void 0;
	if (NOT_A_REVIEW.test(plain)) return { name: void 0 };
	const signature = OPENREVIEW.map((shape) => shape.exec(plain)?.[1]).find(Boolean);
	if (signature) return { name: signature.replace("_", " ") };
	const hotCrp = HOTCRP.exec(plain);
	if (hotCrp && (heading || line.indent > 4 || /^(Review|Comment) /.test(plain))) return { name: hotCrp[1] ?? hotCrp[2] };
	if (META.test(plain) && (heading || !/^(AC|Editor)$/i.test(plain))) return { name: META_REVIEW };
	const short = heading || /^R\d:$/.test(plain) ? /^(R\d\d?)(?![\w.-])(.*)$/.exec(plain) : null;
	const [, name, rest = ""] = CODED.exec(plain) ?? NUMBERED.exec(plain) ?? CHINESE.exec(plain) ?? short ?? [];
	const after = /^ ?(?:[(（[][^()]*[)）\]])? ?(?:$|[:：] ?(.*)$|[-–—|,] .{0,80}$|(?:of|for) .{0,40}(?:submission|paper|manuscript) #?\d+$)/.exec(rest);
	if (name === void 0 || !after && !heading || /^(Review|Report):/i.test(name)) return void 0;
	const isRecommendation = heading !== void 0 && rest.length < 60;
	return {
		name: name.replace(/[_:] ?/g, " ").replace(/^REVIEW/, "Review").replace("ER ", "er "),
		rest: isRecommendation ? "" : after?.[1]
	};
}
function opensCriticism({ plain }) {
	const role = roleNamed(plain);
	return role !== void 0 && asksForAnswers(role);
}
function unsignedReviews(lines) {
	const first = lines.find(({ plain }) => roleNamed(plain) === "summary")?.plain;
	const reviews = [[]];
	let isComplete = false;
	for (const line of lines) {
		if (isComplete && line.plain === first) {
			reviews.push([]);
			isComplete = false;
		}
		isComplete ||= opensCriticism(line);
		reviews.at(-1)?.push(line);
	}
	return reviews;
}
function postOf(text, lines, name, rest) {
	const first = lines.find(({ plain }) => plain !== "");
	const last = lines.findLast(({ plain }) => plain !== "" && !isBoilerplate(plain));
	if (!first || !last || last === first && rest === "") return void 0;
	const own = text.slice(first.start, last.end);
	if (rest === void 0) return {
		name,
		text: own,
		bodyStart: 0
	};
	const colon = /[:：](?! ?\d\W)[*_]*/.exec(first.text);
	return {
		name,
		text: own,
		bodyStart: rest && colon ? colon.index + colon[0].length : first.text.length
	};
}
// src/commands/rebuttal/reviews/openreview.ts
const NOTE = require_vendor_zod.object({
	id: require_vendor_zod.string$1().optional().catch(void 0),
	forum: require_vendor_zod.string$1().optional().catch(void 0),
	invitation: require_vendor_zod.string$1().optional().catch(void 0),
	invitations: require_vendor_zod.array(require_vendor_zod.string$1()).optional().catch(void 0),
	signatures: require_vendor_zod.array(require_vendor_zod.string$1()).optional().catch(void 0),
	ddate: require_vendor_zod.number$1().nullish().catch(void 0),
	content: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.unknown())
});
const HOLDER = require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.unknown());
const HOLDING_KEYS = [
	"notes",
	"note",
	"details",
	"replies",
	"directReplies",
	"reviews"
];
const REVIEWER = /Reviewer|Area_?Chair|Action_?Editor|Program_Committee/;
function openReviewPosts(text) {
	const json = /^```\w*\n/.test(text) && text.endsWith("```") ? text.slice(text.indexOf("\n"), -3).trim() : text;
	if (!/^(?:\[\s*)?\{\s*["}]|^\[\s*\]$/.test(json)) return void 0;
	const notes = notesIn(parsed(json));
	if (notes.length === 0) throw new require_cache.PapergateError("The reviews are JSON, but hold no OpenReview note: nothing in them has a \"content\".");
	const reviews = notes.filter((note) => kindOf(note) === "review");
	const comments = notes.filter((note) => kindOf(note) === "comment");
	return [...reviews, ...comments].flatMap((note, index) => {
		const text = Object.entries(note.content).flatMap(fieldText).join("\n\n");
		return text === "" ? [] : [{
			name: nameOf(note, index),
			text,
			bodyStart: 0
		}];
	});
}
function parsed(json) {
	try {
		return JSON.parse(json);
	} catch (error) {
		try {
			return json.split("\n").flatMap((line) => line.trim() === "" ? [] : [JSON.parse(line)]);
		} catch {
			throw new require_cache.PapergateError(`The reviews look like JSON, but cannot be read as that: ${require_cache.messageOf(error)}`);
		}
	}
}
function notesIn(json) {
	const notes = new Map();
	const waiting = [json];
	for (const value of waiting) {
		if (Array.isArray(value)) for (const item of value) waiting.push(item);
		const holder = HOLDER.safeParse(value).data;
		if (holder === void 0) continue;
		const note = NOTE.safeParse(holder).data;
		if (note) notes.set(note.id ?? note, note);
		for (const key of HOLDING_KEYS) if (key in holder) waiting.push(holder[key]);
	}
	return [...notes.values()];
}
function invitationOf({ invitation, invitations = [] }) {
	return [invitation ?? "", ...invitations].map((id) => id.slice(id.lastIndexOf("/") + 1)).join(" ");
}
function kindOf(note) {
	const { id, forum, ddate, content, signatures = [] } = note;
	const invitation = invitationOf(note);
	const signer = signatures[0]?.split("/").at(-1) ?? "";
	const isSubmission = id !== void 0 && id === forum || "abstract" in content;
	if (ddate || isSubmission || signer === "Authors" || /Decision/i.test(invitation) || "decision" in content) return;
	if (/review(?![a-z_])/i.test(invitation)) return "review";
	if (invitation.trim() === "" && Object.keys(content).some((key) => /review$|weakness|rating/.test(key))) return "review";
	return REVIEWER.test(signer) ? "comment" : void 0;
}
function nameOf(note, index) {
	const signer = note.signatures?.[0]?.split("/").at(-1) ?? "";
	if (REVIEWER.test(signer) || signer.startsWith("~")) return signer.replace(/^~/, "").replaceAll("_", " ");
	return /meta/i.test(invitationOf(note)) || "metareview" in note.content ? META_REVIEW : `Reviewer ${index + 1}`;
}
function fieldText([key, field]) {
	const value = HOLDER.safeParse(field).data?.value ?? field;
	const text = (Array.isArray(value) ? value : [value]).filter((item) => /^(string|number|boolean)$/.test(typeof item)).join("\n").replace(/\r\n?/g, "\n").trim();
	const heading = key.replace(/[\s_]+/g, " ").replace(/^./, (letter) => letter.toUpperCase());
	return text === "" ? [] : [`${heading}\n${"-".repeat(Math.max(heading.length, 3))}\n${text}`];
}
// src/commands/rebuttal/reviews/parts.ts
const COUNTER = /(?<=^|[\s:;：；。，])[(（]?(\d\d?|[a-h]|i{1,3}|iv|vi?)[)）](?=\s|\p{sc=Han})|(?<=^|[.:?]\s)(First|Second|Third|Fourth|Fifth)(?:ly)?,|(?<=[.:?;]\s)(\d)\.(?=\s[A-Z])/gu;
const SERIES = [
	Array.from({ length: 30 }, (_, index) => `${index + 1}`),
	[..."abcdefgh"],
	[
		"i",
		"ii",
		"iii",
		"iv",
		"v",
		"vi"
	],
	[
		"First",
		"Second",
		"Third",
		"Fourth",
		"Fifth"
	]
];
const POINTER = /\b(?:eqs?|eqn|equations?|formulas?|fig|figures?|tables?|sec|sections?|lines?|steps?|conditions?|assumptions?|panels?|in|of|from|with|between|to|see)\.?\s$|\d\s$|\) (?:and|or)\s$/i;
const FOLLOW_UP$1 = /^\W*(?:if (?:so|not|yes|no|it|they|this|that)|or|and|but|otherwise|i\.e|e\.g|that is|in (?:other words|particular|that case)|for (?:example|instance)|specifically|(?:is|was|does|would|could|should)(?:n't)? (?:it|this|that))\b|^(?:如果|还是|或者)/i;
const SHORTEST_PART = 4;
function partsOf(text, { start, end }) {
	return cutAt(text, {
		start,
		end
	}, enumerationIn(text.slice(start, end))).flatMap((part) => cutAt(text, part, questionsIn(text.slice(part.start, part.end))));
}
function cutAt(text, { start, end }, starts) {
	return starts.map((from, index) => {
		const part = text.slice(start + from, start + (starts[index + 1] ?? end - start));
		return {
			start: start + from + part.length - part.trimStart().length,
			end: start + from + part.trimEnd().length
		};
	});
}
function enumerationIn(paragraph) {
	const counters = [...paragraph.matchAll(COUNTER)].filter(({ index }) => !POINTER.test(paragraph.slice(Math.max(0, index - 14), index))).map((match) => ({
		at: match.index,
		name: match[1] ?? match[2] ?? match[3]
	}));
	for (const series of SERIES) {
		const starts = counters[0]?.name === series[1] && /[.;?。；？]\s*(?:and )?$/.test(paragraph.slice(0, counters[0]?.at).slice(-8)) ? [0] : [];
		for (const { at, name } of counters) if (name === series[starts.length]) starts.push(at);
		const isWordy = starts.every((at, index) => wordCount(paragraph.slice(at, starts[index + 1])) > SHORTEST_PART);
		if (starts.length < 2 || !isWordy) continue;
		const opening = wordsOf(paragraph.slice(0, starts[0]));
		return wordCount(opening) <= 12 && announcesList(opening) ? starts : [0, ...starts.slice(1)];
	}
	return [0];
}
function questionsIn(paragraph) {
	const ends = [...paragraph.matchAll(/\?(?=\s+[A-Z])|？(?![”）])|\?\W{0,3}$|\?(?=\s+\()/g)].map(({ index }) => index + 1);
	return [0, ...ends.slice(0, -1).filter((at, index) => {
		const question = wordsOf(paragraph.slice(at, ends[index + 1]));
		return wordCount(question) >= SHORTEST_PART && !FOLLOW_UP$1.test(question) && !question.startsWith("(");
	})];
}
// src/commands/rebuttal/reviews/points.ts
const SHORTEST_SUB_POINT = 6;
const SUMMARY_BLOCKS = 2;
const LONGEST_LEAD_IN = 25;
function pointsOf(text, fieldBlocks, role) {
	const blocks = withFragmentsJoined(text, fieldBlocks);
	const isSigned = blocks.some(({ marker }) => /^\(?\+/.test(marker ?? ""));
	const hasMinus = blocks.some(({ marker }) => /^\(?-/.test(marker ?? ""));
	let listRole = role;
	return blocks.flatMap((block, index) => {
		const words = wordsOf(text.slice(block.start, block.end));
		const next = blocks[index + 1];
		const opensList = next !== void 0 && (block.marker === void 0 ? next.marker !== void 0 : next.indent > block.indent);
		if (block.marker === void 0) listRole = opensList ? roleOfList(words, role) : role;
		const isBareLabel = block.isTitle && /[:：]$/.test(words) && wordCount(words) <= 5;
		if (saysNothing(words) || isBareLabel || next && isLeadIn(block, words, opensList)) return [];
		const sign = isSigned && hasMinus && !asksForAnswers(role) ? /^\(?([-+])/.exec(block.marker ?? "")?.[1] : void 0;
		const own = sign ? sign === "+" ? "strength" : "weakness" : block.marker === void 0 ? role : listRole;
		if (!mustAnswer(words, own, summarises(words) && index < SUMMARY_BLOCKS && block.marker === void 0)) return [{
			start: block.start,
			end: block.end,
			kind: "other",
			mustAnswer: false
		}];
		if (opensList && /[:：]$/.test(words) && !asksForAnswers(listRole) && block.marker === void 0) listRole = "comments";
		return partsOf(text, block).map(({ start, end }) => {
			return {
				start,
				end,
				kind: own === "question" || own !== "weakness" && asks(text.slice(start, end)) ? "question" : "weakness",
				mustAnswer: true
			};
		});
	});
}
function withFragmentsJoined(text, blocks) {
	const joined = [];
	for (const block of blocks) {
		const parent = joined.at(-1);
		const words = wordsOf(text.slice(block.start, block.end));
		const isBelow = parent?.marker !== void 0 && block.marker !== void 0 && block.indent > parent.indent;
		if (parent && isBelow && wordCount(words) < SHORTEST_SUB_POINT && !asks(words)) {
			parent.end = block.end;
			parent.isTitle = false;
		} else joined.push({ ...block });
	}
	return joined;
}
function isLeadIn({ isTitle, marker }, words, opensList) {
	const count = wordCount(words);
	if (asks(words) || count > LONGEST_LEAD_IN) return false;
	if (isTitle && (opensList || marker === void 0)) return count <= 5 || !criticises(words);
	const last = sentencesOf(words).at(-1) ?? "";
	if (criticises(words.slice(0, -last.length)) || count > 5 && /["“]|\d/.test(words)) return false;
	if (/[:：]$/.test(words)) return announcesList(last) || opensList && !criticises(last);
	if (!opensList) return marker === void 0 && count <= 10 && /^I have\b|\b(below|follows)\.$/.test(last) && announcesList(last);
	return announcesList(last) || count <= 4 && !/[.。]$/.test(words);
}
function roleOfList(leadIn, role) {
	const last = sentencesOf(leadIn).at(-1) ?? "";
	if (/\b(weak|concern|issue|problem|improve|negative|typo)|问题|不足/i.test(last)) return role === "question" ? role : "weakness";
	if (/\b(question|comment|suggestion|remark)s\b|意见|建议/i.test(last)) return asksForAnswers(role) ? role : "comments";
	if (role === "weakness" || role === "question") return role;
	if (criticises(last) || role !== "summary" && turns(last) || /^(writing|presentation|style|language)\W*$/i.test(last)) return "comments";
	if (/\b(strength|contribution|positive|merit)s?\b|优点|贡献/i.test(last) || summarises(last)) return "strength";
	return role;
}
function mustAnswer(words, role, isSummary) {
	if (role === "weakness" || role === "question") return !onlyPraises(words);
	if (role === "summary") return objectsInPassing(words);
	const sentences = sentencesOf(words);
	const objects = (sentence) => asks(sentence) || criticises(sentence);
	if (role === "strength") return objectsInPassing(words) || sentences.some((sentence) => objects(afterTurn(sentence)));
	if (isSummary) {
		const opinions = [afterTurn(sentences[0] ?? ""), ...sentences.slice(1).slice(-2)];
		return objectsInPassing(words) || opinions.some(objects);
	}
	return !onlyPraises(words) && (role === "comments" || objects(words) || hintsAtFault(words));
}
function objectsInPassing(words) {
	return sentencesOf(words).some((sentence) => asks(sentence) && !/[:"“]/.test(sentence) || criticises(sentence) && /\b(I|my|me|please|unclear|not clear|unfortunately)\b|\b(but|however|although|though)\b.{0,40}\b(the|this) (paper|work|authors?|evaluation|experiments?|writing|novelty)|\b(authors?|paper) (should|lacks|fails|needs|does not)|建议|请/i.test(sentence));
}
// src/commands/rebuttal/reviews/rating.ts
const LONGEST_RATING = 200;
function verdictOf(fields, header) {
	const verdicts = fields.flatMap(({ role, label, value }) => role === "rating" && value ? [{
		label,
		rating: value.replace(/^SCORE: /, ""),
		stance: stanceOf(label, value)
	}] : []);
	const noted = /(?:rating|score|评分)\W{1,3}([^()|,]{1,60}(?:\([^()]{1,40}\))?)|[(:—–-] ?([^():—–]{0,20}(?:accept|reject|borderline)[^()]{0,20})/i.exec(header);
	const inHeader = (noted?.[1] ?? noted?.[2])?.replaceAll("*", "");
	const verdict = verdicts.findLast(({ label }) => /^\W*final/i.test(label)) ?? verdicts.find(({ label, stance }) => /overall/i.test(label) && stance !== "unknown") ?? verdicts.find(({ stance }) => stance !== "unknown") ?? verdicts[0] ?? (inHeader ? {
		rating: inHeader,
		stance: stanceOf("", inHeader)
	} : void 0);
	return {
		rating: verdict && require_core.clipped(verdict.rating, LONGEST_RATING),
		stance: verdict?.stance ?? "unknown"
	};
}
function stanceOf(label, rating) {
	return stanceInWords(/^.{0,12}?\p{L}{2}[^:.;,]*/u.exec(rating)?.[0] ?? rating) ?? stanceInWords(rating) ?? stanceOnScale(label, rating);
}
function stanceOnScale(label, rating) {
	const [, number, outOf] = /^(?:SCORE: )?([-+]?\d+(?:\.\d+)?)(?: ?(?:\/|out of) ?(\d+))?/.exec(rating) ?? [];
	if (number === void 0) return "unknown";
	const score = Number(number);
	const top = Number(outOf ?? /\b[01] ?[-–] ?(\d+)\)/.exec(label)?.[1] ?? (/overall assessment/i.test(label) ? 5 : 0));
	if (top >= 4 && score >= 0 && score <= top) return score / top >= .7 ? "positive" : score / top <= .4 ? "negative" : "swing";
	return score < 0 ? "negative" : score >= 7 && score <= 10 && top === 0 ? "positive" : "unknown";
}
// src/commands/rebuttal/reviews/read.ts
const BETWEEN_POSTS = "\n\n";
async function reviewTextOf(name, bytes) {
	if (bytes.length > require_core.LIMITS.sourceBytes) throw new require_cache.PapergateError(`${name} is over the limit of ${require_core.inMegabytes(require_core.LIMITS.sourceBytes)} for reviews.`);
	const opening = Buffer.from(bytes.subarray(0, 1024)).toString("latin1");
	if (/^%PDF-\d/m.test(opening)) return (await Promise.resolve().then(() => require("./commands.rebuttal.reviews.pdf-text.js"))).pdfTextOf(name, bytes);
	const { text } = await require_core.withDecoding(() => require_core.decode(name, bytes));
	if (text.includes("\0") || /^\s*(?:\{\\rtf|<!doctype html|<html)/i.test(text)) throw new require_cache.PapergateError(`${name} is not text, Markdown, PDF or JSON. Save the reviews as one of those.`);
	if (text.trim() === "") throw new require_cache.PapergateError(`${name} is empty.`);
	return text;
}
function splitReviews(text) {
	const pasted = unquoted(text.replace(/\r\n?/g, "\n").replace(/^\uFEFF/, ""));
	const posts = openReviewPosts(pasted.trim()) ?? postsOf(pasted);
	const byName = require_core.groupBy(posts, ({ name }) => name.replace(/[#\s]/g, ""));
	const shared = sharedLines([...byName.values()]);
	return [...byName.values()].map((own) => reviewOf(own, shared));
}
function sharedLines(reviews) {
	const seen = new Set();
	const shared = new Set();
	for (const posts of reviews) for (const line of new Set(posts.flatMap(({ text }) => linesOf(text).map(({ plain }) => plain)))) (seen.has(line) ? shared : seen).add(line);
	return shared;
}
function reviewOf(posts, shared) {
	const fields = [];
	const points = [];
	let offset = 0;
	for (const { text, bodyStart } of posts) {
		const lines = linesOf(text, bodyStart);
		const width = wrapWidthOf(lines);
		for (const field of fieldsOf(lines, width, shared)) {
			fields.push(field);
			for (const point of pointsOf(text, blocksOf(field.lines, width), field.role)) points.push({
				...point,
				start: offset + point.start,
				end: offset + point.end
			});
		}
		offset += text.length + 2;
	}
	const { name, text, bodyStart } = posts[0];
	return {
		name,
		text: posts.map((post) => post.text).join(BETWEEN_POSTS),
		...verdictOf(fields, text.slice(0, Math.min(bodyStart, 200))),
		points
	};
}
// src/commands/rebuttal/intake.ts
const MOST_FOLLOW_UPS = 3;
const SHORTEST_REVIEW = 200;
const FOLLOW_UP = /^follow-?up\b:?/i;
async function takeInput(state, { host, flags }, input) {
	const file = typeof flags.reviews === "string" ? await reviewTextOf(flags.reviews, host.readFile(flags.reviews)) : void 0;
	if (ANSWER.test(input) && state.rounds.length > 0) {
		takeAnswers(state, input, host.requester);
		return;
	}
	if (FOLLOW_UP.test(input)) return takeFollowUp(state, [input.replace(FOLLOW_UP, "").trim(), file ?? ""].join("\n").trim());
	const inIssue = state.rounds.length > 0 ? "" : withoutCommand(host.description);
	const isInstruction = file !== void 0 || input.length < SHORTEST_REVIEW && (state.rounds.length > 0 || inIssue.length > input.length);
	const reviews = isInstruction ? file ?? inIssue : input;
	if (reviews.trim() !== "" && !(input.length < SHORTEST_REVIEW && ANSWER.test(input))) takeReviews(state, reviews);
	const round = state.rounds.at(-1);
	if (round === void 0) throw new require_cache.PapergateError("There are no reviews yet. Paste them after the command or into the issue, or name a file with --reviews.");
	if (isInstruction && input !== "") takeInstruction(round, input);
}
function takeInstruction(round, input) {
	const [word = ""] = input.split(/\s/);
	const guess = require_core.didYouMean(word, [
		"evidence",
		"approve",
		"defer",
		"followup"
	]);
	if (guess && word.length > 4) throw new require_cache.PapergateError(`/rebuttal has no "${word}".${guess}`);
	round.instructions.push(input);
}
function withoutCommand(description) {
	return description.replace(/^\s*\/(?:papergate\s+)?rebuttal\b.*$/im, "").trim();
}
function takeReviews(state, text) {
	const [round = newRound(), followUp] = state.rounds;
	const nameOf = ({ name }) => require_reading.foldedText(name);
	const isKnown = (review) => round.reviews.some((known) => require_reading.foldedText(known.text) === require_reading.foldedText(review.text));
	const fresh = reviewsIn(text).filter((review) => !isKnown(review));
	if (fresh.length === 0) return;
	const clash = fresh.find((review) => round.reviews.some((known) => nameOf(known) === nameOf(review)));
	if (clash || followUp) throw new require_cache.PapergateError(`${clash ? `There is a review by ${clash.name} already` : "The first round is over"}. For a reply to the rebuttal use "followup", to start again --restart, and for another reviewer put their name on its first line.`);
	round.raw.push(text);
	for (const review of fresh) round.reviews.push({
		...review,
		label: `R${round.reviews.length + 1}`
	});
	Object.assign(round, {
		strategy: void 0,
		isReleased: false
	});
	state.rounds = [round];
}
function takeFollowUp(state, given) {
	if (state.rounds.length === 0) throw new require_cache.PapergateError("There is no rebuttal here to follow up.");
	if (state.rounds.length > MOST_FOLLOW_UPS) throw new require_cache.PapergateError(`There have been ${require_core.counted(MOST_FOLLOW_UPS, "follow-up")}, which is the most.`);
	const known = new Map(state.rounds.flatMap(({ reviews }) => reviews).map((review) => [review.label, review]));
	const [typed = "", label = ""] = /^(R\d+)(?![\w-])[:,.]?/i.exec(given) ?? [];
	const text = given.slice(typed.length).trim();
	if (text === "") throw new require_cache.PapergateError("Paste the reviewer's new remarks after followup.");
	if (label && !known.has(label.toUpperCase())) throw new require_cache.PapergateError(`There is no ${label}. ${whoIsWho([...known.values()])}`);
	const reviews = reviewsIn(text).map((review) => {
		const opening = require_reading.foldedText(review.text.slice(0, SHORTEST_REVIEW)).toLowerCase();
		const named = [...known.values()].filter(({ name }) => opening.includes(require_reading.foldedText(name).toLowerCase()));
		const hasHeader = opening.includes(require_reading.foldedText(review.name).toLowerCase());
		const earlier = known.get(label.toUpperCase()) ?? (hasHeader ? named.find(({ name }) => require_reading.foldedText(name) === require_reading.foldedText(review.name)) : void 0) ?? (named.length === 1 ? named[0] : known.size === 1 && !hasHeader ? known.get("R1") : void 0);
		if (earlier === void 0 && !hasHeader) throw new require_cache.PapergateError(`Say whose remarks these are, as in "followup R2 ...". ${whoIsWho([...known.values()])}`);
		const labelled = {
			...review,
			label: earlier?.label ?? `R${known.size + 1}`,
			name: earlier?.name ?? review.name
		};
		known.set(labelled.label, labelled);
		return {
			...labelled,
			stance: review.stance === "unknown" ? earlier?.stance ?? "unknown" : review.stance
		};
	});
	if (new Set(reviews.map((review) => review.label)).size < reviews.length) throw new require_cache.PapergateError("These remarks are by several reviewers. Leave out the label, and keep each one's header.");
	if (!state.rounds.some(({ raw }) => raw.includes(text))) state.rounds.push({
		...newRound(),
		raw: [text],
		reviews
	});
}
function whoIsWho(reviews) {
	return `${require_core.listed(reviews.map(({ label, name }) => `${label} is ${name}`))}.`;
}
function reviewsIn(text) {
	const reviews = splitReviews(text);
	if (reviews.length === 0) throw new require_cache.PapergateError("There is no review in that text.");
	return reviews;
}
function newRound() {
	return {
		raw: [],
		reviews: [],
		concerns: [],
		isReleased: false,
		instructions: [],
		ready: {}
	};
}
// src/commands/rebuttal/promises.ts
async function recordPromises({ desk: { host, open }, state }) {
	const promises = state.decisions.filter(({ kind }) => kind === "approval").map(({ concerns, text }) => ({
		concern: concerns[0] ?? "",
		text
	}));
	if (promises.length === 0) return "";
	const { pen } = host;
	const { workspace } = open.paper;
	const path = require_core.ledgerPathOf(open.paper);
	const lead = `The ledger ${pen.code(path)} lists your ${require_core.counted(promises.length, "promise")}, and final/promise checks it at camera-ready.`;
	try {
		const existing = workspace.lookUp(path) === "file" ? workspace.read(path) : void 0;
		const ledger = await require_core.ledgerWith(existing, promises);
		if (existing && ledger.equals(existing)) return lead;
		const change = {
			command: "rebuttal",
			title: "List the promises made to the reviewers",
			description: "Tick each promise once the paper keeps it. At camera-ready, final/promise warns of any that is open.",
			contents: new Map([[path, ledger]])
		};
		return `${lead}\n\n${await host.deliver(change)}`;
	} catch (error) {
		if (!(error instanceof require_cache.PapergateError) || error instanceof require_checkpoint.ShelfConflict) throw error;
		return `The promises are on the board, but ${pen.code(path)} could not be updated. ${pen.text(error.message)}`;
	}
}
// src/commands/rebuttal/reconsider.ts
const replySchema = require_vendor_zod.object({
	reasoning: require_vendor_zod.string$1(),
	decision: require_vendor_zod._enum(["withdraw", "uphold"]),
	quote: require_vendor_zod.string$1()
});
async function reconsider(desk, { host, flags, input }) {
	const { pen } = host;
	const [finding, other] = await host.findingsAtIssue(flags.finding);
	if (finding === void 0 || other !== void 0) throw new require_cache.PapergateError("There are several findings here. /ignore, with a rule's id, dismisses one of them.");
	if (input === "") throw new require_cache.PapergateError("Give your argument after the command.");
	const { rule, title, quote, explanation } = finding;
	const exhibit = require_reading.tagged("finding", `rule: ${rule}\ntitle: ${title}\nquote: ${quote}\n${explanation}`);
	const reply = await desk.ask("Reconsidering", replySchema, [
		exhibit,
		require_reading.tagged("argument", input),
		prompts().reconsider
	], true);
	const grounds = new require_reading.Grounds(desk.open.paper, [
		input,
		title,
		explanation
	]);
	const at = grounds.quotes.find(reply.quote);
	if (at === void 0) return {
		outcome: "failed",
		headline: "The finding stands, unexamined",
		blocks: [`The reviewer could not rest its answer on the paper's words, so nothing has changed. ${pen.command("ignore")} dismisses the finding.`]
	};
	const reasoning = grounds.withGapsMarked(require_core.clipped(reply.reasoning, 1200));
	const reasons = [`[LLM] ${pen.text(reasoning, 1500)}`, `The paper says: ${pen.code(desk.reading.quoteAt(at), 400)}`];
	if (reply.decision === "uphold") return {
		outcome: "done",
		headline: "The finding is upheld",
		blocks: reasons
	};
	if (!rule.startsWith("review/")) {
		const advice = `This finding is a rule's, which only a person can dismiss, with ${pen.command("ignore")}.`;
		return {
			outcome: "done",
			headline: "The reviewer agrees with you",
			blocks: [...reasons, advice]
		};
	}
	const how = await host.dismiss([finding], `the reviewer, at the request of ${host.requester}`, require_core.clipped(reasoning, 300));
	return {
		outcome: "done",
		headline: "The finding is withdrawn",
		blocks: [...reasons, how]
	};
}
// src/commands/rebuttal/replies.ts
const MOST_FAULTS_SHOWN = 8;
function confidentialityReply({ pen }) {
	return {
		outcome: "paused",
		headline: "This repository is public, and reviews are usually confidential",
		blocks: ["Anyone could read the reviews, the board and the drafts here, and tell who wrote the paper. Nothing has been stored or sent to a model.", `If the venue's reviews are public, reply ${pen.command("continue")}. If not, delete what you have pasted, and run the command on your own machine.`]
	};
}
function boardReply(rebuttal, shelf, stop, isNew) {
	const { desk: { host }, state, round, terms } = rebuttal;
	const { pen } = host;
	const questions = openQuestions(state, round);
	const needsLimit = stop === "pause" && terms.limit === void 0;
	const themes = round.strategy?.themes.map(({ title, concerns }) => `${pen.text(title)} (${concerns.join(", ")})`) ?? [];
	const board = [
		reviewerList(round, pen),
		boardTable(state, round, pen),
		themes.length > 0 ? `${pen.strong("Themes:")} ${themes.join("; ")}.` : ""
	];
	const limit = `${pen.strong("What is the length limit?")} ${pen.text(terms.caveat ?? "It is not known for this venue.")} Give it as ${pen.command("rebuttal --limit 5000")} for characters in all, or as ${require_core.listed([
		"5000/review",
		"500words",
		"1page"
	].map((form) => pen.code(form)), "or")}.`;
	const waiting = require_core.counted(questions.length + Number(needsLimit), "question");
	const found = `${require_core.counted(round.concerns.length, "concern")} from ${require_core.counted(round.reviews.length, "reviewer")}`;
	return {
		outcome: stop === "pause" ? "paused" : "done",
		headline: stop !== "pause" ? found : isNew ? `${found}, and ${waiting} for you` : `${waiting} left`,
		blocks: [
			...isNew || stop !== "pause" ? board : [],
			stop === "no model" ? `This is as far as code goes. Sorting the concerns, the strategy and the draft need a model. ${pen.text(require_core.whyNoModel(host.options.model))}` : "",
			...questionBlocks(rebuttal, isNew),
			questions.length > 0 && stop === "pause" ? `One comment can hold several answers, each on a new line. The draft starts once all are settled, or at ${pen.command("continue")}.` : "",
			needsLimit ? limit : "",
			stop === "quick" ? `${pen.command("rebuttal")} goes on to the draft.` : "",
			fileLinks(rebuttal, shelf)
		]
	};
}
function questionBlocks({ desk: { host: { pen } }, state, round }, isNew) {
	const open = openQuestions(state, round);
	const [facts = [], promises = []] = ["evidence", "approval"].map((kind) => open.filter((one) => one.kind === kind));
	const section = (title, items, how) => items.length === 0 ? [] : [
		pen.strong(title),
		pen.bullets(items),
		how
	];
	const listOf = (questions) => questions.map(({ number, concerns, text }) => `${pen.strong(`Q${number}, ${concerns.join(", ")}:`)} ${pen.text(text)}`);
	const [fact, promise] = [facts[0]?.concerns[0], promises[0]?.concerns[0]];
	const experiments = isNew ? round.strategy?.experiments ?? [] : [];
	return [
		...section("Facts that only you have", listOf(facts), `Answer with ${pen.command(`rebuttal evidence ${fact} …`)}, or decline with ${pen.command(`rebuttal defer ${fact}`)}.`),
		...section("Promises that the rebuttal could make", listOf(promises), `None is made without ${pen.command(`rebuttal approve ${promise}`)} or ${pen.command("rebuttal approve all")}. A sentence after the id replaces the wording.`),
		...section("Experiments worth starting now", experiments.map(({ concerns, design }) => `${pen.strong(`${concerns.join(", ")}:`)} ${pen.text(design)}`), "Give any result as evidence.")
	];
}
function stoppedReply(rebuttal, shelf, { faults }) {
	const { pen } = rebuttal.desk.host;
	const byGate = require_core.groupBy(faults, ({ gate }) => gate);
	const gates = GATES.filter((gate) => byGate.has(gate));
	const sections = gates.flatMap((gate) => {
		const messages = (byGate.get(gate) ?? []).map(({ message }) => pen.text(message));
		const more = messages.length - MOST_FAULTS_SHOWN;
		return [pen.strong(gate), pen.bullets([...messages.slice(0, MOST_FAULTS_SHOWN), ...more > 0 ? [`And ${more} more.`] : []])];
	});
	return {
		outcome: "failed",
		headline: `Not ready to paste: the ${require_core.listed(gates.map((gate) => gate.toLowerCase()))} gate${gates.length > 1 ? "s" : ""} stopped it`,
		blocks: [
			...sections,
			`Settle a concern with ${require_core.listed([
				"evidence",
				"approve",
				"defer"
			].map((word) => pen.command(`rebuttal ${word}`)), "or")}, or have it drafted again with ${pen.command("continue")} and any instructions.`,
			fileLinks(rebuttal, shelf)
		]
	};
}
function readyReply(rebuttal, shelf, { letters }, limit, names, ledger) {
	const { pen } = rebuttal.desk.host;
	const unit = limit.unit === "word" ? "word" : "character";
	return {
		outcome: "done",
		headline: "Ready to paste: every gate passed",
		blocks: [
			...letters.flatMap(({ to, text }, index) => {
				const size = limit.unit === "page" ? `within ${require_core.counted(limit.amount, "page")}` : `${sizeOf(text, unit).toLocaleString("en-US")} of ${require_core.counted(limit.amount, unit)}`;
				return [`${shelf.link(names[index] ?? "")}${to ? `, for ${pen.text(to.name)}` : ""}: ${size}`, pen.block(text)];
			}),
			pen.strong("Remaining risks"),
			pen.bullets((rebuttal.round.risks ?? []).map((risk) => pen.text(risk))),
			ledger,
			`When a reviewer answers, give ${pen.command("rebuttal followup R1 …")} with their words.`,
			fileLinks(rebuttal, shelf)
		]
	};
}
function fileLinks({ state, terms }, shelf) {
	return `Files: ${Object.entries(workingFiles(state, terms)).flatMap(([name, text]) => text === null ? [] : name).map((name) => shelf.link(name)).join(" · ")}`;
}
// src/commands/rebuttal/risks.ts
function risksOf({ desk, state, round, terms }, { letters, draft }) {
	const { concerns, work } = round;
	const about = (ids, risk) => ids.length > 0 ? [`${require_core.listed([...new Set(ids)])}: ${risk}`] : [];
	const open = (kind) => openQuestions(state, round).flatMap((question) => question.kind === kind ? question.concerns : []);
	const text = require_reading.foldedText(letters.map((letter) => letter.text).join(" "));
	const standing = ((draft === work?.drafts[(work.rechecked ?? 0) - 1] ? work?.recheck : work?.attack)?.objections ?? []).filter(({ quote }) => require_reading.foldedText(quote) !== "" && text.includes(require_reading.foldedText(quote)));
	return [
		...about(open("evidence"), "answered without the evidence that was asked of you."),
		...about(open("approval"), "answered without the promise that was proposed."),
		...about(concerns.map(({ id }) => id).filter((id) => isDeferred(state, id)), "deferred, so the reviewer may hold to it."),
		...about(concerns.filter(({ isAside }) => isAside).map(({ id }) => id), "taken for a remark that needs no answer."),
		...standing.map(({ quote, problem }) => `The stress test's point on "${require_core.clipped(quote, 80)}" may still hold: ${require_core.clipped(problem, 400)}`),
		...terms.caveat ? [terms.caveat] : [],
		...desk.reading.isShownWhole ? [] : ["The paper was too long to show whole, so the answers may miss what its later parts say."],
		...terms.limit?.unit === "page" && !rebuttalStyleOf(desk.open.paper) ? ["The page is not in the venue's own template, which it may require."] : [],
		"Code checked numbers, citations, quotes and promises. Only a model checked whether each sentence is true, so read it before you send it."
	];
}
// src/commands/rebuttal/rebuttal.ts
async function run(invocation) {
	const { host, flags, steering } = invocation;
	const open = await require_papers.openPaper(host);
	const desk = new Desk(host, open, await require_core.clientOf(host.options.model, open.config));
	if (steering === void 0 && (host.isInThread || flags.finding !== void 0)) return reconsider(desk, invocation);
	const checkpoint = await require_checkpoint.Checkpoint.open("rebuttal", invocation, stateSchema);
	const { shelf } = checkpoint;
	const written = checkpoint.state?.rounds.flatMap(({ ready }) => Object.keys(ready)) ?? [];
	const state = await withInput(checkpoint.state ?? newState(), invocation);
	if (state.held !== void 0) {
		await checkpoint.save("paused", "", state);
		return confidentialityReply(host);
	}
	const round = state.rounds.at(-1);
	const { venue } = require_core.resolveTarget(open.paper, {
		...open.targetSettings,
		venue: state.venue ?? open.targetSettings.venue
	});
	const terms = termsFor(venue, state.limit);
	const rebuttal = {
		desk,
		state,
		round,
		terms
	};
	const save = (status, phase, files = {}) => {
		const stale = written.filter((name) => !state.rounds.some(({ ready }) => name in ready));
		return checkpoint.save(status, phase, state, {
			...Object.fromEntries(stale.map((name) => [name, null])),
			...workingFiles(state, terms),
			...files
		});
	};
	if (round.work && round.work.basis !== basisOf(rebuttal)) Object.assign(round, {
		work: void 0,
		risks: void 0,
		ready: {}
	});
	const isNew = round.strategy === void 0 || round.askedBy === host.commandId;
	if (isNew) round.askedBy = host.commandId;
	await save("running", "The input is saved");
	if (unsplitReviews(state, round, desk.hasModel).length > 0) {
		await splitIntoConcerns(desk, state, round);
		await save(desk.hasModel ? "running" : "finished", "The board is made");
	}
	if (desk.hasModel) await desk.numberLabels(state);
	if (desk.hasModel) round.strategy ??= await planStrategy(desk, state, round);
	const isWaiting = openQuestions(state, round).length > 0 && !round.isReleased && flags.auto === void 0;
	const isQuick = flags.quick !== void 0 && steering === void 0;
	if (!desk.hasModel || isQuick || isWaiting || terms.limit === void 0) {
		const stop = !desk.hasModel ? "no model" : isQuick ? "quick" : "pause";
		await save(stop === "pause" ? "paused" : "finished", "");
		return boardReply(rebuttal, shelf, stop, isNew);
	}
	return draftAndDeliver(rebuttal, terms.limit, shelf, save);
}
async function withInput(before, invocation) {
	const { host, flags, steering } = invocation;
	if (before.taken.includes(host.commandId)) return before;
	if (host.isPublic && !before.isCleared && (steering === void 0 || before.held === void 0)) return {
		...before,
		held: host.commandId
	};
	const isFresh = steering === void 0 || before.held !== void 0;
	const state = isFresh && flags.restart ? {
		...newState(),
		isCleared: before.isCleared,
		venue: before.venue,
		limit: before.limit
	} : before;
	if (isFresh) {
		const input = steering && before.held ? await host.inputOf(before.held) ?? "" : invocation.input;
		state.venue = flags.venue ?? state.venue;
		state.limit = flags.limit ?? state.limit;
		await takeInput(state, invocation, input);
	}
	if (steering) takeSteering(state, steering, host.requester);
	const round = state.rounds.at(-1);
	if (round.work?.faults?.length) round.work = {
		basis: round.work.basis,
		lessons: [...round.work.lessons, ...round.work.faults].slice(-30),
		drafts: []
	};
	return {
		...state,
		held: void 0,
		isCleared: state.isCleared || host.isPublic,
		taken: [...state.taken, host.commandId]
	};
}
async function draftAndDeliver(rebuttal, limit, shelf, save) {
	const { state, round } = rebuttal;
	round.work ??= {
		basis: basisOf(rebuttal),
		lessons: [],
		drafts: []
	};
	const work = round.work;
	const verdict = await writeRebuttal(rebuttal, limit, (phase) => save("running", phase));
	Object.assign(work, {
		chosen: verdict.draft,
		faults: faultLines(verdict.faults)
	});
	round.risks = risksOf(rebuttal, verdict);
	if (verdict.faults.length > 0) {
		round.ready = {};
		await save("paused", "");
		return stoppedReply(rebuttal, shelf, verdict);
	}
	const names = verdict.letters.map((letter) => fileNameOf(letter, state.rounds.indexOf(round), limit));
	round.ready = Object.fromEntries(verdict.letters.map(({ text }, index) => [names[index], text]));
	const ledger = await recordPromises(rebuttal);
	await save("finished", "", verdict.pdf ? { [names[0]]: verdict.pdf } : round.ready);
	return readyReply(rebuttal, shelf, verdict, limit, names, ledger);
}
function fileNameOf({ to }, round, { unit }) {
	return `${[
		"PASTE_READY",
		...round > 0 ? [`FOLLOWUP_${round}`] : [],
		...to ? [to.label] : []
	].join("_")}.${unit === "page" ? "pdf" : "txt"}`;
}
exports.run = run;
