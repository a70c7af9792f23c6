// The paper as a model reads it: LaTeX with the authors' macros expanded, and without comments, names or layout.
import { nameSet, perObject } from "../base/collections.ts";
import { FLOAT_ENVIRONMENTS } from "./floats.ts";
import type { Command, Environment, Node, Text } from "./latex/nodes.ts";
import { argumentKinds, printedArguments } from "./latex/printing.ts";
import { HEADING_LEVELS } from "./latex/signatures.ts";
import { ancestor, argument, isNamed, rawText, requiredArguments } from "./latex/tree.ts";
import type { Paper, Section } from "./model.ts";
import { lastAtOrBefore, type Span } from "./source.ts";

const LEFT_OUT: ReadonlySet<string> = nameSet(`
  author thanks date affiliation affil address email institute orcid authornote authorrunning titlerunning affiliations
  emails icmlauthor icmlaffiliation icmlcorrespondingauthor icmltitlerunning icmlsetsymbol icmlauthorlist
  printAffiliationsAndNotice aistatsauthor aistatsaddress runningauthor IEEEauthorblockN IEEEauthorblockA markboth
  IEEEbiography IEEEbiographynophoto CCSXML ccsdesc todo missingfigure marginpar marginnote
  bibliography bibliographystyle printbibliography thebibliography nocite maketitle tableofcontents addcontentsline
  vspace hspace vfill hfill smallskip medskip bigskip centering raggedright noindent newpage clearpage pagebreak
  FloatBarrier setlength addtolength setcounter captionsetup pagestyle thispagestyle phantom hphantom vphantom
  color cellcolor rowcolor rowcolors definecolor addlinespace cmidrule cline toprule bottomrule protect relax
  tiny scriptsize footnotesize small normalsize large Large fontsize selectfont onecolumn begingroup endgroup
  input include subfile import subimport`);
/** Only what they hold matters. */
const WRAPPERS: ReadonlySet<string> = nameSet("resizebox scalebox adjustbox rotatebox raisebox mbox makebox textcolor");
const SILENT_ENVIRONMENTS: ReadonlySet<string> = nameSet("document center minipage small footnotesize adjustbox CJK");
const DRAWINGS: ReadonlySet<string> = nameSet("tikzpicture pgfpicture picture pspicture circuitikz forest");
const NOT_REVIEWED: RegExp = /^(acknowledgements|checklist|contributions)$/;
const PARAGRAPH: string = "\n\n";

export interface Paragraph {
  readonly text: string;
  /** Where it starts in the manuscript's text. */
  readonly start: number;
  readonly section: Section | undefined;
}

interface Piece {
  readonly at: number;
  readonly node: Node;
  /** Where it is typed in the node's file, character for character. */
  readonly typedAt: number | undefined;
}

type Step = Node | { readonly text: string; readonly node: Node };

export class Manuscript {
  /** Re-wrapping the source does not change it. A blank line ends a paragraph or a float. */
  readonly text: string;
  readonly paragraphs: readonly Paragraph[];
  /** Left out, because Papergate cannot tell whether they are printed. */
  readonly undecidedWords: number;
  readonly #pieces: Piece[] = [];

  constructor(paper: Paper) {
    const titles = [...paper.commands("title", "abstract", "teaser"), ...paper.environments("abstract", "teaserfigure")]
      .filter(({ order }) => order < (paper.document?.order ?? 0))
      .sort((a, b) => a.order - b.order);
    const pending: Step[] = [...titles, ...(paper.document ? [paper.document] : [])].reverse();
    const written: string[] = [];
    let [length, gap, undecided] = [0, "", 0];
    const write = (text: string, node: Node, typedAt?: number): void => {
      if (text.trim() === "") {
        if (text > "" && gap !== PARAGRAPH && (text !== " " || gap === "")) gap = text;
        return;
      }
      // A command's name must not run into a word.
      const space = gap || (/^[a-z]/i.test(text) && /\\[a-z]+$/i.test(written.at(-1) ?? "") ? " " : "");
      const before = length > 0 ? space : "";
      this.#pieces.push({ at: length + before.length, node, typedAt });
      written.push(before + text);
      [length, gap] = [length + before.length + text.length, ""];
    };
    for (let step = pending.pop(); step; step = pending.pop()) {
      if (!("type" in step)) write(step.text, step.node);
      else if (step.maybe && step.type === "text") undecided += step.text.match(/\p{L}{2,}/gu)?.length ?? 0;
      else if (!isReviewed(step, paper)) continue;
      else if (step.type === "text") for (const word of wordsOf(step)) write(word.text, step, word.typedAt);
      else for (const next of stepsOf(step).reverse()) if (!step.maybe || "type" in next) pending.push(next);
    }
    this.text = written.join("");
    this.undecidedWords = undecided;
    this.paragraphs = [...this.text.matchAll(/[^\n]+(?:\n[^\n]+)*/g)].map(({ 0: text, index: start }) => ({
      text,
      start,
      section: paper.sectionOf(this.nodeAt(start)),
    }));
  }

  nodeAt(index: number): Node {
    return this.#pieceAt(index).node;
  }

  paragraphAt(index: number): Paragraph {
    return this.paragraphs[lastAtOrBefore(this.paragraphs, index, ({ start }) => start)] as Paragraph;
  }

