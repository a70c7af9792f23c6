import { symlinkSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { rasterHeader } from "../../src/paper/graphics/raster.ts";
import { readPaper } from "../../src/paper/read.ts";
import { placeOf } from "../../src/paper/source.ts";
import { diskWorkspace, editedWorkspace, memoryWorkspace } from "../../src/paper/workspaces.ts";
import { folderWith } from "../support/folder.ts";

const article = (text: string) =>
  `\\documentclass{article}\n% note\n\\begin{document}\n${text}\n\n\\ref{x}\n\\end{document}\n`;

describe("a file as people save it reads like a clean one", () => {
  const western = "Schrödinger’s café";
  const chinese = "本文提出一种新的方法，并给出实验结果。";
  test.each([
    ["a byte-order mark", western, Buffer.from(`\uFEFF${article(western)}`)],
    ["CRLF", western, Buffer.from(article(western).replaceAll("\n", "\r\n"))],
    ["CR", western, Buffer.from(article(western).replaceAll("\n", "\r"))],
    ["UTF-16LE", chinese, iconv.encode(article(chinese), "utf-16le", { addBOM: true })],
    ["UTF-16BE with no mark", western, iconv.encode(article(western), "utf-16be")],
    ["Windows-1252", western, iconv.encode(article(western), "windows-1252")],
    ["GBK", chinese, iconv.encode(article(chinese), "gbk")],
    [
      "one Latin-1 line in UTF-8",
      western,
      Buffer.concat([Buffer.from(article(western)), Buffer.from("% é", "latin1")]),
    ],
  ])("%s", async (_, text, bytes) => {
    const paper = await readPaper(memoryWorkspace({ "main.tex": bytes }), "main.tex");
    expect([paper.passages[0].text, placeOf(paper.references[0])]).toEqual([text, "main.tex:6"]);
  });
});

test("nothing outside the repository is read, by path or by link", async () => {
  const outer = folderWith({
    "secret.tex": "\\label{leak}",
    "repo/.git/config": "\\label{leak}",
    "repo/inside.tex": "\\label{fine}",
  });
  const root = join(outer, "repo");
  symlinkSync(join(outer, "secret.tex"), join(root, "link.tex"));
  symlinkSync(outer, join(root, "folder"));
  symlinkSync("inside.tex", join(root, "alias.tex"));
  const names = ["../secret", join(outer, "secret"), "link", "folder/secret", ".git/config", "alias"];
  const main = article(names.map((name) => `\\input{${name}}`).join(""));
  const workspace = diskWorkspace(root);
  const withMain = {
    ...workspace,
    size: (path: string) => (path === "main.tex" ? main.length : workspace.size(path)),
    read: (path: string) => (path === "main.tex" ? Buffer.from(main) : workspace.read(path)),
  };
  const paper = await readPaper(withMain, "main.tex");
  expect(paper.labels.map(({ key }) => key)).toEqual(["fine"]);
  expect(paper.requests.filter(({ kind }) => kind === "input").map(({ miss }) => miss)).toEqual([
    ...Array(5).fill("outside"),
    undefined,
  ]);
  expect(await workspace.find("", ["tex"])).toEqual(["alias.tex", "inside.tex"]);
});

test("a part of a file is read, under the same guard as all of it", () => {
  const files = { "a.txt": "0123456789" };
  const edited = editedWorkspace(memoryWorkspace({ "a.txt": "old" }), new Map([["a.txt", Buffer.from("0123456789")]]));
  for (const workspace of [diskWorkspace(folderWith(files)), memoryWorkspace(files), edited]) {
    expect([2, 8, 20].map((start) => workspace.readPart("a.txt", start, 3).toString())).toEqual(["234", "89", ""]);
    expect(() => workspace.readPart("../a.txt", 0, 1)).toThrow("not a file of this repository");
  }
});

test("a JPEG's size is found behind long metadata", async () => {
  const segment = `\xff\xe2\xff\xff${"\0".repeat(0xfffd)}`;
  const frame = `\xff\xc0\0\x11\x08\0\x20\0\x40${"\0".repeat(12)}`;
  const workspace = memoryWorkspace({ "a.jpg": Buffer.from(`\xff\xd8${segment}${segment}${frame}`, "latin1") });
  expect((await rasterHeader(workspace, "a.jpg"))?.pixels).toEqual({ width: 64, height: 32 });
});
