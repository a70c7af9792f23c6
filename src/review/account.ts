import { counted } from "../base/wording.ts";
import type { Review, Screen } from "../findings/review.ts";
import type { Opinion } from "./paper-lanes.ts";
import type { Reading } from "./reading.ts";

const STRENGTHS_SHOWN: number = 4;
const OVERRULED = {
  verdict: "send-to-review",
  reason: "The editor would have desk-rejected it, but the ground for that was not confirmed.",
} as const;

/** What the readers said besides their findings, and what was and was not read. */
export function accountOf(
  reading: Reading,
  opinions: readonly Opinion[],
  screen: Screen | undefined,
  isRejected: boolean,
): Review {
  const { failures, unread, answers, manuscript } = reading;
  const [trouble] = [...failures, ...unread];
  const undecided = {
    section: `${counted(manuscript.undecidedWords, "word")} of conditional text`,
    reason: "Papergate cannot tell whether some text is printed.",
  };
  const inTurns = [0, 1].flatMap((turn) => opinions.flatMap(({ strengths }) => strengths[turn] ?? []));
  return {
    status: trouble === undefined ? "ok" : answers > 0 ? "partial" : "failed",
    ...(trouble ? { reason: trouble.reason } : {}),
    desk_reject: isRejected,
    assessments: opinions.flatMap(({ lane, assessment }) => (assessment ? [{ role: lane, text: assessment }] : [])),
    strengths: inTurns.slice(0, STRENGTHS_SHOWN),
    ...(screen
      ? { screen: screen.verdict === "desk-reject" && !isRejected ? { ...screen, ...OVERRULED } : screen }
      : {}),
    failures,
    unread: [...unread, ...(manuscript.undecidedWords > 0 ? [undecided] : [])],
    abridged: reading.parts.filter((part) => reading.abridged.has(part)).map(({ title }) => title),
    dropped: reading.dropped,
  };
}
