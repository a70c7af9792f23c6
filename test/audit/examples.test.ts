import { describe, expect, test } from "vitest";
import { RULES } from "../../src/audit/catalogue.ts";
import { checkInvalid, checkValid } from "../support/rule-tester.ts";

describe.each(RULES.map((rule) => [rule.id, rule] as const))("%s", (id, rule) => {
  test("has a unique id and examples of both kinds", () => {
    expect(RULES.filter((other) => other.id === id)).toHaveLength(1);
    expect(rule.examples.valid).not.toHaveLength(0);
    expect(rule.examples.invalid).not.toHaveLength(0);
    expect(rule.examples.invalid.some(({ fixed }) => fixed !== undefined)).toBe(rule.fix !== undefined);
  });
  for (const example of rule.examples.valid) test(`passes: ${example.name}`, () => checkValid(rule, example));
  for (const example of rule.examples.invalid) test(`reports: ${example.name}`, () => checkInvalid(rule, example));
});
