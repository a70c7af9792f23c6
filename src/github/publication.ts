import { lazy } from "../base/collections.ts";
import type { PapergateError } from "../base/errors.ts";
import type { Finding } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import type { AuditResult } from "../pipeline/options.ts";
import { distinctFindings } from "../report/groups.ts";
import { summaryTitle } from "../report/summary.ts";
import { Check, MOST_CHECK_BYTES } from "./check.ts";
import { GitHubError } from "./errors.ts";
import { failureOutput, verdictOf } from "./outcome.ts";
import { postReview } from "./review.ts";
import {
  type PostedSummary,
  postedSummaries,
  reviewMemoOf,
  type Summary,
  type SummaryState,
  snapshotFor,
  summaryInScope,
  surplusSummaries,
  writeSummary,
} from "./summary-comment.ts";
import { attempt, type PullRequestTarget, summaryFor, type Target } from "./target.ts";

export interface PublicationOptions {
  /** The token is a person's. Their comments are not believed, so each run would post them all again. */
  readonly personalToken?: boolean | undefined;
  /** What is posted comes from a report that an untrusted run saved. */
  readonly relayed?: boolean | undefined;
}

/** A pull request that is at the audited commit, and the summaries that it has. */
interface Conversation {
  readonly target: PullRequestTarget;
  readonly earlier: PostedSummary | undefined;
  readonly surplus: readonly PostedSummary[];
}

/** All that one audit posts. Making one starts the check run; `finish`, `relay`, `fail` or `cancel` ends it. */
export class Publication {
  readonly #target: Target;
  readonly #options: PublicationOptions;
  readonly #check: Check;
  #isSummarised: boolean = false;
  #setback: GitHubError | undefined;

  constructor(target: Target, options: PublicationOptions = {}) {
    const onProblem = (error: PapergateError): void => {
      if (error instanceof GitHubError && error.isPassing) this.#setback = error;
      target.onProblem(error);
    };
    this.#target = { ...target, onProblem };
    this.#options = options;
    this.#check = new Check(this.#target);
  }

  /** An outage or a rate limit that kept something from being posted, which another run would make up for. */
  get setback(): GitHubError | undefined {
    return this.#setback;
  }

  /** The pull request's summary shows this run. */
  get isSummarised(): boolean {
    return this.#isSummarised;
  }

  /** What the summary keeps of earlier runs. Throws if it cannot be read, since it would then be lost. */
  readonly earlierState: () => Promise<SummaryState | undefined> = lazy(async () => {
    const { pull, scope } = this.#target;
    if (pull === undefined) return undefined;
    const summaries = await postedSummaries({ ...this.#target, pull, authors: await this.#authors() });
    return summaryInScope(summaries, scope)?.state;
  });

  /** Shows what the source alone gave, while TeX runs. */
  async showStatic(report: Report): Promise<void> {
    const title = report.gate.verdict === "FAIL" ? "Still building; the source already fails" : "Still building";
    await this.#check.show({ title, summary: summaryFor(report, this.#target, MOST_CHECK_BYTES, true) });
  }

  /** Gives the findings that reached neither a comment nor an annotation. */
  async finish(result: AuditResult): Promise<Finding[]> {
    const conversation = await this.#conversation();
    const marks = conversation?.earlier?.state?.marks;
    const posted = conversation && (await attempt(this.#target, () => postReview(conversation.target, result, marks)));
    const render = (maxBytes: number): string => summaryFor(result.report, this.#target, maxBytes);
    const kept = { review: reviewMemoOf(result.report), audit: snapshotFor(result.report, this.#target.head) };
    if (conversation) await this.#summarise(conversation, { render, ...kept, marks: posted?.marks });
    return this.#conclude(result.report, new Set(posted?.shown));
  }

  /** Posts a saved report. It gets no review, since inline comments remember findings and suggest code. */
  async relay(report: Report): Promise<void> {
    const conversation = await this.#conversation();
    const render = (maxBytes: number): string => summaryFor(report, this.#target, maxBytes);
    if (conversation) await this.#summarise(conversation, { render });
    await this.#conclude(report, new Set());
  }

  async fail(error: unknown): Promise<void> {
    const output = failureOutput(error);
    await this.#check.conclude("failure", output);
    // An earlier verdict must not stand as if it were this commit's.
    const conversation = await this.#conversation();
    if (conversation?.earlier) await this.#summarise(conversation, { render: () => output.summary });
  }

  /** An App may be installed on repositories that hold no paper, and must not fail their pull requests. */
  async skip(): Promise<void> {
    await this.#check.conclude("skipped", { title: "No paper", summary: "This commit has no LaTeX paper to audit." });
  }

  cancel(): Promise<void> {
    return this.#check.cancel();
  }

  #conclude(report: Report, commented: ReadonlySet<Finding>): Promise<Finding[]> {
    return this.#check.conclude(
      verdictOf(report) === "PASS" ? "success" : "failure",
      { title: summaryTitle(report), summary: summaryFor(report, this.#target, MOST_CHECK_BYTES) },
      distinctFindings(report).filter((finding) => !commented.has(finding)),
    );
  }

  async #summarise({ target, earlier, surplus }: Conversation, summary: Omit<Summary, "relayed">): Promise<void> {
    await attempt(target, async () => {
      await writeSummary(target, earlier, { ...summary, relayed: this.#options.relayed ?? false });
      this.#isSummarised = true;
      for (const { comment } of surplus) await target.repository.removeComment(comment.id);
    });
  }

  /** Undefined when there is nothing to comment on, a newer push has taken over, or what is there cannot be read. */
  async #conversation(): Promise<Conversation | undefined> {
    const { repository, pull, head, scope } = this.#target;
    if (pull === undefined || (this.#options.personalToken && (await this.#check.isForbidden()))) return undefined;
    return attempt(this.#target, async () => {
      if ((await repository.pullRequestHead(pull)) !== head) return undefined;
      const target = { ...this.#target, pull, authors: await this.#authors() };
      const summaries = await postedSummaries(target);
      return { target, earlier: summaryInScope(summaries, scope), surplus: surplusSummaries(summaries, scope) };
    });
  }

  async #authors(): Promise<readonly string[]> {
    const self = await this.#check.author();
    return self === undefined ? this.#target.authors : [...this.#target.authors, self];
  }
}
