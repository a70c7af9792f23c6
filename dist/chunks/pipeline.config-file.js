"use strict";
let node_path = require("node:path");
const require_core = require("./core.js");
const require_vendor_zod = require("../vendor/zod.js");
const require_cache = require("./cache.js");
const require_config_schema = require("./pipeline.config-schema.js");
// src/pipeline/config-file.ts
const MOST_MISTAKES = 5;
function parseConfig(source) {
	try {
		return checked(source);
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
		throw new require_cache.PapergateError(`${source.path}:1: The config is nested too deeply, or an alias holds itself.`);
	}
}
function checked(source) {
	const document = new require_core.YamlSource(source.text.replace(/(?:^|[:-])[ \u00A0]+/gm, (run) => run.replaceAll("\xA0", " ")));
	const refuse = (mistakes) => {
		const lines = mistakes.map(({ line, message }) => `${source.path}:${line}: ${message}`);
		throw new require_cache.PapergateError(lines.slice(0, MOST_MISTAKES).join("\n"));
	};
	const { fault } = document;
	if (fault) {
		const hint = /escape sequence/i.test(fault.message) ? " Write a path with / or without double quotes." : "";
		refuse([{
			line: fault.line,
			message: `This is not valid YAML: ${fault.message}.${hint}`
		}]);
	}
	let data;
	try {
		data = withoutBlanks(document.toJS() ?? {});
	} catch (error) {
		if (error instanceof RangeError) throw error;
		refuse([{
			line: 1,
			message: `This is not valid YAML: ${error.message}.`
		}]);
	}
	const result = require_config_schema.configSchema.safeParse(data, { reportInput: true });
	const mistakes = result.success ? unknownNames(result.data) : result.error.issues.flatMap((issue) => describe(issue, []));
	if (!result.success || mistakes.length > 0) return refuse(mistakes.map(({ path, message }) => ({
		line: document.locate(path).line,
		message
	})));
	const papers = result.data.papers?.map((paper) => ({
		...paper,
		main: paper.main && node_path.posix.join(".", paper.main.replaceAll("\\", "/"))
	}));
	return {
		...result.data,
		papers
	};
}
function withoutBlanks(data, key = "") {
	if (Array.isArray(data)) return data.map((item) => withoutBlanks(item));
	if (typeof data !== "object" || data === null) return data;
	const entries = Object.entries(data).filter(([, value]) => value !== null);
	return Object.fromEntries(entries.map(([name, value]) => [name, key === "rules" && value === false ? "off" : withoutBlanks(value, name)]));
}
function describe(issue, outer) {
	const path = [...outer, ...issue.path];
	const name = path.findLast((step) => typeof step === "string") ?? "The config";
	if (issue.code === "invalid_union") return (issue.errors[typeof issue.input === "object" ? 1 : 0] ?? []).flatMap((inner) => describe(inner, path));
	if (issue.code === "unrecognized_keys") return issue.keys.map((key) => ({
		path: [...path, key],
		message: unknownKey(key, path)
	}));
	if (name === "version") {
		if (issue.input === String(1)) return [{
			path,
			message: "Write the version without quotes."
		}];
		return [{
			path,
			message: `This Papergate reads config version 1, not ${JSON.stringify(issue.input)}.`
		}];
	}
	if (issue.code === "invalid_value") {
		const values = issue.values.map(String);
		const given = String(issue.input);
		return [{
			path,
			message: `${name} must be ${require_core.listed(values, "or")}, not "${given}".${require_core.didYouMean(given, values)}`
		}];
	}
	if (path[0] === "agencies" && issue.code === "invalid_type") {
		if (issue.input === void 0) return [{
			path,
			message: `The key "${name}" is missing here.`
		}];
		if (typeof issue.input === "number" && /^(limit|advised|amount)$/.test(String(name))) return [{
			path,
			message: `${name} needs a unit, as in "${issue.input} pages".`
		}];
	}
	if (issue.code === "invalid_type") {
		const wanted = {
			object: "a mapping of keys to values",
			record: "a mapping of keys to values",
			array: "a list, each item starting with \"- \"",
			int: "a whole number",
			string: "text"
		}[issue.expected];
		return [{
			path,
			message: `${typeof path.at(-1) === "number" ? `Each item of ${name}` : name} must be ${wanted ?? `a ${issue.expected}`}.`
		}];
	}
	return [{
		path,
		message: `${name}: ${issue.message.replace(/^Too \w+: /, "")}.`
	}];
}
function unknownKey(key, path) {
	const { shape } = require_config_schema.configSchema;
	const paperKeys = Object.keys(shape.papers.unwrap().element.shape);
	const known = {
		papers: paperKeys,
		review: Object.keys(shape.review.unwrap().shape),
		rules: ["level", "options"]
	};
	const valid = path[0] === "agencies" ? require_core.agencyKeysAt(path) : known[path[0]] ?? Object.keys(shape);
	if (path.length === 0 && paperKeys.includes(key)) return `"${key}" belongs to an item of "papers", not at the top.`;
	return `Unknown key "${key}".${require_core.didYouMean(key, valid) || ` The keys here are ${require_core.listed(valid)}.`}`;
}
function unknownNames({ papers = [], agencies, rules = {}, ignore = [] }) {
	const venues = papers.flatMap(({ venue }, index) => {
		const message = venue === void 0 ? void 0 : require_core.checkVenueId(venue, agencies);
		return message === void 0 ? [] : [{
			path: [
				"papers",
				index,
				"venue"
			],
			message
		}];
	});
	const settings = Object.entries(rules).flatMap(([pattern, setting]) => {
		const path = ["rules", pattern];
		const rule = require_core.RULES.find(({ id }) => /^[a-z]+\/(\*|[a-z-]+)$/.test(pattern) && require_core.matchesRule(pattern, id));
		if (rule === void 0) {
			const guess = require_core.nearest(pattern, require_core.RULES.map(({ id }) => id));
			return [{
				path,
				message: `Unknown rule "${pattern}". ${guess ? `Did you mean "${guess}"?` : "`papergate rules` lists them."}`
			}];
		}
		if (typeof setting === "string" || setting.options === void 0) return [];
		if (rule.id !== pattern || !(rule.options instanceof require_vendor_zod.ZodObject)) return [{
			path,
			message: `${pattern} takes no options.`
		}];
		const names = Object.keys(rule.options.shape);
		return (rule.options.safeParse(setting.options, { reportInput: true }).error?.issues ?? []).flatMap((issue) => issue.code === "unrecognized_keys" ? issue.keys.map((key) => ({
			path: [
				...path,
				"options",
				key
			],
			message: `${pattern} has no option "${key}". It has ${require_core.listed(names)}.`
		})) : describe(issue, [...path, "options"]));
	});
	const negations = ignore.flatMap((glob, index) => glob.startsWith("!") ? [{
		path: ["ignore", index],
		message: `ignore takes no exceptions such as "${glob}".`
	}] : []);
	const paths = [...papers.map(({ main = "" }, index) => ({
		path: [
			"papers",
			index,
			"main"
		],
		typed: main
	})), ...ignore.map((typed, index) => ({
		path: ["ignore", index],
		typed
	}))];
	const escapes = paths.filter(({ typed }) => /[\p{Cc}\u2028\u2029]/u.test(typed)).map(({ path }) => ({
		path,
		message: "A backslash in double quotes starts an escape. Write the path with /."
	}));
	const drives = paths.filter(({ typed }) => /^([a-z]:[\\/]|\\\\)/i.test(typed)).map(({ path, typed }) => ({
		path,
		message: `"${typed}" is a place on one computer. Give the path from the repository's root.`
	}));
	return [
		...venues,
		...settings,
		...negations,
		...escapes,
		...drives
	];
}
exports.parseConfig = parseConfig;
