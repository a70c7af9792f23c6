import { describe, expect, it } from "vitest";
import { author } from "../../../src/audit/anon/author.ts";
import { levelsOf } from "../../support/venue-rules.ts";

const anonymous = { stage: "anonymous" };
const neurips = "\\usepackage{neurips_2026}";

describe("the author block", () => {
  it.each([
    "Anonymous Author(s)",
    "Paper ID 123",
    "Submission \\#42 \\\\ Research track, 12 pages",
    "Names withheld for double-blind review",
    "Author Name \\affiliations Affiliation \\emails email@example.com",
    "First Author$^1$ \\and Second Author\\thanks{Equal contribution.}",
    "1\\textsuperscript{st} Given Name Surname\\\\ \\textit{dept. name of organization (of Aff.)}\\\\ City, Country",
    "Anonymous\\thanks{Manuscript received April 19, 2026; revised May 2.}\\thanks{We will release our models.}",
    "Submitted to IEEE S\\&P 2026",
    "Paper \\#42, 12 pages + references",
    "Anonymous\\\\ 13 pages excluding bibliography and appendices",
    "Under submission to the Journal of Sorting",
    "USENIX Security 2026",
    "EuroSys '26",
    "Eurocrypt 2026 submission",
    "Anonymous\\thanks{Submitted to IEEE Transactions on Sorting.}",
    "XXX",
    "",
  ])("names nobody: %s", async (block) => {
    expect(await levelsOf(author, `\\author{${block}}`, "\\maketitle", anonymous)).toEqual([]);
  });

  it.each([
    "\\author{A. Writer, Anonymous University}",
    "\\author{Anonymous\\\\University of Somewhere}",
    "\\author{Anonymous\\thanks{Supported by the Somewhere Foundation.}}",
    "\\author{Anonymous}\\institute{\\email{writer@somewhere.edu}}",
    "\\newcommand{\\us}{A. Writer}\\author{\\us}",
    "\\author{某作者}",
    "\\author{A. Writer\\\\Submitted to IEEE S\\&P 2026}",
    "\\author{Submitted to OSDI 2026 by A. Writer}",
    "\\author{A thesis submitted to the University of Somewhere}",
    "\\author{Ada Writer 2026}",
    "\\usepackage[final]{neurips_2026}\\author{A. Writer}",
    "\\usepackage[accepted]{icml2026}\\icmlauthor{A. Writer}{one}\\icmlauthor{B. Writer}{one}",
    "\\documentclass[review]{acmart}\\author{A. Writer}\\email{writer@somewhere.edu}",
  ])("is one blocker: %s", async (preamble) => {
    expect(await levelsOf(author, preamble, "\\maketitle", anonymous)).toEqual(["blocker"]);
  });

  it.each([
    `${neurips}\\author{A. Writer\\thanks{Now at Somewhere Labs.}}`,
    "\\usepackage{icml2026}\\icmlauthor{A. Writer}{one}\\icmlaffiliation{one}{Somewhere}",
    "\\documentclass[anonymous]{acmart}\\author{A. Writer}\\thanks{Funded by Somewhere Labs.}",
    "\\newif\\ifblind\\blindtrue\\ifblind\\author{Anonymous}\\else\\author{A. Writer}\\fi",
    "\\author{A. Writer}\\author{Anonymous}",
  ])("does not print: %s", async (preamble) => {
    expect(await levelsOf(author, preamble, "\\maketitle", anonymous)).toEqual([]);
  });

  it("only warns, without a build, under an unknown style that has an anonymous mode", async () => {
    const files = { "conf.sty": "\\def\\@maketitle{\\iffinal\\@author\\else Anonymous\\fi}" };
    const preamble = "\\usepackage{conf}\\author{A. Writer}";
    expect(await levelsOf(author, preamble, "\\maketitle", { ...anonymous, files })).toEqual(["warning"]);
  });

  it("is free with no known venue and no stage", async () => {
    expect(await levelsOf(author, "\\author{A. Writer}", "\\maketitle")).toEqual([]);
  });
});

describe("with a PDF", () => {
  const block = '\\author{Bo W\\"urter\\\\Somewhere Labs}';
  const page = (line) => [`A Title of Some Length\n${line}\nAbstract\nWe study a model of Somewhere Labs's.`];

  it("reports names that the style should have hidden", async () => {
    const pages = page("Bo W¨urter1");
    expect(await levelsOf(author, neurips + block, "\\maketitle", { pages })).toEqual(["blocker"]);
  });

  it("does not take a mention of the institution for the block", async () => {
    expect(await levelsOf(author, neurips + block, "\\maketitle", { pages: page("Anonymous") })).toEqual([]);
  });

  it("drops names that do not print", async () => {
    const setup = { ...anonymous, pages: page("Anonymous") };
    expect(await levelsOf(author, "\\author{Bo Writer}", "\\maketitle", setup)).toEqual([]);
  });

  it("takes only a name as proof against an unknown style that may hide it", async () => {
    const preamble = `\\documentclass[doubleblind]{journal}${block}`;
    expect(await levelsOf(author, preamble, "\\maketitle", { ...anonymous, pages: page("") })).toEqual([]);
    const pages = page("Bo Würtera");
    expect(await levelsOf(author, preamble, "\\maketitle", { ...anonymous, pages })).toEqual(["blocker"]);
  });

  it("keeps to the source when the PDF's text cannot be read", async () => {
    expect(await levelsOf(author, block, "\\maketitle", { ...anonymous, pages: [""] })).toEqual(["blocker"]);
  });
});

describe("notes", () => {
  it.each([
    ["\\title{T\\thanks{Equal contribution.}}", "\\maketitle", []],
    ["\\title{T\\thanks{Code is available on GitHub.}}", "\\maketitle", []],
    ["\\title{T\\thanks{Funded by grant 123456.}}", "\\maketitle", ["blocker"]],
    ["", "\\section{Intro}Text.\\footnote{Corresponding author: writer@somewhere.edu}", ["blocker"]],
    ["", "\\section{Intro}Text.\\footnote{Work done while an intern at Somewhere Labs.}", ["blocker"]],
    ["", "\\section{Intro}Text.\\footnote{For the data, write to archive@somewhere.edu.}", []],
    ["", "\\section{Intro}Text.\\footnote{Note the correspondence to Theorem B.}", []],
  ])("%s %s", async (preamble, body, levels) => {
    expect(await levelsOf(author, neurips + preamble, body)).toEqual(levels);
  });
});
