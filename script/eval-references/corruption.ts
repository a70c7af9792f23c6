// The faults that a careless author or a language model puts into an entry.
import { peopleIn } from "../../src/paper/bibtex/people.ts";
import type { BibEntry } from "../../src/paper/model.ts";
import type { Chance } from "./chance.ts";
import { doiOf, fieldOf } from "./described.ts";

/** New values by field. An empty one removes the field. Undefined where the entry has no room for the fault. */
type Corruption = (entry: BibEntry, others: readonly BibEntry[], chance: Chance) => Record<string, string> | undefined;

const namesIn = (entry: BibEntry): string[] => peopleIn(fieldOf(entry, "author")).map(({ name }) => name);
const surnamesIn = (entry: BibEntry): string[] => peopleIn(fieldOf(entry, "author")).map(({ surname }) => surname);

function strangersTo(entry: BibEntry, others: readonly BibEntry[], chance: Chance): BibEntry | undefined {
  const own = surnamesIn(entry);
  return chance.among(
    others.filter(
      (other) => /[ ,]/.test(fieldOf(other, "author")) && !surnamesIn(other).some((name) => own.includes(name)),
    ),
  );
}

export const CORRUPTIONS: Readonly<Record<string, Corruption>> = {
  "An invented title": (entry, others, chance) => {
    const words = Array.from({ length: 7 }, () =>
      chance.among(fieldOf(chance.among(others) ?? entry, "title").match(/\b[A-Za-z]{4,}\b/g) ?? []),
    );
    const unnumbered = (name: string): string => fieldOf(entry, name).replace(/(abs\/|:)?\d{4}\.\d{4,5}(v\d)?/, "");
    const ids = Object.fromEntries(
      ["doi", "url", "eprint", "arxivid", "note", "subtitle", "number", "volume"].map((name) => [name, ""]),
    );
    // Where only an identifier says that it is a paper, the invention comes with one of its own.
    const hasVenue =
      /^(article|inproceedings)$/.test(entry.type) && fieldOf(entry, "journal", "journaltitle", "booktitle");
    const invention: Record<string, string> = doiOf(entry)
      ? { doi: `${doiOf(entry)}99` }
      : { eprint: `2311.${90_000 + chance.below(9_999)}` };
    return {
      ...ids,
      ...(hasVenue ? {} : invention),
      journal: unnumbered("journal"),
      title: words.toSpliced(4, 0, "for").join(" "),
    };
  },
  "Another work's authors": (entry, others, chance) => {
    const other = strangersTo(entry, others, chance);
    return other && entry.fields.has("author") ? { author: fieldOf(other, "author") } : undefined;
  },
  "The first two authors swapped": (entry) => {
    const [first = "", second = "others", ...rest] = namesIn(entry);
    return second === "others" ? undefined : { author: [second, first, ...rest].join(" and ") };
  },
  "Another work's DOI": (entry, others, chance) => {
    const other = chance.among(others.filter((one) => doiOf(one) && doiOf(one) !== doiOf(entry)));
    return other && { doi: doiOf(other) ?? "" };
  },
  "A DOI that does not exist": (entry, _others, chance) => ({
    doi: `${doiOf(entry) ?? "10.1145/3580305.35"}${10_000 + chance.below(90_000)}`,
  }),
  "A year off by 3 to 9": (entry, _others, chance) => {
    const year = Number(/\d{4}/.exec(fieldOf(entry, "year", "date"))?.[0]);
    const shift = (3 + chance.below(7)) * (year < 2015 && chance.happens(50) ? 1 : -1);
    return year ? { year: `${year + shift}`, date: "" } : undefined;
  },
};

export function withFields(entry: BibEntry, values: Readonly<Record<string, string>>): BibEntry {
  const fields = new Map(entry.fields);
  for (const [name, value] of Object.entries(values)) {
    if (value === "") fields.delete(name);
    else fields.set(name, { file: entry.file, start: entry.start, end: entry.end, value });
  }
  return { ...entry, fields };
}
