/** A PDF whose pages are read on demand, each once. Pages count from 1. */
export interface Pdf {
  readonly pageCount: number;
  /** The page's text in reading order, one line a line, without review line numbers. */
  text(page: number): Promise<string>;
  /** Telling a running head from a heading may take a look at up to two pages on either side. */
  page(page: number): Promise<Page>;
  close(): Promise<void>;
}

/** Lengths are in PDF points, from the top left corner of the page as a viewer shows it. */
export interface Page {
  readonly number: number;
  readonly width: number;
  readonly height: number;
  /** Undefined when the page has too little running text to tell. */
  readonly columns: 1 | 2 | undefined;
  /** The text, with captions, footnotes and the lettering of figures, in reading order. */
  readonly lines: readonly PageLine[];
  /** What the style prints round the text. */
  readonly furniture: readonly Furniture[];
}

/** A stretch of one line in one font and size. */
export interface Run {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly baseline: number;
  readonly size: number;
  /** Equal for the same font throughout the PDF; not the font's name. */
  readonly font: string;
  readonly rotated: boolean;
}

/** Its baseline, size and font are those of most of its characters. Only the start of a rotated line is placed. */
export interface Line extends Run {
  readonly runs: readonly Run[];
}

export interface PageLine extends Line {
  /** "full" on a one-column page, and for a line that crosses the gutter. */
  readonly column: "left" | "right" | "full";
}

export interface Furniture extends Line {
  readonly kind: "line-number" | "page-number" | "running-head" | "running-foot" | "notice";
}
