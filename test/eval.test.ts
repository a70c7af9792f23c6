import { execa } from "execa";
import { expect, test } from "vitest";
import { folderWith } from "./support/folder.ts";

const evaluate = (...args) => execa("npm", ["run", "--silent", "eval", "--", ...args], { reject: false });
const rowOf = (stdout: string, name: string) =>
  new RegExp(`^\\| ${name}[^|]*\\|(.*)\\|$`, "m").exec(stdout)[1].split("|").map(Number.parseFloat);

test("the faults planted in the example paper are found, and more of them than by the linters", async () => {
  const { stdout } = await evaluate("examples/paper", "--rounds", "4");
  const [planted, papergate, chktex, lacheck] = rowOf(stdout, "All \\d\\d kinds");
  expect(planted).toBeGreaterThan(60);
  expect(papergate).toBeGreaterThanOrEqual(95);
  for (const linter of [chktex, lacheck]) expect(linter > 0 && linter < 50).toBe(true);
});

test("a fault counts only on its own line, and only if its correct twin passes", async () => {
  const faults = folderWith({
    "faults.yml": String.raw`
refs/undefined: { wordings: ["«A¦B» word.\n\\ref{gone}"] }
draft/todo: { wordings: ["«TODO¦FIXME»: more."] }
type/ellipsis: { wordings: ["And so on«...¦.»"] }`,
  });
  const { stdout } = await evaluate("examples/paper", "--faults", `${faults}/faults.yml`);
  expect(["refs/undefined", "draft/todo", "type/ellipsis"].map((rule) => rowOf(stdout, rule)[1])).toEqual([0, 0, 100]);
});

test("a folder with no paper is refused", async () => {
  expect(await evaluate(folderWith())).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("No paper") });
});
