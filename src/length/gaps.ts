// Where lengths miss their budgets, and by how much.
import { counted, listed } from "../base/wording.ts";
import { type Amount, UNIT_NAMES, type Unit } from "../venue/amount.ts";
import type { Budget, Budgeting } from "./budgets.ts";
import type { Size, Sizes } from "./sizes.ts";

export interface Gap {
  readonly size: Size;
  readonly budget: Budget;
  /** Above zero when over, below when short of a range. */
  readonly by: number;
  /** The hard limit that it still keeps, when it is over the advised length. */
  readonly within: Budget | undefined;
}

const MOST_CAUSES: number = 3;
/** Words of a part that only says "none", and so cannot grow. */
const MERE_ANSWER: number = 5;

/** Undefined when it was not measured. */
export function gapOf(size: Size, { unit, least, most }: Amount): number | undefined {
  const amount = size[unit];
  return amount === undefined ? undefined : rounded(amount - Math.min(Math.max(rounded(amount), least), most));
}

/** One for each size at most. Hard limits come first, then the largest: for its budget, where the units differ. */
export function gapsOf({ budgets }: Budgeting): Gap[] {
  const gaps = [...budgets].flatMap(([size, own]): Gap[] => {
    const measured = own.flatMap((budget) => {
      const by = gapOf(size, budget);
      return by === undefined ? [] : [{ size, budget, by, within: undefined }];
    });
    const broken = measured.find(({ budget, by }) => budget.hard && by > 0);
    if (broken) return [broken];
    const advice = measured.filter(({ budget }) => !budget.hard);
    const [missed] = advice.every(({ by }) => by !== 0) ? advice : [];
    if (!missed) return [];
    const limit = measured.find(({ budget }) => budget.hard && budget.unit === missed.budget.unit);
    return [{ ...missed, within: missed.by > 0 ? limit?.budget : undefined }];
  });
  const units = new Set(gaps.flatMap(({ budget }) => (budget.hard ? [] : budget.unit)));
  const sizeOf = (gap: Gap): number => (gap.budget.hard || units.size > 1 ? shareOf(gap) : Math.abs(gap.by));
  return gaps.sort((a, b) => Number(!a.budget.hard) - Number(!b.budget.hard) || sizeOf(b) - sizeOf(a));
}

export function shareOf({ budget, by }: Gap): number {
  return Math.abs(by) / (by > 0 ? budget.most : budget.least);
}

/** A sentence that names the largest sections inside what is over, or the smallest inside what is short. */
export function causesOf({ size, budget: { unit }, by }: Gap, sizes: Sizes): string {
  const inside = partsOf(size, sizes).filter(({ words }) => by > 0 || words > MERE_ANSWER);
  // Pages are not known for every subsection.
  const shown = inside.every((part) => part[unit] !== undefined) ? unit : "words";
  const ranked = inside.toSorted((a, b) => Math.sign(by) * ((b[shown] ?? 0) - (a[shown] ?? 0)));
  const named = ranked.slice(0, MOST_CAUSES).map((part) => `"${part.name}" (${inUnit(part[shown] ?? 0, shown)})`);
  return named.length < 2 ? "" : `Its ${by > 0 ? "largest" : "smallest"} parts are ${listed(named)}.`;
}

function partsOf(size: Size, { whole, sections, subsections }: Sizes): Size[] {
  if (size === whole) return sections.filter((part) => part.counted);
  const titled = [...sections, ...subsections].filter(({ section }) => section && section.role !== "references");
  const inFile = titled.filter(({ at }) => at.file.path === size.name);
  const held = new Set(inFile.map(({ section }) => section));
  const childrenOf = ({ section }: Size): Size[] => titled.filter((part) => part.section?.parent === section);
  let parts = size.section ? childrenOf(size) : inFile.filter(({ section }) => !held.has(section?.parent));
  while (parts.length === 1 && parts[0]) parts = childrenOf(parts[0]);
  return parts;
}

/** "8,000-10,000 CJK characters". */
export function amountPhrase({ unit, least, most }: Amount): string {
  return `${least > 0 ? `${figure(least)}-` : ""}${inUnit(most, unit)}`;
}

export function inUnit(amount: number, unit: Unit): string {
  return counted(rounded(amount), UNIT_NAMES[unit]);
}

export function figure(amount: number): string {
  return rounded(amount).toLocaleString("en-US");
}

function rounded(amount: number): number {
  return Math.round(100 * amount) / 100 || 0;
}
