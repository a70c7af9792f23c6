"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
const require_cache = require("./cache.js");
const require_notices = require("./commands.notices.js");
const require_core = require("./core.js");
const require_layout = require("./report.summary.layout.js");
const require_run = require("./cli.run.js");
let node_crypto = require("node:crypto");
let node_os = require("node:os");
let node_path = require("node:path");
const require_vendor_write_file_atomic = require("../vendor/write-file-atomic.js");
const require_patch = require("./commands.patch.js");
const require_pen = require("./commands.pen.js");
const require_swap = require("./pipeline.fix.swap.js");
const require_catalogue = require("./commands.catalogue.js");
const require_anchored = require("./commands.edits.anchored.js");
const require_safe = require("./commands.edits.safe.js");
const require_papers = require("./commands.papers.js");
// src/cli/local-findings.ts
var import_lib = require_rolldown_runtime.__toESM(require_vendor_write_file_atomic.require_lib(), 1);
function findingsNamed(name, root, cwd) {
	if (name === void 0) throw new require_cache.PapergateError("Name the finding first, as FILE:LINE or by its fingerprint.");
	const memo = require_run.storedAudit(root);
	if (memo === void 0) throw new require_cache.PapergateError("There is no audit here to take the finding from. Run one first.");
	const [, path = "", number] = /^(.+?):(\d+)(?::\d+)?$/.exec(name) ?? [];
	const places = [(0, node_path.resolve)(root, path), (0, node_path.resolve)(cwd, path)];
	const named = memo.papers.flatMap(({ findings }) => findings).filter(({ fingerprint, file, line }) => fingerprint === name || line === Number(number) && places.includes((0, node_path.resolve)(root, file)));
	if (named.length === 0) throw new require_cache.PapergateError(`The last audit has no finding at "${name}".`);
	return named.map((finding) => ({
		...finding,
		cause: require_core.causeDigest(finding.root_cause_key)
	}));
}
async function silenceInSource(host, findings, why) {
	const { file, line, quote } = findings[0];
	const open = (await require_papers.openPapers(host, {
		command: "ignore",
		takesMarkdown: true
	})).find(({ paper }) => require_anchored.sourceNamed(paper, file));
	const source = open && require_anchored.sourceNamed(open.paper, file);
	if (open === void 0 || source === void 0) throw new require_cache.PapergateError(`${file} cannot hold a comment that silences it. List it under "ignore" in the config.`);
	const anchor = line > source.lineCount ? "" : require_core.sourceOf(source.lineSpan(line));
	if (require_core.likeness(anchor, quote) === 0 && !anchor.includes(quote)) throw new require_cache.PapergateError(`${file}:${line} has changed since the last audit. Run it again.`);
	const directive = `papergate-ignore ${[...new Set(findings.map(({ rule }) => rule))].join(", ")} -- ${require_catalogue.plain(why)}`;
	const edit = {
		file,
		line,
		anchor,
		text: require_core.isMarkdownEntry(file) ? anchor.replace(/\s*\|?\s*$/, (end) => ` <!-- ${directive.replaceAll(/[<>|]/g, " ")} -->${end}`) : `% ${directive}\n${anchor}`
	};
	const { contents, refused } = await require_safe.keepSafe(host, [open], [edit], (edits) => require_anchored.contentsAfter(open.paper, edits));
	if (refused[0]) throw new require_cache.PapergateError(`A comment cannot stand above ${file}:${line}. ${refused[0].reason}`);
	return host.deliver({
		command: "ignore",
		title: "Silence a finding",
		description: "",
		contents
	});
}
// src/cli/local-host.ts
const DEFAULT_OUT = "papergate-out";
var LocalHost = class LocalHost {
	pen = require_pen.terminalPen;
	options;
	requester = accountName();
	commandId = (0, node_crypto.randomUUID)();
	isPublic = false;
	isInThread = false;
	description = "";
	scratch;
	#settings;
	#started = Date.now();
	constructor(settings) {
		this.#settings = settings;
		this.options = settings.options;
		this.scratch = settings.scratch;
	}
	resuming({ paper }) {
		const path = this.options.path ?? paper;
		return new LocalHost({
			...this.#settings,
			options: {
				...this.options,
				path
			}
		});
	}
	progress(step) {
		this.#settings.progress?.(step);
	}
	async notify(event) {
		await this.#settings.notify?.(event);
	}
	async inputOf() {}
	readFile(path) {
		try {
			return (0, node_fs.readFileSync)(path === "-" ? 0 : require_core.resolveTyped(this.options.cwd, path));
		} catch (error) {
			throw new require_cache.PapergateError(`Cannot read ${path}: ${require_cache.messageOf(error)}`);
		}
	}
	async commitAt(revision) {
		const { workspace, isGit } = require_core.locate(this.options.cwd, this.options.path ?? ".");
		if (!isGit) throw new require_cache.PapergateError("The paper is not in a git repository, so it has no earlier version.");
		return require_core.resolveBase(workspace.root, revision ?? this.options.base ?? "HEAD", revision !== void 0);
	}
	async shelf(command) {
		const { cwd } = this.options;
		const { out } = this.#settings;
		const folder = (0, node_path.resolve)(cwd, out ?? (0, node_path.join)(DEFAULT_OUT, command));
		return {
			read: async (name) => (0, node_fs.existsSync)((0, node_path.join)(folder, name)) ? (0, node_fs.readFileSync)((0, node_path.join)(folder, name)) : void 0,
			async write(files) {
				(0, node_fs.mkdirSync)(folder, { recursive: true });
				if (out === void 0) import_lib.default.sync((0, node_path.resolve)(cwd, DEFAULT_OUT, ".gitignore"), "*\n");
				for (const [name, content] of Object.entries(files)) if (content === null) (0, node_fs.rmSync)((0, node_path.join)(folder, name), { force: true });
				else import_lib.default.sync((0, node_path.join)(folder, name), Buffer.from(content));
			},
			link(name) {
				const path = (0, node_path.relative)(cwd, (0, node_path.join)(folder, name));
				return require_catalogue.plain(path.startsWith("..") ? (0, node_path.join)(folder, name) : path);
			}
		};
	}
	async deliver(change) {
		const workspace = this.#workspace();
		require_patch.refuseProtected(change, workspace);
		const files = require_core.counted(change.contents.size, "file");
		if (!this.#settings.write) {
			const patch = new TextDecoder().decode(await require_patch.patchOf(change, workspace));
			return `${this.pen.block(patch, "diff")}\n\nNothing was changed. --write makes this change to ${files}.`;
		}
		const paths = [...change.contents.keys()];
		const old = paths.filter((path) => workspace.lookUp(path) === "file");
		const saved = old.find((path) => (0, node_fs.statSync)((0, node_path.join)(workspace.root, path)).mtimeMs > this.#started + 1 && (0, node_fs.statSync)((0, node_path.join)(workspace.root, path)).mtimeMs <= Date.now());
		if (saved) throw new require_cache.PapergateError(`Cannot write ${saved}: it was edited while Papergate ran. No file was changed.`);
		const wanted = new Map([...change.contents].map(([path, content]) => [path, Buffer.from(content)]));
		require_swap.swapContents(workspace.root, new Map(old.map((path) => [path, Buffer.from(workspace.read(path))])), wanted);
		for (const [path, content] of wanted) {
			if (old.includes(path)) continue;
			(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(workspace.root, path)), { recursive: true });
			(0, node_fs.writeFileSync)((0, node_path.join)(workspace.root, path), content, { flag: "wx" });
		}
		return `Changed ${paths.map((path) => require_catalogue.plain(path)).join(", ")}.`;
	}
	async findingsAtIssue(name) {
		return findingsNamed(name, this.#workspace().root, this.options.cwd);
	}
	dismiss(findings, by, reason) {
		return silenceInSource(this, findings, reason ? `${reason} (${by})` : `dismissed by ${by}`);
	}
	#workspace() {
		return require_core.locate(this.options.cwd, this.options.path ?? ".").workspace;
	}
};
function accountName() {
	try {
		return (0, node_os.userInfo)().username;
	} catch {
		return "the author";
	}
}
// src/cli/task.ts
function modeCommand({ mode, argument }, given, flags) {
	if (argument === void 0) {
		if (given.length > 1) throw new require_cache.PapergateError(`Give one main file or folder, not "${given.join(" ")}".`);
		return require_run.auditCommand(given[0] ?? ".", {
			...flags,
			mode
		});
	}
	const { path = ".", words } = splitOffPath(given);
	return require_run.auditCommand(path, {
		...flags,
		mode,
		...words.length > 0 && { focus: words.join(" ") }
	});
}
async function taskCommand(task, given, flags) {
	const { path = flags.paper, words } = task.argument === void 0 && given.length === 1 && require_core.isMarkdownEntry(given[0] ?? "") ? {
		path: given[0],
		words: []
	} : splitOffPath(given);
	if (task.argument === void 0 && words.length > 0) throw new require_cache.PapergateError(`There is no folder or main file "${words[0]}".`);
	const own = {
		...Object.fromEntries(task.options.map(({ name }) => [name, flags[name]])),
		paper: path
	};
	if (task.name === "ignore") own.finding = words.shift();
	const { venue, stage, preset, base, write } = flags;
	const model = task.model === "no" && !/^(continue|help)$/.test(task.name) ? void 0 : require_core.modelSettingsFrom(process.env);
	const options = {
		cwd: process.cwd(),
		path,
		venue,
		stage,
		preset,
		base,
		model,
		build: require_run.buildOptionsOf(flags)
	};
	const noticeUrl = require_notices.noticeUrlFrom(process.env.PAPERGATE_NOTIFY_URL);
	const notify = async (event) => {
		if (noticeUrl && !await require_notices.sendNotice(noticeUrl, `papergate ${task.name}: ${event}`)) process.stderr.write("The notice to PAPERGATE_NOTIFY_URL did not arrive.\n");
	};
	if (path !== void 0 && (write || base)) require_core.refusePackaged(require_core.locate(options.cwd, path), write ? "--write" : "--base");
	const out = require_run.outFolderOf(flags);
	const { path: scratch } = await require_core.temporaryFolder("papergate-command-");
	const progress = require_run.startProgress(process.stderr);
	const host = new LocalHost({
		options,
		scratch,
		out,
		write,
		progress: progress.show,
		notify
	});
	const invocation = {
		host,
		flags: own,
		input: words.join(" ")
	};
	const reply = await (await task.load()).run(invocation).finally(progress.stop);
	process.stdout.write(`${require_layout.stack([host.pen.strong(reply.headline), ...reply.blocks])}\n`);
	await notify(reply.headline);
	return reply.outcome === "failed" ? 1 : 0;
}
function splitOffPath(given) {
	const namesPaper = (word) => {
		try {
			return word !== void 0 && ((0, node_fs.statSync)(word).isDirectory() || /\.(tex|ltx|latex|zip|pdf)$/i.test(word));
		} catch {
			return false;
		}
	};
	const at = [0, given.length - 1].find((index) => namesPaper(given[index]));
	return {
		path: at === void 0 ? void 0 : given[at],
		words: given.filter((_, index) => index !== at)
	};
}
exports.modeCommand = modeCommand;
exports.taskCommand = taskCommand;
