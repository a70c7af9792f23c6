// The repository as GitHub keeps it. emulate holds no git objects, so commits, diffs and fetches come from here.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { diffLines, parsePatch } from "diff";
import { execaSync } from "execa";
import { folderWith, git } from "../folder.ts";

/** GitHub shows no larger diff of one file. */
const MOST_DIFF_LINES = 20_000;

export class Remote {
  readonly folder = folderWith();
  readonly root: string;

  constructor(name: string) {
    this.root = join(this.folder, `${name}.git`);
    git(this.folder, "init", "--bare", "--initial-branch=main", this.root);
    git(this.root, "config", "uploadpack.allowReachableSHA1InWant", "true");
    git(this.root, "config", "http.receivepack", "true");
  }

  commitAt(revision: string) {
    return git(this.root, "rev-parse", "--verify", `${revision}^{commit}`);
  }

  has(revision: string) {
    return (
      execaSync("git", ["cat-file", "-e", `${revision}^{commit}`], { cwd: this.root, reject: false }).exitCode === 0
    );
  }

  files(revision: string) {
    return git(this.root, "ls-tree", "-r", "--name-only", revision).split("\n");
  }

  text(revision: string, path: string) {
    return this.#output("show", `${revision}:${path}`);
  }

  branches() {
    return git(this.root, "branch", "--format=%(refname:short)").split("\n");
  }

  mergeBase(base: string, head: string) {
    return git(this.root, "merge-base", base, head);
  }

  /** Drops the commits that a force-push left behind. */
  prune() {
    git(this.root, "gc", "--quiet", "--prune=now");
  }

  /** The hunks of a file in the pull request's diff, as first and last lines at the head. */
  hunks(base: string, head: string, path: string) {
    const patch = this.#output("-c", "core.quotePath=false", "diff", "--find-renames", `${base}...${head}`);
    const file = parsePatch(patch).find(({ newFileName }) => newFileName === `b/${path}`);
    if (!file || file.hunks.reduce((sum, { lines }) => sum + lines.length, 0) > MOST_DIFF_LINES) return [];
    return file.hunks.map(({ newStart, newLines }) => [newStart, newStart + newLines - 1]);
  }

  /** Where a line has moved to, or null once it has changed. */
  lineAt(head: string, commit: string, path: string, line: number) {
    if (head === commit) return line;
    let [before, after] = [0, 0];
    for (const part of diffLines(this.#output("show", `${commit}:${path}`), this.#output("show", `${head}:${path}`))) {
      if (!part.added && line <= before + part.count) return part.removed ? null : after + line - before;
      if (!part.added) before += part.count;
      if (!part.removed) after += part.count;
    }
    return null;
  }

  /** Answers a fetch or a push with git's own server program. */
  async serve(request, body: Buffer, response) {
    const [path, query = ""] = request.url.split("?");
    const backend = spawn("git", ["http-backend"], {
      env: {
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: this.folder,
        GIT_HTTP_EXPORT_ALL: "1",
        GIT_PROTOCOL: request.headers["git-protocol"] ?? "",
        PATH_INFO: path,
        QUERY_STRING: query,
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers["content-type"] ?? "",
        HTTP_CONTENT_ENCODING: request.headers["content-encoding"] ?? "",
      },
      stdio: ["pipe", "pipe", "ignore"],
    });
    backend.stdin.on("error", () => {}).end(body);
    const output = Buffer.concat(await backend.stdout.toArray());
    const split = output.indexOf("\r\n\r\n");
    const lines = output.subarray(0, split).toString().split("\r\n");
    const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
    response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(split + 4));
  }

  #output(...args: string[]) {
    return execaSync("git", args, { cwd: this.root, reject: false, stripFinalNewline: false }).stdout;
  }
}
