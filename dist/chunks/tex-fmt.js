import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, isAbsolute, join, posix } from "node:path";
import { n as messageOf, t as PapergateError } from "./errors.js";
import { D as string, P as ZodError, a as _enum, l as array, p as int, u as boolean, x as object } from "../vendor/zod.js";
import { n as runProgram, t as lastWords } from "./process.js";
import { i as pathWithin } from "./workspaces.js";
import { t as foldersAbove } from "./git-ignore.js";
// src/audit/hygiene/tex-fmt.ts
const TIME_LIMIT_MILLISECONDS = 6e4;
const CONFIG = "tex-fmt.toml";
const names = array(string());
const layout = object({
	tabsize: int().min(0).max(255),
	tabchar: _enum(["space", "tab"]),
	lists: names,
	verbatims: names,
	"no-indent-envs": names,
	"format-tables": boolean()
}).partial();
function findTexFmt({ workspace }) {
	return (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder)).map((folder) => join(folder, process.platform === "win32" ? "tex-fmt.exe" : "tex-fmt")).find((path) => existsSync(path) && pathWithin(workspace.root, realpathSync(path)) === void 0);
}
async function disagreements(program, paper, files) {
	const settings = await layoutSettings(paper);
	const cwd = mkdtempSync(join(tmpdir(), "papergate-format-"));
	const signal = AbortSignal.timeout(TIME_LIMIT_MILLISECONDS);
	const config = settings === void 0 ? ["--noconfig"] : ["--config", CONFIG];
	const run = (mode) => runProgram([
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
		if (settings !== void 0) writeFileSync(join(cwd, CONFIG), settings);
		const found = [];
		for (const file of files) {
			writeFileSync(join(cwd, "source.tex"), file.text);
			const outcome = await run("--check");
			if (outcome.exitCode === 0) continue;
			if (outcome.exitCode !== 1) {
				const cause = signal.aborted ? "it ran out of time" : lastWords(outcome) || "it gave no reason";
				throw new PapergateError(`tex-fmt could not check ${file.path}: ${cause}`);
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
		rmSync(cwd, {
			recursive: true,
			force: true
		});
	}
}
async function layoutSettings({ workspace, main }) {
	const path = foldersAbove(main.path).map((folder) => posix.join(folder, CONFIG)).findLast((candidate) => workspace.lookUp(candidate) === "file");
	if (path === void 0) return void 0;
	const { parse, stringify } = await import("./dist6.js");
	try {
		return stringify(layout.parse(parse(new TextDecoder().decode(workspace.read(path)))));
	} catch (error) {
		const cause = error instanceof ZodError ? `"${error.issues[0]?.path.join(".")}" is not valid` : messageOf(error);
		throw new PapergateError(`Cannot use ${path}: ${cause.split("\n")[0]}`);
	}
}
export { disagreements, findTexFmt };
