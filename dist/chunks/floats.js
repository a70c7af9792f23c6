import { r as nameSet, t as groupBy } from "./collections.js";
// src/paper/latex/signatures.ts
const REFERENCE_COMMANDS = nameSet(`
  ref eqref pageref autoref Autoref autopageref nameref Nameref vref Vref vpageref subref fref Fref prettyref thref
  fullref footref labelcref labelcpageref namecref nameCref lcnamecref namecrefs nameCrefs cref Cref cpageref Cpageref
  zcref`);
const REFERENCE_RANGE_COMMANDS = nameSet("crefrange Crefrange cpagerefrange Cpagerefrange vrefrange");
const CITATION_COMMANDS = nameSet(`
  cite Cite citep Citep citet Citet citealp Citealp citealt Citealt citeauthor Citeauthor citefullauthor citeyear
  citeyearpar citenum citeonline onlinecite citen nocite shortcite newcite namecite citeN citeNP citeA citeANP
  citeyearNP shortciteN shortciteA citeposs citepos citetalias citepalias parencite Parencite textcite Textcite
  autocite Autocite footcite footcitetext smartcite Smartcite supercite fullcite footfullcite citetitle citedate
  citeurl upcite inlinecite yrcite bibentry`);
const MULTIPLE_CITATION_COMMANDS = nameSet(`
  cites Cites parencites Parencites textcites Textcites autocites Autocites footcites smartcites supercites`);
const HEADING_LEVELS = new Map([
	["part", -1],
	["chapter", 0],
	["addchap", 0],
	["section", 1],
	["addsec", 1],
	["subsection", 2],
	["subsubsection", 3],
	["paragraph", 4],
	["subparagraph", 5]
]);
const OPTIONAL_CONTENT = nameSet(`
  opt tagged untagged taggedblock untaggedblock processifversion deleted replaced chdeleted chreplaced fxnote fxwarning
  fxerror fxfatal fixme AddToHook AddToHookNext g@addto@macro appto gappto preto gpreto newglossaryentry
  longnewglossaryentry DeclareAcronym newtcolorbox renewtcolorbox NewTColorBox DeclareTColorBox detokenize`);
