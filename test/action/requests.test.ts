import { expect, test } from "vitest";
import { stageAction } from "../support/actions/staged-action.ts";
import { typicalPullRequest } from "./typical-pull.ts";

test("no run makes over 15 requests, even one that marks 20 comments fixed, and a re-run writes only the check", async () => {
  const runs = await typicalPullRequest(stageAction(), "none");
  expect(runs).toMatchObject({
    first: { comments: 20, fixed: 0 },
    push: { comments: 30, fixed: 20 },
    again: { comments: 30, fixed: 20, writes: 0 },
  });
  for (const { requests } of Object.values(runs)) expect(requests).toBeLessThanOrEqual(15);
});
