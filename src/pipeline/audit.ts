import { gateOf, gatePaper } from "../findings/gate.ts";
import type { Report } from "../findings/report.ts";
import { checkOutBase } from "./base-commit.ts";
import { auditSettings } from "./config.ts";
import { gatingConfig } from "./gating-config.ts";
import { locate } from "./location.ts";
import type { AuditOptions, AuditResult } from "./options.ts";
import { paperReport, suppressionNotices } from "./paper-report.ts";
import { type Outcome, PaperRun, type Run } from "./paper-run.ts";
import { selectPapers } from "./selection.ts";

const DEFAULT_MAX_COMMENTS: number = 20;

/** Finds the papers, builds and checks them, compares them with the base, and decides the gate. */
export async function audit(options: AuditOptions = {}): Promise<AuditResult> {
  const location = locate(options.cwd ?? process.cwd(), options.path ?? ".");
  const base =
    options.base === undefined ? undefined : await checkOutBase(location, options.base, options.baseIsExact ?? false);
  try {
    const { config, notices } = await gatingConfig(location.workspace, base);
    const run: Run = { options, config, base, settings: await auditSettings(config, options, location.workspace.root) };
    options.onProgress?.("Reading the source");
    const papers = (await selectPapers(location, config)).map((selected) => new PaperRun(selected, run));

    const finalReport = reportOn(papers, (paper) => paper.withBuild(), run, notices);
    const { onStaticReport } = options;
    const isBuilding = papers.some(({ buildOptions }) => buildOptions !== undefined);
    const early =
      onStaticReport &&
      isBuilding &&
      reportOn(papers, (paper) => paper.fromSource(), run, notices).then(onStaticReport);
    // Both must end before the base's folder goes, whichever fails.
    await Promise.allSettled([finalReport, early]);
    await early;
    return {
      report: await finalReport,
      root: location.workspace.root,
      maxComments: config["max-comments"] ?? DEFAULT_MAX_COMMENTS,
    };
  } finally {
    base?.remove();
  }
}

/** One paper at a time, since each may run two builds. */
async function reportOn(
  papers: readonly PaperRun[],
  examine: (paper: PaperRun) => Promise<Outcome>,
  { options, config, base }: Run,
  configNotices: readonly string[],
): Promise<Report> {
  const failOn = options.failOn ?? config["fail-on"] ?? "new";
  const hasBase = base !== undefined;
  const reports: Report["papers"] = [];
  const notices = new Set(configNotices);
  let complete = true;
  for (const paper of papers) {
    const outcome = await examine(paper);
    reports.push(gatePaper(paperReport(paper, outcome, hasBase), { failOn, hasBase }));
    for (const notice of suppressionNotices(outcome.now, await paper.basePaper(), hasBase)) notices.add(notice);
    complete &&= outcome.now.complete;
  }
  return {
    version: 1,
    gate: gateOf(reports, failOn, complete),
    base: base?.commit ?? null,
    notices: [...notices],
    papers: reports,
  };
}
