// The services behind one interface, with a cache. Nothing here throws because a service failed.
import * as z from "zod";
import { readCached, writeCached } from "../base/cache.ts";
import type { Variables } from "../model/settings.ts";
import { compareTitles } from "./compare/titles.ts";
import { NoAnswer, type Service, type Turn } from "./service.ts";
import { arxiv } from "./services/arxiv.ts";
import { crossref } from "./services/crossref.ts";
import { datacite } from "./services/datacite.ts";
import { dblp } from "./services/dblp.ts";
import { doiOrg } from "./services/doi-org.ts";
import { openAlex } from "./services/openalex.ts";
import { semanticScholar } from "./services/semantic-scholar.ts";
import { type ScholarSettings, scholarSettingsFrom } from "./settings.ts";
import { type Query, type ServiceName, type Work, type WorkId, workSchema } from "./work.ts";

const CACHE_VERSION = 1;
const HOUR: number = 3_600_000;
/** A work may be indexed at any time, and retracted on any day. */
const LIFETIMES = { missing: HOUR, retractable: 24 * HOUR, found: 14 * 24 * HOUR } as const;

/** The searches that an index gets through in about half a minute. arXiv takes several at a time. */
const CROWDS: Readonly<Partial<Record<ServiceName, number>>> = { arXiv: 80, DBLP: 15 };
const USUAL_CROWD: number = 30;

const storedSchema = z.object({ version: z.literal(CACHE_VERSION), expires: z.number(), works: z.array(workSchema) });

export interface Answer {
  readonly works: readonly Work[];
  /** Why the service did not answer. Without it, no works means that the service has none. */
  readonly failure?: string;
}

type Question = WorkId | Query;

export class Scholar {
  readonly settings: ScholarSettings;
  readonly #services: readonly Service[];
  readonly #answers = new Map<string, Promise<Answer>>();
  readonly #searching = new Map<ServiceName, number>();

  constructor(settings: ScholarSettings) {
    this.settings = settings;
    const clients = [
      crossref,
      datacite,
      doiOrg,
      arxiv,
      openAlex,
      semanticScholar,
      ...(settings.urls.DBLP ? [dblp] : []),
    ];
    this.#services = clients.map((client) => client(settings));
  }

  static from(variables: Variables): Scholar {
    return new Scholar(scholarSettingsFrom(variables));
  }

  /** The services that can search. */
  get indexes(): ServiceName[] {
    return this.#services.filter(({ search }) => search).map(({ name }) => name);
  }

  lookUp(name: ServiceName, id: WorkId, turn: Turn): Promise<Answer> {
    return this.#answer(name, id, ({ schemes, lookUp }) =>
      schemes.includes(id.scheme) ? lookUp?.(id, turn) : undefined,
    );
  }

  /** The service's best candidates. The first may well be another work. */
  search(name: ServiceName, query: Query, turn: Turn): Promise<Answer> {
    const count = (change: number): void => void this.#searching.set(name, (this.#searching.get(name) ?? 0) + change);
    return this.#answer(name, query, ({ search }) => {
      count(1);
      return search?.(query, turn).finally(() => count(-1));
    });
  }

  /** Whether one more search would have long to wait. */
  isCrowded(name: ServiceName): boolean {
    return (this.#searching.get(name) ?? 0) >= (CROWDS[name] ?? USUAL_CROWD);
  }

  /** What the cache has of an answer, without asking. */
  recall(name: ServiceName, question: Question): Work[] | undefined {
    const stored = readCached("references", this.#keyOf(name, question), storedSchema);
    return stored && stored.expires > Date.now() ? stored.works : undefined;
  }

  #keyOf(name: ServiceName, question: Question): unknown {
    return [name, this.settings.urls[name], question];
  }

  #answer(
    name: ServiceName,
    question: Question,
    ask: (service: Service) => Promise<Work[]> | undefined,
  ): Promise<Answer> {
    const key = JSON.stringify([name, question]);
    const answer = this.#answers.get(key) ?? this.#fetch(name, question, ask);
    this.#answers.set(key, answer);
    // A later caller may have more time.
    return answer.then((given) => {
      if (given.failure) this.#answers.delete(key);
      return given;
    });
  }

  async #fetch(
    name: ServiceName,
    question: Question,
    ask: (service: Service) => Promise<Work[]> | undefined,
  ): Promise<Answer> {
    const cached = this.recall(name, question);
    if (cached) return { works: cached };
    try {
      const service = this.#services.find((one) => one.name === name);
      const works = await (service && ask(service));
      if (works === undefined) return { works: [], failure: `${name} cannot be asked that` };
      const expires = Date.now() + lifetimeOf(question, works);
      writeCached("references", this.#keyOf(name, question), { version: CACHE_VERSION, expires, works });
      return { works };
    } catch (error) {
      if (error instanceof NoAnswer) return { works: [], failure: error.message };
      throw error;
    }
  }
}

function lifetimeOf(question: Question, works: readonly Work[]): number {
  // A search that gives only other works has not found this one.
  const isFound =
    "title" in question
      ? works.some(({ titles }) => /same|close/.test(compareTitles(question.title, titles)))
      : works.length > 0;
  if (!isFound) return LIFETIMES.missing;
  return "words" in question || ("scheme" in question && question.scheme === "doi")
    ? LIFETIMES.retractable
    : LIFETIMES.found;
}
