// What anonymising a paper leaves in its text.
import { clipped } from "../../base/wording.ts";
import type { Node } from "../../paper/latex/nodes.ts";
import { ancestor, argument, isNamed, plainText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { ANY_PLACEHOLDER } from "../../paper/prose.ts";
import type { Span } from "../../paper/source.ts";
import { authorFields } from "../../venue/authors.ts";
import type { Target } from "../../venue/target.ts";
import { isAnonymised, linksOf } from "../links.ts";
import { matchesIn, ownPassages } from "../own-prose.ts";
import type { Problem } from "../rule.ts";

const NO_NAME: RegExp =
  /^\W*anon(ymous|ymi[sz]ed)?\b|\banonymous (authors?|institutions?|affiliations?|submission|university)\b|\b(double[- ]blind|blind review)\b|\b(withheld|redacted)\b|^(paper|submission) (id\b|#|number)|^匿名/i;

const TAKEN_OUT: string = "omitted|removed|hidden|withheld|redacted|blinded|suppressed|masked|anonymi[sz]ed";
const REVIEW: string =
  "(?:the )?(?:(?:double|single)[- ])?(?:blind |anonymous |peer[- ]){0,2}(?:review(?:ing)?|submission)";
const OWN_THING: string =
  "links?|urls?|repository|citations?|references?|acknowledge?ments?|affiliations?|institution|funding|grant";
const WITHHELD: RegExp = new RegExp(
  [
    // A sentence that reports on a study, "ten records were removed for review by a doctor", goes on.
    `\\b(?:${TAKEN_OUT}) (?:for|during|due to) ${REVIEW}(?: (?:process|purposes|period))?(?=\\s*(?:[.,;)\\]]|$|and will))`,
    `\\b(?:${OWN_THING})(?: \\w+){0,3} (?:${TAKEN_OUT}) (?:for|to (?:preserve|maintain|ensure|keep)) (?:(?:the )?authors?'? )?(?:anonymity|blinding)`,
    `(?:^|(?<=[[(]))(?:${TAKEN_OUT}) (?:for|to (?:preserve|maintain)) anonymity`,
    "\\[(?:anonymous|anonymi[sz]ed|hidden|redacted|blinded) (?:link|url|repository|institution|university|citation)\\]",
    "\\[(?:link|url|citation) (?:hidden|omitted|removed|redacted|withheld)\\]",
  ].join("|"),
  "gi",
);
const WITHHELD_CLUE: RegExp = new RegExp(`(?:${TAKEN_OUT}) (?:for|during|due|to)\\b|\\[[ahrbluc]`, "i");
const OTHERS_DATA: RegExp =
  /\b(were|was|participants?|patients?|students?|respondents?|reviewers|papers|submissions|manuscripts)\b[^.[(]*$/i;
const PROMISE: RegExp =
  /\b(?:code|data(?:sets?)?|models?|links?|implementation|repository)\b[^.]{0,100}\b(?:upon|after|on) (?:the )?(?:paper(?:'s)? )?(?:acceptance|review (?:period|process))(?! (?:rate|test|prob|crit|of (?!th(?:is|e) (?:paper|work|manuscript))))/gi;
const FUTURE: RegExp = /\b(will|plan|intend|to be)\b/i;

export function reviewTraces(paper: Paper, target: Target): Problem[] {
  return [...namelessAuthors(paper, target), ...hiddenLinks(paper), ...withheldText(paper), ...promises(paper, target)];
}

/** A style that is still in its anonymous mode is venue/mode's to report. */
export function namelessAuthors(paper: Paper, { style }: Target): Problem[] {
  const last = paper.commands("author").at(-1);
  const keepsLast =
    /^(article|report|book|IEEEtran|llncs)$/.test(paper.documentClass?.name ?? "") &&
    !paper.packages.some(({ name }) => name === "authblk");
  const fields = (style?.hides.authors ? [] : authorFields(paper))
    .filter(({ node }) => !keepsLast || node.name !== "author" || node === last)
    .map(({ node, parts }) => ({ node, part: parts.find((part) => NO_NAME.test(part)) }));
  const short = paper.definitions.findLast(({ name, maybe }) => name === "shortauthors" && !maybe);
  const first = fields.find(({ part }) => part !== undefined);
  const [at, text] = first
    ? [first.node as Span, first.part]
    : [short, NO_NAME.test(short?.body ?? "") ? short?.body : undefined];
  if (!at || text === undefined || style?.hides.authors) return [];
  return [
    {
      at,
      subject: "author",
      title: `The author block still says "${clipped(text, 50)}"`,
      explanation: "Put in the real names and affiliations.",
    },
  ];
}

function hiddenLinks(paper: Paper): Problem[] {
  return linksOf(paper)
    .filter(({ address, node }) => isAnonymised(address) && !(node.type === "verbatim" && node.display))
    .flatMap(({ address, at }) => {
      // The host alone is a mention of the service; elsewhere, "anonymous" may be part of a project's name.
      const isCopy = /^anonymous\.4open\.science\/.|[?&]view_only=/i.test(address);
      const isAccount =
        /^((github\.com|gitlab\.com|huggingface\.co(\/datasets|\/spaces)?|sites\.google\.com\/view)\/[^/]*anon|[^./]*anon[^./]*\.github\.io)/i.test(
          address,
        );
      if (!isCopy && !isAccount) return [];
      return [
        {
          at,
          subject: address,
          title: `The link ${clipped(address, 60)} is still the anonymous one`,
          explanation: "Such copies expire. Link to the lasting repository.",
          ...(isCopy || /\/anon(ymous)?(\/|$)/i.test(address) ? {} : { level: "warning" as const }),
        },
      ];
    });
}

function isQuoted(node: Node, before: string): boolean {
  return (
    /(``|[“"`‘])[\w ]*$/.test(before) ||
    ancestor(node, (parent) => isNamed(parent, "quote", "quotation", "enquote")) !== undefined
  );
}

function withheldText(paper: Paper): Problem[] {
  const inProse = matchesIn(paper, ownPassages(paper), WITHHELD, WITHHELD_CLUE)
    .filter(({ passage, match, node }) => {
      const before = passage.text.slice(Math.max(0, match.index - 60), match.index);
      return (
        !isQuoted(node, before) &&
        !OTHERS_DATA.test(before.replace(new RegExp(`\\b(${OWN_THING}) (was|were) $`, "i"), ""))
      );
    })
    .map(({ at, match }) => ({ at, text: match[0] }));
  const inNotes = paper
    .commands("thanks", "titlenote", "url")
    .map((node) => ({ at: node, note: plainText(argument(node)) }))
    .filter(({ note }) => WITHHELD_CLUE.test(note))
    .flatMap(({ at, note }) => (note.match(WITHHELD) ?? []).map((text) => ({ at, text })));
  return [...inProse, ...inNotes].map(({ at, text }) => ({
    at,
    subject: text.toLowerCase(),
    title: `The text still says "${clipped(text, 60)}"`,
    explanation: "Put back what was taken out for the review.",
  }));
}

/** A preprint may well be waiting for its acceptance. */
function promises(paper: Paper, { stage, stageConfigured }: Target): Problem[] {
  if (stage !== "camera-ready" || !stageConfigured) return [];
  return matchesIn(paper, paper.passages, PROMISE)
    .filter(
      ({ passage, match }) =>
        FUTURE.test(passage.text.slice(Math.max(0, match.index - 40), match.index) + match[0]) ||
        /\bavailable\b/.test(match[0]),
    )
    .map(({ at, match }) => ({
      at,
      subject: clipped(match[0].replace(ANY_PLACEHOLDER, "…"), 60),
      title: "The text still promises a release after acceptance",
      explanation: "The paper is accepted. Give the link, or reword the promise.",
    }));
}
