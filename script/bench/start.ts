// A static audit of one paper as a whole process, beside an empty start of Node and beside chktex.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Bench, Row } from "./bench.ts";
import { type BenchPaper, benchPapers } from "./papers.ts";

const WANTED_BYTES: number = 100_000;
const ROUNDS: number = 21;

interface Program {
  readonly command: readonly [string, ...string[]];
  /** The exit codes of a run that did its work. */
  readonly exits: readonly number[];
  readonly cache?: () => string;
}

export async function benchStart({ cli, folder }: Bench): Promise<Row[]> {
  const distance = ({ sourceBytes }: BenchPaper): number => Math.abs(sourceBytes - WANTED_BYTES);
  const [paper] = (await benchPapers()).sort((a, b) => distance(a) - distance(b));
  if (paper === undefined) throw new Error("There is no paper to audit.");
  const scratch = folder("start");
  writeFileSync(join(scratch, "empty.cjs"), "");
  const audit: Program = {
    command: [process.execPath, cli, "audit", paper.folder, "--no-compile"],
    exits: [0, 1],
    cache: () => join(scratch, "cache"),
  };
  const first: Program = { ...audit, cache: () => folder("first-run") };
  const empty: Program = { command: [process.execPath, join(scratch, "empty.cjs")], exits: [0] };
  // Newer versions exit with 2 for a warning and 3 for an error in the paper.
  const chktex: Program = { command: ["chktex", "-q", join(paper.folder, paper.main)], exits: [0, 2, 3] };
  const hasChktex = spawnSync("chktex", ["--version"]).error === undefined;

  const cwd = dirname(join(paper.folder, paper.main));
  const medians = medianTimes([empty, audit, first, ...(hasChktex ? [chktex] : [])], cwd);
  const ratioOf = (program: Program): number => (medians.get(program) ?? 0) / (medians.get(empty) ?? 0);
  const shown = (program: Program): string =>
    `${medians.get(program)?.toFixed(0)} ms (${ratioOf(program).toFixed(1)}×)`;
  const megabytesOf = (program: Program): number => peakMegabytes(program, cwd, scratch);
  return [
    {
      name: `Static audit of ${paper.name} (${Math.round(paper.sourceBytes / 1_000)} KB), against an empty Node start`,
      value: ratioOf(audit),
      most: 5,
      unit: "×",
      detail:
        `Node ${process.versions.node} ${shown(empty)}, audit ${shown(audit)}, with an empty cache ${shown(first)}, ` +
        `chktex ${hasChktex ? shown(chktex) : "is not installed"}; medians of ${ROUNDS}`,
    },
    {
      name: "Static audit, peak memory",
      value: megabytesOf(audit),
      most: 150,
      unit: " MB",
      detail: `Node ${megabytesOf(empty).toFixed(0)} MB, with an empty cache ${megabytesOf(first).toFixed(0)} MB`,
    },
  ];
}

/** The programs take turns, so that a busy moment slows all alike. A round that is not counted comes first. */
function medianTimes(programs: readonly Program[], cwd: string): Map<Program, number> {
  const rounds = Array.from({ length: ROUNDS + 1 }, () => programs.map((program) => timeOf(program, cwd))).slice(1);
  return new Map(
    programs.map((program, index) => {
      const times = rounds.map((round) => round[index] ?? 0).sort((a, b) => a - b);
      return [program, times[ROUNDS >> 1] ?? 0];
    }),
  );
}

/** In milliseconds. Loading extra certificates would slow Node's start, and so flatter the ratio. */
function timeOf({ command: [file, ...args], exits, cache }: Program, cwd: string): number {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined, PAPERGATE_CACHE: cache?.() };
  const started = performance.now();
  const { status, stderr } = spawnSync(file, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  const elapsed = performance.now() - started;
  if (status === null || !exits.includes(status)) throw new Error(`${file} ended with ${status}: ${stderr}`);
  return elapsed;
}

/** The largest resident set, as the process itself reports it on leaving. */
function peakMegabytes(program: Program, cwd: string, scratch: string): number {
  const [probe, result] = [join(scratch, "peak.cjs"), join(scratch, "peak.txt")];
  const write = `require("node:fs").writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${write});`);
  const [node, ...args] = program.command;
  timeOf({ ...program, command: [node, "--require", probe, ...args] }, cwd);
  return (Number(readFileSync(result, "utf8")) * 1024) / 1e6;
}
