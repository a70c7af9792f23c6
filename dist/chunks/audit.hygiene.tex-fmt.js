"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_process = require("./build.process.js");
const require_core = require("./core.js");
// src/audit/hygiene/tex-fmt.ts
const TIME_LIMIT_MILLISECONDS = 6e4;
const CONFIG = "tex-fmt.toml";
const names = require_vendor_zod.array(require_vendor_zod.string$1());
const layout = require_vendor_zod.object({
	tabsize: require_vendor_zod.int().min(0).max(255),
	tabchar: require_vendor_zod._enum(["space", "tab"]),
	lists: names,
	verbatims: names,
	"no-indent-envs": names,
	"format-tables": require_vendor_zod.boolean()
}).partial();
function findTexFmt({ workspace }) {
	return (process.env.PATH ?? "").split(node_path.delimiter).filter((folder) => (0, node_path.isAbsolute)(folder)).map((folder) => (0, node_path.join)(folder, process.platform === "win32" ? "tex-fmt.exe" : "tex-fmt")).find((path) => (0, node_fs.existsSync)(path) && require_core.pathWithin(workspace.root, (0, node_fs.realpathSync)(path)) === void 0);
}
async function disagreements(program, paper, files) {
	const settings = await layoutSettings(paper);
	const cwd = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "papergate-format-"));
	const signal = AbortSignal.timeout(TIME_LIMIT_MILLISECONDS);
	const config = settings === void 0 ? ["--noconfig"] : ["--config", CONFIG];
	const run = (mode) => require_process.runProgram([
		program,
		mode,
		"--nowrap",
		...config,
		"source.tex"
	], {
		cwd,
		env: { PATH: process.env.PATH ?? "" },
		signal
	});
	try {
		if (settings !== void 0) (0, node_fs.writeFileSync)((0, node_path.join)(cwd, CONFIG), settings);
		const found = [];
		for (const file of files) {
			(0, node_fs.writeFileSync)((0, node_path.join)(cwd, "source.tex"), file.text);
			const outcome = await run("--check");
			if (outcome.exitCode === 0) continue;
			if (outcome.exitCode !== 1) {
				const cause = signal.aborted ? "it ran out of time" : require_process.lastWords(outcome) || "it gave no reason";
				throw new require_cache.PapergateError(`tex-fmt could not check ${file.path}: ${cause}`);
			}
			const formatted = (await run("--print")).stdout.split("\n");
			const index = file.text.split("\n").findIndex((line, at) => line !== formatted[at]);
			found.push({
				file,
				line: index < 0 ? file.lineCount : index + 1
			});
		}
		return found;
	} finally {
		(0, node_fs.rmSync)(cwd, {
			recursive: true,
			force: true
		});
	}
}
async function layoutSettings({ workspace, main }) {
	const path = require_core.foldersAbove(main.path).map((folder) => node_path.posix.join(folder, CONFIG)).findLast((candidate) => workspace.lookUp(candidate) === "file");
	if (path === void 0) return void 0;
	const { parse, stringify } = await Promise.resolve().then(() => require("../vendor/smol-toml.js"));
	try {
		return stringify(layout.parse(parse(require_core.roughText(workspace.read(path)))));
	} catch (error) {
		const cause = error instanceof require_vendor_zod.ZodError ? `"${error.issues[0]?.path.join(".")}" is not valid` : require_cache.messageOf(error);
		throw new require_cache.PapergateError(`Cannot use ${path}: ${cause.split("\n")[0]}`);
	}
}
exports.disagreements = disagreements;
exports.findTexFmt = findTexFmt;
