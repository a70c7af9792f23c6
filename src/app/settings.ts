// The App's settings, all from the environment. Probot's own names are kept.
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import * as z from "zod";
import { PapergateError } from "../base/errors.ts";
import { noticeUrlFrom } from "../commands/notices.ts";
import { modelSettingsFrom, type Variables } from "../model/settings.ts";

const address = z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ""));
const count = z.coerce.number().int().min(0);
const seconds = z.coerce.number().positive();

const variablesSchema = z.object({
  HOST: z.string().default("localhost"),
  PORT: count.min(1).max(65_535).default(3000),
  LOG_LEVEL: z.enum(["trace", "debug", "info", "warn", "error", "fatal"]).default("info"),
  GHE_HOST: z.string().optional(),
  GHE_PROTOCOL: z.enum(["http", "https"]).default("https"),
  GH_ORG: z
    .string()
    .regex(/^[\w-]+$/)
    .optional(),
  GITHUB_SERVER_URL: address.optional(),
  GITHUB_API_URL: address.optional(),
  GITHUB_GRAPHQL_URL: address.optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/ }).optional(),
  PAPERGATE_URL: address.optional(),
  PAPERGATE_DATA: z.string().optional(),
  PAPERGATE_INSTALLATIONS: z.string().optional(),
  PAPERGATE_WORKERS: count.default(2),
  PAPERGATE_DAILY_TOKENS: count.default(5_000_000),
  PAPERGATE_TEX: z.enum(["container", "none"]).default("container"),
  PAPERGATE_IMAGE: z.string().optional(),
  PAPERGATE_LOCK_SECONDS: seconds.default(30),
  PAPERGATE_RETRY_SECONDS: seconds.default(30),
});

export interface AppSettings {
  readonly host: string;
  readonly port: number;
  readonly logLevel: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly graphqlUrl: string | undefined;
  /** Where GitHub reaches this server. Only registration needs it. */
  readonly publicUrl: string | undefined;
  readonly organisation: string | undefined;
  readonly redisUrl: string | undefined;
  readonly dataFolder: string;
  /** Installation ids and account names, in lower case. Undefined to serve the App's owner alone. */
  readonly allowed: readonly string[] | undefined;
  readonly workers: number;
  /** Undefined when no model is configured. */
  readonly dailyTokens: number | undefined;
  readonly tex: "container" | "none";
  readonly image: string | undefined;
  readonly lockSeconds: number;
  readonly retrySeconds: number;
}

export function appSettingsFrom(environment: Variables): AppSettings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
  const parsed = variablesSchema.safeParse(given);
  // The values are not repeated: an address may hold a password.
  if (!parsed.success)
    throw new PapergateError(
      parsed.error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`).join("\n"),
    );
  // A mistake in these should stop the start, and not every job.
  const model = modelSettingsFrom(environment);
  noticeUrlFrom(environment.PAPERGATE_NOTIFY_URL);

  const set = parsed.data;
  const enterprise = set.GHE_HOST && `${set.GHE_PROTOCOL}://${set.GHE_HOST}`;
  const besideApi = set.GITHUB_API_URL?.replace("//api.", "//").replace(/\/api\/v3$/, "");
  const serverUrl = set.GITHUB_SERVER_URL ?? enterprise ?? besideApi ?? "https://github.com";
  const usualFolder = join(environment.XDG_STATE_HOME || join(homedir(), ".local", "state"), "papergate");
  return {
    host: set.HOST,
    port: set.PORT,
    logLevel: set.LOG_LEVEL,
    serverUrl,
    apiUrl:
      set.GITHUB_API_URL ?? (serverUrl === "https://github.com" ? "https://api.github.com" : `${serverUrl}/api/v3`),
    graphqlUrl: set.GITHUB_GRAPHQL_URL,
    publicUrl: set.PAPERGATE_URL,
    organisation: set.GH_ORG,
    redisUrl: set.REDIS_URL,
    dataFolder: resolve(set.PAPERGATE_DATA ?? usualFolder),
    allowed: set.PAPERGATE_INSTALLATIONS?.toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean),
    workers: set.PAPERGATE_WORKERS,
    dailyTokens: model && set.PAPERGATE_DAILY_TOKENS,
    tex: set.PAPERGATE_TEX,
    image: set.PAPERGATE_IMAGE,
    lockSeconds: set.PAPERGATE_LOCK_SECONDS,
    retrySeconds: set.PAPERGATE_RETRY_SECONDS,
  };
}
