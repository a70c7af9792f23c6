import { describe, expect, test } from "vitest";
import type { Rule } from "../../../src/audit/rule.ts";
import { checkInvalid, checkValid, runExample } from "../../support/rule-tester.ts";

/** Each case is a body, with an optional preamble before "@@". */
export interface Cases {
  readonly quiet?: readonly string[];
  /** One finding, with a safe fix that gives the second text. */
  readonly fixed?: readonly (readonly [string, string])[];
  /** The same, but shown only under the strict preset. */
  readonly fixedIfStrict?: readonly (readonly [string, string])[];
  /** One finding, which `--fix` must leave alone. */
  readonly reported?: readonly string[];
}

function exampleOf(source: string) {
  const [body, preamble] = source.split("@@").reverse();
  return { name: source, body, preamble };
}

export function testCases(rule: Rule, { quiet = [], fixed = [], fixedIfStrict = [], reported = [] }: Cases) {
  describe(rule.id, () => {
    for (const source of quiet) test(`is quiet on ${source}`, () => checkValid(rule, exampleOf(source)));
    for (const pair of [...fixed, ...fixedIfStrict]) {
      const [source, result] = pair;
      const level = fixedIfStrict.includes(pair) ? "strict" : undefined;
      test(`fixes ${source}`, async () => {
        const { findings } = await runExample(rule, exampleOf(source));
        expect(findings.map(({ fix }) => fix?.safe)).toEqual([true]);
        await checkInvalid(rule, { ...exampleOf(source), finds: [""], fixed: result, level });
      });
    }
    for (const source of reported) {
      test(`only reports ${source}`, async () => {
        const { findings } = await runExample(rule, exampleOf(source));
        expect(findings.map(({ fix }) => fix?.safe === true)).toEqual([false]);
      });
    }
  });
}
