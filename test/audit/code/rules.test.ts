import { expect, test } from "vitest";
import { algorithm } from "../../../src/audit/code/algorithm.ts";
import { listing } from "../../../src/audit/code/listing.ts";
import { runExample } from "../../support/rule-tester.ts";

const LONG = `total = ${"weight + ".repeat(12)}1`;
const block = (name, options, code) => `\\begin{${name}}${options}\n${code}\n\\end{${name}}`;
const styled = (settings) => `\\lstset{basicstyle=\\ttfamily,${settings}}`;
const CITED = `${block("lstlisting", "", "x = 1 |\\label{start}|")} See line~\\ref{start}.`;
const titles = async (rule, example) => (await runExample(rule, example)).findings.map(({ title }) => title);
const saying = (texts) => texts.map((text) => expect.stringContaining(text));

test.each([
  ["a C program", { body: block("verbatim", "", "int n = 0;\nwhile (more()) {\n  n++;\n}") }, ["bare verbatim"]],
  ["a prompt", { body: block("verbatim", "", "You are a judge.\nRead both answers.\nName the better one.") }, []],
  ["LaTeX", { body: block("verbatim", "", "\\begin{a}\n\\b{c}\n\\end{a}") }, []],
  ["USENIX's style", { venue: "usenix", body: block("verbatim", "", "int a;\nint b;\nint c;") }, []],
  ["a long line in minted", { body: block("minted", "{python}", LONG) }, ["cannot fit"]],
  ["a long line in tiny type", { body: `{\\tiny${block("verbatim", "", LONG)}}` }, []],
  ["lines that break", { preamble: styled("breaklines"), body: block("lstlisting", "", LONG) }, []],
  [
    "a style that breaks lines",
    {
      preamble: "\\lstdefinestyle{ours}{basicstyle=\\ttfamily,breaklines=true}",
      body: block("lstlisting", "[style=ours,\ncaption={A [b]}]", LONG),
    },
    [],
  ],
  [
    "settings in a package",
    {
      preamble: "\\usepackage{ours}",
      files: { "ours.sty": styled("breaklines") },
      body: block("lstlisting", "", LONG),
    },
    [],
  ],
  ["a cited line with no number", { preamble: styled("escapechar=|"), body: CITED }, ["no line numbers"]],
  ["a cited line with a number", { preamble: styled("escapechar=|,numbers=left"), body: CITED }, []],
])("code/listing on %s", async (_, example, said) => {
  expect(await titles(listing, example)).toEqual(saying(said));
});

const float = (content) => `\\begin{algorithm}\\caption{Merging}\\label{alg}\n${content}\n\\end{algorithm}\n`;
const STEPS = float(block("algorithmic", "", "\\State sort \\label{sort}"));
const WITH_2E = `${float("sort\\;")}Algorithm~\\ref{alg} (lines 1--2) sorts.`;

test.each([
  ["a line cited by its label", { body: `${STEPS}See line~\\ref{sort}.` }, ["no line numbers"]],
  ["a line cited with cleveref", { body: `${STEPS}See lines 2 and 3 in \\cref{alg}.` }, ["no line numbers"]],
  ["a line of something else", { body: `${STEPS}Line 2 of the table bears out Algorithm~\\ref{alg}.` }, []],
  ["algorithm2e", { preamble: "\\usepackage{algorithm2e}", body: WITH_2E }, ["no line numbers"]],
  ["algorithm2e with numbers", { preamble: "\\usepackage[linesnumbered]{algorithm2e}", body: WITH_2E }, []],
  [
    "the body of a figure",
    { body: `\\begin{figure}${block("algorithm", "[H]", "sort\\;")}\\caption{A}\\end{figure}` },
    [],
  ],
  ["a picture", { body: float("\\includegraphics{steps}"), files: { "steps.pdf": "" } }, ["as a picture"]],
])("code/algorithm on %s", async (_, example, said) => {
  expect(await titles(algorithm, example)).toEqual(saying(said));
});
