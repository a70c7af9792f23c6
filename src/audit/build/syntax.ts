import type { Rule, RuleContext } from "../rule.ts";

export const syntax: Rule = {
  id: "build/syntax",
  level: "blocker",
  summary: "A group, formula or environment that is never closed, or closed without being opened",
  description:
    "TeX notices such a slip late, often files away; this rule points to where it starts. It speaks only when it is " +
    "certain, and not at all when the paper builds. A plain brace that stays open to the end does not stop TeX, so it only warns.",
  examples: {
    valid: [
      { name: "A half-open interval", body: "Let $x\\in[0,1)$ and $y\\in\\left(0,1\\right]$." },
      {
        name: "Macros that open and close",
        preamble: "\\newcommand{\\beq}{\\begin{equation}}\\newcommand{\\eeq}{\\end{equation}}",
        body: "\\beq a = b \\eeq",
      },
      {
        name: "Code and comments",
        body: "\\verb|{$| and \\url{https://example.org/a%20b} % {\n%\\begin{verbatim}\n\\begin{verbatim}\n}\n\\end{verbatim}",
      },
      { name: "Math in a column specification", body: "\\begin{tabular}{>{$}c<{$}}a\\end{tabular}" },
      { name: "Each branch opens one", body: "\\ifpdf\\begin{center}\\else\\begin{center}\\fi Text.\\end{center}" },
    ],
    invalid: [
      { name: "An argument", body: "A \\textbf{bold claim.\n\nMore text.", finds: ["bold claim"] },
      { name: "A formula", body: "Let $x be small.\n\nMore text.", finds: ["Let $x"], says: "blank line" },
      {
        name: "An environment",
        body: "\\begin{figure}\n\\begin{center}\nText.\n\\end{figure}",
        finds: ["\\begin{center}"],
      },
      {
        name: "The wrong end",
        body: "\\begin{itemize}\n\\item A\n\\end{enumerate}\n\nText.",
        finds: ["enumerate"],
        says: "itemize",
      },
      { name: "A brace too many", body: "A \\emph{word}} here.", finds: ["word"] },
      { name: "A plain group", body: "{\\small Fine print.", finds: ["Fine print"], level: "warning" },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    for (const problem of paper.syntaxProblems) {
      if (!problem.certain || (build.status === "ok" && problem.fatal)) continue;
      report({
        at: problem,
        subject: problem.subject,
        title: problem.message,
        explanation: problem.fatal
          ? `TeX stops with an error. ${adviceFor(problem.message)}`
          : "The paper builds, but whatever is set inside the group stays on to the end. Add the missing }.",
        level: problem.fatal ? "blocker" : "warning",
      });
    }
  },
};

function adviceFor(message: string): string {
  if (message.includes("itself")) return "Break the cycle.";
  if (message.startsWith("$")) return "Close the formula, or write \\$ for a dollar sign.";
  return message.includes("not closed") ? "Close it where it should end." : "Correct or remove it.";
}
