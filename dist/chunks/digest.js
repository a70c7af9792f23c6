import { createHash } from "node:crypto";
// src/base/digest.ts
function digestOf(value, length = 24) {
	return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}
export { digestOf as t };
