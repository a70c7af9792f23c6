import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { lazy } from "../../base/collections.ts";
import { digestOf } from "../../base/digest.ts";
import type { PapergateError } from "../../base/errors.ts";
import type { Checkout, Site } from "../../bot/site.ts";
import { noticeUrlFrom } from "../../commands/notices.ts";
import { History } from "../../github/history.ts";
import { connect } from "../../github/octokit.ts";
import { converse } from "../../github/octokit-conversations.ts";
import { Publication } from "../../github/publication.ts";
import { ACTIONS_BOT } from "../../github/state.ts";
import type { Audited } from "../../github/target.ts";
import { modelSettingsFrom } from "../../model/settings.ts";
import { allowanceFromServer } from "./allowance.ts";
import type { Assignment, Tidings } from "./messages.ts";

export function siteOf(assignment: Assignment, tell: (tidings: Tidings) => void): Site {
  const { id, work, token, login, folder, serverUrl, apiUrl, graphqlUrl, tex, image, willRetry } = assignment;
  const { name } = work.repository;
  const [owner = "", repo = ""] = name.split("/");
  const connection = { owner, repo, token, apiUrl, graphqlUrl };
  const repository = connect(connection);
  const shared = {
    repository,
    authors: [login, ACTIONS_BOT],
    scope: "",
    onProblem: ({ message }: PapergateError): void => tell({ kind: "log", level: "warn", message }),
  };
  return {
    ...shared,
    name,
    repositoryUrl: `${serverUrl}/${name}`,
    conversations: converse(connection, repository),
    runner: `app-${login}`,
    willRetry,
    temporary: folder,
    downloadUrl: undefined,
    settings: lazy(() => {
      const model = modelSettingsFrom(process.env);
      return {
        build: tex === "none" ? undefined : { tex, image, shellEscape: false, latexmkrc: false },
        model: model && { ...model, allowance: allowanceFromServer(assignment.tokens, tell) },
        noticeUrl: noticeUrlFrom(process.env.PAPERGATE_NOTIFY_URL),
      };
    }),
    async checkOut(commit: string, isFork: boolean = false): Promise<Checkout> {
      // What a stranger's paper leaves in a cache must not reach the authors' builds.
      if (!isFork) process.env.PAPERGATE_CACHE = assignment.cache;
      const history = await History.clone(mkdtempSync(join(folder, "checkout-")), serverUrl, name, token, commit);
      // The job's whole folder goes when it ends.
      return { history, path: undefined, remove: () => {} };
    },
    publish: (audited: Audited, pull: number | undefined): Publication =>
      new Publication({ ...audited, ...shared, pull, hasButtons: true, runKey: digestOf(id) }),
    // A job that is stopped runs again, and takes up its own comment and check run.
    onCancel: () => {},
    say: (message: string): void => tell({ kind: "log", level: "info", message }),
  };
}
