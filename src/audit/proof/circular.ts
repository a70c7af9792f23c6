import { groupBy } from "../../base/collections.ts";
import { listed } from "../../base/wording.ts";
import type { Paper } from "../../paper/model.ts";
import { type Reference, referencesInProse } from "../refs/mentions.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { sentenceAround } from "../sentences.ts";
import { cyclicGroups } from "./cycles.ts";
import { proofAround, proofsOf, type Result, resultsByKey } from "./results.ts";

const PREAMBLE: string = "\\usepackage{amsthm}\\newtheorem{lemma}{Lemma}";
const lemma = (key: string, proof: string): string =>
  `\\begin{lemma}\\label{${key}}It holds.\\end{lemma}\n\\begin{proof}${proof}\\end{proof}`;

/** The words before a reference that borrow a result's setting or method, not its truth. */
const BORROWS: RegExp =
  /\b(proofs?|prov(e|es|ing)|assumptions?|conditions?|hypothes[ei]s|premises?|setting|notation|statement|defined|definition|given|stated|introduced|as|used|needed|required|show|establish(es)?|restate|recall)\s(?:(?:of|in|for|from)\s)?(?:the\s)?(?:\p{L}+\.?\s)?$/iu;
const LOOKS_AHEAD: RegExp =
  /\b(will|later|similar(ly)?|analogous(ly)?|same (way|argument)|induct\w+|completes?|concludes?)\b/i;
const APPLIES: RegExp = /\b(by|from|using|applying|apply|invoking)\s(?:\p{L}+\.?\s)?$/iu;

interface Dependency {
  readonly from: Result;
  readonly to: Result;
  readonly reference: Reference;
}

export const circularProof: Rule = {
  id: "proof/circular",
  level: "warning",
  summary: "Results whose proofs depend on each other",
  description:
    "Then none of them is proved, or a reference has the wrong key. Each circle is reported once, where a proof " +
    "uses a later result. A mention of another result's assumptions or proof, or of its later use, is no dependency.",
  commentType: "methodology",
  examples: {
    valid: [
      {
        name: "A look ahead",
        preamble: PREAMBLE,
        body: `${lemma("a", "Count, as in the proof of Lemma~\\ref{b}.")}\n${lemma("b", "Apply Lemma~\\ref{a}.")}`,
      },
    ],
    invalid: [
      {
        name: "Each uses the other",
        preamble: PREAMBLE,
        body: `${lemma("a", "It follows from Lemma~\\ref{b}.")}\n${lemma("b", "Apply Lemma~\\ref{a}.")}`,
        finds: ["It follows"],
        says: '"a" and "b"',
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const dependencies = dependenciesIn(paper);
    const byResult = groupBy(dependencies, ({ from }) => from);
    for (const group of cyclicGroups(
      [...byResult.keys()],
      (result) => byResult.get(result)?.map(({ to }) => to) ?? [],
    )) {
      const within = [...group].flatMap((result) => byResult.get(result) ?? []).filter(({ to }) => group.has(to));
      const forward = within.find(({ from, to }) => to.node.order > from.node.order) ?? within[0];
      if (forward === undefined) continue;
      const keys = [...group].map((result) => result.keys[0] ?? "").sort();
      const names = listed(keys.slice(0, 6).map((key) => `"${key}"`));
      report({
        at: forward.reference.node,
        subject: keys.join(" "),
        title:
          keys.length === 1
            ? `The proof of ${names} uses that very result`
            : `The proofs of ${names} depend on each other`,
        explanation: "Check that this reference has the right key. If it has, the argument needs another footing.",
        confidence: "medium",
      });
    }
  },
};

function dependenciesIn(paper: Paper): Dependency[] {
  const proofs = new Map(proofsOf(paper).map((proof) => [proof.node, proof]));
  if (proofs.size === 0) return [];
  return referencesInProse(paper).flatMap((reference) => {
    const { node, keys, before, after, passage, index } = reference;
    const holder = proofAround(node);
    const [from, second] = (holder && proofs.get(holder)?.proves) ?? [];
    if (!from || second || BORROWS.test(before)) return [];
    const isApplied = APPLIES.test(before);
    const sentence = sentenceAround(passage.text, index);
    if (isApplied ? /induct/i.test(sentence) : LOOKS_AHEAD.test(sentence)) return [];
    // One part of a result may rest on another.
    const usesItself =
      isApplied && !/^\s?[(.,]?\s?(\(|part|item|[a-z]\b|\uE003)/.test(after) && /^\s?[,.]|^$/.test(after);
    return keys.flatMap((key) => {
      const to = resultsByKey(paper).get(key);
      return to && (to !== from || usesItself) ? [{ from, to, reference }] : [];
    });
  });
}
