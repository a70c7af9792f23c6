import * as z from "zod";
import { PapergateError } from "../../src/base/errors.ts";
import type { ModelClient } from "../../src/model/client.ts";
import { describeFailure } from "../../src/model/failure.ts";
import { manuscriptOf } from "../../src/paper/manuscript.ts";
import type { Paper } from "../../src/paper/model.ts";

const pointSchema = z.object({ title: z.string(), quote: z.string(), explanation: z.string() });

/** What an author gets by pasting the paper into a chat: one request, and no check on the answer. */
export async function singlePrompt(paper: Paper, client: ModelClient): Promise<z.infer<typeof pointSchema>[]> {
  const answer = await client.ask({
    system: "You are an expert reviewer of research papers. Answer with JSON alone.",
    task: `${manuscriptOf(paper).text}\n\nReview this paper. List its errors and weaknesses, each with an exact quote from the paper.`,
    schema: z.object({ findings: z.array(pointSchema) }),
  });
  if (answer.failure) throw new PapergateError(`The single prompt failed. ${describeFailure(answer.failure)}`);
  return answer.reply.findings;
}
