import type { generateText, LanguageModel } from "ai";
import type { OutputLimit } from "./refused-request.ts";
import type { Model } from "./settings.ts";

export type ProviderOptions = NonNullable<Parameters<typeof generateText>[0]["providerOptions"]>;

/** No temperature is ever sent: the newest models refuse it. */
export const CALL_OPTIONS: ProviderOptions = {
  // OpenAI keeps a request for a month unless it is told not to.
  openai: { store: false, strictJsonSchema: true },
  // The other way is a forced tool call, which the newest models refuse.
  anthropic: { structuredOutputMode: "outputFormat" },
};

/** Marks the end of a prefix that other requests share. Only Anthropic has to be told. */
export const SHARED_PREFIX: ProviderOptions = { anthropic: { cacheControl: { type: "ephemeral" } } };

/** Always an object: the SDK would send a bare name to a gateway of its own. */
export async function languageModelOf({ provider, name, key, url }: Model, limit: OutputLimit): Promise<LanguageModel> {
  const access = { apiKey: key, baseURL: url };
  switch (provider) {
    case "openai":
      return (await import("@ai-sdk/openai")).createOpenAI(access).responses(name);
    case "anthropic":
      return (await import("@ai-sdk/anthropic")).createAnthropic(access)(name);
    case "google":
      return (await import("@ai-sdk/google")).createGoogleGenerativeAI(access)(name);
    case "compatible": {
      const { createOpenAICompatible } = await import("@ai-sdk/openai-compatible");
      const server = { name: provider, apiKey: key, baseURL: url as string, supportsStructuredOutputs: true };
      const transformRequestBody = ({ max_tokens, ...body }: Record<string, unknown>): Record<string, unknown> => ({
        ...body,
        [limit.isCompletionTokens ? "max_completion_tokens" : "max_tokens"]: max_tokens,
      });
      return createOpenAICompatible({ ...server, transformRequestBody })(name);
    }
  }
}
