// Puts the text of every included file into the main one.
import { posix } from "node:path";
import { groupBy } from "../../base/collections.ts";
import type { Command } from "../../paper/latex/nodes.ts";
import { ancestor, requiredArguments } from "../../paper/latex/tree.ts";
import type { FileRequest, Paper } from "../../paper/model.ts";
import { readPaper } from "../../paper/read.ts";
import type { SourceFile } from "../../paper/source.ts";
import { memoryWorkspace } from "../../paper/workspaces.ts";
import { type Splice, spliced } from "./splice.ts";
import { textBefore } from "./strip/scan.ts";

export type Files = ReadonlyMap<string, Uint8Array>;

const STARTS_PAGE: RegExp = /^(include|subfileinclude|(sub)?includefrom)$/;
const MOVES_FOLDER: RegExp = /^(subfile\w*|(sub)?(import|inputfrom|includefrom))$/;
/** An argument is cut into tokens before any of it runs, so none of these would work in one. */
const NEEDS_OWN_FILE: RegExp =
  /\\(makeatletter|catcode|verb|lstinline|ExplSyntaxOn)\b|verbatim|lstlisting|#|table[^{};]*\{\s*\n/i;
const LAST_LINE: RegExp = /^[ \t]*\\endinput\s*%?\s*$(?![\s\S])/m;
const MARK: Buffer = Buffer.from("\uFEFF");

export function paperIn(files: Files, main: string): Promise<Paper> {
  return readPaper(memoryWorkspace(Object.fromEntries(files)), main);
}

/** The files have no comments. One that cannot be put in place stays a file. */
export async function flattened(files: Files, main: string): Promise<Files> {
  const paper = await paperIn(files, main);
  const flattener = new Flattener(paper);
  const flat = new Map(files).set(main, flattener.contentOf(paper.main, [], false));
  const stillNamed = new Set((await paperIn(flat, main)).requests.map(({ path }) => path));
  return new Map([...flat].filter(([path]) => !flattener.inlined.has(path) || stillNamed.has(path)));
}

class Flattener {
  readonly inlined = new Set<string>();
  readonly #paper: Paper;
  readonly #requests: ReadonlyMap<string, readonly FileRequest[]>;
  readonly #open: SourceFile[] = [];

  constructor(paper: Paper) {
    this.#paper = paper;
    const typed = paper.requests.filter(({ node, path }) => !node.call && path !== undefined);
    this.#requests = groupBy(typed, ({ node }) => node.file.path);
  }

  /** `isImported`: names in the file may start from a folder that TeX will no longer search. */
  contentOf(file: SourceFile, trims: readonly Splice[], isImported: boolean): Buffer {
    this.#open.push(file);
    let lastEnd: number | undefined;
    const splices = (this.#requests.get(file.path) ?? []).flatMap((request) => {
      const inPlace = request.kind === "input" ? this.#inPlace(request, isImported, lastEnd) : undefined;
      lastEnd = inPlace?.end;
      return inPlace ?? (isImported ? renamed(request) : []);
    });
    this.#open.pop();
    return spliced(this.#paper.workspace.read(file.path), file, [...trims, ...splices]);
  }

