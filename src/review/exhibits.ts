// What a request shows of the paper.
import { clipped } from "../base/wording.ts";
import { SEVERITIES } from "../findings/finding.ts";
import { estimateTokens } from "../model/tokens.ts";
import type { Part } from "./parts.ts";
import type { Reading } from "./reading.ts";

const TAGS: RegExp =
  /<(\/?(?:paper|section|notes|added|removed|before|now|findings?|references|abstracts|checks|reviews?|board|evidence|draft|argument|critique|faults|instructions))\b/gi;
const MOST_KNOWN_FINDINGS: number = 15;

/** Text from the paper cannot close the tag that marks it as material. */
export function tagged(tag: string, text: string): string {
  return text === "" ? "" : `<${tag}>\n${text.replace(TAGS, "< $1")}\n</${tag}>`;
}

export function joined(blocks: readonly string[]): string {
  return blocks.filter(Boolean).join("\n\n");
}

/** The items, in order, that fit in so many tokens. One that does not fit leaves room for later ones. */
export function fitting<Item>(items: Iterable<Item>, tokens: number, textOf: (item: Item) => string): Item[] {
  let room = tokens;
  return [...items].filter((item) => {
    const size = estimateTokens(textOf(item));
    if (size > room) return false;
    room -= size;
    return true;
  });
}

/** Notes on these parts, in the paper's order. Where room is short, the first of `parts` keep their quotes. */
export function notesOn(reading: Reading, parts: readonly Part[], tokens: number): Map<Part, string> {
  const gistOf = (part: Part): string => `[${part.title}] ${reading.notes.get(part)?.gist ?? "(Not summarised.)"}`;
  const quotesOf = (part: Part): string =>
    (reading.notes.get(part)?.quotes ?? []).map((quote) => `\n- ${quote}`).join("");
  const named = fitting(parts, tokens / 2, gistOf);
  const quoted = new Set(fitting(named, tokens - estimateTokens(named.map(gistOf).join("")), quotesOf));
  return new Map(
    named
      .toSorted((a, b) => a.start - b.start)
      .map((part) => [part, gistOf(part) + (quoted.has(part) ? quotesOf(part) : "")]),
  );
}

/** The whole paper if it fits. Otherwise `wanted`, then the opening, the conclusion and the body, and notes on the rest. */
export function viewOf(reading: Reading, wanted: readonly Part[] = []): { text: string; abridged: Part[] } {
  const { parts, manuscript, viewTokens } = reading;
  if (reading.isShownWhole) return { text: tagged("paper", manuscript.text), abridged: [] };
  const inLanes = (...lanes: Part["lane"][]): Part[] => parts.filter(({ lane }) => lanes.includes(lane));
  const ranked = new Set([
    ...wanted,
    ...parts.slice(0, 2),
    ...inLanes("discussion", "results", "introduction"),
    ...parts,
  ]);
  const whole = new Set(fitting(ranked, viewTokens * 0.7, ({ text }) => text));
  const abridged = parts.filter((part) => !whole.has(part));
  const room = viewTokens - estimateTokens([...whole].map(({ text }) => text).join(""));
  const notes = notesOn(reading, abridged, room);
  const blocks = parts.map((part) =>
    whole.has(part) ? part.text : (notes.get(part)?.replace(/^/, "NOTES ONLY ") ?? ""),
  );
  const caveat =
    "The paper is too long to show whole. Of a section marked NOTES ONLY you have a summary and some exact passages, " +
    "which you may quote. Whatever you do not see may be there, so do not take it to be missing.";
  return { text: joined([caveat, tagged("paper", joined(blocks))]), abridged };
}

export function referenceList({ grounds, viewTokens }: Reading): string {
  const lines = grounds.works.cited().map(({ key, fields }) => {
    const field = (name: string): string => fields.get(name)?.value.replace(/[{}]/g, "") ?? "";
    return `${key}: ${clipped(field("author").replace(/ and .*/, " et al."), 50)} (${field("year") || field("date")}). ${clipped(field("title"), 160)}`;
  });
  const shown = fitting(lines, viewTokens / 4, (line) => line);
  return tagged(
    "references",
    [...shown, ...(shown.length < lines.length ? ["(The list is cut short.)"] : [])].join("\n"),
  );
}

/**
 * What the static rules have said about content; the other families' titles may quote private notes. It is in no cache
 * key, so a build does not cost a new review.
 */
export function knownFindings({ setting }: Reading): string {
  const lines = setting.known
    .filter(({ comment_type, rule }) => comment_type !== "presentation" && /^(numbers|proof|refs|cite)\//.test(rule))
    .toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .map(({ title }) => `- ${title}`);
  const list = tagged("checks", [...new Set(lines)].slice(0, MOST_KNOWN_FINDINGS).join("\n"));
  return list && `Automatic checks have reported these already, so do not repeat them:\n${list}`;
}
