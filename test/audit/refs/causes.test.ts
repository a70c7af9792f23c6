import { expect, test } from "vitest";
import { hardCoded } from "../../../src/audit/refs/hard-coded.ts";
import { nameStyle } from "../../../src/audit/refs/name-style.ts";
import { undefinedReference } from "../../../src/audit/refs/undefined.ts";
import { checkInvalid, countsByPreset } from "../../support/rule-tester.ts";

const tex = String.raw;

test.each([
  ["", "By Theorem 1.2, it ends.", 0, 0],
  ["[section]", "By Theorem 1.2, it ends.", 1, 1],
  ["[section]", "By Theorem 1.37, it ends.", 0, 0],
  ["", "By Theorem 4, it ends.", 0, 1],
  ["", tex`We follow \cite{k}. There it is simple. By Theorem 2, it ends.`, 0, 1],
  ["", "Take Theorem 2 of \\cite{k}.\n\nBy Theorem 2, it ends.", 0, 1],
  ["", "Section 1.9 has more.", 0, 0],
])("with theorems numbered %j, %j", async (within, text, byDefault, strict) => {
  const body = `${tex`\section{A}\begin{thm}A\end{thm}\begin{thm}B\end{thm}`}\n\n${text}`;
  const preamble = tex`\newtheorem{thm}{Theorem}${within}`;
  expect(await countsByPreset(hardCoded, { body, preamble })).toEqual({ default: byDefault, strict });
});

test("a plural is compared with a plural", () =>
  checkInvalid(nameStyle, {
    name: "",
    body: tex`See Table~\ref{a} and Table~\ref{b}, and also tables~\ref{c} and~\ref{d}.`,
    finds: ["tables"],
    says: '"Tables" elsewhere',
  }));

test("a label that TeX drops is named with its cause", () =>
  checkInvalid(undefinedReference, {
    name: "",
    preamble: tex`\usepackage{caption}`,
    body: "See \\ref{a}.\n\\begin{table}\\label{a}\\caption{A}\\end{table}",
    build: true,
    finds: ["See"],
    says: "misses its caption",
  }));
