import { a as notice, c as warning, i as info, l as summary, n as error, o as setOutput, r as getInput, s as setSecret, t as debug } from "./vendor/actions-core.js";
import { D as string, O as stringbool, P as ZodError, T as record, a as _enum, b as number, l as array, n as number$1, p as int, r as string$1, u as boolean, x as object } from "./vendor/zod.js";
import { n as defaults, t as context } from "./vendor/actions-github.js";
import { n as messageOf, t as PapergateError } from "./chunks/errors.js";
import { c as plain, i as markdownCode, o as markdownText, r as logLine, u as wellFormed } from "./chunks/escape.js";
import { c as toolingFailed, m as distinctFindings } from "./chunks/status.js";
import { n as counted, r as listed, t as clipped } from "./chunks/wording.js";
import { constants, cpSync, existsSync, lstatSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { t as prepareTex } from "./chunks/toolchain.js";
import { n as summaryTitle, t as renderSummary } from "./chunks/summary.js";
import { a as modelSettingsFrom, i as KEY_VARIABLES, t as audit } from "./chunks/audit.js";
import { l as runGit } from "./chunks/selection.js";
import { r as didYouMean } from "./chunks/data-file.js";
import { l as STAGES, o as FAIL_ON, s as reportSchema } from "./chunks/rule.js";
import { t as groupBy } from "./chunks/collections.js";
import { _ as renderInlineComment, g as renderAnnotation, t as LEDGER_LINE } from "./chunks/review2.js";
import { tmpdir } from "node:os";
import { t as Octokit } from "./vendor/octokit-rest.js";
import { setTimeout } from "node:timers/promises";
import { createHash, randomUUID } from "node:crypto";
import { r as worstFirst } from "./chunks/finding.js";
import { s as pairFindings } from "./chunks/to-finding.js";
import { a as packed, i as memoSchema, o as unpacked, r as memoOf } from "./chunks/memo.js";
import { r as isFromModel } from "./chunks/review.js";
import { n as inMegabytes } from "./chunks/limits.js";
// src/github/errors.ts
var GitHubError = class extends PapergateError {
	name = "GitHubError";
	fault;
	waitSeconds;
	constructor(fault, message, waitSeconds = 0) {
		super(message);
		this.fault = fault;
		this.waitSeconds = waitSeconds;
	}
};
const DEFAULT_WAIT_SECONDS = 60;
const headersSchema = record(string(), string$1());
const restFailureSchema = object({ response: object({
	status: number(),
	headers: headersSchema
}) });
const graphqlFailureSchema = object({
	headers: headersSchema,
	errors: array(object({ type: string().optional() }))
});
const GRAPHQL_STATUS = {
	RATE_LIMITED: 429,
	FORBIDDEN: 403,
	NOT_FOUND: 404
};
function asGitHubError(error, task) {
	if (error instanceof GitHubError) return error;
	const detail = error instanceof ZodError ? "GitHub's answer was not in the expected form" : messageOf(error);
	const answer = answerOf(error);
	const message = `Could not ${task}: ${clipped(detail, 300)}${answer ? ` (HTTP ${answer.status})` : ""}.`;
	if (answer === void 0 || answer.status >= 500 || answer.status === 408) return new GitHubError("outage", message);
	const { status, headers } = answer;
	const exhausted = headers["x-ratelimit-remaining"] === "0";
	if (status === 429 || status === 403 && (exhausted || "retry-after" in headers || /rate limit/i.test(detail))) {
		const untilReset = exhausted ? Number(headers["x-ratelimit-reset"]) - Date.now() / 1e3 : NaN;
		const wait = [Number(headers["retry-after"]), untilReset].find(Number.isFinite) ?? DEFAULT_WAIT_SECONDS;
		return new GitHubError("rate-limit", message, Math.max(1, Math.ceil(wait)));
	}
	if (status === 401 || status === 403) return new GitHubError("forbidden", message);
	return new GitHubError(status === 404 || status === 410 ? "not-found" : "rejected", message);
}
function answerOf(error) {
	const graphql = graphqlFailureSchema.safeParse(error).data;
	if (graphql) return {
		status: GRAPHQL_STATUS[graphql.errors[0]?.type ?? ""] ?? 422,
		headers: graphql.headers
	};
	return restFailureSchema.safeParse(error).data?.response;
}
// src/github/outcome.ts
function verdictOf(report) {
	return toolingFailed(report) ? "ERROR" : report.gate.verdict;
}
var ToolingError = class extends PapergateError {
	name = "ToolingError";
};
function failureOutput(error) {
	const title = !(error instanceof PapergateError) || error instanceof ToolingError || error instanceof GitHubError ? "Tooling problem: Papergate could not run" : `Could not run: ${plain(messageOf(error), 200)}`;
	const lines = messageOf(error).split("\n").filter((line) => line.trim() !== "");
	const cause = lines.slice(0, 25).map((line) => markdownText(line, 400));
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
// src/github/target.ts
async function attempt(target, post) {
	try {
		return await post();
	} catch (error) {
		if (!(error instanceof PapergateError)) throw error;
		target.onProblem(error);
		return;
	}
}
function summaryFor(report, audited, maxBytes, pending = false) {
	const { head, subject, repositoryUrl, downloadUrl } = audited;
	const fileUrl = (file, line, endLine) => {
		const parts = wellFormed(file).split("/");
		if (parts.some((part) => /^\.{0,2}$/.test(part))) return void 0;
		const lines = endLine > line ? `L${line}-L${endLine}` : `L${line}`;
		return `${repositoryUrl}/blob/${head}/${parts.map(encodeURIComponent).join("/")}#${lines}`;
	};
	return renderSummary(report, {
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
// src/github/history.ts
function basicCredential(token) {
	return Buffer.from(`x-access-token:${token}`).toString("base64");
}
var History = class {
	root;
	#env;
	constructor(root, serverUrl, token) {
		this.root = root;
		this.#env = {
			GIT_TERMINAL_PROMPT: "0",
			...token && authorization(serverUrl, token)
		};
	}
	async head() {
		return (await this.#git("rev-parse", "HEAD")).trim();
	}
	async obtain(commit) {
		if (!await this.#git("cat-file", "-e", `${commit}^{commit}`).then(() => true, () => false)) await this.#fetch(await this.#isShallow() ? ["--depth=1"] : [], [commit]);
	}
	async mergeBase(repository, base, head) {
		try {
			return await repository.mergeBase(base, head);
		} catch (error) {
			if (!(error instanceof GitHubError) || !/^[0-9a-f]{40,}$/.test(base)) throw error;
			try {
				if (await this.#isShallow()) await this.#fetch(["--unshallow"], [base, head]);
				for (const commit of [base, head]) await this.obtain(commit);
				return (await this.#git("merge-base", base, head)).trim();
			} catch {
				throw error;
			}
		}
	}
	async switchTo(commit) {
		await this.obtain(commit);
		const checkout = [
			"-c",
			"core.hooksPath=/dev/null",
			"checkout",
			"--quiet",
			"--detach",
			"--no-recurse-submodules"
		];
		await this.#git(...checkout, commit).catch(() => this.#git(...checkout, "--force", commit));
	}
	async #isShallow() {
		return (await this.#git("rev-parse", "--is-shallow-repository")).trim() === "true";
	}
	async #fetch(depth, commits) {
		const quietly = [
			"--quiet",
			"--no-tags",
			"--no-recurse-submodules",
			"--no-write-fetch-head",
			"--no-auto-gc"
		];
		const fetch = () => this.#git("fetch", ...quietly, ...depth, "origin", ...commits);
		try {
			await fetch().catch(fetch);
		} catch (error) {
			throw new ToolingError(`Could not fetch commit ${commits[0]?.slice(0, 7)}: ${messageOf(error)}`);
		}
	}
	async #git(...args) {
		try {
			return await runGit(this.root, args, { env: this.#env });
		} catch (error) {
			throw new ToolingError(messageOf(error));
		}
	}
};
function authorization(serverUrl, token) {
	return gitSetting(`http.${new URL(serverUrl).origin}/.extraheader`, ["", `Authorization: basic ${basicCredential(token)}`]);
}
function gitSetting(key, values) {
	const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
	const variables = values.flatMap((value, index) => [[`GIT_CONFIG_KEY_${first + index}`, key], [`GIT_CONFIG_VALUE_${first + index}`, value]]);
	return {
		GIT_CONFIG_COUNT: String(first + values.length),
		...Object.fromEntries(variables)
	};
}
// src/action/checkout.ts
function findCheckout({ workspace, serverUrl, token }, path) {
	const top = realpathSync(workspace);
	const wanted = path !== void 0 && isAbsolute(path) ? resolve(top, relative(workspace, path)) : resolve(top, path ?? ".");
	if (relative(top, wanted).split(sep)[0] === "..") throw new PapergateError(`The input "path" leads out of the workspace: ${path}`);
	let root = wanted;
	while (!existsSync(join(root, ".git"))) {
		if (root === top) throw new PapergateError("The workspace has no git checkout. Run actions/checkout before Papergate.");
		root = dirname(root);
	}
	Object.assign(process.env, gitSetting("safe.directory", [root]));
	return {
		history: new History(root, serverUrl, token),
		path: relative(root, wanted) || void 0,
		remove: () => {}
	};
}
async function checkoutAt(head, checkout, runner) {
	const { root } = checkout.history;
	if (await checkout.history.head() === head) return checkout;
	if (!lstatSync(join(root, ".git")).isDirectory()) throw new PapergateError(`The paper lies in a submodule or linked work tree that is not at commit ${head.slice(0, 7)}. Check that commit out.`);
	const copy = realpathSync(mkdtempSync(join(runner.temporary, "papergate-head-")));
	const remove = () => rmSync(copy, {
		recursive: true,
		force: true
	});
	try {
		cpSync(root, copy, {
			recursive: true,
			verbatimSymlinks: true,
			mode: constants.COPYFILE_FICLONE
		});
		const history = new History(copy, runner.serverUrl, runner.token);
		await history.switchTo(head);
		return {
			history,
			path: checkout.path,
			remove
		};
	} catch (error) {
		remove();
		throw error;
	}
}
async function baseFor(comparison, head, history, runner) {
	if (comparison.kind === "none") return { commit: void 0 };
	try {
		const commit = comparison.kind === "before" ? comparison.with : await history.mergeBase(runner.repository, comparison.with, head);
		if (comparison.kind === "branch-point" && commit === head) return { commit: void 0 };
		await history.obtain(commit);
		return { commit };
	} catch (error) {
		if (comparison.kind === "merge-base" || !(error instanceof ToolingError || error instanceof GitHubError)) throw error;
		return {
			commit: void 0,
			notice: "The commit before this push could not be had, as after a force-push, so every blocker counts."
		};
	}
}
// src/action/inputs.ts
function oneOf(choices) {
	return _enum(choices, { error: ({ input }) => `It must be ${listed(choices, "or")}.${didYouMean(String(input), choices)}` });
}
const text = string().optional();
const flag = stringbool({ error: "It must be true or false." }).default(false);
const inputsSchema = object({
	path: text,
	venue: text,
	stage: oneOf(STAGES).optional(),
	"fail-on": oneOf(FAIL_ON).optional(),
	tex: oneOf([
		"container",
		"local",
		"none"
	]).default("container"),
	image: text,
	"shell-escape": flag,
	latexmkrc: flag,
	"app-login": string().regex(/^[\w-]+\[bot\]$/, "It must be an App's login, such as my-app[bot].").optional(),
	offline: flag
});
function rawInput(name) {
	return getInput(name) || void 0;
}
function readInputs() {
	const given = Object.fromEntries(inputsSchema.keyof().options.map((name) => [name, rawInput(name)]));
	const parsed = inputsSchema.safeParse(given);
	if (parsed.success) return parsed.data;
	const mistakes = parsed.error.issues.map(({ path, message }) => {
		const name = String(path[0]);
		return `The workflow gives the input "${name}" the value "${given[name]}". ${message}`;
	});
	throw new PapergateError(mistakes.join("\n"));
}
function takeSecrets() {
	const given = Object.entries({
		PAPERGATE_MODEL: "model",
		PAPERGATE_MODEL_KEY: "model-key",
		PAPERGATE_MODEL_URL: "model-url"
	}).map(([variable, input]) => [variable, getInput(input) || process.env[variable]]);
	const modelVariables = {
		...process.env,
		...Object.fromEntries(given)
	};
	const keyNames = ["PAPERGATE_MODEL_KEY", ...Object.values(KEY_VARIABLES).flat()];
	const keys = keyNames.flatMap((name) => modelVariables[name]?.split(",").map((key) => key.trim()));
	const token = getInput("token") || process.env.GITHUB_TOKEN || void 0;
	for (const secret of [
		token,
		token && basicCredential(token),
		...keys
	]) if (secret) setSecret(secret);
	for (const name of [
		"INPUT_TOKEN",
		"GITHUB_TOKEN",
		"INPUT_MODEL-KEY",
		...keyNames
	]) delete process.env[name];
	return {
		token,
		modelVariables
	};
}
function buildOptionsOf({ tex, image, "shell-escape": shellEscape, latexmkrc }) {
	return tex === "none" ? void 0 : {
		tex,
		image,
		shellEscape,
		latexmkrc
	};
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
// src/action/job-output.ts
const MOST_JOB_SUMMARY_BYTES = 1e6;
const MOST_LOG_ANNOTATIONS = 9;
const REPORT_FILE = "report.json";
const LOG = {
	failure: error,
	warning,
	notice
};
function say(message) {
	info(logLine(plain(message, 1e3)));
}
function pdfFolderIn(folder) {
	return join(folder, "pdf");
}
function saveOutputs({ report, root }, folder) {
	const file = join(folder, REPORT_FILE);
	writeFileSync(file, `${JSON.stringify(report, null, 2)}\n`);
	const [pdf] = report.papers.flatMap(({ build }) => build.pdf ?? []);
	setOutput("report", file);
	setOutput("body-pages", report.papers[0]?.length.body_pages ?? "");
	setOutput("pdf", pdf === void 0 ? "" : resolve(root, pdf));
	setOutput("pdf-folder", pdfFolderIn(folder));
}
async function writeJobSummary(markdown) {
	const file = process.env.GITHUB_STEP_SUMMARY;
	if (!file) return;
	writeFileSync(file, "", { flag: "a" });
	await summary.addRaw(markdown).write();
}
function annotateLog(findings) {
	let leftOut = 0;
	for (const [level, atLevel] of groupBy(findings, (finding) => renderAnnotation(finding).level)) {
		leftOut += Math.max(0, atLevel.length - MOST_LOG_ANNOTATIONS);
		for (const finding of atLevel.slice(0, MOST_LOG_ANNOTATIONS)) {
			const { title, message } = renderAnnotation(finding);
			const { start, end } = linesOfFinding(finding);
			LOG[level](message, {
				title,
				file: plain(finding.file, 1e3),
				startLine: start,
				endLine: end
			});
		}
	}
	if (leftOut > 0) say(`The log has no room for ${counted(leftOut, "more finding")}. See the job summary.`);
}
// src/github/answers.ts
const commitSchema = string().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/);
const mergeBaseAnswer = object({ merge_base_commit: object({ sha: commitSchema }) }).transform((answer) => answer.merge_base_commit.sha);
const pullRequestAnswer = object({
	number: int(),
	head: object({ sha: string() })
}).transform((answer) => ({
	number: answer.number,
	head: answer.head.sha
}));
const commentFields = object({
	id: number(),
	user: object({ login: string() }).nullish(),
	body: string().nullish()
});
function commentOf({ id, user, body }) {
	return {
		id,
		author: user?.login ?? "",
		body: body ?? ""
	};
}
const commentsAnswer = array(commentFields.transform(commentOf));
const inlineCommentsAnswer = array(commentFields.extend({
	path: string(),
	line: number().nullish(),
	start_line: number().nullish(),
	in_reply_to_id: number().nullish()
})).transform((answers) => answers.filter((answer) => !answer.in_reply_to_id).map((answer) => ({
	...commentOf(answer),
	file: answer.path,
	lines: answer.line ? {
		start: answer.start_line ?? answer.line,
		end: answer.line
	} : void 0
})));
const checkRunAnswer = object({
	id: number(),
	external_id: string().nullish(),
	status: string(),
	output: object({ annotations_count: number().nullish() }).nullish(),
	app: object({ slug: string().nullish() }).nullish()
}).transform((answer) => ({
	id: answer.id,
	key: answer.external_id ?? "",
	finished: answer.status === "completed",
	annotationCount: answer.output?.annotations_count ?? 0,
	author: answer.app?.slug ? `${answer.app.slug}[bot]` : void 0
}));
const checkRunsAnswer = object({ check_runs: array(checkRunAnswer) }).transform((answer) => answer.check_runs);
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
const threadsSchema = object({
	pageInfo: object({
		hasNextPage: boolean(),
		endCursor: string().nullish()
	}),
	nodes: array(object({
		isResolved: boolean(),
		comments: object({ nodes: array(object({ fullDatabaseId: number$1() })) })
	}))
});
const threadsAnswer = object({ repository: object({ pullRequest: object({ reviewThreads: threadsSchema }) }) }).transform((answer) => {
	const { nodes, pageInfo } = answer.repository.pullRequest.reviewThreads;
	return {
		resolved: nodes.filter((thread) => thread.isResolved).flatMap((thread) => thread.comments.nodes.map((comment) => comment.fullDatabaseId)),
		next: pageInfo.hasNextPage ? pageInfo.endCursor ?? null : null
	};
});
// src/github/retries.ts
const OUTAGE_PAUSES_SECONDS = [
	1,
	3,
	9
];
const MOST_WAIT_SECONDS = 180;
var Retries = class {
	#pause;
	#secondsLeft = MOST_WAIT_SECONDS;
	constructor(pause = (seconds) => setTimeout(seconds * 1e3)) {
		this.#pause = pause;
	}
	async send(task, request, lookUp) {
		for (let attempt = 0;; attempt++) try {
			return await request();
		} catch (thrown) {
			const error = asGitHubError(thrown, task);
			if (error.fault !== "outage" && error.fault !== "rate-limit") throw error;
			const pause = OUTAGE_PAUSES_SECONDS[attempt];
			const seconds = error.fault === "rate-limit" ? error.waitSeconds : pause ?? 0;
			const again = pause !== void 0 && seconds <= this.#secondsLeft;
			if (again) {
				this.#secondsLeft -= seconds;
				await this.#pause(seconds);
			}
			const stored = error.fault === "outage" ? await lookUp?.() : void 0;
			if (stored !== void 0) return stored;
			if (!again) throw error;
		}
	}
};
// src/github/octokit.ts
const PAGE_SIZE = 100;
const ANSWER_SECONDS = 30;
function connect(connection) {
	return new OctokitRepository(connection);
}
var OctokitRepository = class {
	#octokit;
	#where;
	#graphqlUrl;
	#retries;
	constructor({ owner, repo, token, apiUrl, graphqlUrl, fetch: send = fetch, pause }) {
		const silent = () => {};
		this.#octokit = new Octokit({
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
		this.#where = {
			owner,
			repo
		};
		this.#graphqlUrl = graphqlUrl;
		this.#retries = new Retries(pause);
	}
	mergeBase(base, head) {
		return this.#answer("find the merge base", mergeBaseAnswer, () => this.#octokit.rest.repos.compareCommitsWithBasehead({
			...this.#where,
			basehead: `${base}...${head}`,
			per_page: 1
		}));
	}
	async pullRequestHead(pull) {
		const { head } = await this.#answer("read the pull request", pullRequestAnswer, () => this.#octokit.rest.pulls.get({
			...this.#where,
			pull_number: pull
		}));
		return head;
	}
	pullRequestsFrom(branch) {
		return this.#allPages("list pull requests", array(pullRequestAnswer), (page) => this.#octokit.rest.pulls.list({
			...this.#where,
			...page,
			state: "open",
			head: branch
		}));
	}
	comments(issue) {
		return this.#allPages("read the comments", commentsAnswer, (page) => this.#octokit.rest.issues.listComments({
			...this.#where,
			...page,
			issue_number: issue
		}));
	}
	async addComment(issue, body) {
		await this.#retries.send("post a comment", () => this.#octokit.rest.issues.createComment({
			...this.#where,
			issue_number: issue,
			body
		}), async () => withBody(await this.comments(issue), body));
	}
	async editComment(id, body) {
		await this.#retries.send("edit a comment", () => this.#octokit.rest.issues.updateComment({
			...this.#where,
			comment_id: id,
			body
		}));
	}
	inlineComments(pull) {
		return this.#allPages("read the inline comments", inlineCommentsAnswer, (page) => this.#octokit.rest.pulls.listReviewComments({
			...this.#where,
			...page,
			pull_number: pull
		}));
	}
	async resolvedThreads(pull) {
		const resolved = new Set();
		let after = null;
		do {
			const page = await this.#retries.send("read the review threads", async () => threadsAnswer.parse(await this.#octokit.graphql.defaults({ url: this.#graphqlUrl })(THREADS_QUERY, {
				...this.#where,
				pull,
				after
			})));
			for (const id of page.resolved) resolved.add(id);
			after = page.next;
		} while (after !== null);
		return resolved;
	}
	async addReview(pull, review) {
		const comments = review.comments.map(({ file, lines, body }) => ({
			path: file,
			body,
			line: lines.end,
			side: "RIGHT",
			...lines.start < lines.end && {
				start_line: lines.start,
				start_side: "RIGHT"
			}
		}));
		const request = {
			...this.#where,
			pull_number: pull,
			commit_id: review.commit,
			body: review.body,
			comments
		};
		await this.#retries.send("post the review", () => this.#octokit.rest.pulls.createReview({
			...request,
			event: "COMMENT"
		}), async () => withBody(await this.inlineComments(pull), comments[0]?.body ?? ""));
	}
	async editInlineComment(id, body) {
		await this.#retries.send("edit an inline comment", () => this.#octokit.rest.pulls.updateReviewComment({
			...this.#where,
			comment_id: id,
			body
		}));
	}
	checkRuns(commit, name) {
		return this.#allPages("list the check runs", checkRunsAnswer, (page) => this.#octokit.rest.checks.listForRef({
			...this.#where,
			...page,
			ref: commit,
			check_name: name,
			filter: "all"
		}));
	}
	startCheckRun(commit, name, key, output) {
		const request = {
			...this.#where,
			name,
			head_sha: commit,
			external_id: key,
			output
		};
		return this.#answer("start the check run", checkRunAnswer, () => this.#octokit.rest.checks.create({
			...request,
			status: "in_progress"
		}), async () => (await this.checkRuns(commit, name)).find((run) => run.key === key));
	}
	updateCheckRun(run, { annotations = [], conclusion, ...texts }) {
		const target = {
			...this.#where,
			check_run_id: run.id
		};
		const added = annotations.map(({ file, lines, level, title, message }) => ({
			path: file,
			start_line: lines.start,
			end_line: lines.end,
			annotation_level: level,
			title,
			message
		}));
		const lookUp = async () => {
			const now = await this.#answer("read the check run", checkRunAnswer, () => this.#octokit.rest.checks.get(target));
			return now.annotationCount > run.annotationCount ? now : void 0;
		};
		return this.#answer("update the check run", checkRunAnswer, () => this.#octokit.rest.checks.update({
			...target,
			...conclusion && {
				status: "completed",
				conclusion
			},
			output: {
				...texts,
				...added.length > 0 && { annotations: added }
			}
		}), added.length > 0 ? lookUp : void 0);
	}
	#answer(task, schema, request, lookUp) {
		return this.#retries.send(task, async () => schema.parse((await request()).data), lookUp);
	}
	async #allPages(task, schema, request) {
		const all = [];
		for (let page = 1;; page++) {
			const { items, more } = await this.#retries.send(task, async () => {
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
function withBody(comments, body) {
	return comments.findLast((comment) => comment.body.trim() === body.trim());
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
		this.#lineage = `papergate:${createHash("sha256").update(audit).digest("hex").slice(0, 12)}:`;
		this.#key = `${this.#lineage}${randomUUID()}`;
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
		const leftOut = findings.length - MOST_ANNOTATIONS;
		const note = `Only the worst findings are annotated. The full report has the other ${counted(leftOut, "finding")}.`;
		const texts = leftOut > 0 ? {
			...output,
			text: note
		} : output;
		const waiting = findings.slice(0, MOST_ANNOTATIONS);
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
		const { repository, head } = this.#target;
		return attempt(this.#target, async () => {
			try {
				const unfinished = (await repository.checkRuns(head, CHECK_NAME)).filter((run) => !run.finished);
				for (const run of unfinished.filter(({ key }) => key.startsWith(this.#lineage) && key !== this.#key)) await attempt(this.#target, () => repository.updateCheckRun(run, {
					...ABANDONED,
					conclusion: "cancelled"
				}));
				return unfinished.find(({ key }) => key === this.#key) ?? await repository.startCheckRun(head, CHECK_NAME, this.#key, STARTED);
			} catch (error) {
				this.#forbidden = error instanceof GitHubError && error.fault === "forbidden";
				throw error;
			}
		});
	}
};
function annotationOf(finding) {
	return {
		file: finding.file,
		lines: linesOfFinding(finding),
		...renderAnnotation(finding)
	};
}
// src/github/diff.ts
const MOST_DIFF_LINES = 2e4;
const MOST_DIFF_BYTES = 5e5;
const DIFF = [
	"--literal-pathspecs",
	"diff",
	"--no-color",
	"--no-ext-diff",
	"--no-textconv",
	"--no-relative",
	"--find-renames",
	"--diff-algorithm=myers",
	"--indent-heuristic",
	"--inter-hunk-context=0"
];
async function readDiff(root, base, files) {
	const diff = new Map();
	if (files.size === 0) return diff;
	const rewritten = new Set((await runGit(root, [
		...DIFF,
		"--name-only",
		"-z",
		"HEAD",
		"--"
	])).split("\0"));
	for (const paths of changedPaths(await runGit(root, [
		...DIFF,
		"--name-status",
		"-z",
		base,
		"HEAD",
		"--"
	]))) {
		const file = paths.at(-1) ?? "";
		if (!files.has(file) || rewritten.has(file)) continue;
		if (!lstatSync(join(root, file), { throwIfNoEntry: false })?.isFile()) continue;
		const content = readFileSync(join(root, file));
		if (/\r(?!\n)/.test(content.toString("latin1"))) continue;
		const patch = await runGit(root, [
			...DIFF,
			"--unified=3",
			base,
			"HEAD",
			"--",
			...paths
		]);
		const hunks = Buffer.byteLength(patch) > MOST_DIFF_BYTES ? [] : hunksOf(patch.split("\n"));
		if (hunks.length > 0) diff.set(file, {
			hunks,
			lines: linesOf(content)
		});
	}
	return diff;
}
function* changedPaths(listing) {
	const fields = listing.split("\0");
	for (let at = 0; at + 1 < fields.length;) {
		const count = /^[RC]/.test(fields[at] ?? "") ? 2 : 1;
		yield fields.slice(at + 1, at + 1 + count);
		at += 1 + count;
	}
}
function hunksOf(patch) {
	if (patch.length > MOST_DIFF_LINES) return [];
	return patch.flatMap((line) => {
		const [, start, count = "1"] = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
		if (start === void 0 || count === "0") return [];
		return [{
			start: Number(start),
			end: Number(start) + Number(count) - 1
		}];
	});
}
function linesOf(content) {
	try {
		return new TextDecoder("utf-8", { fatal: true }).decode(content).split(/\r?\n/);
	} catch {
		return;
	}
}
function takesComment(file, { start, end }) {
	return file?.hunks.some((hunk) => hunk.start <= start && end <= hunk.end) ?? false;
}
// src/github/state.ts
const ACTIONS_BOT = "github-actions[bot]";
const STATE_VERSION = 1;
const MOST_STATE_BYTES = 262144;
const BLOCK = /^<!-- papergate:([a-z]+):v(\d+) (\S*) -->/;
function withState(kind, state, text) {
	return `<!-- papergate:${kind}:v${STATE_VERSION} ${packed(state)} -->\n\n${text}`;
}
function fitsState(value, bytes) {
	return packed(value).length <= bytes && Buffer.byteLength(JSON.stringify(value)) <= MOST_STATE_BYTES / 2;
}
function ownComments(comments, authors, kind, schema) {
	const believed = new Set(authors.map((login) => login.toLowerCase()));
	return comments.flatMap((comment) => {
		const [, foundKind, version, data = ""] = BLOCK.exec(comment.body) ?? [];
		if (foundKind !== kind || !believed.has(comment.author.toLowerCase())) return [];
		return [{
			comment,
			state: Number(version) === STATE_VERSION ? schema.safeParse(unpacked(data, MOST_STATE_BYTES)).data : void 0
		}];
	});
}
// src/github/threads.ts
const memorySchema = object({
	rule: string(),
	cause: string(),
	quote: string(),
	title: string(),
	source_kind: _enum(["script", "llm"]),
	fixed_in: string().nullable(),
	silenced: boolean().optional()
});
const threadStateSchema = object({
	scope: string(),
	head: string(),
	base: string().nullable(),
	findings: array(memorySchema).min(1)
});
function ownThreads(comments, authors, scope) {
	return ownComments(comments, authors, "findings", threadStateSchema).flatMap(({ comment, state }) => state?.scope === scope ? [{
		comment,
		state
	}] : []);
}
function causeDigest(rootCause) {
	return createHash("sha256").update(rootCause).digest("hex").slice(0, 16);
}
function memoryOf({ rule, root_cause_key, quote, title, source_kind }) {
	return {
		rule,
		cause: causeDigest(root_cause_key),
		quote: clipped(quote, 200),
		title: clipped(title, 120),
		source_kind,
		fixed_in: null
	};
}
function threadBody(state, standing, suggestion) {
	const fixed = state.findings.flatMap(({ fixed_in, silenced, source_kind, title }) => {
		if (fixed_in === null) return [];
		const tag = source_kind === "llm" ? "[LLM]" : "[Script]";
		return [`${silenced ? "🔕 **Silenced**" : "✅ **Fixed**"} in ${markdownCode(fixed_in.slice(0, 7))}: ${tag} <del>${markdownText(title)}</del>`];
	});
	return withState("findings", state, [...standing.length > 0 ? [renderInlineComment(standing, suggestion)] : [], ...fixed].join("\n\n"));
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
		const { kept } = pairFindings(before.filter(({ memory }) => !known.has(memory)).map(identified), now.filter(({ finding }) => !taken.has(finding)).map(identified));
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
// src/github/plan.ts
function planComments(situation) {
	const { report, head, scope, diff, threads, maxComments } = situation;
	const findings = distinctFindings(report);
	const known = recognise(threads, findings, report.base);
	const commented = new Set(known.values());
	const drafts = draftsFor(findings.filter((finding) => isBrought(finding) && !commented.has(finding)), diff);
	return {
		comments: [...threads.map((thread) => ({ findings: standingIn(thread, known) })).filter((one) => one.findings.length > 0), ...drafts.map((draft) => ({
			findings: draft.findings,
			draft
		}))].sort((a, b) => worstFirst(a.findings[0], b.findings[0])).slice(0, maxComments).flatMap(({ draft }) => draft ?? []).map(({ file, lines, findings }) => {
			return {
				file,
				lines,
				findings,
				body: threadBody({
					scope,
					head,
					base: report.base,
					findings: findings.map(memoryOf)
				}, findings, suggestionFor(findings, lines, diff.get(file)?.lines))
			};
		}),
		edits: threads.flatMap((thread) => editOf(thread, known, situation) ?? []),
		shown: [...known].filter(([memory]) => memory.fixed_in === null).map(([, finding]) => finding)
	};
}
function draftsFor(findings, diff) {
	return [...groupBy(findings, (finding) => finding.file)].flatMap(([file, inFile]) => {
		const changed = diff.get(file);
		const alone = [];
		const fixes = [];
		for (const finding of inFile) {
			const [own, fixed] = [linesOfFinding(finding), linesOfFix(finding)];
			if (fixed && changed?.lines && takesComment(changed, fixed)) fixes.push({
				file,
				lines: fixed,
				findings: [finding]
			});
			else if (takesComment(changed, own)) alone.push({
				file,
				lines: own,
				findings: [finding]
			});
		}
		return [...alone, ...mergeOverlapping(fixes)];
	});
}
function mergeOverlapping(drafts) {
	const merged = [];
	for (const draft of drafts.toSorted((a, b) => a.lines.start - b.lines.start)) {
		const last = merged.at(-1);
		if (last === void 0 || last.lines.end < draft.lines.start || last.findings.length >= 8) {
			merged.push(draft);
			continue;
		}
		merged[merged.length - 1] = {
			file: last.file,
			lines: {
				start: last.lines.start,
				end: Math.max(last.lines.end, draft.lines.end)
			},
			findings: [...last.findings, ...draft.findings].sort(worstFirst)
		};
	}
	return merged;
}
function standingIn({ state }, known) {
	return state.findings.flatMap((memory) => known.get(memory) ?? []).sort(worstFirst);
}
function editOf(thread, known, { report, head, diff }) {
	const { comment, state } = thread;
	const isSilenced = ({ rule, cause }) => report.papers.some(({ silenced }) => silenced.some((one) => one.rule === rule && causeDigest(one.root_cause_key) === cause));
	const gone = state.findings.filter((memory) => memory.fixed_in === null && !known.has(memory));
	const revived = state.findings.flatMap((memory) => memory.fixed_in === null ? [] : known.get(memory) ?? []);
	const findings = state.findings.map((memory) => {
		const finding = known.get(memory);
		if (finding) return memoryOf(finding);
		return memory.fixed_in === null ? {
			...memory,
			fixed_in: head,
			silenced: isSilenced(memory)
		} : memory;
	});
	const retitled = findings.some(({ title }, index) => title !== state.findings[index]?.title);
	if (gone.length + revived.length === 0 && !retitled) return void 0;
	const isSettled = (memory) => memory.source_kind === "llm" ? report.papers.some(({ change }) => change?.fixed.some(({ root_cause_key }) => causeDigest(root_cause_key) === memory.cause)) : wasChecked(memory.rule, comment.file, report);
	if (!gone.every((memory) => isSilenced(memory) || isSettled(memory))) return void 0;
	const standing = standingIn(thread, known);
	const here = standing.filter((finding) => finding.file === comment.file);
	const suggestion = comment.lines && suggestionFor(here, comment.lines, diff.get(comment.file)?.lines);
	return {
		id: comment.id,
		body: threadBody({
			...state,
			findings
		}, standing, suggestion),
		revived
	};
}
function wasChecked(rule, file, { papers }) {
	const readers = papers.filter((paper) => paper.files.includes(file));
	const touched = (readers.length > 0 ? readers : papers).filter(({ build }) => build.cause !== "untouched");
	if (touched.length === 0) return papers.length > 0;
	return !touched.some(({ skipped }) => skipped.some(({ check }) => check === rule)) && touched.some(({ passed, findings }) => passed.includes(rule) || findings.some((other) => other.rule === rule));
}
// src/github/review.ts
async function postReview(target, result) {
	const { repository, pull, head, scope, authors } = target;
	const { report, root, maxComments } = result;
	const threads = ownThreads(await repository.inlineComments(pull), authors, scope);
	const files = new Set(distinctFindings(report).filter(isBrought).map((finding) => finding.file));
	const { comments, edits, shown } = planComments({
		report,
		head,
		scope,
		diff: report.base === null ? new Map() : await readDiff(root, report.base, files),
		threads,
		maxComments
	});
	const findings = comments.flatMap((comment) => comment.findings);
	const posted = await attempt(target, async () => {
		if (comments.length === 0) return [];
		const body = `Papergate has ${counted(findings.length, "new finding")} on the lines that this pull request changes.`;
		await repository.addReview(pull, {
			commit: head,
			body,
			comments
		});
		return findings;
	});
	return [
		...shown,
		...posted ?? [],
		...await editThreads(target, edits)
	];
}
async function editThreads(target, edits) {
	if (edits.length === 0) return [];
	const resolved = await attempt(target, () => target.repository.resolvedThreads(target.pull));
	const revived = [];
	await attempt(target, async () => {
		for (const edit of edits.filter(({ id }) => !resolved?.has(id))) {
			await target.repository.editInlineComment(edit.id, edit.body);
			revived.push(...edit.revived);
		}
	});
	return revived;
}
// src/github/summary-comment.ts
const MOST_SUMMARY_BYTES = 6e4;
const MOST_MEMO_BYTES = 3e4;
const summaryStateSchema = object({
	scope: string(),
	head: string(),
	digest: string(),
	relayed: boolean(),
	review: memoSchema.optional()
});
async function postedSummaries({ repository, pull, authors }) {
	return ownComments(await repository.comments(pull), authors, "summary", summaryStateSchema);
}
function summaryInScope(summaries, scope) {
	return summaries.find(({ state }) => state?.scope === scope) ?? summaries.find(({ state }) => state === void 0 || state.relayed);
}
function reviewMemoOf(report) {
	const memo = memoOf(report);
	if (!report.papers.some(({ review }) => review.seen !== void 0)) return void 0;
	for (let most = 64; most >= 1; most /= 2) {
		const papers = memo.papers.map((paper) => ({
			...paper,
			findings: paper.findings.filter(isFromModel).slice(0, most)
		}));
		if (fitsState({
			...memo,
			papers
		}, MOST_MEMO_BYTES)) return {
			...memo,
			papers
		};
	}
}
async function writeSummary(target, earlier, summary) {
	const { repository, pull, scope, head, downloadUrl } = target;
	const { render, relayed, review = earlier?.state?.review } = summary;
	const text = render(MOST_SUMMARY_BYTES - (review ? packed(review).length : 0));
	const lasting = (downloadUrl === void 0 ? text : text.replaceAll(downloadUrl, "")).replace(LEDGER_LINE, "");
	const digest = createHash("sha256").update(lasting).digest("hex").slice(0, 32);
	if (earlier?.state?.digest === digest && earlier.state.head === head) return;
	const body = withState("summary", {
		scope,
		head,
		digest,
		relayed,
		review
	}, text);
	await (earlier ? repository.editComment(earlier.comment.id, body) : repository.addComment(pull, body));
}
// src/github/publication.ts
var Publication = class {
	#target;
	#options;
	#check;
	constructor(target, options = {}) {
		this.#target = target;
		this.#options = options;
		this.#check = new Check(target);
	}
	async earlierReview() {
		const { pull, scope } = this.#target;
		if (pull === void 0) return void 0;
		return summaryInScope(await postedSummaries({
			...this.#target,
			pull,
			authors: await this.#authors()
		}), scope)?.state?.review;
	}
	async showStatic(report) {
		const title = report.gate.verdict === "FAIL" ? "Still building; the source already fails" : "Still building";
		await this.#check.show({
			title,
			summary: summaryFor(report, this.#target, MOST_CHECK_BYTES, true)
		});
	}
	async finish(result) {
		const target = await this.#pullRequest();
		const commented = target && await attempt(target, () => postReview(target, result));
		const render = (maxBytes) => summaryFor(result.report, this.#target, maxBytes);
		if (target) await this.#summarise(target, {
			render,
			review: reviewMemoOf(result.report)
		}, "always");
		return this.#conclude(result.report, new Set(commented));
	}
	async relay(report) {
		const target = await this.#pullRequest();
		const render = (maxBytes) => summaryFor(report, this.#target, maxBytes);
		if (target) await this.#summarise(target, { render }, "always");
		await this.#conclude(report, new Set());
	}
	async fail(error) {
		const output = failureOutput(error);
		await this.#check.conclude("failure", output);
		const target = await this.#pullRequest();
		if (target) await this.#summarise(target, { render: () => output.summary }, "if-posted");
	}
	cancel() {
		return this.#check.cancel();
	}
	#conclude(report, commented) {
		return this.#check.conclude(verdictOf(report) === "PASS" ? "success" : "failure", {
			title: summaryTitle(report),
			summary: summaryFor(report, this.#target, MOST_CHECK_BYTES)
		}, distinctFindings(report).filter((finding) => !commented.has(finding)));
	}
	async #summarise(target, summary, when) {
		await attempt(target, async () => {
			const earlier = summaryInScope(await postedSummaries(target), target.scope);
			if (when === "if-posted" && earlier === void 0) return;
			await writeSummary(target, earlier, {
				...summary,
				relayed: this.#options.relayed ?? false
			});
		});
	}
	async #pullRequest() {
		const { repository, pull, head } = this.#target;
		if (pull === void 0 || this.#options.personalToken && await this.#check.isForbidden()) return void 0;
		if (await attempt(this.#target, () => repository.pullRequestHead(pull)) !== head) return void 0;
		return {
			...this.#target,
			pull,
			authors: await this.#authors()
		};
	}
	async #authors() {
		const self = await this.#check.author();
		return self === void 0 ? this.#target.authors : [...this.#target.authors, self];
	}
};
// src/action/runner.ts
function runnerWith({ token, modelVariables }) {
	if (!process.env.GITHUB_REPOSITORY || !context.eventName) throw new ToolingError("This is not a GitHub Actions job. Elsewhere, run `papergate audit`.");
	const { apiUrl, serverUrl, repo } = context;
	const graphqlUrl = process.env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/(\/v3)?\/*$/, "")}/graphql`;
	return {
		name: `${repo.owner}/${repo.repo}`,
		repository: connect({
			...repo,
			token,
			apiUrl,
			graphqlUrl,
			fetch: defaults.request?.fetch
		}),
		serverUrl: serverUrl.replace(/\/+$/, ""),
		token,
		modelVariables,
		workspace: process.env.GITHUB_WORKSPACE || process.cwd(),
		temporary: process.env.RUNNER_TEMP || tmpdir()
	};
}
function auditedAt(runner, head, subject, runId) {
	const repositoryUrl = `${runner.serverUrl}/${runner.name}`;
	return {
		head,
		subject,
		repositoryUrl,
		downloadUrl: runId ? `${repositoryUrl}/actions/runs/${runId}#artifacts` : void 0
	};
}
function targetFor({ repository }, audited, pull) {
	const app = rawInput("app-login");
	const scope = posix.normalize(`${rawInput("path") ?? "."}/`).replace(/^\.\/$|\/$/, "");
	const authors = app?.endsWith("[bot]") ? [ACTIONS_BOT, app] : [ACTIONS_BOT];
	return {
		...audited,
		repository,
		pull,
		scope,
		authors,
		onProblem: warnOf
	};
}
function warnOf(error) {
	const forbidden = error instanceof GitHubError && error.fault === "forbidden";
	warning(plain(`${error.message}${forbidden ? " To post, Papergate needs the job's own token or an App's, with checks: write and pull-requests: write." : ""}`, 1e3));
}
function startPublication({ token = "" }, target, relayed = false) {
	const publication = new Publication(target, {
		relayed,
		personalToken: /^(gh[pou]|github_pat)_/.test(token)
	});
	for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]]) process.on(signal, () => void publication.cancel().finally(() => process.exit(code)));
	return publication;
}
// src/action/audit-job.ts
async function runAudit(job, runner) {
	const audited = auditedAt(runner, job.head ?? await findCheckout(runner, rawInput("path")).history.head(), job.subject, context.runId);
	const canPost = runner.token !== void 0 && !job.readOnly;
	if (!canPost) say("This job cannot write to the repository, so the results are in the log and the job summary.");
	const publication = canPost ? startPublication(runner, targetFor(runner, audited, job.pull)) : void 0;
	try {
		return await auditAndPost(job, runner, audited, publication);
	} catch (thrown) {
		await publication?.fail(thrown);
		throw thrown;
	}
}
async function auditAndPost(job, runner, audited, publication) {
	const inputs = readInputs();
	const model = modelSettingsFrom(runner.modelVariables);
	const build = buildOptionsOf(inputs);
	const found = findCheckout(runner, inputs.path);
	if (build) prepareTex(build);
	const checkout = await checkoutAt(audited.head, found, runner);
	try {
		const base = await baseFor(job.comparison, audited.head, checkout.history, runner);
		const folder = mkdtempSync(join(runner.temporary, "papergate-out-"));
		const result = await audit({
			cwd: checkout.history.root,
			path: checkout.path,
			build,
			base: base.commit,
			baseIsExact: true,
			skipUntouched: true,
			venue: inputs.venue,
			stage: inputs.stage,
			failOn: inputs["fail-on"],
			...await reviewOptionsFor(job, model, publication),
			outFolder: pdfFolderIn(folder),
			onStaticReport: publication && ((report) => publication.showStatic(report)),
			onProgress: say
		});
		if (base.notice) result.report.notices.push(base.notice);
		saveOutputs(result, folder);
		await writeJobSummary(summaryFor(result.report, audited, MOST_JOB_SUMMARY_BYTES));
		annotateLog(publication ? await publication.finish(result) : distinctFindings(result.report));
		return announce(result);
	} finally {
		checkout.remove();
	}
}
async function reviewOptionsFor(job, model, publication) {
	if (model === void 0 || job.pull === void 0) return {};
	try {
		if (publication === void 0) throw new PapergateError("this pull request is a fork's or Dependabot's, or there is no token.");
		const memo = await publication.earlierReview();
		return {
			mode: "deep-review",
			model,
			earlier: async () => memo
		};
	} catch (thrown) {
		if (!(thrown instanceof PapergateError)) throw thrown;
		notice(plain(`There is no model review in this run: ${thrown.message}`));
		return {};
	}
}
function announce({ report }) {
	const verdict = verdictOf(report);
	const causes = report.papers.flatMap(({ build }) => build.status === "unavailable" ? build.detail ?? [] : []);
	const message = plain([summaryTitle(report), ...new Set(causes)].join(". "), 2e3);
	if (verdict === "PASS") say(message);
	else error(message, { title: "Papergate" });
	return verdict;
}
// src/action/event.ts
const side = object({
	sha: commitSchema,
	repo: object({ full_name: string().optional() }).nullish()
});
const pullRequestEvent = object({ pull_request: object({
	number: int(),
	head: side,
	base: side
}) });
const pushEvent = object({
	before: commitSchema.optional(),
	after: commitSchema.optional(),
	deleted: boolean().optional(),
	repository: object({ default_branch: string().optional() }).optional()
});
const mergeGroupEvent = object({ merge_group: object({
	head_sha: commitSchema,
	base_sha: commitSchema
}) });
const workflowRunEvent = object({ workflow_run: object({
	id: number(),
	event: string(),
	conclusion: string().nullable(),
	head_sha: commitSchema,
	head_branch: string().nullable(),
	head_repository: object({ full_name: string() }).nullable()
}) });
const CONVERSATION_EVENTS = /^(issue|discussion|pull_request_review)/;
function jobFor(trigger, repository) {
	const { eventName } = trigger;
	const readOnly = trigger.actor === "dependabot[bot]";
	const audit = {
		kind: "audit",
		pull: void 0,
		readOnly
	};
	switch (eventName) {
		case "pull_request":
		case "pull_request_target": {
			const { number, head, base } = payloadOf(trigger, pullRequestEvent).pull_request;
			const fork = head.repo === null || (head.repo?.full_name ?? repository).toLowerCase() !== repository.toLowerCase();
			if (fork && eventName === "pull_request_target") throw new PapergateError("Papergate does not build a fork's paper under pull_request_target, where the job holds secrets. Use pull_request, with the workflow that `papergate init --forks` writes.");
			const comparison = {
				kind: "merge-base",
				with: base.sha
			};
			return {
				...audit,
				subject: "pull request",
				head: head.sha,
				pull: number,
				comparison,
				readOnly: readOnly || fork
			};
		}
		case "push": {
			const push = payloadOf(trigger, pushEvent);
			if (push.deleted) return {
				kind: "nothing",
				reason: "This push deletes a branch or tag."
			};
			const head = commitSchema.safeParse(trigger.sha).data ?? push.after;
			return {
				...audit,
				subject: "push",
				head,
				comparison: comparisonForPush(push, trigger.ref)
			};
		}
		case "merge_group": {
			const { head_sha, base_sha } = payloadOf(trigger, mergeGroupEvent).merge_group;
			return {
				...audit,
				subject: "pull request",
				head: head_sha,
				comparison: {
					kind: "merge-base",
					with: base_sha
				}
			};
		}
		case "workflow_run": return relayJob(payloadOf(trigger, workflowRunEvent));
		default:
			if (CONVERSATION_EVENTS.test(eventName)) return {
				kind: "nothing",
				reason: `It does not act on ${eventName}.`
			};
			return {
				...audit,
				subject: "paper",
				head: void 0,
				comparison: { kind: "none" }
			};
	}
}
function comparisonForPush({ before, repository }, ref) {
	if (before !== void 0 && !/^0+$/.test(before)) return {
		kind: "before",
		with: before
	};
	const trunk = repository?.default_branch;
	return trunk === void 0 || ref === `refs/heads/${trunk}` ? { kind: "none" } : {
		kind: "branch-point",
		with: trunk
	};
}
function relayJob({ workflow_run: run }) {
	if (run.event !== "pull_request" || run.head_repository === null || run.head_branch === null) return {
		kind: "nothing",
		reason: "Under workflow_run it only posts the report of a pull request's run."
	};
	if (run.conclusion !== "success" && run.conclusion !== "failure" && run.conclusion !== "timed_out") return {
		kind: "nothing",
		reason: "The run that it follows did not get as far as a result."
	};
	const branch = `${run.head_repository.full_name.split("/")[0]}:${run.head_branch}`;
	return {
		kind: "relay",
		head: run.head_sha,
		branch,
		runId: run.id,
		runFailed: run.conclusion !== "success"
	};
}
function payloadOf({ eventName, payload }, schema) {
	const parsed = schema.safeParse(payload);
	if (parsed.success) return parsed.data;
	throw new ToolingError(`The ${eventName} event has no usable "${parsed.error.issues[0]?.path.join(".")}".`);
}
// src/action/saved-report.ts
const MOST_SAVED_BYTES = 0xa00000;
function readSavedReport(folder) {
	if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return void 0;
	const files = ["", ...readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory()).map(({ name }) => name).sort()].flatMap((subfolder) => {
		const path = join(folder, subfolder, REPORT_FILE);
		const stats = lstatSync(path, { throwIfNoEntry: false });
		return stats?.isFile() ? [{
			path,
			bytes: stats.size
		}] : [];
	});
	if (files.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_SAVED_BYTES) throw new PapergateError(`The saved report is over the limit of ${inMegabytes(MOST_SAVED_BYTES)}.`);
	const [first, ...others] = files.map(({ path }) => parsed(readFileSync(path, "utf8")));
	return first && others.reduce(joined, first);
}
function parsed(text) {
	try {
		return reportSchema.parse(JSON.parse(text));
	} catch {
		throw new PapergateError("The saved report is not one that this version of Papergate can read.");
	}
}
function joined(a, b) {
	return {
		...a,
		gate: {
			...a.gate,
			verdict: b.gate.verdict === "FAIL" ? "FAIL" : a.gate.verdict,
			ready: a.gate.ready && b.gate.ready,
			complete: a.gate.complete && b.gate.complete
		},
		notices: [...new Set([...a.notices, ...b.notices])],
		papers: [...a.papers, ...b.papers]
	};
}
// src/action/relay-job.ts
const SAVED_FOLDER = "papergate-saved";
const PROVENANCE = "This report comes from the pull request's own run, which its author can alter.";
async function runRelay(job, runner) {
	const pull = (await runner.repository.pullRequestsFrom(job.branch)).find(({ head }) => head === job.head);
	if (pull === void 0) {
		say(`No open pull request has commit ${job.head.slice(0, 7)} as its head, so there is nothing to post.`);
		return;
	}
	const target = targetFor(runner, auditedAt(runner, job.head, "pull request", job.runId), pull.number);
	if ((await postedSummaries({
		...target,
		pull: pull.number
	})).some(({ state }) => state?.head === job.head && !state.relayed)) {
		say("This commit's audit is posted already.");
		return;
	}
	const publication = startPublication(runner, target, true);
	try {
		const report = readSavedReport(join(runner.temporary, SAVED_FOLDER));
		if (report === void 0) throw new PapergateError(job.runFailed ? `The pull request's run failed before it saved a report. Its log says why: ${target.downloadUrl}` : "The pull request's report could not be downloaded. This workflow needs the permission actions: read.");
		await publication.relay({
			...report,
			notices: [PROVENANCE, ...report.notices]
		});
		return verdictOf(report);
	} catch (thrown) {
		await publication.fail(thrown);
		throw thrown;
	}
}
// src/action/run.ts
const EXIT_CODES = {
	PASS: 0,
	FAIL: 1,
	ERROR: 2
};
async function run() {
	try {
		process.exitCode = await handleEvent();
	} catch (thrown) {
		process.exitCode = EXIT_CODES.ERROR;
		const lines = messageOf(thrown).split("\n");
		error(lines.map((line) => logLine(plain(line, 1e3))).join("\n"), { title: "Papergate could not run" });
		if (thrown instanceof Error && process.env.RUNNER_DEBUG) debug(plain(thrown.stack ?? "", 4e3));
		setOutput("verdict", "ERROR");
		await writeJobSummary(failureOutput(thrown).summary);
	}
	process.stdout.write("", () => process.exit());
}
async function handleEvent() {
	const runner = runnerWith(takeSecrets());
	const job = jobFor(context, runner.name);
	switch (job.kind) {
		case "audit": {
			const verdict = await runAudit(job, runner);
			setOutput("verdict", verdict);
			return EXIT_CODES[verdict];
		}
		case "relay":
			setOutput("verdict", await runRelay(job, runner) ?? "");
			return 0;
		case "nothing":
			say(`Papergate has nothing to do. ${job.reason}`);
			return 0;
	}
}
// src/action.ts
await run();
export {};
