import { clipped } from "../../../base/wording.ts";
import type { Field } from "./fields.ts";
import { stanceInWords } from "./remarks.ts";
import type { Review } from "./review.ts";

const LONGEST_RATING: number = 200;

/** `header` is the review's first line, where people note the rating when they gather reviews themselves. */
export function verdictOf(fields: readonly Field[], header: string): Pick<Review, "rating" | "stance"> {
  const verdicts = fields.flatMap(({ role, label, value }) =>
    role === "rating" && value
      ? [{ label, rating: value.replace(/^SCORE: /, ""), stance: stanceOf(label, value) }]
      : [],
  );
  const noted =
    /(?:rating|score|评分)\W{1,3}([^()|,]{1,60}(?:\([^()]{1,40}\))?)|[(:—–-] ?([^():—–]{0,20}(?:accept|reject|borderline)[^()]{0,20})/i.exec(
      header,
    );
  const inHeader = (noted?.[1] ?? noted?.[2])?.replaceAll("*", "");
  const verdict =
    verdicts.findLast(({ label }) => /^\W*final/i.test(label)) ??
    verdicts.find(({ label, stance }) => /overall/i.test(label) && stance !== "unknown") ??
    verdicts.find(({ stance }) => stance !== "unknown") ??
    verdicts[0] ??
    (inHeader ? { rating: inHeader, stance: stanceOf("", inHeader) } : undefined);
  return { rating: verdict && clipped(verdict.rating, LONGEST_RATING), stance: verdict?.stance ?? "unknown" };
}

function stanceOf(label: string, rating: string): Review["stance"] {
  // An option's name comes first. Its gloss may weigh "reasons to accept" against "reasons to reject".
  const name = /^.{0,12}?\p{L}{2}[^:.;,]*/u.exec(rating)?.[0] ?? rating;
  return stanceInWords(name) ?? stanceInWords(rating) ?? stanceOnScale(label, rating);
}

function stanceOnScale(label: string, rating: string): Review["stance"] {
  const [, number, outOf] = /^(?:SCORE: )?([-+]?\d+(?:\.\d+)?)(?: ?(?:\/|out of) ?(\d+))?/.exec(rating) ?? [];
  if (number === undefined) return "unknown";
  const score = Number(number);
  // ARR's overall assessment runs from 1 to 5.
  const top = Number(outOf ?? /\b[01] ?[-–] ?(\d+)\)/.exec(label)?.[1] ?? (/overall assessment/i.test(label) ? 5 : 0));
  if (top >= 4 && score >= 0 && score <= top) {
    return score / top >= 0.7 ? "positive" : score / top <= 0.4 ? "negative" : "swing";
  }
  // Any other bare number means different things at different venues.
  return score < 0 ? "negative" : score >= 7 && score <= 10 && top === 0 ? "positive" : "unknown";
}
