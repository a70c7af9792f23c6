import type { Rule, RuleContext } from "../rule.ts";
import { exampleArticle, exampleOfRecord, judgeEntries } from "./records/judging.ts";

export const published: Rule = {
  id: "bib/published",
  level: "minor",
  looksUp: true,
  fix: "suggested",
  summary: "A cited preprint has since been published",
  description:
    "Many venues ask for the reviewed version. An entry whose note says where the work appeared is not reported. " +
    "The fix keeps the key, the title and the authors, and is offered where the publisher's own record is known.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "The published version",
        ...exampleOfRecord(exampleArticle({ eprint: "1801.01234" }), { arxiv: "1801.01234" }),
      },
    ],
    invalid: [
      {
        name: "The preprint",
        ...exampleOfRecord(exampleArticle({ journal: "arXiv preprint arXiv:1801.01234", year: "2018" }), {
          arxiv: "1801.01234",
        }),
        finds: ["@article{a"],
        says: "Annals of Grids (2019)",
        fixed: "journal = {Annals of Grids},\n  year = {2019},\n  doi = {10.1234/grids.7}",
      },
    ],
  },
  check: (context: RuleContext) => judgeEntries(context, "published", ({ publicationIn }) => publicationIn),
};
