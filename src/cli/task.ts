import { statSync } from "node:fs";
import { PapergateError } from "../base/errors.ts";
import type { AuditCommand, Task } from "../commands/catalogue.ts";
import type { Invocation } from "../commands/host.ts";
import { noticeUrlFrom, sendNotice } from "../commands/notices.ts";
import { modelSettingsFrom } from "../model/settings.ts";
import { isMarkdownEntry } from "../paper/markdown/entry.ts";
import { locate } from "../pipeline/location.ts";
import { refusePackaged } from "../pipeline/packaged.ts";
import { temporaryFolder } from "../pipeline/temporary-folder.ts";
import { stack } from "../report/summary/layout.ts";
import { type AuditFlags, auditCommand, buildOptionsOf, outFolderOf } from "./audit.ts";
import { LocalHost } from "./local-host.ts";
import { startProgress } from "./progress.ts";

export type TaskFlags = AuditFlags & { readonly write?: boolean; readonly paper?: string };

export function modeCommand(
  { mode, argument }: AuditCommand,
  given: readonly string[],
  flags: AuditFlags,
): Promise<number> {
  if (argument === undefined) {
    if (given.length > 1) throw new PapergateError(`Give one main file or folder, not "${given.join(" ")}".`);
    return auditCommand(given[0] ?? ".", { ...flags, mode });
  }
  const { path = ".", words } = splitOffPath(given);
  return auditCommand(path, { ...flags, mode, ...(words.length > 0 && { focus: words.join(" ") }) });
}

/** Exits 1 when the command ran and its result did not pass. A pause is no failure. */
export async function taskCommand(task: Task, given: readonly string[], flags: TaskFlags): Promise<number> {
  // To a command that takes text, a Markdown file may be that text.
  const isMarkdown = task.argument === undefined && given.length === 1 && isMarkdownEntry(given[0] ?? "");
  const { path = flags.paper, words } = isMarkdown ? { path: given[0], words: [] } : splitOffPath(given);
  if (task.argument === undefined && words.length > 0)
    throw new PapergateError(`There is no folder or main file "${words[0]}".`);
  const own: Record<string, string | true | undefined> = {
    ...Object.fromEntries(task.options.map(({ name }) => [name, flags[name as keyof TaskFlags]])),
    paper: path,
  };
  // On GitHub, the thread says which finding is meant.
  if (task.name === "ignore") own.finding = words.shift();
  const { venue, stage, preset, base, write } = flags;
  const model =
    task.model === "no" && !/^(continue|help)$/.test(task.name) ? undefined : modelSettingsFrom(process.env);
  const options = { cwd: process.cwd(), path, venue, stage, preset, base, model, build: buildOptionsOf(flags) };
  const noticeUrl = noticeUrlFrom(process.env.PAPERGATE_NOTIFY_URL);
  const notify = async (event: string): Promise<void> => {
    if (noticeUrl && !(await sendNotice(noticeUrl, `papergate ${task.name}: ${event}`)))
      process.stderr.write("The notice to PAPERGATE_NOTIFY_URL did not arrive.\n");
  };

  if (path !== undefined && (write || base)) refusePackaged(locate(options.cwd, path), write ? "--write" : "--base");
  const out = outFolderOf(flags);
  const { path: scratch } = await temporaryFolder("papergate-command-");
  const progress = startProgress(process.stderr);
  const host = new LocalHost({ options, scratch, out, write, progress: progress.show, notify });
  const invocation: Invocation = { host, flags: own, input: words.join(" ") };
  const reply = await (await task.load()).run(invocation).finally(progress.stop);
  process.stdout.write(`${stack([host.pen.strong(reply.headline), ...reply.blocks])}\n`);
  await notify(reply.headline);
  return reply.outcome === "failed" ? 1 : 0;
}

/** As with `audit`, a folder or a main file names the paper. It may come first or last. */
function splitOffPath(given: readonly string[]): { path: string | undefined; words: string[] } {
  const namesPaper = (word: string | undefined): boolean => {
    try {
      return word !== undefined && (statSync(word).isDirectory() || /\.(tex|ltx|latex|zip|pdf)$/i.test(word));
    } catch {
      return false;
    }
  };
  const at = [0, given.length - 1].find((index) => namesPaper(given[index]));
  return { path: at === undefined ? undefined : given[at], words: given.filter((_, index) => index !== at) };
}
