"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_status = require("./report.status.js");
const require_spoken_lines = require("./commands.spoken-lines.js");
const require_review = require("./report.summary.review.js");
const require_summary = require("./report.summary.js");
const require_vendor_octokit_rest = require("../vendor/octokit-rest.js");
let node_crypto = require("node:crypto");
let node_timers_promises = require("node:timers/promises");
// src/github/answers.ts
const commitSchema = require_vendor_zod.string$1().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/);
const mergeBaseAnswer = require_vendor_zod.object({ merge_base_commit: require_vendor_zod.object({ sha: commitSchema }) }).transform((answer) => answer.merge_base_commit.sha);
const pullRequestAnswer = require_vendor_zod.object({
	number: require_vendor_zod.int(),
	head: require_vendor_zod.object({ sha: require_vendor_zod.string$1() })
}).transform((answer) => ({
	number: answer.number,
	head: answer.head.sha
}));
const commentFields = require_vendor_zod.object({
	id: require_vendor_zod.number$1(),
	user: require_vendor_zod.object({ login: require_vendor_zod.string$1() }).nullish(),
	body: require_vendor_zod.string$1().nullish()
});
function commentOf({ id, user, body }) {
	return {
		id,
		author: user?.login ?? "",
		body: body ?? ""
	};
}
const commentsAnswer = require_vendor_zod.array(commentFields.transform(commentOf));
function repliesAnswer(thread) {
	return require_vendor_zod.array(commentFields.extend({ in_reply_to_id: require_vendor_zod.number$1().nullish() })).transform((answers) => answers.filter((answer) => answer.in_reply_to_id === thread).map(commentOf));
}
function withBody(comments, body) {
	return comments.findLast((comment) => comment.body.trim() === body.trim());
}
const reviewCommentsAnswer = require_vendor_zod.array(commentFields.extend({
	node_id: require_vendor_zod.string$1().optional(),
	pull_request_review_id: require_vendor_zod.number$1().nullish(),
	path: require_vendor_zod.string$1(),
	line: require_vendor_zod.number$1().nullish(),
	start_line: require_vendor_zod.number$1().nullish(),
	in_reply_to_id: require_vendor_zod.number$1().nullish()
}));
function threadOpeners(answers) {
	const answered = new Set(answers.map((answer) => answer.in_reply_to_id));
	return answers.filter((answer) => !answer.in_reply_to_id).map((answer) => ({
		...commentOf(answer),
		file: answer.path,
		lines: answer.line ? {
			start: answer.start_line ?? answer.line,
			end: answer.line
		} : void 0,
		node: answer.node_id,
		review: answer.pull_request_review_id ?? void 0,
		hasReplies: answered.has(answer.id)
	}));
}
const checkRunAnswer = require_vendor_zod.object({
	id: require_vendor_zod.number$1(),
	external_id: require_vendor_zod.string$1().nullish(),
	status: require_vendor_zod.string$1(),
	output: require_vendor_zod.object({ annotations_count: require_vendor_zod.number$1().nullish() }).nullish(),
	app: require_vendor_zod.object({ slug: require_vendor_zod.string$1().nullish() }).nullish()
}).transform((answer) => ({
	id: answer.id,
	key: answer.external_id ?? "",
	finished: answer.status === "completed",
	annotationCount: answer.output?.annotations_count ?? 0,
	author: answer.app?.slug ? `${answer.app.slug}[bot]` : void 0
}));
const checkRunsAnswer = require_vendor_zod.object({ check_runs: require_vendor_zod.array(checkRunAnswer) }).transform((answer) => answer.check_runs);
const THREADS_QUERY = `query ($owner: String!, $repo: String!, $pull: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $pull) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { isResolved comments(first: 1) { nodes { fullDatabaseId } } }
      }
    }
  }
}`;
function editsMutation(count) {
	const names = Array.from({ length: count }, (_, index) => `edit${index}`);
	const inputs = names.map((name) => `$${name}: UpdatePullRequestReviewCommentInput!`);
	const edits = names.map((name) => `${name}: updatePullRequestReviewComment(input: $${name}) { clientMutationId }`);
	return `mutation (${inputs.join(", ")}) { ${edits.join(" ")} }`;
}
function madeEdits(answer, count) {
	return Object.keys(require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.object({})).safeParse(answer).data ?? {}).length === count;
}
const threadsSchema = require_vendor_zod.object({
	pageInfo: require_vendor_zod.object({
		hasNextPage: require_vendor_zod.boolean(),
		endCursor: require_vendor_zod.string$1().nullish()
	}),
	nodes: require_vendor_zod.array(require_vendor_zod.object({
		isResolved: require_vendor_zod.boolean(),
		comments: require_vendor_zod.object({ nodes: require_vendor_zod.array(require_vendor_zod.object({ fullDatabaseId: require_vendor_zod.number() })) })
	}))
});
const threadsAnswer = require_vendor_zod.object({ repository: require_vendor_zod.object({ pullRequest: require_vendor_zod.object({ reviewThreads: threadsSchema }) }) }).transform((answer) => {
	const { nodes, pageInfo } = answer.repository.pullRequest.reviewThreads;
	return {
		resolved: nodes.filter((thread) => thread.isResolved).flatMap((thread) => thread.comments.nodes.map((comment) => comment.fullDatabaseId)),
		next: pageInfo.hasNextPage ? pageInfo.endCursor ?? null : null
	};
});
// src/github/errors.ts
var GitHubError = class extends require_cache.PapergateError {
	name = "GitHubError";
	fault;
	waitSeconds;
	constructor(fault, message, waitSeconds) {
		super(message);
		this.fault = fault;
		this.waitSeconds = waitSeconds;
	}
	get isPassing() {
		return this.fault === "outage" || this.fault === "rate-limit";
	}
};
const headersSchema = require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.string());
const restFailureSchema = require_vendor_zod.object({ response: require_vendor_zod.object({
	status: require_vendor_zod.number$1(),
	headers: headersSchema
}) });
const graphqlFailureSchema = require_vendor_zod.object({
	headers: headersSchema,
	errors: require_vendor_zod.array(require_vendor_zod.object({
		type: require_vendor_zod.string$1().optional(),
		message: require_vendor_zod.string$1().optional()
	}))
});
const GRAPHQL_STATUS = {
	RATE_LIMIT: 429,
	RATE_LIMITED: 429,
	FORBIDDEN: 403,
	INSUFFICIENT_SCOPES: 403,
	NOT_FOUND: 404,
	INTERNAL: 500,
	SERVICE_UNAVAILABLE: 503
};
const GRAPHQL_OUTAGE = /^something went wrong|couldn't respond/i;
const RATE_LIMIT = /rate limit|abuse detection|submitted too quickly/i;
const NOT_IMPLEMENTED = 501;
function asGitHubError(error, task) {
	if (error instanceof GitHubError) return error;
	const detail = error instanceof require_vendor_zod.ZodError ? "GitHub's answer was not in the expected form" : require_cache.messageOf(error);
	const answer = answerOf(error);
	const message = `Could not ${task}: ${require_core.clipped(detail, 300)}${answer ? ` (HTTP ${answer.status})` : ""}.`;
	if (answer === void 0) return new GitHubError("outage", message);
	const { status, headers } = answer;
	if (status >= 500 && status !== NOT_IMPLEMENTED || status === 408) return new GitHubError("outage", message);
	const exhausted = headers["x-ratelimit-remaining"] === "0";
	if (status === 429 || RATE_LIMIT.test(detail) || status === 403 && (exhausted || "retry-after" in headers)) {
		const now = (Date.parse(headers.date ?? "") || Date.now()) / 1e3;
		const untilReset = exhausted ? Number(headers["x-ratelimit-reset"]) - now : NaN;
		const wait = [Number(headers["retry-after"]), untilReset].find(Number.isFinite);
		return new GitHubError("rate-limit", message, wait === void 0 ? void 0 : Math.max(1, Math.ceil(wait)));
	}
	if (status === 401 || status === 403) return new GitHubError("forbidden", message);
	return new GitHubError(status === 404 || status === 410 ? "not-found" : "rejected", message);
}
function answerOf(error) {
	const graphql = graphqlFailureSchema.safeParse(error).data;
	if (graphql === void 0) return restFailureSchema.safeParse(error).data?.response;
	const { type = "", message = "" } = graphql.errors[0] ?? {};
	return {
		status: GRAPHQL_STATUS[type] ?? (GRAPHQL_OUTAGE.test(message) ? 502 : 422),
		headers: graphql.headers
	};
}
function unlessAbsent(request, faults = /not-found/) {
	return request.catch((error) => {
		if (error instanceof GitHubError && faults.test(error.fault)) return void 0;
		throw error;
	});
}
// src/github/outcome.ts
function verdictOf(report) {
	return require_status.toolingFailed(report) ? "ERROR" : report.gate.verdict;
}
var ToolingError = class extends require_cache.PapergateError {
	name = "ToolingError";
};
function failureOutput(error) {
	const title = !(error instanceof require_cache.PapergateError) || error instanceof ToolingError || error instanceof GitHubError ? "Tooling problem: Papergate could not run" : `Could not run: ${require_catalogue.plain(require_cache.messageOf(error), 200)}`;
	const lines = require_cache.messageOf(error).split("\n").filter((line) => line.trim() !== "");
	const cause = lines.slice(0, 25).map((line) => require_catalogue.markdownText(line, 400));
	const more = lines.length > cause.length ? ["…and more, in the job's log."] : [];
	return {
		title,
		summary: `${[
			"### ⚠️ Papergate could not run",
			...cause,
			...more,
			"Nothing was checked."
		].join("\n\n")}\n`
	};
}
// src/commands/parse.ts
const COMMAND = /^\/(?:(papergate)(?:[^\S\n]+\/?(\S+))?|([a-z-]+))(?=\s|$)/i;
const OPTION = /^[^\S\n]*(?:--|[—–])([a-z][a-z-]*)(?=[\s=]|$)/i;
const VALUE = /^(?:=|[^\S\n]+(?!--))(?:["“]([^"”\n]*)["”]|(\S+))/;
function commandIn(comment) {
	const text = comment.replace(/\r\n?/g, "\n").replace(/^(?:\uFEFF|\n)*(?: {1,3}(?=\/))?/, "");
	for (const { line, start } of require_spoken_lines.spokenLines(text)) {
		const [typed, ours, after, bare] = COMMAND.exec(line) ?? [];
		if (typed === void 0) continue;
		const name = (bare ?? after ?? "help").toLowerCase();
		const command = require_catalogue.commandNamed(name);
		if (command) return withOptions(command, text.slice(start + typed.length));
		if (ours === void 0) continue;
		const guess = require_core.nearest(name, require_catalogue.COMMANDS.map((known) => known.name));
		const hint = guess ? `Did you mean /${guess}?` : "/papergate help lists them.";
		return {
			command: void 0,
			mistake: `There is no command "${require_core.clipped(name, 40)}". ${hint}`
		};
	}
}
function withOptions(command, rest) {
	const flags = {};
	const lineEnd = rest.includes("\n") ? rest.indexOf("\n") : rest.length;
	let [line, words] = [rest.slice(0, lineEnd), ""];
	while (line.trim() !== "") {
		const [typed, name = ""] = OPTION.exec(line) ?? [];
		const option = command.options.find((known) => known.name === name.toLowerCase());
		if (typed === void 0 || option === void 0 && words !== "") {
			const [word = line] = /^\s*\S+/.exec(line) ?? [];
			[words, line] = [words + word, line.slice(word.length)];
			continue;
		}
		if (option === void 0) return {
			command,
			mistake: unknownOption(command, name)
		};
		line = line.slice(typed.length);
		const [given = "", quoted, bare] = option.value === void 0 ? [] : VALUE.exec(line) ?? [];
		if (option.value !== void 0 && given === "") return {
			command,
			mistake: `--${option.name} needs a value: ${option.about}.`
		};
		flags[option.name] = quoted ?? bare ?? true;
		line = line.slice(given.length);
	}
	return {
		command,
		flags,
		input: (words + rest.slice(lineEnd)).trim()
	};
}
function unknownOption({ name, options }, given) {
	const names = options.map((option) => `--${option.name}`);
	const known = names.length === 0 ? " It has none." : ` It has ${require_core.listed(names)}.`;
	return `/${name} has no option --${require_core.clipped(given, 40)}.${require_core.didYouMean(`--${given}`, names) || known}`;
}
// src/github/suggestion.ts
function linesOfFinding({ line, end_line }) {
	return {
		start: line,
		end: Math.max(line, end_line)
	};
}
function linesOfFix(finding) {
	const edits = finding.fix?.edits ?? [];
	if (edits.length === 0 || edits.some((edit) => edit.file !== finding.file)) return void 0;
	const { start, end } = linesOfFinding(finding);
	return {
		start: edits.reduce((first, edit) => Math.min(first, edit.line), start),
		end: edits.reduce((last, edit) => Math.max(last, lastLineOf(edit)), end)
	};
}
function lastLineOf({ line, column, end_line, end_column, text }) {
	const leavesWholeLines = text === "" ? column === 1 : text.endsWith("\n");
	return end_column === 1 && end_line > line && leavesWholeLines ? end_line - 1 : end_line;
}
function suggestionFor(findings, anchor, file) {
	if (file === void 0 || anchor.end > file.length) return void 0;
	const lines = file.slice(anchor.start - 1, anchor.end).map((line) => `${line}\n`);
	const before = lines.join("");
	const offsetOf = (line, column) => lines.slice(0, line - anchor.start).reduce((offset, text) => offset + text.length, column - 1);
	const splices = [];
	for (const finding of findings) {
		const needed = linesOfFix(finding);
		if (needed === void 0 || needed.start < anchor.start || needed.end > anchor.end) continue;
		const own = (finding.fix?.edits ?? []).map((edit) => ({
			from: offsetOf(edit.line, edit.column),
			to: offsetOf(edit.end_line, edit.end_column),
			text: edit.text
		}));
		const fits = (splice) => splice.to <= before.length && !splices.some(clashesWith(splice));
		if (own.every(fits)) splices.push(...own);
	}
	const after = splices.sort((a, b) => b.from - a.from).reduce((text, splice) => text.slice(0, splice.from) + splice.text + text.slice(splice.to), before);
	return after === before ? void 0 : after.replace(/\n$/, "");
}
function clashesWith(a) {
	return (b) => a.from === b.from || a.from < b.to && b.from < a.to;
}
// src/github/target.ts
async function attempt(target, post) {
	try {
		return await post();
	} catch (error) {
		if (!(error instanceof require_cache.PapergateError)) throw error;
		target.onProblem(error);
		return;
	}
}
function fileUrlAt({ head, repositoryUrl }, file, line, endLine) {
	const parts = require_catalogue.wellFormed(file).split("/");
	if (parts.some((part) => /^\.{0,2}$/.test(part))) return void 0;
	const lines = require_core.isPaged(file) ? `page=${line}` : endLine > line ? `L${line}-L${endLine}` : `L${line}`;
	return `${repositoryUrl}/blob/${head}/${parts.map(encodeURIComponent).join("/")}#${lines}`;
}
function summaryFor(report, audited, maxBytes, pending = false) {
	const { head, subject, downloadUrl } = audited;
	const fileUrl = report.papers.some(({ archive }) => archive) ? void 0 : fileUrlAt.bind(void 0, audited);
	return require_summary.renderSummary(report, {
		maxBytes,
		subject,
		commit: head,
		pending,
		fileUrl,
		...pending ? {} : {
			pdfUrl: downloadUrl,
			reportUrl: downloadUrl
		}
	});
}
// src/github/state.ts
const ACTIONS_BOT = "github-actions[bot]";
const STATE_VERSION = 1;
const MOST_STATE_BYTES = 262144;
const BLOCK = /^<!-- papergate:([a-z]+):v(\d+) (\S*) -->/;
function withState(kind, state, text) {
	return `<!-- papergate:${kind}:v${STATE_VERSION} ${require_core.packed(state)} -->\n\n${text}`;
}
function fitsState(value, bytes, share = .5) {
	return Buffer.byteLength(JSON.stringify(value)) <= MOST_STATE_BYTES * share && require_core.packed(value).length <= bytes;
}
function withoutState(body) {
	return body.replace(BLOCK, "").trim();
}
function ownComments(comments, authors, kind, schema) {
	const believed = new Set(authors.map((login) => login.toLowerCase()));
	return comments.flatMap((comment) => {
		const [, foundKind, version, data = ""] = BLOCK.exec(comment.body) ?? [];
		if (foundKind !== kind || !believed.has(comment.author.toLowerCase())) return [];
		return [{
			comment,
			state: Number(version) === STATE_VERSION ? schema.safeParse(require_core.unpacked(data, MOST_STATE_BYTES)).data : void 0
		}];
	});
}
// src/github/threads.ts
const memorySchema = require_vendor_zod.object({
	rule: require_vendor_zod.string$1(),
	cause: require_vendor_zod.string$1(),
	quote: require_vendor_zod.string$1(),
	title: require_vendor_zod.string$1(),
	source_kind: require_vendor_zod._enum(["script", "llm"]),
	fixed_in: require_vendor_zod.string$1().nullable(),
	silenced: require_vendor_zod.boolean().optional()
});
const threadStateSchema = require_vendor_zod.object({
	scope: require_vendor_zod.string$1(),
	head: require_vendor_zod.string$1(),
	base: require_vendor_zod.string$1().nullable(),
	findings: require_vendor_zod.array(memorySchema).min(1)
});
function ownThreads(comments, authors, scope) {
	return ownComments(comments, authors, "findings", threadStateSchema).flatMap(({ comment, state }) => state?.scope === scope ? [{
		comment,
		state
	}] : []);
}
function repeatsAmong(threads) {
	return [...require_core.groupBy(threads, ({ comment, state }) => JSON.stringify([
		comment.file,
		comment.lines,
		state
	])).values()].flatMap((twins) => {
		const original = twins.find(({ comment }) => comment.hasReplies) ?? twins[0];
		return twins.filter(({ comment }) => comment.review !== original?.comment.review);
	});
}
function citedIn({ comment, state }) {
	const place = {
		file: comment.file,
		line: comment.lines?.start ?? 1,
		explanation: withoutState(comment.body)
	};
	return state.findings.flatMap((memory) => memory.fixed_in === null || memory.silenced ? {
		...memory,
		...place
	} : []);
}
function memoryOf({ rule, root_cause_key, quote, title, source_kind }) {
	return {
		rule,
		cause: require_core.causeDigest(root_cause_key),
		quote: require_core.clipped(quote, 200),
		title: require_core.clipped(title, 120),
		source_kind,
		fixed_in: null
	};
}
function threadBody(state, standing, suggestion) {
	const fixed = state.findings.flatMap(({ fixed_in, silenced, source_kind, title }) => {
		if (fixed_in === null) return [];
		const tag = source_kind === "llm" ? "[LLM]" : "[Script]";
		return [`${silenced ? "🔕 **Silenced**" : "✅ **Fixed**"} in ${require_catalogue.markdownCode(fixed_in.slice(0, 7))}: ${tag} <del>${require_catalogue.markdownText(title)}</del>`];
	});
	return withState("findings", state, [...standing.length > 0 ? [require_review.renderInlineComment(standing, suggestion)] : [], ...fixed].join("\n\n"));
}
function recognise(threads, findings, base) {
	const earlier = threads.flatMap(({ comment, state }) => state.findings.map((memory) => ({
		memory,
		file: comment.file,
		line: comment.lines?.start,
		base: state.base
	})));
	const current = findings.map((finding) => ({
		finding,
		memory: memoryOf(finding),
		file: finding.file,
		line: finding.line
	}));
	const known = new Map();
	const pair = (before, now, signOf) => {
		const taken = new Set(known.values());
		const identified = (seen) => ({
			...seen,
			root_cause_key: JSON.stringify([seen.memory.cause, signOf(seen)]),
			quote: seen.memory.quote
		});
		const { kept } = require_core.pairFindings(before.filter(({ memory }) => !known.has(memory)).map(identified), now.filter(({ finding }) => !taken.has(finding)).map(identified));
		for (const [{ finding }, { memory }] of kept) known.set(memory, finding);
	};
	const open = earlier.filter(({ memory }) => memory.fixed_in === null);
	const brought = current.filter(({ finding }) => isBrought(finding));
	const words = ({ memory }) => memory.quote.replace(/\s+/g, "");
	pair(open, brought, (seen) => [
		seen.file,
		seen.line,
		words(seen)
	]);
	pair(open, brought, words);
	pair(earlier, brought, words);
	pair(open.filter((seen) => seen.base !== base), current, words);
	pair(open, brought, () => "");
	pair(earlier, brought, (seen) => [seen.file, seen.line]);
	return known;
}
function isBrought({ status }) {
	return status === void 0 || status === "NEW";
}
// src/github/check.ts
const CHECK_NAME = "Papergate";
const MOST_CHECK_BYTES = 65535;
const ANNOTATIONS_IN_A_REQUEST = 50;
const MOST_ANNOTATIONS = 200;
const STARTED = {
	title: "Auditing",
	summary: "Papergate is reading the paper."
};
const ABANDONED = {
	title: "Cancelled",
	summary: "This audit was stopped before it had a verdict."
};
const BUTTONS = [{
	label: "Re-audit",
	description: "Audit again, and compare with the last",
	identifier: "re-audit"
}, {
	label: "Fix",
	description: "Propose the safe fixes",
	identifier: "fix"
}];
function pullOfCheck(key) {
	return Number(/^papergate:.*:pull-(\d+)$/.exec(key)?.[1]) || void 0;
}
var Check = class {
	#target;
	#lineage;
	#key;
	#started;
	#forbidden = false;
	#concluded = false;
	constructor(target) {
		this.#target = target;
		const audit = JSON.stringify([
			target.subject,
			target.pull,
			target.scope
		]);
		this.#lineage = `papergate:${(0, node_crypto.createHash)("sha256").update(audit).digest("hex").slice(0, 12)}:`;
		this.#key = `${this.#lineage}${target.runKey ?? (0, node_crypto.randomUUID)()}${target.pull === void 0 ? "" : `:pull-${target.pull}`}`;
		this.#started = this.#start();
	}
	async author() {
		return (await this.#started)?.author;
	}
	async isForbidden() {
		await this.#started;
		return this.#forbidden;
	}
	async show(output) {
		this.#started = this.#started.then(async (run) => {
			if (run && !this.#concluded) await attempt(this.#target, () => this.#target.repository.updateCheckRun(run, output));
			return run;
		});
		await this.#started;
	}
	async conclude(conclusion, output, findings = []) {
		if (this.#concluded) return [];
		if (!await this.#started && !this.#forbidden) this.#started = this.#start();
		const started = await this.#started;
		if (started === void 0) return [...findings];
		const { repository } = this.#target;
		const annotated = worthAnnotating(findings);
		const leftOut = findings.length - annotated.length;
		const note = `Only the worst findings are annotated. The full report has the other ${require_core.counted(leftOut, "finding")}.`;
		const buttons = this.#target.hasButtons && this.#target.pull !== void 0 ? BUTTONS : void 0;
		const texts = {
			...output,
			buttons,
			...leftOut > 0 && { text: note }
		};
		const waiting = annotated.slice(started.annotationCount);
		let run = started;
		await attempt(this.#target, async () => {
			while (waiting.length > 0) {
				const annotations = waiting.slice(0, ANNOTATIONS_IN_A_REQUEST).map(annotationOf);
				const ending = annotations.length === waiting.length ? conclusion : void 0;
				run = await repository.updateCheckRun(run, {
					...texts,
					annotations,
					conclusion: ending
				});
				waiting.splice(0, annotations.length);
			}
		});
		if (!run.finished) await attempt(this.#target, () => repository.updateCheckRun(run, {
			...texts,
			conclusion
		}));
		this.#concluded = true;
		return waiting;
	}
	async cancel() {
		await this.conclude("cancelled", ABANDONED);
	}
	#start() {
		const { repository, head, before } = this.#target;
		return attempt(this.#target, async () => {
			try {
				const runs = await repository.checkRuns(head, CHECK_NAME);
				const own = runs.find(({ key }) => key === this.#key) ?? await repository.startCheckRun(head, CHECK_NAME, this.#key, STARTED);
				await this.#closeAbandoned(runs, own);
				if (before !== void 0) {
					const earlier = unlessAbsent(repository.checkRuns(before, CHECK_NAME), /not-found|rejected/);
					await this.#closeAbandoned(await attempt(this.#target, () => earlier) ?? [], own);
				}
				return {
					...own,
					finished: false
				};
			} catch (error) {
				this.#forbidden = error instanceof GitHubError && error.fault === "forbidden";
				throw error;
			}
		});
	}
	async #closeAbandoned(runs, own) {
		for (const run of runs) {
			if (run.finished || run.id === own.id || run.author !== own.author || !run.key.startsWith(this.#lineage)) continue;
			await attempt(this.#target, () => this.#target.repository.updateCheckRun(run, {
				...ABANDONED,
				conclusion: "cancelled"
			}));
		}
	}
};
function worthAnnotating(findings) {
	const isPressing = (finding) => isBrought(finding) || require_status.blocks(finding);
	const pressing = findings.filter(isPressing);
	const requests = Math.max(1, Math.ceil(pressing.length / ANNOTATIONS_IN_A_REQUEST));
	const room = Math.min(MOST_ANNOTATIONS, requests * ANNOTATIONS_IN_A_REQUEST);
	return [...pressing, ...findings.filter((finding) => !isPressing(finding))].slice(0, room);
}
function annotationOf(finding) {
	return {
		file: finding.file,
		lines: linesOfFinding(finding),
		...require_review.renderAnnotation(finding)
	};
}
// src/bot/order.ts
const orderSchema = require_vendor_zod.object({
	id: require_vendor_zod.string$1(),
	sender: require_vendor_zod.string$1(),
	text: require_vendor_zod.string$1(),
	place: require_vendor_zod.object({
		number: require_vendor_zod.int(),
		thread: require_vendor_zod.number$1().optional()
	}),
	isPull: require_vendor_zod.boolean(),
	isInForkThread: require_vendor_zod.boolean().optional(),
	utterance: require_vendor_zod.object({
		kind: require_vendor_zod._enum([
			"issue",
			"comment",
			"inline"
		]),
		id: require_vendor_zod.number$1()
	}).optional(),
	commit: commitSchema.optional(),
	givenAt: require_vendor_zod.string$1().optional(),
	description: require_vendor_zod.string$1(),
	defaultBranch: require_vendor_zod.string$1(),
	isPublic: require_vendor_zod.boolean()
});
const user = require_vendor_zod.object({
	login: require_vendor_zod.string$1(),
	type: require_vendor_zod.string$1().optional()
});
const body = require_vendor_zod.string$1().nullish().transform((text) => text ?? "");
const common = require_vendor_zod.object({
	action: require_vendor_zod.string$1(),
	sender: user.optional(),
	repository: require_vendor_zod.object({
		default_branch: require_vendor_zod.string$1().default("main"),
		private: require_vendor_zod.boolean().default(false)
	})
});
const comment = require_vendor_zod.object({
	id: require_vendor_zod.number$1(),
	user,
	body,
	created_at: require_vendor_zod.string$1().optional()
});
const issue = require_vendor_zod.object({
	number: require_vendor_zod.int(),
	body,
	pull_request: require_vendor_zod.unknown().optional()
});
const side = require_vendor_zod.object({
	sha: commitSchema,
	repo: require_vendor_zod.object({ full_name: require_vendor_zod.string$1() }).nullish()
});
const issueCommentEvent = common.extend({
	issue,
	comment
});
const issuesEvent = common.extend({ issue: issue.extend({ user }) });
const reviewCommentEvent = common.extend({
	pull_request: require_vendor_zod.object({
		number: require_vendor_zod.int(),
		body,
		head: side,
		base: side
	}),
	comment: comment.extend({ in_reply_to_id: require_vendor_zod.number$1().nullish() })
});
const checkRunEvent = common.extend({
	sender: user,
	check_run: require_vendor_zod.object({
		head_sha: commitSchema,
		external_id: require_vendor_zod.string$1().nullish()
	}),
	requested_action: require_vendor_zod.object({ identifier: require_vendor_zod.string$1() }).nullish()
});
const ORDER_EVENTS = [
	"issue_comment",
	"issues",
	"pull_request_review_comment",
	"check_run"
];
function orderFrom(eventName, payload, delivery) {
	const event = common.safeParse(payload).data;
	const heard = event && hear(`${eventName}.${event.action}`, payload, delivery);
	if (event === void 0 || heard === void 0) return `It does not act on this ${eventName} event.`;
	const { from, ...order } = heard;
	if ([from, event.sender].some((one) => one?.type === "Bot" || one?.login.endsWith("[bot]"))) return "Bots cannot give commands.";
	if (commandIn(order.text) === void 0) return "There is no command in it.";
	const { default_branch, private: isPrivate } = event.repository;
	return {
		...order,
		sender: from.login,
		defaultBranch: default_branch,
		isPublic: !isPrivate
	};
}
function hear(kind, payload, delivery) {
	switch (kind) {
		case "issue_comment.created": return issueCommentEvent.transform(({ issue, comment }) => ({
			...said("comment", comment),
			place: { number: issue.number },
			isPull: Boolean(issue.pull_request),
			description: issue.body
		})).safeParse(payload).data;
		case "issues.opened": return issuesEvent.transform(({ issue }) => ({
			...said("issue", {
				...issue,
				id: issue.number
			}),
			place: { number: issue.number },
			isPull: false,
			description: issue.body
		})).safeParse(payload).data;
		case "pull_request_review_comment.created": return reviewCommentEvent.transform(({ pull_request: pull, comment }) => ({
			...said("inline", comment),
			place: {
				number: pull.number,
				thread: comment.in_reply_to_id ?? comment.id
			},
			isPull: true,
			isInForkThread: pull.head.repo?.full_name !== pull.base.repo?.full_name,
			commit: pull.head.sha,
			description: pull.body
		})).safeParse(payload).data;
		case "check_run.requested_action":
		case "check_run.rerequested": {
			const event = checkRunEvent.safeParse(payload).data;
			const number = pullOfCheck(event?.check_run.external_id ?? "");
			if (event === void 0 || number === void 0) return void 0;
			const text = `/${event.requested_action?.identifier ?? "audit"}`;
			const commit = event.check_run.head_sha;
			return {
				id: `button-${delivery}`,
				from: event.sender,
				text,
				place: { number },
				isPull: true,
				commit,
				description: ""
			};
		}
		default: return;
	}
}
function orderIdOf({ kind, id }) {
	return `${kind}-${id}`;
}
function said(kind, { id, user, body, created_at }) {
	return {
		id: orderIdOf({
			kind,
			id
		}),
		from: user,
		text: body,
		utterance: {
			kind,
			id
		},
		givenAt: created_at
	};
}
// src/github/retries.ts
const OUTAGE_PAUSES_SECONDS = [
	1,
	3,
	9
];
const FIRST_LIMIT_PAUSE_SECONDS = 60;
var Retries = class {
	#pause;
	#secondsLeft = {
		outage: 120,
		"rate-limit": 180
	};
	constructor(pause = (seconds) => (0, node_timers_promises.setTimeout)(seconds * 1e3)) {
		this.#pause = pause;
	}
	async send(task, request, lookUp) {
		for (let attempt = 0;; attempt++) try {
			return await request();
		} catch (thrown) {
			const error = asGitHubError(thrown, task);
			if (error.fault !== "outage" && error.fault !== "rate-limit") throw error;
			const pause = OUTAGE_PAUSES_SECONDS[attempt];
			const seconds = error.fault === "outage" ? pause ?? 0 : error.waitSeconds ?? FIRST_LIMIT_PAUSE_SECONDS * 2 ** attempt;
			const again = pause !== void 0 && seconds <= this.#secondsLeft[error.fault];
			if (again) {
				this.#secondsLeft[error.fault] -= seconds;
				await this.#pause(seconds);
			}
			const stored = error.fault === "outage" ? await lookUp?.() : void 0;
			if (stored !== void 0) return stored;
			if (!again) throw error;
		}
	}
};
// src/github/api.ts
const PAGE_SIZE = 100;
const ANSWER_SECONDS = 30;
var Api = class {
	rest;
	graphql;
	where;
	send;
	constructor({ owner, repo, token, apiUrl, graphqlUrl, fetch: send = fetch, pause }) {
		const silent = () => {};
		const octokit = new require_vendor_octokit_rest.Octokit({
			auth: token,
			baseUrl: apiUrl.replace(/\/+$/, ""),
			userAgent: "papergate",
			log: {
				debug: silent,
				info: silent,
				warn: silent,
				error: silent
			},
			request: { fetch: (url, init) => send(url, {
				...init,
				signal: AbortSignal.timeout(ANSWER_SECONDS * 1e3)
			}) }
		});
		const retries = new Retries(pause);
		this.rest = octokit.rest;
		this.graphql = octokit.graphql.defaults({ url: graphqlUrl || `${apiUrl.replace(/(\/v3)?\/*$/, "")}/graphql` });
		this.where = {
			owner,
			repo
		};
		this.send = retries.send.bind(retries);
	}
	answer(task, schema, request, lookUp) {
		return this.send(task, async () => schema.parse((await request()).data), lookUp);
	}
	async allPages(task, schema, request) {
		const all = [];
		for (let page = 1;; page++) {
			const { items, more } = await this.send(task, async () => {
				const { data, headers } = await request({
					page,
					per_page: PAGE_SIZE
				});
				return {
					items: schema.parse(data),
					more: headers.link?.includes("rel=\"next\"")
				};
			});
			all.push(...items);
			if (!more) return all;
		}
	}
};
Object.defineProperty(exports, "ACTIONS_BOT", {
	enumerable: true,
	get: function() {
		return ACTIONS_BOT;
	}
});
Object.defineProperty(exports, "Api", {
	enumerable: true,
	get: function() {
		return Api;
	}
});
Object.defineProperty(exports, "Check", {
	enumerable: true,
	get: function() {
		return Check;
	}
});
Object.defineProperty(exports, "GitHubError", {
	enumerable: true,
	get: function() {
		return GitHubError;
	}
});
Object.defineProperty(exports, "MOST_CHECK_BYTES", {
	enumerable: true,
	get: function() {
		return MOST_CHECK_BYTES;
	}
});
Object.defineProperty(exports, "ORDER_EVENTS", {
	enumerable: true,
	get: function() {
		return ORDER_EVENTS;
	}
});
Object.defineProperty(exports, "Retries", {
	enumerable: true,
	get: function() {
		return Retries;
	}
});
Object.defineProperty(exports, "THREADS_QUERY", {
	enumerable: true,
	get: function() {
		return THREADS_QUERY;
	}
});
Object.defineProperty(exports, "ToolingError", {
	enumerable: true,
	get: function() {
		return ToolingError;
	}
});
Object.defineProperty(exports, "attempt", {
	enumerable: true,
	get: function() {
		return attempt;
	}
});
Object.defineProperty(exports, "checkRunAnswer", {
	enumerable: true,
	get: function() {
		return checkRunAnswer;
	}
});
Object.defineProperty(exports, "checkRunsAnswer", {
	enumerable: true,
	get: function() {
		return checkRunsAnswer;
	}
});
Object.defineProperty(exports, "citedIn", {
	enumerable: true,
	get: function() {
		return citedIn;
	}
});
Object.defineProperty(exports, "commandIn", {
	enumerable: true,
	get: function() {
		return commandIn;
	}
});
Object.defineProperty(exports, "commentsAnswer", {
	enumerable: true,
	get: function() {
		return commentsAnswer;
	}
});
Object.defineProperty(exports, "commitSchema", {
	enumerable: true,
	get: function() {
		return commitSchema;
	}
});
Object.defineProperty(exports, "editsMutation", {
	enumerable: true,
	get: function() {
		return editsMutation;
	}
});
Object.defineProperty(exports, "failureOutput", {
	enumerable: true,
	get: function() {
		return failureOutput;
	}
});
Object.defineProperty(exports, "fileUrlAt", {
	enumerable: true,
	get: function() {
		return fileUrlAt;
	}
});
Object.defineProperty(exports, "fitsState", {
	enumerable: true,
	get: function() {
		return fitsState;
	}
});
Object.defineProperty(exports, "isBrought", {
	enumerable: true,
	get: function() {
		return isBrought;
	}
});
Object.defineProperty(exports, "linesOfFinding", {
	enumerable: true,
	get: function() {
		return linesOfFinding;
	}
});
Object.defineProperty(exports, "linesOfFix", {
	enumerable: true,
	get: function() {
		return linesOfFix;
	}
});
Object.defineProperty(exports, "madeEdits", {
	enumerable: true,
	get: function() {
		return madeEdits;
	}
});
Object.defineProperty(exports, "memoryOf", {
	enumerable: true,
	get: function() {
		return memoryOf;
	}
});
Object.defineProperty(exports, "mergeBaseAnswer", {
	enumerable: true,
	get: function() {
		return mergeBaseAnswer;
	}
});
Object.defineProperty(exports, "orderFrom", {
	enumerable: true,
	get: function() {
		return orderFrom;
	}
});
Object.defineProperty(exports, "orderIdOf", {
	enumerable: true,
	get: function() {
		return orderIdOf;
	}
});
Object.defineProperty(exports, "orderSchema", {
	enumerable: true,
	get: function() {
		return orderSchema;
	}
});
Object.defineProperty(exports, "ownComments", {
	enumerable: true,
	get: function() {
		return ownComments;
	}
});
Object.defineProperty(exports, "ownThreads", {
	enumerable: true,
	get: function() {
		return ownThreads;
	}
});
Object.defineProperty(exports, "pullRequestAnswer", {
	enumerable: true,
	get: function() {
		return pullRequestAnswer;
	}
});
Object.defineProperty(exports, "recognise", {
	enumerable: true,
	get: function() {
		return recognise;
	}
});
Object.defineProperty(exports, "repeatsAmong", {
	enumerable: true,
	get: function() {
		return repeatsAmong;
	}
});
Object.defineProperty(exports, "repliesAnswer", {
	enumerable: true,
	get: function() {
		return repliesAnswer;
	}
});
Object.defineProperty(exports, "reviewCommentsAnswer", {
	enumerable: true,
	get: function() {
		return reviewCommentsAnswer;
	}
});
Object.defineProperty(exports, "suggestionFor", {
	enumerable: true,
	get: function() {
		return suggestionFor;
	}
});
Object.defineProperty(exports, "summaryFor", {
	enumerable: true,
	get: function() {
		return summaryFor;
	}
});
Object.defineProperty(exports, "threadBody", {
	enumerable: true,
	get: function() {
		return threadBody;
	}
});
Object.defineProperty(exports, "threadOpeners", {
	enumerable: true,
	get: function() {
		return threadOpeners;
	}
});
Object.defineProperty(exports, "threadsAnswer", {
	enumerable: true,
	get: function() {
		return threadsAnswer;
	}
});
Object.defineProperty(exports, "unlessAbsent", {
	enumerable: true,
	get: function() {
		return unlessAbsent;
	}
});
Object.defineProperty(exports, "verdictOf", {
	enumerable: true,
	get: function() {
		return verdictOf;
	}
});
Object.defineProperty(exports, "withBody", {
	enumerable: true,
	get: function() {
		return withBody;
	}
});
Object.defineProperty(exports, "withState", {
	enumerable: true,
	get: function() {
		return withState;
	}
});
