import { gathering } from "../gather.ts";
import type { Rule } from "../rule.ts";
import { adjacentCitations } from "./adjacent.ts";
import { manualCitation } from "./manual.ts";
import { textualCitation } from "./textual.ts";
import { citationTie } from "./tie.ts";
import { undefinedCitation } from "./undefined.ts";

export const citeRules: readonly Rule[] = [
  undefinedCitation,
  manualCitation,
  ...[citationTie, adjacentCitations, textualCitation].map(gathering),
];
