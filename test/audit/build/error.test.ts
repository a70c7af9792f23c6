import { expect, test } from "vitest";
import { exampleCiting } from "../../../src/audit/bib/cited.ts";
import { bibSyntax } from "../../../src/audit/bib/syntax.ts";
import { buildError } from "../../../src/audit/build/error.ts";
import { checkInvalid, runExample } from "../../support/rule-tester.ts";

const LINES = [
  "@misc{a,",
  " title = {A}}",
  "",
  "@misc{b,",
  " title = {B}",
  " year = 2020}",
  "",
  "@misc{c,",
  " title = {C}}",
  "",
];
const BOTH = {
  ...buildError,
  async check(context) {
    await buildError.check(context);
    await bibSyntax.check(context);
  },
};

test.each([
  ["CRLF", LINES.join("\r\n")],
  ["CR", LINES.join("\r")],
  ["mixed", LINES.join("\n").replace("\n\n", "\r\n\r\n")],
])("a BibTeX error is reported once, on its line, with %s line ends", async (_, library) => {
  const { findings } = await runExample(BOTH, exampleCiting(library));
  expect(findings.map(({ file, line }) => `${file}:${line}`)).toEqual(["refs.bib:5"]);
});

test("a language that listings lacks", () =>
  checkInvalid(buildError, {
    name: "",
    preamble: "\\usepackage{listings}",
    body: "\\begin{lstlisting}[language=madeup]\na\n\\end{lstlisting}",
    finds: ["madeup"],
    says: "no such language",
  }));
