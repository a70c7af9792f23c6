// One request to one model, and what came of it. It never throws, and asks again only in a form that the model names.
import { APICallError, generateText, type LanguageModelUsage, NoObjectGeneratedError, Output } from "ai";
import type * as z from "zod";
import { messageOf } from "../base/errors.ts";
import { clipped } from "../base/wording.ts";
import type { Failure, Fault } from "./failure.ts";
import { CALL_OPTIONS, languageModelOf, SHARED_PREFIX } from "./providers.ts";
import { faultOf, type OutputLimit, outputLimitIn, retryAfterMs, unwrapped } from "./refused-request.ts";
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

/** Some servers send an empty `refusal` with every reply. */
const REFUSAL: RegExp = /"refusal":\s*"[^"]|"type":\s*"refusal"/;
const REFUSAL_CAUSE: RegExp = /"stop_details":\{[^{}]*"category":"(\w+)"|"(?:block|finish)Reason":"(\w+)"/;

const outputLimits = new WeakMap<Model, OutputLimit>();

// The SDK would print its warnings to stdout, which is the report's.
Object.assign(globalThis, { AI_SDK_LOG_WARNINGS: false });

export function promptTokens({ system, shared = "", task }: Prompt<unknown>): number {
  return estimateTokens(system + shared + task);
}

export async function callModel<Reply>(model: Model, prompt: Prompt<Reply>, limits: Limits): Promise<Outcome<Reply>> {
  const { system, shared, task, schema } = prompt;
  const abortSignal = AbortSignal.timeout(limits.timeoutSeconds * 1_000);
  const known = outputLimits.get(model) ?? {};
  const maxOutputTokens = Math.min(limits.outputTokens, known.most ?? Infinity);
  try {
    const prefix = shared ? [{ type: "text", text: shared, providerOptions: SHARED_PREFIX } as const] : [];
    const completion = await generateText({
      model: await languageModelOf(model, known),
      system,
      messages: [{ role: "user", content: [...prefix, { type: "text", text: task }] }],
      output: Output.object({ schema }),
      maxOutputTokens,
      maxRetries: 0,
      abortSignal,
      providerOptions: CALL_OPTIONS,
    });
    return outcomeOf(completion, prompt);
  } catch (error) {
    if (NoObjectGeneratedError.isInstance(error)) return outcomeOf(error as Completion, prompt);
    const named = outputLimitIn(refusedBy(error), maxOutputTokens);
    if (named && !(named.isCompletionTokens && known.isCompletionTokens)) {
      outputLimits.set(model, { ...outputLimits.get(model), ...named });
      return callModel(model, prompt, limits);
    }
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
  const body = JSON.stringify(response?.body ?? "");
  if (finishReason === "content-filter" || REFUSAL.test(body))
    return { usage, failure: { fault: "refusal", detail: REFUSAL_CAUSE.exec(body)?.slice(1).join("") } };
  const reply = parseReply(text, prompt.schema);
  return reply === undefined ? failing("bad-reply") : { usage, reply };
}

/** Ollama drops what does not fit without a word. The sign is a count far too low, and at a power of two. */
function wasTruncated(read: number, sent: number): boolean {
  return read > 1_000 && read < sent / 2 && Math.abs(read / 2 ** Math.round(Math.log2(read)) - 1) < 0.01;
}

function refusedBy(error: unknown): ReturnType<typeof unwrapped> {
  const { statusCode, responseHeaders, responseBody } = APICallError.isInstance(error) ? error : {};
  return unwrapped({ status: statusCode, headers: responseHeaders ?? {}, body: responseBody ?? "" });
}

function failureOf(error: unknown, { key }: Model): Failure {
  const refused = refusedBy(error);
  const { status, body, message = messageOf(error) } = refused;
  if (status === 200 && REFUSAL.test(body)) return { fault: "refusal" };
  // OpenAI repeats a wrong key with its middle starred out, and names the account in a rate limit.
  const hidden = (key ? message.replaceAll(key, "***") : message).replace(/\S*\*{3}\S*|\borg-\w+/g, "***");
  const detail = `${status ? `${status}: ` : ""}${clipped(hidden, 200)}`;
  return { fault: faultOf(refused), detail, retryAfterMs: retryAfterMs(refused) };
}
