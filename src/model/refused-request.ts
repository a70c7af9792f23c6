// What a provider's error says: whose fault it is, how long to wait, and what to ask for instead.
import * as z from "zod";
import type { Fault } from "./failure.ts";

export interface RefusedRequest {
  readonly status: number | undefined;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly body: string;
}

const NO_CREDIT: RegExp = /insufficient_quota|credit balance|billing|API usage limits|spend_limit/i;
/** A 429 that no wait will mend. Google's every 429 speaks of billing, so that word tells nothing here. */
const SPENT: RegExp = /insufficient_quota|spend_limit|"quotaId":\s*"[^"]*PerDay|\blimit: 0\b/;
const TOO_LONG: RegExp = /context[_ ](length|window|size|limit)|(prompt|input) is too long|token count.*exceeds/i;
/** OpenAI's 429 for a request that is larger than a whole minute's allowance. */
const OVER_ALLOWANCE: RegExp = /request too large/i;
const BAD_KEY: RegExp = /API[_ ]key/i;

const errorSchema = z.object({ error: z.object({ code: z.unknown().optional(), message: z.string().optional() }) });

function errorIn(body: string): z.infer<typeof errorSchema>["error"] | undefined {
  try {
    return errorSchema.parse(JSON.parse(body)).error;
  } catch {
    return undefined;
  }
}

/** Some gateways answer 200, and give the real status and the message in the body. */
export function unwrapped(request: RefusedRequest): RefusedRequest & { readonly message?: string | undefined } {
  const { code, message } = (request.status === 200 && errorIn(request.body)) || {};
  return { ...request, status: z.coerce.number().min(400).max(599).safeParse(code).data ?? request.status, message };
}

export function faultOf({ status, body }: RefusedRequest): Fault {
  if (status === 429) {
    if (OVER_ALLOWANCE.test(body)) return "too-long";
    return SPENT.test(body) ? "access" : "rate-limit";
  }
  if (status === undefined || status < 400 || status >= 500 || status === 408 || status === 409) return "outage";
  if (status === 413 || TOO_LONG.test(body)) return "too-long";
  return [401, 402, 403, 404].includes(status) || NO_CREDIT.test(body) || BAD_KEY.test(body) ? "access" : "rejected";
}

/** Google names its wait only in the body, and OpenAI does not always send a header. */
export function retryAfterMs({ headers, body }: RefusedRequest): number | undefined {
  const [, delay] = /"retryDelay":\s*"([\d.]+)s"/.exec(body) ?? /try again in ([\d.]+)s\b/i.exec(body) ?? [];
  const wait = [
    Number(headers["retry-after-ms"]),
    Number(headers["retry-after"]) * 1_000,
    Date.parse(headers["retry-after"] ?? "") - Date.now(),
    Number(delay) * 1_000,
  ].find(Number.isFinite);
  return wait && Math.max(0, wait);
}

/** How one model wants its reply limited. Nothing lists this, so it is learnt from the model's refusals. */
export interface OutputLimit {
  readonly most?: number;
  /** OpenAI's reasoning models, on Azure too, refuse `max_tokens`. Many other servers know only that. */
  readonly isCompletionTokens?: boolean;
}

/** Undefined if the refusal is about something else. `sent` is the limit that the request had. */
export function outputLimitIn({ status, body }: RefusedRequest, sent: number): OutputLimit | undefined {
  const message = errorIn(body)?.message ?? "";
  if (status !== 400 || !/max_?(output_?|completion_)?tokens/i.test(message) || TOO_LONG.test(message))
    return undefined;
  if (/use 'max_completion_tokens'/i.test(message)) return { isCompletionTokens: true };
  const numbers = (message.match(/(?<![\w-])\d{4,}(?![\w-])/g) ?? []).map(Number).filter((number) => number < sent);
  // Rounded down, since some name the first number that is too large.
  return numbers.length > 0 ? { most: Math.floor(Math.max(...numbers) / 1_000) * 1_000 } : undefined;
}
