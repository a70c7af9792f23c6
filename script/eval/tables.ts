import { groupBy } from "../../src/base/collections.ts";
import { LINTER_NAMES } from "./linters.ts";
import type { ByTool, Outcome, Tool } from "./trial.ts";

const TOOLS: readonly Tool[] = ["papergate", ...LINTER_NAMES];
const ABSENT: string = "not installed";

export function recallTable(outcomes: readonly Outcome[]): string {
  const rowOf = (name: string, some: readonly Outcome[]): string[] => [
    name,
    String(some.length),
    ...TOOLS.map((tool) => {
      const found = some.filter((outcome) => outcome.found[tool]).length;
      return some[0]?.found[tool] === undefined ? ABSENT : `${((100 * found) / some.length).toFixed(1)}%`;
    }),
  ];
  const byRule = [...groupBy(outcomes, ({ plant }) => plant.rule)].sort(([a], [b]) => a.localeCompare(b));
  return table([
    ["Fault", "Planted", ...TOOLS],
    ...byRule.map(([rule, some]) => rowOf(rule, some)),
    rowOf(`All ${byRule.length} kinds`, outcomes),
  ]);
}

export function noiseTable(papers: readonly ByTool<number>[]): string {
  const rowOf = (name: string, figure: (sorted: number[]) => number): string[] => [
    name,
    ...TOOLS.map((tool) => {
      const counts = papers.flatMap((paper) => paper[tool] ?? []).sort((a, b) => a - b);
      return counts.length === 0 ? ABSENT : String(figure(counts));
    }),
  ];
  const median = (counts: number[]): number =>
    ((counts[(counts.length - 1) >> 1] ?? 0) + (counts[counts.length >> 1] ?? 0)) / 2;
  return table([
    ["Findings with nothing planted", ...TOOLS],
    rowOf("Median of a paper", median),
    rowOf(`All ${papers.length} papers`, (counts) => counts.reduce((sum, count) => sum + count, 0)),
  ]);
}

/** Markdown that lines up on a terminal. */
export function table([header = [], ...rows]: readonly string[][]): string {
  const widths = header.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const lineOf = (cells: readonly string[]): string => {
    const padded = cells.map((cell, at) => (at === 0 ? cell.padEnd(widths[at] ?? 0) : cell.padStart(widths[at] ?? 0)));
    return `| ${padded.join(" | ")} |`;
  };
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column === 0 ? "-" : ":"));
  return [header, rule, ...rows].map(lineOf).join("\n");
}
