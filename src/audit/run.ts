import { groupBy } from "../base/collections.ts";
import { messageOf, PapergateError } from "../base/errors.ts";
import type { Build } from "../build/build.ts";
import { type Dismissal, isDismissed } from "../findings/dismissal.ts";
import type { Finding } from "../findings/finding.ts";
import { fingerprintOf } from "../findings/fingerprint.ts";
import type { Paper } from "../paper/model.ts";
import { unfitFormat, withFittingFix } from "./formats.ts";
import { isPaperOnly } from "./proposal/paper-only.ts";
import { type Evidence, LEVELS, type Level, type Problem, type RepositoryFacts, type Rule } from "./rule.ts";
import { matchesRule, type Suppression, suppressionsOf } from "./suppressions.ts";
import { sectionFinder, toFinding } from "./to-finding.ts";

export interface RuleSetting {
  readonly level?: Level | "off" | undefined;
  readonly options?: unknown;
}

export interface AuditSettings {
  readonly strict: boolean;
  readonly repository: RepositoryFacts;
  /** By id, or by family as "type/*". */
  readonly rules: Readonly<Record<string, RuleSetting>>;
  /** Whether the config leaves a file's findings out. */
  readonly isIgnored: (path: string) => boolean;
  readonly dismissed?: readonly Dismissal[] | undefined;
}

export interface RuleResults {
  readonly findings: Finding[];
  /** Found, but silenced by a comment or by `ignore`. */
  readonly silenced: Finding[];
  readonly suppressions: Suppression[];
  readonly skipped: { check: string; reason: string }[];
  readonly passed: string[];
  /** Every check that could block did run. */
  readonly complete: boolean;
}

/** At stage draft, these families warn and do not block. */
const SUBMISSION_FAMILIES: RegExp = /^(draft|venue|anon|proposal)\//;

export async function runRules(
  rules: readonly Rule[],
  evidence: Evidence,
  settings: AuditSettings,
): Promise<RuleResults> {
  const sectionAt = sectionFinder(evidence.paper);
  const found: Finding[] = [];
  const skipped: RuleResults["skipped"] = [];
  const ran: string[] = [];
  let complete = true;
  for (const rule of rules) {
    if (evidence.target.agency && isPaperOnly(rule.id)) continue;
    if (rule.looksUp && evidence.lookedUp === undefined) continue;
    const setting = settingFor(rule.id, settings);
    const levelOf = (own: Level): Level | undefined => effectiveLevel(rule, own, setting, evidence, settings.strict);
    if (levelOf(rule.level) === undefined || rule.appliesTo?.(evidence.target) === false) continue;
    const earlier = rule.readsEarlier && evidence.earlier;
    const { problems, reason } = await check(rule, { ...evidence, earlier, repository: settings.repository }, setting);
    if (reason === undefined) ran.push(rule.id);
    else skipped.push({ check: rule.id, reason });
    if (reason !== undefined && levelOf(rule.level) === "blocker") complete = false;
    for (const problem of problems) {
      const level = levelOf(problem.level ?? rule.level);
      if (level) found.push(toFinding(rule, withFittingFix(problem), level, sectionAt(problem.at)));
    }
  }
  addFingerprints(found, evidence.paper.main.path);

  const { suppressions, isSilenced } = silencerFor(evidence.paper, settings);
  // Whatever breaks the build fails the gate, so it must be shown.
  const breaksBuild = ({ rule, gate_blocker }: Finding): boolean =>
    evidence.build.status === "failed" && gate_blocker && rule.startsWith("build/");
  const split = groupBy(found, (finding) => isSilenced(finding) && !breaksBuild(finding));
  const troubled = new Set(found.map(({ rule }) => rule));
  const passed = ran.filter((id) => !troubled.has(id));
  return { findings: split.get(false) ?? [], silenced: split.get(true) ?? [], suppressions, skipped, passed, complete };
}

