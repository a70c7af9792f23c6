// Node's own rules for Windows paths, over a disk that appears as drive C. This is a stand-in for Windows, not Windows.
import { describe, expect, test, vi } from "vitest";
import { pathWithin } from "../../src/paper/workspaces.ts";
import { audit } from "../../src/pipeline/audit.ts";
import { folderWith } from "../support/folder.ts";

const { onDisk, onDrive } = vi.hoisted(() => ({
  onDisk: (path) => (typeof path === "string" ? path.replace(/^c:/i, "").replaceAll("\\", "/") : path),
  onDrive: (path) => `C:${path.replaceAll("/", "\\")}`,
}));
vi.mock("node:path", async (original) => {
  const { win32 } = await original();
  return { ...win32, default: win32 };
});
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const translated = Object.keys(fs)
    .filter((name) => name.endsWith("Sync"))
    .map((name) => [name, (path, ...rest) => fs[name](onDisk(path), ...rest)]);
  const realpathSync = (path) => onDrive(fs.realpathSync(onDisk(path)));
  return {
    ...fs,
    ...Object.fromEntries(translated),
    realpathSync: Object.assign(realpathSync, { native: realpathSync }),
  };
});

const FILES = {
  ".git/HEAD": "",
  "my 论文/main.tex":
    "\\documentclass{article}\r\n\\begin{document}\r\n\\input{parts/a}\\input{parts/b}\r\n\\end{document}\r\n",
  "my 论文/parts/a.tex": "Text.\r\nSee~\\ref{one}.\r\n",
  "my 论文/parts/b.tex": "See~\\ref{two}.\r\n",
};
const placesIn = async (cwd: string, path?: string) => {
  const [{ findings }] = (await audit({ cwd, path })).report.papers;
  return findings.filter(({ rule }) => rule === "refs/undefined").map(({ file, line }) => `${file}:${line}`);
};

describe("with Windows paths", () => {
  const root = folderWith(FILES);
  test.each([
    ["nothing", undefined],
    ["backslashes", ".\\my 论文\\main.tex"],
    ["a closing backslash", "my 论文\\"],
    ["a drive letter", `${root}\\my 论文\\main.tex`],
    ["a small drive letter and both slashes", `${root.replace("C:", "c:")}/my 论文/main`],
  ])("given %s, the report's paths have forward slashes", async (_, path) => {
    expect(root).toMatch(/^C:\\/);
    expect(await placesIn(root, path)).toEqual(["my 论文/parts/a.tex:2", "my 论文/parts/b.tex:1"]);
  });

  test("the config may have backslashes", async () => {
    const config = "papers:\r\n  - main: .\\my 论文\\main.tex\r\nignore:\r\n  - my 论文\\parts\\b.tex\r\n";
    expect(await placesIn(folderWith({ ...FILES, ".github/papergate.yml": config }))).toEqual([
      "my 论文/parts/a.tex:2",
    ]);
  });

  test.each([
    ["C:\\Users\\ann\\main.tex", "from the repository's root"],
    ['"paper\\thesis.tex"', "Write the path with /"],
    ['"paper\\main.tex"', "Write a path with /"],
  ])("the config's main %s is refused with the reason", async (main, reason) => {
    const folder = folderWith({ ...FILES, ".github/papergate.yml": `papers:\n  - main: ${main}\n` });
    await expect(placesIn(folder)).rejects.toThrow(new RegExp(`papergate.yml:2: .*${reason}`));
  });

  test("another drive, a network share and a folder above are outside", () => {
    const others = ["D:\\repo\\a.tex", "\\\\host\\share\\a.tex", "C:\\repo\\..\\a.tex", "C:\\repository\\a.tex"];
    expect(others.map((path) => pathWithin("C:\\repo", path))).toEqual(Array(4).fill(undefined));
  });
});
