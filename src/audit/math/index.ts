import type { Rule } from "../rule.ts";

export const mathRules: readonly Rule[] = [];
