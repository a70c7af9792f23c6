import { nameSet } from "../../base/collections.ts";
import type { Definition, PackageLoad } from "../model.ts";
import type { SourceFile, Span } from "../source.ts";
import type { TreeBuilder } from "./builder.ts";
import type { FileFinder } from "./files.ts";
import type { LexerState } from "./lexer.ts";
import { type Meaning, Meanings } from "./meanings.ts";
import type { Command, MacroCall } from "./nodes.ts";
import { TokenStream } from "./stream.ts";
import type { Token } from "./tokens.ts";

/** Acts on a command that TeX would act on while reading, such as `\def` or `\iffalse`. */
export type Primitive = (reader: Reader, token: Token) => void;

export interface OpenConditional {
  /** False while both branches are being read. */
  readonly decided: boolean;
  /** How deep the tree was when it opened. */
  readonly treeDepth: number;
}

/** The file being read, and what it inherits from the one that asked for it. */
export interface FileContext {
  /** Folders that `\import` and `\subfile` add to the search, innermost first. */
  readonly importFolders: readonly string[];
  /** From the main file to this one. */
  readonly openFiles: readonly SourceFile[];
  /** Set inside a package or class. */
  readonly package:
    | { readonly options: readonly string[]; readonly declared: Map<string, readonly Token[]> }
    | undefined;
  /** A package writes to a tree of its own, which is thrown away. */
  readonly builder: TreeBuilder;
  /** It has a `\documentclass` of its own, so its `\end{document}` ends only this file. */
  isSubdocument: boolean;
}

/** The state of one pass over a paper. The primitives, each in the file of its kind, act on it. */
export class Reader {
  readonly stream: TokenStream = new TokenStream();
  readonly meanings: Meanings = new Meanings();
  readonly lexerState: LexerState = { atIsLetter: false, shortVerbatim: "" };
  readonly conditionals: OpenConditional[] = [];
  readonly files: FileFinder;
  readonly comments: Span[] = [];
  readonly macroCalls: MacroCall[] = [];
  readonly definitions: Definition[] = [];
  readonly packages: PackageLoad[] = [];
  /** By package: the options of `\PassOptionsToPackage`, and whether a style passed them. */
  readonly passedOptions: Map<string, { option: string; byStyle: boolean }[]> = new Map();
  /** Code that TeX may run and Papergate does not. It may make labels. */
  readonly unfollowedCode: string[] = [];
  /** What the authors' `\AtEndDocument`s hold. */
  readonly finalCode: (readonly Token[])[] = [];
  /** What `\AtEndPreamble`s hold, and where each stood. */
  readonly preambleEndCode: { code: readonly Token[]; context: FileContext }[] = [];
  /** Flags such as `% \def\arxiv{}` among the first so many comments. */
  readonly flagsLeftOff: { names: Set<string>; commentsRead: number } = { names: new Set(), commentsRead: 0 };
  /** The paper's own tree. */
  readonly tree: TreeBuilder;
  documentClass: PackageLoad | undefined;
  includeOnly: readonly string[] | undefined;
  context: FileContext;
  /** Commands whose arguments are complete and that have yet to be acted on. */
  readonly completed: Command[];
  /** Work that had to wait for a file to end. It runs before the next token. */
  readonly later: (() => void)[] = [];
  /** Open `\begingroup`s. */
  semiSimpleGroups = 0;
  /** The next definition follows `\global`. */
  globalNext = false;
  /** The fuel that macros have spent on long runs of text, beyond one for each token. */
  longTextCost = 0;
  /** Files have been found to include each other. */
  hasCycle = false;
  finished = false;

  constructor(files: FileFinder, tree: TreeBuilder, completed: Command[]) {
    this.files = files;
    this.tree = tree;
    this.completed = completed;
    this.context = { importFolders: [], openFiles: [], package: undefined, builder: tree, isSubdocument: false };
  }

  get builder(): TreeBuilder {
    return this.context.builder;
  }

  get scope(): number {
    return this.builder.frame.scope + this.semiSimpleGroups;
  }

  /** Whether it is open to doubt that TeX acts on this token here and now. */
  isDoubtful(token: Token): boolean {
    return token.maybe || this.builder.undecided || this.builder.frame.inUnknownArgument;
  }

  define(name: string, meaning: Meaning | undefined, global: boolean = false): void {
    this.meanings.set(name, meaning, global || this.globalNext ? 0 : this.scope);
    this.globalNext = false;
  }

  /** Sets a switch or toggle. In an undecided branch, a change leaves its value unknown. */
  setSwitch(key: string, value: boolean | undefined, token: Token): void {
    const old = this.meanings.get(key);
    const isUnchanged = old?.kind === "switch" && old.value === value;
    this.define(key, { kind: "switch", value: isUnchanged || !this.isDoubtful(token) ? value : undefined });
  }
}

export function each(names: string, primitive: Primitive): [string, Primitive][] {
  return [...nameSet(names)].map((name) => [name, primitive]);
}
