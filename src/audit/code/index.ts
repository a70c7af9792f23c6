import type { Rule } from "../rule.ts";
import { algorithm } from "./algorithm.ts";
import { listing } from "./listing.ts";

export const codeRules: readonly Rule[] = [listing, algorithm];
