import { posix } from "node:path";
import { nearest } from "../../base/nearest.ts";
import type { FileRequest, Paper } from "../../paper/model.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";

const NOUNS: Readonly<Record<FileRequest["kind"], string>> = {
  input: "Input",
  graphic: "Graphic",
  bibliography: "Bibliography",
  "bibliography-style": "Bibliography style",
  listing: "Listing",
  package: "Package",
};

/** What a file must be called to be worth suggesting. */
const EXTENSIONS: Readonly<Record<FileRequest["kind"], RegExp>> = {
  input: /\.(tex|tikz|pgf|txt|pdf_tex)$/i,
  graphic: /\.(pdf|png|jpe?g|eps|svg)$/i,
  bibliography: /\.bib$/i,
  "bibliography-style": /\.bst$/i,
  listing: /\./,
  package: /\.(sty|cls)$/i,
};

export const missingFile: Rule = {
  id: "build/missing-file",
  level: "blocker",
  summary: "An input, graphic or bibliography that is not in the repository",
  description:
    "Often the file exists on one author's machine and was never committed. A file that TeX Live may supply is not " +
    "missing. A name in the wrong case only warns, since TeX Live has forgiven that since 2018; a folder in the wrong " +
    "case blocks, and so does a path that leaves the repository.",
  examples: {
    valid: [
      {
        name: "No extension, and a graphics path",
        preamble: "\\graphicspath{{figures/}}",
        body: "\\input{intro}\\includegraphics{plot}",
        files: { "intro.tex": "Text.", "figures/plot.pdf": "" },
      },
      {
        name: "Files that come with TeX",
        preamble: "\\input{glyphtounicode}",
        body: "\\includegraphics{example-image-a}",
      },
      {
        name: "A macro in the path",
        preamble: "\\newcommand{\\ROOT}{parts}",
        body: "\\import{\\ROOT/two/}{body}",
        files: { "parts/two/body.tex": "\\input{more}", "parts/two/more.tex": "Text." },
      },
      { name: "An optional file", body: "\\IfFileExists{notes.tex}{\\input{notes}}{}" },
    ],
    invalid: [
      {
        name: "A slip in the name",
        body: "\\input{sections/intro}",
        files: { "sections/intro2.tex": "" },
        finds: ["sections/intro"],
        says: "intro2.tex",
      },
      {
        name: "A folder in another case",
        body: "\\includegraphics{figs/plot}",
        files: { "Figs/plot.pdf": "" },
        finds: ["figs/plot"],
        says: "Figs/plot.pdf",
      },
      {
        name: "A name in another case",
        body: "\\includegraphics{Plot}",
        files: { "plot.pdf": "" },
        finds: ["Plot"],
        says: "plot.pdf",
        level: "warning",
      },
      { name: "Outside the repository", body: "\\bibliography{../library}", finds: ["library"], says: "outside" },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    const draftsGraphics =
      paper.documentClass?.options.includes("demo") ||
      paper.packages.some(({ name, options }) => /^graphic[sx]$/.test(name) && options.includes("demo"));
    for (const request of paper.requests) {
      const { kind, name, node, miss, otherCase } = request;
      const subject = name;
      if (request.path !== undefined && otherCase !== undefined) {
        const explanation = "TeX Live forgives that, but other systems, and arXiv's rules, do not. Make the two agree.";
        report({
          at: node,
          subject,
          title: `"${name}" differs in case from ${otherCase}`,
          explanation,
          level: "warning",
        });
      }
      if (miss === undefined || miss === "unknown" || (kind === "graphic" && draftsGraphics)) continue;
      if (kind === "bibliography" && paper.bibliography.compiled !== undefined) continue;
      // TeX goes on without an \include or a bibliography, so a build that succeeds does not clear them.
      if (build.status === "ok" && node.name !== "include" && kind !== "bibliography") continue;
      report({ at: node, subject, ...describe(request, paper) });
    }
  },
};

function describe({ kind, name, miss, otherCase }: FileRequest, paper: Paper): Pick<Problem, "title" | "explanation"> {
  if (miss === "outside") {
    return {
      title: `${NOUNS[kind]} "${name}" is outside the repository`,
      explanation:
        "Nobody else can build the paper, and Papergate reads nothing there. Copy the file into the repository.",
    };
  }
  const title = `${NOUNS[kind]} "${name}" is not in the repository`;
  if (otherCase)
    return { title, explanation: `${otherCase} differs only in case, which matters on Linux. Make the two agree.` };
  const folder = posix.join(paper.workingFolder, posix.dirname(name));
  const names = paper.workspace.names(folder).filter((other) => EXTENSIONS[kind].test(other));
  const stem = nearest(
    posix.parse(name).name,
    names.map((other) => posix.parse(other).name),
  );
  const only = kind === "bibliography" && names.length === 1 ? names[0] : undefined;
  const near = names.find((other) => posix.parse(other).name === stem) ?? only;
  return {
    title,
    explanation: `Commit the file, or correct the path.${near ? ` Did you mean ${posix.join(folder, near)}?` : ""}`,
  };
}
