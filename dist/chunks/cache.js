"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_os = require("node:os");
let node_url = require("node:url");
// src/base/digest.ts
function digestOf(value, length = 24) {
	return (0, node_crypto.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}
// src/base/errors.ts
var PapergateError = class extends Error {
	name = "PapergateError";
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
// src/base/installation.ts
let root;
function installationRoot() {
	if (root !== void 0) return root;
	const start = (0, node_path.dirname)((0, node_url.fileURLToPath)(require("url").pathToFileURL(__filename).href));
	for (let folder = start; folder !== (0, node_path.dirname)(folder); folder = (0, node_path.dirname)(folder)) if ((0, node_fs.existsSync)((0, node_path.join)(folder, "rules", "venues"))) {
		root = folder;
		return root;
	}
	throw new PapergateError(`This copy of Papergate is incomplete: there is no rules/venues folder above ${start}.`);
}
function manifest() {
	return JSON.parse((0, node_fs.readFileSync)((0, node_path.join)(installationRoot(), "package.json"), "utf8"));
}
function version() {
	return manifest().version;
}
function cacheFolder() {
	return process.env.PAPERGATE_CACHE || (0, node_path.join)(process.env.XDG_CACHE_HOME || (0, node_path.join)((0, node_os.homedir)(), ".cache"), "papergate");
}
// src/base/cache.ts
const KEPT = {
	baselines: 20,
	auxiliary: 20,
	pdf: 20,
	audits: 100,
	replies: 2e3,
	code: 100,
	references: 3e3
};
function cachePath(kind, inputs) {
	const path = entryPath(kind, inputs);
	if (!(0, node_fs.existsSync)(path)) withoutCache(() => dropOldest((0, node_path.dirname)(path), KEPT[kind]));
	return path;
}
function readCached(kind, inputs, schema) {
	const path = entryPath(kind, inputs);
	withoutCache(() => (0, node_fs.utimesSync)(path, new Date(), new Date()));
	return withoutCache(() => schema.parse(JSON.parse((0, node_fs.readFileSync)(path, "utf8")), { jitless: true }));
}
function writeCached(kind, inputs, value) {
	writeCachedBytes(kind, inputs, JSON.stringify(value));
}
function writeCachedBytes(kind, inputs, content) {
	withoutCache(() => {
		const path = cachePath(kind, inputs);
		const unfinished = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
		(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
		try {
			(0, node_fs.writeFileSync)(unfinished, content, {
				mode: 384,
				flag: "wx"
			});
			(0, node_fs.renameSync)(unfinished, path);
		} catch {
			(0, node_fs.rmSync)(unfinished, { force: true });
		}
	});
}
function entryPath(kind, inputs) {
	return (0, node_path.join)(cacheFolder(), kind, digestOf(inputs));
}
function dropOldest(folder, kept) {
	const names = (0, node_fs.readdirSync)(folder);
	if (names.length <= kept) return;
	const byAge = names.map((name) => ({
		path: (0, node_path.join)(folder, name),
		time: (0, node_fs.statSync)((0, node_path.join)(folder, name)).mtimeMs
	})).sort((a, b) => b.time - a.time);
	for (const { path } of byAge.slice(kept)) (0, node_fs.rmSync)(path, {
		recursive: true,
		force: true
	});
}
function withoutCache(action) {
	try {
		return action();
	} catch {
		return;
	}
}
Object.defineProperty(exports, "PapergateError", {
	enumerable: true,
	get: function() {
		return PapergateError;
	}
});
Object.defineProperty(exports, "cachePath", {
	enumerable: true,
	get: function() {
		return cachePath;
	}
});
Object.defineProperty(exports, "digestOf", {
	enumerable: true,
	get: function() {
		return digestOf;
	}
});
Object.defineProperty(exports, "entryPath", {
	enumerable: true,
	get: function() {
		return entryPath;
	}
});
Object.defineProperty(exports, "installationRoot", {
	enumerable: true,
	get: function() {
		return installationRoot;
	}
});
Object.defineProperty(exports, "manifest", {
	enumerable: true,
	get: function() {
		return manifest;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "readCached", {
	enumerable: true,
	get: function() {
		return readCached;
	}
});
Object.defineProperty(exports, "version", {
	enumerable: true,
	get: function() {
		return version;
	}
});
Object.defineProperty(exports, "withoutCache", {
	enumerable: true,
	get: function() {
		return withoutCache;
	}
});
Object.defineProperty(exports, "writeCached", {
	enumerable: true,
	get: function() {
		return writeCached;
	}
});
Object.defineProperty(exports, "writeCachedBytes", {
	enumerable: true,
	get: function() {
		return writeCachedBytes;
	}
});
