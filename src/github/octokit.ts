import * as z from "zod";
import * as answers from "./answers.ts";
import { Api, type Connection } from "./api.ts";
import { GitHubError, unlessAbsent } from "./errors.ts";
import type {
  CheckOutput,
  CheckRun,
  CheckUpdate,
  Comment,
  InlineComment,
  InlineEdit,
  PullRequest,
  Repository,
  Review,
} from "./repository.ts";

/** GitHub stops a request after ten seconds, and makes its edits one after another. */
const EDITS_IN_A_REQUEST: number = 10;

/** Make one for each audit: the time that it may spend waiting for GitHub is not renewed. */
export function connect(connection: Connection): Repository {
  return new OctokitRepository(new Api(connection));
}

class OctokitRepository implements Repository {
  readonly #api: Api;
  readonly #where: Api["where"];

  constructor(api: Api) {
    this.#api = api;
    this.#where = api.where;
  }

  mergeBase(base: string, head: string): Promise<string> {
    return this.#api.answer("find the merge base", answers.mergeBaseAnswer, () =>
      this.#api.rest.repos.compareCommitsWithBasehead({
        ...this.#where,
        basehead: `${base}...${head}`,
        per_page: 1,
      }),
    );
  }

  async pullRequestHead(pull: number): Promise<string> {
    const { head } = await this.#api.answer("read the pull request", answers.pullRequestAnswer, () =>
      this.#api.rest.pulls.get({ ...this.#where, pull_number: pull }),
    );
    return head;
  }

  pullRequestsFrom(branch: string): Promise<PullRequest[]> {
    return this.#api.allPages("list pull requests", z.array(answers.pullRequestAnswer), (page) =>
      this.#api.rest.pulls.list({ ...this.#where, ...page, state: "open", head: branch }),
    );
  }

  comments(issue: number): Promise<Comment[]> {
    return this.#api.allPages("read the comments", answers.commentsAnswer, (page) =>
      this.#api.rest.issues.listComments({ ...this.#where, ...page, issue_number: issue }),
    );
  }

  async addComment(issue: number, body: string): Promise<void> {
    await this.#api.send<unknown>(
      "post a comment",
      () => this.#api.rest.issues.createComment({ ...this.#where, issue_number: issue, body }),
      async () => answers.withBody(await this.comments(issue), body),
    );
  }

  async editComment(id: number, body: string): Promise<void> {
    await this.#api.send("edit a comment", () =>
      this.#api.rest.issues.updateComment({ ...this.#where, comment_id: id, body }),
    );
  }

  async removeComment(id: number): Promise<void> {
    await unlessAbsent(
      this.#api.send("delete a comment", () => this.#api.rest.issues.deleteComment({ ...this.#where, comment_id: id })),
    );
  }

  async inlineComments(pull: number): Promise<InlineComment[]> {
    const all = await this.#api.allPages("read the inline comments", answers.reviewCommentsAnswer, (page) =>
      this.#api.rest.pulls.listReviewComments({ ...this.#where, ...page, pull_number: pull }),
    );
    return answers.threadOpeners(all);
  }

  async resolvedThreads(pull: number): Promise<Set<number>> {
    const resolved = new Set<number>();
    let after: string | null = null;
    do {
      const page: answers.ThreadsPage = await this.#api.send("read the review threads", async () =>
        answers.threadsAnswer.parse(
          await this.#api.graphql(answers.THREADS_QUERY, {
            ...this.#where,
            pull,
            after,
          }),
        ),
      );
      for (const id of page.resolved) resolved.add(id);
      after = page.next;
    } while (after !== null);
    return resolved;
  }

  async addReview(pull: number, review: Review): Promise<void> {
    const comments = review.comments.map(({ file, lines, body }) => ({
      path: file,
      body,
      line: lines.end,
      side: "RIGHT",
      ...(lines.start < lines.end && { start_line: lines.start, start_side: "RIGHT" }),
    }));
    const request = { ...this.#where, pull_number: pull, commit_id: review.commit, body: review.body, comments };
    await this.#api.send<unknown>(
      "post the review",
      () => this.#api.rest.pulls.createReview({ ...request, event: "COMMENT" }),
      async () => answers.withBody(await this.inlineComments(pull), comments[0]?.body ?? ""),
    );
  }

  async editInlineComment(id: number, body: string): Promise<void> {
    await this.#api.send("edit an inline comment", () =>
      this.#api.rest.pulls.updateReviewComment({ ...this.#where, comment_id: id, body }),
    );
  }

  async editInlineComments(edits: readonly InlineEdit[]): Promise<void> {
    for (let first = 0; first < edits.length; first += EDITS_IN_A_REQUEST) {
      const batch = edits.slice(first, first + EDITS_IN_A_REQUEST);
      if (batch.length > 1 && (await this.#editTogether(batch))) continue;
      for (const { id, body } of batch) await unlessAbsent(this.editInlineComment(id, body));
    }
  }

  /** False if some may not have been made. An edit can be made twice, so all of them are then left to REST. */
  async #editTogether(edits: readonly InlineEdit[]): Promise<boolean> {
    const inputs = edits.map(({ node, body }, index) => [`edit${index}`, { pullRequestReviewCommentId: node, body }]);
    try {
      const answer = await this.#api.send("edit the inline comments", () =>
        this.#api.graphql(answers.editsMutation(edits.length), Object.fromEntries(inputs)),
      );
      return answers.madeEdits(answer, edits.length);
    } catch (error) {
      if (error instanceof GitHubError && error.fault !== "rate-limit") return false;
      throw error;
    }
  }

  async removeInlineComment(id: number): Promise<void> {
    await unlessAbsent(
      this.#api.send("delete an inline comment", () =>
        this.#api.rest.pulls.deleteReviewComment({ ...this.#where, comment_id: id }),
      ),
    );
  }

  checkRuns(commit: string, name: string): Promise<CheckRun[]> {
    return this.#api.allPages("list the check runs", answers.checkRunsAnswer, (page) =>
      this.#api.rest.checks.listForRef({ ...this.#where, ...page, ref: commit, check_name: name, filter: "all" }),
    );
  }

  startCheckRun(commit: string, name: string, key: string, output: CheckOutput): Promise<CheckRun> {
    const request = { ...this.#where, name, head_sha: commit, external_id: key, output };
    return this.#api.answer(
      "start the check run",
      answers.checkRunAnswer,
      () => this.#api.rest.checks.create({ ...request, status: "in_progress" }),
      async () => (await this.checkRuns(commit, name)).find((run) => run.key === key),
    );
  }

  updateCheckRun(run: CheckRun, { annotations = [], conclusion, buttons, ...texts }: CheckUpdate): Promise<CheckRun> {
    const target = { ...this.#where, check_run_id: run.id };
    const added = annotations.map(({ file, lines, level, title, message }) => ({
      path: file,
      start_line: lines.start,
      end_line: lines.end,
      annotation_level: level,
      title,
      message,
    }));
    const lookUp = async (): Promise<CheckRun | undefined> => {
      const now = await this.#api.answer("read the check run", answers.checkRunAnswer, () =>
        this.#api.rest.checks.get(target),
      );
      return now.annotationCount > run.annotationCount ? now : undefined;
    };
    return this.#api.answer(
      "update the check run",
      answers.checkRunAnswer,
      () =>
        this.#api.rest.checks.update({
          ...target,
          ...(conclusion && { status: "completed", conclusion }),
          ...(buttons && { actions: [...buttons] }),
          output: { ...texts, ...(added.length > 0 && { annotations: added }) },
        }),
      added.length > 0 ? lookUp : undefined,
    );
  }
}
