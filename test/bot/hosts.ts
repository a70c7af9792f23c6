// The same conversation with Papergate, through signed webhooks into the App or through the workflows that `init` writes.
import { expect } from "vitest";
import { commandWorkflow } from "../../src/cli/workflows.ts";
import { paperOnGitHub, WORKFLOW } from "../action/paper.ts";
import { USES } from "../support/actions/step-runner.ts";
import { startApp } from "../support/app.ts";
import { folderWith } from "../support/folder.ts";
import { commentEvent, pullRequestEvent, replyEvent } from "../support/github/events.ts";

export const COMMAND_WORKFLOW = Object.values(commandWorkflow({ uses: USES }))[0];
export const HOSTS = ["App", "Action"];

export async function botOn(host: string, installed: string, files, { tex = "none", env = {} } = {}) {
  const { site, run, lastCheck } = await paperOnGitHub(installed, { tex }, files);
  const app = host === "App" ? await startApp(installed, site, { PAPERGATE_TEX: tex, ...env }) : undefined;
  const viaAction = (event, inputs = {}) =>
    run(event, {
      workflow: event.name === "pull_request" ? WORKFLOW : COMMAND_WORKFLOW,
      inputs,
      env: { PAPERGATE_CACHE: folderWith(), ...env },
    });
  async function send(event) {
    if (app) {
      expect(await app.deliver(event)).toBe(200);
      await app.idle();
    }
    const log = app ? JSON.stringify(app.log.slice(-12)) : (await viaAction(event)).log;
    expect(site.refusals, log).toEqual([]);
  }
  return {
    site,
    app,
    send,
    viaAction,
    lastCheck,
    audit: (pull: number) => send(pullRequestEvent(site, pull)),
    /** Gives Papergate's one reply, without its hidden state. */
    async say(number: number, text: string) {
      const before = (await site.comments(number)).length;
      await send(await commentEvent(site, number, text));
      const replies = (await site.comments(number)).slice(before).filter(isCommandReply);
      expect(replies).toHaveLength(1);
      return shown(replies[0]);
    },
    async reply(pull: number, to, text: string) {
      await send(await replyEvent(site, pull, to, text));
      return shown((await site.inlineComments(pull)).findLast(isCommandReply));
    },
  };
}

export function isCommandReply({ body, user }) {
  return body.startsWith("<!-- papergate:command:") && user.login.endsWith("[bot]");
}

export function shown({ body }) {
  return body.replace(/^<!--.*?-->\s*/, "");
}
