// Checks real papers' cited entries, and corrupted copies of them, against a loopback stand-in for the services.
import { devNull } from "node:os";
import { Command, Option } from "commander";
import { citedEntries } from "../src/audit/bib/cited.ts";
import { groupBy } from "../src/base/collections.ts";
import { PapergateError } from "../src/base/errors.ts";
import type { BibEntry, Paper } from "../src/paper/model.ts";
import { referenceOf } from "../src/scholar/reference.ts";
import { Scholar } from "../src/scholar/scholar.ts";
import { scholarSettingsFrom } from "../src/scholar/settings.ts";
import type { Verdict } from "../src/scholar/verdict.ts";
import { verify } from "../src/scholar/verify.ts";
import { type Held, serveScholar } from "../test/support/scholar-server.ts";
import { fromCaller, runCommand } from "./eval/command.ts";
import { papersIn } from "./eval/papers.ts";
import { Chance } from "./eval-references/chance.ts";
import { CORRUPTIONS, withFields } from "./eval-references/corruption.ts";
import { arxivOf, doiOf, fieldOf, heldOf } from "./eval-references/described.ts";
import { entriesUnder, Library, titleKeyOf } from "./eval-references/library.ts";
import { varied } from "./eval-references/variation.ts";

interface Flags {
  readonly records?: string;
  readonly part: "tuning" | "held-out" | "all";
  readonly seed: string;
  readonly independent?: boolean;
  readonly keyless?: boolean;
  readonly list?: boolean;
}

interface Case {
  readonly paper: Paper;
  readonly entry: BibEntry;
  readonly source: "Independent record" | "Varied copy" | "In no index";
  readonly record: Held | undefined;
}

/** A paper or a preprint, or anything with an identifier. Nothing else is promised a check. */
function isPaper(entry: BibEntry): boolean {
  const hasVenue =
    /^(article|inproceedings|conference)$/.test(entry.type) &&
    fieldOf(entry, "journal", "journaltitle", "booktitle") !== "";
  return hasVenue || doiOf(entry) !== undefined || arxivOf(entry) !== undefined;
}

async function casesIn(folder: string, { records, seed }: Flags): Promise<Case[]> {
  const cited = new Map<string, Pick<Case, "paper" | "entry">>();
  for await (const paper of papersIn(folder))
    for (const entry of citedEntries(paper)) cited.set(titleKeyOf(entry) || entry.key, { paper, entry });
  const others = function* (): Generator<BibEntry> {
    if (records) yield* entriesUnder(fromCaller(records));
    yield* entriesUnder(folder);
  };
  const library = new Library(
    [...cited.values()].map(({ entry }) => entry),
    others(),
  );
  return [...cited].map(([work, { paper, entry }]): Case => {
    const record = library.recordFor(entry, paper.workspace.root);
    if (record) return { paper, entry, source: "Independent record", record };
    const own = isPaper(entry) ? heldOf(entry) : undefined;
    return {
      paper,
      entry,
      source: own ? "Varied copy" : "In no index",
      record: own && varied(own, new Chance(`${seed}/${work}`)),
    };
  });
}

const isAlarm = ({ outcome }: Verdict): boolean => outcome === "mismatch" || outcome === "not-found";
const share = (count: number, total: number): string => `${count} (${((100 * count) / total).toFixed(1)}%)`;
const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

function show(what: string, { paper, entry, record }: Case, { outcome, reason = "", faults, work }: Verdict): void {
  const { title, authors, year, venue } = referenceOf(entry, paper.bibliography);
  const lines = [
    `${what}: ${entry.key} is ${outcome} ${faults.map(({ field }) => field).join()}${reason}`,
    `entry:  ${[
      title,
      authors
        .slice(0, 8)
        .map(({ name }) => name)
        .join("; "),
      venue,
      year,
    ].join(" | ")}`,
    `record: ${[record?.title, record?.authors.slice(0, 8).join("; "), record?.venue, record?.year, work?.service].join(" | ")}`,
  ];
  console.error(lines.join("\n  "));
}

