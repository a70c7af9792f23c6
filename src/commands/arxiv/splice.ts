// Edits to a source file that leave every other byte as it was saved.
import { PapergateError } from "../../base/errors.ts";
import { type ByteEdit, SavedFile } from "../../paper/saved-file.ts";
import { placeOf, SourceFile } from "../../paper/source.ts";

/** Offsets into a file's decoded text; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Splice extends Range {
  /** ASCII, or the bytes of another file. */
  readonly content: string | Buffer;
}

export function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset < end;
}

/** In order, without those that start inside another. */
export function outermost<Item extends Range>(ranges: readonly Item[]): Item[] {
  const kept: Item[] = [];
  for (const range of ranges.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (range.start >= (kept.at(-1)?.end ?? 0)) kept.push(range);
  }
  return kept;
}

/** `source` is what `content` decodes to. */
export function spliced(content: Uint8Array, source: SourceFile, splices: readonly Splice[]): Buffer {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (splices.length === 0) return bytes;
  const chosen = outermost(splices);
  const result = applied(bytes, source, chosen) ?? appliedToDamaged(bytes, source, chosen);
  if (result) return result;
  const [{ start, end } = { start: 0, end: 0 }] = chosen;
  throw new PapergateError(`${placeOf({ file: source, start, end })}: cannot edit this file. Save it as UTF-8.`);
}

function applied(bytes: Buffer, source: SourceFile, splices: readonly Splice[]): Buffer | undefined {
  const saved = new SavedFile(bytes, source);
  const edits: ByteEdit[] = [];
  for (const { start, end, content } of splices) {
    const isText = typeof content === "string";
    const edit = saved.editFor(source.positionAt(start), source.positionAt(end), isText ? content : "");
    if (edit === undefined) return undefined;
    edits.push(isText ? edit : { ...edit, bytes: content });
  }
  return saved.with(edits);
}

/** A line that fits no encoding still has its ASCII characters in order, and every splice starts and ends beside one. */
function appliedToDamaged(bytes: Buffer, source: SourceFile, splices: readonly Splice[]): Buffer | undefined {
  const raw = new SourceFile(source.path, bytes.toString("latin1").replace(/\r\n?/g, "\n"), "latin1");
  const asciiIn = ({ text }: SourceFile): number[] => [...text.matchAll(/\p{ASCII}/gu)].map(({ index }) => index);
  const [decoded, saved] = [asciiIn(source), asciiIn(raw)];
  if (decoded.length !== saved.length) return undefined;
  const places = new Map(decoded.map((offset, index) => [offset, saved[index] ?? 0]));
  const moved = (offset: number): number =>
    offset === source.text.length ? raw.text.length : (places.get(offset) ?? (places.get(offset - 1) ?? -1) + 1);
  const inRaw = splices.map(({ start, end, content }) => ({ start: moved(start), end: moved(end), content }));
  return applied(bytes, raw, inRaw);
}
