// The audit of a pull request or a push, for the Action, the App and the commands alike.
import { messageOf, PapergateError } from "../base/errors.ts";
import { readDismissals } from "../github/dismissals.ts";
import { GitHubError } from "../github/errors.ts";
import type { History } from "../github/history.ts";
import { ToolingError } from "../github/outcome.ts";
import type { Publication } from "../github/publication.ts";
import type { Audited } from "../github/target.ts";
import { audit } from "../pipeline/audit.ts";
import type { AuditOptions, AuditResult } from "../pipeline/options.ts";
import type { Comparison } from "./event.ts";
import type { Checkout, Site } from "./site.ts";

export function auditedAt({ repositoryUrl, downloadUrl }: Site, head: string, subject: Audited["subject"]): Audited {
  return { head, subject, repositoryUrl, downloadUrl };
}

/** What the site and the checkout decide of any audit or command. */
export async function optionsAt(site: Site, { history, path }: Checkout): Promise<AuditOptions & { cwd: string }> {
  const { noticeUrl: _, ...settings } = site.settings();
  const dismissed = await readDismissals(history).catch((error: unknown) => {
    if (!(error instanceof PapergateError) || (site.willRetry && error instanceof ToolingError)) throw error;
    site.say(`The findings dismissed with /ignore could not be read, so they may be shown. ${messageOf(error)}`);
    return [];
  });
  return { ...settings, cwd: history.root, path, dismissed, onlineByDefault: true, onProgress: site.say };
}

/** Audits the checkout against what `comparison` names. The source's findings reach the check run while TeX runs. */
export async function auditChange(
  site: Site,
  checkout: Checkout,
  comparison: Comparison,
  publication: Publication | undefined,
  options: AuditOptions,
): Promise<AuditResult> {
  const base = await baseFor(comparison, checkout.history, site);
  const result = await audit({
    base: base.commit,
    baseIsExact: true,
    skipUntouched: true,
    onStaticReport: publication && ((report) => publication.showStatic(report)),
    ...options,
  });
  if (base.notice) result.report.notices.push(base.notice);
  return result;
}

/** A review of what has changed, which follows up the last push's findings. */
export async function reviewOfChanges(publication: Publication): Promise<AuditOptions> {
  const memo = (await publication.earlierState())?.review;
  return { mode: "deep-review", earlier: async () => memo };
}

interface Base {
  readonly commit: string | undefined;
  /** Why a push is not compared with anything. */
  readonly notice?: string;
}

/** Finds the commit to compare the checkout with, and fetches it. */
export async function baseFor(comparison: Comparison, history: History, { repository }: Site): Promise<Base> {
  if (comparison.kind === "none") return { commit: undefined };
  const head = await history.head();
  try {
    const commit =
      comparison.kind === "before" ? comparison.with : await history.mergeBase(repository, comparison.with, head);
    if (comparison.kind === "branch-point" && commit === head) return { commit: undefined };
    await history.obtain(commit);
    return { commit };
  } catch (error) {
    // Without its base, a pull request would be gated by its own config.
    if (comparison.kind === "merge-base" || !(error instanceof ToolingError || error instanceof GitHubError))
      throw error;
    const notice = "The commit before this push could not be had, as after a force-push, so every blocker counts.";
    return { commit: undefined, notice };
  }
}

/** GitHub or git failed in a way that may pass. */
export function isPassing(error: unknown): boolean {
  return error instanceof ToolingError || (error instanceof GitHubError && error.isPassing);
}
