import type { Command, Environment, Group, MacroCall, Node } from "./latex/nodes.ts";
import type { SourceFile, Span } from "./source.ts";
import type { Workspace } from "./workspace.ts";

export type Engine = "pdflatex" | "xelatex" | "lualatex" | "latex";

/** What the authors handed in. A zip is a folder, so it has the format of what it holds. */
export type Format = "latex" | "markdown" | "pdf";

/** A paper as LaTeX would read it: includes followed, conditionals decided, the authors' macros expanded. */
export interface Paper {
  /** Other formats give the outline, passages and floats, and leave what only LaTeX has empty. */
  readonly format: Format;
  /** Only of a PDF, whose `main` holds its text with one line for each page. */
  readonly imprint?: Imprint;
  readonly workspace: Workspace;
  readonly main: SourceFile;
  /** For a folder of Markdown sections, its path with a slash at the end. `main` is then the first of them. */
  readonly sectionFolder?: string | undefined;
  /** The folder that TeX must run in for the paper's paths to resolve; "" is the workspace root. */
  readonly workingFolder: string;
  /** The LaTeX sources that were read, local packages and classes included, in the order first read. */
  readonly sources: readonly SourceFile[];
  /** Every file that the paper asks for, found or not. */
  readonly requests: readonly FileRequest[];
  readonly documentClass: PackageLoad | undefined;
  readonly packages: readonly PackageLoad[];
  /** The whole tree: the preamble, then the `document` environment. Package files add nothing to it. */
  readonly nodes: readonly Node[];
  readonly document: Environment | undefined;
  /** Commands and environments by name, in reading order, from the preamble and the document. */
  commands(...names: string[]): readonly Command[];
  environments(...names: string[]): readonly Environment[];
  /** The calls that stand in the authors' text, preamble included, whether or not the macro could be expanded. */
  readonly macroCalls: readonly MacroCall[];
  /** Every `\newcommand`, `\def`, `\let` and so on in the authors' `.tex` files. */
  readonly definitions: readonly Definition[];
  /** The final value of a `\newif` switch or a toggle, named without its "if". */
  switchValue(name: string): boolean | undefined;
  /** From the % to the end of the line. */
  readonly comments: readonly Span[];
  readonly syntaxProblems: readonly SyntaxProblem[];

  readonly sections: readonly Section[];
  /** The innermost section that holds a node. */
  sectionOf(node: Node): Section | undefined;
  readonly floats: readonly Float[];
  readonly tables: readonly Table[];
  readonly labels: readonly KeyUse[];
  readonly references: readonly KeyUse[];
  readonly citations: readonly KeyUse[];
  /** Keys handed to commands that Papergate cannot see into: any of them may be a label or a bibliography item. */
  readonly possibleKeys: ReadonlySet<string>;
  readonly bibliography: Bibliography;
  readonly passages: readonly Passage[];
}

/** What a PDF prints of where it is going. Each `sign` is the wording that shows it. */
export interface Imprint {
  readonly venue:
    | {
        readonly family: string;
        readonly year: number | undefined;
        readonly isSideTrack: boolean;
        readonly sign: string;
      }
    | undefined;
  readonly stage: { readonly value: "anonymous" | "preprint" | "camera-ready"; readonly sign: string } | undefined;
}

export interface PackageLoad {
  /** Without folder or extension. */
  readonly name: string;
  readonly options: readonly string[];
  readonly node: Command;
  /** Set when the package is a file of the repository. */
  readonly source: SourceFile | undefined;
  /** False when a package or class loads it, not the authors' `.tex` files. */
  readonly direct: boolean;
}

export interface Definition extends Span {
  /** Without the backslash. */
  readonly name: string;
  /** The replacement as typed; empty for `\let`. */
  readonly body: string;
  readonly maybe: boolean;
}

export interface FileRequest {
  readonly kind: "input" | "graphic" | "bibliography" | "bibliography-style" | "listing" | "package";
  /** As written, with macros expanded. */
  readonly name: string;
  readonly node: Command;
  /** Relative to the workspace root; undefined when it is not in the repository. */
  readonly path: string | undefined;
  /**
   * Why there is no path. "absent": it should be in the repository. "outside": the name leaves the repository.
   * "unknown": TeX's own tree or the build may supply it, it is optional, or the name could not be worked out.
   */
  readonly miss: "absent" | "outside" | "unknown" | undefined;
  /** A file whose path differs only in case. TeX forgives that in a file's name (so `path` is set), not in a folder's. */
  readonly otherCase: string | undefined;
}

export interface SyntaxProblem extends Span {
  /** What is unbalanced, as typed: "\textbf{", "}", "$", "\begin{figure}". */
  readonly subject: string;
  readonly message: string;
  /** False when a macro or branch that could not be followed may balance it. */
  readonly certain: boolean;
  /** False when TeX builds the paper all the same. */
  readonly fatal: boolean;
}

