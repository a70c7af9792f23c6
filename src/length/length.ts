import * as z from "zod";

/** What a finding or a table calls all of a proposal. */
export const WHOLE_PROPOSAL: string = "The proposal";

const count = z.number().min(0);

/** Figures from the PDF are null when there was no build. */
export const lengthSchema = z.object({
  total_pages: count.nullable(),
  /** The last page that holds body text or a body float. */
  body_pages: count.nullable(),
  /** The body in pages and parts of a page, such as 8.9. */
  body_extent: count.nullable(),
  /** The body in column lines of running text. Two runs of one paper can be compared by it. */
  body_lines: count.nullable(),
  limit: count.nullable(),
  /** Column lines until the limit; negative when over it. */
  lines_left: z.number().nullable(),
  /** Of the body. A CJK character counts as a word. */
  words: count,
  /** The top-level sections, in order. */
  sections: z.array(
    z.object({
      title: z.string(),
      /** Whether it counts towards the limit. */
      counted: z.boolean(),
      words: count,
      pages: count.nullable(),
      first_page: count.nullable(),
    }),
  ),
});
export type Length = z.infer<typeof lengthSchema>;
