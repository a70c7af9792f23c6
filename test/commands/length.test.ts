import { expect, test } from "vitest";
import { run } from "../../src/commands/length/length.ts";
import { readBudgets } from "../../src/length/budgets.ts";
import { article, lines, prose } from "../length/typeset.ts";
import { hostIn } from "../support/command-host.ts";
import { type Files, folderWith } from "../support/folder.ts";

// Every paper here is made up.
async function length(files: Files, settings: object = {}, options = {}) {
  const config = { ".github/papergate.yml": JSON.stringify({ papers: [settings] }) };
  const reply = await run({ host: hostIn(folderWith({ ...files, ...config }), options), flags: {}, input: "" });
  return { ...reply, said: reply.blocks.join("\n") };
}

/** A full line, then a last line of these words. */
const endingIn = (words: string) => `${prose(9).slice(0, -3)}\\linebreak ${words}\n\n`;
const figure = (height: number, caption: string, name = "figure") =>
  `\\begin{${name}}[t]\\rule{3cm}{${height}pt}\\caption{${caption}}\\end{${name}}\n`;
const NO_BUILD = { build: undefined };

test("adds up the cheapest cuts of the body against the lines that are over", async () => {
  const { headline, said } = await length(
    {
      "main.tex": article(
        `\\section{Aims}\n${lines(5)}${figure(240, "A made-up marsh.")}\\input{method}\n${lines(14)}\\clearpage
\\appendix\\section{More}\n${endingIn("spare.")}${figure(300, "A made-up moor.")}`,
      ),
      "method.tex": `\\section{Method}\n${endingIn("two words.")}${endingIn("a last line that is much too long to be cut away.")}${endingIn("one.")}`,
    },
    { "page-limit": 1, stage: "anonymous", budgets: { Aims: "0.1 pages", "method.tex": "1 page" } },
  );
  expect(headline).toMatch(/\d+ lines over the limit of 1 page; 1 budget missed/);
  expect(said).toMatch(/^Aims +29 +0\.\d\d +0\.1 pages: 0\.\d+ over$/m);
  expect(said).toMatch(/^method\.tex +\d+ +0\.2\d +1 page: 0\.\d+ left$/m);
  expect(said.match(/^.*ends with.*$/gm)).toEqual([
    "1. method.tex:6, paragraph on page 1, ends with one.: cut 5 characters to save 1 line",
    "2. method.tex:2, paragraph on page 1, ends with two words.: cut 11 characters to save 1 line",
  ]);
  // 240 pt are 20 lines, and the caption and the space round it take three or four more.
  expect(said).toMatch(/1\. main\.tex:15, Figure 1 on page 1: 2[34] lines; a tenth smaller saves 2$/);
  expect(said).toMatch(/short last lines below save 2, and making the figures below a tenth smaller saves 2/);
});

test("a float across two columns takes lines from both", async () => {
  const body = `\\section{Aims}\n${figure(120, "A made-up fen.", "figure*")}${Array.from({ length: 22 }, () => prose(50)).join("")}`;
  const { said } = await length({ "main.tex": article(body, "", "[twocolumn]{article}") });
  expect(said).toMatch(/Figure 1 on page 2: 2[5-8] lines/);
});

test("without a build it counts words and characters, and says what is missing", async () => {
  const { headline, said } = await length(
    {
      "paper/main.tex": article("\\begin{abstract}Herons wade.\\end{abstract}\\input{sec/aims}"),
      "paper/sec/aims.tex": "\\section{Aims}\nWe count birds.\n\\subsection{Scope}\nOnly herons.",
    },
    {
      budgets: {
        abstract: "10 characters",
        "sec/aims": "20-30 words",
        Scope: "5 words",
        Aims: "1 page",
        Aim: "1 page",
        Other: 3,
      },
    },
    NO_BUILD,
  );
  expect(headline).toBe("The main body has 9 words; 2 budgets missed");
  expect(said).toContain("need a build, and builds are turned off");
  expect(said).toMatch(/^Abstract +2 +11 +10 characters: 1 over$/m);
  expect(said).toMatch(/^Aims +7 +\d+ +1 page: not measured$/m);
  expect(said).toMatch(/^Scope +3 +5 words: 2 left$/m);
  expect(said).toMatch(/^paper\/sec\/aims\.tex +7 +20-30 words: 13 short$/m);
  expect(said).toMatch(/"Other" needs an amount.*"Aim" is not a section.*Did you mean "Aims"/s);
});

test("a paper that does not build still gets its word counts", async () => {
  const { headline, said } = await length({ "main.tex": article("Herons \\undefinedwade here.") });
  expect(headline).toBe("The main body has 2 words");
  expect(said).toContain("The paper does not build at main.tex:4");
});

test.each([
  ["1,200 words", { unit: "words", least: 0, most: 1200 }],
  [".5 Page", { unit: "pages", least: 0, most: 0.5 }],
  ["8000 – 10000 chars", { unit: "characters", least: 8000, most: 10000 }],
])("reads the budget %s", (amount, expected) => {
  expect(readBudgets({ Aims: amount })).toEqual({ budgets: [{ name: "Aims", ...expected }], problems: [] });
});

test.each([[{ a: "1,25 pages" }], [{ a: "9-3 words" }], [{ a: "0 words" }], [{ a: null }], [["a"]], ["short"]])(
  "reports the budgets %j",
  (value) => {
    expect(readBudgets(value)).toEqual({ budgets: [], problems: [expect.any(String)] });
  },
);
