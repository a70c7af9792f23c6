// What makes this server a particular App: from the environment, or from the file that registration wrote.
import { createPrivateKey } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import * as z from "zod";
import { messageOf, PapergateError } from "../base/errors.ts";
import type { Variables } from "../model/settings.ts";

const CREDENTIALS_VERSION = 1;
const FILE: string = "credentials.json";
/** Probot falls back on the first, and the others come from examples. Anyone could sign with them. */
const KNOWN_SECRETS: RegExp = /^(development|secret|change-?me|password)?$/i;

export const SECRET_VARIABLES: readonly string[] = ["PRIVATE_KEY", "PRIVATE_KEY_PATH", "WEBHOOK_SECRET", "REDIS_URL"];

const storedSchema = z.object({
  version: z.literal(CREDENTIALS_VERSION),
  appId: z.string(),
  privateKey: z.string(),
  secret: z.string(),
});
export type Credentials = Omit<z.infer<typeof storedSchema>, "version">;

/** Undefined if the App has yet to be registered. */
export function credentialsFrom(environment: Variables, dataFolder: string): Credentials | undefined {
  const { APP_ID, PRIVATE_KEY, PRIVATE_KEY_PATH, WEBHOOK_SECRET = "" } = environment;
  const found =
    APP_ID || PRIVATE_KEY || PRIVATE_KEY_PATH
      ? { appId: APP_ID?.trim() ?? "", privateKey: keyFrom(environment), secret: WEBHOOK_SECRET }
      : stored(join(dataFolder, FILE));
  if (found === undefined) return undefined;
  if (!/^\d+$/.test(found.appId)) throw new PapergateError("APP_ID must be the App's number, from its settings page.");
  if (KNOWN_SECRETS.test(found.secret.trim())) {
    throw new PapergateError(
      "WEBHOOK_SECRET is unset or a default, so anyone could forge a webhook. Set a random one, here and in the App's settings.",
    );
  }
  return found;
}

export function saveCredentials(credentials: Credentials, dataFolder: string): void {
  writeFileAtomic.sync(join(dataFolder, FILE), JSON.stringify({ version: CREDENTIALS_VERSION, ...credentials }), {
    mode: 0o600,
  });
}

/** As people set it: with real line ends, with "\n" for them, in quotes, or in Base64. */
function keyFrom({ PRIVATE_KEY, PRIVATE_KEY_PATH }: Variables): string {
  if (!PRIVATE_KEY && !PRIVATE_KEY_PATH)
    throw new PapergateError("APP_ID is set, but not PRIVATE_KEY or PRIVATE_KEY_PATH.");
  try {
    const given = PRIVATE_KEY || readFileSync(PRIVATE_KEY_PATH ?? "", "utf8");
    const text = given.includes("-----") ? given : Buffer.from(given, "base64").toString();
    const pem = /-----BEGIN.*-----/s.exec(text.replaceAll("\\n", "\n"))?.[0] ?? "";
    return createPrivateKey(pem).export({ type: "pkcs8", format: "pem" }).toString();
  } catch (error) {
    throw new PapergateError(
      `${PRIVATE_KEY ? "PRIVATE_KEY" : "PRIVATE_KEY_PATH"} does not give a private key in PEM form: ${messageOf(error)}`,
    );
  }
}

function stored(path: string): Credentials | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return storedSchema.parse(JSON.parse(readFileSync(path, "utf8")));
  } catch {
    throw new PapergateError(
      `${path} is damaged, or a newer Papergate wrote it. Set APP_ID, PRIVATE_KEY and WEBHOOK_SECRET.`,
    );
  }
}
