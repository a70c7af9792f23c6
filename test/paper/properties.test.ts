import fc from "fast-check";
import { expect, test } from "vitest";
import { RULES } from "../../src/audit/catalogue.ts";
import { descendants } from "../../src/paper/latex/tree.ts";
import { type Span, sourceOf } from "../../src/paper/source.ts";
import { examine, NOT_BUILT } from "../../src/pipeline/examine.ts";
import { resolveTarget } from "../../src/venue/resolve.ts";
import { paperOf } from "../support/paper.ts";
import { strictSettings } from "../support/rule-tester.ts";

const PIECES =
  String.raw`{ } [ ] $ $$ & _ ^ # #1 % ~ \\ \( \) \[ \] * | , 1.5 word TODO 字 😀 \a \b \def\a \def\b#1 \let\a \newcommand
  \iffalse \iftrue \ifx \ifpdf \ifnum \else \fi \csname \endcsname \expandafter \input{part} \input \endinput \verb \url
  \begin{ \end{ \begin{table} \end{table} \begin{tabular}{ll} \end{tabular} \begin{verbatim} \end{verbatim} \section \label \ref
  \cite \textbf \multicolumn \caption \item \todo \ifthenelse \newenvironment{table} \footnote \' \ `.split(/\s+/);
const soup = (pieces: string[]) =>
  fc
    .array(fc.constantFrom(...pieces, " ", "\n", "\n\n"), { maxLength: 60, size: "max" })
    .map((parts) => parts.join(""));
const isInRange = ({ file, start, end }: Span) => 0 <= start && start <= end && end <= file.text.length;

test("any text is read and checked without a crash, and every position is in range", async () => {
  const settings = strictSettings();
  const rules = RULES.filter(({ needs }) => needs === undefined);
  const property = fc.asyncProperty(soup(PIECES), soup(PIECES), async (body, part) => {
    const paper = await paperOf({ body, files: { "part.tex": part } }).catch((error) => {
      if (!/limit/.test(error.message)) throw error;
    });
    if (!paper) return;
    const stretches = paper.passages.map((passage) => passage.spanOf(0, passage.text.length));
    const spans = [
      ...descendants(paper.nodes),
      ...paper.syntaxProblems,
      ...paper.labels,
      ...paper.citations,
      ...stretches,
    ];
    expect(spans.filter((span) => !isInRange(span))).toEqual([]);
    const { skipped } = await examine(paper, resolveTarget(paper, {}), NOT_BUILT, settings, { rules });
    expect(skipped.filter(({ reason }) => reason.includes("inside Papergate"))).toEqual([]);
  });
  await fc.assert(property, { seed: 20261220, numRuns: 1_500 });
});

test("a literal stretch of prose is the source at its span", async () => {
  const pieces = ["word", "two words", "\\emph{", "}", "$x$", "% c\n", "字", "\\ref{a}", "\t"];
  const property = fc.asyncProperty(soup(pieces), async (body) => {
    for (const passage of (await paperOf(body)).passages) {
      for (const { 0: word, index } of passage.text.matchAll(/[a-z字]+/g)) {
        if (passage.isLiteral(index, index + word.length))
          expect(sourceOf(passage.spanOf(index, index + word.length))).toBe(word);
      }
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test("any .bib file is read without a crash, and every position is in range", async () => {
  const pieces = ["@misc{", "@string{", "@book(", "a", "title", "=", ",", "{", "}", ")", '"', "#", "%", "2020"];
  const property = fc.asyncProperty(soup(pieces), async (text) => {
    const { bibliography } = await paperOf({ body: "\\bibliography{r}", files: { "r.bib": text } });
    const entries = bibliography.files.flatMap((file) => file.heads.map(file.parse));
    const spans = entries.flatMap((entry) => [entry, ...entry.problems, ...entry.fields.values()]);
    expect(spans.filter((span) => !isInRange(span))).toEqual([]);
  });
  await fc.assert(property, { seed: 11, numRuns: 500 });
});
