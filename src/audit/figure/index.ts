import type { Rule } from "../rule.ts";
import { captionMissing } from "./caption-missing.ts";
import { figureCaptionPosition } from "./caption-position.ts";
import { resolution } from "./resolution.ts";
import { stretched } from "./stretched.ts";

export const figureRules: readonly Rule[] = [figureCaptionPosition, captionMissing, resolution, stretched];
