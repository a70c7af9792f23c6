import type { Rule } from "../rule.ts";

export const arxivRules: readonly Rule[] = [];
