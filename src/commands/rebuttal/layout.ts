// A draft as the texts that the authors paste.
import { listed } from "../../base/wording.ts";
import type { Answer, Draft, LabelledReview, Round } from "./state.ts";

export interface Block {
  readonly kind: "heading" | "paragraph";
  /** The bold start of a paragraph, such as "1. Error bars." */
  readonly lead?: string;
  readonly text: string;
}

/** One box in the venue's form. */
export interface Letter {
  /** Undefined when it goes to everyone. */
  readonly to: LabelledReview | undefined;
  readonly blocks: readonly Block[];
  readonly text: string;
}

export function lettersOf(draft: Draft, { reviews, concerns }: Round, isPerReview: boolean): Letter[] {
  const raisedBy = ({ concerns: ids }: Answer): LabelledReview[] =>
    reviews.filter(({ label }) => concerns.some(({ id, reviewer }) => reviewer === label && ids.includes(id)));
  const replyTo = ({ label }: LabelledReview): Omit<Draft["replies"][number], "reviewer"> => {
    const own = draft.replies.filter(({ reviewer }) => reviewer === label);
    return { thanks: own[0]?.thanks ?? "", answers: own.flatMap(({ answers }) => answers) };
  };
  const numbered = (answers: readonly Answer[]): Block[] =>
    answers.map((answer, index) => item(`${index + 1}.`, answer.title, answer));

  // Each reviewer's text must stand alone, so it repeats the shared answers that concern them.
  if (isPerReview || reviews.length === 1) {
    return reviews.map((review) => {
      const { thanks, answers } = replyTo(review);
      const shared = draft.shared.filter((answer) => raisedBy(answer).includes(review));
      const opening = paragraph([thanks, draft.opener].filter(Boolean).join(" "));
      return letter(isPerReview ? review : undefined, [
        opening,
        ...numbered([...shared, ...answers]),
        paragraph(draft.close),
      ]);
    });
  }
  const markOf = (answer: Answer): string => `S${draft.shared.indexOf(answer) + 1}`;
  const shared = draft.shared.map((answer) => {
    const names = raisedBy(answer).map(({ name }) => name);
    return item(`${markOf(answer)}.`, `${withoutStop(answer.title)} (${names.join(", ")})`, answer);
  });
  const own = reviews.flatMap((review): Block[] => {
    const { thanks, answers } = replyTo(review);
    const marks = draft.shared.filter((answer) => raisedBy(answer).includes(review)).map(markOf);
    const pointer = marks.length > 0 ? `Please see also ${listed(marks)}.` : "";
    return [{ kind: "heading", text: review.name }, paragraph(`${thanks} ${pointer}`), ...numbered(answers)];
  });
  const heading: Block[] = shared.length > 0 ? [{ kind: "heading", text: "Shared points" }] : [];
  return [letter(undefined, [paragraph(draft.opener), ...heading, ...shared, ...own, paragraph(draft.close)])];
}

function withoutStop(title: string): string {
  return title.trim().replace(/[.:。]$/, "");
}

function item(mark: string, title: string, { text }: Answer): Block {
  const words = withoutStop(title);
  return { kind: "paragraph", lead: `${mark} ${words}${/[?？]$|^$/.test(words) ? "" : "."}`.trim(), text: text.trim() };
}

function paragraph(text: string): Block {
  return { kind: "paragraph", text: text.trim() };
}

function letter(to: LabelledReview | undefined, all: readonly Block[]): Letter {
  const blocks = all.filter(({ text }) => text !== "");
  const text = blocks
    .map(({ kind, lead, text }) => (kind === "heading" ? `[${text}]` : [lead, text].filter(Boolean).join(" ")))
    .join("\n\n");
  return { to, blocks, text };
}
