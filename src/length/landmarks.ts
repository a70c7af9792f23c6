import type { Page } from "../build/pdf.ts";
import type { Face, Row } from "./rows.ts";

/** What must be known of a PDF to measure its body. Nothing here needs a source, though the source supplies it. */
export interface Landmarks {
  /** From the first page to the last that was needed. */
  readonly pages: readonly Page[];
  readonly rows: readonly Row[];
  readonly face: Face;
  /** The index of the row that opens the exempt sections at the end; past the last row if there are none. */
  readonly backMatter: number;
  readonly captions: readonly Caption[];
  /** The rows whose part in the paper is known for sure, by index. */
  readonly known: ReadonlyMap<number, Part>;
}

export interface Caption {
  readonly row: Row;
  /** Whether its float belongs to the body. */
  readonly counted: boolean;
  /** It stands above the float's content. */
  readonly leads: boolean;
  /** The content is text for certain, as a table is. */
  readonly holdsText: boolean;
}

export interface Part {
  readonly kind: "text" | "float" | "footnote";
  readonly counted: boolean;
}
