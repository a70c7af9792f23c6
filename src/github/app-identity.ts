// The requests that an App makes as itself, and not for a repository.
import * as z from "zod";
import { Api } from "./api.ts";
import { Retries } from "./retries.ts";

export type Apps = Pick<Api["rest"]["apps"], "getAuthenticated" | "createInstallationAccessToken">;
export type Permissions = Readonly<
  Partial<Record<"contents" | "checks" | "issues" | "pull_requests", "read" | "write">>
>;

export interface Identity {
  /** What its comments are posted as. */
  readonly login: string;
  /** Undefined for an enterprise's App. */
  readonly owner: string | undefined;
}

const identityAnswer = z
  .object({ slug: z.string(), owner: z.object({ login: z.string().optional() }).nullish() })
  .transform(({ slug, owner }): Identity => ({ login: `${slug}[bot]`, owner: owner?.login }));
const conversionAnswer = z
  .object({ id: z.number(), pem: z.string(), webhook_secret: z.string(), html_url: z.url() })
  .transform(({ id, pem, webhook_secret, html_url }) => ({
    appId: String(id),
    privateKey: pem,
    secret: webhook_secret,
    url: html_url,
  }));

/** `apps` is Probot's client, which signs as the App. */
export function identityOf(apps: Apps): Promise<Identity> {
  return new Retries().send("look up the App", async () => identityAnswer.parse((await apps.getAuthenticated()).data));
}

/** A token for one repository, which lasts an hour unless it is revoked. */
export function tokenFor(
  apps: Apps,
  installation: number,
  repository: number,
  permissions: Permissions,
): Promise<string> {
  const request = { installation_id: installation, repository_ids: [repository], permissions };
  return new Retries().send(
    "get a token",
    async () => z.object({ token: z.string() }).parse((await apps.createInstallationAccessToken(request)).data).token,
  );
}

export async function revokeToken(apiUrl: string, token: string): Promise<void> {
  const api = new Api({ owner: "", repo: "", token, apiUrl });
  await api.send("revoke the token", () => api.rest.apps.revokeInstallationAccessToken());
}

export function convertManifest(apiUrl: string, code: string): Promise<z.infer<typeof conversionAnswer>> {
  const api = new Api({ owner: "", repo: "", token: undefined, apiUrl });
  return api.answer("finish the registration", conversionAnswer, () => api.rest.apps.createFromManifest({ code }));
}
