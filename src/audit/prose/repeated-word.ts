import { nameSet, perObject } from "../../base/collections.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { sourceOf } from "../../paper/source.ts";
import { englishPassages, matchesIn, type ProseMatch } from "../own-prose.ts";
import type { Problem, Replacement, Rule, RuleContext } from "../rule.ts";
import { sparingSamples } from "../samples.ts";
import { sentenceBefore } from "../sentences.ts";
import { promptTest } from "../type/prompts.ts";
import { isInCode, isInTypewriter } from "../type/surroundings.ts";
import { voiceAt } from "./voice.ts";

const REPEAT: RegExp = /\b([a-z]{2,30}|a)(?:[ \u00A0]\1\b)+/gi;
/** Next to one of these, the letters are part of a longer word, a path or a formula. */
const JOINED_BEFORE: RegExp = /([\p{L}\p{M}\d_/\\@\uE000-\uE006]|[^-]-|\S['’.])$/u;
const JOINED_AFTER: RegExp = /^([\p{L}\p{M}\d_/@+\uE000\uE004\uE006]|-(?!--)|['’.]\p{L}|\(s\))/u;
const DOUBLES: ReadonlySet<string> = nameSet(`
  that had her do very really many much far long so no yes bye ha blah bla etc log sin cos exp ad et chop well now
  again over more less times tsk boo knock win plus minus`);
/** Twice in a row, they are a slip whatever the sentence, but for the cases in MAY_MEET. */
const FUNCTION_WORDS: ReadonlySet<string> = nameSet(`
  the a an and or of to in on at by for with from as is are was were be been being has have we our it its this these
  those their they which than can could will would should may must not also but if when where while each into between such
  both only then there all using used`);
/** What comes before, when the first of two like words ends one phrase and the second starts another. */
const MAY_MEET: Readonly<Record<string, RegExp>> = {
  is: /\b(what\w*|whoever|where|how \w+|which one)( \S+){1,5} $/i,
  are: /\b(what\w*|who|where|how \w+|which ones)( \S+){1,5} $/i,
  was: /\b(what\w*|who|where)( \S+){1,5} $/i,
  in: /\b(log|plug|sign|zoom|fill|check|opt|built|kick|fad|mix|interested|turn|hand|bring|brought)\w*( \w+)? $/i,
  on: /\b(turn|switch|mov|go|going|later|so|early|(trained|based|rel(y|ies|ied)|depends?|focus\w*))\w*( (it|them))? $/i,
  to: /\b(is|are|be|was|were|it|they|we) (refer|attend|adher|allud)\w* $/i,
  for: /\b(is|are|be|was|were) (account|controll|call|correct|adjust)ed $/i,
  it: /\b(call|use|run|appl|train|see|remov|without|with|to|of|on)\w* $/i,
};

const PREPOSITION: RegExp = /^(for|to|in|on|with|of|from|at|by)$/;
/** "what to ask for for this task". */
const STRANDED: RegExp = /\b(what|whom|(which|what) \w+ to)( [\w-]+){1,6} $/i;

export const repeatedWord: Rule = {
  id: "prose/repeated-word",
  level: "minor",
  formats: ["latex", "markdown", "pdf"],
  summary: 'A word typed twice, as in "the the"',
  description:
    'A repeat across a line break counts. "That that", "had had", names, quotations, samples and table cells do not. The fix ' +
    "is safe for small words such as articles and prepositions; for other words it is only suggested.",
  fix: "safe",
  examples: {
    valid: [
      { name: "Good English", body: "We found that that run had had no effect. What it is is unclear." },
      { name: "Names", body: "We thank Wei Wei for the data from Bora Bora." },
      { name: "Part of a longer word", body: "It excels in in-context learning." },
      { name: "Table cells", body: "\\begin{tabular}{ll}on & on \\\\ off off & on\\end{tabular}" },
    ],
    invalid: [
      { name: "In a line", body: "We train the the model.", finds: ["the the"], fixed: "We train the model." },
      {
        name: "Across a line break",
        body: "We report the mean of\nof five runs.",
        finds: ["mean of"],
        fixed: "mean of\nfive runs.",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = englishPassages(paper).filter(({ kind }) => kind !== "cell");
    const repeats = matchesIn(paper, passages, REPEAT);
    // Nobody types a word four times by mistake: such a passage is shown for its repeats.
    const stutters = new Set(
      repeats.filter(({ match }) => match[0].split(/\s/).length > 3).map(({ passage }) => passage),
    );
    for (const found of repeats.filter(isSlip)) {
      const { passage, match, at, node } = found;
      if (stutters.has(passage) || isInCode(node) || isInTypewriter(node) || promptTest(paper)(node)) continue;
      const word = (match[1] as string).toLowerCase();
      const next = /^\W*(\w*)/.exec(passage.text.slice(match.index + match[0].length).slice(0, 40))?.[1];
      const problem: Problem = {
        at,
        subject: `${word} ${word} ${next}`,
        title: `"${word}" is repeated`,
        explanation: "Delete one, or put in the word that was meant.",
        fix: removal(found, paper),
        fixNeedsJudgement: !FUNCTION_WORDS.has(word) || mayNeedBoth(word, sentenceBefore(passage.text, match.index)),
      };
      report(sparingSamples(paper, problem, "words"));
    }
  },
};

function isSlip({ passage, match, node }: ProseMatch): boolean {
  const { text } = passage;
  const [first = "", second = "", ...more] = match[0].split(/\s/);
  const word = first.toLowerCase();
  const [from, to] = [match.index, match.index + match[0].length];
  if (JOINED_BEFORE.test(text.slice(Math.max(0, from - 2), from)) || JOINED_AFTER.test(text.slice(to, to + 3)))
    return false;
  const other = passage.nodeAt(to - 1);
  // A space that a command makes parts two things: an item's label from its text, or two lines.
  if (DOUBLES.has(word) || passage.nodeAt(from + first.length).type !== "text" || other.maybe || other.call)
    return false;
  const voice = voiceAt(passage, from);
  if (voice === "quoted") return false;

  const before = sentenceBefore(text, from);
  const isCapitalised = first !== word && first.slice(1) === word.slice(1);
  const opensSentence = isCapitalised && !/[\p{L}\d,]\s*$/u.test(before.slice(-3));
  const isOneStretch = other.parent === node.parent;
  if (!FUNCTION_WORDS.has(word)) {
    const isPlain = second === word && (first === word || opensSentence);
    return isPlain && isOneStretch && word.length > 2 && more.length === 0 && voice !== "set-apart";
  }
  if (MAY_MEET[word]?.test(before) || (PREPOSITION.test(word) && STRANDED.test(before))) return false;
  if (word === "a" && !/^ \S/.test(text.slice(to, to + 2))) return false;
  // "\emph{and} and": the word is spoken of.
  if (!isOneStretch && /^(and|or|in|is|as|to|for|with|are)$/.test(word) && standsAlone(node, other, word)) return false;
  if (second === word) return first === word || opensSentence;
  return isCapitalised && second === first && isOneStretch && /^(the|we|this|in|our|these|of|for|it)$/.test(word);
}

/** A relative clause may end in the first; and one "as" of two is often a slip for "is". */
function mayNeedBoth(word: string, before: string): boolean {
  return (
    word === "as" ||
    ((/^(is|are|was|were)$/.test(word) || PREPOSITION.test(word)) &&
      /\b(which|who|that (we|they|it))( [\w-]+){1,6} $/i.test(before))
  );
}

function standsAlone(first: ProseMatch["node"], second: ProseMatch["node"], word: string): boolean {
  return [first, second].some((node) => node.type === "text" && node.text === word);
}

/** Where the words of a passage start that can be edited. */
const editableWords: (paper: Paper) => (passage: Passage) => ReadonlySet<number> = perObject((paper) =>
  perObject((passage) => {
    const words = matchesIn(paper, [passage], /[a-z]+/gi).filter(({ isEditable }) => isEditable);
    return new Set(words.map(({ match }) => match.index));
  }),
);

/** Leaves line breaks as they are where it can, and never makes a blank line. */
function removal({ passage, match }: ProseMatch, paper: Paper): Replacement[] {
  // One word at a time, since markup may stand between the two.
  const words = editableWords(paper)(passage);
  const length = (match[1] as string).length;
  const [from, to] = [match.index, match.index + match[0].length];
  const isEditable = (start: number, end: number): boolean => passage.isLiteral(start, end) && words.has(start);
  const stretch = (start: number, end: number): Replacement[] => [{ at: passage.spanOf(start, end), text: "" }];
  const isDouble = to - from === 2 * length + 1;
  const isWordAndSpace = (start: number): boolean => {
    const { file, end } = passage.spanOf(start, start + length + 1);
    const isWhole = start + length < passage.text.length && isEditable(start, start + length + 1);
    return isDouble && isWhole && file.text[end - 1] === " " && /\S/.test(file.text.charAt(end));
  };
  if (isWordAndSpace(to - length)) return stretch(to - length, to + 1);
  if (isEditable(from, to)) return stretch(from + length, to);
  const isSame = sourceOf(passage.spanOf(from, from + length)) === match[0].slice(-length);
  return isSame && isWordAndSpace(from) ? stretch(from, from + length + 1) : [];
}
