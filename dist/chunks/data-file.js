import { n as messageOf, t as PapergateError } from "./errors.js";
import { n as installationRoot } from "./installation.js";
import { t as require_fastest_levenshtein } from "../vendor/fastest-levenshtein.js";
import { t as require_dist } from "../vendor/yaml.js";
import { join } from "node:path";
import { readFileSync } from "node:fs";
// src/base/nearest.ts
var import_fastest_levenshtein = require_fastest_levenshtein();
function nearest(wanted, candidates) {
	const folded = wanted.toLowerCase();
	let best;
	let bestDistance = Math.max(1, Math.floor(wanted.length / 3)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
		const apart = (0, import_fastest_levenshtein.distance)(folded, candidate.toLowerCase());
		if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
	}
	return best;
}
function didYouMean(wanted, candidates) {
	const guess = nearest(wanted, candidates);
	return guess === void 0 ? "" : ` Did you mean "${guess}"?`;
}
// src/base/yaml-source.ts
var import_dist = require_dist();
var YamlSource = class {
	#lines = new import_dist.LineCounter();
	#document;
	constructor(text) {
		this.#document = (0, import_dist.parseDocument)(text, {
			lineCounter: this.#lines,
			prettyErrors: false
		});
	}
	get fault() {
		const [error] = this.#document.errors;
		if (error) {
			const message = error.code === "MULTIPLE_DOCS" ? "A \"---\" here starts a second document" : error.message;
			return {
				line: this.#lines.linePos(error.pos[0]).line,
				message
			};
		}
		const anchors = new Set();
		let fault;
		(0, import_dist.visit)(this.#document, {
			Value: (_, node) => void anchors.add(node.anchor),
			Alias: (_, { source, range }) => {
				if (anchors.has(source)) return;
				const message = `A value that starts with * needs quotes: "*${source}"`;
				fault ??= {
					line: this.#lines.linePos(range?.[0] ?? 0).line,
					message
				};
			}
		});
		return fault;
	}
	toJS() {
		return this.#document.toJS();
	}
	locate(path) {
		const document = this.#document;
		for (let depth = path.length; depth > 0; depth--) {
			const holder = depth === 1 ? document.contents : document.getIn(path.slice(0, depth - 1), true);
			const step = String(path[depth - 1]);
			const node = ((0, import_dist.isMap)(holder) ? holder.items.find((pair) => String(pair.key) === step)?.key : void 0) ?? document.getIn(path.slice(0, depth), true);
			if ((0, import_dist.isNode)(node) && node.range) return {
				depth,
				line: this.#lines.linePos(node.range[0]).line
			};
		}
		return {
			depth: 0,
			line: 1
		};
	}
};
// src/base/data-file.ts
function readDataFile(name, schema) {
	const path = `rules/${name}.yml`;
	const location = join(installationRoot(), path);
	let text;
	try {
		text = readFileSync(location, "utf8");
	} catch (error) {
		throw new PapergateError(`Cannot read ${path}: ${messageOf(error)}`);
	}
	return parseDataFile(path, text, schema);
}
function parseDataFile(path, text, schema) {
	const document = new YamlSource(text);
	const { fault } = document;
	if (fault) throw new PapergateError(`${path}:${fault.line}: ${fault.message}`);
	const result = schema.safeParse(document.toJS());
	if (result.success) return result.data;
	const issue = result.error.issues[0];
	const keys = [...issue.path, ...issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : []].map(asWritten);
	const { depth, line } = document.locate(keys);
	const place = keys.slice(0, depth || keys.length).join(".");
	throw new PapergateError([
		`${path}:${line}`,
		place,
		issue.message
	].filter(Boolean).join(": "));
}
function asWritten(key) {
	const text = String(key);
	return /^\d+$/.test(text) ? Number(text) : text.replace(/(?<=.)[A-Z\d]/g, (letter) => `-${letter.toLowerCase()}`);
}
export { nearest as i, YamlSource as n, didYouMean as r, readDataFile as t };
