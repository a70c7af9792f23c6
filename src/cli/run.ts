import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { messageOf, PapergateError } from "../base/errors.ts";
import { version } from "../base/installation.ts";
import { FAIL_ON } from "../findings/report.ts";
import { MODES } from "../findings/review.ts";
import { PRESETS } from "../pipeline/options.ts";
import { logLine, plain } from "../report/escape.ts";
import { STAGES } from "../venue/stage.ts";
import { type AuditFlags, auditCommand, MODE_ALIASES } from "./audit.ts";
import type { InitFlags } from "./init.ts";
import { FORMATS } from "./output.ts";

/** Returns the exit code: 0 the gate passes, 1 it fails, 2 Papergate could not run. */
export async function run(argv: readonly string[]): Promise<number> {
  // A reader such as `head` may close the pipe early, which is not a fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  let exitCode = 0;
  const program = new Command("papergate").description(
    "CI for research papers: does it build, does it fit, would it be desk-rejected?",
  );
  program.version(version()).exitOverride();

  withAuditFlags(program.command("audit"))
    .description("build and check a paper")
    .argument("[path]", "a main file, or a folder to search", ".")
    .action(async (path: string, flags: AuditFlags) => {
      exitCode = await auditCommand(path, flags);
    });
  program
    .command("init")
    .description("write the config and the GitHub workflow for this repository")
    .argument("[path]", "a main file, or a folder to search", ".")
    .option("--uses <owner/repo@ref>", "where the workflow gets the action; without it, the action is copied in")
    .option("--venue <id>", "the venue, if it is not to be detected")
    .addOption(new Option("--stage <stage>", "how far along the paper is").choices(STAGES))
    .option("--forks", "also write the workflow that posts for pull requests from forks")
    .option("--force", "replace files that are there already")
    .action(async (path: string, flags: InitFlags) => (await import("./init.ts")).initCommand(path, flags));
  program
    .command("rules")
    .description("list the rules")
    .addOption(new Option("--format <format>", "how to print them").choices(["text", "json"]).default("text"))
    .action(async ({ format }: { format: string }) => (await import("./rules.ts")).rulesCommand(format));
  program
    .command("explain")
    .description("show what a rule finds, with examples")
    .argument("<rule>", "a rule id, such as refs/undefined")
    .action(async (id: string) => (await import("./rules.ts")).explainCommand(id));

  try {
    await program.parseAsync(argv, { from: "user" });
    return exitCode;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (process.env.PAPERGATE_DEBUG) console.error(error);
    const isExpected = error instanceof PapergateError || (error instanceof Error && "syscall" in error);
    const message = isExpected
      ? messageOf(error)
      : `Internal error: ${messageOf(error)}. Set PAPERGATE_DEBUG=1 for details.`;
    const lines = message
      .split("\n")
      .map((line) => logLine(`${line.startsWith(" ") ? "  " : ""}${plain(line, 1_000)}`));
    process.stderr.write(`papergate: ${lines.join("\n")}\n`);
    return 2;
  }
}

function withAuditFlags(command: Command): Command {
  const choice = (flags: string, about: string, values: readonly string[]): Option =>
    new Option(flags, about).choices(values);
  return command
    .addOption(choice("--format <format>", "what to print", FORMATS).default("text"))
    .option("--out <dir>", "also write the PDF and the report, in every format, to this folder")
    .option("--base <git-ref>", "compare with this commit, and fail only on what the change brings")
    .option("--fix", "apply the safe fixes to the source, then audit it")
    .option("--no-compile", "check the source only")
    .addOption(choice("--tex <where>", "where TeX runs", ["auto", "container", "local"]).default("auto"))
    .option("--image <name>", "the TeX container image")
    .option("--timeout <seconds>", "stop a build after this long (default: 600)", seconds)
    .option("--shell-escape", "let the paper run programs")
    .option("--latexmkrc", "run the paper's latexmkrc")
    .option("--venue <id>", "such as neurips-2026, acl-long or acmart")
    .addOption(choice("--stage <stage>", "how far along the paper is", STAGES))
    .addOption(choice("--preset <preset>", "strict adds the rules about fine points", PRESETS))
    .addOption(choice("--fail-on <blockers>", "which blockers fail the gate", FAIL_ON))
    .addOption(
      choice("--mode <mode>", "all but quick-audit use PAPERGATE_MODEL", [...MODES, ...Object.keys(MODE_ALIASES)]),
    )
    .option("--focus <role>", "hear one reviewer only, such as theory or methodology")
    .option("--previous-report <file>", "what a re-audit compares with, in place of the last run here")
    .option("--offline", "look nothing up online (no rule does yet)")
    .addOption(new Option("--online", "allow online look-ups (no rule makes any yet)").conflicts("offline"))
    .option("--verbose", "list every place of a repeated finding, and every rule that passed");
}

function seconds(text: string): number {
  const value = Number(text);
  if (!(value > 0 && value < 1e6)) throw new InvalidArgumentError("It must be a positive number of seconds.");
  return value;
}
