import { describe, expect, test } from "vitest";
import { openPdf } from "../../src/build/pdf/open.ts";
import { lengthSchema } from "../../src/length/length.ts";
import { measureLength } from "../../src/length/measure.ts";
import type { SectionRole } from "../../src/paper/model.ts";
import { readPaper } from "../../src/paper/read.ts";
import { diskWorkspace } from "../../src/paper/workspaces.ts";
import { resolveTarget } from "../../src/venue/resolve.ts";
import { folderWith } from "../support/folder.ts";
import { article, lines, prose, typeset } from "./typeset.ts";

const TWO_COLUMNS = "[twocolumn]{article}";
const USUAL: SectionRole[] = ["references", "acknowledgements", "appendix"];

async function paperIn(root: string, limit?: number, exempt = USUAL) {
  const paper = await readPaper(diskWorkspace(root), "main.tex");
  const pageLimit = limit === undefined ? undefined : { pages: limit, certain: true };
  return { paper, target: { ...(await resolveTarget(paper, {})), pageLimit, exempt: new Set(exempt) } };
}

async function measure(source: string, options: { limit?: number; exempt?: SectionRole[]; passes?: number } = {}) {
  const built = typeset(source, options.passes);
  const { paper, target } = await paperIn(built.root, options.limit, options.exempt);
  const pdf = await openPdf(built.pdf);
  const read = new Set<number>();
  const page = (number: number) => {
    read.add(number);
    return pdf.page(number);
  };
  const length = lengthSchema.parse(await measureLength(paper, target, { ...pdf, page }));
  await pdf.close();
  return { ...length, read };
}

function references(count = 3) {
  const items = Array.from({ length: count }, (_, at) => `\\bibitem{k${at}} A. Author. ${prose(20).trim()} 2020.\n`);
  return `\\begin{thebibliography}{99}\n${items.join("")}\\end{thebibliography}\n`;
}

function figure(place: string, caption: string, height = "4cm") {
  return `\\begin{figure}[${place}]\\centering\\rule{3cm}{${height}}\\caption{${caption}}\\end{figure}\n`;
}

const start = () => `\\section{Introduction}\nAs in \\cite{k0}. ${prose(200)}`;
const NEXT = "\\clearpage\n";

