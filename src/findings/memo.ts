// What is kept of an audit, so that a later one can say what became of its findings.
import * as z from "zod";
import { packed, unpacked } from "../base/packing.ts";
import { findingSchema } from "./finding.ts";
import type { Report } from "./report.ts";

const MEMO_VERSION = 1;
const MOST_MEMO_BYTES: number = 50 * 1024 * 1024;
/** Only on a line of its own: text from a paper is escaped, and never starts a line with this. */
const BLOCK: RegExp = /^<!-- papergate:audit:v(\d+) (\S+) -->\s*$/gm;

export const memoSchema = z.object({
  version: z.literal(MEMO_VERSION),
  papers: z.array(
    z.object({
      main: z.string(),
      findings: z.array(findingSchema),
      seen: z.array(z.string()),
      words: z.number(),
      body_lines: z.number().nullable(),
    }),
  ),
});
export type Memo = z.infer<typeof memoSchema>;
export type PaperMemo = Memo["papers"][number];

export function memoOf({ papers }: Report): Memo {
  return {
    version: MEMO_VERSION,
    papers: papers.map(({ main, findings, review, length: { words, body_lines } }) => ({
      main,
      // Wording suggestions are taken or left; nobody follows them up.
      findings: [...findings, ...(review.muted ?? [])].filter(({ review_lane }) => review_lane !== "polish"),
      seen: review.seen ?? [],
      words,
      body_lines,
    })),
  };
}

/** A lone paper is the same paper, even if its main file has been renamed. */
export function earlierPaper<Kept extends { main: string }>(
  papers: readonly Kept[],
  main: string,
  paperCount: number,
): Kept | undefined {
  return (
    papers.find((paper) => paper.main === main) ?? (paperCount === 1 && papers.length === 1 ? papers[0] : undefined)
  );
}

/** A line that Markdown does not show. */
export function memoBlock(report: Report): string {
  return `<!-- papergate:audit:v${MEMO_VERSION} ${packed(memoOf(report))} -->\n`;
}

export function memoInMarkdown(markdown: string): Memo | undefined {
  const data = [...markdown.matchAll(BLOCK)].at(-1)?.[2];
  return data === undefined ? undefined : memoSchema.safeParse(unpacked(data, MOST_MEMO_BYTES)).data;
}
