// Looks for a reference by its title, in one index after another.
import { isGroup } from "./compare/authors.ts";
import { isSameWork, type Match, matchOf } from "./compare/match.ts";
import { contentWords, isAboutAnother } from "./compare/titles.ts";
import { WITHOUT_DOI } from "./coverage.ts";
import type { Reference } from "./reference.ts";
import type { Scholar } from "./scholar.ts";
import type { Turn } from "./service.ts";
import type { Query, ServiceName, Work } from "./work.ts";

/** With fewer words, a title is shared by many works. */
export const DISTINCTIVE_WORDS: number = 4;
/** Without a key it seldom answers, so its silence alone must not stop every verdict. */
const OFTEN_SILENT: ServiceName = "Semantic Scholar";

export interface Search {
  /** Every candidate of every index that was asked. */
  readonly matches: readonly Match[];
  readonly answered: readonly ServiceName[];
  /** Why an index that might have held the work did not answer. */
  readonly failures: readonly string[];
  /** Crossref, OpenAlex and arXiv all answered. */
  readonly isThorough: boolean;
}

export function queryFor({ title, authors }: Pick<Reference, "title" | "authors">): Query {
  const first = authors.find((author) => !isGroup(author));
  const isCommon = contentWords(title).length < DISTINCTIVE_WORDS;
  return isCommon && first ? { title, author: first.family ?? first.name.split(" ").at(-1) } : { title };
}

export function matchesAmong(reference: Reference, works: readonly Work[]): Match[] {
  const wantsNotice = isAboutAnother(reference.title);
  return works
    .filter(({ titles }) => isAboutAnother(titles[0] ?? "") === wantsNotice)
    .map((work) => matchOf(reference, work));
}

export function agrees(match: Match): boolean {
  return (
    isSameWork(match) &&
    !match.isReworded &&
    match.fitsYear &&
    (match.authors === "agree" || match.authors === "unknown")
  );
}

function indexesFor({ kind, venue = "" }: Reference): ServiceName[] {
  // OpenAlex allows few searches a day, which are better spent on papers.
  if (kind === "other") return ["Crossref", "Semantic Scholar"];
  return kind === "preprint" || WITHOUT_DOI.test(venue)
    ? ["Semantic Scholar", "arXiv", "OpenAlex", "DBLP", "Crossref"]
    : ["Crossref", "Semantic Scholar", "OpenAlex", "DBLP", "arXiv"];
}

/** Stops at the first index with a record that agrees in everything. */
export async function searchFor(scholar: Scholar, reference: Reference, turn: Turn): Promise<Search> {
  const query = queryFor(reference);
  const isKnownTo = (name: ServiceName): boolean => scholar.recall(name, query) !== undefined;
  const indexes = indexesFor(reference).filter((name) => scholar.indexes.includes(name));
  const known = indexes.filter(isKnownTo);
  const search = {
    matches: [] as Match[],
    answered: [] as ServiceName[],
    failures: [] as string[],
    isThorough: reference.kind !== "other",
  };
  // A long bibliography is spread over the indexes, and does not wait for one.
  const free = indexes.filter((name) => !scholar.isCrowded(name));
  const steps = [...new Set([...known, ...free, ...indexes])].map((name) => ({ name, query }));
  // Publishers may deposit "Gridkit: sparse grids" as "Gridkit", which a search for the whole title does not find.
  const lead = /^(.{2,40}?):\s/.exec(reference.title)?.[1];
  if (lead && /article|conference/.test(reference.kind))
    steps.push({ name: "Crossref", query: queryFor({ ...reference, title: lead }) });
  for (const { name, query } of steps) {
    const { works, failure } = await scholar.search(name, query, turn);
    if (failure === undefined) search.answered.push(name);
    // Semantic Scholar takes in all of DBLP.
    else if (name !== "DBLP") {
      search.failures.push(failure);
      search.isThorough &&= name === OFTEN_SILENT;
    }
    search.matches.push(...matchesAmong(reference, works));
    if (search.matches.some(agrees)) break;
  }
  return { ...search, answered: [...new Set(search.answered)] };
}
