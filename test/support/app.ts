// `papergate serve` as a process of its own, and GitHub's side of its webhooks.
import { spawn } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished, vi } from "vitest";
import { TEST_IMAGE } from "./container.ts";
import { folderWith } from "./folder.ts";
import { PRIVATE_KEY } from "./github/emulator.ts";
import { freePort } from "./redis.ts";

export const SECRET = "a made-up webhook secret";

export function until<Value>(check: () => Value | Promise<Value>) {
  return vi.waitUntil(check, { timeout: 100_000, interval: 50 });
}

/** `installed` is a staged copy of Papergate. Resolves once the server has logged `readyAt`. */
export async function startApp(installed: string, site, variables = {}, readyAt = /^Ready$/) {
  const port = await freePort();
  const env = {
    ...process.env,
    APP_ID: "2",
    PRIVATE_KEY,
    WEBHOOK_SECRET: SECRET,
    HOST: "127.0.0.1",
    PORT: String(port),
    GITHUB_API_URL: site.urls.apiUrl,
    PAPERGATE_DATA: folderWith(),
    PAPERGATE_TEX: "none",
    PAPERGATE_IMAGE: TEST_IMAGE,
    PAPERGATE_CONTAINER_ENGINE: "podman",
    PAPERGATE_RETRY_SECONDS: "0.2",
    ...variables,
  };
  const server = spawn(process.execPath, [join(installed, "dist/cli.js"), "serve"], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const closed = once(server, "close");
  onTestFinished(async () => void (server.kill() && (await closed)));
  const log = [];
  let errors = "";
  createInterface(server.stdout).on("line", (line) => log.push(JSON.parse(line)));
  server.stderr.on("data", (text) => (errors += text));
  let hasEnded = false;
  void closed.then(() => (hasEnded = true));
  await until(() => hasEnded || log.some(({ msg }) => readyAt.test(msg)));
  if (hasEnded) throw new Error(`It exited with ${server.exitCode}: ${errors}`);

  const url = `http://127.0.0.1:${port}`;
  const health = async () => (await fetch(`${url}/healthz`)).json();
  async function deliver({ name, payload }, { id = randomUUID(), secret = SECRET } = {}) {
    const body = JSON.stringify({ installation: { id: 2 }, ...payload });
    const headers = {
      "content-type": "application/json",
      "x-github-event": name,
      "x-github-delivery": id,
      "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
    };
    return (await fetch(`${url}/api/github/webhooks`, { method: "POST", headers, body })).status;
  }
  const idle = () =>
    until(async () =>
      Object.entries(await health()).every(([key, count]) => !/waiting|running/.test(key) || count === 0),
    );
  const outcomes = () => log.filter(({ msg }) => msg === "Finished").map(({ outcome }) => outcome);
  return { server, closed, env, url, log, health, deliver, idle, outcomes };
}
