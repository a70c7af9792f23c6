"use strict";
const require_core = require("./core.js");
const require_plan = require("./pipeline.fix.plan.js");
const require_swap = require("./pipeline.fix.swap.js");
// src/pipeline/fix/fix-and-audit.ts
async function fixAndAudit(options, rules = require_core.RULES) {
	const location = require_core.locate(options.cwd ?? process.cwd(), options.path ?? ".");
	require_core.refusePackaged(location, "--fix");
	const { workspace } = location;
	const config = await require_core.readConfig(workspace) ?? {};
	options.onProgress?.("Working out the fixes");
	const papers = (await require_core.selectPapers(location, config, options.venue)).filter(({ paper }) => paper.format !== "pdf").map((one) => ({
		main: require_core.entryOf(one.paper),
		target: require_core.targetSettingsOf(one, options)
	}));
	const read = new Map();
	const readOnce = (path) => {
		const bytes = read.get(path) ?? Buffer.from(workspace.read(path));
		read.set(path, bytes);
		return bytes;
	};
	const settings = await require_core.auditSettings(config, options, workspace.root);
	const { contents, applied, refused } = await require_plan.planFixes({
		...workspace,
		read: readOnce
	}, papers, settings, rules);
	const originals = new Map([...contents.keys()].map((path) => [path, readOnce(path)]));
	const held = refused.map((rule) => `The fixes of ${rule} were not applied: they would change the paper's structure.`);
	let isFixed = false;
	const auditWith = async (fixes, asked) => {
		if (fixes !== isFixed) require_swap.swapContents(workspace.root, isFixed ? contents : originals, fixes ? contents : originals);
		isFixed = fixes;
		return require_core.audit(asked).catch((error) => {
			if (isFixed) require_swap.swapContents(workspace.root, contents, originals);
			throw error;
		});
	};
	if (contents.size === 0 || options.build === void 0) return withFixes(await auditWith(true, options), applied, held);
	const hasReview = (options.mode ?? "quick-audit") !== "quick-audit";
	const trial = {
		...options,
		mode: "quick-audit"
	};
	const fixed = await auditWith(true, trial);
	const broken = failedBuilds(fixed.report);
	if (broken.length > 0) {
		options.onProgress?.("Building without the fixes, to see whether they broke the build");
		const unfixed = await auditWith(false, trial);
		const brokenBefore = failedBuilds(unfixed.report);
		const brokenByFixes = broken.filter((main) => !brokenBefore.includes(main));
		if (brokenByFixes.length > 0) return withFixes(hasReview ? await auditWith(false, {
			...options,
			repeats: true
		}) : unfixed, [], [undoneNotice(fixed.report, brokenByFixes, applied)]);
	}
	if (hasReview) return withFixes(await auditWith(true, {
		...options,
		repeats: true
	}), applied, held);
	if (!isFixed) require_swap.swapContents(workspace.root, originals, contents);
	return withFixes(fixed, applied, held);
}
function failedBuilds({ papers }) {
	return papers.filter(({ build }) => build.status === "failed").map(({ main }) => main);
}
function undoneNotice({ papers }, mains, applied) {
	const error = papers.filter(({ main }) => mains.includes(main)).flatMap(({ findings }) => findings).find(({ rule, gate_blocker }) => gate_blocker && rule.startsWith("build/"));
	const cause = error ? ` (${error.file}:${error.line}: ${error.title})` : "";
	return `With the fixes, ${require_core.listed(mains)} did not build${cause}, so ${require_core.counted(applied.length, "fix was", "fixes were")} undone. To apply the others, silence the finding at that place and run --fix again.`;
}
function withFixes(result, applied, notices) {
	const { report } = result;
	const applied_fixes = applied.map(({ rule, file, line, title }) => ({
		rule,
		file,
		line,
		title
	}));
	return {
		...result,
		report: {
			...report,
			notices: [...report.notices, ...notices],
			applied_fixes
		}
	};
}
exports.fixAndAudit = fixAndAudit;
