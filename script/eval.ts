// Plants faults in copies of real papers, held in memory, and reports how many each tool finds.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { PapergateError } from "../src/base/errors.ts";
import { clipped } from "../src/base/wording.ts";
import { placeOf } from "../src/paper/source.ts";
import { fromCaller, runCommand, wholeNumber } from "./eval/command.ts";
import { readFaults } from "./eval/faults.ts";
import { papersIn } from "./eval/papers.ts";
import { choosePlants } from "./eval/planting.ts";
import { noiseTable, recallTable } from "./eval/tables.ts";
import { type ByTool, countWarnings, type Outcome, tryPlants } from "./eval/trial.ts";

interface Flags {
  readonly rounds: number;
  readonly seed: string;
  readonly faults: string;
  readonly misses?: boolean;
}

async function evaluate(folders: readonly string[], { rounds, seed, faults, misses }: Flags): Promise<void> {
  const kinds = readFaults(fromCaller(faults));
  const outcomes: Outcome[] = [];
  const counts: ByTool<number>[] = [];
  for (const folder of folders) {
    for await (const paper of papersIn(fromCaller(folder))) {
      const name = join(paper.workspace.root, paper.main.path);
      if (process.stderr.isTTY) console.error(name);
      counts.push(await countWarnings(paper));
      for (let round = 0; round < rounds; round++) {
        const tried = await tryPlants(paper, choosePlants(paper, kinds, `${seed}/${counts.length}/${round}`));
        outcomes.push(...tried);
        for (const { plant, falseAlarm } of misses ? tried.filter(({ found }) => !found.papergate) : []) {
          const how = falseAlarm ? "Not told from its twin" : "Missed";
          console.error(`${how}: ${plant.rule} in ${name} at ${placeOf(plant.site)}: ${clipped(plant.wording, 120)}`);
        }
      }
    }
  }
  if (outcomes.length === 0) throw new PapergateError(`No paper with room for a fault is in ${folders.join(", ")}.`);
  console.log(`${recallTable(outcomes)}\n\n${noiseTable(counts)}`);
}

await runCommand(
  new Command("npm run eval --")
    .argument("<folder...>", "a paper's folder, or a folder of them")
    .option("--rounds <n>", "how often to plant each kind in each paper", wholeNumber, 2)
    .option("--seed <text>", "chooses the places and the wordings", "1")
    .option("--faults <file>", "the faults to plant", fileURLToPath(new URL("eval/faults.yml", import.meta.url)))
    .option("--misses", "list each fault that Papergate missed")
    .action(evaluate),
);
