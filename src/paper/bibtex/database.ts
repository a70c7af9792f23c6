// A shared library is read for each candidate main file, for the base and after each round of fixes. The work is done once.
import { lazy, perObject } from "../../base/collections.ts";
import { decode } from "../decode.ts";
import type { BibHead } from "../model.ts";
import type { SourceFile, Span } from "../source.ts";
import { indexEntries } from "./index-entries.ts";

const NOT_ENTRIES: ReadonlySet<string> = new Set(["string", "comment", "preamble"]);

export interface DatabaseIndex {
  readonly heads: readonly BibHead[];
  readonly abbreviations: readonly BibHead[];
  /** The first entry for each key, as `foldKey` gives it. */
  byKey(): ReadonlyMap<string, BibHead>;
}

/** By path and declared encoding, for as long as a paper holds the file. */
const decoded: Map<string, WeakRef<SourceFile>> = new Map();
const savedAs: WeakMap<SourceFile, Uint8Array> = new WeakMap();

/** As `decode`, but the same bytes give the same object. */
export function decodeShared(path: string, bytes: Uint8Array, declared: string | undefined): SourceFile {
  const key = `${path}\0${declared}`;
  const known = decoded.get(key)?.deref();
  const knownBytes = known && savedAs.get(known);
  if (known && knownBytes && Buffer.compare(knownBytes, bytes) === 0) return known;
  const file = decode(path, bytes, declared);
  decoded.set(key, new WeakRef(file));
  savedAs.set(file, bytes);
  return file;
}

/** BibTeX matches a key in any case; Biber does not. */
export function foldKey(key: string, isBiber: boolean): string {
  return isBiber ? key : key.toLowerCase();
}

const indexesOf: (file: SourceFile) => Map<string, DatabaseIndex> = perObject(() => new Map());

export function indexOf(database: Span, isBiber: boolean): DatabaseIndex {
  const indexes = indexesOf(database.file);
  const key = `${database.start} ${isBiber}`;
  const index = indexes.get(key) ?? newIndex(database, isBiber);
  indexes.set(key, index);
  return index;
}

function newIndex(database: Span, isBiber: boolean): DatabaseIndex {
  const all = indexEntries(database, isBiber);
  const heads = all.filter(({ type }) => !NOT_ENTRIES.has(type));
  const byKey = lazy(() => {
    const first = new Map<string, BibHead>();
    for (const head of heads) {
      const key = foldKey(head.key, isBiber);
      if (!first.has(key)) first.set(key, head);
    }
    return first;
  });
  return { heads, abbreviations: all.filter(({ type }) => type === "string"), byKey };
}
