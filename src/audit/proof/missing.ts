import { groupBy } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import { argument, descendants, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { lastAtOrBefore } from "../../paper/source.ts";
import { ownPassages } from "../own-prose.ts";
import { referencesInProse } from "../refs/mentions.ts";
import { capitalised } from "../refs/names.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { sentenceAfter, sentenceAround, sentenceBefore } from "../sentences.ts";
import { unreadInput } from "../undefined-keys.ts";
import { proofsLeftOut } from "./left-out.ts";
import {
  isProofEnvironment,
  proofsOf,
  type Result,
  resultsByKey,
  resultsNamedIn,
  resultsOf,
  titleOf,
} from "./results.ts";

const PREAMBLE: string = "\\usepackage{amsthm}\\newtheorem{theorem}{Theorem}";
const THEOREM: string = "\\begin{theorem}\\label{t}Every run ends.\\end{theorem}";
const ARGUED: RegExp =
  /\b(proofs?|prov(e|es|ed|en|ing)|deriv(ation|ed)|follows (\w+ )?(from|by)|consequence|immediate(ly)?|(have|just) (shown|established)|well[- ]known|classical|standard result|folklore|to see (this|why)|summari[sz]\w+|due to|restate\w*|formal (version|statement))\b/i;
const INTRODUCES: RegExp = /\b(following|next|below|theorem|lemma|proposition|result|recall|fact|states?)\b|:$/i;
const PROOFS_ELSEWHERE: RegExp =
  /\bproofs\b[^.]{0,120}\b(appendi|supplement|omit|(full|extended|long) version|technical report)|\b(omit|defer|appendi|supplement)[^.]{0,80}\bproofs\b/i;

export const missingProof: Rule = {
  id: "proof/missing",
  level: "warning",
  summary: "A theorem, lemma or proposition with no proof and no source",
  description:
    "A reviewer cannot check it. A proof counts wherever it stands, if it follows the result or a restatement, or " +
    "names it. So do a citation in the statement or the sentence that leads to it, and words nearby that say where " +
    "the argument is. Corollaries are left alone. Proofs in a file that the paper does not read get one finding.",
  commentType: "missing_information",
  examples: {
    valid: [
      {
        name: "Proved in the appendix",
        preamble: PREAMBLE,
        body: `${THEOREM}\n\\appendix\n\\section{Proof of Theorem~\\ref{t}}\nEach step lowers the count.`,
      },
      { name: "Cited", preamble: PREAMBLE, body: "\\begin{theorem}[\\cite{a}]Every run ends.\\end{theorem}" },
    ],
    invalid: [
      {
        name: "Only the second is proved",
        preamble: PREAMBLE,
        body: `${THEOREM}\n\\begin{theorem}No run repeats.\\end{theorem}\n\\begin{proof}Each step lowers the count.\\end{proof}`,
        finds: ["Every run"],
      },
    ],
  },
  async check({ paper, report, skip }: RuleContext): Promise<void> {
    const results = resultsOf(paper);
    if (results.length === 0) return;
    const unread = unreadInput(paper);
    if (unread !== undefined) {
      skip(`"${unread}" could not be read, and may hold proofs.`);
      return;
    }
    const paragraphs = ownPassages(paper).filter(({ kind }) => kind === "paragraph");
    const hasOwnAppendix = proofsOf(paper).some(({ node }) => paper.sectionOf(node)?.inAppendix);
    if (!hasOwnAppendix && ownPassages(paper).some(({ text }) => PROOFS_ELSEWHERE.test(text))) return;
    const supported = withRestatements(
      paper,
      new Set([...provedResults(paper), ...results.filter((result) => isBacked(result, paper, paragraphs))]),
    );
    const unproved = results.filter((result) => !supported.has(result) && !/^(corollary|claim)$/.test(result.kind));
    const leftOut = await proofsLeftOut(paper, unproved);
    const [first, ...others] = leftOut?.proved.filter(({ node }) => !node.maybe) ?? [];
    const covered = new Set(others);
    for (const result of unproved.filter((each) => !covered.has(each))) {
      const { node, kind, keys } = result;
      const name = keys[0] ?? (titleOf(result) || clipped(plainText(node.children), 40));
      report({
        at: node.maybe ? node : { file: node.file, start: node.start, end: Math.min(node.end, node.start + 1) },
        subject: name,
        title: `${capitalised(kind)} "${name}" has no proof or citation`,
        explanation: "Prove it, say where the proof is, or cite its source.",
        confidence: "medium",
        ...(leftOut && result === first
          ? {
              subject: leftOut.path,
              title: `The proof of ${kind} "${name}"${others.length > 0 ? ` (and ${others.length} more)` : ""} is left out of the paper`,
              explanation: `It is in ${leftOut.path}, which the paper does not read. Include that file, or say where readers can find the proofs.`,
            }
          : {}),
      });
    }
  },
};

function provedResults(paper: Paper): Result[] {
  const proofs = proofsOf(paper);
  const mentioned = referencesInProse(paper).flatMap(({ passage, index, keys }) => {
    const results = keys.flatMap((key) => resultsByKey(paper).get(key) ?? []);
    if (results.length === 0) return [];
    const isAppendixHeading = passage.kind === "heading" && passage.section?.inAppendix;
    return isAppendixHeading || ARGUED.test(sentenceAround(passage.text, index)) ? results : [];
  });
  // A proof whose subject is not known may be that of any earlier result.
  const claimed = new Set(
    proofs
      .filter(({ proves, node }) => proves.length > 0 && isProofEnvironment(node))
      .map(({ node }) => paper.sectionOf(node)),
  );
  const parents = new Set(paper.sections.map(({ parent }) => parent));
  const unplaced = proofs.findLast(({ proves, node, title }) => {
    const section = paper.sectionOf(node);
    const isMereHeading =
      section?.node === node && (parents.has(section) || claimed.has(section)) && !/\d|main/i.test(title);
    return proves.length === 0 && !isMereHeading;
  });
  const earlier = resultsOf(paper).filter(({ node }) => node.order < (unplaced?.node.order ?? 0));
  return [...proofs.flatMap(({ proves }) => proves), ...mentioned, ...earlier];
}

/** The statement, or the text on either side of it, gives a source or an argument. */
function isBacked(result: Result, paper: Paper, paragraphs: readonly Passage[]): boolean {
  const { node, lastOrder } = result;
  const cites = descendants(node).some((inner) => inner.type === "command" && /cite/i.test(inner.name));
  // A title such as "Hoeffding's inequality" names a result that is known.
  const isKnown = /informal|\b(19|20)\d\d\b|\w['’]s?\s|\p{Ll}[-–]\p{Lu}|\b(theorem|lemma|inequality|thm)\b/iu.test(
    titleOf(result)
      .replace(/^main \w+$/i, "")
      .replace(/-/g, " "),
  );
  if (cites || isKnown) return true;
  const startOf = (passage: Passage): number => passage.nodeAt(0).order;
  const [first, last] = [node.order, lastOrder].map((order) => lastAtOrBefore(paragraphs, order, startOf)) as [
    number,
    number,
  ];
  const section = paper.sectionOf(node);
  const [before = "", after = ""] = [paragraphs[first], paragraphs[last + 1]].map((passage) =>
    passage && passage.section === section && !isInsideOther(passage, paper) ? passage.text : "",
  );
  const lead = sentenceBefore(before, before.length - 1) + before.slice(-1);
  const inside = paragraphs
    .slice(first + 1, last + 1)
    .map(({ text }) => text)
    .join(" ");
  const next = sentenceAfter(after, 0);
  return (
    ARGUED.test(lead) ||
    (INTRODUCES.test(lead) && /\uE002|appendi|\b(thus|hence|therefore|obtain|yields?|gives)\b/i.test(lead)) ||
    ARGUED.test(next) ||
    /^(See|Indeed|This (result|theorem|lemma))\b.*(\uE002|\uE003)|^Indeed/.test(next) ||
    /\bproofs?\b/i.test(`${before.slice(-300)} ${inside} ${after.slice(0, 600)}`)
  );
}

/** The passage belongs to another statement or its proof. */
function isInsideOther(passage: Passage, paper: Paper): boolean {
  const { order, parent } = passage.nodeAt(0);
  const results = resultsOf(paper);
  const result = results[lastAtOrBefore(results, order, ({ node }) => node.order)];
  return (result !== undefined && order <= result.lastOrder) || (parent !== undefined && isProofEnvironment(parent));
}

/** A result is supported when a copy of it is: one with its title or its words, or that names it in its title. */
function withRestatements(paper: Paper, supported: ReadonlySet<Result>): Set<Result> {
  const results = resultsOf(paper);
  const all = new Set(supported);
  const wordsOf = ({ node }: Result): string => plainText(node.children).replace(/\s/g, "").slice(0, 80);
  for (const markOf of [titleOf, wordsOf]) {
    for (const [mark, copies] of groupBy(results, markOf)) {
      if (mark !== "" && copies.some((copy) => supported.has(copy))) for (const copy of copies) all.add(copy);
    }
  }
  for (const result of results) {
    const originals = resultsNamedIn(paper, result.node.args);
    if (originals.length > 0) for (const copy of [result, ...originals]) all.add(copy);
    // thm-restate makes a command that repeats the statement, which is done where it is proved.
    const repeat = result.node.name === "restatable" ? rawText(argument(result.node, 1)).trim() : "";
    if (repeat !== "" && paper.commands(repeat).length > 0) all.add(result);
  }
  return all;
}
