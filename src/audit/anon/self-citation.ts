import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, isNamed, listItems, rawText, requiredArguments } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { ANY_PLACEHOLDER, PLACEHOLDER } from "../../paper/prose.ts";
import { saysWithheld } from "../../venue/placeholders.ts";
import { englishPassages, matchesIn } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isHiddenByStyle } from "./printed.ts";

const CITE: string = PLACEHOLDER.citation;
const EARLIER: string =
  "own|earlier|previous|prior|recent|past|preceding|former|companion|conference|workshop|published|concurrent";
const WORK: string =
  "works?|papers?|stud(?:y|ies)|publications?|articles?|research|thesis|dissertation|preprint|report|version";
const DID: string =
  "(?:have |had |(?:\\w+ly|also|already|first) ){0,2}(?:showed|shown|found|introduced|proposed|presented|developed|proved|demonstrated|described|studied|reported|established|argued|observed|built|designed|released|derived|investigated|explored)";
/** Said only of one's own work, unlike "found", which may report on another's. */
const MADE: string =
  "(?:showed|shown|introduced|proposed|presented|developed|proved|demonstrated|described|studied|established|built|designed|released|derived|published|created|collected|investigated)";
const ADVERBS: string = "(?:(?:have|has|had|\\w+ly|also|already|first) ){0,3}";
const PAST_WORK: string = `(?:an? )?(?:earlier|previous|prior|recent|past|companion|preceding) (?:${WORK})`;
const OUR_GROUP: string = "our (?:own )?(?:research )?(?:group|lab|laboratory|team)";
/** A plain object: with "as", "that" or a participle, what follows may be about other people. */
const OBJECT: string =
  "(?: (?!(?:as|than|that|which|those|like|unlike|to|with|from|not|\\w+ed|found|seen|shown|known|given|done)\\b)[\\w-]+){0,5}?";
/** After one of these, a citation belongs to something else. */
const LINKING: string = "(?:with|of|to|and|by|from|using|uses?|is|are|than|as|match\\w*|follow\\w*)\\b";
/** Words of the same clause. */
const within = (most: number): string =>
  `(?:[^.;:!?${CITE}]|[;:](?= see\\b)|\\.(?=[,\\w])|(?<=e\\.g|i\\.e|\\bal|\\bcf|\\bRefs?)\\.){0,${most}}`;

