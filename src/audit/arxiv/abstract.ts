import { grouped, listed } from "../../base/wording.ts";
import { childrenOf, descendants, isNamed, plainText } from "../../paper/latex/tree.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isPreprint } from "./upload.ts";

export const MOST_CHARACTERS: number = 1_920;
const SENTENCE: string = "The tide moves sand along the shore. ";

export const abstract: Rule = {
  id: "arxiv/abstract",
  level: "warning",
  summary: "An abstract that arXiv's form will not take",
  description:
    "At stage preprint. The form takes 1,920 characters, counted here as they print, without footnotes or keywords. " +
    "It takes only ASCII, so other characters typed into the abstract get a minor finding. The PDF may keep both.",
  appliesTo: isPreprint,
  examples: {
    valid: [
      {
        name: "1,849 characters",
        stage: "preprint",
        body: `\\begin{abstract}\n${SENTENCE.repeat(50)}\n\\end{abstract}`,
      },
    ],
    invalid: [
      {
        name: "Too long",
        stage: "preprint",
        body: `\\begin{abstract}\n${SENTENCE.repeat(55)}\n\\end{abstract}`,
        finds: ["begin{abstract}"],
        says: "2,034",
      },
      {
        name: "Not ASCII",
        stage: "preprint",
        body: "\\begin{abstract}\nGrains of 50 µm move first.\n\\end{abstract}",
        finds: ["Grains"],
        level: "minor",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const node = paper.environments("abstract")[0] ?? paper.commands("abstract").find(({ args }) => args.length > 0);
    if (node === undefined) return;
    const content = childrenOf(node).filter(
      (child) => !child.maybe && !isNamed(child, "keywords", "keyword", "figure"),
    );
    const { length } = plainText(content);
    if (length > MOST_CHARACTERS) {
      report({
        at: { file: node.file, start: node.start, end: node.start },
        subject: "length",
        title: `The abstract has ${grouped(length)} characters, and arXiv takes 1,920`,
        explanation: `Cut ${length - MOST_CHARACTERS} from the text that you paste into arXiv's form.`,
      });
    }
    const typed = descendants(content, (inner) => !isNamed(inner, "footnote", "thanks")).filter(
      (inner) => inner.type === "text",
    );
    const first = typed.find(({ text, maybe }) => !maybe && /\P{ASCII}/u.test(text));
    if (first === undefined) return;
    const characters = new Set(typed.flatMap(({ text }) => text.match(/\P{ASCII}/gu) ?? []));
    const start = first.call ? first.start : first.start + first.text.search(/\P{ASCII}/u);
    report({
      at: { file: first.file, start, end: start + 1 },
      level: "minor",
      subject: "characters",
      title: `arXiv's abstract field does not take ${listed(
        [...characters].slice(0, 4).map((one) => `"${one}"`),
        "or",
      )}`,
      explanation: "Use ASCII or TeX in their place, in the text that you paste into arXiv's form.",
    });
  },
};
