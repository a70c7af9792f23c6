import { folded, peopleIn } from "../../paper/bibtex/people.ts";
import { isNamed } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import { englishPassages } from "../own-prose.ts";
import { citationsInProse, type Mention } from "../refs/mentions.ts";
import type { Replacement, Rule, RuleContext } from "../rule.ts";
import { isInParentheses, sentenceBefore } from "../sentences.ts";
import { citationStyleOf, printedAs } from "./citation-style.ts";

const NATBIB: string = "\\usepackage{natbib}\\bibliographystyle{plainnat}";
const PREPOSITION: RegExp =
  /(?:^|[\s(])(in|by|of|from|(?<!the |instruction |path |line )following|follows?|unlike|than|see(?:,? (?:also|e\.g\.,?))?|such as|(?:similar(?:ly)?|according|due|refer|readers?|compared|contrast|contrary|analogous|thanks) to|(?:compared?|line|consistent|agrees?) with|(?:based|builds?|building|built) (?:on|upon))\s+$/i;
/** The preposition belongs to the verb, and the clause can end with it. */
const STRANDED: RegExp =
  /\b(interested|participated?|engaged?|lives?|believes?|opt|log(ged)?|zoom(ed)?|plug(ged)?|fill(ed)?|burn|consists?|aware|capable|composed|made|learns?|benefits?|suffers?|comes?|choose|to|can|cannot|they|we) (in|of|from|see)\s+$/i;
const CLAUSE_START: RegExp = /(?:\b(?:though|but|since|because|where|that|as)|^[\p{L} ]{2,25},|[;,] and|;)\s+$/iu;
const REPORTING_VERB: RegExp =
  /^\s(?:(?:also|first|further|recently|later|have|has|then)\s)?(?:(?:propos|introduc|us|demonstrat|observ|prov|argu|not|describ|provid|explor|investigat|analy[sz]|deriv|examin|defin|evaluat|compar|leverag|utiliz)(?:e|es|ed)|(?:show|present|report|suggest|consider|develop|extend|train|employ|adopt|perform|conduct)(?:s|ed)?|finds?|found|stud(?:y|ies|ied))\b/;
const AUTHORS: RegExp = /(\p{Lu}[\p{L}'’-]+)(\set\.?\sal\.?|\s(?:and|&)\s(\p{Lu}[\p{L}'’-]+))?,?\s*$/u;