  /** `lastEnd`: where the file before this one was put, which ends its line. */
  #inPlace({ node, path }: FileRequest, isImported: boolean, lastEnd: number | undefined): Splice | undefined {
    const file = this.#paper.sources.find((source) => source.path === path);
    const trims = file && !this.#open.includes(file) ? trimsOf(file, node) : undefined;
    if (file === undefined || trims === undefined) return undefined;
    this.inlined.add(file.path);
    const content = this.contentOf(file, trims, isImported || MOVES_FOLDER.test(node.name));
    const body = content.subarray(content.subarray(0, MARK.length).equals(MARK) ? MARK.length : 0);
    const { text } = node.file;
    const lineEnd = body.includes("\r\n") ? "\r\n" : "\n";
    const [opener, closer] = wrappersOf(node);
    const indent = node.start === lastEnd ? "" : /(?:^|\n)([ \t]*)$/.exec(textBefore(text, node.start))?.[1];
    const head = `${indent === undefined ? "%\n" : ""}${opener}`;
    const isLineOpen = body.length > 0 && !/[\r\n]/.test(body.toString("latin1", body.length - 1));
    const blanks = /^[ \t]*\n?/.exec(text.slice(node.end, node.end + 200))?.[0] ?? "";
    const space = blanks !== "" && spaceCounts(node, file) ? "\\space\n" : "";
    const tail = `${isLineOpen ? "\n" : ""}${closer}${space}`;
    const [before, after] = [head, tail].map((part) => Buffer.from(part.replaceAll("\n", lineEnd)));
    const isComment = blanks === "" && text.startsWith("%\n", node.end);
    return {
      start: node.start - (indent?.length ?? 0),
      end: node.end + (isComment ? 2 : blanks.length),
      content: Buffer.concat([before as Buffer, body, after as Buffer]),
    };
  }
}

/** What of the file is left out. Undefined when it has to stay a file. */
function trimsOf({ text, encoding }: SourceFile, node: Command): Splice[] | undefined {
  const holder = ancestor(node, (parent) => parent.type === "command");
  const needsOwnFile = holder !== undefined && (NEEDS_OWN_FILE.test(text) || /\n[ \t]*\n/.test(text.trimEnd()));
  if (needsOwnFile || encoding.startsWith("utf-16") || node.name === "includestandalone") return undefined;
  if (/^[ \t]*\\documentclass/m.test(text) && ancestor(node, (parent) => parent.type === "environment")) {
    const opener = /\\begin\s*\{document\}[ \t]*%?\n?/.exec(text);
    const closer = /[ \t]*\\end\s*\{document\}\s*$/.exec(text);
    if (!opener || !closer || !node.name.startsWith("subfile")) return undefined;
    return [
      { start: 0, end: opener.index + opener[0].length, content: "" },
      { start: closer.index, end: text.length, content: "" },
    ];
  }
  const end = LAST_LINE.exec(text)?.index ?? (holder ? (/(?<=\n)\s+$/.exec(text)?.index ?? text.length) : text.length);
  return /\\endinput\b/.test(text.slice(0, end)) ? undefined : [{ start: end, end: text.length, content: "" }];
}

function wrappersOf({ name }: Command): [string, string] {
  const page = STARTS_PAGE.test(name) ? "\\clearpage\n" : "";
  return name.startsWith("subfile") ? [`${page}\\begingroup\n`, `\\endgroup\n${page}`] : [page, page];
}

/** TeX sees the space after the command on top of the one that ends the file. Between sections it makes no difference. */
function spaceCounts(node: Command, file: SourceFile): boolean {
  const ahead = node.file.text.slice(node.end, node.end + 200);
  if (STARTS_PAGE.test(node.name) || node.parent === undefined || /^[ \t]*\n[ \t]*\n/.test(ahead)) return false;
  const startsBlock = /^\s*(\\(input|include|subfile|\w*section|chapter|appendix|bibliography\w*|end|\w+page)\b|$)/;
  const isTopLevel = node.parent.type === "environment" && node.parent.name === "document";
  return !(isTopLevel && startsBlock.test(ahead) && !/%\s*$/.test(file.text.slice(-200)));
}

/** Names the file from the root of the zip. */
function renamed({ node, path = "", kind }: FileRequest): Splice[] {
  const name = requiredArguments(node).at(-1);
  if (name?.opener !== "{" || kind === "package" || kind.startsWith("bibliography")) return [];
  if (MOVES_FOLDER.test(node.name)) {
    const { dir, base } = posix.parse(path);
    const command = node.name.startsWith("subfile") ? `\\${node.name}{${path}}` : `\\import{${dir || "."}/}{${base}}`;
    return [{ start: node.start, end: node.end, content: command }];
  }
  return [{ start: name.start + 1, end: name.end - 1, content: path }];
}
