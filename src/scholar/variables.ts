export const SCHOLAR_KEY_VARIABLES = {
  OpenAlex: "PAPERGATE_OPENALEX_KEY",
  "Semantic Scholar": "PAPERGATE_SEMANTIC_SCHOLAR_KEY",
} as const;
