import { RULES } from "../audit/catalogue.ts";
import type { Evidence, Rule } from "../audit/rule.ts";
import { type AuditSettings, type RuleResults, runRules } from "../audit/run.ts";
import { PapergateError } from "../base/errors.ts";
import type { Build } from "../build/build.ts";
import type { Pdf } from "../build/pdf.ts";
import type { Length } from "../length/length.ts";
import { measureLength } from "../length/measure.ts";
import type { Paper } from "../paper/model.ts";
import { asSubmitted } from "../venue/form-outline.ts";
import type { Target } from "../venue/target.ts";

/** All that one state of one paper gives. */
export interface Examination extends RuleResults {
  readonly build: Build;
  readonly length: Length;
  readonly files: string[];
}

export const NOT_BUILT: Build = { status: "skipped", cause: "not-requested", messages: [] };

export async function examine(
  read: Paper,
  target: Target,
  build: Build,
  settings: AuditSettings,
  {
    earlier,
    lookedUp,
    rules = RULES,
  }: Partial<Pick<Evidence, "earlier" | "lookedUp">> & { rules?: readonly Rule[] } = {},
): Promise<Examination> {
  const paper = asSubmitted(read, target);
  if (paper.format === "pdf") return (await import("./examine-pdf.ts")).examinePdf(paper, target, settings, rules);
  const { pdf, fault } = await openBuiltPdf(build);
  try {
    const length = await measureLength(paper, target, pdf);
    const results = await runRules(rules, { paper, earlier, target, build, pdf, length, lookedUp }, settings);
    return { ...results, build: fault ? { ...build, detail: fault } : build, length, files: filesOf(paper, build) };
  } finally {
    await pdf?.close();
  }
}

/** A PDF that is too large or damaged costs only the checks that need it. */
async function openBuiltPdf(build: Build): Promise<{ pdf?: Pdf; fault?: string }> {
  if (build.pdf === undefined) return {};
  const { openPdf } = await import("../build/pdf/open.ts");
  try {
    return { pdf: await openPdf(build.pdf) };
  } catch (error) {
    if (!(error instanceof PapergateError)) throw error;
    return { fault: error.message };
  }
}

/** TeX's own list overrules the parser's, but has no bibliographies, which other programs read. */
export function filesOf(paper: Paper, { answers }: Build): string[] {
  const requested = paper.requests.filter(({ kind }) => !answers || kind.startsWith("bibliography"));
  const read = answers?.files ?? paper.sources.map(({ path }) => path);
  const paths = [paper.main.path, ...read, ...requested.map(({ path }) => path), paper.bibliography.compiled];
  return [...new Set(paths)].filter((path) => path !== undefined);
}
