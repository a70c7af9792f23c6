import { posix } from "node:path";
import { LIMITS } from "../../base/limits.ts";
import { counted } from "../../base/wording.ts";
import { roughText } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { isPreprint } from "./upload.ts";

type Fault = Pick<Problem, "subject" | "title" | "explanation">;

/** Of arXiv's default TeX Live, 2025. */
const BIBLATEX_FORMAT: string = "3.3";
const REMAKE: string = "arXiv prefers it to the .bib. Make it afresh, or leave it out of the upload.";
const BIBLATEX: string = "\\usepackage{biblatex}\n\\addbibresource{refs.bib}";
const ENTRY: string = "@book{dunes, title={Dunes}}";

export const bbl: Rule = {
  id: "arxiv/bbl",
  level: "warning",
  summary: "A .bbl file that arXiv cannot use",
  description:
    "At stage preprint. arXiv uses a .bbl that is named after the main file, and otherwise runs BibTeX or Biber. " +
    "The rule finds one in another format than biblatex's 3.3 (TeX Live 2025), one made by the wrong program, one " +
    "that lacks cited works, and a paper with neither that .bbl nor its .bib.",
  appliesTo: isPreprint,
  examples: {
    valid: [
      {
        name: "Only the .bib",
        stage: "preprint",
        body: "\\cite{dunes}\\bibliography{refs}",
        files: { "refs.bib": ENTRY },
      },
    ],
    invalid: [
      {
        name: "An old biblatex format",
        stage: "preprint",
        preamble: BIBLATEX,
        body: "\\cite{dunes}",
        files: { "refs.bib": ENTRY, "main.bbl": "% $ biblatex bbl format version 3.1 $\n\\entry{dunes}{book}{}" },
        finds: ["addbibresource"],
        says: "3.1",
      },
      {
        name: "Under another name",
        stage: "preprint",
        body: "\\cite{dunes}\n\\bibliography{refs}",
        files: { "refs.bbl": "\\bibitem{dunes} Dunes." },
        finds: ["bibliography"],
        says: "Rename refs.bbl",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const { workspace, main, requests } = paper;
    const request = requests.find(({ kind, node }) => kind === "bibliography" && !node.maybe);
    if (request === undefined) return;
    const { dir, name } = posix.parse(main.path);
    const path = posix.join(dir, `${name}.bbl`);
    const isThere = workspace.lookUp(path) === "file";
    if (isThere && workspace.size(path) > LIMITS.bibliographyBytes) return;
    const fault = isThere ? faultIn(paper, path, roughText(workspace.read(path))) : absence(paper, path);
    if (fault) report({ at: request.node, ...fault });
  },
};

function absence({ bibliography, workspace }: Paper, path: string): Fault | undefined {
  if (bibliography.complete) return undefined;
  const other = workspace.names(posix.dirname(path)).find((name) => name.endsWith(".bbl"));
  return {
    subject: "missing",
    title: `arXiv needs the .bib, or ${path}`,
    explanation: other
      ? `Rename ${other}: it must share the main file's name.`
      : "With neither, it blocks the submission.",
  };
}

function faultIn({ packages, bibliography, citations }: Paper, path: string, text: string): Fault | undefined {
  const head = text.slice(0, 1_000);
  const version = /biblatex bbl format version ([\d.]+)/.exec(head)?.[1];
  const usesBiblatex = bibliography.backend === "biber" || packages.some(({ name }) => name.startsWith("biblatex"));
  if (version === undefined ? usesBiblatex && text.includes("\\bibitem") : !usesBiblatex) {
    const title = `${path} was made ${usesBiblatex ? "without biblatex, which the paper uses" : "for biblatex, which the paper does not use"}`;
    return { subject: "program", title, explanation: REMAKE };
  }
  if (version !== undefined && version !== BIBLATEX_FORMAT) {
    const wayOut = version === "3.2" ? ", or choose TeX Live 2023 on arXiv" : "";
    return {
      subject: "version",
      title: `${path} has biblatex's format ${version}, and arXiv reads ${BIBLATEX_FORMAT}`,
      explanation: `Make it afresh with TeX Live 2025, or upload the .bib without it${wayOut}.`,
    };
  }
  const groups = new Set(text.toLowerCase().match(/(?<=\{)[^{}]+(?=\})/g));
  const cited = new Set(citations.filter(({ key, maybe }) => !maybe && bibliography.entry(key)).map(({ key }) => key));
  const lacking = [...cited].filter((key) => !groups.has(key.toLowerCase()));
  if (lacking.length === 0) return undefined;
  const title = `${path} lacks ${counted(lacking.length, "cited work")}, such as "${lacking[0]}"`;
  return { subject: "stale", title, explanation: REMAKE };
}
