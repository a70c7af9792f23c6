import type { Rule } from "../rule.ts";
import { buildError } from "./error.ts";
import { missingFile } from "./missing-file.ts";
import { missingGlyph } from "./missing-glyph.ts";
import { overfull } from "./overfull.ts";
import { syntax } from "./syntax.ts";
import { underfull } from "./underfull.ts";

export const buildRules: readonly Rule[] = [buildError, syntax, missingFile, overfull, underfull, missingGlyph];
