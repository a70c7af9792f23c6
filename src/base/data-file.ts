import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as z from "zod";
import { lazy } from "./collections.ts";
import { digestOf } from "./digest.ts";
import { messageOf, PapergateError } from "./errors.ts";
import { installationRoot } from "./installation.ts";
import { YamlSource } from "./yaml-source.ts";

/** By name: the digest of a file's text, and what its schema makes of it. */
export type CheckedData = Readonly<Record<string, { readonly digest: string; readonly json: string }>>;

/** The bundler puts in the files that an audit reads, since parsing and checking them would be a fifth of a static one. */
declare const CHECKED_DATA: CheckedData | undefined;
const checkedData: CheckedData = typeof CHECKED_DATA === "object" ? CHECKED_DATA : {};

/** Each file that `dataFile` was asked for, with its reader. */
export const DATA_FILES: Map<string, () => unknown> = new Map();

/** A file that an audit reads, on first use. Its schema must give what JSON can hold, and is built only if needed. */
export function dataFile<Data>(name: string, schemaOf: () => z.ZodType<Data>): () => Data {
  const read = lazy((): Data => {
    const text = textOfDataFile(name);
    const checked = checkedData[name];
    if (checked?.digest === digestOf(text)) return JSON.parse(checked.json) as Data;
    return parseDataFile(`rules/${name}.yml`, text, schemaOf());
  });
  DATA_FILES.set(name, read);
  return read;
}

/** Reads and checks a YAML file under rules/, named without its extension: "venues/acl". */
export function readDataFile<Data>(name: string, schema: z.ZodType<Data>): Data {
  return parseDataFile(`rules/${name}.yml`, textOfDataFile(name), schema);
}

export function textOfDataFile(name: string): string {
  const path = `rules/${name}.yml`;
  const location = join(installationRoot(), path);
  try {
    return readFileSync(location, "utf8");
  } catch (error) {
    throw new PapergateError(`Cannot read ${path}: ${messageOf(error)}`);
  }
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
