import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { callModel } from "../../src/model/call.ts";
import { ModelClient } from "../../src/model/client.ts";
import { modelSettingsFrom, whyUnusable } from "../../src/model/settings.ts";
import { withFreshCaches } from "../review/script.ts";
import { KEY, Mishap, startModel } from "../support/model-server.ts";

withFreshCaches();
const asking = (task = "Say something.", more = {}) => ({
  system: "Be brief.",
  task,
  schema: z.object({ text: z.string() }),
  ...more,
});

async function clientOf(answers, budget = 1_000_000, variables = {}) {
  const server = await startModel(() => (answers.length > 1 ? answers.shift() : answers[0]));
  return { ...server, client: new ModelClient(server.settings("compatible", variables), budget) };
}

describe("settings", () => {
  test("a key goes only to its own provider", () => {
    const settings = modelSettingsFrom({
      PAPERGATE_MODEL: "openai:a, anthropic:b,openai:c:free",
      PAPERGATE_MODEL_KEY: "one",
    });
    expect(settings.models.map(({ name, key }) => [name, key])).toEqual([
      ["a", "one"],
      ["b", undefined],
      ["c:free", "one"],
    ]);
    expect(whyUnusable(settings)).toContain("ANTHROPIC_API_KEY");
  });

  test("keys come as a list, or from the providers' own variables", () => {
    const { models } = modelSettingsFrom({
      PAPERGATE_MODEL: "openai:a,google:b",
      PAPERGATE_MODEL_KEY: "one,",
      GEMINI_API_KEY: "two\n",
    });
    expect(models.map(({ key }) => key)).toEqual(["one", "two"]);
  });

  test.each([
    [{ PAPERGATE_MODEL: "antropic:a" }, 'Did you mean "anthropic"?'],
    [{ PAPERGATE_MODEL: "sk-a-key-by-mistake" }, /^(?!.*mistake).*must be openai:NAME/],
    [{ PAPERGATE_MODEL: "compatible:a", PAPERGATE_MODEL_URL: "localhost:11434" }, "needs its server's address"],
    [{ PAPERGATE_MODEL: "openai:a", PAPERGATE_MODEL_CONTEXT: "4k" }, 'PAPERGATE_MODEL_CONTEXT is "4k"'],
  ])("refuses %j", (variables, message) => expect(() => modelSettingsFrom(variables)).toThrow(message));
});

test.each(["429", "cut-off", "bad JSON"])("a passing %s is retried", async (kind) => {
  const { client, requests } = await clientOf([new Mishap(kind), { text: "Here." }]);
  expect(await client.ask(asking())).toEqual({ reply: { text: "Here." } });
  expect(requests.map(({ body }) => body.max_tokens)).toEqual([16_000, kind === "cut-off" ? 32_000 : 16_000]);
});

test.each([
  ["a wrong key", 401, { message: `Incorrect API key: ${KEY}` }],
  ["no credit", 429, { type: "insufficient_quota" }],
  ["a spend limit", 400, { message: "You have reached your specified API usage limits." }],
  ["a day's quota", 429, { details: [{ violations: [{ quotaId: "GenerateRequestsPerDayPerProjectPerModel" }] }] }],
])("after %s nothing more is sent, and the key is not repeated", async (_, status, body) => {
  const { client, requests } = await clientOf([new Mishap("status", { status, body })]);
  const answers = [await client.ask(asking()), await client.ask(asking("Again."))];
  expect(answers.map(({ failure }) => failure.fault)).toEqual(["access", "access"]);
  expect(JSON.stringify(answers)).not.toContain(KEY);
  expect(requests).toHaveLength(1);
});

