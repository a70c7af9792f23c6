import type { Rule } from "../rule.ts";
import { abstract } from "./abstract.ts";
import { algorithmFloat } from "./algorithm-float.ts";
import { fonts } from "./fonts.ts";
import { forbidden } from "./forbidden.ts";
import { margins } from "./margins.ts";
import { mode } from "./mode.ts";
import { pageLimit } from "./page-limit.ts";
import { paperSize } from "./paper-size.ts";
import { requiredSection } from "./required-section.ts";
import { squeezing } from "./squeezing.ts";

export const venueRules: readonly Rule[] = [
  pageLimit,
  mode,
  requiredSection,
  forbidden,
  squeezing,
  abstract,
  paperSize,
  margins,
  fonts,
  algorithmFloat,
];
