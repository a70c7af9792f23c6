"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_vendor_actions_core = require("./vendor/actions-core.js");
const require_vendor_actions_github = require("./vendor/actions-github.js");
const require_cache = require("./chunks/cache.js");
const require_vendor_zod = require("./vendor/zod.js");
const require_event = require("./chunks/bot.event.js");
const require_api = require("./chunks/github.api.js");
const require_catalogue = require("./chunks/commands.catalogue.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_octokit_conversations = require("./chunks/github.octokit-conversations.js");
const require_toolchain = require("./chunks/build.toolchain.js");
const require_status = require("./chunks/report.status.js");
const require_summary = require("./chunks/report.summary.js");
const require_core = require("./chunks/core.js");
const require_variables = require("./chunks/scholar.variables.js");
const require_review = require("./chunks/report.summary.review.js");
const require_notices = require("./chunks/commands.notices.js");
let node_os = require("node:os");
// src/action/checkout.ts
function findCheckout({ workspace, serverUrl, token }, path) {
	const top = (0, node_fs.realpathSync)(workspace);
	const wanted = path !== void 0 && (0, node_path.isAbsolute)(path) ? (0, node_path.resolve)(top, (0, node_path.relative)(workspace, path)) : (0, node_path.resolve)(top, path ?? ".");
	if ((0, node_path.relative)(top, wanted).split(node_path.sep)[0] === "..") throw new require_cache.PapergateError(`The input "path" leads out of the workspace: ${path}`);
	let root = wanted;
	while (!(0, node_fs.existsSync)((0, node_path.join)(root, ".git"))) {
		if (root === top) throw new require_cache.PapergateError("The workspace has no git checkout. Run actions/checkout before Papergate.");
		root = (0, node_path.dirname)(root);
	}
	Object.assign(process.env, require_octokit_conversations.gitSetting("safe.directory", [root]));
	const lfsStore = (0, node_path.join)(root, ".git", "lfs", "objects");
	const hasLfsFiles = (0, node_fs.existsSync)(lfsStore) && (0, node_fs.readdirSync)(lfsStore, {
		recursive: true,
		withFileTypes: true
	}).some((entry) => entry.isFile());
	process.env[hasLfsFiles ? "GIT_LFS_SKIP_DOWNLOAD_ERRORS" : "GIT_LFS_SKIP_SMUDGE"] = "1";
	return {
		history: new require_octokit_conversations.History(root, serverUrl, token),
		path: (0, node_path.relative)(root, wanted) || void 0,
		remove: () => {}
	};
}
async function checkoutAt(head, checkout, runner) {
	const { root } = checkout.history;
	if (await checkout.history.head() === head) return checkout;
	if (!(0, node_fs.lstatSync)((0, node_path.join)(root, ".git")).isDirectory()) throw new require_cache.PapergateError(`The paper lies in a submodule or linked work tree that is not at commit ${head.slice(0, 7)}. Check that commit out.`);
	const copy = (0, node_fs.realpathSync)((0, node_fs.mkdtempSync)((0, node_path.join)(runner.temporary, "papergate-head-")));
	const remove = () => (0, node_fs.rmSync)(copy, {
		recursive: true,
		force: true
	});
	try {
		(0, node_fs.cpSync)(root, copy, {
			recursive: true,
			verbatimSymlinks: true,
			mode: node_fs.constants.COPYFILE_FICLONE
		});
		const history = new require_octokit_conversations.History(copy, runner.serverUrl, runner.token);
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
// src/action/inputs.ts
function oneOf(choices) {
	return require_vendor_zod._enum(choices, { error: ({ input }) => `It must be ${require_core.listed(choices, "or")}.${require_core.didYouMean(String(input), choices)}` });
}
const text = require_vendor_zod.string$1().optional();
const flag = require_vendor_zod.stringbool({ error: "It must be true or false." }).default(false);
const inputsSchema = require_vendor_zod.object({
	path: text,
	venue: text,
	stage: oneOf(require_core.STAGES).optional(),
	"fail-on": oneOf(require_core.FAIL_ON).optional(),
	tex: oneOf([
		"container",
		"local",
		"none"
	]).default("container"),
	image: text,
	"shell-escape": flag,
	latexmkrc: flag,
	"app-login": require_vendor_zod.string$1().regex(/^[\w-]+\[bot\]$/, "It must be an App's login, such as my-app[bot].").optional(),
	offline: require_vendor_zod.stringbool({ error: "It must be true or false." }).optional()
});
function rawInput(name) {
	const given = require_vendor_actions_core.getInput(name) || void 0;
	return name === "path" ? given?.replaceAll("\\", "/") : given;
}
function readInputs() {
	const given = Object.fromEntries(inputsSchema.keyof().options.map((name) => [name, rawInput(name)]));
	const parsed = inputsSchema.safeParse(given);
	if (parsed.success) return parsed.data;
	const mistakes = parsed.error.issues.map(({ path, message }) => {
		const name = String(path[0]);
		return `The workflow gives the input "${name}" the value "${given[name]}". ${message}`;
	});
	throw new require_cache.PapergateError(mistakes.join("\n"));
}
function takeSecrets() {
	const given = Object.entries({
		PAPERGATE_MODEL: "model",
		PAPERGATE_MODEL_KEY: "model-key",
		PAPERGATE_MODEL_URL: "model-url"
	}).map(([variable, input]) => [variable, require_vendor_actions_core.getInput(input) || process.env[variable]]);
	const modelVariables = {
		...process.env,
		...Object.fromEntries(given)
	};
	const keyNames = ["PAPERGATE_MODEL_KEY", ...Object.values({
		...require_core.KEY_VARIABLES,
		...require_variables.SCHOLAR_KEY_VARIABLES
	}).flat()];
	const keys = keyNames.flatMap((name) => modelVariables[name]?.split(",").map((key) => key.trim()));
	const token = require_vendor_actions_core.getInput("token") || process.env.GITHUB_TOKEN || void 0;
	const noticeUrl = require_vendor_actions_core.getInput("notify-url") || process.env.PAPERGATE_NOTIFY_URL;
	for (const secret of [
		token,
		token && require_octokit_conversations.basicCredential(token),
		noticeUrl,
		...keys
	]) if (secret) require_vendor_actions_core.setSecret(secret);
	for (const name of [
		"INPUT_TOKEN",
		"GITHUB_TOKEN",
		"INPUT_MODEL-KEY",
		"INPUT_NOTIFY-URL",
		"PAPERGATE_NOTIFY_URL",
		...keyNames
	]) delete process.env[name];
	return {
		token,
		modelVariables,
		noticeUrl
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
// src/action/job-output.ts
const MOST_JOB_SUMMARY_BYTES = 1e6;
const MOST_LOG_ANNOTATIONS = 9;
const REPORT_FILE = "report.json";
const LOG = {
	failure: require_vendor_actions_core.error,
	warning: require_vendor_actions_core.warning,
	notice: require_vendor_actions_core.notice
};
function say(message) {
	require_vendor_actions_core.info(require_catalogue.logLine(require_catalogue.plain(message, 1e3)));
}
function pdfFolderIn(folder) {
	return (0, node_path.join)(folder, "pdf");
}
function saveOutputs({ report, root }, folder) {
	const file = (0, node_path.join)(folder, REPORT_FILE);
	(0, node_fs.writeFileSync)(file, `${JSON.stringify(report, null, 2)}\n`);
	const [pdf] = report.papers.flatMap(({ build }) => build.pdf ?? []);
	require_vendor_actions_core.setOutput("report", file);
	require_vendor_actions_core.setOutput("body-pages", report.papers[0]?.length.body_pages ?? "");
	require_vendor_actions_core.setOutput("pdf", pdf === void 0 ? "" : (0, node_path.resolve)(root, pdf));
	require_vendor_actions_core.setOutput("pdf-folder", pdfFolderIn(folder));
}
async function writeJobSummary(markdown) {
	const file = process.env.GITHUB_STEP_SUMMARY;
	if (!file) return;
	(0, node_fs.writeFileSync)(file, "", { flag: "a" });
	await require_vendor_actions_core.summary.addRaw(markdown).write();
}
function annotateLog(findings) {
	let leftOut = 0;
	for (const [level, atLevel] of require_core.groupBy(findings, (finding) => require_review.renderAnnotation(finding).level)) {
		leftOut += Math.max(0, atLevel.length - MOST_LOG_ANNOTATIONS);
		for (const finding of atLevel.slice(0, MOST_LOG_ANNOTATIONS)) {
			const { title, message } = require_review.renderAnnotation(finding);
			const { start, end } = require_api.linesOfFinding(finding);
			LOG[level](message, {
				title,
				file: require_catalogue.plain(finding.file, 1e3),
				startLine: start,
				endLine: end
			});
		}
	}
	if (leftOut > 0) say(`The log has no room for ${require_core.counted(leftOut, "more finding")}. See the job summary.`);
}
// src/action/site.ts
function siteOf(runner, { artifactsOf, relayed, needsContainer }) {
	const { name, repository, conversations, temporary, token = "" } = runner;
	const app = rawInput("app-login");
	const scope = node_path.posix.normalize(`${rawInput("path") ?? "."}/`).replace(/^\.\/$|\/$/, "");
	const authors = app?.endsWith("[bot]") ? [require_api.ACTIONS_BOT, app] : [require_api.ACTIONS_BOT];
	const repositoryUrl = `${runner.serverUrl}/${name}`;
	const onCancel = cancellation();
	return {
		name,
		repositoryUrl,
		repository,
		conversations,
		authors,
		scope,
		runner: `action-${require_vendor_actions_github.context.runId}-${scope}`,
		willRetry: false,
		temporary,
		downloadUrl: artifactsOf ? `${repositoryUrl}/actions/runs/${artifactsOf}#artifacts` : void 0,
		settings: require_core.lazy(() => {
			const inputs = readInputs();
			const build = buildOptionsOf(needsContainer && inputs.tex === "local" ? {
				...inputs,
				tex: "container"
			} : inputs);
			const [model, noticeUrl] = [require_core.modelSettingsFrom(runner.modelVariables), require_notices.noticeUrlFrom(runner.noticeUrl)];
			return {
				online: inputs.offline === void 0 ? void 0 : !inputs.offline,
				variables: runner.modelVariables,
				build,
				venue: inputs.venue,
				stage: inputs.stage,
				failOn: inputs["fail-on"],
				model,
				noticeUrl
			};
		}),
		checkOut: (commit) => checkoutAt(commit, findCheckout(runner, rawInput("path")), runner),
		publish(audited, pull) {
			const target = {
				...audited,
				repository,
				pull,
				scope,
				authors,
				onProblem: warnOf
			};
			const publication = new require_octokit_conversations.Publication(target, {
				relayed,
				personalToken: /^(gh[pou]|github_pat)_/.test(token)
			});
			onCancel(() => publication.cancel());
			return publication;
		},
		onCancel,
		say,
		onProblem: warnOf
	};
}
function warnOf(error) {
	const forbidden = error instanceof require_api.GitHubError && error.fault === "forbidden";
	require_vendor_actions_core.warning(require_catalogue.plain(`${error.message}${forbidden ? " To post, Papergate needs the job's own token or an App's, with checks: write and pull-requests: write." : ""}`, 1e3));
}
function cancellation() {
	const actions = [];
	return (action) => {
		if (actions.push(action) > 1) return;
		for (const [signal, code] of Object.entries({
			SIGINT: 130,
			SIGTERM: 143
		})) process.on(signal, () => void Promise.allSettled(actions.map((act) => act())).then(() => process.exit(code)));
	};
}
// src/action/audit-job.ts
async function runAudit(job, runner) {
	const site = siteOf(runner, { artifactsOf: require_vendor_actions_github.context.runId });
	const head = job.head ?? await findCheckout(runner, rawInput("path")).history.head();
	const audited = {
		...require_octokit_conversations.auditedAt(site, head, job.subject),
		before: job.before
	};
	const canPost = runner.token !== void 0 && !job.readOnly;
	if (!canPost) say("This job cannot write to the repository, so the results are in the log and the job summary.");
	const publication = canPost ? site.publish(audited, job.pull) : void 0;
	try {
		return await auditAndPost(job, site, audited, publication);
	} catch (thrown) {
		await publication?.fail(thrown);
		throw thrown;
	}
}
async function auditAndPost(job, site, audited, publication) {
	const { build, model } = site.settings();
	if (build) require_toolchain.prepareTex(build);
	const checkout = await site.checkOut(audited.head);
	try {
		const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(site.temporary, "papergate-out-"));
		const result = await require_octokit_conversations.auditChange(site, checkout, job.comparison, publication, {
			...await require_octokit_conversations.optionsAt(site, checkout),
			...model && job.pull !== void 0 && await reviewOptionsFor(publication),
			outFolder: pdfFolderIn(folder)
		});
		saveOutputs(result, folder);
		await writeJobSummary(require_api.summaryFor(result.report, audited, MOST_JOB_SUMMARY_BYTES));
		annotateLog(publication ? await publication.finish(result) : require_status.distinctFindings(result.report));
		return announce(result);
	} finally {
		checkout.remove();
	}
}
async function reviewOptionsFor(publication) {
	try {
		if (publication === void 0) throw new require_cache.PapergateError("this pull request is a fork's or Dependabot's, or there is no token.");
		return await require_octokit_conversations.reviewOfChanges(publication);
	} catch (thrown) {
		if (!(thrown instanceof require_cache.PapergateError)) throw thrown;
		require_vendor_actions_core.notice(require_catalogue.plain(`There is no model review in this run: ${thrown.message}`));
		return {};
	}
}
function announce({ report }) {
	const verdict = require_api.verdictOf(report);
	const causes = report.papers.flatMap(({ build }) => build.status === "unavailable" ? build.detail ?? [] : []);
	const message = require_catalogue.plain([require_summary.summaryTitle(report), ...new Set(causes)].join(". "), 2e3);
	if (verdict === "PASS") say(message);
	else require_vendor_actions_core.error(message, { title: "Papergate" });
	return verdict;
}
// src/action/saved-report.ts
const MOST_SAVED_BYTES = 0xa00000;
function readSavedReport(folder) {
	if (!(0, node_fs.lstatSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return void 0;
	const files = ["", ...(0, node_fs.readdirSync)(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory()).map(({ name }) => name).sort()].flatMap((subfolder) => {
		const path = (0, node_path.join)(folder, subfolder, REPORT_FILE);
		const stats = (0, node_fs.lstatSync)(path, { throwIfNoEntry: false });
		return stats?.isFile() ? [{
			path,
			bytes: stats.size
		}] : [];
	});
	if (files.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_SAVED_BYTES) throw new require_cache.PapergateError(`The saved report is over the limit of ${require_core.inMegabytes(MOST_SAVED_BYTES)}.`);
	const [first, ...others] = files.map(({ path }) => parsed((0, node_fs.readFileSync)(path, "utf8")));
	return first && others.reduce(joined, first);
}
function parsed(text) {
	try {
		return require_core.reportSchema.parse(JSON.parse(text));
	} catch {
		throw new require_cache.PapergateError("The saved report is not one that this version of Papergate can read.");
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
	const site = siteOf(runner, {
		artifactsOf: job.runId,
		relayed: true
	});
	if ((await require_octokit_conversations.postedSummaries({
		...site,
		pull: pull.number
	})).some(({ state }) => state?.head === job.head && !state.relayed)) {
		say("This commit's audit is posted already.");
		return;
	}
	const publication = site.publish(require_octokit_conversations.auditedAt(site, job.head, "pull request"), pull.number);
	try {
		const report = readSavedReport((0, node_path.join)(runner.temporary, SAVED_FOLDER));
		if (report === void 0) throw new require_cache.PapergateError(job.runFailed ? `The pull request's run failed before it saved a report. Its log says why: ${site.downloadUrl}` : "The pull request's report could not be downloaded. This workflow needs the permission actions: read.");
		await publication.relay({
			...report,
			notices: [PROVENANCE, ...report.notices]
		});
		return require_api.verdictOf(report);
	} catch (thrown) {
		await publication.fail(thrown);
		throw thrown;
	}
}
// src/action/runner.ts
function runnerWith(secrets) {
	if (!process.env.GITHUB_REPOSITORY || !require_vendor_actions_github.context.eventName) throw new require_api.ToolingError("This is not a GitHub Actions job. Elsewhere, run `papergate audit`.");
	const { apiUrl, serverUrl, repo } = require_vendor_actions_github.context;
	const graphqlUrl = process.env.GITHUB_GRAPHQL_URL;
	const connection = {
		...repo,
		token: secrets.token,
		apiUrl,
		graphqlUrl,
		fetch: require_vendor_actions_github.defaults.request?.fetch
	};
	const repository = require_octokit_conversations.connect(connection);
	return {
		...secrets,
		name: `${repo.owner}/${repo.repo}`,
		repository,
		conversations: require_octokit_conversations.converse(connection, repository),
		serverUrl: serverUrl.replace(/\/+$/, ""),
		workspace: process.env.GITHUB_WORKSPACE || process.cwd(),
		temporary: process.env.RUNNER_TEMP || (0, node_os.tmpdir)()
	};
}
// src/action/run.ts
const EXIT_CODES = {
	PASS: 0,
	FAIL: 1,
	ERROR: 2
};
async function run() {
	process.exitCode = EXIT_CODES.ERROR;
	try {
		process.exitCode = await handleEvent();
	} catch (thrown) {
		const lines = require_cache.messageOf(thrown).split("\n");
		require_vendor_actions_core.error(lines.map((line) => require_catalogue.logLine(require_catalogue.plain(line, 1e3))).join("\n"), { title: "Papergate could not run" });
		if (thrown instanceof Error && process.env.RUNNER_DEBUG) require_vendor_actions_core.debug(require_catalogue.plain(thrown.stack ?? "", 4e3));
		require_vendor_actions_core.setOutput("verdict", "ERROR");
		await writeJobSummary(require_api.failureOutput(thrown).summary);
	}
	process.stdout.write("", () => process.exit());
}
async function handleEvent() {
	const runner = runnerWith(takeSecrets());
	const job = require_event.jobFor(require_vendor_actions_github.context, runner.name);
	switch (job.kind) {
		case "audit": {
			const verdict = await runAudit(job, runner);
			require_vendor_actions_core.setOutput("verdict", verdict);
			return EXIT_CODES[verdict];
		}
		case "command": return await (await Promise.resolve().then(() => require("./chunks/action.command-job.js"))).runCommand(job.order, runner) ? 0 : EXIT_CODES.ERROR;
		case "relay":
			require_vendor_actions_core.setOutput("verdict", await runRelay(job, runner) ?? "");
			return 0;
		case "nothing":
			say(`Papergate has nothing to do. ${job.reason}`);
			return 0;
	}
}
// src/action.ts
run();
exports.say = say;
exports.siteOf = siteOf;
