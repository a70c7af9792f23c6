import * as z from "zod";
import { lazy } from "../../base/collections.ts";
import { dataFile } from "../../base/data-file.ts";
import type { Passage } from "../../paper/model.ts";
import { englishPassages, matchesIn } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { sentenceAfter, sentenceBefore } from "../sentences.ts";
import { proofAround } from "./results.ts";

const listed = dataFile("words/hand-waving", () => {
  const list = z.array(z.string());
  return z.strictObject({ version: z.literal(1), assertions: list, omissions: list });
});

const phrases: () => RegExp = lazy(() => {
  const { assertions, omissions } = listed();
  return new RegExp(`\\b(?:(?<omission>${omissions.join("|")})|${assertions.join("|")})\\b`, "gi");
});
/** The sentence gives a reason or a source. */
const SAYS_WHY: RegExp =
  /[\uE002\uE003]|\b(since|because|(thanks|due|owing) to|in view of|by (definition|construction|induction|assumption|hypothesis))\b/i;
const SAYS_HOW: RegExp = /\b(by|using|via)\b/i;
/** An argument in words follows a colon. */
const EXPLAINS: RegExp = /:\s(?:\S+\s){0,3}?\p{L}{2,}\s\p{L}{2,}/u;
/** "If n is 0, clearly the claim holds" sets a trivial case aside. */
const OPENS_CASE: RegExp = /^\s*(if|suppose|when|for|in (the )?case)\b/i;
const CLOSES_CASE: RegExp = /^,?\s*((the (lemma|claim|theorem|result|statement)|it|this) )?(holds|is true)\b/;

export const handWaving: Rule = {
  id: "proof/hand-waving",
  level: "minor",
  summary: '"Clearly" or "it can be shown" in a proof',
  description:
    "Reviewers look for the gap behind such words. The rule reads proofs only, and is quiet when the sentence " +
    "gives a reason, a method or a source. The phrases are in rules/words/hand-waving.yml.",
  commentType: "methodology",
  examples: {
    valid: [
      { name: "Outside a proof", body: "The curves clearly differ." },
      { name: "A trivial case", body: "\\begin{proof}If the list is empty, clearly the claim holds.\\end{proof}" },
      { name: "With the method", body: "\\begin{proof}It can be shown by induction on $n$ that $a_n>0$.\\end{proof}" },
    ],
    invalid: [
      {
        name: "Two steps left out",
        body: "\\begin{proof}\nClearly, $f$ is convex.\nIt can be shown that its minimum is unique.\n\\end{proof}",
        finds: ["Clearly", "It can be shown"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = englishPassages(paper).filter(isInProof);
    if (passages.length === 0) return;
    for (const { match, passage, at } of matchesIn(paper, passages, phrases())) {
      const before = sentenceBefore(passage.text, match.index);
      const after = sentenceAfter(passage.text, match.index + match[0].length);
      if (/\b(not|more|most|less|no longer|see|state[sd]?)\s$/i.test(before)) continue;
      if (SAYS_WHY.test(before + after) || EXPLAINS.test(after)) continue;
      if (OPENS_CASE.test(before) && CLOSES_CASE.test(after)) continue;
      if (match.groups?.omission && SAYS_HOW.test(before + after)) continue;
      report({
        at,
        subject: `${match[0].toLowerCase()} ${
          after
            .match(/\p{L}+/gu)
            ?.slice(0, 4)
            .join(" ") ?? ""
        }`,
        title: `"${match[0]}" may stand in for an argument`,
        explanation: "Give the step or cite it. If it really is plain, the sentence can do without these words.",
      });
    }
  },
};

function isInProof(passage: Passage): boolean {
  return (
    /^proofs? (of|for)\b/i.test(passage.section?.title ?? "") ||
    /^Proof\b/.test(passage.text) ||
    proofAround(passage.nodeAt(0)) !== undefined
  );
}
