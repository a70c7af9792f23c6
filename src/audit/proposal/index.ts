import type { Rule } from "../rule.ts";
import { budget } from "./budget.ts";
import { buffer } from "./buffer.ts";
import { sectionMissing } from "./section-missing.ts";

export const proposalRules: readonly Rule[] = [sectionMissing, budget, buffer];