describe("the last page of the body", () => {
  const table = `\\begin{table}[t]\\centering\\caption{Further settings}
    \\begin{tabular}{lp{9cm}}Rate & 3\\\\ Depth & ${prose(30).trim()}\\\\ Width & Several words that fill a good part of the line\\end{tabular}\\end{table}`;
  const cases: [string, number, string, string?, string?][] = [
    ["an exempt heading opens a page", 1, `${start()}${NEXT}${references()}`],
    ["one short line precedes it", 2, `${start()}${NEXT}The end.\n${references()}`],
    ["only an equation precedes it", 2, `${start()}${NEXT}\\[x=y+1\\]\n${references()}`],
    ["nothing is exempt", 2, `\\section{Only}${prose()}${NEXT}${prose()}`],
    ["there is no section at all", 1, `${prose()}\\cite{k0}${NEXT}${references()}`],
    ["the page holds only a float", 2, `${start()}${figure("p", "Late results")}${NEXT}${references()}`],
    [
      "a float drifts past the references",
      3,
      `${start()}${references(1)}`.replace(
        "\\begin{theb",
        `${figure("p", "Full page", "16cm")}${figure("p", "Another page", "16cm")}$&`,
      ),
    ],
    ["a float drifts into the references", 2, `${start()}${figure("t", "Drifting", "11cm")}${references(30)}`],
    ["its caption is all math", 2, `${start()}${figure("p", "$x^2$")}${NEXT}${references()}`],
    [
      "an appendix float stands above the appendix heading",
      1,
      `${start()}${NEXT}\\appendix\\section{Details}${prose()}${table}${figure("t", "More")}${references()}`,
    ],
    [
      "an appendix float repeats a caption of the body",
      1,
      `${start()}${figure("h", "Results")}${NEXT}${references()}\\appendix\\section{More}${figure("p", "Results")}`,
    ],
    [
      "the appendix has a title of its own",
      1,
      `${start()}${NEXT}\\begin{center}\\Large Extra Material\\end{center}\\appendix\\section{Proofs}${prose()}`,
    ],
    ["a supplement lacks \\appendix", 1, `${start()}${references()}${NEXT}\\section{More results}${prose()}`],
    ["the acknowledgements are run in", 1, `${start()}${NEXT}\\noindent\\textbf{Acknowledgements.} ${prose()}`],
    [
      "the references have no heading",
      1,
      `${start()}${NEXT}${references(40)}`,
      "\\usepackage{natbib}\\setcitestyle{numbers,square}\\renewcommand\\bibsection{}",
    ],
    ["their heading is unknown", 1, `${start()}${NEXT}${references()}`, "\\renewcommand\\refname{Kirjallisuus}"],
    [
      "a table and a sentence say References",
      2,
      `${start()}\\begin{tabular}{l}References\\\\ 12\\end{tabular}\n\nReferences. ${prose()}${NEXT}${prose()}${references()}`,
    ],
    [
      "the running head names the references early",
      2,
      `${start()}${NEXT}${prose()}${references(40)}`,
      "\\usepackage{fancyhdr}\\pagestyle{fancy}",
    ],
    [
      "the heading has math, a macro and a line break",
      1,
      `${start()}${NEXT}\\appendix\\section{Why $\\alpha<1$ in \\name\\\\ is enough}\\lipsum[1]${references()}`,
      "\\usepackage{lipsum}\\newcommand\\name{\\textsc{Tool}}",
    ],
    [
      "the heading is in spaced capitals, and the lines are numbered",
      1,
      `${start()}${NEXT}\\section*{A{\\small CKNOWLEDGMENTS}}${prose()}${references()}`,
      "\\usepackage{lineno}\\linenumbers",
      TWO_COLUMNS,
    ],
    [
      "the text is not in the source",
      2,
      `\\section{Filler}\\cite{k0}\\lipsum[1-8]${references(40)}`,
      "\\usepackage{lipsum}",
    ],
    [
      "two columns give way to one",
      1,
      `${start()}\\onecolumn\\appendix\\section{Proofs}${prose(900)}${references()}`,
      "",
      TWO_COLUMNS,
    ],
  ];
  test.each(cases)("when %s, is %i", async (_name, expected, body, preamble, documentClass) => {
    const length = await measure(article(body, preamble, documentClass), { limit: 1 });
    expect(length.body_pages).toBe(expected);
    expect(Math.ceil(length.body_extent ?? 0)).toBe(expected);
    expect((length.lines_left ?? 0) < 0).toBe(expected > 1);
  });

  test("of a thesis lies past its contents and early acknowledgements, and the rest is not read", async () => {
    const appendix = `\\appendix\\chapter{Tables}${`${prose()}${NEXT}`.repeat(6)}`;
    const body = `\\chapter*{Acknowledgements}${prose()}\\tableofcontents\\chapter{Aims}${prose(700)}
      \\chapter{Outlook}\\cite{k0} ${prose()}${appendix}${references()}`;
    const length = await measure(article(body, "\\pagestyle{headings}", "{report}"), { passes: 2 });
    expect(length).toMatchObject({ total_pages: 12, body_pages: 5, lines_left: null });
    expect(length.sections.map(({ first_page }) => first_page)).toEqual([1, 3, 5, 6, null]);
    expect(Math.max(...length.read)).toBe(7);
  });

  test("is moved by Limitations before the conclusion, but not by Limitations after it", async () => {
    const exempt: SectionRole[] = [...USUAL, "limitations"];
    const [limitations, conclusion] = [`\\section{Limitations}${prose()}`, `\\section{Conclusion}${prose()}`];
    const before = await measure(article(`${start()}${limitations}${NEXT}${conclusion}${references()}`), { exempt });
    const closing = article(`${start()}${conclusion}${NEXT}${limitations}${references()}`);
    const after = await measure(closing, { exempt });
    expect([before.body_pages, after.body_pages, (await measure(closing)).body_pages]).toEqual([2, 1, 2]);
    expect(before.sections.map(({ counted }) => counted)).toEqual([true, true, true, false]);
    expect(after.sections.map(({ counted }) => counted)).toEqual([true, true, false, false]);
  });

  test("is unknown when the references cannot be told from the body", async () => {
    const items = `\\begin{thebibliography}{9}\\bibitem[x]{k0}\\lipsum[1-9]\\end{thebibliography}`;
    const length = await measure(article(`${start()}${items}`, "\\usepackage{lipsum}\\renewcommand\\refname{}"), {
      limit: 1,
    });
    expect(length).toMatchObject({ body_pages: null, lines_left: null, body_lines: null, limit: 1 });
    expect(length.total_pages).toBeGreaterThan(1);
  });
});

