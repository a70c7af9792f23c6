// What `/rebuttal` says at each of its stops.
import { groupBy } from "../../base/collections.ts";
import { counted, listed } from "../../base/wording.ts";
import { whyNoModel } from "../../pipeline/reviewing.ts";
import type { Host, Reply, Shelf } from "../host.ts";
import { boardTable, reviewerList, workingFiles } from "./files.ts";
import { type Case, GATES } from "./gates/gate.ts";
import type { Verdict } from "./gates/judge.ts";
import { openQuestions } from "./state.ts";
import { type Limit, sizeOf } from "./terms.ts";

const MOST_FAULTS_SHOWN: number = 8;

export function confidentialityReply({ pen }: Host): Reply {
  return {
    outcome: "paused",
    headline: "This repository is public, and reviews are usually confidential",
    blocks: [
      "Anyone could read the reviews, the board and the drafts here, and tell who wrote the paper. Nothing has been stored or sent to a model.",
      `If the venue's reviews are public, reply ${pen.command("continue")}. If not, delete what you have pasted, and run the command on your own machine.`,
    ],
  };
}

/** `isNew`: the authors have not seen the board yet. */
export function boardReply(rebuttal: Case, shelf: Shelf, stop: "no model" | "quick" | "pause", isNew: boolean): Reply {
  const {
    desk: { host },
    state,
    round,
    terms,
  } = rebuttal;
  const { pen } = host;
  const questions = openQuestions(state, round);
  const needsLimit = stop === "pause" && terms.limit === undefined;
  const themes =
    round.strategy?.themes.map(({ title, concerns }) => `${pen.text(title)} (${concerns.join(", ")})`) ?? [];
  const board = [
    reviewerList(round, pen),
    boardTable(state, round, pen),
    themes.length > 0 ? `${pen.strong("Themes:")} ${themes.join("; ")}.` : "",
  ];
  const limit = `${pen.strong("What is the length limit?")} ${pen.text(terms.caveat ?? "It is not known for this venue.")} Give it as ${pen.command("rebuttal --limit 5000")} for characters in all, or as ${listed(
    ["5000/review", "500words", "1page"].map((form) => pen.code(form)),
    "or",
  )}.`;
  const waiting = counted(questions.length + Number(needsLimit), "question");
  const found = `${counted(round.concerns.length, "concern")} from ${counted(round.reviews.length, "reviewer")}`;
  return {
    outcome: stop === "pause" ? "paused" : "done",
    headline: stop !== "pause" ? found : isNew ? `${found}, and ${waiting} for you` : `${waiting} left`,
    blocks: [
      ...(isNew || stop !== "pause" ? board : []),
      stop === "no model"
        ? `This is as far as code goes. Sorting the concerns, the strategy and the draft need a model. ${pen.text(whyNoModel(host.options.model))}`
        : "",
      ...questionBlocks(rebuttal, isNew),
      questions.length > 0 && stop === "pause"
        ? `One comment can hold several answers, each on a new line. The draft starts once all are settled, or at ${pen.command("continue")}.`
        : "",
      needsLimit ? limit : "",
      stop === "quick" ? `${pen.command("rebuttal")} goes on to the draft.` : "",
      fileLinks(rebuttal, shelf),
    ],
  };
}

function questionBlocks(
  {
    desk: {
      host: { pen },
    },
    state,
    round,
  }: Case,
  isNew: boolean,
): string[] {
  const open = openQuestions(state, round);
  const [facts = [], promises = []] = ["evidence", "approval"].map((kind) => open.filter((one) => one.kind === kind));
  const section = (title: string, items: readonly string[], how: string): string[] =>
    items.length === 0 ? [] : [pen.strong(title), pen.bullets(items), how];
  const listOf = (questions: typeof open): string[] =>
    questions.map(
      ({ number, concerns, text }) => `${pen.strong(`Q${number}, ${concerns.join(", ")}:`)} ${pen.text(text)}`,
    );
  const [fact, promise] = [facts[0]?.concerns[0], promises[0]?.concerns[0]];
  const experiments = isNew ? (round.strategy?.experiments ?? []) : [];
  return [
    ...section(
      "Facts that only you have",
      listOf(facts),
      `Answer with ${pen.command(`rebuttal evidence ${fact} …`)}, or decline with ${pen.command(`rebuttal defer ${fact}`)}.`,
    ),
    ...section(
      "Promises that the rebuttal could make",
      listOf(promises),
      `None is made without ${pen.command(`rebuttal approve ${promise}`)} or ${pen.command("rebuttal approve all")}. A sentence after the id replaces the wording.`,
    ),
    ...section(
      "Experiments worth starting now",
      experiments.map(({ concerns, design }) => `${pen.strong(`${concerns.join(", ")}:`)} ${pen.text(design)}`),
      "Give any result as evidence.",
    ),
  ];
}

export function stoppedReply(rebuttal: Case, shelf: Shelf, { faults }: Verdict): Reply {
  const { pen } = rebuttal.desk.host;
  const byGate = groupBy(faults, ({ gate }) => gate);
  const gates = GATES.filter((gate) => byGate.has(gate));
  const sections = gates.flatMap((gate) => {
    const messages = (byGate.get(gate) ?? []).map(({ message }) => pen.text(message));
    const more = messages.length - MOST_FAULTS_SHOWN;
    return [
      pen.strong(gate),
      pen.bullets([...messages.slice(0, MOST_FAULTS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])]),
    ];
  });
  return {
    outcome: "failed",
    headline: `Not ready to paste: the ${listed(gates.map((gate) => gate.toLowerCase()))} gate${gates.length > 1 ? "s" : ""} stopped it`,
    blocks: [
      ...sections,
      `Settle a concern with ${listed(
        ["evidence", "approve", "defer"].map((word) => pen.command(`rebuttal ${word}`)),
        "or",
      )}, or have it drafted again with ${pen.command("continue")} and any instructions.`,
      fileLinks(rebuttal, shelf),
    ],
  };
}

/** `names` are the files of the letters, in their order. */
export function readyReply(
  rebuttal: Case,
  shelf: Shelf,
  { letters }: Verdict,
  limit: Limit,
  names: readonly string[],
  ledger: string,
): Reply {
  const { pen } = rebuttal.desk.host;
  const unit = limit.unit === "word" ? "word" : "character";
  const texts = letters.flatMap(({ to, text }, index) => {
    const size =
      limit.unit === "page"
        ? `within ${counted(limit.amount, "page")}`
        : `${sizeOf(text, unit).toLocaleString("en-US")} of ${counted(limit.amount, unit)}`;
    return [`${shelf.link(names[index] ?? "")}${to ? `, for ${pen.text(to.name)}` : ""}: ${size}`, pen.block(text)];
  });
  return {
    outcome: "done",
    headline: "Ready to paste: every gate passed",
    blocks: [
      ...texts,
      pen.strong("Remaining risks"),
      pen.bullets((rebuttal.round.risks ?? []).map((risk) => pen.text(risk))),
      ledger,
      `When a reviewer answers, give ${pen.command("rebuttal followup R1 …")} with their words.`,
      fileLinks(rebuttal, shelf),
    ],
  };
}

function fileLinks({ state, terms }: Case, shelf: Shelf): string {
  const names = Object.entries(workingFiles(state, terms)).flatMap(([name, text]) => (text === null ? [] : name));
  return `Files: ${names.map((name) => shelf.link(name)).join(" · ")}`;
}