/** Tells whether a comment in the source, the config or a dismissal keeps a finding quiet. */
export function silencerFor(
  paper: Paper,
  settings: AuditSettings,
): { suppressions: Suppression[]; isSilenced: (finding: Finding) => boolean } {
  const suppressions = suppressionsOf(paper);
  const byFile = groupBy(suppressions, ({ file }) => file);
  const isSilenced = (finding: Finding): boolean => {
    const { rule, file, line } = finding;
    const covers = (comment: Suppression): boolean =>
      comment.firstLine <= line && line <= comment.lastLine && matchesRule(comment.rule, rule);
    if (isDismissed(finding, settings.dismissed ?? [])) return true;
    return settings.isIgnored(file) || (byFile.get(file)?.some(covers) ?? false);
  };
  return { suppressions, isSilenced };
}

export function isTurnedOff(id: string, settings: AuditSettings): boolean {
  return settingFor(id, settings).level === "off";
}

function settingFor(id: string, { rules }: AuditSettings): RuleSetting {
  const family = rules[id.replace(/\/.*/, "/*")];
  return { level: rules[id]?.level ?? family?.level, options: rules[id]?.options };
}

/** Undefined when a problem of this level is not shown. */
function effectiveLevel(
  rule: Rule,
  own: Level,
  setting: RuleSetting,
  evidence: Evidence,
  strict: boolean,
): Level | undefined {
  if (setting.level === "off") return undefined;
  // A level from the config does not bring out what the rule itself holds to be trifling.
  const isTrifle = own === "strict" && rule.level !== "strict";
  const isDraft = evidence.target.stage === "draft" && SUBMISSION_FAMILIES.test(rule.id);
  const level = setting.level && !isTrifle ? setting.level : isDraft ? milder(own, "warning") : own;
  return level === "strict" && !strict ? undefined : level;
}

function milder(a: Level, b: Level): Level {
  return LEVELS.indexOf(a) > LEVELS.indexOf(b) ? a : b;
}

async function check(
  rule: Rule,
  evidence: Evidence & { repository: RepositoryFacts },
  setting: RuleSetting,
): Promise<{ problems: Problem[]; reason?: string | undefined }> {
  let reason = unfitFormat(rule, evidence.paper.format) ?? unmetNeed(rule, evidence);
  if (reason !== undefined) return { problems: [], reason };
  // A macro that uses its argument twice, or a file read twice, shows one fault twice.
  const problems = new Map<string, Problem>();
  try {
    await rule.check({
      ...evidence,
      options: rule.options?.parse(setting.options ?? {}, { jitless: true }),
      report(problem: Problem): void {
        const { at, subject } = problem;
        const key = `${at.file.path}\0${at.start}\0${subject}`;
        if (!("maybe" in at && at.maybe === true) && !problems.has(key)) problems.set(key, problem);
      },
      skip(why: string): void {
        reason = why;
      },
    });
  } catch (error) {
    // One rule's failure must not cost the authors every other result.
    reason = error instanceof PapergateError ? error.message : `The check failed inside Papergate: ${messageOf(error)}`;
  }
  return { problems: [...problems.values()], reason };
}

function unmetNeed({ needs }: Rule, { build, pdf }: Evidence): string | undefined {
  if (needs === undefined || pdf !== undefined || (needs === "log" && /^(ok|failed)$/.test(build.status)))
    return undefined;
  return whyNoPdf(build);
}

function whyNoPdf({ status, cause }: Build): string {
  if (status === "ok") return "The PDF could not be read.";
  if (status === "failed") return "The build failed, so there is no PDF.";
  if (status === "unavailable") return "TeX could not start, so there is no build.";
  return cause === "untouched"
    ? "The change touches nothing that the paper reads, so it was not built."
    : "The paper was not built.";
}

function addFingerprints(findings: Finding[], main: string): void {
  for (const [rootCause, occurrences] of groupBy(findings, ({ root_cause_key }) => root_cause_key)) {
    for (const [index, finding] of occurrences.entries()) finding.fingerprint = fingerprintOf(main, rootCause, index);
  }
}
