// Which commit a command works on.
import { PapergateError } from "../base/errors.ts";
import type { PullRequestDetails } from "../github/conversations.ts";
import { GitHubError } from "../github/errors.ts";
import type { Comparison } from "./event.ts";
import type { Order } from "./order.ts";
import type { Site } from "./site.ts";

export interface Subject {
  readonly commit: string;
  /** Undefined in an issue. */
  readonly pull: number | undefined;
  readonly comparison: Comparison;
  readonly isFork: boolean;
  /** The branch that a change is proposed to. Undefined where a change must come as a patch. */
  readonly branch: string | undefined;
}

export async function subjectOf(site: Site, order: Order): Promise<Subject> {
  const { number } = order.place;
  if (!order.isPull) {
    const branch = order.defaultBranch;
    const commit = await site.conversations.commitOf(`heads/${branch}`);
    if (commit === undefined) throw new PapergateError(`The default branch, ${branch}, has no commit yet.`);
    return { commit, pull: undefined, comparison: { kind: "none" }, isFork: false, branch };
  }
  const details = await site.conversations.pullRequest(number);
  const subject = pullSubject(site, number, details);
  return { ...subject, commit: order.commit ?? (await headWhenGiven(site, order, details, subject.isFork)) };
}

export function pullSubject({ name }: Site, pull: number, details: PullRequestDetails): Subject {
  const isFork = details.headRepository?.toLowerCase() !== name.toLowerCase();
  return {
    commit: details.head,
    pull,
    comparison: { kind: "merge-base", with: details.base },
    isFork,
    // A branch here can start workflows that hold secrets, and must never carry a stranger's commits.
    branch: isFork || !details.isOpen ? undefined : details.branch,
  };
}

/** A comment's event does not name the head, and a push may have come between the command and this job. */
async function headWhenGiven(
  { conversations }: Site,
  { givenAt }: Order,
  { head, headRepository, branch, pushedAt }: PullRequestDetails,
  isFork: boolean,
): Promise<string> {
  const isLater = (time: string | undefined): boolean => Date.parse(time ?? "") > Date.parse(givenAt ?? "");
  if (headRepository === undefined || !isLater(pushedAt)) return head;
  const pushes = await conversations.pushes(headRepository, branch).catch((error: unknown) => {
    if (error instanceof GitHubError && /forbidden|not-found/.test(error.fault)) return [];
    throw error;
  });
  const before = pushes.find(({ at }) => !isLater(at));
  if (before) return before.after;
  // Only a writer can have pushed to this repository's own branch.
  if (!isFork) return head;
  throw new PapergateError(
    "The fork was pushed to after this command was given. Look at what is new, and give it again.",
  );
}
