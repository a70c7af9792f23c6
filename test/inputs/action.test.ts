// The bundled Action, with a zip or a PDF as its path.
import { expect, test } from "vitest";
import { mainTex, PAPER, paperOnGitHub } from "../action/paper.ts";
import { stageAction } from "../support/actions/staged-action.ts";
import { pullRequestEvent } from "../support/github/events.ts";
import { frontPage, pdfOf, REFERENCES } from "./pdfs.ts";
import { zipOfFiles } from "./zips.ts";

test.each([
  ["paper.zip", "`main.tex:", async () => zipOfFiles({ ...PAPER, "main.tex": mainTex({ middle: "TODO: run it.\n" }) })],
  ["paper.pdf", "paper.pdf#page=1", () => pdfOf([frontPage({ text: ["TODO: run it."] }), REFERENCES])],
])("a pull request that brings a TODO in %s fails", async (path, place, make) => {
  const { site, run } = await paperOnGitHub(stageAction(), { tex: "none", path, stage: "anonymous" });
  const pull = await site.openPull("edit", {
    [path]: await make(),
    "main.tex": mainTex({ middle: "Another line.\n" }),
  });
  const result = await run(pullRequestEvent(site, pull));
  expect([result.exitCode, result.refusals], result.log).toEqual([1, []]);
  expect(await site.inlineComments(pull)).toEqual([]);
  expect(result.jobSummary).toContain(place);
  expect(result.jobSummary).not.toContain("/main.tex#");
});
