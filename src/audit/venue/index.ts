import type { Rule } from "../rule.ts";
import { mode } from "./mode.ts";
import { pageLimit } from "./page-limit.ts";
import { requiredSection } from "./required-section.ts";

export const venueRules: readonly Rule[] = [pageLimit, mode, requiredSection];
