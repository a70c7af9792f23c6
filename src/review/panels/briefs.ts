import * as z from "zod";
import { lazy } from "../../base/collections.ts";
import { readDataFile } from "../../base/data-file.ts";
import { SEVERITIES } from "../../findings/finding.ts";
import { MOST_PANELS } from "../../findings/panels.ts";

const text = z.string().trim().min(1);
const weights = z.record(z.string(), z.number().positive());
const schema = z.strictObject({
  conduct: text,
  severities: z.record(z.enum(SEVERITIES), text),
  task: text,
  experts: z.record(z.string(), text),
  backgrounds: z.array(text).min(MOST_PANELS),
  chair: text,
  criteria: z.object({ default: weights }).catchall(weights),
});

export const panelBriefs: () => z.infer<typeof schema> = lazy(() => readDataFile("reviewers/panels", schema));

export function criteriaOf(family: string | undefined): Readonly<Record<string, number>> {
  const { criteria } = panelBriefs();
  return (family !== undefined && Object.hasOwn(criteria, family) && criteria[family]) || criteria.default;
}
