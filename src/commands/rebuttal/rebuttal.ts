// `/rebuttal`: takes in what was typed, then goes as far as it can without the authors.
import { clientOf } from "../../pipeline/reviewing.ts";
import { resolveTarget } from "../../venue/resolve.ts";
import { Checkpoint, type Files } from "../checkpoint.ts";
import type { Invocation, Reply } from "../host.ts";
import { openPaper } from "../papers.ts";
import { takeSteering } from "./answers.ts";
import { splitIntoConcerns, unsplitReviews } from "./board.ts";
import { Desk } from "./desk.ts";
import { basisOf, faultLines, writeRebuttal } from "./drafting.ts";
import { workingFiles } from "./files.ts";
import type { Case } from "./gates/gate.ts";
import { takeInput } from "./intake.ts";
import type { Letter } from "./layout.ts";
import { recordPromises } from "./promises.ts";
import { reconsider } from "./reconsider.ts";
import { boardReply, confidentialityReply, readyReply, stoppedReply } from "./replies.ts";
import { risksOf } from "./risks.ts";
import { newState, openQuestions, type Round, type State, stateSchema, type Work } from "./state.ts";
import { planStrategy } from "./strategy.ts";
import { type Limit, termsFor } from "./terms.ts";

type Save = (status: "running" | "paused" | "finished", phase: string, files?: Files) => Promise<void>;

export async function run(invocation: Invocation): Promise<Reply> {
  const { host, flags, steering } = invocation;
  const open = await openPaper(host);
  const desk = new Desk(host, open, await clientOf(host.options.model, open.config));
  if (steering === undefined && (host.isInThread || flags.finding !== undefined)) return reconsider(desk, invocation);

  const checkpoint = await Checkpoint.open("rebuttal", invocation, stateSchema);
  const { shelf } = checkpoint;
  const written = checkpoint.state?.rounds.flatMap(({ ready }) => Object.keys(ready)) ?? [];
  const state = await withInput(checkpoint.state ?? newState(), invocation);
  if (state.held !== undefined) {
    await checkpoint.save("paused", "", state);
    return confidentialityReply(host);
  }
  const round = state.rounds.at(-1) as Round;
  const { venue } = resolveTarget(open.paper, {
    ...open.targetSettings,
    venue: state.venue ?? open.targetSettings.venue,
  });
  const terms = termsFor(venue, state.limit);
  const rebuttal: Case = { desk, state, round, terms };
  const save: Save = (status, phase, files = {}) => {
    // Text that passed for an earlier state of things must not be left to be pasted.
    const stale = written.filter((name) => !state.rounds.some(({ ready }) => name in ready));
    return checkpoint.save(status, phase, state, {
      ...Object.fromEntries(stale.map((name) => [name, null])),
      ...workingFiles(state, terms),
      ...files,
    });
  };
  if (round.work && round.work.basis !== basisOf(rebuttal))
    Object.assign(round, { work: undefined, risks: undefined, ready: {} });

  const isNew = round.strategy === undefined || round.askedBy === host.commandId;
  if (isNew) round.askedBy = host.commandId;
  await save("running", "The input is saved");
  if (unsplitReviews(state, round, desk.hasModel).length > 0) {
    await splitIntoConcerns(desk, state, round);
    await save(desk.hasModel ? "running" : "finished", "The board is made");
  }
  if (desk.hasModel) await desk.numberLabels(state);
  if (desk.hasModel) round.strategy ??= await planStrategy(desk, state, round);

  const isWaiting = openQuestions(state, round).length > 0 && !round.isReleased && flags.auto === undefined;
  const isQuick = flags.quick !== undefined && steering === undefined;
  if (!desk.hasModel || isQuick || isWaiting || terms.limit === undefined) {
    const stop = !desk.hasModel ? "no model" : isQuick ? "quick" : "pause";
    await save(stop === "pause" ? "paused" : "finished", "");
    return boardReply(rebuttal, shelf, stop, isNew);
  }
  return draftAndDeliver(rebuttal, terms.limit, shelf, save);
}

/** In a public repository nothing of the input is kept until the authors have agreed. */
async function withInput(before: State, invocation: Invocation): Promise<State> {
  const { host, flags, steering } = invocation;
  if (before.taken.includes(host.commandId)) return before;
  const isWaiting = host.isPublic && !before.isCleared && (steering === undefined || before.held === undefined);
  if (isWaiting) return { ...before, held: host.commandId };

  const isFresh = steering === undefined || before.held !== undefined;
  const state: State =
    isFresh && flags.restart
      ? { ...newState(), isCleared: before.isCleared, venue: before.venue, limit: before.limit }
      : before;
  if (isFresh) {
    const input = steering && before.held ? ((await host.inputOf(before.held)) ?? "") : invocation.input;
    state.venue = (flags.venue as string | undefined) ?? state.venue;
    state.limit = (flags.limit as string | undefined) ?? state.limit;
    await takeInput(state, invocation, input);
  }
  if (steering) takeSteering(state, steering, host.requester);
  const round = state.rounds.at(-1) as Round;
  // A try that was stopped is made again, with what stopped it in mind.
  if (round.work?.faults?.length)
    round.work = {
      basis: round.work.basis,
      lessons: [...round.work.lessons, ...round.work.faults].slice(-30),
      drafts: [],
    };
  return {
    ...state,
    held: undefined,
    isCleared: state.isCleared || host.isPublic,
    taken: [...state.taken, host.commandId],
  };
}

async function draftAndDeliver(
  rebuttal: Case,
  limit: Limit,
  shelf: Checkpoint<State>["shelf"],
  save: Save,
): Promise<Reply> {
  const { state, round } = rebuttal;
  round.work ??= { basis: basisOf(rebuttal), lessons: [], drafts: [] };
  const work: Work = round.work;
  const verdict = await writeRebuttal(rebuttal, limit, (phase) => save("running", phase));
  Object.assign(work, { chosen: verdict.draft, faults: faultLines(verdict.faults) });
  round.risks = risksOf(rebuttal, verdict);
  if (verdict.faults.length > 0) {
    round.ready = {};
    await save("paused", "");
    return stoppedReply(rebuttal, shelf, verdict);
  }
  const names = verdict.letters.map((letter) => fileNameOf(letter, state.rounds.indexOf(round), limit));
  round.ready = Object.fromEntries(verdict.letters.map(({ text }, index) => [names[index], text]));
  const ledger = await recordPromises(rebuttal);
  await save("finished", "", verdict.pdf ? { [names[0] as string]: verdict.pdf } : round.ready);
  return readyReply(rebuttal, shelf, verdict, limit, names, ledger);
}

function fileNameOf({ to }: Letter, round: number, { unit }: Limit): string {
  const parts = ["PASTE_READY", ...(round > 0 ? [`FOLLOWUP_${round}`] : []), ...(to ? [to.label] : [])];
  return `${parts.join("_")}.${unit === "page" ? "pdf" : "txt"}`;
}
