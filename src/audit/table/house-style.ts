import * as z from "zod";
import { dataFile } from "../../base/data-file.ts";
import type { Evidence } from "../rule.ts";

const HABITS = [
  "ruled-grids",
  "plain-rules",
  "doubled-rules",
  "column-rules",
  "verbatim-code",
  "capital-headings",
  "table-captions-either-side",
  "figure-captions-above",
] as const;
export type Habit = (typeof HABITS)[number];

const houseStyles: () => Record<Habit, string[]> = dataFile("words/house-styles", () => {
  const names = z.array(z.string().regex(/^[a-z-]+$/));
  const lists = Object.fromEntries(HABITS.map((habit) => [habit, names])) as Record<Habit, typeof names>;
  return z.strictObject({ version: z.literal(1), ...lists });
});

/** Whether the template of the paper's venue, or else of its class or style, has this habit. */
export function followsHouseStyle({ paper, target }: Pick<Evidence, "paper" | "target">, habit: Habit): boolean {
  const loaded = [paper.documentClass, ...paper.packages].map((load) => load?.name.toLowerCase() ?? "");
  const names = target.venue ? [target.venue.styleFamily] : loaded;
  const listed = houseStyles()[habit];
  return names.some((name) => listed.includes(name.replace(/[-_]?\d.*/, "")));
}
