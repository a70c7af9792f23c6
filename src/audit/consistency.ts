import { groupBy } from "../base/collections.ts";

export interface Minority<Item, Form> {
  /** The commonest form; of two that are equally common, the first met. */
  readonly usual: Form;
  readonly usualCount: number;
  readonly others: readonly Item[];
}

/** Where conventions differ, only consistency is asked for. Undefined when all the items agree. */
export function minorityOf<Item, Form>(
  items: readonly Item[],
  formOf: (item: Item) => Form,
): Minority<Item, Form> | undefined {
  const [commonest, second] = [...groupBy(items, formOf)].sort((a, b) => b[1].length - a[1].length);
  if (commonest === undefined || second === undefined) return undefined;
  const [usual, { length: usualCount }] = commonest;
  return { usual, usualCount, others: items.filter((item) => formOf(item) !== usual) };
}
