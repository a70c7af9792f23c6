// A finding as a model writes it, and the checks that it must pass to become a draft.
import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { clipped } from "../base/wording.ts";
import { SEVERITIES, type Severity } from "../findings/finding.ts";
import type { Stretch } from "../model/grounding/folding.ts";
import { briefs } from "./briefs.ts";
import type { Reading } from "./reading.ts";

export interface Remark {
  readonly quote: string;
  readonly evidence: readonly string[];
  readonly explanation: string;
  readonly kind: string;
  readonly severity: Severity;
  readonly title: string;
  readonly remedy: string;
}

/** Providers take no bounds on lengths or counts, and want every field required. The reasoning precedes the verdict. */
export const remarkSchema: () => z.ZodType<Remark> = lazy(() =>
  z.object({
    quote: z.string(),
    evidence: z.array(z.string()),
    explanation: z.string(),
    kind: z.enum(Object.keys(briefs().conduct.kinds)),
    severity: z.enum(SEVERITIES),
    title: z.string(),
    remedy: z.string(),
  }),
);

const MOST_REMARKS: number = 12;
const MOST_EVIDENCE: number = 3;
const QUOTED_WORDS: RegExp = /["“]((?:[^\s"“”]+ ){4,}[^"“”]+|[^\s"“”]*\p{sc=Han}{8}[^"“”]*)["”]/gu;

/** A finding whose quotes are in the paper, and which has yet to face the sceptic. */
export interface Draft extends Omit<Remark, "quote" | "evidence"> {
  readonly at: Stretch;
  readonly evidence: readonly Stretch[];
  /** The lanes that raised it; the first wrote it. */
  readonly lanes: readonly [string, ...string[]];
  /** Numbers and quoted words in it that are not in the paper, and that code could not derive. */
  readonly unsourced: readonly string[];
  /** It is the editor's ground for a desk reject. */
  readonly rejects?: boolean;
}

/** Drops, and counts, a remark that misquotes the paper or names a work or link that nothing confirms. */
export function draftsFrom(reading: Reading, lane: string, remarks: readonly Remark[], near?: Stretch): Draft[] {
  const { grounds, dropped } = reading;
  dropped.unchecked += Math.max(0, remarks.length - MOST_REMARKS);
  return remarks.slice(0, MOST_REMARKS).flatMap((remark): Draft[] => {
    const at = grounds.quotes.find(remark.quote, near);
    const cited = remark.evidence.filter((quote) => quote.trim() !== "").slice(0, MOST_EVIDENCE);
    const evidence = cited.flatMap((quote) => grounds.quotes.find(quote, near) ?? []);
    if (at === undefined || (cited.length > 0 && evidence.length === 0)) {
      dropped.unquoted++;
      return [];
    }
    const [title, explanation, remedy] = [
      clipped(remark.title, 160),
      clipped(remark.explanation, 900),
      clipped(remark.remedy, 400),
    ];
    const quoted = [at, ...evidence].map((stretch) => reading.quoteAt(stretch)).join(" ");
    const unsourced = grounds.unsourcedIn(`${explanation} ${title}. ${remedy}`, quoted);
    if (title === "" || explanation === "" || unsourced.some(({ kind }) => kind !== "number")) {
      dropped.unsourced++;
      return [];
    }
    const misquotes = [...grounds.works.withoutAdmitted(explanation).matchAll(QUOTED_WORDS)].filter(
      ([, words = ""]) => !grounds.quotes.find(words),
    );
    const doubtful = [...unsourced.map(({ text }) => text), ...misquotes.map(([words]) => clipped(words, 40))];
    const { kind, severity } = remark;
    return [
      { at, evidence, kind, severity, title, explanation, remedy, lanes: [lane], unsourced: [...new Set(doubtful)] },
    ];
  });
}

/** For a model's prose that is not a finding: its sentences, less any with a number, work or link that has no source. */
export function sourcedSentences({ grounds }: Reading, text: string): string {
  const sentences = clipped(text, 1_000).split(/(?<=[.!?](?<!\bal\.|e\.g\.|i\.e\.|vs\.) |[。！？])/);
  return sentences
    .filter((sentence) => grounds.unsourcedIn(sentence).length === 0)
    .join("")
    .trim();
}
