import { placeName } from "../base/place.ts";

/** A decoded file. Its text has no byte-order mark and only "\n" line ends, however it was saved. */
export class SourceFile {
  /** Relative to the workspace root, with forward slashes. */
  readonly path: string;
  readonly text: string;
  readonly encoding: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string, encoding: string = "utf-8") {
    this.path = path;
    this.text = text;
    this.encoding = encoding;
  }

  get lineCount(): number {
    return this.#starts().length;
  }

  /** Lines and columns count from 1; columns count UTF-16 code units. */
  positionAt(offset: number): Position {
    const starts = this.#starts();
    const index = lastAtOrBefore(starts, offset, (start) => start);
    return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  }

  /** The line without its line end. A number out of range gives the nearest line. */
  lineSpan(line: number): Span {
    const starts = this.#starts();
    const index = Math.min(Math.max(line, 1), starts.length) - 1;
    return { file: this, start: starts[index] ?? 0, end: (starts[index + 1] ?? this.text.length + 1) - 1 };
  }

  #starts(): number[] {
    if (this.#lineStarts === undefined) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of a file's text; `end` is exclusive. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function sourceOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** As much of a span as is on its first line, so that a finding about an environment does not cover all that it holds. */
export function openingOf({ file, start, end }: Span): Span {
  return { file, start, end: Math.min(end, file.lineSpan(file.positionAt(start).line).end) };
}

/** "sections/intro.tex:12". */
export function placeOf(span: Span): string {
  return placeName(span.file.path, span.file.positionAt(span.start).line);
}

/** The index of the last item whose key is at most `value`, or -1. The items are sorted by key. */
export function lastAtOrBefore<Item>(items: readonly Item[], value: number, keyOf: (item: Item) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle] as Item) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
