import { anonRules } from "./anon/index.ts";
import { buildRules } from "./build/index.ts";
import { citeRules } from "./cite/index.ts";
import { draftRules } from "./draft/index.ts";
import { refsRules } from "./refs/index.ts";
import type { Rule } from "./rule.ts";
import { venueRules } from "./venue/index.ts";

export const RULES: readonly Rule[] = [
  ...buildRules,
  ...refsRules,
  ...citeRules,
  ...draftRules,
  ...venueRules,
  ...anonRules,
];