describe("a provider's error", () => {
  const outcome = async (provider: string, details) => {
    const { settings } = await startModel(() => new Mishap("status", details));
    return callModel(settings(provider).models[0], asking(), { outputTokens: 16_000, timeoutSeconds: 30 });
  };
  const limited = (body, headers = {}) => ({ status: 429, headers, body });
  const chat = (message) => ({ whole: { choices: [{ message, finish_reason: "stop" }] } });
  const declined = {
    type: "message",
    content: [],
    usage: { input_tokens: 9, output_tokens: 0 },
    stop_reason: "refusal",
  };

  test.each([
    ["google", limited({ message: "Check billing", details: [{ retryDelay: "38s" }] }), "rate-limit", 38_000],
    ["openai", limited({ message: "Please try again in 9.5s." }), "rate-limit", 9_500],
    ["openai", limited({}, { "retry-after-ms": "20", "retry-after": "1" }), "rate-limit", 20],
    ["anthropic", limited({}, { "retry-after": "Wed, 01 Jan 2020 00:00:00 GMT" }), "rate-limit", 0],
    ["anthropic", limited({}), "rate-limit", undefined],
    [
      "openai",
      limited({ message: "Request too large in organization org-a1 on tokens per min" }),
      "too-long",
      undefined,
    ],
    ["compatible", { headers: {}, whole: { error: { code: 402, message: "No credit" } } }, "access", undefined],
  ])("%s: %j", async (provider, details, fault, retryAfterMs) => {
    const { failure } = await outcome(provider, details);
    expect(failure).toEqual({ fault, retryAfterMs, detail: expect.not.stringContaining("org-") });
  });

  test("a refusal names its cause, and an empty one is none", async () => {
    const whole = { ...declined, stop_details: { type: "refusal", category: "bio" } };
    expect((await outcome("anthropic", { whole })).failure).toEqual({ fault: "refusal", detail: "bio" });
    const message = { role: "assistant", content: '{"text": "A."}', refusal: "" };
    expect((await outcome("compatible", chat(message))).reply).toEqual({ text: "A." });
  });

  test("that names the model's own limit is heeded from then on", async () => {
    const refused = (message: string) => new Mishap("status", { status: 400, body: { message } });
    const { client, requests } = await clientOf([
      refused("Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens' instead."),
      refused("max_tokens is too large: 16000. made-up-2026 supports at most 8192 completion tokens."),
      { text: "Here." },
    ]);
    for (const task of ["One.", "Two."]) expect(await client.ask(asking(task))).toEqual({ reply: { text: "Here." } });
    expect(requests.map(({ body }) => [body.max_tokens, body.max_completion_tokens])).toEqual([
      [16_000, undefined],
      ...[16_000, 8_000, 8_000].map((limit) => [undefined, limit]),
    ]);
    const stubborn = await clientOf([refused("Use 'max_completion_tokens' instead.")]);
    expect([(await stubborn.client.ask(asking())).failure.fault, stubborn.requests.length]).toEqual(["rejected", 2]);
  });
});

test("an enum's value is read whatever its capitals", async () => {
  const schema = z.object({ all: z.array(z.object({ kind: z.enum(["major", "minor"]), text: z.string() })) });
  const { client } = await clientOf([{ all: [{ kind: "Minor", text: "Major" }] }]);
  expect(await client.ask(asking("Sort.", { schema }))).toEqual({ reply: { all: [{ kind: "minor", text: "Major" }] } });
});

test("the stand-in refuses a schema that a provider would", async () => {
  const { client } = await clientOf([{ text: "Here." }]);
  const { failure } = await client.ask(asking("Say.", { schema: z.object({ text: z.string().max(9).optional() }) }));
  expect(failure.detail).toContain("optional text,maxLength");
});

test("a server that silently cuts the prompt is caught", async () => {
  const { client } = await clientOf([new Mishap("bad JSON", { inputTokens: 4_096 })]);
  expect((await client.ask(asking("word ".repeat(20_000)))).failure.fault).toBe("too-long");
});

test.each([
  ['<think>Perhaps {"text": 1}?</think>```json\n{"text": "A."}\n```', "A."],
  [String.raw`{"text": "$\frac{\beta}{\tau}$ in \ref{a}"}`, String.raw`$\frac{\beta}{\tau}$ in \ref{a}`],
])("reads %s", async (reply, text) => {
  expect(await (await clientOf([reply])).client.ask(asking())).toEqual({ reply: { text } });
});

test("calls side by side stay within the budget, and use it", async () => {
  const { client } = await clientOf([{ text: "Here." }], 10_000);
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, at) => client.ask(asking(`${at} ${"word ".repeat(800)}`))),
  );
  const { input, output } = client.budget.used;
  expect(input + output).toBeLessThanOrEqual(10_000);
  expect(input + output).toBeGreaterThan(7_000);
  expect(new Set(answers.map(({ failure }) => failure?.fault))).toEqual(new Set([undefined, "budget"]));
});

test("the second model checks, each has its own cache, and a damaged entry is a miss", async () => {
  const { client, requests } = await clientOf([{ text: "Here." }], undefined, {
    PAPERGATE_MODEL: "compatible:writer,compatible:checker",
  });
  for (const isCheck of [false, true, false, true]) await client.ask(asking("Say it.", { isCheck }));
  expect(requests.map(({ body }) => body.model)).toEqual(["writer", "checker"]);
  const folder = join(process.env.PAPERGATE_CACHE, "replies");
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), '{"version":1,"reply":{"te');
  expect(await client.ask(asking("Say it."))).toEqual({ reply: { text: "Here." } });
  expect(requests).toHaveLength(3);
});
