/** One repository on GitHub. Each method rides out passing faults, writes at most once, and throws only GitHubError. */
export interface Repository {
  mergeBase(base: string, head: string): Promise<string>;
  pullRequestHead(pull: number): Promise<string>;
  /** The open pull requests from a branch, written OWNER:BRANCH. */
  pullRequestsFrom(branch: string): Promise<PullRequest[]>;

  /** A pull request's or issue's conversation, oldest first. */
  comments(issue: number): Promise<Comment[]>;
  addComment(issue: number, body: string): Promise<void>;
  editComment(id: number, body: string): Promise<void>;
  removeComment(id: number): Promise<void>;

  /** The comments that open a review thread, oldest first. */
  inlineComments(pull: number): Promise<InlineComment[]>;
  /** The ids of the comments that open a resolved thread. */
  resolvedThreads(pull: number): Promise<Set<number>>;
  addReview(pull: number, review: Review): Promise<void>;
  editInlineComment(id: number, body: string): Promise<void>;
  /** In few requests. A comment that has been deleted meanwhile is passed over. */
  editInlineComments(edits: readonly InlineEdit[]): Promise<void>;
  removeInlineComment(id: number): Promise<void>;

  checkRuns(commit: string, name: string): Promise<CheckRun[]>;
  /** `key` must be new: it is how a write whose answer was lost is found again. */
  startCheckRun(commit: string, name: string, key: string, output: CheckOutput): Promise<CheckRun>;
  updateCheckRun(run: CheckRun, update: CheckUpdate): Promise<CheckRun>;
}

export interface PullRequest {
  readonly number: number;
  readonly head: string;
}

export interface Comment {
  readonly id: number;
  /** Empty for a deleted account. */
  readonly author: string;
  readonly body: string;
}

/** Lines of a file at the head, both ends included. */
export interface Lines {
  readonly start: number;
  readonly end: number;
}

export interface InlineComment extends Comment {
  readonly file: string;
  /** Where GitHub shows it now. Undefined once its lines have changed. */
  readonly lines: Lines | undefined;
  /** Its id in the GraphQL API. */
  readonly node: string | undefined;
  /** The review that it came in. */
  readonly review: number | undefined;
  readonly hasReplies: boolean;
}

export type InlineEdit = Pick<InlineComment, "id" | "node" | "body">;

export interface NewInlineComment {
  readonly file: string;
  readonly lines: Lines;
  readonly body: string;
}

export interface Review {
  readonly commit: string;
  readonly body: string;
  readonly comments: readonly NewInlineComment[];
}

export interface CheckRun {
  readonly id: number;
  readonly key: string;
  readonly finished: boolean;
  readonly annotationCount: number;
  /** The login of the App that made it. */
  readonly author: string | undefined;
}

export interface CheckOutput {
  readonly title: string;
  readonly summary: string;
  readonly text?: string;
}

export type Conclusion = "success" | "failure" | "cancelled" | "skipped";

export interface CheckUpdate extends CheckOutput {
  /** Added to those that the run has already. */
  readonly annotations?: readonly CheckAnnotation[];
  /** Ends the run. */
  readonly conclusion?: Conclusion | undefined;
  readonly buttons?: readonly Button[] | undefined;
}

export interface Button {
  readonly label: string;
  readonly description: string;
  /** The command that it gives. */
  readonly identifier: string;
}

export interface CheckAnnotation {
  readonly file: string;
  readonly lines: Lines;
  readonly level: "notice" | "warning" | "failure";
  readonly title: string;
  readonly message: string;
}
