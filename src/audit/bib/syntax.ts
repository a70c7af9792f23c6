import { clipped } from "../../base/wording.ts";
import { faultsIn } from "../../paper/bibtex/faults.ts";
import { peopleIn } from "../../paper/bibtex/people.ts";
import type { BibEntry, BibFile, BibProblem, Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import { capitalised } from "../refs/names.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { citedEntries, exampleCiting, headLine, isBuildError, toolOf } from "./cited.ts";

/** A second value of any other field is seldom missed in print. */
const PRINTED_FIELD: RegExp = /^(the value of|author|title|year|journal|booktitle|volume|pages)\b/;

export const bibSyntax: Rule = {
  id: "bib/syntax",
  level: "blocker",
  summary: "A bibliography entry that BibTeX or Biber cannot read as meant",
  description:
    "A missing comma or brace stops them with an error, even in an entry that is not cited, and that blocks. " +
    "What they pass over, such as fields after a stray closing brace, warns, and only in cited entries. An error " +
    "that the build has met is left to build/error.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "Notes between entries",
        ...exampleCiting("From the lab's library.\n@misc{a, title = {A}, year = 2020,}"),
      },
      {
        name: "Biber knows comments",
        preamble: "\\usepackage{biblatex}",
        ...exampleCiting("@misc{a,\n  % year = 2019,\n  title = {A}}"),
      },
    ],
    invalid: [
      {
        name: "A missing comma, in an entry that is not cited",
        ...exampleCiting("@misc{a, title = {A}}\n@misc{b,\n  title = {B}\n  year = 2020}"),
        finds: ["title = {B}"],
        says: "comma",
      },
      {
        name: "Commas between authors",
        ...exampleCiting("@misc{a,\n  author = {A. One, B. Two, C. Three, D. Four}}"),
        finds: ["author"],
        says: '"and"',
      },
      {
        name: "A brace that ends the entry early",
        ...exampleCiting("@misc{a,\n  title = {A}},\n  year = 2020\n}"),
        finds: ["title"],
        level: "warning",
      },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    const isBiber = paper.bibliography.backend === "biber";
    const flag = ({ file, start, end, message, fatal }: BibProblem, key: string | undefined, within: Span): void => {
      if (fatal && isBuildError(build, within)) return;
      const blocks = fatal && build.status !== "ok";
      report({
        at: { file, start, end },
        subject: `${key ?? clipped(sourceOf(headLine(within)), 40)} ${message}`,
        title: key ? `Entry "${clipped(key, 60)}": ${message}` : capitalised(message),
        explanation: blocks
          ? `${toolOf(paper)} ends with an error, which fails the build. Mend the entry, or remove it.`
          : "The reference may not print as it was meant to. Mend the entry.",
        level: blocks ? "blocker" : "warning",
      });
    };
    for (const file of paper.bibliography.files) {
      for (const { problem, key, lost } of faultsIn(file, databaseOf(file, paper), isBiber)) flag(problem, key, lost);
    }
    for (const entry of citedEntries(paper)) {
      if (entry.problems.some(({ fatal }) => fatal)) continue;
      const lesser = entry.problems.filter(({ message }) => PRINTED_FIELD.test(message));
      for (const problem of [...lesser, ...earlyEnd(entry), ...badNames(entry, isBiber)])
        flag(problem, entry.key, entry);
    }
  },
};

/** A database that `filecontents` writes is only a part of its file. */
function databaseOf({ source, heads }: BibFile, paper: Paper): Span {
  if (!paper.sources.includes(source)) return { file: source, start: 0, end: source.text.length };
  return { file: source, start: heads[0]?.start ?? 0, end: heads.at(-1)?.end ?? 0 };
}

function earlyEnd({ file, end }: BibEntry): BibProblem[] {
  const field = /^[\s,]*([a-zA-Z]+)\s*=\s*[{"\d]/.exec(file.text.slice(end, end + 200))?.[1];
  const message = `a brace ends the entry here, so ${field} and what follows are lost`;
  return field === undefined ? [] : [{ file, start: end - 1, end, message, fatal: false }];
}

function badNames({ fields }: BibEntry, isBiber: boolean): BibProblem[] {
  const field = fields.get("author");
  if (!field?.value) return [];
  return peopleIn(field.value)
    .flatMap(({ name, commas }, index) => {
      // A style may stop at "et al." before it comes to a later name.
      const isRead = isBiber || index === 0;
      const problem = (message: string, fatal: boolean): BibProblem[] => [{ ...headLine(field), message, fatal }];
      // Biber's "family=Doe, given=Jane" form has commas of its own.
      if (commas > 2 && !name.includes("="))
        return problem('authors must be separated by "and", not by commas', isRead);
      if (name.endsWith(",") && !isBiber) return problem("an author's name ends with a comma", isRead);
      return name === "" ? problem('"and" stands twice between two authors', false) : [];
    })
    .slice(0, 1);
}
