import type { Rule, RuleContext } from "../rule.ts";

/** It answers as tex-fmt does, but knows only that a line should not end in a space. */
const STAND_IN: Readonly<Record<string, string>> = {
  "tex-fmt": `if [ "$1" = --print ]; then sed 's/ *$//' source.tex; else ! grep -q ' $' source.tex; fi`,
};

export const format: Rule = {
  id: "hygiene/format",
  level: "strict",
  summary: "Source that tex-fmt would lay out differently",
  description:
    'It runs "tex-fmt --check --nowrap" on a copy of each .tex file that the paper reads, and reports the first ' +
    "line that would change. Of a tex-fmt.toml, only the layout settings are passed on. Where tex-fmt 0.5 or later " +
    "is not installed, the check is listed as skipped. It has been tested only against a stand-in that follows " +
    "tex-fmt's flags and exit codes, not against the program itself.",
  examples: {
    valid: [{ name: "Tidy source", standIns: STAND_IN, body: "Tides move sand." }],
    invalid: [
      {
        name: "A space at the end of a line",
        standIns: STAND_IN,
        body: "Tides move sand.\nWind does too. ",
        finds: ["Wind"],
      },
    ],
  },
  async check({ paper, report, skip }: RuleContext): Promise<void> {
    const { disagreements, findTexFmt } = await import("./tex-fmt.ts");
    const program = findTexFmt(paper);
    if (program === undefined) {
      skip("tex-fmt is not installed.");
      return;
    }
    const files = paper.sources.filter(({ path }) => path.endsWith(".tex"));
    for (const { file, line } of await disagreements(program, paper, files)) {
      report({
        at: file.lineSpan(line),
        subject: file.path,
        title: `tex-fmt would lay out ${file.path} differently`,
        explanation: 'This is the first line that would change. Run "tex-fmt --nowrap" on the file.',
      });
    }
  },
};
