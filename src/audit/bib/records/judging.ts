// What the rules that compare entries with the services' records have in common.
import { clipped, counted, listed } from "../../../base/wording.ts";
import type { CheckedEntry } from "../../../scholar/bibliography.ts";
import type { Question } from "../../../scholar/verdict.ts";
import type { Example, ExampleRecord, Problem, RuleContext } from "../../rule.ts";
import { exampleCiting } from "../cited.ts";

const MOST_REASONS: number = 4;
const MOST_KEYS: number = 12;
/** All but one. */
const MOST_INDEXES: number = 3;

type Wording = typeof import("./problems.ts");

/** Reports the entries that `pick` finds fault with, and says how many a service's silence left open. */
export async function judgeEntries(
  { lookedUp, report, skip }: RuleContext,
  question: Question,
  pick: (wording: Wording) => (checked: CheckedEntry) => Omit<Problem, "subject"> | undefined,
): Promise<void> {
  const { entries = [], whyNot } = lookedUp ?? {};
  if (whyNot !== undefined) return skip(whyNot);
  const problemIn = pick(await import("./problems.ts"));
  for (const checked of entries) {
    const problem = problemIn(checked);
    if (problem) report({ ...problem, subject: checked.entry.key });
  }
  if (entries.some(({ verdict }) => verdict.open.includes(question))) skip(leftOpen(entries));
}

/** The same for each rule, so that a report says it once. */
function leftOpen(entries: readonly CheckedEntry[]): string {
  const open = entries.filter(({ verdict }) => verdict.open.length > 0);
  const reasons = [...new Set(open.flatMap(({ verdict }) => verdict.reason?.split("; ") ?? []))].slice(0, MOST_REASONS);
  const unseen = open
    .filter(({ verdict }) => verdict.outcome === "could-not-verify" && (verdict.searched?.length ?? 0) >= MOST_INDEXES)
    .map(({ entry }) => `"${clipped(entry.key, 60)}"`);
  const named =
    unseen.length > MOST_KEYS ? [...unseen.slice(0, MOST_KEYS), `${unseen.length - MOST_KEYS} more`] : unseen;
  const advice = named.length > 0 ? ` Check by hand what the other indexes lack: ${listed(named)}.` : "";
  return `Could not verify ${counted(open.length, "reference")} in full: ${reasons.join("; ")}.${advice}`;
}

/** An example that cites one entry, beside a service that holds one work. */
export function exampleOfRecord(entry: string, record: Partial<ExampleRecord> = {}): Omit<Example, "name"> {
  const usual = {
    title: "Sparse grids for stiff reaction systems",
    authors: ["Ann Müller", "Bo Chen"],
    year: 2019,
    venue: "Annals of Grids",
    doi: "10.1234/grids.7",
  };
  return { ...exampleCiting(entry), records: [{ ...usual, ...record }] };
}

export function exampleArticle(fields: Readonly<Record<string, string>> = {}): string {
  const usual = {
    author: 'M{\\"u}ller, A. and Chen, B.',
    title: "Sparse Grids for Stiff Reaction Systems",
    journal: "Ann. Grids",
    year: "2019",
  };
  const lines = Object.entries({ ...usual, ...fields }).map(([name, value]) => `  ${name} = {${value}},\n`);
  return `@article{a,\n${lines.join("")}}`;
}
