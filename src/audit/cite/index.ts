import type { Rule } from "../rule.ts";
import { undefinedCitation } from "./undefined.ts";

export const citeRules: readonly Rule[] = [undefinedCitation];
