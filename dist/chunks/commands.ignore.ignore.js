"use strict";
const require_cache = require("./cache.js");
const require_core = require("./core.js");
// src/commands/ignore/ignore.ts
const LONGEST_REASON = 300;
const BREAKS_BUILD = /^build\/error$/;
async function run({ host, flags, input }) {
	const { pen } = host;
	const atIssue = await host.findingsAtIssue(flags.finding);
	const [word = ""] = input.split(/\s/);
	const named = atIssue.filter(({ rule }) => rule === word);
	const findings = named.length > 0 ? named : atIssue;
	if (findings.some(({ rule }) => BREAKS_BUILD.test(rule))) throw new require_cache.PapergateError("An error that stops the build cannot be dismissed.");
	const reason = require_core.clipped(input.slice(named.length > 0 ? word.length : 0), LONGEST_REASON);
	const how = await host.dismiss(findings, host.requester, reason);
	return {
		outcome: "done",
		headline: `${require_core.counted(findings.length, "finding")} dismissed`,
		blocks: [
			pen.bullets(findings.map(({ title, rule }) => `${pen.text(title)} (${pen.code(rule)})`)),
			`By ${pen.code(host.requester)}${reason ? `: ${pen.text(reason)}` : ", with no reason given."}`,
			how
		]
	};
}
exports.run = run;
