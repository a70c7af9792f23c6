import { listed } from "../../base/wording.ts";
import { argument, listItems, rawText } from "../../paper/latex/tree.ts";
import type { KeyUse, Paper } from "../../paper/model.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { asUndefined, keyGuesser, placeWarnings, unreadInput } from "../undefined-keys.ts";
import { noBibliography } from "./no-bibliography.ts";

const LIBRARY: Readonly<Record<string, string>> = {
  "refs.bib":
    "@book{Knuth84, author = {Donald E. Knuth}, title = {The {\\TeX}book}, publisher = {Addison-Wesley}, year = 1984}",
};
const BIBTEX: string = "\\bibliographystyle{plain}\\bibliography{refs}";

export const undefinedCitation: Rule = {
  id: "cite/undefined",
  level: "blocker",
  summary: "A citation of a key that the bibliography does not have",
  description:
    'It prints as "?" or as the bare key. BibTeX matches a key in any case, and Biber only exactly. After a ' +
    "successful build, TeX's own list decides. A paper that reads no bibliography at all gets one blocker, and a minor finding for each further key.",
  commentType: "missing_information",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "BibTeX ignores case", body: `See \\cite[p.~3]{knuth84}.\n${BIBTEX}`, files: LIBRARY },
      {
        name: "A list written by hand",
        body: "See \\cite{a,\n  b}.\n\\begin{thebibliography}{9}\\bibitem{a} A.\\bibitem[B]{b} B.\\end{thebibliography}",
      },
      { name: "Commands that cite nothing", body: `\\citestyle{authoryear}\\nocite{*}\n${BIBTEX}`, files: LIBRARY },
      {
        name: "A committed .bbl in place of the .bib",
        body: `See \\cite{k}.\n${BIBTEX}`,
        files: { "main.bbl": "\\bibitem[{A}(2020)]{k} A." },
      },
    ],
    invalid: [
      {
        name: "A slip in the key",
        body: `See \\cite{Knuth84,\n  Knuth48}.\n${BIBTEX}`,
        files: LIBRARY,
        finds: ["Knuth48"],
        says: '"Knuth84"',
      },
      {
        name: "Biber minds case",
        preamble: "\\usepackage{biblatex}\\addbibresource{refs.bib}",
        body: "See \\autocite{knuth84}.",
        files: LIBRARY,
        finds: ["autocite"],
      },
      {
        name: "As TeX reports it",
        body: `See \\cite{Knuth84}\nand \\cite{lost}.\n${BIBTEX}`,
        files: LIBRARY,
        build: true,
        finds: ["lost"],
      },
    ],
  },
  async check({ paper, build, report, skip }: RuleContext): Promise<void> {
    const { bibliography, citations, possibleKeys } = paper;
    const unread = unreadInput(paper);
    if (!build.answers && (!bibliography.complete || (unread !== undefined && bibliography.files.length === 0))) {
      skip(
        bibliography.complete
          ? `"${unread}" could not be read, and may hold the bibliography.`
          : "A bibliography file is missing.",
      );
      return;
    }
    const reader = build.answers ? undefined : otherReader(paper);
    if (reader !== undefined) {
      skip(`Only a build can tell which entries \\${reader} brings in.`);
      return;
    }
    // Some packages and classes read a bibliography by commands of their own.
    const isHidden =
      bibliography.backend === "none" && paper.packages.some(({ name }) => /^(amsrefs|multibib|bibunits)$/.test(name));
    const missing = build.answers
      ? placeWarnings(build.answers.undefinedCitations, citations, paper)
      : citations
          .filter(({ key, maybe }) => !maybe && !isHidden && !bibliography.has(key) && !possibleKeys.has(key))
          .map(asUndefined);
    const printed = missing.filter(({ key, command }) => key !== "" && command !== "nocite");
    const lost = new Set(missing.map(({ key }) => key));
    const isResolved = ({ key, maybe }: KeyUse): boolean => !maybe && !lost.has(key);
    if (bibliography.backend === "none" && printed[0] && !citations.some(isResolved)) {
      for (const problem of await noBibliography(paper, printed)) report(problem);
      return;
    }
    const guess = keyGuesser(() => bibliography.keys());
    for (const { key, at, command } of missing) {
      const isSilent = command === "nocite";
      const effect = isSilent ? "The work is left out of the references." : 'It prints as "?".';
      report({
        at,
        subject: key,
        title: key === "" ? "A citation has no key" : `No bibliography entry "${key}"`,
        explanation: `${effect}${(!bibliography.has(key) && guess(key)) || ` ${advice(key, paper)}`}`,
        level: isSilent ? "warning" : "blocker",
      });
    }
  },
};

/** A command of bibunits, bibentry, bibtopic, multibib or biblatex that reads a database of its own. */
function otherReader(paper: Paper): string | undefined {
  const lists = paper.commands("newcites").flatMap((node) => listItems(rawText(argument(node))));
  const readers = [
    ...paper.commands(
      "putbib",
      "defaultbibliography",
      "nobibliography",
      "newrefsection",
      ...lists.map((list) => `bibliography${list}`),
    ),
    ...paper.environments("btSect", "refsection"),
  ];
  return readers.find(({ args }) => args.length > 0)?.name;
}

function advice(key: string, { bibliography, format }: Paper): string {
  if (key === "") return "Add the key, or remove the citation.";
  if (bibliography.has(key))
    return "The entry exists, but did not reach the PDF: check its syntax and the bibliography commands.";
  if (bibliography.backend === "none" && format === "markdown") return "Put a .bib file beside the text.";
  if (bibliography.backend === "none") return "The paper has no \\bibliography or \\addbibresource.";
  const files = bibliography.files.map(({ source }) => source.path);
  return `Add ${files.length > 0 ? `the entry to ${listed(files, "or")}` : "a \\bibitem for it"}, or correct the key.`;
}
