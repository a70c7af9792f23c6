import { groupBy } from "../../base/collections.ts";
import { counted, listed } from "../../base/wording.ts";
import { minorityOf } from "../consistency.ts";
import type { Rule, RuleContext } from "../rule.ts";
import { citedEntries, exampleCiting, headLine } from "./cited.ts";

/** The first that matches a key is its pattern. */
const PATTERNS: readonly RegExp[] = [
  /^DBLP:/,
  /^(doi:)?10\.\d{4}/,
  /^\D+-(19|20)\d\d(-|$)/,
  /^\D+_(19|20)\d\d(_|$)/,
  /^\D+:(19|20)?\d\d/,
  /^\p{L}[\p{L}\d-]*(19|20)\d\d/u,
  /^[\p{L}+-]+\d\d(?!\d)/u,
];
const LEAST_KEYS: number = 4;
const LEAST_SHARE: number = 0.7;
const KEYS_SHOWN: number = 5;

const citing = (...keys: string[]): ReturnType<typeof exampleCiting> =>
  exampleCiting(keys.map((key) => `@misc{${key}, title = {T}}`).join("\n"), keys.join(","));

export const keyStyle: Rule = {
  id: "bib/key-style",
  level: "strict",
  summary: "Cited keys that depart from the file's pattern",
  description:
    "Keys of one pattern can be guessed, which keeps coauthors from adding a work twice. There is one finding " +
    "for each file, and none unless most of its cited keys share a pattern.",
  formats: ["latex", "markdown"],
  examples: {
    valid: [{ name: "One pattern", ...citing("one2019grids", "two2020nets", "three2021maps", "four2022flows") }],
    invalid: [
      {
        name: "One key apart",
        ...citing("one2019grids", "two2020nets", "ref7", "three2021maps", "four2022flows"),
        finds: ["ref7"],
        says: "one2019grids",
      },
    ],
  },
  check({ paper, report }: RuleContext): void {
    const patternOf = ({ key }: { key: string }): number => PATTERNS.findIndex((pattern) => pattern.test(key));
    for (const [file, cited] of groupBy(citedEntries(paper), (entry) => entry.file)) {
      const entries = cited.toSorted((a, b) => a.start - b.start);
      const { usual = -1, usualCount = 0, others = [] } = minorityOf(entries, patternOf) ?? {};
      const [first] = others;
      if (!first || usual < 0 || usualCount < Math.max(LEAST_KEYS, entries.length * LEAST_SHARE)) continue;
      const model = entries.find((entry) => patternOf(entry) === usual)?.key;
      const shown = others.slice(0, KEYS_SHOWN).map(({ key }) => `"${key}"`);
      report({
        at: headLine(first),
        subject: file.path,
        title: `${counted(others.length, "cited key departs", "cited keys depart")} from the usual pattern`,
        explanation: `Most are like "${model}". Rename ${listed(others.length > KEYS_SHOWN ? [...shown, "the rest"] : shown)} to match.`,
      });
    }
  },
};
