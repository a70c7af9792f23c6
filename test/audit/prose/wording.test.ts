import { describe, expect, test } from "vitest";
import { acronym } from "../../../src/audit/prose/acronym.ts";
import { duplicate } from "../../../src/audit/prose/duplicate.ts";
import { emDashes } from "../../../src/audit/prose/em-dashes.ts";
import { filler } from "../../../src/audit/prose/filler.ts";
import { openers } from "../../../src/audit/prose/openers.ts";
import { repeatedWord } from "../../../src/audit/prose/repeated-word.ts";
import { checkInvalid, checkValid, countsByPreset, runExample } from "../../support/rule-tester.ts";

const tex = String.raw;

describe("prose/repeated-word", () => {
  test.each([
    ["The the tide turns.", "The tide turns."],
    ["We use a a sieve.", "We use a sieve."],
    ["It is is wet.", "It is wet."],
    ["Move the the the sand.", "Move the sand."],
    ["Move the\nthe\nsand.", "Move the\nsand."],
    ["Move the\nthe \nsand.", "Move the \nsand."],
    ["Move the % slowly\n  the sand.", "Move the % slowly\n  sand."],
    [tex`Move the \emph{the sand}.`, tex`Move the \emph{sand}.`],
    [tex`As in in~\cite{a}.`, tex`As in~\cite{a}.`],
    [tex`The sum of of $x$.`, "The sum of $x$."],
    [tex`\section{On the the tide}`, "{On the tide}"],
    [tex`\begin{figure}\caption{Sand and and silt.}\end{figure}`, "Sand and silt"],
    ["The results results agree.", "The results agree."],
  ])("mends %j", (body, fixed) => checkInvalid(repeatedWord, { name: "", body, finds: [body.split("\n")[0]], fixed }));

  test.each([
    "We decide what to ask people for for each task.",
    "Users log in in the morning.",
    "A log log plot is very very steep.",
    "The Transformer transformer and the The Pile corpus.",
    "Give group A a sieve.",
    "The trade-off off the coast, and the end-to-end end state.",
    "It wrote ``the the'' twice.",
    tex`\begin{description}\item[sand] sand is coarse.\end{description}`,
    tex`\textbf{Dropout} dropout is off. The \emph{and} and \emph{or} gates.`,
    tex`$the the$ \verb|the the| of $x$ of`,
    "Il faïence ence, l'été té.",
  ])("passes %s", (body) => checkValid(repeatedWord, { name: "", body }));

  test.each([
    ["Move the the sand.", true],
    ["The sand sand moves.", false],
    ["A form that as as short.", false],
    ["The bin which it fell in in the end.", false],
  ])("the fix of %j is safe: %s", async (body, safe) => {
    expect((await runExample(repeatedWord, { body })).findings.map(({ fix }) => fix?.safe)).toEqual([safe]);
  });
});

describe("prose/acronym", () => {
  test.each([
    ["GNNs are slow.\n\nGraph neural networks (GNNs) pass messages.", "GNNs are"],
    ["MoE is large.\n\nA mixture of experts~(MoE) routes tokens.", "MoE is"],
    ["An MLP is small.\n\nWe use a multilayer perceptron (MLP).", "An MLP"],
    [`MSL (mean sea level) rises.\n\nThe ${tex`\emph{mean sea level}`} (MSL) falls.`, "falls"],
  ])("reports %j", (body, line) => checkInvalid(acronym, { name: "", body, finds: [line] }));

  test.each([
    tex`Mean sea level (MSL) rises.\appendix\section{Data} Mean sea level (MSL) falls.`,
    tex`\chapter{A} Mean sea level (MSL) rises.\chapter{B} Mean sea level (MSL) falls.`,
    "It holds at N$^3$LO.\n\nAt leading order (LO) it fails.",
    "MSL rises. We use a gauge (MSL).",
  ])("passes %j", (body) => checkValid(acronym, { name: "", body }));
});

describe("prose/duplicate", () => {
  const text = (site = "The north beach", size = "12 cores of 30") =>
    `${site} was sampled at low tide, with ${size} centimetres taken along a line from the dune to the water, ` +
    "each of which was dried overnight and then passed through a stack of sieves.";

  test.each([
    ["sibling captions", tex`\begin{figure}\caption{${text()}}\end{figure}`.repeat(2)],
    ["other numbers", `${text()}\n\n${text("The north beach", "15 cores of 40")}`],
    ["like things in turn", tex`\subsection{North}${text()}\subsection{South}${text("Our south beach")}`],
    ["prompts in boxes", tex`\begin{tcolorbox}${text()}\end{tcolorbox}`.repeat(2)],
    ["a theorem of the authors' own kind", tex`\begin{thm}${text()}\end{thm}`.repeat(2)],
  ])("passes %s", (_, body) => checkValid(duplicate, { name: "", body }));

  test.each([
    [
      "like headings",
      tex`\section{Beach sampling}${text()}\section{Dune sampling}${text().replace("sieves", "meshes")}`,
    ],
    ["a restatement in the appendix", tex`\section{Method}${text()}\appendix\section{Details}${text()}`],
    [
      "a reminder in the appendix",
      tex`\section{Method}${text()}\appendix\section{Details}${text()} The sieves came from a builder, who had no more use for them once the old pier was gone for good.`,
    ],
  ])("is strict about %s", async (_, body) => {
    expect(await countsByPreset(duplicate, { body })).toEqual({ default: 0, strict: 1 });
  });

  test("points at the repeated part of a longer paragraph", () => {
    const lead = "Quite another matter opens this paragraph, and runs on for a line or so before it ends.";
    return checkInvalid(duplicate, { name: "", body: `${text()}\n\n${lead}\n${text()} % copy`, finds: ["% copy"] });
  });

  test("blames the copy that a change brings", () => {
    const later = `\\section{Results}\n${text()}`;
    const body = `\\section{Method}\n${text()} % new\n${later}`;
    return checkInvalid(duplicate, { name: "", body, earlier: { body: later }, finds: ["% new"] });
  });

  test("reports each of many copies once", async () => {
    expect((await runExample(duplicate, { body: `${text()}\n\n`.repeat(500) })).findings).toHaveLength(499);
  });
});

test.each([
  [emDashes, "Ranges such as 3 -- 7, 8 -- 9 and 10 -- 12 are fine."],
  [emDashes, `One---here. ${"A plain sentence follows it. ".repeat(8)}`.repeat(3)],
  [openers, "Our tide is high. Smith et al. Our wind is low, e.g. Our sand."],
  [openers, tex`\begin{itemize}\item Our tide. \item Our wind. \item Our sand.\end{itemize}`],
  [filler, tex`\appendix\section{Outputs}{\small It is worth noting that cats purr.}`],
])("quiet on look-alikes: %#", (rule, body) => checkValid(rule, { name: "", body }));
