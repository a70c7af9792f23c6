// A table as a reader sees it: every position filled, and each row known as header, title or data.
import type { Table, TableRow } from "../../../paper/model.ts";
import { type CellContent, contentOf } from "./cell.ts";

export interface GridCell extends CellContent {
  /** Where it is typed. A spanning cell stands at every position that it covers. */
  readonly row: number;
  readonly column: number;
  readonly columnSpan: number;
}

export interface GridRow {
  /** A title is one cell that heads the rows below it. Header rows may come again further down. */
  readonly kind: "header" | "title" | "data";
  readonly cells: readonly (GridCell | undefined)[];
  /** The line above it: 0 none, 1 partial, dashed or a gap, 2 full, 3 double. */
  readonly ruling: number;
}

const FULL_RULE: RegExp = /^(hline|toprule|midrule|bottomrule|specialrule|Xhline|hhline)$/;
const MOST_HEADER_ROWS: number = 4;
const MOST_COLUMNS: number = 100;

export function gridOf(table: Table): GridRow[] {
  const cells = filled(table);
  const rulings = table.rows.map(rulingOf);
  const headerRows = headerHeight(cells, rulings);
  const numeric = new Set(cells.slice(headerRows).flatMap((row) => numbersOf(row).map(({ column }) => column)));
  return cells.map((row, index) => {
    const own = [...new Set(row)].filter((cell) => cell?.row === index && !cell.isBlank) as GridCell[];
    const overNumbers = row.filter((cell, column) => column > 0 && numeric.has(column) && cell && !cell.isBlank);
    const hasNumbers = own.some(({ values }) => values.length > 0);
    const isAlone = own.length === 1 && !hasNumbers;
    const [first] = own;
    const isWide = first !== undefined && first.column === 0 && (first.columnSpan > 1 || index > 0);
    const isTitle = isAlone && (index < headerRows ? isWide && index > 0 : true);
    const isHeaderAgain =
      !hasNumbers &&
      overNumbers.length >= Math.max(2, numeric.size - 1) &&
      own.every(({ text }) => !/^[✓✗×]$/.test(text));
    const kind = isTitle ? "title" : index < headerRows || isHeaderAgain ? "header" : "data";
    return { kind, cells: row, ruling: rulings[index] ?? 0 };
  });
}

function rulingOf({ rules }: TableRow): number {
  const full = rules.filter(({ name }) => FULL_RULE.test(name)).length;
  return full > 0 ? Math.min(full, 2) + 1 : Math.min(rules.length, 1);
}

function filled({ rows }: Table): (GridCell | undefined)[][] {
  const grid: (GridCell | undefined)[][] = rows.map(() => []);
  const tall: { cell: GridCell; rowSpan: number }[] = [];
  const place = (cell: GridCell, row: (GridCell | undefined)[]): void => {
    for (let column = cell.column; column < Math.min(cell.column + cell.columnSpan, MOST_COLUMNS); column++)
      row[column] = cell;
  };
  for (const [row, { cells }] of rows.entries()) {
    for (const { column, columnSpan, rowSpan, nodes } of cells) {
      const cell = { ...contentOf(nodes), row, column, columnSpan };
      place(cell, grid[row] ?? []);
      if (Math.abs(rowSpan) > 1 && cell.text !== "") tall.push({ cell, rowSpan });
    }
  }
  for (const { cell, rowSpan } of tall) {
    for (let distance = 1; distance < Math.abs(rowSpan); distance++) {
      const row = grid[cell.row + distance * Math.sign(rowSpan)];
      if (row === undefined || (row[cell.column]?.text ?? "") !== "") break;
      place(cell, row);
    }
  }
  return grid;
}

function numbersOf(row: readonly (GridCell | undefined)[]): GridCell[] {
  return [...new Set(row)].filter((cell): cell is GridCell => cell !== undefined && cell.values.length > 0);
}

/** Headers may be numbers (1, 5, 10 shots), so the first full rule has a say. */
function headerHeight(rows: readonly (readonly (GridCell | undefined)[])[], rulings: readonly number[]): number {
  const firstRule = rulings.findIndex((ruling, index) => index > 0 && ruling > 1);
  const isRuledOff = firstRule > 0 && firstRule <= MOST_HEADER_ROWS;
  const height = rows.findIndex((row, index) => {
    const numbers = numbersOf(row);
    if (numbers.length === 0) return index >= (isRuledOff ? firstRule : MOST_HEADER_ROWS) && !isSubheader(rows, index);
    if (index === 0) {
      const words = row.slice(1).filter((cell) => cell && !cell.isBlank && cell.values.length === 0);
      return firstRule !== 1 && words.length < numbers.length && row[0]?.text !== "" && !isSubheader(rows, 1);
    }
    const hasNoLabel = row[0]?.text === "" || row[0]?.row !== index;
    const isAboveRule = isRuledOff ? index < firstRule : false;
    const closesHeader = index === firstRule - 1 || (index < MOST_HEADER_ROWS && (rulings[index + 1] ?? 0) > 1);
    return !(isSubheader(rows, index) && (closesHeader || (isAboveRule && hasNoLabel)) && !hasResults(numbers));
  });
  return height < 0 ? rows.length : height;
}

/** The row above has a spanning cell that this one divides. */
function isSubheader(rows: readonly (readonly (GridCell | undefined)[])[], index: number): boolean {
  const row = rows[index] ?? [];
  return (rows[index - 1] ?? []).some(
    (above, column) =>
      above !== undefined &&
      above.column > 0 &&
      above.columnSpan > 1 &&
      !above.isBlank &&
      row[column]?.isBlank === false &&
      (row[column]?.columnSpan ?? 1) < above.columnSpan,
  );
}

/** Settings are round numbers; results are not. */
function hasResults(cells: readonly GridCell[]): boolean {
  return cells.some(({ values }) => values.some(({ decimals, digits }) => decimals > 0 && digits > 2));
}
