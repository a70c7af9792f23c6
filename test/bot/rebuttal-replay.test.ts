// A real model's replies, played back in an issue. The inputs and the result are the example in examples/rebuttal.
import { readFileSync } from "node:fs";
import fastGlob from "fast-glob";
import { beforeAll, expect, test } from "vitest";
import { stageAction } from "../support/actions/staged-action.ts";
import { ensureTestImage } from "../support/container.ts";
import { startModel } from "../support/model-server.ts";
import { botOn, HOSTS } from "./hosts.ts";

const example = (name: string) => readFileSync(`examples/rebuttal/${name}`, "utf8");
const PAPER = Object.fromEntries(
  fastGlob.sync("**", { cwd: "examples/paper" }).map((path) => [path, readFileSync(`examples/paper/${path}`, "utf8")]),
);

let installed: string;
beforeAll(() => {
  installed = stageAction();
  ensureTestImage();
});

test.each(HOSTS)("through the %s, three reviews become a paste-ready rebuttal and a follow-up", async (host) => {
  const recorded = JSON.parse(readFileSync(new URL("recorded-rebuttal.json", import.meta.url), "utf8"));
  const { requests, variables } = await startModel(() => recorded[requests.length - 1].reply);

  const { site, say } = await botOn(host, installed, PAPER, { tex: "container", env: variables() });
  const issue = await site.openIssue("The reviews are in");
  const file = (name: string) => site.remote.text(`refs/papergate/${issue}/rebuttal`, name);

  site.isPrivate = false;
  expect(await say(issue, `/rebuttal --limit 5000\n${example("reviews.txt")}`)).toContain("confidential");
  expect(requests).toEqual([]);
  expect(await say(issue, "/continue")).toMatch(/11 concerns from 3 reviewers, and 10 questions[\s\S]*R3-C4/);

  expect(await say(issue, example("answers.txt"))).toMatch(/Ready to paste[\s\S]*3,954 of 5,000 characters/);
  expect(requests[3].prompt).toContain("The number 0.5");
  expect(file("PASTE_READY.txt")).toBe(example("PASTE_READY.txt"));

  expect(await say(issue, example("followup.txt"))).toMatch(/R2-C6.*follows R2-C1/);
  expect(await say(issue, example("followup-answers.txt"))).toContain("Ready to paste");
  expect(file("PASTE_READY_FOLLOWUP_1.txt")).toBe(example("PASTE_READY_FOLLOWUP_1.txt"));
  expect(site.remote.text(`papergate/rebuttal-${issue}`, "REBUTTAL_PROMISES.md").match(/- \[ \]/g)).toHaveLength(8);
  expect(requests.map(({ step }) => step)).toEqual(recorded.map(({ step }) => step));
});
