// Decides what the records say of one reference. Wherever they leave room for an honest entry, it is not accused.
import { isSameWork, type Match, matchOf, sharesAuthors } from "./compare/match.ts";
import { compareTitles, contentWords } from "./compare/titles.ts";
import { hasRegistry, isEnglish } from "./coverage.ts";
import { identify } from "./identify.ts";
import type { Reference } from "./reference.ts";
import type { Scholar } from "./scholar.ts";
import { agrees, DISTINCTIVE_WORDS, type Search, searchFor } from "./search.ts";
import type { Turn } from "./service.ts";
import { withStanding } from "./standing.ts";
import type { Fault, Verdict } from "./verdict.ts";
import type { WorkId } from "./work.ts";

/** ACM and JSTOR print numbers that look like DOIs and were never registered. */
const UNREGISTERED_PREFIX: RegExp = /^10\.(5555|2307)\//;

interface Identified {
  readonly id: WorkId;
  readonly match: Match | undefined;
  readonly failure: string | undefined;
}

export async function verify(scholar: Scholar, reference: Reference, turn: Turn): Promise<Verdict> {
  const ids = (["doi", "arxiv"] as const).flatMap((scheme) => {
    const value = reference[scheme];
    return value === undefined ? [] : [{ scheme, value }];
  });
  const identified = await Promise.all(
    ids.map(async (id): Promise<Identified> => {
      const { works, failure } = await identify(scholar, id, turn);
      return { id, match: works[0] && matchOf(reference, works[0]), failure };
    }),
  );
  const own = identified.find(({ match }) => match && isOwnRecord(match))?.match;
  const search = (): Promise<Verdict> => fromSearch(scholar, reference, identified, turn);
  let found = own ? fromOwnRecord(reference, own) : await search();
  // A paper may differ from its preprint, so only its own record can say whether the difference is a fault.
  if (own?.work.kind === "preprint" && found.outcome === "verified" && !agrees(own)) {
    const published = await search();
    if (published.outcome === "mismatch") found = published;
    if (published.outcome === "could-not-verify") found = { ...found, reason: published.reason, open: ["mismatch"] };
  }
  const idFaults = identified.flatMap((one) => idFault(reference, one, found));
  const failures = identified.flatMap(({ failure }) => failure ?? []);
  return withStanding(scholar, reference, withIdentifiers(found, idFaults, failures), turn);
}

/** An identifier's record is the work if its title is, or if the authors are and the title does not say otherwise. */
function isOwnRecord(match: Match): boolean {
  const { title } = match;
  return (
    title === "same" ||
    (title === "close" && match.authors !== "different") ||
    (title !== "different" && sharesAuthors(match))
  );
}

function fromOwnRecord(reference: Reference, match: Match): Verdict {
  const { kind, service } = match.work;
  // Software and data change hands and years from release to release, and a book its year from edition to edition.
  const isRelease = kind === "other" && (service !== "Crossref" || reference.kind === "informal");
  const isLoose = kind === "other" || kind === "volume";
  const faults = isRelease ? [] : faultsIn(match).filter((fault) => !isLoose || isOtherPeople(fault));
  return { outcome: faults.length > 0 ? "mismatch" : "verified", work: match.work, faults, open: [] };
}

function isOtherPeople(fault: Fault): boolean {
  return fault.field === "author" && fault.how === "different";
}

function faultsIn({ authors: how, fitsYear, isSameVersion }: Match): Fault[] {
  const isWrong = how === "different" || (isSameVersion && (how === "altered" || how === "reordered"));
  return [
    ...(isWrong ? [{ field: "author", how } as const] : []),
    ...(isSameVersion && !fitsYear ? [{ field: "year" } as const] : []),
  ];
}

async function fromSearch(
  scholar: Scholar,
  reference: Reference,
  identified: readonly Identified[],
  turn: Turn,
): Promise<Verdict> {
  const { kind, title, exemption } = reference;
  // The title of an unpublished manuscript is nobody else's business.
  if ((kind === "informal" && identified.length === 0) || contentWords(title).length === 0)
    return notVerifiable(exemption);
  const search = await searchFor(scholar, reference, turn);
  const { matches, failures, isThorough } = search;
  const agreeing = best(matches.filter(agrees));
  if (agreeing) return { outcome: "verified", work: agreeing.work, faults: [], open: [] };

  // A silent index might have had a record that agrees. The publisher's own, of this very version, outweighs that.
  const isDecisive = ({ work, isSameVersion }: Match): boolean =>
    failures.length === 0 || isThorough || (work.service === "Crossref" && isSameVersion);
  const accused = best(matches.filter((match) => isEvidence(reference, match) && isDecisive(match)));
  if (accused) return { outcome: "mismatch", work: accused.work, faults: faultsIn(accused), open: [] };
  const version = best(matches.filter(isSameWork));
  const isSettled = failures.length === 0 || (isThorough && hasRegistry(reference));
  if (version)
    return failures.length > 0 && !(isSettled && version.isReworded)
      ? couldNotVerify(failures)
      : fromOtherVersion(reference, version);
  const absence = fromAbsence(reference, search, identified);
  if (failures.length === 0) return absence;
  if (absence.outcome !== "not-found") return couldNotVerify(failures);
  return isSettled ? absence : { ...couldNotVerify(failures), searched: search.answered };
}

