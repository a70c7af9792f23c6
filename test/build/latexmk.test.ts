import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { RepositoryCopy } from "../../src/build/copy.ts";
import { Layout } from "../../src/build/layout.ts";
import { readPaper } from "../../src/paper/read.ts";
import { diskWorkspace } from "../../src/paper/workspaces.ts";
import { folderWith } from "../support/folder.ts";
import { article, build, buildIn, pathWith } from "./building.ts";

const BIB = "@misc{one, author = {A. Author}, title = {A made-up work}, year = 2020}\n";
const CITING = "\\cite{one}\\bibliographystyle{plain}\\bibliography{refs}";
const BBL = "\\begin{thebibliography}{1}\\bibitem{one}\\label{committed}A. Author.\\end{thebibliography}\n";

describe("a build", () => {
  test("gives TeX's answers, and writes nothing into the paper's folder", async () => {
    const body =
      "\\section{A}\\label{a}\\label{a}\n\\input{part}\n\\cref{lost} \\ac{CI} \\citep{one,nobody}\\bibliographystyle{plainnat}\\bibliography{refs}";
    const preamble = "\\usepackage{natbib,hyperref,cleveref,acronym}\\acrodef{CI}{continuous integration}";
    const root = folderWith({
      "main.tex": article(body, preamble),
      "part.tex": "\n\\ref{gone}\n",
      "refs.bib": BIB,
      "old.tex": "",
    });
    const result = await buildIn(root);
    expect(result).toMatchObject({ status: "ok", engine: "pdflatex", texlive: expect.any(Number) });
    expect(result.answers).toMatchObject({
      files: ["main.tex", "part.tex", "refs.bib"],
      undefinedReferences: [
        { key: "gone", file: "part.tex", line: 2 },
        { key: "lost", file: "main.tex", line: 6 },
      ],
      undefinedCitations: [{ key: "nobody", file: "main.tex", line: 6 }],
      duplicateLabels: ["a"],
    });
    expect(result.answers.labels.get("a")).toEqual({ number: "1", page: "1" });
    expect(readdirSync(root).sort()).toEqual(["main.tex", "old.tex", "part.tex", "refs.bib"]);
  });

  test("runs Biber", async () => {
    const main = article("\\cite{one,nobody}\\printbibliography", "\\usepackage{biblatex}\\addbibresource{refs.bib}");
    const result = await build({ "main.tex": main, "refs.bib": BIB });
    expect(result.detail).toBeUndefined();
    expect(result.answers).toMatchObject({ files: ["main.tex", "refs.bib"], undefinedCitations: [{ key: "nobody" }] });
  });

  test.each(["xelatex", "lualatex"])("runs %s", async (engine) => {
    const main = `% !TeX program = ${engine}\n${article("Fine.\nNot ≤ fine.", "\\usepackage{fontspec}")}`;
    expect(await build({ "main.tex": main })).toMatchObject({
      status: "ok",
      engine,
      messages: [{ kind: "missing-glyph", about: "≤", file: "main.tex", line: 6 }],
    });
  });

  test("uses a committed .bbl only when there is no .bib", async () => {
    const files = { "main.tex": article(CITING), "main.bbl": BBL };
    expect((await build(files)).answers.labels.has("committed")).toBe(true);
    expect((await build({ ...files, "refs.bib": BIB })).answers.labels.has("committed")).toBe(false);
  });

  test("takes no stale file for a result", async () => {
    const stale = { "main.pdf": "%PDF stale", "main.aux": "\\broken", "main.toc": "\\broken" };
    expect(await build({ "main.tex": article(""), ...stale })).toMatchObject({
      status: "failed",
      detail: "The document has no pages.",
    });
    expect((await build({ "main.tex": article("\\tableofcontents"), ...stale })).status).toBe("ok");
  });

  test("resolves paths from the repository's root, and keeps two papers' PDFs apart", async () => {
    const root = folderWith({
      "a/main.tex": article("\\input{a/text}"),
      "a/text.tex": "A.",
      "a-main.tex": article("B."),
    });
    const job = { outFolder: folderWith() };
    expect((await buildIn(root, { main: "a/main.tex", job })).answers.files).toEqual(["a/main.tex", "a/text.tex"]);
    await buildIn(root, { main: "a-main.tex", job });
    expect(readdirSync(job.outFolder)).toHaveLength(2);
  });

  test.each(["my paper (v2)", "论文", "-draft", "a`>x`;$(b)&%~\"'"])("takes a main file named %s", async (name) => {
    const main = `the folder/${name}.tex`;
    const result = await build({ [main]: article(`${CITING}\n\\ref{x}`), [`the folder/${name}.bbl`]: BBL }, { main });
    expect(result.answers).toMatchObject({ undefinedCitations: [], undefinedReferences: [{ file: main, line: 5 }] });
  });

  test("frames an EPS figure that cannot be converted, and says so", async () => {
    const main = article("\\includegraphics{plot.eps}", "\\usepackage{graphicx}");
    const eps = "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 100 100\nnosuchoperator\n";
    expect(await build({ "main.tex": main, "plot.eps": eps })).toMatchObject({
      status: "ok",
      detail: expect.stringContaining("EPS"),
    });
    expect(await build({ "main.tex": main })).toMatchObject({ status: "failed", cause: "paper" });
  });

  test("finds the user's own packages and fonts", async () => {
    const font = execFileSync("kpsewhich", ["lmmono10-regular.otf"], { encoding: "utf8" }).trim();
    const home = folderWith({ "texmf/tex/latex/mine.sty": "", ".fonts/own.otf": readFileSync(font) });
    vi.stubEnv("HOME", home);
    // Another PATH, so that TeX is looked for afresh.
    vi.stubEnv("PATH", pathWith({}));
    const main = article('\\font\\x="[\\string~/.fonts/own.otf]" \\x Text.', "\\usepackage{mine}");
    const result = await build({ "main.tex": main }, { job: { engine: "xelatex" } });
    vi.unstubAllEnvs();
    expect(result.detail).toBeUndefined();
    expect(readdirSync(join(home, ".fonts"))).toEqual(["own.otf"]);
  });

  test("sorts a nomenclature", async () => {
    const main = article(
      "Text.\\nomenclature{x}{\\label{listed}A length}\\printnomenclature",
      "\\usepackage{nomencl}\\makenomenclature",
    );
    expect((await build({ "main.tex": main })).answers.labels.has("listed")).toBe(true);
  });
});

