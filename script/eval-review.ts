// Plants errors of meaning in a copy of a paper, and compares the model review with a single prompt.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { PapergateError } from "../src/base/errors.ts";
import { modelSettingsFrom, whyUnusable } from "../src/model/settings.ts";
import type { Paper } from "../src/paper/model.ts";
import { locate } from "../src/pipeline/location.ts";
import { selectPapers } from "../src/pipeline/selection.ts";
import { plain } from "../src/report/escape.ts";
import { reviewGaps } from "../src/report/review-wording.ts";
import { fromCaller, runCommand, wholeNumber } from "./eval/command.ts";
import { table } from "./eval/tables.ts";
import { plantErrors } from "./eval-review/planting.ts";
import { type Result, tryReview, trySinglePrompt } from "./eval-review/trial.ts";

interface Flags {
  readonly errors: number;
  readonly seed: string;
  readonly list?: boolean;
  readonly json?: string;
}

async function evaluate(path: string, flags: Flags): Promise<void> {
  const [selected] = await selectPapers(locate(fromCaller("."), path), {});
  const { planted, errors } = await plantErrors(selected?.paper as Paper, flags.errors, flags.seed);
  if (flags.list)
    return console.log(errors.map(({ kind, description }) => `${kind}, ${plain(description)}`).join("\n"));
  if (errors.length === 0) throw new PapergateError(`${path} has no place for any of the errors.`);
  const model = modelSettingsFrom(process.env);
  if (model === undefined || whyUnusable(model))
    throw new PapergateError((model && whyUnusable(model)) ?? "Set PAPERGATE_MODEL.");

  // With a warm cache the tokens would not be counted.
  const cache = mkdtempSync(join(tmpdir(), "papergate-eval-"));
  process.env.PAPERGATE_CACHE = cache;
  const review = await tryReview(planted, errors, model).finally(() => rmSync(cache, { recursive: true }));
  for (const gap of reviewGaps(review.review)) console.error(gap);
  const single = await trySinglePrompt(planted, errors, model).finally(() =>
    rmSync(cache, { recursive: true, force: true }),
  );

  const row = (name: string, cell: (result: Result) => unknown): string[] => [
    name,
    String(cell(review)),
    String(cell(single)),
  ];
  const others = ({ findings }: Result): Result["findings"] =>
    findings.filter((finding) => finding.errors.length === 0);
  const rows = [
    ...errors.map((error) =>
      row(`${error.kind}, ${plain(error.description, 70)}`, ({ found }) => (found.has(error) ? "found" : "missed")),
    ),
    row("Recall", ({ found }) => `${found.size} of ${errors.length}`),
    row("Findings", ({ findings }) => findings.length),
    row("Of those, on something else", (result) => others(result).length),
    row("Tokens", ({ tokens }) => tokens),
    row("Calls", ({ calls }) => calls),
  ];
  console.log(table([["Planted error", "Review", "Single prompt"], ...rows]));
  for (const { title } of others(review)) console.log(`Also found by the review: ${plain(title)}`);
  if (flags.json) writeFileSync(fromCaller(flags.json), JSON.stringify({ errors, review, single }, null, 2));
}

await runCommand(
  new Command("npm run eval:review --")
    .argument("<paper>", "a main file, or its folder")
    .option("--errors <n>", "how many to plant", wholeNumber, 10)
    .option("--seed <text>", "chooses their places", "1")
    .option("--list", "only list the errors; no model is called")
    .option("--json <file>", "also write every finding there, to judge whether it is sound")
    .action(evaluate),
);
