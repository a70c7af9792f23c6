"use strict";
const require_obey = require("./bot.obey.js");
const require_action = require("../action.js");
// src/action/command-job.ts
async function runCommand(order, runner) {
	if (order.isInForkThread) {
		require_action.say("In a review thread of a fork's pull request, GitHub lets a workflow post nothing. Only the App can answer there.");
		return true;
	}
	return await require_obey.obey(require_action.siteOf(runner, { needsContainer: true }), order) !== "error";
}
exports.runCommand = runCommand;
