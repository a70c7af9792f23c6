// The abstracts of cited works, against which the prior-art lane holds the sentences that cite them.
import { briefs } from "./briefs.ts";
import type { Draft } from "./drafts.ts";
import { fitting, joined, tagged } from "./exhibits.ts";
import type { Reading } from "./reading.ts";

export const ABSTRACTS_LANE: string = "prior-art";

const CITATION: RegExp = /\\[a-zA-Z]*[cC]ite[a-zA-Z]*\*?(?:\[[^\]]*\])*\{([^{}]*)\}/g;
const LONGEST_SENTENCE: number = 500;
const MOST_FOR_A_DRAFT: number = 3;

/** A work that is cited alone carries its sentence, and comes before those in a list. */
function abstractsIn({ setting }: Reading, ...texts: string[]): string[] {
  const keys = texts.flatMap((text) =>
    [...text.matchAll(CITATION)]
      .map(([, list = ""]) => list.split(",").map((key) => key.trim()))
      .sort((a, b) => a.length - b.length)
      .flat(),
  );
  return [...new Set(keys)].flatMap((key) => {
    const abstract = setting.abstracts?.get(key);
    return abstract ? `${key}: ${abstract}` : [];
  });
}

/** With what to do with them. Empty if there are none. */
export function abstractsForLane(reading: Reading): string {
  const shown = fitting(abstractsIn(reading, reading.manuscript.text), reading.viewTokens / 4, (line) => line);
  return shown.length === 0 ? "" : joined([tagged("abstracts", shown.join("\n")), briefs().lanes.abstracts]);
}

/** The sceptic refutes whatever rests on something that it cannot see. */
export function abstractsForDraft(reading: Reading, { at, lanes }: Draft): string[] {
  if (!lanes.includes(ABSTRACTS_LANE)) return [];
  const { text } = reading.manuscript;
  const paragraph = reading.manuscript.paragraphAt(at.start)?.text ?? "";
  // A quote often stops short of its citation.
  const sentence =
    text.slice(at.start, at.end) + (/^.*?(?:\.\s|$)/s.exec(text.slice(at.end, at.end + LONGEST_SENTENCE))?.[0] ?? "");
  return abstractsIn(reading, sentence, paragraph)
    .slice(0, MOST_FOR_A_DRAFT)
    .map((line) => `the published abstract of ${line}`);
}
