"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_latexmk = require("./build.latexmk.js");
const require_anchored = require("./commands.edits.anchored.js");
// src/commands/edits/safe.ts
async function keepSafe(host, papers, items, contentsOf) {
	const subjects = papers.map((open) => ({
		open,
		before: require_core.lazy(() => examineWith(host, open, new Map()))
	}));
	let trial = {
		kept: [],
		contents: new Map(),
		refused: [],
		isBuilt: false
	};
	const withAlso = async (group) => {
		const kept = [...trial.kept, ...group];
		const contents = await contentsOf(kept);
		const guarded = [...contents.keys()].find(require_anchored.isProtected);
		if (guarded !== void 0) throw new require_anchored.EditRefused(`Papergate never edits ${guarded}.`);
		let isBuilt = true;
		for (const { open, before } of subjects) {
			const after = await examineWith(host, open, contents);
			if (!(after.build.status !== "failed" && !after.findings.some(({ gate_blocker }) => gate_blocker))) refuseHarm(await before(), after);
			isBuilt &&= after.build.status === "ok";
		}
		return {
			...trial,
			kept,
			contents,
			isBuilt
		};
	};
	const pending = items.length === 0 ? [] : [items];
	for (let group = pending.pop(); group !== void 0; group = pending.pop()) try {
		trial = await withAlso(group);
	} catch (error) {
		if (!(error instanceof require_anchored.EditRefused)) throw error;
		const half = Math.ceil(group.length / 2);
		if (group.length > 1) pending.push(group.slice(half), group.slice(0, half));
		else trial = {
			...trial,
			refused: [...trial.refused, {
				item: group[0],
				reason: error.message
			}]
		};
	}
	return trial;
}
async function examineWith(host, open, contents) {
	const { workspace, main } = open.paper;
	const paper = await require_core.readPaper(require_core.editedWorkspace(workspace, contents), require_core.entryOf(open.paper));
	const { build: options } = host.options;
	host.progress(`Checking ${main.path} ${contents.size > 0 ? "with" : "without"} the edits`);
	const job = {
		outFolder: (0, node_path.join)(host.scratch, "trial"),
		engine: open.paperConfig.engine
	};
	const build = options && paper.format === "latex" ? await require_latexmk.buildPaper(paper, options, job) : require_core.NOT_BUILT;
	return require_core.examine(paper, require_core.resolveTarget(paper, open.targetSettings), build, open.settings);
}
function refuseHarm(before, after) {
	const { findings } = require_core.compareFindings(before.findings, after.findings, () => false);
	const blocker = findings.find(({ status, gate_blocker }) => gate_blocker && status === "NEW");
	const where = blocker ? ` (${blocker.file}:${blocker.line}: ${blocker.title})` : "";
	if (after.build.status === "failed" && before.build.status !== "failed") throw new require_anchored.EditRefused(`With it the paper does not build${where}.`);
	if (blocker) throw new require_anchored.EditRefused(`It brings a blocker${where}.`);
}
Object.defineProperty(exports, "keepSafe", {
	enumerable: true,
	get: function() {
		return keepSafe;
	}
});
