import { argument } from "../../paper/latex/tree.ts";
import { sourceOf } from "../../paper/source.ts";
import { citationsInProse, type Mention } from "../refs/mentions.ts";
import type { Replacement, Rule, RuleContext } from "../rule.ts";
import { type CitationStyle, citationStyleOf, printedAs } from "./citation-style.ts";

/** They take a list of keys. */
const MERGEABLE: RegExp = /^(cite[pt]?|citealp|(paren|auto|text|super)cite)$/;
const GAP: RegExp = /^\s*[,;]?\s*$/;
/** In "as in [1], [2] finds" and "by [1], [2] and [3]", each citation is a noun of its own. */
const AS_NOUN: RegExp = /\b(in|by|of|from|to|with|unlike|like|following|than|and|see)\s*$/i;

export const adjacentCitations: Rule = {
  id: "cite/adjacent",
  level: "minor",
  summary: "Citations side by side that should be one",
  description:
    "They print as [1][2], where one command with both keys gives [1, 2] and can sort them. Citations with a note " +
    'are left alone, as is "[1], [2]" in an IEEE paper. Across a comma, the fix is safe only at the end of a clause.',
  fix: "safe",
  examples: {
    valid: [
      { name: "Each with its own page", body: "It is known~\\cite[p.~3]{a}\\cite[p.~9]{b}." },
      { name: "Two nouns", body: "As in~\\cite{a}, \\cite{b} uses a grid." },
    ],
    invalid: [
      {
        name: "Touching",
        body: "It is known~\\cite{a}\\cite{b} \\cite{c}.",
        finds: ["known"],
        fixed: "\\cite{a,b,c}.",
      },
      { name: "With a comma", body: "It is known~\\cite{a}, \\cite{b}.", finds: ["known"], fixed: "\\cite{a,b}." },
    ],
  },
  check({ paper, target, report }: RuleContext): void {
    const style = citationStyleOf(paper);
    const isIeee = target.style?.family === "ieee" || paper.requests.some(({ name }) => /^IEEEtran/.test(name));
    for (const run of runsOf(citationsInProse(paper), style)) {
      const [first, last] = [run[0], run.at(-1)];
      if (!first || !last || first === last) continue;
      const gaps = first.passage.text.slice(first.index, last.index);
      const isPunctuated = !/\uE002\s*(\uE002|$)/.test(gaps);
      const endsClause = /^\s*([.;:)]|$)/.test(last.after);
      const isSpaced = /\s/.test(gaps);
      const isProse = (isSpaced && printedAs(first.node, style) === "text") || /^,?\s(and|or)\s\uE002/.test(last.after);
      if (isPunctuated && (isIeee || isProse || (!endsClause && (AS_NOUN.test(first.before) || first.index === 0))))
        continue;
      const keys = run.flatMap((citation) => citation.keys);
      report({
        at: first.passage.spanOf(first.index, last.index + 1),
        subject: keys.join(","),
        title: `${run.length} citations stand side by side`,
        explanation: `Put their keys into one \\${first.node.name}, with commas between them.`,
        fix: merged(run),
        fixNeedsJudgement: (/[,;]/.test(gaps) && !endsClause) || new Set(keys).size < keys.length,
      });
    }
  },
};

function runsOf(citations: readonly Mention[], style: CitationStyle): Mention[][] {
  const runs: Mention[][] = [];
  for (const citation of citations) {
    const { node, passage, index } = citation;
    if (!MERGEABLE.test(node.name) || node.args.length !== 1 || citation.keys.length === 0) continue;
    const previous = runs.at(-1)?.at(-1);
    const form = printedAs(node, style);
    const joins =
      previous?.passage === passage &&
      index - previous.index < 6 &&
      GAP.test(passage.text.slice(previous.index + 1, index)) &&
      (node.call === undefined || node.call !== previous.node.call) &&
      (previous.node.name === node.name || (form !== "text" && form === printedAs(previous.node, style)));
    if (joins) runs.at(-1)?.push(citation);
    else runs.push([citation]);
  }
  return runs;
}

/** Replaces each "}\cite{" by a comma. */
function merged(run: readonly Mention[]): Replacement[] {
  const edits = run.slice(1).flatMap(({ node }, index) => {
    const previous = run[index]?.node;
    const keys = argument(node);
    if (
      !previous ||
      !keys ||
      previous.call ||
      node.call ||
      previous.file !== node.file ||
      previous.starred !== node.starred
    )
      return [];
    const at = { file: node.file, start: previous.end - 1, end: keys.start + 1 };
    return /^\}[\s~,;]*\\[a-zA-Z]+\*?\s*\{$/.test(sourceOf(at)) ? [{ at, text: "," }] : [];
  });
  return edits.length === run.length - 1 ? edits : [];
}
