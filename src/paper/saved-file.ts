import iconv from "iconv-lite";
import type { Position, SourceFile } from "./source.ts";

/** Replaces a stretch of a file's bytes; `end` is exclusive. */
export interface ByteEdit {
  readonly start: number;
  readonly end: number;
  readonly bytes: Buffer;
}

interface SavedLine {
  readonly start: number;
  readonly end: number;
  readonly lineEnd: string;
}

interface Place {
  readonly column: number;
  readonly offset: number;
  readonly encoding: string;
  readonly lineEnd: string;
}

/** A file as it is on disk, to be edited without touching its encoding, its line ends or any other byte. */
export class SavedFile {
  readonly #bytes: Buffer;
  readonly #source: SourceFile;
  readonly #unit: 1 | 2;
  readonly #lines: SavedLine[] = [];
  /** By line. The next place is counted from it, since one long line may take thousands of edits. */
  readonly #lastPlaces = new Map<number, Place | undefined>();

  /** `source` is what these bytes decode to. */
  constructor(bytes: Buffer, source: SourceFile) {
    this.#bytes = bytes;
    this.#source = source;
    this.#unit = source.encoding.startsWith("utf-16") ? 2 : 1;
    const units = iconv.decode(bytes, this.#unit === 2 ? source.encoding : "latin1", { stripBOM: false });
    const mark = this.#encode("\uFEFF", source.encoding);
    let start = mark && bytes.subarray(0, mark.length).equals(mark) ? mark.length : 0;
    for (const { index, 0: lineEnd } of units.matchAll(/\r\n?|\n|$/g)) {
      this.#lines.push({ start, end: index * this.#unit, lineEnd: lineEnd || (this.#lines.at(-1)?.lineEnd ?? "\n") });
      start = (index + lineEnd.length) * this.#unit;
    }
  }

  /** Undefined when the file's encoding cannot hold the text, or a line is too damaged to find a place in. */
  editFor(from: Position, to: Position, text: string): ByteEdit | undefined {
    const [start, end] = [this.#placeOf(from), this.#placeOf(to)];
    if (start === undefined || end === undefined) return undefined;
    const bytes = this.#encode(text.replaceAll("\n", start.lineEnd), start.encoding);
    return bytes && { start: start.offset, end: end.offset, bytes };
  }

  /** The edits must not overlap. */
  with(edits: readonly ByteEdit[]): Buffer {
    const parts: Buffer[] = [];
    let from = 0;
    for (const { start, end, bytes } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      parts.push(this.#bytes.subarray(from, start), bytes);
      from = end;
    }
    return Buffer.concat([...parts, this.#bytes.subarray(from)]);
  }

  #placeOf({ line, column }: Position): Place | undefined {
    const saved = this.#lines[line - 1];
    if (saved === undefined) return undefined;
    const { start, end } = this.#source.lineSpan(line);
    const text = this.#source.text.slice(start, end);
    if (!this.#lastPlaces.has(line)) {
      const bytes = this.#bytes.subarray(saved.start, saved.end);
      // A UTF-8 file may hold lines that were pasted in from an older one.
      const encoding = [this.#source.encoding, "windows-1252"].find((name) => iconv.encode(text, name).equals(bytes));
      const { start: offset, lineEnd } = saved;
      this.#lastPlaces.set(line, encoding === undefined ? undefined : { column: 1, offset, encoding, lineEnd });
    }
    const last = this.#lastPlaces.get(line);
    if (last === undefined) return undefined;
    const between = text.slice(Math.min(last.column, column) - 1, Math.max(last.column, column) - 1);
    const step = Math.sign(column - last.column) * iconv.encode(between, last.encoding).length;
    const place = { ...last, column, offset: last.offset + step };
    this.#lastPlaces.set(line, place);
    return place;
  }

  #encode(text: string, encoding: string): Buffer | undefined {
    const bytes = iconv.encode(text, encoding);
    return iconv.decode(bytes, encoding, { stripBOM: false }) === text ? bytes : undefined;
  }
}
