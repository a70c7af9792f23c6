// Which models to use and where they are. This chooses where the paper is sent, so it never comes from the repository.
import * as z from "zod";
import { PapergateError } from "../base/errors.ts";
import { didYouMean } from "../base/nearest.ts";

export const PROVIDERS = ["openai", "anthropic", "google", "compatible"] as const;
export type Provider = (typeof PROVIDERS)[number];

export const KEY_VARIABLES: Readonly<Record<Provider, readonly string[]>> = {
  openai: ["OPENAI_API_KEY"],
  anthropic: ["ANTHROPIC_API_KEY"],
  google: ["GOOGLE_GENERATIVE_AI_API_KEY", "GEMINI_API_KEY", "GOOGLE_API_KEY"],
  compatible: [],
};
const HOSTED_CONTEXT: number = 128_000;
const LOCAL_CONTEXT: number = 32_000;
const LEAST_CONTEXT: number = 12_000;
/** Node's fetch gives up on a silent server after five minutes. */
const LONGEST_CALL_SECONDS: number = 300;

export interface Model {
  /** As the user wrote it: "openai:NAME". */
  readonly id: string;
  readonly provider: Provider;
  readonly name: string;
  readonly key: string | undefined;
  readonly url: string | undefined;
}

export interface ModelSettings {
  /** The first writes; the second, if there is one, checks its work. */
  readonly models: readonly [Model, ...Model[]];
  /** What one request and its reply may hold together. */
  readonly contextTokens: number;
  readonly timeoutSeconds: number;
  /** Set by a host that pays for many runs: no config can raise its limit. */
  readonly allowance?: Allowance;
}

export interface Allowance {
  /** What was left when this run began. */
  readonly tokens: number;
  /** Sets aside what one request may cost. False if that much is not left. */
  reserve(tokens: number): Promise<boolean>;
  settle(reserved: number, spent: number): void;
}

export type Variables = Readonly<Record<string, string | undefined>>;

/** Undefined when no model is configured. */
export function modelSettingsFrom(variables: Variables): ModelSettings | undefined {
  const listOf = (name: string): string[] => (variables[name] ?? "").split(",").map((item) => item.trim());
  const named = listOf("PAPERGATE_MODEL").filter(Boolean).map(parseId);
  const [keys, urls] = [listOf("PAPERGATE_MODEL_KEY"), listOf("PAPERGATE_MODEL_URL")];
  const [first, ...others] = named.map((model, index): Model => {
    // One key or address serves every model of the first provider, and must not reach another provider.
    const own = (values: readonly string[]): string | undefined =>
      values[values.length === 1 && model.provider === named[0]?.provider ? 0 : index] || undefined;
    const usualKey = KEY_VARIABLES[model.provider].map((name) => variables[name]?.trim()).find(Boolean);
    return { ...model, key: own(keys) ?? usualKey, url: checkedUrl(model, own(urls)) };
  });
  if (first === undefined) return undefined;
  const isLocal = named.some(({ provider }) => provider === "compatible");
  return {
    models: [first, ...others],
    contextTokens:
      numberIn(variables, "PAPERGATE_MODEL_CONTEXT", LEAST_CONTEXT, 10_000_000) ??
      (isLocal ? LOCAL_CONTEXT : HOSTED_CONTEXT),
    timeoutSeconds: numberIn(variables, "PAPERGATE_MODEL_TIMEOUT", 0.1, LONGEST_CALL_SECONDS) ?? LONGEST_CALL_SECONDS,
  };
}

function parseId(id: string): Pick<Model, "id" | "provider" | "name"> {
  const [, prefix = "", name] = /^([a-z-]+):(.+)$/i.exec(id) ?? [];
  const provider = z.enum(PROVIDERS).safeParse(prefix.toLowerCase()).data;
  if (provider !== undefined && name !== undefined) return { id, provider, name };
  // The value is not repeated: it may be a key in the wrong place.
  throw new PapergateError(
    "The model (PAPERGATE_MODEL, or the input model) must be openai:NAME, anthropic:NAME, google:NAME or " +
      `compatible:NAME.${didYouMean(prefix, PROVIDERS)}`,
  );
}

function checkedUrl({ id, provider }: Pick<Model, "id" | "provider">, url: string | undefined): string | undefined {
  if (url === undefined && provider !== "compatible") return undefined;
  if (z.url({ protocol: /^https?$/ }).safeParse(url).success) return url?.replace(/\/+$/, "");
  throw new PapergateError(
    `${id} needs its server's address in PAPERGATE_MODEL_URL (the input model-url), such as http://localhost:11434/v1.`,
  );
}

function numberIn(variables: Variables, name: string, least: number, most: number): number | undefined {
  const text = variables[name]?.trim();
  if (!text) return undefined;
  const value = z.coerce.number().min(least).max(most).safeParse(text).data;
  if (value === undefined)
    throw new PapergateError(`${name} is "${text}". It must be a number from ${least} to ${most}.`);
  return value;
}

/** A sentence that says why the models cannot be used, if they cannot. A local server needs no key. */
export function whyUnusable({ models, allowance }: ModelSettings): string | undefined {
  if (allowance && allowance.tokens <= 0) return "The App's token budget for today is spent (PAPERGATE_DAILY_TOKENS).";
  const keyless = models.find(({ provider, key }) => key === undefined && provider !== "compatible");
  return (
    keyless &&
    `${keyless.id} has no key. Set PAPERGATE_MODEL_KEY (the input model-key) or ${KEY_VARIABLES[keyless.provider][0]}.`
  );
}
