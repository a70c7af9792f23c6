"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_vendor_write_file_atomic = require("../vendor/write-file-atomic.js");
const require_cache = require("./cache.js");
// src/pipeline/fix/swap.ts
var import_lib = require_rolldown_runtime.__toESM(require_vendor_write_file_atomic.require_lib(), 1);
function swapContents(root, expected, wanted) {
	const files = [...expected].map(([path, old]) => ({
		path,
		old,
		place: (0, node_path.join)(root, path)
	}));
	const written = [];
	for (const file of files) try {
		(0, node_fs.accessSync)(file.place, node_fs.constants.W_OK);
		if (!(0, node_fs.readFileSync)(file.place).equals(file.old)) throw new Error("it was edited while Papergate ran");
		import_lib.default.sync(file.place, wanted.get(file.path) ?? file.old);
		written.push(file);
	} catch (error) {
		for (const { place, old } of written) import_lib.default.sync(place, old);
		throw new require_cache.PapergateError(`Cannot write ${file.path}: ${require_cache.messageOf(error)}. No file was changed in this step.`);
	}
}
Object.defineProperty(exports, "swapContents", {
	enumerable: true,
	get: function() {
		return swapContents;
	}
});
