import type { Rule } from "../rule.ts";
import { acknowledgements } from "./acknowledgements.ts";
import { author } from "./author.ts";

export const anonRules: readonly Rule[] = [author, acknowledgements];
