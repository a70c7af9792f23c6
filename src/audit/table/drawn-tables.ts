// Tables whose rules are part of what they show, so that the conventions for ruling data do not hold.
import { perObject } from "../../base/collections.ts";
import { plainText } from "../../paper/latex/tree.ts";
import type { Paper, Table } from "../../paper/model.ts";
import { legendFinder } from "../numbers/reading/captions.ts";
import { type ResultTable, resultTables } from "../numbers/reading/results.ts";
import { dataTables, isBooktabsRule, rulesOf } from "./data-tables.ts";

const MATRIX: RegExp =
  /\b(?:(?:confusion|pay-?off|transition|adjacency) matri|(?:contingency|truth|cayley|multiplication) table)/i;
const SPECIMEN: RegExp =
  /^[^.]{0,60}\b(?:prompts?|templates?|instructions?|dialogues?|conversations?|transcripts?|examples?|case study)\b/i;
/** Characters in a cell that make it a paragraph. */
const PARAGRAPH: number = 150;
/** With numbers in a smaller share of its cells, a table is one of words. */
const NUMERIC_SHARE: number = 0.25;

/** The tables of data, without framed cards of text and boxed matrices. */
export const ruledAsData: (paper: Paper) => readonly Table[] = perObject((paper) => {
  const numbers = new Map(resultTables(paper).map((table) => [table.source, table]));
  return dataTables(paper).filter((table) => {
    const { caption } = legendFinder(paper)(table);
    return !isCard(table, caption, numbers.get(table)) && !isMatrix(table, caption, numbers.get(table));
  });
});

function isCard({ rows, columns }: Table, caption: string, numbers: ResultTable | undefined): boolean {
  const cells = rows.flatMap((row) => row.cells);
  if ((numbers?.results.length ?? 0) >= cells.length * NUMERIC_SHARE) return false;
  const hasParagraph = cells.some(({ nodes }) => plainText(nodes).length > PARAGRAPH);
  return columns.length <= 2 ? hasParagraph || SPECIMEN.test(caption) : hasParagraph && SPECIMEN.test(caption);
}

function isMatrix(table: Table, caption: string, numbers: ResultTable | undefined): boolean {
  const rules = rulesOf(table);
  if (rules.some(isBooktabsRule)) return false;
  const boxesInnerCells = table.hasVerticalRules && rules.length > 1 && rules.every(({ name }) => name === "cline");
  const headings = new Set(numbers?.columns.map(({ labels }) => labels.at(-1)));
  const mirrored = numbers?.rows.filter(({ labels }) => labels.at(-1) && headings.has(labels.at(-1))).length ?? 0;
  return MATRIX.test(caption) || boxesInnerCells || (mirrored > 1 && mirrored >= headings.size - 1);
}
