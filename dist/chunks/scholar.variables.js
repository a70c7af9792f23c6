"use strict";
// src/scholar/variables.ts
const SCHOLAR_KEY_VARIABLES = {
	OpenAlex: "PAPERGATE_OPENALEX_KEY",
	"Semantic Scholar": "PAPERGATE_SEMANTIC_SCHOLAR_KEY"
};
Object.defineProperty(exports, "SCHOLAR_KEY_VARIABLES", {
	enumerable: true,
	get: function() {
		return SCHOLAR_KEY_VARIABLES;
	}
});
