import { allMatches } from "../base/matches.ts";
import type { Node } from "./latex/nodes.ts";
import type { Passage, Section } from "./model.ts";
import { lastAtOrBefore, type Span } from "./source.ts";

/** From `at` on, a passage's text comes from `node`. `offset` is where that is in the file, if it is typed there. */
interface Piece {
  readonly at: number;
  readonly node: Node;
  readonly offset: number | undefined;
}

/** Single blanks stay inside a piece, so that most nodes make only one. */
const BLANKS_OR_WORDS: RegExp = /([ \t\n]+)|[^ \t\n]+(?:[ \t\n][^ \t\n]+)*/g;
/** As most of the text in formulas and cells is. */
const ONE_WORD: RegExp = /^[^ \t\n~]+$/;

function asPrinted(words: string): string {
  return /[\t\n~]/.test(words) ? words.replace(/[\t\n]/g, " ").replaceAll("~", "\u00A0") : words;
}

/** Collects a passage's text, remembering where each character came from. */
export class PassageText implements Passage {
  readonly kind: Passage["kind"];
  readonly section: Section | undefined;
  text = "";
  readonly #pieces: Piece[] = [];
  /** White space is held back until something follows it, so that it is folded and the ends are trimmed. */
  #space: Omit<Piece, "at"> | undefined;
  #spaceIsOptional = false;

  constructor(kind: Passage["kind"], section: Section | undefined) {
    this.kind = kind;
    this.section = section;
  }

  /** Adds a text node's own characters. */
  addTyped(node: Node & { text: string }): void {
    const isTyped = !node.call && node.end - node.start === node.text.length;
    if (ONE_WORD.test(node.text)) {
      this.#append(node.text, node, isTyped ? node.start : undefined);
      return;
    }
    for (const match of allMatches(node.text, BLANKS_OR_WORDS)) {
      const offset = isTyped ? node.start + match.index : undefined;
      if (match[1]) this.#holdSpace({ node, offset }, false);
      else this.#append(asPrinted(match[0]), node, offset);
    }
  }

  /** Adds what a command prints, or a placeholder. */
  add(text: string, node: Node): void {
    if (text === " ") this.#holdSpace({ node, offset: undefined }, false);
    else if (text !== "") this.#append(text, node, undefined);
  }

  /** `\xspace`: a space, unless punctuation follows. */
  addOptionalSpace(node: Node): void {
    this.#holdSpace({ node, offset: undefined }, true);
  }

  nodeAt(index: number): Node {
    return this.#pieceAt(index).node;
  }

  spanOf(from: number, to: number): Span {
    const first = this.#pieceAt(from);
    const last = this.#pieceAt(Math.max(from, to - 1));
    const { file } = first.node;
    const start = first.offset === undefined ? first.node.start : first.offset + from - first.at;
    const end = last.offset === undefined ? last.node.end : last.offset + to - last.at;
    return { file, start, end: last.node.file === file && end >= start ? end : Math.max(start, first.node.end) };
  }

  isLiteral(from: number, to: number): boolean {
    const first = this.#pieceAt(from);
    return first.offset !== undefined && first.node === this.#pieceAt(Math.max(from, to - 1)).node;
  }

  #holdSpace(space: Omit<Piece, "at">, isOptional: boolean): void {
    this.#spaceIsOptional = isOptional && this.#space === undefined;
    this.#space ??= space;
  }

  #append(text: string, node: Node, offset: number | undefined): void {
    const isDropped = this.text === "" || (this.#spaceIsOptional && /^[,.:;!?'’/)\u00A0-]/.test(text));
    if (this.#space && !isDropped) {
      this.#pieces.push({ at: this.text.length, node: this.#space.node, offset: this.#space.offset });
      this.text += " ";
    }
    this.#space = undefined;
    this.#pieces.push({ at: this.text.length, node, offset });
    this.text += text;
  }

  #pieceAt(index: number): Piece {
    return this.#pieces[
      Math.max(
        0,
        lastAtOrBefore(this.#pieces, index, ({ at }) => at),
      )
    ] as Piece;
  }
}
