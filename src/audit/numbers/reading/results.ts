// The numbers of a paper's tables, each with the row and column names that say what it is.
import { groupBy, perObject } from "../../../base/collections.ts";
import { clipped } from "../../../base/wording.ts";
import type { Paper, Table } from "../../../paper/model.ts";
import { ANY_PLACEHOLDER } from "../../../paper/prose.ts";
import { type Legend, legendFinder } from "./captions.ts";
import type { CellValue } from "./cell.ts";
import { type GridCell, type GridRow, gridOf } from "./grid.ts";
import { listedIn, wordsOf } from "./vocabulary.ts";

export interface ResultTable extends Legend {
  readonly source: Table;
  readonly rows: readonly Line[];
  /** A column of "71.2 / 68.0" cells counts as two, and one under a new header as another. */
  readonly columns: readonly Line[];
  readonly results: readonly Result[];
}

export type Axis = "row" | "column";

/** A row or a column. */
export interface Line {
  /** Its place in `rows` or `columns`. */
  readonly index: number;
  /** Outermost first: a row's stub cells, a column's headers. A blank level is "". */
  readonly labels: readonly string[];
  /** The spanning row that a row stands under; "" for a column. */
  readonly title: string;
  /** The block that it lies in, for each way of dividing the table, coarsest first. */
  readonly blocks: readonly number[];
  readonly results: Result[];
}

export interface Result extends CellValue {
  readonly table: ResultTable;
  readonly row: Line;
  readonly column: Line;
  /** Which of its cell's values it is, from 0. */
  readonly part: number;
}

const LONGEST_LABEL: number = 120;

/** The tables that hold at least one number. */
export const resultTables: (paper: Paper) => readonly ResultTable[] = perObject((paper) =>
  paper.tables
    .filter(({ node, rows }) => !node.maybe && rows.length > 1 && rows.some(({ cells }) => cells.length > 1))
    .map((table) => read(table, legendFinder(paper)(table)))
    .filter(({ results }) => results.length > 0),
);

/** For a message: "CIFAR-10 Accuracy". */
export function nameOf({ labels, title, index }: Line): string {
  const name = [...new Set(labels)]
    .join(" ")
    .replace(ANY_PLACEHOLDER, "")
    .replace(/[_^{}↑↓]|\(\s*[↑↓]\s*\)/g, "");
  return clipped(name, 50) || clipped(title, 50) || `no. ${index + 1}`;
}

/** Identifies a cell whatever its value. */
export function subjectOf({ table, row, column }: Result): string {
  return `${table.labels[0] ?? "table"}: ${nameOf(row)}, ${nameOf(column)}`;
}

/** The line that crosses a row or a column at a result. */
export function acrossOf(result: Result, axis: Axis): Line {
  return axis === "column" ? result.row : result.column;
}

function read(source: Table, legend: Legend): ResultTable {
  const grid = gridOf(source);
  const stubs = stubColumns(grid);
  const [rows, columns, results]: [Line[], Line[], Result[]] = [[], [], []];
  const table: ResultTable = { ...legend, source, rows, columns, results };
  let header: GridRow[] = [];
  let columnAt = new Map<string, Line>();
  let [title, boundary, panel] = ["", 0, 0];
  const blocks = [0, 0, 0, 0];
  for (const [index, gridRow] of grid.entries()) {
    const { kind, cells, ruling } = gridRow;
    boundary = Math.max(boundary, kind === "data" ? ruling : 4);
    if (kind === "title") title = labelOf(cells.find((cell) => cell?.row === index && !cell.isBlank));
    else if (kind === "header") {
      if (rows.length > 0 && grid[index - 1]?.kind !== "header") [header, columnAt, panel] = [[], new Map(), panel + 1];
      if (header.length < 6) header.push(gridRow);
    } else {
      for (const level of blocks.keys()) if (boundary >= 4 - level) blocks[level] = index;
      boundary = 0;
      const labels = stubLabels(cells, stubs, rows.at(-1));
      const row: Line = { index: rows.length, labels, title, blocks: [...blocks], results: [] };
      rows.push(row);
      for (const cell of new Set(cells)) {
        if (cell?.row !== index || stubs.includes(cell.column)) continue;
        for (const [part, value] of cell.values.entries()) {
          if (value.node.maybe || value.marks.includes("struck")) continue;
          const key = `${cell.column}/${part}`;
          const column = columnAt.get(key) ?? newColumn(header, cell, part, panel);
          if (!columnAt.has(key)) columns.push(column);
          columnAt.set(key, column);
          const result = { ...value, table, row, column, part };
          for (const list of [results, row.results, column.results]) list.push(result);
        }
      }
    }
  }
  columns.sort((a, b) => (a.blocks[0] ?? 0) - (b.blocks[0] ?? 0) || a.index - b.index);
  for (const [index, column] of columns.entries()) Object.assign(column, { index });
  return table;
}

/** Its index is its place across the page, until the columns are put in order. */
function newColumn(header: readonly GridRow[], cell: GridCell, part: number, panel: number): Line {
  const above = header.map(({ cells }) => cells[cell.column]);
  const labels = above.map((heading) => {
    const names = labelOf(heading).split("/");
    return cell.values.length > 1 && names.length === cell.values.length
      ? (names[part] ?? "").trim()
      : labelOf(heading);
  });
  const spanning = above.map((heading) => (heading && heading.columnSpan > 1 ? heading.column : -1));
  return { index: cell.column + part / 100, labels, title: "", blocks: [panel, ...spanning], results: [] };
}

function labelOf(cell: GridCell | undefined): string {
  return cell === undefined ? "" : cell.text.slice(0, LONGEST_LABEL);
}

/** An outer label is often typed once and left blank below. */
function stubLabels(cells: GridRow["cells"], stubs: readonly number[], above: Line | undefined): string[] {
  const labels = stubs.map((column) => labelOf(cells[column]));
  const isOuter = labels[0] === "" && /\p{L}{2}/u.test(labels[1] ?? "") && /\p{L}{2}/u.test(above?.labels[0] ?? "");
  return isOuter ? labels.with(0, above?.labels[0] ?? "") : labels;
}

/** The columns that name rows: those of words, and a first column of settings. */
function stubColumns(grid: readonly GridRow[]): number[] {
  const data = grid.filter(({ kind }) => kind === "data");
  const entries = data.flatMap(({ cells }) =>
    cells.flatMap((cell, column) => (cell && !cell.isBlank && cell.column === column ? [cell] : [])),
  );
  const header = grid.find(({ kind }) => kind === "header");
  return [...groupBy(entries, ({ column }) => column)]
    .filter(([column, cells]) => {
      const values = cells.flatMap((cell) => cell.values.slice(0, 1));
      if (values.length * 2 < cells.length) return true;
      const isRound = values.every(({ decimals, digits }) => decimals === 0 || digits < 3);
      if (column === 0) return isRound || listedIn("settings", wordsOf(labelOf(header?.cells[0]))).length > 0;
      // A number that spans rows names them, as the horizon does in a table of forecasts.
      return isRound && new Set(cells).size * 2 <= cells.length;
    })
    .map(([column]) => column)
    .sort((a, b) => a - b);
}
