import { exampleFiles } from "../../src/audit/example.ts";
import type { Example } from "../../src/audit/rule.ts";
import { auditFiles, blockersOf } from "./audits.ts";

/** The ids of the rules about files, keys and drafts that block this paper, without a build. */
export async function coreBlockers(example: Omit<Example, "name">) {
  const rules = blockersOf(await auditFiles(exampleFiles(example), { path: "main.tex" })).map(({ rule }) => rule);
  return [...new Set(rules)].filter((rule) => /^(build|refs|cite|draft)\//.test(rule));
}
