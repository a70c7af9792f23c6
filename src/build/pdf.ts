/** A PDF whose pages are read on demand, each once. Pages count from 1. */
export interface Pdf {
  readonly pageCount: number;
  /** The page's text in reading order, one line a line, without review line numbers. */
  text(page: number): Promise<string>;
  /** Telling a running head from a heading may take a look at up to two pages on either side. */
  page(page: number): Promise<Page>;
  /** The file as objects, not as text. The first call parses all of it. */
  structure(): Promise<PdfStructure>;
  /** The part of each picture on a page that is not blank, in shares of its width and height. Decoding is slow. */
  pictures(page: number): Promise<readonly Picture[]>;
  /** Only when the PDF is itself the paper: the line, counted through all pages from 0, at a place in its text. */
  rowAt?(offset: number): number;
  bookmarks?(): Promise<readonly Bookmark[]>;
  close(): Promise<void>;
}

export interface Bookmark {
  readonly title: string;
  readonly page: number;
}

export interface PdfStructure {
  /** Of each page, before any rotation. */
  readonly sizes: readonly { readonly width: number; readonly height: number }[];
  readonly hasBookmarks: boolean;
  properties(): readonly Property[];
  /** Each font once for the text, and once for each figure that has it. */
  fonts(): readonly Font[];
  /** What a page paints, before any rotation. A figure is one mark, unless `opens` asks for what it paints. */
  ink(page: number, opens?: (figure: Box) => boolean): readonly Mark[];
}

/** An entry of a document's properties, such as "Author". */
export interface Property {
  readonly name: string;
  readonly value: string;
  /** It belongs to a PDF that this one includes. */
  readonly isOfFigure: boolean;
}

export interface Font {
  /** Without the prefix of a subset. TeX's bitmap fonts have none. */
  readonly name: string | undefined;
  readonly isType3: boolean;
  readonly isEmbedded: boolean;
  /** The first that uses it. */
  readonly page: number;
  readonly isInFigure: boolean;
  /** The figure's file as TeX was given it. XeTeX does not record that. */
  readonly figure: string | undefined;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** The bounds of something painted, after clipping. White and invisible things leave none. */
export interface Mark extends Box {
  readonly kind: "text" | "path" | "picture" | "figure";
  /** Of text: how many characters it has. */
  readonly glyphs?: number;
  /** Of a picture that is not rotated: its size in pixels, and where it would lie with no clipping. */
  readonly pixels?: { readonly width: number; readonly height: number; readonly whole: Box };
  readonly isInFigure: boolean;
  readonly figure: string | undefined;
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly inked: Box;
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
