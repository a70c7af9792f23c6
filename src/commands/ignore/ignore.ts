import { PapergateError } from "../../base/errors.ts";
import { clipped, counted } from "../../base/wording.ts";
import type { Invocation, Reply } from "../host.ts";

const LONGEST_REASON: number = 300;
/** The gate counts a broken build whatever is silenced. */
const BREAKS_BUILD: RegExp = /^build\/error$/;

export async function run({ host, flags, input }: Invocation): Promise<Reply> {
  const { pen } = host;
  const atIssue = await host.findingsAtIssue(flags.finding as string | undefined);
  // One comment may hold several findings, and a rule's id picks among them.
  const [word = ""] = input.split(/\s/);
  const named = atIssue.filter(({ rule }) => rule === word);
  const findings = named.length > 0 ? named : atIssue;
  if (findings.some(({ rule }) => BREAKS_BUILD.test(rule)))
    throw new PapergateError("An error that stops the build cannot be dismissed.");

  const reason = clipped(input.slice(named.length > 0 ? word.length : 0), LONGEST_REASON);
  const how = await host.dismiss(findings, host.requester, reason);
  return {
    outcome: "done",
    headline: `${counted(findings.length, "finding")} dismissed`,
    blocks: [
      pen.bullets(findings.map(({ title, rule }) => `${pen.text(title)} (${pen.code(rule)})`)),
      `By ${pen.code(host.requester)}${reason ? `: ${pen.text(reason)}` : ", with no reason given."}`,
      how,
    ],
  };
}
