import type * as z from "zod";
import { packed, unpacked } from "../base/packing.ts";
import type { Comment } from "./repository.ts";

export const ACTIONS_BOT: string = "github-actions[bot]";

const STATE_VERSION: number = 1;
/** A comment's worth of deflated data could otherwise unpack to 50 MB. */
const MOST_STATE_BYTES: number = 256 * 1024;

/** Only at the very start: other workflows share the Actions bot, and may echo what someone typed. */
const BLOCK: RegExp = /^<!-- papergate:([a-z]+):v(\d+) (\S*) -->/;

export type StateKind = "summary" | "findings" | "command";

/** A comment's body: a block that GitHub does not show, then the text. */
export function withState(kind: StateKind, state: unknown, text: string): string {
  return `<!-- papergate:${kind}:v${STATE_VERSION} ${packed(state)} -->\n\n${text}`;
}

/** Whether a value packs into so many bytes, and could be read back as this share of a state. */
export function fitsState(value: unknown, bytes: number, share: number = 1 / 2): boolean {
  return Buffer.byteLength(JSON.stringify(value)) <= MOST_STATE_BYTES * share && packed(value).length <= bytes;
}

export function withoutState(body: string): string {
  return body.replace(BLOCK, "").trim();
}

/** Papergate's own comments of one kind. `state` is undefined where it is damaged or of another version. */
export function ownComments<Posted extends Comment, State>(
  comments: readonly Posted[],
  authors: readonly string[],
  kind: StateKind,
  schema: z.ZodType<State>,
): { comment: Posted; state: State | undefined }[] {
  const believed = new Set(authors.map((login) => login.toLowerCase()));
  return comments.flatMap((comment) => {
    const [, foundKind, version, data = ""] = BLOCK.exec(comment.body) ?? [];
    if (foundKind !== kind || !believed.has(comment.author.toLowerCase())) return [];
    return [
      {
        comment,
        state: Number(version) === STATE_VERSION ? schema.safeParse(unpacked(data, MOST_STATE_BYTES)).data : undefined,
      },
    ];
  });
}
