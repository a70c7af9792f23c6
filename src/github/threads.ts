// The inline comments that Papergate has posted: what each remembers, and which of today's findings it stands for.
import * as z from "zod";
import { groupBy } from "../base/collections.ts";
import { clipped } from "../base/wording.ts";
import type { CitedFinding } from "../findings/dismissal.ts";
import type { Finding } from "../findings/finding.ts";
import { causeDigest } from "../findings/fingerprint.ts";
import { type Identity, pairFindings } from "../findings/pairing.ts";
import { markdownCode, markdownText } from "../report/escape.ts";
import { renderInlineComment } from "../report/inline.ts";
import type { InlineComment } from "./repository.ts";
import { ownComments, withoutState, withState } from "./state.ts";

/** With the clipping below, this keeps a comment's state far inside GitHub's 65,536 characters. */
export const MOST_FINDINGS_IN_A_COMMENT: number = 8;

const memorySchema = z.object({
  rule: z.string(),
  /** A digest of the finding's `root_cause_key`. */
  cause: z.string(),
  quote: z.string(),
  title: z.string(),
  source_kind: z.enum(["script", "llm"]),
  /** The commit at which the finding was gone. */
  fixed_in: z.string().nullable(),
  /** It went because the authors silenced it. */
  silenced: z.boolean().optional(),
});
export type Memory = z.infer<typeof memorySchema>;

const threadStateSchema = z.object({
  scope: z.string(),
  /** The commits that were compared when the comment was posted. */
  head: z.string(),
  base: z.string().nullable(),
  findings: z.array(memorySchema).min(1),
});
export type ThreadState = z.infer<typeof threadStateSchema>;

export interface Thread {
  readonly comment: InlineComment;
  readonly state: ThreadState;
}

export function ownThreads(comments: readonly InlineComment[], authors: readonly string[], scope: string): Thread[] {
  return ownComments(comments, authors, "findings", threadStateSchema).flatMap(({ comment, state }) =>
    state?.scope === scope ? [{ comment, state }] : [],
  );
}

/**
 * The threads that say again what another says. GitHub may store a review after it has answered that it could not,
 * and two runs may post at once. A thread that has replies, else the first, is the original.
 */
export function repeatsAmong(threads: readonly Thread[]): Thread[] {
  const alike = groupBy(threads, ({ comment, state }) => JSON.stringify([comment.file, comment.lines, state]));
  return [...alike.values()].flatMap((twins) => {
    const original = twins.find(({ comment }) => comment.hasReplies) ?? twins[0];
    // One review may well have two comments that read the same, for two faults on one line.
    return twins.filter(({ comment }) => comment.review !== original?.comment.review);
  });
}

/** The findings in a comment that a reply can be about: all but those that are fixed. */
export function citedIn({ comment, state }: Thread): CitedFinding[] {
  const place = { file: comment.file, line: comment.lines?.start ?? 1, explanation: withoutState(comment.body) };
  return state.findings.flatMap((memory) =>
    memory.fixed_in === null || memory.silenced ? { ...memory, ...place } : [],
  );
}

export function memoryOf({ rule, root_cause_key, quote, title, source_kind }: Finding): Memory {
  const cause = causeDigest(root_cause_key);
  return { rule, cause, quote: clipped(quote, 200), title: clipped(title, 120), source_kind, fixed_in: null };
}

/** What still stands, then what has been fixed. */
export function threadBody(state: ThreadState, standing: readonly Finding[], suggestion: string | undefined): string {
  const fixed = state.findings.flatMap(({ fixed_in, silenced, source_kind, title }) => {
    if (fixed_in === null) return [];
    const tag = source_kind === "llm" ? "[LLM]" : "[Script]";
    const outcome = silenced ? "🔕 **Silenced**" : "✅ **Fixed**";
    return [`${outcome} in ${markdownCode(fixed_in.slice(0, 7))}: ${tag} <del>${markdownText(title)}</del>`];
  });
  const text = [...(standing.length > 0 ? [renderInlineComment(standing, suggestion)] : []), ...fixed].join("\n\n");
  return withState("findings", state, text);
}

interface Sighting {
  readonly memory: Memory;
  readonly file: string;
  readonly line: number | undefined;
}

/** The finding that each remembered one has become. Surer signs are tried first. */
export function recognise(
  threads: readonly Thread[],
  findings: readonly Finding[],
  base: string | null,
): Map<Memory, Finding> {
  const earlier = threads.flatMap(({ comment, state }) =>
    state.findings.map((memory) => ({ memory, file: comment.file, line: comment.lines?.start, base: state.base })),
  );
  const current = findings.map((finding) => ({
    finding,
    memory: memoryOf(finding),
    file: finding.file,
    line: finding.line,
  }));
  const known = new Map<Memory, Finding>();
  const pair = (before: typeof earlier, now: typeof current, signOf: (sighting: Sighting) => unknown): void => {
    const taken = new Set(known.values());
    const identified = <Seen extends Sighting>(seen: Seen): Seen & Identity => ({
      ...seen,
      root_cause_key: JSON.stringify([seen.memory.cause, signOf(seen)]),
      quote: seen.memory.quote,
    });
    const { kept } = pairFindings(
      before.filter(({ memory }) => !known.has(memory)).map(identified),
      now.filter(({ finding }) => !taken.has(finding)).map(identified),
    );
    for (const [{ finding }, { memory }] of kept) known.set(memory, finding);
  };

  const open = earlier.filter(({ memory }) => memory.fixed_in === null);
  const brought = current.filter(({ finding }) => isBrought(finding));
  const words = ({ memory }: Sighting): string => memory.quote.replace(/\s+/g, "");
  // GitHub moves a comment with its line, which tells apart occurrences that read the same.
  pair(open, brought, (seen) => [seen.file, seen.line, words(seen)]);
  pair(open, brought, words);
  // A fixed finding comes back only word for word or in its old place. Any other is news, and gets a comment.
  pair(earlier, brought, words);
  // After a rebase, the base may hold the very fault that the pull request once brought.
  pair(
    open.filter((seen) => seen.base !== base),
    current,
    words,
  );
  pair(open, brought, () => "");
  pair(earlier, brought, (seen) => [seen.file, seen.line]);
  return known;
}

/** Whether the change brought this finding, as far as is known. */
export function isBrought({ status }: Finding): boolean {
  return status === undefined || status === "NEW";
}
