import { tmpdir } from "node:os";
import { posix } from "node:path";
import { warning } from "@actions/core";
import { context } from "@actions/github";
import { defaults } from "@actions/github/lib/utils";
import type { PapergateError } from "../base/errors.ts";
import { GitHubError } from "../github/errors.ts";
import { connect } from "../github/octokit.ts";
import { ToolingError } from "../github/outcome.ts";
import { Publication } from "../github/publication.ts";
import type { Repository } from "../github/repository.ts";
import { ACTIONS_BOT } from "../github/state.ts";
import type { Audited, Target } from "../github/target.ts";
import { plain } from "../report/escape.ts";
import { rawInput, type Secrets } from "./inputs.ts";

/** The job's surroundings. */
export interface Runner extends Secrets {
  /** OWNER/REPO. */
  readonly name: string;
  readonly repository: Repository;
  readonly serverUrl: string;
  readonly workspace: string;
  readonly temporary: string;
}

export function runnerWith({ token, modelVariables }: Secrets): Runner {
  if (!process.env.GITHUB_REPOSITORY || !context.eventName) {
    throw new ToolingError("This is not a GitHub Actions job. Elsewhere, run `papergate audit`.");
  }
  const { apiUrl, serverUrl, repo } = context;
  // Without this the context would send an Enterprise Server's token to github.com.
  const graphqlUrl = process.env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/(\/v3)?\/*$/, "")}/graphql`;
  return {
    name: `${repo.owner}/${repo.repo}`,
    // The toolkit's fetch goes through the runner's proxy.
    repository: connect({ ...repo, token, apiUrl, graphqlUrl, fetch: defaults.request?.fetch }),
    serverUrl: serverUrl.replace(/\/+$/, ""),
    token,
    modelVariables,
    workspace: process.env.GITHUB_WORKSPACE || process.cwd(),
    temporary: process.env.RUNNER_TEMP || tmpdir(),
  };
}

/** An artifact's own address exists only after the upload, so links go to the list on the run's page. */
export function auditedAt(runner: Runner, head: string, subject: Audited["subject"], runId: number): Audited {
  const repositoryUrl = `${runner.serverUrl}/${runner.name}`;
  return {
    head,
    subject,
    repositoryUrl,
    downloadUrl: runId ? `${repositoryUrl}/actions/runs/${runId}#artifacts` : undefined,
  };
}

/** Takes the inputs unchecked, since a mistake in one has to be posted too. */
export function targetFor({ repository }: Runner, audited: Audited, pull: number | undefined): Target {
  const app = rawInput("app-login");
  const scope = posix.normalize(`${rawInput("path") ?? "."}/`).replace(/^\.\/$|\/$/, "");
  const authors = app?.endsWith("[bot]") ? [ACTIONS_BOT, app] : [ACTIONS_BOT];
  return { ...audited, repository, pull, scope, authors, onProblem: warnOf };
}

function warnOf(error: PapergateError): void {
  const forbidden = error instanceof GitHubError && error.fault === "forbidden";
  const hint =
    " To post, Papergate needs the job's own token or an App's, with checks: write and pull-requests: write.";
  warning(plain(`${error.message}${forbidden ? hint : ""}`, 1_000));
}

/** Starts the check run, and sees to it that a cancelled job closes it. */
export function startPublication({ token = "" }: Runner, target: Target, relayed: boolean = false): Publication {
  const publication = new Publication(target, { relayed, personalToken: /^(gh[pou]|github_pat)_/.test(token) });
  for (const [signal, code] of [
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ] as const) {
    process.on(signal, () => void publication.cancel().finally(() => process.exit(code)));
  }
  return publication;
}
