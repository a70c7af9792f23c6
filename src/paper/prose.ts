import { nameSet } from "../base/collections.ts";
import { FLOAT_ENVIRONMENTS } from "./floats.ts";
import type { Command, Environment, Node, Text } from "./latex/nodes.ts";
import { ACCENTS, isKnown, printedArguments, SYMBOLS } from "./latex/printing.ts";
import {
  CITATION_COMMANDS,
  CODE_ENVIRONMENTS,
  HEADING_LEVELS,
  MATH_ENVIRONMENTS,
  MULTIPLE_CITATION_COMMANDS,
  REFERENCE_COMMANDS,
  REFERENCE_RANGE_COMMANDS,
  TABLE_ENVIRONMENTS,
} from "./latex/signatures.ts";
import { optionalArgument, plainText, requiredArguments } from "./latex/tree.ts";
import type { Passage, Section } from "./model.ts";
import { PassageText } from "./passage.ts";
import { bareLengthAt, bracketedSettings, isKeyList, TAKES_BARE_LENGTH } from "./settings.ts";

/** One private-use character stands in a passage for each thing that is not prose. `nodeAt` gives the thing. */
export const PLACEHOLDER = {
  math: "\uE000",
  displayMath: "\uE001",
  citation: "\uE002",
  reference: "\uE003",
  code: "\uE004",
  url: "\uE005",
  /** A command that may print something, though what is not known. */
  unknown: "\uE006",
} as const;
export const ANY_PLACEHOLDER: RegExp = /[\uE000-\uE006]/g;

/** Commands whose last argument is a passage of its own. */
const OWN_PASSAGE: ReadonlyMap<string, Passage["kind"]> = new Map<string, Passage["kind"]>([
  ...[...HEADING_LEVELS.keys()].map((name) => [name, "heading"] as const),
  ...["title", "subtitle", "icmltitle", "aistatstitle"].map((name) => [name, "title"] as const),
  ...["caption", "captionof", "subcaption"].map((name) => [name, "caption"] as const),
  ...["footnote", "footnotetext", "tablefootnote", "marginpar", "marginnote"].map(
    (name) => [name, "footnote"] as const,
  ),
  ["abstract", "abstract"],
]);
/** They print names, addresses or notes, or nothing where they stand. */
const NOT_PROSE: ReadonlySet<string> = nameSet(`
  author thanks date affiliation affil address email institute keywords icmlauthor icmlaffiliation icmlkeywords
  icmlcorrespondingauthor icmltitlerunning aistatsauthor aistatsaddress affiliations emails authornote orcid
  authorrunning titlerunning ccsdesc Description todo missingfigure nocite tag`);
const PARAGRAPH_BREAKS: ReadonlySet<string> = nameSet("item par bibitem maketitle newpage clearpage");

/** The prose of a paper, in the order in which its passages start. `roots` are the title and the document. */
export function passagesOf(roots: readonly Node[], sectionOf: (node: Node) => Section | undefined): Passage[] {
  return new ProseWalk(sectionOf).run(roots);
}

class ProseWalk {
  readonly #sectionOf: (node: Node) => Section | undefined;
  readonly #passages: PassageText[] = [];
  /** Nodes still to read, last first, and between them what to do on leaving one. */
  readonly #pending: (Node | (() => void))[] = [];
  #kind: Passage["kind"] = "paragraph";
  #current: PassageText | undefined;
  /** What was read last, if settings may follow it that are not its arguments. */
  #setter: Command | Environment | undefined;

  constructor(sectionOf: (node: Node) => Section | undefined) {
    this.#sectionOf = sectionOf;
  }

  run(roots: readonly Node[]): Passage[] {
    this.#queue(roots);
    for (let item = this.#pending.pop(); item; item = this.#pending.pop()) {
      if (typeof item === "function") item();
      else this.#visit(item);
    }
    return this.#passages.filter(({ text }) => /[^\s\uE006]/.test(text));
  }

