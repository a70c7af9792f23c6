import { RULES } from "../../audit/catalogue.ts";
import type { Rule } from "../../audit/rule.ts";
import { counted, listed } from "../../base/wording.ts";
import type { Finding } from "../../findings/finding.ts";
import type { Report } from "../../findings/report.ts";
import { entryOf } from "../../paper/markdown/entry.ts";
import { audit } from "../audit.ts";
import { auditSettings, readConfig } from "../config.ts";
import { locate } from "../location.ts";
import type { AuditOptions, AuditResult } from "../options.ts";
import { refusePackaged } from "../packaged.ts";
import { selectPapers, targetSettingsOf } from "../selection.ts";
import { planFixes } from "./plan.ts";
import { swapContents } from "./swap.ts";

/** Applies the safe fixes and audits the result. Fixes that break a build which worked are undone. */
export async function fixAndAudit(options: AuditOptions, rules: readonly Rule[] = RULES): Promise<AuditResult> {
  const location = locate(options.cwd ?? process.cwd(), options.path ?? ".");
  refusePackaged(location, "--fix");
  const { workspace } = location;
  const config = (await readConfig(workspace)) ?? {};
  options.onProgress?.("Working out the fixes");
  const selected = (await selectPapers(location, config, options.venue)).filter(({ paper }) => paper.format !== "pdf");
  const papers = selected.map((one) => ({ main: entryOf(one.paper), target: targetSettingsOf(one, options) }));

  // What the fixes were worked out from, even if a file is saved again meanwhile.
  const read = new Map<string, Buffer>();
  const readOnce = (path: string): Buffer => {
    const bytes = read.get(path) ?? Buffer.from(workspace.read(path));
    read.set(path, bytes);
    return bytes;
  };
  const settings = await auditSettings(config, options, workspace.root);
  const { contents, applied, refused } = await planFixes({ ...workspace, read: readOnce }, papers, settings, rules);
  const originals = new Map([...contents.keys()].map((path) => [path, readOnce(path)]));
  const held = refused.map((rule) => `The fixes of ${rule} were not applied: they would change the paper's structure.`);

  let isFixed = false;
  const auditWith = async (fixes: boolean, asked: AuditOptions): Promise<AuditResult> => {
    if (fixes !== isFixed) swapContents(workspace.root, isFixed ? contents : originals, fixes ? contents : originals);
    isFixed = fixes;
    return audit(asked).catch((error: unknown) => {
      // A run that ends in an error reports no fixes, so it must leave none.
      if (isFixed) swapContents(workspace.root, contents, originals);
      throw error;
    });
  };
  if (contents.size === 0 || options.build === undefined)
    return withFixes(await auditWith(true, options), applied, held);

  // A review costs money, so it waits until it is known which text stays.
  const hasReview = (options.mode ?? "quick-audit") !== "quick-audit";
  const trial: AuditOptions = { ...options, mode: "quick-audit" };
  const fixed = await auditWith(true, trial);
  const broken = failedBuilds(fixed.report);
  if (broken.length > 0) {
    options.onProgress?.("Building without the fixes, to see whether they broke the build");
    const unfixed = await auditWith(false, trial);
    const brokenBefore = failedBuilds(unfixed.report);
    const brokenByFixes = broken.filter((main) => !brokenBefore.includes(main));
    if (brokenByFixes.length > 0) {
      const result = hasReview ? await auditWith(false, { ...options, repeats: true }) : unfixed;
      return withFixes(result, [], [undoneNotice(fixed.report, brokenByFixes, applied)]);
    }
  }
  if (hasReview) return withFixes(await auditWith(true, { ...options, repeats: true }), applied, held);
  if (!isFixed) swapContents(workspace.root, originals, contents);
  return withFixes(fixed, applied, held);
}

function failedBuilds({ papers }: Report): string[] {
  return papers.filter(({ build }) => build.status === "failed").map(({ main }) => main);
}

function undoneNotice({ papers }: Report, mains: readonly string[], applied: readonly Finding[]): string {
  const error = papers
    .filter(({ main }) => mains.includes(main))
    .flatMap(({ findings }) => findings)
    .find(({ rule, gate_blocker }) => gate_blocker && rule.startsWith("build/"));
  const cause = error ? ` (${error.file}:${error.line}: ${error.title})` : "";
  return (
    `With the fixes, ${listed(mains)} did not build${cause}, so ${counted(applied.length, "fix was", "fixes were")} ` +
    "undone. To apply the others, silence the finding at that place and run --fix again."
  );
}

function withFixes(result: AuditResult, applied: readonly Finding[], notices: readonly string[]): AuditResult {
  const { report } = result;
  const applied_fixes = applied.map(({ rule, file, line, title }) => ({ rule, file, line, title }));
  return { ...result, report: { ...report, notices: [...report.notices, ...notices], applied_fixes } };
}
