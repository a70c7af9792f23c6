"use strict";
const require_cache = require("./cache.js");
const require_vendor_zod = require("../vendor/zod.js");
// src/commands/checkpoint.ts
const CHECKPOINT_VERSION = 1;
const FILE = "checkpoint.json";
const storedSchema = require_vendor_zod.object({
	version: require_vendor_zod.literal(CHECKPOINT_VERSION),
	command: require_vendor_zod.string$1(),
	status: require_vendor_zod._enum([
		"running",
		"paused",
		"finished",
		"stopped"
	]),
	by: require_vendor_zod.string$1(),
	saved: require_vendor_zod.string$1(),
	flags: require_vendor_zod.record(require_vendor_zod.string$1(), require_vendor_zod.union([require_vendor_zod.string$1(), require_vendor_zod.literal(true)]).optional()),
	state: require_vendor_zod.unknown()
});
var ShelfConflict = class extends require_cache.PapergateError {
	name = "ShelfConflict";
};
async function readCheckpoint(shelf, command) {
	const bytes = await shelf.read(FILE);
	if (bytes === void 0) return void 0;
	const stored = parsed(command, () => storedSchema.parse(JSON.parse(bytes.toString().replace(/^\uFEFF/, ""))));
	return stored.command === command ? stored : void 0;
}
function writeCheckpoint(shelf, stored, files = {}) {
	return shelf.write({
		...files,
		[FILE]: `${JSON.stringify(stored, null, 1)}\n`
	});
}
function parsed(command, parse) {
	try {
		return parse();
	} catch (error) {
		const [issue] = error instanceof require_vendor_zod.ZodError ? error.issues : [];
		const cause = issue?.path[0] === "version" ? "a newer Papergate wrote it" : issue ? `${issue.path.join(".")}: ${issue.message}` : require_cache.messageOf(error);
		throw new require_cache.PapergateError(`The ${FILE} of ${command} cannot be read (${cause}). It has been left as it is.`);
	}
}
var Checkpoint = class Checkpoint {
	shelf;
	state;
	#host;
	#head;
	constructor(command, { host, flags }, shelf, state) {
		this.shelf = shelf;
		this.state = state;
		this.#host = host;
		this.#head = {
			command,
			flags
		};
	}
	static async open(command, invocation, schema) {
		const { host } = invocation;
		const shelf = await host.shelf(command);
		const stored = await readCheckpoint(shelf, command);
		if (stored?.status === "stopped" && stored.by === host.commandId) throw new require_cache.PapergateError("It was stopped.");
		return new Checkpoint(command, invocation, shelf, stored && parsed(command, () => schema.parse(stored.state)));
	}
	async save(status, phase, state, files = {}) {
		const saved = new Date().toISOString();
		const by = this.#host.commandId;
		await writeCheckpoint(this.shelf, {
			version: CHECKPOINT_VERSION,
			...this.#head,
			status,
			by,
			saved,
			state
		}, files);
		if (status === "running") await this.#host.notify(phase);
	}
};
Object.defineProperty(exports, "Checkpoint", {
	enumerable: true,
	get: function() {
		return Checkpoint;
	}
});
Object.defineProperty(exports, "ShelfConflict", {
	enumerable: true,
	get: function() {
		return ShelfConflict;
	}
});
Object.defineProperty(exports, "readCheckpoint", {
	enumerable: true,
	get: function() {
		return readCheckpoint;
	}
});
Object.defineProperty(exports, "writeCheckpoint", {
	enumerable: true,
	get: function() {
		return writeCheckpoint;
	}
});
