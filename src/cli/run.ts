import { Command, CommanderError, Option } from "commander";
import { messageOf, PapergateError } from "../base/errors.ts";
import { version } from "../base/installation.ts";
import { COMMANDS } from "../commands/catalogue.ts";
import { logLine, plain } from "../report/escape.ts";
import { STAGES } from "../venue/stage.ts";
import { type AuditFlags, auditCommand } from "./audit.ts";
import { modeOption, withAuditFlags, withTaskFlags } from "./flags.ts";
import type { InitFlags } from "./init.ts";
import type { TaskFlags } from "./task.ts";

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
  let wasMisused = false;
  const writeErr = (text: string): void => {
    wasMisused = true;
    process.stderr.write(text);
  };
  program.version(version()).exitOverride().configureOutput({ writeErr });

  withAuditFlags(program.command("audit"))
    .addOption(modeOption())
    // A model would be paid for at every save.
    .addOption(new Option("--watch", "audit again at each change").conflicts(["mode", "focus", "previousReport"]))
    .description("build and check a paper")
    .argument("[path]", "a main file, a folder to search, a zip or a PDF", ".")
    .action(async (path: string, flags: AuditFlags) => {
      if (flags.watch) return (await import("./watch.ts")).watchCommand(path, flags, complain);
      exitCode = await auditCommand(path, flags);
    });
  for (const command of COMMANDS.filter(({ name }) => name !== "audit" && name !== "help")) {
    const { name, summary, argument } = command;
    const about =
      name === "ignore"
        ? "the finding, as FILE:LINE, then the reason"
        : `the paper's folder or main file${argument ? `, and the ${argument}` : ""}`;
    const subcommand = program.command(name).description(summary.replace(/^./, (first) => first.toLowerCase()));
    (command.mode ? withAuditFlags(subcommand) : withTaskFlags(subcommand, command))
      .argument("[words...]", about)
      .action(async (words: string[], flags: TaskFlags) => {
        const { modeCommand, taskCommand } = await import("./task.ts");
        exitCode = await (command.mode ? modeCommand(command, words, flags) : taskCommand(command, words, flags));
      });
  }
  const needing = COMMANDS.filter(({ model }) => model === "yes").map(({ name }) => name);
  program.addHelpText("after", `\nThese need a model, in PAPERGATE_MODEL: ${needing.join(", ")}.`);
  program
    .command("serve")
    .description("run the GitHub App, with its settings from the environment")
    .action(async () => {
      await (await import("../app/serve.ts")).serve();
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
    .addOption(
      new Option("--upgrade", "replace only the copy of the action").conflicts([
        "force",
        "uses",
        "forks",
        "venue",
        "stage",
      ]),
    )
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
    // Commander has printed its own message. Its exit code is no guide: for `help` it repeats the process's.
    if (error instanceof CommanderError) return wasMisused ? 2 : 0;
    complain(error);
    return 2;
  }
}

function complain(error: unknown): void {
  if (process.env.PAPERGATE_DEBUG) console.error(error);
  const isExpected = error instanceof PapergateError || (error instanceof Error && "syscall" in error);
  const message = isExpected
    ? messageOf(error)
    : `Internal error: ${messageOf(error)}. Set PAPERGATE_DEBUG=1 for details.`;
  const lines = message.split("\n").map((line) => logLine(`${line.startsWith(" ") ? "  " : ""}${plain(line, 1_000)}`));
  process.stderr.write(`papergate: ${lines.join("\n")}\n`);
}
