// A loopback server that speaks the four providers' protocols. What it says is scripted, so it tests only the plumbing.
import { createServer } from "node:http";
import { text as readText } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { modelSettingsFrom, type Provider } from "../../src/model/settings.ts";

export const KEY = "made-up-key";

export class Mishap {
  constructor(
    readonly kind: "429" | "cut-off" | "refusal" | "bad JSON" | "hang" | "status",
    readonly details: { status?: number; body?: object; inputTokens?: number; headers?: object; whole?: object } = {},
  ) {}
}

const WIRE = {
  openai: ({ text, ending, input, output }) => ({
    id: "resp_1",
    created_at: 1,
    model: "made-up",
    incomplete_details: ending === "cut-off" ? { reason: "max_output_tokens" } : null,
    output: [
      {
        type: "message",
        id: "msg_1",
        role: "assistant",
        content: [
          ending === "refusal" ? { type: "refusal", refusal: "No." } : { type: "output_text", text, annotations: [] },
        ],
      },
    ],
    usage: { input_tokens: input, output_tokens: output },
  }),
  anthropic: ({ text, ending, input, output }) => ({
    type: "message",
    id: "msg_1",
    model: "made-up",
    content:
      ending === "refusal"
        ? []
        : [
            { type: "thinking", thinking: "Hm.", signature: "s" },
            { type: "text", text },
          ],
    stop_reason: { "cut-off": "max_tokens", refusal: "refusal" }[ending] ?? "end_turn",
    usage: { input_tokens: input, output_tokens: output },
  }),
  google: ({ text, ending, input, output }) => ({
    ...(ending === "refusal"
      ? { promptFeedback: { blockReason: "SAFETY" } }
      : {
          candidates: [
            {
              content: { role: "model", parts: [{ text }] },
              finishReason: ending === "cut-off" ? "MAX_TOKENS" : "STOP",
            },
          ],
        }),
    usageMetadata: { promptTokenCount: input, candidatesTokenCount: output },
  }),
  compatible: ({ text, ending, input, output }) => ({
    choices: [
      {
        message: {
          role: "assistant",
          ...(ending === "refusal" ? { content: null, refusal: "No." } : { content: text }),
        },
        finish_reason: ending === "cut-off" ? "length" : "stop",
      },
    ],
    usage: { prompt_tokens: input, completion_tokens: output },
  }),
};

/** Every piece of prompt in a request, wherever its protocol puts it. */
function promptOf(value: unknown, key = ""): string[] {
  if (typeof value === "string") return /^(text|content|system)$/.test(key) ? [value] : [];
  return Object.entries(value ?? {}).flatMap(([name, inner]) => promptOf(inner, name));
}

/** What OpenAI's strict mode and Anthropic both take, and Google's subset too. */
const KEYWORDS = /^(\$schema|type|properties|required|additionalProperties|items|enum|anyOf|description|nullable)$/;

/** Refuses a schema that one of the providers would, whichever was asked. */
function schemaFaultIn({ text, output_config, response_format }) {
  const root = (text?.format ?? output_config?.format ?? response_format?.json_schema)?.schema;
  const faults = (schema, depth: number) => {
    const fields = Object.keys(schema.properties ?? {});
    const inner = [...Object.values(schema.properties ?? {}), ...(schema.anyOf ?? []), schema.items ?? []].flat();
    return [
      ...Object.keys(schema).filter((keyword) => !KEYWORDS.test(keyword)),
      ...fields.filter((field) => !schema.required?.includes(field)).map((field) => `optional ${field}`),
      ...(schema.type === "object" && schema.additionalProperties !== false ? ["an open object"] : []),
      ...(depth > 10 ? ["too deep"] : inner.flatMap((one) => faults(one, depth + 1))),
    ];
  };
  const found = root ? [...(root.type === "object" ? [] : ["no object at the root"]), ...faults(root, 1)] : [];
  if (found.length > 0) return new Mishap("status", { status: 400, body: { message: `Invalid schema: ${found}` } });
}

/** Each step has a field in its reply that no other has. */
const STEPS = {
  experts: "panel",
  groups: "chair",
  asides: "board",
  themes: "strategy",
  opener: "draft",
  objections: "attack",
  decision: "reconsider",
  gist: "section",
  verdicts: "sceptic",
  pitch: "screen",
  edits: "polish",
  strengths: "across",
  status: "recheck",
};

export async function startModel(script: (request) => unknown) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const raw = await readText(incoming);
    const body = JSON.parse(raw);
    const provider = incoming.url.split("/")[1];
    const step = Object.entries(STEPS).find(([field]) => raw.includes(`"${field}":{`))?.[1] ?? "other";
    const request = { provider, step, body, headers: incoming.headers, prompt: promptOf(body).join("\n\n") };
    requests.push(request);
    const answer = schemaFaultIn(body) ?? (await script(request));
    const { kind, details } = answer instanceof Mishap ? answer : { kind: undefined, details: {} };
    if (kind === "hang") return;
    const status = kind === "429" ? 429 : (details.status ?? 200);
    response.writeHead(status, { "content-type": "application/json", ...(details.headers ?? { "retry-after": "0" }) });
    if (details.whole) return response.end(JSON.stringify(details.whole));
    const error = {
      type: "error",
      error: { code: status, type: "error", status: "ERROR", message: "Not now.", ...details.body },
    };
    const text = kind ? '{"findings": [{"quo' : typeof answer === "string" ? answer : JSON.stringify(answer);
    const usage = {
      input: details.inputTokens ?? Math.ceil(request.prompt.length / 4),
      output: Math.ceil(text.length / 4),
    };
    response.end(JSON.stringify(status === 200 ? WIRE[provider]({ text, ending: kind, ...usage }) : error));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void server.close().closeAllConnections());

  const variables = (provider: Provider = "compatible", more = {}) => ({
    PAPERGATE_MODEL: `${provider}:made-up`,
    PAPERGATE_MODEL_KEY: KEY,
    PAPERGATE_MODEL_URL: `http://127.0.0.1:${server.address().port}/${provider}`,
    PAPERGATE_MODEL_CONTEXT: "128000",
    ...more,
  });
  return {
    requests,
    variables,
    settings: (provider?: Provider, more = {}) => modelSettingsFrom(variables(provider, more)),
  };
}
