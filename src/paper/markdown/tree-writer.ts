import type { TreeBuilder } from "../latex/builder.ts";
import { Lexer } from "../latex/lexer.ts";
import type { Command } from "../latex/nodes.ts";
import { makeToken, type Token, type TokenKind } from "../latex/tokens.ts";
import { SourceFile } from "../source.ts";

export interface Place {
  readonly start: number;
  readonly end: number;
}

/** Writes into the tree the nodes that LaTeX would have for a Markdown construct, each at its place in the file. */
export class TreeWriter {
  readonly file: SourceFile;
  readonly #tree: TreeBuilder;

  constructor(tree: TreeBuilder, file: SourceFile) {
    this.#tree = tree;
    this.file = file;
  }

  typed({ start, end }: Place): string {
    return this.file.text.slice(start, end);
  }

  text(at: Place, text: string = this.typed(at)): void {
    this.#tree.settle();
    if (text !== "") this.#add(text.trim() === "" ? "space" : "text", text, at);
  }

  mark(kind: "par" | "tab", { end }: Place): void {
    this.#add(kind, kind === "tab" ? "&" : "\n\n", { start: end, end });
  }

  command(name: string, at: Place): Command {
    this.#tree.settle();
    this.#add("command", name, { start: at.start, end: at.start });
    return this.#tree.all.at(-1) as Command;
  }

  /** Starts a command and its argument, which `close` ends. */
  open(name: string | undefined, at: Place): void {
    if (name !== undefined) this.command(name, at);
    this.#add("open", "{", { start: at.start, end: at.start });
  }

  close({ end }: Place): void {
    this.#add("close", "}", { start: end, end });
  }

  /** A command whose argument is this text, which stands at `inner`. */
  call(name: string, at: Place, text: string, inner: Place = at): Command {
    const command = this.command(name, at);
    this.open(undefined, at);
    this.text(inner, text);
    this.close(at);
    return command;
  }

  begin(name: string, { start }: Place, argument?: string): void {
    const at = { start, end: start };
    this.#tree.beginEnvironment(name, this.#token("command", "begin", at), argument === undefined ? "" : "m");
    if (argument === undefined) return;
    this.open(undefined, at);
    this.text(at, argument);
    this.close(at);
  }

  end(name: string, { end }: Place): void {
    this.#tree.endEnvironment(name, this.#token("command", "end", { start: end, end }));
  }

  code(at: Place, text: string, display: boolean): void {
    this.#tree.addVerbatim(this.#token("text", text, at), display ? "verbatim" : "verb", text, display);
  }

  math(at: Place, inner: Place, display: boolean): void {
    this.#add("command", display ? "[" : "(", { start: at.start, end: inner.start });
    this.tex(inner);
    this.#add("command", display ? "]" : ")", { start: inner.end, end: at.end });
  }

  /** Raw TeX is cut into tokens, but no macro is expanded and no file is read. */
  tex(at: Place): void {
    const lexer = new Lexer(new SourceFile("", this.typed(at)), { atIsLetter: false, shortVerbatim: "" }, []);
    let depth = 0;
    for (let token = lexer.next(); token; token = lexer.next()) {
      const { kind, text, start, end } = token;
      // Whatever it holds, it must not close what the Markdown opened.
      const endsOuter = kind === "close" ? depth === 0 : kind === "command" && /^[()[\]]$/.test(text);
      if (endsOuter || kind === "dollar" || kind === "par") continue;
      depth += Number(kind === "open") - Number(kind === "close");
      this.#add(kind, text, { start: at.start + start, end: at.start + end });
    }
    for (; depth > 0; depth--) this.close(at);
    this.#tree.settle();
  }

  #add(kind: TokenKind, text: string, at: Place): void {
    this.#tree.add(this.#token(kind, text, at));
  }

  #token(kind: TokenKind, text: string, { start, end }: Place): Token {
    return makeToken(kind, text, this.file, start, end);
  }
}
