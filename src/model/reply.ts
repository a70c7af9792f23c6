import type * as z from "zod";

/** In JSON, \frac with one backslash is a form feed and "rac". Models make this slip with LaTeX. */
const SWALLOWED_COMMAND: RegExp = /[\b\f\r\t](?=[a-z])/g;
const SWALLOWED_LETTERS: Readonly<Record<string, string>> = { "\b": "b", "\f": "f", "\r": "r", "\t": "t" };

/** Servers that do not enforce a schema let a model think aloud first, or wrap its JSON in a code fence. */
export function parseReply<Reply>(text: string, schema: z.ZodType<Reply>): Reply | undefined {
  const answer = text.replace(/^\s*<think>[\s\S]*?<\/think>/, "");
  const json = answer.slice(answer.indexOf("{"), answer.lastIndexOf("}") + 1);
  const restore = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.replace(SWALLOWED_COMMAND, (found) => `\\${SWALLOWED_LETTERS[found]}`) : value;
  try {
    return schema.safeParse(JSON.parse(json, restore)).data;
  } catch {
    return undefined;
  }
}
