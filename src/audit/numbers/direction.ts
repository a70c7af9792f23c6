// Whether higher or lower is better for a result.
import { perObject } from "../../base/collections.ts";
import type { Axis, Line, Result, ResultTable } from "./reading/results.ts";
import { type Direction, metricsIn, wordsOf } from "./reading/vocabulary.ts";

export interface Verdict {
  readonly direction: Direction;
  /** By an arrow or in so many words, not by what the metric usually means. */
  readonly isStated: boolean;
}

const HIGHER: RegExp = /\b(?:higher|larger|greater|bigger)\b[\w ]{0,25}(?:,? the| is| are| means| indicates?)? better/i;
const LOWER: RegExp = /\b(?:lower|smaller|less)\b[\w ]{0,25}(?:,? the| is| are| means| indicates?)? better/i;

export function opposite(direction: Direction): Direction {
  return direction === "higher" ? "lower" : "higher";
}

function statedIn(text: string): Direction | undefined {
  const [up, down] = [text.includes("↑") || HIGHER.test(text), text.includes("↓") || LOWER.test(text)];
  return up === down ? undefined : up ? "higher" : "lower";
}

/** The innermost label decides. Null where it names a quantity that has no direction. */
const verdictOf: (line: Line) => Verdict | null | undefined = perObject(({ labels, title }) => {
  const texts = [title, ...labels].toReversed();
  const stated = texts.map(statedIn).find(Boolean);
  if (stated) return { direction: stated, isStated: true };
  const metric = texts.map((text) => metricsIn(wordsOf(text)).at(-1)?.meaning).find(Boolean);
  return metric && (metric.direction ? { direction: metric.direction, isStated: false } : null);
});

const captionVerdict: (table: ResultTable) => Verdict | undefined = perObject(({ caption }) => {
  const stated = statedIn(caption);
  if (stated) return { direction: stated, isStated: true };
  // "Standard error" and "training time" describe the experiment.
  const words = wordsOf(
    caption.replace(/(?:standard|std\.?) errors?|error bars?|\b(?:times?|loss|parameters?)\b/gi, ""),
  );
  const [direction, other] = new Set(metricsIn(words).map(({ meaning }) => meaning.direction));
  return direction && new Set([direction, other ?? direction]).size === 1 ? { direction, isStated: false } : undefined;
});

/** For results that compete down a column, or along a row. Only a label of that line is asked, then the caption. */
export function directionOf(result: Result, axis: Axis): Verdict | undefined {
  const own = verdictOf(result[axis]);
  return own === null ? undefined : (own ?? captionVerdict(result.table));
}

/** What a line's own labels say that it measures. */
export const measureOf: (line: Line) => string | undefined = perObject(({ labels }) => {
  const label = labels.findLast((text) => text !== "") ?? "";
  const words = wordsOf(label);
  const [metric] = metricsIn(words);
  const isMostOfLabel = metric !== undefined && words.length - (metric.to - metric.from) <= 1;
  return isMostOfLabel ? metric.meaning.name : /[↑↓]/.test(label) ? label : undefined;
});
