// A real model's replies, played back through `npm run eval:review`. The sceptic's verdicts go by position, so a change
// to examples/paper, to the planting or to consolidation needs a new recording.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { briefs } from "../../src/review/briefs.ts";
import { folderWith } from "../support/folder.ts";
import { startModel } from "../support/model-server.ts";

test("the recorded review of examples/paper finds the planted errors, on their lines", async () => {
  const recorded = JSON.parse(readFileSync(new URL("recorded-run.json", import.meta.url), "utf8"));
  const readers = Object.entries({ ...briefs().committee.roles, ...briefs().lanes.lanes });
  const { variables } = await startModel(({ step, prompt }) => {
    if (step === "section") return recorded.sections.shift();
    if (step === "across") return recorded.across[readers.find(([, { brief }]) => prompt.includes(brief))[0]];
    return step === "sceptic" ? recorded.sceptic : recorded.single;
  });
  const json = join(folderWith(), "run.json");
  const { stdout } = await execa("npm", ["run", "eval:review", "--", "examples/paper", "--json", json], {
    env: variables(),
  });
  expect(stdout).toMatch(/Recall +\| 10 of 10 \| +10 of 10 \|\n\| Findings +\| +12 \| +14 \|/);

  const { review, findings } = JSON.parse(readFileSync(json, "utf8")).review;
  expect(review).toMatchObject({ status: "ok", dropped: { unquoted: 0, unsourced: 0, unchecked: 0 } });
  const placeOf = (words: RegExp) =>
    findings.filter(({ title }) => words.test(title)).map(({ file, line }) => `${file.replace(/.*\//, "")}:${line}`);
  expect([/adds the two losses/, /denotes both/, /safety-critical/].map(placeOf)).toEqual([
    ["method.tex:12"],
    ["method.tex:27"],
    ["conclusion.tex:13"],
  ]);
});
