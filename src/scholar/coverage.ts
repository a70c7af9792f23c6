// Whether the indexes can be expected to hold a work. Only then does its absence mean anything.
import { nameSet } from "../base/collections.ts";
import { isGroup } from "./compare/authors.ts";
import { contentWords } from "./compare/titles.ts";
import type { Reference } from "./reference.ts";
import { isLatin, wordsOf } from "./text.ts";

const MINOR_VENUE: RegExp =
  /\b(workshops?|poster|abstracts?|demos?|tutorial|talk|seminar|lecture notes(?! in)|course(ra)?|school|newsletter|tech\w*\.? rep\w*|memo|thesis|dissertation|manuscript|working paper|white ?paper|university|press|open ?review|tiny papers|(model|system) card|project report|citeseer|cited on|(cs|ee) ?\d{3}\w?)\b|@/i;
/** Google Scholar makes up a journal, a volume and pages for these too. */
const NOT_A_PAPER: RegExp =
  /^(lecture \d|introducing\b)|\b((model|system) card|white ?paper|version \d+\.|user'?s? (manual|guide))/i;
/** News, and the companies and publishers that Google Scholar gives as journals. A volume and pages overrule this. */
const NOT_A_JOURNAL: RegExp =
  /\b(track|challenge|competition|magazine|news|times|post|guardian|chronicle|report|rep|forum|towards|lab(s|orator\w+)?|institute|office|department|ministry|corporation|inc|publish\w+|springer|wiley|google|microsoft|meta|facebook|ibm|nvidia)\b/i;
/** An article with neither volume nor pages needs a venue that sounds like one. */
const SCHOLARLY: RegExp =
  /\b(j|journal|trans\w*|lett\w*|rev\w*|proc\w*|conf\w*|symp\w*|ann\w*|adv\w*|acta|bull\w*|comm\w*|sci\w*|res|research|nature|cell|lancet|plos|frontiers|ieee|acm|siam|learning|intelligence|systems|comput\w*|neur\w*|phys\w*|chem\w*|med\w*ine|\w+(ics|ology))\b/i;
const CONFERENCE_NAME: string =
  "neurips|nips|icml|iclr|aistats|uai|colt|acl|emnlp|naacl|cvpr|iccv|eccv|aaai|ijcai|kdd|[jtp]mlr|[tp]?pami|pnas|jama|tacl";
const WELL_KNOWN: RegExp = new RegExp(String.raw`\b(${CONFERENCE_NAME})\b`, "i");
/** "ICML Invertible Networks" is a workshop. */
const SATELLITE: RegExp = new RegExp(
  String.raw`^(${CONFERENCE_NAME})[\W\d]+(?!.*\b(conf|proc|advances|meeting))\w+ \w+ \w+`,
  "i",
);
const FOREIGN_JOURNAL: RegExp =
  /\b(zeitschrift|revista|revue|rivista|zhurnal|doklady|izvestiya|vestnik|teoriya|xuebao|actes|anais|actas)\b/i;
const FOREIGN_WORDS: ReadonlySet<string> =
  nameSet(`der das und zur zum uber von fur eine einer des les une sur dans pour du
  et la le el los las del para por una uma em da dos della di delle sulla het een och az es dla oraz si ve icin`);
/** The indexes take in what these hosts have, so an address there excuses nothing. Invented entries often carry one. */
const INDEXED_HOST: RegExp =
  /^(https?:\/\/)?([\w-]+\.)*((doi|arxiv|aclanthology|jmlr|dl\.acm|ieeexplore\.ieee|ojs\.aaai)\.org|(neurips|nips)\.cc|mlr\.press|(thecvf|sciencedirect|link\.springer|nature)\.com)\//i;
/** These give their papers no DOI. */
export const WITHOUT_DOI: RegExp =
  /\b(neurips|nips|icml|iclr|aistats|colt|uai|corl|colm|[jpt]mlr|usenix|osdi|nsdi)\b|neural inf|machine learning|learning (representations|theory)|intelligence and statistics|robot learning/i;
/** These have given each paper a DOI since the year below, at the latest. */
const WITH_DOI: RegExp =
  /\b(ieee|acm|cvpr|iccv|eccv|icassp|icra|miccai|aaai|ijcai|kdd|sigir|acl|emnlp|naacl)\b|computer vision|association for computational linguistics|empirical methods/i;
const WITH_DOI_SINCE: number = 2017;
/** Before these years the indexes have wide gaps. */
const INDEXED_SINCE = { article: 1980, conference: 2000 } as const;

type Facts = Pick<Reference, "kind" | "title" | "authors" | "year" | "venue">;

/** Undefined when the indexes should have the work. `own` gives the entry's fields. */
export function exemptionOf(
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
    !/rxiv|corr\b/i.test(`${venue} ${own("publisher", "howpublished", "eprint", "url", "archiveprefix", "note")}`)
  )
    return "The indexes lack many preprints";
  if (isMinorVenue(kind, venue, own) || (kind !== "preprint" && NOT_A_PAPER.test(title)))
    return "The indexes lack many workshop papers, reports and news items";
  if (year === undefined || (kind !== "preprint" && year < INDEXED_SINCE[kind]))
    return "The indexes lack many older or undated works";
  if (year > thisYear || (year === thisYear && !own("pages"))) return "It may be too new for the indexes";
  const link = /(?:https?:|www\.)\S+/.exec(own("url", "howpublished", "note"))?.[0];
  return link && !INDEXED_HOST.test(link) ? "No index has it, but it gives an address of its own" : undefined;
}

/** Whether Crossref or arXiv would have the work at first hand, so that no single index is needed to miss it. */
export function hasRegistry({ kind, venue = "", year = 0 }: Facts): boolean {
  if (kind === "preprint") return true;
  if (WITHOUT_DOI.test(venue)) return false;
  const isJournal = kind === "article" && !/\b(conf|symp|meeting|proc\b|proceedings)/i.test(venue);
  return isJournal || (WITH_DOI.test(venue) && year >= WITH_DOI_SINCE);
}

export function isEnglish(title: string, venue: string = "", remarks: string = ""): boolean {
  if (!isLatin(title) || !isLatin(venue)) return false;
  if (
    /\b(chinese|russian|japanese|korean|n?german|french|spanish|portuguese|italian|polish|translat\w+)\b/i.test(
      `${remarks} ${/[([].*/.exec(title) ?? ""} ${venue}`,
    )
  )
    return false;
  if (FOREIGN_JOURNAL.test(venue)) return false;
  const words = wordsOf(title);
  if (words.some((word) => /^(the|of|and|for|with|from|via|using|towards?)$/.test(word))) return true;
  return (
    !/\P{ASCII}/u.test(title.replace(/\P{sc=Latin}/gu, "")) &&
    ![...words, ...wordsOf(venue)].some((word) => FOREIGN_WORDS.has(word))
  );
}

function isMinorVenue(kind: Facts["kind"], venue: string, own: (...names: string[]) => string): boolean {
  if (MINOR_VENUE.test(venue) || SATELLITE.test(venue)) return true;
  if (own("volume") && own("pages")) return false;
  if (NOT_A_JOURNAL.test(venue)) return true;
  return kind === "article" && !own("volume", "pages") && !SCHOLARLY.test(venue) && !WELL_KNOWN.test(venue);
}
