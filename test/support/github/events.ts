// What starts a workflow run, with the parts of GitHub's payloads that tell commits and repositories.
import { FULL_NAME, OWNER, REPO, REPOSITORY_ID } from "./emulator.ts";

const repository = {
  id: REPOSITORY_ID,
  name: REPO,
  owner: { login: OWNER },
  private: true,
  full_name: FULL_NAME,
  default_branch: "main",
};

export function pullRequestEvent(site, number: number, actor = "a-author") {
  const { branch, owner } = site.pulls.get(number);
  const head = {
    sha: site.remote.commitAt(`refs/pull/${number}/head`),
    ref: branch,
    repo: { full_name: `${owner}/${REPO}` },
  };
  const base = { sha: site.remote.commitAt("main"), ref: "main", repo: repository };
  const before = site.pushes.findLast(({ ref }) => ref === `refs/heads/${branch}`)?.before;
  return {
    name: "pull_request",
    actor,
    ref: `refs/pull/${number}/merge`,
    sha: site.remote.commitAt(`refs/pull/${number}/merge`),
    readOnly: owner !== OWNER || actor === "dependabot[bot]",
    payload: { action: "synchronize", before, number, pull_request: { number, head, base }, repository },
  };
}

export function branchEvent(site, name: string, payload = {}, branch = "main") {
  const ref = `refs/heads/${branch}`;
  return { name, actor: "a-author", ref, sha: site.remote.commitAt(ref), payload: { ...payload, repository } };
}

export function pushEvent(site, before: string, branch = "main") {
  return branchEvent(
    site,
    "push",
    { ref: `refs/heads/${branch}`, before, after: site.remote.commitAt(branch), deleted: false },
    branch,
  );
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

function userNamed(login: string) {
  return { login, type: login.endsWith("[bot]") ? "Bot" : "User" };
}

function conversationEvent(site, name: string, login: string, comment, about) {
  const user = userNamed(login);
  const event = branchEvent(site, name, {
    action: "created",
    sender: user,
    comment: { ...comment, user, created_at: site.now() },
    ...about,
  });
  event.payload.repository = { ...repository, private: site.isPrivate };
  return { ...event, actor: login };
}

/** Posts a comment in an issue or pull request. emulate has one person, so the login is the event's alone. */
export async function commentEvent(site, number: number, body: string, login = "a-author") {
  const issue = { number, body: site.issues.get(number), ...(site.pulls.has(number) && { pull_request: {} }) };
  return conversationEvent(site, "issue_comment", login, await site.commentAsPerson(number, body), { issue });
}

export async function replyEvent(site, pull: number, to, body: string) {
  const { payload, readOnly } = pullRequestEvent(site, pull);
  const about = { pull_request: payload.pull_request };
  return {
    ...conversationEvent(
      site,
      "pull_request_review_comment",
      "a-author",
      await site.replyAsPerson(pull, to, body),
      about,
    ),
    readOnly,
  };
}

/** GitHub lists no pull requests for a fork's check run. */
export function buttonEvent({ head_sha, external_id }, identifier: string) {
  const check_run = { head_sha, external_id, pull_requests: [] };
  const payload = {
    action: "requested_action",
    check_run,
    requested_action: { identifier },
    sender: userNamed("a-author"),
    repository,
  };
  return { name: "check_run", payload };
}