  #visit(node: Node): void {
    const setter = this.#setter;
    this.#setter = undefined;
    if (node.type === "text") this.#text(node, setter);
    else if (node.type === "par" || node.type === "tab") this.#current = undefined;
    else if (node.type === "group") this.#queue(setter && isKeyList(node) ? [] : node.children);
    else if (node.type === "command") this.#command(node);
    else if (node.type === "environment") this.#environment(node);
    else if (node.type === "math")
      this.#add(/\$\$|\[/.test(node.opener) ? PLACEHOLDER.displayMath : PLACEHOLDER.math, node);
    else if (node.type === "verbatim" && node.display) this.#current = undefined;
    else if (node.type === "verbatim") this.#add(PLACEHOLDER.code, node);
  }

  #text(first: Text, setter: Command | Environment | undefined): void {
    let [node, skipped] = [first, setter ? bareLengthAt(first, setter) : 0];
    const list = setter && bracketedSettings(first, setter, (distance) => this.#ahead(distance));
    if (list) {
      this.#pending.length -= list.distance;
      [node, skipped] = [list.last, list.end];
    }
    const rest =
      skipped > 0 ? { ...node, text: node.text.slice(skipped), start: Math.min(node.start + skipped, node.end) } : node;
    const isBlank = rest.text.trim() === "";
    if (isBlank) this.#setter = setter;
    if (this.#current || !isBlank) this.#into(node).addTyped(rest);
  }

  #ahead(distance: number): Node | undefined {
    const item = this.#pending.at(-distance);
    return typeof item === "function" ? undefined : item;
  }

  #command(node: Command): void {
    const { name } = node;
    const kind = OWN_PASSAGE.get(name);
    const placeholder = placeholderFor(name);
    if (kind) {
      if (kind === "heading") this.#current = undefined;
      this.#aside(kind, requiredArguments(node).slice(-1));
    } else if (NOT_PROSE.has(name)) return;
    else if (placeholder) this.#add(placeholder, node);
    else if (PARAGRAPH_BREAKS.has(name) || name === "twocolumn") {
      this.#current = undefined;
      if (name !== "bibitem") this.#queue([...node.args, () => this.#current?.add(" ", node)]);
    } else if (name === "\\" && this.#kind === "cell") this.#current = undefined;
    else if (name === "xspace") this.#current?.addOptionalSpace(node);
    else if (ACCENTS.has(name)) this.#add(plainText(node), node);
    else if (SYMBOLS.has(name)) {
      this.#add(SYMBOLS.get(name) ?? "", node);
    } else if (TAKES_BARE_LENGTH.has(name)) this.#setter = node;
    else if (!isKnown(node)) this.#unknown(node);
    else if (name === "captionbox" || name === "subcaptionbox") {
      this.#queue(requiredArguments(node).slice(1));
      this.#aside("caption", requiredArguments(node).slice(0, 1));
    } else {
      this.#queue(printedArguments(node));
      const subcaption = /^sub(float|figure|table)$/.test(name) ? optionalArgument(node) : undefined;
      if (subcaption) this.#aside("caption", [subcaption]);
    }
  }

  /** Its last argument is read as prose only if it looks like a phrase, not like a key or settings. */
  #unknown(node: Command): void {
    this.#add(PLACEHOLDER.unknown, node);
    const [last] = printedArguments(node);
    const words = last?.children.flatMap((child) => (child.type === "text" ? [child.text] : [])).join(" ") ?? "";
    if (last && /\p{L}\s+\p{L}+,?\s+\p{L}|\p{sc=Han}{4}/u.test(words) && !words.includes("="))
      this.#queue(last.children);
    else this.#setter = node;
  }

  #environment(node: Environment): void {
    const { name } = node;
    if (MATH_ENVIRONMENTS.has(name)) this.#add(name === "math" ? PLACEHOLDER.math : PLACEHOLDER.displayMath, node);
    else if (CODE_ENVIRONMENTS.has(name) || name === "thebibliography") return;
    else if (name === "algorithm")
      this.#aside(
        "caption",
        node.children.filter((child) => child.type === "command" && child.name === "caption"),
      );
    else if (TABLE_ENVIRONMENTS.has(name)) this.#aside("cell", node.children);
    else if (FLOAT_ENVIRONMENTS.includes(name)) this.#aside("caption", node.children);
    else if (name === "abstract") this.#aside("abstract", node.children);
    else if (name === "subequations") this.#queue(node.children);
    else {
      this.#current = undefined;
      this.#setter = node;
      this.#queue([...node.children, () => (this.#current = undefined)]);
    }
  }

  /** Reads nodes as passages of their own, then goes on with the one that they interrupt. */
  #aside(kind: Passage["kind"], nodes: readonly Node[]): void {
    const [outerKind, outer] = [this.#kind, this.#current];
    [this.#kind, this.#current] = [kind, undefined];
    this.#queue([...nodes, () => ([this.#kind, this.#current] = [outerKind, outer])]);
  }

  #add(text: string, node: Node): void {
    if (this.#current || text !== " ") this.#into(node).add(text, node);
  }

  #into(node: Node): PassageText {
    if (this.#current === undefined) {
      this.#current = new PassageText(this.#kind, this.#sectionOf(node));
      this.#passages.push(this.#current);
    }
    return this.#current;
  }

  #queue(items: readonly (Node | (() => void))[]): void {
    for (let index = items.length - 1; index >= 0; index--) this.#pending.push(items[index] as Node | (() => void));
  }
}

function placeholderFor(name: string): string | undefined {
  if (CITATION_COMMANDS.has(name) || MULTIPLE_CITATION_COMMANDS.has(name)) return PLACEHOLDER.citation;
  if (REFERENCE_COMMANDS.has(name) || REFERENCE_RANGE_COMMANDS.has(name)) return PLACEHOLDER.reference;
  if (/^(url|nolinkurl|doi)$/.test(name)) return PLACEHOLDER.url;
  if (/^(texttt|path)$/.test(name)) return PLACEHOLDER.code;
  return /^(ensuremath|num|SI|si|qty|unit|ang)$/.test(name) ? PLACEHOLDER.math : undefined;
}
