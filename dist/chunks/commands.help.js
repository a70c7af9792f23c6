"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_core = require("./core.js");
// src/commands/help.ts
var help_exports = require_rolldown_runtime.__exportAll({ helpFor: () => helpFor });
const NEEDS = {
	no: "",
	"if configured": " Uses a model if there is one.",
	yes: " Needs a model."
};
function helpFor(commands, pen, model) {
	const lines = commands.map((command) => `${pen.command(usageOf(command))}: ${command.summary}.${NEEDS[command.model]}`);
	const isUsable = model !== void 0 && require_core.whyUnusable(model) === void 0;
	return {
		outcome: "done",
		headline: "The commands",
		blocks: [pen.bullets(lines), isUsable ? `The model is ${pen.code(model.models[0].id)}.` : pen.text(require_core.whyNoModel(model))]
	};
}
function usageOf({ name, argument, options }) {
	return [
		name,
		...options.map((option) => `[--${option.name}${option.value ? ` ${option.value}` : ""}]`),
		...argument ? [`[${argument}]`] : []
	].join(" ");
}
Object.defineProperty(exports, "helpFor", {
	enumerable: true,
	get: function() {
		return helpFor;
	}
});
Object.defineProperty(exports, "help_exports", {
	enumerable: true,
	get: function() {
		return help_exports;
	}
});
