"use strict";
const require_core = require("./core.js");
const require_cache = require("./cache.js");
const require_plan = require("./pipeline.fix.plan.js");
const require_safe = require("./commands.edits.safe.js");
const require_papers = require("./commands.papers.js");
// src/commands/fix/fix.ts
const UNBUILT = "The fixes were checked on the source only, since there is no build to try them on.";
async function run({ host, input }) {
	const { pen } = host;
	const wanted = rulesNamedIn(input);
	const papers = await require_papers.openPapers(host, {
		command: "fix",
		takesMarkdown: true
	});
	const { location, settings } = papers[0];
	const toFix = papers.map(({ paper, targetSettings }) => ({
		main: require_core.entryOf(paper),
		target: targetSettings
	}));
	const planOf = (rules) => require_plan.planFixes(location.workspace, toFix, settings, rules);
	host.progress("Working out the fixes");
	const whole = await planOf(wanted);
	const useful = wanted.filter(({ id }) => whole.applied.some(({ rule }) => rule === id));
	const planFor = async (rules) => rules.length === useful.length ? whole : planOf(rules);
	const trial = await require_safe.keepSafe(host, papers, useful, async (rules) => (await planFor(rules)).contents);
	const { applied } = await planFor(trial.kept);
	const leftOut = pen.bullets([...trial.refused.map(({ item, reason }) => `${pen.code(item.id)} was left out. ${pen.text(reason)}`), ...whole.refused.map((rule) => `${pen.code(rule)} was left out. It would change the paper's structure.`)]);
	if (applied.length === 0) return {
		outcome: leftOut ? "failed" : "done",
		headline: `There is no safe fix to make`,
		blocks: [leftOut]
	};
	const counts = [...require_core.groupBy(applied, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
	const fixes = require_core.counted(applied.length, "safe fix", "safe fixes");
	const checked = trial.isBuilt ? "The paper builds with them, and has no new blocker." : UNBUILT;
	const delivered = await host.deliver({
		command: "fix",
		title: `Make ${fixes} to the paper`,
		description: `${counts.map(([rule, { length }]) => `- ${rule}: ${length}`).join("\n")}\n\n${checked}`,
		contents: trial.contents
	});
	const rows = counts.map(([rule, [first, ...rest]]) => [
		rule,
		String(rest.length + 1),
		first?.title ?? ""
	]);
	return {
		outcome: "done",
		headline: `${fixes} in ${require_core.counted(trial.contents.size, "file")}`,
		blocks: [
			pen.table([
				"Rule",
				"Fixes",
				"For example"
			], rows),
			checked,
			leftOut,
			delivered
		]
	};
}
function rulesNamedIn(input) {
	const fixing = require_core.RULES.filter(({ fix }) => fix === "safe");
	const families = new Set(require_core.RULES.map(({ id }) => id.split("/")[0]));
	const patterns = (input.split("\n")[0] ?? "").split(/[\s,`]+/).flatMap((word) => word.includes("/") ? word : families.has(word) ? `${word}/*` : []);
	for (const pattern of patterns) {
		if (fixing.some(({ id }) => require_core.matchesRule(pattern, id))) continue;
		throw new require_cache.PapergateError(require_core.RULES.some(({ id }) => require_core.matchesRule(pattern, id)) ? `${pattern} has no safe fix: mending it takes the author's judgement.` : `There is no rule "${pattern}".${require_core.didYouMean(pattern, fixing.map(({ id }) => id))}`);
	}
	return fixing.filter(({ id }) => patterns.length === 0 || patterns.some((pattern) => require_core.matchesRule(pattern, id)));
}
exports.run = run;
