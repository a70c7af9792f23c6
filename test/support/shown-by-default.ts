import type { Example, Rule } from "../../src/audit/rule.ts";
import { examine, NOT_BUILT } from "../../src/pipeline/examine.ts";
import { resolveTarget } from "../../src/venue/resolve.ts";
import { runExample, strictSettings } from "./rule-tester.ts";

/** How many findings each preset shows. A minor finding and a strict one differ in nothing else. */
export async function countsByPreset(rule: Rule, example: Omit<Example, "name">) {
  const { paper, findings } = await runExample(rule, example);
  const settings = { ...strictSettings(example), strict: false };
  const usual = await examine(paper, resolveTarget(paper, example), NOT_BUILT, settings, { rules: [rule] });
  return { default: usual.findings.length, strict: findings.length };
}
