"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_cache = require("./chunks/cache.js");
const require_vendor_zod = require("./vendor/zod.js");
const require_core = require("./chunks/core.js");
const require_options = require("./chunks/pipeline.options.js");
// src/api/options.ts
const text = require_vendor_zod.string$1().min(1);
const optionsSchema = require_vendor_zod.strictObject({
	path: text,
	cwd: text,
	base: text,
	venue: text,
	stage: require_vendor_zod._enum(require_core.STAGES),
	preset: require_vendor_zod._enum(require_options.PRESETS),
	failOn: require_vendor_zod._enum(require_core.FAIL_ON),
	compile: require_vendor_zod.boolean(),
	tex: require_vendor_zod._enum([
		"auto",
		"container",
		"local"
	]),
	image: text,
	timeoutSeconds: require_vendor_zod.number$1().positive().lt(1e6),
	shellEscape: require_vendor_zod.boolean(),
	latexmkrc: require_vendor_zod.boolean(),
	online: require_vendor_zod.boolean(),
	out: text
}).partial();
function pipelineOptionsOf(given) {
	const parsed = optionsSchema.safeParse(given);
	if (!parsed.success) throw new require_cache.PapergateError(parsed.error.issues.flatMap(mistakesIn).join("\n"));
	const { path, base, venue, stage, preset, failOn, out, image, timeoutSeconds } = parsed.data;
	const { compile = true, tex = "auto", shellEscape = false, latexmkrc = false } = parsed.data;
	const cwd = (0, node_path.resolve)(parsed.data.cwd ?? ".");
	if (!(0, node_fs.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new require_cache.PapergateError(`The option "cwd" is "${cwd}", which is not a folder.`);
	const outFolder = out === void 0 ? void 0 : (0, node_path.resolve)(cwd, out);
	if (outFolder !== void 0 && (0, node_fs.statSync)(outFolder, { throwIfNoEntry: false })?.isFile()) throw new require_cache.PapergateError(`The option "out" names a folder, but "${out}" is a file.`);
	return {
		cwd,
		path,
		base,
		venue,
		stage,
		preset,
		failOn,
		build: compile ? {
			tex: tex === "auto" && image !== void 0 ? "container" : tex,
			image,
			shellEscape,
			latexmkrc,
			timeoutSeconds
		} : void 0,
		outFolder,
		online: parsed.data.online
	};
}
function mistakesIn(issue) {
	if (issue.code === "unrecognized_keys") return issue.keys.map((key) => `audit() has no option "${key}".${require_core.didYouMean(key, optionsSchema.keyof().options)}`);
	const [name] = issue.path;
	if (name === void 0) return ["audit() takes an object of options, such as { path: \"paper\" }."];
	return [`The option "${String(name)}" is wrong. ${issue.message}.`];
}
// src/index.ts
async function audit(given = {}) {
	const options = pipelineOptionsOf(given);
	const { report } = await require_core.audit(options);
	const unavailable = report.papers.find(({ build }) => build.status === "unavailable");
	if (unavailable && options.build?.tex !== "auto") throw new require_cache.PapergateError(unavailable.build.detail ?? "TeX could not start.");
	return report;
}
exports.PapergateError = require_cache.PapergateError;
exports.audit = audit;
