// The authors' answers to the questions: evidence, approvals and deferrals.
import { PapergateError } from "../../base/errors.ts";
import { clipped, listed } from "../../base/wording.ts";
import type { Steering } from "../host.ts";
import { spokenLines } from "../spoken-lines.ts";
import { steeringIn } from "../steering.ts";
import { wording } from "./briefs.ts";
import { allConcerns, type Decision, openQuestions, type Round, type State } from "./state.ts";

export const ANSWER: RegExp = /^(?:\/(?:papergate\s+)?rebuttal\s+)?(evidence|approve|defer)(?=\s|$)/i;
const CONCERN_IDS: RegExp = /^(?:[\s,`*]*(?:and\s+)?R\d+[-–‑]C\d+[`*]*)+:?/i;
const COMMAND: RegExp = /^\/(?:papergate\s+)?([a-z-]+)(?=\s|$)/i;
const LIMIT_OPTION: RegExp = /^(?:--|[—–])limit[= ]+(\S+)/i;

/** One comment may answer several questions, each on a line that repeats the command. No command is taken for text. */
export function takeAnswers(state: State, input: string, by: string): void {
  const starts = [...spokenLines(input)].filter(({ line, start }) => start === 0 || COMMAND.test(line));
  for (const [index, { start }] of starts.entries()) {
    const part = input.slice(start, starts[index + 1]?.start).trim();
    const [typed = "", name = "rebuttal"] = COMMAND.exec(part) ?? [];
    const rest = part.slice(typed.length).trim();
    const [option = "", limit] = LIMIT_OPTION.exec(rest) ?? [];
    const answer = rest.slice(option.length).trim();
    state.limit = limit ?? state.limit;
    if (/^continue$/i.test(name)) takeSteering(state, steeringIn(answer), by);
    else if (!/^rebuttal$/i.test(name) || (answer !== "" && !ANSWER.test(answer)))
      throw new PapergateError(`"${clipped(part, 60)}" needs a comment of its own. Nothing in this one was taken.`);
    else if (answer !== "") takeAnswer(state, answer, by);
  }
}

export function takeSteering(state: State, { instructions, skip }: Steering, by: string): void {
  const round = state.rounds.at(-1) as Round;
  const open = openQuestions(state, round);
  for (const number of skip) {
    const question = open.find((one) => one.number === number);
    if (question === undefined) throw new PapergateError(`There is no open question ${number} to skip.`);
    state.decisions.push({ kind: "deferral", concerns: question.concerns, text: "", by });
  }
  if (instructions !== "") round.instructions.push(instructions);
  // Only questions that the authors have seen can be waved through.
  if (round.strategy) round.isReleased = true;
}

function takeAnswer(state: State, answer: string, by: string): void {
  const [typed = "", word = ""] = ANSWER.exec(answer) ?? [];
  const kind = ({ evidence: "evidence", approve: "approval", defer: "deferral" } as const)[
    word.toLowerCase() as "defer"
  ] as Decision["kind"];
  const rest = answer.slice(typed.length).trim();
  const open = openQuestions(state, state.rounds.at(-1) as Round);
  if (kind === "approval" && /^all[.!]?(?:,? thanks?(?: you)?[.!]?)?$/i.test(rest)) {
    for (const question of open) if (question.kind === kind) state.decisions.push({ ...question, kind, by });
    return;
  }
  const [named = ""] = CONCERN_IDS.exec(rest) ?? [];
  const ids = [...named.matchAll(/R(\d+)\WC(\d+)/gi)].map(([, reviewer, concern]) => `R${reviewer}-C${concern}`);
  const text = rest.slice(named.length).trim();
  const known = allConcerns(state).map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (ids.length === 0) throw new PapergateError(`Name a concern after "${word}", such as ${known[0] ?? "R1-C1"}.`);
  if (unknown) throw new PapergateError(`There is no concern ${unknown}. The board has ${listed(known)}.`);
  if (kind === "evidence" && text === "") throw new PapergateError(`Give the evidence itself after ${ids.at(-1)}.`);

  const asked = state.rounds
    .flatMap(({ strategy }) => strategy?.questions ?? [])
    .filter(
      (question) => (kind === "deferral" || question.kind === kind) && question.concerns.some((id) => ids.includes(id)),
    );
  // An answer holds for every reviewer who asked the same.
  const concerns = [...new Set([...ids, ...asked.flatMap((question) => question.concerns)])];
  const isOutdated = (one: Decision): boolean =>
    one.concerns.some((id) => concerns.includes(id)) &&
    (one.kind === kind ? kind !== "evidence" : [one.kind, kind].every((which) => which !== "evidence"));
  // "approve R1-C2 thanks!" is no promise. More words than that may be one, or a condition, so they are not dropped.
  const isOwnWording = kind !== "approval" || text.split(/\s+|\p{sc=Han}/u).length >= 4;
  if (kind === "approval" && isOwnWording && !wording().promise.test(text) && !wording().revision.test(text)) {
    throw new PapergateError(
      `The words after "approve ${ids.join(", ")}" would be pasted as the promise, and do not read as one. Leave them out, or begin "We will".`,
    );
  }
  if (!isOwnWording && asked.length === 0)
    throw new PapergateError(
      `No promise is proposed for ${listed(ids)}. Word one yourself: approve ${ids[0]} We will ...`,
    );
  const added = isOwnWording ? [{ concerns, text }] : asked;
  state.decisions = [
    ...state.decisions.filter((one) => !isOutdated(one)),
    ...added.map((one) => ({ kind, concerns: one.concerns, text: one.text, by })),
  ];
}
