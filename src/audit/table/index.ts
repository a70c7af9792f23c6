import type { Rule } from "../rule.ts";
import { alignment } from "./alignment.ts";
import { booktabs } from "./booktabs.ts";
import { tableCaptionPosition } from "./caption-position.ts";
import { header } from "./header.ts";
import { highlight } from "./highlight.ts";
import { spacing } from "./spacing.ts";
import { tiny } from "./tiny.ts";
import { verticalRules } from "./vertical-rules.ts";

export const tableRules: readonly Rule[] = [
  verticalRules,
  booktabs,
  tableCaptionPosition,
  tiny,
  spacing,
  alignment,
  header,
  highlight,
];
