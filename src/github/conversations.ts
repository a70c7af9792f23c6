// What a command asks of GitHub, beyond what an audit does.
import type { Comment } from "./repository.ts";

/** An issue's or pull request's conversation, or one review thread in it. */
export interface Place {
  readonly number: number;
  /** The comment that opens the thread. */
  readonly thread?: number | undefined;
}

/** What a command was typed in. An issue goes by its number. */
export interface Utterance {
  readonly kind: "issue" | "comment" | "inline";
  readonly id: number;
}

export interface PullRequestDetails {
  readonly head: string;
  readonly branch: string;
  /** OWNER/REPO. Undefined for a fork that has been deleted. */
  readonly headRepository: string | undefined;
  /** When any branch there was last pushed to. */
  readonly pushedAt: string | undefined;
  readonly base: string;
  readonly isOpen: boolean;
}

export interface Push {
  readonly before: string;
  readonly after: string;
  readonly at: string;
}

export interface Proposal {
  readonly branch: string;
  readonly base: string;
  readonly title: string;
  readonly body: string;
}

/** As with `Repository`, each method rides out passing faults, writes at most once, and throws only GitHubError. */
export interface Conversations {
  mayWrite(login: string): Promise<boolean>;
  react(to: Utterance): Promise<void>;
  /** Oldest first. For a thread, the replies in it. */
  messages(place: Place): Promise<Comment[]>;
  post(place: Place, body: string): Promise<void>;
  edit(place: Place, id: number, body: string): Promise<void>;
  remove(place: Place, id: number): Promise<void>;

  pullRequest(pull: number): Promise<PullRequestDetails>;
  /** The commit of a branch, a tag or a hash. */
  commitOf(revision: string): Promise<string | undefined>;
  /** The latest pushes to a branch of this repository or of a fork, newest first. */
  pushes(repository: string, branch: string): Promise<Push[]>;
  /** Opens a pull request, or rewords the one that is open from the branch. Gives its number. */
  propose(proposal: Proposal): Promise<number>;
  /** The text of each workflow on the default branch. */
  workflows(): Promise<string[]>;
}
