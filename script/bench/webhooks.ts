// A burst of signed webhooks into `papergate serve`, beside the same burst into a server that does nothing.
import { type ChildProcess, spawn } from "node:child_process";
import { createHmac, generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Bench, Row } from "./bench.ts";

const DELIVERIES: number = 200;
const SECRET: string = "a made-up webhook secret";
const BARE_SERVER: string =
  'require("http").createServer((request, response) => request.resume().on("end", () => response.end("{}"))).listen(process.env.PORT, "127.0.0.1")';

export async function benchWebhooks({ cli, folder }: Bench): Promise<Row[]> {
  // Enough of GitHub for each job to start its process, which then finds that the sender may not write.
  const github = createServer((request, response) => {
    const answer = request.url?.includes("/contents/") ? [] : { slug: "bench", token: "made-up", permission: "read" };
    request
      .resume()
      .on("end", () => response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(answer)));
  });
  const app = {
    APP_ID: "1",
    PRIVATE_KEY: generateKeyPairSync("rsa", { modulusLength: 2048 })
      .privateKey.export({ type: "pkcs1", format: "pem" })
      .toString(),
    WEBHOOK_SECRET: SECRET,
    HOST: "127.0.0.1",
    GITHUB_API_URL: `http://127.0.0.1:${await portOf(github)}`,
  };
  const redisPort = await freePort();
  const durably = ["--appendonly", "yes", "--appendfsync", "always"];
  const redis = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(redisPort), ...durably], {
    cwd: folder("redis"),
    stdio: "ignore",
  });
  try {
    await once(redis, "spawn");
    const bare = await burstInto(["-e", BARE_SERVER], {});
    const queues = { embedded: {}, BullMQ: { REDIS_URL: `redis://127.0.0.1:${redisPort}` } };
    const rows: Row[] = [];
    for (const [name, queue] of Object.entries(queues)) {
      const milliseconds = await burstInto([cli, "serve"], {
        ...app,
        ...queue,
        PAPERGATE_DATA: join(folder("app"), name),
      });
      const detail = `${(milliseconds / bare).toFixed(1)} times a server that does nothing (${Math.round(bare)} ms)`;
      rows.push({
        name: `${DELIVERIES} webhooks at once, ${name} queue: 99th percentile`,
        value: milliseconds,
        most: 1_000,
        unit: " ms",
        detail,
      });
    }
    return rows;
  } finally {
    await stop(redis);
    github.close().closeAllConnections();
  }
}

async function burstInto(args: readonly string[], variables: Readonly<Record<string, string>>): Promise<number> {
  const port = await freePort();
  const server = spawn(process.execPath, args, {
    env: { PATH: process.env.PATH, ...variables, PORT: String(port) },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const url = `http://127.0.0.1:${port}`;
  try {
    while (!(await fetch(`${url}/healthz`).catch(() => undefined))?.ok) {
      if (server.exitCode !== null) throw new Error("The server did not start.");
      await sleep(100);
    }
    const requests = Array.from({ length: DELIVERIES }, (_, index) => deliveryOf(index));
    const started = performance.now();
    const times = await Promise.all(
      requests.map(async (request) => {
        const response = await fetch(`${url}/api/github/webhooks`, request);
        await response.text();
        if (response.status !== 200) throw new Error(`A delivery was answered with ${response.status}.`);
        return performance.now() - started;
      }),
    );
    return times.sort((a, b) => a - b)[Math.ceil(0.99 * DELIVERIES) - 1] as number;
  } finally {
    await stop(server);
  }
}

/** GitHub's own payloads are about this large. */
function deliveryOf(index: number): RequestInit {
  const user = { login: "author", type: "User" };
  const body = JSON.stringify({
    action: "created",
    installation: { id: index % 5 },
    repository: { id: index % 20, full_name: "lab/paper", default_branch: "main", description: "x".repeat(12_000) },
    issue: { number: 1 + (index % 50), body: "" },
    comment: { id: index, user, body: "/re-audit" },
    sender: user,
  });
  const signature = `sha256=${createHmac("sha256", SECRET).update(body).digest("hex")}`;
  const headers = {
    "content-type": "application/json",
    "x-github-event": "issue_comment",
    "x-github-delivery": `d${index}`,
    "x-hub-signature-256": signature,
  };
  return { method: "POST", headers, body };
}

async function portOf(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as AddressInfo).port;
}

async function freePort(): Promise<number> {
  const server = createServer();
  const port = await portOf(server);
  await once(server.close(), "close");
  return port;
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.kill()) await once(child, "close");
}
