// Checks the entries that a paper cites, and those that its base cited.
import type { BibEntry, Paper } from "../paper/model.ts";
import { type Reference, referenceOf } from "./reference.ts";
import type { Scholar } from "./scholar.ts";
import type { Verdict } from "./verdict.ts";
import { verify } from "./verify.ts";

export interface CheckedEntry {
  readonly entry: BibEntry;
  readonly reference: Reference;
  readonly verdict: Verdict;
}

export interface Cited {
  readonly paper: Paper;
  readonly entries: readonly BibEntry[];
}

/**
 * Changed entries are served first. An entry that is the same in both gets one verdict, so that the services' moods
 * cannot make its finding look new or fixed.
 */
export async function checkBibliography(
  scholar: Scholar,
  now: Cited,
  before: Cited | undefined,
  signal: AbortSignal,
): Promise<{ now: CheckedEntry[]; before: CheckedEntry[] }> {
  const read = ({ paper, entries }: Cited): Read[] =>
    entries.map((entry) => {
      const reference = referenceOf(entry, paper.bibliography);
      return { entry, reference, text: JSON.stringify(reference) };
    });
  const [current, earlier] = [read(now), before ? read(before) : []];
  const old = new Set(earlier.map(({ text }) => text));
  const verdicts = new Map<string, Promise<Verdict>>();
  const verdictOn = ({ reference, text }: Read): Promise<Verdict> => {
    const verdict = verdicts.get(text) ?? verify(scholar, reference, { rank: verdicts.size, signal });
    verdicts.set(text, verdict);
    return verdict;
  };
  const urgency = ({ text, reference }: Read): number => 2 * Number(old.has(text)) + Number(reference.kind === "other");
  await Promise.all([...current.toSorted((a, b) => urgency(a) - urgency(b)), ...earlier].map(verdictOn));
  const checked = (all: readonly Read[]): Promise<CheckedEntry[]> =>
    Promise.all(
      all.map(async (one) => ({ entry: one.entry, reference: one.reference, verdict: await verdictOn(one) })),
    );
  return { now: await checked(current), before: await checked(earlier) };
}

interface Read {
  readonly entry: BibEntry;
  readonly reference: Reference;
  readonly text: string;
}
