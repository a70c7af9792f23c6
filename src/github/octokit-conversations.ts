import * as z from "zod";
import * as answers from "./answers.ts";
import { Api, type Connection } from "./api.ts";
import type { Conversations, Place, Proposal, PullRequestDetails, Push, Utterance } from "./conversations.ts";
import { unlessAbsent } from "./errors.ts";
import type { Comment, Repository } from "./repository.ts";

const WORKFLOW_FOLDER: string = ".github/workflows";

/** "maintain" is given as "write". A custom role has its base role here. */
const permissionAnswer = z.object({ permission: z.string() });
const detailsAnswer = z
  .object({
    state: z.string(),
    head: z.object({
      sha: answers.commitSchema,
      ref: z.string(),
      repo: z.object({ full_name: z.string(), pushed_at: z.string().nullish() }).nullish(),
    }),
    base: z.object({ sha: answers.commitSchema }),
  })
  .transform(
    ({ state, head, base }): PullRequestDetails => ({
      head: head.sha,
      branch: head.ref,
      headRepository: head.repo?.full_name,
      pushedAt: head.repo?.pushed_at ?? undefined,
      base: base.sha,
      isOpen: state === "open",
    }),
  );
const pushesAnswer = z.array(
  z
    .object({ before: answers.commitSchema, after: answers.commitSchema, timestamp: z.string() })
    .transform(({ before, after, timestamp }): Push => ({ before, after, at: timestamp })),
);
const folderAnswer = z.array(z.object({ type: z.string(), path: z.string() })).catch([]);
const fileAnswer = z
  .object({ content: z.string() })
  .transform(({ content }): string => Buffer.from(content, "base64").toString());

export function converse(connection: Connection, repository: Repository): Conversations {
  return new OctokitConversations(new Api(connection), repository);
}

class OctokitConversations implements Conversations {
  readonly #api: Api;
  readonly #repository: Repository;

  constructor(api: Api, repository: Repository) {
    this.#api = api;
    this.#repository = repository;
  }

  async mayWrite(username: string): Promise<boolean> {
    const { rest, where } = this.#api;
    const request = this.#api.answer("look up the permission", permissionAnswer, () =>
      rest.repos.getCollaboratorPermissionLevel({ ...where, username }),
    );
    return /^(admin|maintain|write)$/.test((await unlessAbsent(request))?.permission ?? "");
  }

  async react({ kind, id }: Utterance): Promise<void> {
    const { reactions } = this.#api.rest;
    const eyes = { ...this.#api.where, content: "eyes" } as const;
    await this.#api.send<unknown>("react to the command", () => {
      if (kind === "issue") return reactions.createForIssue({ ...eyes, issue_number: id });
      if (kind === "comment") return reactions.createForIssueComment({ ...eyes, comment_id: id });
      return reactions.createForPullRequestReviewComment({ ...eyes, comment_id: id });
    });
  }

  messages({ number, thread }: Place): Promise<Comment[]> {
    if (thread === undefined) return this.#repository.comments(number);
    const { rest, where } = this.#api;
    return this.#api.allPages("read the thread", answers.repliesAnswer(thread), (page) =>
      rest.pulls.listReviewComments({ ...where, ...page, pull_number: number }),
    );
  }

  async post(place: Place, body: string): Promise<void> {
    const { number, thread } = place;
    if (thread === undefined) return this.#repository.addComment(number, body);
    const { rest, where } = this.#api;
    await this.#api.send<unknown>(
      "reply in the thread",
      () => rest.pulls.createReplyForReviewComment({ ...where, pull_number: number, comment_id: thread, body }),
      async () => answers.withBody(await this.messages(place), body),
    );
  }

  edit({ thread }: Place, id: number, body: string): Promise<void> {
    return thread === undefined ? this.#repository.editComment(id, body) : this.#repository.editInlineComment(id, body);
  }

  remove({ thread }: Place, id: number): Promise<void> {
    return thread === undefined ? this.#repository.removeComment(id) : this.#repository.removeInlineComment(id);
  }

  pullRequest(pull: number): Promise<PullRequestDetails> {
    const { rest, where } = this.#api;
    return this.#api.answer("read the pull request", detailsAnswer, () =>
      rest.pulls.get({ ...where, pull_number: pull }),
    );
  }

  async commitOf(revision: string): Promise<string | undefined> {
    const { rest, where } = this.#api;
    const request = this.#api.answer("look up the commit", z.object({ sha: answers.commitSchema }), () =>
      rest.repos.getCommit({ ...where, ref: revision, per_page: 1 }),
    );
    // GitHub answers 422 to a name that it does not know.
    return (await unlessAbsent(request, /not-found|rejected/))?.sha;
  }

  pushes(repository: string, branch: string): Promise<Push[]> {
    const [owner = "", repo = ""] = repository.split("/");
    return this.#api.answer("list the pushes", pushesAnswer, () =>
      this.#api.rest.repos.listActivities({ owner, repo, ref: `refs/heads/${branch}`, per_page: 100 }),
    );
  }

  async propose({ branch, base, title, body }: Proposal): Promise<number> {
    const { rest, where } = this.#api;
    const find = async (): Promise<{ number: number } | undefined> =>
      (await this.#repository.pullRequestsFrom(`${where.owner}:${branch}`))[0];
    const open = await find();
    const { number } = await this.#api.answer(
      "open a pull request",
      z.object({ number: z.int() }),
      () =>
        open
          ? rest.pulls.update({ ...where, pull_number: open.number, title, body })
          : rest.pulls.create({ ...where, head: branch, base, title, body }),
      open ? undefined : find,
    );
    return number;
  }

  async workflows(): Promise<string[]> {
    const { rest, where } = this.#api;
    const read = <Result>(path: string, schema: z.ZodType<Result>): Promise<Result | undefined> =>
      unlessAbsent(this.#api.answer("read the workflows", schema, () => rest.repos.getContent({ ...where, path })));
    const entries = (await read(WORKFLOW_FOLDER, folderAnswer)) ?? [];
    const files = entries.filter(({ type, path }) => type === "file" && /\.ya?ml$/.test(path));
    return (await Promise.all(files.map(({ path }) => read(path, fileAnswer)))).filter((text) => text !== undefined);
  }
}
