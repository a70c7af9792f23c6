import { readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { PapergateError } from "../../src/base/errors.ts";
import { storeAudit, storedAudit } from "../../src/cli/earlier-audit.ts";
import { run as fix } from "../../src/commands/fix/fix.ts";
import { run as length } from "../../src/commands/length/length.ts";
import { audit as exported } from "../../src/index.ts";
import { audit } from "../../src/pipeline/audit.ts";
import { fixAndAudit } from "../../src/pipeline/fix/fix-and-audit.ts";
import { article, auditFiles, CONFIG, findingsOf } from "../support/audits.ts";
import { hostIn } from "../support/command-host.ts";
import { commit, folderWith, repositoryWith, writeFiles } from "../support/folder.ts";
import { type Zipped, zipOf, zipOfFiles } from "./zips.ts";

const PAPER = {
  "main.tex": article("\\section{Aim}\n\\input{parts/aim}"),
  "parts/aim.tex": "We we see \\ref{lost}.\nTODO: more.\n",
};
const MAIN = { name: "main.tex", content: article("Text.") };
const MEGABYTE = 1024 * 1024;

const auditZip = (zip: Buffer, options = {}) => auditFiles({ "paper.zip": zip }, { path: "paper.zip", ...options });
const leftovers = () => readdirSync(tmpdir()).filter((name) => /^papergate-zip|evil/.test(name));

test.each([
  ["at its root", zipOfFiles(PAPER)],
  [
    "under one folder, with litter",
    zipOfFiles({ ...PAPER, "../__MACOSX/p/._main.tex": "", "../.DS_Store": "" }, (name) => join("p", name)),
  ],
  ["with backslashes", zipOfFiles(PAPER, (name) => `.\\${name.replace("/", "\\")}`)],
])("a project %s gives the findings of its folder", async (_, zip) => {
  const [zipped, plain] = [await auditZip(zip), await auditFiles(PAPER)];
  expect(findingsOf(plain).map(({ file }) => file)).toContain("parts/aim.tex");
  expect(zipped.papers).toEqual([{ ...plain.papers[0], archive: "paper.zip" }]);
  expect(leftovers()).toEqual([]);
});

test.each([
  ["gbk", "章节/研究內容"],
  // Its bytes are valid UTF-8 too.
  ["gbk", "图"],
  ["cp437", "résumé/Größe"],
  ["utf8", "résumé"],
  ["utf8", "章节/引言"],
])("names in %s are read with no flag to say so: %s", async (encoding, name) => {
  const files = { "main.tex": article(`\\input{${name}}`), [`${name}.tex`]: "TODO\n" };
  const report = await auditZip(zipOfFiles(files, (path) => iconv.encode(path, encoding)));
  expect(findingsOf(report).map(({ rule, file }) => [rule, file])).toEqual([["draft/todo", `${name}.tex`]]);
});

test.each<[string, Zipped[], RegExp]>([
  ["a path that climbs", [{ name: "../evil.tex" }], /"..\/evil.tex" has "\.\." in its path/],
  ["one that climbs by backslashes", [{ name: "a\\..\\..\\evil.tex" }], /leads out of the zip/],
  ["one among the litter", [{ name: "__MACOSX/../../evil.tex" }], /leads out of the zip/],
  ["an absolute path", [{ name: join(tmpdir(), "evil.tex") }], /has an absolute path/],
  ["a drive", [{ name: "C:\\evil.tex" }], /has an absolute path/],
  ["a control character", [{ name: "a\u001b[2J.tex" }], /control character/],
  ["a link", [{ name: "refs.bib", content: "../other.bib", mode: 0o120777 }], /"refs.bib" is a link/],
  ["a pipe", [{ name: "pipe", mode: 0o010644 }], /device or a pipe/],
  ["a name twice", [{ name: "./main.tex" }], /"main.tex" twice/],
  ["names that differ in case", [{ name: "Main.tex" }], /would overwrite each other/],
  ["names that differ in Unicode form", [{ name: "\u00e9.tex" }, { name: "e\u0301.tex" }], /would overwrite/],
  ["a file that is a folder too", [{ name: "main.tex/a.tex" }], /both a file and a folder/],
  ["encryption", [{ name: "a.tex", content: "a".repeat(40), flags: 1 }], /"a.tex" is encrypted/],
  ["an unknown method", [{ name: "a.tex", method: 14 }], /method 14/],
  ["overlapping entries", [{ ...MAIN, name: "copy.tex", shares: true }], /overlap/],
  [
    "a bomb",
    [
      { name: "a", size: 300 * MEGABYTE },
      { name: "b", size: 300 * MEGABYTE },
    ],
    /limit of 500 MB/,
  ],
  ["a bomb that lies", [{ name: "a", content: Buffer.alloc(MEGABYTE), size: 10 }], /more than the size that it states/],
  ["a wrong checksum", [{ name: "a.tex", content: "Text.", crc: 1 }], /"a.tex" is damaged/],
  ["too many files", Array.from({ length: 10_000 }, () => ({ name: "a", shares: true })), /limit of 10,000 files/],
  [
    "too many folders",
    Array.from({ length: 30 }, (_, n) => ({ name: `${n}/${"a/".repeat(400)}b` })),
    /limit of 10,000/,
  ],
])("%s is refused, and nothing is left", async (_, entries, message) => {
  const error = await auditZip(zipOf([MAIN, ...entries])).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PapergateError);
  expect(error.message).toMatch(/^Cannot unpack paper\.zip: /);
  expect(error.message).toMatch(message);
  expect(leftovers()).toEqual([]);
});

