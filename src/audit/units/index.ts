import { gathering } from "../gather.ts";
import type { Rule } from "../rule.ts";
import { consistency } from "./consistency.ts";
import { italic } from "./italic.ts";
import { spacing } from "./spacing.ts";

export const unitsRules: readonly Rule[] = [spacing, italic, consistency].map(gathering);
