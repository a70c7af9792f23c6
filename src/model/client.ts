import { setTimeout as sleep } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import * as z from "zod";
import { readCached, writeCached } from "../base/cache.ts";
import { callModel, type Outcome, type Prompt, promptTokens } from "./call.ts";
import type { Failure, Fault } from "./failure.ts";
import type { Model, ModelSettings } from "./settings.ts";
import { TokenBudget } from "./tokens.ts";

const REPLY_VERSION = 1;
const CALLS_AT_ONCE: number = 4;
/** A model's thinking counts as output, so this is far more than a reply needs. */
const OUTPUT_TOKENS: number = 16_000;
const RETRIES: Partial<Record<Fault, number>> = { "rate-limit": 4, outage: 2, "cut-off": 1, "bad-reply": 1 };
const FIRST_WAIT_MS: number = 2_000;
const LONGEST_WAIT_MS: number = 65_000;
/** After so many requests in a row have failed for such a cause, the rest would only waste the authors' time. */
const PATIENCE: Partial<Record<Fault, number>> = { access: 1, "rate-limit": 2, outage: 2, timeout: 2, rejected: 3 };

export interface Request<Reply> extends Prompt<Reply> {
  /** Goes to the second model, where there is one. */
  readonly isCheck?: boolean;
  /** Several models take turns: this goes to the one at this index, counted round the list. */
  readonly turn?: number;
  /** What the reply is cached by, with the model, the system prompt and the schema. By default, the whole prompt. */
  readonly cacheKey?: unknown;
  /** A reply that is not whole is used, but not cached. */
  isWhole?(reply: Reply): boolean;
  /** The share of the budget that may be spent once this is answered, so that later steps still have theirs. */
  readonly budgetShare?: number;
}

export type Answer<Reply> = { readonly reply: Reply; readonly failure?: undefined } | { readonly failure: Failure };

/** The one way to a model: structured replies, a cache, a token budget and bounded retries. One is made for a run. */
export class ModelClient {
  readonly settings: ModelSettings;
  readonly budget: TokenBudget;
  /** Requests sent, retries included, and replies taken from the cache. */
  readonly calls: { made: number; cached: number } = { made: 0, cached: 0 };
  readonly #limit: LimitFunction = pLimit(CALLS_AT_ONCE);
  readonly #failuresInARow = new Map<Model, Failure[]>();

  constructor(settings: ModelSettings, tokenBudget: number) {
    this.settings = settings;
    this.budget = new TokenBudget(Math.min(tokenBudget, settings.allowance?.tokens ?? tokenBudget));
  }

  /** The most that a prompt may hold. */
  get promptRoom(): number {
    return this.settings.contextTokens - this.#outputTokens;
  }

  get #outputTokens(): number {
    return Math.floor(Math.min(OUTPUT_TOKENS, this.settings.contextTokens / 4, this.budget.limit / 10));
  }

  /** The reply to this request if it is in the cache. Nothing is sent. */
  recall<Reply>(request: Request<Reply>): Reply | undefined {
    const entry = z.object({ version: z.literal(REPLY_VERSION), reply: request.schema });
    return readCached("replies", this.#keyOf(request), entry)?.reply as Reply | undefined;
  }

  async ask<Reply>(request: Request<Reply>): Promise<Answer<Reply>> {
    const cached = this.recall(request);
    if (cached !== undefined) {
      this.calls.cached++;
      return { reply: cached };
    }
    const answer = await this.#limit(() => this.#persist(this.modelFor(request), request));
    if (!answer.failure && (request.isWhole?.(answer.reply) ?? true))
      writeCached("replies", this.#keyOf(request), { version: REPLY_VERSION, reply: answer.reply });
    return answer;
  }

  modelFor({ isCheck, turn = isCheck ? 1 : 0 }: Pick<Request<unknown>, "isCheck" | "turn">): Model {
    const { models } = this.settings;
    return models[turn % models.length] as Model;
  }

  #keyOf(request: Request<unknown>): unknown {
    const { system, shared, task, schema, cacheKey = [shared, task] } = request;
    return [this.modelFor(request).id, system, z.toJSONSchema(schema), cacheKey];
  }

  async #persist<Reply>(model: Model, request: Request<Reply>): Promise<Answer<Reply>> {
    const failures = this.#failuresInARow.get(model) ?? [];
    const last = failures.at(-1);
    if (last && failures.length >= (PATIENCE[last.fault] ?? 0)) return { failure: last };

    let outputTokens = this.#outputTokens;
    for (let retries = 0; ; retries++) {
      const outcome = await this.#attempt(model, request, outputTokens);
      if ("reply" in outcome) {
        this.#failuresInARow.delete(model);
        return { reply: outcome.reply };
      }
      const { failure } = outcome;
      const wait = failure.retryAfterMs ?? (PATIENCE[failure.fault] ? FIRST_WAIT_MS * 3 ** retries : 0);
      if (retries >= (RETRIES[failure.fault] ?? 0) || wait > LONGEST_WAIT_MS) {
        if (PATIENCE[failure.fault])
          this.#failuresInARow.set(model, [...(this.#failuresInARow.get(model) ?? []), failure]);
        return { failure };
      }
      if (failure.fault === "cut-off") {
        outputTokens = Math.min(outputTokens * 2, this.settings.contextTokens - promptTokens(request));
      }
      await sleep(wait);
    }
  }

  async #attempt<Reply>(model: Model, request: Request<Reply>, outputTokens: number): Promise<Outcome<Reply>> {
    const refused = (fault: Fault): Outcome<Reply> => ({ usage: { input: 0, output: 0 }, failure: { fault } });
    const tokens = promptTokens(request) + outputTokens;
    if (tokens > this.settings.contextTokens) return refused("too-long");
    if (!(await this.budget.reserve(tokens, request.budgetShare ?? 1))) return refused("budget");
    const { allowance } = this.settings;
    if (allowance && !(await allowance.reserve(tokens))) {
      this.budget.settle(tokens, { input: 0, output: 0 });
      return refused("budget");
    }
    this.calls.made++;
    const outcome = await callModel(model, request, { outputTokens, timeoutSeconds: this.settings.timeoutSeconds });
    this.budget.settle(tokens, outcome.usage);
    allowance?.settle(tokens, outcome.usage.input + outcome.usage.output);
    return outcome;
  }
}
