import { expect, test } from "vitest";
import { sentenceAround, sentenceStarts } from "../../src/audit/sentences.ts";

test.each([
  ["It ends. ", "So does this."],
  ["See Thm. A, Tabs. 2 and 3, and approx. 5 more (as A. Writer says.) ", "90 of them hold."],
  ["第一句。", "第二句"],
])("one break in %s%s", (first, second) => {
  expect(sentenceStarts(first + second)).toEqual([first.length]);
  expect(sentenceAround(first + second, first.length + 2)).toBe(second);
});
