import { t as PapergateError } from "./errors.js";
import { D as string, _ as literal, a as _enum, b as number, l as array, u as boolean, x as object } from "../vendor/zod.js";
import { n as findingSchema } from "./finding.js";
import { i as reviewSchema, t as MODES } from "./review.js";
import { r as listed, t as clipped } from "./wording.js";
import { i as nearest } from "./data-file.js";
import { d as venueIndex, u as readFamily } from "./references.js";
// src/build/build.ts
const BUILD_CAUSES = [
	"paper",
	"missing-package",
	"shell-escape",
	"latexmkrc",
	"timeout",
	"no-tex",
	"no-container",
	"image",
	"not-requested",
	"untouched"
];
// src/length/length.ts
const count = number().min(0);
const lengthSchema = object({
	total_pages: count.nullable(),
	body_pages: count.nullable(),
	body_extent: count.nullable(),
	body_lines: count.nullable(),
	limit: count.nullable(),
	lines_left: number().nullable(),
	words: count,
	sections: array(object({
		title: string(),
		counted: boolean(),
		words: count,
		pages: count.nullable(),
		first_page: count.nullable()
	}))
});
// src/venue/stage.ts
const STAGES = [
	"draft",
	"anonymous",
	"preprint",
	"camera-ready"
];
const FAIL_ON = [
	"new",
	"all",
	"never"
];
const paperReportSchema = object({
	main: string(),
	venue: string().nullable(),
	venue_name: string().nullable(),
	stage: _enum(STAGES).nullable(),
	stage_configured: boolean(),
	assumptions: array(string()),
	files: array(string()),
	build: object({
		status: _enum([
			"ok",
			"failed",
			"skipped",
			"unavailable"
		]),
		cause: _enum(BUILD_CAUSES).nullable(),
		detail: string().nullable(),
		engine: string().nullable(),
		texlive: number().nullable(),
		pdf: string().nullable()
	}),
	length: lengthSchema,
	review: reviewSchema,
	skipped: array(object({
		check: string(),
		reason: string()
	})),
	passed: array(string()),
	findings: array(findingSchema),
	silenced: array(findingSchema.pick({
		rule: true,
		file: true,
		line: true,
		root_cause_key: true
	})),
	change: object({
		fixed: array(findingSchema),
		body_lines: number().nullable(),
		words: number()
	}).nullable()
});
function silencedEntry({ rule, file, line, root_cause_key }) {
	return {
		rule,
		file,
		line,
		root_cause_key
	};
}
const reportSchema = object({
	version: literal(1),
	mode: _enum(MODES).optional(),
	gate: object({
		verdict: _enum(["PASS", "FAIL"]),
		ready: boolean(),
		complete: boolean(),
		fail_on: _enum(FAIL_ON)
	}),
	base: string().nullable(),
	notices: array(string()),
	papers: array(paperReportSchema),
	applied_fixes: array(findingSchema.pick({
		rule: true,
		file: true,
		line: true,
		title: true
	})).optional()
});
// src/venue/catalogue.ts
function venueIds() {
	return [...venueIndex()].flatMap(([family, { aliases }]) => {
		const { years, tracks } = readFamily(family);
		const endings = [...Object.keys(tracks), ...Object.keys(years)];
		return [family, ...Object.keys(aliases)].flatMap((name) => [name, ...endings.map((end) => `${name}-${end}`)]);
	});
}
function checkVenueId(id) {
	return parseId(id) ? void 0 : unknownVenue(id);
}
function venueById(id) {
	const choice = parseId(id);
	if (!choice) throw new PapergateError(unknownVenue(id));
	return venueOf(choice);
}
function venueOf(choice) {
	const family = readFamily(choice.family);
	const known = Object.keys(family.years).map(Number);
	const year = choice.year === "unknown" ? void 0 : choice.year === "newest" ? known.at(-1) : choice.year;
	const ruleYear = year === void 0 ? known.at(-1) : nearestYear(year, known);
	const tracks = Object.keys(family.tracks);
	const track = choice.track ?? tracks[0];
	const rules = [
		family,
		family.years[ruleYear ?? ""] ?? {},
		family.tracks[track ?? ""] ?? {}
	].reduce(overridden, {});
	const idOf = (ofTrack) => joined("-", choice.alias ?? choice.family, ofTrack, year);
	const title = venueIndex().get(choice.family)?.aliases[choice.alias ?? ""] ?? family.name;
	return {
		id: idOf(track),
		name: joined(" ", title, year, track && `${track} paper`),
		event: joined(" ", title, year),
		family: choice.family,
		styleFamily: family.usesStyle ?? choice.family,
		year,
		borrowedFrom: year === void 0 ? void 0 : lender(family, year, ruleYear),
		otherTracks: choice.track === void 0 ? tracks.slice(1).map(idOf) : [],
		sources: family.sources,
		pages: rules.pages ?? {},
		exempt: rules.exempt,
		acknowledgementsInReview: rules.acknowledgementsInReview,
		required: (rules.required ?? []).filter(({ since }) => year === void 0 || year >= (since ?? year)),
		layout: rules.layout ?? {},
		abstract: rules.abstract ?? {},
		pdf: rules.pdf ?? {},
		forbidden: rules.forbidden ?? []
	};
}
function parseId(id) {
	const [, before = "", digits, after = ""] = /^([a-z-]+?)(?:-((?:19|20)\d\d)(-[a-z]+)?)?$/.exec(id) ?? [];
	const words = before + after;
	const year = digits === void 0 ? "newest" : Number(digits);
	const names = [...venueIndex()].flatMap(([family, { aliases }]) => [void 0, ...Object.keys(aliases)].map((alias) => ({
		family,
		alias
	})));
	const whole = names.find(({ family, alias }) => (alias ?? family) === words);
	if (whole) return {
		...whole,
		year
	};
	const [, name, track = ""] = /^(.+)-([a-z]+)$/.exec(words) ?? [];
	const tracked = names.find(({ family, alias }) => (alias ?? family) === name);
	return tracked && Object.hasOwn(readFamily(tracked.family).tracks, track) ? {
		...tracked,
		track,
		year
	} : void 0;
}
function unknownVenue(id) {
	const reformed = id.trim().toLowerCase().replace(/[\s_]+/g, "-").replace(/(?<=[a-z])-?'?(?:20)?(\d\d)$/, "-20$1");
	const ids = venueIds();
	const guess = parseId(reformed) ? reformed : nearest(reformed, ids) ?? nearest(reformed.split("-")[0] ?? "", ids);
	const help = guess ? `Did you mean "${guess}"?` : `The venues are ${listed([...venueIndex().keys()])}.`;
	return `Unknown venue "${clipped(id, 60)}". ${help}`;
}
function nearestYear(year, known) {
	return known.toSorted((a, b) => Math.abs(a - year) - Math.abs(b - year) || b - a)[0];
}
function lender(family, year, ruleYear) {
	if (ruleYear !== void 0) return ruleYear === year ? void 0 : `${family.name} ${ruleYear}`;
	return year < (family.since ?? year) ? `today's ${family.name}` : void 0;
}
function overridden(earlier, later) {
	return {
		...earlier,
		...later,
		pages: {
			...earlier.pages,
			...later.pages
		},
		layout: {
			...earlier.layout,
			...later.layout
		},
		abstract: {
			...earlier.abstract,
			...later.abstract
		},
		pdf: {
			...earlier.pdf,
			...later.pdf
		}
	};
}
function joined(separator, ...parts) {
	return parts.filter((part) => part !== void 0).join(separator);
}
// src/audit/rule.ts
const LEVELS = [
	"blocker",
	"warning",
	"minor",
	"strict"
];
const VISIBILITIES = [
	"private",
	"coauthors",
	"anonymous",
	"public"
];
export { venueOf as a, silencedEntry as c, venueById as i, STAGES as l, VISIBILITIES as n, FAIL_ON as o, checkVenueId as r, reportSchema as s, LEVELS as t, lengthSchema as u };
