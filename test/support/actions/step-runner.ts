// Runs a workflow's one job, and the composite action in it, as GitHub's runner would.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { parse } from "yaml";
import { folderWith } from "../folder.ts";
import { FULL_NAME } from "../github/emulator.ts";
import { holds, interpolate, interpolateAll } from "./expressions.ts";
import { KNOWN_ACTIONS } from "./known-actions.ts";

/** The name under which the staged action is "published". */
export const USES = "owner/papergate@v1";

/** All that a step inherits from the tests: how to find programs and images, and the loopback guard. */
const INHERITED = ["PATH", "HOME", "XDG_RUNTIME_DIR", "TMPDIR", "NODE_OPTIONS", "PAPERGATE_TEST_REFUSALS"];

export class Actions {
  readonly artifacts = new Map<number, Record<string, string>>();
  readonly caches = [];
  readonly #site;
  readonly #action: string;
  #runs = 1000;

  constructor(site, stagedAction: string) {
    this.#site = site;
    this.#action = stagedAction;
  }

  /** `inputs` go to Papergate's step. `onStep` sees each shell step's process. */
  async run(workflowText: string, event, { inputs = {}, env = {}, onStep = (_process) => {} } = {}) {
    const site = this.#site;
    const workflow = parse(workflowText);
    const [job] = Object.values(workflow.jobs);
    const asked = Object.entries(job.permissions ?? workflow.permissions);
    const permissions = Object.fromEntries(asked.map(([name, level]) => [name, event.readOnly ? "read" : level]));
    const token = await site.token(permissions);
    const id = ++this.#runs;
    const files = folderWith({ "event.json": JSON.stringify(event.payload), "summary.md": "" });
    const variables = {
      ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
      PAPERGATE_OFFLINE: "1",
      GITHUB_ACTIONS: "true",
      GITHUB_ACTOR: event.actor,
      GITHUB_API_URL: site.urls.apiUrl,
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: join(files, "event.json"),
      GITHUB_GRAPHQL_URL: site.urls.graphqlUrl,
      GITHUB_REF: event.ref,
      GITHUB_REPOSITORY: FULL_NAME,
      GITHUB_RUN_ID: String(id),
      GITHUB_SERVER_URL: site.urls.serverUrl,
      GITHUB_SHA: event.sha,
      GITHUB_STEP_SUMMARY: join(files, "summary.md"),
      GITHUB_WORKSPACE: folderWith(),
      RUNNER_TEMP: folderWith(),
      ...env,
    };
    const { artifacts, caches } = this;
    const run = { id, site, event, token, permissions, artifacts, caches, env: variables, inputs, onStep };
    Object.assign(run, { log: "", exitCode: 0, outputs: {}, problems: [] });
    const contexts = {
      github: { event: event.payload, event_name: event.name, repository: FULL_NAME, sha: event.sha, token },
      runner: { os: "Linux", temp: variables.RUNNER_TEMP },
    };
    const [requests, refusals] = [site.requests.length, site.refusals.length];
    const started = event.name in workflow.on && holds(job.if, contexts);
    const { failed } = started ? await this.#runSteps(job.steps, contexts, run) : { failed: false };
    return {
      id,
      event,
      token,
      started,
      failed,
      /** Of the last shell step that failed. */
      exitCode: run.exitCode,
      /** Steps that failed, but were allowed to. */
      problems: run.problems,
      log: run.log,
      outputs: run.outputs,
      workspace: variables.GITHUB_WORKSPACE,
      jobSummary: readFileSync(variables.GITHUB_STEP_SUMMARY, "utf8"),
      artifacts: artifacts.get(id) ?? {},
      requests: site.requests.slice(requests),
      refusals: site.refusals.slice(refusals),
    };
  }

  async #runSteps(steps, outer, run) {
    const contexts = { ...outer, steps: {} };
    let failed = false;
    for (const step of steps) {
      if (!holds(step.if, contexts, failed)) continue;
      const { outputs = {}, failure } = await (step.uses ? this.#use(step, contexts, run) : shell(step, contexts, run));
      if (step.id) contexts.steps[step.id] = { outputs };
      if (failure && step["continue-on-error"]) run.problems.push(failure);
      else if (failure) failed = true;
    }
    return { failed, contexts };
  }

  async #use(step, contexts, run) {
    const given = interpolateAll(step.with, contexts);
    if (step.uses === USES) return this.#composite(this.#action, { ...given, ...run.inputs }, contexts, run);
    if (step.uses.startsWith("./")) {
      return this.#composite(join(run.env.GITHUB_WORKSPACE, step.uses), { ...given, ...run.inputs }, contexts, run);
    }
    const action = KNOWN_ACTIONS[step.uses];
    if (!action) throw new Error(`The step runner has no stand-in for ${step.uses}`);
    refuseUnknown(given, action.inputs, step.uses);
    try {
      return { outputs: await action.run(given, run) };
    } catch (error) {
      run.log += `${error.message}\n`;
      return { failure: `${step.uses}: ${error.message}` };
    }
  }

  /** A composite action sees no secrets, no outer steps and no INPUT_ variables. */
  async #composite(folder: string, given, { github, runner }, run) {
    const action = parse(readFileSync(join(folder, "action.yml"), "utf8"));
    refuseUnknown(given, Object.keys(action.inputs), "action.yml");
    const defaults = Object.entries(action.inputs).map(([name, input]) => [
      name,
      interpolate(input.default, { github }),
    ]);
    const inputs = { ...Object.fromEntries(defaults), ...given };
    const own = { github: { ...github, action_path: folder }, runner, inputs };
    const { failed, contexts } = await this.#runSteps(action.runs.steps, own, run);
    for (const [name, { value }] of Object.entries(action.outputs)) run.outputs[name] = interpolate(value, contexts);
    return { outputs: run.outputs, failure: failed && "The action failed" };
  }
}

function refuseUnknown(given, known: string[], action: string) {
  const unknown = Object.keys(given).filter((name) => !known.includes(name));
  if (unknown.length > 0) throw new Error(`${action} has no input ${unknown.join(", ")}`);
}

async function shell(step, contexts, run) {
  const files = folderWith({ output: "" });
  writeFileSync(join(files, "step.sh"), interpolate(step.run, contexts));
  const subprocess = execa("bash", ["--noprofile", "--norc", "-eo", "pipefail", join(files, "step.sh")], {
    cwd: run.env.GITHUB_WORKSPACE,
    env: { ...run.env, ...interpolateAll(step.env, contexts), GITHUB_OUTPUT: join(files, "output") },
    extendEnv: false,
    all: true,
    reject: false,
  });
  run.onStep(subprocess);
  const { all, exitCode, failed } = await subprocess;
  run.log += `${all}\n`;
  if (failed) run.exitCode = exitCode;
  const assignments = readFileSync(join(files, "output"), "utf8").matchAll(
    /^([\w-]+)(?:=([^\n]*)|<<(\S+)\n(.*?)\n\3)$/gms,
  );
  const outputs = Object.fromEntries([...assignments].map(([, name, line, , block]) => [name, line ?? block]));
  return { outputs, failure: failed && `Exit code ${exitCode}` };
}
