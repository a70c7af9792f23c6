import { expect, test } from "vitest";
import { columnBalance } from "../../../src/audit/layout/column-balance.ts";
import { FILLER } from "../../../src/audit/layout/example-text.ts";
import { floatDrift } from "../../../src/audit/layout/float-drift.ts";
import { lineLength } from "../../../src/audit/layout/line-length.ts";
import { widow } from "../../../src/audit/layout/widow.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

const { raw } = String;
const FIGURE = raw`\begin{figure}[p]\rule{2cm}{2cm}\caption{Loss after each epoch.}\label{loss}\end{figure}`;
const TEXT =
  "We trained each model for three days on a single machine, and kept the checkpoint whose loss on the held-out set " +
  "was lowest. Nothing else was tuned, since a wider search would have cost far more than our budget allowed.";
const sections = (last) => raw`\section{Data} Two corpora.\newpage\section{Results} ${last}`;

test("a float that lands by its first mention has not drifted", () =>
  checkValid(floatDrift, { body: raw`\section{Method} Text.${FIGURE}${sections(raw`See Figure~\ref{loss}.`)}` }));

test("a heading right under another is passed only once", () =>
  checkValid(floatDrift, { body: raw`\section{Method} Text.${FIGURE}\newpage\section{Data}\subsection{Text} Two.` }));

test("a float on the next page, two headings on, is a strict finding", async () => {
  const body = raw`\section{Method} Text.${FIGURE}\section{Data} Two corpora.\section{Results} It wins.`;
  const levels = [];
  const check = (context) => floatDrift.check({ ...context, report: ({ level }) => levels.push(level) });
  await runExample({ ...floatDrift, check }, { body });
  expect(levels).toEqual(["strict"]);
});

test("a first line at the foot of a page is an orphan", () =>
  checkInvalid(widow, {
    body: `\\clubpenalty=0 \\vspace*{476pt}\\filler{5}\n\n${TEXT}`,
    preamble: FILLER,
    finds: ["We trained"],
    says: "first line",
  }));

test("a venue decides the balance of its columns", () =>
  checkValid(columnBalance, { venue: "aaai", preamble: FILLER, body: raw`\twocolumn\filler{45}` }));

test("a venue decides the length of its lines", () =>
  checkValid(lineLength, { venue: "tmlr", preamble: raw`\usepackage[margin=2cm]{geometry}`, body: TEXT.repeat(4) }));

test("two double-spaced lines at the top of a page are no widow", () =>
  checkValid(widow, {
    preamble: raw`\linespread{1.667}\widowpenalty=10000 \clubpenalty=10000 ${FILLER}`,
    body: raw`\filler{32} ${TEXT}\par\filler{90}`,
  }));
