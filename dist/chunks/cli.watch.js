"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
const require_core = require("./core.js");
const require_catalogue = require("./commands.catalogue.js");
const require_run = require("./cli.run.js");
// src/cli/watched-files.ts
const FILE_NAME = /\{([^{}\\\n]{1,200}\.[a-z]\w{0,9})\}/gi;
const ABSENT = "absent";
const FOLDER = "folder";
const STALE = "stale";
var WatchedFiles = class {
	#states = new Map();
	add(path) {
		if (!this.#states.has(path)) this.#states.set(path, stateOf(path).text);
	}
	addSince(path, time) {
		const { text, changedAt } = stateOf(path);
		if (!this.#states.has(path)) this.#states.set(path, changedAt >= time ? STALE : text);
	}
	remove(path) {
		this.#states.delete(path);
	}
	takeChanges() {
		const changed = [];
		for (const [path, before] of this.#states) {
			const { text } = stateOf(path);
			if (text !== before) changed.push(path);
			this.#states.set(path, text);
		}
		return changed;
	}
};
function stateOf(path) {
	try {
		const stats = (0, node_fs.statSync)(path, { throwIfNoEntry: false });
		if (stats?.isDirectory() && !path.endsWith(node_path.sep)) return {
			text: FOLDER,
			changedAt: 0
		};
		if (stats) return {
			text: [
				stats.ino,
				stats.size,
				stats.mtimeMs,
				stats.ctimeMs
			].join(),
			changedAt: stats.ctimeMs
		};
	} catch {}
	return {
		text: ABSENT,
		changedAt: 0
	};
}
async function filesToWatch(path, known) {
	const [needed, searched] = [new WatchedFiles(), new WatchedFiles()];
	for (const file of known) for (const files of [needed, searched]) files.add(file);
	for (const ending of [
		"",
		".tex",
		node_path.sep
	]) searched.add(`${(0, node_path.resolve)(path)}${ending}`);
	try {
		const location = require_core.locate(process.cwd(), path);
		const searching = recording(location.workspace, searched);
		const reading = recording(searching, needed);
		for (const config of require_core.CONFIG_PATHS) reading.lookUp(config);
		const papers = await require_core.selectPapers({
			...location,
			workspace: searching
		}, await require_core.readConfig(searching) ?? {});
		for (const { paper } of papers) if (paper.format === "pdf") reading.lookUp(paper.main.path);
		else lookUpNamedFiles(await require_core.readPaper(reading, require_core.entryOf(paper)));
		return needed;
	} catch {
		return searched;
	}
}
function recording(workspace, files) {
	const note = (path) => {
		if (!require_core.leavesRoot(path)) files.add((0, node_path.join)(workspace.root, path));
		return path;
	};
	return {
		...workspace,
		lookUp: (path) => workspace.lookUp(note(path)),
		size: (path) => workspace.size(note(path)),
		read: (path) => workspace.read(note(path))
	};
}
function lookUpNamedFiles({ sources, workspace, workingFolder, main }) {
	for (const folder of ["", node_path.posix.dirname(main.path)]) workspace.lookUp(node_path.posix.join(folder, require_core.LEDGER_NAME));
	for (const { text } of sources) for (const [, name = ""] of text.matchAll(FILE_NAME)) workspace.lookUp(node_path.posix.join(workingFolder, name.trim()));
}
// src/cli/watch.ts
const POLL_MILLISECONDS = 150;
const LONGEST_POLL_MILLISECONDS = 2e3;
const REST_FACTOR = 30;
const CLEAR_SCREEN = "\x1B[2J\x1B[H";
const INTERRUPTED = 130;
async function watchCommand(path, flags, complain) {
	require_core.locate(process.cwd(), path);
	require_run.outFolderOf(flags);
	process.once("SIGINT", () => process.exit(INTERRUPTED));
	const memory = {
		mains: new Set(),
		read: new Set()
	};
	for (;;) {
		if (process.stdout.isTTY && flags.format === "text") process.stdout.write(CLEAR_SCREEN);
		const files = await auditOnce(path, flags, memory, complain);
		say("\nWatching for changes. Ctrl-C stops.");
		const [first = "", ...others] = await nextChanges(files);
		const more = others.length > 0 ? ` and ${require_core.counted(others.length, "other file")}` : "";
		say(require_catalogue.logLine(`Changed: ${require_catalogue.plain((0, node_path.relative)(process.cwd(), first) || ".")}${more}`));
	}
}
async function auditOnce(path, flags, memory, complain) {
	const look = () => filesToWatch(path, [...memory.mains, ...memory.read]);
	let files;
	let result;
	let started = Date.now();
	try {
		await require_run.auditCommand(path, flags, {
			repeats: true,
			async beforeReading() {
				started = Date.now();
				files = await look();
			},
			onResult(given) {
				result = given;
			}
		});
	} catch (error) {
		complain(error);
		if (flags.fix && result === void 0) files = void 0;
	}
	files ??= await look();
	if (result === void 0) return files;
	const { report, root } = result;
	for (const { main } of report.papers) memory.mains.add((0, node_path.join)(root, main));
	if (report.papers.every(({ build }) => build.status !== "failed")) memory.read.clear();
	for (const file of texFilesOf(result)) {
		memory.read.add(file);
		files.addSince(file, started);
	}
	for (const file of outputsOf(result, flags.out)) files.remove(file);
	return files;
}
function texFilesOf({ report, root }) {
	return report.papers.flatMap(({ main, files, findings }) => [...files.map((file) => (0, node_path.join)(root, file)), ...findings.filter(({ rule }) => rule === "build/missing-file" || rule === "build/error").map(({ subject }) => (0, node_path.join)(root, (0, node_path.dirname)(main), subject))]);
}
function outputsOf({ report, root }, outFolder) {
	const reports = outFolder === void 0 ? [] : require_run.REPORT_FILES.map(([, name]) => (0, node_path.join)(realPathOf(outFolder), name));
	const pdfs = report.papers.flatMap(({ build }) => build.pdf === null ? [] : realPathOf((0, node_path.resolve)(root, build.pdf)));
	return [...reports, ...pdfs];
}
function realPathOf(path) {
	return (0, node_fs.existsSync)(path) ? (0, node_fs.realpathSync)(path) : path;
}
async function nextChanges(files) {
	const changed = new Set();
	for (;;) {
		const started = performance.now();
		const fresh = files.takeChanges();
		if (fresh.length === 0 && changed.size > 0) return [...changed];
		for (const path of fresh) changed.add(path);
		await (0, node_timers_promises.setTimeout)(Math.max(POLL_MILLISECONDS, Math.min(LONGEST_POLL_MILLISECONDS, REST_FACTOR * (performance.now() - started))));
	}
}
function say(line) {
	process.stderr.write(`${line}\n`);
}
exports.watchCommand = watchCommand;
