import { posix } from "node:path";
import { groupBy } from "../../base/collections.ts";
import { nearest } from "../../base/nearest.ts";
import type { FileRequest, Paper } from "../../paper/model.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { type Absence, absenceTest } from "./generated-files.ts";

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

/** Looking for a near name costs a pass over its folder, so past this many missing files it is given up. */
const MOST_GUESSES: number = 200;

export const missingFile: Rule = {
  id: "build/missing-file",
  level: "blocker",
  summary: "An input, graphic or bibliography that is not in the repository",
  description:
    "Often the file exists on one author's machine and was never committed. A file that TeX Live may supply is not " +
    "missing. A name in the wrong case only warns, since TeX Live has forgiven that since 2018; a folder in the wrong " +
    "case blocks, and so does a path that leaves the repository. Files that a .gitignore covers, or whose whole " +
    "folder is missing, are often generated, and make one finding for each folder.",
  formats: ["latex", "markdown"],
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
      {
        name: "Figures that a script makes",
        body: "\\includegraphics{plots/speed}\n\\includegraphics{plots/size}",
        files: { ".gitignore": "plots/" },
        finds: ["plots/speed"],
        says: "a step before Papergate",
      },
      { name: "Outside the repository", body: "\\bibliography{../library}", finds: ["library"], says: "outside" },
    ],
  },
  async check({ paper, build, report }: RuleContext): Promise<void> {
    const missing: FileRequest[] = [];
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
      missing.push(request);
    }
    if (missing.length > 0) for (const problem of await problemsOf(missing, paper)) report(problem);
  },
};

async function problemsOf(missing: readonly FileRequest[], paper: Paper): Promise<Problem[]> {
  const absenceOf = await absenceTest(paper);
  const files = missing.filter(({ node }) => !node.maybe).map((request) => ({ request, absence: absenceOf(request) }));
  return [...groupBy(files, (file) => file.absence?.folder ?? file).values()].flatMap((group, index) => {
    const [first] = group;
    if (!first) return [];
    const { request, absence } = first;
    const alone = { at: request.node, subject: request.name, ...describe(request, paper, index < MOST_GUESSES) };
    if (!absence) return alone;
    const count = new Set(group.map((file) => file.request.name)).size;
    if (count > 1) return { at: request.node, subject: absence.folder, ...describeFolder(absence, count) };
    const cause = absence.isIgnored ? "A .gitignore covers it" : `The whole folder ${absence.folder} is missing`;
    return {
      ...alone,
      explanation: `${alone.explanation} ${cause}: if the file is generated, make it in a step before Papergate.`,
    };
  });
}

function describeFolder({ folder, isIgnored }: Absence, count: number): Pick<Problem, "title" | "explanation"> {
  const cause = isIgnored ? "A .gitignore covers them" : "The whole folder is missing";
  const otherwise = isIgnored ? " with git add -f." : ". If the folder has moved, correct the paths.";
  return {
    title: `${count} files that the paper reads from ${folder} are not in the repository`,
    explanation: `${cause}, so they may be generated. Make them in a step before Papergate, or commit them${otherwise}`,
  };
}

function describe(
  { kind, name, miss, otherCase }: FileRequest,
  paper: Paper,
  guesses: boolean,
): Pick<Problem, "title" | "explanation"> {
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
  const names = guesses ? paper.workspace.names(folder).filter((other) => EXTENSIONS[kind].test(other)) : [];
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
