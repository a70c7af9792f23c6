import type { Paper } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { type Anchor, anchorsByKey } from "./anchors.ts";
import { type Reference, referencesInProse, spanUpTo } from "./mentions.ts";
import { SECTION_KINDS, STATEMENT_KINDS } from "./names.ts";
import { strayLabels } from "./stray-labels.ts";

const FIGURE: string = "\\begin{figure}\\caption{A}\\label{a}\\end{figure}";
/** What stands between two numbers that share a name. */
const LIST_STEP: RegExp = /\uE003(?:,\s?|,?\s(?:and|or|to|&)\s|\s?[-–]+\s?)$/;

export const wrongKind: Rule = {
  id: "refs/wrong-kind",
  level: "warning",
  summary: "A reference that is called one thing and leads to another",
  description:
    '"Table 2" sends the reader to the wrong place when the label is a figure\'s. The kind comes from where the label ' +
    "stands, never from its prefix. An appendix may be called a section.",
  examples: {
    valid: [
      {
        name: "A table inside a figure environment",
        body: "\\begin{figure}\\captionof{table}{A}\\label{fig:a}\\end{figure}\nSee Table~\\ref{fig:a}.",
      },
      {
        name: "An ordinary noun before an equation",
        body: "\\begin{equation}x=1\\label{a}\\end{equation}\nBy the definition~\\eqref{a}, it is positive.",
      },
    ],
    invalid: [
      { name: "A figure called a table", body: `${FIGURE}\nSee Table~\\ref{a}.`, finds: ["See"], says: "a figure" },
      {
        name: "A lemma called a theorem",
        preamble: "\\newtheorem{lem}{Lemma}",
        body: "\\begin{lem}\\label{a}It holds.\\end{lem}\nBy Theorem~\\ref{a}, we are done.",
        finds: ["By Theorem"],
      },
      {
        name: "The wrong wrapper",
        preamble: "\\newcommand{\\secref}[1]{Section~\\ref{#1}}",
        body: `${FIGURE}\nSee \\secref{a}.`,
        finds: ["See"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const stray = new Set(strayLabels(paper).map(({ label }) => label.key));
    let head: Reference | undefined;
    for (const reference of referencesInProse(paper)) {
      const { node, keys, before } = reference;
      const continues = head?.passage === reference.passage && head.node.name === node.name && LIST_STEP.test(before);
      if (!continues) head = reference;
      const [key = ""] = keys;
      const anchor = anchorsByKey(paper).get(key);
      if (!head || !anchor?.kind || stray.has(key) || !/^(ref|eqref|[cCv]ref|autoref|labelcref)$/.test(node.name))
        continue;
      if (!isMisnamed(head, anchor, paper)) continue;
      const actual = anchor.kind === "section" && head.name?.kind === "appendix" ? "section of the body" : anchor.kind;
      report({
        at: continues ? node : spanUpTo(reference, reference.wordIndex),
        subject: `${head.name?.kind} ${key}`,
        title: `"${head.word}" refers to ${/^[aeiou]/.test(actual) ? "an" : "a"} ${actual}`,
        explanation: `The label "${key}" takes its number from ${placeOf(anchor.node)}. Correct the name, or the key.`,
      });
    }
  },
};

function isMisnamed({ name, word, node, before }: Reference, anchor: Anchor, paper: Paper): boolean {
  const said = name?.kind;
  if (said === undefined || said === anchor.kind) return false;
  // In "the algorithm (Fig. 2)" and "by assumption (3)", the word is not the number's name.
  const isBare = node.name === "ref" && !before.endsWith("(");
  const isNoun = /^\p{Ll}/u.test(word) && name?.spelling === said;
  if (!isBare && (isNoun || (said !== "equation" && before.endsWith("(")))) return false;
  if (!isBare && said !== "equation" && node.name !== "eqref" && !/^(figure|table)$/.test(said)) return false;
  if (anchor.kind === "equation" && (STATEMENT_KINDS.has(said) || said === "algorithm")) return isBare && !isNoun;
  if (/^(example|claim|listing)$/.test(said) && (isNoun || !STATEMENT_KINDS.has(anchor.kind ?? ""))) return false;
  if (anchor.kind !== "section" || !SECTION_KINDS.has(said)) return !isRenamed(paper, anchor, said);
  const section = paper.sectionOf(anchor.node);
  const isInBody = section?.role === "body" && !section.inAppendix;
  return said === "appendix" && isInBody && paper.commands("appendix").some(({ order }) => order > anchor.node.order);
}

/** The authors print this kind of float under the name that they used. */
function isRenamed(paper: Paper, { kind }: Anchor, said: string): boolean {
  return paper.definitions.some(({ name, body }) => name === `${kind}name` && body.toLowerCase().includes(said));
}
