import { posix } from "node:path";
import { lazy } from "../../base/collections.ts";
import { PapergateError } from "../../base/errors.ts";
import { inMegabytes, LIMITS } from "../../base/limits.ts";
import type { FileFinder } from "../latex/files.ts";
import type { BibEntry, BibFile, BibHead, Bibliography, FileRequest, PackageLoad } from "../model.ts";
import type { SourceFile, Span } from "../source.ts";
import { type DatabaseIndex, decodeShared, foldKey, indexOf } from "./database.ts";
import { type Dialect, parseEntry } from "./parse-entry.ts";

const BBL_ITEM: RegExp = /\\(?:bibitem\s*(?:\[(?:[^\]{]|\{(?:[^{}]|\{[^{}]*\})*\})*\])?[\s%]*|entry)\{([^}]+)\}/g;

interface Indexed {
  readonly file: BibFile;
  readonly index: DatabaseIndex;
}

/** `items` are the keys of the source's own `\bibitem`s. Call it inside `withDecoding`. */
export function readBibliography(
  finder: FileFinder,
  packages: readonly PackageLoad[],
  items: readonly string[],
  main: SourceFile,
): Bibliography {
  const requests = finder.requests.filter(({ kind }) => kind === "bibliography");
  const biblatex = packages.find(({ name }) => name.startsWith("biblatex"));
  const usesBiblatex = biblatex !== undefined || requests.some(({ node }) => node.name !== "bibliography");
  const usesBiber = usesBiblatex && !biblatex?.options.some((option) => /^backend\s*=\s*bibtex/.test(option));
  const backend = requests.length === 0 ? (items.length > 0 ? "manual" : "none") : usesBiber ? "biber" : "bibtex";

  const unique = [...new Map(requests.map((request) => [request.path ?? request.name, request])).values()];
  refuseOversized(
    finder,
    unique.flatMap(({ path }) => path ?? []),
  );
  const databases = unique.map((request) => databaseOf(finder, request));
  const indexed = parseLazily(
    databases.filter((database) => database !== undefined),
    usesBiber,
  );
  // The abbreviation lists that come with TeX hold no entries.
  const isMissing = unique.some(({ name }, index) => !databases[index] && !/^(IEEE(abrv|full)|mrabbrev)/.test(name));
  const compiled = isMissing ? committedBbl(finder, main) : undefined;
  const allItems = [...items, ...[...(compiled?.text.matchAll(BBL_ITEM) ?? [])].map((match) => match[1] ?? "")];

  const files = indexed.map(({ file }) => file);
  const holderOf = (key: string): Indexed | undefined =>
    indexed.find(({ index }) => index.byKey().has(foldKey(key, usesBiber)));
  const itemKeys = new Set(allItems);
  const aliases = lazy(() => (usesBiber ? aliasesIn(files) : new Set<string>()));
  return {
    backend,
    files,
    items: allItems,
    compiled: compiled?.path,
    complete: !isMissing || compiled !== undefined,
    has: (key: string): boolean => itemKeys.has(key) || holderOf(key) !== undefined || aliases().has(key),
    entry(key: string): BibEntry | undefined {
      const holder = holderOf(key);
      const head = holder?.index.byKey().get(foldKey(key, usesBiber));
      return head && holder?.file.parse(head);
    },
    *keys(): Iterable<string> {
      yield* allItems;
      for (const [place, own] of indexed.entries()) {
        for (const { key } of own.index.byKey().values()) if (place === 0 || holderOf(key) === own) yield key;
      }
    },
  };
}

function databaseOf(finder: FileFinder, { name, path }: FileRequest): Span | undefined {
  const written = finder.written.get(name) ?? finder.written.get(`${name}.bib`);
  if (path === undefined) return written;
  const file = readLarge(finder, path);
  return { file, start: 0, end: file.text.length };
}

function refuseOversized({ workspace }: FileFinder, paths: readonly string[]): void {
  let bytes = 0;
  for (const path of paths) {
    bytes += workspace.size(path);
    if (bytes <= LIMITS.bibliographyBytes) continue;
    throw new PapergateError(
      `With ${path}, the bibliography is over the limit of ${inMegabytes(LIMITS.bibliographyBytes)}.`,
    );
  }
}

function readLarge(finder: FileFinder, path: string): SourceFile {
  refuseOversized(finder, [path]);
  return decodeShared(path, finder.workspace.read(path), finder.declaredEncoding);
}

/** As on arXiv, a committed `.bbl` serves when the `.bib` is not there. */
function committedBbl(finder: FileFinder, main: SourceFile): SourceFile | undefined {
  const path = posix.join(posix.dirname(main.path), `${finder.jobName}.bbl`);
  return finder.workspace.lookUp(path) === "file" ? readLarge(finder, path) : undefined;
}

function parseLazily(databases: readonly Span[], knowsComments: boolean): Indexed[] {
  const indexed = databases.map((database) => ({ source: database.file, index: indexOf(database, knowsComments) }));
  const abbreviations = lazy(() => {
    const values = new Map<string, string>();
    const soFar: Dialect = { abbreviation: (name: string) => values.get(name), knowsComments };
    for (const head of indexed.flatMap(({ index }) => index.abbreviations)) {
      // Abbreviations that double each other would otherwise grow without bound.
      for (const [name, { value }] of parseEntry(head, soFar).fields) values.set(name, value.slice(0, 10_000));
    }
    return values;
  });
  const dialect: Dialect = { abbreviation: (name: string) => abbreviations().get(name), knowsComments };
  return indexed.map(({ source, index }) => ({
    index,
    file: { source, heads: index.heads, parse: (head: BibHead): BibEntry => parseEntry(head, dialect) },
  }));
}

/** biblatex's `ids` field gives an entry further keys. */
function aliasesIn(files: readonly BibFile[]): Set<string> {
  const lists = files.flatMap(({ source }) => [...source.text.matchAll(/\bids\s*=\s*[{"]([^}"]*)/gi)]);
  return new Set(lists.flatMap((match) => (match[1] ?? "").split(",").map((key) => key.trim())));
}
