import { n as inertJson } from "./escape.js";
// src/report/json.ts
function renderJson(report) {
	return inertJson(report);
}
export { renderJson };
