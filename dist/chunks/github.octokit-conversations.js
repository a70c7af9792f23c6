"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_api = require("./github.api.js");
const require_core = require("./core.js");
const require_status = require("./report.status.js");
const require_review = require("./report.summary.review.js");
const require_summary = require("./report.summary.js");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_os = require("node:os");
// src/github/commits.ts
const COMMITTER_EMAIL = "noreply@papergate.invalid";
async function makeCommit(history, { parent, message, files, areSource }) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "papergate-commit-"));
	const env = {
		GIT_INDEX_FILE: (0, node_path.join)(folder, "index"),
		GIT_LITERAL_PATHSPECS: "1",
		GIT_AUTHOR_NAME: "Papergate",
		GIT_AUTHOR_EMAIL: COMMITTER_EMAIL,
		GIT_COMMITTER_NAME: "Papergate",
		GIT_COMMITTER_EMAIL: COMMITTER_EMAIL
	};
	const git = (...args) => history.git([
		"-c",
		"core.sparseCheckout=false",
		...args
	], { env });
	try {
		await git("read-tree", parent ?? "--empty");
		for (const [path, content] of files) {
			if (content === null) {
				await git("update-index", "--force-remove", "--", path);
				continue;
			}
			(0, node_fs.writeFileSync)((0, node_path.join)(folder, "blob"), content);
			const blob = await git("hash-object", "-w", areSource ? `--path=${path}` : "--no-filters", (0, node_path.join)(folder, "blob"));
			await git("update-index", "--add", "--cacheinfo", areSource && (await git("ls-files", "--stage", "--", path)).startsWith("100755") ? "100755" : "100644", blob, path);
		}
		const tree = await git("write-tree");
		return await git("commit-tree", "--no-gpg-sign", "-m", message, ...parent ? ["-p", parent] : [], tree);
	} finally {
		(0, node_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
// src/github/ref-files.ts
const MOST_FILE_BYTES = 0x6400000;
var RefFiles = class RefFiles {
	#history;
	#ref;
	#commit;
	constructor(history, ref, commit) {
		this.#history = history;
		this.#ref = ref;
		this.#commit = commit;
	}
	static async open(history, name) {
		const ref = `refs/papergate/${name}`;
		const commit = await history.remoteCommit(ref);
		if (commit !== void 0) await history.obtain(commit);
		return new RefFiles(history, ref, commit);
	}
	get commit() {
		return this.#commit;
	}
	async read(name) {
		if (this.#commit === void 0 || await this.#history.git([
			"ls-tree",
			this.#commit,
			"--",
			name
		]) === "") return void 0;
		return Buffer.from(await this.#history.git([
			"cat-file",
			"blob",
			`${this.#commit}:${name}`
		], { binary: true }), "latin1");
	}
	async write(files) {
		const large = Object.entries(files).find(([, content]) => Buffer.byteLength(content ?? "") > MOST_FILE_BYTES);
		if (large) throw new require_cache.PapergateError(`${large[0]} is over GitHub's limit of ${require_core.inMegabytes(MOST_FILE_BYTES)}. Run the command on your own machine.`);
		const parent = this.#commit;
		const commit = await makeCommit(this.#history, {
			parent,
			message: "Save a command's files",
			files: new Map(Object.entries(files)),
			areSource: false
		});
		const isPushed = await this.#history.push(commit, this.#ref, parent);
		if (isPushed) this.#commit = commit;
		return isPushed;
	}
};
// src/github/dismissals.ts
const DISMISSALS_VERSION = 1;
const REF = "dismissed";
const FILE = "dismissed.json";
const storedSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(DISMISSALS_VERSION),
	findings: require_vendor_zod.array(require_core.dismissalSchema)
});
async function readDismissals(history) {
	return dismissalsIn(await RefFiles.open(history, REF));
}
async function addDismissals(history, added) {
	const files = await RefFiles.open(history, REF);
	const stored = await dismissalsIn(files);
	const fresh = added.filter((one) => !stored.some(({ cause, quote }) => cause === one.cause && quote === one.quote));
	const text = JSON.stringify({
		version: DISMISSALS_VERSION,
		findings: [...stored, ...fresh]
	}, null, 1);
	return fresh.length === 0 || files.write({ [FILE]: `${text}\n` });
}
async function dismissalsIn(files) {
	const bytes = await files.read(FILE);
	try {
		return bytes === void 0 ? [] : storedSchema.parse(JSON.parse(bytes.toString().replace(/^\uFEFF/, ""))).findings;
	} catch {
		throw new require_cache.PapergateError(`${FILE} on refs/papergate/${REF} is damaged, or a newer Papergate wrote it.`);
	}
}
// src/bot/auditing.ts
function auditedAt({ repositoryUrl, downloadUrl }, head, subject) {
	return {
		head,
		subject,
		repositoryUrl,
		downloadUrl
	};
}
async function optionsAt(site, { history, path }) {
	const { noticeUrl: _, ...settings } = site.settings();
	const dismissed = await readDismissals(history).catch((error) => {
		if (!(error instanceof require_cache.PapergateError) || site.willRetry && error instanceof require_api.ToolingError) throw error;
		site.say(`The findings dismissed with /ignore could not be read, so they may be shown. ${require_cache.messageOf(error)}`);
		return [];
	});
	return {
		...settings,
		cwd: history.root,
		path,
		dismissed,
		onlineByDefault: true,
		onProgress: site.say
	};
}
async function auditChange(site, checkout, comparison, publication, options) {
	const base = await baseFor(comparison, checkout.history, site);
	const result = await require_core.audit({
		base: base.commit,
		baseIsExact: true,
		skipUntouched: true,
		onStaticReport: publication && ((report) => publication.showStatic(report)),
		...options
	});
	if (base.notice) result.report.notices.push(base.notice);
	return result;
}
async function reviewOfChanges(publication) {
	const memo = (await publication.earlierState())?.review;
	return {
		mode: "deep-review",
		earlier: async () => memo
	};
}
async function baseFor(comparison, history, { repository }) {
	if (comparison.kind === "none") return { commit: void 0 };
	const head = await history.head();
	try {
		const commit = comparison.kind === "before" ? comparison.with : await history.mergeBase(repository, comparison.with, head);
		if (comparison.kind === "branch-point" && commit === head) return { commit: void 0 };
		await history.obtain(commit);
		return { commit };
	} catch (error) {
		if (comparison.kind === "merge-base" || !(error instanceof require_api.ToolingError || error instanceof require_api.GitHubError)) throw error;
		return {
			commit: void 0,
			notice: "The commit before this push could not be had, as after a force-push, so every blocker counts."
		};
	}
}
function isPassing(error) {
	return error instanceof require_api.ToolingError || error instanceof require_api.GitHubError && error.isPassing;
}
// src/github/history.ts
const STALL = {
	GIT_HTTP_LOW_SPEED_LIMIT: "1",
	GIT_HTTP_LOW_SPEED_TIME: "120"
};
function basicCredential(token) {
	return Buffer.from(`x-access-token:${token}`).toString("base64");
}
var History = class History {
	root;
	#env;
	constructor(root, serverUrl, token) {
		this.root = root;
		this.#env = {
			GIT_TERMINAL_PROMPT: "0",
			...STALL,
			...token && authorization(serverUrl, token)
		};
	}
	static async clone(folder, serverUrl, name, token, commit) {
		const history = new History(folder, serverUrl, token);
		await history.#git("init", "--quiet", "--template=");
		await history.#git("remote", "add", "origin", `${serverUrl}/${name}.git`);
		await history.#fetch(["--depth=1"], [commit]);
		await history.switchTo(commit);
		return history;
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
			if (!(error instanceof require_api.GitHubError) || !/^[0-9a-f]{40,}$/.test(base)) throw error;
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
	async remoteCommit(ref) {
		const list = () => this.#git("ls-remote", "origin", ref);
		return (await list().catch(list)).split("\n").find((line) => line.endsWith(`\t${ref}`))?.split("	")[0];
	}
	async push(commit, ref, expected) {
		const quietly = [
			"--quiet",
			"--no-verify",
			"--no-signed",
			"--no-follow-tags",
			"--no-recurse-submodules"
		];
		for (let tries = 1;; tries++) try {
			await this.#git("push", ...quietly, `--force-with-lease=${ref}:${expected ?? ""}`, "origin", `${commit}:${ref}`);
			return true;
		} catch (error) {
			const now = await this.remoteCommit(ref);
			if (now !== expected) return now === commit;
			if (/error: 403|denied|not granted/i.test(require_cache.messageOf(error))) throw new require_api.GitHubError("forbidden", `Could not push ${ref}. Commands need the permission contents: write.`);
			if (tries === 2) throw error;
		}
	}
	async git(args, options = {}) {
		try {
			return await require_core.runGit(this.root, args, {
				...options,
				env: {
					...this.#env,
					...options.env
				}
			});
		} catch (error) {
			throw new require_api.ToolingError(require_cache.messageOf(error));
		}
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
			throw new require_api.ToolingError(`Could not fetch commit ${commits[0]?.slice(0, 7)}: ${require_cache.messageOf(error)}`);
		}
	}
	#git(...args) {
		return this.git(args);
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
// src/github/deletions.ts
const MOST_MARKS = 300;
function markOf(file, { cause, quote }) {
	return require_cache.digestOf([
		file,
		cause,
		quote.replace(/\s+/g, "")
	], 8);
}
function markOfFinding(finding) {
	return markOf(finding.file, require_api.memoryOf(finding));
}
function strike(marks, mark) {
	const at = marks.indexOf(mark);
	return at >= 0 && marks.splice(at, 1).length > 0;
}
function orphanedMarks(marks, threads, known) {
	const left = [...marks];
	for (const { comment, state } of threads) for (const memory of state.findings) {
		const finding = known.get(memory);
		if (!(finding && strike(left, markOfFinding(finding)))) strike(left, markOf(comment.file, memory));
	}
	return left;
}
function deletedAmong(findings, orphaned) {
	const left = [...orphaned];
	return findings.filter((finding) => left.length > 0 && strike(left, markOfFinding(finding)));
}
function marksFor(commented, orphaned) {
	return [...commented.map(markOfFinding), ...orphaned].slice(0, MOST_MARKS).sort();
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
	const rewritten = new Set((await require_core.runGit(root, [
		...DIFF,
		"--name-only",
		"-z",
		"HEAD",
		"--"
	])).split("\0"));
	for (const paths of changedPaths(await require_core.runGit(root, [
		...DIFF,
		"--name-status",
		"-z",
		base,
		"HEAD",
		"--"
	]))) {
		const file = paths.at(-1) ?? "";
		if (!files.has(file) || rewritten.has(file)) continue;
		if (!(0, node_fs.lstatSync)((0, node_path.join)(root, file), { throwIfNoEntry: false })?.isFile()) continue;
		const content = (0, node_fs.readFileSync)((0, node_path.join)(root, file));
		if (/\r(?!\n)/.test(content.toString("latin1"))) continue;
		const patch = await require_core.runGit(root, [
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
// src/github/plan.ts
function planComments(situation) {
	const { report, head, scope, marks = [], maxComments } = situation;
	const diff = report.papers.some(({ archive }) => archive) ? new Map() : situation.diff;
	const repeats = require_api.repeatsAmong(situation.threads);
	const threads = situation.threads.filter((thread) => !repeats.includes(thread));
	const findings = require_status.distinctFindings(report);
	const known = require_api.recognise(threads, findings, report.base);
	const commented = new Set(known.values());
	const orphaned = orphanedMarks(marks, threads, known);
	const bare = findings.filter((finding) => require_api.isBrought(finding) && !commented.has(finding));
	const deleted = new Set(deletedAmong(bare, orphaned));
	const drafts = draftsFor(bare.filter((finding) => !deleted.has(finding)), diff);
	return {
		comments: [
			...threads.map((thread) => ({ findings: standingIn(thread, known) })).filter((one) => one.findings.length > 0),
			...draftsFor([...deleted], diff).map((draft) => ({ findings: draft.findings })),
			...drafts.map((draft) => ({
				findings: draft.findings,
				draft
			}))
		].sort((a, b) => require_core.worstFirst(a.findings[0], b.findings[0])).slice(0, maxComments).flatMap(({ draft }) => draft ?? []).map(({ file, lines, findings }) => {
			const state = {
				scope,
				head,
				base: report.base,
				findings: findings.map(require_api.memoryOf)
			};
			return {
				file,
				lines,
				findings,
				body: require_api.threadBody(state, findings, require_api.suggestionFor(findings, lines, diff.get(file)?.lines))
			};
		}),
		edits: threads.flatMap((thread) => editOf(thread, known, situation) ?? []),
		shown: [...known].filter(([memory]) => memory.fixed_in === null).map(([, finding]) => finding),
		removals: repeats.flatMap(({ comment }) => comment.hasReplies ? [] : comment.id),
		orphaned
	};
}
function draftsFor(findings, diff) {
	return [...require_core.groupBy(findings, (finding) => finding.file)].flatMap(([file, inFile]) => {
		const changed = diff.get(file);
		const alone = [];
		const fixes = [];
		for (const finding of inFile) {
			const [own, fixed] = [require_api.linesOfFinding(finding), require_api.linesOfFix(finding)];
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
			findings: [...last.findings, ...draft.findings].sort(require_core.worstFirst)
		};
	}
	return merged;
}
function standingIn({ state }, known) {
	return state.findings.flatMap((memory) => known.get(memory) ?? []).sort(require_core.worstFirst);
}
function editOf(thread, known, { report, head, diff }) {
	const { comment, state } = thread;
	const isSilenced = ({ rule, cause }) => report.papers.some(({ silenced }) => silenced.some((one) => one.rule === rule && require_core.causeDigest(one.root_cause_key) === cause));
	const gone = state.findings.filter((memory) => memory.fixed_in === null && !known.has(memory));
	const revived = state.findings.flatMap((memory) => memory.fixed_in === null ? [] : known.get(memory) ?? []);
	const findings = state.findings.map((memory) => {
		const finding = known.get(memory);
		if (finding) return require_api.memoryOf(finding);
		return memory.fixed_in === null ? {
			...memory,
			fixed_in: head,
			silenced: isSilenced(memory)
		} : memory;
	});
	const retitled = findings.some(({ title }, index) => title !== state.findings[index]?.title);
	if (gone.length + revived.length === 0 && !retitled) return void 0;
	const isSettled = (memory) => memory.source_kind === "llm" ? report.papers.some(({ change }) => change?.fixed.some(({ root_cause_key }) => require_core.causeDigest(root_cause_key) === memory.cause)) : wasChecked(memory, comment.file, report);
	if (!gone.every((memory) => isSilenced(memory) || isSettled(memory))) return void 0;
	const standing = standingIn(thread, known);
	const here = standing.filter((finding) => finding.file === comment.file);
	const suggestion = comment.lines && require_api.suggestionFor(here, comment.lines, diff.get(comment.file)?.lines);
	const body = require_api.threadBody({
		...state,
		findings
	}, standing, suggestion);
	return {
		id: comment.id,
		node: comment.node,
		body,
		revived
	};
}
function wasChecked({ rule, cause }, file, { papers }) {
	const readers = papers.filter((paper) => paper.files.includes(file));
	const touched = (readers.length > 0 ? readers : papers).filter(({ build }) => build.cause !== "untouched");
	if (touched.length === 0) return papers.length > 0;
	if (touched.every(({ references }) => require_core.wasLookedUp(references, rule, cause))) return true;
	return !touched.some(({ skipped }) => skipped.some(({ check }) => check === rule)) && touched.some(({ passed, findings }) => passed.includes(rule) || findings.some((other) => other.rule === rule));
}
// src/github/review.ts
async function postReview(target, result, marks) {
	const { repository, pull, head, scope, authors } = target;
	const { report, root, maxComments } = result;
	const threads = require_api.ownThreads(await repository.inlineComments(pull), authors, scope);
	const files = new Set(require_status.distinctFindings(report).filter(require_api.isBrought).map((finding) => finding.file));
	const plan = planComments({
		report,
		head,
		scope,
		diff: report.base === null ? new Map() : await readDiff(root, report.base, files),
		threads,
		marks,
		maxComments
	});
	const { comments, edits, removals, orphaned } = plan;
	const findings = comments.flatMap((comment) => comment.findings);
	const posted = await require_api.attempt(target, async () => {
		if (comments.length === 0) return [];
		const body = `Papergate has ${require_core.counted(findings.length, "new finding")} on the lines that this pull request changes.`;
		await repository.addReview(pull, {
			commit: head,
			body,
			comments
		});
		return findings;
	});
	for (const id of removals) await require_api.attempt(target, () => repository.removeInlineComment(id));
	const revived = await require_api.attempt(target, () => editThreads(target, edits));
	const shown = [
		...plan.shown,
		...posted ?? [],
		...revived ?? []
	];
	return {
		shown,
		marks: marksFor(shown, orphaned)
	};
}
async function editThreads(target, edits) {
	if (edits.length === 0) return [];
	const resolved = await target.repository.resolvedThreads(target.pull).catch((error) => {
		if (!(error instanceof require_api.GitHubError) || error.isPassing) throw error;
		target.onProblem(error);
		return new Set();
	});
	const open = edits.filter(({ id }) => !resolved.has(id));
	await target.repository.editInlineComments(open);
	return open.flatMap((edit) => edit.revived);
}
// src/findings/snapshot.ts
const SNAPSHOT_VERSION = 1;
const traceSchema = require_core.findingSchema.pick({
	rule: true,
	file: true,
	line: true,
	title: true,
	quote: true,
	root_cause_key: true,
	severity: true,
	gate_blocker: true,
	source_kind: true,
	times_eased: true
});
const snapshotSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(SNAPSHOT_VERSION),
	head: require_vendor_zod.string$1(),
	papers: require_vendor_zod.array(require_vendor_zod.object({
		main: require_vendor_zod.string$1(),
		findings: require_vendor_zod.array(traceSchema),
		words: require_vendor_zod.number$1(),
		body_lines: require_vendor_zod.number$1().nullable()
	})),
	untracked: require_vendor_zod.array(require_vendor_zod.string$1())
});
function snapshotOf(report, head, fits) {
	const weights = new Map();
	for (const { rule, gate_blocker } of report.papers.flatMap(({ findings }) => findings)) weights.set(rule, (weights.get(rule) ?? 0) + (gate_blocker ? .01 : 1));
	const rules = [...weights].sort(([, a], [, b]) => b - a).map(([rule]) => rule);
	for (let dropped = 0; dropped <= rules.length; dropped++) {
		const untracked = rules.slice(0, dropped);
		const papers = report.papers.map(({ main, findings, length: { words, body_lines } }) => ({
			main,
			findings: findings.filter(({ rule }) => !untracked.includes(rule)).map(traceOf),
			words,
			body_lines
		}));
		const snapshot = {
			version: SNAPSHOT_VERSION,
			head,
			papers,
			untracked
		};
		if (fits(snapshot)) return snapshot;
	}
}
function traceOf(finding) {
	return {
		...traceSchema.parse(finding),
		title: require_core.clipped(finding.title, 100),
		quote: require_core.clipped(finding.quote, 120)
	};
}
function findingFrom(trace) {
	return {
		...trace,
		end_line: trace.line,
		subject: "",
		explanation: "",
		fingerprint: "",
		fails_gate: false,
		confidence: "high",
		quote_verified: true,
		comment_type: "presentation",
		source_section: null,
		related_sections: [],
		review_lane: null
	};
}
// src/github/summary-comment.ts
const MOST_SUMMARY_BYTES = 6e4;
const MOST_MEMO_BYTES = 3e4;
const MOST_SNAPSHOT_BYTES = 8e3;
const summaryStateSchema = require_vendor_zod.object({
	scope: require_vendor_zod.string$1(),
	head: require_vendor_zod.string$1(),
	digest: require_vendor_zod.string$1(),
	relayed: require_vendor_zod.boolean(),
	marks: require_vendor_zod.array(require_vendor_zod.string$1()).readonly().optional(),
	review: require_core.memoSchema.optional(),
	audit: snapshotSchema.optional(),
	previous: snapshotSchema.optional()
});
async function postedSummaries({ repository, pull, authors }) {
	return require_api.ownComments(await repository.comments(pull), authors, "summary", summaryStateSchema);
}
function summaryInScope(summaries, scope) {
	return summaries.find(({ state }) => state?.scope === scope) ?? summaries.find(({ state }) => state === void 0 || state.relayed);
}
function surplusSummaries(summaries, scope) {
	return summaries.filter(({ state }) => state?.scope === scope).slice(1);
}
function reviewMemoOf(report) {
	const memo = require_core.memoOf(report);
	if (!report.papers.some(({ review }) => review.seen !== void 0)) return void 0;
	for (let most = 64; most >= 1; most /= 2) {
		const papers = memo.papers.map((paper) => ({
			...paper,
			findings: paper.findings.filter(require_core.isFromModel).slice(0, most)
		}));
		if (require_api.fitsState({
			...memo,
			papers
		}, MOST_MEMO_BYTES)) return {
			...memo,
			papers
		};
	}
}
function snapshotFor(report, head) {
	const followed = new Set(reviewMemoOf(report)?.papers.flatMap(({ findings }) => findings));
	const papers = report.papers.map((paper) => ({
		...paper,
		findings: paper.findings.filter((finding) => !require_core.isFromModel(finding) || followed.has(finding))
	}));
	return snapshotOf({
		...report,
		papers
	}, head, (snapshot) => require_api.fitsState(snapshot, MOST_SNAPSHOT_BYTES, .2));
}
async function writeSummary(target, earlier, summary) {
	const { repository, pull, scope, head, downloadUrl } = target;
	const last = earlier?.state;
	const { render, relayed, review = last?.review, audit = last?.audit, marks = last?.marks } = summary;
	const kept = {
		marks,
		review,
		audit,
		previous: audit?.head === last?.audit?.head ? last?.previous : last?.audit
	};
	const text = render(MOST_SUMMARY_BYTES - require_core.packed(kept).length);
	const lasting = (downloadUrl === void 0 ? text : text.replaceAll(downloadUrl, "")).replace(require_review.LEDGER_LINE, "");
	const digest = (0, node_crypto.createHash)("sha256").update(lasting).digest("hex").slice(0, 32);
	if (last?.digest === digest && last.head === head && String(last.marks ?? []) === String(marks ?? [])) return;
	const body = require_api.withState("summary", {
		scope,
		head,
		digest,
		relayed,
		...kept
	}, text);
	await (earlier ? repository.editComment(earlier.comment.id, body) : repository.addComment(pull, body));
}
// src/github/publication.ts
var Publication = class {
	#target;
	#options;
	#check;
	#isSummarised = false;
	#setback;
	constructor(target, options = {}) {
		const onProblem = (error) => {
			if (error instanceof require_api.GitHubError && error.isPassing) this.#setback = error;
			target.onProblem(error);
		};
		this.#target = {
			...target,
			onProblem
		};
		this.#options = options;
		this.#check = new require_api.Check(this.#target);
	}
	get setback() {
		return this.#setback;
	}
	get isSummarised() {
		return this.#isSummarised;
	}
	earlierState = require_core.lazy(async () => {
		const { pull, scope } = this.#target;
		if (pull === void 0) return void 0;
		return summaryInScope(await postedSummaries({
			...this.#target,
			pull,
			authors: await this.#authors()
		}), scope)?.state;
	});
	async showStatic(report) {
		const title = report.gate.verdict === "FAIL" ? "Still building; the source already fails" : "Still building";
		await this.#check.show({
			title,
			summary: require_api.summaryFor(report, this.#target, require_api.MOST_CHECK_BYTES, true)
		});
	}
	async finish(result) {
		const conversation = await this.#conversation();
		const marks = conversation?.earlier?.state?.marks;
		const posted = conversation && await require_api.attempt(this.#target, () => postReview(conversation.target, result, marks));
		const render = (maxBytes) => require_api.summaryFor(result.report, this.#target, maxBytes);
		const kept = {
			review: reviewMemoOf(result.report),
			audit: snapshotFor(result.report, this.#target.head)
		};
		if (conversation) await this.#summarise(conversation, {
			render,
			...kept,
			marks: posted?.marks
		});
		return this.#conclude(result.report, new Set(posted?.shown));
	}
	async relay(report) {
		const conversation = await this.#conversation();
		const render = (maxBytes) => require_api.summaryFor(report, this.#target, maxBytes);
		if (conversation) await this.#summarise(conversation, { render });
		await this.#conclude(report, new Set());
	}
	async fail(error) {
		const output = require_api.failureOutput(error);
		await this.#check.conclude("failure", output);
		const conversation = await this.#conversation();
		if (conversation?.earlier) await this.#summarise(conversation, { render: () => output.summary });
	}
	async skip() {
		await this.#check.conclude("skipped", {
			title: "No paper",
			summary: "This commit has no LaTeX paper to audit."
		});
	}
	cancel() {
		return this.#check.cancel();
	}
	#conclude(report, commented) {
		return this.#check.conclude(require_api.verdictOf(report) === "PASS" ? "success" : "failure", {
			title: require_summary.summaryTitle(report),
			summary: require_api.summaryFor(report, this.#target, require_api.MOST_CHECK_BYTES)
		}, require_status.distinctFindings(report).filter((finding) => !commented.has(finding)));
	}
	async #summarise({ target, earlier, surplus }, summary) {
		await require_api.attempt(target, async () => {
			await writeSummary(target, earlier, {
				...summary,
				relayed: this.#options.relayed ?? false
			});
			this.#isSummarised = true;
			for (const { comment } of surplus) await target.repository.removeComment(comment.id);
		});
	}
	async #conversation() {
		const { repository, pull, head, scope } = this.#target;
		if (pull === void 0 || this.#options.personalToken && await this.#check.isForbidden()) return void 0;
		return require_api.attempt(this.#target, async () => {
			if (await repository.pullRequestHead(pull) !== head) return void 0;
			const target = {
				...this.#target,
				pull,
				authors: await this.#authors()
			};
			const summaries = await postedSummaries(target);
			return {
				target,
				earlier: summaryInScope(summaries, scope),
				surplus: surplusSummaries(summaries, scope)
			};
		});
	}
	async #authors() {
		const self = await this.#check.author();
		return self === void 0 ? this.#target.authors : [...this.#target.authors, self];
	}
};
// src/github/octokit.ts
const EDITS_IN_A_REQUEST = 10;
function connect(connection) {
	return new OctokitRepository(new require_api.Api(connection));
}
var OctokitRepository = class {
	#api;
	#where;
	constructor(api) {
		this.#api = api;
		this.#where = api.where;
	}
	mergeBase(base, head) {
		return this.#api.answer("find the merge base", require_api.mergeBaseAnswer, () => this.#api.rest.repos.compareCommitsWithBasehead({
			...this.#where,
			basehead: `${base}...${head}`,
			per_page: 1
		}));
	}
	async pullRequestHead(pull) {
		const { head } = await this.#api.answer("read the pull request", require_api.pullRequestAnswer, () => this.#api.rest.pulls.get({
			...this.#where,
			pull_number: pull
		}));
		return head;
	}
	pullRequestsFrom(branch) {
		return this.#api.allPages("list pull requests", require_vendor_zod.array(require_api.pullRequestAnswer), (page) => this.#api.rest.pulls.list({
			...this.#where,
			...page,
			state: "open",
			head: branch
		}));
	}
	comments(issue) {
		return this.#api.allPages("read the comments", require_api.commentsAnswer, (page) => this.#api.rest.issues.listComments({
			...this.#where,
			...page,
			issue_number: issue
		}));
	}
	async addComment(issue, body) {
		await this.#api.send("post a comment", () => this.#api.rest.issues.createComment({
			...this.#where,
			issue_number: issue,
			body
		}), async () => require_api.withBody(await this.comments(issue), body));
	}
	async editComment(id, body) {
		await this.#api.send("edit a comment", () => this.#api.rest.issues.updateComment({
			...this.#where,
			comment_id: id,
			body
		}));
	}
	async removeComment(id) {
		await require_api.unlessAbsent(this.#api.send("delete a comment", () => this.#api.rest.issues.deleteComment({
			...this.#where,
			comment_id: id
		})));
	}
	async inlineComments(pull) {
		const all = await this.#api.allPages("read the inline comments", require_api.reviewCommentsAnswer, (page) => this.#api.rest.pulls.listReviewComments({
			...this.#where,
			...page,
			pull_number: pull
		}));
		return require_api.threadOpeners(all);
	}
	async resolvedThreads(pull) {
		const resolved = new Set();
		let after = null;
		do {
			const page = await this.#api.send("read the review threads", async () => require_api.threadsAnswer.parse(await this.#api.graphql(require_api.THREADS_QUERY, {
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
		await this.#api.send("post the review", () => this.#api.rest.pulls.createReview({
			...request,
			event: "COMMENT"
		}), async () => require_api.withBody(await this.inlineComments(pull), comments[0]?.body ?? ""));
	}
	async editInlineComment(id, body) {
		await this.#api.send("edit an inline comment", () => this.#api.rest.pulls.updateReviewComment({
			...this.#where,
			comment_id: id,
			body
		}));
	}
	async editInlineComments(edits) {
		for (let first = 0; first < edits.length; first += EDITS_IN_A_REQUEST) {
			const batch = edits.slice(first, first + EDITS_IN_A_REQUEST);
			if (batch.length > 1 && await this.#editTogether(batch)) continue;
			for (const { id, body } of batch) await require_api.unlessAbsent(this.editInlineComment(id, body));
		}
	}
	async #editTogether(edits) {
		const inputs = edits.map(({ node, body }, index) => [`edit${index}`, {
			pullRequestReviewCommentId: node,
			body
		}]);
		try {
			const answer = await this.#api.send("edit the inline comments", () => this.#api.graphql(require_api.editsMutation(edits.length), Object.fromEntries(inputs)));
			return require_api.madeEdits(answer, edits.length);
		} catch (error) {
			if (error instanceof require_api.GitHubError && error.fault !== "rate-limit") return false;
			throw error;
		}
	}
	async removeInlineComment(id) {
		await require_api.unlessAbsent(this.#api.send("delete an inline comment", () => this.#api.rest.pulls.deleteReviewComment({
			...this.#where,
			comment_id: id
		})));
	}
	checkRuns(commit, name) {
		return this.#api.allPages("list the check runs", require_api.checkRunsAnswer, (page) => this.#api.rest.checks.listForRef({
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
		return this.#api.answer("start the check run", require_api.checkRunAnswer, () => this.#api.rest.checks.create({
			...request,
			status: "in_progress"
		}), async () => (await this.checkRuns(commit, name)).find((run) => run.key === key));
	}
	updateCheckRun(run, { annotations = [], conclusion, buttons, ...texts }) {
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
			const now = await this.#api.answer("read the check run", require_api.checkRunAnswer, () => this.#api.rest.checks.get(target));
			return now.annotationCount > run.annotationCount ? now : void 0;
		};
		return this.#api.answer("update the check run", require_api.checkRunAnswer, () => this.#api.rest.checks.update({
			...target,
			...conclusion && {
				status: "completed",
				conclusion
			},
			...buttons && { actions: [...buttons] },
			output: {
				...texts,
				...added.length > 0 && { annotations: added }
			}
		}), added.length > 0 ? lookUp : void 0);
	}
};
// src/github/octokit-conversations.ts
const WORKFLOW_FOLDER = ".github/workflows";
const permissionAnswer = require_vendor_zod.object({ permission: require_vendor_zod.string$1() });
const detailsAnswer = require_vendor_zod.object({
	state: require_vendor_zod.string$1(),
	head: require_vendor_zod.object({
		sha: require_api.commitSchema,
		ref: require_vendor_zod.string$1(),
		repo: require_vendor_zod.object({
			full_name: require_vendor_zod.string$1(),
			pushed_at: require_vendor_zod.string$1().nullish()
		}).nullish()
	}),
	base: require_vendor_zod.object({ sha: require_api.commitSchema })
}).transform(({ state, head, base }) => ({
	head: head.sha,
	branch: head.ref,
	headRepository: head.repo?.full_name,
	pushedAt: head.repo?.pushed_at ?? void 0,
	base: base.sha,
	isOpen: state === "open"
}));
const pushesAnswer = require_vendor_zod.array(require_vendor_zod.object({
	before: require_api.commitSchema,
	after: require_api.commitSchema,
	timestamp: require_vendor_zod.string$1()
}).transform(({ before, after, timestamp }) => ({
	before,
	after,
	at: timestamp
})));
const folderAnswer = require_vendor_zod.array(require_vendor_zod.object({
	type: require_vendor_zod.string$1(),
	path: require_vendor_zod.string$1()
})).catch([]);
const fileAnswer = require_vendor_zod.object({ content: require_vendor_zod.string$1() }).transform(({ content }) => Buffer.from(content, "base64").toString());
function converse(connection, repository) {
	return new OctokitConversations(new require_api.Api(connection), repository);
}
var OctokitConversations = class {
	#api;
	#repository;
	constructor(api, repository) {
		this.#api = api;
		this.#repository = repository;
	}
	async mayWrite(username) {
		const { rest, where } = this.#api;
		const request = this.#api.answer("look up the permission", permissionAnswer, () => rest.repos.getCollaboratorPermissionLevel({
			...where,
			username
		}));
		return /^(admin|maintain|write)$/.test((await require_api.unlessAbsent(request))?.permission ?? "");
	}
	async react({ kind, id }) {
		const { reactions } = this.#api.rest;
		const eyes = {
			...this.#api.where,
			content: "eyes"
		};
		await this.#api.send("react to the command", () => {
			if (kind === "issue") return reactions.createForIssue({
				...eyes,
				issue_number: id
			});
			if (kind === "comment") return reactions.createForIssueComment({
				...eyes,
				comment_id: id
			});
			return reactions.createForPullRequestReviewComment({
				...eyes,
				comment_id: id
			});
		});
	}
	messages({ number, thread }) {
		if (thread === void 0) return this.#repository.comments(number);
		const { rest, where } = this.#api;
		return this.#api.allPages("read the thread", require_api.repliesAnswer(thread), (page) => rest.pulls.listReviewComments({
			...where,
			...page,
			pull_number: number
		}));
	}
	async post(place, body) {
		const { number, thread } = place;
		if (thread === void 0) return this.#repository.addComment(number, body);
		const { rest, where } = this.#api;
		await this.#api.send("reply in the thread", () => rest.pulls.createReplyForReviewComment({
			...where,
			pull_number: number,
			comment_id: thread,
			body
		}), async () => require_api.withBody(await this.messages(place), body));
	}
	edit({ thread }, id, body) {
		return thread === void 0 ? this.#repository.editComment(id, body) : this.#repository.editInlineComment(id, body);
	}
	remove({ thread }, id) {
		return thread === void 0 ? this.#repository.removeComment(id) : this.#repository.removeInlineComment(id);
	}
	pullRequest(pull) {
		const { rest, where } = this.#api;
		return this.#api.answer("read the pull request", detailsAnswer, () => rest.pulls.get({
			...where,
			pull_number: pull
		}));
	}
	async commitOf(revision) {
		const { rest, where } = this.#api;
		const request = this.#api.answer("look up the commit", require_vendor_zod.object({ sha: require_api.commitSchema }), () => rest.repos.getCommit({
			...where,
			ref: revision,
			per_page: 1
		}));
		return (await require_api.unlessAbsent(request, /not-found|rejected/))?.sha;
	}
	pushes(repository, branch) {
		const [owner = "", repo = ""] = repository.split("/");
		return this.#api.answer("list the pushes", pushesAnswer, () => this.#api.rest.repos.listActivities({
			owner,
			repo,
			ref: `refs/heads/${branch}`,
			per_page: 100
		}));
	}
	async propose({ branch, base, title, body }) {
		const { rest, where } = this.#api;
		const find = async () => (await this.#repository.pullRequestsFrom(`${where.owner}:${branch}`))[0];
		const open = await find();
		const { number } = await this.#api.answer("open a pull request", require_vendor_zod.object({ number: require_vendor_zod.int() }), () => open ? rest.pulls.update({
			...where,
			pull_number: open.number,
			title,
			body
		}) : rest.pulls.create({
			...where,
			head: branch,
			base,
			title,
			body
		}), open ? void 0 : find);
		return number;
	}
	async workflows() {
		const { rest, where } = this.#api;
		const read = (path, schema) => require_api.unlessAbsent(this.#api.answer("read the workflows", schema, () => rest.repos.getContent({
			...where,
			path
		})));
		const files = (await read(WORKFLOW_FOLDER, folderAnswer) ?? []).filter(({ type, path }) => type === "file" && /\.ya?ml$/.test(path));
		return (await Promise.all(files.map(({ path }) => read(path, fileAnswer)))).filter((text) => text !== void 0);
	}
};
Object.defineProperty(exports, "COMMITTER_EMAIL", {
	enumerable: true,
	get: function() {
		return COMMITTER_EMAIL;
	}
});
Object.defineProperty(exports, "History", {
	enumerable: true,
	get: function() {
		return History;
	}
});
Object.defineProperty(exports, "Publication", {
	enumerable: true,
	get: function() {
		return Publication;
	}
});
Object.defineProperty(exports, "RefFiles", {
	enumerable: true,
	get: function() {
		return RefFiles;
	}
});
Object.defineProperty(exports, "addDismissals", {
	enumerable: true,
	get: function() {
		return addDismissals;
	}
});
Object.defineProperty(exports, "auditChange", {
	enumerable: true,
	get: function() {
		return auditChange;
	}
});
Object.defineProperty(exports, "auditedAt", {
	enumerable: true,
	get: function() {
		return auditedAt;
	}
});
Object.defineProperty(exports, "baseFor", {
	enumerable: true,
	get: function() {
		return baseFor;
	}
});
Object.defineProperty(exports, "basicCredential", {
	enumerable: true,
	get: function() {
		return basicCredential;
	}
});
Object.defineProperty(exports, "connect", {
	enumerable: true,
	get: function() {
		return connect;
	}
});
Object.defineProperty(exports, "converse", {
	enumerable: true,
	get: function() {
		return converse;
	}
});
Object.defineProperty(exports, "findingFrom", {
	enumerable: true,
	get: function() {
		return findingFrom;
	}
});
Object.defineProperty(exports, "gitSetting", {
	enumerable: true,
	get: function() {
		return gitSetting;
	}
});
Object.defineProperty(exports, "isPassing", {
	enumerable: true,
	get: function() {
		return isPassing;
	}
});
Object.defineProperty(exports, "makeCommit", {
	enumerable: true,
	get: function() {
		return makeCommit;
	}
});
Object.defineProperty(exports, "optionsAt", {
	enumerable: true,
	get: function() {
		return optionsAt;
	}
});
Object.defineProperty(exports, "postReview", {
	enumerable: true,
	get: function() {
		return postReview;
	}
});
Object.defineProperty(exports, "postedSummaries", {
	enumerable: true,
	get: function() {
		return postedSummaries;
	}
});
Object.defineProperty(exports, "readDismissals", {
	enumerable: true,
	get: function() {
		return readDismissals;
	}
});
Object.defineProperty(exports, "reviewMemoOf", {
	enumerable: true,
	get: function() {
		return reviewMemoOf;
	}
});
Object.defineProperty(exports, "reviewOfChanges", {
	enumerable: true,
	get: function() {
		return reviewOfChanges;
	}
});
Object.defineProperty(exports, "snapshotFor", {
	enumerable: true,
	get: function() {
		return snapshotFor;
	}
});
Object.defineProperty(exports, "snapshotSchema", {
	enumerable: true,
	get: function() {
		return snapshotSchema;
	}
});
