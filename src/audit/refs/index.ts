import type { Rule } from "../rule.ts";
import { duplicateLabel } from "./duplicate-label.ts";
import { undefinedReference } from "./undefined.ts";

export const refsRules: readonly Rule[] = [undefinedReference, duplicateLabel];
