// Sections and files beside their budgets.
import { posix } from "node:path";
import { didYouMean } from "../../base/nearest.ts";
import { counted } from "../../base/wording.ts";
import type { Paper } from "../../paper/model.ts";
import type { Pen } from "../pen.ts";
import type { Budget } from "./budgets.ts";
import type { Size, Sizes } from "./sizes.ts";

export interface Budgeting {
  readonly budgets: ReadonlyMap<Size, Budget>;
  readonly problems: readonly string[];
}

/** A path may start at the repository's root or at the main file, and may leave out ".tex". */
export function matchBudgets(budgets: readonly Budget[], sizes: Sizes, { main }: Paper): Budgeting {
  const titled = [...sizes.sections, ...sizes.subsections];
  const fold = (title: string): string => title.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
  const matched = new Map<Size, Budget>();
  const problems: string[] = [];
  for (const budget of budgets) {
    const { name } = budget;
    const paths = ["", posix.dirname(main.path)].flatMap((folder) =>
      [name, `${name}.tex`].map((file) => posix.join(folder, file)),
    );
    const size =
      titled.find((each) => fold(each.name) === fold(name)) ?? sizes.files.find((each) => paths.includes(each.name));
    const names = [...titled, ...sizes.files].map((each) => each.name);
    if (!size)
      problems.push(`"${name}" is not a section, nor a file with text of the paper.${didYouMean(name, names)}`);
    else if (matched.has(size)) problems.push(`"${name}" has a budget already, as "${matched.get(size)?.name}".`);
    else matched.set(size, budget);
  }
  return { budgets: matched, problems };
}

/** Above zero when over, below when short of a range. Undefined when it was not measured. */
export function gapOf(size: Size, { unit, least, most }: Budget): number | undefined {
  const amount = size[unit];
  return amount === undefined ? undefined : rounded(amount - Math.min(Math.max(rounded(amount), least), most));
}

export function sizeTable(pen: Pen, heading: string, sizes: readonly Size[], budgets: Budgeting["budgets"]): string {
  const own = sizes.flatMap((size) => budgets.get(size) ?? []);
  const columns: [string, boolean, (size: Size) => string][] = [
    [heading, true, ({ name, counted }) => (counted ? name : `${name} (not counted)`)],
    ["Words", true, ({ words }) => figure(words)],
    ["Characters", own.some(({ unit }) => unit === "characters"), ({ characters }) => figure(characters)],
    ["Pages", sizes.some(({ pages }) => pages !== undefined), ({ pages }) => pages?.toFixed(2) ?? ""],
    ["Budget", own.length > 0, (size) => budgetCell(size, budgets.get(size))],
  ];
  const shown = columns.filter(([, isShown]) => isShown);
  return pen.table(
    shown.map(([title]) => title),
    sizes.map((size) => shown.map(([, , cell]) => cell(size))),
  );
}

function budgetCell(size: Size, budget: Budget | undefined): string {
  if (!budget) return "";
  const { unit, least, most } = budget;
  const amount = `${least > 0 ? `${figure(least)}-` : ""}${counted(most, unit.slice(0, -1))}`;
  const gap = gapOf(size, budget);
  if (gap === undefined) return `${amount}: not measured`;
  if (gap !== 0) return `${amount}: ${figure(Math.abs(gap))} ${gap > 0 ? "over" : "short"}`;
  return `${amount}: ${figure(most - (size[unit] ?? 0))} left`;
}

function rounded(amount: number): number {
  return Math.round(100 * amount) / 100 || 0;
}

function figure(amount: number): string {
  return rounded(amount).toLocaleString("en-US");
}
