#!/usr/bin/env node
"use strict";
let node_path = require("node:path");
let node_url = require("node:url");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_module = require("node:module");
let node_vm = require("node:vm");
const require_cache = require("./chunks/cache.js");
let node_v8 = require("node:v8");
// src/cli/code-cache.ts
const CHECKSUM_BYTES = 20;
const WRAPPER_START = Buffer.from("(function (exports, require, module, __filename, __dirname) {");
const WRAPPER_END = Buffer.from("\n})");
function useCodeCache(folder, flags) {
	const missing = new Map();
	const { extensions } = (0, node_module.createRequire)(folder + node_path.sep);
	const loadPlainly = extensions[".js"];
	extensions[".js"] = (module, filename) => {
		if (!filename.startsWith(folder + node_path.sep)) return void loadPlainly(module, filename);
		const key = `${keyOf(filename)} ${flags}`;
		const cachedData = require_cache.withoutCache(() => readCode(require_cache.entryPath("code", key)));
		const source = Buffer.concat([
			WRAPPER_START,
			(0, node_fs.readFileSync)(filename),
			WRAPPER_END
		]).toString();
		if (cachedData === void 0 && /\bimport\(/.test(source)) return void loadPlainly(module, filename);
		const script = new node_vm.Script(source, {
			filename,
			cachedData
		});
		if (cachedData === void 0 || script.cachedDataRejected) missing.set(key, script);
		const { exports } = module;
		script.runInThisContext().call(exports, exports, (0, node_module.createRequire)(filename), module, filename, (0, node_path.dirname)(filename));
	};
	return () => {
		for (const [key, script] of missing) {
			const code = script.createCachedData();
			require_cache.writeCachedBytes("code", key, Buffer.concat([checksumOf(code), code]));
		}
	};
}
function keyOf(filename) {
	const { ino, size, mtimeMs, ctimeMs } = (0, node_fs.statSync)(filename);
	return [
		filename,
		ino,
		size,
		mtimeMs,
		ctimeMs,
		process.version,
		process.arch
	].join(" ");
}
function readCode(entry) {
	if (!isPrivate((0, node_fs.statSync)(entry))) return void 0;
	const stored = (0, node_fs.readFileSync)(entry);
	const code = stored.subarray(CHECKSUM_BYTES);
	return checksumOf(code).equals(stored.subarray(0, CHECKSUM_BYTES)) ? code : void 0;
}
function isPrivate({ uid, mode }) {
	return process.getuid === void 0 || uid === process.getuid() && (mode & 18) === 0;
}
function checksumOf(code) {
	return (0, node_crypto.createHash)("sha1").update(code).digest();
}
// src/cli/engine-flags.ts
const COMPILE_PATTERNS_ONCE = "--regexp-tier-up-ticks=0";
const FOR_A_SHORT_RUN = {
	11: "--interrupt-budget=1500000 --no-incremental-marking",
	12: "--invocation-count-for-turbofan=30000",
	13: "--invocation-count-for-turbofan=30000"
};
function tuneForAudit({ readsPdf }) {
	const forShortRun = FOR_A_SHORT_RUN[process.versions.v8.split(".")[0] ?? ""];
	if (forShortRun === void 0) return "";
	const flags = readsPdf ? COMPILE_PATTERNS_ONCE : `${COMPILE_PATTERNS_ONCE} ${forShortRun}`;
	for (const name of [
		"child_process",
		"fs/promises",
		"tty",
		"zlib"
	]) (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href)(`node:${name}`);
	(0, node_v8.setFlagsFromString)(flags);
	return flags;
}
// src/cli.ts
const argv = process.argv.slice(2);
const isAudit = argv[0] === "audit" && !argv.includes("--help") && !argv.includes("-h");
const flags = isAudit ? tuneForAudit({ readsPdf: !argv.includes("--no-compile") }) : "";
const storeCode = isAudit ? useCodeCache((0, node_path.dirname)((0, node_url.fileURLToPath)(require("url").pathToFileURL(__filename).href)), flags) : void 0;
process.exitCode = 2;
Promise.resolve().then(() => require("./chunks/cli.run.js")).then(async ({ run }) => {
	process.exitCode = await run(argv);
	if (process.exitCode !== 2) storeCode?.();
});
