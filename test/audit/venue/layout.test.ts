import { describe, expect, test } from "vitest";
import { abstract } from "../../../src/audit/venue/abstract.ts";
import { forbidden } from "../../../src/audit/venue/forbidden.ts";
import { assignmentsTo } from "../../../src/audit/venue/settings.ts";
import { squeezing } from "../../../src/audit/venue/squeezing.ts";
import { paperOf } from "../../support/paper.ts";
import { runExample } from "../../support/rule-tester.ts";
import { levelsOf } from "../../support/venue-rules.ts";

const words = (count: number) => "We sort the long lists. ".repeat(count / 5);
const TEXT = `\\section{Aim}\n${words(120)}\n\n`;
const END = "\\bibliography{works}";

describe("venue/squeezing", () => {
  const style = "\\usepackage[review]{acl}";
  test.each([
    ["\\usepackage[margin=2cm]{geometry}", TEXT],
    ["\\geometry{left=1cm,right=1cm}", TEXT],
    ["\\usepackage[subtle]{savetrees}", TEXT],
    ["\\setlength\\textheight{26cm}", TEXT],
    ["\\textwidth=18cm", TEXT],
    ["\\advance\\textheight by 2cm", TEXT],
    ["\\addtolength{\\topmargin}{-.5in}", TEXT],
    ["\\setlength{\\columnsep}{3mm}", TEXT],
    ["\\linespread{.97}", TEXT],
    ["\\def\\baselinestretch{0.9}", TEXT],
    ["", `\\renewcommand{\\baselinestretch}{0.9}\\selectfont${TEXT}`],
    ["", `\\setstretch{0.9}${TEXT}`],
    ["", `\\begin{spacing}{0.9}${TEXT}\\end{spacing}`],
    ["", `{\\footnotesize ${TEXT}}`],
    ["", `\\fontsize{9}{10}\\selectfont${TEXT}`],
    ["\\AtBeginDocument{\\small}", TEXT],
    ["", `${TEXT}\\enlargethispage{2\\baselineskip}`],
    ["", TEXT + "Text.\\vskip -2mm\n\\vspace*{-\\baselineskip}\n".repeat(4)],
  ])("reports: %s %.40s", async (preamble, body) => {
    expect(await levelsOf(squeezing, style + preamble, body)).toEqual(["warning"]);
  });

  test.each([
    ["\\usepackage{geometry}", TEXT],
    ["\\linespread{1.0}\\setlength{\\columnsep}{0.25in}\\addtolength{\\topmargin}{2pt}", TEXT],
    ["", `${TEXT}\\addtolength{\\textheight}{-9cm}`],
    ["", `${TEXT}\\small${END}`],
    ["", `${TEXT}\\renewcommand{\\baselinestretch}{0.9}${END}`],
    ["", `${TEXT}\\appendix\\section{More}\\small\\newgeometry{margin=1cm}${words(200)}`],
    ["", `\\begin{table}\\renewcommand{\\baselinestretch}{0.8}\\small\\end{table}${TEXT}`],
    ["", `\\begingroup\\small\\linespread{0.9}A note.\\endgroup${TEXT}`],
    ["", `${TEXT}\\small A note.\n\n\\normalsize${TEXT}`],
    ["", `\\section{A}\\begin{quote}\\small ${words(200)}\\end{quote}`],
    ["", `${TEXT}\\begin{wrapfigure}{r}{0.5\\textwidth}\\setlength{\\columnsep}{2pt}\\end{wrapfigure}`],
    ["", `${TEXT}\\hspace{0.1\\textwidth} 3 cm and \\hsize=\\textwidth 2in`],
  ])("passes: %s %#", async (preamble, body) => {
    expect(await levelsOf(squeezing, style + preamble, body)).toEqual([]);
  });

  test("a style's own doing is fine, and a ban is not repeated", async () => {
    const files = { "acl.sty": "\\RequirePackage[margin=1cm]{geometry}\\newcommand{\\head}{\\vspace{-1mm}}" };
    expect(await levelsOf(squeezing, style, TEXT + "\\head ".repeat(9), { files })).toEqual([]);
    expect(await levelsOf(squeezing, "\\usepackage{neurips_2026,fullpage}", TEXT)).toEqual([]);
  });
});

