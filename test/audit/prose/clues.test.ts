import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cluesOf, clueTest } from "../../../src/audit/prose/clues.ts";

describe("cluesOf", () => {
  it.each([
    ["Here( is|'s) a \\w+ draft", [[" draft"], ["here is a ", "here's a "]]],
    ["colou?r(?! blind)", [["colour", "color"]]],
    ["(very )+good|fine[sr]", [["very ", "fine"]]],
    ["(very )?good", [["good"]]],
    ["good|\\d+", []],
    ["(good){0,2}", []],
  ])("reads %s", (source, clues) => {
    expect(cluesOf(source)).toEqual(clues);
  });

  it("rules out a text that lacks a phrase", () => {
    const clues = cluesOf("here's (a|the) draft");
    for (const filler of ["", " words".repeat(1_000)]) {
      expect(clueTest(`HERE’S\u00A0a draft${filler}`)(clues)).toBe(true);
      expect(clueTest(`A draft: here's a copy${filler}`)(clues)).toBe(false);
    }
  });

  it("never rules out a text that the pattern matches", () => {
    const atom = fc.constantFrom("a", "B", "ab", " ", "'", "b a", "[ab]", "[^|)]", "\\w", "\\x61", "\\(", ".");
    const quantifier = fc.constantFrom("", "", "", "?", "??", "*", "+", "{2}", "{0,2}");
    const { choice } = fc.letrec((tie) => ({
      group: fc.tuple(fc.constantFrom("(", "(?:", "(?=", "(?!"), tie("choice"), fc.constant(")")),
      piece: fc.tuple(fc.oneof({ maxDepth: 2 }, atom, atom, tie("group")), quantifier),
      choice: fc
        .array(fc.array(tie("piece"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
        .map((branches) => branches.map((pieces) => pieces.flat(3).join("")).join("|")),
    }));
    const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aAbB '’\u00A0("), maxLength: 8 }), { minLength: 20 });
    let matched = 0;
    const property = fc.property(choice, texts, (source, texts) => {
      const pattern = new RegExp(source.replaceAll("'", "['’]").replaceAll(" ", "\\s"), "i");
      const clues = cluesOf(source);
      for (const text of texts.filter((text) => pattern.test(text))) {
        if (clues.length > 0) matched++;
        expect([text, text.padEnd(3_000, "-")].every((each) => clueTest(each)(clues))).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
    expect(matched).toBeGreaterThan(200);
  });
});
