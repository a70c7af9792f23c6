import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isNode, LineCounter, parseDocument } from "yaml";
import type * as z from "zod";
import { messageOf, PapergateError } from "./errors.ts";
import { installationRoot } from "./installation.ts";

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
  return parseDataFile(path, text, schema);
}

export function parseDataFile<Data>(path: string, text: string, schema: z.ZodType<Data>): Data {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const mistake = (offset: number, message: string): PapergateError =>
    new PapergateError(`${path}:${lineCounter.linePos(offset).line}: ${message}`);
  const [broken] = document.errors;
  if (broken) throw mistake(broken.pos[0], broken.message);

  const result = schema.safeParse(document.toJS());
  if (result.success) return result.data;
  const issue = result.error.issues[0] as z.core.$ZodIssue;
  const keys = [...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])].map(asWritten);
  for (let depth = keys.length; depth > 0; depth--) {
    const node = document.getIn(keys.slice(0, depth), true);
    if (isNode(node)) throw mistake(node.range?.[0] ?? 0, `${keys.slice(0, depth).join(".")}: ${issue.message}`);
  }
  throw mistake(0, [keys.join("."), issue.message].filter(Boolean).join(": "));
}

/** The schema sees keys in camel case, and years as strings. */
function asWritten(key: PropertyKey): string | number {
  const text = String(key);
  return /^\d+$/.test(text) ? Number(text) : text.replace(/(?<=.)[A-Z\d]/g, (letter) => `-${letter.toLowerCase()}`);
}