describe("lines left", () => {
  const layouts: [string, string, string, string][] = [
    ["one column", "", "", "{article}"],
    ["a footnote and a figure", `Note\\footnote{${prose(40).trim()}}${figure("t", "Top", "2cm")}\n`, "", "{article}"],
    ["two columns", "", "", TWO_COLUMNS],
    ["balanced columns", "", "\\usepackage{flushend}", TWO_COLUMNS],
  ];
  test.each(layouts)("with %s, are what it takes to tip the paper over", async (_name, extra, preamble, style) => {
    const text = `${start()}${prose(style === TWO_COLUMNS ? 700 : 380)}${extra}${prose(60)}`;
    const tail = preamble === "" ? references() : "";
    const withLines = (count: number) =>
      measure(article(`${text}${lines(count)}${tail}`, preamble, style), { limit: 2 });
    const base = await withLines(0);
    const left = base.lines_left ?? 0;
    expect(base.body_pages).toBe(2);
    expect(left).toBeGreaterThan(10);

    const [under, over] = [await withLines(left - 2), await withLines(left + 3)];
    expect([under.body_pages, over.body_pages]).toEqual([2, 3]);
    expect(Math.abs((over.lines_left ?? 0) + 3)).toBeLessThanOrEqual(2);
    expect(Math.abs((under.body_lines ?? 0) - (base.body_lines ?? 0) - (left - 2))).toBeLessThanOrEqual(2);
  });

  test("are not doubled by short lines that look like a column", async () => {
    const short = "\\noindent Short lines like these end mid-page.\n\n".repeat(20);
    expect((await measure(article(`${prose(200)}${NEXT}${short}`), { limit: 2 })).lines_left).toBe(26);
  });

  test("leave out a page of floats, which is full", async () => {
    const length = await measure(article(`${lines(40)}${figure("p", "Alone")}`), { limit: 2 });
    expect(length).toMatchObject({ body_extent: 2, lines_left: 6 });
  });

  test("include the blank pages up to the limit, although no page is full", async () => {
    // The article class sets 46 lines on a page.
    expect((await measure(article(lines(10)), { limit: 2 })).lines_left).toBe(82);
  });
});

test("words are counted without a PDF, by section, and by character in Chinese", async () => {
  const body = `\\section{First part}One well-known word---and $x+y$ more~\\cite{k0}. % not this
    \\subsection{Inner}中文四字, ok.\\section*{Acknowledgements}Thanks to all.`;
  const { paper, target } = await paperIn(folderWith({ "main.tex": article(body) }), 8);
  expect(await measureLength(paper, target, undefined)).toEqual({
    total_pages: null,
    body_pages: null,
    body_extent: null,
    body_lines: null,
    limit: 8,
    lines_left: null,
    words: 13,
    sections: [
      { title: "First part", counted: true, words: 13, pages: null, first_page: null },
      { title: "Acknowledgements", counted: false, words: 4, pages: null, first_page: null },
    ],
  });
});