export type SectionRole =
  | "body"
  | "references"
  | "acknowledgements"
  | "appendix"
  | "limitations"
  | "ethics"
  | "impact"
  | "reproducibility"
  | "checklist"
  | "ai-use"
  | "open-science"
  | "contributions";

export interface Section {
  /** The heading, or whatever prints one: `\bibliography`, an `ack` environment, a bold run-in "Acknowledgements". */
  readonly node: Command | Environment | Group;
  /** -1 part, 0 chapter, 1 section, 2 subsection, 3 subsubsection, 4 paragraph, 5 subparagraph. */
  readonly level: number;
  /** Plain text. For a heading that the style prints, its usual English wording. */
  readonly title: string;
  readonly numbered: boolean;
  /** By its title, else its parent's role, else "appendix" after `\appendix`, else "body". */
  readonly role: SectionRole;
  readonly inAppendix: boolean;
  readonly parent: Section | undefined;
  /** It holds the nodes whose order is at least `node.order` and below this, subsections included. */
  readonly endOrder: number;
}

export interface Float {
  readonly node: Environment;
  readonly kind: "figure" | "table" | "algorithm" | "listing";
  /** Its own captions, not those of subfigures. Side-by-side minipages give several. */
  readonly captions: readonly Command[];
  /** Its labels and those of its subfigures. */
  readonly labels: readonly KeyUse[];
  readonly tables: readonly Table[];
}

export interface Table {
  readonly node: Environment;
  /** The column specification with `*{n}{..}` written out: one letter a column. */
  readonly columns: readonly string[];
  readonly hasVerticalRules: boolean;
  readonly rows: readonly TableRow[];
  /** The rules under the last row. */
  readonly closingRules: readonly Command[];
}

export interface TableRow {
  /** `\hline`, `\midrule`, `\cmidrule` and the like, above this row. */
  readonly rules: readonly Command[];
  readonly cells: readonly TableCell[];
}

export interface TableCell {
  /** From 0. */
  readonly column: number;
  readonly columnSpan: number;
  /** Negative when the cell reaches upwards. */
  readonly rowSpan: number;
  /** Without the `\multicolumn` and `\multirow` wrappers. */
  readonly nodes: readonly Node[];
}

/** A label, reference or citation: one for each key, so `\cite{a,b}` gives two. */
export interface KeyUse extends Span {
  readonly key: string;
  readonly node: Command | Environment;
  /** The key holds a command that could not be expanded, or lies in an undecided branch. */
  readonly maybe: boolean;
}

export interface Bibliography {
  readonly backend: "bibtex" | "biber" | "manual" | "none";
  readonly files: readonly BibFile[];
  /** `\bibitem`s, from the source or from a committed `.bbl` that stands in for a missing `.bib`. */
  readonly items: readonly string[];
  /** The path of that `.bbl`. */
  readonly compiled: string | undefined;
  /** False when a database is missing, so that nobody can say which keys exist. */
  readonly complete: boolean;
  /** BibTeX matches a key in any case; Biber does not. */
  has(key: string): boolean;
  entry(key: string): BibEntry | undefined;
  keys(): Iterable<string>;
}

export interface BibFile {
  readonly source: SourceFile;
  /** Every entry's key and place, found without parsing its fields. */
  readonly heads: readonly BibHead[];
  parse(head: BibHead): BibEntry;
}

export interface BibHead extends Span {
  /** Lower case. */
  readonly type: string;
  readonly key: string;
}

export interface BibEntry extends BibHead {
  /** By lower-case name. */
  readonly fields: ReadonlyMap<string, BibField>;
  readonly problems: readonly BibProblem[];
}

export interface BibField extends Span {
  /** With `@string`s and `#` resolved, outer delimiters dropped and white space folded. */
  readonly value: string;
}

export interface BibProblem extends Span {
  readonly message: string;
  /** BibTeX stops reading the entry here. */
  readonly fatal: boolean;
}

/** A paragraph, heading, caption, footnote or table cell, as a reader meets it. See `prose.ts`. */
export interface Passage {
  readonly kind: "title" | "abstract" | "heading" | "paragraph" | "caption" | "footnote" | "cell";
  /** Typed characters as they are, white space folded, and one placeholder each for math, citations and the like. */
  readonly text: string;
  readonly section: Section | undefined;
  /** The node that gave the character at this index. */
  nodeAt(index: number): Node;
  /** Where a stretch of `text` stands in the source. */
  spanOf(from: number, to: number): Span;
  /** True when the stretch is typed in one piece with no markup inside, so that an edit to its span is sound. */
  isLiteral(from: number, to: number): boolean;
}
