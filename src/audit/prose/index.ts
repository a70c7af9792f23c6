import type { Rule } from "../rule.ts";
import { acronym } from "./acronym.ts";
import { chatResidue } from "./chat-residue.ts";
import { duplicate } from "./duplicate.ts";
import { emDashes } from "./em-dashes.ts";
import { filler } from "./filler.ts";
import { hype } from "./hype.ts";
import { openers } from "./openers.ts";
import { relatedWorkLength } from "./related-work-length.ts";
import { repeatedWord } from "./repeated-word.ts";

export const proseRules: readonly Rule[] = [
  repeatedWord,
  chatResidue,
  acronym,
  hype,
  filler,
  emDashes,
  openers,
  duplicate,
  relatedWorkLength,
];
