// The working papers of a rebuttal, as Markdown.
import { counted } from "../../base/wording.ts";
import { fenceFor } from "../../report/escape.ts";
import { stack } from "../../report/summary/layout.ts";
import { markdownPen, type Pen } from "../pen.ts";
import { answerTo } from "./gates/coverage.ts";
import {
  type Answer,
  type Attack,
  type Concern,
  type Decision,
  type Draft,
  decisionsOn,
  isDeferred,
  openQuestions,
  type Round,
  type State,
} from "./state.ts";
import { budgetFor } from "./strategy.ts";
import { limitPhrase, type Terms } from "./terms.ts";

const LONGEST_TEXT: number = 20_000;
const DECIDED: Readonly<Record<Decision["kind"], string>> = {
  evidence: "Evidence",
  approval: "Approved",
  deferral: "Deferred",
};
const pen: Pen = markdownPen();

/** Each round has a section in each file. Null for a file with nothing to say yet. */
export function workingFiles(state: State, terms: Terms): Record<string, string | null> {
  const file = (title: string, sectionOf: (round: Round) => readonly string[]): string | null => {
    const sections = state.rounds.map((round, index) => {
      const body = stack(sectionOf(round));
      return body && stack([index === 0 ? "" : `# Follow-up ${index}`, body]);
    });
    return stack(sections) ? `${stack([`# ${title}`, ...sections])}\n` : null;
  };
  return {
    "REVIEWS_RAW.md": file("The reviews, as they were given", ({ raw }) =>
      raw.map((text) => `${fenceFor(text, 3)}text\n${text}\n${fenceFor(text, 3)}`),
    ),
    "ISSUE_BOARD.md": file("Issue board", (round) => boardSection(state, round)),
    "STRATEGY_PLAN.md": file("Strategy", (round) => strategySection(round, terms)),
    "REBUTTAL_DRAFT_rich.md": file("The draft, with its sources", draftSection),
    "STRESS_TEST.md": file("A second model's attack on the draft", attackSection),
    "REMAINING_RISKS.md": file("Remaining risks", ({ risks = [] }) => [
      pen.bullets(risks.map((risk) => pen.text(risk))),
    ]),
  };
}

export function statusOf(concern: Concern, state: State, round: Round): string {
  const draft = round.work?.chosen;
  if (isDeferred(state, concern.id)) return "deferred";
  if (draft && answerTo(concern, draft) && round.work?.faults?.length === 0) return "answered";
  if (openQuestions(state, round).some(({ concerns }) => concerns.includes(concern.id)))
    return "waiting on the authors";
  return concern.isAside ? "nothing to answer" : "open";
}

export function boardTable(state: State, round: Round, writer: Pen): string {
  const rows = round.concerns.map((concern) => {
    const { id, reviewer, summary, type, severity, approach, follows } = concern;
    const stance = round.reviews.find(({ label }) => label === reviewer)?.stance ?? "unknown";
    return [
      id,
      `${summary}${follows ? ` (follows ${follows})` : ""}`,
      type,
      severity,
      stance,
      approach,
      statusOf(concern, state, round),
    ];
  });
  return writer.table(["Id", "Concern", "Type", "Severity", "Stance", "Way to answer", "Status"], rows);
}

export function reviewerList({ reviews }: Round, writer: Pen): string {
  return writer.bullets(
    reviews.map(
      ({ label, name, rating, stance }) =>
        `${label} is ${writer.text(name)}: ${stance}${rating ? ` (${writer.text(rating, 80)})` : ""}`,
    ),
  );
}

function boardSection(state: State, round: Round): string[] {
  const details = round.concerns.flatMap(({ id, quotes }) => [
    `## ${id}`,
    ...quotes.map((quote) => `> ${pen.text(quote, LONGEST_TEXT)}`),
    pen.bullets(
      (Object.keys(DECIDED) as Decision["kind"][])
        .flatMap((kind) => decisionsOn(state, kind, [id]))
        .map(
          ({ kind, text, by }) => `${DECIDED[kind]} (${pen.code(by)})${text && `: ${pen.text(text, LONGEST_TEXT)}`}`,
        ),
    ),
  ]);
  return [reviewerList(round, pen), boardTable(state, round, pen), ...details];
}

function strategySection(round: Round, { limit }: Terms): string[] {
  if (round.strategy === undefined) return [];
  const { themes, questions, experiments } = round.strategy;
  const section = (title: string, body: string): string => body && `## ${title}\n\n${body}`;
  const budget = limit && budgetFor(limit, round);
  const parts = budget
    ? [
        ["Opener", budget.opener],
        ...[...budget.answers].map(([label, size]) => [`Answers to ${label}`, size]),
        ["Close", budget.close],
      ]
    : [];
  return [
    section(
      "Themes",
      pen.bullets(
        themes.map(({ title, concerns, line }) => `${pen.strong(title)} (${concerns.join(", ")}): ${pen.text(line)}`),
      ),
    ),
    section(
      "Budget",
      limit
        ? stack([
            `The limit is ${limitPhrase(limit)}. Some is held in reserve.`,
            pen.table(
              ["Part", "Characters"],
              parts.map((row) => row.map(String)),
            ),
          ])
        : "",
    ),
    section(
      "What only the authors can supply",
      pen.numbered(
        questions.map(
          ({ kind, concerns, text }) =>
            `${kind === "evidence" ? "Evidence" : "A promise"} for ${concerns.join(", ")}: ${pen.text(text)}`,
        ),
      ),
    ),
    section(
      "Experiments that would settle a concern",
      pen.numbered(
        experiments.map(
          ({ concerns, design, decides }) => `For ${concerns.join(", ")}: ${pen.text(design)} ${pen.text(decides)}`,
        ),
      ),
    ),
  ];
}

function draftSection({ work, reviews }: Round): string[] {
  const draft: Draft | undefined = work?.chosen;
  if (draft === undefined) return [];
  const faults = work?.faults ?? [];
  const words = (text: string): string => pen.text(text, LONGEST_TEXT);
  const answer = ({ concerns, title, text, sources }: Answer): string =>
    stack([
      `### ${words(title)} (${words(concerns.join(", "))})`,
      words(text),
      ...sources.map((quote) => `> ${words(quote)}`),
    ]);
  return [
    faults.length > 0 ? `**Do not paste this.** It has ${counted(faults.length, "fault")}:` : "",
    pen.bullets(faults.map((fault) => pen.text(fault))),
    words(draft.opener),
    ...(draft.shared.length > 0 ? ["## Shared points", ...draft.shared.map(answer)] : []),
    ...draft.replies.flatMap(({ reviewer, thanks, answers }) => [
      `## ${words(reviews.find(({ label }) => label === reviewer)?.name ?? reviewer)}`,
      words(thanks),
      ...answers.map(answer),
    ]),
    draft.close && `## Close\n\n${words(draft.close)}`,
  ];
}

function attackSection({ work }: Round): string[] {
  const reading = (lead: string, attack: Attack | undefined): string[] => {
    if (attack === undefined) return [];
    const items = attack.objections.map(
      ({ kind, quote, problem, remedy }) =>
        `**${kind}**: “${pen.text(quote)}” ${pen.text(problem)} ${pen.text(remedy)}`,
    );
    return [`${pen.strong(lead)} ${pen.text(attack.impression, LONGEST_TEXT)}`, pen.numbered(items)];
  };
  return [...reading("On the draft:", work?.attack), ...reading("On the revision:", work?.recheck)];
}
