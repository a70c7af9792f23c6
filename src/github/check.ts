import { createHash, randomUUID } from "node:crypto";
import { counted } from "../base/wording.ts";
import type { Finding } from "../findings/finding.ts";
import { blocks } from "../report/groups.ts";
import { renderAnnotation } from "../report/inline.ts";
import { GitHubError, unlessAbsent } from "./errors.ts";
import type { Button, CheckAnnotation, CheckOutput, CheckRun, Conclusion } from "./repository.ts";
import { linesOfFinding } from "./suggestion.ts";
import { attempt, type Target } from "./target.ts";
import { isBrought } from "./threads.ts";

const CHECK_NAME: string = "Papergate";
/** GitHub counts this limit in bytes. */
export const MOST_CHECK_BYTES: number = 65_535;
/** GitHub refuses more in one request. */
const ANNOTATIONS_IN_A_REQUEST: number = 50;
/** Nobody reads more, and each fifty cost a request. */
const MOST_ANNOTATIONS: number = 200;

const STARTED: CheckOutput = { title: "Auditing", summary: "Papergate is reading the paper." };
const ABANDONED: CheckOutput = { title: "Cancelled", summary: "This audit was stopped before it had a verdict." };

const BUTTONS: readonly Button[] = [
  { label: "Re-audit", description: "Audit again, and compare with the last", identifier: "re-audit" },
  { label: "Fix", description: "Propose the safe fixes", identifier: "fix" },
];

/** A button's event lists no pull request for a fork, so the check run's key names it. */
export function pullOfCheck(key: string): number | undefined {
  return Number(/^papergate:.*:pull-(\d+)$/.exec(key)?.[1]) || undefined;
}

/** One audit's check run, from its start to its conclusion. */
export class Check {
  readonly #target: Target;
  /** Shared with earlier runs of the same audit. */
  readonly #lineage: string;
  readonly #key: string;
  #started: Promise<CheckRun | undefined>;
  #forbidden: boolean = false;
  #concluded: boolean = false;

  constructor(target: Target) {
    this.#target = target;
    const audit = JSON.stringify([target.subject, target.pull, target.scope]);
    this.#lineage = `papergate:${createHash("sha256").update(audit).digest("hex").slice(0, 12)}:`;
    this.#key = `${this.#lineage}${target.runKey ?? randomUUID()}${target.pull === undefined ? "" : `:pull-${target.pull}`}`;
    this.#started = this.#start();
  }

  /** The login that the token acts as. Undefined if it may not make check runs, which only an App may. */
  async author(): Promise<string | undefined> {
    return (await this.#started)?.author;
  }

  async isForbidden(): Promise<boolean> {
    await this.#started;
    return this.#forbidden;
  }

  /** Takes no annotations: they cannot be withdrawn, and TeX may yet overrule what the source suggests. */
  async show(output: CheckOutput): Promise<void> {
    // Queued before the conclusion, which a slow update would otherwise overwrite.
    this.#started = this.#started.then(async (run) => {
      if (run && !this.#concluded)
        await attempt(this.#target, () => this.#target.repository.updateCheckRun(run, output));
      return run;
    });
    await this.#started;
  }

  /** `findings` are worst first. Gives those that should have been annotated and could not be. */
  async conclude(conclusion: Conclusion, output: CheckOutput, findings: readonly Finding[] = []): Promise<Finding[]> {
    if (this.#concluded) return [];
    if (!(await this.#started) && !this.#forbidden) this.#started = this.#start();
    const started = await this.#started;
    if (started === undefined) return [...findings];

    const { repository } = this.#target;
    const annotated = worthAnnotating(findings);
    const leftOut = findings.length - annotated.length;
    const note = `Only the worst findings are annotated. The full report has the other ${counted(leftOut, "finding")}.`;
    const buttons = this.#target.hasButtons && this.#target.pull !== undefined ? BUTTONS : undefined;
    const texts = { ...output, buttons, ...(leftOut > 0 && { text: note }) };
    const waiting = annotated.slice(started.annotationCount);
    let run = started;
    await attempt(this.#target, async () => {
      while (waiting.length > 0) {
        const annotations = waiting.slice(0, ANNOTATIONS_IN_A_REQUEST).map(annotationOf);
        const ending = annotations.length === waiting.length ? conclusion : undefined;
        run = await repository.updateCheckRun(run, { ...texts, annotations, conclusion: ending });
        waiting.splice(0, annotations.length);
      }
    });
    if (!run.finished) await attempt(this.#target, () => repository.updateCheckRun(run, { ...texts, conclusion }));
    this.#concluded = true;
    return waiting;
  }

  async cancel(): Promise<void> {
    await this.conclude("cancelled", ABANDONED);
  }

  #start(): Promise<CheckRun | undefined> {
    const { repository, head, before } = this.#target;
    return attempt(this.#target, async () => {
      try {
        const runs = await repository.checkRuns(head, CHECK_NAME);
        const own =
          runs.find(({ key }) => key === this.#key) ??
          (await repository.startCheckRun(head, CHECK_NAME, this.#key, STARTED));
        await this.#closeAbandoned(runs, own);
        if (before !== undefined) {
          // After a force-push GitHub may no longer know the commit, and says so with a 422.
          const earlier = unlessAbsent(repository.checkRuns(before, CHECK_NAME), /not-found|rejected/);
          await this.#closeAbandoned((await attempt(this.#target, () => earlier)) ?? [], own);
        }
        return { ...own, finished: false };
      } catch (error) {
        this.#forbidden = error instanceof GitHubError && error.fault === "forbidden";
        throw error;
      }
    });
  }

  /** A job that was killed or cut off could not close its own. One that is still at work will yet give its verdict. */
  async #closeAbandoned(runs: readonly CheckRun[], own: CheckRun): Promise<void> {
    for (const run of runs) {
      // Only the App that made a check run may end it.
      if (run.finished || run.id === own.id || run.author !== own.author || !run.key.startsWith(this.#lineage))
        continue;
      await attempt(this.#target, () =>
        this.#target.repository.updateCheckRun(run, { ...ABANDONED, conclusion: "cancelled" }),
      );
    }
  }
}

/** Advisories that the base has too, which a real paper has by the hundred, get no request of their own. */
function worthAnnotating(findings: readonly Finding[]): Finding[] {
  const isPressing = (finding: Finding): boolean => isBrought(finding) || blocks(finding);
  const pressing = findings.filter(isPressing);
  const requests = Math.max(1, Math.ceil(pressing.length / ANNOTATIONS_IN_A_REQUEST));
  const room = Math.min(MOST_ANNOTATIONS, requests * ANNOTATIONS_IN_A_REQUEST);
  return [...pressing, ...findings.filter((finding) => !isPressing(finding))].slice(0, room);
}

function annotationOf(finding: Finding): CheckAnnotation {
  return { file: finding.file, lines: linesOfFinding(finding), ...renderAnnotation(finding) };
}
