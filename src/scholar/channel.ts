// The line to one service: one request at a time, at its pace, the most urgent first, and none once it is down.
import { setTimeout as sleep } from "node:timers/promises";
import { get, isWebPage, type Reply, retryAfter } from "./http.ts";
import { NoAnswer, OUT_OF_TIME, type Turn } from "./service.ts";
import type { ScholarSettings } from "./settings.ts";
import { SCHOLAR_KEY_VARIABLES } from "./variables.ts";
import type { ServiceName } from "./work.ts";

/** After so many failures in a row, a service is not asked again in this run. */
const MOST_FAILURES: number = 3;
const FIRST_BACKOFF: number = 500;
const LONGEST_WAIT: number = 30_000;

export type QueryString = Readonly<Record<string, string | number | undefined>>;

export interface Request<Value> {
  readonly path: string;
  /** A function is called when the request is sent, so that a batch can grow while it waits. */
  readonly query?: QueryString | (() => QueryString);
  readonly headers?: Readonly<Record<string, string>>;
  /** The milliseconds that the service wants between this request and the next. */
  readonly pause: number;
  /** The statuses, besides 200, that `read` understands. */
  readonly statuses?: readonly number[];
  readonly origins?: readonly string[];
  /** Throws if the reply is not of the service's shape. */
  read(reply: Reply): Value;
}

interface Waiting {
  readonly request: Request<unknown>;
  readonly turn: Turn;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: NoAnswer) => void;
  attempts: number;
}

interface Failure {
  readonly reason: string;
  /** What it counts towards giving the service up. With 0, the fault lies in this request alone. */
  readonly weight: number;
  /** What the service asks for, in milliseconds. */
  readonly wait?: number | undefined;
}

export class Channel {
  readonly name: ServiceName;
  readonly #url: string;
  readonly #settings: ScholarSettings;
  #queue: Waiting[] = [];
  #isServing = false;
  #freeAt = 0;
  #failures = 0;
  #givenUp: string | undefined;

  constructor(name: ServiceName, defaultUrl: string, settings: ScholarSettings) {
    this.name = name;
    this.#url = settings.urls[name] ?? defaultUrl;
    this.#settings = settings;
  }

  ask<Value>(request: Request<Value>, turn: Turn): Promise<Value> {
    return new Promise<Value>((resolve, reject) => {
      this.#queue.push({ request, turn, resolve: (value) => resolve(value as Value), reject, attempts: 0 });
      if (!this.#isServing) void this.#serve();
    });
  }

  async #serve(): Promise<void> {
    this.#isServing = true;
    for (let next = this.#mostUrgent(); next; next = this.#mostUrgent()) {
      const wait = this.#freeAt - performance.now();
      // A more urgent request may come during the pause, so the choice is made again.
      if (wait > 0) await sleep(wait, undefined, { signal: next.turn.signal }).catch(() => {});
      else await this.#attempt(next);
    }
    this.#isServing = false;
  }

  #mostUrgent(): Waiting | undefined {
    const isHopeless = ({ turn }: Waiting): boolean => this.#givenUp !== undefined || turn.signal.aborted;
    for (const { reject } of this.#queue.filter(isHopeless)) reject(new NoAnswer(this.#givenUp ?? OUT_OF_TIME));
    this.#queue = this.#queue.filter((waiting) => !isHopeless(waiting));
    return this.#queue.reduce<Waiting | undefined>((a, b) => (a && a.turn.rank <= b.turn.rank ? a : b), undefined);
  }

  async #attempt(waiting: Waiting): Promise<void> {
    const { pace } = this.#settings;
    const sentAt = performance.now();
    const result = await this.#send(waiting);
    // A request that reached nobody has used none of the allowance.
    if (result !== UNREACHED) this.#freeAt = sentAt + waiting.request.pause * pace;
    if ("value" in result) {
      this.#failures = 0;
      this.#queue.splice(this.#queue.indexOf(waiting), 1);
      waiting.resolve(result.value);
      return;
    }
    if (waiting.turn.signal.aborted) return;
    const reason = `${this.name} ${result.reason}`;
    this.#failures += result.weight;
    const wait = result.wait ?? FIRST_BACKOFF * this.#failures * pace;
    this.#freeAt = Math.max(this.#freeAt, performance.now() + wait);
    if (this.#failures >= MOST_FAILURES || wait > LONGEST_WAIT) this.#givenUp = reason;
    // One request that the service chokes on must not use up all its chances.
    if (result.weight === 1 && ++waiting.attempts < MOST_FAILURES - 1) return;
    this.#queue.splice(this.#queue.indexOf(waiting), 1);
    waiting.reject(new NoAnswer(reason));
  }

  #missingKey(): string | undefined {
    const variables: Readonly<Partial<Record<ServiceName, string>>> = SCHOLAR_KEY_VARIABLES;
    return this.#settings.keys[this.name] ? undefined : variables[this.name];
  }

  async #send({ request, turn }: Waiting): Promise<{ value: unknown } | Failure> {
    const { path, query = {}, headers = {}, origins = [], statuses = [] } = request;
    const { contact, requestMilliseconds } = this.#settings;
    const url = new URL(this.#url + path);
    for (const [name, value] of Object.entries(typeof query === "function" ? query() : query))
      if (value !== undefined) url.searchParams.set(name, `${value}`);
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, requestMilliseconds);
    turn.signal.addEventListener("abort", abort);
    const reply = await get({ url, headers, contact, origins, signal: stop.signal }).catch(() => undefined);
    clearTimeout(timer);
    turn.signal.removeEventListener("abort", abort);

    if (reply === undefined)
      return stop.signal.aborted ? { reason: "did not answer in time", weight: MOST_FAILURES / 2 } : UNREACHED;
    if (reply.status !== 200 && !statuses.includes(reply.status)) return failureOf(reply, this.#missingKey());
    try {
      return { value: request.read(reply) };
    } catch {
      return isWebPage(reply) ? CHALLENGE : { reason: "sent a reply that could not be read", weight: 1 };
    }
  }
}

const UNREACHED: Failure = { reason: "could not be reached", weight: 1, wait: 200 };
const CHALLENGE: Failure = { reason: "sent a web page, such as a bot challenge", weight: MOST_FAILURES };

function failureOf(reply: Reply, missingKey: string | undefined): Failure {
  const { status } = reply;
  const remedy = missingKey ? `, which a free key in ${missingKey} would raise` : "";
  if (status === 429) return { reason: `limited the rate (HTTP 429)${remedy}`, weight: 1, wait: retryAfter(reply) };
  if (status >= 500) return { reason: `is down (HTTP ${status})`, weight: 1, wait: retryAfter(reply) };
  // OpenAlex answers 403 to a query that it cannot parse.
  if (status === 400 || status === 414 || (status === 403 && /invalid query/i.test(reply.text.slice(0, 200))))
    return { reason: `refused the query (HTTP ${status})`, weight: 0, wait: 0 };
  if (status !== 404 && isWebPage(reply)) return CHALLENGE;
  return { reason: `refused the request (HTTP ${status})`, weight: MOST_FAILURES };
}
