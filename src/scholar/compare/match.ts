// One reference against one record.
import type { Reference } from "../reference.ts";
import type { Work } from "../work.ts";
import { type Agreement, compareAuthors } from "./authors.ts";
import { compareTitles, hasOtherWord, type Likeness } from "./titles.ts";
import { isSameVenue } from "./venues.ts";

/** Online first, and proceedings that come out after the meeting, put a year off by one. */
const YEAR_SLACK: number = 1;
/** How long after its preprint a paper may appear, where a record has only the preprint's year. */
const YEARS_IN_REVIEW: number = 4;

/** A preprint is often cited with the year of its publication. */
const YEARS_AS_PREPRINT: number = 2;

export interface Match {
  readonly work: Work;
  readonly title: Likeness;
  readonly authors: Agreement;
  /** The record's years allow the reference's, or one of them has none. */
  readonly fitsYear: boolean;
  /** Both are preprints, or both are in one venue. Other versions of a work may have other authors and years. */
  readonly isSameVersion: boolean;
  /** A word of the title is another, and so is the venue: this is a sister of the cited work, if there is one. */
  readonly isReworded: boolean;
}

export function matchOf(reference: Reference, work: Work): Match {
  const isPreprint = reference.kind === "preprint";
  const title = compareTitles(reference.title, work.titles);
  const isSameVersion =
    isPreprint || work.kind === "preprint"
      ? isPreprint && work.kind === "preprint"
      : (reference.doi !== undefined && reference.doi === work.doi) || isSameVenue(reference.venue, work.venue);
  const arePublished = [reference, work].every(({ kind, venue }) => /article|conference/.test(kind) && venue);
  return {
    work,
    title,
    authors: compareAuthors(reference.authors, work.authors, work.service === "Crossref"),
    fitsYear: fitsYear(reference, work),
    isSameVersion,
    isReworded:
      title === "close" &&
      arePublished &&
      !isSameVersion &&
      work.titles.every((own) => hasOtherWord(reference.title, own)),
  };
}

function fitsYear({ year, kind }: Reference, work: Work): boolean {
  if (year === undefined || work.years.length === 0) return true;
  const [first, last] = [Math.min(...work.years), Math.max(...work.years)];
  if (work.kind !== "preprint" && !work.isMerged) return work.years.some((own) => Math.abs(own - year) <= YEAR_SLACK);
  return (
    year >= first - YEAR_SLACK &&
    year <= last + (kind === "preprint" && work.service === "arXiv" ? YEARS_AS_PREPRINT : YEARS_IN_REVIEW)
  );
}

export function sharesAuthors({ authors }: Match): boolean {
  return authors !== "different" && authors !== "unknown";
}

/** Title and authors together leave no doubt that the record is of this work, in some version. */
export function isSameWork(match: Match): boolean {
  const { title, authors, fitsYear } = match;
  return (
    (sharesAuthors(match) && (title === "same" || title === "close")) ||
    (authors === "unknown" && title === "same" && fitsYear)
  );
}
