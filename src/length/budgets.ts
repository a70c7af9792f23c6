// The config's `budgets`. It is checked here and not with the rest, so that a bad one stops no audit.
import { posix } from "node:path";
import * as z from "zod";
import { didYouMean } from "../base/nearest.ts";
import type { Paper } from "../paper/model.ts";
import type { Agency, Cited, Lengths } from "../venue/agency.ts";
import { AMOUNT_FORMS, type Amount, parseAmount } from "../venue/amount.ts";
import { bareTitle } from "../venue/form-headings.ts";
import { outlinedFor } from "../venue/form-outline.ts";
import type { Target } from "../venue/target.ts";
import type { Size, Sizes } from "./sizes.ts";

/** One that an agency sets has a source. */
export type Budget = Amount & Partial<Cited>;

export interface NamedBudget extends Amount {
  /** A section's title, a file's path, or "Abstract". */
  readonly name: string;
}

export interface Budgeting {
  readonly budgets: ReadonlyMap<Size, readonly Budget[]>;
  readonly problems: readonly string[];
}

export function readBudgets(value: unknown): { budgets: NamedBudget[]; problems: string[] } {
  const entries = z.record(z.string(), z.unknown()).safeParse(value ?? {}).data;
  if (!entries) {
    return {
      budgets: [],
      problems: ['budgets must map titles or files to amounts, as in "Introduction: 1.25 pages".'],
    };
  }
  const budgets: NamedBudget[] = [];
  const problems: string[] = [];
  for (const [name, written] of Object.entries(entries)) {
    const amount = typeof written === "string" ? parseAmount(written) : undefined;
    if (amount) budgets.push({ name, ...amount });
    else problems.push(`"${name}" needs ${AMOUNT_FORMS}.`);
  }
  return { budgets, problems };
}

/** A budget in the config takes the place of the agency's advice. Only an "at most" takes that of its limit. */
export function budgetsOf(paper: Paper, { agency, budgets: written }: Target, sizes: Sizes): Budgeting {
  const budgets = agency ? agencyBudgets(paper, agency, sizes) : new Map<Size, Budget[]>();
  const given = readBudgets(written);
  const problems = [...given.problems];
  const taken = new Map<Size, string>();
  for (const { name, ...amount } of given.budgets) {
    const size = sizeNamed(name, sizes, paper);
    const names = [...sizes.sections, ...sizes.subsections, ...sizes.files].map((each) => each.name);
    if (!size)
      problems.push(`"${name}" is not a section, nor a file with text of the paper.${didYouMean(name, names)}`);
    else if (taken.has(size)) problems.push(`"${name}" has a budget already, as "${taken.get(size)}".`);
    else {
      taken.set(size, name);
      const kept = budgets.get(size)?.filter(({ hard, unit }) => hard && !(amount.hard && amount.unit === unit));
      budgets.set(size, [...(kept ?? []), amount]);
    }
  }
  return { budgets, problems };
}

function agencyBudgets(paper: Paper, agency: Agency, sizes: Sizes): Map<Size, Budget[]> {
  const titled = [...sizes.sections, ...sizes.subsections];
  const parts: [Size | undefined, Lengths][] = [...outlinedFor(paper, agency).found].map(([form, section]) => [
    titled.find((size) => size.section === section),
    form,
  ]);
  return new Map(
    [[sizes.whole, agency] as const, ...parts].flatMap(([size, { limit, advised }]): [Size, Budget[]][] =>
      size && (limit || advised.length > 0) ? [[size, [...(limit ? [limit] : []), ...advised]]] : [],
    ),
  );
}

/** A title may leave out its number. A path may start at the repository's root or at the main file, and may leave out its ending. */
function sizeNamed(name: string, sizes: Sizes, { main, sectionFolder }: Paper): Size | undefined {
  const titled = [...sizes.sections, ...sizes.subsections];
  const fold = (title: string): string => title.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
  const paths = ["", sectionFolder ?? posix.dirname(main.path)].flatMap((folder) =>
    ["", ".tex", ".md"].map((ending) => posix.join(folder, name + ending).normalize()),
  );
  return (
    titled.find((each) => fold(each.name) === fold(name)) ??
    sizes.files.find((each) => paths.includes(each.name.normalize())) ??
    titled.find((each) => fold(bareTitle(each.name)) === fold(bareTitle(name)))
  );
}
