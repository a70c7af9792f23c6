import type { Rule, RuleContext } from "../rule.ts";
import { stockPhrases } from "./stock-wording.ts";

export const hype: Rule = {
  id: "prose/hype",
  level: "strict",
  formats: ["latex", "markdown", "pdf"],
  summary: 'Inflated wording, such as "groundbreaking"',
  description:
    "Reviewers trust a figure more than an adjective. Quotations, names and the acknowledgements are passed over, " +
    "and so are words with a technical sense. The list is in rules/words/wording.yml.",
  commentType: "claim_accuracy",
  examples: {
    valid: [
      { name: "Technical words", body: "The estimator is robust, and the gain is significant." },
      { name: "A quotation and a name", body: "The press called it ``groundbreaking''. We use the Amazing Race set." },
    ],
    invalid: [
      {
        name: "Praise for the paper's own work",
        body: "Our groundbreaking method\nreaches unprecedented accuracy.",
        finds: ["groundbreaking", "unprecedented"],
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    for (const { at, match, subject } of stockPhrases(paper, "hype")) {
      report({
        at,
        subject,
        title: `"${match[0]}" is inflated wording`,
        explanation: "Say what was achieved, and by how much.",
      });
    }
  },
};
