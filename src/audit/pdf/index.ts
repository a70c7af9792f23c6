import type { Rule } from "../rule.ts";

export const pdfRules: readonly Rule[] = [];
