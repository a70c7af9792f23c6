// Crossref's records, and the CSL that doi.org gives for any registrar's, are nearly the same shape.
import * as z from "zod";
import { doiIn, idsOfDoi } from "../identifiers.ts";
import { abstractFrom, fromMarkup } from "../text.ts";
import type { Author, ServiceName, Work } from "../work.ts";

const text = z.string().nullish();
const texts = z
  .union([z.string(), z.array(z.string())])
  .nullish()
  .transform((value) => [value ?? []].flat().map(fromMarkup).filter(Boolean));
const numberOrText = z.union([z.number(), z.string()]).nullish();
const year = z
  .object({ "date-parts": z.array(z.array(numberOrText)).nullish() })
  .nullish()
  .transform((date) => Number(date?.["date-parts"]?.[0]?.[0]) || undefined);
const people = z.array(z.object({ given: text, family: text, name: text, literal: text })).nullish();

export const cslSchema = z.object({
  DOI: z.string(),
  type: text,
  title: texts,
  subtitle: texts,
  "original-title": texts,
  "container-title": texts,
  abstract: text.catch(undefined),
  author: people,
  issued: year,
  "published-print": year,
  "published-online": year,
  volume: numberOrText,
  page: numberOrText,
  "updated-by": z.array(z.object({ type: text, DOI: text, updated: year })).nullish(),
  relation: z.object({ "is-preprint-of": z.array(z.object({ id: text })).nullish() }).nullish(),
});
type Csl = z.infer<typeof cslSchema>;

const KINDS: readonly (readonly [RegExp, Work["kind"]])[] = [
  [/^(journal-article|article-journal)$/, "article"],
  [/^(proceedings-article|paper-conference|(book-)?chapter)$/, "conference"],
  [/^posted-content$/, "preprint"],
  [/^((edited-|reference-)?book|monograph|proceedings|journal-issue)$/, "volume"],
];
const MARKED_RETRACTED: RegExp = /^(RETRACTED( ARTICLE| CHAPTER)?|Retracted [Aa]rticle)\s*:\s*/;

export function workOfCsl(record: Csl, service: ServiceName): Work {
  const [first = "", ...translations] = record.title;
  const [title, subtitle] = [first.replace(MARKED_RETRACTED, ""), record.subtitle[0]];
  const whole = subtitle && !title.includes(subtitle) ? `${title}: ${subtitle}` : title;
  const type = record.type ?? (record["container-title"].length > 0 ? "journal-article" : "");
  const years = [record["published-print"], record.issued, record["published-online"]];
  return {
    service,
    kind: KINDS.find(([pattern]) => pattern.test(type))?.[1] ?? "other",
    titles: [...new Set([whole, title, ...translations, ...record["original-title"]])].filter(Boolean),
    authors: (record.author ?? []).flatMap(({ given, family, name, literal }) =>
      authorOf(given, family, name ?? literal),
    ),
    years: [...new Set(years.filter((one) => one !== undefined))],
    // A chapter names its series first, and then its book.
    venue: record["container-title"].at(/chapter/.test(type) ? -1 : 0),
    volume: record.volume?.toString(),
    pages: record.page?.toString(),
    ...idsOfDoi(record.DOI),
    publishedAs: doiIn(record.relation?.["is-preprint-of"]?.[0]?.id ?? ""),
    abstract: abstractFrom(record.abstract),
    retraction: retractionOf(record),
  };
}

export function authorOf(...[given, family, whole]: (string | null | undefined)[]): Author[] {
  if (family) return [{ name: fromMarkup(`${given ?? ""} ${family}`), family: fromMarkup(family) }];
  return whole ? [{ name: fromMarkup(whole), isGroup: true }] : [];
}

function retractionOf({ "updated-by": updates, title }: Csl): Work["retraction"] {
  if (updates?.some(({ type }) => type === "reinstatement")) return undefined;
  const notice = updates?.find(({ type }) => type === "retraction");
  if (notice) return { notice: doiIn(notice.DOI ?? ""), year: notice.updated };
  return MARKED_RETRACTED.test(title[0] ?? "") ? {} : undefined;
}
