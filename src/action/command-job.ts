import { obey } from "../bot/obey.ts";
import type { Order } from "../bot/order.ts";
import { say } from "./job-output.ts";
import type { Runner } from "./runner.ts";
import { siteOf } from "./site.ts";

/** False if it could not run. The job belongs to the default branch, which a paper's verdict must not turn red. */
export async function runCommand(order: Order, runner: Runner): Promise<boolean> {
  if (order.isInForkThread) {
    say(
      "In a review thread of a fork's pull request, GitHub lets a workflow post nothing. Only the App can answer there.",
    );
    return true;
  }
  return (await obey(siteOf(runner, { needsContainer: true }), order)) !== "error";
}
