import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import { lazy } from "./collections.ts";
import { messageOf, PapergateError } from "./errors.ts";
import { installationRoot } from "./installation.ts";
import { YamlSource } from "./yaml-source.ts";

/** The bundler puts in the files of rules/ as it parsed them, since parsing YAML would be a tenth of a static audit. */
declare const PARSED_DATA: string | undefined;
const parsedData: () => Record<string, { digest: string; value: unknown }> = lazy(() =>
  JSON.parse(typeof PARSED_DATA === "string" ? PARSED_DATA : "{}"),
);

/** Reads and checks a YAML file under rules/, named without its extension: "venues/acl". */
export function readDataFile<Data>(name: string, schema: z.ZodType<Data>): Data {
  const path = `rules/${name}.yml`;
  const location = join(installationRoot(), path);
  let text: string;
  try {
    text = readFileSync(location, "utf8");
  } catch (error) {
    throw new PapergateError(`Cannot read ${path}: ${messageOf(error)}`);
  }
  const parsed = parsedData()[path];
  const isAsBundled = parsed?.digest === createHash("sha256").update(text).digest("hex");
  // Each schema is used once, so compiling it would cost more than it saves.
  const result = isAsBundled ? schema.safeParse(parsed.value, { jitless: true }) : undefined;
  return result?.success ? result.data : parseDataFile(path, text, schema);
}

export function parseDataFile<Data>(path: string, text: string, schema: z.ZodType<Data>): Data {
  const document = new YamlSource(text);
  const { fault } = document;
  if (fault) throw new PapergateError(`${path}:${fault.line}: ${fault.message}`);

  const result = schema.safeParse(document.toJS());
  if (result.success) return result.data;
  const issue = result.error.issues[0] as z.core.$ZodIssue;
  const keys = [...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])].map(asWritten);
  const { depth, line } = document.locate(keys);
  const place = keys.slice(0, depth || keys.length).join(".");
  throw new PapergateError([`${path}:${line}`, place, issue.message].filter(Boolean).join(": "));
}

/** The schema sees keys in camel case, and years as strings. */
function asWritten(key: PropertyKey): string | number {
  const text = String(key);
  return /^\d+$/.test(text) ? Number(text) : text.replace(/(?<=.)[A-Z\d]/g, (letter) => `-${letter.toLowerCase()}`);
}
