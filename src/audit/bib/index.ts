import type { Rule } from "../rule.ts";
import { duplicateKey } from "./duplicate-key.ts";
import { duplicateWork } from "./duplicate-work.ts";
import { keyStyle } from "./key-style.ts";
import { mismatch } from "./mismatch.ts";
import { missingField } from "./missing-field.ts";
import { notFound } from "./not-found.ts";
import { published } from "./published.ts";
import { retracted } from "./retracted.ts";
import { bibSyntax } from "./syntax.ts";
import { unusedEntries } from "./unused.ts";

export const bibRules: readonly Rule[] = [
  bibSyntax,
  duplicateKey,
  missingField,
  duplicateWork,
  unusedEntries,
  keyStyle,
  notFound,
  mismatch,
  retracted,
  published,
];
