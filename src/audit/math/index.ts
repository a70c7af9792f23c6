import { gathering } from "../gather.ts";
import type { Rule } from "../rule.ts";
import { displayDollars } from "./display-dollars.ts";
import { operator } from "./operator.ts";
import { punctuation } from "./punctuation.ts";
import { tallInline } from "./tall-inline.ts";

export const mathRules: readonly Rule[] = [displayDollars, operator, tallInline, punctuation].map(gathering);
