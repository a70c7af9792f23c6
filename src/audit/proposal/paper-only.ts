/** Rules about a venue, a review or a published PDF, and about looks that an agency's form prescribes. */
const PAPER_ONLY: RegExp =
  /^(venue|anon|final|arxiv|pdf)\/|^prose\/related-work-length$|^type\/(fake-heading|size-override|emphasis)$|^layout\/(float-drift|page-break|manual-space|line-spacing|line-length|column-balance|paragraph)$/;

export function isPaperOnly(ruleId: string): boolean {
  return PAPER_ONLY.test(ruleId);
}
