import type { Rule } from "../rule.ts";

export const preambleRules: readonly Rule[] = [];
