"use strict";
// src/pipeline/options.ts
const PRESETS = ["default", "strict"];
Object.defineProperty(exports, "PRESETS", {
	enumerable: true,
	get: function() {
		return PRESETS;
	}
});
