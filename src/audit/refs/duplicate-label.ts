import { groupBy } from "../../base/collections.ts";
import { placeOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";

export const duplicateLabel: Rule = {
  id: "refs/duplicate-label",
  level: "blocker",
  summary: "One label defined twice",
  description:
    "Every reference then points to the last one, and nothing in the PDF shows the mistake. It blocks when the label " +
    "is referenced, and warns when it is not.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "One label in each branch",
        body: "\\ifpdf\\section{A}\\label{s}\\else\\section{B}\\label{s}\\fi\nSee \\ref{s}.",
      },
      {
        name: "Two macros that each hold a label",
        preamble: "\\newcommand{\\Sec}[1]{\\section{S}\\label{#1}}\n\\newcommand{\\Sub}[1]{\\subsection{S}\\label{#1}}",
        body: "\\Sec{a}\n\\Sub{b}",
      },
      {
        name: "A file that nothing reads",
        body: "\\section{A}\\label{s}",
        files: { "old.tex": "\\section{A}\\label{s}" },
      },
    ],
    invalid: [
      {
        name: "Referenced",
        body: "\\section{One}\\label{s}\n\\section{Two}\\label{s}\nSee \\ref{s}.",
        finds: ["Two"],
        says: "main.tex:3",
      },
      {
        name: "Never referenced",
        body: "\\section{One}\\label{s}\n\\section{Two}\\label{s}",
        finds: ["Two"],
        level: "warning",
      },
      {
        name: "A file that is read twice",
        body: "\\input{part}\\input{part}\nSee \\ref{s}.",
        files: { "part.tex": "\\section{One}\\label{s}" },
        finds: ["One"],
        says: "more than once",
      },
      {
        name: "As TeX reports it",
        body: "\\section{One}\\label{s}\n\\section{Two}\\label{s}\nSee \\ref{s}.",
        build: true,
        finds: ["Two"],
      },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    const referenced = new Set(paper.references.filter(({ maybe }) => !maybe).map(({ key }) => key));
    const byTex = build.answers && new Set(build.answers.duplicateLabels);
    const labels = paper.labels.filter(({ key, maybe }) => (byTex ? byTex.has(key) : !maybe));
    const inputs = paper.requests.filter(({ kind, node }) => kind === "input" && !node.maybe);
    const inputsByPath = groupBy(inputs, ({ path }) => path);
    for (const [key, [first, ...others]] of groupBy(labels, (label) => label.key)) {
      if (first === undefined) continue;
      // A macro may print one \label twice, which only TeX can be sure of.
      const repeats = others.filter(({ file, start }) => file !== first.file || start !== first.start);
      const isReadTwice = others.length > 0 && (inputsByPath.get(first.file.path)?.length ?? 0) > others.length;
      for (const { file, start, end } of repeats.length === 0 && (byTex || isReadTwice) ? [first] : repeats) {
        const isReferenced = referenced.has(key);
        const also = repeats.length === 0 ? "This line is typeset more than once." : `It is also at ${placeOf(first)}.`;
        report({
          at: { file, start, end },
          subject: key,
          title: `Label "${key}" is defined more than once`,
          explanation: `${also} ${isReferenced ? "Every reference to it points to the last one. " : ""}Give each its own key.`,
          level: isReferenced ? "blocker" : "warning",
        });
      }
    }
  },
};
