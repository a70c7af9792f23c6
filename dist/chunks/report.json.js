"use strict";
const require_catalogue = require("./commands.catalogue.js");
// src/report/json.ts
function renderJson(report) {
	return require_catalogue.inertJson(report);
}
exports.renderJson = renderJson;
