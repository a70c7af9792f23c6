import { readFileSync } from "node:fs";
import * as z from "zod";
import { RULES } from "../../src/audit/catalogue.ts";
import { parseDataFile } from "../../src/base/data-file.ts";
import type { Paper } from "../../src/paper/model.ts";

const FAULT: RegExp = /«([^¦]*)¦([^»]*)»/;
const CHANGE: RegExp = /‹([^¦]*)¦([^›]*)›/g;

const kindSchema = z.strictObject({
  needs: z.enum(["bibliography", "author-year"]).optional(),
  wordings: z.array(z.string().regex(FAULT, "A wording needs a «faulty¦correct» part.")).min(1),
});

export interface FaultKind extends z.infer<typeof kindSchema> {
  readonly rule: string;
}

export function readFaults(path: string): FaultKind[] {
  const schema = z.partialRecord(z.enum(RULES.map(({ id }) => id)), kindSchema);
  const kinds = Object.entries(parseDataFile(path, readFileSync(path, "utf8"), schema));
  return kinds.flatMap(([rule, kind]) => (kind ? [{ rule, ...kind }] : []));
}

/** Styles whose `\citep` prints names and a year, unless natbib is told otherwise. */
const AUTHOR_YEAR_STYLES: RegExp = /^(acl|emnlp|naacl|iclr|icml|colm|tmlr)/i;

export function fitsPaper({ needs }: FaultKind, paper: Paper): boolean {
  if (needs === undefined) return true;
  if (!paper.bibliography.complete || citedKeys(paper).length < 2) return false;
  if (needs === "bibliography") return true;
  const isNumbered = paper.packages.some(({ name, options }) => name === "natbib" && options.includes("numbers"));
  return !isNumbered && paper.packages.some(({ name }) => AUTHOR_YEAR_STYLES.test(name));
}

export function citedKeys({ citations, bibliography }: Paper): string[] {
  return [...new Set(citations.map(({ key }) => key))].filter((key) => key !== "*" && bibliography.has(key));
}

/** With the fault; with its correct twin; and as the base of the pull request had it. */
export type Version = "faulty" | "correct" | "before";

export interface Piece {
  readonly text: string;
  /** The fault, or its twin. */
  readonly isMarked: boolean;
}

export function piecesOf(wording: string, version: Version): Piece[] {
  // Splitting on two groups gives plain text, a fault and its twin, in turn.
  const parts = wording.replace(CHANGE, version === "before" ? "$2" : "$1").split(FAULT);
  const leftOut = version === "correct" ? 1 : 2;
  return parts.flatMap((text, index) => (index % 3 === leftOut ? [] : [{ text, isMarked: index % 3 !== 0 }]));
}
