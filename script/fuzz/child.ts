// Runs inputs for the watchdog, which can kill this process when one hangs.
import { messageOf } from "../../src/base/errors.ts";
import { TARGETS } from "./targets.ts";
import type { Answer, Trial } from "./watchdog.ts";

process.on("message", async ({ target, input }: Trial) => {
  const before = process.cpuUsage();
  const error = await TARGETS[target](Buffer.from(input)).then(() => undefined, messageOf);
  const { user, system } = process.cpuUsage(before);
  process.send?.({ error, seconds: (user + system) / 1e6 } satisfies Answer);
});
process.send?.({ error: undefined, seconds: 0 } satisfies Answer);
