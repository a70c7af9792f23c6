// A .bib entry as a service would hold it. Another parser reads the TeX, so that ours is not compared with itself.
import { parse } from "@retorquere/bibtex-parser";
import type { BibEntry } from "../../src/paper/model.ts";
import type { Held } from "../../test/support/scholar-server.ts";

const CROSSREF_TYPES: Readonly<Record<string, string>> = {
  article: "journal-article",
  inproceedings: "proceedings-article",
  conference: "proceedings-article",
  incollection: "book-chapter",
  inbook: "book-chapter",
  book: "book",
};

export function fieldOf({ fields }: BibEntry, ...names: string[]): string {
  return names.map((name) => fields.get(name)?.value).find(Boolean) ?? "";
}

export function doiOf(entry: BibEntry): string | undefined {
  const text = `${fieldOf(entry, "doi")} ${/doi\.org\/.*/.exec(fieldOf(entry, "url")) ?? ""}`.replace(/[\\{}]/g, "");
  return /10\.(?!48550|5555)\d{4,}\/\S+/.exec(text.replaceAll("%2F", "/"))?.[0].toLowerCase();
}

export function arxivOf({ fields }: BibEntry): string | undefined {
  const places = [...fields]
    .filter(([name]) => !/abstract|file|annot/.test(name))
    .map(([name, { value }]) => `${name}=${value.replace(/[{}]/g, "")}`);
  const named = places.filter((place) => /rxiv|^eprint=|abs\//i.test(place)).join(" ");
  return /(?<!\d|\d[./])\d\d[01]\d\.\d{4,5}(?!\d)|\b[a-z-]+\/\d{7}\b/.exec(named.replace(/10\.48550\//g, ""))?.[0];
}

export function heldOf(entry: BibEntry): Held | undefined {
  const place = fieldOf(entry, "journal", "journaltitle", "booktitle");
  const title = [fieldOf(entry, "title"), fieldOf(entry, "subtitle")].filter(Boolean).join(": ");
  const source = `@article{a, author = {${fieldOf(entry, "author")}}, title = {${title}}, journal = {${place}}}`;
  const read = parse(source, { sentenceCase: false, english: false, unsupported: "ignore" }).entries[0]?.fields;
  if (!read?.title) return undefined;
  const authors = (read.author ?? []).map(({ name, prefix, lastName, firstName }) =>
    [name ?? [prefix, lastName].filter(Boolean).join(" "), firstName].filter(Boolean).join(", "),
  );
  return {
    title: read.title,
    authors: authors.filter((name) => name !== "others"),
    year: Number(/\d{4}/.exec(fieldOf(entry, "year", "date"))?.[0]) || undefined,
    venue: /rxiv|^corr$/i.test(place) ? undefined : read.journal || undefined,
    type: CROSSREF_TYPES[entry.type] ?? "other",
    doi: doiOf(entry),
    arxiv: arxivOf(entry),
  };
}
