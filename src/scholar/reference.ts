// What a .bib entry says of a work, and whether the indexes can be expected to hold it.
import { nameSet } from "../base/collections.ts";
import { peopleIn } from "../paper/bibtex/people.ts";
import type { BibEntry, Bibliography } from "../paper/model.ts";
import { isGroup } from "./compare/authors.ts";
import { contentWords } from "./compare/titles.ts";
import { arxivIn, bareArxiv, doiIn, idsOfDoi, PREPRINT_SERVER } from "./identifiers.ts";
import { fromMarkup, fromTex, isLatin, wordsOf } from "./text.ts";
import type { Author } from "./work.ts";

export interface Reference {
  /** "other" is a book, a chapter, a thesis or a report. "informal" is a web page, software, or a work not yet out. */
  readonly kind: "article" | "conference" | "preprint" | "other" | "informal";
  readonly title: string;
  readonly authors: readonly Author[];
  readonly year: number | undefined;
  readonly venue: string | undefined;
  readonly doi: string | undefined;
  readonly arxiv: string | undefined;
  /** Why the indexes may lack it though it is real. Undefined when they should have it. */
  readonly exemption: string | undefined;
  /** It may be too new for its DOI to be registered. */
  readonly isNew: boolean;
  /** The entry itself says that the work was retracted. */
  readonly admitsRetraction: boolean;
  /** A note says where the preprint was published. */
  readonly namesPublication: boolean;
}

const MOST_AUTHOR_CHARACTERS: number = 10_000;
const INFORMAL_TYPES: RegExp =
  /^(online|electronic|www|webpage|software.*|codefragment|dataset|data|manual|unpublished|patent|standard|video|audio)$/;
const FORTHCOMING: RegExp =
  /\b(to appear|to be (published|presented)|in press|forthcoming|accepted|submitted|submission|under review|in review|in prep(aration)?|(personal|private) comm\w*|unpublished)\b/i;
const ON_THE_WEB: RegExp =
  /\b(blog|github|gitlab|wikipedia|website|medium\.com|hugging ?face|kaggle|youtube|twitter|substack|alignment forum|lesswrong|thread|package|software available|retrieved|accessed)\b|https?:|www\./i;
const MINOR_VENUE: RegExp =
  /\b(workshops?|poster|abstracts?|demos?|tutorial|talk|seminar|lecture notes(?! in)|course|school|newsletter|tech\w*\.? rep\w*|memo|thesis|dissertation|manuscript|working paper|white ?paper|university|press|openreview|tiny papers)\b|@/i;
/** With a volume and pages, these are journals and proceedings like any other. */
const MINOR_IF_UNPAGED: RegExp =
  /\b(track|challenge|competition|magazine|news|times|post|guardian|report|rep|forum)\b/i;
const FOREIGN_WORDS: ReadonlySet<string> =
  nameSet(`der das und zur zum uber von fur eine einer des les une sur dans pour du
  et la le el los las del para por una uma em da dos della di delle sulla het een och az es dla oraz si ve icin`);
/** Hosts whose addresses say no more than a DOI or an arXiv number does. */
const IDENTIFIER_HOST: RegExp = /\b(doi\.org|arxiv\.org)\b/i;
/** Before these years the indexes have wide gaps. */
const INDEXED_SINCE = { article: 1980, conference: 2000 } as const;

export function referenceOf(entry: BibEntry, bibliography?: Bibliography): Reference {
  const parent = bibliography?.entry(entry.fields.get("crossref")?.value ?? "");
  const own = (...names: string[]): string =>
    names
      .map((name) => entry.fields.get(name)?.value ?? "")
      .filter(Boolean)
      .join(" ");
  const inherited = (...names: string[]): string =>
    names.map((name) => entry.fields.get(name)?.value).find(Boolean) ??
    names.map((name) => parent?.fields.get(name)?.value).find(Boolean) ??
    "";
  const venue = fromTex(
    inherited("journal", "journaltitle", "booktitle") || (parent?.fields.get("title")?.value ?? ""),
  );
  const notes = own("note", "howpublished", "addendum", "pubstate");
  const links = own("url", "note", "howpublished");
  const ids = idsOfDoi(doiIn(own("doi")) ?? /(?:doi\.org\/|\bdoi:\s*)10\.\S+/i.exec(links)?.[0]);
  const isArxivEprint = /^(arxiv|$)/i.test(own("archiveprefix", "eprinttype"));
  const arxiv =
    ids.arxiv ??
    (isArxivEprint ? bareArxiv(own("eprint", "arxivid")) : undefined) ??
    arxivIn(own("journal", "journaltitle", "booktitle", "volume", "number", "pages")) ??
    arxivIn(own("eprint", "url", "howpublished", "note"));
  const title = fromMarkup(fromTex([own("title"), own("subtitle")].filter(Boolean).join(": ")));
  const authors = authorsIn(own("author"));
  const year = Number(/(?<!\d)(1[5-9]|20)\d\d(?!\d)/.exec(inherited("year", "date"))?.[0]) || undefined;
  const isForthcoming = FORTHCOMING.test(`${notes} ${venue} ${own("year", "volume", "pages")}`);
  const kind = kindOf(entry.type, {
    venue,
    links,
    arxiv,
    isForthcoming,
    publisher: own("publisher", "howpublished", "institution", "archiveprefix", "eprinttype"),
  });
  const facts = { kind, title, authors, year, venue: venue || undefined };
  const thisYear = new Date().getFullYear();
  return {
    ...facts,
    doi: ids.doi,
    arxiv,
    exemption: isForthcoming && kind !== "preprint" ? "It is not published yet" : exemptionOf(facts, own, thisYear),
    isNew: isForthcoming || (year ?? 0) >= thisYear,
    admitsRetraction: /\bretract(ed|ion)\b|撤稿/i.test(`${title} ${notes} ${own("annote")}`),
    namesPublication: /\b(published|accepted|appear(s|ed)?|presented|proceedings|(extended|full|long) version)\b/i.test(
      notes,
    ),
  };
}

