import type { Rule, RuleContext } from "../rule.ts";
import { exampleArticle, exampleOfRecord, judgeEntries } from "./records/judging.ts";

export const notFound: Rule = {
  id: "bib/not-found",
  level: "warning",
  looksUp: true,
  summary: "A cited paper that no index has",
  description:
    "An invented reference can get a paper desk-rejected. An entry is reported only if it claims to be a journal " +
    "article, a conference paper or a preprint, and the indexes that should have it have answered and have nothing like it. Books, theses, " +
    "reports, web pages, software, workshop papers, and works that are old, very new or not in English are not.",
  commentType: "claim_accuracy",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "A work that exists", ...exampleOfRecord(exampleArticle()) },
      {
        name: "Software",
        ...exampleOfRecord(
          "@misc{a, author = {Cy Dale}, title = {Gridkit}, howpublished = {\\url{https://example.org}}}",
        ),
      },
    ],
    invalid: [
      {
        name: "No such article",
        ...exampleOfRecord(exampleArticle({ title: "Quantum annealing of citation graphs" })),
        finds: ["@article{a"],
        says: "have no work like",
      },
    ],
  },
  check: (context: RuleContext) => judgeEntries(context, "not-found", ({ notFoundIn }) => notFoundIn),
};
