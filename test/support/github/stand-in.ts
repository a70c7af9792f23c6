// A private GitHub repository on loopback: emulate behind a layer that refuses what GitHub refuses.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { commit, type Files, git, repositoryWith } from "../folder.ts";
import { describedRequest, Refusal, runQuery } from "./description.ts";
import { FULL_NAME, isSignedByApp, OWNER, PERSON_TOKEN, REPO, startEmulator } from "./emulator.ts";
import { type Fault, Faults } from "./faults.ts";
import { graphqlRoot, isWrite, OPERATIONS, withLines } from "./operations.ts";
import { Remote } from "./remote.ts";

export const WRITE_PERMISSIONS = { contents: "read", checks: "write", "pull-requests": "write" };

/** Closed when the test ends. `files` are the first commit on main. */
export async function startGitHub(files: Files, store = undefined) {
  const site = await openGitHub(files, store);
  onTestFinished(() => site.close());
  return site;
}

export async function openGitHub(files: Files, store = undefined) {
  const site = new StandIn(files, store ?? (await startEmulator()));
  await once(site.server.listen(0, "127.0.0.1"), "listening");
  return site;
}

function headersOf({ link, headers }) {
  return { "content-type": "application/json", ...(link && { link }), ...headers };
}

export class StandIn {
  readonly server = createServer((request, response) => void this.#handle(request, response));
  readonly remote = new Remote(FULL_NAME);
  readonly emulator;
  /** The authors' own clone. */
  readonly clone: string;
  /** Every API request, with the status that it got. */
  readonly requests = [];
  /** Requests that GitHub would have refused. Injected faults are not among them. */
  readonly refusals: string[] = [];
  readonly pulls = new Map();
  readonly anchors = new Map();
  readonly checks = new Map();
  /** The ids of the comments whose threads are resolved. */
  readonly resolved = new Set<number>();
  /** Each login's permission. */
  readonly people = new Map([["a-author", "write"]]);
  readonly issues = new Map<number, string>();
  readonly reactions = [];
  readonly pushes = [];
  /** The tokens that the App has asked for, and has not revoked. */
  readonly liveTokens = new Set<string>();
  isPrivate = true;
  #seconds = 0;
  #gathering;
  #holding;
  readonly #grants = new Map([[PERSON_TOKEN, { app: undefined, permissions: undefined }]]);
  readonly #faults = new Faults();

  constructor(files: Files, emulator) {
    this.emulator = emulator;
    this.clone = repositoryWith(files);
    git(this.clone, "push", this.remote.root, "main");
  }

  async close() {
    this.server.closeAllConnections();
    this.server.close();
    await this.emulator.close();
  }

  /** The API with no socket in between. */
  readonly fetch = async (url: string, { method, headers, body = "" }) => {
    const answer = await this.#answer({ method, headers, url: url.slice(this.urls.serverUrl.length) }, body);
    if (answer.status === "drop") throw new TypeError("fetch failed");
    return new Response(JSON.stringify(answer.data), { status: answer.status, headers: headersOf(answer) });
  };

  /** Laid out as Enterprise Server is, where no address can be guessed from github.com's. */
  get urls() {
    const serverUrl = `http://127.0.0.1:${this.server.address().port}`;
    return { serverUrl, apiUrl: `${serverUrl}/api/v3`, graphqlUrl: `${serverUrl}/api/graphql` };
  }

  /** `permissions` are written as in a workflow. */
  async token(permissions: Record<string, string> = WRITE_PERMISSIONS, app = "github-actions") {
    const granted = Object.fromEntries(Object.entries(permissions).map(([name, to]) => [name.replace("-", "_"), to]));
    const token = await this.emulator.installationToken(app, granted);
    this.#grants.set(token, { app, permissions: granted });
    return token;
  }

  revoke(token: string) {
    this.#grants.delete(token);
    this.liveTokens.delete(token);
  }

  /** A second later each time that it is asked. */
  now() {
    return new Date(Date.UTC(2026, 0, 1, 0, 0, ++this.#seconds)).toISOString();
  }

  /** Holds back the requests that `when` picks until there are so many, which makes a race certain. */
  gather(when, count: number) {
    this.#gathering = { when, count, waiting: [] };
  }

  /** Resolves once such a request has taken effect, with the function that lets its answer go. */
  holdAnswer(when): Promise<() => void> {
    return new Promise((onHeld) => (this.#holding = { when, onHeld }));
  }

  applyPatch(input: string) {
    execFileSync("git", ["apply"], { cwd: this.clone, input });
  }

  async openIssue(body: string) {
    const { number } = await this.#asPerson("POST", `/repos/${FULL_NAME}/issues`, { title: "The paper", body });
    this.issues.set(number, body);
    return number;
  }

  inject(fault: Fault) {
    this.#faults.add(fault, this.requests.length);
  }

  clearFaults() {
    return this.#faults.clear();
  }

  /** Commits to a branch and pushes it. With `from`, the branch starts over there, as after a rebase. */
  push(branch: string, files: Files, from?: string) {
    const exists = git(this.clone, "branch", "--list", branch) !== "";
    git(this.clone, "checkout", "-B", branch, from ?? (exists ? branch : "main"));
    const head = commit(this.clone, files);
    const pull = [...this.pulls].find(([, { branch: name }]) => name === branch);
    const repository = `${pull?.[1].owner ?? OWNER}/${REPO}`;
    const before = git(this.clone, "rev-parse", "HEAD^");
    this.pushes.push({ repository, ref: `refs/heads/${branch}`, before, after: head, timestamp: this.now() });
    if (pull) this.#movePull(pull[0]);
    if (!pull || pull[1].owner === OWNER) git(this.clone, "push", "--force", this.remote.root, branch);
    return head;
  }

  /** A fork's commits reach this repository only through the pull request's refs. */
  async openPull(branch: string, files: Files, owner = OWNER) {
    const request = { title: "Edit the paper", head: branch, base: "main" };
    const { number } = await this.#asPerson("POST", `/repos/${FULL_NAME}/pulls`, request);
    this.pulls.set(number, { branch, owner });
    this.push(branch, files);
    return number;
  }

  comments(pull: number) {
    return this.readAll(`/repos/${FULL_NAME}/issues/${pull}/comments`);
  }

  async inlineComments(pull: number) {
    const all = await this.readAll(`/repos/${FULL_NAME}/pulls/${pull}/comments`);
    return all.sort((a, b) => a.id - b.id).map((data) => withLines(this, pull, data));
  }

  reviews(pull: number) {
    return this.readAll(`/repos/${FULL_NAME}/pulls/${pull}/reviews`);
  }

  /** Oldest first, each with its annotations and every output that it has shown. */
  checkRuns(head: string) {
    const runs = [...this.checks].filter(([, check]) => check.head === head);
    return Promise.all(
      runs.map(async ([id, { annotations, outputs, buttons }]) => ({
        ...(await this.#asPerson("GET", `/repos/${FULL_NAME}/check-runs/${id}`)),
        annotations,
        outputs,
        buttons,
      })),
    );
  }

  commentAsPerson(pull: number, body: string) {
    return this.#asPerson("POST", `/repos/${FULL_NAME}/issues/${pull}/comments`, { body });
  }

  replyAsPerson(pull: number, { id, path }, body: string) {
    return this.#asPerson("POST", `/repos/${FULL_NAME}/pulls/${pull}/comments`, { body, path, in_reply_to_id: id });
  }

  deleteAsPerson({ id }) {
    return this.#asPerson("DELETE", `/repos/${FULL_NAME}/pulls/comments/${id}`);
  }

  async readAll(path: string) {
    const all = [];
    for (let page = 1; all.length === (page - 1) * 100; page++) {
      all.push(...(await this.#asPerson("GET", `${path}?per_page=100&page=${page}`)));
    }
    return all;
  }

  async #asPerson(method: string, path: string, body?: unknown) {
    const { status, data } = await this.emulator.call(PERSON_TOKEN, method, path, body);
    if (status >= 300) throw new Error(`emulate answered ${method} ${path} with ${status}: ${data.message}`);
    return data;
  }

  #movePull(number: number) {
    const { branch } = this.pulls.get(number);
    git(this.clone, "checkout", "--detach", "main");
    git(this.clone, "merge", "--no-ff", "--no-edit", branch);
    const refs = [`${branch}:refs/pull/${number}/head`, `HEAD:refs/pull/${number}/merge`];
    git(this.clone, "push", "--force", this.remote.root, ...refs);
  }

  async #handle(request, response) {
    const raw = Buffer.concat(await request.toArray());
    const answer = request.url.startsWith("/api/")
      ? await this.#answer(request, raw.toString())
      : await this.#serveGit(request, raw, response).catch((error) => this.#refuse(request, error));
    if (answer?.status === "drop") request.socket.destroy();
    else if (answer) response.writeHead(answer.status, headersOf(answer)).end(JSON.stringify(answer.data));
  }

  async #answer(request, raw: string) {
    const entry = { method: request.method, path: request.url, operation: "", body: undefined, status: 0 };
    const index = this.requests.push(entry) - 1;
    const carryOut = async () => {
      entry.body = raw === "" ? undefined : JSON.parse(raw);
      const answer = this.#route(request, entry);
      return (await this.#faults.spoil(entry, index, answer)) ?? this.#inTurn(entry, answer);
    };
    const answer = await carryOut().catch((error) => this.#refuse(request, error));
    entry.status = answer.status;
    return answer;
  }

  #refuse({ method, url }, error) {
    this.refusals.push(`${method} ${url}: ${error.message}`);
    return { status: error instanceof Refusal ? error.status : 400, data: { message: error.message } };
  }

  async #inTurn(entry, answer) {
    const gathering = this.#gathering;
    if (gathering?.when(entry) && gathering.waiting.length < gathering.count) {
      await new Promise(
        (go) => gathering.waiting.push(go) === gathering.count && gathering.waiting.map((one) => one()),
      );
    }
    const answered = await answer();
    const holding = this.#holding;
    if (holding?.when(entry)) {
      this.#holding = undefined;
      await new Promise(holding.onHeld);
    }
    return answered;
  }

  /** Checks a request, and gives the function that carries it out. */
  #route(request, entry) {
    const { method, body } = entry;
    const token = request.headers.authorization?.split(" ")[1];
    if (request.url === "/api/graphql") {
      entry.operation = "graphql";
      this.#grantOf(token, ["pull_requests", isWrite(entry) ? "write" : "read"]);
      return async () => {
        const data = await runQuery(body, graphqlRoot(this, token));
        if (data.errors) this.refusals.push(`GraphQL: ${data.errors[0].message}`);
        return { status: 200, data };
      };
    }
    if (!request.url.startsWith("/api/v3/")) throw new Refusal(404, "Not Found");
    const path = request.url.slice("/api/v3".length);
    const { id, values } = describedRequest(method, new URL(path, this.urls.serverUrl), body);
    entry.operation = id;
    const { as, anyRepository, needs } = OPERATIONS[id];
    if (values.owner && `${values.owner}/${values.repo}` !== FULL_NAME && !anyRepository)
      throw new Refusal(404, "Not Found");
    if (as === "app" && !isSignedByApp(token)) throw new Refusal(401, "A JSON web token could not be decoded");
    const isOnIssue = this.issues.has(values.issue_number);
    const grant = as ? undefined : this.#grantOf(token, isOnIssue ? ["issues", needs[1]] : needs);
    const forward = async (sent) => {
      const answer = await this.emulator.call(token, method, path, sent);
      if (answer.status >= 400) throw new Refusal(answer.status, answer.data.message);
      return answer;
    };
    return () => OPERATIONS[id].answer({ site: this, token, grant, values, body, forward });
  }

  #grantOf(token: string, [name, level] = []) {
    const grant = this.#grants.get(token);
    if (!grant) throw new Refusal(401, "Bad credentials");
    const held = grant.permissions ? grant.permissions[name] : "write";
    if (name && held !== "write" && held !== level) throw new Refusal(403, "Resource not accessible by integration");
    return grant;
  }

  async #serveGit(request, body: Buffer, response) {
    const [authorization = "", ...more] = request.headersDistinct.authorization ?? [];
    if (more.length > 0) throw new Refusal(400, 'Duplicate header: "Authorization"');
    const [, token] = Buffer.from(authorization.split(" ")[1] ?? "", "base64")
      .toString()
      .split(":");
    this.#grantOf(token, ["contents", request.url.includes("git-receive-pack") ? "write" : "read"]);
    return this.remote.serve(request, body, response);
  }
}
