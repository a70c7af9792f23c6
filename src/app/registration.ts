// One-click registration, by GitHub's manifest flow. Probot's own set-up page fetches smee-client with npx, sends the
// webhooks through smee.io, and lets any visitor replace the keys.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import type { Logger } from "pino";
import { parse } from "yaml";
import { messageOf, PapergateError } from "../base/errors.ts";
import { installationRoot } from "../base/installation.ts";
import { convertManifest } from "../github/app-identity.ts";
import { type Credentials, saveCredentials } from "./credentials.ts";
import type { AppSettings } from "./settings.ts";

export const WEBHOOK_PATH: string = "/api/github/webhooks";

/** Serves the registration page until GitHub has made the App. */
export async function register(settings: AppSettings, log: Logger): Promise<Credentials> {
  const { publicUrl, dataFolder, apiUrl } = settings;
  if (publicUrl === undefined) {
    throw new PapergateError(
      "The App is not registered yet. Set PAPERGATE_URL to the address at which GitHub can reach this server, and " +
        "start it again; or set APP_ID, PRIVATE_KEY and WEBHOOK_SECRET.",
    );
  }
  // Only whoever reads the log may register.
  const state = randomBytes(16).toString("hex");
  let registered: Credentials | undefined;
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost");
    const code = searchParams.get("code");
    if (pathname === "/healthz") return void response.end(JSON.stringify({ status: "unregistered" }));
    if (searchParams.get("state") !== state)
      return void response.writeHead(403).end("Open the address in the server's log.\n");
    if (code === null)
      return void response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(pageFor(settings, state));
    const { url, ...credentials } = await convertManifest(apiUrl, code);
    saveCredentials(credentials, dataFolder);
    registered = credentials;
    response.writeHead(302, { location: `${url}/installations/new` }).end(() => server.close().closeAllConnections());
  };
  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      log.error(messageOf(error));
      response.writeHead(502, { "content-type": "text/plain" }).end(`${messageOf(error)}\n`);
    });
  });
  await once(server.listen(settings.port, settings.host), "listening");
  log.warn(`The App is not registered. Open ${publicUrl}/register?state=${state}`);
  await once(server, "close");
  return registered as Credentials;
}

function pageFor({ publicUrl, serverUrl, organisation }: AppSettings, state: string): string {
  const manifest = {
    ...(parse(readFileSync(join(installationRoot(), "app.yml"), "utf8")) as object),
    url: publicUrl,
    hook_attributes: { url: `${publicUrl}${WEBHOOK_PATH}` },
    redirect_url: `${publicUrl}/register`,
  };
  const quoted = (text: string): string => `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
  const action = `${serverUrl}${organisation ? `/organizations/${organisation}` : ""}/settings/apps/new?state=${state}`;
  return `<!doctype html>
<title>Register Papergate</title>
<h1>Papergate</h1>
<p>GitHub will ask for a name for your private App, and then where to install it.</p>
<form method="post" action=${quoted(action)}>
<input type="hidden" name="manifest" value=${quoted(JSON.stringify(manifest))}>
<button>Register the App</button>
</form>
`;
}
