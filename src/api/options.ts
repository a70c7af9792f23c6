import { statSync } from "node:fs";
import { resolve } from "node:path";
import * as z from "zod";
import { PapergateError } from "../base/errors.ts";
import { didYouMean } from "../base/nearest.ts";
import { FAIL_ON } from "../findings/report.ts";
import { type AuditOptions, PRESETS } from "../pipeline/options.ts";
import { STAGES } from "../venue/stage.ts";
import type { AuditOptions as PublicOptions } from "./papergate.d.ts";

const text = z.string().min(1);

const optionsSchema = z
  .strictObject({
    path: text,
    cwd: text,
    base: text,
    venue: text,
    stage: z.enum(STAGES),
    preset: z.enum(PRESETS),
    failOn: z.enum(FAIL_ON),
    compile: z.boolean(),
    tex: z.enum(["auto", "container", "local"]),
    image: text,
    timeoutSeconds: z.number().positive().lt(1e6),
    shellEscape: z.boolean(),
    latexmkrc: z.boolean(),
    online: z.boolean(),
    out: text,
  } satisfies { [Name in keyof PublicOptions]-?: z.ZodType<PublicOptions[Name]> })
  .partial();

/** What a caller of the package gave, checked and put in the pipeline's terms. */
export function pipelineOptionsOf(given: unknown): AuditOptions {
  const parsed = optionsSchema.safeParse(given);
  if (!parsed.success) throw new PapergateError(parsed.error.issues.flatMap(mistakesIn).join("\n"));
  const { path, base, venue, stage, preset, failOn, out, image, timeoutSeconds } = parsed.data;
  const { compile = true, tex = "auto", shellEscape = false, latexmkrc = false } = parsed.data;

  const cwd = resolve(parsed.data.cwd ?? ".");
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new PapergateError(`The option "cwd" is "${cwd}", which is not a folder.`);
  const outFolder = out === undefined ? undefined : resolve(cwd, out);
  if (outFolder !== undefined && statSync(outFolder, { throwIfNoEntry: false })?.isFile())
    throw new PapergateError(`The option "out" names a folder, but "${out}" is a file.`);
  const where = tex === "auto" && image !== undefined ? "container" : tex;
  const build = compile ? { tex: where, image, shellEscape, latexmkrc, timeoutSeconds } : undefined;
  return { cwd, path, base, venue, stage, preset, failOn, build, outFolder, online: parsed.data.online };
}

function mistakesIn(issue: z.core.$ZodIssue): string[] {
  if (issue.code === "unrecognized_keys")
    return issue.keys.map((key) => `audit() has no option "${key}".${didYouMean(key, optionsSchema.keyof().options)}`);
  const [name] = issue.path;
  if (name === undefined) return ['audit() takes an object of options, such as { path: "paper" }.'];
  return [`The option "${String(name)}" is wrong. ${issue.message}.`];
}
