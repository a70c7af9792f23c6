import type { Rule } from "../rule.ts";
import { buildError } from "./error.ts";
import { missingGlyph } from "./missing-glyph.ts";
import { overfull } from "./overfull.ts";
import { underfull } from "./underfull.ts";

export const buildRules: readonly Rule[] = [buildError, overfull, underfull, missingGlyph];
