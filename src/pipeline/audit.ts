import { gateOf, gatePaper } from "../findings/gate.ts";
import { earlierPaper } from "../findings/memo.ts";
import type { PaperReport, Report } from "../findings/report.ts";
import { checkOutBase } from "./base-commit.ts";
import { auditSettings } from "./config.ts";
import { gatingConfig } from "./gating-config.ts";
import { locate } from "./location.ts";
import { LookUps } from "./look-ups.ts";
import type { AuditOptions, AuditResult } from "./options.ts";
import { type Opened, openLocation, placedByPage, refusePackaged, uncomparedNotice } from "./packaged.ts";
import { paperReport, suppressionNotices } from "./paper-report.ts";
import { type Outcome, PaperRun, type Run } from "./paper-run.ts";
import { againstEarlier } from "./re-audit.ts";
import { clientFor, withReview } from "./reviewing.ts";
import { selectPapers } from "./selection.ts";

const DEFAULT_MAX_COMMENTS: number = 20;

/** Finds the papers, builds, checks and reviews them, compares them with the base, and decides the gate. */
export async function audit(options: AuditOptions = {}): Promise<AuditResult> {
  await options.beforeReading?.();
  const given = locate(options.cwd ?? process.cwd(), options.path ?? ".");
  // On GitHub there is a base whether or not anybody asked for one.
  if (options.base !== undefined && !options.baseIsExact) refusePackaged(given, "--base");
  const commit =
    options.base === undefined ? undefined : await checkOutBase(given, options.base, options.baseIsExact ?? false);
  let opened: Opened | undefined;
  let lookUps: LookUps | undefined;
  try {
    const gating = await gatingConfig(given.workspace, commit);
    opened = await openLocation(given, gating.config, { gates: commit !== undefined });
    const { location, config, root } = opened;
    const base = location.archive === undefined ? commit : undefined;
    const notices = [...gating.notices, ...(commit ? uncomparedNotice(location) : [])];
    const settings = await auditSettings(config, options, given.workspace.root);
    lookUps = new LookUps({ options, settings });
    const run: Run = {
      options,
      config,
      base,
      settings,
      isGit: location.isGit,
      startedAt: Date.now(),
      root,
      lookUps,
      client: await clientFor({ options, config }),
    };
    const earlier = await options.earlier?.(root);
    options.onProgress?.("Reading the source");
    const papers = (await selectPapers(location, config, options.venue)).map((selected) => new PaperRun(selected, run));

    const conclude = (report: PaperReport, paper: PaperRun): Promise<PaperReport> => {
      const memo = earlierPaper(earlier?.papers ?? [], report.main, papers.length);
      return withReview(options.mode === "re-audit" ? againstEarlier(report, memo) : report, paper, run, memo);
    };
    const looksUp = await lookUps.start(papers);
    const inFull = async (paper: PaperRun): Promise<Outcome> => run.lookUps.addTo(await paper.withBuild(), paper);
    const finalReport = reportOn(papers, inFull, run, notices, conclude);
    const { onStaticReport } = options;
    const isSlow = looksUp || run.client !== undefined || papers.some(({ buildOptions }) => buildOptions !== undefined);
    const early =
      onStaticReport && isSlow && reportOn(papers, (paper) => paper.fromSource(), run, notices).then(onStaticReport);
    // Both must end before the base's folder goes, whichever fails.
    await Promise.allSettled([finalReport, early]);
    await early;
    return {
      report: await finalReport,
      root,
      maxComments: config["max-comments"] ?? DEFAULT_MAX_COMMENTS,
    };
  } finally {
    lookUps?.stop();
    opened?.close();
    await commit?.remove();
  }
}

/** One paper at a time, since each may run two builds. */
async function reportOn(
  papers: readonly PaperRun[],
  examine: (paper: PaperRun) => Promise<Outcome>,
  { options, config, base }: Run,
  configNotices: readonly string[],
  conclude?: (report: PaperReport, paper: PaperRun) => Promise<PaperReport>,
): Promise<Report> {
  const failOn = options.failOn ?? config["fail-on"] ?? "new";
  const hasBase = base !== undefined;
  const reports: Report["papers"] = [];
  const notices = new Set(configNotices);
  let complete = true;
  for (const paper of papers) {
    const outcome = await examine(paper);
    const report = paperReport(paper, outcome, hasBase);
    reports.push(gatePaper(placedByPage((await conclude?.(report, paper)) ?? report), { failOn, hasBase }));
    for (const notice of suppressionNotices(outcome.now, await paper.basePaper(), hasBase)) notices.add(notice);
    complete &&= outcome.now.complete;
  }
  // A review that can block, and did not run to its end, may have missed a blocker.
  const mayBlock = options.mode === "gate" || config.review?.blocking === true;
  complete &&= !(mayBlock && reports.some(({ review }) => review.reason !== undefined));
  return {
    version: 1,
    mode: options.mode ?? "quick-audit",
    gate: gateOf(reports, failOn, complete),
    base: base?.commit ?? null,
    notices: [...notices],
    papers: reports,
  };
}
