// One request to one model, and what came of it. It never retries and never throws.
import { APICallError, generateText, type LanguageModelUsage, NoObjectGeneratedError, Output } from "ai";
import type * as z from "zod";
import { messageOf } from "../base/errors.ts";
import { clipped } from "../base/wording.ts";
import type { Failure, Fault } from "./failure.ts";
import { CALL_OPTIONS, languageModelOf, SHARED_PREFIX } from "./providers.ts";
import { parseReply } from "./reply.ts";
import type { Model } from "./settings.ts";
import { estimateTokens, type Usage } from "./tokens.ts";

export interface Prompt<Reply> {
  readonly system: string;
  /** What other requests of this run start with too, so that the provider can cache it. */
  readonly shared?: string | undefined;
  readonly task: string;
  readonly schema: z.ZodType<Reply>;
}

export interface Limits {
  readonly outputTokens: number;
  readonly timeoutSeconds: number;
}

export type Outcome<Reply> = { readonly usage: Usage } & ({ readonly reply: Reply } | { readonly failure: Failure });

interface Completion {
  readonly text?: string | undefined;
  readonly finishReason?: string | undefined;
  readonly usage?: LanguageModelUsage | undefined;
  readonly response?: { readonly body?: unknown } | undefined;
}

const REFUSAL: RegExp = /"refusal":\s*"|"type":\s*"refusal"/;
const NO_CREDIT: RegExp = /insufficient_quota|credit balance|billing/i;
const TOO_LONG: RegExp = /context[_ ](length|window|size)|(prompt|input) is too long|token count.*exceeds/i;
const BAD_KEY: RegExp = /API[_ ]key/i;

// The SDK would print its warnings to stdout, which is the report's.
Object.assign(globalThis, { AI_SDK_LOG_WARNINGS: false });

export function promptTokens({ system, shared = "", task }: Prompt<unknown>): number {
  return estimateTokens(system + shared + task);
}

export async function callModel<Reply>(model: Model, prompt: Prompt<Reply>, limits: Limits): Promise<Outcome<Reply>> {
  const { system, shared, task, schema } = prompt;
  const abortSignal = AbortSignal.timeout(limits.timeoutSeconds * 1_000);
  try {
    const prefix = shared ? [{ type: "text", text: shared, providerOptions: SHARED_PREFIX } as const] : [];
    const completion = await generateText({
      model: await languageModelOf(model),
      system,
      messages: [{ role: "user", content: [...prefix, { type: "text", text: task }] }],
      output: Output.object({ schema }),
      maxOutputTokens: limits.outputTokens,
      maxRetries: 0,
      abortSignal,
      providerOptions: CALL_OPTIONS,
    });
    return outcomeOf(completion, prompt);
  } catch (error) {
    if (NoObjectGeneratedError.isInstance(error)) return outcomeOf(error as Completion, prompt);
    // A request that timed out was probably read, and is charged for.
    const usage = { input: abortSignal.aborted ? promptTokens(prompt) : 0, output: 0 };
    return { usage, failure: abortSignal.aborted ? { fault: "timeout" } : failureOf(error, model) };
  }
}

function outcomeOf<Reply>(completion: Completion, prompt: Prompt<Reply>): Outcome<Reply> {
  const { text = "", finishReason, response } = completion;
  const sent = promptTokens(prompt);
  const usage = {
    input: completion.usage?.inputTokens || sent,
    output: completion.usage?.outputTokens || estimateTokens(text),
  };
  const failing = (fault: Fault): Outcome<Reply> => ({ usage, failure: { fault } });
  if (wasTruncated(usage.input, sent)) return failing("too-long");
  if (finishReason === "length") return failing("cut-off");
  if (finishReason === "content-filter" || REFUSAL.test(JSON.stringify(response?.body ?? "")))
    return failing("refusal");
  const reply = parseReply(text, prompt.schema);
  return reply === undefined ? failing("bad-reply") : { usage, reply };
}

/** Ollama drops what does not fit without a word. The sign is a count far too low, and at a power of two. */
function wasTruncated(read: number, sent: number): boolean {
  return read > 1_000 && read < sent / 2 && Math.abs(read / 2 ** Math.round(Math.log2(read)) - 1) < 0.01;
}

function failureOf(error: unknown, { key }: Model): Failure {
  const message = key ? messageOf(error).replaceAll(key, "***") : messageOf(error);
  // OpenAI repeats a wrong key with its middle starred out.
  const detail = clipped(message.replace(/\S*\*{3}\S*/g, "***"), 200);
  if (!APICallError.isInstance(error)) return { fault: "outage", detail };
  const { statusCode, responseBody = "", responseHeaders = {} } = error;
  if (statusCode === 200 && REFUSAL.test(responseBody)) return { fault: "refusal" };
  const fault = faultOf(statusCode, responseBody);
  const retryAfterMs = Number(responseHeaders["retry-after-ms"] ?? Number(responseHeaders["retry-after"]) * 1_000);
  return {
    fault,
    detail: statusCode ? `${statusCode}: ${detail}` : detail,
    retryAfterMs: retryAfterMs >= 0 ? retryAfterMs : undefined,
  };
}

/** Some gateways send their errors with status 200. */
function faultOf(status: number | undefined, body: string): Fault {
  if (status === 429) return /insufficient_quota/.test(body) ? "access" : "rate-limit";
  if (status === undefined || status < 400 || status >= 500 || status === 408 || status === 409) return "outage";
  if (status === 413 || TOO_LONG.test(body)) return "too-long";
  return [401, 402, 403, 404].includes(status) || NO_CREDIT.test(body) || BAD_KEY.test(body) ? "access" : "rejected";
}
