import type { Rule } from "../rule.ts";
import { duplicatePackage } from "./duplicate-package.ts";
import { microtype } from "./microtype.ts";
import { order } from "./order.ts";

export const preambleRules: readonly Rule[] = [duplicatePackage, order, microtype];
