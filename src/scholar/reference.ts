// What a .bib entry says of a work.
import { peopleIn } from "../paper/bibtex/people.ts";
import type { BibEntry, Bibliography } from "../paper/model.ts";
import { exemptionOf } from "./coverage.ts";
import { arxivIn, bareArxiv, doiIn, idsOfDoi, PREPRINT_SERVER } from "./identifiers.ts";
import { fromMarkup, fromTex, isLatin } from "./text.ts";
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
    publisher:
      own("publisher", "howpublished", "institution", "archiveprefix", "eprinttype") ||
      (/^\W*arxiv\b/i.test(own("note")) && !isForthcoming ? "arXiv" : ""),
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
