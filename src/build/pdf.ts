/** A PDF whose pages are read on demand. */
export interface Pdf {
  readonly pageCount: number;
  /** The page's text in reading order, one line a line, without review line numbers. Pages count from 1. */
  text(page: number): Promise<string>;
  close(): Promise<void>;
}