async function evaluate(folder: string, flags: Flags): Promise<void> {
  const all = await casesIn(fromCaller(folder), flags);
  const partOf = ({ entry }: Case): string => (new Chance(titleKeyOf(entry)).happens(50) ? "tuning" : "held-out");
  const cases = all.filter(
    (one) => ["all", partOf(one)].includes(flags.part) && (!flags.independent || one.source === "Independent record"),
  );
  if (cases.length === 0) throw new PapergateError(`No paper in ${folder} cites an entry of a .bib file.`);
  process.env.PAPERGATE_CACHE = devNull;
  const standIn = await serveScholar(all.flatMap(({ record }) => record ?? []));
  if (flags.keyless)
    standIn.interfere = ({ service }) => (service === "semantic-scholar" ? { status: 429 } : undefined);
  const scholar = new Scholar({ ...scholarSettingsFrom(standIn.variables), pace: 0 });
  const turn = { rank: 0, signal: new AbortController().signal };
  const judge = (tried: readonly Case[]): Promise<(Case & { verdict: Verdict })[]> =>
    Promise.all(
      tried.map(async (one) => ({
        ...one,
        verdict: await verify(scholar, referenceOf(one.entry, one.paper.bibliography), turn),
      })),
    );
  try {
    const real = await judge(cases);
    row("Real entries", "Entries", "Verified", "Not verifiable", "Could not verify", "Reported");
    row("---", ...Array(5).fill("--:"));
    for (const [name, group] of [...groupBy(real, ({ source }) => source), ["All", real] as const]) {
      const count = (outcome: string): number => group.filter(({ verdict }) => verdict.outcome === outcome).length;
      const alarms = group.filter(({ verdict }) => isAlarm(verdict)).length;
      row(
        name,
        group.length,
        count("verified"),
        count("not-verifiable"),
        count("could-not-verify"),
        share(alarms, group.length),
      );
    }
    for (const one of flags.list ? real : []) if (isAlarm(one.verdict)) show("Reported", one, one.verdict);

    const papers = real.filter(({ entry, record, verdict }) => record && isPaper(entry) && !isAlarm(verdict));
    const entries = all.flatMap(({ entry, record }) => (record ? entry : []));
    let [copies, caught] = [0, 0];
    console.log();
    row("Corrupted copies of papers", "Copies", "Caught");
    row("---", "--:", "--:");
    for (const [name, corrupt] of Object.entries(CORRUPTIONS)) {
      const tried = await judge(
        papers.flatMap((one) => {
          const values = corrupt(one.entry, entries, new Chance(`${flags.seed}/${name}/${titleKeyOf(one.entry)}`));
          return values ? { ...one, entry: withFields(one.entry, values) } : [];
        }),
      );
      const missed = tried.filter(({ verdict }) => !isAlarm(verdict));
      for (const one of flags.list ? missed : []) show(`Missed (${name})`, one, one.verdict);
      row(name, tried.length, share(tried.length - missed.length, tried.length || 1));
      [copies, caught] = [copies + tried.length, caught + tried.length - missed.length];
    }
    row("All", copies, share(caught, copies || 1));
  } finally {
    standIn.close();
  }
}

await runCommand(
  new Command("npm run eval:references --")
    .argument("<folder>", "a paper's folder, or a folder of them")
    .option("--records <folder>", "other people's .bib files, such as DBLP's exports, to take records from")
    .addOption(
      new Option("--part <part>", "which half of the works").choices(["tuning", "held-out", "all"]).default("all"),
    )
    .option("--independent", "only the entries that have an independent record")
    .option("--seed <text>", "chooses the variations and the corruptions", "1")
    .option("--keyless", "Semantic Scholar answers 429 to everything")
    .option("--list", "show each real entry that is reported, and each corrupted copy that is not")
    .action(evaluate),
);
