// The operations that commands and the App use. emulate lacks most of them, so they are answered from the site's own records.
import { Refusal } from "./description.ts";
import { APP, FULL_NAME, OWNER, PERSON_TOKEN, PRIVATE_KEY, REPO, REPOSITORY_ID } from "./emulator.ts";

export function refuseIf(condition: unknown, message: string, status = 422) {
  if (condition) throw new Refusal(status, message);
}

const reaction = {
  needs: ["pull_requests", "write"],
  answer({ site, values, body }) {
    site.reactions.push({ to: values.comment_id ?? values.issue_number, ...body });
    return { status: 201, data: {} };
  },
};
const forwarded = { needs: ["pull_requests", "write"], answer: ({ body, forward }) => forward(body) };

export const COMMAND_OPERATIONS = {
  "apps/create-from-manifest": {
    as: "anyone",
    answer({ site, values }) {
      refuseIf(values.code !== "made-up-code", "Not Found", 404);
      const html_url = `${site.urls.serverUrl}/apps/${APP}`;
      return { status: 201, data: { id: 2, pem: PRIVATE_KEY, webhook_secret: "a secret from GitHub", html_url } };
    },
  },
  "apps/get-authenticated": {
    as: "app",
    answer: () => ({ status: 200, data: { slug: APP, owner: { login: OWNER } } }),
  },
  "apps/create-installation-access-token": {
    as: "app",
    async answer({ site, body }) {
      refuseIf(String(body.repository_ids) !== String(REPOSITORY_ID), "The token must be for this repository alone");
      const token = await site.token(body.permissions, APP);
      site.liveTokens.add(token);
      return { status: 201, data: { token } };
    },
  },
  "apps/revoke-installation-access-token": {
    answer({ site, token }) {
      site.revoke(token);
      return { status: 204 };
    },
  },
  "repos/get-collaborator-permission-level": {
    answer({ site, values }) {
      if (!site.people.has(values.username)) return { status: 404, data: { message: "Not Found" } };
      return { status: 200, data: { permission: site.people.get(values.username) } };
    },
  },
  "reactions/create-for-issue": reaction,
  "reactions/create-for-issue-comment": reaction,
  "reactions/create-for-pull-request-review-comment": reaction,
  "issues/delete-comment": forwarded,
  "pulls/delete-review-comment": forwarded,
  "pulls/update": forwarded,
  "pulls/create-reply-for-review-comment": {
    needs: ["pull_requests", "write"],
    async answer({ site, token, values, body }) {
      const first = (await site.inlineComments(values.pull_number)).find(({ id }) => id === values.comment_id);
      refuseIf(!first || first.in_reply_to_id, "Only a thread's first comment takes replies");
      const reply = { ...body, path: first.path, in_reply_to_id: first.id };
      return site.emulator.call(token, "POST", `/repos/${FULL_NAME}/pulls/${values.pull_number}/comments`, reply);
    },
  },
  "pulls/create": {
    needs: ["pull_requests", "write"],
    async answer({ site, body }) {
      refuseIf(!site.remote.has(body.head) || !site.remote.has(body.base), "No such branch");
      refuseIf(
        [...site.pulls.values()].some(({ branch }) => branch === body.head),
        "A pull request already exists",
      );
      const answer = await site.emulator.call(PERSON_TOKEN, "POST", `/repos/${FULL_NAME}/pulls`, {
        ...body,
        base: "main",
      });
      site.pulls.set(answer.data.number, { branch: body.head, owner: OWNER, base: body.base, isProposal: true });
      return answer;
    },
  },
  "repos/get-commit": {
    needs: ["contents", "read"],
    answer: ({ site: { remote }, values: { ref } }) =>
      remote.has(ref)
        ? { status: 200, data: { sha: remote.commitAt(ref) } }
        : { status: 422, data: { message: "No commit found" } },
  },
  "repos/get-content": {
    needs: ["contents", "read"],
    answer({ site: { remote }, values: { path } }) {
      const files = remote.files("main").filter((file) => file === path || file.startsWith(`${path}/`));
      if (files.length === 0) return { status: 404, data: { message: "Not Found" } };
      const content = files[0] === path && btoa(remote.text("main", path));
      return { status: 200, data: content ? { content } : files.map((file) => ({ type: "file", path: file })) };
    },
  },
  "repos/list-activities": {
    anyRepository: true,
    answer: ({ site, values }) => ({
      status: 200,
      data: site.pushes
        .filter(({ ref, repository }) => ref === values.ref && repository === `${values.owner}/${REPO}`)
        .reverse(),
    }),
  },
};
