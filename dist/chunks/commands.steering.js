"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_cache = require("./cache.js");
const require_checkpoint = require("./commands.checkpoint.js");
// src/commands/steering.ts
var steering_exports = require_rolldown_runtime.__exportAll({
	resumeAmong: () => resumeAmong,
	stopAmong: () => stopAmong
});
const SKIP = /^\s*skip\s+(Q?\d+(?:(?:\s*,\s*|\s+and\s+|[^\S\n]+)Q?\d+)*)\b[.,;]?/i;
function resumeAmong(tasks) {
	return async ({ host, input }) => {
		const { task, stored } = await unfinished(host, tasks);
		const { run } = await task.load();
		return run({
			host: host.resuming(stored.flags),
			flags: stored.flags,
			input: "",
			steering: steeringIn(input)
		});
	};
}
function stopAmong(tasks) {
	return async ({ host }) => {
		const { task, shelf, stored } = await unfinished(host, tasks);
		await require_checkpoint.writeCheckpoint(shelf, {
			...stored,
			status: "stopped"
		});
		const kept = `Its files are kept, and ${host.pen.command(task.name)} takes it up again.`;
		return {
			outcome: "done",
			headline: `Stopped ${task.name}`,
			blocks: [kept]
		};
	};
}
function steeringIn(input) {
	const [typed = "", numbers = ""] = SKIP.exec(input) ?? [];
	return {
		skip: (numbers.match(/\d+/g) ?? []).map(Number),
		instructions: input.slice(typed.length).trim()
	};
}
async function unfinished(host, tasks) {
	const found = [];
	for (const task of tasks) {
		const shelf = await host.shelf(task.name);
		const stored = await require_checkpoint.readCheckpoint(shelf, task.name);
		if (stored && (/paused|running/.test(stored.status) || stored.by === host.commandId)) found.push({
			task,
			shelf,
			stored
		});
	}
	const [last] = found.sort((a, b) => b.stored.saved.localeCompare(a.stored.saved));
	if (last === void 0) throw new require_cache.PapergateError("No command is paused here.");
	return last;
}
Object.defineProperty(exports, "steeringIn", {
	enumerable: true,
	get: function() {
		return steeringIn;
	}
});
Object.defineProperty(exports, "steering_exports", {
	enumerable: true,
	get: function() {
		return steering_exports;
	}
});
