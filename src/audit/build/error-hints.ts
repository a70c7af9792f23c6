import type { TexMessage } from "../../build/build.ts";

/** The package that gives a command or environment, for those that authors most often forget to load. */
const PROVIDED_BY: Readonly<Record<string, string>> = {
  amsmath:
    "\\text \\eqref \\dfrac \\tfrac \\binom \\boldsymbol \\operatorname \\DeclareMathOperator align align* equation* gather multline split cases pmatrix bmatrix aligned",
  amssymb: "\\mathbb \\mathfrak \\checkmark \\triangleq \\lesssim \\gtrsim \\varnothing",
  amsthm: "\\theoremstyle \\qedhere proof",
  bm: "\\bm",
  booktabs: "\\toprule \\midrule \\bottomrule \\cmidrule \\addlinespace",
  cleveref: "\\cref \\Cref",
  graphicx: "\\includegraphics \\resizebox \\scalebox \\rotatebox \\graphicspath",
  hyperref: "\\href \\autoref \\hypersetup \\texorpdfstring",
  listings: "\\lstset \\lstinline lstlisting",
  mathtools: "\\coloneqq \\DeclarePairedDelimiter",
  multirow: "\\multirow",
  natbib: "\\citep \\citet \\citeauthor",
  siunitx: "\\SI \\si \\num \\qty",
  subcaption: "\\subcaption subfigure subtable",
  tabularx: "tabularx",
  tikz: "\\usetikzlibrary tikzpicture",
  url: "\\url",
  wrapfig: "wrapfigure wraptable",
  xcolor: "\\textcolor \\color \\definecolor",
  xspace: "\\xspace",
};

/** The first that matches is given. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [
    /author-year citations/,
    "Load natbib with the numbers option, or give every entry an author and a year under an author-year style.",
  ],
  [
    /Option clash/,
    "The class or another package has already loaded it with other options. Give yours with \\PassOptionsToPackage before \\documentclass.",
  ],
  [
    /in cooperation|[Ii]ncompatible|not compatible/,
    "Two packages that cannot work together are loaded. Drop one of them.",
  ],
  [/must be loaded (after|before)/, "Change the order of the \\usepackage lines."],
  [/already defined/, "Choose another name, use \\renewcommand, or drop one of two packages that both define it."],
  [
    /Missing \$ inserted/,
    "Math stands outside $...$, or a formula is left open. In text, write \\_ and \\^{} for _ and ^.",
  ],
  [/Misplaced alignment tab/, "Outside a table, write \\& for an ampersand."],
  [
    /macro parameter character|Illegal parameter number/,
    "Write \\# for a number sign. In a definition, check the number of arguments.",
  ],
  [/Extra alignment tab/, "This row has more cells than the table has columns, or the row above lacks its \\\\."],
  [
    /Misplaced \\(noalign|omit)/,
    "A rule or \\multicolumn must begin its row or cell. The row above may lack its \\\\.",
  ],
  [/Double (sub|super)script/, "Group the scripts with braces, as in x_{i_j}."],
  [/no line here to end/, "Remove the \\\\, which follows no text. For vertical space use \\vspace."],
  [
    /Unicode character/,
    "This engine has no definition for the character. Replace it with a LaTeX command, or declare it with \\DeclareUnicodeCharacter.",
  ],
  [/inputenc is not designed/, "This engine reads only UTF-8. Save the files as that, and remove the inputenc line."],
  [/Invalid UTF-8/, "Save the file as UTF-8, or name its encoding with the inputenc package."],
  [
    /File ended while scanning|Paragraph ended before|Missing \} inserted/,
    "A brace is not closed. A % earlier on its line may have commented it out.",
  ],
  [/Too many \}|Extra \}|has an extra \}/, "A closing brace has no opening one."],
  [/ended by \\end/, "Each \\begin needs an \\end of the same name, innermost first."],
  [/no legal \\end found/, "TeX never reached \\end{document}."],
  [/Missing \\begin\{document\}/, "Text stands in the preamble, often a stray character or an argument too many."],
  [/only in preamble/, "Move the command above \\begin{document}."],
  [
    /Missing number|Illegal unit/,
    "A length needs a number and a unit, as in 0.5\\linewidth or 2pt. After \\\\, write {[} for a bracket.",
  ],
  [
    /perhaps a missing \\item|Lonely \\item/,
    "A list must begin with \\item, and \\item must stand in a list. An empty bibliography does this too.",
  ],
  [/Not in outer par mode|Float\(s\) lost/, "A figure or table cannot float inside a box or another float."],
  [/capacity exceeded/, "A macro probably calls itself, or a file reads itself."],
  [
    /requires either XeTeX or|(Xe|Lua)(La)?TeX is required/,
    "Name the engine in the main file's first line, as in: % !TeX program = xelatex",
  ],
  [
    /Couldn't load requested language|Listings Error: language .* undefined/,
    "The listings package has no such language. Define it with \\lstdefinelanguage, or drop the language option.",
  ],
  [
    /CTeX fontset .* is unavailable/,
    "These fonts do not work with this engine. Choose another fontset, or name the engine in the main file's first line, as in: % !TeX program = xelatex",
  ],
  [/Repeated entry/, "Two entries have this key. Remove or rename one."],
  [
    /I was expecting|missing a field name|Unbalanced braces|end of database|syntax error/,
    "The entry lacks a comma, a brace or a quote, here or just above.",
  ],
  [/Too many commas in name/, 'Separate authors with "and", not with commas.'],
  [
    /another \\bibstyle/,
    "The style is set twice. The venue's template may already set it: remove your \\bibliographystyle.",
  ],
  [/no \\bibstyle/, "Add a \\bibliographystyle."],
  [/Case mismatch/, "Cite the entry with the same capitals everywhere."],
  [/outside the repository/, "A build may read only the repository's files. Move the file into it."],
  [/The PDF grew past/, "Large pictures are the usual cause. Scale them down or compress them."],
  [/past the limit|more than the limit/, "A macro that calls itself without end is the usual cause."],
];

/** How to mend an error, or an empty string. */
export function hintFor({ text, about, cause, notFound }: TexMessage): string {
  if (cause === "timeout") {
    return "A macro that calls itself without end is the usual cause. If the paper is only slow, raise the time limit.";
  }
  if (cause === "missing-package") {
    const own = notFound
      ? " If the file is the venue's or your own, commit it; if the name is mistyped, correct it."
      : "";
    return `The TeX that ran this build lacks something, which need not be a mistake in the paper. Install it, or build with a full TeX Live image.${own}`;
  }
  if (/^Undefined control sequence|Environment \S+ undefined/.test(text)) {
    if (/^\\pdf(info|output|catalog|minorversion|(obj)?compresslevel|gentounicode|literal)$/.test(about ?? "")) {
      return "Only pdfLaTeX has this command. Build with that, or load iftex and put it between \\ifPDFTeX and \\fi.";
    }
    const provider = Object.keys(PROVIDED_BY).find((name) => PROVIDED_BY[name]?.split(" ").includes(about ?? ""));
    return provider
      ? `Add \\usepackage{${provider}} to the preamble.`
      : "Check the spelling, define it, or load the package that does.";
  }
  const hint = HINTS.find(([pattern]) => pattern.test(text))?.[1];
  return (
    hint ??
    (notFound ? "Check the name and its capitals, and that the file is committed and inside the repository." : "")
  );
}
