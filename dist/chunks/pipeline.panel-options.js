"use strict";
const require_cache = require("./cache.js");
const require_core = require("./core.js");
// src/pipeline/panel-options.ts
function panelOptionsOf({ panels, grade }, focus) {
	if (panels === void 0 && grade === void 0) return {};
	if (focus) throw new require_cache.PapergateError("A focus hears one reviewer, and panels hear five. Choose one.");
	const count = panels === void 0 ? void 0 : Number(panels);
	if (count !== void 0 && !(Number.isInteger(count) && count >= 1 && count <= 5)) throw new require_cache.PapergateError(`--panels takes a number from 1 to 5, not "${require_core.clipped(String(panels), 20)}".`);
	return {
		panels: count,
		grade: grade !== void 0,
		reviewsAll: true
	};
}
Object.defineProperty(exports, "panelOptionsOf", {
	enumerable: true,
	get: function() {
		return panelOptionsOf;
	}
});
