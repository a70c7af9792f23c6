import { forPdfAlone } from "../audit/pdf-alone/index.ts";
import type { Rule } from "../audit/rule.ts";
import { type AuditSettings, runRules } from "../audit/run.ts";
import type { Build } from "../build/build.ts";
import { measureLength } from "../length/measure.ts";
import type { Paper } from "../paper/model.ts";
import { reopen } from "../pdf-alone/pages.ts";
import type { Target } from "../venue/target.ts";
import type { Examination } from "./examine.ts";

const PDF_GIVEN: Build = { status: "skipped", cause: "pdf-given", messages: [] };

export async function examinePdf(
  paper: Paper,
  target: Target,
  settings: AuditSettings,
  rules: readonly Rule[],
): Promise<Examination> {
  const pdf = await reopen(paper);
  try {
    const length = await measureLength(paper, target, pdf);
    const evidence = { paper, earlier: undefined, target, build: PDF_GIVEN, pdf, length };
    const results = await runRules(rules.map(forPdfAlone), evidence, settings);
    return { ...results, build: PDF_GIVEN, length, files: [paper.main.path] };
  } finally {
    await pdf.close();
  }
}