  /** Where a stretch of the text stands in the source. What a macro made stands at its call. */
  spanOf(from: number, to: number): Span {
    const [first, last] = [this.#pieceAt(from), this.#pieceAt(to - 1)];
    const { file } = first.node;
    const start = first.typedAt === undefined ? first.node.start : first.typedAt + from - first.at;
    const end = last.typedAt === undefined ? last.node.start + 1 : last.typedAt + to - last.at;
    const endsHere = last.node.file === file && end > start;
    return { file, start, end: endsHere ? end : file.lineSpan(file.positionAt(start).line).end };
  }

  /** The span of a stretch that is typed in one piece as running text, so that it can be replaced. */
  typedSpanOf(from: number, to: number): Span | undefined {
    const [first, last] = [this.#pieceAt(from), this.#pieceAt(to - 1)];
    const { node } = first;
    const isPrinted = (inner: Node): boolean =>
      inner.parent?.type !== "command" ||
      (argumentKinds(inner.parent) !== undefined && printedArguments(inner.parent).some((group) => group === inner));
    const isProse = !node.inMath && ancestor(node, (parent) => !isPrinted(parent)) === undefined;
    return node === last.node && first.typedAt !== undefined && isProse ? this.spanOf(from, to) : undefined;
  }

  #pieceAt(index: number): Piece {
    return this.#pieces[lastAtOrBefore(this.#pieces, index, ({ at }) => at)] as Piece;
  }
}

export const manuscriptOf: (paper: Paper) => Manuscript = perObject((paper) => new Manuscript(paper));

/** A float of the body, or an appendix with no heading, may be typed after the acknowledgements. */
function isReviewed(node: Node, paper: Paper): boolean {
  const section = paper.sectionOf(node);
  if (section === undefined || !NOT_REVIEWED.test(section.role)) return true;
  if (paper.commands("appendix").some(({ order }) => section.node.order < order && order < node.order)) return true;
  const isFloat = (one: Node): boolean => one.type === "environment" && FLOAT_ENVIRONMENTS.includes(one.name);
  return isFloat(node) || ancestor(node, isFloat) !== undefined;
}

function wordsOf({ text, start, end, call }: Text): { text: string; typedAt: number | undefined }[] {
  const isTyped = call === undefined && end - start === text.length;
  // TeX sets no space where a line of Chinese is wrapped.
  return [...text.matchAll(/(?<=[\u2E80-\uFFEF])(\s*\n\s*)(?=[\u2E80-\uFFEF])|(\s+)|\S+/g)].flatMap(
    ({ 0: word, 1: wrap, 2: space, index }) =>
      wrap ? [] : [{ text: space ? " " : word, typedAt: isTyped ? start + index : undefined }],
  );
}

function stepsOf(node: Exclude<Node, Text>): Step[] {
  const steps = (...parts: (string | Node)[]): Step[] =>
    parts.map((part) => (typeof part === "string" ? { text: part, node } : part));
  switch (node.type) {
    case "par":
      return steps(PARAGRAPH);
    case "tab":
      return steps(" ", "&", " ");
    case "script":
      return steps(node.text);
    case "verbatim":
      return node.display
        ? steps(
            "\n",
            "\\begin{verbatim}",
            "\n",
            node.text.trim().replace(/\n\s*\n/g, "\n"),
            "\n",
            "\\end{verbatim}",
            "\n",
          )
        : steps(`\\texttt{${node.text}}`);
    case "math":
      return /\$\$|\[/.test(node.opener) ? steps("\\[", ...node.children, "\\]") : steps("$", ...node.children, "$");
    case "group": {
      const [opener = "", closer = ""] = { "{": "{}", "[": "[]", "(": "()", "": "{}" }[node.opener];
      const isBare = node.children.length === 0 && node.parent?.type !== "command";
      return isBare ? [] : steps(opener, ...node.children, closer);
    }
    case "command":
      return steps(...commandParts(node));
    case "environment":
      return steps(...environmentParts(node));
  }
}

function commandParts(node: Command): (string | Node)[] {
  const { name, args } = node;
  if (LEFT_OUT.has(name)) return [];
  if (WRAPPERS.has(name)) return requiredArguments(node).at(-1)?.children ?? [];
  if (name === "par") return [PARAGRAPH];
  if (name === "xspace" || name.trim() === "") return [" "];
  if (name === "\\" || name === "tabularnewline") return [" ", "\\\\", "\n"];
  if (name === "includegraphics") return [`[image ${rawText(argument(node)).replace(/.*\//, "")}]`];
  if (name === "twocolumn") return args.flatMap(({ children }) => children);
  const startsParagraph = HEADING_LEVELS.has(name) || /title$|^abstract$/.test(name);
  return [startsParagraph ? PARAGRAPH : name === "item" ? "\n" : "", `\\${name}${node.starred ? "*" : ""}`, ...args];
}

function environmentParts(node: Environment): (string | Node)[] {
  const { name, children } = node;
  if (LEFT_OUT.has(name)) return [];
  if (DRAWINGS.has(name)) return ["[drawing]"];
  if (SILENT_ENVIRONMENTS.has(name)) return [" ", ...children, " "];
  const standsAlone = FLOAT_ENVIRONMENTS.includes(name) || isNamed(node, "abstract");
  const [gap, args] = standsAlone ? [PARAGRAPH, []] : ["\n", node.args];
  return [gap, `\\begin{${name}}`, ...args, "\n", ...children, "\n", `\\end{${name}}`, gap];
}
