import { Octokit } from "@octokit/rest";
import * as z from "zod";
import * as answers from "./answers.ts";
import type {
  CheckOutput,
  CheckRun,
  CheckUpdate,
  Comment,
  InlineComment,
  PullRequest,
  Repository,
  Review,
} from "./repository.ts";
import { type Pause, Retries } from "./retries.ts";

const PAGE_SIZE: number = 100;
const ANSWER_SECONDS: number = 30;

export interface Connection {
  readonly owner: string;
  readonly repo: string;
  /** Without one, only a public repository can be read. */
  readonly token: string | undefined;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  /** For a host behind a proxy. */
  readonly fetch?: typeof fetch | undefined;
  readonly pause?: Pause | undefined;
}

/** Make one for each audit: the time that it may spend waiting for GitHub is not renewed. */
export function connect(connection: Connection): Repository {
  return new OctokitRepository(connection);
}

interface Page {
  readonly data: unknown;
  readonly headers: { readonly link?: string | undefined };
}

class OctokitRepository implements Repository {
  readonly #octokit: Octokit;
  readonly #where: { readonly owner: string; readonly repo: string };
  readonly #graphqlUrl: string;
  readonly #retries: Retries;

  constructor({ owner, repo, token, apiUrl, graphqlUrl, fetch: send = fetch, pause }: Connection) {
    const silent = (): void => {};
    this.#octokit = new Octokit({
      auth: token,
      baseUrl: apiUrl.replace(/\/+$/, ""),
      userAgent: "papergate",
      // Failures reach the user as GitHubError, and only those that a retry did not mend.
      log: { debug: silent, info: silent, warn: silent, error: silent },
      request: {
        fetch: (url: string, init: RequestInit): Promise<Response> =>
          send(url, { ...init, signal: AbortSignal.timeout(ANSWER_SECONDS * 1000) }),
      },
    });
    this.#where = { owner, repo };
    this.#graphqlUrl = graphqlUrl;
    this.#retries = new Retries(pause);
  }

  mergeBase(base: string, head: string): Promise<string> {
    return this.#answer("find the merge base", answers.mergeBaseAnswer, () =>
      this.#octokit.rest.repos.compareCommitsWithBasehead({
        ...this.#where,
        basehead: `${base}...${head}`,
        per_page: 1,
      }),
    );
  }

  async pullRequestHead(pull: number): Promise<string> {
    const { head } = await this.#answer("read the pull request", answers.pullRequestAnswer, () =>
      this.#octokit.rest.pulls.get({ ...this.#where, pull_number: pull }),
    );
    return head;
  }

  pullRequestsFrom(branch: string): Promise<PullRequest[]> {
    return this.#allPages("list pull requests", z.array(answers.pullRequestAnswer), (page) =>
      this.#octokit.rest.pulls.list({ ...this.#where, ...page, state: "open", head: branch }),
    );
  }

  comments(issue: number): Promise<Comment[]> {
    return this.#allPages("read the comments", answers.commentsAnswer, (page) =>
      this.#octokit.rest.issues.listComments({ ...this.#where, ...page, issue_number: issue }),
    );
  }

  async addComment(issue: number, body: string): Promise<void> {
    await this.#retries.send<unknown>(
      "post a comment",
      () => this.#octokit.rest.issues.createComment({ ...this.#where, issue_number: issue, body }),
      async () => withBody(await this.comments(issue), body),
    );
  }

  async editComment(id: number, body: string): Promise<void> {
    await this.#retries.send("edit a comment", () =>
      this.#octokit.rest.issues.updateComment({ ...this.#where, comment_id: id, body }),
    );
  }

  inlineComments(pull: number): Promise<InlineComment[]> {
    return this.#allPages("read the inline comments", answers.inlineCommentsAnswer, (page) =>
      this.#octokit.rest.pulls.listReviewComments({ ...this.#where, ...page, pull_number: pull }),
    );
  }

  async resolvedThreads(pull: number): Promise<Set<number>> {
    const resolved = new Set<number>();
    let after: string | null = null;
    do {
      const page: answers.ThreadsPage = await this.#retries.send("read the review threads", async () =>
        answers.threadsAnswer.parse(
          await this.#octokit.graphql.defaults({ url: this.#graphqlUrl })(answers.THREADS_QUERY, {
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
    await this.#retries.send<unknown>(
      "post the review",
      () => this.#octokit.rest.pulls.createReview({ ...request, event: "COMMENT" }),
      async () => withBody(await this.inlineComments(pull), comments[0]?.body ?? ""),
    );
  }

  async editInlineComment(id: number, body: string): Promise<void> {
    await this.#retries.send("edit an inline comment", () =>
      this.#octokit.rest.pulls.updateReviewComment({ ...this.#where, comment_id: id, body }),
    );
  }

  checkRuns(commit: string, name: string): Promise<CheckRun[]> {
    return this.#allPages("list the check runs", answers.checkRunsAnswer, (page) =>
      this.#octokit.rest.checks.listForRef({ ...this.#where, ...page, ref: commit, check_name: name, filter: "all" }),
    );
  }

  startCheckRun(commit: string, name: string, key: string, output: CheckOutput): Promise<CheckRun> {
    const request = { ...this.#where, name, head_sha: commit, external_id: key, output };
    return this.#answer(
      "start the check run",
      answers.checkRunAnswer,
      () => this.#octokit.rest.checks.create({ ...request, status: "in_progress" }),
      async () => (await this.checkRuns(commit, name)).find((run) => run.key === key),
    );
  }

  updateCheckRun(run: CheckRun, { annotations = [], conclusion, ...texts }: CheckUpdate): Promise<CheckRun> {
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
      const now = await this.#answer("read the check run", answers.checkRunAnswer, () =>
        this.#octokit.rest.checks.get(target),
      );
      return now.annotationCount > run.annotationCount ? now : undefined;
    };
    return this.#answer(
      "update the check run",
      answers.checkRunAnswer,
      () =>
        this.#octokit.rest.checks.update({
          ...target,
          ...(conclusion && { status: "completed", conclusion }),
          output: { ...texts, ...(added.length > 0 && { annotations: added }) },
        }),
      added.length > 0 ? lookUp : undefined,
    );
  }

  #answer<Result>(
    task: string,
    schema: z.ZodType<Result>,
    request: () => Promise<Page>,
    lookUp?: () => Promise<Result | undefined>,
  ): Promise<Result> {
    return this.#retries.send(task, async () => schema.parse((await request()).data), lookUp);
  }

  /** Pages are asked for one by one, so that a failure repeats only its own page. */
  async #allPages<Item>(
    task: string,
    schema: z.ZodType<Item[]>,
    request: (page: { page: number; per_page: number }) => Promise<Page>,
  ): Promise<Item[]> {
    const all: Item[] = [];
    for (let page = 1; ; page++) {
      const { items, more } = await this.#retries.send(task, async () => {
        const { data, headers } = await request({ page, per_page: PAGE_SIZE });
        return { items: schema.parse(data), more: headers.link?.includes('rel="next"') };
      });
      all.push(...items);
      if (!more) return all;
    }
  }
}

function withBody(comments: readonly Comment[], body: string): Comment | undefined {
  return comments.findLast((comment) => comment.body.trim() === body.trim());
}
