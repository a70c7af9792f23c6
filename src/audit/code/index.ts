import type { Rule } from "../rule.ts";

export const codeRules: readonly Rule[] = [];
