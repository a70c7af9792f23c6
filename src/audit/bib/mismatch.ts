import type { Rule, RuleContext } from "../rule.ts";
import { exampleArticle, exampleOfRecord, judgeEntries } from "./records/judging.ts";

export const mismatch: Rule = {
  id: "bib/mismatch",
  level: "warning",
  looksUp: true,
  fix: "suggested",
  summary: "An entry's authors, year or identifier are not the work's",
  description:
    "The entry names other authors or another first author, is more than a year off, or has a DOI or arXiv number " +
    "that is another work's or does not exist. Accents, initials, a shortened list of authors, a missing subtitle, " +
    "and what differs between a preprint and its published form are allowed for.",
  commentType: "claim_accuracy",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "A shortened list, and the year of online publication",
        ...exampleOfRecord(exampleArticle({ author: "Mueller, Ann and others", year: "2018" })),
      },
    ],
    invalid: [
      {
        name: "Other authors",
        ...exampleOfRecord(exampleArticle({ author: "Cy Dale and Di Evans" })),
        finds: ["Cy Dale"],
        says: "Crossref lists Ann Müller and Bo Chen",
        fixed: "author = {Müller, Ann and Chen, Bo}",
      },
      {
        name: "A slip in the DOI",
        ...exampleOfRecord(exampleArticle({ doi: "10.1234/grids.77" })),
        finds: ["grids.77"],
        says: "does not exist",
        fixed: "doi = {10.1234/grids.7}",
      },
    ],
  },
  check: (context: RuleContext) => judgeEntries(context, "mismatch", ({ mismatchIn }) => mismatchIn),
};
