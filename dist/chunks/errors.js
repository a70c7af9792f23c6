// src/base/errors.ts
var PapergateError = class extends Error {
	name = "PapergateError";
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
export { messageOf as n, PapergateError as t };