interface Whereabouts {
  readonly venue: string;
  readonly links: string;
  readonly publisher: string;
  readonly arxiv: string | undefined;
  readonly isForthcoming: boolean;
}

function kindOf(type: string, { venue, links, publisher, arxiv, isForthcoming }: Whereabouts): Reference["kind"] {
  const isLoose = /^(misc|article|online|unpublished|techreport|report|preprint)$/.test(type);
  if (venue ? PREPRINT_SERVER.test(venue) : isLoose && (arxiv !== undefined || PREPRINT_SERVER.test(publisher)))
    return "preprint";
  if (INFORMAL_TYPES.test(type) || isForthcoming || ON_THE_WEB.test(venue)) return "informal";
  if (venue && /^(article|inproceedings|conference)$/.test(type)) return type === "article" ? "article" : "conference";
  return type === "misc" && ON_THE_WEB.test(`${links} ${publisher}`) ? "informal" : "other";
}

type Facts = Pick<Reference, "kind" | "title" | "authors" | "year" | "venue">;

function exemptionOf(
  { kind, title, authors, year, venue = "" }: Facts,
  own: (...names: string[]) => string,
  thisYear: number,
): string | undefined {
  if (kind === "informal") return "No index covers web pages, software or unpublished work";
  if (kind === "other") return "The indexes lack many books, chapters, theses and reports";
  if (contentWords(title).length < 3) return "It has too little title to search for";
  if (authors.every(isGroup)) return "It names no person as its author";
  if (!isEnglish(title, venue, own("language", "langid", "note")))
    return "The indexes lack many works that are not in English";
  if (
    kind === "preprint" &&
    !/rxiv|corr\b/i.test(`${venue} ${own("publisher", "howpublished", "eprint", "url", "archiveprefix")}`)
  )
    return "The indexes lack many preprints";
  if (MINOR_VENUE.test(venue) || (MINOR_IF_UNPAGED.test(venue) && !(own("volume") && own("pages"))))
    return "The indexes lack many workshop papers, reports and news items";
  if (year === undefined || (kind !== "preprint" && year < INDEXED_SINCE[kind]))
    return "The indexes lack many older or undated works";
  if (year > thisYear || (year === thisYear && !own("pages"))) return "It may be too new for the indexes";
  const link = /(?:https?:|www\.)\S+/.exec(own("url", "howpublished", "note"))?.[0];
  return link && !IDENTIFIER_HOST.test(link) ? "No index has it, but it gives an address of its own" : undefined;
}

export function isEnglish(title: string, venue: string = "", remarks: string = ""): boolean {
  if (!isLatin(title) || !isLatin(venue)) return false;
  if (
    /\b(chinese|russian|japanese|korean|n?german|french|spanish|portuguese|italian|polish|translat\w+)\b/i.test(
      `${remarks} ${/[([].*/.exec(title) ?? ""} ${venue}`,
    )
  )
    return false;
  const words = wordsOf(title);
  if (words.some((word) => /^(the|of|and|for|with|from|via|using|towards?)$/.test(word))) return true;
  return (
    !/\P{ASCII}/u.test(title.replace(/\P{sc=Latin}/gu, "")) &&
    ![...words, ...wordsOf(venue)].some((word) => FOREIGN_WORDS.has(word))
  );
}

function authorsIn(field: string): Author[] {
  return peopleIn(field.slice(0, MOST_AUTHOR_CHARACTERS).replace(/,?[ ~]\{?et\.?[ ~]al\b\.?\}?/gi, "")).flatMap(
    ({ name, commas, isOrganisation }): Author[] => {
      const text = fromTex(name);
      if (/^(others|\W*)$/i.test(text)) return [];
      if (commas === 0) return [{ name: text, isGroup: isOrganisation && isLatin(text) }];
      const parts = text.split(/\s*,\s*/).filter(Boolean);
      // "A. One, B. Two" is a list with commas where BibTeX wants "and".
      if (commas > 2 || (parts.length > 1 && parts.every((part) => /^\p{Lu}\..*\p{Ll}{2}/u.test(part))))
        return parts.map((part) => ({ name: part }));
      const [family = "", ...given] = parts;
      return [{ name: [...given.reverse(), family].join(" "), family }];
    },
  );
}
