"use strict";
const require_vendor_commander = require("../vendor/commander.js");
const require_cache = require("./cache.js");
const require_catalogue = require("./commands.catalogue.js");
const require_core = require("./core.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_panel_options = require("./pipeline.panel-options.js");
const require_options = require("./pipeline.options.js");
// src/cli/earlier-audit.ts
async function readPreviousReport(path) {
	let bytes;
	try {
		bytes = (0, node_fs.readFileSync)(require_core.resolveTyped(".", path));
	} catch (error) {
		throw new require_cache.PapergateError(`Cannot read the previous report: ${require_cache.messageOf(error)}`);
	}
	const { text } = await require_core.withDecoding(() => require_core.decode(path, bytes));
	if (!/^\s*[{[]/.test(text)) {
		const memo = require_core.memoInMarkdown(text);
		if (memo) return memo;
		throw new require_cache.PapergateError(`${path} is not a report that this version can compare with: it lacks an intact "papergate:audit" line at its end. Give report.json, report.md or review_report.md from --out.`);
	}
	try {
		const parsed = require_core.reportSchema.safeParse(JSON.parse(text));
		if (parsed.success) return require_core.memoOf(parsed.data);
		const [issue] = parsed.error.issues;
		throw new Error(`${issue?.path.join(".") || "at the top"}: ${issue?.message}`);
	} catch (error) {
		throw new require_cache.PapergateError(`${path} is not Papergate's JSON report (${require_cache.messageOf(error)}).`);
	}
}
function storedAudit(root) {
	return require_cache.readCached("audits", root, require_core.memoSchema);
}
function storeAudit({ report, root }) {
	const stored = storedAudit(root)?.papers ?? [];
	const memo = require_core.memoOf(report);
	const papers = memo.papers.map((paper, index) => {
		const before = stored.find(({ main }) => main === paper.main);
		const { status, scope } = report.papers[index]?.review ?? {};
		const isFullReview = report.mode === "deep-review" && status === "ok" && scope === "paper";
		if (before === void 0 || isFullReview || report.mode === "re-audit") return paper;
		const fresh = new Set(paper.findings.map(({ fingerprint }) => fingerprint));
		const kept = before.findings.filter((finding) => require_core.isFromModel(finding) && !fresh.has(finding.fingerprint));
		return {
			...paper,
			seen: [...new Set([...before.seen, ...paper.seen])],
			findings: [...kept, ...paper.findings]
		};
	});
	const others = stored.filter(({ main }) => !papers.some((paper) => paper.main === main));
	require_cache.writeCached("audits", root, {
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
const REPORT_FILES = [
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
	if (format === "json") return (await Promise.resolve().then(() => require("./report.json.js"))).renderJson(report);
	if (format === "sarif") return (await Promise.resolve().then(() => require("./report.sarif.js"))).renderSarif(report, require_core.RULES, require_cache.version());
	if (format === "markdown") {
		const { renderSummary } = await Promise.resolve().then(() => require("./report.summary.js")).then((n) => n.summary_exports);
		const subject = report.base ? "change" : "paper";
		return renderSummary(report, {
			maxBytes: Number.POSITIVE_INFINITY,
			subject
		}) + require_core.memoBlock(report);
	}
	const { renderTerminal } = await Promise.resolve().then(() => require("./report.terminal.js"));
	const pathOf = (file) => {
		if (report.papers.some(({ archive }) => archive !== void 0)) return file;
		const path = (0, node_path.relative)(process.cwd(), (0, node_path.resolve)(root, file));
		return path.startsWith((0, node_path.join)("..", "..", "..")) ? (0, node_path.resolve)(root, file) : path;
	};
	return renderTerminal(report, {
		colour: usesColour(process.stdout),
		width: process.stdout.columns || 100,
		verbose,
		pathOf
	});
}
async function writeReports(result, folder) {
	(0, node_fs.mkdirSync)(folder, { recursive: true });
	for (const [format, name] of REPORT_FILES) (0, node_fs.writeFileSync)((0, node_path.join)(folder, name), await render(result, format, false));
}
async function writeReviewFiles({ report, root }, named) {
	const { reviewFiles } = await Promise.resolve().then(() => require("./report.review-files.js")).then((n) => n.review_files_exports);
	const folder = named ?? require_cache.cachePath("pdf", root);
	(0, node_fs.mkdirSync)(folder, { recursive: true });
	for (const [name, text] of Object.entries(reviewFiles(report))) (0, node_fs.writeFileSync)((0, node_path.join)(folder, name), text);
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
		stream.write(`${CLEAR_LINE}${FRAMES[frame++ % 10]} ${require_catalogue.plain(step, Math.max(room, 10))}${seconds > 0 ? ` (${seconds} s)` : ""}`);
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
async function auditCommand(path, flags, watcher = {}) {
	const { base, venue, stage, preset, failOn } = flags;
	const build = buildOptionsOf(flags);
	const reviewOptions = reviewOptionsOf(flags);
	const outFolder = outFolderOf(flags);
	const run = flags.fix ? (await Promise.resolve().then(() => require("./pipeline.fix.fix-and-audit.js"))).fixAndAudit : require_core.audit;
	const progress = startProgress(process.stderr);
	const result = await run({
		path,
		build,
		base,
		venue,
		stage,
		preset,
		failOn,
		online: flags.offline ? false : flags.online,
		...reviewOptions,
		outFolder,
		onProgress: progress.show,
		...watcher
	}).finally(progress.stop);
	watcher.onResult?.(result);
	process.stdout.write(await render(result, flags.format, flags.verbose ?? false));
	if (outFolder !== void 0) await writeReports(result, outFolder);
	if (reviewOptions.mode === "deep-review") await writeReviewFiles(result, outFolder);
	storeAudit(result);
	const unavailable = result.report.papers.find((paper) => paper.build.status === "unavailable");
	if (unavailable && build?.tex !== "auto") throw new require_cache.PapergateError(unavailable.build.detail ?? "TeX could not start.");
	return result.report.gate.verdict === "PASS" ? 0 : 1;
}
function outFolderOf({ out }) {
	if (out === void 0) return void 0;
	if ((0, node_fs.statSync)(out, { throwIfNoEntry: false })?.isFile()) throw new require_cache.PapergateError(`--out names a folder, but "${out}" is a file.`);
	return (0, node_path.resolve)(out);
}
function reviewOptionsOf({ mode: named, focus, panels, grade, previousReport, base }) {
	const isReview = (focus ?? panels ?? grade) !== void 0;
	const mode = named === void 0 ? previousReport !== void 0 ? "re-audit" : isReview ? "deep-review" : "quick-audit" : MODE_ALIASES[named] ?? named;
	if (previousReport !== void 0 && mode !== "re-audit") throw new require_cache.PapergateError("--previous-report goes with --mode re-audit.");
	if (isReview && mode !== "deep-review") throw new require_cache.PapergateError(`--${focus ? "focus" : panels ? "panels" : "grade"} goes with --mode deep-review.`);
	if (base !== void 0 && mode === "re-audit") throw new require_cache.PapergateError("A re-audit compares with an earlier audit, and --base with a commit. Choose one.");
	const earlier = async (root) => {
		const memo = previousReport === void 0 ? storedAudit(root) : await readPreviousReport(previousReport);
		if (memo) return memo;
		throw new require_cache.PapergateError("There is no earlier audit here to compare with. Run one first, or give --previous-report.");
	};
	return {
		mode,
		focus,
		model: mode === "quick-audit" ? void 0 : require_core.modelSettingsFrom(process.env),
		...require_panel_options.panelOptionsOf({
			panels,
			grade
		}, focus),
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
// src/cli/flags.ts
function choice(flags, about, values) {
	return new require_vendor_commander.Option(flags, about).choices(values);
}
function withPaperFlags(command) {
	return command.option("--no-compile", "check the source only").addOption(choice("--tex <where>", "where TeX runs", [
		"auto",
		"container",
		"local"
	]).default("auto")).option("--image <name>", "the TeX container image").option("--timeout <seconds>", "stop a build after this long (default: 600)", seconds).option("--shell-escape", "let the paper run programs").option("--latexmkrc", "run the paper's latexmkrc").option("--venue <id>", "such as neurips-2026, acl-long or acmart").addOption(choice("--stage <stage>", "how far along the paper is", require_core.STAGES)).addOption(choice("--preset <preset>", "strict adds the rules about fine points", require_options.PRESETS)).option("--offline", "look no references up").addOption(new require_vendor_commander.Option("--online", "look the references up, as deep-review and gate do").conflicts("offline"));
}
function withAuditFlags(command) {
	command.addOption(choice("--format <format>", "what to print", FORMATS).default("text")).option("--out <dir>", "also write the PDF and the report, in every format, to this folder").option("--base <git-ref>", "compare with this commit, and fail only on what the change brings").option("--fix", "apply the safe fixes to the source, then audit it");
	return withPaperFlags(command).addOption(choice("--fail-on <blockers>", "which blockers fail the gate", require_core.FAIL_ON)).option("--focus <role>", "hear one reviewer only, such as theory or methodology").option("--panels <n>", "have 1 to 5 independent panels review it (default for a proposal: 3)").option("--grade", "have the panels give an unofficial grade").option("--previous-report <file>", "what a re-audit compares with, in place of the last run here").option("--verbose", "list every place of a repeated finding, and every rule that passed");
}
function modeOption() {
	return choice("--mode <mode>", "all but quick-audit use PAPERGATE_MODEL", [...require_core.MODES, ...Object.keys(MODE_ALIASES)]);
}
function withTaskFlags(command, { name: task, options, changes }) {
	for (const { name, value, about } of options.filter(({ name }) => name !== "venue")) command.option(value ? `--${name} <${value.toLowerCase()}>` : `--${name}`, about);
	command.option("--out <dir>", "where its files go (default: papergate-out/COMMAND)");
	if (changes) command.option("--write", "change the source, and do not only print the change");
	if (task === "diff") command.option("--base <git-ref>", "compare with the merge base of this commit");
	return withPaperFlags(command);
}
function seconds(text) {
	const value = Number(text);
	if (!(value > 0 && value < 1e6)) throw new require_vendor_commander.InvalidArgumentError("It must be a positive number of seconds.");
	return value;
}
// src/cli/run.ts
async function run(argv) {
	process.stdout.on("error", (error) => {
		if (error.code !== "EPIPE") throw error;
	});
	let exitCode = 0;
	const program = new require_vendor_commander.Command("papergate").description("CI for research papers: does it build, does it fit, would it be desk-rejected?");
	let wasMisused = false;
	const writeErr = (text) => {
		wasMisused = true;
		process.stderr.write(text);
	};
	program.version(require_cache.version()).exitOverride().configureOutput({ writeErr });
	withAuditFlags(program.command("audit")).addOption(modeOption()).addOption(new require_vendor_commander.Option("--watch", "audit again at each change").conflicts([
		"mode",
		"focus",
		"previousReport"
	])).description("build and check a paper").argument("[path]", "a main file, a folder to search, a zip or a PDF", ".").action(async (path, flags) => {
		if (flags.watch) return (await Promise.resolve().then(() => require("./cli.watch.js"))).watchCommand(path, flags, complain);
		exitCode = await auditCommand(path, flags);
	});
	for (const command of require_catalogue.COMMANDS.filter(({ name }) => name !== "audit" && name !== "help")) {
		const { name, summary, argument } = command;
		const about = name === "ignore" ? "the finding, as FILE:LINE, then the reason" : `the paper's folder or main file${argument ? `, and the ${argument}` : ""}`;
		const subcommand = program.command(name).description(summary.replace(/^./, (first) => first.toLowerCase()));
		(command.mode ? withAuditFlags(subcommand) : withTaskFlags(subcommand, command)).argument("[words...]", about).action(async (words, flags) => {
			const { modeCommand, taskCommand } = await Promise.resolve().then(() => require("./cli.task.js"));
			exitCode = await (command.mode ? modeCommand(command, words, flags) : taskCommand(command, words, flags));
		});
	}
	const needing = require_catalogue.COMMANDS.filter(({ model }) => model === "yes").map(({ name }) => name);
	program.addHelpText("after", `\nThese need a model, in PAPERGATE_MODEL: ${needing.join(", ")}.`);
	program.command("serve").description("run the GitHub App, with its settings from the environment").action(async () => {
		await (await Promise.resolve().then(() => require("./app.serve.js"))).serve();
	});
	program.command("init").description("write the config and the GitHub workflow for this repository").argument("[path]", "a main file, or a folder to search", ".").option("--uses <owner/repo@ref>", "where the workflow gets the action; without it, the action is copied in").option("--venue <id>", "the venue, if it is not to be detected").addOption(new require_vendor_commander.Option("--stage <stage>", "how far along the paper is").choices(require_core.STAGES)).option("--forks", "also write the workflow that posts for pull requests from forks").option("--force", "replace files that are there already").addOption(new require_vendor_commander.Option("--upgrade", "replace only the copy of the action").conflicts([
		"force",
		"uses",
		"forks",
		"venue",
		"stage"
	])).action(async (path, flags) => (await Promise.resolve().then(() => require("./cli.init.js"))).initCommand(path, flags));
	program.command("rules").description("list the rules").addOption(new require_vendor_commander.Option("--format <format>", "how to print them").choices(["text", "json"]).default("text")).action(async ({ format }) => (await Promise.resolve().then(() => require("./cli.rules.js"))).rulesCommand(format));
	program.command("explain").description("show what a rule finds, with examples").argument("<rule>", "a rule id, such as refs/undefined").action(async (id) => (await Promise.resolve().then(() => require("./cli.rules.js"))).explainCommand(id));
	try {
		await program.parseAsync(argv, { from: "user" });
		return exitCode;
	} catch (error) {
		if (error instanceof require_vendor_commander.CommanderError) return wasMisused ? 2 : 0;
		complain(error);
		return 2;
	}
}
function complain(error) {
	if (process.env.PAPERGATE_DEBUG) console.error(error);
	const lines = (error instanceof require_cache.PapergateError || error instanceof Error && "syscall" in error ? require_cache.messageOf(error) : `Internal error: ${require_cache.messageOf(error)}. Set PAPERGATE_DEBUG=1 for details.`).split("\n").map((line) => require_catalogue.logLine(`${line.startsWith(" ") ? "  " : ""}${require_catalogue.plain(line, 1e3)}`));
	process.stderr.write(`papergate: ${lines.join("\n")}\n`);
}
exports.REPORT_FILES = REPORT_FILES;
exports.auditCommand = auditCommand;
exports.buildOptionsOf = buildOptionsOf;
exports.outFolderOf = outFolderOf;
exports.run = run;
exports.startProgress = startProgress;
exports.storedAudit = storedAudit;
