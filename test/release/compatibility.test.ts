// The files in stored-0.1.0/ were written by that release, or read by it. Only the PDFs' paths are shortened.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { readSavedReport } from "../../src/action/saved-report.ts";
import { RULES } from "../../src/audit/catalogue.ts";
import { writeCachedBytes } from "../../src/base/cache.ts";
import { readPreviousReport, storedAudit } from "../../src/cli/earlier-audit.ts";
import { readDiff } from "../../src/github/diff.ts";
import { planComments } from "../../src/github/plan.ts";
import { ACTIONS_BOT } from "../../src/github/state.ts";
import { postedSummaries } from "../../src/github/summary-comment.ts";
import { ownThreads } from "../../src/github/threads.ts";
import { audit } from "../../src/pipeline/audit.ts";
import { mainTex, PAPER } from "../action/paper.ts";
import { PROJECT } from "../support/actions/staged-action.ts";
import { auditFiles, CONFIG } from "../support/audits.ts";
import { commit, folderWith, repositoryWith } from "../support/folder.ts";

const pathOf = (name: string) => join(import.meta.dirname, "stored-0.1.0", name);
const textOf = (name: string) => readFileSync(pathOf(name), "utf8");
const stored = (name: string) => JSON.parse(textOf(`${name}.generated.json`));
const fingerprintsIn = ({ papers }) => papers[0].findings.map(({ fingerprint }) => fingerprint).sort();

function fieldsOf(value, path = ""): string[] {
  if (value === null || typeof value !== "object") return [path];
  const inner = Object.entries(value).flatMap(([key, part]) =>
    fieldsOf(part, Array.isArray(value) ? path : `${path}.${key}`),
  );
  return [path, ...inner];
}

test("every rule id, action input and action output is still there", () => {
  expect(RULES.map(({ id }) => id)).toEqual(expect.arrayContaining(stored("rule-ids")));
  const released =
    "token path venue stage fail-on tex image shell-escape latexmkrc app-login offline model model-key model-url";
  const { inputs, outputs } = parse(readFileSync(join(PROJECT, "action.yml"), "utf8"));
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(released.split(" ")));
  expect(Object.keys(outputs)).toEqual(expect.arrayContaining(["verdict", "body-pages", "report", "pdf"]));
});

test("its config and paper give a report with the same fields and fingerprints", async () => {
  const report = await auditFiles({ [CONFIG]: textOf("papergate.yml"), "main.tex": textOf("main.tex") });
  expect(fingerprintsIn(report)).toEqual(expect.arrayContaining(fingerprintsIn(stored("report"))));
  expect(fieldsOf(report)).toEqual(expect.arrayContaining(fieldsOf(stored("report"))));
});

test("its reports and its stored audit open whole", async () => {
  const kept = stored("audit");
  writeCachedBytes("audits", "paper", JSON.stringify(kept));
  expect(storedAudit("paper")).toEqual(kept);
  expect(await readPreviousReport(pathOf("report.generated.json"))).toEqual(kept);
  expect(await readPreviousReport(pathOf("report.md"))).toEqual(kept);
  const saved = folderWith({ "report.json": textOf("fork-report.generated.json") });
  expect(readSavedReport(saved)).toEqual(stored("fork-report"));
});

test("its comments are recognised, and none is posted again", async () => {
  const { summary, inline } = stored("comments");
  const authors = [ACTIONS_BOT];
  const repository = { comments: async () => [{ id: 1, author: ACTIONS_BOT, body: summary }] };
  expect(await postedSummaries({ repository, pull: 1, authors })).toMatchObject([{ state: { scope: "" } }]);

  const cwd = repositoryWith(PAPER);
  const middle = "See Table~\\ref{tab:missing}.\nOthers agree~\\cite{nobody}.\nTODO: run the ablation.\n";
  const head = commit(cwd, { "main.tex": mainTex({ option: "final", middle }) });
  const { report } = await audit({ cwd, base: "HEAD~" });
  const diff = await readDiff(cwd, report.base, new Set(["main.tex"]));
  const comments = inline.map(({ path, line, body }, id) => {
    return { id, author: ACTIONS_BOT, body, file: path, lines: { start: line, end: line }, review: 1 };
  });
  const planWith = (threads) => planComments({ report, head, scope: "", diff, threads, maxComments: 20 });
  expect(planWith([]).comments).toHaveLength(4);
  expect(planWith(ownThreads(comments, authors, ""))).toMatchObject({ comments: [], edits: [], removals: [] });
});