const SELF_CITATION: RegExp = new RegExp(
  [
    `\\b(?:our|my) (?:(?:most|very) )?(?:${EARLIER})(?:,? [\\w-]+){0,2}? (?:${WORK})\\b${within(120)}${CITE}`,
    `\\b(?:our|my) (?:own )?(?:earlier|previous(?:ly)?|recent(?:ly)?|prior(?= (?:method|system|approach|result|model|finding)))(?: (?!${LINKING})[\\w-]+){1,4}?(?: in)?[\\s(]*${CITE}`,
    `\\b(?:our|my) (?:preliminary|original|initial) (?:${WORK})(?: in)?[\\s(]*${CITE}`,
    `\\b(?:our|my) (?:papers?|articles?|publications?|thesis|preprint|work(?= in\\b|\\s*\\(?${CITE})|(?:19|20)\\d\\d \\w+)(?: in)?[\\s(]*${CITE}`,
    `${CITE}[ ,(]{1,3}(?:(?:which is|is|in) )?our (?:own )?(?:earlier|previous|prior) (?:${WORK})\\b`,
    `\\b(?:we|I) (?:have |had )?(?:previously|earlier|recently) (?:\\w+ed|shown|found|built)\\b${within(120)}${CITE}`,
    `\\b(?:Previously|In (?:an? )?(?:earlier|previous|prior|recent|past|companion) (?:${WORK})),? (?:we|I) ${within(120)}${CITE}`,
    `\\bin (?:${PAST_WORK}\\s*|Refs?\\.\\s*)?\\(?${CITE}(?:,? (?:and )?${CITE}){0,3}\\)?,? (?:we|I) ${DID}\\b`,
    `\\b(?:we|I) ${ADVERBS}${MADE}${OBJECT} (?:in ${PAST_WORK}|elsewhere)(?: that\\b${within(120)}|[\\s,;(]*(?:see )?)${CITE}`,
    `\\b${MADE} (?:by us|(?:by|in) ${OUR_GROUP})(?: (?:for|in|as part of) ${PAST_WORK}| earlier| previously)?[\\s,;(]*(?:see |in )?${CITE}`,
    `\\b${OUR_GROUP}(?:['’]s (?:[\\w-]+ )?(?:${WORK})| ${ADVERBS}${MADE})\\b${OBJECT}[\\s(]*${CITE}`,
    `\\b(?:our|my) (?:(?!${LINKING})[\\w'’-]+ ){1,2}(?:paper|publication|preprint|thesis|dissertation)[\\s(]*${CITE}`,
    `\\b(?:we|I) ${DID} (?:(?:this|it|earlier|previously|before|elsewhere) ){0,2}in\\s${CITE}`,
    `\\b(?:as|that|which) (?:we|I) ${DID} (?:earlier|previously|before|elsewhere)\\s${CITE}`,
    `\\b(?:(?:one|some|two|three) of (?:us|the (?:present |current )?authors of this)|the present authors?)\\b${within(80)}${CITE}`,
    `\\b(?:${WORK}) (?:by|of|from) (?:us|ours|our (?:own )?(?:group|lab|team))\\b${within(40)}${CITE}`,
  ]
    .join("|")
    // A tie is a space too.
    .replaceAll(" ", "\\s"),
  "gi",
);
/** "As in X, we showed" follows another's work; "our previous section" is this paper. */
const FOLLOWS: RegExp = /\b(?:as|like|unlike|than|those|that|used|described|proposed|done|\w+ed)\s$/i;
/** Only at the head of its clause does "in [citation]" say where we did it, unlike in "with the loss in [citation], we". */
const OPENS_CLAUSE: RegExp =
  /(?:^|[.!?:;(]|\b(?:and|but|while|whereas|however|example|instance|earlier|later|\w+ly),?)[\s\uE000-\uE0FF]*$/i;
const INSIDE_PAPER: RegExp =
  /\b(?:sections?|chapters?|paragraphs?|above|following|similar|consistent|line with|as in|defined|mentioned|noted)\b|\uE003/i;

export const selfCitation: Rule = {
  id: "anon/self-citation",
  level: "warning",
  formats: ["latex", "markdown", "pdf"],
  summary: "An anonymous paper cites a work as the authors' own.",
  description:
    'Wording such as "our earlier work" beside a citation leads reviewers to the authors\' names. Citing oneself in ' +
    "the third person is fine, and so is a citation whose entry is anonymised, or an example in quotation marks.",
  appliesTo: (target) => target.anonymous,

  check({ paper, target, report }: RuleContext): void {
    const citing = englishPassages(paper).filter(({ text }) => text.includes(CITE));
    for (const { passage, match, at, node } of matchesIn(paper, citing, SELF_CITATION)) {
      const [words] = match;
      const before = passage.text.slice(Math.max(0, match.index - 30), match.index);
      const citation = passage.nodeAt(match.index + words.indexOf(CITE));
      const isQuoted =
        /(``|[“"`‘])(\w+ ){0,3}$/.test(before) ||
        ancestor(node, (parent) => isNamed(parent, "quote", "quotation", "enquote"));
      const isOthers = /^in\b/.test(words) && (FOLLOWS.test(before) || !OPENS_CLAUSE.test(before));
      if (isQuoted || isOthers || INSIDE_PAPER.test(words)) continue;
      // A citation in a PDF has no key.
      const isAnonymised = paper.format !== "pdf" && keysOf(citation).every((key) => isWithheld(key, paper));
      if (isHiddenByStyle(node, paper, target) || isAnonymised) continue;
      const shown = clipped(words.replace(CITE, "[citation]").replace(ANY_PLACEHOLDER, "…"), 70);
      report({
        at,
        subject: `${keysOf(citation).join(",")}: ${clipped(shown, 30)}`,
        title: `"${shown}" tells reviewers who the authors are`,
        explanation: "Keep the citation, and speak of that work in the third person, as of anybody else's.",
      });
    }
  },

  examples: {
    valid: [
      { name: "The third person", stage: "anonymous", body: "We extend the earlier work of \\citet{writer20}." },
      { name: "Following others", stage: "anonymous", body: "As in \\cite{writer20}, we observed no gain." },
    ],
    invalid: [
      {
        name: "Our earlier work",
        stage: "anonymous",
        body: "This extends\nour earlier work on sorting~\\cite{writer20}.",
        finds: ["our earlier work"],
      },
      {
        name: "We, in a cited paper",
        stage: "anonymous",
        body: "In \\cite{writer20}, we proved the bound.",
        finds: ["we proved"],
      },
    ],
  },
};

function keysOf(citation: Node): string[] {
  return citation.type === "command" ? listItems(rawText(requiredArguments(citation).at(-1))) : [];
}

function isWithheld(key: string, { bibliography }: Paper): boolean {
  const author = bibliography.entry(key)?.fields.get("author")?.value;
  return author === undefined ? /^anon/i.test(key) : saysWithheld(author) || /^\W*authors?\W*$/i.test(author);
}
