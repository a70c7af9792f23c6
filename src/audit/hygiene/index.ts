import type { Rule } from "../rule.ts";
import { commentedBlock } from "./commented-block.ts";
import { emptySection } from "./empty-section.ts";
import { format } from "./format.ts";
import { hiddenText } from "./hidden-text.ts";
import { privateComment } from "./private-comment.ts";
import { privateFile } from "./private-file.ts";
import { staleFile } from "./stale-file.ts";

export const hygieneRules: readonly Rule[] = [
  hiddenText,
  privateFile,
  privateComment,
  staleFile,
  commentedBlock,
  emptySection,
  format,
];
