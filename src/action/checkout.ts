import { constants, cpSync, existsSync, lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { PapergateError } from "../base/errors.ts";
import type { Checkout } from "../bot/site.ts";
import { gitSetting, History } from "../github/history.ts";
import type { Runner } from "./runner.ts";

/** The checkout that holds `path`, which a workflow may have put in a subfolder. */
export function findCheckout({ workspace, serverUrl, token }: Runner, path: string | undefined): Checkout {
  const top = realpathSync(workspace);
  const wanted =
    path !== undefined && isAbsolute(path) ? resolve(top, relative(workspace, path)) : resolve(top, path ?? ".");
  if (relative(top, wanted).split(sep)[0] === "..") {
    throw new PapergateError(`The input "path" leads out of the workspace: ${path}`);
  }
  let root = wanted;
  while (!existsSync(join(root, ".git"))) {
    if (root === top)
      throw new PapergateError("The workspace has no git checkout. Run actions/checkout before Papergate.");
    root = dirname(root);
  }
  // In a job that runs in a container, the checkout belongs to the runner's user, and git would refuse it.
  Object.assign(process.env, gitSetting("safe.directory", [root]));
  // Git LFS has no credentials here, and would stop a checkout of the base at the first file that it cannot download.
  const lfsStore = join(root, ".git", "lfs", "objects");
  const hasLfsFiles =
    existsSync(lfsStore) &&
    readdirSync(lfsStore, { recursive: true, withFileTypes: true }).some((entry) => entry.isFile());
  process.env[hasLfsFiles ? "GIT_LFS_SKIP_DOWNLOAD_ERRORS" : "GIT_LFS_SKIP_SMUDGE"] = "1";
  return { history: new History(root, serverUrl, token), path: relative(root, wanted) || undefined, remove: () => {} };
}

/**
 * A checkout at `head`. By default a pull request's workspace holds the merge commit, whose line numbers are not
 * the diff's. Later steps expect to find it as it was, so a copy is switched, with whatever earlier steps made.
 */
export async function checkoutAt(head: string, checkout: Checkout, runner: Runner): Promise<Checkout> {
  const { root } = checkout.history;
  if ((await checkout.history.head()) === head) return checkout;
  if (!lstatSync(join(root, ".git")).isDirectory()) {
    throw new PapergateError(
      `The paper lies in a submodule or linked work tree that is not at commit ${head.slice(0, 7)}. Check that commit out.`,
    );
  }
  const copy = realpathSync(mkdtempSync(join(runner.temporary, "papergate-head-")));
  const remove = (): void => rmSync(copy, { recursive: true, force: true });
  try {
    cpSync(root, copy, { recursive: true, verbatimSymlinks: true, mode: constants.COPYFILE_FICLONE });
    const history = new History(copy, runner.serverUrl, runner.token);
    await history.switchTo(head);
    return { history, path: checkout.path, remove };
  } catch (error) {
    remove();
    throw error;
  }
}
