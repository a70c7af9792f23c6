// Commands on GitHub, under the App and under the Action.
import { posix } from "node:path";
import { PapergateError } from "../base/errors.ts";
import { ShelfConflict } from "../commands/checkpoint.ts";
import type { Change, Host, Invocation, Shelf } from "../commands/host.ts";
import { commandIn } from "../commands/parse.ts";
import type { Pen } from "../commands/pen.ts";
import type { CitedFinding } from "../findings/dismissal.ts";
import { addDismissals, readDismissals } from "../github/dismissals.ts";
import { RefFiles } from "../github/ref-files.ts";
import { citedIn, ownThreads } from "../github/threads.ts";
import { diskWorkspace, leavesRoot } from "../paper/workspaces.ts";
import { markdownCode, markdownLink } from "../report/escape.ts";
import { summaryTitle } from "../report/summary.ts";
import { auditPullRequest } from "./audit-commands.ts";
import { baseFor } from "./auditing.ts";
import { deliver } from "./delivery.ts";
import { orderIdOf } from "./order.ts";
import type { Session } from "./session.ts";

const RACE: string = "Another command was changing the same files. Give this one again.";

/** The session's options, with what a command's flags say of the paper. */
function optionsWith({ options }: Session, { paper, venue }: Invocation["flags"]): Session["options"] {
  if (typeof paper === "string" && leavesRoot(posix.normalize(paper)))
    throw new PapergateError(`--paper must name a file or folder of the repository, not "${paper}".`);
  return {
    ...options,
    path: (paper as string | undefined) ?? options.path,
    venue: (venue as string | undefined) ?? options.venue,
  };
}

export class GitHubHost implements Host {
  readonly pen: Pen;
  readonly options: Host["options"];
  readonly requester: string;
  readonly commandId: string;
  readonly isPublic: boolean;
  readonly isInThread: boolean;
  readonly description: string;
  readonly scratch: string;
  readonly #session: Session;
  readonly #shelves: Map<string, Promise<Shelf>>;

  constructor(session: Session, flags: Invocation["flags"], shelves: Map<string, Promise<Shelf>> = new Map()) {
    const { order } = session;
    this.#session = session;
    this.#shelves = shelves;
    this.pen = session.pen;
    this.options = optionsWith(session, flags);
    this.requester = order.sender;
    this.commandId = order.id;
    this.isPublic = order.isPublic;
    this.isInThread = order.place.thread !== undefined;
    this.description = order.description;
    this.scratch = session.scratch;
  }

  resuming(flags: Invocation["flags"]): Host {
    return new GitHubHost(this.#session, flags, this.#shelves);
  }

  progress(step: string): void {
    this.options.onProgress?.(step);
  }

  notify(event: string): Promise<void> {
    return this.#session.notify(event);
  }

  async inputOf(commandId: string): Promise<string | undefined> {
    const { site, order } = this.#session;
    const comments = await site.conversations.messages(order.place);
    const isOpening = commandId === orderIdOf({ kind: "issue", id: order.place.number });
    const text = isOpening
      ? order.description
      : comments.find(({ id }) => commandId === orderIdOf({ kind: "comment", id }))?.body;
    const asked = commandIn(text ?? "");
    return asked?.mistake === undefined ? asked?.input : undefined;
  }

  readFile(given: string): Uint8Array {
    const workspace = diskWorkspace(this.options.cwd);
    const path = posix.normalize(given.replaceAll("\\", "/"));
    if (workspace.lookUp(path) === "file" && !/(^|\/)\.git\//i.test(path)) return workspace.read(path);
    throw new PapergateError(`"${given}" is not a file of the repository at this commit.`);
  }

  async commitAt(revision: string | undefined): Promise<string> {
    const { site, subject, checkout } = this.#session;
    const commit =
      revision === undefined
        ? (await baseFor(subject.comparison, checkout.history, site)).commit
        : await site.conversations.commitOf(revision);
    if (commit === undefined) {
      throw new PapergateError(
        revision === undefined
          ? "An issue has no base to compare with. Name a tag, branch or commit."
          : `The repository has no tag, branch or commit "${revision}".`,
      );
    }
    await checkout.history.obtain(commit);
    return commit;
  }

  shelf(command: string): Promise<Shelf> {
    const shelf = this.#shelves.get(command) ?? this.#openShelf(command);
    this.#shelves.set(command, shelf);
    return shelf;
  }

  deliver(change: Change): Promise<string> {
    return deliver(this.#session, this, change);
  }

  async findingsAtIssue(): Promise<CitedFinding[]> {
    const { site, order } = this.#session;
    const { number, thread } = order.place;
    const comments = thread === undefined ? [] : await site.repository.inlineComments(number);
    const own = ownThreads(comments, site.authors, site.scope).find(({ comment }) => comment.id === thread);
    if (own === undefined) throw new PapergateError("Give this as a reply to one of Papergate's inline comments.");
    const cited = citedIn(own);
    if (cited.length === 0) throw new PapergateError("This finding is fixed already.");
    return cited;
  }

  async dismiss(findings: readonly CitedFinding[], by: string, reason: string): Promise<string> {
    const { history } = this.#session.checkout;
    const at = new Date().toISOString();
    const added = findings.map(({ rule, cause, quote, title }) => ({ rule, cause, quote, title, by, reason, at }));
    if (!(await addDismissals(history, added))) throw new ShelfConflict(RACE);
    const options = { ...this.#session.options, dismissed: await readDismissals(history) };
    const { result } = await auditPullRequest({ ...this.#session, options }, "quick-audit");
    return `It stays quiet here and in later pull requests. The check now says: ${this.pen.text(summaryTitle(result.report))}.`;
  }

  async #openShelf(command: string): Promise<Shelf> {
    const { site, order, checkout } = this.#session;
    const files = await RefFiles.open(checkout.history, `${order.place.number}/${command}`);
    return {
      read: (name: string) => files.read(name),
      async write(written: Parameters<Shelf["write"]>[0]): Promise<void> {
        if (!(await files.write(written))) throw new ShelfConflict(RACE);
      },
      link: (name: string): string =>
        markdownLink(markdownCode(name), `${site.repositoryUrl}/blob/${files.commit}/${encodeURIComponent(name)}`),
    };
  }
}
