import type { Rule } from "../rule.ts";

export const unitsRules: readonly Rule[] = [];
