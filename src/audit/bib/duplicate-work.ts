import { folded, peopleIn } from "../../paper/bibtex/people.ts";
import type { BibEntry } from "../../paper/model.ts";
import { placeOf } from "../../paper/source.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { citedEntries, exampleCiting, headLine } from "./cited.ts";

const entry = (key: string, rest: string): string =>
  `@article{${key}, author = {Ann One}, title = {Sparse grids}, ${rest}}`;
/** Entries that share a title or an identifier are compared with only so many others. */
const MOST_COMPARED: number = 20;

interface Work {
  readonly entry: BibEntry;
  readonly title: string;
  readonly surname: string;
  readonly doi: string | undefined;
  readonly arxiv: string | undefined;
  readonly isPreprint: boolean;
}

export const duplicateWork: Rule = {
  id: "bib/duplicate-work",
  level: "warning",
  summary: "One work cited under two keys",
  description:
    "It then stands twice in the reference list. Entries are one work when they share a DOI or arXiv number, or " +
    "a title and first author; a preprint and its published form count as one. Editions, volumes, and a " +
    "conference paper and its journal version do not.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      {
        name: "Two published versions",
        ...exampleCiting(
          `${entry("a", "journal = {Letters}, year = 2018")}\n${entry("b", "journal = {Annals}, year = 2020")}`,
          "a,b",
        ),
      },
    ],
    invalid: [
      {
        name: "A preprint and the paper",
        ...exampleCiting(
          `${entry("a", "journal = {arXiv preprint}, year = 2019")}\n${entry("b", "journal = {Annals}, year = 2020")}`,
          "a,b",
        ),
        finds: ["Annals"],
        says: "refs.bib:1",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const seen = new Map<string, Work[]>();
    const inFileOrder = citedEntries(paper).toSorted((a, b) =>
      a.file === b.file ? a.start - b.start : a.file.path.localeCompare(b.file.path),
    );
    for (const work of inFileOrder.map(workOf)) {
      const marks = [work.title.replaceAll(" ", ""), work.doi, work.arxiv].flatMap((mark) => mark || []);
      const twin = marks.flatMap((mark) => seen.get(mark) ?? []).find((other) => isSameWork(work, other));
      for (const mark of marks) seen.set(mark, [...(seen.get(mark) ?? []), work].slice(0, MOST_COMPARED));
      if (twin === undefined) continue;
      const [key, other] = [work.entry.key, twin.entry.key];
      report({
        at: headLine(work.entry),
        subject: [key, other].sort().join(" "),
        title: `"${key}" and "${other}" are the same work`,
        explanation: `Both are cited, so it is listed twice. The other entry is at ${placeOf(twin.entry)}. Cite only one of the keys, and where the two differ, check which is right.`,
      });
    }
  },
};

function fieldText({ fields }: BibEntry, ...names: string[]): string {
  return names
    .map((name) => fields.get(name)?.value ?? "")
    .join(" ")
    .trim();
}

function workOf(entry: BibEntry): Work {
  const places = fieldText(
    entry,
    "journal",
    "journaltitle",
    "booktitle",
    "volume",
    "eprint",
    "url",
    "doi",
    "note",
    "howpublished",
  );
  const venue = fieldText(entry, "journal", "journaltitle", "booktitle");
  const isOnArxiv = /arxiv|corr\b/i.test(places) || entry.fields.has("eprint");
  return {
    entry,
    // The signs tell "Net" from "Net++".
    title: folded(fieldText(entry, "title", "subtitle").replaceAll("+", " plus ")),
    surname: peopleIn(fieldText(entry, "author") || fieldText(entry, "editor"))[0]?.surname ?? "",
    doi: /10\.\d{4,}\/\S+/.exec(fieldText(entry, "doi").replace(/[\\{}]/g, ""))?.[0].toLowerCase(),
    arxiv: isOnArxiv
      ? /(?<![\d.])\d\d[01]\d\.\d{4,5}(?!\d)/.exec(places.replace(/10\.(?!48550)\d{4,}\/\S+/g, ""))?.[0]
      : undefined,
    isPreprint: venue === "" ? isOnArxiv : /rxiv|corr\b|preprint/i.test(venue),
  };
}

function isSameWork(a: Work, b: Work): boolean {
  const differ = (...names: string[]): boolean =>
    names.some((name) => {
      const [one, other] = [a, b].map(({ entry }) => folded(fieldText(entry, name)));
      return one && other && one !== other;
    });
  if (differ("chapter", "edition", "version")) return false;
  // Chapters often carry their book's DOI, and an identifier may have been copied by mistake.
  if ((a.doi && a.doi === b.doi) || (a.arxiv && a.arxiv === b.arxiv)) return sharedWords(a.title, b.title) >= 0.6;
  if (a.surname !== b.surname && (a.title.split(" ").length < 5 || differ("year"))) return false;
  if (a.title.replaceAll(" ", "") !== b.title.replaceAll(" ", "")) return false;
  if (a.isPreprint || b.isPreprint) return true;
  if (
    a.entry.type !== "article" &&
    a.entry.type !== "inproceedings" &&
    differ("url", "howpublished", "volume", "number")
  )
    return false;
  if (differ("doi") || (a.entry.type === "article" && b.entry.type === "article" && differ("volume"))) return false;
  return (
    !differ("year", "date") ||
    (a.entry.type === "inproceedings" && b.entry.type === "inproceedings" && !differ("booktitle"))
  );
}

/** The share of the longer title's words that the other has too. */
function sharedWords(one: string, other: string): number {
  const [a, b] = [new Set(one.split(" ")), new Set(other.split(" "))];
  return [...a].filter((word) => b.has(word)).length / Math.max(a.size, b.size);
}
