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
    const reply: unknown = JSON.parse(json, restore);
    const parsed = schema.safeParse(reply);
    for (const issue of parsed.error?.issues ?? []) mendCapitals(reply, issue);
    return parsed.data ?? schema.safeParse(reply).data;
  } catch {
    return undefined;
  }
}

/** Anthropic does not promise that an enum's value keeps its capitals. */
function mendCapitals(reply: unknown, issue: z.core.$ZodIssue): void {
  const field = issue.path.at(-1);
  if (issue.code !== "invalid_value" || field === undefined) return;
  const holder = issue.path.slice(0, -1).reduce<object>((outer, key) => Reflect.get(outer, key), reply as object);
  const given = String(Reflect.get(holder, field)).toLowerCase();
  const meant = issue.values.find((value) => String(value).toLowerCase() === given);
  if (meant !== undefined) Reflect.set(holder, field, meant);
}
