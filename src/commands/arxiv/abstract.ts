// The abstract as arXiv's form takes it: ASCII, with formulas and accents in TeX and no macro of the authors'.
import type { Command, Node } from "../../paper/latex/nodes.ts";
import { ACCENTS, argumentKinds, printedArguments, SYMBOLS, withLigatures } from "../../paper/latex/printing.ts";
import { CITATION_COMMANDS, MATH_ENVIRONMENTS, REFERENCE_COMMANDS } from "../../paper/latex/signatures.ts";
import { argument, childrenOf, descendants, fold, isNamed, rawText } from "../../paper/latex/tree.ts";
import type { Paper } from "../../paper/model.ts";

export interface Abstract {
  readonly text: string;
  /** The commands that have no plain form, so that the text may lack something there. */
  readonly doubtful: readonly string[];
}

const LEFT_OUT: readonly string[] = ["footnote", "thanks", "footnotetext", "keywords", "keyword", "figure", "todo"];
const IN_ASCII: Readonly<Record<string, string>> = {
  "“": '"',
  "”": '"',
  "‘": "'",
  "’": "'",
  "–": "-",
  "−": "-",
  "—": "--",
  "…": "...",
  "°": "$^\\circ$",
};
const ACCENT_NAMES: ReadonlyMap<string, string> = new Map([...ACCENTS].map(([name, mark]) => [mark, name]));
const SYMBOL_NAMES: ReadonlyMap<string, string> = new Map([...SYMBOLS].map(([name, sign]) => [sign, name]));
/** Stands for a command that took the space before it along. */
const GAP: string = "\0";

export function abstractOf(paper: Paper): Abstract | undefined {
  const doubtful = new Set<string>();
  const text = fold(contentOf(paper), (node) => {
    if (isNamed(node, ...LEFT_OUT)) return [];
    if (node.type === "text") return [withLigatures(node.text)];
    if (node.type === "verbatim") return [node.text];
    if (node.type === "math" || (node.type === "environment" && MATH_ENVIRONMENTS.has(node.name))) {
      return [formula(node.children)];
    }
    if (node.type === "command") return partsOf(node, doubtful);
    return "children" in node ? node.children : [" "];
  });
  const plain = inAscii(text)
    .split(GAP)
    .map((part) => part.trimEnd())
    .join("")
    .replace(/\s+/g, " ")
    .replace(/ (?=[,.:;)](\s|$))/g, "")
    .trim();
  return plain === "" ? undefined : { text: plain, doubtful: [...doubtful] };
}

/** A thesis has a chapter of that name instead. */
function contentOf(paper: Paper): readonly Node[] {
  const [environment] = paper.environments("abstract");
  if (environment) return environment.children;
  const command = paper.commands("abstract").find(({ args }) => args.length > 0);
  if (command) return argument(command)?.children ?? [];
  const section = paper.sections.find(({ title }) => /^abstract$/i.test(title));
  if (section?.node.parent === undefined) return [];
  const { node, endOrder } = section;
  const isWithin = (part: Node): boolean => descendants([part]).every(({ order }) => order < endOrder);
  return childrenOf(section.node.parent).filter(
    (part) => part.order > node.order && part.file === node.file && isWithin(part),
  );
}

function formula(content: readonly Node[]): string {
  const typed = rawText(content).replace(/\\(xspace|ensuremath|protect)\b ?/g, "");
  return `$${typed.replace(/(\\[a-zA-Z]+) (?![a-zA-Z])/g, "$1").trim()}$`;
}

function partsOf(node: Command, doubtful: Set<string>): (Node | string)[] {
  const { name } = node;
  const accent = ACCENTS.get(name);
  if (accent) return [...node.args, accent];
  if (name === "ensuremath") return [formula(argument(node)?.children ?? [])];
  if (name === "xspace") return [/^\s/.test(node.file.text.charAt(node.end)) ? " " : ""];
  if (name === "href") {
    const [address, label] = [rawText(argument(node)), argument(node, 1)];
    return label === undefined || rawText(label).includes(address) ? [address] : [label, ` (${address})`];
  }
  if (name === "url") return [rawText(argument(node))];
  if (name === "item" || name === "par") return [" "];
  const isKeyed = CITATION_COMMANDS.has(name) || REFERENCE_COMMANDS.has(name);
  const symbol = SYMBOLS.get(name);
  if (isKeyed || /^(SI|qty|si|unit)$/.test(name) || (symbol === undefined && argumentKinds(node) === undefined)) {
    doubtful.add(`\\${name}`);
  }
  if (isKeyed) return [GAP];
  return [symbol ?? "", ...printedArguments(node).flatMap((group, index) => (index > 0 ? [" ", group] : [group]))];
}

function inAscii(text: string): string {
  return text
    .normalize("NFD")
    .replace(/([a-zA-Z])(\p{M})/gu, (typed, letter: string, mark: string) => {
      const accent = ACCENT_NAMES.get(mark);
      return accent === undefined ? typed : /\w/.test(accent) ? `\\${accent}{${letter}}` : `\\${accent}${letter}`;
    })
    .normalize("NFKC")
    .replace(/\P{ASCII}/gu, (character) => {
      const name = SYMBOL_NAMES.get(character);
      if (name === undefined) return IN_ASCII[character] ?? character;
      return IN_ASCII[character] ?? (/[\p{sc=Greek}\p{Sm}·]/u.test(character) ? `$\\${name}$` : `{\\${name}}`);
    });
}
