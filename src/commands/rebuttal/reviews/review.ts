export interface Review {
  /** As the venue calls them: "Reviewer x7Kq", "Reviewer #2", "Review #41A". No two reviews share one. */
  readonly name: string;
  /** This review, verbatim; for JSON, its fields under headings. The same reviewer's later comments follow it. */
  readonly text: string;
  readonly rating: string | undefined;
  /** From the rating's words or a known scale; unknown when unsure. */
  readonly stance: "positive" | "swing" | "negative" | "unknown";
  /** In order, and none overlaps another. */
  readonly points: Point[];
}

/** One list item or paragraph of the reviewer's own words. */
export interface Point {
  /** In the review's text; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly kind: "weakness" | "question" | "other";
  readonly mustAnswer: boolean;
}

/** What one reviewer wrote at one time. */
export interface Post {
  readonly name: string;
  readonly text: string;
  /** Where the text starts once its header is over. */
  readonly bodyStart: number;
}