function fromOtherVersion({ exemption }: Reference, { work, isReworded }: Match): Verdict {
  return isReworded && exemption === undefined
    ? { outcome: "mismatch", work, faults: [{ field: "title" }], open: [] }
    : { outcome: "verified", work, faults: [], open: [] };
}

/** Whether a record that was found by title alone, and disagrees, is surely of the cited work in the cited version. */
function isEvidence(reference: Reference, match: Match): boolean {
  const { kind, title } = reference;
  // A book shares its title with its reviews and its other editions, and a thesis with a paper.
  if (kind === "other" || kind === "informal" || match.work.kind === "volume" || faultsIn(match).length === 0)
    return false;
  if (sharesAuthors(match))
    return match.title === "same" || (match.title === "close" && match.fitsYear && match.authors === "reordered");
  // With no authors in common, the title needs two more things on its side. An "Editorial" has them in every issue.
  const words = contentWords(title).length;
  const isDistinctive = words >= DISTINCTIVE_WORDS && (match.isSameVersion || reference.exemption === undefined);
  return (
    match.title === "same" &&
    words > 1 &&
    [isDistinctive, match.fitsYear, match.isSameVersion].filter(Boolean).length >= 2
  );
}

function best(matches: readonly Match[]): Match | undefined {
  const merit = ({ title, isSameVersion, work }: Match): number =>
    4 * Number(title === "same") + 2 * Number(isSameVersion) + Number(work.retraction === undefined);
  return matches.toSorted((a, b) => merit(b) - merit(a))[0];
}

function fromAbsence(
  { exemption, kind, isNew }: Reference,
  { matches, answered }: Search,
  identified: readonly Identified[],
): Verdict {
  const records = identified.flatMap(({ match }) => match ?? []);
  if (records.some((match) => !isAnotherWork(match)))
    return notVerifiable("Its identifier exists, but the record cannot be matched with it");
  if (matches.some((match) => mayBeIt(match)))
    return notVerifiable("The indexes have a similar work, which may be this one");
  const hasFalseId = identified.some(({ match, failure }) => match === undefined && failure === undefined);
  if (exemption !== undefined && !(kind === "preprint" && hasFalseId && !isNew)) return notVerifiable(exemption);
  return { outcome: "not-found", searched: answered, faults: [], open: [] };
}

function mayBeIt({ title, authors }: Match): boolean {
  return (
    title === "same" || (title === "close" && authors === "unknown") || (title === "related" && authors === "agree")
  );
}

/** Neither title nor authors are the entry's. An entry with no title has only its authors and year to go by. */
function isAnotherWork({ title, authors, fitsYear }: Match): boolean {
  if (title === "unknown") return authors === "different" && !fitsYear;
  return title === "different"
    ? authors === "different" || authors === "unknown"
    : title !== "same" && authors === "different";
}

function idFault(reference: Reference, { id, match, failure }: Identified, { work }: Verdict): Fault[] {
  const { scheme: field, value } = id;
  if (failure !== undefined || (match && isOwnRecord(match))) return [];
  if (match === undefined) {
    // An index may list an identifier that its registrar does not serve yet.
    const isExcused =
      work?.[field] === value ||
      (field === "doi" && (UNREGISTERED_PREFIX.test(value) || (reference.isNew && !work?.doi)));
    return isExcused ? [] : [{ field, value, other: undefined }];
  }
  // A chapter is often given its book's DOI, and a program that of the paper about it.
  const isItsBook =
    match.work.kind === "volume" && /same|close|related/.test(compareTitles(reference.venue ?? "", match.work.titles));
  if (isItsBook || work?.[field] === value) return [];
  const hasOwnId = work?.[field] !== undefined && match.title === "different";
  const isSure = (isAnotherWork(match) && match.authors === "different") || isAnotherPaper(reference, match);
  return hasOwnId || isSure ? [{ field, value, other: match.work }] : [];
}

/** A published paper keeps its title, so a wholly other one in the same language settles it, whoever the authors. */
function isAnotherPaper({ kind, title }: Reference, { title: likeness, work }: Match): boolean {
  const [other = ""] = work.titles;
  const arePapers = /article|conference|preprint/.test(kind) && /article|conference/.test(work.kind);
  return (
    arePapers &&
    likeness === "different" &&
    [title, other].every((one) => isEnglish(one) && contentWords(one).length >= 3)
  );
}

function withIdentifiers(found: Verdict, faults: readonly Fault[], failures: readonly string[]): Verdict {
  if (faults.length > 0) {
    const outcome = found.outcome === "not-found" ? "not-found" : "mismatch";
    return {
      ...found,
      outcome,
      faults: [...faults, ...found.faults],
      open: found.open.filter((one) => one !== "mismatch"),
    };
  }
  if (failures.length === 0 || found.outcome === "mismatch" || found.outcome === "could-not-verify") return found;
  // The silent service might have confirmed the entry, or shown its identifier to be another work's.
  const unverified = couldNotVerify(failures);
  return found.outcome === "verified" ? { ...found, reason: unverified.reason, open: ["mismatch"] } : unverified;
}

function notVerifiable(reason: string = "It has no title to search for"): Verdict {
  return { outcome: "not-verifiable", reason, faults: [], open: [] };
}

function couldNotVerify(failures: readonly string[]): Verdict {
  const reason = [...new Set(failures)].join("; ");
  return { outcome: "could-not-verify", reason, faults: [], open: ["not-found", "mismatch", "retracted", "published"] };
}
