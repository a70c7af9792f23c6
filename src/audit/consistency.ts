import { groupBy } from "../base/collections.ts";

/** A form is the paper's habit when it is this many times as common as the next. Short of that, none is at fault. */
const CLEAR_LEAD: number = 2;

export interface Habit<Item, Form> {
  readonly usual: Form;
  readonly usualCount: number;
  readonly others: readonly Item[];
}

/** The form that clearly prevails. Undefined on a tie or a near tie. */
export function habitOf<Item, Form>(
  items: readonly Item[],
  formOf: (item: Item) => Form,
): Habit<Item, Form> | undefined {
  const [commonest, second] = [...groupBy(items, formOf)].sort((a, b) => b[1].length - a[1].length);
  if (commonest === undefined) return undefined;
  const [usual, { length: usualCount }] = commonest;
  if (usualCount < CLEAR_LEAD * (second?.[1].length ?? 0)) return undefined;
  return { usual, usualCount, others: items.filter((item) => formOf(item) !== usual) };
}

/** Where conventions differ, only consistency is asked for. Undefined when all agree, or no form clearly prevails. */
export function minorityOf<Item, Form>(
  items: readonly Item[],
  formOf: (item: Item) => Form,
): Habit<Item, Form> | undefined {
  const habit = habitOf(items, formOf);
  return habit?.others.length ? habit : undefined;
}
