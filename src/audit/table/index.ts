import type { Rule } from "../rule.ts";
import { booktabs } from "./booktabs.ts";
import { tableCaptionPosition } from "./caption-position.ts";
import { spacing } from "./spacing.ts";
import { tiny } from "./tiny.ts";
import { verticalRules } from "./vertical-rules.ts";

export const tableRules: readonly Rule[] = [verticalRules, booktabs, tableCaptionPosition, tiny, spacing];
