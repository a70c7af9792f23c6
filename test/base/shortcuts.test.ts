import { expect, test } from "vitest";
import { allMatches } from "../../src/base/matches.ts";
import { grouped } from "../../src/base/wording.ts";

test.each([/\w+/g, /a*/g, /(?<letter>\p{L})?/gu, /^|$/g, /x/g])("allMatches agrees with matchAll on %s", (pattern) => {
  for (const text of ["", "aa b", "𝒜 😀a"]) expect(allMatches(text, pattern)).toEqual([...text.matchAll(pattern)]);
});

test("a pattern that is not global is refused, since it would match for ever", () => {
  expect(() => allMatches("a", /a/)).toThrow("not global");
});

test.each([0, 999, 1_000, -123, -123_456, 1_234_567, 1_234.5])("%d is grouped as in English", (count) => {
  expect(grouped(count)).toBe(count.toLocaleString("en-US"));
});