describe("the cause of a failure", () => {
  test.each([
    ["paper", article("\\oops"), {}],
    ["missing-package", article("Text.", "\\usepackage{notinstalled}"), {}],
    ["missing-package", article("Text.", "\\usepackage[notalanguage]{babel}"), {}],
    ["missing-package", article("\\font\\x=nosuchfont \\x Text."), {}],
    ["shell-escape", article("\\immediate\\write18{echo a > made.tex}\\input{made}"), {}],
    [
      "latexmkrc",
      article("Text.", "\\usepackage{ours}"),
      { latexmkrc: "ensure_path('TEXINPUTS', './sty//');", "sty/ours.sty": "" },
    ],
  ])("%s (%#)", async (cause, main, files) => {
    const result = await build({ "main.tex": main, ...files });
    expect(result).toMatchObject({ status: "failed", cause });
    expect(result.pdf).toBeUndefined();
  });

  test("goes when the latexmkrc is allowed, wherever that puts its output", async () => {
    const latexmkrc = "ensure_path('TEXINPUTS', './sty//'); $out_dir = 'build';";
    const files = { "main.tex": article("Text.", "\\usepackage{ours}"), latexmkrc, "sty/ours.sty": "" };
    expect((await build(files, { options: { latexmkrc: true } })).status).toBe("ok");
  });
});

describe("the copy", () => {
  test("leaves out what is hidden, huge or unrelated, and survives a loop of links", async () => {
    const root = folderWith({
      "paper/main.tex": article("\\input{../tables/one}"),
      "paper/weights.bin": "",
      "paper/.env": "",
      "tables/one.tex": "",
      "data/rows.parquet": "",
      "node_modules/x/x.tex": "",
    });
    truncateSync(join(root, "paper/weights.bin"), 3 * 2 ** 30);
    symlinkSync("..", join(root, "paper/up"));
    const paper = await readPaper(diskWorkspace(root), "paper/main.tex");
    const target = folderWith();
    new RepositoryCopy(paper, new Layout(paper), []).writeTo(target);
    expect(readdirSync(target, { recursive: true }).sort()).toEqual([
      "paper",
      "paper/main.tex",
      "tables",
      "tables/one.tex",
    ]);
  });

  test("gains a file that only TeX knows it needs", async () => {
    const body = "\\lowercase{\\def\\n{RUN}}\\input{../results/\\n1.out}\\input{../results/\\n2.out}";
    const files = { "paper/main.tex": article(body), "results/run1.out": "One.", "results/run2.out": "Two." };
    expect((await build(files, { main: "paper/main.tex" })).answers?.files).toContain("results/run2.out");
  });
});
