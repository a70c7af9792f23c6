import type { Rule } from "../rule.ts";
import { acknowledgements } from "./acknowledgements.ts";
import { leftover } from "./leftover.ts";

export const finalRules: readonly Rule[] = [leftover, acknowledgements];
