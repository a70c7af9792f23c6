import { mkdirSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { type Logger, pino } from "pino";
import { Probot, ProbotOctokit, Server } from "probot";
import { messageOf } from "../base/errors.ts";
import { version } from "../base/installation.ts";
import { credentialsFrom } from "./credentials.ts";
import { type Delivery, jobFrom } from "./intake.ts";
import { openQueue } from "./queue/open.ts";
import type { Queue } from "./queue/queue.ts";
import { register, WEBHOOK_PATH } from "./registration.ts";
import { type AppSettings, appSettingsFrom } from "./settings.ts";
import { Supervisor } from "./supervisor.ts";

/** Probot logs a failed delivery whole, and a comment may hold confidential reviews. */
const UNLOGGED: readonly string[] = ["event.payload", "err.event", "err.aggregateErrors", "err.errors", "req.headers"];

/** Resolves once the server listens. It then runs until SIGINT or SIGTERM. */
export async function serve(): Promise<void> {
  const settings = appSettingsFrom(process.env);
  const { host, port, apiUrl, dataFolder, redisUrl, lockSeconds, retrySeconds, workers } = settings;
  const log = pino({ name: "papergate", level: settings.logLevel, redact: { paths: [...UNLOGGED], remove: true } });
  mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
  const credentials = credentialsFrom(process.env, dataFolder) ?? (await register(settings, log));

  const queue = await openQueue({
    folder: join(dataFolder, "queue"),
    redisUrl,
    lockSeconds,
    retrySeconds,
    onProblem: (message, job) => log.error({ job: job?.id }, message),
  });
  // Probot would retry a rate limit without end, and hold a worker meanwhile.
  const Octokit = ProbotOctokit.defaults({ throttle: { enabled: false }, retry: { enabled: false } });
  const App = Probot.defaults({ ...credentials, baseUrl: apiUrl, log, Octokit });
  const server = new Server({ host, port, log, webhookPath: WEBHOOK_PATH, enableStaticFiles: false, Probot: App });
  const stop = async (): Promise<void> => void (await Promise.allSettled([server.stop(), queue.close()]));
  try {
    let supervisor: Supervisor | undefined;
    await server.load(async (probot, { addHandler }) => {
      probot.onAny((delivery) => store(delivery, queue, settings, log));
      addHandler((request, response) => answerHealth(request, response, queue));
      supervisor = new Supervisor(settings, (await probot.auth()).rest.apps, queue, log);
    });
    await server.start();
    if (supervisor && workers > 0) queue.work(supervisor.handle, workers);
  } catch (error) {
    await stop();
    throw error;
  }
  log.info({ version: version(), queue: queue.kind, workers }, "Ready");
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void stop().then(() => process.exit(0)));
}

/** GitHub hears of success only once the job is stored. If that fails it gets a 500, and the delivery can be sent again. */
async function store(delivery: Delivery, queue: Queue, { allowed }: AppSettings, log: Logger): Promise<void> {
  const about = { delivery: delivery.id, event: delivery.name };
  const job = jobFrom(delivery, allowed);
  if (typeof job === "string") log.info(about, `Ignored. ${job}`);
  else log.info({ ...about, job: job.id }, (await queue.add(job)) ? "Queued" : "Ignored. It has been queued before.");
}

async function answerHealth(request: IncomingMessage, response: ServerResponse, queue: Queue): Promise<boolean> {
  if (request.url?.split("?")[0] !== "/healthz") return false;
  const health = await queue.counts().then(
    (counts) => ({ status: "ok", ...counts }),
    (error: unknown) => ({ status: "failing", cause: messageOf(error) }),
  );
  response.writeHead(health.status === "ok" ? 200 : 503, { "content-type": "application/json" });
  response.end(JSON.stringify({ version: 1, queue: queue.kind, ...health }));
  return true;
}