test("a zip that is cut short anywhere is refused", async () => {
  const zip = zipOfFiles(PAPER);
  const isRefused = async (end: number) => {
    await expect(auditZip(zip.subarray(0, end))).rejects.toThrow(/cut short, damaged/);
  };
  await fc.assert(fc.asyncProperty(fc.nat(zip.length - 1), isRefused), { seed: 1, numRuns: 20 });
});

test("a zip without a paper is named, and not its temporary folder", async () => {
  await expect(auditZip(zipOfFiles({ "notes.txt": "" }))).rejects.toThrow("There is no .tex file in paper.zip");
});

test("the zip's own config holds, else the one round it, and on a pull request only the base's", async () => {
  const [inner, outer] = ["papers: [{ venue: acl-long }]", "papers: [{ main: paper.zip, venue: icml-2025 }]"];
  const venueWith = async (files, options = {}) => {
    const cwd = repositoryWith({ [CONFIG]: outer });
    commit(cwd, { "paper.zip": zipOfFiles(files) });
    const { report } = await audit({ cwd, path: "paper.zip", ...options });
    return [report.papers[0].venue, report.notices.length, report.gate.verdict];
  };
  expect(await venueWith({ ...PAPER, [CONFIG]: inner })).toEqual(["acl-long", 0, "FAIL"]);
  expect(await venueWith(PAPER)).toEqual(["icml-2025", 0, "FAIL"]);
  const onPull = { base: "HEAD~1", baseIsExact: true };
  expect(await venueWith({ ...PAPER, [CONFIG]: inner }, onPull)).toEqual(["icml-2025", 1, "FAIL"]);
});

test("a re-audit of a new download finds the last audit of that zip", async () => {
  const cwd = folderWith({ "paper.zip": zipOfFiles(PAPER) });
  storeAudit(await audit({ cwd, path: "paper.zip" }));
  writeFiles(cwd, { "paper.zip": zipOfFiles({ ...PAPER, "parts/aim.tex": "We we see \\ref{lost}.\n" }) });
  const earlier = async (root: string) => storedAudit(root);
  const { report } = await audit({ cwd, path: "paper.zip", mode: "re-audit", earlier });
  expect(report.papers[0].change.fixed.map(({ rule }) => rule)).toEqual(["draft/todo"]);
});

test("what reads works on a zip, and what edits or compares is refused", async () => {
  const cwd = repositoryWith({ "paper.zip": zipOfFiles(PAPER) });
  const invocation = { host: hostIn(cwd, { path: "paper.zip", build: undefined }), flags: {}, input: "" };
  expect((await length(invocation)).headline).toBe("The main body has 6 words");
  expect((await exported({ cwd, path: "paper.zip", compile: false })).papers[0].main).toBe("main.tex");
  await expect(fix(invocation)).rejects.toThrow("fix does not work on a zip");
  await expect(fixAndAudit({ cwd, path: "paper.zip" })).rejects.toThrow("--fix does not work on a zip");
  await expect(audit({ cwd, path: "paper.zip", base: "HEAD" })).rejects.toThrow("--base does not work on a zip");
});
