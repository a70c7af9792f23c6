// What the interpreter learned of a paper, as the questions that stripping asks.
import { groupBy } from "../../../base/collections.ts";
import { interpret } from "../../../paper/latex/interpreter.ts";
import { environmentKey, type Meaning } from "../../../paper/latex/meanings.ts";
import type { Node } from "../../../paper/latex/nodes.ts";
import type { Reader } from "../../../paper/latex/reader.ts";
import { spell } from "../../../paper/latex/tokens.ts";
import type { Paper } from "../../../paper/model.ts";
import { lastAtOrBefore, type Span } from "../../../paper/source.ts";
import { holds, outermost, type Range } from "../splice.ts";

/** Code that makes % an ordinary character. */
export const PERCENT_AS_TEXT: RegExp =
  /\\catcode\s*(?:`\\%|37)\s*=?\s*(?:1[123]\b|\\active|\\other)|\\@makeother\s*\{?\\%/;
/** No address has this. */
export const SPACED_PERCENT: RegExp = /\s%|%[ \t]/;
const VERBATIM_NAME: RegExp = /verbatim|^(lstlisting|minted|alltt|luacode|filecontents)\*?$/i;

/** Make it inside `withDecoding`. */
export class Reading {
  readonly #reader: Reader;
  readonly #verbatimNames: ReadonlySet<string>;
  /** By file: the nodes whose text stands there, in the file's order. */
  readonly #nodes: ReadonlyMap<string, readonly Node[]>;

  constructor({ workspace, main, workingFolder }: Paper) {
    this.#reader = interpret(workspace, main.path, workingFolder);
    const { all } = this.#reader.tree;
    this.#verbatimNames = new Set(all.flatMap((node) => (node.type === "verbatim" && node.display ? node.name : [])));
    const sorted = all.toSorted((a, b) => typedAt(a).start - typedAt(b).start);
    this.#nodes = groupBy(sorted, (node) => typedAt(node).file.path);
  }

  /** At the end of the paper. */
  meaningOf(name: string): Meaning | undefined {
    return this.#reader.meanings.get(name);
  }

  /** "hidden": TeX skips its content. "raw": it takes the content as it is. */
  environmentKind(name: string): "hidden" | "raw" | undefined {
    const meaning = this.meaningOf(environmentKey(name));
    const command = this.meaningOf(name);
    if (command?.kind === "alias" && command.name === "comment") return "hidden";
    if (meaning?.kind === "verbatim") return meaning.prints ? "raw" : "hidden";
    if (meaning?.kind === "collector" && spell(meaning.macro.body).trim() === "") return "hidden";
    if (meaning?.kind === "environment") {
      const code = spell(meaning.begin.body);
      return PERCENT_AS_TEXT.test(code) || /\\(alltt|dospecials)\b|\{alltt\}/.test(code) ? "raw" : undefined;
    }
    if (meaning === undefined && (name === "comment" || name === "CCSXML")) return "hidden";
    return this.#verbatimNames.has(name) || VERBATIM_NAME.test(name) ? "raw" : undefined;
  }

  /** A macro that changes what % means, and then reads its argument. */
  takesRawArgument(name: string): boolean {
    const meaning = this.meaningOf(name);
    return meaning?.kind === "macro" && meaning.parameters?.length === 0 && PERCENT_AS_TEXT.test(spell(meaning.body));
  }

  /** Inline code and addresses, which the interpreter finds behind the authors' own commands too. */
  rawRanges(path: string): Range[] {
    const isRaw = (node: Node): boolean =>
      node.type === "verbatim"
        ? !node.display
        : node.type === "text" && /(?<!\\)%/.test(node.text) && !SPACED_PERCENT.test(node.text);
    const nodes = this.#nodes.get(path) ?? [];
    return outermost(nodes.filter((node) => !node.call && isRaw(node)));
  }

  /** The nodes that the text in this range gave, wherever they were put. */
  nodesFrom(path: string, range: Range): Node[] {
    const nodes = this.#nodes.get(path) ?? [];
    const indexBefore = (offset: number): number => lastAtOrBefore(nodes, offset - 1, (node) => typedAt(node).start);
    return nodes.slice(indexBefore(range.start) + 1, indexBefore(range.end) + 1);
  }

  definesIn(path: string, range: Range): boolean {
    return this.#reader.definitions.some(({ file, start }) => file.path === path && holds(range, start));
  }

  callsIn(path: string, range: Range): boolean {
    return this.#reader.macroCalls.some(({ file, start }) => file.path === path && holds(range, start));
  }
}

function typedAt(node: Node): Span {
  return node.origin ?? node;
}
