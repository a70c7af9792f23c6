"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_cache = require("./cache.js");
// src/review/briefs.ts
var briefs_exports = require_rolldown_runtime.__exportAll({ roleFor: () => roleFor });
const text = require_vendor_zod.string$1().trim().min(1);
const id = require_vendor_zod.string$1().regex(/^[a-z]+(-[a-z]+)*$/);
const readerSchema = require_vendor_zod.strictObject({
	brief: text,
	references: require_vendor_zod.boolean().default(false)
});
const kindSchema = require_vendor_zod.strictObject({
	type: require_core.findingSchema.shape.comment_type,
	omission: require_vendor_zod.boolean().default(false),
	is: text
});
const pattern = text.transform((source, context) => {
	try {
		return new RegExp(source, "iu");
	} catch {
		context.addIssue("It must be a regular expression.");
		return require_vendor_zod.NEVER;
	}
});
const SCHEMAS = {
	conduct: require_vendor_zod.strictObject({
		conduct: text,
		extracted: text,
		severities: require_vendor_zod.record(require_vendor_zod._enum(require_core.SEVERITIES), text),
		kinds: require_vendor_zod.record(id, kindSchema)
	}),
	sections: require_vendor_zod.strictObject({
		task: text,
		lanes: require_vendor_zod.record(require_vendor_zod._enum([
			"introduction",
			"results",
			"discussion",
			"method",
			"appendix"
		]), require_vendor_zod.strictObject({
			titles: pattern.optional(),
			brief: text
		}))
	}),
	lanes: require_vendor_zod.strictObject({
		task: text,
		abstracts: text,
		lanes: require_vendor_zod.record(id, readerSchema),
		change: readerSchema
	}),
	committee: require_vendor_zod.strictObject({
		task: text,
		roles: require_vendor_zod.record(id, readerSchema.extend({
			optional: require_vendor_zod.boolean().default(false),
			keywords: require_vendor_zod.array(text)
		}))
	}),
	checks: require_vendor_zod.strictObject({
		sceptic: text,
		recheck: text,
		screen: text,
		polish: text
	})
};
const briefs = require_core.lazy(() => ({
	conduct: require_core.readDataFile("reviewers/conduct", SCHEMAS.conduct),
	sections: require_core.readDataFile("reviewers/sections", SCHEMAS.sections),
	lanes: require_core.readDataFile("reviewers/lanes", SCHEMAS.lanes),
	committee: require_core.readDataFile("reviewers/committee", SCHEMAS.committee),
	checks: require_core.readDataFile("reviewers/checks", SCHEMAS.checks)
}));
function roleFor(focus) {
	const { roles } = briefs().committee;
	const words = focus.trim().toLowerCase();
	if (Object.hasOwn(roles, words)) return words;
	const [best] = Object.entries(roles).map(([role, { keywords }]) => ({
		role,
		hits: keywords.filter((keyword) => startsAWord(words, keyword)).length
	})).sort((a, b) => b.hits - a.hits);
	if (best && best.hits > 0) return best.role;
	const names = Object.keys(roles);
	throw new require_cache.PapergateError(`The focus "${focus}" names no reviewer.${require_core.didYouMean(words, names) || ` They are ${require_core.listed(names)}.`}`);
}
function startsAWord(words, keyword) {
	return /^[a-z]/.test(keyword) ? ` ${words.replace(/[^a-z\d]+/g, " ")}`.includes(` ${keyword}`) : words.includes(keyword);
}
Object.defineProperty(exports, "briefs", {
	enumerable: true,
	get: function() {
		return briefs;
	}
});
Object.defineProperty(exports, "briefs_exports", {
	enumerable: true,
	get: function() {
		return briefs_exports;
	}
});
Object.defineProperty(exports, "roleFor", {
	enumerable: true,
	get: function() {
		return roleFor;
	}
});
