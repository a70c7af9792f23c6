// What became of an earlier review's findings. One is fixed only if its text changed and the model agrees.
import * as z from "zod";
import { clipped } from "../base/wording.ts";
import type { Finding } from "../findings/finding.ts";
import { likeness } from "../findings/pairing.ts";
import { foldedText, type Stretch } from "../model/grounding/folding.ts";
import type { Paragraph } from "../paper/manuscript.ts";
import { briefs } from "./briefs.ts";
import { holds } from "./change.ts";
import { type Draft, sourcedSentences } from "./drafts.ts";
import { fitting, joined, tagged } from "./exhibits.ts";
import { textDigest } from "./parts.ts";
import type { Reading } from "./reading.ts";
import { placementOf } from "./to-finding.ts";

const replySchema = z.object({
  reasoning: z.string(),
  status: z.enum(["fixed", "partly", "unchanged", "worse"]),
  quote: z.string(),
});

export interface Rechecked {
  /** With its status, and at today's place unless it is fixed. */
  readonly finding: Finding;
  /** Undefined when it is fixed. */
  readonly draft: Draft | undefined;
}

/** `seen` has the digests of the paragraphs that are not new. */
export async function recheck(reading: Reading, earlier: Finding, seen: ReadonlySet<string>): Promise<Rechecked> {
  const { grounds, manuscript } = reading;
  const passages = earlier.passages ?? [earlier.quote];
  const homes = passages.map((passage) => likeliestPlace(reading, passage));
  const home = homes[0] as Stretch;
  const quoted = grounds.quotes.find(earlier.quote, home);
  const evidence = (earlier.evidence ?? []).flatMap(({ quote }) => grounds.quotes.find(quote) ?? []);
  const open = (at: Stretch, changes: Partial<Finding>): Rechecked => {
    // A fix's edits are for the text as it was.
    const { fix: _fix, status_note: _note, ...rest } = earlier;
    const finding = { ...rest, ...placementOf(reading, at, evidence), status: "NOT_ADDRESSED", ...changes } as const;
    return { finding, draft: draftOf(finding, at, evidence) };
  };

  const isNew = ({ text }: Paragraph): boolean => !seen.has(textDigest(text));
  const isEdited = passages.some((passage) => !holds(reading.setting.paper, passage));
  // What was missing may have been supplied anywhere, in words that were never quoted.
  const isOmission = briefs().conduct.kinds[earlier.issue_kind ?? ""]?.omission === true;
  const additions = isOmission && seen.size > 0 ? manuscript.paragraphs.filter(isNew) : [];
  const related = additions.filter((paragraph) => isRelated(reading, paragraph, earlier, homes));
  if (!isEdited && related.length === 0) return open(quoted ?? home, {});

  const places = [...homes, ...(quoted ? [quoted] : []), ...related.map(stretchOf)];
  const parts = fitting(new Set(places.map((place) => reading.partAt(place))), reading.viewTokens, ({ text }) => text);
  const reply = await reading.ask("re-audit", {
    task: joined([
      tagged("finding", `title: ${earlier.title}\nquote: ${earlier.quote}\nexplanation: ${earlier.explanation}`),
      tagged("before", joined(passages)),
      tagged("now", joined(parts.sort((a, b) => a.start - b.start).map(({ text }) => text))),
      briefs().checks.recheck,
    ]),
    schema: replySchema,
    isCheck: true,
  });
  // It keeps its old passages, so that the next run asks again.
  const undecided = (status_note: string): Rechecked =>
    open(quoted ?? home, { passages, status_note, ...(quoted ? {} : { quote: earlier.quote, quote_verified: false }) });
  if (reply === undefined) return undecided("Its text has changed, but it could not be checked again.");

  const at = grounds.quotes.find(reply.quote, home);
  const status_note = sourcedSentences(reading, reply.reasoning);
  if (reply.status === "unchanged" || reply.status === "worse")
    return open(at ?? quoted ?? home, { status_note, quote_verified: true });
  const wasDeleted = reply.quote.trim() === "" && quoted === undefined;
  const showsChange =
    at !== undefined && (isEdited || isNew(manuscript.paragraphAt(at.start)) || reply.status === "partly");
  if (!wasDeleted && !showsChange) return undecided("The model took it for mended, but could not show where.");
  if (reply.status === "partly")
    return open(at ?? home, {
      status: "PARTIALLY_ADDRESSED",
      status_note,
      quote_verified: true,
      times_eased: (earlier.times_eased ?? 0) + 1,
    });
  return { finding: { ...earlier, status: "FULLY_ADDRESSED", status_note, fails_gate: false }, draft: undefined };
}

/** A new paragraph in the same section, or one elsewhere that shares much of the finding's wording. */
function isRelated(
  reading: Reading,
  paragraph: Paragraph,
  { title, quote }: Finding,
  homes: readonly Stretch[],
): boolean {
  if (homes.some((home) => reading.partAt(home) === reading.partAt(stretchOf(paragraph)))) return true;
  const terms = new Set(`${title} ${quote}`.toLowerCase().match(/\p{sc=Han}{2}|\p{L}{6,}/gu));
  const text = foldedText(paragraph.text);
  return [...terms].filter((term) => text.includes(term)).length >= Math.max(2, terms.size / 3);
}

function stretchOf({ start, text }: Paragraph): Stretch {
  return { start, end: start + text.length };
}

/** Where a passage is now, or the paragraph that is most like it. */
function likeliestPlace({ grounds, manuscript }: Reading, passage: string): Stretch {
  const scored = (): { paragraph: Paragraph; score: number }[] =>
    manuscript.paragraphs.map((paragraph) => ({ paragraph, score: likeness(passage, paragraph.text) }));
  return grounds.quotes.find(passage) ?? stretchOf(scored().reduce((a, b) => (b.score > a.score ? b : a)).paragraph);
}

function draftOf(finding: Finding, at: Stretch, evidence: readonly Stretch[]): Draft {
  const { issue_kind: kind = "", severity, title, explanation, review_lane } = finding;
  return {
    at,
    evidence,
    kind,
    severity,
    title: clipped(title, 160),
    explanation,
    remedy: "",
    lanes: [review_lane ?? "review"],
    unsourced: [],
  };
}
