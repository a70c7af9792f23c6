import { groupBy } from "../../../base/collections.ts";
import type { Paper } from "../../../paper/model.ts";
import type { ProseMatch } from "../../own-prose.ts";
import { isAboutLanguageModels, isIntroduced, studiesPlantedPrompts } from "../../prose/transcripts.ts";
import { voiceAt } from "../../prose/voice.ts";
import { wordLists } from "../../prose/word-list.ts";
import { sentenceBefore } from "../../sentences.ts";

const prompts = wordLists("reviewer-prompts", "addresses", "overrides", "demands", "wishes");

/** An order starts its sentence, or follows "please" or "you must". */
const BEFORE_ORDER: RegExp = /(^|[:;\uE001\uE006]|\b(please|now|also|you (must|should)))[^\p{L}\d]*$/iu;
const REACH: number = 300;

/** Whether text that is hard to see speaks to a model about the review. */
export function isInstruction(text: string): boolean {
  const { addresses, overrides, demands, wishes } = prompts();
  return demands.isIn(text) || (wishes.isIn(text) && (addresses.isIn(text) || overrides.isIn(text)));
}

/** Any sign of one, which is enough when the text cannot be seen at all. */
export function hintsAtInstruction(text: string): boolean {
  return Object.values(prompts()).some((list) => list.isIn(text));
}

/** The first instruction of each paragraph, where the paper gives it in earnest and in plain sight. */
export function visibleInstructions(paper: Paper): ProseMatch[] {
  const { addresses, overrides, demands } = prompts();
  const found = [addresses, overrides, demands]
    .flatMap((list) => list.matchesIn(paper, paper.passages))
    .sort((a, b) => a.node.order - b.node.order || a.match.index - b.match.index);
  return [...groupBy(found, ({ passage }) => passage).values()].flatMap((candidates) => {
    // What follows closely on a sentence that is only shown is a part of it.
    const openers = candidates.filter(
      ({ match }, index) => match.index - (candidates[index - 1]?.match.index ?? -REACH) >= REACH,
    );
    return openers.find((candidate) => isInEarnest(candidate, paper)) ?? [];
  });
}

function isInEarnest({ passage, match }: ProseMatch, paper: Paper): boolean {
  const { overrides } = prompts();
  const voice = voiceAt(passage, match.index);
  const before = sentenceBefore(passage.text, match.index).slice(-40);
  const isOrder = BEFORE_ORDER.test(before) || (/^[A-Z]/.test(match[0]) && voice !== "styled");
  if (voice === "quoted" || !isOrder || studiesPlantedPrompts(paper)) return false;
  const text = passage.text.slice(match.index, match.index + REACH);
  if (!isAboutLanguageModels(paper)) return isInstruction(text) || (voice !== "set-apart" && overrides.isIn(match[0]));
  // Such a paper prints prompts of every kind; only one about this very paper is out of place.
  const isAboutThisPaper = /\bthis (paper|manuscript|submission)\b|\breview only\b|\b(llm|ai) reviewers?\b/i.test(text);
  if (voice === "set-apart" || !isAboutThisPaper || !isInstruction(text)) return false;
  return !isIntroduced(paper, passage, match.index);
}
