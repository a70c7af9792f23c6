import { groupBy } from "../../../base/collections.ts";
import { PapergateError } from "../../../base/errors.ts";
import { inMegabytes, LIMITS } from "../../../base/limits.ts";
import { decode, withDecoding } from "../../../paper/decode.ts";
import { blocksOf } from "./blocks.ts";
import { type Field, fieldsOf } from "./fields.ts";
import { linesOf, unquoted, wrapWidthOf } from "./lines.ts";
import { openReviewPosts } from "./openreview.ts";
import { pointsOf } from "./points.ts";
import { postsOf } from "./posts.ts";
import { verdictOf } from "./rating.ts";
import type { Point, Post, Review } from "./review.ts";

const BETWEEN_POSTS: string = "\n\n";

/** The text of a file of reviews: plain text, Markdown or JSON in any encoding, or a PDF. */
export async function reviewTextOf(name: string, bytes: Uint8Array): Promise<string> {
  if (bytes.length > LIMITS.sourceBytes) {
    throw new PapergateError(`${name} is over the limit of ${inMegabytes(LIMITS.sourceBytes)} for reviews.`);
  }
  const opening = Buffer.from(bytes.subarray(0, 1024)).toString("latin1");
  if (/^%PDF-\d/m.test(opening)) return (await import("./pdf-text.ts")).pdfTextOf(name, bytes);
  const { text } = await withDecoding(() => decode(name, bytes));
  if (text.includes("\0") || /^\s*(?:\{\\rtf|<!doctype html|<html)/i.test(text)) {
    throw new PapergateError(`${name} is not text, Markdown, PDF or JSON. Save the reviews as one of those.`);
  }
  if (text.trim() === "") throw new PapergateError(`${name} is empty.`);
  return text;
}

/** Splits pasted reviews, or OpenReview's JSON, by reviewer and then into points. Line ends become "\n". */
export function splitReviews(text: string): Review[] {
  const pasted = unquoted(text.replace(/\r\n?/g, "\n").replace(/^\uFEFF/, ""));
  const posts = openReviewPosts(pasted.trim()) ?? postsOf(pasted);
  const byName = groupBy(posts, ({ name }) => name.replace(/[#\s]/g, ""));
  const shared = sharedLines([...byName.values()]);
  return [...byName.values()].map((own) => reviewOf(own, shared));
}

/** Lines that several reviewers have are likely to be the form's. */
function sharedLines(reviews: readonly (readonly Post[])[]): Set<string> {
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const posts of reviews) {
    for (const line of new Set(posts.flatMap(({ text }) => linesOf(text).map(({ plain }) => plain)))) {
      (seen.has(line) ? shared : seen).add(line);
    }
  }
  return shared;
}

function reviewOf(posts: readonly Post[], shared: ReadonlySet<string>): Review {
  const fields: Field[] = [];
  const points: Point[] = [];
  let offset = 0;
  for (const { text, bodyStart } of posts) {
    const lines = linesOf(text, bodyStart);
    const width = wrapWidthOf(lines);
    for (const field of fieldsOf(lines, width, shared)) {
      fields.push(field);
      for (const point of pointsOf(text, blocksOf(field.lines, width), field.role)) {
        points.push({ ...point, start: offset + point.start, end: offset + point.end });
      }
    }
    offset += text.length + BETWEEN_POSTS.length;
  }
  const { name, text, bodyStart } = posts[0] as Post;
  const whole = posts.map((post) => post.text).join(BETWEEN_POSTS);
  return { name, text: whole, ...verdictOf(fields, text.slice(0, Math.min(bodyStart, 200))), points };
}
