// Sections and files beside their budgets.
import type { Budget, Budgeting } from "../../length/budgets.ts";
import { amountPhrase, causesOf, figure, type Gap, gapOf, inUnit } from "../../length/gaps.ts";
import type { Size, Sizes } from "../../length/sizes.ts";
import type { Pen } from "../pen.ts";

export function sizeTable(pen: Pen, heading: string, sizes: readonly Size[], budgets: Budgeting["budgets"]): string {
  const own = sizes.flatMap((size) => budgets.get(size) ?? []);
  const isChinese = sizes.some(({ cjk, words }) => 2 * cjk > words) || own.some(({ unit }) => unit === "cjk");
  const columns: [string, boolean, (size: Size) => string][] = [
    [heading, true, ({ name, counted }) => (counted ? name : `${name} (not counted)`)],
    ["Words", true, ({ words }) => figure(words)],
    ["CJK", isChinese, ({ cjk }) => figure(cjk)],
    ["Characters", own.some(({ unit }) => unit === "characters"), ({ characters }) => figure(characters)],
    ["Pages", sizes.some(({ pages }) => pages !== undefined), ({ pages }) => pages?.toFixed(2) ?? ""],
    ["Budget", own.length > 0, (size) => budgetCell(size, budgets.get(size) ?? [])],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  return pen.table(
    shown.map(([title]) => title),
    sizes.map((size) => shown.map(([, , cell]) => cell(size))),
  );
}

/** The gaps in order, where there is more to say of them than the tables do. */
export function gapList(pen: Pen, gaps: readonly Gap[], sizes: Sizes): string {
  if (gaps.length < 2 && gaps.every((gap) => causesOf(gap, sizes) === "")) return "";
  const lines = gaps.map((gap) => {
    const { size, budget, by } = gap;
    const miss = `${inUnit(Math.abs(by), budget.unit)} ${by > 0 ? "over" : "short"}`;
    return pen.text(`${size.name}: ${miss}. ${causesOf(gap, sizes)}`.trim(), 400);
  });
  return `Missed, the worst first:\n\n${pen.bullets(lines)}`;
}

function budgetCell(size: Size, budgets: readonly Budget[]): string {
  const measured = budgets.filter((budget) => budget.hard || gapOf(size, budget) !== undefined);
  return (measured.length > 0 ? measured : budgets).map((budget) => budgetPhrase(size, budget)).join("; ");
}

function budgetPhrase(size: Size, budget: Budget): string {
  const amount = `${budget.hard ? "at most " : ""}${amountPhrase(budget)}`;
  const gap = gapOf(size, budget);
  if (gap === undefined) return `${amount}: not measured`;
  if (gap !== 0) return `${amount}: ${figure(Math.abs(gap))} ${gap > 0 ? "over" : "short"}`;
  return `${amount}: ${figure(budget.most - (size[budget.unit] ?? 0))} left`;
}
