import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PDFDocument } from "pdf-lib";
import { expect, test } from "vitest";
import { article } from "../length/typeset.ts";
import { LOCAL_TEX } from "../support/command-host.ts";
import { commit, folderWith, git, repositoryWith } from "../support/folder.ts";
import { changed, diff, simple } from "./diffing.ts";

async function picture(word: string) {
  const pdf = await PDFDocument.create();
  pdf.addPage([120, 40]).drawText(word, { x: 5, y: 15, size: 12 });
  return pdf.save();
}

test("marks a paper of many files against a tag, though its main file has moved", async () => {
  const preamble = "\\usepackage{graphicx,import,subfiles}\\input{macros}";
  const main = article("\\include{one}\n\\import{parts/}{two}\n\\subfile{parts/three}", preamble);
  const sub = (word: string) =>
    `\\documentclass[../new]{subfiles}\n\\begin{document}\nOtters ${word}.\n\\end{document}\n`;
  const root = repositoryWith({
    "paper/old.tex": main,
    "paper/macros.tex": "\\newcommand{\\score}{71.5}\n\\newcommand{\\gone}{\\omega}\n",
    "paper/one.tex": "We score \\score{} points. Take $\\gone=1$.\n\\endinput\nNotes.\n",
    "paper/parts/two.tex": "\\includegraphics{plot}\n\nAs planned.\n\n\\includegraphics{extra}\n",
    "paper/parts/plot.pdf": await picture("Oldplot"),
    "paper/parts/extra.pdf": await picture("Lostplot"),
    "paper/parts/three.tex": sub("swim"),
  });
  git(root, "tag", "submitted");
  renameSync(join(root, "paper/old.tex"), join(root, "paper/new.tex"));
  rmSync(join(root, "paper/parts/extra.pdf"));
  commit(root, {
    "paper/macros.tex": "\\newcommand{\\score}{84.2}\n",
    "paper/one.tex": "We score \\score{} points.\n\\endinput\nNotes.\n",
    "paper/parts/two.tex": "\\includegraphics{plot}\n\nAs planned.\n",
    "paper/parts/plot.pdf": await picture("Newplot"),
    "paper/parts/three.tex": sub("dive"),
  });
  const { outcome, said, text } = await diff(root, "submitted please");
  expect(outcome).toBe("done");
  for (const word of ["71.5", "84.2", "ω", "Oldplot", "Newplot", "Lostplot", "swim", "dive"])
    expect(text).toContain(word);
  expect(text).not.toContain("Notes");
  expect(said).toContain("paper/new.tex against submitted");
  expect(said).not.toContain("Not marked");
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("spells out a deleted citation and label, in Latin-1 with Windows line ends", async () => {
  const saved = (body: string) =>
    Buffer.from(
      article(
        `${body}\n\\bibliographystyle{plain}\\bibliography{refs}`,
        "\\usepackage[latin1]{inputenc}\\usepackage[T1]{fontenc}\\usepackage{lmodern}",
      ).replaceAll("\n", "\r\n"),
      "latin1",
    );
  const entry = (key: string, name: string) => `@misc{${key}, author={A. ${name}}, title={Made up}, year={2020}}\n`;
  const { text, said } = await diff(
    changed(
      {
        "main.tex": saved("\\section{Aims}\\label{sec-aims}\nA maçã, see \\ref{sec-aims} and \\cite{a,b}."),
        "refs.bib": entry("a", "Alder") + entry("b", "Birch"),
      },
      { "main.tex": saved("\\section{Aims}\nA limão, see \\cite{a}."), "refs.bib": entry("a", "Alder") },
    ),
  );
  for (const word of ["maçã", "limão", "(sec-aims)", "(Birch2020)"]) expect(text).toContain(word);
  expect(text).not.toContain("?");
  expect(said).toContain("The changes to refs.bib.");
});

test("shows both versions of a table whose columns changed, and names what it cannot mark", async () => {
  const paper = (table: string, word: string) => ({
    "main.tex": article(
      `\\begin{table}\\begin{tabular}${table}\\\\\\hline\\end{tabular}\\end{table}
\\tikz{\\node{a ${word} red fox};}
\\begin{tikzpicture}\\node{${word}};\\end{tikzpicture}`,
      `\\usepackage{tikz}\\usepackage{ulem}\\author{${word}}`,
    ),
  });
  const { text, said } = await diff(
    changed(paper("{ll}\\hline Elk & 11", "quick"), paper("{lll}\\hline\\multicolumn{2}{c}{Moose} & 22", "slow")),
  );
  expect(text).toMatch(/Elk11.*Moose22/);
  expect(said).toMatch(/1 new or changed drawing.*the authors.*inside \\tikz/s);
  expect(said).not.toContain("did not build");
});

test("takes the marks from only the passage that breaks the build", async () => {
  const { outcome, text, said } = await diff(
    changed(
      { "main.tex": article("Herons wade in pools.\n\nA box follows.\n") },
      { "main.tex": article("Herons fish in pools.\n\nA box follows. \\fboxsep=2pt \\fbox{Here}\n") },
    ),
  );
  expect(outcome).toBe("done");
  expect(text).toMatch(/wade.*fish.*\[Changed,butnotmarked\]Aboxfollows/);
  expect(said).toContain("1 passage that did not build");
});

test("does not let TeX read on past a broken mark", async () => {
  // The loop ends only if the assignment before it works, which it does not with marks.
  const body = "\\fboxsep=2pt \\spin";
  const paper = (text: string) => ({
    "main.tex": article(`Herons wade.\n\n${text}\n`, "\\def\\spin{\\ifdim\\fboxsep=2pt \\else\\expandafter\\spin\\fi}"),
  });
  const { said } = await diff(changed(paper(""), paper(body)), "", { build: { ...LOCAL_TEX, timeoutSeconds: 60 } });
  expect(said).toContain("1 passage that did not build");
  expect(said).not.toContain("With every mark");
});

test("says so when only comments changed", async () => {
  const root = changed(simple("lake"), { "main.tex": `% A remark\n${simple("lake")["main.tex"]}` });
  expect(await diff(root)).toMatchObject({
    outcome: "done",
    headline: expect.stringContaining("No changes"),
    text: "",
  });
});

test("blames a paper that does not build, at its own line", async () => {
  const { outcome, headline, said } = await diff(changed(simple("lake"), simple("\\undefinedpond")));
  expect([outcome, headline]).toEqual(["failed", "The paper does not build, so its changes cannot be marked"]);
  expect(said).toContain("main.tex:4");
});

test("leaves out a file beyond the repository that the earlier version read", async () => {
  const outside = join(folderWith({ "notes.tex": "Elsewhere" }), "notes.tex");
  const { text } = await diff(changed(simple(`lake \\input{${outside}}`), simple("pond")));
  expect(text).toMatch(/lake.*pond/);
  expect(text).not.toContain("Elsewhere");
});

test("refuses an unknown revision, a new paper, and a run with no builds", async () => {
  const root = changed({ "README.md": "Soon." }, simple("lake"));
  await expect(diff(root, "v9")).rejects.toThrow('"v9" is not a commit');
  await expect(diff(root)).rejects.toThrow("main.tex is new since");
  await expect(diff(root, "", { build: undefined })).rejects.toThrow("needs a build");
});
