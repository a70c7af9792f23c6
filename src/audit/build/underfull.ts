import type { Rule } from "../rule.ts";
import { boxesOf } from "./box-problems.ts";

const LOOSE_BADNESS: number = 5_000;

export const underfull: Rule = {
  id: "build/underfull",
  level: "strict",
  summary: "A line is stretched so far that its gaps show",
  description: "TeX's underfull lines with a badness over 5,000. Short pages are left out: the style decides those.",
  needs: "pdf",
  examples: {
    valid: [{ name: "A short last line", body: "A few words." }],
    invalid: [{ name: "A forced break", body: "A few words\\linebreak and the rest.", finds: ["\\linebreak"] }],
  },
  async check({ paper, build, report }) {
    for (const { at, subject, amount, message } of await boxesOf({ paper, build }, "underfull")) {
      if (amount <= LOOSE_BADNESS || message.text.includes("\\vbox")) continue;
      report({
        at,
        subject,
        title: `A line is very loose (badness ${amount})`,
        explanation:
          message.context === ""
            ? "The line is empty: a \\\\ probably ends the paragraph. Remove it; a blank line is enough."
            : "Remove a forced line break, reword the sentence, or set a narrow column \\raggedright.",
      });
    }
  },
};
