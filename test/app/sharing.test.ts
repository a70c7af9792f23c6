// What the App shares: events with the Action, and the day's tokens among its jobs.
import { expect, test } from "vitest";
import { Purse } from "../../src/app/purse.ts";
import { runsPapergateOn } from "../../src/app/workflows.ts";

const PUSH = { event: "push", branch: "main" };
const PULL = { event: "pull_request", action: "opened", branch: "main" };

test.each([
  ["push", PUSH, true],
  ["[push]", PULL, false],
  ["{ pull_request: }", PULL, true],
  ["{ pull_request: }", { ...PULL, action: "edited" }, false],
  ["{ pull_request: { types: [edited] } }", { ...PULL, action: "edited" }, true],
  ["{ pull_request: { branches: release } }", PULL, false],
  ["{ push: { tags: ['v*'] } }", PUSH, false],
  ["{ push: { tags: ['v*'], branches: ['ma*'] }, schedule: [{ cron: '0 0 * * *' }] }", PUSH, true],
  ["{ push: { branches: ['**', '!main'] } }", PUSH, false],
  ["{ push: { branches-ignore: [main] } }", PUSH, false],
])("a workflow on %s takes %j: %s", (on, occasion, isTaken) => {
  const workflow = `on: ${on}\njobs: { audit: { steps: [{ uses: ./.github/actions/papergate }] } }`;
  expect(runsPapergateOn(workflow, occasion)).toBe(isTaken);
});

test("jobs side by side hold only what their requests may cost, and cannot overspend", async () => {
  let total = 0;
  const queue = { tally: async (_name, amount) => (total += amount) };
  const [one, other] = [new Purse(queue, 100), new Purse(queue, 100)];
  expect([await one.reserve(60), await other.reserve(60), await other.left()]).toEqual([true, false, 40]);
  await one.settle(60, 10);
  expect([await other.reserve(60), await one.left(), one.spent]).toEqual([true, 30, 10]);
});
