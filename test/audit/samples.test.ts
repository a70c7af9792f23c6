import { describe, expect, test } from "vitest";
import { RULES } from "../../src/audit/catalogue.ts";
import { runExample } from "../support/rule-tester.ts";

const tex = String.raw;

/** What the default preset shows of one rule: "safe", "suggested" or "no fix" for each finding. */
async function shown(id: string, body: string, preamble = "") {
  const rule = RULES.find((each) => each.id === id);
  const { byDefault } = await runExample(rule, { body, preamble });
  return (await byDefault()).map(({ fix }) => (fix ? (fix.safe ? "safe" : "suggested") : "no fix"));
}

describe.each([
  ["prose/repeated-word", "It is in the the box."],
  ["units/spacing", "It took 10ms then."],
  ["type/ellipsis", "It went on... and on."],
  ["type/times", "It is 3x faster."],
])("%s", (id, text) => {
  test.each([
    "@",
    tex`\begin{itemize}\item @\end{itemize}`,
    tex`\begin{figure}\caption{@ And this caption runs on for many more words.}\end{figure}`,
    tex`\newtheorem{lem}{Lemma}\begin{lem}@\end{lem}`,
  ])("fixes the authors' words in %s", async (frame) => {
    expect(await shown(id, frame.replace("@", text))).toEqual(["safe"]);
  });

  test.each([
    tex`\begin{framed}@\end{framed}`,
    tex`\begin{quote}@\end{quote}`,
    tex`\begin{specimen}@\end{specimen}`,
    tex`\fbox{\parbox{5cm}{@}}`,
    tex`{\ttfamily @}`,
  ])("is quiet in %s", async (frame) => {
    expect(await shown(id, frame.replace("@", text))).toEqual([]);
  });

  test.each([
    tex`\begin{tcolorbox}As in \cite{a}: @\end{tcolorbox}`,
    tex`\shown{@}`,
    tex`\newcommand{\modeloutput}[1]{\textit{#1}}\modeloutput{@}`,
    tex`\newenvironment{response}{\itshape}{}\begin{response}@\end{response}`,
    tex`\begin{figure}@ So the tale went on for a long while.\end{figure}`,
    tex`\begin{tabular}{p{5cm}}@ So the tale went on for a long while.\end{tabular}`,
    "One nurse wrote ``@'' in the log.",
    "\\section{Language models}\nAssistant: @",
  ])("has no safe fix in %s", async (frame) => {
    expect(await shown(id, frame.replace("@", text))).not.toContain("safe");
  });
});

test.each([
  tex`\tikzstyle{box} = [rectangle, minimum width=2.5cm, fill=\shade, inner sep = 2mm]`,
  tex`\tikzstyle{box}=[draw, font={\small}, text width=3cm]`,
  tex`\mystyle{box} {width = 3cm}`,
  "\\begin{itemize}\n% tight\n[left margin = 3mm]\\item A\\end{itemize}",
  tex`A \vskip 2mm plus 1mm minus 1mm B \vrule height 3mm depth 1mm C \baselineskip=5mm D \raise 2mm\hbox{E}`,
  tex`Pass width=3cm to it.`,
  tex`\begin{tabular}{l}Small (2r$\times$3s)\end{tabular}`,
  "We compare variant 2s with the rest.",
])("%s holds no quantity", async (body) => expect(await shown("units/spacing", body)).toEqual([]));

test.each([
  tex`\tikzstyle{box} = [draw] It took 10ms.`,
  tex`\vskip 2mm It is 10cm wide.`,
  tex`\begin{tabular}{ll}Net & Time \\ A & 42s\end{tabular}`,
])("%s holds one", async (body) => expect(await shown("units/spacing", body)).toEqual(["safe"]));

test("a run of one word is no slip", async () => {
  expect(await shown("prose/repeated-word", "It said of of of of of and the the end.")).toEqual([]);
});

test.each([
  tex`\begin{tabular}{ll}Orca & 1 \\ -2.5-7B & 2\end{tabular}`,
  tex`\begin{tabular}{ll}Model & Score \\ Orca & 1 \\ -2 & 2\end{tabular}`,
  tex`\begin{tabular}{ll}1 & \makecell{Orca\\-2}\end{tabular}`,
])("a name goes on in %s", async (body) => expect(await shown("type/minus", body)).toEqual([]));

test("a first column of numbers has signs", async () => {
  expect(await shown("type/minus", tex`\begin{tabular}{ll}Shift & Score \\ -2 & 1 \\ 2 & 2\end{tabular}`)).toEqual([
    "safe",
  ]);
});

test("the authors' own style for links is left alone by default", async () => {
  const preamble = tex`\usepackage{url}\newcommand{\site}[1]{\textsf{#1}}`;
  expect(await shown("type/bare-url", tex`See \site{https://data.org/a}.`, preamble)).toEqual([]);
});
