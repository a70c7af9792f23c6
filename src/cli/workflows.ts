import { stringify } from "yaml";

export const WORKFLOW_PATH: string = ".github/workflows/papergate.yml";
export const COMMAND_WORKFLOW_PATH: string = ".github/workflows/papergate-commands.yml";
export const FORK_WORKFLOW_PATH: string = ".github/workflows/papergate-forks.yml";

/** The companion names the workflow that it follows. */
const WORKFLOW_NAME: string = "Papergate";

export interface WorkflowOptions {
  /** OWNER/REPO@REF, or ./.github/actions/papergate for a copy kept in the repository. */
  readonly uses: string;
  readonly defaultBranch: string;
  /** A main file or folder, when the action should not search the whole repository. */
  readonly path?: string | undefined;
  /** What the paper reads and a plain checkout leaves out. */
  readonly needs?: CheckoutNeeds | undefined;
}

export interface CheckoutNeeds {
  readonly lfs: boolean;
  readonly submodules: boolean;
}

/** A repository often goes from one of these to the other, as GitHub's own steps for a first push have it do. */
const USUAL_BRANCHES: readonly string[] = ["main", "master"];

/** The workflow for pull requests and pushes to the default branch, by its path in the repository. */
export function workflowFiles({ uses, defaultBranch, path, needs }: WorkflowOptions): Record<string, string> {
  const branches = USUAL_BRANCHES.includes(defaultBranch) ? USUAL_BRANCHES : [defaultBranch];
  const revision = isVendored(uses)
    ? "# The merge commit, since an older branch lacks the copy of the action. Papergate audits the head all the same."
    : `ref: \${{ github.event.pull_request.head.sha || github.sha }}`;
  const workflow = `name: ${WORKFLOW_NAME}

on:
  pull_request:
  push:
    branches:
${branches.map((branch) => `      - ${scalar(branch.replace(/[!+]/g, "\\$&"))}`).join("\n")}

permissions:
  contents: read
  checks: write
  pull-requests: write

# A newer commit replaces a pull request's running audit. Each push to the default branch gets its own.
concurrency:
  group: papergate-\${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true

jobs:
  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          ${revision}
          persist-credentials: false
${checkoutInputsFor(needs)}      - uses: ${scalar(uses)}
${inputsFor(path)}`;
  return { [WORKFLOW_PATH]: workflow };
}

/** The workflow for slash commands, by its path in the repository. */
export function commandWorkflow({ uses, path, needs }: Omit<WorkflowOptions, "defaultBranch">): Record<string, string> {
  const workflow = `# Give this workflow's step the same inputs as the audit's. /rebuttal, /review and /polish need model and model-key.
name: ${WORKFLOW_NAME} commands

on:
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]
  issues:
    types: [opened]

permissions:
  contents: write
  checks: write
  issues: write
  pull-requests: write

# There is no concurrency group, which would drop a command that is waiting.
jobs:
  command:
    # This only saves starting a runner. Papergate itself finds the command, and asks whether its sender may write.
    if: >-
      github.event.sender.type != 'Bot' &&
      (startsWith(github.event.comment.body || github.event.issue.body, '/') ||
      contains(github.event.comment.body || github.event.issue.body, fromJSON('"\\n/"')))
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      # The default branch, never the pull request: this job holds secrets. Papergate fetches the paper by itself.
      - uses: actions/checkout@v7
        with:
          ref: \${{ github.event.repository.default_branch }}
          persist-credentials: false
${checkoutInputsFor(needs)}      - uses: ${scalar(uses)}
${inputsFor(path)}`;
  return { [COMMAND_WORKFLOW_PATH]: workflow };
}

function checkoutInputsFor(needs: CheckoutNeeds | undefined): string {
  return `${needs?.lfs ? "          lfs: true\n" : ""}${needs?.submodules ? "          submodules: recursive\n" : ""}`;
}

function inputsFor(path: string | undefined): string {
  return path === undefined || path === "." ? "" : `        with:\n          path: ${scalar(literal(path))}\n`;
}

/** The workflow that posts for runs whose token is read-only, by its path in the repository. */
export function forkCompanionWorkflow({ uses }: Pick<WorkflowOptions, "uses">): Record<string, string> {
  const checkout = `      # Only the default branch's copy of the action may run here, never the pull request's.
      - uses: actions/checkout@v7
        with:
          ref: \${{ github.sha }}
          sparse-checkout: ${scalar(uses.slice(2) || ".")}
          persist-credentials: false
`;
  const workflow = `# Runs for forks and Dependabot cannot write to the pull request, so this one posts the report that they save.
name: ${WORKFLOW_NAME} for forks

on:
  workflow_run:
    workflows: [${WORKFLOW_NAME}]
    types: [completed]

permissions:
  actions: read
${isVendored(uses) ? "  contents: read\n" : ""}  checks: write
  pull-requests: write

jobs:
  post:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      (github.event.workflow_run.head_repository.full_name != github.repository ||
      github.event.workflow_run.actor.login == 'dependabot[bot]')
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
${isVendored(uses) ? checkout : ""}      - uses: ${scalar(uses)}
`;
  return { [FORK_WORKFLOW_PATH]: workflow };
}

function isVendored(uses: string): boolean {
  return uses.startsWith("./");
}

/** Quoted where YAML would read something else, as it would a branch named "1.0". */
function scalar(text: string): string {
  return stringify(text, { lineWidth: 0, blockQuote: false }).trimEnd();
}

/** Keeps GitHub from evaluating a name that looks like an expression. */
function literal(text: string): string {
  return text.replace(/\$\{\{/g, (opening) => `\${{ '${opening}' }}`);
}
