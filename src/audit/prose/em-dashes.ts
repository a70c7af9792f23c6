import * as z from "zod";
import { groupBy } from "../../base/collections.ts";
import { englishPassages, matchesIn } from "../own-prose.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { isShown, voiceAt } from "./voice.ts";

const options = z.strictObject({
  most: z.int().min(1).default(2).describe("The most dashes that may stand close together."),
});

/** A spaced en dash does an em dash's work, except between numbers. */
const DASH: RegExp = /(?<=[^\s-]\s?)(?:---|—)(?=\s?[^\s-])|(?<=[^\s\d\uE000]\s)(?:--|–)(?=\s[^\s\d\uE000])/g;
/** Dashes are close when they average no more than this many characters apart: about a sentence. */
const CLOSE: number = 160;

export const emDashes: Rule<z.infer<typeof options>> = {
  id: "prose/em-dashes",
  level: "strict",
  formats: ["latex", "markdown", "pdf"],
  summary: "A cluster of dashes in one paragraph",
  description:
    "One aside between dashes is easy to follow, but several in a few sentences are not. It reports once a " +
    "paragraph. Quotations, tables and ranges do not count.",
  options,
  examples: {
    valid: [{ name: "One aside", body: "The tide---twice a day---moves the sand; see pages 3--7." }],
    invalid: [
      {
        name: "One after another",
        body: "The tide---twice a day---moves sand.\nThe wind---less often---moves it back.",
        finds: ["The tide"],
        says: "4 dashes",
      },
    ],
  },
  check({ paper, options: { most }, report }: RuleContext<z.infer<typeof options>>): void {
    const passages = englishPassages(paper).filter(({ kind }) => kind !== "cell");
    const dashes = matchesIn(paper, passages, DASH).filter(
      ({ passage, match }) => !isShown(voiceAt(passage, match.index)),
    );
    for (const [{ text }, own] of groupBy(dashes, ({ passage }) => passage)) {
      const first = own.find(
        ({ match }, index) =>
          (own[index + most]?.match.index ?? Number.POSITIVE_INFINITY) - match.index <= most * CLOSE,
      );
      if (first === undefined) continue;
      report({
        at: first.at,
        subject: text.split(" ", 6).join(" "),
        title: `${own.length} dashes in one paragraph`,
        explanation: "Turn some into commas, parentheses or sentences of their own.",
      });
    }
  },
};
