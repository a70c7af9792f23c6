// Gives each job its token, its folder and its process, and sees that all three are gone afterwards.
import { mkdir, mkdtemp, readdir, rm, stat } from "node:fs/promises";
import { constants, setPriority } from "node:os";
import { join } from "node:path";
import { execaNode } from "execa";
import type { Logger } from "pino";
import { digestOf } from "../base/digest.ts";
import { messageOf } from "../base/errors.ts";
import { installationRoot } from "../base/installation.ts";
import {
  type Apps,
  type Identity,
  identityOf,
  type Permissions,
  revokeToken,
  tokenFor,
} from "../github/app-identity.ts";
import { SECRET_VARIABLES } from "./credentials.ts";
import { type Work, workSchema } from "./intake.ts";
import type { Assignment, Grant, Tidings } from "./job/messages.ts";
import { Purse } from "./purse.ts";
import { MAX_ATTEMPTS } from "./queue/attempt.ts";
import type { Handler, Job, Queue, Turn } from "./queue/queue.ts";
import type { AppSettings } from "./settings.ts";

/** A token lasts an hour. */
const JOB_MILLISECONDS: number = 55 * 60_000;
const GRACE_MILLISECONDS: number = 5_000;
const MOST_TOKENS_FOR_A_JOB: number = 1_000_000;

const FOR_AN_AUDIT: Permissions = { contents: "read", checks: "write", pull_requests: "write" };
const FOR_A_COMMAND: Permissions = { ...FOR_AN_AUDIT, contents: "write", issues: "write" };

export class Supervisor {
  readonly #settings: AppSettings;
  readonly #apps: Apps;
  readonly #queue: Queue;
  readonly #log: Logger;
  #identity: Identity | undefined;

  constructor(settings: AppSettings, apps: Apps, queue: Queue, log: Logger) {
    this.#settings = settings;
    this.#apps = apps;
    this.#queue = queue;
    this.#log = log;
  }

  readonly handle: Handler = async (job: Job, turn: Turn): Promise<void> => {
    const { serverUrl, apiUrl, graphqlUrl, tex, image, allowed, dataFolder } = this.#settings;
    const work = workSchema.parse(job.payload);
    const log = this.#log.child({ job: job.id, repository: work.repository.name, attempt: turn.attempt });
    this.#identity ??= await identityOf(this.#apps);
    const { login, owner } = this.#identity;
    if (allowed === undefined && owner !== undefined && !isOwnedBy(work, owner))
      return log.warn(`Ignored. Without PAPERGATE_INSTALLATIONS, only the repositories of ${owner} are served.`);

    const started = Date.now();
    const cleanUps: (() => Promise<unknown>)[] = [];
    try {
      const folder = await jobFolder(join(dataFolder, "jobs"), job);
      cleanUps.push(() => rm(folder, { recursive: true, force: true, maxRetries: 3 }));
      const permissions = work.task.kind === "command" ? FOR_A_COMMAND : FOR_AN_AUDIT;
      const token = await tokenFor(this.#apps, work.installation, work.repository.id, permissions);
      cleanUps.push(() => revokeToken(apiUrl, token));
      const purse = new Purse(this.#queue, this.#settings.dailyTokens ?? 0);
      const tokens = Math.min(await purse.left(), MOST_TOKENS_FOR_A_JOB);

      const cache = join(dataFolder, "cache", String(work.repository.id));
      const places = { serverUrl, apiUrl, graphqlUrl, tex, image, folder, cache };
      const assignment = { ...places, id: job.id, work, token, login, tokens, willRetry: !turn.isLast };
      const unreachable = (error: unknown): false => {
        log.warn(messageOf(error));
        return false;
      };
      const run = (isHopeless: boolean): Promise<Tidings | undefined> =>
        runProcess({ ...assignment, isHopeless }, turn.signal, async (tidings) => {
          if (tidings.kind === "log") log[tidings.level](tidings.message);
          if (tidings.kind === "settle") await purse.settle(tidings.reserved, tidings.spent).catch(unreachable);
          if (tidings.kind !== "reserve") return undefined;
          return { ticket: tidings.ticket, isGranted: await purse.reserve(tidings.tokens).catch(unreachable) };
        });
      let last = await run(turn.attempt > MAX_ATTEMPTS);
      // The authors must not be left with a check that runs for ever.
      if (last === undefined && turn.attempt === MAX_ATTEMPTS && !turn.signal.aborted) last = await run(true);
      if (last?.kind !== "done") throw new Error(last?.kind === "failed" ? last.message : "The job's process died.");
      log.info({ outcome: last.outcome, milliseconds: Date.now() - started, tokens: purse.spent }, "Finished");
    } finally {
      for (const cleanUp of cleanUps) await cleanUp().catch((error: unknown) => log.warn(messageOf(error)));
    }
  };
}

function isOwnedBy({ repository }: Work, owner: string): boolean {
  return repository.name.toLowerCase().startsWith(`${owner.toLowerCase()}/`);
}

/** Also removes what a crash left: this job's earlier folder, and any that is too old to be in use. */
async function jobFolder(parent: string, { id }: Job): Promise<string> {
  const prefix = `${digestOf(id, 12)}-`;
  await mkdir(parent, { recursive: true });
  for (const name of await readdir(parent)) {
    const age = Date.now() - ((await stat(join(parent, name)).catch(() => undefined))?.mtimeMs ?? Date.now());
    if (name.startsWith(prefix) || age > 2 * JOB_MILLISECONDS)
      await rm(join(parent, name), { recursive: true, force: true, maxRetries: 3 });
  }
  return mkdtemp(join(parent, prefix));
}

function lowerPriority(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended already, or the server runs at a lower priority still.
  }
}

/** Gives the job's last word. Undefined if it died, or was stopped, without one. */
async function runProcess(
  assignment: Assignment,
  stop: AbortSignal,
  hear: (tidings: Tidings) => Promise<Grant | undefined>,
): Promise<Tidings | undefined> {
  stop.throwIfAborted();
  const { folder, work } = assignment;
  const inherited = Object.entries(process.env).filter(([name]) => !SECRET_VARIABLES.includes(name));
  const own = { TMPDIR: folder, PAPERGATE_CACHE: join(folder, "cache"), GITHUB_REPOSITORY: work.repository.name };
  const child = execaNode(join(installationRoot(), "dist", "app.js"), ["--job"], {
    env: { ...Object.fromEntries(inherited), ...own },
    extendEnv: false,
    // With --env-file it would load the App's keys again.
    nodeOptions: [],
    stdio: ["ignore", "ignore", "pipe"],
    serialization: "json",
    buffer: false,
    reject: false,
    // It sees for itself that the server has gone, and then revokes its token.
    cleanup: false,
    cancelSignal: stop,
    timeout: JOB_MILLISECONDS,
    // SIGTERM comes first, so that it can remove its container.
    forceKillAfterDelay: GRACE_MILLISECONDS,
  });
  // A webhook must be answered in seconds, and a job can wait.
  child.once("spawn", () => lowerPriority(child.pid as number));
  child.stderr.on("data", (text: Buffer) => hear({ kind: "log", level: "warn", message: text.toString().trim() }));
  const send = (message: Assignment | Grant): boolean => child.send(message, () => {});
  let last: Tidings | undefined;
  child.on("message", (tidings: Tidings | "ready") => {
    if (tidings === "ready") send(assignment);
    else if (tidings.kind === "done" || tidings.kind === "failed") last = tidings;
    else void hear(tidings).then((grant) => grant && send(grant));
  });
  await child;
  return last;
}
