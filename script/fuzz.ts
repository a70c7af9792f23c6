// Feeds the parsers mutated inputs for a while. A failing input is shrunk and saved, and the exit code is then 1.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command, Option } from "commander";
import { clipped, counted } from "../src/base/wording.ts";
import { fromCaller, runCommand, wholeNumber } from "./eval/command.ts";
import { mutated, seededRandom, shrunk } from "./fuzz/mutate.ts";
import { PIECES, seedsFor } from "./fuzz/seeds.ts";
import { TARGETS, type TargetName } from "./fuzz/targets.ts";
import { SLOW, Watchdog } from "./fuzz/watchdog.ts";

interface Flags {
  readonly target: readonly TargetName[];
  readonly seconds: number;
  readonly seed: string;
  readonly out: string;
  readonly replay?: string;
}

const SHRINK_MILLISECONDS: number = 10_000;
const watchdog: Watchdog = new Watchdog();

async function fuzz(target: TargetName, folders: readonly string[], { seconds, seed, out }: Flags): Promise<void> {
  const seeds = seedsFor(target, folders.map(fromCaller));
  const seen = new Set<string>();
  const deadline = Date.now() + seconds * 1000;
  let count = 0;
  for (; Date.now() < deadline; count++) {
    const input = mutated(seeds, PIECES[target], seededRandom(`${seed} ${target} ${count}`));
    const fault = await watchdog.faultOf({ target, input });
    if (fault === undefined || seen.has(fault)) continue;
    // Slow inputs all look alike, so each is kept.
    if (fault !== SLOW) seen.add(fault);
    const fails = async (candidate: Buffer): Promise<boolean> =>
      (await watchdog.faultOf({ target, input: candidate })) === fault;
    // A shorter slow input is only less slow.
    const smallest = fault === SLOW ? input : await shrunk(input, fails, Date.now() + SHRINK_MILLISECONDS);
    const path = join(fromCaller(out), `${target}-${seed}-${count}`);
    mkdirSync(fromCaller(out), { recursive: true });
    writeFileSync(path, smallest);
    console.log(`FAIL ${path} (${counted(smallest.length, "byte")}): ${clipped(fault, 200)}`);
    process.exitCode = 1;
  }
  console.log(`${target}: ${counted(count, "input")} from ${counted(seeds.length, "seed")}, with --seed ${seed}`);
}

async function replay(target: TargetName, path: string): Promise<void> {
  const fault = await watchdog.faultOf({ target, input: readFileSync(fromCaller(path)) });
  console.log(`${target}: ${fault ?? "ok"}`);
  if (fault !== undefined) process.exitCode = 1;
}

const NAMES: string[] = Object.keys(TARGETS);
await runCommand(
  new Command("npm run fuzz --")
    .argument("[folders...]", "folders whose .tex, .bib, .log and other files are seeds too")
    .addOption(new Option("--target <names...>", "the parsers to fuzz").choices(NAMES).default(NAMES))
    .option("--seconds <number>", "for each target", wholeNumber, 20)
    .option("--seed <text>", "the same seed gives the same inputs", String(Date.now() % 100_000))
    .option("--out <folder>", "where failing inputs go", "out/fuzz")
    .option("--replay <file>", "run only this input")
    .action(async (folders: string[], flags: Flags) => {
      try {
        for (const target of flags.target)
          await (flags.replay ? replay(target, flags.replay) : fuzz(target, folders, flags));
      } finally {
        watchdog.stop();
      }
    }),
);
