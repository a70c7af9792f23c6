// A worker process for the tests to kill. A job's payload is the number of attempts in which it hangs.
import { setTimeout as sleep } from "node:timers/promises";
import { openQueue } from "../../src/app/queue/open.ts";

const say = (line: string) => process.stdout.write(`${line}\n`);
const onProblem = (message: string) => process.stderr.write(`${message}\n`);
const queue = await openQueue({ ...JSON.parse(process.argv[2] as string), onProblem });
queue.work(async ({ id, payload }, { attempt, isLast, signal }) => {
  say(`${id}#${attempt}${isLast ? " last" : ""}`);
  if (attempt <= Number(payload)) await sleep(60_000, undefined, { signal }).catch(() => say(`${id} aborted`));
}, 2);
process.once("SIGTERM", () => queue.close());
say("ready");
