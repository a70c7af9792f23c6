import type { Rule, RuleContext } from "../rule.ts";
import { exampleArticle, exampleOfRecord, judgeEntries } from "./records/judging.ts";

export const retracted: Rule = {
  id: "bib/retracted",
  level: "warning",
  looksUp: true,
  summary: "A cited work has been retracted",
  description:
    "Crossref, which includes Retraction Watch's data, or OpenAlex marks the work as retracted. A correction is " +
    "not reported, nor an entry whose title or note already says that it was retracted.",
  commentType: "claim_accuracy",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "Cited as retracted", ...exampleOfRecord(exampleArticle({ note: "Retracted" }), { retracted: 2021 }) },
    ],
    invalid: [
      {
        name: "Cited as if it stood",
        ...exampleOfRecord(exampleArticle(), { retracted: 2021 }),
        finds: ["@article{a"],
        says: "retracted in 2021",
      },
    ],
  },
  check: (context: RuleContext) => judgeEntries(context, "retracted", ({ retractionIn }) => retractionIn),
};
