import { nameSet } from "../../base/collections.ts";

/**
 * What a command or environment takes, one letter an argument:
 *
 *     s  a star                      m  text, read as prose        k  a key, name or length
 *     o  [text]                      M  text or math, as outside   x  settings, which may span paragraphs
 *     O  [settings]                  e  math                       i  code that is stored, not run
 *     p  (settings)                  u  a URL
 */
export type Signature = string;

export const REFERENCE_COMMANDS: ReadonlySet<string> = nameSet(`
  ref eqref pageref autoref Autoref autopageref nameref Nameref vref Vref vpageref subref fref Fref prettyref thref
  fullref footref labelcref labelcpageref namecref nameCref lcnamecref namecrefs nameCrefs cref Cref cpageref Cpageref
  zcref`);
export const REFERENCE_RANGE_COMMANDS: ReadonlySet<string> = nameSet(
  "crefrange Crefrange cpagerefrange Cpagerefrange vrefrange",
);

export const CITATION_COMMANDS: ReadonlySet<string> = nameSet(`
  cite Cite citep Citep citet Citet citealp Citealp citealt Citealt citeauthor Citeauthor citefullauthor citeyear
  citeyearpar citenum citeonline onlinecite citen nocite shortcite newcite namecite citeN citeNP citeA citeANP
  citeyearNP shortciteN shortciteA citeposs citepos citetalias citepalias parencite Parencite textcite Textcite
  autocite Autocite footcite footcitetext smartcite Smartcite supercite fullcite footfullcite citetitle citedate
  citeurl upcite inlinecite yrcite bibentry`);
/** They take any number of key lists. */
export const MULTIPLE_CITATION_COMMANDS: ReadonlySet<string> = nameSet(`
  cites Cites parencites Parencites textcites Textcites autocites Autocites footcites smartcites supercites`);

export const HEADING_LEVELS: ReadonlyMap<string, number> = new Map([
  ["part", -1],
  ["chapter", 0],
  ["addchap", 0],
  ["section", 1],
  ["addsec", 1],
  ["subsection", 2],
  ["subsubsection", 3],
  ["paragraph", 4],
  ["subparagraph", 5],
]);

/** Whether these typeset what they hold depends on a package's options, or on what is used later. */
const OPTIONAL_CONTENT: ReadonlySet<string> = nameSet(`
  opt tagged untagged taggedblock untaggedblock processifversion deleted replaced chdeleted chreplaced fxnote fxwarning
  fxerror fxfatal fixme AddToHook AddToHookNext g@addto@macro appto gappto preto gpreto newglossaryentry
  longnewglossaryentry DeclareAcronym newtcolorbox renewtcolorbox NewTColorBox DeclareTColorBox detokenize`);

/** For a name with no signature. An unknown `\if...{}{}` runs one of its arguments, and nobody can say which. */
export function mayDropContent(name: string): boolean {
  return OPTIONAL_CONTENT.has(name) || (/^@?if./i.test(name) && name !== "iff") || /^[a-z]*comment$/.test(name);
}

function table(rows: Readonly<Record<Signature, string>>): ReadonlyMap<string, Signature> {
  return new Map(
    Object.entries(rows).flatMap(([signature, names]) => [...nameSet(names)].map((name) => [name, signature] as const)),
  );
}

const spaced = (names: Iterable<string>): string => [...names].join(" ");

