// The config's `budgets`. It is checked here and not with the rest, so that a bad one stops no audit.
import * as z from "zod";

export type Unit = "words" | "characters" | "pages";

export interface Budget {
  /** A section's title, a file's path, or "Abstract". */
  readonly name: string;
  readonly unit: Unit;
  /** Zero unless it is a range. */
  readonly least: number;
  readonly most: number;
}

const NUMBER: string = String.raw`\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?|\.\d+`;
const AMOUNT: RegExp = new RegExp(
  `^(?:(${NUMBER})\\s*(?:--?|–|to)\\s*)?(${NUMBER})\\s*(word|char(?:acter)?|page)s?$`,
  "i",
);
const UNITS: Readonly<Record<string, Unit>> = { w: "words", c: "characters", p: "pages" };
const budgetsSchema = z.record(z.string(), z.unknown());

export function readBudgets(value: unknown): { budgets: Budget[]; problems: string[] } {
  const entries = budgetsSchema.safeParse(value ?? {}).data;
  if (!entries) {
    return {
      budgets: [],
      problems: ['budgets must map titles or files to amounts, as in "Introduction: 1.25 pages".'],
    };
  }
  const budgets: Budget[] = [];
  const problems: string[] = [];
  for (const [name, amount] of Object.entries(entries)) {
    const [, from = "0", to = "0", unitName = ""] = AMOUNT.exec(z.string().trim().catch("").parse(amount)) ?? [];
    const [least = 0, most = 0] = [from, to].map((number) => Number(number.replaceAll(",", "")));
    const unit = UNITS[unitName.charAt(0).toLowerCase()];
    if (unit && most > 0 && least <= most) budgets.push({ name, unit, least, most });
    else problems.push(`"${name}" needs an amount such as "900 words", "1.25 pages" or "8000-10000 characters".`);
  }
  return { budgets, problems };
}
