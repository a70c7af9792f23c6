import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { t as PapergateError } from "./errors.js";
// src/base/installation.ts
let root;
function installationRoot() {
	if (root !== void 0) return root;
	const start = dirname(fileURLToPath(import.meta.url));
	for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) if (existsSync(join(folder, "rules", "venues"))) {
		root = folder;
		return root;
	}
	throw new PapergateError(`This copy of Papergate is incomplete: there is no rules/venues folder above ${start}.`);
}
function manifest() {
	return JSON.parse(readFileSync(join(installationRoot(), "package.json"), "utf8"));
}
function version() {
	return manifest().version;
}
function cacheFolder() {
	return process.env.PAPERGATE_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "papergate");
}
export { version as i, installationRoot as n, manifest as r, cacheFolder as t };
