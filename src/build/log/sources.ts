import { LIMITS } from "../../base/limits.ts";
import { decode } from "../../paper/decode.ts";
import type { Paper } from "../../paper/model.ts";
import type { SourceFile, Span } from "../../paper/source.ts";

export interface Place {
  readonly file: string | undefined;
  readonly line: number | undefined;
}

export const NOWHERE: Place = { file: undefined, line: undefined };

/** What tracing a message needs to know about the build. Names are as TeX printed them. */
export interface Trail {
  readonly paper: Paper;
  /** The repository's file of that name; undefined for TeX's own files and generated ones. */
  source(name: string): SourceFile | undefined;
  /** The text of a file that the build wrote. */
  generated(name: string): string | undefined;
}

/** A file of the repository, also one that only TeX found its way to. Call it inside `withDecoding`. */
export function sourceAt(paper: Paper, path: string): SourceFile | undefined {
  const known =
    paper.sources.find((source) => source.path === path) ??
    paper.bibliography.files.find(({ source }) => source.path === path)?.source;
  if (known) return known;
  const { workspace } = paper;
  const readable = workspace.lookUp(path) === "file" && workspace.size(path) <= LIMITS.sourceBytes;
  return readable ? decode(path, workspace.read(path)) : undefined;
}

export function placeAt(span: Span | undefined): Place | undefined {
  return span && { file: span.file.path, line: span.file.positionAt(span.start).line };
}

/** A line without its comment; empty when the file has no such line. */
export function codeOnLine(file: SourceFile, line: number): string {
  if (line < 1 || line > file.lineCount) return "";
  const { start, end } = file.lineSpan(line);
  return file.text.slice(start, end).replace(/(?<!\\)%.*/, "");
}

/** The last line from `from` to `to` whose code holds the text. A command's name must end where the text does. */
export function lastLineWith(file: SourceFile, text: string, from: number, to: number): number | undefined {
  for (let line = Math.min(to, file.lineCount); line >= Math.max(from, 1); line--) {
    if (holds(codeOnLine(file, line), text)) return line;
  }
  return undefined;
}

/** Where the text first stands in these files, comments aside. */
export function firstPlaceWith(files: readonly SourceFile[], text: string): Place | undefined {
  for (const file of files) {
    for (let at = file.text.indexOf(text); at >= 0; at = file.text.indexOf(text, at + 1)) {
      const { line } = file.positionAt(at);
      if (holds(codeOnLine(file, line), text)) return { file: file.path, line };
      at = Math.max(at, file.lineSpan(line).end);
    }
  }
  return undefined;
}

function holds(code: string, text: string): boolean {
  const parts = code.split(text).slice(1);
  return /^\\[a-z]+$/i.test(text) ? parts.some((after) => !/^[a-z]/i.test(after)) : parts.length > 0;
}

/** The `.bib` entry that gave a line of a generated `.bbl`, else the command that prints the bibliography. */
export function placeInBibliography(trail: Trail, name: string, line: number | undefined, clue?: string): Place {
  const above = (trail.generated(name) ?? "").split("\n", line ?? 0).join("\n");
  const item = above.slice(Math.max(above.lastIndexOf("\\bibitem"), above.lastIndexOf("\\entry{"), 0));
  const key = /^\\(?:bibitem\s*(?:\[[\s\S]*?\])?[%\s]*|entry)\{([^{}]+)\}/.exec(item)?.[1];
  return placeOfEntry(trail.paper, key, clue) ?? placeOfBibliography(trail.paper);
}

/** The entry's first line, or the one that holds the clue. */
export function placeOfEntry(paper: Paper, key: string | undefined, clue?: string): Place | undefined {
  const entry = key === undefined ? undefined : paper.bibliography.entry(key);
  if (!entry) return undefined;
  const found = clue ? entry.file.text.slice(entry.start, entry.end).indexOf(clue) : 0;
  return placeAt({ ...entry, start: entry.start + Math.max(found, 0) });
}

export function placeOfBibliography(paper: Paper): Place {
  return placeAt(paper.commands("bibliography", "printbibliography", "addbibresource")[0]) ?? NOWHERE;
}
