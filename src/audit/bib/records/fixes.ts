// Edits that put a record's facts into an entry. The record is untrusted, and its text must not become TeX.
import type { BibEntry } from "../../../paper/model.ts";
import type { Work } from "../../../scholar/work.ts";
import type { Replacement } from "../../rule.ts";

const PLAIN_TEXT: RegExp = /^[\p{L}\p{M}\p{N} .,:;'’()/&#_+!?–—-]+$/u;
const PLAIN_DOI: RegExp = /^[\w./():;<>[\]+-]+$/;
const MOST_AUTHORS: number = 50;

function asTex(text: string | undefined): string | undefined {
  return text !== undefined && PLAIN_TEXT.test(text) ? text.replace(/[&#_]/g, "\\$&") : undefined;
}

function doiOf({ doi }: Work): string | undefined {
  return doi !== undefined && PLAIN_DOI.test(doi) ? doi : undefined;
}

function authorsOf({ authors }: Work): string | undefined {
  const names = authors.slice(0, MOST_AUTHORS).map(({ name, family, isGroup }) => {
    const given = family && name.slice(0, -family.length).trim();
    const text = asTex(given ? `${family}, ${given}` : name);
    return text && (isGroup || / and /i.test(text) ? `{${text}}` : text);
  });
  if (names.length === 0 || names.includes(undefined)) return undefined;
  return [...names, ...(authors.length > MOST_AUTHORS ? ["others"] : [])].join(" and ");
}

/** Undefined if the entry lacks the field, or the record has nothing fit for it. */
export function fieldFix(
  entry: BibEntry,
  name: "author" | "year" | "doi" | "arxiv",
  work: Work,
): Replacement | undefined {
  const at = entry.fields.get(name);
  if (name === "arxiv" || at === undefined) return undefined;
  const year = work.isMerged ? undefined : work.years[0]?.toString();
  const value = { author: authorsOf(work), year, doi: doiOf(work) }[name];
  const lead = /^[^=]*=\s*/.exec(at.file.text.slice(at.start, at.end))?.[0];
  return value === undefined ? undefined : { at, text: `${lead}{${value}}` };
}

/** The entry for the published form, under the same key. */
export function publishedFix(entry: BibEntry, work: Work): Replacement | undefined {
  const { file, start, end, key, fields, problems } = entry;
  const [venue, year] = [asTex(work.venue), work.years[0]];
  if (venue === undefined || year === undefined || work.isMerged || problems.length > 0) return undefined;
  const isArticle = work.kind === "article";
  const facts = {
    [isArticle ? "journal" : "booktitle"]: venue,
    volume: asTex(work.volume),
    pages: asTex(work.pages)?.replace(/[-–]+/, "--"),
    year: `${year}`,
    doi: doiOf(work),
  };
  const outdated =
    /^(journal|journaltitle|booktitle|volume|number|pages|year|month|date|doi|url|publisher|howpublished)$/;
  const lines = [
    ...[...fields].filter(([name]) => !outdated.test(name)).map(([, field]) => file.text.slice(field.start, field.end)),
    ...Object.entries(facts).flatMap(([name, value]) => (value === undefined ? [] : `${name} = {${value}}`)),
  ];
  const text = `@${isArticle ? "article" : "inproceedings"}{${key},\n${lines.map((line) => `  ${line},\n`).join("")}}`;
  return { at: { file, start, end }, text };
}
