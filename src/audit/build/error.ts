import { clipped } from "../../base/wording.ts";
import type { Build, TexMessage } from "../../build/build.ts";
import { requestFor } from "../../build/log/errors.ts";
import type { Paper } from "../../paper/model.ts";
import type { Rule } from "../rule.ts";
import { hintFor } from "./error-hints.ts";
import { spanOfMessage } from "./message-span.ts";
import { savedBadly } from "./saved-badly.ts";

/** What TeX says when a group, a formula or an environment is not balanced. */
const IMBALANCE =
  /File ended while|Paragraph ended before|Missing (\$|\}|\{|\\endgroup) inserted|Too many \}|[Ee]xtra (\}|\\endgroup)|ended by \\end|no legal \\end|Emergency stop|Bad math environment|Display math should end|invalid in math mode|Not in outer par mode|Float\(s\) lost/;
const TOOLS: Readonly<Record<TexMessage["tool"], string>> = { tex: "TeX", bibtex: "BibTeX", biber: "Biber" };

export const buildError: Rule = {
  id: "build/error",
  level: "blocker",
  summary: "TeX, BibTeX or Biber stopped with an error",
  description:
    "Each error stands at the line of the repository that led to it, with a hint for the common ones. " +
    "Errors that may only be echoes of an earlier one are left out, and so are those that build/syntax or " +
    "build/missing-file report. A build that lacks a package, shell escape or its latexmkrc says so, " +
    "and so does one that stops at a file's encoding.",
  needs: "log",
  examples: {
    valid: [{ name: "A paper that builds", body: "Profit \\& loss." }],
    invalid: [
      {
        name: "A command whose package is not loaded",
        body: "\\input{results}",
        files: { "results.tex": "The results are made up.\n\nThey lie in $\\mathbb{R}$.\n" },
        finds: ["\\mathbb{R}"],
        says: "\\usepackage{amssymb}",
      },
      {
        name: "An option clash",
        preamble: "\\usepackage{xcolor}\n\\usepackage[dvipsnames]{xcolor}\n\n\\usepackage{url}",
        body: "Text.",
        finds: ["[dvipsnames]"],
        says: "\\PassOptionsToPackage",
      },
      {
        name: "An ampersand in a bibliography entry",
        body: "\\cite{one}\n\\bibliographystyle{plain}\n\\bibliography{refs}",
        files: { "refs.bib": "@misc{one,\n  author = {A. Author},\n  title = {Profit & loss},\n  year = 2020\n}\n" },
        finds: ["Profit & loss"],
        says: "\\&",
      },
      {
        name: "A package that this TeX lacks",
        preamble: "\\usepackage{notinstalled}\n\n\\usepackage{url}",
        body: "Text.",
        finds: ["notinstalled"],
        says: "need not be a mistake in the paper",
      },
    ],
  },
  async check({ paper, build, report }) {
    if (build.status !== "failed") return;
    const errors = build.messages.filter(({ kind }) => kind === "error");
    for (const error of errors.length > 0 ? errors : [unexplained(build)]) {
      const at = await spanOfMessage(paper, error);
      const cause = await savedBadly(error, at, paper, build.engine);
      if (cause) report(cause);
      if (cause || isReportedElsewhere(error, paper)) continue;
      const title = titleOf(error);
      report({
        at,
        subject: error.cause === "timeout" ? "timeout" : (error.about ?? withoutPlaces(title)),
        title: clipped(title, 160),
        explanation: explanationOf(error, build),
      });
    }
  },
};

function unexplained({ detail = "The build failed.", cause = "paper" }: Build): TexMessage {
  return {
    kind: "error",
    tool: "tex",
    text: detail,
    file: undefined,
    line: undefined,
    endLine: undefined,
    context: "",
    cause,
  };
}

function isReportedElsewhere({ text, about, notFound, cause = "paper", tool }: TexMessage, paper: Paper): boolean {
  if (cause !== "paper") return false;
  if (notFound && about !== undefined) {
    const request = requestFor(paper, about);
    return request !== undefined && !request.node.maybe && (request.miss === "absent" || request.miss === "outside");
  }
  return tool === "tex" && IMBALANCE.test(text) && paper.syntaxProblems.some(({ certain }) => certain);
}

function titleOf({ text, about, cause, tool, notFound }: TexMessage): string {
  if (cause === "shell-escape") return "The paper needs shell escape, which is off";
  if (cause === "latexmkrc") return "The paper needs its latexmkrc, which is not run";
  if (cause === "missing-package" && notFound) return `${about} is neither in this TeX nor in the repository`;
  if (text.startsWith("Undefined control sequence") && about !== undefined) return `Undefined command ${about}`;
  const plain = text
    .replace(/^LaTeX Error: /, "")
    .replace(/^(?:Package|Class) (\S+) Error: /, "$1: ")
    .replace(/\.$/, "");
  return tool === "tex" ? plain : `${TOOLS[tool]}: ${plain}`;
}

function explanationOf(error: TexMessage, build: Build): string {
  const { text, context, cause, tool } = error;
  if (cause === "shell-escape" || cause === "latexmkrc") {
    return `This is no mistake in the LaTeX. ${build.detail ?? ""} ${TOOLS[tool]} said: ${clipped(text, 200)}`;
  }
  const tail = [...context].slice(-60).join("");
  const where = error.notFound || tail === "" ? "" : `TeX stopped after "${tail === context ? "" : "…"}${tail}".`;
  const rest = text.length > 160 ? `${TOOLS[tool]} said: ${clipped(text, 500)}` : "";
  return [hintFor(error), rest, where].filter(Boolean).join(" ") || `${TOOLS[tool]} could not go on from here.`;
}

/** Without line numbers, sizes and folders, which change while the fault stays. */
function withoutPlaces(title: string): string {
  return clipped(
    title.replace(/ (on input|at|after) line \d+| \[.*=\d+\]/g, "").replace(/(?<![\w.])\/\S*\//g, ""),
    120,
  );
}
