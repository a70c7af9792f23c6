// A verdict on an entry, as a problem for its author.
import { clipped, listed } from "../../../base/wording.ts";
import type { BibEntry } from "../../../paper/model.ts";
import type { Span } from "../../../paper/source.ts";
import type { CheckedEntry } from "../../../scholar/bibliography.ts";
import type { Fault } from "../../../scholar/verdict.ts";
import type { Work } from "../../../scholar/work.ts";
import type { Problem } from "../../rule.ts";
import { headLine } from "../cited.ts";
import { fieldFix, publishedFix } from "./fixes.ts";

type Found = Omit<Problem, "subject"> | undefined;

const MOST_NAMED: number = 6;
const FIELD_NAMES = { title: "title", author: "authors", year: "year", doi: "DOI", arxiv: "arXiv number" } as const;

function namesIn({ authors }: Work, most: number = MOST_NAMED): string {
  const names = authors.slice(0, most).map(({ name }) => clipped(name, 40));
  return listed(authors.length > most ? [...names, "others"] : names);
}

function described(work: Work): string {
  const [title = "", year] = [work.titles[0], work.years[0]];
  return `"${clipped(title, 120)}"${work.authors.length > 0 ? ` by ${namesIn(work, 2)}` : ""}${year ? ` (${year})` : ""}`;
}

function sentenceOn(fault: Fault, work: Work | undefined): string {
  if ("value" in fault) {
    const { field, value, other } = fault;
    const id = `${field === "doi" ? "The DOI " : "arXiv:"}${clipped(value, 80)}`;
    const own = work?.[field] ? ` ${work.service} gives ${clipped(work[field], 80)} for this work.` : "";
    return `${id} ${other ? `is that of ${described(other)}` : "does not exist"}.${own}`;
  }
  if (work === undefined) return "";
  if (fault.field !== "author")
    return fault.field === "year"
      ? `${work.service} gives the year ${work.years[0]}.`
      : `No index has this title. ${work.service} has ${described(work)}, in ${clipped(work.venue ?? "", 120)}.`;
  return `${work.service} lists ${namesIn(work)}${fault.how === "reordered" ? ", in that order" : ""}.`;
}

function placeOf(entry: BibEntry, fault: Fault): Span {
  const names = { title: ["title"], author: ["author"], year: ["year", "date"], doi: ["doi"], arxiv: ["eprint"] }[
    fault.field
  ];
  const holder =
    "value" in fault
      ? [...entry.fields.values()].find(({ value }) => value.toLowerCase().includes(fault.value))
      : undefined;
  return names.map((name) => entry.fields.get(name)).find(Boolean) ?? holder ?? headLine(entry);
}

export function notFoundIn({ entry, reference, verdict: { outcome, searched = [], faults } }: CheckedEntry): Found {
  if (outcome !== "not-found") return undefined;
  return {
    at: headLine(entry),
    title: `No record of "${entry.key}" was found`,
    explanation: [
      `${listed(searched)} have no work like "${clipped(reference.title, 120)}".`,
      ...faults.map((fault) => sentenceOn(fault, undefined)),
      "Check the entry against the work itself. If it is right, add its DOI, or the URL of an author's copy.",
    ].join(" "),
    confidence: faults.length > 0 ? "high" : "medium",
  };
}

export function mismatchIn({ entry, verdict: { outcome, faults, work } }: CheckedEntry): Found {
  const [first] = faults;
  if (outcome !== "mismatch" || first === undefined) return undefined;
  const isPlural = faults.length > 1 || first.field === "author";
  const what = `The ${listed(faults.map(({ field }) => FIELD_NAMES[field]))} of "${entry.key}"`;
  return {
    at: placeOf(entry, first),
    title: `${what} ${isPlural ? "do" : "does"} not match the record`,
    explanation: [...faults.map((fault) => sentenceOn(fault, work)), "Check the entry against the work itself."].join(
      " ",
    ),
    confidence:
      "value" in first || (work?.service !== "OpenAlex" && work?.service !== "Semantic Scholar") ? "high" : "medium",
    fix: faults.flatMap(({ field }) => (work && field !== "title" ? fieldFix(entry, field, work) : undefined) ?? []),
  };
}

export function retractionIn({ entry, verdict: { retracted } }: CheckedEntry): Found {
  if (retracted === undefined) return undefined;
  const { notice, year } = retracted.retraction ?? {};
  return {
    at: headLine(entry),
    title: `"${entry.key}" has been retracted`,
    explanation:
      `${retracted.service} marks ${described(retracted)} as retracted${year ? ` in ${year}` : ""}` +
      `${notice ? `; the notice has the DOI ${clipped(notice, 80)}` : ""}. ` +
      "Check what rests on it. To cite it all the same, add note = {Retracted} to the entry.",
  };
}

export function publicationIn({ entry, verdict: { published } }: CheckedEntry): Found {
  if (published === undefined) return undefined;
  const { service, venue = "", years, isMerged, doi } = published;
  const fix = publishedFix(entry, published);
  return {
    at: fix ? entry : headLine(entry),
    title: `The preprint "${entry.key}" has been published`,
    explanation:
      `${service} has it in ${clipped(venue, 120)}${isMerged || !years[0] ? "" : ` (${years[0]})`}` +
      `${doi ? `, with the DOI ${clipped(doi, 80)}` : ""}. Cite that version, unless you rely on the preprint's text.`,
    ...(fix && { fix: [fix] }),
  };
}
