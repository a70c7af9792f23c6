import type { Rule } from "../rule.ts";
import { arithmetic } from "./arithmetic.ts";
import { average } from "./average.ts";
import { bestNotBold } from "./best-not-bold.ts";
import { pValue } from "./p-value.ts";
import { precision } from "./precision.ts";
import { stale } from "./stale.ts";
import { tableMismatch } from "./table-mismatch.ts";

export const numbersRules: readonly Rule[] = [
  stale,
  tableMismatch,
  bestNotBold,
  average,
  arithmetic,
  pValue,
  precision,
];
