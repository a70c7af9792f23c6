import type { Rule } from "../rule.ts";

export const finalRules: readonly Rule[] = [];
