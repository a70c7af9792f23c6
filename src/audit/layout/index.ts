import type { Rule } from "../rule.ts";
import { captionFont } from "./caption-font.ts";
import { columnBalance } from "./column-balance.ts";
import { floatDrift } from "./float-drift.ts";
import { floatSpecifier } from "./float-specifier.ts";
import { hyphenLadder } from "./hyphen-ladder.ts";
import { lineLength } from "./line-length.ts";
import { lineSpacing } from "./line-spacing.ts";
import { manualSpace } from "./manual-space.ts";
import { pageBreak } from "./page-break.ts";
import { paragraph } from "./paragraph.ts";
import { widow } from "./widow.ts";

export const layoutRules: readonly Rule[] = [
  floatDrift,
  floatSpecifier,
  manualSpace,
  pageBreak,
  paragraph,
  lineSpacing,
  captionFont,
  widow,
  hyphenLadder,
  columnBalance,
  lineLength,
];
