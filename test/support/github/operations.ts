// For each operation: the permission that it needs, what GitHub refuses beyond its description, and where emulate's
// answer has to be mended. `forward` passes the request on to emulate.
import { COMMAND_OPERATIONS, refuseIf } from "./command-operations.ts";
import { FULL_NAME, PERSON_TOKEN, REPO } from "./emulator.ts";

function checkComment(body: string) {
  refuseIf([...body].length > 65_536, "Body is too long (maximum is 65536 characters)");
}

function checkOutput({ summary = "", text = "", annotations = [] } = {}) {
  refuseIf(Buffer.byteLength(summary) > 65_535 || Buffer.byteLength(text) > 65_535, "Only 65535 bytes are allowed");
  for (const { title = "", message, start_line, end_line, start_column } of annotations) {
    refuseIf([...title].length > 255 || Buffer.byteLength(message) > 65_535, "An annotation is too long");
    refuseIf(message === "" || start_line < 1 || end_line < start_line, "An annotation is invalid");
    refuseIf(start_column !== undefined && start_line !== end_line, "Columns need a single line");
  }
}

function pullOf(site, number: number) {
  const pull = site.pulls.get(number);
  refuseIf(!pull, "Not Found", 404);
  return pull;
}

function withHead(site, data) {
  const { owner, branch, isProposal } = pullOf(site, data.number);
  const sha = site.remote.commitAt(isProposal ? branch : `refs/pull/${data.number}/head`);
  const full_name = `${owner}/${REPO}`;
  const repo = { full_name, pushed_at: site.pushes.findLast(({ repository }) => repository === full_name)?.timestamp };
  const base = { ...data.base, sha: site.remote.commitAt("main") };
  return { ...data, base, head: { ...data.head, sha, ref: branch, label: `${owner}:${branch}`, repo } };
}

function withApp(site, data) {
  return { ...data, app: { slug: site.checks.get(data.id).app } };
}

/** GitHub moves a comment with its lines, and gives it none once they have changed. */
export function withLines(site, pull: number, data) {
  const anchor = site.anchors.get(data.id);
  if (!anchor) return data;
  const head = site.remote.commitAt(`refs/pull/${pull}/head`);
  const now = (line) => (line ? site.remote.lineAt(head, anchor.commit, data.path, line) : null);
  return { ...data, line: now(anchor.line), start_line: now(anchor.start_line), original_line: anchor.line };
}

async function mended(answer, mend) {
  const { data, ...rest } = await answer;
  return { ...rest, data: rest.status < 300 ? mend(data) : data };
}

const writeComment = {
  needs: ["pull_requests", "write"],
  answer({ body, forward }) {
    checkComment(body.body);
    return forward(body);
  },
};

