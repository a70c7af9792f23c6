import type { Query, ServiceName, Work, WorkId } from "./work.ts";

/** A caller's place in the services' queues. */
export interface Turn {
  /** Lower ranks are served first. */
  readonly rank: number;
  /** Aborts when the caller's time is up. */
  readonly signal: AbortSignal;
}

/** An empty list means that the service has no such work. Whatever else goes wrong throws `NoAnswer`. */
export interface Service {
  readonly name: ServiceName;
  readonly schemes: readonly WorkId["scheme"][];
  lookUp?(id: WorkId, turn: Turn): Promise<Work[]>;
  search?(query: Query, turn: Turn): Promise<Work[]>;
}

/** Its message goes into reports, so it holds no address, no key and nothing of the reply. */
export class NoAnswer extends Error {
  override readonly name: string = "NoAnswer";
}

export const OUT_OF_TIME: string = "the time for look-ups ran out";

/** How many candidates a search asks for. */
export function rowsFor(query: Query): number {
  return "title" in query ? 8 : 20;
}

/** The query's words, without the signs and capitals that search engines take for operators. */
export function termsOf(query: Query): string {
  const text = "title" in query ? query.title : query.words;
  return text
    .slice(0, 300)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}'.]+/gu, " ")
    .trim();
}

/** A DOI as part of an address. */
export function doiPath(doi: string): string {
  return encodeURIComponent(doi).replace("%2F", "/");
}
