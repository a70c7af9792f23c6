// A paper as one text. latexdiff's own --flatten follows any path, so it is never used.
import { groupBy } from "../../base/collections.ts";
import type { MacroCall, Node } from "../../paper/latex/nodes.ts";
import { descendants } from "../../paper/latex/tree.ts";
import type { FileRequest, Paper } from "../../paper/model.ts";
import type { SourceFile, Span } from "../../paper/source.ts";

export interface Rewrite extends Span {
  readonly text: string;
}

export interface Flattened {
  /** Without comments, or what `\iffalse` hides. */
  readonly text: string;
  /** The files that it holds. */
  readonly paths: ReadonlySet<string>;
}

const OPENS_PAGE: RegExp = /^(?:include|subfileinclude|includefrom|subincludefrom)$/;
/** Drawings, as plotting programs and Inkscape export them. */
const DRAWING: RegExp = /\.(?:pgf|pdf_tex|eps_tex|pdf_t|pstex_t)$/;
const CONDITIONAL: RegExp = /\\(?:(if(?!f\b)[a-zA-Z@]*)(?![a-zA-Z@{])|(fi|else)(?![a-zA-Z@])|.)|%.*/g;

/** Of rewrites that overlap, the one that starts first is made. */
export function flatten(paper: Paper, rewrites: readonly Rewrite[]): Flattened {
  const paths = new Set<string>();
  const edits = groupBy([...rewrites, ...paper.comments.map(withoutComment)], ({ file }) => file);
  const inputs = groupBy(
    paper.requests.filter(({ kind }) => kind === "input"),
    ({ node }) => node.file,
  );
  const nodes = groupBy(descendants(paper.nodes), ({ file }) => file);

  function inlined({ node, path }: FileRequest, open: readonly SourceFile[]): Rewrite[] {
    const source = paper.sources.find((each) => each.path === path);
    if (!source || open.includes(source) || DRAWING.test(source.path) || node.name === "includestandalone") return [];
    if (node.call && !isOnlyInput(node.call, node, source)) return [];
    const extent = extentOf(source, source === paper.document?.file);
    if (!extent) return [];
    const text = textOf(extent, [...open, source]);
    const { file, start, end } = node.call ?? node;
    // The line that names the file ends too, and two line ends would make a paragraph.
    const lineEnd = /^[ \t]*\n/.exec(file.text.slice(end, end + 200))?.[0].length ?? 0;
    const paged = OPENS_PAGE.test(node.name) ? `\\clearpage\n${text}\\clearpage\n` : text;
    return [{ file, start, end: end + lineEnd, text: paged }];
  }

  function textOf({ file, start, end }: Span, open: readonly SourceFile[]): string {
    paths.add(file.path);
    const requests = inputs.get(file) ?? [];
    const own = [
      ...requests.flatMap((request) => inlined(request, open)),
      ...hiddenBlocks(file, nodes.get(file) ?? []),
      ...(edits.get(file) ?? []),
    ].sort((one, other) => one.start - other.start);
    let text = "";
    let from = start;
    for (const edit of own) {
      if (edit.start < from || edit.start >= end) continue;
      text += file.text.slice(from, edit.start) + edit.text;
      from = edit.end;
    }
    text += file.text.slice(from, Math.max(from, end));
    return text.endsWith("\n") ? text : `${text}${text.trim() === "" || /\n[ \t]+$/.test(text) ? "%" : ""}\n`;
  }

  const { main } = paper;
  return { text: textOf({ file: main, start: 0, end: main.text.length }, [main]), paths };
}

/** A comment on a line of its own goes with its line. After text, its sign stays, since it eats the line end. */
function withoutComment({ file, start, end }: Span): Rewrite {
  const lineStart = file.lineSpan(file.positionAt(start).line).start;
  if (file.text.slice(lineStart, start).trim() !== "") return { file, start, end, text: "%" };
  return { file, start: lineStart, end: Math.min(end + 1, file.text.length), text: "" };
}

/** As in `\newcommand{\chap}[1]{\input{chapters/#1}}`. */
function isOnlyInput({ output }: MacroCall, input: Node, source: SourceFile): boolean {
  const own = new Set(descendants([input]));
  return output.every((node) => own.has(node) || node.file === source || (node.type === "text" && !node.text.trim()));
}

/** What TeX reads of an included file. Undefined when a condition decides that. */
function extentOf(file: SourceFile, holdsDocument: boolean): Span | undefined {
  const first = (command: string): RegExpExecArray | null =>
    new RegExp(String.raw`^((?:[^%\\\n]|\\.)*?)\\${command}`, "m").exec(file.text);
  const opening = !holdsDocument && first("documentclass") && first(String.raw`begin\s*\{document\}[ \t]*\n?`);
  const closing = opening && first(String.raw`end\s*\{document\}`);
  if (opening && closing) {
    return { file, start: opening.index + opening[0].length, end: closing.index + (closing[1]?.length ?? 0) };
  }
  const stop = first("endinput(?![a-zA-Z@])");
  if (stop?.[1]?.includes("\\if")) return undefined;
  return { file, start: 0, end: stop ? stop.index + (stop[1]?.length ?? 0) : file.text.length };
}

/** Authors delete text by wrapping it in `\iffalse`, which latexdiff would take for text that stays. */
function hiddenBlocks(file: SourceFile, nodes: readonly Node[]): Rewrite[] {
  const blocks: Rewrite[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: whole, 1: opener, 2: closer, index } of file.text.matchAll(CONDITIONAL)) {
    if (depth === 0) {
      const isNamed = /\\let\s*\\[a-zA-Z@]+\s*=?\s*$/.test(file.text.slice(Math.max(0, index - 60), index));
      if (opener === "iffalse" && !isNamed) [start, depth] = [index, 1];
    } else if (opener) depth++;
    else if (closer === "else" && depth === 1) depth = 0;
    else if (closer === "fi" && --depth === 0) blocks.push({ file, start, end: index + whole.length, text: "%\n" });
  }
  const isHidden = ({ start, end }: Span): boolean =>
    !nodes.some((node) => [node, node.origin].some((at) => at?.file === file && at.start >= start && at.start < end));
  return blocks
    .filter((block) => /\n/.test(file.text.slice(block.start, block.end)) && isHidden(block))
    .map((block) => ({ ...block, end: block.end + Number(file.text[block.end] === "\n") }));
}
