import { type Command, InvalidArgumentError, Option } from "commander";
import type { Task } from "../commands/catalogue.ts";
import { FAIL_ON } from "../findings/report.ts";
import { MODES } from "../findings/review.ts";
import { PRESETS } from "../pipeline/options.ts";
import { STAGES } from "../venue/stage.ts";
import { MODE_ALIASES } from "./audit.ts";
import { FORMATS } from "./output.ts";

function choice(flags: string, about: string, values: readonly string[]): Option {
  return new Option(flags, about).choices(values);
}

/** What every command that reads or builds a paper takes. */
function withPaperFlags(command: Command): Command {
  return command
    .option("--no-compile", "check the source only")
    .addOption(choice("--tex <where>", "where TeX runs", ["auto", "container", "local"]).default("auto"))
    .option("--image <name>", "the TeX container image")
    .option("--timeout <seconds>", "stop a build after this long (default: 600)", seconds)
    .option("--shell-escape", "let the paper run programs")
    .option("--latexmkrc", "run the paper's latexmkrc")
    .option("--venue <id>", "such as neurips-2026, acl-long or acmart")
    .addOption(choice("--stage <stage>", "how far along the paper is", STAGES))
    .addOption(choice("--preset <preset>", "strict adds the rules about fine points", PRESETS))
    .option("--offline", "look no references up")
    .addOption(new Option("--online", "look the references up, as deep-review and gate do").conflicts("offline"));
}

export function withAuditFlags(command: Command): Command {
  command
    .addOption(choice("--format <format>", "what to print", FORMATS).default("text"))
    .option("--out <dir>", "also write the PDF and the report, in every format, to this folder")
    .option("--base <git-ref>", "compare with this commit, and fail only on what the change brings")
    .option("--fix", "apply the safe fixes to the source, then audit it");
  return withPaperFlags(command)
    .addOption(choice("--fail-on <blockers>", "which blockers fail the gate", FAIL_ON))
    .option("--focus <role>", "hear one reviewer only, such as theory or methodology")
    .option("--panels <n>", "have 1 to 5 independent panels review it (default for a proposal: 3)")
    .option("--grade", "have the panels give an unofficial grade")
    .option("--previous-report <file>", "what a re-audit compares with, in place of the last run here")
    .option("--verbose", "list every place of a repeated finding, and every rule that passed");
}

export function modeOption(): Option {
  return choice("--mode <mode>", "all but quick-audit use PAPERGATE_MODEL", [...MODES, ...Object.keys(MODE_ALIASES)]);
}

export function withTaskFlags(command: Command, { name: task, options, changes }: Task): Command {
  for (const { name, value, about } of options.filter(({ name }) => name !== "venue"))
    command.option(value ? `--${name} <${value.toLowerCase()}>` : `--${name}`, about);
  command.option("--out <dir>", "where its files go (default: papergate-out/COMMAND)");
  if (changes) command.option("--write", "change the source, and do not only print the change");
  if (task === "diff") command.option("--base <git-ref>", "compare with the merge base of this commit");
  return withPaperFlags(command);
}

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value < 1e6)) throw new InvalidArgumentError("It must be a positive number of seconds.");
  return value;
}
