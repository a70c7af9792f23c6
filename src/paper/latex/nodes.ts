import type { SourceFile, Span } from "../source.ts";

/** One use, as typed in the source, of a macro or environment that the paper or one of its local packages defines. */
export interface MacroCall extends Span {
  end: number;
  readonly name: string;
  readonly definedAt: Span;
  /** Everything that the call put into the tree, its arguments included, in order. Empty if it prints nothing. */
  readonly output: Node[];
}

/**
 * Every node is a span of the source. One that a macro's body made lies at the call, and `call` says so;
 * a macro's arguments keep their own places.
 */
interface NodeBase extends Span {
  readonly file: SourceFile;
  end: number;
  /** Where the text really stands, when a macro's body made it. */
  readonly origin: Span | undefined;
  readonly call: MacroCall | undefined;
  /** Counts up in reading order, across files. */
  readonly order: number;
  readonly parent: Parent | undefined;
  readonly inMath: boolean;
  /** In a branch that could not be decided: it may define labels, but must cause no finding. */
  readonly maybe: boolean;
}

/** Characters as typed, white space included. A single line end stays "\n"; a comment ends the node. */
export interface Text extends NodeBase {
  readonly type: "text";
  text: string;
}

/** A blank line, an alignment tab, or `^` or `_`. */
export interface Mark extends NodeBase {
  readonly type: "par" | "tab" | "script";
  readonly text: string;
}

export interface Verbatim extends NodeBase {
  readonly type: "verbatim";
  /** "verb", "lstlisting", "minted" and so on. */
  readonly name: string;
  readonly text: string;
  readonly display: boolean;
}

/** Braces, or the brackets round an optional argument. The span includes them. */
export interface Group extends NodeBase {
  readonly type: "group";
  /** "" for an argument that is a single token, or a file name after a bare `\input`. */
  readonly opener: "{" | "[" | "(" | "";
  readonly children: Node[];
}

/** A command that is not expanded. `name` has no backslash and no star. The span includes the arguments. */
export interface Command extends NodeBase {
  readonly type: "command";
  readonly name: string;
  starred: boolean;
  /** Optional and required ones, as they come. An unknown command takes the groups that touch it. */
  readonly args: Group[];
}

export interface Environment extends NodeBase {
  readonly type: "environment";
  /** Without its star: `figure*` is "figure", starred. */
  readonly name: string;
  readonly starred: boolean;
  readonly args: Group[];
  readonly children: Node[];
}

/** Math between delimiters. `equation` and its kin are environments whose children are `inMath`. */
export interface Formula extends NodeBase {
  readonly type: "math";
  readonly opener: "$" | "$$" | "\\(" | "\\[";
  readonly children: Node[];
}

export type Parent = Group | Command | Environment | Formula;
export type Node = Text | Mark | Verbatim | Parent;
