import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mutated, seededRandom, shrunk } from "../../script/fuzz/mutate.ts";
import { PIECES, seedsFor } from "../../script/fuzz/seeds.ts";
import { TARGETS } from "../../script/fuzz/targets.ts";
import { sourceOf } from "../../src/paper/source.ts";
import { paperOf } from "../support/paper.ts";

const soup = (pieces: readonly string[]) =>
  fc
    .array(fc.constantFrom(...pieces, " ", "\n", "\n\n"), { maxLength: 60, size: "max" })
    .map((parts) => parts.join(""));
const RUNS = { latex: 600, bibtex: 300, log: 300, command: 2_000, config: 300, reviews: 300 };

describe.each(Object.entries(RUNS))("the %s parser neither crashes nor leaves the range", (target, numRuns) => {
  test("on any run of its pieces", async () => {
    const property = fc.asyncProperty(soup(PIECES[target]), (text) => TARGETS[target](Buffer.from(text)));
    await fc.assert(property, { seed: 20261220, numRuns });
  });

  test("on any bytes", async () => {
    const property = fc.asyncProperty(fc.uint8Array({ size: "medium" }), (bytes) =>
      TARGETS[target](Buffer.from(bytes)),
    );
    await fc.assert(property, { seed: 3, numRuns: 50 });
  });

  test("on valid input with a few changes", async () => {
    const seeds = seedsFor(target, []);
    const inputs = Array.from({ length: 80 }, (_, run) => mutated(seeds, PIECES[target], seededRandom(`${run}`)));
    for (const input of inputs.filter(({ length }) => length < 10_000)) {
      await expect(TARGETS[target](input), input.toString()).resolves.toBeUndefined();
    }
  });
});

test("a caption that ends its file has a fix in range", async () => {
  const input = "\\begin{table}\\begin{tabular}\\end{tabular}\n\\caption{\\begin{document}";
  await expect(TARGETS.latex(Buffer.from(input))).resolves.toBeUndefined();
});

test("a failing input is shrunk to what makes it fail", async () => {
  const fails = async (input: Buffer) => /a.*b/.test(input.toString());
  expect(String(await shrunk(Buffer.from("xxxaxxxxxxxbxx"), fails, Number.POSITIVE_INFINITY))).toBe("ab");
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
