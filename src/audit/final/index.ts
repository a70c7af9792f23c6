import type { Rule } from "../rule.ts";
import { acknowledgements } from "./acknowledgements.ts";
import { leftover } from "./leftover.ts";
import { promise } from "./promise.ts";

export const finalRules: readonly Rule[] = [leftover, acknowledgements, promise];
