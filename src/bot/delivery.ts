// How a change reaches the authors: as a pull request, as a link that opens one, or as a patch.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { PapergateError } from "../base/errors.ts";
import type { Change, Host } from "../commands/host.ts";
import { patchOf, refuseProtected } from "../commands/patch.ts";
import { COMMITTER_EMAIL, makeCommit } from "../github/commits.ts";
import { GitHubError } from "../github/errors.ts";
import type { History } from "../github/history.ts";
import type { Workspace } from "../paper/workspace.ts";
import { diskWorkspace, pathWithin } from "../paper/workspaces.ts";
import { markdownCode, markdownLink } from "../report/escape.ts";
import type { Session } from "./session.ts";

const MOST_BRANCHES: number = 20;
const LONGEST_SHOWN_PATCH: number = 20_000;

export async function deliver(session: Session, host: Host, given: Change): Promise<string> {
  const { site, order, subject, checkout } = session;
  const workspace = diskWorkspace(checkout.history.root);
  refuseProtected(given, workspace);
  const change = throughLinks(given, workspace);
  refuseProtected(change, workspace);
  if (subject.branch === undefined) return asPatch(session, host, change, workspace);

  const { title, description, isProgram } = change;
  const message = `${title}${isProgram ? " [skip ci]" : ""}\n\n${description}`;
  const commit = await makeCommit(checkout.history, {
    parent: subject.commit,
    message,
    files: change.contents,
    areSource: true,
  });
  const branch = await pushBranch(checkout.history, commit, `papergate/${change.command}-${order.place.number}`);
  const range = [subject.branch, branch].map((name) => name.split("/").map(encodeURIComponent).join("/")).join("...");
  const compare = markdownLink(
    "Review the change and open a pull request",
    `${site.repositoryUrl}/compare/${range}?expand=1`,
  );
  if (isProgram) return `${compare}. A model wrote this program, so nothing runs until a person has read it.`;
  try {
    const body = `${description}\n\nAsked for by ${markdownCode(order.sender)} in #${order.place.number}.`;
    const pull = await site.conversations.propose({ branch, base: subject.branch, title, body });
    return `The change is in #${pull}, a pull request into ${markdownCode(subject.branch)}.`;
  } catch (error) {
    if (!(error instanceof GitHubError) || !/forbidden|rejected/.test(error.fault)) throw error;
    return `The change is on ${markdownCode(branch)}, but Papergate may not open pull requests here. ${compare}.`;
  }
}

/** Git would replace a link with a file, where an editor changes the file that it leads to. */
function throughLinks(change: Change, workspace: Workspace): Change {
  const { root } = workspace;
  const real = (path: string): string =>
    workspace.lookUp(path) === "file" ? (pathWithin(root, realpathSync(join(root, path))) ?? path) : path;
  return { ...change, contents: new Map([...change.contents].map(([path, content]) => [real(path), content])) };
}

/** An earlier branch of this name is replaced, unless a person has committed to it. */
async function pushBranch(history: History, commit: string, name: string): Promise<string> {
  for (let count = 1; count <= MOST_BRANCHES; count++) {
    const branch = count === 1 ? name : `${name}-${count}`;
    const tip = await history.remoteCommit(`refs/heads/${branch}`);
    if (tip !== undefined) {
      await history.obtain(tip);
      if ((await history.git(["show", "--no-patch", "--format=%ce", tip])) !== COMMITTER_EMAIL) continue;
    }
    if (await history.push(commit, `refs/heads/${branch}`, tip)) return branch;
  }
  throw new PapergateError(`Every branch named like ${name} has someone's commits. Delete those that are merged.`);
}

async function asPatch({ subject }: Session, host: Host, change: Change, workspace: Workspace): Promise<string> {
  const { pen } = host;
  const name = `${change.command}.patch`;
  const patch = await patchOf(change, workspace);
  const shelf = await host.shelf(change.command);
  await shelf.write({ [name]: patch });
  const why = subject.isFork ? "This pull request comes from a fork" : "This pull request is closed";
  const how = `${why}, so the change is a patch: download ${shelf.link(name)}, and run ${pen.code(`git apply ${name}`)}.`;
  const shown = patch.length > LONGEST_SHOWN_PATCH ? "" : pen.fold("The patch", [pen.block(patch.toString(), "diff")]);
  return `${how}\n\n${shown}`.trim();
}
