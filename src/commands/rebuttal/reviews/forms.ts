// What rules/rebuttal/forms.yml knows of review forms.
import * as z from "zod";
import { lazy } from "../../../base/collections.ts";
import { readDataFile } from "../../../base/data-file.ts";

const ROLES = [
  "weakness",
  "question",
  "comments",
  "general",
  "summary",
  "strength",
  "rating",
  "aspect",
  "form",
] as const;
export type Role = (typeof ROLES)[number];

interface Forms {
  readonly names: readonly (readonly [Role, RegExp])[];
  readonly keywords: readonly (readonly [Role, RegExp])[];
  readonly prompt: RegExp;
  readonly boilerplate: RegExp;
}

const LONGEST_NAME: number = 100;

const forms: () => Forms = lazy(() => {
  const patterns = z.array(z.string());
  const data = readDataFile(
    "rebuttal/forms",
    z.strictObject({
      names: z.record(z.enum(ROLES), patterns),
      keywords: z.array(z.tuple([z.enum(ROLES), z.string()])),
      prompts: patterns,
      boilerplate: patterns,
    }),
  );
  const whole = (list: readonly string[]): RegExp => new RegExp(`^(?:${list.join("|")})$`, "i");
  return {
    names: ROLES.map((role) => [role, whole(data.names[role])]),
    keywords: data.keywords.map(([role, words]) => [role, new RegExp(words, "i")]),
    prompt: new RegExp(data.prompts.join("|"), "i"),
    boilerplate: whole(data.boilerplate),
  };
});

/** The role of the field that has exactly this name. */
export function roleNamed(label: string): Role | undefined {
  if (label.length > LONGEST_NAME) return undefined;
  const name = label
    .replace(/ \([^()]*\)|（[^（）]*）/g, "")
    .replace(/\(s\)/gi, "s")
    .replace(/ ?[&/] ?/g, " and ")
    .replaceAll("’", "'")
    .replace(/[[\]:：.*]/g, "")
    .replace(/[\s_]+/g, " ")
    .trim();
  return forms().names.find(([, names]) => names.test(name))?.[0];
}

/** The role of something that is known to be a heading or a prompt. Its opening words count for most. */
export function roleSuggested(prompt: string): Role | undefined {
  const opening = openingOf(prompt);
  const byKeyword = (text: string): Role | undefined => forms().keywords.find(([, words]) => words.test(text))?.[0];
  return roleNamed(opening) ?? byKeyword(opening) ?? byKeyword(prompt);
}

/** The name that a prompt opens with: "Summary" in "[Summary] What is the paper about?". */
export function openingOf(prompt: string): string {
  return prompt.replace(/^\[/, "").split(/[\].:?]| \(| [-–—]+ | Please | List | Describe /, 1)[0] ?? "";
}

export function soundsLikePrompt(text: string): boolean {
  return forms().prompt.test(text);
}

export function isBoilerplate(line: string): boolean {
  return forms().boilerplate.test(line);
}

/** Whether the authors owe an answer to all that such a field holds. */
export function asksForAnswers(role: Role): boolean {
  return role === "weakness" || role === "question" || role === "comments";
}
