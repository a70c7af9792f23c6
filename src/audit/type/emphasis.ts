import { lazy } from "../../base/collections.ts";
import { clipped } from "../../base/wording.ts";
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { argument, descendants, isNamed, plainText, rawText } from "../../paper/latex/tree.ts";
import type { Paper, Passage } from "../../paper/model.ts";
import { englishPassages } from "../own-prose.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isInRunningText } from "./body.ts";
import { located, placesIn } from "./places.ts";
import { isBlank, sibling } from "./surroundings.ts";
import { anyOf, isListed } from "./words.ts";

const CAPITALS: RegExp = /(?<=[\p{Ll},] )\p{Lu}{2,}(?: \p{Lu}{2,}){0,5}(?=[ ,.;:!?]|$)/gu;
const COLOUR: RegExp =
  /\b(red|green|blue|orange|purple|violet|yellow|pink|cyan|magenta|teal|brown|gr[ae]y|colou?r(s|ed)?|highlight(s|ed)?|shaded)\b/i;
/** Longer stretches of colour mark a revision. */
const MOST_STRESSED_WORDS: number = 12;
const MEND: string = "Use \\emph, which also shows in black and white and does not shout.";

const stressedWord: () => RegExp = lazy(() => new RegExp(`\\b${anyOf("stressed-words").toUpperCase()}\\b`));

export const emphasis: Rule = {
  id: "type/emphasis",
  level: "strict",
  summary: "Colour or capitals for stress",
  description:
    "It finds a few coloured words, or a common word in capitals, inside a sentence. Colour that the paragraph " +
    "explains, acronyms, logical operators and the keywords of a specification are left alone.",
  examples: {
    valid: [
      { name: "Italics and acronyms", body: "We do \\emph{not} tune the GPU code, or use AND and NOT gates." },
      { name: "A legend", body: "Errors are shown in \\textcolor{red}{red}." },
    ],
    invalid: [
      { name: "Capitals", body: "We do NOT tune on the test set.", finds: ["NOT"] },
      { name: "Colour", body: "This step is \\textcolor{red}{very important} in practice.", finds: ["important"] },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const passages = englishPassages(paper).filter(({ kind }) => /paragraph|abstract|footnote/.test(kind));
    for (const problem of [...capitals(paper, passages), ...colours(paper, passages)]) report(problem);
  },
};

function capitals(paper: Paper, passages: readonly Passage[]): Problem[] {
  const places = placesIn(paper, passages, CAPITALS).filter(({ match }) => stressedWord().test(match[0]));
  const defined = (word: string): boolean => passages.some(({ text }) => text.includes(`(${word})`));
  const hasKeywords = passages.some(({ text }) => /\b(AND|OR|XOR|SHALL|SELECT|RFC)\b/.test(text));
  const isName = new Map(
    [...new Set(places.map(({ match }) => match[0]))]
      .filter((word) => isListed("stressed-words", word.toLowerCase()))
      .map((word) => [word, defined(word)]),
  );
  return places
    .filter(({ match: [words], after }) => {
      const isKeyword = hasKeywords && /^(NOT|ALL|ANY|MUST|SHOULD|MUST NOT|SHOULD NOT)$/.test(words);
      return !isKeyword && !isName.get(words) && !/^ (gate|operat|label|class|token|setting|condition)/.test(after);
    })
    .map((place) => ({ ...located(place), title: `"${place.match[0]}" is stressed with capitals`, explanation: MEND }));
}

function colours(paper: Paper, passages: readonly Passage[]): Problem[] {
  const stressed = new Map<Node, { command: Command; words: string }>();
  for (const command of paper.commands("textcolor", "color")) {
    const content = colouredBy(command);
    const isOwnMarkup = command.call === undefined || COLOUR.test(command.call.name);
    if (
      !isOwnMarkup ||
      command.inMath ||
      /black|white/.test(rawText(argument(command))) ||
      !isInRunningText(paper, command)
    )
      continue;
    const first = descendants(content, (node) => !isNamed(node, "textcolor", "color")).find(
      (node) => node.type === "text" && !isBlank(node) && !node.call,
    );
    const words = first ? plainText(content) : "";
    if (first && /\p{Ll}{2}/u.test(words) && !/^\W|:/.test(words) && words.split(" ").length <= MOST_STRESSED_WORDS)
      stressed.set(first, { command, words });
  }
  if (stressed.size === 0) return [];
  const unexplained = passages.filter(({ text }) => !COLOUR.test(text));
  return placesIn(paper, unexplained, /[\p{L}\d]+/gu).flatMap(({ node, passage }) => {
    const found = stressed.get(node);
    stressed.delete(node);
    if (found === undefined || passage.text.length < found.words.length + 10) return [];
    const words = clipped(found.words, 40);
    return [{ at: found.command, subject: words, title: `"${words}" is stressed with colour`, explanation: MEND }];
  });
}

function colouredBy(command: Command): readonly Node[] {
  if (command.name === "textcolor") return argument(command, 1)?.children ?? [];
  const opensGroup = command.parent?.type === "group" && sibling(command, -1) === undefined;
  return opensGroup && command.parent?.type === "group" ? command.parent.children.slice(1) : [];
}
