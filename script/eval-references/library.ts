// Other people's descriptions of the cited works. Pairing uses none of the comparisons that are being measured.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { indexEntries } from "../../src/paper/bibtex/index-entries.ts";
import { parseEntry } from "../../src/paper/bibtex/parse-entry.ts";
import { folded, peopleIn } from "../../src/paper/bibtex/people.ts";
import type { BibEntry } from "../../src/paper/model.ts";
import { SourceFile } from "../../src/paper/source.ts";
import type { Held } from "../../test/support/scholar-server.ts";
import { arxivOf, doiOf, fieldOf, heldOf } from "./described.ts";

export function titleKeyOf(entry: BibEntry): string {
  return folded(fieldOf(entry, "title")).replaceAll(" ", "");
}

/** Any one of these makes two entries one work. The last pairs titles that differ. */
function marksOf(entry: BibEntry): string[] {
  const title = titleKeyOf(entry);
  const pages = /(\d{2,})\D+(\d+)/.exec(fieldOf(entry, "pages"))?.slice(1).join("-");
  const surname = peopleIn(fieldOf(entry, "author"))[0]?.surname;
  return [doiOf(entry), arxivOf(entry), title.length >= 25 && title, pages && surname && `${surname} ${pages}`].flatMap(
    (mark) => mark || [],
  );
}

export function* entriesUnder(folder: string): Generator<BibEntry> {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
    if (!name.endsWith(".bib")) continue;
    const file = new SourceFile(join(folder, name), readFileSync(join(folder, name), "utf8"));
    for (const head of indexEntries({ file, start: 0, end: file.text.length }, true))
      yield parseEntry(head, { abbreviation: () => undefined, knowsComments: true });
  }
}

export class Library {
  readonly #byMark = new Map<string, BibEntry[]>();

  /** Keeps only what may describe one of `cited`. */
  constructor(cited: readonly BibEntry[], others: Iterable<BibEntry>) {
    for (const mark of cited.flatMap(marksOf)) this.#byMark.set(mark, []);
    for (const other of others) for (const mark of marksOf(other)) this.#byMark.get(mark)?.push(other);
  }

  /** A description that is no copy of the entry, with the entry's identifiers added where it has none. */
  recordFor(entry: BibEntry, root: string): Held | undefined {
    const textOf = (one: BibEntry): string =>
      ["author", "title", "journal", "booktitle"].map((name) => fieldOf(one, name)).join();
    const [doi, arxiv] = [doiOf(entry), arxivOf(entry)];
    for (const other of marksOf(entry).flatMap((mark) => this.#byMark.get(mark) ?? [])) {
      if (other.file.path.startsWith(`${root}/`) || textOf(other) === textOf(entry)) continue;
      const held = heldOf(other);
      // A DOI leads to the record of one version, and this is another's.
      if (held === undefined || (doi && doi !== (held.doi ?? (held.venue && other.type === entry.type && doi))))
        continue;
      return { ...held, doi: held.doi ?? doi, arxiv: held.arxiv ?? arxiv };
    }
    return undefined;
  }
}
