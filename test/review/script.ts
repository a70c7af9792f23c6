// A made-up paper, and a scripted reviewer for it.
import { beforeEach, vi } from "vitest";
import { audit } from "../../src/pipeline/audit.ts";
import { findingsOf } from "../support/audits.ts";
import { folderWith } from "../support/folder.ts";
import { startModel } from "../support/model-server.ts";

export const OVERCLAIM = "Our sieve is faster than every other method on all inputs.";
export const WRONG_BOUND = "The error therefore grows as the sample gets larger.";

export function sieve({ claim = OVERCLAIM, bound = WRONG_BOUND, top = "", end = "" } = {}) {
  return String.raw`\documentclass{article}
\newcommand{\ours}{QuickSieve}
\title{A Made-Up Sieve}\author{A. Author}
\begin{document}
\maketitle
\begin{abstract}We filter streams with \ours. It keeps a small sample of the items that it has seen, and answers each query from that sample alone, in one pass. All results are made up.\end{abstract}
\section{Introduction}
${top}Streams are long, and memory is short~\cite{rivera}. % a private remark

${claim}
\section{Method}
We draw $n$ items, and the error is at most $1/n$.

${bound}
\section{Results}
On two data sets, \ours{} takes 12.5 seconds and the
\emph{baseline} takes 20.0 seconds.
${end}\bibliographystyle{plain}\bibliography{refs}
\end{document}
`;
}

export const FILES = {
  "main.tex": sieve(),
  "refs.bib": "@article{rivera, author = {Rivera, A.}, title = {Made-up streams}, journal = {None}, year = 2020}",
};

export function remark(quote: string, more = {}) {
  const words = { explanation: "The paper does not show this.", title: `Doubtful: ${quote}`, remedy: "Reword it." };
  return { quote, evidence: [], kind: "contradiction", severity: "moderate", ...words, ...more };
}

export function verdictsOn({ prompt }, verdictOf = (_exhibit: string) => ({})) {
  const exhibits = [...prompt.matchAll(/^id (\d+), draft\n(.*\n.*)/gm)];
  const stands = {
    reasoning: "It holds.",
    verdict: "stands",
    severity: "moderate",
    same_as: null,
    same_cause_as: null,
  };
  return { verdicts: exhibits.map(([, id, exhibit]) => ({ id: Number(id), ...stands, ...verdictOf(exhibit) })) };
}

export const ACROSS = { worksheet: "", findings: [], strengths: [], assessment: "", desk_reject: false };

/** Raises each remark in the section that holds its quote, and lets all stand. `steps` overrules that, by step. */
export function reviewer(remarks = [remark(OVERCLAIM), remark(WRONG_BOUND)], steps = {}) {
  return (request) => {
    const scripted = steps[request.step]?.(request);
    if (scripted !== undefined) return scripted;
    if (request.step === "sceptic") return verdictsOn(request);
    if (request.step !== "section") return ACROSS;
    const section = request.prompt.split("<section>\n")[1];
    const findings = remarks.filter(({ quote, where = quote }) => section.includes(where));
    return { worksheet: "", findings, gist: "A section.", notes: [] };
  };
}

export function withFreshCaches() {
  beforeEach(() => void vi.stubEnv("PAPERGATE_CACHE", folderWith()));
}

export async function reviewWith(script, files = {}, options = {}, provider = undefined, variables = {}) {
  const server = await startModel(script);
  const model = server.settings(provider, variables);
  const { report } = await audit({ cwd: folderWith({ ...FILES, ...files }), mode: "deep-review", model, ...options });
  const findings = findingsOf(report).filter(({ source_kind }) => source_kind === "llm");
  return { ...server, report, review: report.papers[0].review, findings };
}
