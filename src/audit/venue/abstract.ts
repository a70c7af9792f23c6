import * as z from "zod";
import { counted } from "../../base/wording.ts";
import { countWords } from "../../length/words.ts";
import type { Command, Environment } from "../../paper/latex/nodes.ts";
import { ancestor, childrenOf, descendants, isNamed } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { ANY_PLACEHOLDER, PLACEHOLDER } from "../../paper/prose.ts";
import { openingOf } from "../../paper/source.ts";
import { doubtAbout, type Target } from "../../venue/target.ts";
import type { Fact } from "../../venue/venue.ts";
import { englishPassages, matchesIn } from "../own-prose.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { neighbour } from "./settings.ts";
import { isForVenue } from "./standing.ts";

interface Options {
  /** These overrule the venue's limits. */
  readonly "least-words": number | null;
  readonly "most-words": number | null;
}

const USUAL_LEAST: number = 30;
const USUAL_MOST: number = 350;
/** A kit's sample abstract is about itself. */
const KIT_TEXT: RegExp = /\babstracts?\b|\bthis (document|template|demo file)\b|\bLaTeX\b/i;
const KEYWORDS: RegExp = /^\W*(key ?words?|index terms)\b/i;
const CITATION: RegExp = new RegExp(PLACEHOLDER.citation, "g");

const abstractOf = (words: number): string =>
  `\\begin{abstract}\n${"We study one thing well. ".repeat(words / 5).trim()}\n\\end{abstract}`;

export const abstract: Rule<Options> = {
  id: "venue/abstract",
  level: "warning",
  formats: ["latex", "markdown", "pdf"],
  summary: "The abstract is too long or too short, or cites something.",
  description:
    `The limits are the venue's, or else ${USUAL_LEAST} to ${USUAL_MOST} words; the options least-words and ` +
    "most-words overrule both. A thesis has no upper limit. An abstract is shown without the reference list, so a " +
    "citation in it leads nowhere. Where the venue wants one paragraph, a second is a minor finding.",
  options: z.strictObject({
    "least-words": z.int().min(0).nullable().default(null),
    "most-words": z.int().min(1).nullable().default(null),
  }),

  check(context): void {
    const { paper, target, report } = context;
    const node = paper.environments("abstract")[0] ?? paper.commands("abstract").find(({ args }) => args.length > 0);
    if (!node || node.maybe) return;
    const passages = paper.passages.filter(
      (passage) => passage.kind === "abstract" && ancestor(passage.nodeAt(0), (parent) => parent === node),
    );
    const keywords = passages.findIndex(({ text }) => KEYWORDS.test(text));
    const own = keywords < 0 ? passages : passages.slice(0, keywords);
    const problem = lengthProblem(node, own, context);
    if (problem) report({ ...problem, at: openingOf(node) });

    const rules = isForVenue(target) ? target.venue?.abstract : undefined;
    const reason =
      rules?.citations?.value === false
        ? `${target.venue?.event} allows none there.`
        : "Indexes and submission forms show the abstract without the reference list.";
    const citations = matchesIn(paper, own, CITATION).filter(
      (each) => !isNamed(each.node, "citeauthor", "citeyear", "fullcite"),
    );
    const [first] = citations;
    if (first) {
      const [what, advice] =
        citations.length > 1
          ? [`${citations.length} citations`, "This is the first. Name the works in words, and cite them"]
          : ["a citation", "Name the work in words, and cite it"];
      report({
        at: first.at,
        subject: "citations",
        title: `The abstract has ${what}`,
        explanation: `${reason} ${advice} in the introduction.`,
      });
    }
    const [, second] = own.filter((passage) => isParagraph(passage, node, paper));
    if (rules?.oneParagraph?.value && second) {
      report({
        at: second.spanOf(0, 1),
        subject: "paragraphs",
        title: "The abstract has more than one paragraph",
        explanation: `${target.venue?.event} asks for a single one. Remove the break before this line.`,
        level: "minor",
      });
    }
  },

  examples: {
    valid: [
      { name: "Within the usual limits", body: abstractOf(40) },
      { name: "A kit's sample", venue: "lncs", body: "\\begin{abstract}\nPut your abstract here.\n\\end{abstract}" },
    ],
    invalid: [
      {
        name: "Under LNCS's 150 words",
        venue: "lncs",
        body: abstractOf(40),
        finds: ["\\begin{abstract}"],
        says: "minimum of 150",
      },
      {
        name: "A citation",
        body: abstractOf(30).replace("\n\\end", "\nWe extend MadeUp~\\cite{madeup}.\n\\end"),
        finds: ["\\cite"],
      },
      {
        name: "Several citations make one finding",
        body: abstractOf(30).replace("\n\\end", "\nWe extend One~\\cite{one}\nand Two~\\cite{two}.\n\\end"),
        finds: ["\\cite{one}"],
        says: "2 citations",
      },
    ],
  },
};

function isParagraph(passage: Passage, node: Command | Environment, paper: Paper): boolean {
  const first = passage.nodeAt(0);
  const isPlain = ancestor(first, (parent) => parent.type === "environment" || parent === node) === node;
  // What follows a list goes on with the same paragraph.
  return isPlain && countWords(passage.text) >= 10 && neighbour(first, -1, paper)?.type !== "environment";
}

function lengthProblem(
  node: Command | Environment,
  passages: readonly Passage[],
  { paper, target, options }: RuleContext<Options>,
): Omit<Problem, "at"> | undefined {
  const text = passages.map((passage) => passage.text).join(" ");
  // Other languages pack more or less into a word.
  if (passages.length > 0 && !passages.some((passage) => englishPassages(paper).includes(passage))) return undefined;
  const rules = isForVenue(target) ? target.venue?.abstract : undefined;
  const words = countWords(text);
  const most = limitOf(options["most-words"], rules?.mostWords, isThesis(paper) ? Infinity : USUAL_MOST, target);
  const least = limitOf(options["least-words"], rules?.leastWords, USUAL_LEAST, target);
  if (words > most.words) {
    return {
      subject: "too long",
      title: `The abstract has ${counted(words, "word")}, over ${most.whose} limit of ${most.words}`,
      explanation: `Cut ${counted(words - most.words, "word")}. ${most.doubt}`.trim(),
    };
  }
  const isUnread = text.includes(PLACEHOLDER.unknown)
    ? words < USUAL_LEAST
    : words === 0 && descendants(childrenOf(node)).some(({ type }) => type === "command");
  if (words + (text.match(ANY_PLACEHOLDER)?.length ?? 0) >= least.words || isUnread || KIT_TEXT.test(text))
    return undefined;
  return {
    subject: "too short",
    title: `The abstract has ${counted(words, "word")}, under ${least.whose} minimum of ${least.words}`,
    explanation: `State the problem, the method and the main result. ${least.doubt}`.trim(),
  };
}

function limitOf(
  configured: number | null,
  fact: Fact<number> | undefined,
  usual: number,
  target: Target,
): { words: number; whose: string; doubt: string } {
  if (configured !== null) return { words: configured, whose: "the configured", doubt: "" };
  if (!fact) return { words: usual, whose: "the usual", doubt: "" };
  return { words: fact.value, whose: `${target.venue?.event}'s`, doubt: doubtAbout(target, fact) ?? "" };
}

function isThesis(paper: Paper): boolean {
  return paper.sections.some(({ level }) => level === 0);
}
