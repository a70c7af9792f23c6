// The one comment that a command posts. It claims the command, shows how it is getting on, and ends as the result.
import * as z from "zod";
import { memoSchema } from "../findings/memo.ts";
import { snapshotSchema } from "../findings/snapshot.ts";
import type { Comment } from "../github/repository.ts";
import { ownComments, withState } from "../github/state.ts";
import { markdownText } from "../report/escape.ts";
import type { Order } from "./order.ts";
import type { Site } from "./site.ts";

/** GitHub takes 65,536 characters. */
const MOST_COMMENT_BYTES: number = 65_000;
const LEAST_GAP_MILLISECONDS: number = 10_000;
const CUT: string = "_The rest was left out for space._";

const keptSchema = z.object({
  /** The audit that this command made, which the next `/re-audit` compares with. */
  audit: snapshotSchema.optional(),
  /** In an issue, which has no summary, a model's open findings. */
  review: memoSchema.optional(),
});
export type Kept = z.infer<typeof keptSchema>;

const stateSchema = keptSchema.extend({ order: z.string(), runner: z.string(), done: z.boolean() });
type State = z.infer<typeof stateSchema>;

/** What the earlier commands in a conversation have kept, the latest of each kind. */
export function keptIn(comments: readonly Comment[], authors: readonly string[]): Kept {
  const states = ownComments(comments, authors, "command", stateSchema).map(({ state }) => state);
  return { audit: states.findLast((one) => one?.audit)?.audit, review: states.findLast((one) => one?.review)?.review };
}

export class ProgressComment {
  readonly #site: Site;
  readonly #order: Order;
  readonly #title: string;
  readonly #id: number;
  #step: string = "";
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<void> = Promise.resolve();
  #isOver: boolean = false;

  private constructor(site: Site, order: Order, title: string, id: number) {
    this.#site = site;
    this.#order = order;
    this.#title = title;
    this.#id = id;
  }

  /** Undefined if the command is done, or another run has it. Of two that start at once, the first to post wins. */
  static async claim(site: Site, order: Order, title: string): Promise<ProgressComment | undefined> {
    const { conversations, runner } = site;
    const claims = async (): Promise<{ comment: Comment; state: State | undefined }[]> => {
      const comments = await conversations.messages(order.place);
      // The Action need not know the App's name. A claim can only keep work from starting, so any bot's will do.
      const bots = comments.map(({ author }) => author).filter((author) => author.endsWith("[bot]"));
      return ownComments(comments, bots, "command", stateSchema).filter(({ state }) => state?.order === order.id);
    };
    let found = await claims();
    if (found.length === 0) {
      await conversations.post(
        order.place,
        withState("command", { order: order.id, runner, done: false }, `⏳ ${title}`),
      );
      found = await claims();
    }
    const [first, ...later] = found;
    for (const { comment, state } of later)
      if (state?.runner === runner) await conversations.remove(order.place, comment.id);
    if (first?.state?.runner !== runner || first.state.done) return undefined;
    return new ProgressComment(site, order, title, first.comment.id);
  }

  get url(): string {
    const { number, thread } = this.#order.place;
    const anchor = thread === undefined ? `issuecomment-${this.#id}` : `discussion_r${this.#id}`;
    return `${this.#site.repositoryUrl}/${this.#order.isPull ? "pull" : "issues"}/${number}#${anchor}`;
  }

  /** Steps may come many a second, and GitHub rations writes. */
  show(step: string): void {
    this.#step = step;
    if (this.#isOver) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      const text = `⏳ ${this.#title} · ${markdownText(this.#step, 200)}`;
      this.#writing = this.#writing.then(() => this.#write({ done: false }, [text])).catch(() => {});
    }, LEAST_GAP_MILLISECONDS).unref();
  }

  /** With `done` false, the same run may take the command up again. */
  async end(heading: string, blocks: readonly string[], state: Kept & Pick<State, "done">): Promise<void> {
    this.#isOver = true;
    clearTimeout(this.#timer);
    await this.#writing;
    await this.#write(state, [heading, ...blocks]);
  }

  #write(state: Kept & Pick<State, "done">, blocks: readonly string[]): Promise<void> {
    const { conversations, runner } = this.#site;
    let body = withState("command", { ...state, order: this.#order.id, runner }, "").trimEnd();
    let isCut = false;
    for (const block of blocks.filter(Boolean)) {
      if (Buffer.byteLength(body + block + CUT) < MOST_COMMENT_BYTES) body += `\n\n${block}`;
      else isCut = true;
    }
    return conversations.edit(this.#order.place, this.#id, isCut ? `${body}\n\n${CUT}` : body);
  }
}
