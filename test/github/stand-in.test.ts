// The other tests show that nothing is refused. These show that it could have been.
import { execa } from "execa";
import { expect, test } from "vitest";
import { folderWith } from "../support/folder.ts";
import { PERSON_TOKEN } from "../support/github/emulator.ts";
import { startGitHub } from "../support/github/stand-in.ts";
import { numberedLines } from "./findings.ts";

const lines = (edits = {}) => numberedLines(40, edits);

async function opened() {
  const site = await startGitHub({ "main.tex": lines(), "other.tex": lines() });
  const pull = await site.openPull("edit", { "main.tex": lines({ 10: "New.", 30: "Newer." }) });
  const head = site.remote.commitAt("edit");
  const writer = await site.token();
  const send = async (method, path, body, token = writer) => {
    const url = path.startsWith("/") ? `${site.urls.serverUrl}${path}` : `${site.urls.apiUrl}/repos/lab/paper/${path}`;
    const response = await fetch(url, {
      method,
      headers: { authorization: `token ${token}` },
      body: JSON.stringify(body),
    });
    return { ...(await response.json()), status: response.status };
  };
  const status = async (...request) => (await send(...request)).status;
  return { site, pull, head, send, status };
}

test("a review is refused whole for one bad anchor", async () => {
  const { site, pull, head, status } = await opened();
  const good = { path: "main.tex", body: "A note", side: "RIGHT", line: 13, start_line: 7, start_side: "RIGHT" };
  const review = (comment, more = {}) =>
    status("POST", `pulls/${pull}/reviews`, {
      commit_id: head,
      event: "COMMENT",
      body: "Notes",
      comments: [good, { ...good, ...comment }],
      ...more,
    });

  expect(await review({ line: 14 }), "past the hunk").toBe(422);
  expect(await review({ line: 30 }), "across two hunks").toBe(422);
  expect(await review({ start_line: 13 }), "an empty range").toBe(422);
  expect(await review({ path: "other.tex" }), "an unchanged file").toBe(422);
  expect(await review({ body: "x".repeat(65_537) }), "too long").toBe(422);
  expect(await review({ subject_type: "file" }), "a field of another endpoint").toBe(422);
  expect(await review({}, { event: undefined }), "left pending").toBe(422);
  expect(await site.inlineComments(pull)).toEqual([]);
  expect(site.refusals).toHaveLength(7);

  expect(await review({})).toBe(200);
  site.push("edit", { "main.tex": `Above.\n${lines({ 10: "New.", 30: "Newer." })}` });
  expect(await site.inlineComments(pull)).toMatchObject([{ line: 14 }, { line: 14 }]);
});

test("check runs keep GitHub's limits, and annotations append", async () => {
  const { site, head, send } = await opened();
  const { id } = await send("POST", "check-runs", { name: "Check", head_sha: head, status: "in_progress" });
  const note = { path: "main.tex", start_line: 1, end_line: 1, annotation_level: "notice", message: "A note" };
  const update = async (output, token) => {
    const before = site.refusals.length;
    await send("PATCH", `check-runs/${id}`, { output: { title: "Title", summary: "Text", ...output } }, token);
    return site.refusals.length > before ? "refused" : "taken";
  };

  expect(await update({ annotations: Array(51).fill(note) })).toBe("refused");
  expect(await update({ annotations: [{ ...note, annotation_level: "error" }] })).toBe("refused");
  expect(await update({ annotations: [{ ...note, title: "x".repeat(256) }] })).toBe("refused");
  expect(await update({ summary: "文".repeat(30_000) })).toBe("refused");
  expect(await update({}, await site.token({ checks: "write" }, "paper-app"))).toBe("refused");
  expect(await update({ annotations: Array(50).fill(note) })).toBe("taken");
  expect(await update({ annotations: [note] })).toBe("taken");
  expect(await site.checkRuns(head)).toMatchObject([{ output: { annotations_count: 51 } }]);
});

test("a token can do only what it was granted", async () => {
  const { site, pull, head, status } = await opened();
  const reader = await site.token({ contents: "read", "pull-requests": "read", checks: "read" });
  const check = { name: "Check", head_sha: head };

  expect(await status("POST", `issues/${pull}/comments`, { body: "Hello" }, reader)).toBe(403);
  expect(await status("POST", "check-runs", check, reader)).toBe(403);
  expect(await status("POST", "check-runs", check, await site.token({ "pull-requests": "write" }))).toBe(403);
  expect(await status("POST", "check-runs", check, PERSON_TOKEN)).toBe(403);
  expect(await status("GET", `pulls/${pull}`, undefined, "unknown")).toBe(401);
  expect(await status("GET", "/api/v3/user")).toBe(403);
  expect(await status("GET", `pulls/${pull}`, undefined, reader)).toBe(200);
});

test("requests outside the description or the schema are refused", async () => {
  const { site, pull, send, status } = await opened();
  expect(await status("GET", `pulls/${pull}/nothing`)).toBe(404);
  expect(await status("GET", `issues/${pull}/comments?per-page=5`)).toBe(422);
  expect(await status("POST", `issues/${pull}/comments`, { text: "Hello" })).toBe(422);
  expect(await status("POST", `issues/${pull}/comments`, { body: "x".repeat(70_000) })).toBe(422);
  const { errors } = await send("POST", "/api/graphql", {
    query: '{ repository(owner: "lab", name: "paper") { threads } }',
  });
  expect(errors[0].message).toContain('Cannot query field "threads"');
  expect(site.refusals).toHaveLength(5);
});

test("git needs exactly one valid credential", async () => {
  const { site } = await opened();
  const header = ["-c", `http.extraheader=Authorization: basic ${btoa(`x-access-token:${await site.token()}`)}`];
  const options = {
    cwd: folderWith(),
    env: { PATH: process.env.PATH, GIT_TERMINAL_PROMPT: "0" },
    extendEnv: false,
    reject: false,
  };
  const fails = async (...config) =>
    (await execa("git", [...config, "ls-remote", `${site.urls.serverUrl}/lab/paper.git`], options)).failed;
  expect([await fails(), await fails(...header, ...header), await fails(...header)]).toEqual([true, true, false]);
});

test("an injected fault may hide a write that was stored", async () => {
  const { site, pull, status } = await opened();
  site.inject({ when: ({ method }) => method === "POST", status: 502, stored: true });
  expect(await status("POST", `issues/${pull}/comments`, { body: "Hello" })).toBe(502);
  expect(await site.comments(pull)).toMatchObject([{ body: "Hello", user: { login: "github-actions[bot]" } }]);
  expect(site.refusals).toEqual([]);
});
