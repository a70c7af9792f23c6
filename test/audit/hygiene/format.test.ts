import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { exampleFiles } from "../../../src/audit/example.ts";
import { format } from "../../../src/audit/hygiene/format.ts";
import { readPaper } from "../../../src/paper/read.ts";
import { diskWorkspace } from "../../../src/paper/workspaces.ts";
import { examine, NOT_BUILT } from "../../../src/pipeline/examine.ts";
import { resolveTarget } from "../../../src/venue/resolve.ts";
import { type Files, folderWith } from "../../support/folder.ts";
import { installStandIns, strictSettings } from "../../support/rule-tester.ts";

afterEach(() => vi.unstubAllEnvs());

const paperWith = (files: Files = {}) => folderWith(exampleFiles({ body: "Text.", files }));

async function audit(root: string) {
  const paper = await readPaper(diskWorkspace(root), "main.tex");
  return examine(paper, resolveTarget(paper, {}), NOT_BUILT, strictSettings(), { rules: [format] });
}

test("is skipped, not passed, when the only tex-fmt is the repository's own", async () => {
  const root = paperWith({ "bin/tex-fmt": '#!/bin/sh\n: > "$0.ran"\n' });
  chmodSync(join(root, "bin/tex-fmt"), 0o755);
  vi.stubEnv("PATH", join(root, "bin"));
  const { skipped, passed } = await audit(root);
  expect(skipped).toEqual([{ check: "hygiene/format", reason: "tex-fmt is not installed." }]);
  expect(passed).toEqual([]);
  expect(existsSync(join(root, "bin/tex-fmt.ran"))).toBe(false);
});

test.each([
  [{}, "--check --nowrap --noconfig source.tex\n"],
  [
    { "tex-fmt.toml": 'tabsize = 4\nstdin = true\ncheck = false\nplugin = "x"\n' },
    "--check --nowrap --config tex-fmt.toml source.tex\ntabsize = 4\n",
  ],
])("passes on only layout settings: %j", async (files, seen) => {
  const log = join(folderWith(), "log");
  installStandIns({ "tex-fmt": `{ echo "$@"; cat tex-fmt.toml; } > "${log}"; exit 0` });
  expect((await audit(paperWith(files))).passed).toEqual(["hygiene/format"]);
  expect(readFileSync(log, "utf8")).toBe(seen);
});

test.each([
  [{}, "tex-fmt could not check main.tex: error: unexpected argument"],
  [{ "tex-fmt.toml": 'tabsize = "wide"' }, 'Cannot use tex-fmt.toml: "tabsize" is not valid'],
])("a failure is no finding: %j", async (files, reason) => {
  installStandIns({ "tex-fmt": "echo 'error: unexpected argument' >&2; exit 2" });
  const { findings, skipped } = await audit(paperWith(files));
  expect(findings).toEqual([]);
  expect(skipped).toEqual([{ check: "hygiene/format", reason }]);
});
