import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "rolldown";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { commandWorkflow, forkCompanionWorkflow, workflowFiles } from "../../src/cli/workflows.ts";
import { PROJECT } from "../support/actions/staged-action.ts";
import { folderWith } from "../support/folder.ts";

const ACTION = readFileSync(join(PROJECT, "action.yml"), "utf8");
const VENDORED = "./.github/actions/papergate";
const only = (files) => Object.values(files)[0];
let errorsIn: (kind: "workflow" | "action", content: string) => Promise<string[]>;

beforeAll(async () => {
  // GitHub's parser imports JSON in a way that only a bundler accepts.
  const dist = join(PROJECT, "node_modules/@actions/workflow-parser/dist");
  const dir = folderWith();
  const input = { workflow: join(dist, "index.js"), action: join(dist, "actions/index.js") };
  await build({ input, platform: "node", output: { dir, entryFileNames: "[name].mjs", chunkFileNames: "[hash].mjs" } });
  const workflows = await import(pathToFileURL(join(dir, "workflow.mjs")).href);
  const actions = await import(pathToFileURL(join(dir, "action.mjs")).href);
  errorsIn = async (kind, content) => {
    const [read, convert] =
      kind === "action"
        ? [actions.parseAction, actions.convertActionTemplate]
        : [workflows.parseWorkflow, workflows.convertWorkflowTemplate];
    const { context, value } = read({ name: `${kind}.yml`, content }, new workflows.NoOperationTraceWriter());
    await convert(context, value);
    return context.errors.getErrors().map((error) => error.message);
  };
});

test("GitHub's parser accepts action.yml, and would not accept a broken one", async () => {
  expect(await errorsIn("action", ACTION)).toEqual([]);
  expect(await errorsIn("action", ACTION.replace("      shell: bash\n", ""))).not.toEqual([]);
  expect(await errorsIn("action", ACTION.replace("inputs.model-key", "secrets.KEY"))).not.toEqual([]);
});

test("action.yml hands on every input, and none through a script's text", () => {
  const { inputs, runs } = parse(ACTION);
  const { env } = runs.steps.find(({ id }) => id === "audit");
  for (const name of Object.keys(inputs)) expect(env[`INPUT_${name.toUpperCase()}`]).toBe(`\${{ inputs.${name} }}`);
  expect(runs.steps.filter(({ run }) => run?.includes("${{"))).toEqual([]);
});

test.each(["owner/papergate@v1", VENDORED])("GitHub's parser accepts the workflows that use %s", async (uses) => {
  const files = {
    ...workflowFiles({ uses, defaultBranch: "main", path: "paper" }),
    ...forkCompanionWorkflow({ uses }),
    ...commandWorkflow({ uses, path: "paper" }),
  };
  expect(Object.keys(files)).toEqual([
    ".github/workflows/papergate.yml",
    ".github/workflows/papergate-forks.yml",
    ".github/workflows/papergate-commands.yml",
  ]);
  for (const content of Object.values(files)) {
    expect(await errorsIn("workflow", content)).toEqual([]);
    expect(await errorsIn("workflow", content.replace("checks: write", "checks: all"))).not.toEqual([]);
  }
  const [main, companion, commands] = Object.values(files).map((content) => parse(content));
  expect(main.permissions).toEqual({ contents: "read", checks: "write", "pull-requests": "write" });
  expect(companion.on.workflow_run.workflows).toEqual([main.name]);
  expect([commands.concurrency, commands.jobs.command.concurrency]).toEqual([undefined, undefined]);
});

test.each([
  ["1.0", "true", "1.0"],
  ["release/v2", "my paper: #1/论文.tex", "release/v2"],
  ["c++", "a\nb", "c\\+\\+"],
])("the branch %j and the path %j stay text", async (defaultBranch, path, pattern) => {
  const content = only(workflowFiles({ uses: VENDORED, defaultBranch, path }));
  expect(await errorsIn("workflow", content)).toEqual([]);
  const { on, jobs } = parse(content);
  expect([on.push.branches, jobs.audit.steps[1].with.path]).toEqual([[pattern], path]);
});

test("the companion checks out nothing but the default branch's copy of the action", () => {
  const steps = (uses) => parse(only(forkCompanionWorkflow({ uses }))).jobs.post.steps;
  expect(steps("owner/papergate@v1")).toEqual([{ uses: "owner/papergate@v1" }]);
  expect(steps(VENDORED)[0].with).toMatchObject({ ref: `\${{ github.sha }}`, "sparse-checkout": VENDORED.slice(2) });
});
