import { messageOf } from "../base/errors.ts";

/** Starts the server. The server starts this same file again for each job. */
export async function run(argv: readonly string[]): Promise<void> {
  if (argv[0] === "--job") return (await import("./job/process.ts")).runJobProcess();
  try {
    await (await import("./serve.ts")).serve();
  } catch (error) {
    process.stderr.write(`papergate: ${messageOf(error)}\n`);
    process.exit(2);
  }
}
