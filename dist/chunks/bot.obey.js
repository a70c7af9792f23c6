"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_toolchain = require("./build.toolchain.js");
const require_catalogue = require("./commands.catalogue.js");
const require_checkpoint = require("./commands.checkpoint.js");
const require_help = require("./commands.help.js");
const require_notices = require("./commands.notices.js");
const require_api = require("./github.api.js");
const require_pen = require("./commands.pen.js");
const require_core = require("./core.js");
const require_octokit_conversations = require("./github.octokit-conversations.js");
const require_panel_options = require("./pipeline.panel-options.js");
const require_review_files = require("./report.review-files.js");
const require_review_wording = require("./report.review-wording.js");
const require_summary = require("./report.summary.js");
const require_review = require("./report.summary.review.js");
const require_layout = require("./report.summary.layout.js");
const require_patch = require("./commands.patch.js");
// src/pipeline/since-snapshot.ts
function sinceSnapshot(report, { papers, untracked }) {
	const isTracked = ({ rule }) => !untracked.includes(rule);
	const compared = report.papers.map((paper) => {
		const earlier = require_core.earlierPaper(papers, paper.main, report.papers.length);
		const before = earlier?.findings.map(require_octokit_conversations.findingFrom) ?? [];
		const findings = paper.findings.filter((finding) => isTracked(finding) && !require_core.isFromModel(finding));
		const scripts = require_core.againstEarlier({
			...paper,
			findings
		}, earlier && {
			...earlier,
			findings: before,
			seen: []
		});
		const now = paper.findings.filter(require_core.isFromModel);
		const models = report.mode === "re-audit" ? {
			open: now,
			fixed: paper.change?.fixed.filter(require_core.isFromModel) ?? []
		} : followed(before.filter(require_core.isFromModel), now.filter(isTracked), paper);
		return {
			...scripts,
			findings: [...scripts.findings, ...models.open],
			change: scripts.change && {
				...scripts.change,
				fixed: [...scripts.change.fixed, ...models.fixed]
			}
		};
	});
	return {
		...report,
		mode: "re-audit",
		papers: compared
	};
}
function followed(before, now, { review, silenced }) {
	const { kept, gone } = require_core.pairFindings(before, now);
	const open = now.map((finding) => {
		const earlier = kept.get(finding);
		const isEased = (finding.times_eased ?? 0) > (earlier?.times_eased ?? 0);
		return {
			...finding,
			status: earlier === void 0 ? "NEW" : isEased ? "PARTIALLY_ADDRESSED" : "NOT_ADDRESSED"
		};
	});
	const quiet = new Set(silenced.map(({ root_cause_key }) => root_cause_key));
	const absent = gone.filter(({ root_cause_key }) => !quiet.has(root_cause_key));
	if (review.seen !== void 0) return {
		open,
		fixed: absent.map((one) => ({
			...one,
			status: "FULLY_ADDRESSED"
		}))
	};
	const status_note = "There was no model review this time.";
	return {
		open: [...open, ...absent.map((one) => ({
			...one,
			status: "NOT_ADDRESSED",
			status_note
		}))],
		fixed: []
	};
}
// src/bot/progress-comment.ts
const MOST_COMMENT_BYTES = 65e3;
const LEAST_GAP_MILLISECONDS = 1e4;
const CUT = "_The rest was left out for space._";
const stateSchema = require_vendor_zod.object({
	audit: require_octokit_conversations.snapshotSchema.optional(),
	review: require_core.memoSchema.optional()
}).extend({
	order: require_vendor_zod.string$1(),
	runner: require_vendor_zod.string$1(),
	done: require_vendor_zod.boolean()
});
function keptIn(comments, authors) {
	const states = require_api.ownComments(comments, authors, "command", stateSchema).map(({ state }) => state);
	return {
		audit: states.findLast((one) => one?.audit)?.audit,
		review: states.findLast((one) => one?.review)?.review
	};
}
var ProgressComment = class ProgressComment {
	#site;
	#order;
	#title;
	#id;
	#step = "";
	#timer;
	#writing = Promise.resolve();
	#isOver = false;
	constructor(site, order, title, id) {
		this.#site = site;
		this.#order = order;
		this.#title = title;
		this.#id = id;
	}
	static async claim(site, order, title) {
		const { conversations, runner } = site;
		const claims = async () => {
			const comments = await conversations.messages(order.place);
			const bots = comments.map(({ author }) => author).filter((author) => author.endsWith("[bot]"));
			return require_api.ownComments(comments, bots, "command", stateSchema).filter(({ state }) => state?.order === order.id);
		};
		let found = await claims();
		if (found.length === 0) {
			await conversations.post(order.place, require_api.withState("command", {
				order: order.id,
				runner,
				done: false
			}, `⏳ ${title}`));
			found = await claims();
		}
		const [first, ...later] = found;
		for (const { comment, state } of later) if (state?.runner === runner) await conversations.remove(order.place, comment.id);
		if (first?.state?.runner !== runner || first.state.done) return void 0;
		return new ProgressComment(site, order, title, first.comment.id);
	}
	get url() {
		const { number, thread } = this.#order.place;
		const anchor = thread === void 0 ? `issuecomment-${this.#id}` : `discussion_r${this.#id}`;
		return `${this.#site.repositoryUrl}/${this.#order.isPull ? "pull" : "issues"}/${number}#${anchor}`;
	}
	show(step) {
		this.#step = step;
		if (this.#isOver) return;
		this.#timer ??= setTimeout(() => {
			this.#timer = void 0;
			const text = `⏳ ${this.#title} · ${require_catalogue.markdownText(this.#step, 200)}`;
			this.#writing = this.#writing.then(() => this.#write({ done: false }, [text])).catch(() => {});
		}, LEAST_GAP_MILLISECONDS).unref();
	}
	async end(heading, blocks, state) {
		this.#isOver = true;
		clearTimeout(this.#timer);
		await this.#writing;
		await this.#write(state, [heading, ...blocks]);
	}
	#write(state, blocks) {
		const { conversations, runner } = this.#site;
		let body = require_api.withState("command", {
			...state,
			order: this.#order.id,
			runner
		}, "").trimEnd();
		let isCut = false;
		for (const block of blocks.filter(Boolean)) if (Buffer.byteLength(body + block + CUT) < MOST_COMMENT_BYTES) body += `\n\n${block}`;
		else isCut = true;
		return conversations.edit(this.#order.place, this.#id, isCut ? `${body}\n\n${CUT}` : body);
	}
};
// src/bot/status-reply.ts
const OPEN_FINDINGS = 8;
const MOST_FINDINGS = 40;
const ICONS$1 = {
	FULLY_ADDRESSED: "✅",
	PARTIALLY_ADDRESSED: "🟡",
	NOT_ADDRESSED: "❌",
	NEW: "🆕"
};
function statusReply(report, earlier, pen) {
	const findings = report.papers.flatMap((paper) => [...paper.findings, ...paper.change?.fixed ?? []]).sort(require_core.worstFirst);
	const sections = Object.entries(require_review_wording.STATUS_NAMES).map(([status, name]) => {
		const own = findings.filter((finding) => finding.status === status);
		const items = own.slice(0, MOST_FINDINGS).map((finding) => itemOf(finding, pen));
		if (own.length === 0) return "";
		return require_layout.stack([
			`${ICONS$1[status]} **${require_review_wording.titled(name)} (${own.length})**`,
			pen.bullets(items.slice(0, OPEN_FINDINGS)),
			pen.fold("More", [pen.bullets(items.slice(OPEN_FINDINGS)), require_layout.leftOut(own.length, MOST_FINDINGS, "finding")])
		]);
	});
	const untracked = earlier.untracked.map((rule) => pen.code(rule));
	return {
		headline: require_review_wording.statusCounts({
			findings,
			change: null
		}),
		blocks: [
			`Compared with the audit of ${pen.code(earlier.head.slice(0, 7))}.`,
			...sections,
			untracked.length > 0 ? `There were too many findings to follow under ${require_core.listed(untracked)}.` : ""
		]
	};
}
function itemOf(finding, pen) {
	const { title, file, line, rule, status, status_note, explanation } = finding;
	const place = status === "FULLY_ADDRESSED" || explanation === "" ? pen.code(file) : pen.place(file, line);
	const level = require_review.levelName(finding) === "Blocker" ? "**Blocker:** " : "";
	const note = status_note ? `<br>${pen.text(status_note, 300)}` : "";
	return `${level}${pen.text(title, 200)} · ${place} <sub>${pen.text(rule)}</sub>${note}`;
}
// src/bot/audit-commands.ts
const MOST_REPORT_BYTES = 25e3;
const UPDATED = "The check, the summary and the inline comments are up to date.";
const OVERTAKEN = "The summary and the inline comments were not updated, as happens when a newer push has come.";
async function runAuditCommand(session, mode, invocation) {
	const { host, flags, input: focus } = invocation;
	const { site, order, subject, audited, pen } = session;
	const summary = (report) => require_api.summaryFor(report, {
		...audited,
		subject: "paper"
	}, MOST_REPORT_BYTES);
	const replyOn = (report, blocks) => ({
		outcome: require_api.verdictOf(report) === "PASS" ? "done" : "failed",
		headline: require_summary.summaryTitle(report),
		blocks
	});
	if (mode === "gate" || mode === "polish") {
		const result = await unpublished(session, {
			...host.options,
			mode
		});
		const suggested = mode === "polish" ? await suggest(session, result) : "";
		return replyOn(result.report, [suggested, summary(result.report)]);
	}
	const asked = keptIn(await site.repository.comments(order.place.number), site.authors);
	const more = {
		focus: mode === "deep-review" && focus || void 0,
		...require_panel_options.panelOptionsOf(flags, focus)
	};
	const { result, isPosted, earlier } = subject.pull === void 0 ? await auditBranch(session, mode, asked, more) : await auditPullRequest(session, mode, more);
	const { report } = result;
	const review = subject.pull === void 0 ? require_octokit_conversations.reviewMemoOf(report) : void 0;
	const kept = {
		audit: require_octokit_conversations.snapshotFor(report, subject.commit),
		review
	};
	const state = subject.pull === void 0 ? "" : isPosted ? UPDATED : OVERTAKEN;
	const shown = isPosted ? "" : summary(report);
	const baseline = asked.audit ?? earlier;
	if (mode === "re-audit" && baseline !== void 0) {
		const { headline, blocks } = statusReply(sinceSnapshot(report, baseline), baseline, pen);
		return {
			...replyOn(report, [`Commit ${pen.code(subject.commit.slice(0, 7))}: ${pen.text(require_summary.summaryTitle(report))}. ${state}`, ...blocks]),
			headline,
			kept
		};
	}
	const first = mode === "re-audit" ? "There was no earlier audit to compare with. The next one compares with this." : "";
	const verdicts = mode === "deep-review" && isPosted ? report.papers.map((paper) => pen.text(require_review_wording.reviewHeadline(paper))) : [];
	const files = mode === "deep-review" ? await shelveReview(host, report) : "";
	return {
		...replyOn(report, [
			first,
			...verdicts,
			state,
			files,
			shown
		]),
		kept
	};
}
async function auditPullRequest(session, mode, more = {}) {
	const { site, subject, checkout, audited, options, scratch } = session;
	const publication = site.publish(audited, subject.pull);
	try {
		const { audit: last, previous = last, review } = await publication.earlierState() ?? {};
		const isFollowed = options.model !== void 0 && (!subject.isFork || mode === "re-audit" && review !== void 0);
		const reviewing = mode === "deep-review" || isFollowed ? await require_octokit_conversations.reviewOfChanges(publication) : {};
		const result = await require_octokit_conversations.auditChange(site, checkout, subject.comparison, publication, {
			...options,
			...reviewing,
			...more,
			reviewsAll: mode === "deep-review",
			outFolder: options.outFolder ?? (0, node_path.join)(scratch, "pdf")
		});
		await publication.finish(result);
		return {
			result,
			isPosted: publication.isSummarised,
			earlier: last?.head === subject.commit ? previous : last
		};
	} catch (error) {
		await (site.willRetry && require_octokit_conversations.isPassing(error) ? publication.cancel() : publication.fail(error));
		throw error;
	}
}
async function auditBranch(session, mode, { review }, more) {
	const earlier = mode === "re-audit" ? async () => review : void 0;
	return {
		result: await unpublished(session, {
			...session.options,
			...more,
			mode,
			earlier
		}),
		isPosted: false,
		earlier: void 0
	};
}
function unpublished({ site, subject, checkout, scratch }, options) {
	const placed = {
		...options,
		outFolder: options.outFolder ?? (0, node_path.join)(scratch, "pdf")
	};
	if (options.mode === "polish") return require_octokit_conversations.auditChange(site, checkout, subject.comparison, void 0, placed);
	if (!subject.isFork) return require_core.audit(placed);
	const whole = {
		...placed,
		failOn: "all",
		reviewsAll: true,
		skipUntouched: false
	};
	return require_octokit_conversations.auditChange(site, checkout, subject.comparison, void 0, whole);
}
async function suggest({ site, subject: { pull }, audited }, result) {
	if (pull === void 0 || await site.repository.pullRequestHead(pull) !== audited.head) return "";
	const { repository, scope, authors, onProblem } = site;
	const { shown } = await require_octokit_conversations.postReview({
		...audited,
		repository,
		pull,
		scope,
		authors,
		onProblem
	}, result);
	const count = shown.filter(require_core.isFromModel).length;
	return count === 0 ? "" : `${require_core.counted(count, "suggestion")} can be committed from the inline comments.`;
}
async function shelveReview(host, report) {
	if (report.papers.every(({ review }) => review.status === "skipped")) return "";
	try {
		const files = require_review_files.reviewFiles(report);
		const shelf = await host.shelf("review");
		await shelf.write(files);
		return Object.keys(files).map((name) => shelf.link(name)).join(" · ");
	} catch (error) {
		if (!(error instanceof require_cache.PapergateError)) throw error;
		return `The review's files could not be kept. ${host.pen.text(error.message)}`;
	}
}
// src/bot/delivery.ts
const MOST_BRANCHES = 20;
const LONGEST_SHOWN_PATCH = 2e4;
async function deliver(session, host, given) {
	const { site, order, subject, checkout } = session;
	const workspace = require_core.diskWorkspace(checkout.history.root);
	require_patch.refuseProtected(given, workspace);
	const change = throughLinks(given, workspace);
	require_patch.refuseProtected(change, workspace);
	if (subject.branch === void 0) return asPatch(session, host, change, workspace);
	const { title, description, isProgram } = change;
	const message = `${title}${isProgram ? " [skip ci]" : ""}\n\n${description}`;
	const commit = await require_octokit_conversations.makeCommit(checkout.history, {
		parent: subject.commit,
		message,
		files: change.contents,
		areSource: true
	});
	const branch = await pushBranch(checkout.history, commit, `papergate/${change.command}-${order.place.number}`);
	const range = [subject.branch, branch].map((name) => name.split("/").map(encodeURIComponent).join("/")).join("...");
	const compare = require_catalogue.markdownLink("Review the change and open a pull request", `${site.repositoryUrl}/compare/${range}?expand=1`);
	if (isProgram) return `${compare}. A model wrote this program, so nothing runs until a person has read it.`;
	try {
		const body = `${description}\n\nAsked for by ${require_catalogue.markdownCode(order.sender)} in #${order.place.number}.`;
		return `The change is in #${await site.conversations.propose({
			branch,
			base: subject.branch,
			title,
			body
		})}, a pull request into ${require_catalogue.markdownCode(subject.branch)}.`;
	} catch (error) {
		if (!(error instanceof require_api.GitHubError) || !/forbidden|rejected/.test(error.fault)) throw error;
		return `The change is on ${require_catalogue.markdownCode(branch)}, but Papergate may not open pull requests here. ${compare}.`;
	}
}
function throughLinks(change, workspace) {
	const { root } = workspace;
	const real = (path) => workspace.lookUp(path) === "file" ? require_core.pathWithin(root, (0, node_fs.realpathSync)((0, node_path.join)(root, path))) ?? path : path;
	return {
		...change,
		contents: new Map([...change.contents].map(([path, content]) => [real(path), content]))
	};
}
async function pushBranch(history, commit, name) {
	for (let count = 1; count <= MOST_BRANCHES; count++) {
		const branch = count === 1 ? name : `${name}-${count}`;
		const tip = await history.remoteCommit(`refs/heads/${branch}`);
		if (tip !== void 0) {
			await history.obtain(tip);
			if (await history.git([
				"show",
				"--no-patch",
				"--format=%ce",
				tip
			]) !== "noreply@papergate.invalid") continue;
		}
		if (await history.push(commit, `refs/heads/${branch}`, tip)) return branch;
	}
	throw new require_cache.PapergateError(`Every branch named like ${name} has someone's commits. Delete those that are merged.`);
}
async function asPatch({ subject }, host, change, workspace) {
	const { pen } = host;
	const name = `${change.command}.patch`;
	const patch = await require_patch.patchOf(change, workspace);
	const shelf = await host.shelf(change.command);
	await shelf.write({ [name]: patch });
	return `${`${subject.isFork ? "This pull request comes from a fork" : "This pull request is closed"}, so the change is a patch: download ${shelf.link(name)}, and run ${pen.code(`git apply ${name}`)}.`}\n\n${patch.length > LONGEST_SHOWN_PATCH ? "" : pen.fold("The patch", [pen.block(patch.toString(), "diff")])}`.trim();
}
// src/bot/github-host.ts
const RACE = "Another command was changing the same files. Give this one again.";
function optionsWith({ options }, { paper, venue }) {
	if (typeof paper === "string" && require_core.leavesRoot(node_path.posix.normalize(paper))) throw new require_cache.PapergateError(`--paper must name a file or folder of the repository, not "${paper}".`);
	return {
		...options,
		path: paper ?? options.path,
		venue: venue ?? options.venue
	};
}
var GitHubHost = class GitHubHost {
	pen;
	options;
	requester;
	commandId;
	isPublic;
	isInThread;
	description;
	scratch;
	#session;
	#shelves;
	constructor(session, flags, shelves = new Map()) {
		const { order } = session;
		this.#session = session;
		this.#shelves = shelves;
		this.pen = session.pen;
		this.options = optionsWith(session, flags);
		this.requester = order.sender;
		this.commandId = order.id;
		this.isPublic = order.isPublic;
		this.isInThread = order.place.thread !== void 0;
		this.description = order.description;
		this.scratch = session.scratch;
	}
	resuming(flags) {
		return new GitHubHost(this.#session, flags, this.#shelves);
	}
	progress(step) {
		this.options.onProgress?.(step);
	}
	notify(event) {
		return this.#session.notify(event);
	}
	async inputOf(commandId) {
		const { site, order } = this.#session;
		const comments = await site.conversations.messages(order.place);
		const text = commandId === require_api.orderIdOf({
			kind: "issue",
			id: order.place.number
		}) ? order.description : comments.find(({ id }) => commandId === require_api.orderIdOf({
			kind: "comment",
			id
		}))?.body;
		const asked = require_api.commandIn(text ?? "");
		return asked?.mistake === void 0 ? asked?.input : void 0;
	}
	readFile(given) {
		const workspace = require_core.diskWorkspace(this.options.cwd);
		const path = node_path.posix.normalize(given.replaceAll("\\", "/"));
		if (workspace.lookUp(path) === "file" && !/(^|\/)\.git\//i.test(path)) return workspace.read(path);
		throw new require_cache.PapergateError(`"${given}" is not a file of the repository at this commit.`);
	}
	async commitAt(revision) {
		const { site, subject, checkout } = this.#session;
		const commit = revision === void 0 ? (await require_octokit_conversations.baseFor(subject.comparison, checkout.history, site)).commit : await site.conversations.commitOf(revision);
		if (commit === void 0) throw new require_cache.PapergateError(revision === void 0 ? "An issue has no base to compare with. Name a tag, branch or commit." : `The repository has no tag, branch or commit "${revision}".`);
		await checkout.history.obtain(commit);
		return commit;
	}
	shelf(command) {
		const shelf = this.#shelves.get(command) ?? this.#openShelf(command);
		this.#shelves.set(command, shelf);
		return shelf;
	}
	deliver(change) {
		return deliver(this.#session, this, change);
	}
	async findingsAtIssue() {
		const { site, order } = this.#session;
		const { number, thread } = order.place;
		const comments = thread === void 0 ? [] : await site.repository.inlineComments(number);
		const own = require_api.ownThreads(comments, site.authors, site.scope).find(({ comment }) => comment.id === thread);
		if (own === void 0) throw new require_cache.PapergateError("Give this as a reply to one of Papergate's inline comments.");
		const cited = require_api.citedIn(own);
		if (cited.length === 0) throw new require_cache.PapergateError("This finding is fixed already.");
		return cited;
	}
	async dismiss(findings, by, reason) {
		const { history } = this.#session.checkout;
		const at = new Date().toISOString();
		const added = findings.map(({ rule, cause, quote, title }) => ({
			rule,
			cause,
			quote,
			title,
			by,
			reason,
			at
		}));
		if (!await require_octokit_conversations.addDismissals(history, added)) throw new require_checkpoint.ShelfConflict(RACE);
		const options = {
			...this.#session.options,
			dismissed: await require_octokit_conversations.readDismissals(history)
		};
		const { result } = await auditPullRequest({
			...this.#session,
			options
		}, "quick-audit");
		return `It stays quiet here and in later pull requests. The check now says: ${this.pen.text(require_summary.summaryTitle(result.report))}.`;
	}
	async #openShelf(command) {
		const { site, order, checkout } = this.#session;
		const files = await require_octokit_conversations.RefFiles.open(checkout.history, `${order.place.number}/${command}`);
		return {
			read: (name) => files.read(name),
			async write(written) {
				if (!await files.write(written)) throw new require_checkpoint.ShelfConflict(RACE);
			},
			link: (name) => require_catalogue.markdownLink(require_catalogue.markdownCode(name), `${site.repositoryUrl}/blob/${files.commit}/${encodeURIComponent(name)}`)
		};
	}
};
// src/bot/subject.ts
async function subjectOf(site, order) {
	const { number } = order.place;
	if (!order.isPull) {
		const branch = order.defaultBranch;
		const commit = await site.conversations.commitOf(`heads/${branch}`);
		if (commit === void 0) throw new require_cache.PapergateError(`The default branch, ${branch}, has no commit yet.`);
		return {
			commit,
			pull: void 0,
			comparison: { kind: "none" },
			isFork: false,
			branch
		};
	}
	const details = await site.conversations.pullRequest(number);
	const subject = pullSubject(site, number, details);
	return {
		...subject,
		commit: order.commit ?? await headWhenGiven(site, order, details, subject.isFork)
	};
}
function pullSubject({ name }, pull, details) {
	const isFork = details.headRepository?.toLowerCase() !== name.toLowerCase();
	return {
		commit: details.head,
		pull,
		comparison: {
			kind: "merge-base",
			with: details.base
		},
		isFork,
		branch: isFork || !details.isOpen ? void 0 : details.branch
	};
}
async function headWhenGiven({ conversations }, { givenAt }, { head, headRepository, branch, pushedAt }, isFork) {
	const isLater = (time) => Date.parse(time ?? "") > Date.parse(givenAt ?? "");
	if (headRepository === void 0 || !isLater(pushedAt)) return head;
	const before = (await conversations.pushes(headRepository, branch).catch((error) => {
		if (error instanceof require_api.GitHubError && /forbidden|not-found/.test(error.fault)) return [];
		throw error;
	})).find(({ at }) => !isLater(at));
	if (before) return before.after;
	if (!isFork) return head;
	throw new require_cache.PapergateError("The fork was pushed to after this command was given. Look at what is new, and give it again.");
}
// src/bot/obey.ts
const MOST_CONFLICTS = 8;
const ICONS = {
	done: "✅",
	paused: "⏸️",
	failed: "❌"
};
async function obey(site, order, failure) {
	const asked = require_api.commandIn(order.text);
	if (asked === void 0 || !await site.conversations.mayWrite(order.sender)) {
		site.say(`${order.sender} has no write permission, so the command is ignored.`);
		return "refused";
	}
	const name = `/${asked.command?.name ?? "papergate"}`;
	const reacted = order.utterance && site.conversations.react(order.utterance).catch(site.onProblem);
	const [comment] = await Promise.all([ProgressComment.claim(site, order, require_catalogue.markdownCode(name)), reacted]);
	if (comment === void 0) {
		site.say("This command has been taken up already.");
		return "taken";
	}
	const heading = (icon, text) => `### ${icon} ${require_catalogue.markdownCode(name)} · ${require_catalogue.markdownText(text)}`;
	site.onCancel(() => comment.end(heading("⚠️", "Cancelled"), ["Its job was stopped before it had a result."], { done: false }));
	let noticeUrl;
	const notify = async (event) => {
		if (noticeUrl && !await require_notices.sendNotice(noticeUrl, `${site.name} ${name}: ${event} ${comment.url}`)) site.say("The notice did not reach its webhook.");
	};
	try {
		({noticeUrl} = site.settings());
		if (failure) throw failure;
		const reply = await replyTo(site, order, asked, comment, notify);
		await comment.end(heading(ICONS[reply.outcome], reply.headline), reply.blocks, {
			...reply.kept,
			done: true
		});
		await notify(reply.headline);
		return reply.outcome;
	} catch (error) {
		const isFinal = failure !== void 0 || !site.willRetry || !require_octokit_conversations.isPassing(error);
		const cause = error instanceof require_cache.PapergateError ? require_cache.messageOf(error) : `A fault in Papergate: ${require_cache.messageOf(error)}`;
		const lines = cause.split("\n").slice(0, 25);
		const title = isFinal ? heading("⚠️", "Could not run") : heading("⏳", "Trying again soon");
		await comment.end(title, lines.map((line) => require_catalogue.markdownText(line)), { done: isFinal && !require_octokit_conversations.isPassing(error) });
		if (!isFinal) throw error;
		site.say(cause);
		await notify("Could not run");
		return "error";
	}
}
async function replyTo(site, order, asked, comment, notify) {
	if (asked.mistake !== void 0) throw new require_cache.PapergateError(asked.mistake);
	const { command, flags, input } = asked;
	const { build, model } = site.settings();
	if (command.name === "help") return require_help.helpFor(require_catalogue.COMMANDS, require_pen.markdownPen(), model);
	if (build && command.mode) require_toolchain.prepareTex(build);
	const subject = await subjectOf(site, order);
	const audited = require_octokit_conversations.auditedAt(site, subject.commit, order.isPull ? "pull request" : "paper");
	const checkout = await site.checkOut(subject.commit, subject.isFork);
	const scratch = (0, node_fs.mkdtempSync)((0, node_path.join)(site.temporary, "papergate-command-"));
	try {
		const onProgress = (step) => {
			site.say(step);
			comment.show(step);
		};
		const session = {
			site,
			order,
			subject,
			checkout,
			audited,
			options: {
				...await require_octokit_conversations.optionsAt(site, checkout),
				onProgress
			},
			pen: require_pen.markdownPen((file, line) => require_api.fileUrlAt(audited, file, line, line)),
			scratch,
			notify
		};
		for (let conflicts = 0;; conflicts++) {
			const host = new GitHubHost(session, flags);
			try {
				if (command.mode) return await runAuditCommand(session, command.mode, {
					host,
					flags,
					input
				});
				return await (await command.load()).run({
					host,
					flags,
					input
				});
			} catch (error) {
				if (!(error instanceof require_checkpoint.ShelfConflict) || conflicts === MOST_CONFLICTS) throw error;
			}
		}
	} finally {
		(0, node_fs.rmSync)(scratch, {
			recursive: true,
			force: true
		});
		checkout.remove();
	}
}
Object.defineProperty(exports, "obey", {
	enumerable: true,
	get: function() {
		return obey;
	}
});
Object.defineProperty(exports, "pullSubject", {
	enumerable: true,
	get: function() {
		return pullSubject;
	}
});
