// `/rebuttal` as a reply to one of Papergate's own findings.
import * as z from "zod";
import { PapergateError } from "../../base/errors.ts";
import { clipped } from "../../base/wording.ts";
import { Grounds } from "../../model/grounding/grounds.ts";
import { tagged } from "../../review/exhibits.ts";
import type { Invocation, Reply } from "../host.ts";
import { prompts } from "./briefs.ts";
import type { Desk } from "./desk.ts";

const replySchema = z.object({ reasoning: z.string(), decision: z.enum(["withdraw", "uphold"]), quote: z.string() });

export async function reconsider(desk: Desk, { host, flags, input }: Invocation): Promise<Reply> {
  const { pen } = host;
  const [finding, other] = await host.findingsAtIssue(flags.finding as string | undefined);
  if (finding === undefined || other !== undefined)
    throw new PapergateError("There are several findings here. /ignore, with a rule's id, dismisses one of them.");
  if (input === "") throw new PapergateError("Give your argument after the command.");
  const { rule, title, quote, explanation } = finding;
  const exhibit = tagged("finding", `rule: ${rule}\ntitle: ${title}\nquote: ${quote}\n${explanation}`);
  const reply = await desk.ask(
    "Reconsidering",
    replySchema,
    [exhibit, tagged("argument", input), prompts().reconsider],
    true,
  );

  const grounds = new Grounds(desk.open.paper, [input, title, explanation]);
  const at = grounds.quotes.find(reply.quote);
  if (at === undefined) {
    const blocks = [
      `The reviewer could not rest its answer on the paper's words, so nothing has changed. ${pen.command("ignore")} dismisses the finding.`,
    ];
    return { outcome: "failed", headline: "The finding stands, unexamined", blocks };
  }
  const reasoning = grounds.withGapsMarked(clipped(reply.reasoning, 1_200));
  const reasons = [`[LLM] ${pen.text(reasoning, 1_500)}`, `The paper says: ${pen.code(desk.reading.quoteAt(at), 400)}`];
  if (reply.decision === "uphold") return { outcome: "done", headline: "The finding is upheld", blocks: reasons };
  // What a rule has measured, a model cannot overrule.
  if (!rule.startsWith("review/")) {
    const advice = `This finding is a rule's, which only a person can dismiss, with ${pen.command("ignore")}.`;
    return { outcome: "done", headline: "The reviewer agrees with you", blocks: [...reasons, advice] };
  }
  const how = await host.dismiss(
    [finding],
    `the reviewer, at the request of ${host.requester}`,
    clipped(reasoning, 300),
  );
  return { outcome: "done", headline: "The finding is withdrawn", blocks: [...reasons, how] };
}
