import { getInput, setSecret } from "@actions/core";
import * as z from "zod";
import { PapergateError } from "../base/errors.ts";
import { didYouMean } from "../base/nearest.ts";
import { listed } from "../base/wording.ts";
import type { BuildOptions } from "../build/build.ts";
import { FAIL_ON } from "../findings/report.ts";
import { basicCredential } from "../github/history.ts";
import { KEY_VARIABLES, type Variables } from "../model/settings.ts";
import { SCHOLAR_KEY_VARIABLES } from "../scholar/variables.ts";
import { STAGES } from "../venue/stage.ts";

function oneOf<const Choice extends string>(choices: readonly Choice[]): z.ZodType<Choice> {
  return z.enum(choices, {
    error: ({ input }) => `It must be ${listed(choices, "or")}.${didYouMean(String(input), choices)}`,
  });
}

const text = z.string().optional();
const flag = z.stringbool({ error: "It must be true or false." }).default(false);

const inputsSchema = z.object({
  path: text,
  venue: text,
  stage: oneOf(STAGES).optional(),
  "fail-on": oneOf(FAIL_ON).optional(),
  tex: oneOf(["container", "local", "none"]).default("container"),
  image: text,
  "shell-escape": flag,
  latexmkrc: flag,
  "app-login": z
    .string()
    .regex(/^[\w-]+\[bot\]$/, "It must be an App's login, such as my-app[bot].")
    .optional(),
  offline: z.stringbool({ error: "It must be true or false." }).optional(),
});
export type Inputs = z.infer<typeof inputsSchema>;

/** An input that a workflow leaves out arrives empty. */
export function rawInput(name: keyof Inputs): string | undefined {
  const given = getInput(name) || undefined;
  // A workflow written on Windows runs on Linux.
  return name === "path" ? given?.replaceAll("\\", "/") : given;
}

export function readInputs(): Inputs {
  const given = Object.fromEntries(inputsSchema.keyof().options.map((name) => [name, rawInput(name)]));
  const parsed = inputsSchema.safeParse(given);
  if (parsed.success) return parsed.data;
  const mistakes = parsed.error.issues.map(({ path, message }) => {
    const name = String(path[0]);
    return `The workflow gives the input "${name}" the value "${given[name]}". ${message}`;
  });
  throw new PapergateError(mistakes.join("\n"));
}

export interface Secrets {
  readonly token: string | undefined;
  /** The environment's settings for the model, overruled by the inputs. */
  readonly modelVariables: Variables;
  readonly noticeUrl: string | undefined;
}

/** Masks the secrets and takes them out of the environment that other programs inherit. */
export function takeSecrets(): Secrets {
  const inputs = { PAPERGATE_MODEL: "model", PAPERGATE_MODEL_KEY: "model-key", PAPERGATE_MODEL_URL: "model-url" };
  const given = Object.entries(inputs).map(([variable, input]) => [variable, getInput(input) || process.env[variable]]);
  const modelVariables: Variables = { ...process.env, ...Object.fromEntries(given) };
  const keyNames = ["PAPERGATE_MODEL_KEY", ...Object.values({ ...KEY_VARIABLES, ...SCHOLAR_KEY_VARIABLES }).flat()];
  const keys = keyNames.flatMap((name) => modelVariables[name]?.split(",").map((key) => key.trim()));
  const token = getInput("token") || process.env.GITHUB_TOKEN || undefined;
  const noticeUrl = getInput("notify-url") || process.env.PAPERGATE_NOTIFY_URL;
  for (const secret of [token, token && basicCredential(token), noticeUrl, ...keys]) if (secret) setSecret(secret);
  for (const name of [
    "INPUT_TOKEN",
    "GITHUB_TOKEN",
    "INPUT_MODEL-KEY",
    "INPUT_NOTIFY-URL",
    "PAPERGATE_NOTIFY_URL",
    ...keyNames,
  ])
    delete process.env[name];
  return { token, modelVariables, noticeUrl };
}

export function buildOptionsOf({
  tex,
  image,
  "shell-escape": shellEscape,
  latexmkrc,
}: Inputs): BuildOptions | undefined {
  return tex === "none" ? undefined : { tex, image, shellEscape, latexmkrc };
}
