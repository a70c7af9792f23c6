import * as z from "zod";
import { lazy } from "../base/collections.ts";
import { clipped } from "../base/wording.ts";
import { briefs } from "./briefs.ts";
import { type Draft, draftsFrom, remarkSchema } from "./drafts.ts";
import { joined, knownFindings, notesOn, tagged } from "./exhibits.ts";
import type { Part } from "./parts.ts";
import type { Reading } from "./reading.ts";

/** The rest is kept for the lanes that read across the paper, and for the sceptic. */
const BUDGET_SHARE: number = 0.6;
const SUMMARY_TOKENS: number = 4_000;
const MOST_NOTES: number = 15;

const replySchema = lazy(() =>
  z.object({ worksheet: z.string(), findings: z.array(remarkSchema()), gist: z.string(), notes: z.array(z.string()) }),
);

/** Reads the wanted parts in order, each with a running summary. Of the others it takes the notes that are cached. */
export async function readSections(reading: Reading, isWanted: (part: Part) => boolean): Promise<Draft[]> {
  const { task, lanes } = briefs().sections;
  const drafts: Draft[] = [];
  for (const [index, part] of reading.parts.entries()) {
    const brief = joined([task, lanes[part.lane].brief]);
    const request = {
      task: joined([runningSummary(reading, index), tagged("section", part.text), knownFindings(reading), brief]),
      schema: replySchema(),
      // Not the summary, or an edit to one section would cost a new reading of all those after it.
      cacheKey: [brief, part.text],
      budgetShare: BUDGET_SHARE,
    };
    const reply = isWanted(part) ? await reading.ask(part.lane, request, part) : reading.recall(request);
    if (reply === undefined) continue;
    // A note that is not the paper's own words would mislead every later reader.
    const quotes = reply.notes.filter((quote) => reading.grounds.quotes.find(quote, part)).slice(0, MOST_NOTES);
    reading.notes.set(part, { gist: clipped(reply.gist, 400), quotes: quotes.map((quote) => clipped(quote, 400)) });
    if (isWanted(part)) drafts.push(...draftsFrom(reading, part.lane, reply.findings, part));
  }
  return drafts;
}

/** Where room is short, the opening and the nearest parts matter most. */
function runningSummary(reading: Reading, index: number): string {
  const before = reading.parts.slice(0, index);
  const ranked = [...before.slice(0, 1), ...before.slice(1).reverse()];
  const notes = notesOn(reading, ranked, Math.min(SUMMARY_TOKENS, reading.viewTokens / 3));
  return tagged("notes", joined([...notes.values()]));
}
