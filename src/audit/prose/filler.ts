import type { Rule, RuleContext } from "../rule.ts";
import { stockPhrases } from "./stock-wording.ts";

export const filler: Rule = {
  id: "prose/filler",
  level: "strict",
  formats: ["latex", "markdown", "pdf"],
  summary: 'A stock phrase, such as "it is worth noting that"',
  description:
    "Such phrases take space and add nothing. Quotations, boxes and the acknowledgements are passed over. The list " +
    "is in rules/words/wording.yml.",
  examples: {
    valid: [
      { name: "Plain wording", body: "Note that the bound is tight, because the noise is white." },
      { name: "A quotation", body: "We count how often ``delve into'' occurs." },
    ],
    invalid: [
      {
        name: "Words that can go",
        body: "It is worth noting that the bound is tight,\ndue to the fact that the noise is white.",
        finds: ["worth noting", "due to"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const { at, match, subject } of stockPhrases(paper, "filler")) {
      report({
        at,
        subject,
        title: `"${match[0]}" is a stock phrase`,
        explanation: "Cut it, or say the thing in plainer words.",
      });
    }
  },
};
