"use strict";
const require_core = require("./core.js");
// src/scholar/account.ts
function accountOf(checked, isOff) {
	const count = (outcome) => checked.filter(({ verdict }) => verdict.outcome === outcome).length;
	return {
		verified: count("verified"),
		mismatch: count("mismatch"),
		not_found: count("not-found"),
		not_verifiable: count("not-verifiable"),
		could_not_verify: count("could-not-verify"),
		entries: checked.map(({ entry: { key, file, start }, verdict: { outcome, work, reason, open } }) => ({
			key,
			file: file.path,
			line: file.positionAt(start).line,
			outcome,
			service: work?.service ?? null,
			reason: reason ?? null,
			unchecked: require_core.LOOK_UP_RULES.filter((rule) => isOff(rule) || open.some((question) => rule === `bib/${question}`))
		}))
	};
}
exports.accountOf = accountOf;