describe("venue/forbidden", () => {
  const aaai = "\\usepackage[submission]{aaai2026}";
  const acm = "\\documentclass[sigconf,anonymous]{acmart}";
  test.each([
    [`${aaai}\\RequirePackage[T1]{fontenc}`, "", ["blocker"]],
    [`${aaai}\\nocopyright`, "", ["blocker"]],
    [`${aaai}\\setlength{\\columnsep}{1mm}`, "", ["blocker", "minor"]],
    [aaai, "\\section{A}\\label{a}\n\\vskip -2mm Text.", ["blocker"]],
    [aaai, "Text.\\vspace{-1mm} More, {\\color{black} in \\hspace{\\columnsep} black}.\\newpage", []],
    [aaai, "\\textcolor{red}{A} \\textcolor{red}{B}", ["blocker"]],
    [aaai, "\\appendix\\section{A}{\\tiny B}", ["warning"]],
    ["\\usepackage{aaai2026}", "\\newpage", ["warning"]],
    ["\\usepackage[preprint]{aaai2027}\\usepackage{hyperref}", "", []],
    ["\\usepackage{colm2026_conference}\\usepackage[pass]{geometry}", "", []],
    ["\\usepackage{colm2026_conference}\\usepackage{geometry}", "", ["blocker"]],
    [`${acm}\\renewcommand{\\baselinestretch}{0.98}`, "", ["blocker"]],
    [acm, "\\begin{table}\\renewcommand{\\baselinestretch}{0.9}\\end{table}", []],
    [acm, "\\vspace{1mm}\\vspace{2mm}", ["minor"]],
  ])("%s %s", async (preamble, body, levels) => expect(await levelsOf(forbidden, preamble, body)).toEqual(levels));

  test("a banned command that the style defines, and a package in the authors' own style file", async () => {
    const files = { "aaai2026.sty": "\\DeclareOption{submission}{}\\def\\nocopyright{\\gdef\\copyright@on{}}" };
    expect(await levelsOf(forbidden, `${aaai}\\nocopyright`, "", { files })).toEqual(["blocker"]);
    const own = { "mine.sty": "\\RequirePackage{wrapfig}\\RequirePackage{float}" };
    expect(await levelsOf(forbidden, `${aaai}\\usepackage{mine}`, "", { files: own })).toEqual(["blocker"]);
  });
});

describe("venue/abstract", () => {
  const env = (text: string) => `\\begin{abstract}\n${text}\n\\end{abstract}`;
  test.each([
    ["acl", env(words(200)), []],
    ["acl", env(words(205)), ["too long"]],
    ["acl", env(`${words(200)}\\footnote{${words(20)}}\n% ${words(20)}`), []],
    [undefined, `\\abstract{${words(355)}}`, ["too long"]],
    [undefined, env("We sort lists."), ["too short"]],
    [undefined, env(""), ["too short"]],
    [undefined, env("\\lipsum[1]"), []],
    [undefined, `${env(words(400))}\\chapter{A}`, []],
    ["neurips", env(`${words(30)}\n\n${words(30)}`), ["paragraphs"]],
    ["neurips", env(`${words(30)}\n\nKeywords: ${words(15)}`), []],
  ])("%s %#", async (venue, body, subjects) => {
    expect((await runExample(abstract, { venue, body })).findings.map(({ subject }) => subject)).toEqual(subjects);
  });
});

test.each([
  ["\\parskip=0.5\\baselineskip", [6]],
  ["\\parskip\\medskipamount", [6]],
  ["\\advance\\parskip by -.25\\baselineskip", [-3]],
  ["\\parskip 2pt plus 1pt\\relax", [2]],
  ["\\setlength{\\parskip}{1 pc minus 2pt}", [12]],
  ["\\parskip\\relax", []],
])("the length in %s is read", async (preamble, points) => {
  expect(assignmentsTo(await paperOf({ preamble }), "parskip").map((each) => each.points)).toEqual(points);
});

test("spaces that put a label over a listing, and go back after it, are not squeezing", async () => {
  const overlay = "Code.\n\\vspace{-2mm}\\hspace{4cm}\\includegraphics{label}\n\\vspace{-7mm}\n";
  expect(await levelsOf(squeezing, "\\usepackage{neurips_2026}", `\\section{Aim}${overlay.repeat(8)}`)).toEqual([]);
});