export const OPERATIONS = {
  ...COMMAND_OPERATIONS,
  "users/get-authenticated": {
    answer({ grant, forward }) {
      refuseIf(grant.app, "Resource not accessible by integration", 403);
      return forward();
    },
  },
  "repos/compare-commits": {
    needs: ["contents", "read"],
    answer({ site: { remote }, values: { base, head } }) {
      refuseIf(!remote.has(base) || !remote.has(head), "Not Found", 404);
      return { status: 200, data: { merge_base_commit: { sha: remote.mergeBase(base, head) } } };
    },
  },
  "pulls/get": {
    needs: ["pull_requests", "read"],
    answer: ({ site, forward }) => mended(forward(), (data) => withHead(site, data)),
  },
  "pulls/list": {
    needs: ["pull_requests", "read"],
    answer: ({ site, values }) =>
      mended(site.emulator.call(PERSON_TOKEN, "GET", `/repos/${FULL_NAME}/pulls`), (all) =>
        all.map((data) => withHead(site, data)).filter(({ head }) => !values.head || head.label === values.head),
      ),
  },
  "issues/list-comments": { needs: ["pull_requests", "read"], answer: ({ forward }) => forward() },
  "issues/create-comment": writeComment,
  "issues/update-comment": writeComment,
  "pulls/update-review-comment": writeComment,
  "pulls/list-review-comments": {
    needs: ["pull_requests", "read"],
    answer: ({ site, values, forward }) =>
      mended(forward(), (all) => all.map((data) => withLines(site, values.pull_number, data))),
  },
  "pulls/create-review": {
    needs: ["pull_requests", "write"],
    async answer({ site, values, body, forward }) {
      const { comments = [], commit_id: commit } = body;
      pullOf(site, values.pull_number);
      refuseIf(!body.event, "A review with no event stays pending, and blocks the next");
      refuseIf(!body.body, "A COMMENT review needs a body");
      refuseIf(!site.remote.has(commit), "No such commit");
      for (const { path, line, side, start_line, start_side, body: text } of comments) {
        checkComment(text);
        refuseIf(start_line >= line || (start_line && start_side !== side), "The start line must precede the end line");
        const inside = ([first, last]) => first <= (start_line ?? line) && line <= last;
        refuseIf(
          side !== "RIGHT" || !site.remote.hunks("main", commit, path).some(inside),
          "Line could not be resolved",
        );
      }
      const answer = await forward({ ...body, comments: comments.map((comment) => ({ ...comment, position: 1 })) });
      const path = `/repos/${FULL_NAME}/pulls/${values.pull_number}/reviews/${answer.data.id}/comments`;
      const stored = (await site.readAll(path)).sort((a, b) => a.id - b.id);
      for (const [index, { id, node_id: node }] of stored.entries())
        site.anchors.set(id, { ...comments[index], commit, node });
      return { ...answer, status: 200 };
    },
  },
  "checks/create": {
    needs: ["checks", "write"],
    answer({ site, grant, body, forward }) {
      refuseIf(!grant.app, "You must authenticate via a GitHub App", 403);
      refuseIf(!site.remote.has(body.head_sha), "No commit found for SHA");
      checkOutput(body.output);
      return mended(forward(body), (data) => {
        const annotations = body.output?.annotations ?? [];
        site.checks.set(data.id, { app: grant.app, head: body.head_sha, annotations, outputs: [body.output] });
        return withApp(site, data);
      });
    },
  },
  "checks/update": {
    needs: ["checks", "write"],
    answer({ site, grant, values, body, forward }) {
      const check = site.checks.get(values.check_run_id);
      refuseIf(!check, "Not Found", 404);
      refuseIf(check.app !== grant.app, "Only the App that made a check run may update it", 403);
      refuseIf(body.conclusion === "stale", "Only GitHub can mark a check run stale");
      checkOutput(body.output);
      check.annotations = [...check.annotations, ...(body.output?.annotations ?? [])];
      check.outputs.push(body.output);
      check.buttons = body.actions ?? check.buttons;
      const output = { ...body.output, annotations: check.annotations };
      return mended(forward({ ...body, output }), (data) => withApp(site, data));
    },
  },
  "checks/get": {
    needs: ["checks", "read"],
    answer: ({ site, forward }) => mended(forward(), (data) => withApp(site, data)),
  },
  "checks/list-for-ref": {
    needs: ["checks", "read"],
    async answer({ site, values }) {
      const named = (await site.checkRuns(values.ref)).filter(({ name }) => name === (values.check_name ?? name));
      const runs = (values.filter === "all" ? named : named.slice(-1)).map((data) => withApp(site, data)).reverse();
      return { status: 200, data: { total_count: runs.length, check_runs: runs } };
    },
  },
};

export function isWrite({ method, operation, body }) {
  return operation === "graphql" ? body.query.startsWith("mutation") : method !== "GET";
}

/** The part of the GraphQL API that tells of review threads, and edits their comments. */
export function graphqlRoot(site, token: string) {
  const reviewThreads = async (pull: number, { first, after }) => {
    refuseIf(!(first >= 1 && first <= 100), "A connection needs `first`, up to 100");
    const all = (await site.inlineComments(pull)).filter((comment) => !comment.in_reply_to_id);
    const end = Number(after ?? 0) + first;
    return {
      pageInfo: { hasNextPage: end < all.length, endCursor: String(end) },
      nodes: all.slice(end - first, end).map(({ id }) => ({
        isResolved: site.resolved.has(id),
        comments: { nodes: [{ fullDatabaseId: String(id) }] },
      })),
    };
  };
  const updatePullRequestReviewComment = async ({ input: { pullRequestReviewCommentId: node, body } }) => {
    checkComment(body);
    const [id] = [...site.anchors].find(([, anchor]) => anchor.node === node) ?? [];
    const { status } = await site.emulator.call(token, "PATCH", `/repos/${FULL_NAME}/pulls/comments/${id}`, { body });
    refuseIf(status !== 200, `Could not resolve to a node with the global id of '${node}'`);
    return {};
  };
  const pullRequest = ({ number }) => ({ reviewThreads: (page) => reviewThreads(number, page) });
  return { repository: { pullRequest }, updatePullRequestReviewComment };
}
