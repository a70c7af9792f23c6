import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as z from "zod";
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
])("after %s nothing more is sent, and the key is not repeated", async (_, status, body) => {
  const { client, requests } = await clientOf([new Mishap("status", { status, body })]);
  const answers = [await client.ask(asking()), await client.ask(asking("Again."))];
  expect(answers.map(({ failure }) => failure.fault)).toEqual(["access", "access"]);
  expect(JSON.stringify(answers)).not.toContain(KEY);
  expect(requests).toHaveLength(1);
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
