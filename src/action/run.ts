import { debug, error, setOutput } from "@actions/core";
import { context } from "@actions/github";
import { messageOf } from "../base/errors.ts";
import { jobFor } from "../bot/event.ts";
import { failureOutput, type Verdict } from "../github/outcome.ts";
import { logLine, plain } from "../report/escape.ts";
import { runAudit } from "./audit-job.ts";
import { takeSecrets } from "./inputs.ts";
import { say, writeJobSummary } from "./job-output.ts";
import { runRelay } from "./relay-job.ts";
import { runnerWith } from "./runner.ts";

const EXIT_CODES: Readonly<Record<Verdict, number>> = { PASS: 0, FAIL: 1, ERROR: 2 };

/** Does the whole job for the event. */
export async function run(): Promise<void> {
  // Set first, so that work which is left hanging cannot end as a pass.
  process.exitCode = EXIT_CODES.ERROR;
  try {
    process.exitCode = await handleEvent();
  } catch (thrown) {
    const lines = messageOf(thrown).split("\n");
    error(lines.map((line) => logLine(plain(line, 1_000))).join("\n"), { title: "Papergate could not run" });
    if (thrown instanceof Error && process.env.RUNNER_DEBUG) debug(plain(thrown.stack ?? "", 4_000));
    setOutput("verdict", "ERROR");
    await writeJobSummary(failureOutput(thrown).summary);
  }
  // The image may still be on its way for a build that was never needed.
  process.stdout.write("", () => process.exit());
}

async function handleEvent(): Promise<number> {
  const runner = runnerWith(takeSecrets());
  const job = jobFor(context, runner.name);
  switch (job.kind) {
    case "audit": {
      const verdict = await runAudit(job, runner);
      setOutput("verdict", verdict);
      return EXIT_CODES[verdict];
    }
    case "command":
      return (await (await import("./command-job.ts")).runCommand(job.order, runner)) ? 0 : EXIT_CODES.ERROR;
    case "relay":
      // This job belongs to the default branch, which a fork's verdict must not turn red.
      setOutput("verdict", (await runRelay(job, runner)) ?? "");
      return 0;
    case "nothing":
      say(`Papergate has nothing to do. ${job.reason}`);
      return 0;
  }
}
