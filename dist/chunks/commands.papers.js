"use strict";
const require_cache = require("./cache.js");
const require_core = require("./core.js");
const require_latexmk = require("./build.latexmk.js");
// src/commands/papers.ts
async function openPapers({ options, scratch }, need) {
	const given = require_core.locate(options.cwd, options.path ?? ".");
	if (need && !(need.takesZip && require_core.packagingOf(given) === "zip")) require_core.refusePackaged(given, need.command);
	const { location, config } = await require_core.openLocation(given, await require_core.readConfig(given.workspace) ?? {}, { scratch });
	const settings = await require_core.auditSettings(config, options, given.workspace.root);
	const all = await require_core.selectPapers(location, config, options.venue);
	const usable = all.filter(({ paper }) => !need || paper.format !== "pdf");
	if (need && usable.length === 0) require_core.refusePackaged({
		path: all[0]?.paper.main.path ?? "",
		isFolder: false
	}, need.command);
	const fitting = usable.filter(({ paper }) => !need || need.takesMarkdown || paper.format !== "markdown");
	if (need && fitting.length === 0) throw new require_cache.PapergateError(`${need.command} needs LaTeX source, and ${usable[0]?.paper.main.path} is Markdown.`);
	return fitting.map((selected) => {
		const { paper, config: paperConfig } = selected;
		const targetSettings = require_core.targetSettingsOf(selected, options);
		const target = require_core.resolveTarget(paper, targetSettings);
		return {
			paper: require_core.asSubmitted(paper, target),
			target,
			targetSettings,
			paperConfig,
			config,
			settings,
			location
		};
	});
}
async function openPaper(host, need) {
	const papers = await openPapers(host, need);
	const [only, other] = papers;
	if (only !== void 0 && other === void 0) return only;
	const mains = papers.map(({ paper }) => paper.main.path);
	throw new require_cache.PapergateError(`This works on one paper, and there are ${require_core.listed(mains)}. Name one with --paper.`);
}
function buildOptionsOf({ options }) {
	if (options.build) return options.build;
	throw new require_cache.PapergateError("This command needs a build, and builds are turned off (--no-compile, or tex: none).");
}
async function buildIn(host, paper, job) {
	const build = await require_latexmk.buildPaper(paper, buildOptionsOf(host), {
		onProgress: (step) => host.progress(step),
		...job
	});
	if (build.status === "unavailable") throw new require_cache.PapergateError(build.detail ?? "TeX could not start.");
	return build;
}
Object.defineProperty(exports, "buildIn", {
	enumerable: true,
	get: function() {
		return buildIn;
	}
});
Object.defineProperty(exports, "buildOptionsOf", {
	enumerable: true,
	get: function() {
		return buildOptionsOf;
	}
});
Object.defineProperty(exports, "openPaper", {
	enumerable: true,
	get: function() {
		return openPaper;
	}
});
Object.defineProperty(exports, "openPapers", {
	enumerable: true,
	get: function() {
		return openPapers;
	}
});
