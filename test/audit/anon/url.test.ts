import { expect, test } from "vitest";
import { url } from "../../../src/audit/anon/url.ts";
import { runExample } from "../../support/rule-tester.ts";

const LINK = "\\url{https://github.com/some-lab/thing}";

async function levels(body: string, rest = {}) {
  const { findings } = await runExample(url, { stage: "anonymous", owner: "our-lab", body, ...rest });
  return findings.map(({ gate_blocker }) => (gate_blocker ? "blocker" : "warning"));
}

test.each([
  "\\url{https://www.github.com/Our-Lab/thing}",
  "\\texttt{github.com/our-lab/my\\_thing}",
  "See https://github.com/our\\allowbreak-lab/thing.",
  "\\href{https://huggingface.co/datasets/our-lab/thing}{here}",
  "\\url{https://colab.research.google.com/github/our-lab/thing/a.ipynb}",
  "\\verb|https://our-lab.github.io|",
  "\\newcommand{\\repo}{\\url{https://github.com/our-lab/thing}}See \\repo.",
])("the owner's link blocks: %s", async (body) => expect(await levels(body)).toEqual(["blocker"]));

test.each([
  `Our code is available at ${LINK}.`,
  `Code: ${LINK}`,
  "To replicate our results, please clone\n\\texttt{gitlab.com/some-lab/thing} first.",
  "We use heaps\n\\begin{center}\\emph{Code and models:} \\href{https://gitlab.com/some-lab/thing}{Thing}\\end{center}",
  `Our scripts are archived in ${LINK}.`,
  `Code and data are publicly available at\n${LINK}.`,
  `The source code can be found at \\texttt{https://github.com/some-lab/thing}.`,
  `We release the benchmark at ${LINK}.`,
  `We make our models and scripts publicly available.\\footnote{${LINK}}`,
  `We propose a sorter.\\footnote{Code is available at ${LINK}.}`,
  `Our implementation is in JAX~\\cite{jax} and is available at ${LINK}.`,
  `Our code, built on FastThing, is available at ${LINK}.`,
  `All runs were written using Julia~\\cite{j}, and the code is available at ${LINK}.`,
  `The data analysed in this manuscript may be found at ${LINK}.`,
  `Videos are on our \\href{https://thing.example.net}{project page}.`,
  `Project page: \\url{https://thing-paper.github.io}`,
  `See ${LINK} for our implementation.`,
  `Our notebooks and code are public.\\footnote{GitHub: ${LINK}}`,
  `\\begin{abstract}We sort. The dataset is at ${LINK}.\\end{abstract}`,
  "\\begin{links}\\link{Code}{https://github.com/some-lab/thing}\\end{links}",
])("a link presented as the authors' warns: %s", async (body) => expect(await levels(body)).toEqual(["warning"]));

test.each([
  `We use FastThing.\\footnote{${LINK}}`,
  `We use FastThing~\\cite{fast}.\\footnote{Code is available at ${LINK}.}`,
  `Our implementation is based on ${LINK}.`,
  `Our model uses the tokenizer available at ${LINK}.`,
  `To reproduce their results, clone ${LINK}.`,
  "Our code is based on \\href{https://github.com/some-lab/thing}{Thing}.",
  `Their code is available at ${LINK}.`,
  `The official implementation is available at ${LINK}.`,
  `The dataset is available at ${LINK}.`,
  `Our code is short. The corpus comes from ${LINK}.`,
  "Our code is at \\url{https://github.com/anon-1234/thing}.",
  "Our code is available at \\url{https://osf.io/abcde/?view_only=123}.",
  "Our code is available at \\url{https://github.com/XXX/XXX}.",
  "Our anonymized code is available at \\url{https://zenodo.org/records/1}.",
  "\\url{https://github.com/our-lab-fans/thing} and \\url{https://github.com/other/our-lab}",
  "% \\url{https://github.com/our-lab/thing}\n\\iffalse\\url{https://github.com/our-lab/thing}\\fi",
])("no finding: %s", async (body) => expect(await levels(body)).toEqual([]));

test("what the style hides is fine, but a hidden name gives a link away", async () => {
  const preamble = "\\usepackage{neurips_2026}\\author{Ada Writer\\\\\\url{https://github.com/our-lab}}";
  expect(await levels("\\begin{ack}\\url{https://github.com/our-lab/thing}\\end{ack}", { preamble })).toEqual([]);
  expect(await levels("We use \\url{https://ada-writer.net/tool}.", { preamble })).toEqual(["warning"]);
});

test("it is off with no venue and no stage", async () => {
  expect(await levels("\\url{https://github.com/our-lab/thing}", { stage: undefined })).toEqual([]);
});
