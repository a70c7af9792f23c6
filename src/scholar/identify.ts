// The record behind an identifier.
import type { Answer, Scholar } from "./scholar.ts";
import type { Turn } from "./service.ts";
import type { ServiceName, WorkId } from "./work.ts";

/** Zenodo, figshare, Dryad, Dagstuhl and Harvard's Dataverse. */
const DATACITE_PREFIX: RegExp = /^10\.(5281|6084|5061|4230|7910)\//;

function sourcesFor({ scheme, value }: WorkId): { order: ServiceName[]; authority: ServiceName } {
  if (scheme === "arxiv") return { order: ["arXiv", "DataCite"], authority: "arXiv" };
  const registrars: ServiceName[] = DATACITE_PREFIX.test(value) ? ["DataCite", "Crossref"] : ["Crossref", "DataCite"];
  return { order: [...registrars, "doi.org", "OpenAlex"], authority: "doi.org" };
}

/** No works and no failure: the one service that must know the identifier does not. */
export async function identify(scholar: Scholar, id: WorkId, turn: Turn): Promise<Answer> {
  const { order, authority } = sourcesFor(id);
  let failure: string | undefined;
  let bare: Answer | undefined;
  for (const name of order) {
    const answer = await scholar.lookUp(name, id, turn);
    if (answer.works.some(({ titles }) => titles.length > 0)) return answer;
    if (answer.works.length > 0) bare = answer;
    // arXiv's API now and then sends an empty feed for a paper that it has, so DataCite is heard too.
    else if (name === "doi.org" && !answer.failure && !bare) return answer;
    else if (name === authority || id.scheme === "doi") failure ??= answer.failure;
  }
  return failure ? { works: [], failure } : (bare ?? { works: [] });
}
