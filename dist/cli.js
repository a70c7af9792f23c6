#!/usr/bin/env node
import { i as Option, n as CommanderError, r as InvalidArgumentError, t as Command } from "./vendor/commander.js";
import { n as messageOf, t as PapergateError } from "./chunks/errors.js";
import { i as version } from "./chunks/installation.js";
import { l as STAGES, o as FAIL_ON, s as reportSchema } from "./chunks/rule.js";
import { r as isFromModel, t as MODES } from "./chunks/review.js";
import { t as PRESETS } from "./chunks/options.js";
import { c as plain, r as logLine } from "./chunks/escape.js";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { a as modelSettingsFrom, t as audit } from "./chunks/audit.js";
import { n as readCached, r as writeCached, t as cachePath } from "./chunks/cache.js";
import { i as memoSchema, n as memoInMarkdown, r as memoOf, t as memoBlock } from "./chunks/memo.js";
import { n as withDecoding, t as decode } from "./chunks/decode.js";
import { t as RULES } from "./chunks/catalogue.js";
// src/cli/earlier-audit.ts
async function readPreviousReport(path) {
	let bytes;
	try {
		bytes = readFileSync(path);
	} catch (error) {
		throw new PapergateError(`Cannot read the previous report: ${messageOf(error)}`);
	}
	const { text } = await withDecoding(() => decode(path, bytes));
	if (!/^\s*[{[]/.test(text)) {
		const memo = memoInMarkdown(text);
		if (memo) return memo;
		throw new PapergateError(`${path} is not a report that this version can compare with: it lacks an intact "papergate:audit" line at its end. Give report.json, report.md or review_report.md from --out.`);
	}
	try {
		const parsed = reportSchema.safeParse(JSON.parse(text));
		if (parsed.success) return memoOf(parsed.data);
		const [issue] = parsed.error.issues;
		throw new Error(`${issue?.path.join(".") || "at the top"}: ${issue?.message}`);
	} catch (error) {
		throw new PapergateError(`${path} is not Papergate's JSON report (${messageOf(error)}).`);
	}
}
function storedAudit(root) {
	return readCached("audits", root, memoSchema);
}
function storeAudit({ report, root }) {
	const stored = storedAudit(root)?.papers ?? [];
	const memo = memoOf(report);
	const papers = memo.papers.map((paper, index) => {
		const before = stored.find(({ main }) => main === paper.main);
		const { status, scope } = report.papers[index]?.review ?? {};
		const isFullReview = report.mode === "deep-review" && status === "ok" && scope === "paper";
		if (before === void 0 || isFullReview || report.mode === "re-audit") return paper;
		const fresh = new Set(paper.findings.map(({ fingerprint }) => fingerprint));
		const kept = before.findings.filter((finding) => isFromModel(finding) && !fresh.has(finding.fingerprint));
		return {
			...paper,
			seen: [...new Set([...before.seen, ...paper.seen])],
			findings: [...kept, ...paper.findings]
		};
	});
	const others = stored.filter(({ main }) => !papers.some((paper) => paper.main === main));
	writeCached("audits", root, {
		...memo,
		papers: [...papers, ...others]
	});
}
// src/cli/output.ts
const FORMATS = [
	"text",
	"json",
	"markdown",
	"sarif"
];
const FILE_NAMES = [
	["json", "report.json"],
	["markdown", "report.md"],
	["sarif", "report.sarif"]
];
function usesColour(stream) {
	const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
	if (FORCE_COLOR !== void 0) return FORCE_COLOR !== "0";
	return stream.isTTY === true && !NO_COLOR && TERM !== "dumb";
}
async function render({ report, root }, format, verbose) {
	if (format === "json") return (await import("./chunks/json.js")).renderJson(report);
	if (format === "sarif") return (await import("./chunks/sarif.js")).renderSarif(report, RULES, version());
	if (format === "markdown") {
		const { renderSummary } = await import("./chunks/summary2.js");
		const subject = report.base ? "change" : "paper";
		return renderSummary(report, {
			maxBytes: Number.POSITIVE_INFINITY,
			subject
		}) + memoBlock(report);
	}
	const { renderTerminal } = await import("./chunks/terminal.js");
	const pathOf = (file) => {
		const path = relative(process.cwd(), resolve(root, file));
		return path.startsWith(join("..", "..", "..")) ? resolve(root, file) : path;
	};
	return renderTerminal(report, {
		colour: usesColour(process.stdout),
		width: process.stdout.columns || 100,
		verbose,
		pathOf
	});
}
async function writeReports(result, folder) {
	mkdirSync(folder, { recursive: true });
	for (const [format, name] of FILE_NAMES) writeFileSync(join(folder, name), await render(result, format, false));
}
async function writeReviewFiles({ report, root }, named) {
	const { reviewFiles } = await import("./chunks/review-files.js");
	const folder = named ?? cachePath("pdf", root);
	mkdirSync(folder, { recursive: true });
	for (const [name, text] of Object.entries(reviewFiles(report))) writeFileSync(join(folder, name), text);
	process.stderr.write(`The review's files are in ${folder}\n`);
}
// src/cli/progress.ts
const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1B[2K";
function startProgress(stream) {
	if (!stream.isTTY || process.env.TERM === "dumb") return {
		show: () => void 0,
		stop: () => void 0
	};
	const started = Date.now();
	let step = "";
	let frame = 0;
	const draw = () => {
		const seconds = Math.floor((Date.now() - started) / 1e3);
		const room = /^[ -~]*$/.test(step) ? (stream.columns || 80) - 12 : (stream.columns || 80) / 2 - 6;
		stream.write(`${CLEAR_LINE}${FRAMES[frame++ % 10]} ${plain(step, Math.max(room, 10))}${seconds > 0 ? ` (${seconds} s)` : ""}`);
	};
	const timer = setInterval(draw, FRAME_MILLISECONDS).unref();
	return {
		show(next) {
			step = next;
			draw();
		},
		stop() {
			clearInterval(timer);
			stream.write(CLEAR_LINE);
		}
	};
}
// src/cli/audit.ts
const MODE_ALIASES = {
	"self-check": "quick-audit",
	review: "deep-review"
};
async function auditCommand(path, flags) {
	const { base, venue, stage, preset, failOn } = flags;
	const build = buildOptionsOf(flags);
	const reviewOptions = reviewOptionsOf(flags);
	const outFolder = flags.out === void 0 ? void 0 : resolve(flags.out);
	if (outFolder !== void 0 && statSync(outFolder, { throwIfNoEntry: false })?.isFile()) throw new PapergateError(`--out names a folder, but "${flags.out}" is a file.`);
	const run = flags.fix ? (await import("./chunks/fix-and-audit.js")).fixAndAudit : audit;
	const progress = startProgress(process.stderr);
	const result = await run({
		path,
		build,
		base,
		venue,
		stage,
		preset,
		failOn,
		...reviewOptions,
		outFolder,
		onProgress: progress.show
	}).finally(progress.stop);
	process.stdout.write(await render(result, flags.format, flags.verbose ?? false));
	if (outFolder !== void 0) await writeReports(result, outFolder);
	if (reviewOptions.mode === "deep-review") await writeReviewFiles(result, outFolder);
	storeAudit(result);
	const unavailable = result.report.papers.find((paper) => paper.build.status === "unavailable");
	if (unavailable && build?.tex !== "auto") throw new PapergateError(unavailable.build.detail ?? "TeX could not start.");
	return result.report.gate.verdict === "PASS" ? 0 : 1;
}
function reviewOptionsOf({ mode: named, focus, previousReport, base }) {
	const mode = named === void 0 ? previousReport !== void 0 ? "re-audit" : focus !== void 0 ? "deep-review" : "quick-audit" : MODE_ALIASES[named] ?? named;
	if (previousReport !== void 0 && mode !== "re-audit") throw new PapergateError("--previous-report goes with --mode re-audit.");
	if (focus !== void 0 && mode !== "deep-review") throw new PapergateError("--focus goes with --mode deep-review.");
	if (base !== void 0 && mode === "re-audit") throw new PapergateError("A re-audit compares with an earlier audit, and --base with a commit. Choose one.");
	const earlier = async (root) => {
		const memo = previousReport === void 0 ? storedAudit(root) : await readPreviousReport(previousReport);
		if (memo) return memo;
		throw new PapergateError("There is no earlier audit here to compare with. Run one first, or give --previous-report.");
	};
	return {
		mode,
		focus,
		model: mode === "quick-audit" ? void 0 : modelSettingsFrom(process.env),
		earlier: mode === "re-audit" ? earlier : void 0
	};
}
function buildOptionsOf({ compile, tex, image, shellEscape = false, latexmkrc = false, timeout }) {
	return compile ? {
		tex: tex === "auto" && image !== void 0 ? "container" : tex,
		image,
		shellEscape,
		latexmkrc,
		timeoutSeconds: timeout
	} : void 0;
}
// src/cli/run.ts
async function run(argv) {
	process.stdout.on("error", (error) => {
		if (error.code !== "EPIPE") throw error;
	});
	let exitCode = 0;
	const program = new Command("papergate").description("CI for research papers: does it build, does it fit, would it be desk-rejected?");
	program.version(version()).exitOverride();
	withAuditFlags(program.command("audit")).description("build and check a paper").argument("[path]", "a main file, or a folder to search", ".").action(async (path, flags) => {
		exitCode = await auditCommand(path, flags);
	});
	program.command("init").description("write the config and the GitHub workflow for this repository").argument("[path]", "a main file, or a folder to search", ".").option("--uses <owner/repo@ref>", "where the workflow gets the action; without it, the action is copied in").option("--venue <id>", "the venue, if it is not to be detected").addOption(new Option("--stage <stage>", "how far along the paper is").choices(STAGES)).option("--forks", "also write the workflow that posts for pull requests from forks").option("--force", "replace files that are there already").action(async (path, flags) => (await import("./chunks/init.js")).initCommand(path, flags));
	program.command("rules").description("list the rules").addOption(new Option("--format <format>", "how to print them").choices(["text", "json"]).default("text")).action(async ({ format }) => (await import("./chunks/rules.js")).rulesCommand(format));
	program.command("explain").description("show what a rule finds, with examples").argument("<rule>", "a rule id, such as refs/undefined").action(async (id) => (await import("./chunks/rules.js")).explainCommand(id));
	try {
		await program.parseAsync(argv, { from: "user" });
		return exitCode;
	} catch (error) {
		if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
		if (process.env.PAPERGATE_DEBUG) console.error(error);
		const lines = (error instanceof PapergateError || error instanceof Error && "syscall" in error ? messageOf(error) : `Internal error: ${messageOf(error)}. Set PAPERGATE_DEBUG=1 for details.`).split("\n").map((line) => logLine(`${line.startsWith(" ") ? "  " : ""}${plain(line, 1e3)}`));
		process.stderr.write(`papergate: ${lines.join("\n")}\n`);
		return 2;
	}
}
function withAuditFlags(command) {
	const choice = (flags, about, values) => new Option(flags, about).choices(values);
	return command.addOption(choice("--format <format>", "what to print", FORMATS).default("text")).option("--out <dir>", "also write the PDF and the report, in every format, to this folder").option("--base <git-ref>", "compare with this commit, and fail only on what the change brings").option("--fix", "apply the safe fixes to the source, then audit it").option("--no-compile", "check the source only").addOption(choice("--tex <where>", "where TeX runs", [
		"auto",
		"container",
		"local"
	]).default("auto")).option("--image <name>", "the TeX container image").option("--timeout <seconds>", "stop a build after this long (default: 600)", seconds).option("--shell-escape", "let the paper run programs").option("--latexmkrc", "run the paper's latexmkrc").option("--venue <id>", "such as neurips-2026, acl-long or acmart").addOption(choice("--stage <stage>", "how far along the paper is", STAGES)).addOption(choice("--preset <preset>", "strict adds the rules about fine points", PRESETS)).addOption(choice("--fail-on <blockers>", "which blockers fail the gate", FAIL_ON)).addOption(choice("--mode <mode>", "all but quick-audit use PAPERGATE_MODEL", [...MODES, ...Object.keys(MODE_ALIASES)])).option("--focus <role>", "hear one reviewer only, such as theory or methodology").option("--previous-report <file>", "what a re-audit compares with, in place of the last run here").option("--offline", "look nothing up online (no rule does yet)").addOption(new Option("--online", "allow online look-ups (no rule makes any yet)").conflicts("offline")).option("--verbose", "list every place of a repeated finding, and every rule that passed");
}
function seconds(text) {
	const value = Number(text);
	if (!(value > 0 && value < 1e6)) throw new InvalidArgumentError("It must be a positive number of seconds.");
	return value;
}
// src/cli.ts
process.exitCode = await run(process.argv.slice(2));
export {};
