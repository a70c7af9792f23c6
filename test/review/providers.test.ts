// Each provider's real client, against a loopback server.
import { LLMock } from "@copilotkit/aimock";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { ModelClient } from "../../src/model/client.ts";
import { modelSettingsFrom, PROVIDERS } from "../../src/model/settings.ts";
import { lineOf } from "../action/paper.ts";
import { auditFiles, findingsOf } from "../support/audits.ts";
import { KEY, Mishap } from "../support/model-server.ts";
import { FILES, OVERCLAIM, reviewer, reviewWith, sieve, WRONG_BOUND, withFreshCaches } from "./script.ts";

withFreshCaches();
const WITH_FAULTS = { "main.tex": sieve({ end: 'See "this" in Table~\\ref{gone}.\n' }) };
const MISHAPS = [
  ["429", "rate limit"],
  ["cut-off", "cut off"],
  ["refusal", "refused to answer"],
  ["bad JSON", "not the JSON"],
  ["hang", "did not answer in time"],
] as const;

describe.each(PROVIDERS)("%s", (provider) => {
  test("a deep review reads each section, hears the committee and the lanes, and posts what survives", async () => {
    const { review, findings, requests } = await reviewWith(reviewer(), {}, {}, provider);
    expect(requests.map(({ step }) => step)).toEqual([
      ...Array(4).fill("section"),
      ...Array(12).fill("across"),
      "sceptic",
    ]);
    expect(review).toMatchObject({ status: "ok", score: 7.6, calls: { made: 17 }, unread: [], failures: [] });
    expect(review.tokens.input).toBe(requests.reduce((sum, { prompt }) => sum + Math.ceil(prompt.length / 4), 0));
    expect(findings.map(({ rule, line, gate_blocker }) => [rule, line, gate_blocker])).toEqual([
      ["review/introduction", lineOf(sieve(), OVERCLAIM), false],
      ["review/method", lineOf(sieve(), WRONG_BOUND), false],
    ]);

    const { body, headers } = requests[4];
    expect(Object.values(headers).join()).toContain(KEY);
    expect(JSON.stringify(requests.map((request) => request.body))).not.toMatch(
      /temperature|tool_choice|private remark|A\. Author/,
    );
    expect(body).toMatchObject(
      {
        openai: { store: false, text: { format: { type: "json_schema", strict: true } } },
        anthropic: {
          output_config: { format: { type: "json_schema" } },
          messages: [{ content: [{ cache_control: { type: "ephemeral" } }, {}] }],
        },
        google: { generationConfig: { responseMimeType: "application/json" } },
        compatible: { response_format: { type: "json_schema" } },
      }[provider],
    );
    const prefixes = requests.slice(4).map(({ prompt }) => prompt.slice(0, prompt.indexOf("</paper>")));
    expect(new Set(prefixes).size, "one prefix, for the provider's cache").toBe(1);
  });

  test.each(MISHAPS)("%s in one lane is partial, and in all of them failed", async (kind, reason) => {
    const alone = findingsOf(await auditFiles({ ...FILES, ...WITH_FAULTS }));
    const run = (script) =>
      reviewWith(script, WITH_FAULTS, {}, provider, kind === "hang" ? { PAPERGATE_MODEL_TIMEOUT: "2" } : {});
    const failed = await run(() => new Mishap(kind));
    expect(failed.review).toMatchObject({ status: "failed", reason: expect.stringContaining(reason) });
    expect(failed.review.score).toBeUndefined();
    expect(findingsOf(failed.report)).toEqual(alone);
    expect(failed.requests.length, "retries are bounded").toBeLessThanOrEqual(32);

    const inMethod = ({ prompt }) => (prompt.includes(WRONG_BOUND) ? new Mishap(kind) : undefined);
    const partial = await run(reviewer(undefined, { section: inMethod }));
    expect(partial.review).toMatchObject({
      status: "partial",
      unread: [{ section: "Method", reason: expect.stringContaining(reason) }],
    });
    expect(partial.findings.map(({ quote }) => `${quote}.`)).toEqual([OVERCLAIM]);
    expect(findingsOf(partial.report).filter(({ source_kind }) => source_kind === "script")).toEqual(alone);
  });

  test("understands a server that somebody else wrote", async () => {
    const mock = new LLMock({ port: 0 }).onMessage(/colour/, { content: '{"colour": "green"}' });
    const url = await mock.start();
    onTestFinished(() => mock.stop());
    const PAPERGATE_MODEL_URL = `${url}/${provider === "google" ? "v1beta" : "v1"}`;
    const settings = modelSettingsFrom({
      PAPERGATE_MODEL: `${provider}:made-up`,
      PAPERGATE_MODEL_KEY: KEY,
      PAPERGATE_MODEL_URL,
    });
    const request = { system: "Be brief.", task: "Name a colour.", schema: z.object({ colour: z.string() }) };
    expect(await new ModelClient(settings, 10_000).ask(request)).toEqual({ reply: { colour: "green" } });
  });
});
