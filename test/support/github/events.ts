// What starts a workflow run, with the parts of GitHub's payloads that tell commits and repositories.
import { FULL_NAME, OWNER, REPO } from "./emulator.ts";

const repository = { full_name: FULL_NAME, default_branch: "main" };

export function pullRequestEvent(site, number: number, actor = "a-author") {
  const { branch, owner } = site.pulls.get(number);
  const head = {
    sha: site.remote.commitAt(`refs/pull/${number}/head`),
    ref: branch,
    repo: { full_name: `${owner}/${REPO}` },
  };
  const base = { sha: site.remote.commitAt("main"), ref: "main", repo: repository };
  return {
    name: "pull_request",
    actor,
    ref: `refs/pull/${number}/merge`,
    sha: site.remote.commitAt(`refs/pull/${number}/merge`),
    readOnly: owner !== OWNER || actor === "dependabot[bot]",
    payload: { action: "synchronize", number, pull_request: { number, head, base }, repository },
  };
}

export function branchEvent(site, name: string, payload = {}, branch = "main") {
  const ref = `refs/heads/${branch}`;
  return { name, actor: "a-author", ref, sha: site.remote.commitAt(ref), payload: { ...payload, repository } };
}

export function pushEvent(site, before: string, branch = "main") {
  return branchEvent(site, "push", { before, after: site.remote.commitAt(branch), deleted: false }, branch);
}

/** GitHub lists no pull requests for a fork's run. */
export function workflowRunEvent(site, { id, event, failed }) {
  const { head } = event.payload.pull_request;
  const workflow_run = {
    id,
    event: event.name,
    conclusion: failed ? "failure" : "success",
    actor: { login: event.actor },
    head_sha: head.sha,
    head_branch: head.ref,
    head_repository: head.repo,
    pull_requests: [],
  };
  return branchEvent(site, "workflow_run", { action: "completed", workflow_run });
}
