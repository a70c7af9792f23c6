// What has become of a work since it was cited: a retraction, or for a preprint, publication.
import { isSameWork, matchOf, sharesAuthors } from "./compare/match.ts";
import { isAboutAnother } from "./compare/titles.ts";
import { identify } from "./identify.ts";
import type { Reference } from "./reference.ts";
import type { Answer, Scholar } from "./scholar.ts";
import { matchesAmong, queryFor } from "./search.ts";
import type { Turn } from "./service.ts";
import type { Verdict } from "./verdict.ts";
import type { Work } from "./work.ts";

/** News of a publication can wait until every entry has been looked for. */
const AFTER_ALL_ENTRIES: number = 1_000_000;

export async function withStanding(
  scholar: Scholar,
  reference: Reference,
  verdict: Verdict,
  turn: Turn,
): Promise<Verdict> {
  const { work } = verdict;
  if (work === undefined) return verdict;
  const [retraction, publication] = await Promise.all([
    retractionOf(scholar, reference, work, turn),
    publicationOf(scholar, reference, work, { ...turn, rank: turn.rank + AFTER_ALL_ENTRIES }),
  ]);
  return {
    ...verdict,
    retracted: retraction.works[0],
    published: publication.works[0],
    reason: verdict.reason ?? retraction.failure ?? publication.failure,
    open: [
      ...verdict.open,
      ...(retraction.failure ? ["retracted" as const] : []),
      ...(publication.failure ? ["published" as const] : []),
    ],
  };
}

/** A search result may be two weeks old, so the DOI is asked about. Crossref has the notices, and overrules OpenAlex. */
async function retractionOf(scholar: Scholar, reference: Reference, work: Work, turn: Turn): Promise<Answer> {
  if (reference.admitsRetraction || isAboutAnother(reference.title) || work.service === "DataCite")
    return { works: [] };
  // That a journal retracted its version says nothing of the conference paper.
  const { isSameVersion, fitsYear, title } = matchOf(reference, work);
  if (!isSameVersion && !(fitsYear && title === "same")) return { works: [] };
  const current: Answer = work.doi
    ? await scholar.lookUp("Crossref", { scheme: "doi", value: work.doi }, turn)
    : { works: [] };
  const record = current.works[0] ?? work;
  return record.retraction ? { works: [record] } : { ...current, works: [] };
}

async function publicationOf(scholar: Scholar, reference: Reference, work: Work, turn: Turn): Promise<Answer> {
  if (reference.kind !== "preprint" || reference.namesPublication) return { works: [] };
  const isPublished = ({ kind, venue }: Work): boolean =>
    (kind === "article" || kind === "conference") && venue !== undefined;
  // An entry with the publisher's DOI already leads there.
  if (reference.doi !== undefined && reference.doi === work.doi && isPublished(work)) return { works: [] };
  let failure: string | undefined;
  const heard = async (asking: Promise<Answer> | undefined | ""): Promise<readonly Work[]> => {
    const answer = await asking;
    failure ??= answer ? answer.failure : undefined;
    return answer ? answer.works : [];
  };
  const byDoi = (value: string | undefined): Promise<readonly Work[]> =>
    heard(value && identify(scholar, { scheme: "doi", value }, turn));
  const isLinked = (other: Work): boolean => isPublished(other) && sharesAuthors(matchOf(reference, other));
  const steps: (() => Promise<Work | undefined>)[] = [
    async () => [work].find(isPublished),
    async () => (await byDoi(work.publishedAs)).find(isLinked),
    async () =>
      (
        await heard(work.arxiv && scholar.lookUp("Semantic Scholar", { scheme: "arxiv", value: work.arxiv }, turn))
      ).find(isLinked),
    async () =>
      matchesAmong(reference, await heard(scholar.search("Crossref", queryFor(reference), turn))).find(
        (match) =>
          isPublished(match.work) &&
          isSameWork(match) &&
          match.title === "same" &&
          match.authors === "agree" &&
          (match.work.years[0] ?? 0) >= (work.years[0] ?? 0),
      )?.work,
  ];
  for (const step of steps) {
    const found = await step();
    // The publisher's own record has the right year, volume and pages.
    if (found) return { works: [(found.isMerged ? (await byDoi(found.doi)).find(isLinked) : undefined) ?? found] };
  }
  return failure ? { works: [], failure } : { works: [] };
}
