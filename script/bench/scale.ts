// How a static audit's time and memory grow with the paper, as whole processes.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { counted } from "../../src/base/wording.ts";
import type { Bench, Row } from "./bench.ts";
import * as papers from "./scale-papers.ts";

interface Growth {
  readonly name: string;
  readonly paper: (size: number) => papers.Files;
  /** The smaller of the two, and what it counts. */
  readonly size: number;
  readonly unit: string;
  readonly flags?: readonly string[];
}

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const FACTOR: number = 10;
const MOST_GROWTH: number = 12;
const LIBRARY_BYTES: number = 40 * 2 ** 20;
const ROUNDS: number = 3;
const SCRATCH: string = "<scratch>";

const GROWTHS: readonly Growth[] = [
  { name: "the text", paper: papers.text, size: 3_000, unit: "sentence" },
  {
    name: "the text, all on one line, with --fix",
    paper: papers.oneLine,
    size: 1_000,
    unit: "sentence",
    flags: ["--fix"],
  },
  { name: "the files", paper: papers.files, size: 199, unit: "file" },
  {
    name: "the findings, in all four formats",
    paper: papers.findings,
    size: 1_000,
    unit: "faulty sentence",
    flags: ["--verbose", "--out", SCRATCH],
  },
  {
    name: "the findings, with --base",
    paper: papers.findings,
    size: 1_000,
    unit: "faulty sentence",
    flags: ["--base", "HEAD"],
  },
  { name: "the bibliography and its citations", paper: papers.bibliography, size: 2_000, unit: "cited work" },
  { name: "the floats and labels", paper: papers.floats, size: 200, unit: "table" },
  { name: "a table's rows", paper: papers.tableRows, size: 1_500, unit: "row" },
];

export async function benchScale(bench: Bench): Promise<Row[]> {
  const [start] = costsOf(bench, [papers.text(1)], []) as [Cost];
  const rows = GROWTHS.flatMap(({ name, paper, size, unit, flags = [] }): Row[] => {
    const [small, large] = costsOf(bench, [paper(size), paper(size * FACTOR)], flags) as [Cost, Cost];
    const row = (what: string, key: keyof Cost, shown: (cost: Cost) => string): Row => ({
      name: `Ten times ${name}: ${what}`,
      value: large[key] / small[key],
      most: MOST_GROWTH,
      unit: "×",
      detail:
        `${shown(small)} for ${counted(size, unit)}, then ${shown(large)}; ` +
        `${((large[key] - start[key]) / (small[key] - start[key])).toFixed(1)}× net of the ${shown(start)} of a one-sentence paper`,
    });
    return [row("time", "seconds", inSeconds), row("memory", "megabytes", inMegabytes)];
  });
  const [few, many] = costsOf(bench, [papers.withLibrary(0), papers.withLibrary(LIBRARY_BYTES)], []) as [Cost, Cost];
  const detail = `${inSeconds(few)} and ${inMegabytes(few)} with the 50 cited entries alone, ${inSeconds(many)} and ${inMegabytes(many)} with all`;
  return [...rows, { name: "A 40 MB .bib adds", value: many.seconds - few.seconds, most: 1, unit: " s", detail }];
}

function inSeconds({ seconds }: Cost): string {
  return `${seconds.toFixed(2)} s`;
}

function inMegabytes({ megabytes }: Cost): string {
  return `${megabytes.toFixed(0)} MB`;
}

/** The median of each. The papers take turns, so that a busy moment slows all alike. */
function costsOf(bench: Bench, sizes: readonly papers.Files[], flags: readonly string[]): Cost[] {
  const rounds = Array.from({ length: ROUNDS }, () => sizes.map((files) => costOf(bench, files, flags)));
  const median = (index: number, key: keyof Cost): number =>
    rounds.map((round) => round[index]?.[key] ?? Number.NaN).sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN;
  return sizes.map((_, index) => ({ seconds: median(index, "seconds"), megabytes: median(index, "megabytes") }));
}

/** Each run has a new copy and an empty cache, since `--fix` changes the one and any run fills the other. */
function costOf({ cli, folder }: Bench, files: papers.Files, flags: readonly string[]): Cost {
  const scratch = folder("scale");
  const cwd = join(scratch, "paper");
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  if (flags.includes("--base")) commitAndEdit(cwd);
  const [probe, peak] = [join(scratch, "peak.cjs"), join(scratch, "peak.txt")];
  const write = `require("node:fs").writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${write});`);

  const given = flags.map((flag) => flag.replace(SCRATCH, scratch));
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--require", probe, cli, "audit", "--no-compile", ...given], {
    cwd,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, PAPERGATE_CACHE: join(scratch, "cache") },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const seconds = (performance.now() - started) / 1_000;
  if (status !== 0 && status !== 1) throw new Error(`The audit ended with ${status}: ${stderr}`);
  const megabytes = (Number(readFileSync(peak, "utf8")) * 1024) / 1e6;
  rmSync(scratch, { recursive: true });
  return { seconds, megabytes };
}

/** The edit moves every finding and rewords its line, so that none is known again by its place or its quote. */
function commitAndEdit(cwd: string): void {
  const identity = ["-c", "user.name=Bench", "-c", "user.email=bench@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "--message", "Start"]]) {
    execFileSync("git", args, { cwd, stdio: "pipe" });
  }
  const main = join(cwd, "main.tex");
  writeFileSync(main, `% Revised.\n${readFileSync(main, "utf8").replaceAll(" model ", " system ")}`);
}
