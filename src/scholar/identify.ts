// The record behind an identifier.
import type { Answer, Scholar } from "./scholar.ts";
import type { Turn } from "./service.ts";
import type { ServiceName, WorkId } from "./work.ts";

/** Zenodo, figshare, Dryad, Dagstuhl and Harvard's Dataverse. */
const DATACITE_PREFIX: RegExp = /^10\.(5281|6084|5061|4230|7910)\//;

function sourcesFor({ scheme, value }: WorkId): ServiceName[] {
  // DataCite has arXiv's papers too, so a number is called false only when both lack it.
  if (scheme === "arxiv") return ["arXiv", "DataCite"];
  const registrars: ServiceName[] = DATACITE_PREFIX.test(value) ? ["DataCite", "Crossref"] : ["Crossref", "DataCite"];
  return [...registrars, "doi.org", "OpenAlex"];
}

/** No works and no failure: the identifier does not exist. */
export async function identify(scholar: Scholar, id: WorkId, turn: Turn): Promise<Answer> {
  let failure: string | undefined;
  let untitled: Answer | undefined;
  for (const name of sourcesFor(id)) {
    const answer = await scholar.lookUp(name, id, turn);
    if (answer.works.some(({ titles }) => titles.length > 0)) return answer;
    if (answer.works.length > 0) untitled ??= answer;
    if (name === "doi.org" && answer.failure === undefined && untitled === undefined) return answer;
    failure ??= answer.failure;
  }
  return failure ? { works: [], failure } : (untitled ?? { works: [] });
}
