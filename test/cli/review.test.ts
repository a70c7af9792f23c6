import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { FILES, OVERCLAIM, reviewer, sieve, withFreshCaches } from "../review/script.ts";
import { stagedCli } from "../support/cli.ts";
import { folderWith, writeFiles } from "../support/folder.ts";
import { startModel } from "../support/model-server.ts";

withFreshCaches();
const audit = (cwd, env, ...args) =>
  execa(process.execPath, [stagedCli(), "audit", "--no-compile", ...args], {
    cwd,
    env: { FORCE_COLOR: "0", ...env },
    reject: false,
  });

test.each(["openai", "anthropic", "google", "compatible"])(
  "the bundle reviews through %s, and writes the four files",
  async (provider) => {
    const [cwd, out] = [folderWith(FILES), folderWith()];
    const { variables } = await startModel(reviewer());
    const { exitCode, stdout } = await audit(cwd, variables(provider), "--mode", "review", "--out", out);
    expect([exitCode, stdout]).toEqual([
      0,
      expect.stringMatching(/Model review \(2\).*main\.tex:10:1.*7\.6 of 10.*17 calls/s),
    ]);
    const read = (name) => readFileSync(join(out, name), "utf8");
    expect(JSON.parse(read("final_issues.json"))).toMatchObject([{ source_kind: "llm", quote_verified: true }, {}]);
    expect(read("overall_assessment.txt")).toContain(`Fix first\n1. Doubtful: ${OVERCLAIM}`);
    expect(read("review_report.md")).toContain("## Moderate findings");
    expect(read("revision_roadmap.md").match(/^- \[ \]/gm)).toHaveLength(2);
    expect(readdirSync(cwd)).toEqual(["main.tex", "refs.bib"]);
  },
);

test("a re-audit compares with a report in either format, as Windows saves it, or with the last run", async () => {
  const [cwd, out] = [folderWith({ ...FILES, "main.tex": sieve({ end: "See~\\ref{gone}.\n" }) }), folderWith()];
  const { variables } = await startModel(
    reviewer(undefined, { recheck: () => ({ reasoning: "Gone.", status: "fixed", quote: "" }) }),
  );
  await audit(cwd, variables(), "--mode", "deep-review", "--out", out);
  // Runs that look at less must not make it forget the rest.
  await audit(cwd, {});
  await audit(cwd, variables(), "--focus", "literature");
  writeFiles(cwd, { "main.tex": sieve({ claim: "" }) });
  const asPowerShellSaves = iconv.encode(
    readFileSync(join(out, "report.md"), "utf8").replaceAll("\n", "\r\n"),
    "utf-16le",
    { addBOM: true },
  );
  writeFiles(out, { "saved.md": asPowerShellSaves });
  for (const name of [undefined, "report.json", "review_report.md", "saved.md"]) {
    const { stdout } = await audit(
      cwd,
      variables(),
      "--mode",
      "re-audit",
      ...(name ? ["--previous-report", join(out, name)] : []),
    );
    expect(stdout, name).toContain("2 fully addressed, 0 partly addressed, 1 not addressed, 0 new");
  }
});

test("with no model, a deep review gives the static audit and says what it needs", async () => {
  const { exitCode, stdout } = await audit(folderWith(FILES), { PAPERGATE_MODEL: "" }, "--mode", "deep-review");
  expect([exitCode, stdout]).toEqual([0, expect.stringContaining("Not run. No model is configured.")]);
});

test.each([
  [["--mode", "re-audit"], "no earlier audit here"],
  [["--previous-report", "main.tex"], "main.tex is not a report"],
  [["--previous-report", "other.json"], "other.json is not Papergate's JSON report (version:"],
  [["--previous-report", "absent.json"], "Cannot read the previous report"],
  [["--mode", "gate", "--focus", "logic"], "--focus goes with --mode deep-review"],
])("%j is refused", async (args, message) => {
  const { exitCode, stderr } = await audit(folderWith({ ...FILES, "other.json": '{"version": 7}' }), {}, ...args);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});
