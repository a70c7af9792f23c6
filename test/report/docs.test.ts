import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as z from "zod";
import { reportSchema } from "../../src/findings/report.ts";

function namesIn(schema): string[] {
  if (typeof schema !== "object" || schema === null) return [];
  return [...Object.keys(schema.properties ?? {}), ...(schema.enum ?? []), ...Object.values(schema).flatMap(namesIn)];
}

test("the manual names every field and value of the JSON report", () => {
  const manual = readFileSync(new URL("../../docs/reports.md", import.meta.url), "utf8");
  const documented = new Set(manual.match(/`[^`\n]+`/g).flatMap((code) => code.slice(1, -1).split(".")));
  const names = namesIn(z.toJSONSchema(reportSchema));
  expect(names).toContain("end_column");
  expect(names.filter((name) => !documented.has(name))).toEqual([]);
});
