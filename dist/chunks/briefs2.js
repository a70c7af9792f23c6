import { n as lazy } from "./collections.js";
import { D as string, E as strictObject, L as NEVER, T as record, a as _enum, l as array, u as boolean } from "../vendor/zod.js";
import { r as didYouMean, t as readDataFile } from "./data-file.js";
import { t as PapergateError } from "./errors.js";
import { r as listed } from "./wording.js";
import { n as findingSchema, t as SEVERITIES } from "./finding.js";
// src/review/briefs.ts
const text = string().trim().min(1);
const id = string().regex(/^[a-z]+(-[a-z]+)*$/);
const readerSchema = strictObject({
	brief: text,
	references: boolean().default(false)
});
const kindSchema = strictObject({
	type: findingSchema.shape.comment_type,
	omission: boolean().default(false),
	is: text
});
const pattern = text.transform((source, context) => {
	try {
		return new RegExp(source, "iu");
	} catch {
		context.addIssue("It must be a regular expression.");
		return NEVER;
	}
});
const SCHEMAS = {
	conduct: strictObject({
		conduct: text,
		severities: record(_enum(SEVERITIES), text),
		kinds: record(id, kindSchema)
	}),
	sections: strictObject({
		task: text,
		lanes: record(_enum([
			"introduction",
			"results",
			"discussion",
			"method",
			"appendix"
		]), strictObject({
			titles: pattern.optional(),
			brief: text
		}))
	}),
	lanes: strictObject({
		task: text,
		lanes: record(id, readerSchema),
		change: readerSchema
	}),
	committee: strictObject({
		task: text,
		roles: record(id, readerSchema.extend({
			optional: boolean().default(false),
			keywords: array(text)
		}))
	}),
	checks: strictObject({
		sceptic: text,
		recheck: text,
		screen: text,
		polish: text
	})
};
const briefs = lazy(() => ({
	conduct: readDataFile("reviewers/conduct", SCHEMAS.conduct),
	sections: readDataFile("reviewers/sections", SCHEMAS.sections),
	lanes: readDataFile("reviewers/lanes", SCHEMAS.lanes),
	committee: readDataFile("reviewers/committee", SCHEMAS.committee),
	checks: readDataFile("reviewers/checks", SCHEMAS.checks)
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
	throw new PapergateError(`The focus "${focus}" names no reviewer.${didYouMean(words, names) || ` They are ${listed(names)}.`}`);
}
function startsAWord(words, keyword) {
	return /^[a-z]/.test(keyword) ? ` ${words.replace(/[^a-z\d]+/g, " ")}`.includes(` ${keyword}`) : words.includes(keyword);
}
export { roleFor as n, briefs as t };
