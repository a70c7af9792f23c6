import { Redis, type RedisOptions } from "ioredis";
import { messageOf, PapergateError } from "../../base/errors.ts";

/** How long a caller waits for a Redis that has gone silent. */
export const PATIENCE_MS: number = 3000;

/** Two connections to one Redis, which both reconnect for ever, and the wording of their errors. */
export class RedisConnection {
  /** Fails at once while Redis is away: for callers that must answer a request. */
  readonly prompt: Redis;
  /** Holds its commands until Redis is back, as BullMQ requires of a worker's connection. */
  readonly patient: Redis;
  readonly #host: string;
  readonly #secrets: readonly string[];

  constructor(url: string) {
    const { host, secrets } = readUrl(url);
    this.#host = host;
    this.#secrets = secrets;
    const shared: RedisOptions = { lazyConnect: true, retryStrategy: (times) => Math.min(times * 100, 1000) };
    this.prompt = new Redis(url, {
      ...shared,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: PATIENCE_MS,
    });
    this.patient = new Redis(url, { ...shared, maxRetriesPerRequest: null });
  }

  /** Rejects unless Redis answers now. A later outage is reported once. */
  async open(onProblem: (message: string) => void): Promise<void> {
    let cause: unknown;
    for (const client of [this.prompt, this.patient]) client.on("error", (error) => (cause ??= error));
    try {
      await this.prompt.connect();
      await this.patient.connect();
      // A database that cannot be selected is only an event, after which ioredis goes on in database 0.
      if (cause) throw cause;
    } catch (error) {
      this.close();
      throw this.explain(cause ?? error);
    }
    let wasReady = true;
    this.prompt.on("ready", () => (wasReady = true));
    this.prompt.on("reconnecting", () => {
      if (wasReady) onProblem(`Lost the connection to Redis at ${this.#host}. Trying again until it is back.`);
      wasReady = false;
    });
  }

  get isReady(): boolean {
    return this.prompt.status === "ready" && this.patient.status === "ready";
  }

  async promptly<Result>(request: (client: Redis) => Promise<Result>): Promise<Result> {
    try {
      if (this.prompt.status !== "ready") throw new Error("it cannot be reached");
      return await request(this.prompt);
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** The original is not kept as a cause, since ioredis attaches the failed command, password and all. */
  explain(error: unknown): PapergateError {
    const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
    const redacted = this.#secrets.reduce((text, secret) => text.replaceAll(secret, "***"), reason);
    return new PapergateError(`Cannot use Redis at ${this.#host}: ${redacted}`);
  }

  close(): void {
    this.prompt.disconnect();
    this.patient.disconnect();
  }
}

function readUrl(text: string): { host: string; secrets: string[] } {
  try {
    const { protocol, host, pathname, search, hash, password, searchParams } = new URL(text);
    // An unescaped /, ? or # in a password makes its start look like the host.
    if (/^rediss?:$/.test(protocol) && host && /^\/?\d*$/.test(pathname) && !hash && !search.includes("@")) {
      const secrets = [password, decodeURIComponent(password), ...searchParams.getAll("password")];
      return { host, secrets: secrets.filter(Boolean) };
    }
  } catch {
    // The parser's error quotes the URL.
  }
  throw new PapergateError(
    "REDIS_URL must look like redis://user:password@host:6379/0, or rediss:// for TLS, with the password percent-encoded.",
  );
}
