import { tmpdir } from "node:os";
import { context } from "@actions/github";
import { defaults } from "@actions/github/lib/utils";
import type { Conversations } from "../github/conversations.ts";
import { connect } from "../github/octokit.ts";
import { converse } from "../github/octokit-conversations.ts";
import { ToolingError } from "../github/outcome.ts";
import type { Repository } from "../github/repository.ts";
import type { Secrets } from "./inputs.ts";

/** The job's surroundings. */
export interface Runner extends Secrets {
  /** OWNER/REPO. */
  readonly name: string;
  readonly repository: Repository;
  readonly conversations: Conversations;
  readonly serverUrl: string;
  readonly workspace: string;
  readonly temporary: string;
}

export function runnerWith(secrets: Secrets): Runner {
  if (!process.env.GITHUB_REPOSITORY || !context.eventName) {
    throw new ToolingError("This is not a GitHub Actions job. Elsewhere, run `papergate audit`.");
  }
  const { apiUrl, serverUrl, repo } = context;
  // The context's own default would send an Enterprise Server's token to github.com.
  const graphqlUrl = process.env.GITHUB_GRAPHQL_URL;
  // The toolkit's fetch goes through the runner's proxy.
  const connection = { ...repo, token: secrets.token, apiUrl, graphqlUrl, fetch: defaults.request?.fetch };
  const repository = connect(connection);
  return {
    ...secrets,
    name: `${repo.owner}/${repo.repo}`,
    repository,
    conversations: converse(connection, repository),
    serverUrl: serverUrl.replace(/\/+$/, ""),
    workspace: process.env.GITHUB_WORKSPACE || process.cwd(),
    temporary: process.env.RUNNER_TEMP || tmpdir(),
  };
}
