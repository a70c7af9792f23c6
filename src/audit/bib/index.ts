import type { Rule } from "../rule.ts";

export const bibRules: readonly Rule[] = [];