export const COMMANDS: ReadonlyMap<string, Signature> = table({
  "": `songti heiti kaishu fangsong lishu youyuan yahei
    bf it rm sf tt sc sl em cal bfseries mdseries itshape slshape scshape upshape rmfamily sffamily ttfamily
    normalfont selectfont boldmath tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge
    centering raggedright raggedleft noindent indent par newline newpage clearpage cleardoublepage smallskip medskip
    bigskip hfill vfill hfil vfil quad qquad enspace xspace relax protect unskip ignorespaces leavevmode strut
    maketitle tableofcontents listoffigures listoftables appendix appendices frontmatter mainmatter backmatter
    onecolumn hline and And AND ldots dots textellipsis LaTeX TeX textbackslash textwidth linewidth columnwidth
    textheight baselineskip left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr nonumber notag displaystyle
    begingroup endgroup bgroup egroup FloatBarrier phantomsection endhead endfirsthead endfoot endlastfoot
    linenumbers nolinenumbers sloppy % & $ # _ { } , ; : ! / - @ |`,
  O: "toprule midrule bottomrule addlinespace hdashline linebreak nolinebreak pagebreak nopagebreak footnotemark",
  sO: "\\ tabularnewline",
  o: "item twocolumn",
  m: `CJKunderline CJKunderdot CJKunderwave
    textbf textit textsl textsc textrm textsf textup textmd textnormal emph text mbox hbox fbox underline uline
    sout st ul hl textsuperscript textsubscript centerline intertext shortintertext thanks date keywords
    MakeUppercase MakeLowercase texttt icmltitle icmltitlerunning icmlkeywords aistatstitle aistatsauthor
    aistatsaddress institute institution department city country state streetaddress postcode orcid authornote
    titlenote authorrunning titlerunning affiliations emails IEEEauthorblockN IEEEauthorblockA acks
    tablefootnote ' \` ^ " ~ = . c v u H r k d b`,
  om: `title subtitle author affiliation affil address email footnote footnotetext marginpar marginnote Description
    ccsdesc shortstack`,
  Om: "todo missingfigure makecell thead",
  som: `caption subcaption ${spaced(HEADING_LEVELS.keys())}`,
  sm: "enquote tag",
  skom: "captionof",
  somOOm: "captionbox subcaptionbox",
  oom: "subfloat subfigure subtable",
  OOm: "makebox framebox",
  mm: "icmlauthor icmlcorrespondingauthor IEEEPARstart",
  km: "icmlaffiliation hyperlink hypertarget foreignlanguage scalebox",
  mk: "texorpdfstring",
  OkM: "textcolor",
  Okm: "colorbox rotatebox",
  Okkm: "fcolorbox",
  skkm: "resizebox",
  kOOm: "raisebox",
  OOOkm: "parbox",
  kkM: "multicolumn",
  OkOkOm: "multirow",
  xm: "adjustbox",
  OM: "hyperref sqrt",
  M: `mathbf mathrm mathit mathsf mathtt mathcal mathbb mathfrak boldsymbol bm hat widehat tilde widetilde bar
    overline vec dot ddot underbrace overbrace boxed`,
  sM: "operatorname",
  MM: "frac dfrac tfrac binom overset underset stackrel",
  e: "ensuremath",
  u: "url nolinkurl path doi",
  Oum: "href",
  k: `zihao ziju punctstyle CJKfamily ctexset
    input include subfile subfileinclude includeonly bibliography bibliographystyle pagestyle thispagestyle
    pagenumbering linespread setstretch cline newlength stepcounter refstepcounter value citestyle setcitestyle
    selectlanguage usetikzlibrary theoremstyle Xhline hhline verbatiminput DeclareGraphicsExtensions
    ProvidesPackage ProvidesClass NeedsTeXFormat fontfamily transparent`,
  sk: `vspace hspace enlargethispage`,
  Ok: `label documentclass documentstyle LoadClass usepackage RequirePackage addbibresource addglobalbib bibitem color
    pagecolor cellcolor arrayrulecolor num si unit ang`,
  OkOk: "colorlet",
  OkOO: "rowcolor",
  OOk: "externaldocument",
  sOk: `${spaced(REFERENCE_COMMANDS)} includesvg includepdf includestandalone lstinputlisting VerbatimInput`,
  skk: `${spaced(REFERENCE_RANGE_COMMANDS)} import subimport inputfrom subinputfrom includefrom subincludefrom
    DeclareMathOperator`,
  sook: spaced(CITATION_COMMANDS),
  sOOk: "includegraphics",
  Opk: "cmidrule",
  kk: "setlength addtolength setcounter addtocounter fontsize numberwithin PassOptionsToPackage",
  Okk: "rule inputminted SI qty",
  kkk: "definecolor addcontentsline specialrule crefname Crefname",
  skOkO: "newtheorem",
  OkO: "declaretheorem",
  x: "graphicspath svgpath hypersetup geometry newgeometry pdfinfo pdfliteral index phantom hphantom vphantom noalign",
  Ox: "captionsetup",
  xx: "markboth",
  i: `tikzset pgfplotsset lstset tcbset sisetup pdfstringdefDisableCommands robustify typeout message write
    hyphenation wlog @latex@warning`,
  ii: `lstdefinestyle lstdefinelanguage AtBeginEnvironment AtEndEnvironment BeforeBeginEnvironment AfterEndEnvironment
    PackageWarning PackageWarningNoLine PackageInfo ClassWarning GenericWarning`,
  iOi: "newcolumntype",
  iiii: "pretocmd apptocmd",
  iiiii: "patchcmd",
});

/** Their content is math. */
export const MATH_ENVIRONMENTS: ReadonlySet<string> = nameSet(`
  equation align alignat flalign gather multline eqnarray displaymath math IEEEeqnarray dmath xalignat empheq`);

export const TABLE_ENVIRONMENTS: ReadonlySet<string> = nameSet(
  "tabular tabularx tabulary longtable xltabular supertabular NiceTabular tblr longtblr tabu",
);

/** Drawing code and pseudocode, which are not prose. */
export const CODE_ENVIRONMENTS: ReadonlySet<string> = nameSet(`
  tikzpicture pgfpicture picture pspicture axis tikzcd circuitikz forest quantikz algorithmic CCSXML alltt mathpar
  prooftree overpic`);

export const THEOREM_ENVIRONMENTS: ReadonlySet<string> = nameSet(`
  theorem lemma corollary proposition definition remark example assumption claim conjecture proof`);

/** By name with its star, or else without. */
export const ENVIRONMENTS: ReadonlyMap<string, Signature> = table({
  "": `document abstract center flushleft flushright quote quotation verse titlepage frontmatter subequations
    equation align flalign gather multline eqnarray displaymath math split cases matrix pmatrix bmatrix vmatrix
    small footnotesize scriptsize sloppypar appendices appendix landscape threeparttable keywords keyword
    IEEEkeywords teaserfigure acks ack acknowledgments acknowledgements acknowledgment acknowledgement anonsuppress
    credits icmlauthorlist`,
  O: `figure table algorithm listing sidewaysfigure sidewaystable SCfigure itemize enumerate description aligned
    gathered tablenotes tikzpicture algorithmic`,
  o: spaced(THEOREM_ENVIRONMENTS),
  k: "thebibliography alignat multicols spacing otherlanguage adjustbox",
  kk: "CJK adjustwidth",
  Ok: "tabular array longtable supertabular NiceTabular tblr longtblr IEEEeqnarray",
  kOk: "tabular* tabularx tabulary xltabular",
  OOOk: "minipage subfigure subtable",
  OkOk: "wrapfigure wraptable",
  okk: "restatable",
});
