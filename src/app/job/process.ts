// A job has a process of its own. It holds no key of the App's, cannot hold up a webhook, and can be killed.
import { once } from "node:events";
import { rmSync } from "node:fs";
import { messageOf } from "../../base/errors.ts";
import { revokeToken } from "../../github/app-identity.ts";
import type { Assignment, Tidings } from "./messages.ts";
import { perform } from "./perform.ts";

export async function runJobProcess(): Promise<void> {
  if (process.send === undefined) throw new Error("--job is for the server's own use.");
  process.once("disconnect", () => process.exit(1));
  const waiting = once(process, "message");
  process.send("ready");
  const [assignment] = (await waiting) as [Assignment];
  process.removeAllListeners("disconnect");
  // The server has died. Another will run this job again, so this one must post nothing more.
  process.once("disconnect", () => {
    process.on("exit", () => rmSync(assignment.folder, { recursive: true, force: true, maxRetries: 3 }));
    setTimeout(() => process.exit(1), 2_000);
    void revokeToken(assignment.apiUrl, assignment.token)
      .catch(() => {})
      .then(() => process.exit(1));
  });
  const tell = (tidings: Tidings): void => void (process.connected && process.send?.(tidings));
  const last = await perform(assignment, tell).then(
    (outcome): Tidings => ({ kind: "done", outcome }),
    (error: unknown): Tidings => ({ kind: "failed", message: messageOf(error) }),
  );
  if (process.connected) process.send(last, () => process.exit(0));
}
