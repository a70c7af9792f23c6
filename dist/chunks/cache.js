import { o as __toESM } from "./rolldown-runtime.js";
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { t as require_lib } from "../vendor/write-file-atomic.js";
import { t as digestOf } from "./digest.js";
import { t as cacheFolder } from "./installation.js";
// src/base/cache.ts
var import_lib = __toESM(require_lib(), 1);
const KEPT = {
	baselines: 20,
	auxiliary: 20,
	pdf: 20,
	audits: 100,
	replies: 2e3
};
function cachePath(kind, inputs) {
	const folder = join(cacheFolder(), kind);
	const name = digestOf(inputs);
	withoutCache(() => {
		const others = readdirSync(folder).filter((other) => other !== name);
		if (others.length <= KEPT[kind]) return;
		const byAge = others.map((other) => ({
			path: join(folder, other),
			time: statSync(join(folder, other)).mtimeMs
		})).sort((a, b) => b.time - a.time);
		for (const { path } of byAge.slice(KEPT[kind])) rmSync(path, {
			recursive: true,
			force: true
		});
	});
	return join(folder, name);
}
function readCached(kind, inputs, schema) {
	const path = cachePath(kind, inputs);
	withoutCache(() => utimesSync(path, new Date(), new Date()));
	return withoutCache(() => schema.parse(JSON.parse(readFileSync(path, "utf8"))));
}
function writeCached(kind, inputs, value) {
	withoutCache(() => {
		const path = cachePath(kind, inputs);
		mkdirSync(dirname(path), { recursive: true });
		import_lib.default.sync(path, JSON.stringify(value), {
			mode: 384,
			fsync: false
		});
	});
}
function withoutCache(action) {
	try {
		return action();
	} catch {
		return;
	}
}
export { readCached as n, writeCached as r, cachePath as t };
