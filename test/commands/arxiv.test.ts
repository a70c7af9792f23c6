// The whole command, with TeX. Every text here is made up.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { run } from "../../src/commands/arxiv/arxiv.ts";
import { hostIn } from "../support/command-host.ts";
import { type Files, folderWith, repositoryWith } from "../support/folder.ts";

const raw = String.raw;
const article = (body: string, preamble = "") =>
  `\\documentclass{article}\n${preamble}\n\\begin{document}\n${body}\n\\end{document}\n`;

async function arxiv(files: Files, flags = {}) {
  const folder = folderWith({ "arxiv.zip": "stale" });
  const host = hostIn(repositoryWith(files), {}, { out: folder });
  const { outcome, headline, blocks } = await run({ host, flags, input: "" });
  const zip = join(folder, "arxiv.zip");
  const entries = existsSync(zip) ? Object.entries(unzipSync(readFileSync(zip))) : undefined;
  const zipped = entries && Object.fromEntries(entries.map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));
  return { outcome, reply: [headline, ...blocks].join("\n"), zipped, folder };
}

const PAPER: Files = {
  "paper/dunes.tex": article(
    raw`\begin{abstract}Sand moves. % secret
\end{abstract}
\today, minute \the\time. See \cite{sand}\index{sand} \hide{secret} here.\todo{secret \cite{secret}}
\input{../shared/words} and more.
\subimport{parts/}{one}
\subfile{parts/two}
\include{last}
\bibliographystyle{plain}\bibliography{refs}\printindex`,
    raw`\usepackage{makeidx,import,subfiles,verbatim}\makeindex
\newcommand{\hide}[1]{}\newcommand{\todo}[1]{[TODO: #1]}`,
  ),
  "paper/parts/one.tex": "One \\input{inner}\n\\verbatiminput{code.m}\n",
  "paper/parts/inner.tex": "inner% secret",
  "paper/parts/code.m": "% shown\n",
  "paper/parts/two.tex": "\\documentclass[../dunes]{subfiles}\n\\begin{document}\nTwo.\n\\end{document}\nsecret",
  "paper/last.tex": "Last.\n\\begin{comment}\nsecret\n\\end{comment}\n",
  "paper/old.tex": "secret",
  "paper/refs.bib": ["sand", "secret"]
    .map((key) => `@misc{${key}, author={A. Writer}, title={On ${key}}, year=2020}`)
    .join("\n"),
  "shared/words.tex": "% secret\nShared words\n",
};

test("packs what the build read, and nothing private", async () => {
  const { outcome, reply, zipped, folder } = await arxiv(PAPER);
  expect(outcome, reply).toBe("done");
  expect(Object.keys(zipped ?? {}).join(" ")).toBe(
    "dunes.bbl dunes.ind dunes.tex last.tex parent/shared/words.tex parts/code.m parts/inner.tex parts/one.tex parts/two.tex",
  );
  expect(JSON.stringify(zipped)).not.toContain("secret");
  expect(readFileSync(join(folder, "abstract.txt"), "utf8")).toBe("Sand moves.\n");
  expect(reply).toMatch(/\\today[\s\S]*the original minus it[\s\S]*11 of the 1,920/);
});

test("--flatten leaves one .tex file", async () => {
  const { outcome, reply, zipped } = await arxiv(PAPER, { flatten: true });
  expect(outcome, reply).toBe("done");
  expect(Object.keys(zipped ?? {})).toEqual(["dunes.bbl", "dunes.ind", "dunes.tex", "parts/code.m"]);
});

test("a package with another text is not written, and the stale one goes", async () => {
  const { outcome, reply, zipped } = await arxiv({ "main.tex": article("% a line\nThis is line \\the\\inputlineno.") });
  expect([outcome, zipped]).toEqual(["failed", undefined]);
  expect(reply).toMatch(/page 1:\nOriginal: This is line 5\.\nRebuilt: +This is line 4\./);
});

test("text that only seemed hidden stays, with a warning", async () => {
  const main = article("\\iflong Long words.\\fi", raw`\newif\iflong\scantokens\expandafter{\string\longtrue}`);
  const { outcome, reply, zipped } = await arxiv({ "main.tex": main });
  expect(outcome, reply).toBe("done");
  expect(zipped?.["main.tex"]).toContain("Long words.");
  expect(reply).toContain("may still hold text");
});

test("warns of an anonymous paper", async () => {
  const style = raw`\DeclareOption{preprint}{}\DeclareOption{final}{}\ProcessOptions`;
  const { reply } = await arxiv({
    "main.tex": article("Text.", raw`\usepackage{neurips_2025}`),
    "neurips_2025.sty": style,
  });
  expect(reply).toContain("still anonymous");
});

test("a paper that does not build gets its error", async () => {
  const { outcome, reply, zipped } = await arxiv({ "main.tex": article(raw`\nothing`) });
  expect([outcome, zipped]).toEqual(["failed", undefined]);
  expect(reply).toContain("main.tex:4");
});
