import * as z from "zod";
import { nameSet } from "../../base/collections.ts";
import type { Passage } from "../../paper/model.ts";
import { englishPassages } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { sentenceBefore } from "../sentences.ts";
import { voiceAt } from "./voice.ts";

const options = z.strictObject({
  run: z.int().min(2).default(3).describe("How many sentences in a row make a run."),
});

interface Start {
  readonly passage: Passage;
  readonly match: RegExpExecArray;
}

/** A sentence's first word and the one after it, or whatever else it starts with. */
const OPENING: RegExp = /(?<=^|[.?!]['’”)]{0,3} )(?=(\p{Lu}\p{L}*)(,? \p{L}+)?|[^\p{Ll}\d ])./gu;
/** So many sentences start with these that it takes one more, or a second word in common, to be noticed. */
const EVERYDAY: ReadonlySet<string> = nameSet("The We A An In For It This I");
const ADDITIVES: ReadonlySet<string> = nameSet("Moreover Furthermore Additionally Also Besides Notably Importantly");
/** Cases and definitions are set out in parallel on purpose. */
const PARALLEL: ReadonlySet<string> = nameSet(
  "If Let When Then Suppose Case Step Section Chapter Appendix Figure Table Fig",
);

export const openers: Rule<z.infer<typeof options>> = {
  id: "prose/openers",
  level: "strict",
  formats: ["latex", "markdown", "pdf"],
  summary: "A run of sentences that open alike",
  description:
    'It finds sentences in a row that start with the same word, or each with a link such as "Moreover". For an ' +
    'everyday word such as "The" or "We" it takes one sentence more, unless the second word is the same too. Cases ' +
    'set out with "If" or "Let", list items and quotations are fine.',
  options,
  examples: {
    valid: [
      { name: "An everyday word", body: "We dig a pit. We fill it. We wait." },
      { name: "Cases", body: "If it rains, stop. If it snows, stop. If it clears, dig." },
    ],
    invalid: [
      {
        name: "The same words",
        body: "Sand is cheap.\nOur method is fast. Our method is small. Our method is exact.",
        finds: ["Our method"],
        says: '3 sentences in a row open with "Our"',
      },
      {
        name: "One link after another",
        body: "Moreover, it is fast. Furthermore, it is small. Additionally, it is exact.",
        finds: ["Moreover"],
      },
    ],
  },
  check({ paper, options: { run: least }, report }: RuleContext<z.infer<typeof options>>): void {
    const passages = englishPassages(paper).filter(({ kind }) => kind === "paragraph" || kind === "abstract");
    const starts = passages.flatMap((passage) =>
      [...passage.text.matchAll(OPENING)].flatMap((match) =>
        sentenceBefore(passage.text, match.index) === "" ? [{ passage, match }] : [],
      ),
    );
    for (const run of runsOf(starts)) {
      const [{ passage, match }] = run;
      const word = match[1] ?? "";
      if (run.length < least || word === "" || PARALLEL.has(word) || voiceAt(passage, match.index) !== "own") continue;
      const { maybe, call } = passage.nodeAt(match.index);
      if (maybe || call) continue;
      if (EVERYDAY.has(word) && run.length === least && run.some((other) => other.match[2] !== match[2])) continue;
      const isSame = run.every((other) => other.match[1] === word);
      report({
        at: passage.spanOf(match.index, (run.at(-1) as Start).match.index + 1),
        subject: passage.text.slice(match.index).split(" ", 5).join(" "),
        title: `${run.length} sentences in a row open with ${isSame ? `"${word}"` : `a link such as "${word}"`}`,
        explanation: "Join some of them, or start each with what is new in it.",
      });
    }
  },
};

function runsOf(starts: readonly Start[]): [Start, ...Start[]][] {
  const keyOf = ({ match: [, word] }: Start): string | undefined => (ADDITIVES.has(word ?? "") ? "link" : word);
  const runs: [Start, ...Start[]][] = [];
  for (const start of starts) {
    const run = runs.at(-1);
    if (run && run[0].passage === start.passage && keyOf(run[0]) === keyOf(start)) run.push(start);
    else runs.push([start]);
  }
  return runs;
}
