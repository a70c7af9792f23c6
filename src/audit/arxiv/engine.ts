import { argument, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";
import { type Span, sourceOf } from "../../paper/source.ts";
import type { Problem, Rule, RuleContext } from "../rule.ts";
import { engineOf, isPreprint, topOf } from "./upload.ts";

const FONT_COMMANDS: readonly string[] = ["main", "sans", "mono", "math", "roman", "CJKmain", "CJKsans", "CJKmono"].map(
  (family) => `set${family}font`,
);
const BY_FILE: RegExp = /\.(otf|ttf|ttc)\b|\b(Path|Extension)\s*=/i;

export const engine: Rule = {
  id: "arxiv/engine",
  level: "warning",
  summary: "A paper that needs an engine, a font or a program that arXiv lacks",
  description:
    "At stage preprint. arXiv runs pdfLaTeX, LaTeX and XeLaTeX, but not LuaLaTeX. Its XeLaTeX finds a font by its " +
    "file's name, not its family's. It allows no shell escape, so minted needs its cache folder in the upload.",
  appliesTo: isPreprint,
  examples: {
    valid: [
      {
        name: "A font by its file's name",
        stage: "preprint",
        preamble: "\\usepackage{fontspec}\n\\setmainfont{texgyretermes-regular.otf}",
        body: "Text.",
      },
    ],
    invalid: [
      {
        name: "LuaLaTeX",
        stage: "preprint",
        preamble: "\\usepackage{luacode}",
        body: "Text.",
        finds: ["luacode"],
        says: "LuaLaTeX",
      },
      {
        name: "A font by its family's name",
        stage: "preprint",
        preamble: "\\usepackage{fontspec}\n\\setmainfont{TeX Gyre Termes}",
        body: "Text.",
        finds: ["setmainfont"],
      },
      {
        name: "minted without its cache",
        stage: "preprint",
        preamble: "\\usepackage{minted}",
        body: "\\mint{c}|i++|",
        finds: ["minted"],
      },
    ],
  },
  check({ paper, build, report }: RuleContext): void {
    if (engineOf(paper, build) === "lualatex") {
      report({
        at: callForLua(paper),
        subject: "lualatex",
        title: "arXiv does not run LuaLaTeX",
        explanation: "Make the paper build with pdfLaTeX or XeLaTeX.",
      });
    }
    for (const problem of [...fontsByFamily(paper), ...uncachedMinted(paper)]) report(problem);
  },
};

function callForLua(paper: Paper): Span {
  const load = paper.packages.find(
    ({ name, direct, node }) => direct && !node.maybe && /^(lua|ltj|selnolig|emoji)/.test(name),
  );
  const comment = paper.comments.find(
    (span) => span.file === paper.main && /^%+\s*(!|&|arara).*lua/i.test(sourceOf(span)),
  );
  return load?.node ?? paper.commands("directlua").find(({ maybe }) => !maybe) ?? comment ?? topOf(paper);
}

function fontsByFamily(paper: Paper): Problem[] {
  if (paper.commands("defaultfontfeatures").some((node) => BY_FILE.test(rawText(node)))) return [];
  return paper
    .commands(...FONT_COMMANDS, "fontspec")
    .filter((node) => argument(node) && !BY_FILE.test(rawText(node)))
    .map((node) => {
      const family = rawText(argument(node)).trim();
      return {
        at: node,
        subject: family,
        title: `arXiv will not find the font "${family}" by that name`,
        explanation: "Give the name of its file, with the extension. Upload the file too, unless TeX Live has it.",
      };
    });
}

function uncachedMinted({ packages, workspace, workingFolder }: Paper): Problem[] {
  const load = packages.find(({ name, direct }) => direct && name === "minted");
  const hasCache = workspace.names(workingFolder).some((name) => name.startsWith("_minted"));
  if (!load || hasCache || load.options.some((option) => /^(draft|frozencache|cachedir=[^.])/.test(option))) return [];
  return [
    {
      at: load.node,
      subject: "minted",
      title: "minted cannot run on arXiv without its cache",
      explanation: "Build once with shell escape on arXiv's TeX Live year, and upload the _minted folder.",
    },
  ];
}
