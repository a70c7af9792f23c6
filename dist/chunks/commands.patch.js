"use strict";
const require_cache = require("./cache.js");
const require_anchored = require("./commands.edits.anchored.js");
// src/commands/patch.ts
function refuseProtected({ contents }, workspace) {
	const path = [...contents.keys()].find((one) => require_anchored.isProtected(one) || workspace.lookUp(one) === "outside");
	if (path !== void 0) throw new require_cache.PapergateError(`Papergate never edits ${path}.`);
}
async function patchOf({ contents }, workspace) {
	const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await Promise.resolve().then(() => require("../vendor/diff.js"));
	const inBytes = (content) => Buffer.from(content).toString("latin1");
	const patches = [...contents].map(([path, content]) => {
		const isNew = workspace.lookUp(path) !== "file";
		return createTwoFilesPatch(isNew ? "/dev/null" : `a/${path}`, `b/${path}`, isNew ? "" : inBytes(workspace.read(path)), inBytes(content), void 0, void 0, {
			headerOptions: FILE_HEADERS_ONLY,
			context: 3
		});
	});
	return Buffer.from(patches.join(""), "latin1");
}
Object.defineProperty(exports, "patchOf", {
	enumerable: true,
	get: function() {
		return patchOf;
	}
});
Object.defineProperty(exports, "refuseProtected", {
	enumerable: true,
	get: function() {
		return refuseProtected;
	}
});
