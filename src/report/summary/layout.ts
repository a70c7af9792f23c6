import { counted } from "../../base/wording.ts";

export interface SummaryOptions {
  /** In UTF-8, which is how GitHub counts. */
  readonly maxBytes: number;
  readonly subject: "pull request" | "push" | "change" | "paper";
  readonly fileUrl?: ((file: string, line: number, endLine: number) => string | undefined) | undefined;
  readonly pdfUrl?: string | undefined;
  readonly reportUrl?: string | undefined;
  readonly commit?: string | undefined;
  /** The build is still running, and the report holds what the source alone shows. */
  readonly pending?: boolean | undefined;
}

/** How many of each thing a summary lists. Whatever is cut is counted in its place. */
export interface Detail {
  /** Under each heading. */
  readonly blockers: number;
  /** Of each rule's advisories, and of fixed findings. */
  readonly places: number;
  /** Papers, notices, rules, sections, reasons for skipping and assumptions. */
  readonly rows: number;
  readonly folds: boolean;
}

/** Fullest first. Advisories give way before blockers do. */
export const DETAILS: readonly Detail[] = [
  { blockers: Infinity, places: Infinity, rows: Infinity, folds: true },
  { blockers: 1_000, places: 100, rows: 200, folds: true },
  { blockers: 200, places: 25, rows: 200, folds: true },
  { blockers: 200, places: 5, rows: 200, folds: true },
  { blockers: 100, places: 3, rows: 200, folds: true },
  { blockers: 100, places: 1, rows: 200, folds: true },
  { blockers: 50, places: 1, rows: 50, folds: true },
  { blockers: 25, places: 1, rows: 20, folds: true },
  { blockers: 10, places: 1, rows: 10, folds: true },
  { blockers: 10, places: 0, rows: 10, folds: false },
  { blockers: 3, places: 0, rows: 3, folds: false },
  { blockers: 1, places: 0, rows: 1, folds: false },
  { blockers: 0, places: 0, rows: 1, folds: false },
];

export type Layout = SummaryOptions & Detail;

/** Joins Markdown blocks, and drops the empty ones. */
export function stack(blocks: readonly string[]): string {
  return blocks.filter(Boolean).join("\n\n");
}

/** `title` is HTML, in which Markdown's escapes do not work, so it must hold no text from the report. */
export function fold(title: string, blocks: readonly string[]): string {
  const body = stack(blocks);
  // The empty paragraph keeps the body from touching the title.
  return body && `<details>\n<summary>${title}</summary>\n<p></p>\n\n${body}\n\n</details>`;
}

/** The note for a list of `total` that was cut to `most`; empty if it was not. */
export function leftOut(total: number, most: number, noun: string, plural: string = `${noun}s`): string {
  return total > most ? `_${counted(total - most, `more ${noun}`, `more ${plural}`)} left out for space._` : "";
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

export function table(header: readonly string[], alignments: readonly string[], rows: readonly string[][]): string {
  return [header, alignments, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