function mayDropContent(name) {
	return OPTIONAL_CONTENT.has(name) || /^@?if./i.test(name) && name !== "iff" || /^[a-z]*comment$/.test(name);
}
function table(rows) {
	return new Map(Object.entries(rows).flatMap(([signature, names]) => [...nameSet(names)].map((name) => [name, signature])));
}
const spaced = (names) => [...names].join(" ");
const COMMANDS = table({
	"": `bf it rm sf tt sc sl em cal bfseries mdseries itshape slshape scshape upshape rmfamily sffamily ttfamily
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
	m: `textbf textit textsl textsc textrm textsf textup textmd textnormal emph text mbox hbox fbox underline uline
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
	k: `input include subfile subfileinclude includeonly bibliography bibliographystyle pagestyle thispagestyle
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
	iiiii: "patchcmd"
});
const MATH_ENVIRONMENTS = nameSet(`
  equation align alignat flalign gather multline eqnarray displaymath math IEEEeqnarray dmath xalignat empheq`);
const TABLE_ENVIRONMENTS = nameSet("tabular tabularx tabulary longtable xltabular supertabular NiceTabular tblr longtblr tabu");
const CODE_ENVIRONMENTS = nameSet(`
  tikzpicture pgfpicture picture pspicture axis tikzcd circuitikz forest quantikz algorithmic CCSXML alltt mathpar
  prooftree overpic`);
const THEOREM_ENVIRONMENTS = nameSet(`
  theorem lemma corollary proposition definition remark example assumption claim conjecture proof`);
const ENVIRONMENTS = table({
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
	okk: "restatable"
});
// src/paper/latex/printing.ts
function pairs(table) {
	const words = table.trim().split(/[ \n]+/);
	return new Map(words.flatMap((word, index) => index % 2 === 0 ? [[word, words[index + 1] ?? ""]] : []));
}
const ACCENTS = pairs(`
  ' \u0301 \` \u0300 ^ \u0302 " \u0308 ~ \u0303 = \u0304 . \u0307 c \u0327 v \u030C u \u0306 H \u030B r \u030A
  k \u0328 d \u0323 b \u0331`);
const SYMBOLS = new Map([
	...pairs(`
    % % & & $ $ # # _ _ { { } } ldots … dots … textellipsis … LaTeX LaTeX TeX TeX S § P ¶ ss ß o ø O Ø l ł L Ł ae æ
    AE Æ oe œ OE Œ aa å AA Å i i j j textendash – textemdash — textbackslash \\ textasciitilde ~ textdegree °
    texttimes × textpm ± textminus − textless < textgreater > textbar | textunderscore _ textquoteleft ‘
    textquoteright ’ textquotedblleft “ textquotedblright ” copyright © textregistered ® texttrademark ™ dag † ddag ‡
    dagger † ddagger ‡ pounds £ euro € slash / checkmark ✓ pm ± times × cdot · sim ∼ approx ≈ leq ≤ le ≤ geq ≥ ge ≥
    uparrow ↑ downarrow ↓ rightarrow → to → leftarrow ← infty ∞ ast * star ⋆ alpha α beta β gamma γ delta δ
    epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ
    varphi φ chi χ psi ψ omega ω ell ℓ Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`),
	...[
		" ",
		"\\",
		"newline",
		"linebreak",
		"quad",
		"qquad",
		"enspace",
		"hfill",
		"hspace",
		"space",
		";",
		":",
		"and",
		"And",
		"AND"
	].map((name) => [name, " "]),
	...[",", "thinspace"].map((name) => [name, " "]),
	["nobreakspace", "\xA0"]
]);
const LIGATURES = {
	"---": "—",
	"--": "–",
	"``": "“",
	"''": "”",
	"`": "‘",
	"~": " "
};
function withLigatures(text) {
	return text.replace(/---?|``?|''|~/g, (typed) => LIGATURES[typed] ?? typed);
}
function argumentKinds(node) {
	const signatures = node.type === "command" ? COMMANDS : ENVIRONMENTS;
	const signature = (node.type === "environment" && node.starred ? signatures.get(`${node.name}*`) : void 0) ?? signatures.get(node.name);
	if (signature === void 0) return void 0;
	let at = 0;
	return node.args.map(({ opener }) => {
		const wanted = opener === "[" ? /[oO]/ : opener === "(" ? /p/ : /[^soOp]/;
		while (at < signature.length && !wanted.test(signature.charAt(at))) at++;
		return signature.charAt(at++);
	});
}
function printedArguments(node) {
	const kinds = argumentKinds(node);
	if (kinds === void 0) return node.args.filter(({ opener }) => opener === "{").slice(node.inMath ? 0 : -1);
	const printed = /^(num|SI|qty|si|unit)$/.test(node.name) ? "k" : node.name === "href" ? "m" : "mMeu";
	return node.args.filter((_, index) => printed.includes(kinds[index] ?? "?"));
}
// src/paper/latex/tree.ts
function requiredArguments(node) {
	return node.args.filter(({ opener }) => opener === "{" || opener === "");
}
function argument(node, index = 0) {
	return requiredArguments(node)[index];
}
function optionalArgument(node, index = 0) {
	return node.args.filter(({ opener }) => opener === "[")[index];
}
function childrenOf(node) {
	if (node.type === "command") return node.args;
	if (node.type === "environment") return node.args.length > 0 ? [...node.args, ...node.children] : node.children;
	return node.type === "group" || node.type === "math" ? node.children : [];
}
function nodesOf(content) {
	if (content === void 0) return [];
	if (!("type" in content)) return content;
	return content.type === "group" ? content.children : [content];
}
function fold(content, visit) {
	const pending = nodesOf(content).toReversed();
	let text = "";
	for (let item = pending.pop(); item !== void 0; item = pending.pop()) if (typeof item === "string") text += item;
	else {
		const parts = visit(item);
		for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
	}
	return text;
}
function descendants(content, enters = () => true) {
	const found = [];
	fold(content, (node) => {
		found.push(node);
		return enters(node) ? childrenOf(node) : [];
	});
	return found;
}
function ancestor(node, test) {
	let { parent } = node;
	while (parent && !test(parent)) parent = parent.parent;
	return parent;
}
function isNamed(node, ...names) {
	return (node?.type === "command" || node?.type === "environment") && names.includes(node.name);
}
function rawText(content) {
	return fold(content, (node) => {
		if (node.type === "command") {
			const separator = node.args.length === 0 && /^[a-z]/i.test(node.name) ? " " : "";
			return [`\\${node.name}${node.starred ? "*" : ""}${separator}`, ...node.args];
		}
		if (node.type === "group") {
			const [opener, closer] = node.opener === "{" ? "{}" : node.opener === "[" ? "[]" : ["", ""];
			return [
				opener ?? "",
				...node.children,
				closer ?? ""
			];
		}
		if (node.type === "math") return [
			"$",
			...node.children,
			"$"
		];
		return node.type === "environment" ? childrenOf(node) : [node.text];
	});
}
function plainText(content) {
	return fold(content, (node) => {
		if (node.type === "text") return [node.inMath ? node.text : withLigatures(node.text)];
		if (node.type === "verbatim") return [node.text];
		if (node.type === "par" || node.type === "tab") return [" "];
		if (node.type !== "command") return "children" in node ? node.children : [];
		const accent = ACCENTS.get(node.name);
		if (accent) return [...node.args, accent];
		if (isNamed(node, "footnote", "thanks", "footnotetext")) return [];
		const printed = printedArguments(node).flatMap((group, index) => index > 0 && !node.inMath ? [" ", group] : [group]);
		return [node.name === "xspace" ? " " : SYMBOLS.get(node.name) ?? "", ...printed];
	}).normalize("NFC").replace(/\s+/g, " ").replace(/ (?=[,.:;)])/g, "").trim();
}
function listItems(list) {
	const items = [];
	let depth = 0;
	let start = 0;
	for (let at = 0; at <= list.length; at++) if (list[at] === "{") depth++;
	else if (list[at] === "}") depth--;
	else if (at === list.length || list[at] === "," && depth <= 0) {
		items.push(list.slice(start, at).trim());
		start = at + 1;
	}
	return items.filter((item) => item !== "");
}
// src/paper/floats.ts
const KINDS = new Map([
	["figure", "figure"],
	["wrapfigure", "figure"],
	["sidewaysfigure", "figure"],
	["SCfigure", "figure"],
	["teaserfigure", "figure"],
	["table", "table"],
	["wraptable", "table"],
	["sidewaystable", "table"],
	["longtable", "table"],
	["algorithm", "algorithm"],
	["listing", "listing"]
]);
const FLOAT_ENVIRONMENTS = [...KINDS.keys()];
function isSubfloat(node) {
	return isNamed(node, "subfigure", "subtable", "subfloat", "subcaptionbox");
}
function floatAround(node) {
	return ancestor(node, (parent) => parent.type === "environment" && KINDS.has(parent.name));
}
function floatsOf(environments, labels, tables) {
	const labelsByFloat = groupBy(labels, ({ node }) => floatAround(node));
	const tablesByFloat = groupBy(tables, ({ node }) => KINDS.has(node.name) ? node : floatAround(node));
	return environments.map((node) => {
		const captions = descendants(node.children, (inner) => !isSubfloat(inner) && !(inner.type === "environment" && KINDS.has(inner.name))).filter((inner) => inner.type === "command" && /^caption(of)?$/.test(inner.name));
		const [only] = captions.length === 1 && captions[0]?.name === "captionof" ? captions : [];
		return {
			node,
			kind: (only && KINDS.get(rawText(argument(only)).trim())) ?? KINDS.get(node.name) ?? "figure",
			captions,
			labels: labelsByFloat.get(node) ?? [],
			tables: tablesByFloat.get(node) ?? []
		};
	});
}
export { THEOREM_ENVIRONMENTS as A, ENVIRONMENTS as C, REFERENCE_COMMANDS as D, MULTIPLE_CITATION_COMMANDS as E, REFERENCE_RANGE_COMMANDS as O, COMMANDS as S, MATH_ENVIRONMENTS as T, SYMBOLS as _, ancestor as a, CITATION_COMMANDS as b, descendants as c, listItems as d, optionalArgument as f, ACCENTS as g, requiredArguments as h, isSubfloat as i, mayDropContent as j, TABLE_ENVIRONMENTS as k, fold as l, rawText as m, floatAround as n, argument as o, plainText as p, floatsOf as r, childrenOf as s, FLOAT_ENVIRONMENTS as t, isNamed as u, argumentKinds as v, HEADING_LEVELS as w, CODE_ENVIRONMENTS as x, printedArguments as y };
