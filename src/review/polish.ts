import { diffArrays } from "diff";
import * as z from "zod";
import { editOf } from "../audit/to-finding.ts";
import { clipped } from "../base/wording.ts";
import type { Edit, Finding } from "../findings/finding.ts";
import { briefs } from "./briefs.ts";
import { overlaps } from "./consolidate.ts";
import { sourcedSentences } from "./drafts.ts";
import { joined, tagged } from "./exhibits.ts";
import type { Part } from "./parts.ts";
import type { Reading } from "./reading.ts";
import { findingOf } from "./to-finding.ts";

const replySchema = z.object({
  edits: z.array(z.object({ quote: z.string(), replacement: z.string(), reason: z.string() })),
});
const MOST_EDITS: number = 8;
const WORD: RegExp = /\\[a-zA-Z]+|\p{sc=Han}|\d+(?:[.,]\d+)*|(?:(?!\p{sc=Han})[\p{L}\p{M}])+|\s+|\S/gu;
const MARKUP: RegExp = /[\\{}$%&#_^~<>=]/;
/** Numbers with their signs and ranges, numbers in words, and negations. An edit must leave them all, in order. */
const FACTS: RegExp = new RegExp(
  [
    String.raw`[-+−]?\.?\d+(?:[-–.,:/]+\d+)*`,
    String.raw`\b(?:zero|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|for|fif|six|seven|eigh|nine|twen)(?:teen|ty)|hundred|thousand|[mb]illion|dozen|half|twice)s?\b`,
    String.raw`n['’]t\b|\b(?:not|no|non|none|nor|neither|never|nothing|cannot|without|unless|hardly)\b`,
    "[不没无未非二两三四五六七八九十百千万亿]",
  ].join("|"),
  "gi",
);

function factsOf(text: string): string {
  return (text.match(FACTS) ?? [])
    .join(" ")
    .toLowerCase()
    .replace(/n['’]t|cannot/g, "not");
}

/** Wording suggestions for the parts, as findings with a suggested fix. */
export async function polish(reading: Reading, parts: readonly Part[]): Promise<Finding[]> {
  return (await Promise.all(parts.map((part) => polishPart(reading, part)))).flat();
}

async function polishPart(reading: Reading, part: Part): Promise<Finding[]> {
  const request = { task: joined([tagged("section", part.text), briefs().checks.polish]), schema: replySchema };
  const reply = await reading.ask("polish", request, part);
  const taken: { start: number; end: number }[] = [];
  return (reply?.edits ?? []).slice(0, MOST_EDITS).flatMap((edit): Finding[] => {
    const [quote, replacement] = [edit.quote, edit.replacement].map((text) => text.trim().replace(/\s+/g, " ")) as [
      string,
      string,
    ];
    // An edit needs an exact and single anchor.
    const flat = part.text.replaceAll("\n", " ");
    const offset = flat.indexOf(quote);
    if (quote === "" || offset < 0 || flat.includes(quote, offset + 1)) return dropping(reading, "unquoted");
    const at = { start: part.start + offset, end: part.start + offset + quote.length };
    const edits = editsFor(reading, at.start, quote, replacement);
    if (
      edits === undefined ||
      factsOf(quote) !== factsOf(replacement) ||
      reading.grounds.unsourcedIn(replacement).length > 0
    )
      return dropping(reading, "unsourced");
    if (edits.length === 0 || taken.some((other) => overlaps(at, other))) return [];
    taken.push(at);
    const title = clipped(sourcedSentences(reading, edit.reason), 160) || "Wording";
    const draft = { at, evidence: [], kind: "wording", severity: "minor", title, remedy: "", unsourced: [] } as const;
    const finding = findingOf(reading, { ...draft, explanation: `→ ${replacement}`, lanes: ["polish"] });
    return [{ ...finding, fix: { safe: false, edits } }];
  });
}

function dropping({ dropped }: Reading, cause: "unquoted" | "unsourced"): [] {
  dropped[cause]++;
  return [];
}

/** The words that differ, as edits to the source. Undefined if any of them is not plain typed prose. */
function editsFor({ manuscript }: Reading, start: number, quote: string, replacement: string): Edit[] | undefined {
  const hunks: { from: number; to: number; text: string }[] = [];
  let at = start;
  for (const { added, removed, value } of diffArrays(
    [...(quote.match(WORD) ?? [])],
    [...(replacement.match(WORD) ?? [])],
  )) {
    const text = value.join("");
    const last = hunks.at(-1);
    const hunk = last?.to === at ? last : { from: at, to: at, text: "" };
    if (added) hunk.text += text;
    else at += text.length;
    if (removed) hunk.to = at;
    if ((added || removed) && hunk !== last) hunks.push(hunk);
  }
  const edits = hunks.map(({ from, to, text }) => {
    if (MARKUP.test(`${manuscript.text.slice(from, to)} ${text}`)) return undefined;
    // The manuscript's spaces stand for any white space in the source, so an edit starts and ends at a character.
    const isSpace = (index: number): boolean => /\s/.test(manuscript.text[index] ?? "");
    const [left, right] = [from === to || isSpace(from) ? (isSpace(from - 1) ? 2 : 1) : 0, isSpace(to - 1) ? 1 : 0];
    const span = manuscript.typedSpanOf(from - left, to + right);
    return (
      span &&
      editOf({
        at: span,
        text: manuscript.text.slice(from - left, from) + text + manuscript.text.slice(to, to + right),
      })
    );
  });
  const isApart = (edit: Edit | undefined, index: number): boolean => {
    const before = edits[index - 1];
    return (
      edit !== undefined && (before === undefined || before.end_line < edit.line || before.end_column <= edit.column)
    );
  };
  return edits.every(isApart) ? (edits as Edit[]) : undefined;
}
