// A command's way on GitHub, from the event to the reply.
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { messageOf, PapergateError } from "../base/errors.ts";
import { prepareTex } from "../build/toolchain.ts";
import { COMMANDS } from "../commands/catalogue.ts";
import { ShelfConflict } from "../commands/checkpoint.ts";
import { helpFor } from "../commands/help.ts";
import type { Reply } from "../commands/host.ts";
import { sendNotice } from "../commands/notices.ts";
import { type Asked, commandIn } from "../commands/parse.ts";
import { markdownPen } from "../commands/pen.ts";
import { fileUrlAt } from "../github/target.ts";
import { markdownCode, markdownText } from "../report/escape.ts";
import { type AuditReply, runAuditCommand } from "./audit-commands.ts";
import { auditedAt, isPassing, optionsAt } from "./auditing.ts";
import { GitHubHost } from "./github-host.ts";
import type { Order } from "./order.ts";
import { ProgressComment } from "./progress-comment.ts";
import type { Session } from "./session.ts";
import type { Site } from "./site.ts";
import { subjectOf } from "./subject.ts";

/** Under the Action, commands in one conversation run side by side. */
const MOST_CONFLICTS: number = 8;
const ICONS: Readonly<Record<Reply["outcome"], string>> = { done: "✅", paused: "⏸️", failed: "❌" };

/** "refused" and "taken" post nothing. An "error" has been posted. */
export type Obeyed = Reply["outcome"] | "refused" | "taken" | "error";

/** With `failure`, the command is not run, and that is posted as the reason. */
export async function obey(site: Site, order: Order, failure?: Error): Promise<Obeyed> {
  const asked = commandIn(order.text);
  if (asked === undefined || !(await site.conversations.mayWrite(order.sender))) {
    // A reply would let any passer-by make Papergate post.
    site.say(`${order.sender} has no write permission, so the command is ignored.`);
    return "refused";
  }
  const name = `/${asked.command?.name ?? "papergate"}`;
  const reacted = order.utterance && site.conversations.react(order.utterance).catch(site.onProblem);
  const [comment] = await Promise.all([ProgressComment.claim(site, order, markdownCode(name)), reacted]);
  if (comment === undefined) {
    site.say("This command has been taken up already.");
    return "taken";
  }
  const heading = (icon: string, text: string): string => `### ${icon} ${markdownCode(name)} · ${markdownText(text)}`;
  site.onCancel(() =>
    comment.end(heading("⚠️", "Cancelled"), ["Its job was stopped before it had a result."], { done: false }),
  );

  let noticeUrl: string | undefined;
  const notify = async (event: string): Promise<void> => {
    if (noticeUrl && !(await sendNotice(noticeUrl, `${site.name} ${name}: ${event} ${comment.url}`)))
      site.say("The notice did not reach its webhook.");
  };
  try {
    ({ noticeUrl } = site.settings());
    if (failure) throw failure;
    const reply = await replyTo(site, order, asked, comment, notify);
    await comment.end(heading(ICONS[reply.outcome], reply.headline), reply.blocks, { ...reply.kept, done: true });
    await notify(reply.headline);
    return reply.outcome;
  } catch (error) {
    const isFinal = failure !== undefined || !site.willRetry || !isPassing(error);
    const cause = error instanceof PapergateError ? messageOf(error) : `A fault in Papergate: ${messageOf(error)}`;
    const lines = cause.split("\n").slice(0, 25);
    const title = isFinal ? heading("⚠️", "Could not run") : heading("⏳", "Trying again soon");
    // Running the Action's job again may mend a passing fault.
    await comment.end(
      title,
      lines.map((line) => markdownText(line)),
      { done: isFinal && !isPassing(error) },
    );
    if (!isFinal) throw error;
    site.say(cause);
    await notify("Could not run");
    return "error";
  }
}

async function replyTo(
  site: Site,
  order: Order,
  asked: Asked,
  comment: ProgressComment,
  notify: Session["notify"],
): Promise<AuditReply> {
  if (asked.mistake !== undefined) throw new PapergateError(asked.mistake);
  const { command, flags, input } = asked;
  const { build, model } = site.settings();
  if (command.name === "help") return helpFor(COMMANDS, markdownPen(), model);
  if (build && command.mode) void prepareTex(build);

  const subject = await subjectOf(site, order);
  const audited = auditedAt(site, subject.commit, order.isPull ? "pull request" : "paper");
  const checkout = await site.checkOut(subject.commit, subject.isFork);
  const scratch = mkdtempSync(join(site.temporary, "papergate-command-"));
  try {
    const onProgress = (step: string): void => {
      site.say(step);
      comment.show(step);
    };
    const options = { ...(await optionsAt(site, checkout)), onProgress };
    const pen = markdownPen((file, line) => fileUrlAt(audited, file, line, line));
    const session: Session = { site, order, subject, checkout, audited, options, pen, scratch, notify };
    for (let conflicts = 0; ; conflicts++) {
      const host = new GitHubHost(session, flags);
      try {
        if (command.mode) return await runAuditCommand(session, command.mode, { host, flags, input });
        return await (await command.load()).run({ host, flags, input });
      } catch (error) {
        if (!(error instanceof ShelfConflict) || conflicts === MOST_CONFLICTS) throw error;
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
    checkout.remove();
  }
}
