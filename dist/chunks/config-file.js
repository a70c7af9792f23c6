import { posix } from "node:path";
import { t as RULES } from "./catalogue.js";
import { i as ZodObject } from "../vendor/zod.js";
import { t as matchesRule } from "./suppressions.js";
import { t as PapergateError } from "./errors.js";
import { i as nearest, n as YamlSource, r as didYouMean } from "./data-file.js";
import { r as listed } from "./wording.js";
import { r as checkVenueId } from "./rule.js";
import { t as configSchema } from "./config-schema.js";
// src/pipeline/config-file.ts
const MOST_MISTAKES = 5;
function parseConfig(source) {
	const document = new YamlSource(source.text.replace(/(?:^|[:-])[ \u00A0]+/gm, (run) => run.replaceAll("\xA0", " ")));
	const refuse = (mistakes) => {
		const lines = mistakes.map(({ line, message }) => `${source.path}:${line}: ${message}`);
		throw new PapergateError(lines.slice(0, MOST_MISTAKES).join("\n"));
	};
	const { fault } = document;
	if (fault) refuse([{
		line: fault.line,
		message: `This is not valid YAML: ${fault.message}.`
	}]);
	let data;
	try {
		data = withoutBlanks(document.toJS() ?? {});
	} catch (error) {
		refuse([{
			line: 1,
			message: `This is not valid YAML: ${error.message}.`
		}]);
	}
	const result = configSchema.safeParse(data, { reportInput: true });
	const mistakes = result.success ? unknownNames(result.data) : result.error.issues.flatMap((issue) => describe(issue, []));
	if (!result.success || mistakes.length > 0) return refuse(mistakes.map(({ path, message }) => ({
		line: document.locate(path).line,
		message
	})));
	const papers = result.data.papers?.map((paper) => ({
		...paper,
		main: paper.main && posix.join(".", paper.main.replaceAll("\\", "/"))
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
			message: `${name} must be ${listed(values, "or")}, not "${given}".${didYouMean(given, values)}`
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
	const { shape } = configSchema;
	const paperKeys = Object.keys(shape.papers.unwrap().element.shape);
	const valid = {
		papers: paperKeys,
		review: Object.keys(shape.review.unwrap().shape),
		rules: ["level", "options"]
	}[path[0]] ?? Object.keys(shape);
	if (path.length === 0 && paperKeys.includes(key)) return `"${key}" belongs to an item of "papers", not at the top.`;
	return `Unknown key "${key}".${didYouMean(key, valid) || ` The keys here are ${listed(valid)}.`}`;
}
function unknownNames({ papers = [], rules = {}, ignore = [] }) {
	const venues = papers.flatMap(({ venue }, index) => {
		const message = venue === void 0 ? void 0 : checkVenueId(venue);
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
		const rule = RULES.find(({ id }) => /^[a-z]+\/(\*|[a-z-]+)$/.test(pattern) && matchesRule(pattern, id));
		if (rule === void 0) {
			const guess = nearest(pattern, RULES.map(({ id }) => id));
			return [{
				path,
				message: `Unknown rule "${pattern}". ${guess ? `Did you mean "${guess}"?` : "`papergate rules` lists them."}`
			}];
		}
		if (typeof setting === "string" || setting.options === void 0) return [];
		if (rule.id !== pattern || !(rule.options instanceof ZodObject)) return [{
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
			message: `${pattern} has no option "${key}". It has ${listed(names)}.`
		})) : describe(issue, [...path, "options"]));
	});
	const negations = ignore.flatMap((glob, index) => glob.startsWith("!") ? [{
		path: ["ignore", index],
		message: `ignore takes no exceptions such as "${glob}".`
	}] : []);
	return [
		...venues,
		...settings,
		...negations
	];
}
export { parseConfig };
