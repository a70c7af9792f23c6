"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_events = require("node:events");
let node_fs = require("node:fs");
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_app_identity = require("./github.app-identity.js");
let node_path = require("node:path");
const require_octokit_conversations = require("./github.octokit-conversations.js");
const require_obey = require("./bot.obey.js");
const require_api = require("./github.api.js");
const require_core = require("./core.js");
const require_vendor_picomatch = require("../vendor/picomatch.js");
const require_vendor_yaml = require("../vendor/yaml.js");
const require_notices = require("./commands.notices.js");
// src/app/workflows.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_vendor_picomatch.require_picomatch(), 1);
var import_dist = require_rolldown_runtime.__toESM(require_vendor_yaml.require_dist(), 1);
const names = require_vendor_zod.union([require_vendor_zod.string$1().transform((name) => [name]), require_vendor_zod.array(require_vendor_zod.string$1())]);
const filtersSchema = require_vendor_zod.object({
	types: names,
	branches: names,
	"branches-ignore": names,
	tags: names,
	"tags-ignore": names
}).partial();
const user = require_vendor_zod.looseObject({ uses: require_vendor_zod.string$1().optional() });
const workflowSchema = require_vendor_zod.object({
	on: require_vendor_zod.union([names.transform((events) => Object.fromEntries(events.map((event) => [event, {}]))), require_vendor_zod.record(require_vendor_zod.string$1(), filtersSchema.catch({}))]),
	jobs: require_vendor_zod.record(require_vendor_zod.string$1(), user.extend({ steps: require_vendor_zod.array(user).default([]) }))
});
const USUAL_TYPES = { pull_request: [
	"opened",
	"synchronize",
	"reopened"
] };
function runsPapergateOn(workflow, occasion) {
	try {
		const { on, jobs } = workflowSchema.parse((0, import_dist.parse)(workflow));
		const filters = on[occasion.event];
		const users = Object.values(jobs).flatMap((job) => [job, ...job.steps]);
		return filters !== void 0 && passes(filters, occasion) && users.some(({ uses = "" }) => /papergate/i.test(uses));
	} catch {
		return false;
	}
}
function passes(filters, { event, action, branch }) {
	const { types = USUAL_TYPES[event], branches, "branches-ignore": ignored } = filters;
	if (action !== void 0 && types?.includes(action) === false) return false;
	if (branch === void 0) return true;
	const matches = (pattern) => import_picomatch.default.isMatch(branch, pattern.replace(/^!/, ""), { dot: true });
	if (branches) return branches.findLast(matches)?.startsWith("!") === false;
	return ignored ? !ignored.some(matches) : !(filters.tags ?? filters["tags-ignore"]);
}
// src/app/job/allowance.ts
function allowanceFromServer(tokens, tell) {
	const waiting = [];
	process.on("message", ({ ticket, isGranted }) => waiting[ticket]?.(isGranted));
	return {
		tokens,
		reserve: (wanted) => new Promise((answer) => tell({
			kind: "reserve",
			ticket: waiting.push(answer) - 1,
			tokens: wanted
		})),
		settle: (reserved, spent) => tell({
			kind: "settle",
			reserved,
			spent
		})
	};
}
// src/app/job/site.ts
function siteOf(assignment, tell) {
	const { id, work, token, login, folder, serverUrl, apiUrl, graphqlUrl, tex, image, willRetry } = assignment;
	const { name } = work.repository;
	const [owner = "", repo = ""] = name.split("/");
	const connection = {
		owner,
		repo,
		token,
		apiUrl,
		graphqlUrl
	};
	const repository = require_octokit_conversations.connect(connection);
	const shared = {
		repository,
		authors: [login, require_api.ACTIONS_BOT],
		scope: "",
		onProblem: ({ message }) => tell({
			kind: "log",
			level: "warn",
			message
		})
	};
	return {
		...shared,
		name,
		repositoryUrl: `${serverUrl}/${name}`,
		conversations: require_octokit_conversations.converse(connection, repository),
		runner: `app-${login}`,
		willRetry,
		temporary: folder,
		downloadUrl: void 0,
		settings: require_core.lazy(() => {
			const model = require_core.modelSettingsFrom(process.env);
			return {
				build: tex === "none" ? void 0 : {
					tex,
					image,
					shellEscape: false,
					latexmkrc: false
				},
				model: model && {
					...model,
					allowance: allowanceFromServer(assignment.tokens, tell)
				},
				noticeUrl: require_notices.noticeUrlFrom(process.env.PAPERGATE_NOTIFY_URL)
			};
		}),
		async checkOut(commit, isFork = false) {
			if (!isFork) process.env.PAPERGATE_CACHE = assignment.cache;
			return {
				history: await require_octokit_conversations.History.clone((0, node_fs.mkdtempSync)((0, node_path.join)(folder, "checkout-")), serverUrl, name, token, commit),
				path: void 0,
				remove: () => {}
			};
		},
		publish: (audited, pull) => new require_octokit_conversations.Publication({
			...audited,
			...shared,
			pull,
			hasButtons: true,
			runKey: require_cache.digestOf(id)
		}),
		onCancel: () => {},
		say: (message) => tell({
			kind: "log",
			level: "info",
			message
		})
	};
}
// src/app/job/perform.ts
async function perform(assignment, tell) {
	const { event, task } = assignment.work;
	const site = siteOf(assignment, tell);
	const failure = assignment.isHopeless ? new require_api.ToolingError("Its process died each time that it ran, perhaps for lack of memory or time.") : void 0;
	if (!(event === "check_run" || task.kind === "command" && task.order.isInForkThread) && (await site.conversations.workflows()).some((text) => runsPapergateOn(text, assignment.work))) return "left to the Action";
	if (task.kind === "command") return require_obey.obey(site, task.order, failure);
	const subject = await subjectOf(site, task);
	if (subject === void 0) return "closed";
	const audited = require_octokit_conversations.auditedAt(site, subject.commit, task.kind === "pull" ? "pull request" : "push");
	const publication = site.publish({
		...audited,
		before: task.before
	}, subject.pull);
	try {
		if (failure) throw failure;
		const checkout = await site.checkOut(subject.commit, subject.isFork);
		const isReviewed = site.settings().model !== void 0 && task.kind === "pull" && !subject.isFork;
		const result = await require_octokit_conversations.auditChange(site, checkout, subject.comparison, publication, {
			...await require_octokit_conversations.optionsAt(site, checkout),
			...isReviewed && await require_octokit_conversations.reviewOfChanges(publication),
			outFolder: (0, node_path.join)(site.temporary, "pdf")
		});
		await publication.finish(result);
		if (site.willRetry && publication.setback) throw publication.setback;
		return require_api.verdictOf(result.report);
	} catch (error) {
		if (site.willRetry && require_octokit_conversations.isPassing(error)) throw error;
		if (error instanceof require_core.NoPaperError) await publication.skip();
		else await publication.fail(error);
		if (!(error instanceof require_cache.PapergateError)) throw error;
		return "ERROR";
	}
}
async function subjectOf(site, task) {
	if (task.kind === "pull") {
		const details = await site.conversations.pullRequest(task.pull);
		return details.isOpen ? require_obey.pullSubject(site, task.pull, details) : void 0;
	}
	const comparison = task.before === void 0 ? { kind: "none" } : {
		kind: "before",
		with: task.before
	};
	return {
		commit: task.head,
		pull: void 0,
		comparison,
		isFork: false,
		branch: void 0
	};
}
// src/app/job/process.ts
async function runJobProcess() {
	if (process.send === void 0) throw new Error("--job is for the server's own use.");
	process.once("disconnect", () => process.exit(1));
	const waiting = (0, node_events.once)(process, "message");
	process.send("ready");
	const [assignment] = await waiting;
	process.removeAllListeners("disconnect");
	process.once("disconnect", () => {
		process.on("exit", () => (0, node_fs.rmSync)(assignment.folder, {
			recursive: true,
			force: true,
			maxRetries: 3
		}));
		setTimeout(() => process.exit(1), 2e3);
		require_app_identity.revokeToken(assignment.apiUrl, assignment.token).catch(() => {}).then(() => process.exit(1));
	});
	const tell = (tidings) => void (process.connected && process.send?.(tidings));
	const last = await perform(assignment, tell).then((outcome) => ({
		kind: "done",
		outcome
	}), (error) => ({
		kind: "failed",
		message: require_cache.messageOf(error)
	}));
	if (process.connected) process.send(last, () => process.exit(0));
}
exports.runJobProcess = runJobProcess;
