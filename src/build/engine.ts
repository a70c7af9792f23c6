import { nameSet } from "../base/collections.ts";
import type { Engine, Paper } from "../paper/model.ts";
import { sourceOf } from "../paper/source.ts";
import { findLatexmkrc } from "./latexmkrc.ts";

const LUA_PACKAGES = nameSet(`luacode luatexja luatexja-fontspec luatexja-preset luaotfload luamplib luatextra luacolor
  lua-ul lua-visual-debug lua-widow-control luatexko selnolig emoji chickenize ltjarticle ltjsarticle ltjsbook ltjbook`);
const XE_PACKAGES = nameSet("xeCJK xeCJKfntef xltxtra xunicode mathspec xepersian bidi xgreek xetexko zxjatype xecyr");
const UNICODE_PACKAGES = nameSet("fontspec unicode-math polyglossia fontsetup");
/** They run under pdfLaTeX too, but want more fonts there. */
const CTEX_PACKAGES = nameSet("ctex ctexart ctexrep ctexbook ctexbeamer thuthesis ustcthesis sjtuthesis fduthesis");
/** XeTeX lacks these. It does have \pdfpagewidth and \pdfpageheight, so those tell nothing. */
const PDFTEX_PRIMITIVES = nameSet(`pdfinfo pdfoutput pdfcatalog pdfminorversion pdfcompresslevel pdfobjcompresslevel
  pdfgentounicode pdfliteral`);
/** In characters. */
const GUARD_REACH: number = 500;
const POSTSCRIPT_PACKAGES = nameSet("pstricks pstricks-add pst-all pst-node pst-plot pst-tree powerdot prosper");
const POSTSCRIPT_BRIDGES = nameSet("auto-pst-pdf pst-pdf pstool pdftricks pdftricks2");

const PROGRAMS: Readonly<Record<string, Engine>> = {
  pdflatex: "pdflatex",
  pdflatexmk: "pdflatex",
  xelatex: "xelatex",
  xelatexmk: "xelatex",
  xetex: "xelatex",
  lualatex: "lualatex",
  lualatexmk: "lualatex",
  luatex: "lualatex",
};

/** The engine that the paper names, else the one that its packages need. A load under an engine test needs none. */
export function detectEngine(paper: Paper): Engine {
  const loads = [...(paper.documentClass ? [paper.documentClass] : []), ...paper.packages].filter(
    (load) => !load.node.maybe,
  );
  const uses = (names: ReadonlySet<string>): boolean => loads.some((load) => names.has(load.name));
  const calls = (...names: string[]): boolean => paper.commands(...names).some((command) => !command.maybe);

  const named = namedInComment(paper);
  // Editors write "pdflatex" into new files by default, and it stays there when fontspec comes.
  if (named !== undefined && named !== "pdflatex") return named;
  if (uses(LUA_PACKAGES) || calls("directlua", "RequireLuaTeX")) return "lualatex";
  if (uses(XE_PACKAGES) || calls("RequireXeTeX", "XeTeXlinebreaklocale")) return "xelatex";
  const configured = namedInLatexmkrc(paper);
  if (uses(UNICODE_PACKAGES) || calls("setmainfont", "babelfont", "RequireTUTeX")) return configured ?? "xelatex";
  if (named !== undefined) return named;
  if (configured !== undefined) return configured;
  if (uses(CTEX_PACKAGES)) return needsPdfTeX(paper) ? "pdflatex" : "xelatex";

  const drawsPostScript =
    calls("psfrag") ||
    (uses(POSTSCRIPT_PACKAGES) && (paper.environments("pspicture", "psmatrix", "slide").length > 0 || calls("pstree")));
  const asksForDvips = loads.some((load) => load.direct && load.options.includes("dvips"));
  const hasPdfGraphics = paper.requests.some((request) => /\.(pdf|png|jpe?g)$/i.test(request.path ?? ""));
  if ((drawsPostScript || asksForDvips) && !uses(POSTSCRIPT_BRIDGES)) {
    if (!hasPdfGraphics) return "latex";
    if (drawsPostScript && !calls("psfrag")) return "xelatex";
  }
  return "pdflatex";
}

/** The paper is read as pdfTeX would read it, so a test for a primitive leaves no doubt on the node: look above it. */
function needsPdfTeX(paper: Paper): boolean {
  return paper.commands(...PDFTEX_PRIMITIVES).some(({ file, start, maybe }) => {
    const above = file.text.slice(Math.max(0, start - GUARD_REACH), start).replace(/(?<!\\)%.*/g, "");
    return !maybe && !/\\if(pdf|(defined|x)\s*\\pdf)/i.test(above.split(/\\fi\b/).at(-1) ?? "");
  });
}

/** `% !TeX program = xelatex`, `% !TEX TS-program = ...`, `% arara: lualatex` or `%&xelatex`, before the document. */
function namedInComment(paper: Paper): Engine | undefined {
  const end = paper.document?.file === paper.main ? paper.document.start : paper.main.text.length;
  for (const comment of paper.comments) {
    if (comment.file !== paper.main || comment.start > end) continue;
    const name = /^%+\s*(?:!\s*TeX\s+(?:TS-)?program\s*=|arara:|&)\s*(\w+)/i
      .exec(sourceOf(comment))?.[1]
      ?.toLowerCase();
    if (name !== undefined && Object.hasOwn(PROGRAMS, name)) return PROGRAMS[name];
    // Many files that say "latex" are built with pdfLaTeX; they give themselves away by their figures.
    if (name === "latex" && paper.requests.some((request) => /\.e?ps$/i.test(request.path ?? ""))) return "latex";
  }
  return undefined;
}

function namedInLatexmkrc(paper: Paper): Engine | undefined {
  const text = findLatexmkrc(paper)?.text ?? "";
  if (/\$pdf_mode\s*=\s*4|\$pdflatex\s*=\s*["']lualatex/.test(text)) return "lualatex";
  if (/\$pdf_mode\s*=\s*5|\$pdflatex\s*=\s*["']xelatex/.test(text)) return "xelatex";
  return undefined;
}
