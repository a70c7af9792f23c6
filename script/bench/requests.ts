// Counts the API requests of dist/action.js at the tests' stand-in for GitHub.
import { dirname } from "node:path";
import * as z from "zod";
import type { Bench, Row } from "./bench.ts";

const MOST_REQUESTS: number = 15;
/** The tests have no types, so they are loaded by address and their answer is checked. */
const STORY: URL = new URL("../../test/action/typical-pull.ts", import.meta.url);

const runSchema = z.object({ requests: z.number(), writes: z.number(), comments: z.number(), fixed: z.number() });
const runsSchema = z.object({ first: runSchema, push: runSchema, again: runSchema });

export async function benchRequests({ cli, folder }: Bench): Promise<Row[]> {
  const { first, push, again } = await inTemporaryFolder(folder("requests"), async () =>
    runsSchema.parse(await (await import(STORY.href)).typicalPullRequest(dirname(dirname(cli)), "local")),
  );
  const row = (name: string, value: number, detail: string, most: number = MOST_REQUESTS): Row => ({
    name: `GitHub ${name}`,
    value,
    most,
    unit: "",
    detail,
  });
  return [
    row("requests, first run", first.requests, `it posts ${first.comments} inline comments`),
    row(
      "requests, a later push",
      push.requests,
      `it marks ${push.fixed} fixed and posts ${push.comments - first.comments}`,
    ),
    row("requests, a re-run", again.requests, "nothing has changed"),
    row("writes in that re-run", again.writes, "other than to the check run", 0),
  ];
}

/** The stand-in leaves its repositories in the temporary folder. */
async function inTemporaryFolder<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const { TMPDIR } = process.env;
  process.env.TMPDIR = folder;
  try {
    return await work();
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
}
