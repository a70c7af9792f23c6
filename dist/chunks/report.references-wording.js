"use strict";
// src/report/references-wording.ts
function referencesPhrase(references) {
	if (references === void 0 || references.entries.length === 0) return "";
	const { verified, mismatch, not_found, not_verifiable, could_not_verify } = references;
	return [
		`${verified} verified`,
		mismatch > 0 && `${mismatch} at odds with the record`,
		not_found > 0 && `${not_found} not found`,
		not_verifiable > 0 && `${not_verifiable} not verifiable (outside the indexes)`,
		could_not_verify > 0 && `could not verify ${could_not_verify} (a service gave no answer; this says nothing against them)`
	].filter(Boolean).join(", ");
}
Object.defineProperty(exports, "referencesPhrase", {
	enumerable: true,
	get: function() {
		return referencesPhrase;
	}
});