export const textualCitation: Rule = {
  id: "cite/textual",
  level: "minor",
  summary: "A parenthetical citation used as a noun, or the authors named twice",
  description:
    'A sentence should read well without its parentheses, which "as shown by (Smith, 2020)" does not; and "Smith ' +
    'et al. (Smith et al., 2020)" says the name twice. With numeric citations "in [3]" is accepted, and only a ' +
    "number that opens a sentence as its subject is reported.",
  fix: "suggested",
  examples: {
    valid: [
      { name: "Each in its place", preamble: NATBIB, body: "\\citet{a} show that it is stable \\citep{b}." },
      {
        name: "Numbers",
        body: "As shown in~\\cite{a}, Smith et al.~\\cite{b} were right.\n\\bibliographystyle{plain}",
      },
    ],
    invalid: [
      {
        name: "After a preposition",
        preamble: NATBIB,
        body: "We use the grid proposed by \\citep{a}.",
        finds: ["grid"],
        fixed: "by \\citet{a}",
      },
      {
        name: "Named twice",
        preamble: NATBIB,
        body: "Later, Smith et al.~\\citep{a} refined it.",
        finds: ["Later"],
        says: "twice",
        fixed: "Later, \\citet{a} refined",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const style = citationStyleOf(paper);
    const english = new Set(englishPassages(paper));
    const runOn = passagesAfterRunInHeadings(paper);
    for (const citation of citationsInProse(paper)) {
      const { node, passage, index, keys } = citation;
      if (!english.has(passage) || passage.kind === "cell" || passage.kind === "heading") continue;
      const form = printedAs(node, style);
      const printsNames =
        form === "author-year" ||
        /^(citet|textcite|newcite)$/i.test(node.name) ||
        (node.name === "cite" && form === "text" && style.marker === "author-year");
      const command = style.textualCommand;
      const nameAt = printsNames ? repeatedName(citation, paper) : undefined;
      if (nameAt !== undefined) {
        report({
          at: passage.spanOf(nameAt, index + 1),
          subject: `twice ${keys.join(",")}`,
          title: "The authors are named twice",
          explanation: `The citation prints their names too. ${command ? `Use \\${command} alone.` : "Cite only the year here."}`,
          fix: rewritten(citation, nameAt, command),
        });
      } else if (form !== "text" && form !== "other" && isNoun(citation, form === "number", runOn)) {
        // Inside parentheses, the textual command would open a second pair.
        const isEnclosed = form === "author-year" && command !== undefined && isInParentheses(passage.text, index);
        const bare = command === "citet" ? "citealp" : "cite";
        report({
          at: node,
          subject: `${citation.before.trim().split(/\s/).at(-1)?.replace(/\P{L}/gu, "")} ${keys.join(",")}`,
          title:
            form === "number"
              ? "A bare citation number opens the sentence"
              : "A parenthetical citation is used as a noun",
          explanation: isEnclosed
            ? `Use \\${bare}, which adds no second pair of parentheses.`
            : command
              ? `Use \\${command}, which makes the authors part of the sentence.`
              : "Name the authors or the work before it.",
          fix: rewritten(citation, index, isEnclosed ? bare : command),
        });
      }
    }
  },
};

/** In "\paragraph{BERT} \citep{k} is a model", the heading is the subject. */
function passagesAfterRunInHeadings(paper: Paper): Set<Passage> {
  return new Set(
    paper.passages.filter(
      ({ section }, index, all) =>
        all[index - 1]?.kind === "heading" && !/[.:]$/.test(section?.title ?? "") && (section?.level ?? 0) >= 3,
    ),
  );
}

function isNoun(
  { passage, index, node, before, after }: Mention,
  isNumber: boolean,
  runOn: ReadonlySet<Passage>,
): boolean {
  if (/^['’]s\b/.test(after) && /(^|[,.;]|\b(?:and|to|in|of|with|on))\s*$/.test(before)) return true;
  const lead = sentenceBefore(passage.text, index);
  if (lead.trim() === "") {
    const followsHeading =
      index === 0
        ? runOn.has(passage) || /^\s(is|are)\b/.test(after)
        : passage.nodeAt(Math.max(0, index - 2)).parent !== node.parent;
    return (
      !followsHeading &&
      /^(,?\s(and\s)?\uE002)*(, (however|for \w+|in \w+),)?\s(?!and\b|or\b|for\b|in\b|with\b)\p{Ll}/u.test(after)
    );
  }
  if (isNumber) return false;
  if (/(?<!\ba )\b(while|whereas|although)\s+$/i.test(lead)) return true;
  const predicate = after.replace(/^\sand\s\uE002/, "");
  const isSubject = REPORTING_VERB.test(predicate) || (predicate !== after && /^\sboth\b/.test(predicate));
  if (isSubject && CLAUSE_START.test(lead)) return true;
  return PREPOSITION.test(before) && !STRANDED.test(before);
}

/** Where the names start, if the words before the citation are those that it prints. */
function repeatedName({ before, index, keys }: Mention, paper: Paper): number | undefined {
  const match = keys.length === 1 ? AUTHORS.exec(before.slice(-60)) : null;
  if (match === null) return undefined;
  const [whole, surname = "", others, second] = match;
  const field = paper.bibliography.entry(keys[0] ?? "")?.fields.get("author");
  const start = index - whole.length;
  if (field === undefined) return others && !second ? start : undefined;
  const people = peopleIn(field.value);
  const bears = (at: number, name: string): boolean =>
    people[at]?.surname === folded(name) && !people[at].isOrganisation;
  if (!bears(0, surname) || (second && !bears(1, second))) return undefined;
  // One name may be a method's or a company's.
  return others || (people.length === 1 && !/\b(the|a|an)\s$/i.test(before.slice(0, -whole.length)))
    ? start
    : undefined;
}

/** Puts the textual command in place of the citation's own, and of the passage's text from `from` on. */
function rewritten({ node, passage, index }: Mention, from: number, command: string | undefined): Replacement[] {
  const typed = /^\\[a-zA-Z]+/.exec(sourceOf(node))?.[0];
  const first = passage.nodeAt(from);
  if (!command || !typed || node.call || isNamed(node, "cites", "parencites", "autocites")) return [];
  if (from < index && (first.call || first.parent !== node.parent || first.file !== node.file)) return [];
  const { start } = passage.spanOf(from, from + 1);
  return [{ at: { file: node.file, start, end: node.start + typed.length }, text: `\\${command}` }];
}
