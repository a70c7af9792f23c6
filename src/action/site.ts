import { posix } from "node:path";
import { warning } from "@actions/core";
import { context } from "@actions/github";
import { lazy } from "../base/collections.ts";
import type { PapergateError } from "../base/errors.ts";
import type { Site } from "../bot/site.ts";
import { noticeUrlFrom } from "../commands/notices.ts";
import { GitHubError } from "../github/errors.ts";
import { Publication } from "../github/publication.ts";
import { ACTIONS_BOT } from "../github/state.ts";
import type { Audited } from "../github/target.ts";
import { modelSettingsFrom } from "../model/settings.ts";
import { plain } from "../report/escape.ts";
import { checkoutAt, findCheckout } from "./checkout.ts";
import { buildOptionsOf, rawInput, readInputs } from "./inputs.ts";
import { say } from "./job-output.ts";
import type { Runner } from "./runner.ts";

export interface Purpose {
  /** The run whose artifacts hold the PDF and the report. */
  readonly artifactsOf?: number;
  /** What is posted comes from a report that an untrusted run saved. */
  readonly relayed?: boolean;
  /** The job holds secrets, whoever's paper it builds. */
  readonly needsContainer?: boolean;
}

/** Takes the inputs unchecked, since a mistake in one has to be posted too. */
export function siteOf(runner: Runner, { artifactsOf, relayed, needsContainer }: Purpose): Site {
  const { name, repository, conversations, temporary, token = "" } = runner;
  const app = rawInput("app-login");
  const scope = posix.normalize(`${rawInput("path") ?? "."}/`).replace(/^\.\/$|\/$/, "");
  const authors = app?.endsWith("[bot]") ? [ACTIONS_BOT, app] : [ACTIONS_BOT];
  const repositoryUrl = `${runner.serverUrl}/${name}`;
  const onCancel = cancellation();
  return {
    name,
    repositoryUrl,
    repository,
    conversations,
    authors,
    scope,
    runner: `action-${context.runId}-${scope}`,
    willRetry: false,
    temporary,
    // An artifact's own address exists only after the upload, so links go to the list on the run's page.
    downloadUrl: artifactsOf ? `${repositoryUrl}/actions/runs/${artifactsOf}#artifacts` : undefined,
    settings: lazy(() => {
      const inputs = readInputs();
      const build = buildOptionsOf(needsContainer && inputs.tex === "local" ? { ...inputs, tex: "container" } : inputs);
      const [model, noticeUrl] = [modelSettingsFrom(runner.modelVariables), noticeUrlFrom(runner.noticeUrl)];
      const lookUps = {
        online: inputs.offline === undefined ? undefined : !inputs.offline,
        variables: runner.modelVariables,
      };
      return {
        ...lookUps,
        build,
        venue: inputs.venue,
        stage: inputs.stage,
        failOn: inputs["fail-on"],
        model,
        noticeUrl,
      };
    }),
    checkOut: (commit: string) => checkoutAt(commit, findCheckout(runner, rawInput("path")), runner),
    publish(audited: Audited, pull: number | undefined): Publication {
      const target = { ...audited, repository, pull, scope, authors, onProblem: warnOf };
      const publication = new Publication(target, { relayed, personalToken: /^(gh[pou]|github_pat)_/.test(token) });
      onCancel(() => publication.cancel());
      return publication;
    },
    onCancel,
    say,
    onProblem: warnOf,
  };
}

function warnOf(error: PapergateError): void {
  const forbidden = error instanceof GitHubError && error.fault === "forbidden";
  const hint =
    " To post, Papergate needs the job's own token or an App's, with checks: write and pull-requests: write.";
  warning(plain(`${error.message}${forbidden ? hint : ""}`, 1_000));
}

function cancellation(): Site["onCancel"] {
  const actions: (() => Promise<void>)[] = [];
  return (action: () => Promise<void>): void => {
    if (actions.push(action) > 1) return;
    for (const [signal, code] of Object.entries({ SIGINT: 130, SIGTERM: 143 }))
      process.on(signal, () => void Promise.allSettled(actions.map((act) => act())).then(() => process.exit(code)));
  };
}
