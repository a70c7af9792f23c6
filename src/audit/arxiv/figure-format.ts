import { posix } from "node:path";
import type { Rule, RuleContext } from "../rule.ts";
import { engineOf, isPreprint, uploadsOf } from "./upload.ts";

const POSTSCRIPT: RegExp = /\.e?ps$/i;
const FOR_PDFLATEX: RegExp = /\.(pdf|png|jpe?g)$/i;
const NEEDS_CONVERSION: RegExp = /\.(svg|gif|tiff?|webp|emf|wmf)$/i;

export const figureFormat: Rule = {
  id: "arxiv/figure-format",
  level: "warning",
  summary: "A figure that arXiv cannot include",
  description:
    "At stage preprint. arXiv converts nothing: pdfLaTeX takes PDF, PNG and JPEG, and LaTeX takes EPS. A paper whose " +
    "figures are all EPS is fine, and so is a mix under XeLaTeX. It also finds SVG without Inkscape's exported " +
    "files, the psfig package, and animations, whose JavaScript gets an upload rejected.",
  appliesTo: isPreprint,
  examples: {
    valid: [
      { name: "All EPS", stage: "preprint", body: "\\includegraphics{a.eps}", files: { "a.eps": "" } },
      {
        name: "A PDF beside the EPS",
        stage: "preprint",
        body: "\\includegraphics{a}\\includegraphics{b.png}",
        files: { "a.eps": "", "a.pdf": "", "b.png": "" },
      },
    ],
    invalid: [
      {
        name: "A mix",
        stage: "preprint",
        body: "\\includegraphics{a.png}\n\\includegraphics{b.eps}",
        files: { "a.png": "", "b.eps": "" },
        finds: ["b.eps"],
      },
      {
        name: "SVG",
        stage: "preprint",
        body: "\\includesvg{map}",
        files: { "map.svg": "" },
        finds: ["map"],
        says: "SVG",
      },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    const engine = engineOf(paper, build);
    const figures = uploadsOf(paper).filter(({ kind }) => kind === "graphic");
    const isMixed =
      figures.some(({ path }) => POSTSCRIPT.test(path)) && figures.some(({ path }) => FOR_PDFLATEX.test(path));
    const unfit = !isMixed || engine === "xelatex" ? undefined : engine === "latex" ? FOR_PDFLATEX : POSTSCRIPT;
    const exported = new Set(paper.workspace.names(posix.join(paper.workingFolder, "svg-inkscape")));
    for (const { path, node } of figures) {
      const { name, ext } = posix.parse(path);
      const isExported = exported.has(`${name}_svg-tex.pdf`) || exported.has(`${name}_svg-raw.pdf`);
      if (!unfit?.test(path) && (!NEEDS_CONVERSION.test(path) || isExported)) continue;
      const wanted = engine === "latex" ? "EPS" : "PDF, PNG or JPEG";
      report({
        at: node,
        subject: path,
        title: `arXiv will not convert the ${ext.slice(1).toUpperCase()} figure ${name}${ext}`,
        explanation: `Convert it to ${wanted} yourself, and include that file.`,
      });
    }
    for (const { node } of paper.packages.filter(({ name, direct }) => direct && name === "psfig")) {
      report({
        at: node,
        subject: "psfig",
        title: "arXiv does not support psfig",
        explanation: "Use \\includegraphics from graphicx.",
      });
    }
    for (const node of [
      ...paper.commands("animategraphics", "includemedia", "includemovie"),
      ...paper.environments("animateinline"),
    ]) {
      report({
        at: node,
        subject: node.name,
        title: "arXiv rejects a PDF with an embedded animation",
        explanation: "Show a still, and upload the film as an ancillary file.",
      });
    }
  },
};
