import type { Rule } from "../rule.ts";

export const proofRules: readonly Rule[] = [];
