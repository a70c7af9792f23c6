import { nearest } from "../../base/nearest.ts";
import { listed } from "../../base/wording.ts";
import type { BibEntry, Paper } from "../../paper/model.ts";
import { citationStyleOf } from "../cite/citation-style.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { citedEntries, exampleCiting, headLine } from "./cited.ts";

/** By type, the fields that say where a work appeared. Any will do; the first is the usual one. */
const VENUE_FIELDS: ReadonlyMap<string, readonly string[]> = new Map([
  ["article", ["journal", "eprint", "note"]],
  ["inproceedings", ["booktitle", "eventtitle", "series", "note"]],
  ["conference", ["booktitle", "series", "note"]],
  ["incollection", ["booktitle", "series", "note"]],
  ["inbook", ["publisher", "booktitle"]],
  ["book", ["publisher", "series", "note"]],
  ["phdthesis", ["school", "institution"]],
  ["mastersthesis", ["school", "institution"]],
  ["thesis", ["institution", "school"]],
  ["techreport", ["institution", "publisher", "organization", "number", "note", "url"]],
  ["report", ["institution", "publisher", "organization", "number", "note", "url"]],
]);
const INFORMAL_TYPES: RegExp = /^(misc|online|electronic|www|software|dataset|manual|unpublished)$/;
/** biblatex's own names, which BibTeX's styles ignore. */
const BIBLATEX_NAMES: ReadonlyMap<string, string> = new Map([
  ["year", "date"],
  ["journal", "journaltitle"],
]);

/** Where a missing field's value is often put instead. */
const MISTAKEN_FOR: ReadonlyMap<string, readonly string[]> = new Map([
  ["journal", ["booktitle"]],
  ["booktitle", ["journal"]],
  ["school", ["publisher", "organization"]],
]);

export const missingField: Rule = {
  id: "bib/missing-field",
  level: "minor",
  summary: "A cited entry without its author, title, year or venue",
  description:
    "Readers need them to find the work. Fields inherited by crossref count. A web page or other informal entry " +
    "needs an author and a year only where citations print them, and articles need no title in a paper that " +
    "mostly cites them without.",
  commentType: "missing_information",
  formats: ["latex", "markdown"],
  examples: {
    valid: [
      { name: "A web page", ...exampleCiting("@misc{a, title = {A tool}, howpublished = {On the web}}") },
      {
        name: "Inherited",
        ...exampleCiting(
          "@inproceedings{a, author = {A. One}, title = {Grids}, crossref = {p}}\n@proceedings{p, booktitle = {Proc.}, year = 2020}",
        ),
      },
    ],
    invalid: [
      {
        name: "No journal or year",
        ...exampleCiting("@article{a,\n  author = {A. One},\n  title = {Grids},\n  year = {}\n}"),
        finds: ["@article"],
        says: "year or journal",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const entries = citedEntries(paper).filter(({ problems }) => !problems.some(({ fatal }) => fatal));
    const articles = entries.filter(({ type }) => type === "article");
    const untitled = articles.filter(({ fields }) => !fields.has("title")).length;
    const omitsTitles = untitled > 2 && untitled > articles.length / 2;
    for (const entry of entries) {
      const missing = missingFrom(entry, paper).filter((name) => !(name === "title" && omitsTitles));
      if (missing.length === 0) continue;
      report({
        at: headLine(entry),
        subject: entry.key,
        title: `Entry "${entry.key}" has no ${listed(missing, "or")}`,
        explanation: adviceFor(entry, missing),
      });
    }
  },
};

function adviceFor({ type, fields }: BibEntry, missing: readonly string[]): string {
  const add = `Add ${missing.length > 1 ? "them" : "it"}`;
  const ignored = missing.flatMap((name) => BIBLATEX_NAMES.get(name) ?? []).filter((name) => fields.has(name));
  if (ignored.length > 0) return `${add}. BibTeX does not read ${listed(ignored, "or")}.`;
  for (const name of missing) {
    const slip = nearest(name, fields.keys());
    if (slip && slip !== name) return `It has a field "${slip}", which may be a slip for ${name}.`;
    const other = MISTAKEN_FOR.get(name)?.find((each) => fields.has(each));
    if (other) return `It has ${other}, but @${type} wants ${name}. Rename the field, or change the type.`;
  }
  const address = ["url", "howpublished"].map((name) => fields.get(name)?.value ?? "").join("");
  const lacksVenue = missing.some((name) => /^(journal|booktitle)$/.test(name));
  if (lacksVenue && /arxiv/i.test(address)) return `${add}, or make it @misc if it is only on arXiv.`;
  if (lacksVenue && address !== "")
    return `${add}, or change the type: @phdthesis, @techreport, or @misc for a web page or software.`;
  if (address !== "" || [...fields.values()].some(({ value }) => /https?:|www\./.test(value)))
    return `${add}. For a web page, use @misc, with the organisation as its author and the date of your visit.`;
  return lacksVenue
    ? `${add}, or change the type if @${type} is the wrong one: @misc suits unpublished work.`
    : `${add}.`;
}

function missingFrom(entry: BibEntry, paper: Paper): string[] {
  const { type, fields } = entry;
  const venue = VENUE_FIELDS.get(type);
  const parentKey = (fields.get("crossref") ?? fields.get("xdata"))?.value;
  const parent = parentKey === undefined ? undefined : paper.bibliography.entry(parentKey);
  if ((!venue && !INFORMAL_TYPES.test(type)) || (parentKey !== undefined && !parent)) return [];
  const isBiblatex = citationStyleOf(paper).textualCommand === "textcite";
  const isFilled = (name: string | undefined): boolean =>
    name !== undefined && [entry, parent].some((holder) => /[^\s{}]/.test(holder?.fields.get(name)?.value ?? ""));
  const has = (...names: readonly string[]): boolean =>
    names.some((name) => isFilled(name) || (isBiblatex && isFilled(BIBLATEX_NAMES.get(name))));

  const isPaper = venue !== undefined || has("eprint");
  const needsNameAndYear = isPaper || citationStyleOf(paper).marker === "author-year";
  const hasAuthor =
    has("author", "collaboration", "key") || (!/^(article|inproceedings)$/.test(type) && has("editor", "organization"));
  const hasTitle =
    has("title") || (type === "inbook" && has("chapter")) || (!isPaper && has("howpublished", "note", "url"));
  return [
    needsNameAndYear && !hasAuthor ? "author" : [],
    hasTitle ? [] : "title",
    needsNameAndYear && !has("year", "pubstate") ? "year" : [],
    venue && !has(...venue) && !parent ? venue.slice(0, 1) : [],
  ].flat();
}
