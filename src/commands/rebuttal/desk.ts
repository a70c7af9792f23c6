// The paper and the model, as every phase of a rebuttal uses them.
import { join } from "node:path";
import type * as z from "zod";
import { digestOf } from "../../base/digest.ts";
import { PapergateError } from "../../base/errors.ts";
import { buildPaper } from "../../build/latexmk.ts";
import type { ModelClient } from "../../model/client.ts";
import { describeFailure } from "../../model/failure.ts";
import { manuscriptOf } from "../../paper/manuscript.ts";
import { whyNoModel } from "../../pipeline/reviewing.ts";
import { joined, referenceList, viewOf } from "../../review/exhibits.ts";
import { Reading } from "../../review/reading.ts";
import type { Host } from "../host.ts";
import type { OpenPaper } from "../papers.ts";
import { prompts } from "./briefs.ts";
import type { State } from "./state.ts";

export class Desk {
  readonly host: Host;
  readonly open: OpenPaper;
  readonly reading: Reading;
  readonly #client: ModelClient | undefined;

  constructor(host: Host, open: OpenPaper, client: ModelClient | undefined) {
    this.host = host;
    this.open = open;
    this.#client = client;
    const setting = {
      paper: open.paper,
      venue: open.target.venue?.name,
      known: [],
      language: undefined,
      base: undefined,
    };
    this.reading = new Reading(setting, client);
  }

  get hasModel(): boolean {
    return this.#client !== undefined;
  }

  /** Throws if there is no answer. What has been done is in the checkpoint, and the next command goes on from there. */
  async ask<Reply>(
    step: string,
    schema: z.ZodType<Reply>,
    task: readonly string[],
    isCheck: boolean = false,
  ): Promise<Reply> {
    if (this.#client === undefined) throw new PapergateError(whyNoModel(this.host.options.model));
    this.host.progress(step);
    const shared = joined([viewOf(this.reading).text, referenceList(this.reading)]);
    const answer = await this.#client.ask({ system: prompts().conduct, shared, task: joined(task), schema, isCheck });
    if (!answer.failure) return answer.reply;
    throw new PapergateError(
      `${step} failed. ${describeFailure(answer.failure)} Nothing is lost: give the command again.`,
    );
  }

  /** Reviewers have the PDF, so a rebuttal must name tables and sections by their numbers there. Only TeX knows those. */
  async numberLabels(state: State): Promise<void> {
    const { paper, paperConfig } = this.open;
    const { build } = this.host.options;
    const digest = digestOf(manuscriptOf(paper).text);
    if (state.numbering?.paper === digest) return;
    this.host.progress("Building the paper, for the numbers of its sections and floats");
    const built =
      paper.format !== "latex"
        ? undefined
        : build &&
          (await buildPaper(paper, build, { outFolder: join(this.host.scratch, "paper"), engine: paperConfig.engine }));
    const printed = paper.labels.flatMap(({ key }) => {
      const number = built?.answers?.labels.get(key)?.number.replace(/\\[a-zA-Z]+|[{}\s]/g, "");
      return number ? [[key, number] as const] : [];
    });
    state.numbering = built?.answers && { paper: digest, numbers: Object.fromEntries(printed) };
  }
}
